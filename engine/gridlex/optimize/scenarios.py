"""The power-flow scenarios of a rule: what its fields come to in each, and which topology each has."""

import numpy as np

from gridlex.language.frames import Frame
from gridlex.language.linear import Array, Floats, Ints, Linear
from gridlex.language.values import Rows
from gridlex.optimize.matrix import Matrix
from gridlex.optimize.wiring import Wiring
from gridlex.rulebook.rules import NetworkRule


class Scenarios:
    def __init__(self, rule: NetworkRule, matrix: Matrix, wiring: Wiring) -> None:
        self._matrix, self._nodes = matrix, wiring.nodes
        self.plan = matrix.view.program.plan(rule.name)
        self.frame, self.rows = matrix.view.evaluator.rows(self.plan.domain)
        self.count = self.rows.size
        self.groups = wiring.grouped(self.numbers("branch", wiring.branches, "closed"))
        self.injection = self.terms("injection")
        self.reference: Floats = self.numbers("node", wiring.nodes, "reference").astype(np.float64)
        """By [scenario, node], weights that sum to 1 in each island."""
        for scenarios, topology in self.groups:
            self.reference[scenarios] = topology.grid.island_shares(self.reference[scenarios])
        if self.count:
            matrix.view.exercised.add(rule.name)

    def by(self, part: str, members: Rows) -> tuple[Frame, Rows]:
        """A row for each scenario and member, in that order."""
        codes = self.frame.settled((self.plan.rule.name, part), members.keys[part])
        return self.frame.recall((self.plan.rule.name, part), self._paired, part, self.rows, codes)

    def _paired(self, part: str, own: Rows, members: Ints) -> tuple[Frame, Rows]:
        scenario, codes = np.repeat(np.arange(self.count), len(members)), np.tile(members, self.count)
        slots = {slot: codes for step in self.plan.parts[part].domain.steps for slot in step.slots}
        rows = Rows({**own.take(scenario).keys, part: codes}, len(codes))
        return self.frame.child(self.frame.take(scenario).slots | slots, len(codes)), rows

    def numbers(self, part: str, members: Rows, field: str) -> Array:
        """A field that is known before solving, by [scenario, member]."""
        if not members.size:
            return np.zeros((self.count, 0))
        frame, rows = self.by(part, members)
        data = self._matrix.view.evaluator.array(self.plan.parts[part].nodes[field], frame)
        self._matrix.refuse(rows, data < 0, f"has a negative {field}")
        return data.reshape(self.count, members.size)

    def terms(self, field: str) -> Linear:
        """A field that is linear in the variables, with a row for each scenario and node."""
        frame, rows = self.by("node", self._nodes)
        terms = self._matrix.view.evaluator.evaluate(self.plan.parts["node"].nodes[field], frame)
        return self._matrix.finite(Linear.of(terms, self._matrix.width), rows)

    def at(self, terms: Linear, values: Floats) -> Floats:
        return terms.at(values).reshape(self.reference.shape)

    def named(self, chosen: Array) -> str:
        """Some scenarios as they read in a message, or nothing for all of them."""
        labels = self._matrix.view.inputs.labels(self.rows.take(np.flatnonzero(chosen)))
        return "" if len(labels) == self.count else f" at {'; '.join(labels)}"
