"""Runs a check: reports the rows that fail it, and drops or corrects them."""

import numpy as np

from gridlex.errors import InputError
from gridlex.language.evaluate import Evaluator
from gridlex.language.findings import Finding, Outcome
from gridlex.language.frames import Frame
from gridlex.language.inputs import Inputs
from gridlex.language.keys import Index
from gridlex.language.linear import Ints
from gridlex.language.nodes import Node
from gridlex.language.plans import Plan
from gridlex.language.values import Value, with_cells
from gridlex.rulebook.rules import Check
from gridlex.tables.problems import MAX_LISTED

OUTCOMES: dict[str, Outcome] = {
    "reject": "rejected",
    "correct": "corrected",
    "warn": "warning",
    "stop": "warning",
}


class CheckRun:
    def __init__(self, plan: Plan, evaluator: Evaluator, inputs: Inputs) -> None:
        assert isinstance(plan.rule, Check)
        self.rule, self.plan, self.evaluator, self.inputs = plan.rule, plan, evaluator, inputs
        frame, rows = evaluator.rows(plan.domain)
        self.checked = frame.size
        failing = np.flatnonzero(~evaluator.array(plan.nodes["require"], frame))
        self.frame, self.rows = frame.take(failing), rows.take(failing)
        first = self.rule.for_each[0] if self.rule.for_each else ""
        self.table = first if inputs.program.is_table(first) else ""

    def findings(self) -> list[Finding]:
        if not self.frame.size:
            return []
        pieces = [
            [p] * self.frame.size if isinstance(p, str) else self._words(p, self.frame)
            for p in self.plan.message
        ]
        rows = zip(zip(*pieces, strict=True), self.inputs.labels(self.rows), self._origins(), strict=True)
        outcome = OUTCOMES[self.rule.otherwise]
        found = [
            Finding(self.rule, outcome, "".join(words), keys, self.table, source)
            for words, keys, source in rows
        ]
        if self.rule.otherwise == "stop":
            raise self._refusal(found)
        return found

    def applied_to(self, table: Value) -> Value:
        if not self.frame.size:
            return table
        if self.rule.otherwise == "correct":
            changes = {
                name: self.evaluator.array(n, self.frame) for name, n in self.plan.parts["set"].nodes.items()
            }
            return with_cells(table, self._rows_in(table), changes)
        shared = self.rule.together or tuple(table.rows.keys)
        failed = Index([self.rows.keys[name] for name in shared], self.rows.size)
        return table.take(
            np.flatnonzero(failed.find([table.rows.keys[n] for n in shared], table.rows.size) < 0)
        )

    def _rows_in(self, table: Value) -> Ints:
        return table.rows.index.find([self.rows.keys[name] for name in table.rows.keys], self.rows.size)

    def _origins(self) -> list[str]:
        if not self.table or self.rule.keyed_by:
            return [""] * self.rows.size
        table = self.evaluator.store.value(self.table)
        return [table.origin(row) for row in self._rows_in(table)]

    def _words(self, node: Node, frame: Frame) -> list[str]:
        known = self.evaluator.present(node, frame)
        words = np.full(frame.size, "(blank)", dtype=object)
        words[known] = self.inputs.words(self.evaluator.array(node, frame.filter(known)), node.type.kind)
        return list(words)

    def _refusal(self, found: list[Finding]) -> InputError:
        lines = list(dict.fromkeys(f"{each.source}: {each.message}".removeprefix(": ") for each in found))
        more = [f"And {len(lines) - MAX_LISTED:,} more."] if lines[MAX_LISTED:] else []
        reason = f"This breaks {self.rule.name} ({self.rule.citation}), {self.rule.source.at()}."
        return InputError("\n".join([*lines[:MAX_LISTED], *more, reason]))
