"""Finds the limits that hold a decision where it is."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from gridlex.explanation.spots import Spot
from gridlex.language import assembly
from gridlex.language.keys import join
from gridlex.language.linear import Linear
from gridlex.language.values import Rows
from gridlex.language.workspace import Workspace
from gridlex.optimize.matrix import NEGLIGIBLE, Matrix
from gridlex.rulebook.rules import FlowLimit
from gridlex.rulebook.stages import Stage


class Limits:
    """Builds a solved stage's matrix again, to see which rows each variable stands in."""

    def __init__(self, view: Workspace) -> None:
        stage = view.program.book.rules[next(name for name, each in view.solved.items() if each is view)]
        assert isinstance(stage, Stage)
        model = assembly.model_of(view.program, stage)
        assert model
        self.view, self.rules = view, assembly.formulation(view.program, model)
        self.matrix = Matrix(view, self.rules)
        self._by_column = self.matrix.problem.matrix.tocsc()

    def cost(self, spot: Spot) -> float:
        """What one more unit of the decision adds to the total cost, before anything else moves."""
        return float(self.matrix.problem.cost[self._column(spot)])

    def bounds(self, spot: Spot) -> list[str]:
        """Which of "lower" and "upper" the decision sits at."""
        problem, column = self.matrix.problem, self._column(spot)
        sides = {"lower": problem.lower[column], "upper": problem.upper[column]}
        return [side for side, bound in sides.items() if abs(spot.value - bound) <= NEGLIGIBLE]

    def binding(self, spot: Spot) -> Iterator[Spot]:
        """The shadow price of each row that has the decision in it and no slack left."""
        column = self._column(spot)
        rows = self._by_column[:, [column]].nonzero()[0].astype(np.int64)
        for block in self.matrix.constraints:
            for row in (
                np.sort(rows[(rows >= block.span.start) & (rows < block.span.stop)]) - block.span.start
            ):
                limit = Spot(self.view, block.rule.name, "slack", block.rows.take(np.array([row])))
                if limit.value == 0:
                    yield replace(limit, column="shadow_price")
        for rule in self.rules:
            if isinstance(rule, FlowLimit) and rule.shift_factors:
                yield from self._binding_flows(rule, rule.shift_factors, column)

    def _column(self, spot: Spot) -> int:
        block = next(block for block in self.matrix.variables if block.rule.name == spot.name)
        return int(block.span.start) + (spot.row_in(block.rows) or 0)

    def _binding_flows(self, rule: FlowLimit, shift_factors: str, column: int) -> Iterator[Spot]:
        factors, evaluator = self.view.value(shift_factors), self.matrix.view.evaluator
        if not factors.rows.size:
            return
        plan = self.view.program.plan(rule.name)
        part = plan.parts["node"]
        keys = {**plan.domain.keys, **part.domain.keys}
        frame, rows = evaluator.rows(replace(part.domain, keys=keys), evaluator.rows(plan.domain)[0])
        terms = Linear.of(evaluator.evaluate(part.nodes["injection"], frame), self.matrix.width)
        injection = self.matrix.finite(terms, rows)
        moved = rows.take(injection.collected.row[injection.collected.column == column])
        _, found = join(
            list(moved.keys.values()), moved.size, [factors.rows.keys[n] for n in keys], factors.rows.size
        )
        limits = {name: key for name, key in factors.rows.keys.items() if name != "node"}
        for row in found[np.abs(factors.numbers()[found]) > NEGLIGIBLE]:
            yield Spot(
                self.view, rule.name, "shadow_price", Rows(limits, factors.rows.size).take(np.array([row]))
            )
