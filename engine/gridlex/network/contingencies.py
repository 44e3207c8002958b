"""A grid's list of contingencies: screening them, and the shift factors that hold after each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_array

from gridlex.network.arrays import Bools, Floats, Ints, blocks
from gridlex.network.grid import Grid
from gridlex.network.outage_factors import outage_factors
from gridlex.network.screening import Loadings, Screen
from gridlex.network.topology import splitting

BASE_CASE = -1

# Outage factors beyond this are worked out again at each use, so a huge grid costs time and not memory.
KEPT_BYTES = 400 * 2**20


@dataclass(frozen=True)
class _Block:
    """Contingencies that open equally many branches, in rising order, with their factors if kept."""

    contingency: Ints
    opened: Ints
    factors: Floats | None


class Contingencies:
    """Sets of branches that open together.

    `splits` marks those that would split an island or leave a singular network. They are never screened.
    """

    def __init__(self, grid: Grid, outages: Sequence[Sequence[int]], sharing: int = 1) -> None:
        """`sharing` is how many such lists are in memory together."""
        opened = [sorted(set(branches)) for branches in outages]
        if any(not 0 <= branch < grid.branch_count for branches in opened for branch in branches):
            raise ValueError(f"contingencies must open branches 0 to {grid.branch_count - 1}")
        self._grid, self._opened = grid, opened
        self.splits: Bools = splitting(grid.node_count, grid.from_node, grid.to_node, opened)
        self._blocks: list[_Block] = []
        self._block_of = np.full(len(opened), -1)
        room = KEPT_BYTES // sharing
        for contingency, branches in _of_equal_size(opened, ~self.splits, grid.branch_count):
            factors, self.splits[contingency] = outage_factors(grid, branches)
            room -= factors.nbytes
            self._block_of[contingency] = len(self._blocks)
            self._blocks.append(_Block(contingency, branches, factors if room >= 0 else None))

    def screen(
        self, flows: Floats, limits: Floats, *, threshold: float = 1.0, active: Bools | None = None
    ) -> Iterator[Loadings]:
        """Every (branch, contingency, scenario) whose post-contingency |flow| > threshold * limit.

        `flows` are the intact grid's and `limits` may be infinite; both are by [branch, scenario].
        `active`, by [contingency, scenario], says where each contingency applies. No block is empty,
        and all the scenarios of one branch and contingency come in the same block.
        """
        if flows.ndim != 2 or len(flows) != self._grid.branch_count:
            raise ValueError(f"flows must be {self._grid.branch_count} branches by scenarios: {flows.shape}")
        screened = np.repeat(~self.splits[:, None], flows.shape[1], axis=1)
        if active is not None:
            screened &= active
        screen = Screen(flows, limits, threshold, screened)
        for block in self._blocks:
            if screened[block.contingency].any():
                yield from screen.overloads(block.contingency, block.opened, self._outage_factors(block))

    def flows_after(self, contingency: int, flows: Floats) -> Floats:
        """The flows by [branch, scenario] after one contingency, from those of the intact grid."""
        if not (opened := self._opened[contingency]):
            return flows
        factors: Floats = outage_factors(self._grid, np.array([opened]))[0][0]
        return flows + factors.T @ flows[opened]

    def factors(self, branch: ArrayLike, contingency: ArrayLike) -> tuple[Floats, Floats]:
        """Shift factors by [pair, node] and a constant by pair: flow = factors @ injections + constant.

        The slack nodes are those of `Grid.flows`. Contingency -1 is the base case.
        """
        branch, contingency = np.asarray(branch, dtype=np.int64), np.asarray(contingency, dtype=np.int64)
        if branch.shape != contingency.shape or (contingency < BASE_CASE).any():
            raise ValueError("each branch needs one contingency, or -1 for the base case")
        if self.splits[contingency[contingency != BASE_CASE]].any():
            raise ValueError("a contingency that splits an island has no shift factors")
        weights = self.weights(branch, contingency)
        return self._grid.shift_factors(weights), weights @ self._grid.shifter_flows

    def weights(self, branch: Ints, contingency: Ints) -> csr_array:
        """By [pair, branch], each pair's post-contingency flow as a weighted sum of intact flows."""
        pairs = np.arange(len(branch))
        rows, columns, weights = [pairs], [branch], [np.ones(len(branch))]
        after_outage = pairs[contingency != BASE_CASE]
        block_of = self._block_of[contingency[after_outage]]
        for number in np.unique(block_of):
            block, pair = self._blocks[number], after_outage[block_of == number]
            row = np.searchsorted(block.contingency, contingency[pair])
            rows.append(np.repeat(pair, block.opened.shape[1]))
            columns.append(block.opened[row].ravel())
            weights.append(self._outage_factors(block)[row, :, branch[pair]].ravel())
        cells = np.concatenate(rows), np.concatenate(columns)
        return csr_array((np.concatenate(weights), cells), shape=(len(branch), self._grid.branch_count))

    def _outage_factors(self, block: _Block) -> Floats:
        return outage_factors(self._grid, block.opened)[0] if block.factors is None else block.factors


def _of_equal_size(opened: list[list[int]], wanted: Bools, branch_count: int) -> Iterator[tuple[Ints, Ints]]:
    """The wanted contingencies and their branches, in blocks that each make a rectangular array."""
    sizes = np.array([len(branches) for branches in opened], dtype=np.int64)
    for size in np.unique(sizes[wanted]).tolist():
        members = np.flatnonzero(wanted & (sizes == size))
        for part in blocks(len(members), max(1, size) * branch_count):
            yield members[part], np.array([opened[member] for member in members[part]], dtype=np.int64)
