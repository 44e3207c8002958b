"""Which rows an expression reads and visits, once its keys and conditions are known."""

import operator
from collections.abc import Sequence

import numpy as np

from gridlex.language.frames import Frame, same
from gridlex.language.keys import MAX_ROWS, distinct, filled, join, spread
from gridlex.language.linear import Array, Bools, Data, Ints, Linear, merge
from gridlex.language.nodes import Expansion, RowSource
from gridlex.language.values import Rows

NO_KEY = np.iinfo(np.int64).min
"""Stands for a key that no row has, such as hour 1.5."""

Pairs = tuple[Ints, ...]
"""The outer row of each row that a step makes, then its key in each of the step's slots."""


def codes(numbers: Array) -> Ints:
    with np.errstate(invalid="ignore"):
        whole = numbers.astype(np.int64)
    whole[whole != numbers] = NO_KEY
    return whole


class Found:
    """The row of a value that each row of a frame reads, or -1."""

    __slots__ = ("is_complete", "is_in_order", "rows")

    def __init__(self, rows: Ints, is_in_order: bool = False) -> None:
        self.rows, self.is_in_order = rows, is_in_order
        self.is_complete = is_in_order or rows[rows.argmin()] >= 0

    def of(self, data: Data) -> Data:
        if not self.is_in_order:
            return data[self.rows]
        return data.collected if isinstance(data, Linear) else data


def look_up(size: int, rows: Rows, last: Found | None, keys: Sequence[Ints]) -> Found:
    """The `last` answer if that still holds, so that what follows from it is recalled."""
    if keys and all(map(operator.is_, keys, rows.keys.values())):
        return last if last and last.is_in_order else Found(np.arange(size), is_in_order=True)
    found = rows.index.find(keys, size) if rows.size and keys else filled(size, rows.size - 1, np.int64)
    return last if last and not last.is_in_order and same(last.rows, found) else Found(found)


def held(rows: Ints, blank: Bools | None) -> Bools:
    """Which look-ups found a row, and a cell that is not blank."""
    found = rows >= 0
    if blank is not None and len(blank):
        found &= ~blank[rows]
    return found


def held_among(keyed: Bools, found: Found, blank: Bools | None) -> Bools:
    return keyed if found.is_complete and blank is None else _among(keyed, held(found.rows, blank))


def either(decided: Bools, taken: Bools, chosen: Bools, other: Bools | None) -> Bools:
    """Where a choice has a value, from where its condition and each of its branches has one."""
    return _among(decided, np.asarray(merge(taken, chosen, taken[~taken] if other is None else other)))


def has_rows(group: Ints, groups: Frame, place: Ints | None) -> Bools:
    found = np.bincount(group, minlength=groups.size) > 0
    return found if place is None else found[place]


def numbered(first: Array, last: Array) -> Pairs:
    first, last = np.clip([np.ceil(first), np.floor(last)], -2.0 * MAX_ROWS, 2.0 * MAX_ROWS)
    return spread(first.astype(np.int64), np.maximum(last - first + 1, 0).astype(np.int64))


def slots(source: RowSource, rows: Rows) -> dict[str, Ints]:
    return {slot: rows.keys[dimension] for dimension, slot in source.slots}


def paired(source: RowSource, step: Expansion, rows: Rows, left: Sequence[Ints], size: int) -> Pairs:
    """Each of `size` outer rows with the source's rows that match its keys."""
    inner = slots(source, rows)
    if not rows.size or (size == 1 and not left):
        return np.zeros(rows.size, dtype=np.int64), *(inner[slot] for slot in step.slots)
    if left:
        outer_rows, inner_rows = rows.groups(tuple(name for name, _ in source.matches)).find(left, size)
    else:
        outer_rows, inner_rows = join([], size, [], rows.size)
    return outer_rows, *(inner[slot][inner_rows] for slot in step.slots)


def united(*found: Pairs) -> Pairs:
    columns = [np.concatenate(parts) for parts in zip(*found, strict=True)]
    first, _ = distinct(columns, len(columns[0]))
    return tuple(column[first] for column in columns)


def _among(outer: Bools, inner: Bools) -> Bools:
    """`inner` has an entry for each row in which `outer` is true."""
    if len(inner) == len(outer):
        return inner
    both = outer.copy()
    both[outer] = inner
    return both
