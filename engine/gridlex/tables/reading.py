"""Reading a table from a CSV, xlsx or Parquet file."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

import pandas as pd

from gridlex.errors import InputError
from gridlex.tables.cells import convert_grid
from gridlex.tables.delimited import split_text
from gridlex.tables.fields import Field
from gridlex.tables.grid import Grid, blank_cells, without_blank_rows
from gridlex.tables.headers import Others, header_key
from gridlex.tables.parquet import split_parquet
from gridlex.tables.problems import Problems
from gridlex.tables.stray_rows import check_stray_rows
from gridlex.tables.text import check_size, decode, read_bytes
from gridlex.tables.workbook import split_workbook

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".parquet")

_ZIP_MARK = b"PK\x03\x04"
_OLD_OFFICE_MARK = b"\xd0\xcf\x11\xe0"


def read_table(
    path: Path, fields: Sequence[Field], *, source: str | None = None, others: Others = "refuse"
) -> pd.DataFrame:
    """The fields that the file has, indexed by the row numbers that an editor or spreadsheet shows."""
    source = source or path.name
    table = parse_readable(
        read_bytes(path, source), path.suffix, fields, problems := Problems(source), others
    )
    problems.raise_any()
    return table


def parse_readable(
    data: bytes,
    suffix: str,
    fields: Sequence[Field],
    problems: Problems,
    others: Others = "refuse",
    near: date | None = None,
) -> pd.DataFrame:
    """What can be read of a table, with its faults in `problems`, for a caller that has more to check.

    A bad cell is blank and a broken row is left out. A file that is no table at all still raises.
    """
    check_size(len(data), problems.source)
    grid = without_blank_rows(_split(data, suffix.lower(), fields, problems))
    if others == "refuse":
        grid = _without_spare_columns(grid, fields)
    table = convert_grid(grid, fields, others, problems, near)
    if suffix.lower() != ".parquet":
        check_stray_rows(grid, table, problems)
    return table


def _without_spare_columns(grid: Grid, fields: Sequence[Field]) -> Grid:
    """An unknown column with nothing in it hides nothing. Without rows, only the header can be checked."""
    known = {header_key(field.name) for field in fields}
    names = [
        name if header_key(name) in known or not blank_cells(cells).all() else ""
        for name, cells in zip(grid.names, grid.columns, strict=True)
    ]
    return replace(grid, names=names) if len(grid.rows) else grid


def _split(data: bytes, suffix: str, fields: Sequence[Field], problems: Problems) -> Grid:
    source = problems.source
    if suffix not in SUFFIXES:
        raise InputError(f"{source}: a table's file name must end in one of {', '.join(SUFFIXES)}.")
    if not data:
        raise InputError(f"{source}: the file is empty.")
    if data.startswith(_OLD_OFFICE_MARK):
        raise InputError(f"{source}: this is an xls workbook, or has a password. Save it as plain xlsx.")
    if suffix == ".xlsx":
        return split_workbook(data, fields, source)
    if suffix == ".parquet":
        return split_parquet(data, source)
    if data.startswith(_ZIP_MARK):
        raise InputError(f"{source}: this is a workbook or a zip file. Name it .xlsx, or unzip it.")
    return split_text(decode(data, source), fields, problems)
