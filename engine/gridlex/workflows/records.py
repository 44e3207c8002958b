"""Events and instances as single rows of coded values, and the tables that some of them make."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from gridlex.errors import InputError, suggest
from gridlex.language.inputs import Inputs, Sheet
from gridlex.language.program import Program
from gridlex.language.shapes import Shape
from gridlex.language.values import DTYPES, Rows, Value
from gridlex.rulebook.statecharts import ADVANCE, NOW, Event
from gridlex.tables.cells import convert, convert_readable
from gridlex.tables.event_log import Entry
from gridlex.tables.fields import Field
from gridlex.tables.problems import Problems

Keys = tuple[int, ...]
Cells = dict[str, Any]
"""A row's columns. One that is blank is left out."""


@dataclass(frozen=True, eq=False, slots=True)
class Submission:
    entry: Entry
    place: int
    """Among the entries that are played."""
    keys: Keys
    cells: Cells

    @property
    def time(self) -> int:
        return int(self.cells[NOW])


def event_rule(program: Program, entry: Entry) -> Event:
    if not isinstance(rule := program.book.rules.get(entry.event), Event):
        known = [ADVANCE, *(each.name for each in program.book.of_kind(Event))]
        raise InputError(f'{entry.source}: there is no event "{entry.event}".{suggest(entry.event, known)}')
    return rule


def event_fields(program: Program, rule: Event) -> list[Field]:
    """What is submitted with an event."""
    fields = [field for field in program.declared.fields(rule) if field.name != NOW]
    return [replace(field, required=True) if field.name in rule.keys else field for field in fields]


def typed_fields(
    program: Program, entries: Sequence[Entry], problems: Problems | None = None
) -> Iterator[tuple[Event, list[int], Sheet]]:
    """For each kind of event in each file: the rule, the places of its entries, and their fields.

    A bad field is noted in `problems` if they are given, and otherwise refused.
    """
    places: dict[tuple[str, str], list[int]] = {}
    for place, entry in enumerate(entries):
        if entry.event != ADVANCE:
            places.setdefault((entry.event, entry.file), []).append(place)
    for (_, file), alike in places.items():
        rule = event_rule(program, entries[alike[0]])
        given, rows = ([getattr(entries[place], part) for place in alike] for part in ("fields", "row"))
        names = dict.fromkeys(name for each in given for name in each)
        cells = pd.DataFrame(
            {name: _column([each.get(name) for each in given], rows) for name in names}, rows
        )
        fields = event_fields(program, rule)
        typed = convert_readable(cells, fields, problems) if problems else convert(cells, fields, file)
        yield rule, alike, Sheet(typed, file)


def _column(cells: list[Any], rows: list[int]) -> "pd.Series[Any]":
    """With a type where it has only one, since such a column is converted in bulk."""
    types = set(map(type, cells)) - {type(None)}
    return pd.Series(cells, rows, dtype="str" if types == {str} else float if types == {float} else object)


def submissions(inputs: Inputs, entries: Sequence[Entry]) -> list[Submission]:
    """The entries that are more than a move of the clock, in their order."""
    found: dict[int, Submission] = {}
    for rule, places, sheet in typed_fields(inputs.program, entries):
        rows = rows_of(inputs.repeatable(rule, sheet))
        defaults = {
            name: inputs.codec.encode_one(column.default, column.type.kind)
            for name, column in inputs.program.shape(rule.name).columns.items()
            if column.default is not None
        }
        for place, (keys, cells) in zip(places, rows, strict=True):
            now = int(entries[place].at.timestamp())
            found[place] = Submission(entries[place], place, keys, defaults | cells | {NOW: now})
    return [found[place] for place in sorted(found)]


def rows_of(table: Value) -> list[tuple[Keys, Cells]]:
    rows: list[tuple[Keys, Cells]] = [(keys, {}) for keys in keys_of(table.rows)]
    for name in table.columns:
        data = table.numbers(name).tolist()
        for row in np.flatnonzero(~table.blanks.get(name, np.zeros(len(rows), dtype=bool))).tolist():
            rows[row][1][name] = data[row]
    return rows


def keys_of(rows: Rows) -> list[Keys]:
    return (
        list(zip(*(key.tolist() for key in rows.keys.values()), strict=True))
        if rows.keys
        else [()] * rows.size
    )


def key_rows(dimensions: Sequence[str], keys: Collection[Keys]) -> Rows:
    columns = np.array(list(keys), dtype=np.int64).reshape(len(keys), len(dimensions)).T
    return Rows(dict(zip(dimensions, columns, strict=True)), len(keys))


def table_of(shape: Shape, rows: Mapping[Keys, Cells]) -> Value:
    columns, blanks = {}, {}
    for name, column in shape.columns.items():
        cells = [each.get(name) for each in rows.values()]
        if None in cells:
            blanks[name] = np.array([each is None for each in cells])
            cells = [each or 0 for each in cells]
        columns[name] = np.array(cells, dtype=DTYPES[column.type.kind])
    return Value(key_rows(shape.dimensions, rows), columns, blanks)
