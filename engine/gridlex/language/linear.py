"""A column of linear expressions in a model's variables, which adds and scales like a column of numbers."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from scipy import sparse

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Array = NDArray[Any]


NO_INTS: Ints = np.zeros(0, dtype=np.int64)
NO_NUMBERS: Floats = np.zeros(0)


@dataclass(frozen=True, eq=False)
class Linear:
    """Its terms come in any order, and one variable may have several in a row.

    They are plain arrays because making a sparse matrix costs more than most of the sums that a rule does.
    """

    row: Ints
    column: Ints
    coefficient: Floats
    constant: Floats
    width: int

    # Makes numpy hand `array + linear` to the methods below.
    __array_ufunc__ = None

    @staticmethod
    def of(data: "Data", width: int) -> "Linear":
        if isinstance(data, Linear):
            return data
        return Linear(NO_INTS, NO_INTS, NO_NUMBERS, data.astype(np.float64), width)

    @staticmethod
    def variables(first: int, count: int, width: int) -> "Linear":
        rows = np.arange(count)
        return Linear(rows, rows + first, np.ones(count), np.zeros(count), width)

    @staticmethod
    def of_matrix(matrix: "sparse.csr_array") -> "Linear":
        height, width = matrix.shape
        rows = np.arange(height).repeat(np.diff(matrix.indptr))
        return Linear(rows, matrix.indices.astype(np.int64), matrix.data, np.zeros(height), width)

    @cached_property
    def collected(self) -> "Linear":
        """The same, in order of row and column, with one term for each and none that is zero."""
        row, column, coefficient = self.row, self.column, self.coefficient
        cells = row * self.width + column
        if np.count_nonzero(cells[1:] <= cells[:-1]):
            order = cells.argsort(kind="stable")
            cells, coefficient = cells[order], coefficient[order]
            if np.count_nonzero(is_first := cells[1:] != cells[:-1]) < len(is_first):
                first = np.concatenate([[True], is_first]).nonzero()[0]
                with np.errstate(invalid="ignore", over="ignore"):
                    order, coefficient = order[first], np.add.reduceat(coefficient, first)
            row, column = row[order], column[order]
        if len(kept := coefficient.nonzero()[0]) < len(row):
            row, column, coefficient = row[kept], column[kept], coefficient[kept]
        return Linear(row, column, coefficient, self.constant, self.width)

    @cached_property
    def counts(self) -> Ints:
        """How many variables each row has."""
        return np.bincount(self.collected.row, minlength=len(self))

    @cached_property
    def _has_one_each(self) -> bool:
        return len(self.collected.row) == len(self) and bool(self.counts.all())

    def __len__(self) -> int:
        return len(self.constant)

    def __getitem__(self, rows: Ints) -> "Linear":
        terms = self.collected
        if self._has_one_each:
            parts = terms.column[rows], terms.coefficient[rows], self.constant[rows]
            return Linear(np.arange(len(rows)), *parts, self.width)
        counts = self.counts[rows]
        row = np.arange(len(rows)).repeat(counts)
        taken = np.arange(len(row)) + (self.counts.cumsum()[rows] - counts.cumsum())[row]
        return Linear(row, terms.column[taken], terms.coefficient[taken], self.constant[rows], self.width)

    def __add__(self, other: "Data") -> "Linear":
        if not isinstance(other, Linear):
            return Linear(self.row, self.column, self.coefficient, self.constant + other, self.width)
        return self.joined(other, self.constant + other.constant)

    __radd__ = __add__

    def __neg__(self) -> "Linear":
        return Linear(self.row, self.column, -self.coefficient, -self.constant, self.width)

    def __sub__(self, other: "Data") -> "Linear":
        if isinstance(other, Linear):
            return self + -other
        return Linear(self.row, self.column, self.coefficient, self.constant - other, self.width)

    def __rsub__(self, other: Array) -> "Linear":
        return Linear(self.row, self.column, -self.coefficient, other - self.constant, self.width)

    def scaled(self, factors: Array) -> "Linear":
        # Terms that cancel must do so before they become unlimited.
        terms = self if np.count_nonzero(np.isfinite(factors)) == len(factors) else self.collected
        coefficient = multiply(terms.coefficient, factors[terms.row])
        return Linear(terms.row, terms.column, coefficient, multiply(self.constant, factors), self.width)

    def moved(self, place: Ints, constant: Floats) -> "Linear":
        """Each row's terms in the row that `place` gives it, with new constants."""
        return Linear(place[self.row], self.column, self.coefficient, constant, self.width)

    def joined(self, other: "Linear", constant: Floats) -> "Linear":
        """The terms of both, with new constants."""
        return Linear(
            np.concatenate([self.row, other.row]),
            np.concatenate([self.column, other.column]),
            np.concatenate([self.coefficient, other.coefficient]),
            constant,
            max(self.width, other.width),
        )

    def column_totals(self) -> Floats:
        return _totals(self.column, self.coefficient, self.width)

    def at(self, solution: Floats) -> Floats:
        return _totals(self.row, self.coefficient * solution[self.column], len(self)) + self.constant


Data = Array | Linear


@np.errstate(invalid="ignore", over="ignore")
def multiply(left: Array, right: Array) -> Floats:
    """A product in which zero times unlimited is zero: no time at an unlimited rate gets nowhere."""
    product: Floats = np.multiply(left, right, dtype=np.float64)
    if np.count_nonzero(undefined := np.isnan(product)):
        product[undefined] = 0.0
    return product


def stacked(parts: Sequence[Linear]) -> Linear:
    """The rows of one part after those of another."""
    if len(parts) == 1:
        return parts[0]
    heights = np.array([len(part.constant) for part in parts])
    starts = (heights.cumsum() - heights).repeat([len(part.row) for part in parts])
    return Linear(
        np.concatenate([part.row for part in parts]) + starts,
        np.concatenate([part.column for part in parts]),
        np.concatenate([part.coefficient for part in parts]),
        np.concatenate([part.constant for part in parts]),
        max(part.width for part in parts),
    )


def sum_groups(data: Data, group: Ints, count: int) -> Data:
    """Adds up the rows of each group. A group with no row sums to zero."""
    if isinstance(data, Linear):
        return data.moved(group, _totals(group, data.constant, count))
    return _totals(group, data, count)


def merge(mask: Bools, chosen: Data, other: Data) -> Data:
    """Interleaves the values for the rows where the mask is true with the values for the rest."""
    if not isinstance(chosen, Linear) and not isinstance(other, Linear):
        merged = np.empty(len(mask), dtype=np.promote_types(chosen.dtype, other.dtype))
        merged[mask], merged[~mask] = chosen, other
        return merged
    constant, moved = np.empty(len(mask)), []
    for part, rows in ((chosen, mask.nonzero()[0]), (other, (~mask).nonzero()[0])):
        if isinstance(part, Linear):
            moved.append(part.moved(rows, constant))
        constant[rows] = part.constant if isinstance(part, Linear) else part
    return moved[0] if len(moved) == 1 else moved[0].joined(moved[1], constant)


def _totals(group: Ints, amounts: Array, count: int) -> Floats:
    return np.bincount(group, weights=amounts, minlength=count).astype(np.float64, copy=False)
