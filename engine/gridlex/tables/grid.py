"""A table as its file holds it, before any cell is converted."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
import pyarrow.compute as pc
from numpy.typing import NDArray

from gridlex.errors import InputError
from gridlex.tables import limits
from gridlex.tables.bulk import is_text
from gridlex.tables.columns import Cells
from gridlex.tables.values import is_blank


@dataclass(frozen=True)
class Grid:
    names: list[str]
    columns: list[Cells]
    rows: "pd.Index[Any]"
    """What a message calls each row."""
    delimiter: str | None = None


def without_blank_rows(grid: Grid) -> Grid:
    blank = np.ones(len(grid.rows), bool)
    for cells in grid.columns:
        blank &= blank_cells(cells)
        if not blank.any():
            return grid
    kept = np.flatnonzero(~blank)
    columns = [
        [cells[n] for n in kept] if isinstance(cells, list) else cells.take(kept) for cells in grid.columns
    ]
    return replace(grid, columns=columns, rows=grid.rows[kept])


def blank_cells(cells: Cells) -> NDArray[np.bool_]:
    if isinstance(cells, list):
        return np.fromiter(map(is_blank, cells), bool, len(cells))
    if is_text(cells):
        blank = pc.equal(pc.utf8_trim_whitespace(cells), "").fill_null(True)
    else:
        blank = pc.is_null(cells, nan_is_null=True)
    return np.asarray(blank.to_numpy(zero_copy_only=False), bool)


def check_shape(rows: int, columns: int, source: str) -> None:
    for count, most, noun in (
        (rows, limits.MAX_ROWS, "rows"),
        (columns, limits.MAX_COLUMNS, "columns"),
        (rows * columns, limits.MAX_CELLS, "cells"),
    ):
        if count > most:
            raise InputError(f"{source}: the table has {count:,} {noun}; the limit is {most:,}.")
