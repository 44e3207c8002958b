"""A flow limit at work: it screens a solution for overloads, and adds only those rows to the problem."""

from collections.abc import Sequence

import numpy as np

from gridlex.language.bounds import NEGLIGIBLE
from gridlex.language.keys import Index, distinct
from gridlex.language.linear import Bools, Floats, Ints, Linear
from gridlex.language.values import VALUE, Rows, Value
from gridlex.optimize.angles import Angles
from gridlex.optimize.elements import Elements
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.matrix import Block, Matrix, tidy
from gridlex.optimize.problem import Outcome, Problem
from gridlex.optimize.scenarios import Scenarios
from gridlex.optimize.wiring import Wiring
from gridlex.rulebook.rules import FlowLimit

ROWS_PER_SCENARIO = 40
"""The most that one round adds. Holding the worst overloads usually clears many of the others."""
ROWS_PER_BATCH = 500
MANY_NODES = 1000
"""From this size, a few rows of shift factors have more terms than the whole power flow in bus angles."""
ANGLE_ROWS_PER_SCENARIO = 400
"""Such rows cost little, and each round costs a factorisation."""


class FlowScreen:
    def __init__(self, rule: FlowLimit, matrix: Matrix, wiring: Wiring) -> None:
        self.rule, self.matrix, self.wiring = rule, matrix, wiring
        self.blocks: list[Block] = []
        self._scenarios = scenarios = Scenarios(rule, matrix, wiring)
        self.elements = Elements(matrix.view, scenarios, wiring)
        self.penalty = matrix.penalty(scenarios.plan, scenarios.frame, scenarios.rows)
        self._enforced = np.zeros((3, 0), dtype=np.int64)
        """The scenario, element and contingency of each row that has been added."""
        self._is_large = wiring.nodes.size >= MANY_NODES
        self._angles = Angles(matrix.problem, scenarios, self.elements)
        self._injection = scenarios.injection
        self._column = np.full(scenarios.reference.size, -1)
        """The column for the variable part of each scenario's injection at each node, once it is needed."""
        self.rounds: list[tuple[int, Ints]] = []
        """The keys that each screening added, after the height that the problem then had."""
        self._add(self.elements.islands())

    def add_overloads(self, values: Floats, loading: float = 1.0) -> int:
        """Adds each element's worst overload in each scenario, or its worst loading above a share."""
        found, shares = [], []
        for keys, flow in self.elements.loaded(self._scenarios.at(self._injection, values), loading):
            limit = self.elements.limit_toward(keys, flow)
            keep = np.abs(flow) > loading * limit + 10 * NEGLIGIBLE
            if loading == 1:
                keep[keep] = self._are_new(keys[:, keep])
            if keep.any():
                worst, share = _worst(keys[:, keep], (np.abs(flow) / np.maximum(limit, NEGLIGIBLE))[keep])
                found.append(worst)
                shares.append(share)
        if not found:
            return 0
        keys, _ = _worst(np.hstack(found), np.concatenate(shares))
        keys = keys[:, self._are_new(keys)]
        keys = keys[:, np.argsort(keys[0], kind="stable")]
        most = ANGLE_ROWS_PER_SCENARIO if self._is_large else ROWS_PER_SCENARIO
        keys = keys[:, np.arange(keys.shape[1]) - np.searchsorted(keys[0], keys[0]) < most]
        self.enforce(keys)
        return int(keys.shape[1])

    def enforce(self, keys: Ints) -> None:
        if keys.size:
            self.rounds.append((self.matrix.problem.height, keys))
            self._add(keys)

    def results(self, values: Floats, duals: Floats) -> tuple[dict[str, Value], float]:
        """The limits that were enforced, the shift factors of those that bind, and the penalties paid."""
        keys, injections = self._enforced, self._scenarios.at(self._injection, values)
        price = -tidy(np.concatenate([np.zeros(0), *(duals[block.span] for block in self.blocks)])) + 0.0
        flows, rows = tidy(self._flows(keys, injections)), self.elements.rows(keys)
        # A flow held at a limit of zero has no sign of its own.
        limit = self.elements.limit_toward(keys, np.where(price != 0, price, flows))
        relaxed = np.where(np.abs(flows) > limit + 100 * NEGLIGIBLE, np.abs(flows) - limit, 0.0)
        found = {
            self.rule.name: Value(
                rows, {"flow": flows, "limit": limit, "relaxed": relaxed, "shadow_price": price}
            )
        }
        if self.rule.shift_factors or self.rule.unlisted_congestion:
            binding = np.flatnonzero(price)
            listed, unlisted = self._shift_factors(keys[:, binding], rows.take(binding), price[binding])
            named = (self.rule.shift_factors, listed), (self.rule.unlisted_congestion, unlisted)
            found |= {name: value for name, value in named if name}
        if self.rule.flows:
            _, by_branch = self._scenarios.by("branch", self.wiring.branches)
            every_flow = tidy(self.elements.branch_flows(injections).ravel())
            found[self.rule.flows] = Value(by_branch, {VALUE: every_flow})
        over = relaxed > 0
        return found, 0.0 if self.penalty is None else float(relaxed[over] @ self.penalty[keys[0, over]])

    def _are_new(self, keys: Ints) -> Bools:
        return self._index.find(list(keys), keys.shape[1]) < 0

    def _flows(self, keys: Ints, injections: Floats) -> Floats:
        flows, by_angles = np.zeros(keys.shape[1]), self._by_angles(keys)
        if by_angles.any():
            flows[by_angles] = self.elements.weighted_flows(keys[:, by_angles], injections)
        for batch in _batches(np.flatnonzero(~by_angles)):
            factors, constant = self.elements.factors(keys[:, batch])
            flows[batch] = (factors * injections[keys[0, batch]]).sum(axis=1) + constant
        return flows

    def _shift_factors(self, keys: Ints, limits: Rows, price: Floats) -> tuple[Value, Value]:
        """Those that are large enough to list, and the congestion that the others cause."""
        scenarios, nodes = self._scenarios, self.wiring.nodes.keys["node"]
        least = self.matrix.view.evaluator.array(scenarios.plan.nodes["least_shift_factor"], scenarios.frame)
        cells, listed = [np.zeros((2, 0), dtype=np.int64)], [np.zeros(0)]
        congestion = np.zeros(scenarios.reference.shape)
        for batch in _batches(np.arange(len(price))):
            factors, _ = self.elements.factors(keys[:, batch])
            large = np.abs(factors) >= least[keys[0, batch], None]
            row, node = np.nonzero(large)
            cells.append(np.array([batch[row], node]))
            listed.append(factors[large])
            if not large.all():
                np.subtract.at(congestion, keys[0, batch], factors * ~large * price[batch, None])

        def by_node(rows: Rows, row: Ints, node: Ints, amounts: Floats) -> Value:
            return Value(Rows({**rows.take(row).keys, "node": nodes[node]}, len(row)), {VALUE: amounts})

        (limit, node), (scenario, priced) = np.hstack(cells), np.nonzero(congestion)
        return (
            by_node(limits, limit, node, np.concatenate(listed)),
            by_node(scenarios.rows, scenario, priced, congestion[scenario, priced]),
        )

    def _by_angles(self, keys: Ints) -> Bools:
        return self.elements.follows_flows(keys) if self._is_large else np.zeros(keys.shape[1], dtype=bool)

    def _add(self, keys: Ints) -> None:
        if (by_angles := self._by_angles(keys)).any():
            self._add_rows(keys[:, by_angles], self._angles.flows(keys[:, by_angles]))
        for batch in _batches(np.flatnonzero(~by_angles)):
            self._add_rows(keys[:, batch], self._by_shift_factors(keys[:, batch]))
        self._index = Index(list(self._enforced), self._enforced.shape[1])

    def _add_rows(self, keys: Ints, flows: Linear) -> None:
        reverse, forward = self.elements.limits(keys)
        penalty = None if self.penalty is None else self.penalty[keys[0]]
        bounds = -reverse - flows.constant, forward - flows.constant
        span = self.matrix.problem.add_rows(flows, *bounds, penalty)
        self.blocks.append(Block(self.rule, self.elements.rows(keys), span))
        self._enforced = np.hstack([self._enforced, keys])

    def _by_shift_factors(self, keys: Ints) -> Linear:
        count = self.wiring.nodes.size
        self._name_injections(np.unique(keys[0]))
        factors, constant = self.elements.factors(keys)
        constant = constant + (factors * self._injection.constant.reshape(-1, count)[keys[0]]).sum(axis=1)
        columns = self._column.reshape(-1, count)[keys[0]]
        row, node = np.nonzero((columns >= 0) & (factors != 0))
        return Linear(row, columns[row, node], factors[row, node], constant, self.matrix.problem.width)

    def _name_injections(self, scenarios: Ints) -> None:
        """Gives each injection a column, so that a flow row has a term for each node, not for each bid."""
        problem, count = self.matrix.problem, self.wiring.nodes.size
        wanted = (scenarios[:, None] * count + np.arange(count)).ravel()
        wanted = wanted[(self._column[wanted] < 0) & (self._injection.counts[wanted] > 0)]
        zeros = np.zeros(len(wanted))
        columns = problem.add_columns(zeros, -np.inf, np.inf)
        self._column[wanted] = np.arange(columns.start, columns.stop)
        own = Linear.variables(columns.start, len(wanted), problem.width)
        problem.add_rows(self._injection[wanted] - own, zeros, zeros)


def within_flow_limits(program: LinearProgram, problem: Problem, screens: Sequence[FlowScreen]) -> Outcome:
    """Solves a linear program again and again, until it breaks no flow limit."""
    found = program.solve(problem)
    while found.values is not None and sum(screen.add_overloads(found.values) for screen in screens) > 0:
        found = program.solve(problem)
    return found


def _batches(places: Ints) -> list[Ints]:
    return [places[start : start + ROWS_PER_BATCH] for start in range(0, len(places), ROWS_PER_BATCH)]


def _worst(keys: Ints, share: Floats) -> tuple[Ints, Floats]:
    """The most loaded contingency of each scenario and branch, the worst first."""
    order = np.argsort(-share, kind="stable")
    first = order[distinct(list(keys[:2, order]), len(order))[0]]
    return keys[:, first], share[first]
