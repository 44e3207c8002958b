"""Which decimal mark and date order a text file uses, judged from its own cells."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import pyarrow as pa
import pyarrow.compute as pc

from gridlex.tables.dates import DateOrder
from gridlex.tables.numerals import DecimalMark

# A mark that cannot be a thousands separator: it has other than three digits after it,
# no proper group before it, or the other mark in that role.
_SURELY_DECIMAL = (
    r"{mark}(\d\d?|\d{{4,}})(\D*|[eE].*)$|(^\D*0?|\d{{4}}){mark}\d|\d{other}\d{{3}}{mark}\d|{mark}\d+[eE]"
    r"|\d{other}\d{{3}}{other}\d"
)
_DECIMAL_POINT = _SURELY_DECIMAL.format(mark=r"\.", other=",")
_DECIMAL_COMMA = _SURELY_DECIMAL.format(mark=",", other=r"\.")
_MONTH_FIRST = r"^\s*\d\d?[-/.](1[3-9]|[23]\d)[-/.]\d"
_DAY_FIRST = r"^\s*((1[3-9]|[23]\d)[-/]\d\d?[-/]|\d\d?\.\d\d?\.)\d"


@dataclass(frozen=True)
class Notation:
    decimal_mark: DecimalMark = "."
    date_order: DateOrder = "month first"


AMERICAN = Notation()


def detect_notation(
    delimiter: str, numbers: Sequence[pa.Array], dates: Sequence[pa.Array], near: date | None
) -> Notation:
    """Semicolons hint at a European spreadsheet, so there nothing is taken for granted."""
    order = _date_order(dates) if delimiter == ";" else AMERICAN.date_order
    if delimiter != ";" and near and _names_day_first(dates, near):
        order = None
    return Notation(_decimal_mark(delimiter, numbers), order)


def _decimal_mark(delimiter: str, numbers: Sequence[pa.Array]) -> DecimalMark:
    has_commas = any(pc.any(pc.match_substring(column, ",")).as_py() for column in numbers)
    if (delimiter != ";" and not has_commas) or _shows(numbers, _DECIMAL_POINT):
        return "."
    if _shows(numbers, _DECIMAL_COMMA):
        # In a comma-separated file one slip such as "12,34" must not turn every "1,234" into a fraction.
        return None if delimiter == "," else ","
    return "." if delimiter == "," or _shows(numbers, r"\$") else None


def _date_order(dates: Sequence[pa.Array]) -> DateOrder:
    month_first, day_first = _shows(dates, _MONTH_FIRST), _shows(dates, _DAY_FIRST)
    if month_first:
        return "month first"
    return "day first" if day_first else None


def _names_day_first(dates: Sequence[pa.Array], near: date) -> bool:
    """Whether the file names this day, or the start of its month, only if its dates have the day first."""

    def written(first: int, second: int) -> bool:
        return _shows(dates, rf"^\s*0?{first}[-/]0?{second}[-/]({near:%Y|%y})\b")

    days = {1, near.day}
    return (
        any(written(day, near.month) for day in days)
        and not any(written(near.month, day) for day in days)
        and not _shows(dates, _MONTH_FIRST)
    )


def _shows(columns: Sequence[pa.Array], pattern: str) -> bool:
    return any(pc.any(pc.match_substring_regex(column, pattern)).as_py() for column in columns)
