"""Turns a case's tables into values, refusing duplicate keys, dangling references and stray numbers."""

import copy
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from gridlex.errors import InputError, RuleError, suggest
from gridlex.language.keys import distinct
from gridlex.language.linear import Array, Bools, Ints
from gridlex.language.program import Program
from gridlex.language.shapes import HOUR, Shape, blame, kind_of, literal
from gridlex.language.types import Kind
from gridlex.language.values import DTYPES, ONE_ROW, VALUE, Codec, Rows, Value
from gridlex.rulebook.rules import Dimension, Table
from gridlex.rulebook.statecharts import NOW
from gridlex.tables.amounts import exact_text
from gridlex.tables.calendar import hour_starts, hours_in
from gridlex.tables.cells import convert
from gridlex.tables.problems import MAX_LISTED, Errors, Problems, quoted
from gridlex.tables.values import code_key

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
        self.trade_date = trade_date
        self._incomplete: set[str] = set()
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
        self.note_faults(rule, value, problems := Problems(sheet.file))
        problems.raise_any()
        return value

    def check(self) -> None:
        """Reads every table. If one has a fault, those of all the tables are reported together."""
        try:
            for rule in self.program.book.of_kind(Table):
                self.value(rule.name)
        except InputError:
            Inputs(self.program, self._sheets, self.trade_date, len(self._hours)).refuse({})
            raise

    def refuse(self, unread: Mapping[str, Problems]) -> None:
        """Raises the faults that were met in reading the tables, with all those of what could be read."""
        tables = [rule for rule in self.program.book.of_kind(Table) if rule.name in self._sheets]
        # What such a table lacks may be in the rows that could not be read.
        self._incomplete = {name for name, each in unread.items() if not all(f.column for f in each.found)}
        found = {rule.name: unread.get(rule.name) or Problems(self._sheet(rule).file) for rule in tables}
        for rule in tables:
            sheet = with_keys(rule, self._sheet(rule), found[rule.name])
            self._values[rule.name] = self.encode(sheet, self.program.shape(rule.name))
        errors = Errors()
        for rule in tables:
            self._duplicates(self._values[rule.name], found[rule.name])
            self.note_faults(rule, self._values[rule.name], found[rule.name])
            with errors.noted():
                found[rule.name].raise_any()
        errors.raise_any()

    def note_faults(self, rule: Table, value: Value, problems: Problems) -> None:
        """Notes dangling references and numbers beyond their bounds."""
        if value.rows.size:
            for name, target in _references(self.program, rule):
                self._strays(value, name, target, problems)
            for name in rule.columns:
                self._extremes(rule, value, name, problems)

    def respelled(self, rule: Table, sheet: Sheet) -> Sheet:
        """With a name such as "unit 1" spelled as its own table has it, if just one there is like it."""
        changed = {}
        for name, target in _references(self.program, rule):
            table, key = self.program.declared.axes[target].listed_in or ("", "")
            listing = self._sheets[table].cells if table in self._sheets else _NO_CELLS
            comparable = name in sheet.cells and key in listing
            if comparable and (proper := _proper_spellings(sheet.cells[name], listing[key])):
                changed[name] = sheet.cells[name].replace(proper)
        return Sheet(sheet.cells.assign(**changed), sheet.file) if changed else sheet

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
        self._duplicates(value, problems := Problems(value.file or rule.name))
        self.note_faults(rule, value, problems)
        if problems.found:
            del self._values[rule.name]
            problems.raise_any(InputError if rule.rows is None else RuleError)

    def _duplicates(self, value: Value, problems: Problems) -> None:
        if not value.rows.size:
            return
        first, place = distinct(list(value.rows.keys.values()), value.rows.size)
        assert value.file_rows is not None
        for row, line in _listed(value, first[place] != np.arange(value.rows.size), problems):
            earlier = value.file_rows[first[place[row]]]
            problems.of_row(line, f"{self.label(value.rows, row)} is already in row {earlier}.", order=line)

    def _strays(self, value: Value, name: str, target: str, problems: Problems) -> None:
        axis = self.program.declared.axes[target]
        if not axis.listed_in or axis.listed_in[0] in self._incomplete:
            return
        given: Ints = (
            value.rows.keys[name] if name in value.rows.keys else value.numbers(name).astype(np.int64)
        )
        members = self.value(axis.listed_in[0])
        stray = (members.rows.index.find([given], len(given)) < 0) & ~value.blanks.get(name, np.False_)
        if not stray.any():
            return
        if target == HOUR:
            assert value.file_rows is not None
            line = int(value.file_rows[stray.argmax()])
            problems.of_row(line, self._wrong_hours(given[stray]), column=name, order=line)
            return
        known = self.codec.words(members.rows.keys[axis.listed_in[1]], axis.type.kind)
        for row, line in _listed(value, stray, problems):
            word = self.codec.words(given[[row]], axis.type.kind)[0]
            problem = f"{quoted(word)} is not in {members.file or target}.{suggest(word, known)}"
            problems.of_row(line, problem, column=name, order=line)

    def _wrong_hours(self, strays: Ints) -> str:
        """One message for all of them, as they have one cause."""
        count, first = len(self._hours), int(strays[0])
        if first < 1:
            return f"there is no hour {first}. Hours are hours ending, so the case has 1 to {count}."
        problem = f"the table runs to hour {strays.max()}, but the case has {count} hour{'s' * (count > 1)}."
        if count != hours_in(self.trade_date):
            return f'{problem} Remove the extra hours, or change "hours" in case.yaml.'
        change = "The clocks change on" if count != 24 else "There is no clock change on"
        return f"{problem} {change} {self.trade_date}. Number its hours from 1 to {count}, in time order."

    def _extremes(self, rule: Table, value: Value, name: str, problems: Problems) -> None:
        for bound, word, beyond in (
            (rule.columns[name].minimum, "below the minimum", np.less),
            (rule.columns[name].maximum, "above the maximum", np.greater),
        ):
            if bound is not None:
                data = value.numbers(name)
                faulty = beyond(data, bound) & ~value.blanks.get(name, np.False_)
                for row, line in _listed(value, faulty, problems):
                    problem = f"{exact_text(float(data[row]))} is {word} of {exact_text(bound)}."
                    problems.of_row(line, problem, column=name, order=line)


