"""Events and instances as single rows of coded values, and the tables that some of them make."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from gridlex.errors import InputError, suggest
from gridlex.language.inputs import Inputs, Sheet
from gridlex.language.program import Program
from gridlex.language.shapes import Shape
from gridlex.language.values import DTYPES, Rows, Value
from gridlex.rulebook.statecharts import ADVANCE, NOW, Event, Workflow
from gridlex.tables.cells import convert
from gridlex.tables.event_log import Entry
from gridlex.tables.fields import Field

Keys = tuple[int, ...]
Cells = dict[str, Any]
"""A row's columns. One that is blank is left out."""


@dataclass(frozen=True, eq=False)
class Submission:
    entry: Entry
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


def events_of(program: Program, workflow: Workflow) -> list[Event]:
    return [rule for rule in program.book.of_kind(Event) if rule.name in workflow.events]


def event_fields(program: Program, rule: Event) -> list[Field]:
    """What is submitted with an event."""
    fields = [field for field in program.declared.fields(rule) if field.name != NOW]
    return [replace(field, required=True) if field.name in rule.keys else field for field in fields]


def typed_fields(program: Program, entries: Sequence[Entry]) -> Iterator[tuple[Event, list[int], Sheet]]:
    """For each kind of event in each file: the rule, the places of its entries, and their fields."""
    places: dict[tuple[str, str], list[int]] = {}
    for place, entry in enumerate(entries):
        if entry.event != ADVANCE:
            places.setdefault((entry.event, entry.file), []).append(place)
    for (_, file), alike in places.items():
        rule = event_rule(program, entries[alike[0]])
        given, rows = ([getattr(entries[place], part) for place in alike] for part in ("fields", "row"))
        cells = pd.DataFrame([dict(each) for each in given], index=rows, dtype=object)
        yield rule, alike, Sheet(convert(cells, event_fields(program, rule), file), file)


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
            found[place] = Submission(entries[place], keys, defaults | cells | {NOW: now})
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


def table_of(shape: Shape, rows: Mapping[Keys, Cells]) -> Value:
    keys = np.array(list(rows), dtype=np.int64).reshape(len(rows), len(shape.dimensions))
    columns, blanks = {}, {}
    for name, column in shape.columns.items():
        columns[name] = np.array(
            [cells.get(name, 0) for cells in rows.values()], dtype=DTYPES[column.type.kind]
        )
        if (blank := np.array([name not in cells for cells in rows.values()], dtype=bool)).any():
            blanks[name] = blank
    return Value(Rows(dict(zip(shape.dimensions, keys.T, strict=True)), len(rows)), columns, blanks)
