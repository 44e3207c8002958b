"""The one adapter to durable-rules, which picks the transition that a state, an event and the guards lead to.

The library misreads many numbers and dates, so guards are worked out in our language, and it is told only
which are true. It keeps no state between two questions.
"""

import hashlib
import json
import threading
from typing import Any

from durable.engine import Host, MessageNotHandledException

from gridlex.rulebook.statecharts import Workflow


class _QuietHost(Host):  # type: ignore[misc]
    def _run(self) -> None:
        """Time is an event here, so the library's timer threads are not started."""


_lock = threading.Lock()
_host = _QuietHost()
_fired: list[int] = []
_registered: set[str] = set()


class Chart:
    def __init__(self, workflow: Workflow) -> None:
        self._states = {name: f"s{number}" for number, name in enumerate(workflow.states)}
        self._events = {name: f"e{number}" for number, name in enumerate([None, *workflow.events])}
        self._picks: dict[tuple[str, str | None, tuple[int, ...]], int | None] = {}
        self._choices: dict[tuple[str, str | None], list[int]] = {}
        for number, transition in enumerate(workflow.transitions):
            for state in transition.sources:
                self._choices.setdefault((state, transition.event), []).append(number)
        arrows = [
            (self._states[state], self._events[event], place, number)
            for (state, event), numbers in self._choices.items()
            for place, number in enumerate(numbers)
        ]
        # A ruleset cannot be registered twice, nor dropped.
        self._name = "c" + hashlib.sha256(json.dumps(arrows).encode()).hexdigest()[:24]
        with _lock:
            if self._name not in _registered:
                _host.register_rulesets(
                    {self._name: {f"r{n}": _rule(*each) for n, each in enumerate(arrows)}}
                )
                _registered.add(self._name)

    def pick(self, state: str, event: str | None, allowed: tuple[int, ...]) -> int | None:
        """The first transition from the state on the event, among those whose guards allow them."""
        if (question := (state, event, allowed)) not in self._picks:
            self._picks[question] = self._ask(*question)
        return self._picks[question]

    def _ask(self, state: str, event: str | None, allowed: tuple[int, ...]) -> int | None:
        choices = self._choices.get((state, event), [])
        guards = {f"g{place}": "yes" for place, number in enumerate(choices) if number in allowed}
        with _lock:
            _fired.clear()
            try:
                _host.post(self._name, {"state": self._states[state], "event": self._events[event], **guards})
            except MessageNotHandledException:
                return None
            (number,) = _fired
            return number


def _rule(state: str, event: str, place: int, number: int) -> dict[str, Any]:
    matches = {"$and": [{"state": state}, {"event": event}, {f"g{place}": "yes"}]}
    return {"all": [{"m": matches}], "pri": place, "run": lambda _: _fired.append(number)}
