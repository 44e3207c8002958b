"""Writing tables as CSV, xlsx or Parquet files that read back the same."""

import io
import math
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from gridlex.errors import InputError
from gridlex.tables.display import distinct_values
from gridlex.tables.folders import write_file
from gridlex.tables.sheets import workbook_bytes
from gridlex.tables.values import as_text, is_blank

# Apostrophes count too, so that the reader can always take exactly one off.
_LIKE_A_FORMULA = re.compile(r"'*[=+\-@\t\r\n]")
# A spreadsheet may split on semicolons or tabs, which would start a new, unguarded cell.
_NEEDS_QUOTES = re.compile(r'[",;|\t\r\n]')


def write_table(frame: pd.DataFrame, path: Path) -> None:
    """Write the columns, but not the index, in the format that the suffix names."""
    match path.suffix.lower():
        case ".csv":
            write_file(path, csv_text(frame).encode())
        case ".xlsx":
            write_workbook({path.stem: frame}, path)
        case ".parquet":
            write_file(path, _parquet_bytes(frame))
        case _:
            raise InputError(f"{path}: a table's file name must end in .csv, .xlsx or .parquet.")


def csv_text(frame: pd.DataFrame) -> str:
    header = ",".join(_csv_cell(str(name)) for name in frame.columns) + "\n"
    if not frame.size:
        return header
    comma, line_end = (pa.scalar(each, pa.large_string()) for each in ",\n")
    lines = pc.binary_join_element_wise(*(_csv_cells(column) for _, column in frame.items()), comma)
    body = pc.binary_join(pa.LargeListArray.from_arrays([0, len(lines)], lines), line_end)
    return f"{header}{body[0].as_py()}\n"


def write_workbook(sheets: Mapping[str, pd.DataFrame], path: Path) -> None:
    """One sheet for each frame, under a name that is shortened where Excel demands it."""
    write_file(path, workbook_bytes(sheets, str(path)))


def _csv_cells(column: "pd.Series[Any]") -> pa.Array:
    if column.dtype != np.float64:
        values, codes = distinct_values(column)
        return pa.array(map(_csv_cell, values), pa.large_string()).take(codes)
    codes, numbers = pd.factorize(column.to_numpy() + 0.0, use_na_sentinel=False)
    # Arrow writes the same shortest digits as Python, but turns to an exponent at other sizes.
    odd = ~((np.abs(numbers) >= 1e-4) & (np.abs(numbers) < 1e9))
    written = ["" if math.isnan(each) else as_text(each) for each in numbers[odd].tolist()]
    texts = pa.array(numbers).cast(pa.large_string())
    return pc.replace_with_mask(texts, odd, pa.array(written, pa.large_string())).take(codes)


def _csv_cell(value: object) -> str:
    if not isinstance(value, str):
        return "" if value is None else as_text(value)
    if _LIKE_A_FORMULA.match(value):
        value = f"'{value}"
    return '"' + value.replace('"', '""') + '"' if _NEEDS_QUOTES.search(value) else value


def _parquet_bytes(frame: pd.DataFrame) -> bytes:
    frame = frame.rename(columns=str)
    for name in frame.columns[frame.dtypes == "object"]:
        try:
            pa.array(frame[name])
        except (pa.ArrowException, OverflowError):
            # A Parquet column has one type, and text can hold any value.
            frame[name] = [None if is_blank(value) else as_text(value) for value in frame[name]]
    buffer = io.BytesIO()
    pq.write_table(pa.Table.from_pandas(frame, preserve_index=False), buffer)
    return buffer.getvalue()
