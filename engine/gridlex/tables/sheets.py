"""Laying frames out as the sheets of an xlsx workbook."""

import io
import math
import re
from collections.abc import Mapping
from datetime import date, datetime
from typing import TYPE_CHECKING

import pandas as pd

from gridlex.errors import InputError
from gridlex.tables.display import Shown, distinct_values
from gridlex.tables.problems import quoted
from gridlex.tables.values import as_text

if TYPE_CHECKING:
    from xlsxwriter.format import Format
    from xlsxwriter.worksheet import Worksheet

EXCEL_ROWS = 1_048_576
EXCEL_COLUMNS = 16_384
EXCEL_CELL_CHARACTERS = 32_767
EXCEL_NAME_CHARACTERS = 31

_EXCEL_DIGITS = 15
# Excel takes 1900 for a leap year, so it miscounts the days before this one.
_FIRST_EXCEL_DATE = date(1900, 3, 1)
_WIDTHS = (8, 60)
_FILTER_BUTTON_WIDTH = 3


class _ExactFloat(float):
    """XlsxWriter formats numbers to 16 digits, one short of what some floats need."""

    def __format__(self, _: str) -> str:
        return repr(float(self)).upper()


def workbook_bytes(sheets: Mapping[str, pd.DataFrame], source: str) -> bytes:
    from xlsxwriter import Workbook  # It is slow to import, and most commands write no workbook.

    buffer = io.BytesIO()
    book = Workbook(buffer, {"in_memory": True})
    bold, iso_date = book.add_format({"bold": True}), book.add_format({"num_format": "yyyy-mm-dd"})
    taken: set[str] = set()
    for name, frame in sheets.items():
        if len(frame) >= EXCEL_ROWS or frame.shape[1] > EXCEL_COLUMNS:
            raise InputError(
                f"{source}: {quoted(name)} has {len(frame):,} rows and {frame.shape[1]:,} columns, "
                "more than an Excel sheet holds. Write it as CSV or Parquet."
            )
        _fill(book.add_worksheet(_sheet_name(name, taken)), frame, bold, iso_date, source)
    book.close()
    return buffer.getvalue()


def _sheet_name(wanted: str, taken: set[str]) -> str:
    base = re.sub(r"[\[\]:*?/\\\x00-\x1f]", "_", wanted)[:EXCEL_NAME_CHARACTERS].strip("'") or "Sheet"
    name, copy = base, 1
    while name.lower() in taken:
        copy += 1
        name = f"{base[: EXCEL_NAME_CHARACTERS - len(str(copy)) - 1]}~{copy}"
    taken.add(name.lower())
    return name


def _fill(sheet: "Worksheet", frame: pd.DataFrame, bold: "Format", iso_date: "Format", source: str) -> None:
    for position, (name, column) in enumerate(frame.items()):
        values, codes = distinct_values(column)
        longest = max((len(as_text(value)) for value in values if value is not None), default=0)
        if longest > EXCEL_CELL_CHARACTERS:
            raise InputError(
                f"{source}: a cell of {quoted(name)} has {longest:,} characters, more than an Excel cell "
                "holds. Write it as CSV or Parquet."
            )
        width = max(longest, len(str(name)) + _FILTER_BUTTON_WIDTH) + 1
        sheet.set_column(position, position, min(max(width, _WIDTHS[0]), _WIDTHS[1]))
        _write_text(sheet, 0, position, str(name), bold)
        for row, code in enumerate(codes.tolist(), 1):
            _write_cell(sheet, row, position, values[code], iso_date)
    sheet.freeze_panes(1, 0)
    if frame.shape[1]:
        sheet.autofilter(0, 0, len(frame), frame.shape[1] - 1)


def _write_cell(sheet: "Worksheet", row: int, column: int, value: Shown, iso_date: "Format") -> None:
    """What Excel has no type for (infinity, an offset, a very long integer) is written as text."""
    if isinstance(value, bool):
        sheet.write_boolean(row, column, value)
    elif isinstance(value, float) and math.isfinite(value):
        sheet.write_number(row, column, _ExactFloat(value))
    elif isinstance(value, int) and abs(value) < 10**_EXCEL_DIGITS:
        sheet.write_number(row, column, value)
    elif isinstance(value, date) and not isinstance(value, datetime) and value >= _FIRST_EXCEL_DATE:
        sheet.write_datetime(row, column, value, iso_date)
    elif value is not None:
        _write_text(sheet, row, column, as_text(value))


def _write_text(sheet: "Worksheet", row: int, column: int, text: str, *style: "Format") -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for its own markup and copy it into the file unescaped.
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], *style)
    else:
        sheet.write_string(row, column, text, *style)
