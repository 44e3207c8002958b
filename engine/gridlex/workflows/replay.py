"""Plays the events in order, with the transitions that fall due between them.

No group sees another, so each keeps its own clock. In each round every group takes its next step, and the
rules are evaluated once for them all. A round reads only open instances, so its cost does not grow with the
length of the log.
"""

import operator
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace

from gridlex.language.families import Family, changing, families
from gridlex.language.findings import Finding
from gridlex.language.values import Value
from gridlex.language.workspace import Workspace
from gridlex.rulebook.statecharts import SINCE, STATE, Workflow
from gridlex.tables.event_log import Entry
from gridlex.workflows.charts import Chart
from gridlex.workflows.moments import AT_ONCE, Candidates, Moment
from gridlex.workflows.records import Cells, Keys, Submission, table_of

MAX_STEPS_AT_ONCE = 100


@dataclass(frozen=True)
class Step:
    workflow: Workflow
    keys: Keys
    time: int
    number: int
    """The transition's place in the workflow."""
    before: str
    after: str
    entry: Entry | None


@dataclass(eq=False)
class _Group:
    waiting: deque[Submission] = field(default_factory=deque)
    open: dict[str, dict[Keys, Cells]] = field(default_factory=dict)
    now: int = AT_ONCE
    changed: bool = False
    """Whether its last step may have allowed a transition that happens by itself."""
    steps_now: int = 0


class Replay:
    def __init__(self, workspace: Workspace, events: Sequence[Submission], until: int) -> None:
        self.workspace, self.until = workspace, until
        program = workspace.program
        self.instances: dict[str, dict[Keys, Cells]] = {
            rule.name: {} for rule in program.book.of_kind(Workflow)
        }
        self.steps: list[Step] = []
        self.findings: list[tuple[Entry, Finding]] = []
        """A finding that is a rejection refused its event."""
        self._changing, self._charts = changing(program), dict[str, Chart]()
        for family in families(program):
            taken = {event for rule in family.workflows for event in rule.events}
            self._play(family, (each for each in events if each.entry.event in taken))
        self.steps.sort(key=lambda step: step.time)

    def tables(self) -> dict[str, Value]:
        return {
            name: table_of(self.workspace.program.shape(name), rows) for name, rows in self.instances.items()
        }

    def _play(self, family: Family, events: Iterable[Submission]) -> None:
        width, groups = len(family.grouped_by), dict[Keys, _Group]()
        for event in events:
            fresh = _Group(open={rule.name: {} for rule in family.workflows})
            groups.setdefault(event.keys[:width], fresh).waiting.append(event)
        while groups:
            tables = {
                rule.name: table_of(
                    self.workspace.program.shape(rule.name),
                    {
                        keys: cells
                        for group in groups.values()
                        for keys, cells in group.open[rule.name].items()
                    },
                )
                for rule in family.workflows
            }
            groups = _Round(self, family, groups, Moment(self.workspace, self._changing, tables)).play()

    def chart(self, workflow: Workflow) -> Chart:
        if workflow.name not in self._charts:
            self._charts[workflow.name] = Chart(workflow)
        return self._charts[workflow.name]

    def state(self, workflow: Workflow, keys: Keys) -> str:
        cells = self.instances[workflow.name].get(keys)
        return self.workspace.codec.text(cells[STATE]) if cells else workflow.initial

    def why_closed(self, workflow: Workflow, keys: Keys) -> str:
        """Nothing, if the instance can still change."""
        if (state := self.state(workflow, keys)) in workflow.final:
            return f"{workflow.name} is {state}, which is final"
        whole = self.workspace.program.book.rules.get(workflow.part_of or "")
        if isinstance(whole, Workflow):
            state = self.state(whole, keys[: len(whole.keys)])
            if keys[: len(whole.keys)] not in self.instances[whole.name]:
                return f"there is no such {whole.name}"
            return f"its {whole.name} is {state}, which is final" if state in whole.final else ""
        return ""


