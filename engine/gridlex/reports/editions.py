"""One report's rows in one run, in memory or as a Parquet file that is read a part at a time."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from gridlex.errors import InputError
from gridlex.reports.outline import Outline
from gridlex.tables.formats import check_format
from gridlex.tables.lazy import Lazy

PART_ROWS = 50_000
FORMAT = 1
_OUTLINE, _FORMAT = b"gridlex report", b"gridlex format"


class Edition:
    """Read it through `access.View`, which knows whose rows are whose."""

    def __init__(self, outline: Outline, rows: Callable[[], pa.Table] | Path) -> None:
        self.outline, self._rows = outline, rows

    @staticmethod
    def stored(path: Path) -> "Edition":
        with _intact(path):
            about = pq.read_schema(path).metadata or {}
            check_format(about.get(_FORMAT, b"1").decode(), FORMAT, f"The stored report {path.name}")
            return Edition(Outline.model_validate_json(about[_OUTLINE]), path)

    @cached_property
    def whole(self) -> pa.Table:
        if not isinstance(self._rows, Path):
            return self._rows()
        with _intact(self._rows):
            return pq.read_table(self._rows)

    def prepare(self) -> None:
        """Works out the rows now, unless they are stored."""
        if not isinstance(self._rows, Path):
            _ = self.whole

    @cached_property
    def parts(self) -> int:
        if not isinstance(self._rows, Path):
            return 1
        with _intact(self._rows):
            return int(pq.read_metadata(self._rows).num_row_groups)

    def part(self, number: int, columns: Sequence[str]) -> pa.Table:
        if not isinstance(self._rows, Path):
            return self.whole.select(columns)
        with _intact(self._rows), pq.ParquetFile(self._rows) as file:
            return file.read_row_group(number, columns, use_threads=False)

    def write(self, path: Path) -> None:
        about = {_OUTLINE: self.outline.model_dump_json(), _FORMAT: str(FORMAT)}
        pq.write_table(self.whole.replace_schema_metadata(about), path, row_group_size=PART_ROWS)


def stored_editions(folder: Path) -> Mapping[str, Edition]:
    """A run's reports, each opened when it is first asked for."""
    names = [path.stem for path in sorted(folder.glob("*.parquet"))]
    return Lazy(names, lambda name: Edition.stored(folder / f"{name}.parquet"))


@contextmanager
def _intact(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError, KeyError, TypeError):
        raise InputError(f"The stored report {path.name} is damaged.") from None
