"""Matching rows by integer keys: look-ups, joins and distinct rows, all without a loop over rows."""

from collections.abc import Sequence

import numpy as np

from gridlex.language.linear import Bools, Ints

MAX_ROWS = 100_000_000
_DENSE_CELLS = 1 << 16


class TooManyRows(Exception):
    pass


class Coder:
    """Turns a row's keys into one integer, so that equal keys, and only they, get equal codes."""

    def __init__(self, keys: Sequence[Ints], size: int) -> None:
        self._steps: list[tuple[int, int, Ints | None, Ints | None]] = []
        self.codes: Ints = np.zeros(size, dtype=np.int64)
        self.span = 1
        for key in keys if size else ():
            low, width = int(key.min()), int(key.max()) - int(key.min()) + 1
            members = so_far = None
            if self.span * width >= 1 << 62:
                members, key = np.unique(key, return_inverse=True)
                so_far, self.codes = np.unique(self.codes, return_inverse=True)
                low, width, self.span = 0, len(members), len(so_far)
            self._steps.append((low, width, members, so_far))
            self.codes = self.codes * width + (key - low)
            self.span *= width

    def encode(self, keys: Sequence[Ints], size: int) -> tuple[Ints, Bools]:
        """The codes of other rows, and whether each could be equal to one of the original rows."""
        codes = np.zeros(size, dtype=np.int64)
        possible = np.full(size, len(self.codes) > 0)
        for key, (low, width, members, so_far) in zip(keys, self._steps, strict=False):
            if members is not None and so_far is not None:
                key, codes = _position(members, key), _position(so_far, codes)
            possible &= (key >= low) & (key < low + width) & (codes >= 0)
            codes = np.where(possible, codes * width + (key - low), 0)
        return codes, possible


class Index:
    """Finds the row that has given keys."""

    def __init__(self, keys: Sequence[Ints], size: int) -> None:
        self._coder = coder = Coder(keys, size)
        self._sorted: Ints | None = None
        if coder.span <= max(_DENSE_CELLS, 8 * size):
            self._rows = np.full(coder.span, -1, dtype=np.int64)
            self._rows[coder.codes] = np.arange(size)
        else:
            order = np.argsort(coder.codes, kind="stable")
            self._sorted = coder.codes[order]
            self._rows = np.append(order, -1)

    def find(self, keys: Sequence[Ints], size: int) -> Ints:
        """A row number for each set of keys, or -1."""
        codes, possible = self._coder.encode(keys, size)
        slots = codes if self._sorted is None else _position(self._sorted, codes)
        return np.where(possible, self._rows[slots], -1)


def join(left: Sequence[Ints], left_size: int, right: Sequence[Ints], right_size: int) -> tuple[Ints, Ints]:
    """Every pair of a left and a right row with equal keys, in the order of the left and then the right."""
    coder = Coder(right, right_size)
    order = np.argsort(coder.codes, kind="stable")
    ordered = coder.codes[order]
    codes, possible = coder.encode(left, left_size)
    first = np.searchsorted(ordered, codes, side="left")
    counts = np.where(possible, np.searchsorted(ordered, codes, side="right") - first, 0)
    left_rows, positions = spread(first, counts)
    return left_rows, order[positions]


def spread(first: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """For each row, `count` consecutive numbers from `first`: the row of each number, and the number."""
    if counts.sum(dtype=np.float64) > MAX_ROWS:
        raise TooManyRows
    rows = np.repeat(np.arange(len(counts)), counts)
    return rows, np.arange(len(rows)) + (first - (np.cumsum(counts) - counts))[rows]


def distinct(keys: Sequence[Ints], size: int) -> tuple[Ints, Ints]:
    """The first row of each set of equal keys, in order of appearance, and each row's place among those."""
    _, first, group = np.unique(Coder(keys, size).codes, return_index=True, return_inverse=True)
    order = np.argsort(first)
    rank = np.empty_like(order)
    rank[order] = np.arange(len(order))
    return first[order], rank[group]


def _position(ordered: Ints, wanted: Ints) -> Ints:
    at = np.minimum(np.searchsorted(ordered, wanted), len(ordered) - 1)
    return np.where(ordered[at] == wanted, at, -1)
