"""A case: a trade date, parameter values and tables, in memory or as a folder."""

import hashlib
import io
import json
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from os import PathLike
from pathlib import Path, PurePath
from typing import Annotated, Any

import numpy as np
import pandas as pd
from pydantic import BeforeValidator, Field

from gridlex.errors import InputError, RuleError, suggest
from gridlex.language.findings import Finding
from gridlex.language.inputs import Inputs, Sheet
from gridlex.language.program import Program
from gridlex.language.shapes import HOUR
from gridlex.rulebook.located import Located, Source
from gridlex.rulebook.rules import Table, Words
from gridlex.rulebook.settings import Override
from gridlex.rulebook.statecharts import Event, Workflow
from gridlex.rulebook.yaml_text import parse_yaml
from gridlex.tables import event_log
from gridlex.tables.calendar import hours_in
from gridlex.tables.cells import parse_cell
from gridlex.tables.dates import parse_date
from gridlex.tables.event_log import LOG
from gridlex.tables.folders import restore, whole_folder
from gridlex.tables.formats import check_format
from gridlex.tables.headers import header_key
from gridlex.tables.lazy import Lazy
from gridlex.tables.problems import Problems
from gridlex.tables.reading import SUFFIXES, parse_readable
from gridlex.tables.text import decode, read_bytes
from gridlex.tables.writing import csv_text

FORMAT = 1
HEADER = "case.yaml"
EDITABLE_ROWS = 200_000
MAX_HOURS = 24 * 14
YEARS = range(1900, 2200)
# A table saved in one of these is refused, where any other file is passed over.
UNREAD_SUFFIXES = (".xls", ".xlsm", ".xlsb", ".ods", ".numbers")
_NO_ROWS = (
    "No table of the case has a row, so there is nothing to run. Add rows below the headers of its CSV files."
)


@dataclass
class Case:
    """The input of a run, with each table as a DataFrame."""

    trade_date: date
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    parameters: dict[str, Any] = field(default_factory=dict)
    hours: int | None = None
    """How many hours to clear, if not those of the trade day."""
    notes: list[str] = field(default_factory=list)
    """Where the data comes from, and what was assumed in making the case."""
    events: pd.DataFrame | None = None
    """Its event log, with the columns id, at and event, and the events' fields."""

    def write(self, folder: str | PathLike[str]) -> None:
        with whole_folder(Path(folder), "case") as draft:
            CaseFiles.of(self).copy_to(draft)


def _trade_date(given: object) -> object:
    # No spreadsheet rewrites this date, so 02/06/2026 need not be taken for American.
    day = parse_date(given, None) if isinstance(given, str) else parse_cell(given, "date")
    if isinstance(day, date) and day.year not in YEARS:
        raise ValueError(f"the year must be from {YEARS[0]} to {YEARS[-1]}")
    return day


def _whole(given: object) -> object:
    return parse_cell(given, "integer")


class Header(Located):
    format: Annotated[int, Field(ge=1), BeforeValidator(_whole)]
    trade_date: Annotated[date, BeforeValidator(_trade_date)]
    hours: Annotated[int, Field(ge=1, le=MAX_HOURS), BeforeValidator(_whole)] | None = None
    parameters: dict[str, Any] | None = None
    notes: Words = ()


