"""The rules as one run of a rolling market sees them: on its own intervals, in place of the day's hours."""

import copy
from collections.abc import Collection, Mapping
from contextlib import AbstractContextManager
from dataclasses import replace

import numpy as np

from gridlex.language.evaluate import Evaluator
from gridlex.language.linear import Ints
from gridlex.language.program import DECIDED, Program
from gridlex.language.shapes import HOUR
from gridlex.language.values import VALUE, Rows, Value
from gridlex.language.workspace import Workspace
from gridlex.rulebook.rules import RowRule, Rule

HOUR_START = "hour_start"


class Locality:
    """Which values each run works out for itself. It takes the others from the whole day."""

    def __init__(self, program: Program, own: Collection[str], given: Collection[str]) -> None:
        self.program = program
        self._known = dict.fromkeys(given, False) | dict.fromkeys([HOUR, HOUR_START, *own], True)
        self._waits: dict[str, bool] = {}

    def is_local(self, name: str) -> bool:
        if name not in self._known:
            rule = self.program.owner(name)
            self._known[name] = (
                isinstance(rule, RowRule)
                and name not in self.program.publishers
                and (isinstance(rule, DECIDED) or any(map(self._differs, self.program.plan(name).reads())))
            )
        return self._known[name]

    def waits_for_solution(self, name: str) -> bool:
        if name not in self._waits:
            is_worked_out = self.is_local(name) and self.program.owner(name) is not None
            self._waits[name] = is_worked_out and bool(self.program.needs_of_value(name).decisions)
        return self._waits[name]

    def _differs(self, read: str) -> bool:
        return read in self.program.substitutes or self.is_local(read) or self._is_hourly(read)

    def _is_hourly(self, name: str) -> bool:
        rule = self.program.owner(name)
        has_shape = rule is not None and (name in self.program.factors_of or self.program.plan(name).shape)
        return bool(has_shape) and HOUR in self.program.shape(name).dimensions


class Window(Workspace):
    """Here `hour` numbers the run's intervals. Each has the rows of its trade hour in every hourly table."""

    def __init__(self, day: Workspace, locality: Locality, starts: Ints, own: Mapping[str, Value]) -> None:
        inputs = copy.copy(day.inputs)
        by_interval = Rows({HOUR: np.arange(1, len(starts) + 1)}, len(starts))
        inputs.replace({HOUR: Value(by_interval, {}), HOUR_START: Value(by_interval, {VALUE: starts})})
        super().__init__(inputs, day.settings)
        self.program, self.exercised = locality.program, day.exercised
        self.day, self.locality, self.evaluator = day, locality, Evaluator(self)
        self.trade_hours = np.searchsorted(day.value(HOUR_START).numbers(), starts, side="right")
        for name, value in own.items():
            self.given(name, value)

    def home(self, name: str) -> Workspace:
        return self._root if name in self._given or not self.locality.waits_for_solution(name) else self

    def running(self, rule: Rule) -> AbstractContextManager[None]:  # type: ignore[override]
        return self.day.running(rule)

    def _compute(self, name: str) -> Value:
        if self.locality.is_local(name):
            return super()._compute(name)
        value = self.day.value(name)
        if HOUR not in value.rows.keys:
            return value
        interval, rows = value.rows.groups((HOUR,)).find([self.trade_hours], len(self.trade_hours))
        order = rows.argsort(kind="stable")
        rows, interval = rows[order], interval[order]
        taken = value.take(rows)
        return replace(taken, rows=Rows({**taken.rows.keys, HOUR: interval + 1}, len(rows)))
