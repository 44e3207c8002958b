"""Checks the sources and options that importers have in common."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from gridlex.cases import MAX_HOURS
from gridlex.errors import InputError
from gridlex.tables.cells import parse_cell

DEFAULT_DATE = date(2026, 7, 1)
"""The trade date of data that has none."""


def only_source(sources: Sequence[Path], wanted: str) -> Path:
    if len(sources) != 1:
        raise InputError(f"Give one source, {wanted}, not {len(sources)}.")
    return sources[0]


def parse_trade_date(given: str | date, where: str = "--date") -> date:
    try:
        parsed = parse_cell(given, "date")
    except ValueError as error:
        raise InputError(f"{where}: {error}.") from None
    assert isinstance(parsed, date)
    return parsed


def parse_hours(given: object) -> int:
    try:
        hours = parse_cell(given, "integer")
    except ValueError as error:
        raise InputError(f"--hours: {error}.") from None
    assert isinstance(hours, int)
    if not 1 <= hours <= MAX_HOURS:
        raise InputError(f"--hours: a case has 1 to {MAX_HOURS} hours, not {hours}.")
    return hours
