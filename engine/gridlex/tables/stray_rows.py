"""Rows that a spreadsheet's author adds for the eye, and that would pass for data."""

import re

import numpy as np
import pandas as pd

from gridlex.tables.grid import Grid
from gridlex.tables.headers import header_key, header_name
from gridlex.tables.problems import BLANK, Problems

_TOTAL = re.compile(r"(grand )?(totals?|sum):?", re.IGNORECASE)
_UNIT = r"(?:[-%$#]|[kmg]?(?:w|wh|var?)|mm?btu|usd|p\.?u\.?|h|hrs?|hours?|min(?:utes)?|s|sec|deg(?:rees)?|kv)"
_UNITS = re.compile(rf"[(\[]?{_UNIT}(?: ?[-/] ?{_UNIT})*[)\]]?", re.IGNORECASE)
# A total may be shown with fewer digits than the rows that it adds.
_ROUNDING = 0.005

_IS_TOTAL = "this row is a total of the rows above it. Remove it."
_IS_HEADER = "this row repeats the header. Remove it."
_IS_UNITS = "this row gives units. Remove it, and check that the numbers are in the table's own units."


def check_stray_rows(grid: Grid, table: pd.DataFrame, problems: Problems) -> None:
    """Finds those that converted well, and gives the others their cause in the place of their bad cells."""
    for row in {fault.row for fault in problems.found if fault.column}:
        position = grid.rows.get_indexer(pd.Index([row]))[0]
        if cause := _cause(grid, position, problems):
            problems.restate(grid.rows[position], cause)
    texts = [name for name, dtype in table.dtypes.items() if isinstance(dtype, pd.StringDtype)]
    if len(table) > 1 and _ends_in_total(table, table[texts]):
        problems.restate(table.index[-1], _IS_TOTAL)
    if len(texts) == table.shape[1] > 1:
        for row in _repeated_headers(table):
            problems.restate(row, _IS_HEADER)


def _cause(grid: Grid, position: int, problems: Problems) -> str | None:
    """What a row with bad cells is, if it is not data."""
    cells = [header_name(column[position]) for column in grid.columns]
    filled = {header_key(name): cell for name, cell in zip(grid.names, cells, strict=True) if cell}
    if all(name == header_key(cell) for name, cell in filled.items()):
        return _IS_HEADER
    if position == 0 and all(map(_UNITS.fullmatch, filled.values())):
        return _IS_UNITS
    labels = {name for name, cell in filled.items() if _TOTAL.fullmatch(cell)}
    faults = (fault for fault in problems.found if fault.row == grid.rows[position])
    explained = all(fault.text == BLANK or header_key(fault.column) in labels for fault in faults)
    return _IS_TOTAL if labels and explained and 0 < position == len(grid.rows) - 1 else None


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
