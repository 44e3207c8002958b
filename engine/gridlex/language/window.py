"""The rules as one run of a rolling market sees them: on its own intervals, in place of the day's hours."""

from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from operator import is_
from typing import cast

import numpy as np

from gridlex.language.evaluate import Evaluator
from gridlex.language.frames import Frame, T, same, whole
from gridlex.language.linear import Ints
from gridlex.language.locality import HOUR_START, Locality, in_hours
from gridlex.language.plans import Plan
from gridlex.language.program import Program
from gridlex.language.shapes import HOUR
from gridlex.language.values import Rows, Value
from gridlex.language.workspace import Workspace
from gridlex.rulebook.rules import Rule


class Memory:
    """What like runs worked out last. It saves time, and changes no bit of any value."""

    def __init__(self) -> None:
        self._roots: dict[tuple[Program, tuple[str, ...]], Frame] = {}

    def root(self, view: Workspace) -> Frame:
        """Views with other decisions have their own, since a value is terms in one and numbers in another."""
        return self._roots.setdefault((view.program, tuple(view.decisions)), whole(lasting=True))


class Window(Workspace):
    """Here `hour` numbers the run's intervals. Each has the rows of its trade hour in every hourly table."""

    def __init__(
        self,
        day: Workspace,
        locality: Locality,
        starts: Ints,
        own: Mapping[str, Value],
        memory: Memory | None,
        family: list[Workspace] | None = None,
    ) -> None:
        inputs = day.inputs.on_intervals(starts)
        super().__init__(inputs, day.settings)
        self.program, self.exercised = locality.program, day.exercised
        self.day, self.locality, self._memory = day, locality, memory
        self.evaluator = self._evaluator_of(self)
        self.trade_hours = np.searchsorted(day.value(HOUR_START).numbers(), starts, side="right")
        self.origins: dict[str, tuple[Workspace, str]] = {}
        """Where some of its own values were worked out, and under what name."""
        self.foreseen: Callable[[str], Value | None] = lambda name: None
        """Those of its values that were worked out together with other runs'."""
        self._starts, self._own = starts, own
        self._family = [] if family is None else family
        """Every view of this run."""
        self._family.append(self)
        if memory:
            self._values |= locality.unchanging
        for name, value in own.items():
            self.given(name, value)

    def again(self, solved: Workspace, sources: Mapping[str, str]) -> "Window":
        """The same run, with values from its solution in place of some others."""
        taken = {name: solved.value(source) for name, source in sources.items()}
        second = Window(
            self.day, self.locality, self._starts, {**self._own, **taken}, self._memory, self._family
        )
        second.origins = self.origins | {name: (solved, source) for name, source in sources.items()}
        second.foreseen = self._foreseen_again
        second._values |= {n: each for n, each in self._values.items() if not self.locality.may_change(n)}
        return second

    def with_decisions(self, decisions: Mapping[str, Value], program: Program | None = None) -> "Window":
        view = cast(Window, super().with_decisions(decisions, program))
        view.evaluator, view._values = self._evaluator_of(view), self._root._values.copy()
        self._family.append(view)
        return view

    def scope_of(self, name: str) -> Workspace:
        if (scope := super().scope_of(name)) is not self:
            self._family.append(scope)
        return scope

    def most_rows(self) -> int:
        """The most that a rule visited before the solution, or that an hourly value has."""
        root = cast(Window, self._root)
        hourly = (each for each in root._values.values() if HOUR in each.rows.keys)
        return max([root.evaluator.most_rows, *(each.rows.size for each in hourly)])

    def discard(self) -> None:
        """Frees the run at once. Its views refer to each other, and collecting them would take far longer."""
        family = self._family
        while family:
            vars(family.pop()).clear()

    def original(self, name: str) -> Value:
        if (value := self._values.get(name)) is None:
            home = self.home(name)
            value = self._values[name] = self._compute(name) if home is self else home.original(name)
        return value

    def home(self, name: str) -> Workspace:
        return self._root if name in self._given or not self.locality.waits_for_solution(name) else self

    def source(self, name: str, rows: Rows) -> tuple[Workspace, str, Rows]:
        if name in self.origins:
            view, other = self.origins[name]
            return view.source(other, rows)
        if self.locality.is_local(name):
            return super().source(name, rows)
        if HOUR in rows.keys:
            hours = np.pad(self.trade_hours, 1).take(rows.keys[HOUR], mode="clip")
            rows = Rows({**rows.keys, HOUR: hours}, rows.size)
        return self.day.source(name, rows)

    def running(self, rule: Rule) -> AbstractContextManager[None]:
        return self.day.running(rule)

    def _foreseen_again(self, name: str) -> Value | None:
        value = self.foreseen(name)
        return None if value and self.locality.may_change(name) else value

    def _evaluator_of(self, view: Workspace) -> Evaluator:
        return Evaluator(view, self._memory.root(view) if self._memory else None)

    def _variant(self, program: Program) -> Workspace:
        variant = Window(
            self.day, self.locality.under(program), self._starts, self._own, self._memory, self._family
        )
        variant.origins = self.origins
        return variant

    def _compute(self, name: str) -> Value:
        root = self.evaluator.root or whole()
        if value := self.foreseen(name):
            return _settled(root, name, value)
        if plan := self.locality.formula(name):
            evaluator = self.scope_of(name).evaluator
            return evaluator.once(name, self._afresh, plan, evaluator, root)
        if self.locality.is_local(name):
            return _settled(root, name, super()._compute(name))
        value = self.day.value(name)
        if HOUR not in value.rows.keys or not value.rows.size:
            self.locality.unchanging[name] = value
            return value
        return _settled(root, name, in_hours(value, self.trade_hours))

    def _afresh(self, plan: Plan, evaluator: Evaluator, root: Frame) -> Value:
        with self.running(plan.rule):
            value = evaluator.table(plan)
        if value.rows.size:
            self.exercised.add(plan.rule.name)
        return _settled(root, plan.rule.name, value)


def _settled(root: Frame, name: str, value: Value) -> Value:
    """With the last run's rows and columns wherever they are equal, so that what reads them is recalled."""
    if root.kept is None:
        return value
    given, last = root.kept.get((name, Value), (None, value))
    if value is not given:
        settled = _like(last, value)
        root.kept[name, Value] = value, settled
        return settled
    return cast(Value, last)


def _like(last: Value, value: Value) -> Value:
    rows = last.rows
    if rows.size != value.rows.size or not all(map(same, rows.keys.values(), value.rows.keys.values())):
        return value
    columns, blanks = _shared(last.columns, value.columns), _shared(last.blanks, value.blanks)
    is_same = (
        all(map(is_, columns.values(), last.columns.values()))
        and blanks.keys() == last.blanks.keys()
        and all(blank is last.blanks[name] for name, blank in blanks.items())
        and same(last.file_rows, value.file_rows)
    )
    return last if is_same else Value(rows, columns, blanks, value.file, value.file_rows)


def _shared(last: Mapping[str, T], columns: Mapping[str, T]) -> dict[str, T]:
    return {name: last[name] if same(last.get(name), data) else data for name, data in columns.items()}
