"""Finding the branches that contingencies overload, without working out most of the flows."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gridlex.network.arrays import Bools, Floats, Ints, blocks

# The bound and the flows round differently, and the bound must never be the stricter of the two.
_ROUNDING = 1e-12


@dataclass(frozen=True)
class Loadings:
    """Post-contingency flows in MW, signed in the branch's direction. The arrays are of one length."""

    branch: Ints
    contingency: Ints
    scenario: Ints
    flow: Floats


class Screen:
    """One set of intact flows and limits by [branch, scenario], to hold against blocks of contingencies."""

    def __init__(self, flows: Floats, limits: Floats, threshold: float, active: Bools) -> None:
        self._flows = np.ascontiguousarray(flows)
        self._active = active
        # An unrated branch stays unrated at a threshold of zero.
        self._allowed = np.multiply(
            threshold, limits, out=np.full(flows.shape, np.inf), where=np.isfinite(limits)
        )
        self._headroom = (self._allowed * (1 - _ROUNDING) - abs(flows)).min(axis=1, initial=np.inf)

    def overloads(self, contingency: Ints, opened: Ints, factors: Floats) -> Iterator[Loadings]:
        """The overloads of one block, with `opened` and `factors` as in `outage_factors`."""
        active = self._active[contingency]
        displaced = self._flows[opened] * active[:, None, :]
        rows, branches = self._suspects(displaced, factors, active)
        for part in blocks(len(rows), displaced[0].size or active.shape[1]):
            row, branch = rows[part], branches[part]
            flows = np.einsum("po,pos->ps", factors[row, :, branch], displaced[row])
            flows += self._flows[branch]
            pair, scenario = np.nonzero((abs(flows) > self._allowed[branch]) & active[row])
            if len(pair):
                yield Loadings(branch[pair], contingency[row[pair]], scenario, flows[pair, scenario])

    def _suspects(self, displaced: Floats, factors: Floats, active: Bools) -> tuple[Ints, Ints]:
        """The (row, branch) pairs where the most a branch could gain exceeds the least room it has."""
        most_gained = np.einsum("co,cob->cb", abs(displaced).max(axis=2, initial=0), abs(factors))
        suspect = most_gained > self._headroom
        suspect[~active.any(axis=1)] = False
        return np.divmod(np.flatnonzero(suspect), len(self._headroom))
