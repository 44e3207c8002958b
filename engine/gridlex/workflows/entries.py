"""Turns what users submit into entries of the log, and back into a table."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

import pandas as pd

from gridlex.errors import InputError
from gridlex.language.program import Program
from gridlex.rulebook.statecharts import ADVANCE, Event
from gridlex.tables.cells import convert
from gridlex.tables.event_log import Entry, stored_rows
from gridlex.tables.fields import Field
from gridlex.tables.reading import read_table
from gridlex.workflows.records import event_fields, typed_fields


def read_events(program: Program, given: Path | pd.DataFrame, clock: datetime | None) -> list[Entry]:
    """In time order. An event without a time has that of the one above it, or else the log's clock."""
    fields = _file_fields(program)
    if isinstance(given, Path):
        source, table = given.name, read_table(given, fields)
    else:
        source = "events"
        table = convert(given.set_axis(range(1, len(given) + 1)), fields, source)
    entries = []
    for row, own in zip(table.index.tolist(), stored_rows(table), strict=True):
        clock = datetime.fromisoformat(str(own.pop("at"))) if "at" in own else clock
        if clock is None:
            raise InputError(f'{source}, row {row}: the first event of a log needs a time, in "at".')
        event, id = "_".join(str(own.pop("event")).lower().split()), str(own.pop("id", ""))
        if event == ADVANCE and own:
            raise InputError(f"{source}, row {row}: {ADVANCE} takes only a time.")
        entries.append(Entry(id, clock, event, own, source, row))
    for _, places, sheet in typed_fields(program, entries):
        for place, own in zip(places, stored_rows(sheet.cells), strict=True):
            entries[place] = replace(entries[place], fields=own)
    return sorted(
        (each if each.id else replace(each, id=_fingerprint(each)) for each in entries),
        key=lambda each: each.at,
    )


def _fingerprint(entry: Entry) -> str:
    """Without an ID of its own, an event is known by its time and content."""
    content = json.dumps([entry.at.isoformat(), entry.event, entry.fields], sort_keys=True)
    return hashlib.sha256(content.encode()).hexdigest()[:20]


def _file_fields(program: Program) -> Sequence[Field]:
    """The columns that a file of any events may have. One whose type depends on the event is read as text."""
    types: dict[str, set[Any]] = {}
    for rule in program.book.of_kind(Event):
        for field in event_fields(program, rule):
            types.setdefault(field.name, set()).add(field.type)
    own = [Field(name, min(kinds) if len(kinds) == 1 else "text", False) for name, kinds in types.items()]
    return [Field("id", "text", False), Field("at", "time", False), Field("event", "text", True), *own]
