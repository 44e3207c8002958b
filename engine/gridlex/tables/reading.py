"""Reading a table from a CSV, xlsx or Parquet file."""

from collections.abc import Sequence
from pathlib import Path, PurePath

import pandas as pd

from gridlex.errors import InputError
from gridlex.tables.cells import convert_grid
from gridlex.tables.delimited import split_text
from gridlex.tables.fields import Field
from gridlex.tables.grid import Grid, without_blank_rows
from gridlex.tables.headers import Others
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
    return _parse(read_bytes(path, source), path.suffix, source, fields, others)


def parse_table(
    data: bytes, name: str, fields: Sequence[Field], *, others: Others = "refuse"
) -> pd.DataFrame:
    """The same as `read_table`, for a file that is in memory. The suffix of `name` gives its format."""
    check_size(len(data), name)
    return _parse(data, PurePath(name).suffix, name, fields, others)


def _parse(data: bytes, suffix: str, source: str, fields: Sequence[Field], others: Others) -> pd.DataFrame:
    problems = Problems(source)
    grid = _split(data, suffix.lower(), fields, problems)
    table = convert_grid(without_blank_rows(grid), fields, others, problems)
    if suffix.lower() != ".parquet":
        check_stray_rows(table, problems)
        problems.raise_any()
    return table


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