@dataclass(frozen=True)
class CaseFiles:
    """A case as the bytes of its files, read once, so that a run stores exactly what it ran on."""

    files: Mapping[str, bytes]

    @staticmethod
    def read(folder: Path, with_log: bool = True) -> "CaseFiles":
        restore(folder)
        if not folder.is_dir():
            raise InputError(f"{folder} is not a folder. A case is a folder with {HEADER} and its tables.")
        files = {}
        for path in sorted(folder.iterdir()):
            if path.name.lower() in (HEADER, "case.yml"):
                if HEADER in files:
                    raise InputError(f"{folder} has both {HEADER} and {path.name}. Remove one.")
                files[HEADER] = read_bytes(path, path.name)
            elif path.name == LOG:
                if with_log and (log := event_log.snapshot(path)):
                    files[LOG] = log
            elif path.suffix.lower() in SUFFIXES + UNREAD_SUFFIXES and not path.name.startswith((".", "~$")):
                files[path.name] = read_bytes(path, path.name)
        if HEADER not in files:
            misnamed = [name for name in files if name.lower().startswith("case.y")]
            advice = (
                f"Rename {misnamed[0]}."
                if misnamed
                else "Make one with gridlex import or gridlex init --case."
            )
            raise InputError(f"{folder} has no {HEADER}, so it is not a case. {advice}")
        return CaseFiles(files)

    @staticmethod
    def of(case: Case) -> "CaseFiles":
        files = {HEADER: "".join(_header_lines(case)).encode()}
        for name, table in case.tables.items():
            if not re.fullmatch(r"\w+", name):
                raise InputError(f'"{name}" is not the name of a table.')
            if not isinstance(table, pd.DataFrame):
                raise InputError(f"The table {name} must be a DataFrame, not a {type(table).__name__}.")
            if keys := [level for level in table.index.names if level is not None and level not in table]:
                table = table.reset_index(keys)
            if len(table) <= EDITABLE_ROWS:
                files[f"{name}.csv"] = csv_text(table).encode()
            else:
                table.to_parquet(buffer := io.BytesIO(), index=False)
                files[f"{name}.parquet"] = buffer.getvalue()
        if case.events is not None and len(case.events):
            files[LOG] = event_log.log_of(event_log.from_table(case.events))
        return CaseFiles(files)

    @cached_property
    def events(self) -> list[event_log.Entry]:
        return event_log.entries_of(self.files.get(LOG, b""))

    @cached_property
    def header(self) -> Header:
        try:
            fields, lines = parse_yaml(decode(self.files[HEADER], HEADER), HEADER)
            if not isinstance(fields, dict):
                raise InputError(
                    f'{HEADER}: it needs the lines "format: {FORMAT}" and "trade_date: YYYY-MM-DD".'
                )
            check_format(fields.get("format"), FORMAT, HEADER)
            given = {name: each for name, each in fields.items() if (name, each) != ("notes", None)}
            return Header.build(given, Source(HEADER, lines))
        except RuleError as error:
            raise InputError(str(error)) from None

    @property
    def digest(self) -> str:
        hashes = {name: hashlib.sha256(data).hexdigest() for name, data in self.files.items()}
        return hashlib.sha256(json.dumps(hashes, sort_keys=True).encode()).hexdigest()

    def overrides(self) -> list[Override]:
        given, source = self.header.parameters or {}, self.header.source
        return [Override(name, value, source.at("parameters", name), True) for name, value in given.items()]

    def sheets(self, program: Program) -> tuple[dict[str, Sheet], list[Finding]]:
        """Every table, typed as the rulebook declares it, and remarks on what may be a slip."""
        tables = {rule.name: rule for rule in program.book.of_kind(Table)}
        held, unused = _tables_held([file for file in self.files if file not in (HEADER, LOG)], tables)
        problems = {name: Problems(file) for name, file in held.items()}
        sheets = {name: self._sheet(program, tables[name], problems[name]) for name in held}
        inputs = Inputs(program, sheets, self.header.trade_date, self.header.hours)
        sheets |= {name: inputs.respelled(tables[name], sheet) for name, sheet in sheets.items()}
        if any(each.found for each in problems.values()):
            inputs.refuse(problems)
        remarks = [(file, f"No rule reads {file}, so it is not used.") for file in unused]
        remarks += self._short_days(sheets)
        if sheets and not any(len(sheet.cells) for sheet in sheets.values()) and LOG not in self.files:
            remarks.append((HEADER, _NO_ROWS))
        return sheets, [Finding(None, "warning", message, source=file) for file, message in remarks]

    def accepted_sheets(self, program: Program) -> Mapping[str, Sheet]:
        """The same tables for a case that has been run, each read only if it is needed."""
        tables = {rule.name: rule for rule in program.book.of_kind(Table)}
        held, _ = _tables_held([file for file in self.files if file not in (HEADER, LOG)], tables)

        def read(name: str) -> Sheet:
            sheet = self._sheet(program, tables[name], problems := Problems(held[name]))
            problems.raise_any()
            return sheet

        inputs = Inputs(program, spelled := Lazy(held, read), self.header.trade_date, self.header.hours)
        return Lazy(held, lambda name: inputs.respelled(tables[name], spelled[name]))

    def _sheet(self, program: Program, rule: Table, problems: Problems) -> Sheet:
        file, fields = problems.source, program.declared.fields(rule)
        try:
            cells = parse_readable(
                self.files[file], PurePath(file).suffix, fields, problems, near=self.header.trade_date
            )
        except InputError as error:
            problems.of_file(error)
            return Sheet(pd.DataFrame(), file)
        hourly = HOUR in rule.dimensions and not any(fault.column == HOUR for fault in problems.found)
        if hourly and HOUR in cells and len(cells) and cells[HOUR].isna().all():
            cells = cells.drop(columns=HOUR)
        return Sheet(cells, file)

    def _short_days(self, sheets: Mapping[str, Sheet]) -> Iterator[tuple[str, str]]:
        """A table may leave hours out, but one with just those of a shorter day was likely made for one."""
        day, count = self.header.trade_date, hours_in(self.header.trade_date)
        for sheet in sheets.values() if self.header.hours in (None, count) else ():
            given = set(sheet.cells[HOUR].dropna().unique()) if HOUR in sheet.cells else set()
            if 23 <= len(given) < count and given == set(range(1, len(given) + 1)):
                problem = f"{sheet.file} has {len(given)} hours, but {day} has {count}."
                yield sheet.file, f"{problem} Nothing in it applies after hour {len(given)}."

    def as_case(self, program: Program) -> Case:
        header = self.header
        tables = {name: sheet.cells.reset_index(drop=True) for name, sheet in self.sheets(program)[0].items()}
        return Case(
            header.trade_date,
            tables,
            dict(header.parameters or {}),
            header.hours,
            list(header.notes),
            event_log.as_table(self.events) if self.events else None,
        )

    def copy_to(self, folder: Path) -> None:
        folder.mkdir(exist_ok=True)
        for name, data in self.files.items():
            (folder / name).write_bytes(data)


