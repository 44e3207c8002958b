"""Finds the limits that hold a decision where it is."""

from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any, cast

import numpy as np

from gridlex.explanation.spots import Spot
from gridlex.language import assembly
from gridlex.language.bounds import NEGLIGIBLE, bounds_of
from gridlex.language.frames import Frame
from gridlex.language.keys import join
from gridlex.language.linear import Data, Floats, Linear
from gridlex.language.narrowing import Box, box_of, evaluator_within, part_of
from gridlex.language.nodes import Key, Node, Read
from gridlex.language.values import VALUE, Rows, Value
from gridlex.rulebook.rules import Constraint, Cost, FlowLimit, Variable
from gridlex.rulebook.stages import Stage


class Limits:
    """Evaluates a solved model's rules with one decision as their only unknown, to see where it stands."""

    def __init__(self, spot: Spot) -> None:
        view = spot.view
        stage = view.program.book.rules[next(name for name, each in view.solved.items() if each is view)]
        assert isinstance(stage, Stage)
        model = assembly.model_of(view.program, stage)
        assert model
        self._spot, self._program = spot, view.program
        rules = assembly.formulation(view.program, model)
        self._rules = [rule for rule in rules if spot.name in view.program.needs(rule.name).decisions]
        rows = view.decisions[spot.name].rows
        row = np.array([spot.row_in(rows)])
        unknown = Value(rows, {VALUE: Linear(row, 0 * row, np.ones(1), np.zeros(rows.size), 1)})
        self._open = view.with_decisions(ChainMap({spot.name: unknown}, cast(Any, view.decisions)))
        self._shared = {spot.name: set(rows.keys)}

    def cost(self) -> float:
        """What one more unit of the decision adds to the total cost, before anything else moves."""
        names = [self._program.actual(rule.name) for rule in self._rules if isinstance(rule, Cost)]
        parts = [part_of(self._open, name, self._box(self._shared_by(name))) for name in names]
        return float(sum(_weights(part.columns[VALUE]).sum() for part in parts))

    def bounds(self, rule: Variable, frame: Frame) -> list[str]:
        """Which of "lower" and "upper" the decision sits at."""
        nodes, evaluator = self._program.plan(rule.name).nodes, self._spot.view.evaluator
        lower, upper = bounds_of(rule, *(evaluator.array(nodes[side], frame) for side in ("lower", "upper")))
        sides = {"lower": lower[0], "upper": upper[0]}
        return [side for side, bound in sides.items() if abs(self._spot.value - bound) <= NEGLIGIBLE]

    def binding(self) -> Iterator[Spot]:
        """The shadow price of each row that has the decision in it and no slack left."""
        for rule in self._rules:
            if isinstance(rule, Constraint):
                yield from self._binding_rows(rule)
        for rule in self._rules:
            if isinstance(rule, FlowLimit) and rule.shift_factors:
                yield from self._binding_flows(rule, rule.shift_factors)

    def _binding_rows(self, rule: Constraint) -> Iterator[Spot]:
        plan = self._program.plan(rule.name)
        evaluator = evaluator_within(self._open, plan.domain, self._box(self._shared_by(rule.name)))
        frame, rows = evaluator.rows(plan.domain)
        for each in plan.comparisons if rows.size else ():
            left, right = (_weights(evaluator.evaluate(side, frame)) for side in (each.left, each.right))
            for row in np.flatnonzero(left != right)[:, None]:
                if (limit := Spot(self._spot.view, rule.name, "slack", rows.take(row))).value == 0:
                    yield replace(limit, column="shadow_price")

    def _binding_flows(self, rule: FlowLimit, shift_factors: str) -> Iterator[Spot]:
        view, plan = self._spot.view, self._program.plan(rule.name)
        if not view.value(rule.name).numbers("shadow_price").any():
            return
        part = plan.parts["node"]
        domain = replace(part.domain, keys={**plan.domain.keys, **part.domain.keys})
        shared = self._shared_through(rule.name, domain.keys, part.nodes["injection"].walk())
        evaluator = evaluator_within(self._open, domain, self._box(shared))
        frame, rows = evaluator.rows(domain, evaluator.rows(plan.domain)[0])
        moved = rows.take(np.flatnonzero(_weights(evaluator.evaluate(part.nodes["injection"], frame))))
        if not moved.size:
            return
        factors = part_of(view, shift_factors, box_of(moved.keys))
        _, found = join(
            list(moved.keys.values()),
            moved.size,
            [factors.rows.keys[n] for n in moved.keys],
            factors.rows.size,
        )
        limits = Rows({n: key for n, key in factors.rows.keys.items() if n != "node"}, factors.rows.size)
        for row in found[np.abs(factors.numbers()[found]) > NEGLIGIBLE, None]:
            yield Spot(view, rule.name, "shadow_price", limits.take(row))

    def _box(self, keys: Iterable[str]) -> Box:
        return box_of({key: self._spot.rows.keys[key] for key in keys})

    def _shared_by(self, name: str) -> set[str]:
        """The keys in which a row of a rule must agree with the decision, if it is to depend on it."""
        if name not in self._shared:
            plan = self._program.plan(name)
            self._shared[name] = self._shared_through(name, plan.domain.keys, plan.walk())
        return self._shared[name]

    def _shared_through(self, name: str, keys: Mapping[str, Node], nodes: Iterable[Node]) -> set[str]:
        program = self._program
        slots = {key: node.slot for key, node in keys.items() if isinstance(node, Key)}
        shared = slots.keys() & self._spot.rows.keys.keys()
        for read in (node for node in nodes if isinstance(node, Read) and program.owner(node.name)):
            is_fixed = program.is_original(read.name, name)
            if not is_fixed and self._spot.name in program.needs_to_read(read.name).decisions:
                address = dict(zip(read.dimensions, read.address, strict=True))
                inner = self._shared_by(program.actual(read.name))
                shared = {key for key in shared & inner if address[key] == slots[key]}
        return shared


def _weights(data: Data) -> Floats:
    """How much of the decision each row has."""
    terms = Linear.of(data, 1)
    return np.bincount(terms.row, terms.coefficient, len(terms)).astype(np.float64)
