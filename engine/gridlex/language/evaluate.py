"""The one evaluator: a resolved expression on a frame of rows gives numbers, or linear terms."""

import operator
from collections.abc import Callable, Hashable, Sequence
from functools import reduce
from typing import Any, Protocol, cast

import numpy as np

from gridlex.language import matching
from gridlex.language.frames import Frame, T, whole
from gridlex.language.functions import ON_SORTED_TEXT, as_dates, as_times, defined
from gridlex.language.keys import distinct, filled, join
from gridlex.language.linear import NO_INTS, Array, Bools, Data, Ints, merge
from gridlex.language.matching import NO_KEY, Found, Pairs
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
)
from gridlex.language.plans import Domain, Plan
from gridlex.language.text import number_text
from gridlex.language.undefined import Undefined
from gridlex.language.values import DTYPES, VALUE, Codec, Rows, Value
from gridlex.rulebook.rules import Derive

_NOTHING = {kind: np.zeros(0, dtype=dtype) for kind, dtype in DTYPES.items()}
_WHOLE = {"date": as_dates, "time": as_times}
_Taken = tuple[Value, Found, Data, Bools | None, Data]
"""What a read last saw: the value, its rows, the column and its blanks. Then what it gave."""


class Store(Protocol):
    codec: Codec

    def value(self, name: str) -> Value: ...

    def label(self, rows: Rows, row: int) -> str: ...


class RowFault(Exception):
    """An expression has no value in some row. Whoever knows the rule adds its name, file and line."""


