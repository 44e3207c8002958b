"""Groups of rows laid out as rectangles, one group a line, in an order that their values alone decide."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]

# Few enough that a batch's working arrays stay in the processor's cache.
CELLS_PER_BATCH = 32_768


@dataclass(frozen=True)
class Batch:
    """Groups sorted by x and then y. Padding repeats a group's last row, with a weight of 0 instead of 1."""

    x: Floats
    y: Floats
    weight: Floats
    tau: Floats

    def only(self, lines: Flags | Ints) -> "Batch":
        return Batch(self.x[lines], self.y[lines], self.weight[lines], self.tau[lines])

    def total(self, cells: Floats) -> Floats:
        """The sum over each group's own rows."""
        return dot(self.weight, cells)

    def loss(self, residual: Floats) -> Floats:
        """Each group's pinball loss."""
        return self.total(residual * (self.tau[:, None] - (residual < 0)))


def batches(x: Floats, y: Floats, group: Ints, tau: Floats) -> Iterator[tuple[Ints, Batch]]:
    """Every group once, in batches of like size, each with the numbers of the groups it holds."""
    sizes = np.bincount(group, minlength=len(tau))
    starts = np.cumsum(sizes) - sizes
    # numpy sorts integers of up to 16 bits by radix, in linear time.
    order = np.argsort(group.astype(np.min_scalar_type(len(tau))), kind="stable")
    widths = _padded(sizes)
    for width in np.unique(widths):
        alike = np.flatnonzero(widths == width)
        lines = max(1, CELLS_PER_BATCH // width)
        for first in range(0, len(alike), lines):
            members = alike[first : first + lines]
            last = sizes[members, None] - 1
            rows = order[starts[members, None] + np.minimum(np.arange(width), last)]
            yield members, _sorted(x[rows], y[rows], last, tau[members])


def dot(left: Floats, right: Floats) -> Floats:
    """Line by line, so that no group's sum is rounded differently for its neighbours."""
    products: Floats = np.einsum("...i,...i->...", left, right)
    return products


def _padded(sizes: Ints) -> Ints:
    """Sizes rounded up by under 8 rows or under a quarter. A width depends on no other group."""
    step = 2 ** np.maximum(np.frexp(sizes)[1] - 3, 3)
    widths: Ints = -(-sizes // step) * step
    return widths


def _sorted(x: Floats, y: Floats, last: Ints, tau: Floats) -> Batch:
    real = np.arange(x.shape[1]) <= last
    # Complex numbers sort by real and then imaginary part, faster than lexsort does with two keys.
    points = np.where(real, x + 1j * y, np.inf)
    points.sort(axis=1)
    points = np.where(real, points, np.take_along_axis(points, last, axis=1))
    return Batch(points.real + 0.0, points.imag + 0.0, real.astype(np.float64), tau)
