"""Turns what users submit into entries of the log, and back into a table."""

import hashlib
import json
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

import pandas as pd

from gridlex.errors import suggest
from gridlex.language.inputs import Inputs, with_keys
from gridlex.language.program import Program
from gridlex.rulebook.statecharts import ADVANCE, Event
from gridlex.tables.cells import convert_readable
from gridlex.tables.event_log import Entry, stored_rows
from gridlex.tables.fields import Field
from gridlex.tables.problems import Problems, quoted
from gridlex.tables.reading import parse_readable
from gridlex.tables.text import read_bytes
from gridlex.tables.values import code_key
from gridlex.workflows.records import event_fields, typed_fields


def read_events(
    program: Program, given: Path | pd.DataFrame, clock: datetime | None, inputs: Inputs | None = None
) -> list[Entry]:
    """In time order. An event without a time has that of the one above it, or else the log's clock.

    With a case's `inputs`, names are checked against its tables, and in a file may be spelled loosely.
    """
    fields = _file_fields(program)
    problems = Problems(given.name if isinstance(given, Path) else "events")
    if isinstance(given, Path):
        near = inputs.trade_date if inputs else None
        table = parse_readable(read_bytes(given, given.name), given.suffix, fields, problems, near=near)
    else:
        table = convert_readable(given.set_axis(range(1, len(given) + 1)), fields, problems)
    entries = list(_entries(program, table, clock, problems))
    for rule, places, sheet in typed_fields(program, entries, problems):
        if inputs:
            sheet = inputs.respelled(rule, sheet) if isinstance(given, Path) else sheet
            keyed = inputs.encode(with_keys(rule, sheet, problems), program.shape(rule.name))
            inputs.note_faults(rule, keyed, problems)
        for place, own in zip(places, stored_rows(sheet.cells), strict=True):
            entries[place] = replace(entries[place], fields=own)
    problems.raise_any()
    return sorted(
        (each if each.id else replace(each, id=_fingerprint(each)) for each in entries),
        key=lambda each: each.at,
    )


def _entries(
    program: Program, table: pd.DataFrame, clock: datetime | None, problems: Problems
) -> Iterator[Entry]:
    """The rows that have a time, a known event and just its fields."""
    kinds = {rule.name: event_fields(program, rule) for rule in program.book.of_kind(Event)}
    kinds[ADVANCE] = []
    unread = {fault.row for fault in problems.found}
    for row, own in zip(table.index.tolist(), stored_rows(table), strict=True):
        if row in unread or "event" not in own:
            continue
        clock = datetime.fromisoformat(str(own.pop("at"))) if "at" in own else clock
        written, id = str(own.pop("event")), str(own.pop("id", ""))
        event = written if written in kinds else code_key(written)
        faults = list(_misfits(event, own, kinds))
        if clock is None and not problems.found:
            faults.append('the first event of a log needs a time, in "at".')
        for fault in faults:
            problems.of_row(row, fault, order=row)
        if clock and not faults:
            yield Entry(id, clock, event, own, problems.source, row)


def _misfits(event: str, given: Collection[str], kinds: Mapping[str, Sequence[Field]]) -> Iterator[str]:
    if event not in kinds:
        yield f"there is no event {quoted(event)}.{suggest(event, kinds)}"
    elif event == ADVANCE and given:
        yield f"{ADVANCE} takes only a time."
    else:
        fields = {field.name: field for field in kinds[event]}
        for name in (name for name, field in fields.items() if field.required and name not in given):
            yield f'{event} needs "{name}".'
        for name in (name for name in given if name not in fields):
            yield f'{event} takes no "{name}". Its fields are {", ".join(fields)}.'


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
