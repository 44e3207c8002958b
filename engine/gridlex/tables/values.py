"""One cell as a value of its field's type."""

import math
import re
import unicodedata
from collections.abc import Callable
from datetime import date, datetime, time
from decimal import Decimal
from functools import lru_cache

import numpy as np
import pandas as pd

from gridlex.errors import suggest
from gridlex.tables.dates import parse_date, parse_time
from gridlex.tables.fields import Field, FieldType
from gridlex.tables.notation import Notation
from gridlex.tables.numerals import format_number, parse_number
from gridlex.tables.problems import quoted

Value = float | int | bool | str | date | datetime

_NO_VALUE = {"na", "n/a", "nan", "null", "none"}
_BOOLEANS = dict.fromkeys(("true", "t", "yes", "y", "on", "1", "1.0"), True) | dict.fromkeys(
    ("false", "f", "no", "n", "off", "0", "0.0"), False
)
_HOUR_ENDING = re.compile(r"HE[ _-]?([0-9]{1,2})", re.IGNORECASE)
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060"))
_SEPARATORS = re.compile(r"[\s_-]+")
_MAX_LISTED_CHOICES = 12


class UnreadableCell(str):
    """Stands for a cell that is wrong in a column of any type. Its text gives the reason."""


def parse_value(cell: object, field: Field, notation: Notation) -> Value | None:
    """None for a blank cell. A bad one raises a ValueError that says why."""
    if isinstance(cell, UnreadableCell):
        raise ValueError(cell)
    if isinstance(cell, np.generic):
        cell = pd.Timestamp(cell) if isinstance(cell, np.datetime64) else cell.item()
    if isinstance(cell, str):
        cell = trim(cell)
        if field.type != "text" and cell.casefold() in _NO_VALUE:
            return None
    if is_blank(cell):
        return None
    if field.first_if_repeated:
        return parse_time(cell, notation.date_order, first_if_repeated=True)
    value = _PARSERS[field.type](cell, notation)
    return _choice(str(value), field.choices) if field.choices and field.type == "text" else value


def is_blank(cell: object) -> bool:
    if isinstance(cell, str):
        return not trim(cell)
    if isinstance(cell, float):
        return math.isnan(cell)
    return cell is None or cell is pd.NA or cell is pd.NaT or (isinstance(cell, Decimal) and cell.is_nan())


def trim(text: str) -> str:
    """Text that looks the same must compare the same, or keys would fail to match for no visible reason."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE)).replace("\N{NO-BREAK SPACE}", " ")
    return text.strip()


def as_text(cell: object) -> str:
    if isinstance(cell, bool):
        return "true" if cell else "false"
    if isinstance(cell, float):
        return format_number(float(cell))
    if isinstance(cell, date | time):
        return cell.isoformat()
    return str(cell)


def _text(cell: object, _: Notation) -> str:
    try:
        text = trim(cell.decode()) if isinstance(cell, bytes) else as_text(cell)
        text.encode()
    except UnicodeError:
        raise ValueError(f"{quoted(cell)} is not text") from None
    if isinstance(cell, list | tuple | set | dict | np.ndarray):
        raise ValueError(f"{quoted(cell)} is not a single value")
    return text


def _number(cell: object, notation: Notation) -> float:
    if isinstance(cell, str):
        return float(parse_number(cell, notation.decimal_mark))
    return float(cell if isinstance(cell, float) else parse_number(as_text(cell)))


def _integer(cell: object, notation: Notation) -> int:
    text = as_text(cell)
    if hour := _HOUR_ENDING.fullmatch(text):
        return int(hour[1])
    number = parse_number(text, notation.decimal_mark if isinstance(cell, str) else ".")
    if not number.is_finite() or number != number.to_integral_value():
        raise ValueError(f"{quoted(text)} is not a whole number")
    if not -(2**63) <= number < 2**63:
        raise ValueError(f"{quoted(text)} is too large")
    return int(number)


def _boolean(cell: object, _: Notation) -> bool:
    text = as_text(cell)
    if text.casefold() not in _BOOLEANS:
        raise ValueError(f"{quoted(text)} is not true or false")
    return _BOOLEANS[text.casefold()]


def _choice(text: str, choices: tuple[str, ...]) -> str:
    if text in choices:
        return text
    matches = _choices_by_key(choices).get(code_key(text), [])
    if len(matches) == 1:
        return matches[0]
    if matches:
        raise ValueError(f"{quoted(text)} could be {' or '.join(matches)}")
    if len(choices) <= _MAX_LISTED_CHOICES:
        raise ValueError(f"{quoted(text)} is not one of {', '.join(choices)}")
    raise ValueError(f"{quoted(text)} is not a known code.{suggest(text, choices)}")


@lru_cache(maxsize=256)
def _choices_by_key(choices: tuple[str, ...]) -> dict[str, list[str]]:
    by_key: dict[str, list[str]] = {}
    for choice in choices:
        by_key.setdefault(code_key(choice), []).append(choice)
    return by_key


def code_key(text: str) -> str:
    """What two spellings of one code or name have in common."""
    return _SEPARATORS.sub("_", text.casefold())


_PARSERS: dict[FieldType, Callable[[object, Notation], Value]] = {
    "text": _text,
    "number": _number,
    "integer": _integer,
    "boolean": _boolean,
    "date": lambda cell, notation: parse_date(cell, notation.date_order),
    "time": lambda cell, notation: parse_time(cell, notation.date_order),
}
