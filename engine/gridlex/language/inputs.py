"""Turns a case's tables into values, refusing duplicate keys, dangling references and stray numbers."""

import copy
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from gridlex.errors import GridlexError, InputError, RuleError, suggest
from gridlex.language.keys import distinct
from gridlex.language.linear import Array, Bools, Ints
from gridlex.language.program import Program
from gridlex.language.shapes import HOUR, Shape, blame, kind_of, literal
from gridlex.language.types import Kind
from gridlex.language.values import DTYPES, ONE_ROW, VALUE, Codec, Rows, Value
from gridlex.rulebook.rules import Dimension, Table
from gridlex.tables.calendar import hour_starts
from gridlex.tables.cells import convert

MAX_PROBLEMS = 20
_NO_CELLS = pd.DataFrame()


@dataclass(frozen=True)
class Sheet:
    """A table as it was read: typed cells, indexed by their row in the file."""

    cells: pd.DataFrame
    file: str


class Inputs:
    """The values that no formula gives: the calendar, listed members, and tables as submitted."""

    def __init__(
        self, program: Program, sheets: Mapping[str, Sheet], trade_date: date, hours: int | None
    ) -> None:
        self.program = program
        self.codec = Codec()
        self._sheets = sheets
        self._replaced: Mapping[str, Callable[[], Value]] = {}
        self._hours = np.arange(1, len(starts := hour_starts(trade_date, hours)) + 1)
        by_hour = Rows({HOUR: self._hours}, len(starts))
        self._values = {
            HOUR: Value(by_hour, {}),
            "hour_start": Value(by_hour, {VALUE: np.array([int(start.timestamp()) for start in starts])}),
            "trade_date": Value(ONE_ROW, {VALUE: np.array([self.codec.encode_one(trade_date, "date")])}),
        }

    def on(self, trade_date: date) -> "Inputs":
        """The same tables on another whole trade day. Only those that go by hour are encoded again."""
        moved = Inputs(self.program, self._sheets, trade_date, None)
        moved.codec, moved._replaced = self.codec, self._replaced
        moved._values = {n: v for n, v in self._values.items() if HOUR not in v.rows.keys} | moved._values
        return moved

    def on_intervals(self, starts: Ints) -> "Inputs":
        """The same tables, with `hour` numbering these intervals."""
        moved, rows = copy.copy(self), Rows({HOUR: np.arange(1, len(starts) + 1)}, len(starts))
        moved._values = self._values | {HOUR: Value(rows, {}), "hour_start": Value(rows, {VALUE: starts})}
        return moved

    def value(self, name: str) -> Value:
        if name not in self._values:
            rule = self.program.book.rules[name]
            if name in self._replaced:
                self._values[name] = self._replaced[name]()
            elif isinstance(rule, Dimension):
                self._values[name] = self._members(rule)
            else:
                assert isinstance(rule, Table)
                # It is stored before it is checked, since a table may refer to its own rows.
                self._values[name] = value = self.encode(self._sheet(rule), self.program.shape(name))
                self._validate(rule, value)
        return self._values[name]

    def replace(self, tables: Mapping[str, Callable[[], Value]]) -> None:
        """Has these made when they are first read, without touching the inputs that this is a copy of."""
        self._replaced = {**self._replaced, **tables}
        self._values = {name: value for name, value in self._values.items() if name not in tables}

    def repeatable(self, rule: Table, sheet: Sheet) -> Value:
        """Rows that are checked like the table's own, but may share their keys, as events do."""
        value = self.encode(sheet, self.program.shape(rule.name))
        if problems := [*self._strays(rule, value), *self._extremes(rule, value)]:
            raise InputError("\n".join(problems[:MAX_PROBLEMS]))
        return value

    def encode(self, sheet: Sheet, shape: Shape) -> Value:
        cells = sheet.cells
        if HOUR in shape.dimensions and HOUR not in cells and len(cells):
            cells = cells.iloc[np.repeat(np.arange(len(cells)), len(self._hours))]
            cells = cells.assign(**{HOUR: np.tile(self._hours, len(sheet.cells))})
        axes, keys, columns, blanks = self.program.declared.axes, {}, {}, {}
        for name in shape.dimensions:
            data, blank = self._column(cells, name, axes[name].type.kind)
            if blank.any():
                raise InputError(f"{sheet.file}, row {cells.index[blank][0]}, {name}: the cell is blank.")
            keys[name] = data.astype(np.int64)
        for name, column in shape.columns.items():
            columns[name], blank = self._column(cells, name, column.type.kind)
            if blank.any():
                blanks[name] = blank
        return Value(
            Rows(keys, len(cells)), columns, blanks, sheet.file, cells.index.to_numpy(dtype=np.int64)
        )

    def label(self, rows: Rows, row: int) -> str:
        return self.labels(rows.take(np.array([row])))[0]

    def labels(self, rows: Rows) -> list[str]:
        """Each row's keys as they read in a message: resource=A, hour=3."""
        axes = self.program.declared.axes
        parts = [self.words(key, axes[name].type.kind, f"{name}=") for name, key in rows.keys.items()]
        return list(map(", ".join, zip(*parts, strict=True))) if parts else [""] * rows.size

    def words(self, data: Array, kind: Kind, prefix: str = "") -> list[str]:
        """Values as they read in a message. One that is in many rows is put into words once."""
        values, place = np.unique(data, return_inverse=True)
        texts = [prefix + word for word in self.codec.words(values, kind)]
        return list(map(texts.__getitem__, place.tolist()))

    def _column(self, cells: pd.DataFrame, name: str, kind: Kind) -> tuple[Array, Bools]:
        if name in cells:
            return self.codec.encode(cells[name], kind)
        return np.zeros(len(cells), dtype=DTYPES[kind]), np.ones(len(cells), dtype=bool)

    def _members(self, rule: Dimension) -> Value:
        with blame(rule, "members"):
            members = [
                self.codec.encode_one(literal(each, rule.type, "members"), kind_of(rule.type))
                for each in rule.members
            ]
        return Value(
            Rows({rule.name: np.array(list(dict.fromkeys(members)), dtype=np.int64)}, len(set(members))), {}
        )

    def _sheet(self, rule: Table) -> Sheet:
        if rule.name not in self.program.declared.inline:
            return self._sheets.get(rule.name) or Sheet(_NO_CELLS, rule.name)
        (_, header), *lines = self.program.declared.inline[rule.name] or [(0, [])]
        cells = pd.DataFrame([row for _, row in lines], columns=header, index=[line for line, _ in lines])
        return Sheet(convert(cells, self.program.declared.fields(rule), rule.source.file), rule.source.file)

    def _validate(self, rule: Table, value: Value) -> None:
        if not value.rows.size:
            return
        problems = list(
            dict.fromkeys(
                [*self._duplicates(value), *self._strays(rule, value), *self._extremes(rule, value)]
            )
        )
        if problems:
            del self._values[rule.name]
            more = [f"There are more such faults in {value.file}."] if problems[MAX_PROBLEMS:] else []
            error: type[GridlexError] = InputError if rule.rows is None else RuleError
            raise error("\n".join(problems[:MAX_PROBLEMS] + more))

    def _duplicates(self, value: Value) -> Iterator[str]:
        first, place = distinct(list(value.rows.keys.values()), value.rows.size)
        assert value.file_rows is not None
        for row in _some(value, first[place] != np.arange(value.rows.size)):
            earlier = value.file_rows[first[place[row]]]
            yield f"{value.origin(row)}: {self.label(value.rows, row)} is already in row {earlier}."

    def _strays(self, rule: Table, value: Value) -> Iterator[str]:
        declared = self.program.declared
        targets = {name: name for name in rule.keys if name not in rule.unlisted} | {
            n: declared.refers(n, c) for n, c in rule.columns.items()
        }
        for name, target in targets.items():
            if not (target and value.rows.size and (listed_in := declared.axes[target].listed_in)):
                continue
            given: Ints = value.rows.keys[name] if name in rule.keys else value.numbers(name).astype(np.int64)
            members, kind = self.value(listed_in[0]), declared.axes[target].type.kind
            stray = (members.rows.index.find([given], len(given)) < 0) & ~value.blanks.get(name, np.False_)
            for row in _some(value, stray):
                word = self.codec.words(given[[row]], kind)[0]
                if target == HOUR:
                    problem = f"there is no hour {word}. The case has hours 1 to {len(self._hours)}."
                else:
                    known = self.codec.words(members.rows.keys[listed_in[1]], kind)
                    problem = f'"{word}" is not in {members.file or target}.{suggest(word, known)}'
                yield f"{value.origin(row)}, {name}: {problem}"

    def _extremes(self, rule: Table, value: Value) -> Iterator[str]:
        for name, column in rule.columns.items():
            for bound, word, beyond in (
                (column.minimum, "below the minimum", np.less),
                (column.maximum, "above the maximum", np.greater),
            ):
                if bound is not None:
                    data = value.numbers(name)
                    for row in _some(value, beyond(data, bound) & ~value.blanks.get(name, np.False_)):
                        yield f"{value.origin(row)}, {name}: {data[row]:g} is {word} of {bound:g}."


def _some(value: Value, faulty: Bools) -> list[int]:
    """The first faulty rows, one for each row of the file."""
    rows = np.flatnonzero(faulty)
    assert value.file_rows is not None
    first, _ = distinct([value.file_rows[rows]], len(rows))
    return [int(row) for row in rows[first[: MAX_PROBLEMS + 1]]]
