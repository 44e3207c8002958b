"""Just enough algebra to write a mixed-integer program as its equations, and solve it with HiGHS."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import inf

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_array


class Sum:
    """A constant plus weighted variables. Comparing two with <= or >= gives a `Sum` that must not pass 0."""

    __array_priority__ = 1

    def __init__(self, weights: dict[int, float] | None = None, constant: float = 0.0):
        self.weights, self.constant = weights or {}, constant

    def __add__(self, other: "Sum | float") -> "Sum":
        return total([self, other])

    def __mul__(self, factor: float) -> "Sum":
        if factor == 0:
            return Sum()
        return Sum({i: weight * factor for i, weight in self.weights.items()}, self.constant * factor)

    def __sub__(self, other: "Sum | float") -> "Sum":
        return self + -1 * other

    def __rsub__(self, other: float) -> "Sum":
        return -self + other

    def __neg__(self) -> "Sum":
        return self * -1

    def __truediv__(self, divisor: float) -> "Sum":
        return self * (1 / divisor)

    def __le__(self, other: "Sum | float") -> "Sum":
        return self - other

    def __ge__(self, other: "Sum | float") -> "Sum":
        return -self + other

    __radd__, __rmul__ = __add__, __mul__


def total(terms: Iterable[Sum | float]) -> Sum:
    result = Sum()
    for term in terms:
        if isinstance(term, Sum):
            for i, weight in term.weights.items():
                result.weights[i] = result.weights.get(i, 0.0) + weight
        result.constant += term.constant if isinstance(term, Sum) else term
    return result


@dataclass(frozen=True)
class Solution:
    cost: float
    values: np.ndarray

    def __getitem__(self, term: Sum | float) -> float:
        term = total([term])
        return term.constant + sum(weight * self.values[i] for i, weight in term.weights.items())


class Program:
    def __init__(self) -> None:
        self._costs: list[Sum | float] = []
        self._columns: list[tuple[float, float, bool]] = []
        self._rows: list[tuple[Sum, float]] = []

    @property
    def cost(self) -> Sum:
        return total(self._costs)

    def variable(self, lower: float = 0.0, upper: float = inf, cost: float = 0.0, whole: bool = False) -> Sum:
        self._columns.append((lower, upper, whole))
        column = Sum({len(self._columns) - 1: 1.0})
        self.pay(cost * column)
        return column

    def binary(self, cost: float = 0.0) -> Sum:
        return self.variable(0, 1, cost, whole=True)

    def pay(self, amount: Sum | float) -> None:
        self._costs.append(amount)

    def require(self, *comparisons: Sum) -> None:
        """Each is written `a <= b` or `a >= b`, with a `Sum` on at least one side."""
        for comparison in comparisons:
            if not isinstance(comparison, Sum):
                raise TypeError("one side of a comparison must be a Sum")
            if comparison.constant > -inf:
                self._rows.append((comparison, -inf))

    def equate(self, left: Sum | float, right: Sum | float) -> None:
        self._rows.append((total([left]) - right, 0.0))

    def span(self, term: Sum) -> tuple[float, float]:
        """The least and the most that a term can be, by its variables' bounds alone."""
        ends = [
            sorted(weight * bound for bound in self._columns[i][:2])
            for i, weight in term.weights.items()
            if weight
        ]
        return term.constant + sum(low for low, _ in ends), term.constant + sum(high for _, high in ends)

    def solve(self) -> Solution | None:
        """The solution of least cost, or None if there is none."""
        lower, upper, whole = zip(*self._columns, (0.0, 0.0, False), strict=True)
        weights = [weight for row, _ in self._rows for weight in row.weights.values()]
        columns = [i for row, _ in self._rows for i in row.weights]
        starts = np.cumsum([0, *(len(row.weights) for row, _ in self._rows)])
        matrix = csr_array((weights, columns, starts), shape=(len(self._rows), len(lower)), dtype=float)
        cost, costs = self.cost, np.zeros(len(lower))
        costs[list(cost.weights)] = list(cost.weights.values())
        floors = [floor - row.constant for row, floor in self._rows]
        rows = LinearConstraint(matrix, floors, [-row.constant for row, _ in self._rows])
        program = {
            "integrality": whole,
            "bounds": Bounds(lower, upper),
            "constraints": rows if self._rows else None,
        }
        # HiGHS's presolve now and then takes a program that has a solution for one that has none.
        for presolve in (True, False):
            result = milp(costs, **program, options={"mip_rel_gap": 0.0, "presolve": presolve})
            if result.status == 0:
                break
        if result.status not in (0, 2):
            raise RuntimeError(result.message)
        return Solution(result.fun + cost.constant, result.x) if result.status == 0 else None