class _Round:
    def __init__(self, replay: Replay, family: Family, groups: dict[Keys, _Group], moment: Moment) -> None:
        self.replay, self.family, self.groups, self.moment = replay, family, groups, moment
        self._width = len(family.grouped_by)

    def play(self) -> dict[Keys, _Group]:
        """Gives the groups that have more to do."""
        pending = [self.moment.due(found) for found in self._automatic()]
        unsettled = {name for name, group in self.groups.items() if group.changed}
        moved = self._fire(pending, unsettled, operator.le)
        for name in unsettled - moved:
            self._retire(self.groups[name])
        woken = self._wake(pending, self.groups.keys() - moved)
        moved |= self._fire(pending, woken, operator.eq)
        taking = {
            name: group for name, group in self.groups.items() if name not in moved and name not in woken
        }
        done = {name for name, group in taking.items() if not group.waiting}
        self._take_events([group for group in taking.values() if group.waiting])
        return {name: group for name, group in self.groups.items() if name not in done}

    def _automatic(self) -> Iterable[Candidates]:
        for workflow in self.family.workflows:
            for found in self.moment.candidates(workflow, None):
                yield found.only(
                    [
                        row
                        for row, keys in enumerate(found.keys)
                        if keys[: self._width] in self.groups and not self.replay.why_closed(workflow, keys)
                    ]
                )

    def _wake(self, pending: list[tuple[Candidates, list[int]]], names: set[Keys]) -> set[Keys]:
        """Moves each group's clock to its next due time, if that comes no later than its next event."""
        earliest: dict[Keys, int] = {}
        for found, times in pending:
            for keys, due in zip(found.keys, times, strict=True):
                if (name := keys[: self._width]) in names and due > self.groups[name].now:
                    earliest[name] = min(due, earliest.get(name, due))
        woken = set()
        for name, due in earliest.items():
            group = self.groups[name]
            if due <= (group.waiting[0].time if group.waiting else self.replay.until):
                group.now, group.steps_now = due, 0
                woken.add(name)
        return woken

    def _fire(
        self,
        pending: list[tuple[Candidates, list[int]]],
        names: set[Keys],
        is_due: Callable[[int, int], bool],
    ) -> set[Keys]:
        ready = []
        for found, times in pending:
            groups = [self.groups[keys[: self._width]] for keys in found.keys]
            rows = [
                row
                for row, (keys, group) in enumerate(zip(found.keys, groups, strict=True))
                if keys[: self._width] in names and is_due(times[row], group.now)
            ]
            ready.append(found.only(rows).at([groups[row].now for row in rows]))
        return {keys[: self._width] for keys in self._move(ready, None, {})}

    def _take_events(self, groups: list[_Group]) -> None:
        replay, events = self.replay, dict[str, list[Submission]]()
        workflows = {event: rule for rule in self.family.workflows for event in rule.events}
        for group in groups:
            event = group.waiting.popleft()
            group.now, group.steps_now = event.time, 0
            workflow = workflows[event.entry.event]
            if reason := replay.why_closed(workflow, event.keys):
                self._refuse(workflow, event, reason)
            else:
                events.setdefault(event.entry.event, []).append(event)
        self.moment.submit(events)
        for name, alike in events.items():
            workflow = workflows[name]
            passed, said = self.moment.checked(name, alike)
            replay.findings += [
                (each.entry, replace(found, source=each.entry.source)) for each, found in said
            ]
            taken = {
                each.keys: replace(each, cells=passed[each.keys]) for each in alike if each.keys in passed
            }
            moved = self._move(list(self.moment.candidates(workflow, name)), name, taken)
            for keys in taken.keys() - moved:
                state = replay.state(workflow, keys)
                reason = f"{workflow.name} is {state}, and no transition from there allows it"
                self._refuse(workflow, taken[keys], reason)

    def _move(self, ready: list[Candidates], event: str | None, events: dict[Keys, Submission]) -> set[Keys]:
        """Takes the first transition that each instance is allowed, all on the state before the step."""
        replay, allowed = self.replay, dict[tuple[str, Keys], set[int]]()
        for found in ready:
            for keys, is_allowed in zip(found.keys, self.moment.allowed(found).tolist(), strict=True):
                if is_allowed:
                    allowed.setdefault((found.workflow.name, keys), set()).add(found.number)
        workflows = {found.workflow.name: found.workflow for found in ready}
        picked = {
            (name, keys): replay.chart(workflows[name]).pick(
                replay.state(workflows[name], keys), event, numbers
            )
            for (name, keys), numbers in allowed.items()
        }
        for found in ready:
            name = found.workflow.name
            chosen = found.only(
                [n for n, keys in enumerate(found.keys) if picked.get((name, keys)) == found.number]
            )
            for keys, cells in zip(chosen.keys, self.moment.settings(chosen), strict=True):
                self._apply(found.workflow, found.number, keys, cells, events.get(keys))
        return {keys for _, keys in picked}

    def _apply(
        self, workflow: Workflow, number: int, keys: Keys, set_: Cells, event: Submission | None
    ) -> None:
        replay, group = self.replay, self.groups[keys[: self._width]]
        before, old = replay.state(workflow, keys), replay.instances[workflow.name].get(keys, {})
        after = workflow.transitions[number].to or before
        given = (
            {name: each for name, each in event.cells.items() if name in workflow.columns} if event else {}
        )
        since = old[SINCE] if old and after == before else group.now
        cells = old | given | set_ | {STATE: replay.workspace.codec.code(after), SINCE: since}
        cells = {name: each for name, each in cells.items() if each is not None}
        replay.instances[workflow.name][keys] = group.open[workflow.name][keys] = cells
        replay.steps.append(
            Step(workflow, keys, group.now, number, before, after, event.entry if event else None)
        )
        group.changed, group.steps_now = True, group.steps_now + 1
        if group.steps_now > MAX_STEPS_AT_ONCE * sum(map(len, group.open.values())):
            raise workflow.error(
                "this transition happens again and again at one instant.", "transitions", number
            )

    def _retire(self, group: _Group) -> None:
        """Once the group is at rest, so that every transition has seen a final state before it goes."""
        group.changed = False
        for workflow in self.family.workflows:
            rows = group.open[workflow.name]
            group.open[workflow.name] = {
                k: v for k, v in rows.items() if not self.replay.why_closed(workflow, k)
            }

    def _refuse(self, workflow: Workflow, event: Submission, reason: str) -> None:
        space, entry = self.replay.workspace, event.entry
        space.exercised.add(workflow.name)
        label = space.label(table_of(space.program.shape(workflow.name), {event.keys: {}}).rows, 0)
        finding = Finding(
            workflow, "rejected", f"{entry.event} is refused: {reason}.", label, entry.event, entry.source
        )
        self.replay.findings.append((entry, finding))
