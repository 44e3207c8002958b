"""The rows on which an expression is being evaluated, and what was last worked out on them."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from operator import is_
from typing import Any, TypeVar

import numpy as np

from gridlex.language.keys import distinct, filled
from gridlex.language.linear import Bools, Ints, Linear
from gridlex.language.nodes import Step

LASTING_ROWS = 20_000
"""A larger frame keeps nothing. Its time goes on arithmetic, and its results would fill the memory."""

T = TypeVar("T")


@dataclass(eq=False, slots=True)
class Frame:
    """A lasting frame serves many like runs, and repeats only the steps whose operands have changed.

    An operand is unchanged if it is the very same object, so nothing may alter an array in place.
    It never keeps itself, or only the garbage collector could free it.
    """

    slots: dict[str, Ints]
    size: int
    kept: dict[Hashable, Any] | None = None
    """In a lasting frame, the last operands and result of each step."""
    _reader: object = None
    _memo: dict[Hashable, Any] = field(default_factory=dict)

    def memo(self, reader: object) -> dict[Hashable, Any]:
        """The look-ups and named terms that one reader of values has already worked out for these rows."""
        if self._reader is not reader:
            self._reader, self._memo = reader, {}
        return self._memo

    def recall(self, step: Hashable, work: Callable[..., T], *operands: Any) -> T:
        """`work(*operands)`, which may depend on nothing else but the step and these rows."""
        if (kept := self.kept) is None:
            return work(*operands)
        if (last := kept.get(step)) is None or not all(map(is_, last[0], operands)):
            kept[step] = last = operands, work(*operands)
        result: T = last[1]
        return result

    def follow(self, step: Hashable, seen: object, work: Callable[..., T], *given: Any) -> T:
        """`work(*given)`, which may depend on nothing else that changes but `seen`. It is quicker to ask."""
        if (kept := self.kept) is None:
            return work(*given)
        if (last := kept.get(step)) is None or last[0] is not seen:
            kept[step] = last = seen, work(*given)
        result: T = last[1]
        return result

    def settled(self, step: Hashable, data: T) -> T:
        """The last array of a step in place of an equal one, so that what follows from it is recalled."""
        if (kept := self.kept) is None:
            return data
        last: T | None = kept.get(mark := (step, "settled"))
        if last is not None and (last is data or same(last, data)):
            return last
        kept[mark] = data
        return data

    def child(self, slots: dict[str, Ints], size: int) -> "Frame":
        """Other rows, which last if these do."""
        return Frame(slots, size, {} if self.kept is not None and size <= LASTING_ROWS else None)

    def everywhere(self) -> Bools:
        return filled(self.size, True, np.bool_)

    def grown(self, step: Step, made: tuple[Ints, ...]) -> tuple["Frame", Ints]:
        """Some of these rows, with keys in a step's slots, and the row here that each came from."""
        last = None if self.kept is None else self.kept.get((step, "grown"))
        if last is None or not all(map(same, last[0], made)):
            rows, *keys = made
            outer = {slot: key[rows] for slot, key in self.slots.items()}
            last = made, self.child(outer | dict(zip(step.slots, keys, strict=True)), len(rows))
            if self.kept is not None:
                self.kept[step, "grown"] = last
        return last[1], last[0][0]

    def take(self, rows: Ints) -> "Frame":
        return self.child({slot: key[rows] for slot, key in self.slots.items()}, len(rows))

    def filter(self, keep: Bools) -> "Frame":
        return self._fewer(keep) or self

    def where(self, step: Hashable, keep: Bools) -> "Frame":
        """Like `filter`, but the same frame as last time if it has the same rows."""
        keep = self.settled(mark := (step, "where"), keep)
        return self.follow(mark, keep, self._fewer, keep) or self

    def split(self, step: Hashable, taken: Bools) -> tuple[Bools, "Frame", "Frame"]:
        """A condition, the rows that it takes and the rest. All are last time's if the condition is equal."""
        taken, chosen, rest = self.follow((step, "condition"), taken, self._parted, step, taken)
        return taken, chosen or self, rest or self

    def project(self, slots: frozenset[str]) -> tuple["Frame", Ints | None]:
        """The distinct rows on some slots, and each row's place among them unless nothing was dropped."""
        return (
            (self, None) if len(slots) == len(self.slots) else self.follow(slots, None, self._distinct, slots)
        )

    def _fewer(self, keep: Bools) -> "Frame | None":
        rows = keep.nonzero()[0]
        return None if len(rows) == self.size else self.take(rows)

    def _parted(self, step: Hashable, taken: Bools) -> tuple[Bools, "Frame | None", "Frame | None"]:
        taken = self.settled(mark := (step, "parted"), taken)
        return self.follow(mark, taken, self._sides, taken)

    def _sides(self, taken: Bools) -> tuple[Bools, "Frame | None", "Frame | None"]:
        if (count := np.count_nonzero(taken)) == self.size:
            return taken, None, _NO_ROWS
        return (taken, self._fewer(taken), self._fewer(~taken)) if count else (taken, _NO_ROWS, None)

    def _distinct(self, slots: frozenset[str]) -> tuple["Frame", Ints]:
        kept = {slot: self.slots[slot] for slot in sorted(slots)}
        first, place = distinct(list(kept.values()), self.size)
        return self.child({slot: key[first] for slot, key in kept.items()}, len(first)), place


_NO_ROWS = Frame({}, 0)


def whole(lasting: bool = False) -> Frame:
    """The single row of a rule that has no for_each."""
    return Frame({}, 1, {} if lasting else None)


def same(first: object, second: object) -> bool:
    """Whether two columns agree in every bit."""
    if first is second:
        return True
    if isinstance(first, np.ndarray) and isinstance(second, np.ndarray):
        return first.dtype == second.dtype and first.tobytes() == second.tobytes()
    if isinstance(first, Linear) and isinstance(second, Linear) and first.width == second.width:
        parts = ("column", "constant", "coefficient", "row")
        return all(same(getattr(first, part), getattr(second, part)) for part in parts)
    return False
