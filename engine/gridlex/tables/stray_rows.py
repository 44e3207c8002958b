"""Rows that a spreadsheet's author adds for the eye, and that would pass for data."""

import re

import numpy as np
import pandas as pd

from gridlex.tables.headers import header_key
from gridlex.tables.problems import Problems

_TOTAL = re.compile(r"(grand )?(totals?|sum):?", re.IGNORECASE)
# A total may be shown with fewer digits than the rows that it adds.
_ROUNDING = 0.005


def check_stray_rows(table: pd.DataFrame, problems: Problems) -> None:
    texts = [name for name, dtype in table.dtypes.items() if isinstance(dtype, pd.StringDtype)]
    if len(table) > 1 and _ends_in_total(table, table[texts]):
        row = table.index[-1]
        problems.of_row(row, "this row is a total of the rows above it. Remove it.", order=row)
    # With any other type of column, a repeated header has already failed to convert.
    if len(texts) == table.shape[1] > 1:
        for row in _repeated_headers(table):
            problems.of_row(row, "this row repeats the header. Remove it.", order=row)


def _ends_in_total(table: pd.DataFrame, texts: pd.DataFrame) -> bool:
    """The word alone is not enough, as "total" may be one of a column's codes."""
    labelled = any(
        _TOTAL.fullmatch(str(label)) and (texts[name] == label).sum() == 1
        for name, label in texts.iloc[-1].items()
    )
    if not labelled:
        return False
    numbers = table.select_dtypes("number").astype("float64").replace([np.inf, -np.inf], np.nan)
    last, above = numbers.iloc[-1], numbers.iloc[:-1].sum()
    return bool((np.isclose(last, above, rtol=_ROUNDING, atol=0) & (last != 0)).any())


def _repeated_headers(table: pd.DataFrame) -> list[int]:
    for name in table.columns:
        spellings = [text for text in table[name].dropna().unique() if header_key(text) == header_key(name)]
        table = table[table[name].isin(spellings)]
    return table.index.tolist()
