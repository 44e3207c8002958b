"""The one evaluator: a resolved expression on a frame of rows gives numbers, or linear terms."""

import operator
from collections.abc import Sequence
from typing import Protocol

import numpy as np

from gridlex.language.frames import Frame, whole
from gridlex.language.functions import ON_SORTED_TEXT, as_dates, as_times, defined
from gridlex.language.keys import MAX_ROWS, distinct, filled, join, spread
from gridlex.language.linear import NO_INTS, Array, Bools, Data, Ints, merge
from gridlex.language.nodes import (
    Apply,
    Choose,
    Constant,
    Exists,
    Expansion,
    Fold,
    Key,
    Local,
    Node,
    Questions,
    Read,
    RowSource,
    Span,
    Step,
)  # fmt: skip
from gridlex.language.plans import Domain
from gridlex.language.text import number_text
from gridlex.language.undefined import Undefined
from gridlex.language.values import DTYPES, VALUE, Codec, Rows, Value

NO_KEY = np.iinfo(np.int64).min
"""Stands for a key that no row has, such as hour 1.5."""


class Store(Protocol):
    codec: Codec

    def value(self, name: str) -> Value: ...

    def label(self, rows: Rows, row: int) -> str: ...


class RowFault(Exception):
    """An expression has no value in some row. Whoever knows the rule adds its name, file and line."""


