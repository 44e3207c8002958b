"""A mixed-integer linear program as arrays, and what a back end says of one."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
from scipy import sparse

from gridlex.language.linear import Bools, Floats, Linear, stacked


def _none() -> Floats:
    return np.zeros(0)


@dataclass
class Problem:
    """Minimise cost @ x + offset, with row_lower <= matrix @ x <= row_upper and lower <= x <= upper."""

    cost: Floats = field(default_factory=_none)
    lower: Floats = field(default_factory=_none)
    upper: Floats = field(default_factory=_none)
    integer: Bools = field(default_factory=lambda: np.zeros(0, dtype=bool))
    row_lower: Floats = field(default_factory=_none)
    row_upper: Floats = field(default_factory=_none)
    offset: float = 0.0
    blocks: list[sparse.csr_array] = field(default_factory=list)
    waiting: tuple[Linear, ...] = ()
    """The rows that come after the blocks. They are put together when the matrix is next needed."""
    relaxations: tuple[slice, ...] = ()
    """The columns that buy a way past a soft row."""
    definitions: tuple[tuple[slice, slice], ...] = ()
    """Free columns, each with as many equations that settle them, as a power flow does its angles."""

    @property
    def width(self) -> int:
        return len(self.cost)

    @property
    def height(self) -> int:
        return len(self.row_lower)

    @property
    def commits(self) -> bool:
        """Whether any whole-number column is still to be decided."""
        return bool((self.integer & (self.lower < self.upper)).any())

    @property
    def relaxing(self) -> Bools:
        """Whether each column buys a way past a soft row."""
        found = np.zeros(self.width, dtype=bool)
        for columns in self.relaxations:
            found[columns] = True
        return found

    @property
    def matrix(self) -> sparse.csr_array:
        if self.waiting or len(self.blocks) != 1 or self.blocks[0].shape[1] != self.width:
            blocks = [
                *(widened(block, self.width) for block in self.blocks),
                _stacked(self.waiting, self.width),
            ]
            self.blocks, self.waiting = (
                [sparse.vstack(blocks, format="csr") if self.blocks else blocks[0]],
                (),
            )
        return self.blocks[0]

    def add_columns(
        self, cost: Floats, lower: Floats | float, upper: Floats | float, integer: Bools | bool = False
    ) -> slice:
        added = slice(self.width, self.width + len(cost))
        self.lower = np.concatenate([self.lower, np.zeros(len(cost)) + lower])
        self.upper = np.concatenate([self.upper, np.zeros(len(cost)) + upper])
        self.integer = np.concatenate([self.integer, np.full(len(cost), integer)])
        self.cost = np.concatenate([self.cost, cost])
        return added

    def add_rows(
        self, matrix: Linear | sparse.csr_array, lower: Floats, upper: Floats, penalty: Floats | None = None
    ) -> slice:
        """Adds rows. Each bound of a row with a finite penalty gets a column that buys its way past it."""
        terms = matrix if isinstance(matrix, Linear) else Linear.of_matrix(matrix)
        if penalty is not None:
            for sign, bound in ((1.0, lower), (-1.0, upper)):
                if len(soft := np.flatnonzero(np.isfinite(penalty) & np.isfinite(bound))):
                    columns = self.add_columns(penalty[soft], 0.0, np.inf)
                    self.relaxations += (columns,)
                    own = np.arange(columns.start, columns.stop)
                    terms += Linear(soft, own, np.full(len(soft), sign), np.zeros(len(lower)), self.width)
        added = slice(self.height, self.height + len(lower))
        self.waiting += (terms,)
        self.row_lower = np.concatenate([self.row_lower, lower])
        self.row_upper = np.concatenate([self.row_upper, upper])
        return added

    def reduced_costs(self, duals: Floats) -> Floats:
        """What one more of each column adds to the cost, at these duals."""
        extra: Floats = self.cost - self.matrix.T @ duals
        return extra

    def fixing(self, fixed: Bools, values: Floats) -> "Problem":
        return replace(
            self, lower=np.where(fixed, values, self.lower), upper=np.where(fixed, values, self.upper)
        )

    def reduced(self) -> tuple["Problem", Bools, Bools]:
        """Without its fixed columns and the rows that cannot bind. With it come the columns and rows kept."""
        free = self.lower != self.upper
        fixed = np.where(free, 0.0, self.lower)
        shift, matrix = self.matrix @ fixed, self.matrix[:, free]
        lower, upper = self.lower[free], self.upper[free]
        positive, negative = matrix.maximum(0), matrix.minimum(0)
        least, most = positive @ lower + negative @ upper + shift, positive @ upper + negative @ lower + shift
        keep = (least < self.row_lower - 1e-9) | (most > self.row_upper + 1e-9)
        rows = ((self.row_lower - shift)[keep], (self.row_upper - shift)[keep])
        offset = self.offset + float(self.cost @ fixed)
        return (
            Problem(self.cost[free], lower, upper, self.integer[free], *rows, offset, [matrix[keep]]),
            free,
            keep,
        )


@dataclass(frozen=True)
class Outcome:
    status: Literal["solved", "stopped", "infeasible", "unbounded"]
    values: Floats | None = None
    objective: float = np.inf
    bound: float = -np.inf
    duals: Floats | None = None
    basis: object = None
    """Where it is kept, the pricing run starts from it."""


@dataclass(frozen=True)
class Search:
    """When a branch-and-bound search may stop, and where it may start."""

    gap: float
    seconds: float
    good_enough: float = -np.inf
    proof_enough: float = np.inf
    """The bound at which it may stop."""
    quick: bool = False
    """Only a better solution is wanted, and no proof. The effort is counted in nodes, so that runs repeat."""
    start: Floats | None = None
    is_short: bool = False
    """A few nodes should settle it, so preparing for a long search would take longer than the search."""


def priced_ends(prices: Floats, lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
    """The prices that rows with these limits can have as duals, and the limit that each then bears on."""
    prices = np.where(np.isfinite(np.where(prices > 0, lower, upper)), prices, 0.0)
    return prices, np.where(prices > 0, lower, np.where(prices < 0, upper, 0.0))


def _stacked(parts: Sequence[Linear], width: int) -> sparse.csr_array:
    if not parts:
        return sparse.csr_array((0, width))
    terms = stacked(parts)
    matrix = sparse.csr_array((terms.coefficient, (terms.row, terms.column)), shape=(len(terms), width))
    matrix.eliminate_zeros()
    return matrix


def widened(matrix: sparse.csr_array, width: int) -> sparse.csr_array:
    return sparse.csr_array((matrix.data, matrix.indices, matrix.indptr), shape=(matrix.shape[0], width))
