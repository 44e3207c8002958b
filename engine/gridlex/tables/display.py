"""A column's values as the plain Python values that a file shows."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gridlex.tables.calendar import MARKET_TIME
from gridlex.tables.values import is_blank

Shown = str | float | int | bool | date | None


def distinct_values(column: "pd.Series[Any]") -> tuple[list[Shown], NDArray[np.intp]]:
    """The values to format, and each row's position among them. Times with a zone are in Pacific time."""
    if column.dtype == object:
        # Factorizing would take 1, 1.0 and True for one value.
        return [_shown(value) for value in column.tolist()], np.arange(len(column))
    codes, distinct = pd.factorize(column)
    values = distinct.tolist()
    if pd.api.types.is_float_dtype(column.dtype):
        shown = values
    elif pd.api.types.is_datetime64_dtype(distinct.dtype) and all(value.time() == time() for value in values):
        shown = [value.date() for value in values]
    else:
        shown = [_shown(value) for value in values]
    return [*shown, None], np.where(codes < 0, len(shown), codes)


def _shown(value: object) -> Shown:
    if isinstance(value, np.generic):
        value = pd.Timestamp(value) if isinstance(value, np.datetime64) else value.item()
    if isinstance(value, str):
        return value
    if is_blank(value):
        return None
    if isinstance(value, datetime) and value.tzinfo:
        moment = datetime.combine(value.date(), value.timetz())
        # Pacific time runs behind UTC, which would push the first hours of year 1 off the calendar.
        return moment if moment.year == date.min.year else moment.astimezone(MARKET_TIME)
    if isinstance(value, Decimal):
        return float(value)
    return value if isinstance(value, float | int | date) else str(value)