class Evaluator:
    def __init__(self, store: Store) -> None:
        self.store = store

    def evaluate(self, node: Node, frame: Frame) -> Data:
        if frame.size == 0:
            return np.zeros(0, dtype=DTYPES[node.type.kind])
        match node:
            case Read():
                return self._read(node, frame)
            case Key():
                return frame.slots[node.slot]
            case Constant():
                return self._filled(node.value, node, frame.size)
            case Apply():
                return self._apply(node, frame)
            case Choose():
                return self._choose(node, frame)
            case Exists():
                return self.present(node.operand, frame)
            case Local():
                if node not in frame.memo:
                    frame.memo[node] = self.evaluate(node.body, frame)
                named: Data = frame.memo[node]
                return named
        assert isinstance(node, Fold)
        return self._fold(node, frame)

    def array(self, node: Node, frame: Frame) -> Array:
        data = self.evaluate(node, frame)
        assert isinstance(data, np.ndarray), "planning lets no variable into a condition or a key"
        return data

    def key(self, node: Node, frame: Frame) -> Ints:
        if isinstance(node, Key) and frame.size:
            return frame.slots[node.slot]
        data = self.array(node, frame)
        if data.dtype.kind != "f":
            return data
        with np.errstate(invalid="ignore"):
            codes = data.astype(np.int64)
        codes[codes != data] = NO_KEY
        return codes

    def present(self, node: Node, frame: Frame) -> Bools:
        """The rows in which nothing that the expression needs is missing."""
        everywhere = filled(frame.size, True, np.bool_)
        if frame.size == 0:
            return everywhere
        match node:
            case Read():
                keyed = everywhere if node.has_plain_keys else self._all_present(node.keys, frame)
                if node.default is None and (rows := frame.filter(keyed)).size:
                    value = self.store.value(node.name)
                    keyed[keyed] = _held(value, node, self._find(value.rows, node, rows))
                return keyed
            case Apply() | Local():
                return self._all_present(node.children, frame)
            case Choose():
                found = self.present(node.condition, frame)
                rows = frame.filter(found)
                taken = self.array(node.condition, rows)
                other = (
                    self.present(node.alternative, rows.filter(~taken)) if node.alternative else taken[~taken]
                )
                found[found] = merge(taken, self.present(node.chosen, rows.filter(taken)), other)
                return found
            case Fold() if node.needs_rows:
                groups, place = frame.project(node.grouped_by)
                has_rows = np.bincount(self.members(node, groups)[1], minlength=groups.size) > 0
                return has_rows if place is None else has_rows[place]
        return everywhere

    def find(self, node: Read, frame: Frame) -> Ints:
        """The row of the value that each row of the frame reads, or -1."""
        return self._find(self.store.value(node.name).rows, node, frame)

    def _find(self, rows: Rows, node: Read, frame: Frame) -> Ints:
        found: Ints | None = frame.memo.get(mark := (rows, node.address))
        if found is None:
            keys = [self.key(key, frame) for key in node.keys]
            if not (rows.size and keys):
                found = filled(frame.size, rows.size - 1, np.int64)
            elif all(map(operator.is_, keys, rows.keys.values())):
                found = np.arange(rows.size)
            else:
                found = rows.index.find(keys, frame.size)
            frame.memo[mark] = found
        return found

    def rows(self, domain: Domain, outer: Frame | None = None) -> tuple[Frame, Rows]:
        """The frame of a rule, and the keys of its result."""
        frame, _ = self._expand(domain.steps, outer or whole())
        if domain.where:
            frame = frame.filter(self.array(domain.where, frame))
        rows = Rows({name: self.key(key, frame) for name, key in domain.keys.items()}, frame.size)
        if domain.rekeyed and frame.size:
            for name, key in rows.keys.items():
                if (key == NO_KEY).any():
                    row = int(np.argmax(key == NO_KEY))
                    given = number_text(self.array(domain.keys[name], frame)[row])
                    raise self._fault(frame, row, f"a {name} is a whole number, not {given}")
            first, place = distinct(list(rows.keys.values()), rows.size)
            if len(first) < rows.size:
                twice = int(np.argmax(first[place] != np.arange(rows.size)))
                raise RowFault(f"gives two rows the same keys: {self.store.label(rows, twice)}")
        return frame, rows

    def members(self, node: Fold, frame: Frame) -> tuple[Frame, Ints]:
        """The rows that a fold visits, and the outer row that each belongs to."""
        inner, group = self._expand(node.steps, frame)
        if node.where:
            keep = self.array(node.where, inner)
            return inner.filter(keep), group[keep]
        return inner, group

    def _filled(self, value: object, node: Node, size: int) -> Array:
        kind = node.type.kind
        return filled(size, self.store.codec.encode_one(value, kind), DTYPES[kind])

    def _all_present(self, nodes: Sequence[Node], frame: Frame) -> Bools:
        found = filled(frame.size, True, np.bool_)
        for node in nodes:
            if not isinstance(node, Key | Constant):
                found &= self.present(node, frame)
        return found

    def _read(self, node: Read, frame: Frame) -> Data:
        value = self.store.value(node.name)
        rows, data = self._find(value.rows, node, frame), value.columns[node.column or VALUE]
        held = _held(value, node, rows)
        if not (missing := frame.size - int(np.count_nonzero(held))):
            return data[rows]
        if node.default is None:
            raise self._missing(node, frame, int(np.argmin(held)))
        default = self._filled(node.default, node, missing)
        return default if missing == frame.size else merge(held, data[rows[held]], default)

    def _missing(self, node: Read, frame: Frame, row: int) -> RowFault:
        value, found = self.store.value(node.name), int(self.find(node, frame)[row])
        keys = {name: self.array(key, frame) for name, key in zip(node.dimensions, node.keys, strict=True)}
        label = self.store.label(Rows(keys, frame.size), row)
        wanted = (node.name if node.column == VALUE else f"{node.name}[{node.column}]") + (
            label and f" for {label}"
        )
        if found < 0:
            return RowFault(f"needs {wanted}, but {value.file or node.name} has no such row")
        return RowFault(f"needs {wanted}, but it is blank in {value.origin(found) or node.name}")

    def _apply(self, node: Apply, frame: Frame) -> Data:
        operands = [self.evaluate(operand, frame) for operand in node.operands]
        if node.function in ON_SORTED_TEXT:
            operands = list(self.store.codec.places(np.array(operands)))
        try:
            with np.errstate(invalid="ignore", over="ignore"):
                result = node.compute(*operands)
            settle = {"date": as_dates, "time": as_times}.get(node.type.kind)
            return settle(np.asarray(result)) if settle else result
        except Undefined as fault:
            raise self._fault(frame, fault.row, fault.problem) from None

    def _choose(self, node: Choose, frame: Frame) -> Data:
        taken = self.array(node.condition, frame)
        if (count := np.count_nonzero(taken)) == frame.size:
            return self.evaluate(node.chosen, frame)
        if node.alternative is None:
            problem = (
                "there is no such hour or row" if isinstance(node.condition, Exists) else "no case applies"
            )
            raise self._fault(frame, int(np.argmin(taken)), problem)
        other = self.evaluate(node.alternative, frame.filter(~taken))
        return merge(taken, self.evaluate(node.chosen, frame.filter(taken)), other) if count else other

    def _fold(self, node: Fold, frame: Frame) -> Data:
        outer, place = frame.project(node.free)
        groups, of_row = outer.project(node.grouped_by)
        inner, group = self.members(node, groups)
        if node.needs_rows and not (counts := np.bincount(group, minlength=groups.size)).all():
            raise self._fault(groups, int(np.argmin(counts)), f"{node.function} has no rows to take")
        terms = [self.evaluate(term, inner) for term in node.terms]
        settings = [self.array(each, outer) for each in node.settings]
        asked = Questions(np.arange(outer.size) if of_row is None else of_row, settings, self.store.codec)
        try:
            result = defined(node.reduce(terms, group, groups.size, asked))
        except Undefined as fault:
            raise self._fault(outer, fault.row, fault.problem) from None
        return result if place is None else result[place]

    def _expand(self, steps: Sequence[Step], frame: Frame) -> tuple[Frame, Ints]:
        group = np.arange(frame.size)
        for step in steps:
            rows, slots = self._span(step, frame) if isinstance(step, Span) else self._matches(step, frame)
            outer = {slot: key[rows] for slot, key in frame.slots.items()}
            frame, group = Frame(outer | slots, len(rows)), group[rows]
        return frame, group

    def _span(self, step: Span, frame: Frame) -> tuple[Ints, dict[str, Ints]]:
        first, last = np.ceil(self.array(step.first, frame)), np.floor(self.array(step.last, frame))
        first, last = np.clip([first, last], -2.0 * MAX_ROWS, 2.0 * MAX_ROWS)
        rows, numbers = spread(first.astype(np.int64), np.maximum(last - first + 1, 0).astype(np.int64))
        return rows, {step.slot: numbers}

    def _matches(self, step: Expansion, frame: Frame) -> tuple[Ints, dict[str, Ints]]:
        if frame.size == 0:
            return NO_INTS, dict.fromkeys(step.slots, NO_INTS)
        found = [self._match(source, step, frame) for source in step.sources]
        if len(found) == 1:
            return found[0]
        rows = np.concatenate([outer for outer, _ in found])
        slots = {slot: np.concatenate([inner[slot] for _, inner in found]) for slot in step.slots}
        first, _ = distinct([rows, *slots.values()], len(rows))
        return rows[first], {slot: key[first] for slot, key in slots.items()}

    def _match(self, source: RowSource, step: Expansion, frame: Frame) -> tuple[Ints, dict[str, Ints]]:
        # The keys that play no part are dropped first, or each outer row would be paired with all their rows.
        rows = self.store.value(source.name).rows.on(source.dimensions)
        inner = Frame({slot: rows.keys[dimension] for dimension, slot in source.slots}, rows.size)
        left = [self.key(key, frame) for _, key in (*source.matches, *step.links)]
        if not rows.size or (frame.size == 1 and not left):
            return np.zeros(rows.size, dtype=np.int64), inner.slots
        if step.links or not left:
            # A row whose reference is blank belongs to no group.
            linked = self._all_present([key for key, _ in step.links], inner)
            inner = inner.filter(linked)
            right = [rows.keys[dimension][linked] for dimension, _ in source.matches]
            right += [self.key(key, inner) for key, _ in step.links]
            outer_rows, inner_rows = join(left, frame.size, right, inner.size)
        else:
            outer_rows, inner_rows = rows.groups(tuple(name for name, _ in source.matches)).find(
                left, frame.size
            )
        return outer_rows, inner.take(inner_rows).slots

    def _fault(self, frame: Frame, row: int, problem: str) -> RowFault:
        keys = {slot.partition("#")[0]: key for slot, key in frame.slots.items()}
        label = self.store.label(Rows(keys, frame.size), row)
        return RowFault(f"has no value{label and f' for {label}'}: {problem}")


def _held(value: Value, node: Read, rows: Ints) -> Bools:
    held = rows >= 0
    if value.rows.size and (blank := value.blanks.get(node.column or "")) is not None:
        held &= ~blank[rows]
    return held
