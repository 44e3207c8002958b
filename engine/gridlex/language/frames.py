"""The rows on which an expression is being evaluated."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any

from gridlex.language.keys import distinct
from gridlex.language.linear import Bools, Ints


@dataclass(eq=False, slots=True)
class Frame:
    slots: dict[str, Ints]
    size: int
    memo: dict[Hashable, Any] = field(default_factory=dict)
    """Look-ups and named terms that were already worked out for these rows."""

    def take(self, rows: Ints) -> "Frame":
        return Frame({slot: key[rows] for slot, key in self.slots.items()}, len(rows))

    def filter(self, keep: Bools) -> "Frame":
        rows = keep.nonzero()[0]
        return self if len(rows) == self.size else self.take(rows)

    def project(self, slots: Iterable[str]) -> tuple["Frame", Ints | None]:
        """The distinct rows on some slots, and each row's place among them unless nothing was dropped."""
        kept = {slot: self.slots[slot] for slot in sorted(slots)}
        if len(kept) == len(self.slots):
            return self, None
        first, place = distinct(list(kept.values()), self.size)
        return Frame(kept, self.size).take(first), place


def whole() -> Frame:
    """The single row of a rule that has no for_each."""
    return Frame({}, 1)
