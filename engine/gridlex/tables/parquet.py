"""The columns of a Parquet file."""

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from gridlex.errors import InputError
from gridlex.tables import limits
from gridlex.tables.grid import Grid, check_shape
from gridlex.tables.headers import header_name

# Where pandas stores an index that has no name.
_INDEX_PREFIX = "__index_level_"


def split_parquet(data: bytes, source: str) -> Grid:
    try:
        file = pq.ParquetFile(pa.BufferReader(data))
        _check_size(file.metadata, source)
        table = file.read(use_threads=False)
        table.validate(full=True)
        kept = [n for n, name in enumerate(table.column_names) if not name.startswith(_INDEX_PREFIX)]
        names = [header_name(table.column_names[n]) for n in kept]
        return Grid(names, [_plain(table.column(n)) for n in kept], pd.RangeIndex(1, table.num_rows + 1))
    except (pa.ArrowException, OSError, ValueError):
        raise InputError(f"{source}: the file is damaged, or is not a Parquet file.") from None


def _check_size(metadata: pq.FileMetaData, source: str) -> None:
    check_shape(metadata.num_rows, metadata.num_columns, source)
    size = sum(metadata.row_group(n).total_byte_size for n in range(metadata.num_row_groups))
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
