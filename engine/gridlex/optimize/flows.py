"""A flow limit at work: it screens a solution for overloads, and adds only those rows to the problem."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from gridlex.language.frames import Frame
from gridlex.language.keys import Index, distinct
from gridlex.language.linear import Array, Floats, Ints, Linear
from gridlex.language.values import VALUE, Rows, Value
from gridlex.network import Loadings
from gridlex.optimize.matrix import NEGLIGIBLE, Block, Matrix, tidy
from gridlex.optimize.problem import widened
from gridlex.optimize.wiring import Wiring
from gridlex.rulebook.rules import FlowLimit

BASE_CASE = -1
ROWS_PER_SCENARIO = 40
"""The most that one round adds. Holding the worst overloads usually clears many of the others."""
ROWS_PER_BATCH = 500
SMALLEST_FACTOR = 1e-9


class FlowScreen:
    def __init__(self, rule: FlowLimit, matrix: Matrix, wiring: Wiring) -> None:
        self.rule, self.matrix, self.wiring = rule, matrix, wiring
        self.blocks: list[Block] = []
        self._plan = plan = matrix.view.program.plan(rule.name)
        self._frame, self.scenarios = matrix.view.evaluator.rows(plan.domain)
        self.penalty = matrix.penalty(plan, self._frame, self.scenarios)
        self._enforced = np.zeros((3, 0), dtype=np.int64)
        """The scenario, branch and contingency of each row that has been added."""

        frame, rows = self._by("node", wiring.nodes)
        terms = matrix.view.evaluator.evaluate(plan.parts["node"].nodes["injection"], frame)
        self._injection = matrix.finite(Linear.of(terms, matrix.width), rows)
        self._column = np.full(rows.size, -1)
        """The column for the variable part of each scenario's injection at each node, once it is needed."""
        self._reference = self._island_shares(self._grid_of("node", wiring.nodes, "reference"))
        self._limits = [
            self._grid_of("branch", wiring.branches, name) for name in ("limit", "emergency_limit")
        ]
        self._studied = self._grid_of("contingency", wiring.contingencies, "studied")
        if self.scenarios.size:
            matrix.view.exercised.add(rule.name)
        self._balance_islands()

    def add_overloads(self, values: Floats, loading: float = 1.0) -> int:
        """Adds each branch's worst overload in each scenario, or its worst loading above a share."""
        enforced = Index(list(self._enforced), self._enforced.shape[1])
        found, shares = [np.zeros((3, 0), dtype=np.int64)], [np.zeros(0)]
        for each in self._loadings(values, loading):
            keys = np.array([each.scenario, each.branch, each.contingency], dtype=np.int64)
            limit = self._limit(keys)
            keep = np.abs(each.flow) > loading * limit + 10 * NEGLIGIBLE
            if loading == 1:
                keep &= enforced.find(list(keys), len(keep)) < 0
            keys, share = _worst(keys[:, keep], (np.abs(each.flow) / np.maximum(limit, NEGLIGIBLE))[keep])
            found.append(keys)
            shares.append(share)
        keys, _ = _worst(np.hstack(found), np.concatenate(shares))
        keys = keys[:, enforced.find(list(keys), keys.shape[1]) < 0]
        keys = keys[:, np.argsort(keys[0], kind="stable")]
        keys = keys[:, np.arange(keys.shape[1]) - np.searchsorted(keys[0], keys[0]) < ROWS_PER_SCENARIO]
        self._add(keys)
        return int(keys.shape[1])

    def results(self, values: Floats, duals: Floats) -> tuple[dict[str, Value], float]:
        """The limits that were enforced, the shift factors of those that bind, and the penalties paid."""
        keys, nodes = self._enforced, self.wiring.nodes
        injections = self._injections(values)
        flow, factors = [np.zeros(0)], [np.zeros(0)]
        price = -tidy(np.concatenate([np.zeros(0), *(duals[block.span] for block in self.blocks)])) + 0.0
        for start in range(0, keys.shape[1], ROWS_PER_BATCH):
            batch = keys[:, start : start + ROWS_PER_BATCH]
            shift, constant = self._factors(batch)
            flow.append((shift * injections[batch[0]]).sum(axis=1) + constant)
            factors.append(shift[price[start : start + ROWS_PER_BATCH] != 0].ravel())
        flows, limit, rows = tidy(np.concatenate(flow)), self._limit(keys), self._rows(keys)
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
        over = relaxed > 0
        return found, 0.0 if self.penalty is None else float(relaxed[over] @ self.penalty[keys[0, over]])

    def _by(self, part: str, members: Rows) -> tuple[Frame, Rows]:
        """A row for each scenario and member, in that order."""
        count = self.scenarios.size
        scenario, codes = np.repeat(np.arange(count), members.size), np.tile(members.keys[part], count)
        slots = {slot: codes for step in self._plan.parts[part].domain.steps for slot in step.slots}
        rows = Rows({**self.scenarios.take(scenario).keys, part: codes}, len(codes))
        return Frame(self._frame.take(scenario).slots | slots, len(codes)), rows

    def _grid_of(self, part: str, members: Rows, field: str) -> Array:
        frame, rows = self._by(part, members)
        data = self.matrix.view.evaluator.array(self._plan.parts[part].nodes[field], frame)
        self.matrix.refuse(rows, data < 0, f"has a negative {field}")
        return data.reshape(self.scenarios.size, members.size)

    def _island_shares(self, weights: Floats) -> Floats:
        """Weights that sum to 1 in each island. An island without any weighs its nodes alike."""
        weights = np.where(self._island_totals(weights) > 0, weights, 1.0)
        return weights / self._island_totals(weights)

    def _island_totals(self, by_node: Floats) -> Floats:
        island = self.wiring.grid.island
        membership = sparse.csr_array((np.ones(len(island)), (np.arange(len(island)), island)))
        return np.asarray(by_node @ membership, dtype=np.float64)[:, island]

    def _balance_islands(self) -> None:
        """No branch leaves an island, so its net injection is held at zero like a flow on a closed branch.

        The largest island needs no row: it balances when the whole system and all the others do.
        """
        islands = np.arange(1, self.wiring.grid.island.max() + 1) + self.wiring.branches.size
        scenario, branch = (each.ravel() for each in np.meshgrid(np.arange(self.scenarios.size), islands))
        self._add(np.array([scenario, branch, np.full(len(branch), BASE_CASE)], dtype=np.int64))

    def _injections(self, values: Floats) -> Floats:
        return self._injection.at(values).reshape(self._reference.shape)

    def _loadings(self, values: Floats, loading: float) -> Iterator[Loadings]:
        if not self.scenarios.size:
            return
        injections = self._injections(values)
        flows = self.wiring.grid.flows((injections - self._reference * self._island_totals(injections)).T)
        branch, scenario = np.nonzero(np.abs(flows) > loading * self._limits[0].T)
        yield Loadings(branch, np.full(len(branch), BASE_CASE), scenario, flows[branch, scenario])
        yield from self.wiring.outages.screen(
            flows, self._limits[1].T, threshold=loading, active=self._studied.T
        )

    def _limit(self, keys: Ints) -> Floats:
        limit = np.zeros(keys.shape[1])
        real = keys[1] < self.wiring.branches.size
        scenario, branch, contingency = keys[:, real]
        normal, emergency = (limits[scenario, branch] for limits in self._limits)
        limit[real] = np.where(contingency == BASE_CASE, normal, emergency)
        return limit

    def _factors(self, keys: Ints) -> tuple[Floats, Floats]:
        """Shift factors against the distributed reference, and the flow that phase shifters add."""
        scenario, branch, contingency = keys
        real = branch < self.wiring.branches.size
        factors = (self.wiring.grid.island == (branch - self.wiring.branches.size)[:, None]).astype(
            np.float64
        )
        constant = np.zeros(len(branch))
        if real.any():
            plain, constant[real] = self.wiring.outages.factors(branch[real], contingency[real])
            factors[real] = plain - self._island_totals(plain * self._reference[scenario[real]])
        factors[np.abs(factors) < SMALLEST_FACTOR] = 0.0
        return factors, constant

    def _add(self, keys: Ints) -> None:
        problem, count = self.matrix.problem, self.wiring.nodes.size
        for start in range(0, keys.shape[1], ROWS_PER_BATCH):
            batch = keys[:, start : start + ROWS_PER_BATCH]
            self._name_injections(np.unique(batch[0]))
            factors, constant = self._factors(batch)
            constant = constant + (factors * self._injection.constant.reshape(-1, count)[batch[0]]).sum(
                axis=1
            )
            columns = self._column.reshape(-1, count)[batch[0]]
            row, node = np.nonzero((columns >= 0) & (factors != 0))
            terms = sparse.csr_array(
                (factors[row, node], (row, columns[row, node])), (len(constant), problem.width)
            )
            limit, penalty = self._limit(batch), None if self.penalty is None else self.penalty[batch[0]]
            span = problem.add_rows(terms, -limit - constant, limit - constant, penalty)
            self.blocks.append(Block(self.rule, self._rows(batch), span))
        self._enforced = np.hstack([self._enforced, keys])

    def _name_injections(self, scenarios: Ints) -> None:
        """Gives each injection a column, so that a flow row has a term for each node, not for each bid."""
        problem, count = self.matrix.problem, self.wiring.nodes.size
        wanted = (scenarios[:, None] * count + np.arange(count)).ravel()
        wanted = wanted[(self._column[wanted] < 0) & (np.diff(self._injection.matrix.indptr)[wanted] > 0)]
        zeros = np.zeros(len(wanted))
        columns = problem.add_columns(zeros, -np.inf, np.inf)
        self._column[wanted] = np.arange(columns.start, columns.stop)
        own = Linear.variables(columns.start, len(wanted), problem.width).matrix
        problem.add_rows(widened(self._injection.matrix[wanted], problem.width) - own, zeros, zeros)

    def _rows(self, keys: Ints) -> Rows:
        wiring, codec = self.wiring, self.matrix.view.codec
        first_nodes = wiring.nodes.keys["node"][np.unique(wiring.grid.island, return_index=True)[1]]
        islands = [codec.code(f"island of {node}") for node in codec.words(first_nodes, "text")]
        branch = np.append(wiring.branches.keys["branch"], islands)[keys[1]]
        contingency = np.append(wiring.contingencies.keys["contingency"], codec.code("base"))[keys[2]]
        return Rows(
            {**self.scenarios.take(keys[0]).keys, "branch": branch, "contingency": contingency}, len(branch)
        )


def _worst(keys: Ints, share: Floats) -> tuple[Ints, Floats]:
    """The most loaded contingency of each scenario and branch, the worst first."""
    order = np.argsort(-share, kind="stable")
    first = order[distinct(list(keys[:2, order]), len(order))[0]]
    return keys[:, first], share[first]
