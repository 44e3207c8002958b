"""Works out only those rows of a value that a question needs, and only what they read in turn."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager

import numpy as np
import pandas as pd

from gridlex.language.evaluate import Evaluator
from gridlex.language.frames import Frame
from gridlex.language.inputs import Inputs
from gridlex.language.linear import Bools, Data, Ints
from gridlex.language.matching import Pairs
from gridlex.language.nodes import Expansion, Key, Node, Read, RowSource, Step
from gridlex.language.plans import Domain
from gridlex.language.program import Program
from gridlex.language.values import ONE_ROW, Value, with_rest
from gridlex.language.workspace import Workspace
from gridlex.rulebook.rules import Derive, Table
from gridlex.rulebook.settings import Settings

MOST_MEMBERS = 16
"""A key with more members than this narrows nothing."""
SAMPLE = 257
MOST_PARTS = 16
"""After so many parts of one value, the next is widened to all that they have in common."""
LONG = 300_000
"""A value of fewer rows is searched sooner than it is sifted."""

Box = Mapping[str, frozenset[int]]
"""The members that are wanted of some keys. Of any other key, all are."""


class NarrowWorkspace(Workspace):
    """A part of a value has at least the rows in a box, in their order and exactly as the whole has them."""

    def __init__(self, inputs: Inputs, settings: Settings) -> None:
        super().__init__(inputs, settings)
        self._narrow()

    def with_decisions(self, decisions: Mapping[str, Value], program: Program | None = None) -> Workspace:
        view = super().with_decisions(decisions, program)
        assert isinstance(view, NarrowWorkspace)
        view._narrow()
        return view

    def scope_of(self, name: str) -> Workspace:
        if not isinstance((scope := super().scope_of(name)).evaluator, _NarrowEvaluator):
            scope.evaluator = _NarrowEvaluator(scope, {})
        return scope

    def part(self, name: str, box: Box) -> Value:
        if (home := self.home(name)) is not self:
            return part_of(home, name, box)
        if usable := {key: box[key] for key in self._divided_by(name) if key in box}:
            return _recalled(self._parts[name], usable, lambda wanted: self._worked_out(name, wanted))
        whole = self.original(name)
        if whole.rows.size < LONG or not box:
            return whole
        return _recalled(self._parts[whole], box, lambda wanted: _sifted(whole, wanted))

    def is_at_hand(self, name: str) -> bool:
        """Whether the whole of a value takes no working out."""
        return name in self._values or name in self._given or self._was_skipped(name)

    def _narrow(self) -> None:
        self.evaluator = _NarrowEvaluator(self, {})
        self._parts: dict[str | Value, list[tuple[Box, Value]]] = defaultdict(list)

    def _divided_by(self, name: str) -> Sequence[str]:
        """The keys that can be chosen before a value is worked out."""
        rule = self.program.book.rules.get(name)
        if not isinstance(rule, Derive | Table) or self.is_at_hand(name):
            return ()
        plan = self.program.plan(name)
        if isinstance(rule, Table):
            is_plain = rule.rest_from and not (plan.nodes or self.program.edits(name))
            return rule.dimensions if is_plain and self._is_known(rule.rest_from or "") else ()
        return [key for key, node in plan.domain.keys.items() if isinstance(node, Key)]

    def _worked_out(self, name: str, box: Box) -> Value:
        if not box:
            return self.original(name)
        plan = self.program.plan(name)
        with self.running(rule := plan.rule):
            if isinstance(rule, Table):
                rest = self.part(self.actual(rule.rest_from or ""), box)
                return with_rest(self.inputs.value(name), rest)
            return evaluator_within(self.scope_of(name), plan.domain, box).table(plan)


def part_of(view: Workspace, name: str, box: Box) -> Value:
    """Any other workspace gives the whole value."""
    return view.part(name, box) if isinstance(view, NarrowWorkspace) else view.original(name)


def evaluator_within(view: Workspace, domain: Domain, box: Box) -> Evaluator:
    """One that may leave out those rows of the domain which lie outside the box."""
    if not isinstance(view.evaluator, _NarrowEvaluator):
        return view.evaluator
    slots = {node.slot: box[key] for key, node in domain.keys.items() if key in box and isinstance(node, Key)}
    return _NarrowEvaluator(view, slots)


def box_of(keys: Mapping[str, Ints]) -> Box:
    return {name: members for name, key in keys.items() if (members := _few_members(key))}


def _few_members(key: Ints) -> frozenset[int] | None:
    """A sample shows most keys to have too many."""
    members = frozenset(key[:: len(key) // SAMPLE + 1].tolist())
    if len(members) <= MOST_MEMBERS and len(key) >= SAMPLE:
        members = frozenset(pd.unique(key).tolist())
    return members if len(members) <= MOST_MEMBERS else None


class _NarrowEvaluator(Evaluator):
    """Before each read it fetches the part that holds the rows, and the read takes that for the value."""

    def __init__(self, view: Workspace, wanted: Box) -> None:
        """`wanted` goes by slot."""
        super().__init__(view)
        self._view, self._wanted = view, wanted
        self._fetched: Mapping[str, Value] = {}

    def evaluate(self, node: Node, frame: Frame) -> Data:
        if not (isinstance(node, Read) and frame.size):
            return super().evaluate(node, frame)
        with self._fetching(node.name, self._box(node, frame)):
            return super().evaluate(node, frame)

    def present(self, node: Node, frame: Frame) -> Bools:
        if not (isinstance(node, Read) and frame.size and node.default is None):
            return super().present(node, frame)
        keyed = frame
        for key in () if node.has_plain_keys else node.keys:
            keyed = keyed.filter(self.present(key, keyed))
        if not keyed.size:
            return super().present(node, frame)
        with self._fetching(node.name, self._box(node, keyed)):
            return super().present(node, frame)

    def _match(self, source: RowSource, step: Expansion, frame: Frame) -> Pairs:
        chosen = {name: self._wanted[slot] for name, slot in source.slots if slot in self._wanted}
        matched = box_of({name: self.key(key, frame) for name, key in source.matches})
        with self._fetching(source.name, {**chosen, **matched}):
            return super()._match(source, step, frame)

    def _expand(self, steps: Sequence[Step], frame: Frame) -> tuple[Frame, Ints]:
        group = np.arange(frame.size)
        for step in steps:
            frame, rows = self._grown(step, frame) if frame.size else super()._expand([step], frame)
            group = group[rows]
            for slot in self._wanted.keys() & step.slots:
                keep = _among(frame.slots[slot], self._wanted[slot])
                frame, group = frame.filter(keep), group[keep]
        return frame, group

    def _value(self, name: str) -> Value:
        return self._fetched[name]

    def _box(self, node: Read, frame: Frame) -> Box:
        return box_of({n: self.key(key, frame) for n, key in zip(node.dimensions, node.keys, strict=True)})

    @contextmanager
    def _fetching(self, name: str, box: Box) -> Iterator[None]:
        home, actual, _ = self._view.source(self._view.actual(name), ONE_ROW)
        outer, self._fetched = self._fetched, {name: part_of(home, actual, box)}
        try:
            yield
        finally:
            self._fetched = outer


def _recalled(known: list[tuple[Box, Value]], box: Box, make: Callable[[Box], Value]) -> Value:
    for held, value in known:
        if all(key in box and box[key] <= members for key, members in held.items()):
            return value
    if len(known) >= MOST_PARTS:
        # Each widening must drop a key, so the parts of a value stay few however many are asked for.
        others = [held for held, _ in known[MOST_PARTS // 2 :]]
        box = {key: members for key, members in box.items() if all(o.get(key) == members for o in others)}
    known.append((box, value := make(box)))
    return value


def _sifted(value: Value, box: Box) -> Value:
    rows: Ints | slice = slice(None)
    for name, members in box.items():
        found = np.flatnonzero(_among(value.rows.keys[name][rows], members))
        rows = found if isinstance(rows, slice) else rows[found]
    return value if isinstance(rows, slice) or len(rows) == value.rows.size else value.take(rows)


def _among(key: Ints, members: frozenset[int]) -> Bools:
    found = np.zeros(len(key), dtype=bool)
    for member in members:
        found |= key == member
    return found
