"""A view of a report as a DataFrame, or as a CSV, xlsx or Parquet file."""

import io
from collections.abc import Iterator, Mapping
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from gridlex.errors import InputError
from gridlex.reports.access import View, may_open
from gridlex.reports.editions import Edition
from gridlex.reports.outline import Outline
from gridlex.reports.viewers import Viewer
from gridlex.tables.sheets import workbook_bytes
from gridlex.tables.writing import csv_text

MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "parquet": "application/vnd.apache.parquet",
}
WORKBOOK_ROWS = 200_000
"""A workbook is built in memory, and slowly."""


def frame_of(view: View) -> pd.DataFrame:
    return _frame(pa.concat_tables(view.parts()))


def file_of(view: View, format: str) -> Iterator[bytes]:
    """The file in pieces. CSV and Parquet hold one part of the report at a time."""
    check_format(format)
    if format != "xlsx":
        return _csv(view) if format == "csv" else _parquet(view)
    if (rows := view.count()) > WORKBOOK_ROWS:
        raise InputError(
            f"{view.outline.name} has {rows:,} rows, and a workbook may have {WORKBOOK_ROWS:,}. "
            "Filter it, or take it as CSV or Parquet."
        )
    table = _frame(with_gmt_text(view.outline, pa.concat_tables(view.parts())))
    return iter([workbook_bytes({view.outline.name: table}, view.outline.name)])


def check_format(format: str) -> None:
    if format not in MEDIA_TYPES:
        raise InputError(f'"{format}" is not a format of reports. Use {", ".join(MEDIA_TYPES)}.')


def write_reports(editions: Mapping[str, Edition], viewer: Viewer, format: str, folder: Path) -> None:
    """Each that has rows for the viewer, in its channel's folder. One too long for a workbook is CSV."""
    views = [View(each, viewer) for each in editions.values() if may_open(viewer, each.outline)]
    for view in views:
        if rows := view.count():
            suffix = "csv" if format == "xlsx" and rows > WORKBOOK_ROWS else format
            (folder / view.outline.channel).mkdir(parents=True, exist_ok=True)
            with (folder / view.outline.channel / f"{view.outline.name}.{suffix}").open("wb") as file:
                file.writelines(file_of(view, suffix))


def with_gmt_text(outline: Outline, table: pa.Table) -> pa.Table:
    for name in (each.name for each in outline.headings if each.in_gmt):
        times = table[name].combine_chunks().cast(pa.timestamp("s")).dictionary_encode()
        texts = pc.strftime(times.dictionary, "%Y-%m-%dT%H:%M:%S-00:00").take(times.indices)
        table = table.set_column(table.column_names.index(name), name, texts)
    return table


def _csv(view: View) -> Iterator[bytes]:
    for number, part in enumerate(view.parts()):
        text = csv_text(_frame(with_gmt_text(view.outline, part)))
        yield (text.partition("\n")[2] if number else text).encode()


def _parquet(view: View) -> Iterator[bytes]:
    parts, sink = view.parts(), _Pieces()
    first = next(parts).replace_schema_metadata(None)
    with pq.ParquetWriter(sink, first.schema) as writer:
        writer.write_table(first)
        for part in parts:
            yield sink.taken()
            writer.write_table(part)
    yield sink.taken()


class _Pieces(io.RawIOBase):
    def __init__(self) -> None:
        self._pieces: list[bytes] = []

    def writable(self) -> bool:
        return True

    def write(self, data: bytes) -> int:  # type: ignore[override]
        self._pieces.append(bytes(data))
        return len(data)

    def taken(self) -> bytes:
        pieces, self._pieces = self._pieces, []
        return b"".join(pieces)


def _frame(table: pa.Table) -> pd.DataFrame:
    frame: pd.DataFrame = table.to_pandas(date_as_object=False, ignore_metadata=True)
    return frame
