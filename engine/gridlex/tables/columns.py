"""One column of cells as a pandas array of its field's type, and the cells that are wrong."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from gridlex.tables.bulk import ARROW_TYPES, convert_plain
from gridlex.tables.fields import Field, FieldType
from gridlex.tables.notation import Notation
from gridlex.tables.problems import BLANK, MAX_LISTED
from gridlex.tables.values import UnreadableCell, Value, parse_value

Cells: TypeAlias = list[object] | pa.Array
"""A list where the cells are few or of mixed types."""

try:
    TEXT: Any = pd.StringDtype("pyarrow", na_value=np.nan)
except TypeError:
    TEXT = pd.api.types.pandas_dtype("string[pyarrow_numpy]")  # The same type, as pandas 2.2 names it.

_UTC_SECONDS = pd.DatetimeTZDtype("s", "UTC")


@dataclass(frozen=True)
class Column:
    values: Any
    faults: list[tuple[int, str]]
    """The position and the reason of the first few bad cells."""
    fault_count: int


def convert_column(cells: Cells, field: Field, notation: Notation) -> Column:
    if not isinstance(cells, list):
        if not (pa.types.is_nested(cells.type) or isinstance(cells.type, pa.BaseExtensionType)):
            return _convert_array(cells, field, notation)
        cells = cells.to_pylist()
    values, reasons = _parse_each(cells, field, notation)
    return Column(_to_pandas(values, field.type), list(reasons.items())[:MAX_LISTED], len(reasons))


def _convert_array(cells: pa.Array, field: Field, notation: Notation) -> Column:
    values = convert_plain(cells, field, notation)
    if not values.null_count:
        return Column(_to_pandas(values, field.type), [], 0)
    left = values.is_null()
    rest = cells.filter(left)
    distinct = pc.unique(rest)
    codes = pc.index_in(rest, value_set=distinct).to_numpy()
    parsed, reasons = _parse_each([_to_python(cell) for cell in distinct], field, notation)
    bad = np.flatnonzero(np.isin(codes, list(reasons)))
    positions = np.flatnonzero(left.to_numpy(zero_copy_only=False))
    faults = [(int(positions[n]), reasons[codes[n]]) for n in bad[:MAX_LISTED]]
    values = pc.replace_with_mask(values, left, parsed.take(codes))
    return Column(_to_pandas(values, field.type), faults, len(bad))


def _parse_each(cells: Sequence[object], field: Field, notation: Notation) -> tuple[pa.Array, dict[int, str]]:
    values: list[Value | None] = []
    reasons: dict[int, str] = {}
    # Only text is remembered: 1, 1.0 and True are one key to a dictionary.
    known: dict[object, Value] = {}
    for position, cell in enumerate(cells):
        value = known.get(cell) if type(cell) is str else None
        if value is None:
            try:
                value = parse_value(cell, field, notation)
            except ValueError as error:
                reasons[position] = str(error) if str(error).endswith((".", "?")) else f"{error}."
            else:
                if value is None and field.required:
                    reasons[position] = BLANK
                elif value is not None and type(cell) is str:
                    known[cell] = value
        values.append(value)
    return pa.array(values, ARROW_TYPES[field.type], from_pandas=False), reasons


def _to_python(cell: pa.Scalar) -> object:
    try:
        return cell.as_py()
    except (OverflowError, ValueError):
        return UnreadableCell("the date is outside the years 1 to 9999")


def _to_pandas(values: pa.Array, type: FieldType) -> Any:
    if type == "text":
        return pd.array(values, dtype=TEXT)
    if type in ("integer", "boolean"):
        blank = _to_numpy(values.is_null()) if values.null_count else np.zeros(len(values), bool)
        if type == "integer":
            return pd.arrays.IntegerArray(_to_numpy(values.fill_null(0) if blank.any() else values), blank)
        return pd.arrays.BooleanArray(_to_numpy(values.fill_null(False) if blank.any() else values), blank)
    if type == "number":
        return _to_numpy(values)
    seconds = _to_numpy(values).astype("datetime64[s]", copy=False)
    return seconds if type == "date" else pd.array(seconds.view("int64"), dtype=_UTC_SECONDS)


def _to_numpy(values: pa.Array) -> Any:
    return values.to_numpy(zero_copy_only=False, writable=True)
