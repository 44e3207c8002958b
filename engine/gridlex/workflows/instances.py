"""Where every instance stands during a replay, and the groups that keep their own clocks."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field

from gridlex.language.values import Codec
from gridlex.rulebook.statecharts import SINCE, STATE, Workflow
from gridlex.workflows.records import Cells, Keys, Submission

AT_ONCE = -(2**63)
BEGINNING = AT_ONCE + 1
NEVER = 2**63 - 1


@dataclass(frozen=True, slots=True)
class Step:
    """A transition that was taken."""

    workflow: Workflow
    keys: Keys
    number: int
    """The transition's place in the workflow."""
    time: int
    before: str
    after: str
    changes: Cells
    """The columns that it gave a new value, or None."""
    event: Submission | None
    cause: int
    """The place in the log of the last event that its group had taken."""
    cells: Cells
    """The instance as it left it."""

    @property
    def order(self) -> tuple[int, int]:
        return self.time, self.cause


@dataclass(eq=False, slots=True)
class Group:
    open: dict[str, dict[Keys, Cells]]
    """For each workflow, the instances that guards see."""
    waiting: deque[Submission] = field(default_factory=deque)
    now: int = BEGINNING
    alarm: int = BEGINNING
    """When a transition next falls due. Every change makes it now, until the group is at rest again."""
    changed: bool = False
    closing: bool = False
    """Whether guards still see an instance that has reached a final state."""
    cause: int = -1
    passes_left: int = 0

    def tick(self, time: int) -> None:
        # A change may pass through the instances one by one. Anything much longer is a loop.
        self.now, self.passes_left = time, 100 + 10 * sum(map(len, self.open.values()))

    def wake(self, time: int) -> None:
        """After a change that came from outside it."""
        self.tick(time)
        self.changed, self.alarm = True, time


class Instances:
    def __init__(self, workflows: tuple[Workflow, ...], codec: Codec) -> None:
        self.rows: dict[str, dict[Keys, Cells]] = {rule.name: {} for rule in workflows}
        self.steps: list[Step] = []
        self.moved: set[str] = set()
        """The workflows in which what guards see has changed, since this was last cleared."""
        self._states: dict[str, dict[Keys, str]] = {rule.name: {} for rule in workflows}
        self._workflows, self._codec = {rule.name: rule for rule in workflows}, codec

    def state(self, workflow: Workflow, keys: Keys) -> str:
        return self._states[workflow.name].get(keys) or workflow.initial

    def why_closed(self, workflow: Workflow, keys: Keys) -> str:
        """Nothing, if the instance can still change."""
        if (state := self.state(workflow, keys)) in workflow.final:
            return f"{workflow.name} is {state}, which is final"
        if not workflow.part_of:
            return ""
        whole = self._workflows[workflow.part_of]
        if keys[: len(whole.keys)] not in self.rows[whole.name]:
            return f"there is no such {whole.name}"
        state = self.state(whole, keys[: len(whole.keys)])
        return f"its {whole.name} is {state}, which is final" if state in whole.final else ""

    def open_states(self, workflow: Workflow, some: Iterable[Keys]) -> list[tuple[Keys, str]]:
        """Those that `why_closed` has nothing against, found in bulk."""
        if workflow.part_of:
            whole = self._workflows[workflow.part_of]
            wholes, width, closed = self._states[whole.name], len(whole.keys), {None, *whole.final}
            some = (keys for keys in some if wholes.get(keys[:width]) not in closed)
        states, initial, final = self._states[workflow.name], workflow.initial, workflow.final
        return [(keys, state) for keys in some if (state := states.get(keys, initial)) not in final]

    def move(
        self, group: Group, workflow: Workflow, keys: Keys, number: int, new: Cells, event: Submission | None
    ) -> None:
        before, old = self.state(workflow, keys), self.rows[workflow.name].get(keys, {})
        after = workflow.transitions[number].to or before
        changes = {name: each for name, each in new.items() if old.get(name) != each}
        since = old[SINCE] if old and after == before else group.now
        cells = old | changes | {STATE: self._codec.code(after), SINCE: since}
        cells = {name: each for name, each in cells.items() if each is not None}
        self.rows[workflow.name][keys] = group.open[workflow.name][keys] = cells
        self._states[workflow.name][keys] = after
        self.moved.add(workflow.name)
        group.closing |= after in workflow.final
        group.changed, group.alarm, group.cause = True, group.now, event.place if event else group.cause
        self.steps.append(
            Step(workflow, keys, number, group.now, before, after, changes, event, group.cause, cells)
        )

    def retire(self, group: Group) -> bool:
        """Hides the group's closed instances from guards, and says whether there were any."""
        if not group.closing:
            return False
        for name, rows in group.open.items():
            if len(kept := self.open_states(self._workflows[name], rows)) < len(rows):
                group.open[name] = {keys: rows[keys] for keys, _ in kept}
                self.moved.add(name)
        group.closing = False
        return True
