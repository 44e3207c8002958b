"""Holds a table of results against the rows that a scenario expects."""

import math
import re
from collections.abc import Sequence
from datetime import date, datetime

import pandas as pd

from gridlex.errors import InputError, suggest
from gridlex.language.text import number_text
from gridlex.tables.cells import parse_cell
from gridlex.trace.world import Record

SHOWN_ROWS = 30
TIME_AS_KEY = re.compile(r"\d{4}-\d\d-\d\d \d\d:\d\d[+-]\d{4}")
"""A finding holds its keys as text."""
Actual = dict[str, object]


class Mismatch(AssertionError):
    """A scenario's expectation was not met."""


def expect_exactly(name: str, actual: pd.DataFrame, expected: Sequence[Record]) -> None:
    left = _records(name, actual, expected)
    for row in expected:
        found = next((each for each in left if _agrees(each, row)), None)
        if found is None:
            raise _mismatch(f"{name} has no row with {_words(row)}.", actual, expected)
        left.remove(found)
    if left:
        raise _mismatch(f"{name} has {len(actual)} rows, not {len(expected)}.", actual, expected)


def expect_included(name: str, actual: pd.DataFrame, expected: Sequence[Record], keys: Sequence[str]) -> None:
    """Each expected row is there, and holds for every row that has the keys which it names."""
    records = _records(name, actual, expected)
    for row in expected:
        picked = {column: cell for column, cell in row.items() if column in keys}
        candidates = [each for each in records if _agrees(each, picked)]
        agreeing = [_agrees(each, row) for each in candidates]
        if not any(agreeing) or (picked and not all(agreeing)):
            raise _mismatch(f"{name} does not have {_words(row)}.", actual, expected)


def expect_absent(name: str, actual: pd.DataFrame, unwanted: Sequence[Record]) -> None:
    records = _records(name, actual, unwanted)
    for row in unwanted:
        if any(_agrees(each, row) for each in records):
            raise _mismatch(f"{name} has a row with {_words(row)}.", actual, unwanted)


def same(found: object, written: str) -> bool:
    """A number written with two decimals or more is right to its last digit. Any other is exact."""
    if found is None or found is pd.NA or found is pd.NaT or (isinstance(found, float) and math.isnan(found)):
        return not written
    if not written:
        return found == ""
    try:
        if isinstance(found, bool):
            return found == parse_cell(written, "boolean")
        if isinstance(found, int | float):
            wanted, decimals = parse_cell(written, "number"), re.search(r"\.(\d{2,})$", written)
            assert isinstance(wanted, float)
            return math.isclose(
                found, wanted, abs_tol=max(1e-6, 0.5001 * 10 ** -len(decimals[1]) if decimals else 0)
            )
        if isinstance(found, datetime):
            instant: datetime | date = found if found.tzinfo else found.date()
            return instant == parse_cell(written, "time" if found.tzinfo else "date")
        if isinstance(found, str) and TIME_AS_KEY.fullmatch(found):
            return parse_cell(found, "time") == parse_cell(written, "time")
    except ValueError:
        return False
    return found == written


def _records(name: str, actual: pd.DataFrame, expected: Sequence[Record]) -> list[Actual]:
    for column in [column for row in expected[:1] for column in row if column not in actual]:
        raise InputError(f'{name} has no column "{column}".{suggest(column, actual.columns)}')
    return [{str(column): cell for column, cell in row.items()} for row in actual.to_dict("records")]


def _agrees(found: Actual, row: Record) -> bool:
    # A finding's message is long, so a scenario quotes only the part that matters.
    return all(
        written in str(found[column]) if column == "message" else same(found[column], written)
        for column, written in row.items()
    )


def _words(row: Record) -> str:
    return ", ".join(f"{column}={cell or '(blank)'}" for column, cell in row.items())


def _mismatch(problem: str, actual: pd.DataFrame, expected: Sequence[Record]) -> Mismatch:
    if actual.empty:
        return Mismatch(f"{problem} It is empty.")
    shown = actual[list(expected[0]) if expected else list(actual.columns)].head(SHOWN_ROWS)
    more = f"\n... and {len(actual) - SHOWN_ROWS} more" if len(actual) > SHOWN_ROWS else ""
    return Mismatch(
        f"{problem} It has:\n{shown.to_string(index=False, float_format=number_text, na_rep='')}{more}"
    )
