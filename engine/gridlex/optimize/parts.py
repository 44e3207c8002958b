"""Solves a large linear program in the parts that share no free column, such as hours that no ramp joins.

The time of a simplex solve grows with the square of its size, and a part that has not changed takes none.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from gridlex.language.linear import Bools, Floats, Ints
from gridlex.optimize.problem import Outcome, Problem

AT_LOWER, BASIC = 0, 1
"""As HiGHS numbers them."""


@dataclass(frozen=True)
class Basis:
    """The status of each column and row."""

    columns: NDArray[np.int8]
    rows: NDArray[np.int8]

    def grown(self, problem: Problem) -> "Basis":
        """New defined columns are basic in place of their equations, which saves a pivot for each."""
        columns = np.pad(self.columns, (0, problem.width - len(self.columns)), constant_values=AT_LOWER)
        rows = np.pad(self.rows, (0, problem.height - len(self.rows)), constant_values=BASIC)
        for defined, equations in problem.definitions:
            if defined.start >= len(self.columns):
                columns[defined], rows[equations] = BASIC, AT_LOWER
        return Basis(columns, rows)

    def without(self, problem: Problem, penalties: Bools, duals: Floats) -> "Basis":
        """Where a basic penalty shares its row with one column that can move, that one takes its place.

        Each saves a pivot, and a large market has such a row for every load's self-schedule.
        """
        is_basic, cells = self.columns == BASIC, problem.matrix.tocoo()
        leaving = (penalties & is_basic)[cells.col]
        other = ((problem.lower < problem.upper) | is_basic)[cells.col] & ~leaving
        penalty = np.full(problem.height, -1)
        penalty[cells.row[leaving]] = cells.col[leaving]
        is_pair = (penalty >= 0) & (np.bincount(cells.row[other], minlength=problem.height) == 1)
        taking = other & is_pair[cells.row] & ~is_basic[cells.col]
        # A dual that changed its sign would cost far more pivots than all of this saves.
        before = duals[cells.row[taking]]
        after = before + problem.reduced_costs(duals)[cells.col[taking]] / cells.data[taking]
        taking[taking] = before * after > 0
        entering, first = np.unique(cells.col[taking], return_index=True)
        columns = self.columns.copy()
        columns[entering], columns[penalty[cells.row[taking][first]]] = BASIC, AT_LOWER
        return Basis(columns, self.rows)


@dataclass
class Parts:
    """For one problem that may grow, and whose bounds may change, between solves."""

    solve_part: Callable[[Problem, Basis | None], Outcome]
    basis: Basis | None = None
    _solved: dict[bytes, Outcome] = field(default_factory=dict)

    def solve(self, problem: Problem) -> Outcome:
        basis = (self.basis or Basis(np.zeros(0, np.int8), np.zeros(0, np.int8))).grown(problem)
        values, duals, solved = problem.lower.copy(), np.zeros(problem.height), {}
        for rows, columns, part in _split(problem, basis):
            key = b"".join(
                each.tobytes()
                for each in (rows, columns, part.lower, part.upper, part.row_lower, part.row_upper)
            )
            solved[key] = outcome = self._solved.get(key) or self.solve_part(
                part, self.basis and Basis(basis.columns[columns], basis.rows[rows])
            )
            if outcome.values is None:
                return outcome
            assert isinstance(outcome.basis, Basis)
            values[columns], duals[rows] = outcome.values, outcome.duals
            basis.columns[columns], basis.rows[rows] = outcome.basis.columns, outcome.basis.rows
        self.basis, self._solved = basis, solved
        cost = problem.offset + float(problem.cost @ values)
        return Outcome("solved", values, cost, cost, duals, basis)


def _split(problem: Problem, basis: Basis) -> Iterator[tuple[Ints, Ints, Problem]]:
    """Each part's rows and columns, and the part. All that no definition reaches goes with the first."""
    # A fixed column stays while it is basic, or the part's basis would be short of it.
    stays = (problem.lower != problem.upper) | (basis.columns == BASIC)
    free, shift = np.flatnonzero(stays), problem.matrix @ np.where(stays, 0, problem.lower)
    matrix = problem.matrix[:, free]
    graph = sparse.block_array([[None, matrix], [sparse.csr_array((len(free), problem.height)), None]])
    _, label = connected_components(graph, directed=False)
    labels = np.unique(label[[equations.start for _, equations in problem.definitions]])
    label[~np.isin(label, labels)] = labels[0]
    for each in labels:
        rows, places = (np.flatnonzero(side == each) for side in np.split(label, [problem.height]))
        columns = free[places]
        part = Problem(
            problem.cost[columns],
            problem.lower[columns],
            problem.upper[columns],
            problem.integer[columns],
            problem.row_lower[rows] - shift[rows],
            problem.row_upper[rows] - shift[rows],
            blocks=[matrix[rows][:, places]],
        )
        yield rows, columns, part
