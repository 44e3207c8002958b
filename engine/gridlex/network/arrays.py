"""The array types of the network, and the size of the pieces that large ones are worked in."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

Bools = NDArray[np.bool_]
Floats = NDArray[np.float64]
Ints = NDArray[np.int64]

# Two megabytes of floats: enough to hide Python's overhead, and little enough to stay in cache.
BLOCK_CELLS = 2**18


def blocks(count: int, width: int) -> Iterator[slice]:
    """Cut `count` rows of `width` cells into runs of about BLOCK_CELLS cells."""
    step = max(1, BLOCK_CELLS // max(1, width))
    return (slice(start, start + step) for start in range(0, count, step))