def _tables_held(files: list[str], tables: Mapping[str, Table]) -> tuple[dict[str, str], list[str]]:
    """The file of each table, and the files that look like tables but are none."""
    by_key = {header_key(name): name for name in tables}
    named = {}
    for file in files:
        # Where Windows hides suffixes, people type them again.
        stem = re.sub(r"\.(csv|tsv|txt|xlsx)$", "", PurePath(file).stem.lower()).strip()
        named[file] = stem if stem in tables else by_key.get(header_key(stem), re.sub(r"[\s-]+", "_", stem))
    held: dict[str, str] = {}
    unused = []
    for file, name in named.items():
        if name in held:
            raise InputError(f"{held[name]} and {file} both hold the table {name}. Remove one.")
        if name in tables and tables[name].rows is not None:
            raise InputError(f"{file}: the rulebook lists {name} itself. Change it in an overlay.")
        if isinstance(tables.get(name), Event | Workflow):
            raise InputError(f"{file}: {name} comes from the event log. Submit events with gridlex events.")
        if name in tables:
            held[name] = file
        elif hint := suggest(name, set(tables) - set(named.values()), closeness=0.8):
            raise InputError(f'{file}: there is no table "{name}".{hint}')
        elif not file.lower().endswith(".txt"):
            unused.append(file)
    return held, unused


def plain(value: Any) -> Any:
    """A parameter's value as JSON and YAML can hold it."""
    if isinstance(value, Mapping | pd.Series):
        return {str(member): plain(each) for member, each in value.items()}
    value = value.item() if isinstance(value, np.generic) else value
    if isinstance(value, float) and not math.isfinite(value):
        return str(value).replace("inf", "unlimited")
    return value if isinstance(value, bool | int | float | str) else str(value)


def _header_lines(case: Case) -> Iterator[str]:
    yield f"format: {FORMAT}\ntrade_date: {case.trade_date}\n"
    if case.hours is not None:
        yield f"hours: {case.hours}\n"
    if case.parameters:
        yield "parameters:\n"
        for name, value in case.parameters.items():
            yield f"  {name}: {json.dumps(plain(value), ensure_ascii=False)}\n"
    if case.notes:
        yield "notes:\n"
        yield from (f"  - {json.dumps(note, ensure_ascii=False)}\n" for note in case.notes)
