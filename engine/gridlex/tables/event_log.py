"""A case's event log: an SQLite file to which events are only ever added."""

import json
import math
import sqlite3
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd

from gridlex.errors import InputError
from gridlex.tables.cells import parse_cell
from gridlex.tables.formats import check_format

LOG = "events.sqlite"
FORMAT = 1
APPLICATION = int.from_bytes(b"GLEX")
WAIT_SECONDS = 600
_SCHEMA = (
    "CREATE TABLE events (number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, at TEXT NOT NULL,"
    " event TEXT NOT NULL, fields TEXT NOT NULL)",
    *(
        f"CREATE TRIGGER no_{verb} BEFORE {verb} ON events BEGIN SELECT RAISE(ABORT, 'append only'); END"
        for verb in ("update", "delete")
    ),
    # INSERT OR REPLACE would otherwise delete a row without setting off the trigger for that.
    "CREATE TRIGGER no_replace BEFORE INSERT ON events"
    " WHEN EXISTS (SELECT 1 FROM events WHERE number = NEW.number OR id = NEW.id)"
    " BEGIN SELECT RAISE(ABORT, 'append only'); END",
    f"PRAGMA application_id = {APPLICATION}",
    f"PRAGMA user_version = {FORMAT}",
)
_RESTORE = "Restore it from a copy, such as the one in a run's inputs."
Fields = dict[str, str | float | bool]
Said = TypeVar("Said")


@dataclass(frozen=True, slots=True)
class Entry:
    id: str
    at: datetime
    event: str
    fields: Mapping[str, str | float | bool]
    file: str = LOG
    row: int = 0
    """Its number in the log, or its row in the file that it is being read from."""

    @property
    def source(self) -> str:
        return f"{self.file}, row {self.row}" if self.row else self.file


def append(path: Path, decide: Callable[[list[Entry]], tuple[Sequence[Entry], Said]]) -> Said:
    """Adds what `decide` makes of the log so far. Other writers wait, and on return it is all on disk."""
    # Opening a log makes its file, which should not appear until there is something to put in it.
    first = None if path.exists() else decide([])
    if first and not first[0]:
        return first[1]
    with _opened(path) as log:
        log.execute("PRAGMA synchronous = EXTRA")
        log.execute("BEGIN IMMEDIATE")
        logged = _entries(log)
        accepted, said = first if first and not logged else decide(logged)
        if accepted:
            _add(log, accepted)
        log.execute("COMMIT")
    return said


def snapshot(path: Path) -> bytes:
    """The log as it stands between two writes. Opening it rolls back a write that was cut off."""
    with _opened(path) as log:
        log.execute("BEGIN")
        return log.serialize() if _is_begun(log) else b""


def entries_of(data: bytes) -> list[Entry]:
    if not data:
        return []
    with _opened(":memory:") as log:
        log.deserialize(data)
        return _entries(log)


def log_of(entries: Sequence[Entry]) -> bytes:
    with _opened(":memory:") as log:
        _add(log, entries)
        return log.serialize()


@contextmanager
def _opened(path: Path | str) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(path, timeout=WAIT_SECONDS, isolation_level=None)) as log:
            # The file may come from a stranger, whose views and triggers get no say.
            log.execute("PRAGMA trusted_schema = OFF")
            yield log
    except sqlite3.Error as error:
        raise InputError(_problem(error)) from None


def _problem(error: sqlite3.Error) -> str:
    code = getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF
    if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR):
        return f"{LOG} is damaged ({error}). {_RESTORE}"
    if code in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN):
        return f"{LOG} cannot be written. Check that you may write to it and to the case's folder."
    if code == sqlite3.SQLITE_BUSY:
        return (
            f"{LOG} has been held by another program for {WAIT_SECONDS} seconds. Try again once it is done."
        )
    return f"{LOG} cannot be used: {error}."


def _is_begun(log: sqlite3.Connection) -> bool:
    if not (objects := dict(log.execute("SELECT name, type FROM sqlite_master").fetchall())):
        return False
    if log.execute("PRAGMA application_id").fetchone()[0] != APPLICATION or objects.get("events") != "table":
        raise InputError(f"{LOG} is a database, but not a Gridlex event log.")
    check_format(log.execute("PRAGMA user_version").fetchone()[0], FORMAT, LOG)
    return True


def _entries(log: sqlite3.Connection) -> list[Entry]:
    if not _is_begun(log):
        return []
    entries: list[Entry] = []
    rows = log.execute("SELECT number, id, at, event, fields FROM events ORDER BY number")
    for number, id, at, event, fields in rows:
        if number != len(entries) + 1:
            raise InputError(f"{LOG}, row {len(entries) + 1}: the event is gone. {_RESTORE}")
        try:
            entry = Entry(
                str(id), datetime.fromisoformat(at), str(event), dict(json.loads(fields)), LOG, number
            )
            sound = entry.at.tzinfo and (not entries or entry.at >= entries[-1].at)
        except (ValueError, TypeError, RecursionError):
            sound = False
        if not sound:
            raise InputError(f"{LOG}, row {number}: the event is damaged. {_RESTORE}")
        entries.append(entry)
    return entries


def _add(log: sqlite3.Connection, entries: Sequence[Entry]) -> None:
    for statement in () if _is_begun(log) else _SCHEMA:
        log.execute(statement)
    rows = ((each.id, each.at.isoformat(), each.event, json.dumps(each.fields)) for each in entries)
    log.executemany("INSERT INTO events (id, at, event, fields) VALUES (?, ?, ?, ?)", rows)


def stored_rows(table: pd.DataFrame) -> list[Fields]:
    """Typed cells as JSON holds them, without the blank ones."""
    rows: list[Fields] = [{} for _ in range(len(table))]
    for name, column in table.items():
        filled = column.notna().to_numpy()
        for row, cell in zip(filled.nonzero()[0].tolist(), column[filled].tolist(), strict=True):
            rows[row][str(name)] = _stored(cell)
    return rows


def _stored(value: Any) -> str | float | bool:
    if isinstance(value, datetime):
        if value.tzinfo:
            return value.astimezone(UTC).isoformat()
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, float) and math.isinf(value):
        return str(value).replace("inf", "unlimited")
    return value if isinstance(value, bool | int | float | str) else str(value)


def as_table(entries: Sequence[Entry]) -> pd.DataFrame:
    """A row for each event, in the layout of a file of events."""
    rows = [{"id": each.id, "at": each.at, "event": each.event, **each.fields} for each in entries]
    # As objects, a column of whole numbers stays whole beside its blanks.
    table = pd.DataFrame(rows, columns=None if rows else ["id", "at", "event"], dtype=object)
    return table.assign(at=pd.to_datetime(table["at"], utc=True))


def from_table(table: pd.DataFrame) -> list[Entry]:
    """The reverse of `as_table`."""
    entries: dict[str, Entry] = {}
    for row, fields in enumerate(stored_rows(table), start=1):
        try:
            at, event = parse_cell(fields.pop("at"), "time"), str(fields.pop("event"))
        except (KeyError, ValueError):
            raise InputError(
                f'events, row {row}: an event needs a time in "at" and a name in "event".'
            ) from None
        assert isinstance(at, datetime)
        if (id := str(fields.pop("id", f"row-{row}"))) in entries:
            raise InputError(f"events, row {row}: the ID {id} is already in row {entries[id].row}.")
        entries[id] = Entry(id, at, event, fields, "events", row)
    return sorted(entries.values(), key=lambda each: each.at)
