"""What a flow limit watches: branches, then nomograms, then islands, numbered in that order.

A key is a column of scenario, element and contingency. An island goes by the number of its first node.
"""

from collections.abc import Iterator

import numpy as np
from scipy.sparse import csr_array

from gridlex.language.findings import Finding
from gridlex.language.keys import Index, distinct, join
from gridlex.language.linear import Bools, Floats, Ints
from gridlex.language.values import Rows
from gridlex.language.workspace import Workspace
from gridlex.network.contingencies import BASE_CASE
from gridlex.optimize.scenarios import Scenarios
from gridlex.optimize.wiring import Topology, Wiring, members, place

SMALLEST_FACTOR = 1e-9


class Elements:
    def __init__(self, workspace: Workspace, scenarios: Scenarios, wiring: Wiring) -> None:
        self._workspace, self._scenarios, self._wiring = workspace, scenarios, wiring
        plan, numbers = scenarios.plan, scenarios.numbers
        self._cases = members(workspace, "contingency")
        none = Rows({"nomogram": np.zeros(0, dtype=np.int64)}, 0)
        self._nomograms = nomograms = members(workspace, "nomogram") if "nomogram" in plan.parts else none
        self._of_flows = wiring.weights(plan, "nomogram_branches", nomograms, wiring.branches)
        self._of_nodes = wiring.weights(plan, "nomogram_nodes", nomograms, wiring.nodes)
        self._first_island = wiring.branches.size + nomograms.size
        normal = numbers("branch", wiring.branches, "limit")
        self._reverse, self._forward = (
            np.hstack([normal, numbers("nomogram", nomograms, field)])
            for field in ("nomogram_reverse_limit", "nomogram_limit")
        )
        self._emergency = numbers("branch", wiring.branches, "emergency_limit")
        self._studied = numbers("contingency", self._cases, "studied").astype(bool)
        self._pickup = numbers("node", wiring.nodes, "pickup")
        self._groups = [(rows, each, wiring.trips(each, plan)) for rows, each in scenarios.groups]

    def islands(self) -> Ints:
        """No branch leaves an island, so its net injection is held at zero like a flow on an open branch.

        The largest island needs no row: it balances when the whole system and all the others do.
        """
        found = [np.zeros((3, 0), dtype=np.int64)]
        for rows, topology, _ in self._groups:
            if topology.grid.island.any():
                islands = np.unique(topology.grid.island, return_index=True)[1][1:] + self._first_island
                found.append(_base_keys(*(each.ravel() for each in np.meshgrid(rows, islands))))
        return np.hstack(found)

    def loaded(self, injections: Floats, loading: float) -> Iterator[tuple[Ints, Floats]]:
        """In blocks, the keys and flows of all that is loaded beyond a share of its limit."""
        for rows, topology, trips in self._groups:
            closed, own = topology.closed, injections[rows]
            balanced, flows = self._power_flow(rows, topology, own)
            if self._nomograms.size:
                flows = np.hstack([flows, (self._of_flows @ flows.T + self._of_nodes @ own.T).T])
            row, element = np.nonzero(
                (flows > loading * self._forward[rows]) | (-flows > loading * self._reverse[rows])
            )
            if len(row):
                yield _base_keys(rows[row], element), flows[row, element]
            limits = self._emergency[rows][:, closed]
            for each in trips.screen(balanced, self._pickup[rows], limits, self._studied[rows], loading):
                yield np.array([rows[each.scenario], closed[each.branch], each.contingency]), each.flow

    def branch_flows(self, injections: Floats) -> Floats:
        """By [scenario, branch], before any contingency."""
        flows = np.zeros((self._scenarios.count, self._wiring.branches.size))
        for rows, topology, _ in self._groups:
            flows[rows] = self._power_flow(rows, topology, injections[rows])[1]
        return flows

    def _among(self, scenario: Ints, rows: Ints) -> Bools:
        is_one = np.zeros(self._scenarios.count, dtype=bool)
        is_one[rows] = True
        return is_one[scenario]

    def _power_flow(self, rows: Ints, topology: Topology, own: Floats) -> tuple[Floats, Floats]:
        """The injections once the reference has balanced them, and the flows that they cause."""
        balanced = own - self._scenarios.reference[rows] * topology.grid.island_totals(own)
        flows = np.zeros((len(rows), self._wiring.branches.size))
        flows[:, topology.closed] = topology.grid.flows(balanced.T).T
        return balanced, flows

    def limits(self, keys: Ints) -> Floats:
        """How far each flow may go backward, and forward."""
        scenario, element, contingency = keys
        limits, after = np.zeros((2, len(element))), contingency != BASE_CASE
        whole = ~after & (element < self._first_island)
        limits[:, whole] = [each[scenario[whole], element[whole]] for each in (self._reverse, self._forward)]
        limits[:, after] = self._emergency[scenario[after], element[after]]
        return limits

    def limit_toward(self, keys: Ints, flow: Floats) -> Floats:
        reverse, forward = self.limits(keys)
        limit: Floats = np.where(flow < 0, reverse, forward)
        return limit

    def factors(self, keys: Ints) -> tuple[Floats, Floats]:
        """Shift factors against the distributed reference, and the flow that phase shifters add."""
        scenario, element, contingency = keys
        factors, constant = np.zeros((len(element), self._wiring.nodes.size)), np.zeros(len(element))
        kind = np.searchsorted([self._wiring.branches.size, self._first_island], element, side="right")
        for rows, topology, trips in self._groups:
            grid, here = topology.grid, self._among(scenario, rows)
            branches, nomograms, islands = (np.flatnonzero(here & (kind == each)) for each in range(3))
            if len(branches):
                factors[branches], constant[branches] = trips.factors(
                    np.searchsorted(topology.closed, element[branches]),
                    contingency[branches],
                    self._pickup[scenario[branches]],
                )
            listed = element[nomograms] - self._wiring.branches.size
            if len(nomograms):
                weights = self._of_flows[listed][:, topology.closed]
                factors[nomograms], constant[nomograms] = (
                    grid.shift_factors(weights),
                    weights @ grid.shifter_flows,
                )
            factors[here] -= grid.island_totals(factors[here] * self._scenarios.reference[scenario[here]])
            if len(nomograms):
                factors[nomograms] += self._of_nodes[listed].toarray()
            factors[islands] = grid.island == grid.island[element[islands] - self._first_island, None]
        factors[np.abs(factors) < SMALLEST_FACTOR] = 0.0
        return factors, constant

    def follows_flows(self, keys: Ints) -> Bools:
        """Which are a branch's flow with no injection lost, and so a sum of a few intact flows."""
        scenario, element, contingency = keys
        follows: Bools = element < self._wiring.branches.size
        for rows, _, trips in self._groups:
            follows &= ~(self._among(scenario, rows) & trips.loses(contingency))
        return follows

    def flow_weights(self, keys: Ints) -> Iterator[tuple[int, Ints, Topology, csr_array]]:
        """For each scenario, its places among such keys, its topology, and those sums of closed branches."""
        for rows, topology, trips in self._groups:
            here = np.flatnonzero(self._among(keys[0], rows))
            scenario, element, contingency = keys[:, here]
            weights = trips.weights(np.searchsorted(topology.closed, element), contingency)
            for each in np.unique(scenario).tolist():
                own = np.flatnonzero(scenario == each)
                yield each, here[own], topology, weights[own]

    def weighted_flows(self, keys: Ints, injections: Floats) -> Floats:
        """The flows of such keys, without their shift factors."""
        intact, flows = self.branch_flows(injections), np.zeros(keys.shape[1])
        for scenario, places, topology, weights in self.flow_weights(keys):
            flows[places] = weights @ intact[scenario, topology.closed]
        return flows

    def rows(self, keys: Ints) -> Rows:
        wiring, codec, element = self._wiring, self._workspace.codec, keys[1]
        is_island, branch = element >= self._first_island, np.zeros(len(element), dtype=np.int64)
        named = np.append(wiring.branches.keys["branch"], self._nomograms.keys["nomogram"])
        first_nodes = codec.words(wiring.nodes.keys["node"][element[is_island] - self._first_island], "text")
        branch[~is_island] = named[element[~is_island]]
        branch[is_island] = [codec.code(f"island of {node}") for node in first_nodes]
        contingency = np.append(self._cases.keys["contingency"], codec.code("base"))[keys[2]]
        scenario = self._scenarios.rows.take(keys[0]).keys
        return Rows({**scenario, "branch": branch, "contingency": contingency}, len(branch))

    def keys_like(self, limits: Rows) -> Ints:
        """The keys of those limits that are watched here, in each scenario that agrees with them."""
        own = self._scenarios.rows
        shared = [name for name in own.keys if name in limits.keys]
        listed, scenario = join(
            [limits.keys[name] for name in shared], limits.size, [own.keys[name] for name in shared], own.size
        )
        named = np.append(self._wiring.branches.keys["branch"], self._nomograms.keys["nomogram"])
        element = Index([named], len(named)).find([limits.keys["branch"][listed]], len(listed))
        contingency = place(self._cases, limits.keys["contingency"][listed])
        keys = np.array([scenario, element, np.where(contingency < 0, BASE_CASE, contingency)])
        keys = keys[:, distinct(list(keys), len(listed))[0]]
        scenario, element, contingency = keys
        watched, after = element >= self._wiring.branches.size, contingency != BASE_CASE
        for rows, topology, trips in self._groups:
            watched |= self._among(scenario, rows) & np.isin(element, topology.closed)
            here = after & self._among(scenario, rows)
            watched[here] &= (
                self._studied[scenario[here], contingency[here]] & ~trips.splits[contingency[here]]
            )
        return keys[:, watched][:, np.isfinite(self.limits(keys[:, watched])).any(axis=0)]

    def unstudied(self) -> Iterator[Finding]:
        """The contingencies that were to be studied, but would split the network."""
        skipped = np.zeros(self._studied.shape, dtype=bool)
        for rows, _, trips in self._groups:
            skipped[rows] = self._studied[rows] & trips.splits
        cases = np.flatnonzero(skipped.any(axis=0))
        for case, keys in zip(cases, self._workspace.inputs.labels(self._cases.take(cases)), strict=True):
            when = self._scenarios.named(skipped[:, case])
            message = f"The {keys.replace('=', ' ', 1)} would split the network{when}, so it is not studied."
            yield Finding(self._scenarios.plan.rule, "warning", message, keys)


def _base_keys(scenario: Ints, element: Ints) -> Ints:
    return np.array([scenario, element, np.full(len(element), BASE_CASE)], dtype=np.int64)
