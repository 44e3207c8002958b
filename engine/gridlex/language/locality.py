"""Which values a run of a rolling market has for itself, and how it sees the day's."""

from collections.abc import Collection
from dataclasses import replace

from gridlex.language.linear import Ints
from gridlex.language.plans import Plan
from gridlex.language.program import DECIDED, Program
from gridlex.language.shapes import HOUR
from gridlex.language.values import Rows, Value
from gridlex.rulebook.rules import Cost, Derive, RowRule

HOUR_START = "hour_start"


class Locality:
    """Which values each run works out for itself. It takes the others from the whole day."""

    def __init__(
        self, program: Program, own: Collection[str], given: Collection[str], changing: Collection[str]
    ) -> None:
        """A run brings its `own` values, the day has the `given`, and a second pass the `changing`."""
        self.program, self.own, self._given, self._changing = program, own, tuple(given), changing
        self._local = dict.fromkeys(given, False) | dict.fromkeys([HOUR, HOUR_START, *own], True)
        self._waits: dict[str, bool] = {}
        self._moves = dict.fromkeys(changing, True)
        self._formulas: dict[str, Plan | None] = {}
        self._variants: dict[Program, Locality] = {}
        self.unchanging: dict[str, Value] = {}
        """The day's values that runs have read so far, and take as they are."""

    def under(self, program: Program) -> "Locality":
        if program not in self._variants:
            self._variants[program] = Locality(program, self.own, self._given, self._changing)
        return self._variants[program]

    def is_local(self, name: str) -> bool:
        if name not in self._local:
            program, rule = self.program, self.program.owner(name)
            self._local[name] = (
                isinstance(rule, RowRule)
                and name not in program.publishers
                and (
                    isinstance(rule, DECIDED)
                    or program.within(name) is not program
                    or any(map(self._differs, program.plan(name).reads()))
                )
            )
        return self._local[name]

    def formula(self, name: str) -> Plan | None:
        """The plan of a value that each run works out from expressions."""
        if name not in self._formulas:
            is_worked_out = self.is_local(name) and isinstance(self.program.owner(name), Derive | Cost)
            self._formulas[name] = self.program.plan(name) if is_worked_out else None
        return self._formulas[name]

    def waits_for_solution(self, name: str) -> bool:
        if name not in self._waits:
            is_worked_out = self.is_local(name) and self.program.owner(name) is not None
            self._waits[name] = is_worked_out and bool(self.program.needs_of_value(name).decisions)
        return self._waits[name]

    def may_change(self, name: str) -> bool:
        """Whether a second pass must work it out again."""
        if name not in self._moves:
            program = self.program
            is_worked_out = self.is_local(name) and name not in (HOUR, HOUR_START, *self.own)
            self._moves[name] = is_worked_out and (
                program.within(name) is not program or any(map(self.may_change, program.actual_reads(name)))
            )
        return self._moves[name]

    def _differs(self, read: str) -> bool:
        is_replaced = read in self.program.substitutes or read in self._changing
        return is_replaced or self.is_local(read) or self.is_hourly(read)

    def is_hourly(self, name: str) -> bool:
        rule = self.program.owner(name)
        has_shape = rule is not None and (name in self.program.flow_limit_of or self.program.plan(name).shape)
        return bool(has_shape) and HOUR in self.program.shape(name).dimensions


def in_hours(value: Value, trade_hours: Ints) -> Value:
    """In an order that does not depend on where the hour turns, so that most runs have the same rows."""
    interval, rows = value.rows.groups((HOUR,)).find([trade_hours], len(trade_hours))
    others = tuple(name for name in value.rows.keys if name != HOUR)
    order = value.rows.places_on(others)[rows].argsort(kind="stable")
    taken = value.take(rows[order])
    return replace(taken, rows=Rows({**taken.rows.keys, HOUR: interval[order] + 1}, len(rows)))
