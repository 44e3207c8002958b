"""The rules as they stand between two steps, in many groups at once: which transitions they allow."""

import copy
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from gridlex.language.families import Family
from gridlex.language.findings import Finding
from gridlex.language.frames import Frame
from gridlex.language.nodes import Key
from gridlex.language.plans import Plan
from gridlex.language.values import Rows, Value
from gridlex.language.workspace import Workspace
from gridlex.rulebook.statecharts import NOW, Workflow
from gridlex.workflows.instances import AT_ONCE, NEVER, Group
from gridlex.workflows.records import Cells, Keys, Submission, key_rows, keys_of, rows_of, table_of


@dataclass(frozen=True)
class Candidates:
    """Instances that are in a state which one transition leaves, each with its group's time."""

    workflow: Workflow
    number: int
    plan: Plan
    keys: list[Keys]
    times: list[int]

    @cached_property
    def frame(self) -> Frame:
        rows, nodes = key_rows(self.workflow.keys, self.keys), self.plan.domain.keys
        slots = {node.slot: rows.keys[name] for name, node in nodes.items() if isinstance(node, Key)}
        return Frame(slots | {NOW: np.array(self.times, dtype=np.int64)}, len(self.keys))

    def only(self, keep: Sequence[bool]) -> "Candidates":
        if all(keep):
            return self
        rows = [row for row, kept in enumerate(keep) if kept]
        return replace(self, keys=[self.keys[row] for row in rows], times=[self.times[row] for row in rows])


class Moment:
    """Tables are made when first read, so nothing may move until every question has been asked."""

    def __init__(
        self, base: Workspace, family: Family, groups: list[Group], events: Mapping[str, list[Submission]]
    ) -> None:
        self._base, self._family, self._groups, self._events = base, family, groups, events
        inputs = copy.copy(base.inputs)
        inputs.replace({name: partial(_table, base, name, groups, events) for name in family.tables})
        self._space = base.fork(family.changing, inputs)

    def then(
        self, groups: list[Group], events: Mapping[str, list[Submission]], moved: Collection[str]
    ) -> "Moment":
        """The next one. In the same groups, it keeps each value that reads no workflow which has moved."""
        following = Moment(self._base, self._family, groups, events)
        if groups == self._groups:
            stale, behind = {*moved, *events, *self._events}, self._family.changing
            following._space.adopt(self._space, lambda name: stale.isdisjoint(behind[name]))
        return following

    def made_by(self, workflow: Workflow, plan: Plan, groups: Collection[Keys] | None) -> list[Keys]:
        """The rows of a transition's for_each, in some groups or in all."""
        with self._space.running(workflow):
            found = self._space.evaluator.rows(plan.parts["rows"].domain)[1]
        rows = Rows({name: found.keys[name] for name in workflow.keys}, found.size)
        if groups is not None and workflow.keys:
            wanted = np.isin(rows.keys[workflow.keys[0]], [name[0] for name in groups])
            rows = rows.take(np.flatnonzero(wanted))
        return keys_of(rows)

    def due(self, found: Candidates) -> list[int]:
        if not (node := found.plan.nodes.get("at")):
            return [AT_ONCE] * len(found.keys)
        times, evaluator = np.full(len(found.keys), NEVER), self._space.evaluator
        with self._space.running(found.workflow):
            known = evaluator.present(node, found.frame)
            times[known] = evaluator.array(node, found.frame.filter(known))
        return list(times.tolist())

    def allowed(self, found: Candidates) -> Candidates:
        if not (found.keys and (node := found.plan.nodes.get("when"))):
            return found
        with self._space.running(found.workflow):
            return found.only(self._space.evaluator.array(node, found.frame).tolist())

    def settings(self, found: Candidates) -> list[Cells]:
        """What the transition sets in each instance. None empties a cell whose new value is missing."""
        cells: list[Cells] = [{} for _ in found.keys]
        for name, node in found.plan.parts["set"].nodes.items() if cells else ():
            with self._space.running(found.workflow):
                known = self._space.evaluator.present(node, found.frame)
                values = iter(self._space.evaluator.array(node, found.frame.filter(known)).tolist())
            for row, is_known in zip(cells, known.tolist(), strict=True):
                row[name] = next(values) if is_known else None
        return cells

    def checked(self, name: str) -> tuple[dict[Keys, Cells], list[tuple[Submission, Finding]]]:
        """The events of one kind as their checks leave them, and what the checks said of each."""
        space, alike = self._space, self._events[name]
        table = space.value(name)
        for check in space.program.watching(name):
            space.check(check)
        own = [each for each in space.findings if each.table == name]
        said = [(alike[int(each.source.rpartition(" ")[2])], each) for each in own]
        if table is space.inputs.value(name):
            return {each.keys: each.cells for each in alike}, said
        return dict(rows_of(table)), said


def _table(base: Workspace, name: str, groups: list[Group], events: Mapping[str, list[Submission]]) -> Value:
    shape = base.program.shape(name)
    if alike := events.get(name):
        # A finding names its row, which leads back to the event.
        table = table_of(shape, {each.keys: each.cells for each in alike})
        return replace(table, file=name, file_rows=np.arange(len(alike)))
    rows: dict[Keys, Cells] = {}
    for group in groups:
        rows |= group.open.get(name, {})
    return table_of(shape, rows)
