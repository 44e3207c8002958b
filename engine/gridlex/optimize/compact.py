"""A problem made as small as it can be for a search, and the way back to its own columns."""

from dataclasses import dataclass, replace

import numpy as np

from gridlex.language.linear import Bools, Floats, Ints
from gridlex.optimize.folding import folded, sums
from gridlex.optimize.problem import Problem

ROUNDING = 1e-9
ROUNDS = 3
"""A unit that must run fixes its stops, then its starts, and then what depends on those."""
FOLDED_SHARE = 0.7
"""Identical units are taken as one if that leaves no more than this share of the columns."""


@dataclass(frozen=True)
class Compact:
    """Its least cost is no higher than the original's, and the same unless it is folded."""

    problem: Problem
    implied: Bools
    """Its columns that are whole wherever the integer ones are."""
    sets: Ints
    """The column here that each of the original's is part of, or -1 for one that is fixed."""
    fixed: Floats

    @staticmethod
    def same(problem: Problem, implied: Bools) -> "Compact":
        return Compact(replace(problem), implied, np.arange(problem.width), problem.lower)

    @staticmethod
    def of(problem: Problem, implied: Bools, may_fold: bool) -> "Compact":
        problem, sets, fixed, _ = _shrunk(problem)
        implied, kept = implied[sets >= 0], sets >= 0
        fold = folded(replace(problem, integer=problem.integer | implied)) if may_fold else None
        if fold and fold.problem.width <= FOLDED_SHARE * problem.width:
            sets[kept], integer = fold.sets, sums(fold.sets, problem.integer.astype(float)) > 0
            problem, implied = replace(fold.problem, integer=integer), fold.problem.integer & ~integer
        return Compact(problem, implied, sets, fixed)

    def narrowed(self, held: Bools, values: Floats) -> tuple["Compact", Ints]:
        """With some of its columns fixed, so that it bounds nothing. With it come the rows that are left."""
        problem, sets, fixed, rows = _shrunk(self.problem.fixing(held, values))
        return Compact(
            problem, self.implied[sets >= 0], np.append(sets, -1)[self.sets], self.shares(fixed)
        ), rows

    @property
    def is_folded(self) -> bool:
        return bool(self.problem.width < np.count_nonzero(self.sets >= 0))

    @property
    def for_search(self) -> Problem:
        return replace(self.problem, integer=self.problem.integer | self.implied)

    def added_up(self, values: Floats) -> Floats:
        """A solution of the original, in these columns."""
        free = self.sets >= 0
        return sums(self.sets[free], values[: len(free)][free])

    def shares(self, totals: Floats) -> Floats:
        """A solution in the original's columns, with each sum shared equally."""
        free, values = self.sets >= 0, self.fixed.copy()
        values[free] = (totals / np.bincount(self.sets[free], minlength=len(totals)))[self.sets[free]]
        return values

    def labels(self, of_original: Ints) -> Ints:
        """For each column, the label of one of those that it stands for."""
        free, labels = self.sets >= 0, np.zeros(self.problem.width, dtype=np.int64)
        labels[self.sets[free]] = of_original[free]
        return labels


def _shrunk(problem: Problem) -> tuple[Problem, Ints, Floats, Ints]:
    """With each column's place in it or -1, the values of those that are gone, and the rows that are left."""
    columns, rows, fixed = np.arange(problem.width), np.arange(problem.height), problem.lower.copy()
    for _ in range(ROUNDS):
        tight = _tightened(problem)
        fixed[columns] = tight.lower
        problem, free, binding = tight.reduced()
        columns, rows = columns[free], rows[binding]
    places = np.full(len(fixed), -1)
    places[columns] = np.arange(len(columns))
    return problem, places, fixed, rows


def _tightened(problem: Problem) -> Problem:
    """With the bounds that follow from a row that has one free column, or no room at all."""
    matrix, lower, upper = problem.matrix, problem.lower.copy(), problem.upper.copy()
    row = np.repeat(np.arange(problem.height), np.diff(matrix.indptr))
    is_free = (lower != upper)[matrix.indices] & (matrix.data != 0)
    shift = matrix @ np.where(lower == upper, lower, 0.0)
    alone = is_free & (np.bincount(row[is_free], minlength=problem.height) == 1)[row]
    column, coefficient = matrix.indices[alone], matrix.data[alone]
    ends = np.array(
        [(side - shift)[row[alone]] / coefficient for side in (problem.row_lower, problem.row_upper)]
    )
    np.maximum.at(lower, column, ends.min(axis=0))
    np.minimum.at(upper, column, ends.max(axis=0))
    least = matrix.maximum(0) @ problem.lower + matrix.minimum(0) @ problem.upper
    forced = is_free & (least >= problem.row_upper - ROUNDING)[row]
    down, up = matrix.indices[forced & (matrix.data > 0)], matrix.indices[forced & (matrix.data < 0)]
    upper[down], lower[up] = np.minimum(upper, problem.lower)[down], np.maximum(lower, problem.upper)[up]
    lower = np.where(problem.integer, np.ceil(lower - 1e-6), lower)
    upper = np.where(problem.integer, np.floor(upper + 1e-6), upper)
    # Bounds that cross are left to the solver, which knows its own tolerance.
    crossed = lower > upper
    return replace(
        problem, lower=np.where(crossed, problem.lower, lower), upper=np.where(crossed, problem.upper, upper)
    )
