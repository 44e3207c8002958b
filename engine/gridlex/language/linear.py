"""A column of linear expressions in a model's variables, which adds and scales like a column of numbers."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Array = NDArray[Any]


@dataclass(frozen=True)
class Linear:
    matrix: sparse.csr_array
    constant: Floats

    # Makes numpy hand `array + linear` to the methods below.
    __array_ufunc__ = None

    @staticmethod
    def of(data: "Data", width: int) -> "Linear":
        if isinstance(data, Linear):
            return data
        return Linear(sparse.csr_array((len(data), width)), data.astype(np.float64))

    @staticmethod
    def variables(first: int, count: int, width: int) -> "Linear":
        entries = (np.ones(count), np.arange(first, first + count), np.arange(count + 1))
        return Linear(sparse.csr_array(entries, shape=(count, width)), np.zeros(count))

    def __len__(self) -> int:
        return len(self.constant)

    def __getitem__(self, rows: Ints) -> "Linear":
        return Linear(self.matrix[rows], self.constant[rows])

    def __add__(self, other: "Data") -> "Linear":
        if isinstance(other, Linear):
            return Linear(self.matrix + other.matrix, self.constant + other.constant)
        return Linear(self.matrix, self.constant + other)

    __radd__ = __add__

    def __neg__(self) -> "Linear":
        return Linear(-self.matrix, -self.constant)

    def __sub__(self, other: "Data") -> "Linear":
        return self + -other

    def __rsub__(self, other: Array) -> "Linear":
        return -self + other

    def scaled(self, factors: Array) -> "Linear":
        matrix = self.matrix.copy()
        matrix.data = multiply(matrix.data, np.repeat(factors, np.diff(matrix.indptr)))
        return Linear(matrix, multiply(self.constant, factors))

    def at(self, solution: Floats) -> Floats:
        values: Floats = self.matrix @ solution[: self.matrix.shape[1]] + self.constant
        return values


Data = Array | Linear


def multiply(left: Array, right: Array) -> Floats:
    """A product in which zero times unlimited is zero: no time at an unlimited rate gets nowhere."""
    with np.errstate(invalid="ignore", over="ignore"):
        product = np.multiply(left, right, dtype=np.float64)
    product[np.isnan(product)] = 0.0
    return product


def sum_groups(data: Data, group: Ints, count: int) -> Data:
    """Adds up the rows of each group. A group with no row sums to zero."""
    if not isinstance(data, Linear):
        return np.bincount(group, weights=data, minlength=count).astype(np.float64)
    adder = sparse.csr_array((np.ones(len(group)), (group, np.arange(len(group)))), shape=(count, len(group)))
    return Linear(
        adder @ data.matrix, np.bincount(group, weights=data.constant, minlength=count).astype(np.float64)
    )


def merge(mask: Bools, chosen: Data, other: Data) -> Data:
    """Interleaves the values for the rows where the mask is true with the values for the rest."""
    order = np.where(mask, np.cumsum(mask) - 1, len(chosen) + np.cumsum(~mask) - 1)
    if not isinstance(chosen, Linear) and not isinstance(other, Linear):
        return np.concatenate([chosen, other])[order]
    width = next(part.matrix.shape[1] for part in (chosen, other) if isinstance(part, Linear))
    first, second = Linear.of(chosen, width), Linear.of(other, width)
    stacked = sparse.vstack([first.matrix, second.matrix], format="csr")
    return Linear(stacked, np.concatenate([first.constant, second.constant]))[order]
