"""A flow limit at work: it screens a solution for overloads, and adds only those rows to the problem."""

import numpy as np

from gridlex.language.keys import Index, distinct
from gridlex.language.linear import Floats, Ints, Linear
from gridlex.language.values import VALUE, Rows, Value
from gridlex.optimize.elements import Elements
from gridlex.optimize.matrix import NEGLIGIBLE, Block, Matrix, tidy
from gridlex.optimize.scenarios import Scenarios
from gridlex.optimize.wiring import Wiring
from gridlex.rulebook.rules import FlowLimit

ROWS_PER_SCENARIO = 40
"""The most that one round adds. Holding the worst overloads usually clears many of the others."""
ROWS_PER_BATCH = 500


class FlowScreen:
    def __init__(self, rule: FlowLimit, matrix: Matrix, wiring: Wiring) -> None:
        self.rule, self.matrix, self.wiring = rule, matrix, wiring
        self.blocks: list[Block] = []
        self._scenarios = scenarios = Scenarios(rule, matrix, wiring)
        self.elements = Elements(matrix.view, scenarios, wiring)
        self.penalty = matrix.penalty(scenarios.plan, scenarios.frame, scenarios.rows)
        self._enforced = np.zeros((3, 0), dtype=np.int64)
        """The scenario, element and contingency of each row that has been added."""
        self._injection = scenarios.injection
        self._column = np.full(scenarios.reference.size, -1)
        """The column for the variable part of each scenario's injection at each node, once it is needed."""
        self.rounds: list[tuple[int, Ints]] = []
        """The keys that each screening added, after the height that the problem then had."""
        self._add(self.elements.islands())

    def add_overloads(self, values: Floats, loading: float = 1.0) -> int:
        """Adds each element's worst overload in each scenario, or its worst loading above a share."""
        enforced = Index(list(self._enforced), self._enforced.shape[1])
        found, shares = [np.zeros((3, 0), dtype=np.int64)], [np.zeros(0)]
        for keys, flow in self.elements.loaded(self._scenarios.at(self._injection, values), loading):
            limit = self.elements.limit_toward(keys, flow)
            keep = np.abs(flow) > loading * limit + 10 * NEGLIGIBLE
            if loading == 1:
                keep &= enforced.find(list(keys), len(keep)) < 0
            worst, share = _worst(keys[:, keep], (np.abs(flow) / np.maximum(limit, NEGLIGIBLE))[keep])
            found.append(worst)
            shares.append(share)
        keys, _ = _worst(np.hstack(found), np.concatenate(shares))
        keys = keys[:, enforced.find(list(keys), keys.shape[1]) < 0]
        keys = keys[:, np.argsort(keys[0], kind="stable")]
        keys = keys[:, np.arange(keys.shape[1]) - np.searchsorted(keys[0], keys[0]) < ROWS_PER_SCENARIO]
        self.enforce(keys)
        return int(keys.shape[1])

    def enforce(self, keys: Ints) -> None:
        if keys.size:
            self.rounds.append((self.matrix.problem.height, keys))
            self._add(keys)

    def results(self, values: Floats, duals: Floats) -> tuple[dict[str, Value], float]:
        """The limits that were enforced, the shift factors of those that bind, and the penalties paid."""
        keys, nodes = self._enforced, self.wiring.nodes
        injections = self._scenarios.at(self._injection, values)
        flow, factors = [np.zeros(0)], [np.zeros(0)]
        price = -tidy(np.concatenate([np.zeros(0), *(duals[block.span] for block in self.blocks)])) + 0.0
        for start in range(0, keys.shape[1], ROWS_PER_BATCH):
            batch = keys[:, start : start + ROWS_PER_BATCH]
            shift, constant = self.elements.factors(batch)
            flow.append((shift * injections[batch[0]]).sum(axis=1) + constant)
            factors.append(shift[price[start : start + ROWS_PER_BATCH] != 0].ravel())
        flows, rows = tidy(np.concatenate(flow)), self.elements.rows(keys)
        # A flow held at a limit of zero has no sign of its own.
        limit = self.elements.limit_toward(keys, np.where(price != 0, price, flows))
        relaxed = np.where(np.abs(flows) > limit + 100 * NEGLIGIBLE, np.abs(flows) - limit, 0.0)
        found = {
            self.rule.name: Value(
                rows, {"flow": flows, "limit": limit, "relaxed": relaxed, "shadow_price": price}
            )
        }
        if self.rule.shift_factors:
            binding = rows.take(np.repeat(np.flatnonzero(price), nodes.size))
            by_node = {**binding.keys, "node": np.tile(nodes.keys["node"], np.count_nonzero(price))}
            found[self.rule.shift_factors] = Value(
                Rows(by_node, binding.size), {VALUE: np.concatenate(factors)}
            )
        if self.rule.flows:
            _, by_branch = self._scenarios.by("branch", self.wiring.branches)
            every_flow = tidy(self.elements.branch_flows(injections).ravel())
            found[self.rule.flows] = Value(by_branch, {VALUE: every_flow})
        over = relaxed > 0
        return found, 0.0 if self.penalty is None else float(relaxed[over] @ self.penalty[keys[0, over]])

    def _add(self, keys: Ints) -> None:
        problem, count = self.matrix.problem, self.wiring.nodes.size
        for start in range(0, keys.shape[1], ROWS_PER_BATCH):
            batch = keys[:, start : start + ROWS_PER_BATCH]
            self._name_injections(np.unique(batch[0]))
            factors, constant = self.elements.factors(batch)
            constant = constant + (factors * self._injection.constant.reshape(-1, count)[batch[0]]).sum(
                axis=1
            )
            columns = self._column.reshape(-1, count)[batch[0]]
            row, node = np.nonzero((columns >= 0) & (factors != 0))
            terms = Linear(row, columns[row, node], factors[row, node], constant, problem.width)
            (reverse, forward), penalty = (
                self.elements.limits(batch),
                None if self.penalty is None else self.penalty[batch[0]],
            )
            span = problem.add_rows(terms, -reverse - constant, forward - constant, penalty)
            self.blocks.append(Block(self.rule, self.elements.rows(batch), span))
        self._enforced = np.hstack([self._enforced, keys])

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


def _worst(keys: Ints, share: Floats) -> tuple[Ints, Floats]:
    """The most loaded contingency of each scenario and branch, the worst first."""
    order = np.argsort(-share, kind="stable")
    first = order[distinct(list(keys[:2, order]), len(order))[0]]
    return keys[:, first], share[first]
