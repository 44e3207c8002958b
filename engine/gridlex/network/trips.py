"""Contingencies that lose the injection at some nodes, which the rest of each island then picks up."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.sparse import csr_array

from gridlex.network.arrays import Bools, Floats, Ints
from gridlex.network.contingencies import Contingencies
from gridlex.network.grid import Grid
from gridlex.network.screening import Loadings


class Trips:
    """Contingencies that open branches, lose injections, or both.

    `lost` is the share of the injection that goes, by [contingency, node]. Pickup is a weight for each node.
    A node picks up only with the share that it has left, and where no weight is left all nodes count alike.
    """

    def __init__(
        self, grid: Grid, opened: Sequence[Sequence[int]], lost: csr_array, sharing: int = 1
    ) -> None:
        self._grid, self._lost = grid, lost
        self._loses: Bools = np.diff(lost.indptr) > 0
        opened = [self._keeping_stubs(each, branches) for each, branches in enumerate(opened)]
        self._outages = Contingencies(grid, opened, sharing)
        self.splits = self._outages.splits

    def screen(
        self, injections: Floats, pickup: Floats, limits: Floats, active: Bools, threshold: float = 1.0
    ) -> Iterator[Loadings]:
        """Like `Contingencies.screen`, from balanced injections. All arrays have a row for each scenario."""
        flows = self._grid.flows(injections.T)
        yield from self._outages.screen(
            flows, limits.T, threshold=threshold, active=(active & ~self._loses).T
        )
        allowed = np.multiply(threshold, limits, out=np.full(limits.shape, np.inf), where=np.isfinite(limits))
        for each in np.flatnonzero(self._loses & ~self.splits & active.any(axis=0)).tolist():
            share = self._share(each)
            gone = share * injections
            moved = self._takers(share, pickup) * self._grid.island_totals(gone) - gone
            after = self._outages.flows_after(each, flows + self._grid.injection_flows(moved.T)).T
            scenario, branch = np.nonzero((abs(after) > allowed) & active[:, [each]])
            if len(branch):
                yield Loadings(branch, np.full(len(branch), each), scenario, after[scenario, branch])

    def factors(self, branch: Ints, contingency: Ints, pickup: Floats) -> tuple[Floats, Floats]:
        """Like `Contingencies.factors`, with `pickup` by [pair, node]. Lost MW act where made up."""
        factors, constant = self._outages.factors(branch, contingency)
        pairs = np.flatnonzero(self.loses(contingency))
        if len(pairs):
            share = self._lost[contingency[pairs]].toarray()
            of_takers = self._grid.island_totals(factors[pairs] * self._takers(share, pickup[pairs]))
            factors[pairs] += share * (of_takers - factors[pairs])
        return factors, constant

    def loses(self, contingency: Ints) -> Bools:
        """Whether each contingency loses any injection. The base case does not."""
        return np.append(self._loses, False)[contingency]

    def weights(self, branch: Ints, contingency: Ints) -> csr_array:
        """Like `Contingencies.weights`, for contingencies that lose no injection."""
        return self._outages.weights(branch, contingency)

    def _share(self, contingency: int) -> Floats:
        """One row of `lost`."""
        share, own = (
            np.zeros((1, self._grid.node_count)),
            slice(*self._lost.indptr[contingency : contingency + 2]),
        )
        share[0, self._lost.indices[own]] = self._lost.data[own]
        return share

    def _takers(self, share: Floats, pickup: Floats) -> Floats:
        weights = pickup * (1 - share)
        return self._grid.island_shares(np.where(self._grid.island_totals(weights) > 0, weights, 1 - share))

    def _keeping_stubs(self, contingency: int, opened: Sequence[int]) -> list[int]:
        """A lost node that would be cut off keeps one branch, which carries nothing and splits no island."""
        left = set(opened)
        if left and self._loses[contingency]:
            for node in np.flatnonzero(self._share(contingency)[0] == 1):
                own = np.flatnonzero((self._grid.from_node == node) != (self._grid.to_node == node)).tolist()
                if left.issuperset(own):
                    left.difference_update(own[:1])
        return sorted(left)