def with_keys(rule: Table, sheet: Sheet, problems: Problems) -> Sheet:
    """The rows whose keys could be read. A blank hour is noted here, since its column is not required."""
    cells = sheet.cells
    keys = [name for name in rule.dimensions if name != NOW and (name != HOUR or HOUR in cells)]
    if not all(name in cells for name in keys):
        return Sheet(_NO_CELLS, sheet.file)
    if not problems.found and not (HOUR in keys and cells[HOUR].hasnans):
        return sheet
    if HOUR in keys:
        known = {fault.row for fault in problems.found if fault.column in ("", HOUR)}
        blank = cells.index[cells[HOUR].isna()].difference(pd.Index(list(known)))
        for line in blank[: MAX_LISTED + 1]:
            problems.of_row(line, "the cell is blank.", column=HOUR, order=line)
    no_data = [fault.row for fault in problems.found if not fault.column]
    return Sheet(cells[~cells.index.isin(no_data)].dropna(subset=keys), sheet.file)


def _references(program: Program, rule: Table) -> Iterator[tuple[str, str]]:
    """Each column that must hold members of a dimension, with that dimension."""
    yield from ((name, name) for name in rule.keys if name not in rule.unlisted)
    for name, column in rule.columns.items():
        if target := program.declared.refers(name, column):
            yield name, target


def _proper_spellings(given: "pd.Series[str]", listed: "pd.Series[str]") -> dict[str, str]:
    members = set(listed.dropna().tolist())
    if not (unknown := set(given.dropna().unique().tolist()) - members):
        return {}
    alike: dict[str, list[str]] = {}
    for member in members:
        alike.setdefault(code_key(member), []).append(member)
    return {name: found[0] for name in unknown if len(found := alike.get(code_key(name), [])) == 1}


def _listed(value: Value, faulty: Bools, problems: Problems) -> list[tuple[int, int]]:
    """The first faulty rows, one for each row of the file and with its number. The rest are counted."""
    if not len(rows := np.flatnonzero(faulty)):
        return []
    assert value.file_rows is not None
    first, _ = distinct([value.file_rows[rows]], len(rows))
    problems.count_unlisted(len(first[MAX_LISTED:]))
    return [(int(row), int(value.file_rows[row])) for row in rows[first[:MAX_LISTED]]]
