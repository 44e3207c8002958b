"""The rules as they stand between two steps, in many groups at once: which transitions they allow."""

import copy
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from gridlex.language.evaluate import Evaluator
from gridlex.language.findings import Finding
from gridlex.language.frames import Frame
from gridlex.language.linear import Bools, Ints
from gridlex.language.plans import Plan
from gridlex.language.values import Value
from gridlex.language.workspace import Workspace
from gridlex.rulebook.statecharts import NOW, STATE, Workflow
from gridlex.workflows.records import Cells, Keys, Submission, keys_of, rows_of, table_of

AT_ONCE = np.iinfo(np.int64).min


@dataclass(frozen=True)
class Candidates:
    """The instances that are in a state which one transition leaves."""

    workflow: Workflow
    number: int
    plan: Plan
    frame: Frame
    keys: list[Keys]

    def only(self, rows: Collection[int] | Ints) -> "Candidates":
        kept = np.array(rows, dtype=np.int64)
        return replace(self, frame=self.frame.take(kept), keys=[self.keys[row] for row in kept.tolist()])

    def at(self, times: Collection[int]) -> "Candidates":
        slots = self.frame.slots | {NOW: np.array(times, dtype=np.int64)}
        return replace(self, frame=Frame(slots, self.frame.size))


class Moment:
    def __init__(self, base: Workspace, changing: Collection[str], tables: Mapping[str, Value]) -> None:
        self.space = base.fork(changing, copy.copy(base.inputs))
        self.space.inputs.replace(tables)
        self._evaluator: Evaluator = self.space.evaluator

    def candidates(self, workflow: Workflow, event: str | None) -> Iterator[Candidates]:
        for number, (transition, plan) in enumerate(
            zip(workflow.transitions, self.space.program.plan(workflow.name).moves, strict=True)
        ):
            if transition.event == event:
                with self.space.running(workflow):
                    frame, rows = self._evaluator.rows(plan.domain)
                    states = self._evaluator.array(plan.nodes[STATE], frame)
                leaving = np.isin(states, [self.space.codec.code(state) for state in transition.sources])
                if leaving.any():
                    rows = replace(rows, keys={name: rows.keys[name] for name in workflow.keys})
                    yield Candidates(workflow, number, plan, frame, keys_of(rows)).only(
                        np.flatnonzero(leaving)
                    )

    def due(self, found: Candidates) -> tuple[Candidates, list[int]]:
        """Those that have a time, and their times. A transition without "at" is due at once."""
        if "at" not in found.plan.nodes:
            return found, [AT_ONCE] * len(found.keys)
        with self.space.running(found.workflow):
            timed = found.only(np.flatnonzero(self._evaluator.present(found.plan.nodes["at"], found.frame)))
            return timed, self._evaluator.array(found.plan.nodes["at"], timed.frame).tolist()

    def allowed(self, found: Candidates) -> Bools:
        if found.keys:
            self.space.exercised.add(found.workflow.name)
        if "when" not in found.plan.nodes:
            return np.ones(len(found.keys), dtype=bool)
        with self.space.running(found.workflow):
            return self._evaluator.array(found.plan.nodes["when"], found.frame)

    def settings(self, found: Candidates) -> list[Cells]:
        """What the transition sets in each instance. None empties a cell whose new value is missing."""
        cells: list[Cells] = [{} for _ in found.keys]
        with self.space.running(found.workflow):
            for name, node in found.plan.parts["set"].nodes.items():
                known = self._evaluator.present(node, found.frame)
                values = iter(self._evaluator.array(node, found.frame.filter(known)).tolist())
                for row, is_known in zip(cells, known.tolist(), strict=True):
                    row[name] = next(values) if is_known else None
        return cells

    def submit(self, events: Mapping[str, list[Submission]]) -> None:
        shape, tables = self.space.program.shape, {}
        for name, alike in events.items():
            table = table_of(shape(name), {each.keys: each.cells for each in alike})
            tables[name] = replace(table, file=name, file_rows=np.arange(len(alike)))
        self.space.inputs.replace(tables)

    def checked(
        self, name: str, alike: list[Submission]
    ) -> tuple[dict[Keys, Cells], list[tuple[Submission, Finding]]]:
        """The events as their checks leave them, and what the checks said of each."""
        seen = len(self.space.findings)
        passed = dict(rows_of(self.space.value(name)))
        for check in self.space.program.watching(name):
            self.space.check(check)
        own = [each for each in self.space.findings[seen:] if each.table == name]
        return passed, [(alike[int(each.source.rpartition(" ")[2])], each) for each in own]
