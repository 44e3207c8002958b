"""The columns of a Parquet file."""

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from gridlex.errors import InputError
from gridlex.tables import limits
from gridlex.tables.grid import Grid, check_shape
from gridlex.tables.headers import header_name

# Where pandas stores an index that has no name.
_INDEX_PREFIX = "__index_level_"


def split_parquet(data: bytes, source: str) -> Grid:
    try:
        stored = pq.read_metadata(pa.BufferReader(data))
        check_shape(stored.num_rows, stored.num_columns, source)
        _check_size(sum(stored.row_group(n).total_byte_size for n in range(stored.num_row_groups)), source)
        # Text is stored once however many rows repeat it, so it is measured before it is spelled out.
        file = pq.ParquetFile(pa.BufferReader(data), read_dictionary=range(stored.num_columns))
        table = file.read(use_threads=False)
        table.validate(full=True)
        _check_size(sum(_text_size(chunk) for column in table.columns for chunk in column.chunks), source)
        kept = [n for n, name in enumerate(table.column_names) if not name.startswith(_INDEX_PREFIX)]
        names = [header_name(table.column_names[n]) for n in kept]
        return Grid(names, [_plain(table.column(n)) for n in kept], pd.RangeIndex(1, table.num_rows + 1))
    except (pa.ArrowException, OSError, ValueError):
        raise InputError(f"{source}: the file is damaged, or is not a Parquet file.") from None


def _text_size(chunk: pa.Array) -> int:
    if not pa.types.is_dictionary(chunk.type):
        return 0
    return int(pc.sum(pc.binary_length(chunk.dictionary).take(chunk.indices)).as_py() or 0)


def _check_size(size: int, source: str) -> None:
    if size > limits.MAX_PARQUET_BYTES:
        most = limits.MAX_PARQUET_BYTES // limits.MEGABYTE
        raise InputError(f"{source}: the file decompresses to more than the limit of {most:,} MB.")


def _plain(column: pa.ChunkedArray) -> pa.Array:
    """One array, of a type that Arrow's functions all accept."""
    if pa.types.is_dictionary(column.type):
        column = column.cast(column.type.value_type)
    if pa.types.is_string(column.type) or pa.types.is_string_view(column.type):
        column = column.cast(pa.large_string())
    if pa.types.is_float16(column.type):
        column = column.cast(pa.float64())
    return column.combine_chunks()
