"""The kinds of rule about what happens over time. Docstrings here become an editor's help."""

from collections import Counter
from typing import Any, Self

from pydantic import Field, model_validator

from gridlex.rulebook.located import Strict
from gridlex.rulebook.rules import Expression, Name, Table, Words

NOW, STATE, SINCE = "now", "state", "since"
ADVANCE = "advance"
"""The event that only moves the clock."""
ENVELOPE = ("id", "at", "event")
"""The columns of a file of events that are not fields."""

# durable-rules fails on 65 matches of one message, and on 256 equal conditions.
MAX_CHOICES = 16
MAX_ARROWS = 200


class _Kept(Table):
    """A table whose rows come from the event log. Without keys it has one row at most."""

    @model_validator(mode="after")
    def _keyed(self) -> Self:
        if self.defines or self.rows is not None:
            raise ValueError('its rows come from events, so it has no "defines" or "rows"')
        return self


class Event(_Kept):
    """Something that is submitted to a workflow. A check that rejects its row refuses it."""

    kind = "event"

    name: Name = Field(alias="event")

    @model_validator(mode="before")
    @classmethod
    def _timed(cls, fields: Any) -> Any:
        return _with_columns(fields, {NOW: {"says": "When it is submitted."}})

    @model_validator(mode="after")
    def _apart_from_the_envelope(self) -> Self:
        if self.name == ADVANCE:
            raise ValueError(f'"{ADVANCE}" is the event that moves the clock. Choose another name')
        for name in set(ENVELOPE) & {*self.keys, *self.columns}:
            raise ValueError(f'every event has its own "{name}". Give that column another name')
        return self


class Transition(Strict):
    says: str
    """One plain sentence on what happens."""
    implements: Words = ()
    """Those of the workflow's IDs that this transition carries out."""
    sources: Words = Field(alias="from")
    """The states that it leaves."""
    to: Name | None = None
    """The state that it enters. Without one, the state stays."""
    event: Name | None = None
    """What sets it off. Without one, it happens by itself."""
    at: Expression | None = None
    """Without an event: the time before which it does not happen."""
    for_each: Words = ()
    """Without an event: the rows for which it makes new instances."""
    when: Expression | None = None
    """It happens only if this is true. Of several that could, the first does."""
    set: dict[str, Expression] = Field(default_factory=dict)
    """New values of columns. An event's fields are stored in the columns of their names anyway."""

    @model_validator(mode="after")
    def _one_cause(self) -> Self:
        if self.event and (self.at or self.for_each):
            raise ValueError('a transition with an "event" has no "at" or "for_each"')
        return self


class Workflow(_Kept):
    """A statechart with one instance for each set of keys. Other rules read it as a table."""

    kind = "workflow"
    states_policy = True

    name: Name = Field(alias="workflow")
    states: dict[Name, str]
    """Each state with its meaning. The first is that of an instance to which nothing has happened."""
    final: Words = ()
    """The states that nothing leaves. Guards no longer see an instance that has reached one."""
    part_of: Name | None = None
    """A workflow with fewer keys. An instance is open only while its instance there is."""
    settings: bool = False
    """Every group of every other workflow may read it, as it stood at the time. It reads none of them."""
    let: dict[Name, Expression] = Field(default_factory=dict)
    """Names for terms that the transitions use."""
    transitions: tuple[Transition, ...]

    @model_validator(mode="before")
    @classmethod
    def _stateful(cls, fields: Any) -> Any:
        states = fields.get("states") if isinstance(fields, dict) else None
        if not (isinstance(states, dict) and states):
            return fields
        names = [str(name) for name in states]
        own = {
            STATE: {"says": "Where it stands.", "choices": names, "default": names[0]},
            SINCE: {"says": "When it entered that state.", "type": "time", "optional": True},
        }
        return _with_columns(fields, own)

    @model_validator(mode="after")
    def _connected(self) -> Self:
        arrows = [(state, each.event) for each in self.transitions for state in each.sources]
        entered = [each.to for each in self.transitions if each.to]
        for state in (*self.final, *entered, *(state for state, _ in arrows)):
            if state not in self.states:
                raise ValueError(f'"{state}" is not one of its states: {", ".join(self.states)}')
        for state in set(self.final) & {state for state, _ in arrows}:
            raise ValueError(f'"{state}" is final, so no transition can leave it')
        for state in set([*self.states][1:]) - set(entered):
            raise ValueError(f'no transition enters the state "{state}"')
        for cited in {cited for each in self.transitions for cited in each.implements} - set(self.implements):
            raise ValueError(f"a transition implements {cited}, so the workflow must list it too")
        if not arrows or len(arrows) > MAX_ARROWS or max(Counter(arrows).values()) > MAX_CHOICES:
            raise ValueError(
                f"a workflow has 1 to {MAX_ARROWS} arrows, and at most {MAX_CHOICES} for a state and event"
            )
        return self

    @property
    def initial(self) -> str:
        return next(iter(self.states))

    @property
    def events(self) -> list[str]:
        return list(dict.fromkeys(each.event for each in self.transitions if each.event))


def _with_columns(fields: Any, own: dict[str, Any]) -> Any:
    if not (isinstance(fields, dict) and isinstance(columns := fields.get("columns", {}), dict)):
        return fields
    for name in own:
        if name in columns and getattr(columns[name], "get", lambda _: None)("says") != own[name]["says"]:
            raise ValueError(f'it has its own column "{name}". Give that one another name')
    return {**fields, "columns": own | {name: each for name, each in columns.items() if name not in own}}
