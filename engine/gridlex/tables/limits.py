"""The sizes past which a file is refused instead of filling the memory."""

MEGABYTE = 2**20

MAX_FILE_BYTES = 1024 * MEGABYTE
MAX_ROWS = 20_000_000
MAX_COLUMNS = 50_000
MAX_CELLS = 200_000_000

MAX_WORKBOOK_BYTES = 512 * MEGABYTE
"""The size of an xlsx file's parts once they are unzipped."""
MAX_SHEET_CELLS = 20_000_000
"""From A1 to the last filled row and column, since a sheet is loaded as a full rectangle."""
MAX_PARQUET_BYTES = 4096 * MEGABYTE
"""The size of a Parquet file's columns once they are decompressed."""

HEADER_SEARCH_ROWS = 100
