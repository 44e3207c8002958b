"""Whole-column conversion of the cells that are written plainly, which is nearly all of them."""

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from gridlex.tables.calendar import MARKET_TIME
from gridlex.tables.fields import Field, FieldType
from gridlex.tables.notation import Notation
from gridlex.tables.numerals import PLAIN

ARROW_TYPES: dict[FieldType, pa.DataType] = {
    "text": pa.large_string(),
    "number": pa.float64(),
    "integer": pa.int64(),
    "boolean": pa.bool_(),
    "date": pa.date32(),
    "time": pa.timestamp("s", "UTC"),
}

_WHOLE = r"-?[0-9]{1,18}"
_TRIMMED_ASCII = r"[!-~]([ -~]*[!-~])?"
_ISO_TIME = r"20\d\d-\d\d-\d\d[T ]\d\d:\d\d(:\d\d)?"
_OFFSET = r"(Z|[+-]\d\d:\d\d)"
# Every time zone library knows the clock changes of these years.
_SAFE_YEARS = (2000, 2037)


def convert_plain(cells: pa.Array, field: Field, notation: Notation) -> pa.Array:
    """The values that need no judgement, with null in the place of every other cell."""
    target = ARROW_TYPES[field.type]
    try:
        plain = _from_text(cells, field, notation) if is_text(cells) else _from_typed(cells, field)
        return pa.nulls(len(cells), target) if plain is None else plain.cast(target)
    except pa.ArrowInvalid:
        # Some cell, such as February 30, only looks plain. Parsing them one by one names it.
        return pa.nulls(len(cells), target)


def is_text(cells: pa.Array) -> bool:
    return bool(pa.types.is_string(cells.type) or pa.types.is_large_string(cells.type))


def _from_text(cells: pa.Array, field: Field, notation: Notation) -> pa.Array | None:
    if field.type == "text":
        return None if field.choices else _matching(cells, _TRIMMED_ASCII)
    if field.type in ("number", "integer") and _are_counts(cells):
        return cells
    cells = pc.ascii_trim_whitespace(cells)
    if field.type == "number" and notation.decimal_mark == ".":
        return _finite(_matching(cells, PLAIN).cast(pa.float64()))
    if field.type == "number" and notation.decimal_mark == ",":
        with_points = pc.replace_substring(_matching(cells, PLAIN.replace(r"\.", ",")), ",", ".")
        return _finite(with_points.cast(pa.float64()))
    if field.type in ("number", "integer"):
        return _matching(cells, _WHOLE)
    if field.type == "time":
        zoned = _matching(cells, _ISO_TIME + _OFFSET).cast(ARROW_TYPES["time"])
        if not zoned.null_count:
            return zoned
        return pc.coalesce(zoned, _from_market_time(_matching(cells, _ISO_TIME).cast(pa.timestamp("s"))))
    return None


def _from_typed(cells: pa.Array, field: Field) -> pa.Array | None:
    if field.type in ("number", "integer") and (
        pa.types.is_integer(cells.type) or pa.types.is_floating(cells.type)
    ):
        return _keep(cells, pc.invert(pc.is_null(cells, nan_is_null=True)))
    if field.type == "time" and pa.types.is_timestamp(cells.type):
        return cells if cells.type.tz else _from_market_time(cells.cast(pa.timestamp("s")))
    return None


def _from_market_time(wall_clock: pa.Array) -> pa.Array:
    year = pc.year(wall_clock)
    safe = _keep(
        wall_clock, pc.and_(pc.greater_equal(year, _SAFE_YEARS[0]), pc.less_equal(year, _SAFE_YEARS[1]))
    )
    naive = pd.DatetimeIndex(safe.to_numpy(zero_copy_only=False))
    local = naive.tz_localize(MARKET_TIME.key, ambiguous="NaT", nonexistent="NaT")
    return pa.array(local.tz_convert("UTC")).cast(ARROW_TYPES["time"])


def _are_counts(cells: pa.Array) -> bool:
    """Whether every cell is just a few digits, which is much quicker to tell than a pattern."""
    return bool(pc.all(pc.ascii_is_decimal(cells)).as_py()) and pc.max(pc.binary_length(cells)).as_py() <= 15


def _matching(cells: pa.Array, pattern: str) -> pa.Array:
    return _keep(cells, pc.match_substring_regex(cells, f"^{pattern}$"))


def _finite(numbers: pa.Array) -> pa.Array:
    return _keep(numbers, pc.is_finite(numbers))


def _keep(cells: pa.Array, wanted: pa.Array) -> pa.Array:
    return cells if pc.all(wanted).as_py() else pc.if_else(wanted, cells, pa.scalar(None, cells.type))
