"""Matching rows by integer keys: look-ups, joins and distinct rows, all without a loop over rows."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from gridlex.language.linear import Array, Ints

MAX_ROWS = 100_000_000
_DENSE_CELLS = 1 << 14
_CELLS_PER_ROW = 8
_WIDEST = 1 << 62
_TABLED = 1 << 14


class TooManyRows(Exception):
    pass


class Coder:
    """Turns a row's keys into one integer, so that equal keys, and only they, get equal codes.

    Each key has a spare place on either side of its range. Any other key lands there, and so matches no row.
    """

    def __init__(self, keys: Sequence[Ints], size: int) -> None:
        ranges = [_range(key) if size else (0, 0) for key in keys]
        self._lows = [low for low, _ in ranges]
        self._widths = tuple(high - low + 1 for low, high in ranges)
        self._ranks: list[tuple[Ints, Ints]] = []
        self._places: list[Ints] = []
        self._tables: list[tuple[int, Ints]] = []
        self.span = math.prod(self._widths)
        if size > _DENSE_CELLS and sum(self._widths) <= _CELLS_PER_ROW * size < self.span:
            self._close_gaps(keys)
        if self.span < _WIDEST and min(self._lows, default=0) > -_WIDEST:
            self._tabulate()
            self.codes = self.encode(keys, size)
            return
        self.codes = np.zeros(size, dtype=np.int64)
        for key in keys:
            members, rank = np.unique(key, return_inverse=True)
            so_far, self.codes = np.unique(self.codes * len(members) + rank, return_inverse=True)
            self._ranks.append((members, so_far))
        self.span = size + 1

    @property
    def only_low(self) -> int | None:
        """What to take from a key to get its code, if there is one key and no more to it."""
        return self._lows[0] if len(self._lows) == 1 and not (self._ranks or self._places) else None

    def encode(self, keys: Sequence[Ints], size: int) -> Ints:
        if self._ranks or not keys:
            return self._ranked(keys, size)
        if not self._tables:
            places = [key - low for key, low in zip(keys, self._lows, strict=True)]
            return np.ravel_multi_index(places, self._widths, mode="clip")
        codes: Ints | None = None
        for key, (low, table) in zip(keys, self._tables, strict=True):
            part = table.take(key - low if low else key, mode="clip")
            codes = part if codes is None else np.add(codes, part, part)
        assert codes is not None
        return codes

    def _tabulate(self) -> None:
        """What each member of a key adds to the code. Looking that up is quicker than multiplying out."""
        if not self._places and max(self._widths, default=0) > _TABLED:
            return
        stride = self.span
        for number, (low, width) in enumerate(zip(self._lows, self._widths, strict=True)):
            stride //= width
            if self._places:
                self._tables.append((low, self._places[number] * stride))
            else:
                start = 0 if 0 <= low < _TABLED else low
                self._tables.append((start, _multiples(low - start, width, stride)))

    def _close_gaps(self, keys: Sequence[Ints]) -> None:
        """Numbers the members that occur from 1, so that times, in seconds, still fit a dense index."""
        for key, low, width in zip(keys, self._lows, self._widths, strict=True):
            occurs = np.bincount(key - low, minlength=width) > 0
            self._places.append(occurs.cumsum() * occurs)
        self._widths = tuple(int(places.max()) + 1 for places in self._places)
        self.span = math.prod(self._widths)

    def _ranked(self, keys: Sequence[Ints], size: int) -> Ints:
        """For keys that lie too far apart to multiply out."""
        codes = np.zeros(size, dtype=np.int64)
        for key, (members, so_far) in zip(keys, self._ranks, strict=True):
            rank = _position(members, key)
            codes = np.where((rank < 0) | (codes < 0), -1, _position(so_far, codes * len(members) + rank))
        return codes % self.span


class Index:
    """Finds the row that has given keys."""

    def __init__(self, keys: Sequence[Ints], size: int) -> None:
        self._coder = coder = Coder(keys, size)
        self._sorted: Ints | None = None
        self._low: int | None = None
        if coder.span <= max(_DENSE_CELLS, _CELLS_PER_ROW * size):
            self._rows = filled(coder.span, -1, np.int64)
            self._rows[coder.codes] = np.arange(size)
            self._low = coder.only_low
        else:
            order = coder.codes.argsort(kind="stable")
            self._sorted = coder.codes[order]
            self._rows = np.append(order, -1)

    def find(self, keys: Sequence[Ints], size: int) -> Ints:
        """A row number for each set of keys, or -1."""
        if self._low is not None:
            return self._rows.take(keys[0] - self._low, mode="clip")
        codes = self._coder.encode(keys, size)
        return self._rows[codes if self._sorted is None else _position(self._sorted, codes)]


class Groups:
    """Finds all the rows that have given keys."""

    def __init__(self, keys: Sequence[Ints], size: int) -> None:
        self._coder = Coder(keys, size)
        self._order = self._coder.codes.argsort(kind="stable")
        self._sorted = self._coder.codes[self._order]

    def find(self, keys: Sequence[Ints], size: int) -> tuple[Ints, Ints]:
        """Every pair of one of these rows and one of its own, in the order of these and then its own."""
        codes = self._coder.encode(keys, size)
        first = self._sorted.searchsorted(codes, "left")
        rows, positions = spread(first, self._sorted.searchsorted(codes, "right") - first)
        return rows, self._order[positions]


def join(left: Sequence[Ints], left_size: int, right: Sequence[Ints], right_size: int) -> tuple[Ints, Ints]:
    """Every pair of a left and a right row with equal keys, in the order of the left and then the right."""
    if right:
        return Groups(right, right_size).find(left, left_size)
    if left_size * right_size > MAX_ROWS:
        raise TooManyRows
    return np.divmod(np.arange(left_size * right_size), right_size)


def spread(first: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """For each row, `count` consecutive numbers from `first`: the row of each number, and the number."""
    ends = counts.cumsum()
    if len(ends) and ends[-1] > MAX_ROWS:
        raise TooManyRows
    rows = np.arange(len(counts)).repeat(counts)
    return rows, np.arange(len(rows)) + (first + counts - ends)[rows]


def distinct(keys: Sequence[Ints], size: int) -> tuple[Ints, Ints]:
    """The first row of each set of equal keys, in order of appearance, and each row's place among those."""
    if size <= 1 or not keys:
        return np.arange(min(size, 1)), np.zeros(size, dtype=np.int64)
    coder, rows = Coder(keys, size), np.arange(size)
    if coder.span <= max(_DENSE_CELLS, _CELLS_PER_ROW * size):
        earliest = filled(coder.span, size, np.int64)
        np.minimum.at(earliest, coder.codes, rows)
        like = earliest[coder.codes]
    else:
        _, earliest, group = np.unique(coder.codes, return_index=True, return_inverse=True)
        like = earliest[group]
    is_first = like == rows
    return is_first.nonzero()[0], is_first.cumsum()[like] - 1


def filled(size: int, value: object, dtype: type[Any]) -> Array:
    """Like np.full, in a third of its time for the short arrays that most rules have."""
    data = np.empty(size, dtype)
    data.fill(value)
    return data


@lru_cache(maxsize=256)
def _multiples(skipped: int, count: int, stride: int) -> Ints:
    """So many zeros, and then the first multiples of the stride."""
    return np.maximum(np.arange(-skipped, count), 0) * stride


def _range(key: Ints) -> tuple[int, int]:
    """From zero if that is near, which spares a subtraction in every look-up."""
    low, high = key.item(key.argmin()) - 1, key.item(key.argmax()) + 1
    return 0 if 0 < low <= (high - low) // 4 else low, high


def _position(ordered: Ints, wanted: Ints) -> Ints:
    at = np.minimum(ordered.searchsorted(wanted), len(ordered) - 1)
    return np.where(ordered[at] == wanted, at, -1)
