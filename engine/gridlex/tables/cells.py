"""Turning the cells of a table, or a single one, into values of their fields' types."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

import pandas as pd
import pyarrow as pa

from gridlex.tables.columns import Cells, convert_column
from gridlex.tables.fields import Field, FieldType
from gridlex.tables.grid import Grid, blank_cells
from gridlex.tables.headers import Others, header_name, match_columns
from gridlex.tables.notation import AMERICAN, Notation, detect_notation
from gridlex.tables.problems import Problems, quoted
from gridlex.tables.values import Value, is_blank, parse_value

# Below this, setting up whole-column operations costs more than they save.
BULK_ROWS = 50


def convert(
    frame: pd.DataFrame, fields: Sequence[Field], source: str, *, others: Others = "refuse"
) -> pd.DataFrame:
    """A frame's columns under their fields' names and types. Its index names the rows in messages."""
    table = convert_readable(frame, fields, problems := Problems(source), others)
    problems.raise_any()
    return table


def convert_readable(
    frame: pd.DataFrame, fields: Sequence[Field], problems: Problems, others: Others = "refuse"
) -> pd.DataFrame:
    """Like `convert`, but a bad cell is left blank and noted in `problems`."""
    names = [header_name(name) for name in frame.columns.tolist()]
    grid = Grid(names, [_cells_of(column) for _, column in frame.items()], frame.index)
    return convert_grid(grid, fields, others, problems)


def parse_cell(value: object, type: FieldType) -> Value:
    """One value, with a time in UTC. A bad or blank one raises a ValueError that says why."""
    parsed = parse_value(value, Field("", type), AMERICAN)
    if parsed is None:
        raise ValueError("a value is required" if is_blank(value) else f"{quoted(value)} is not a value")
    return parsed


def convert_grid(
    grid: Grid, fields: Sequence[Field], others: Others, problems: Problems, near: date | None = None
) -> pd.DataFrame:
    """A bad cell is left blank and noted in `problems`. `near` is a day that the table is likely to name."""
    chosen = match_columns(grid.names, fields, others, problems)
    if others != "ignore":
        _check_nameless_columns(grid, problems)
    notation = _notation(grid, chosen, near)
    arrays = {}
    for position, field in chosen.items():
        column = convert_column(grid.columns[position], field, notation)
        arrays[field.name] = column.values
        if column.fault_count == len(grid.rows) > 1 and blank_cells(grid.columns[position]).all():
            problems.of_table(f"the required column {quoted(field.name)} is empty.")
            continue
        for n, reason in column.faults:
            # A file's rows sort by number, to fall in with the faults that are found before and after.
            order = grid.rows[n] if grid.rows.dtype.kind == "i" else n
            problems.of_row(grid.rows[n], reason, column=field.name, order=order)
        problems.count_unlisted(column.fault_count - len(column.faults))
    in_order = {field.name: arrays[field.name] for field in fields if field.name in arrays} | arrays
    return pd.DataFrame(in_order, index=grid.rows, copy=False)


def _cells_of(column: "pd.Series[Any]") -> Cells:
    # Arrow would force a column of mixed objects into one type, and turn a time into a date.
    if len(column) < BULK_ROWS or column.dtype.name in ("object", "category", "float16"):
        return list(column.tolist())
    try:
        cells = pa.array(column)
    except (pa.ArrowException, TypeError):
        return list(column.tolist())
    return cells.combine_chunks() if isinstance(cells, pa.ChunkedArray) else cells


def _check_nameless_columns(grid: Grid, problems: Problems) -> None:
    for position, (name, cells) in enumerate(zip(grid.names, grid.columns, strict=True), 1):
        if not name and not (blank := blank_cells(cells)).all():
            n = int(blank.argmin())
            problems.of_table(
                f"column {position} has no name, but holds {quoted(cells[n])} in row {grid.rows[n]}. "
                "Name the column or remove it."
            )


def _notation(grid: Grid, chosen: Mapping[int, Field], near: date | None) -> Notation:
    dates = [grid.columns[n] for n, field in chosen.items() if field.type in ("date", "time")]
    if grid.delimiter is None:
        # A workbook's numbers are numbers, but its dates may have been typed as text.
        typed = [cells for cells in dates if near and isinstance(cells, list)]
        texts = [pa.array([cell for cell in cells if type(cell) is str], pa.string()) for cells in typed]
        return detect_notation(",", [], texts, near)
    numbers = [grid.columns[n] for n, field in chosen.items() if field.type in ("number", "integer")]
    return detect_notation(grid.delimiter, numbers, dates, near)