class Evaluator:
    """It reads values itself, and leaves the arithmetic to steps that a lasting frame can recall."""

    def __init__(self, store: Store, root: Frame | None = None) -> None:
        """Every rule's rows grow from `root`, if it is given."""
        self.store, self.root, self._reader = store, root, object()
        self._reads: dict[str, Value] = {}
        self.most_rows = 0
        """The most that it has visited at once."""

    def once(self, step: Hashable, work: Callable[..., T], *given: Any) -> T:
        """What `work` gave last time, if each value that it then read through this evaluator is unchanged."""
        if self.root is None or (kept := self.root.kept) is None:
            return work(*given)
        last = kept.get(mark := (step, "once"))
        # In the order of reading, so that nothing is worked out which `work` would not ask for.
        if last and all(map(operator.is_, map(self.store.value, last[0]), last[0].values())):
            return cast(T, last[1])
        outer, self._reads, self._reader = (self._reads, self._reader), {}, object()
        try:
            result = work(*given)
            kept[mark] = self._reads, result
        finally:
            self._reads, self._reader = outer
        return result

    def table(self, plan: Plan) -> Value:
        """A rule's rows and columns."""
        frame, rows = self.rows(plan.domain)
        rule, blanks = plan.rule, {}
        columns: dict[str, Data] = {}
        for name, node in plan.nodes.items():
            optional = isinstance(rule, Derive) and rule.columns.get(name, rule).optional
            if not optional or (known := self.present(node, frame)).all():
                data = self.evaluate(node, frame)
            else:
                nothing: Array = np.zeros(int((~known).sum()), dtype=DTYPES[node.type.kind])
                data, blanks[name] = (
                    merge(known, self.evaluate(node, frame.filter(known)), nothing),
                    ~known,
                )
            columns[name] = (
                data.astype(DTYPES[node.type.kind], copy=False) if isinstance(data, np.ndarray) else data
            )
        return Value(rows, columns, blanks)

    def evaluate(self, node: Node, frame: Frame) -> Data:
        if frame.size == 0:
            return _NOTHING[node.type.kind]
        return _BY_KIND[type(node)](self, node, frame)

    def array(self, node: Node, frame: Frame) -> Array:
        data = self.evaluate(node, frame)
        assert isinstance(data, np.ndarray), "planning lets no variable into a condition or a key"
        return data

    def key(self, node: Node, frame: Frame) -> Ints:
        if type(node) is Key and frame.size:
            return frame.slots[node.slot]
        data = frame.settled(node, self.array(node, frame))
        return frame.recall((node, "key"), matching.codes, data) if data.dtype.kind == "f" else data

    def present(self, node: Node, frame: Frame) -> Bools:
        """The rows in which nothing that the expression needs is missing."""
        if frame.size == 0:
            return _NOTHING["boolean"]
        step = node, "present"
        match node:
            case Read():
                keyed = self._all_present(node, () if node.has_plain_keys else node.keys, frame)
                rows = frame if node.has_plain_keys else frame.where(step, keyed)
                if node.default is not None or not rows.size:
                    return keyed
                value = self._value(node.name)
                found, blank = self._find(value.rows, node, rows), value.blanks.get(node.column or "")
                return frame.recall(step, matching.held_among, keyed, found, blank)
            case Apply() | Local():
                return self._all_present(node, node.children, frame)
            case Choose():
                decided = self.present(node.condition, frame)
                if not (rows := frame.where(step, decided)).size:
                    return decided
                taken, chosen, rest = rows.split(node, self.array(node.condition, rows))
                other = self.present(node.alternative, rest) if node.alternative else None
                return frame.recall(
                    step, matching.either, decided, taken, self.present(node.chosen, chosen), other
                )
            case Fold() if node.needs_rows:
                groups, place = frame.project(node.grouped_by)
                group = self.members(node, groups)[1]
                return frame.follow(step, group, matching.has_rows, group, groups, place)
        return frame.follow("everywhere", None, frame.everywhere)

    def _find(self, rows: Rows, node: Read, frame: Frame) -> Found:
        """Reads of the same rows by the same keys share one look-up."""
        known = frame.memo(self._reader) if frame.kept is None else frame.kept
        last: tuple[Rows, Sequence[Ints], Found] | None = known.get(step := (node.name, node.address))
        if last and last[0] is rows and (node.has_plain_keys or frame.kept is None):
            return last[2]
        keys = [self.key(key, frame) for key in node.keys]
        if last and last[0] is rows and all(map(operator.is_, last[1], keys)):
            return last[2]
        found = matching.look_up(frame.size, rows, last[2] if last else None, keys)
        known[step] = rows, () if frame.kept is None else keys, found
        return found

    def rows(self, domain: Domain, outer: Frame | None = None) -> tuple[Frame, Rows]:
        """The frame of a rule, and the keys of its result."""
        frame, _ = self._expand(domain.steps, outer or self.root or whole())
        if domain.where and frame.size:
            frame = frame.where(domain.where, self.array(domain.where, frame))
        keys = [self.key(key, frame) for key in domain.keys.values()]
        return frame, frame.recall(id(domain), lambda *_: self._keyed(domain, frame, keys), *keys)

    def _keyed(self, domain: Domain, frame: Frame, keys: Sequence[Ints]) -> Rows:
        rows = Rows(dict(zip(domain.keys, keys, strict=True)), frame.size)
        if domain.rekeyed and frame.size:
            for name, key in rows.keys.items():
                if (key == NO_KEY).any():
                    row = int(np.argmax(key == NO_KEY))
                    given = number_text(self.array(domain.keys[name], frame)[row])
                    raise self._fault(frame, row, f"a {name} is a whole number, not {given}")
            first, place = distinct(keys, rows.size)
            if len(first) < rows.size:
                twice = int(np.argmax(first[place] != np.arange(rows.size)))
                raise RowFault(f"gives two rows the same keys: {self.store.label(rows, twice)}")
        return rows

    def members(self, node: Fold, frame: Frame) -> tuple[Frame, Ints]:
        """The rows that a fold visits, and the outer row that each belongs to."""
        inner, group = self._expand(node.steps, frame)
        if node.where and inner.size:
            keep = inner.settled(node.where, self.array(node.where, inner))
            return inner.where(node, keep), inner.recall((node, "members"), _at, group, keep)
        return inner, group

    def _value(self, name: str) -> Value:
        if (value := self._reads.get(name)) is None:
            value = self.store.value(name)
            if self.root:
                self._reads[name] = value
        return value

    def _filled(self, value: object, node: Node, size: int) -> Array:
        kind = node.type.kind
        return filled(size, self.store.codec.encode_one(value, kind), DTYPES[kind])

    def _all_present(self, step: Hashable, parts: Sequence[Node], frame: Frame) -> Bools:
        found = [self.present(part, frame) for part in parts if not isinstance(part, Key | Constant)]
        if len(found) > 1:
            return frame.recall((step, "all present"), lambda *_: reduce(operator.and_, found), *found)
        return found[0] if found else frame.follow("everywhere", None, frame.everywhere)

    def _slot(self, node: Key, frame: Frame) -> Data:
        return frame.slots[node.slot]

    def _constant(self, node: Constant, frame: Frame) -> Data:
        return frame.follow(node, None, self._filled, node.value, node, frame.size)

    def _exists(self, node: Exists, frame: Frame) -> Data:
        return self.present(node.operand, frame)

    def _local(self, node: Local, frame: Frame) -> Data:
        named: Data | None = frame.memo(self._reader).get(node)
        if named is None:
            named = self.evaluate(node.body, frame)
            frame.memo(self._reader)[node] = named
        return named

    def _read(self, node: Read, frame: Frame) -> Data:
        value = self._reads.get(node.name) or self._value(node.name)
        last: _Taken | None = None if (kept := frame.kept) is None else kept.get(node)
        if last and last[0] is value and node.has_plain_keys:
            return last[4]
        found, data = self._find(value.rows, node, frame), value.columns[node.column or VALUE]
        blank = value.blanks.get(node.column or "")
        if last and last[1] is found and last[2] is data and last[3] is blank:
            result = last[4]
        elif found.is_complete and blank is None:
            result = found.of(data)
        else:
            result = self._gathered(node, frame, found.rows, data, blank)
        if kept is not None:
            kept[node] = value, found, data, blank, result
        return result

    def _gathered(self, node: Read, frame: Frame, rows: Ints, data: Data, blank: Bools | None) -> Data:
        held = matching.held(rows, blank)
        if not (missing := frame.size - int(np.count_nonzero(held))):
            return data[rows]
        if node.default is None:
            raise self._missing(node, frame, int(np.argmin(held)))
        default = self._filled(node.default, node, missing)
        return default if missing == frame.size else merge(held, data[rows[held]], default)

    def _missing(self, node: Read, frame: Frame, row: int) -> RowFault:
        value = self._value(node.name)
        found = int(self._find(value.rows, node, frame).rows[row])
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
        try:
            return frame.recall(node, self._computed, node, *operands)
        except Undefined as fault:
            raise self._fault(frame, fault.row, fault.problem) from None

    @np.errstate(invalid="ignore", over="ignore")
    def _computed(self, node: Apply, *operands: Data) -> Data:
        if node.function in ON_SORTED_TEXT:
            operands = tuple(self.store.codec.places(np.array(operands)))
        result = node.compute(*operands)
        settle = _WHOLE.get(node.type.kind)
        return settle(np.asarray(result)) if settle else result

    def _choose(self, node: Choose, frame: Frame) -> Data:
        taken, chosen, rest = frame.split(node, self.array(node.condition, frame))
        if not rest.size:
            return self.evaluate(node.chosen, frame)
        if node.alternative is None:
            problem = (
                "there is no such hour or row" if isinstance(node.condition, Exists) else "no case applies"
            )
            raise self._fault(frame, int(np.argmin(taken)), problem)
        other = self.evaluate(node.alternative, rest)
        if not chosen.size:
            return other
        return frame.recall(node, merge, taken, self.evaluate(node.chosen, chosen), other)

    def _fold(self, node: Fold, frame: Frame) -> Data:
        outer, place = frame.project(node.free)
        groups, of_row = outer.project(node.grouped_by)
        inner, group = self.members(node, groups)
        if node.needs_rows:
            groups.follow((node, "has rows"), group, self._refuse_empty, node, groups, group)
        terms = [self.evaluate(term, inner) for term in node.terms]
        settings = [self.array(each, outer) for each in node.settings]

        def reduced(*_: Data) -> Data:
            asked = Questions(np.arange(outer.size) if of_row is None else of_row, settings, self.store.codec)
            result = defined(node.reduce(terms, group, groups.size, asked))
            return result if place is None else result[place]

        try:
            return frame.recall(node, reduced, group, *terms, *settings)
        except Undefined as fault:
            raise self._fault(outer, fault.row, fault.problem) from None

    def _refuse_empty(self, node: Fold, groups: Frame, group: Ints) -> None:
        if np.count_nonzero(counts := np.bincount(group, minlength=groups.size)) < groups.size:
            raise self._fault(groups, int(np.argmin(counts)), f"{node.function} has no rows to take")

    def _expand(self, steps: Sequence[Step], frame: Frame) -> tuple[Frame, Ints]:
        group: Ints | None = None
        for step in steps:
            if frame.size == 0:
                frame, group = Frame(frame.slots | dict.fromkeys(step.slots, NO_INTS), 0), NO_INTS
                continue
            if step.only_source:
                seen = self._value(step.only_source).rows
                frame, rows = frame.follow((step, "only"), seen, self._grown, step, frame)
            else:
                frame, rows = self._grown(step, frame)
            group = rows if group is None else frame.follow("group", group, _at, group, rows)
        return frame, frame.follow("rows", None, np.arange, frame.size) if group is None else group

    def _grown(self, step: Step, frame: Frame) -> tuple[Frame, Ints]:
        pairs = self._span(step, frame) if isinstance(step, Span) else self._matches(step, frame)
        self.most_rows = max(self.most_rows, len(pairs[0]))
        return frame.follow((step, "pairs"), pairs, frame.grown, step, pairs)

    def _span(self, step: Span, frame: Frame) -> Pairs:
        return frame.recall(
            step, matching.numbered, self.array(step.first, frame), self.array(step.last, frame)
        )

    def _matches(self, step: Expansion, frame: Frame) -> Pairs:
        found = [self._match(source, step, frame) for source in step.sources]
        return found[0] if len(found) == 1 else frame.recall(step, matching.united, *found)

    def _match(self, source: RowSource, step: Expansion, frame: Frame) -> Pairs:
        # The keys that play no part are dropped first, or each outer row would be paired with all their rows.
        rows, site = self._value(source.name).rows.on(source.dimensions), (step, source)
        left = [self.key(key, frame) for _, key in (*source.matches, *step.links)]
        if not (step.links and rows.size):
            return frame.recall(
                site, lambda *_: matching.paired(source, step, rows, left, frame.size), rows, *left
            )
        every = frame.recall(
            (site, "rows"), lambda _: frame.child(matching.slots(source, rows), rows.size), rows
        )
        # A row whose reference is blank belongs to no group.
        links = [key for key, _ in step.links]
        linked = self._all_present(step, links, every)
        inner = every.where(step, linked)
        reached = [self.key(key, inner) for key in links]

        def joined(*_: object) -> Pairs:
            right = [rows.keys[dimension][linked] for dimension, _ in source.matches]
            outer_rows, inner_rows = join(left, frame.size, [*right, *reached], inner.size)
            return outer_rows, *(inner.slots[slot][inner_rows] for slot in step.slots)

        return frame.recall((site, "links"), joined, linked, every, *left, *reached)

    def _fault(self, frame: Frame, row: int, problem: str) -> RowFault:
        keys = {slot.partition("#")[0]: key for slot, key in frame.slots.items()}
        label = self.store.label(Rows(keys, frame.size), row)
        return RowFault(f"has no value{label and f' for {label}'}: {problem}")


def _at(group: Ints, rows: Array) -> Ints:
    return group[rows]


_BY_KIND: dict[type[Node], Callable[[Evaluator, Any, Frame], Data]] = {
    Read: Evaluator._read,
    Key: Evaluator._slot,
    Constant: Evaluator._constant,
    Apply: Evaluator._apply,
    Choose: Evaluator._choose,
    Exists: Evaluator._exists,
    Local: Evaluator._local,
    Fold: Evaluator._fold,
}
