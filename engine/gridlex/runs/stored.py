"""The values of a run that has been written. Nothing is read from its folder until it is needed."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

import pandas as pd
import pyarrow.parquet as pq

from gridlex.errors import InputError
from gridlex.language.inputs import Inputs, Sheet
from gridlex.language.narrowing import NarrowWorkspace
from gridlex.language.values import Value
from gridlex.rulebook.rules import Charge, Derive, Ledger
from gridlex.rulebook.settings import Settings
from gridlex.tables.lazy import Lazy


class StoredTables(Lazy[pd.DataFrame]):
    def __init__(self, folder: Path) -> None:
        self._paths = {path.stem: path for path in sorted(folder.glob("*.parquet"))}
        super().__init__(self._paths, self.read, keep=False)

    def read(
        self, name: str, columns: list[str] | None = None, coded: list[str] | None = None
    ) -> pd.DataFrame:
        """The `coded` columns come as categories, which spares making a string for each cell."""
        with self._intact(name), pq.ParquetFile(self._paths[name], read_dictionary=coded) as file:
            table: pd.DataFrame = file.read(columns).to_pandas()
        # Parquet has no whole seconds, and stores them as milliseconds.
        times = [column for column, kind in table.dtypes.items() if kind.kind == "M"]
        return (
            table.assign(**{str(column): table[column].dt.as_unit("s") for column in times})
            if times
            else table
        )

    def columns(self, name: str) -> list[str]:
        with self._intact(name):
            return list(pq.read_schema(self._paths[name]).names)

    def value(self, name: str, inputs: Inputs) -> Value:
        shape, axes = inputs.program.shape(name), inputs.program.declared.axes
        kinds = {key: axes[key].type.kind for key in shape.dimensions}
        kinds |= {column: each.type.kind for column, each in shape.columns.items()}
        texts = [column for column in self.columns(name) if kinds.get(column) == "text"]
        return inputs.encode(Sheet(self.read(name, coded=texts), ""), shape)

    @contextmanager
    def _intact(self, name: str) -> Iterator[None]:
        try:
            yield
        except (OSError, ValueError):
            raise InputError(f"{self._paths[name]} is damaged.") from None


class StoredWorkspace(NarrowWorkspace):
    """It takes a published value from its file, and works any other out again."""

    def __init__(self, inputs: Inputs, settings: Settings, published: StoredTables) -> None:
        super().__init__(inputs, settings)
        self._published = published
        self._promised: dict[str, tuple[Collection[str], Callable[[], object]]] = {}

    def promise(self, names: Collection[str], give: Callable[[], object]) -> None:
        """These count as given, and `give` gives them all when the first is read."""
        self._given.update(names)
        self._promised.update(dict.fromkeys(names, (names, give)))

    def is_at_hand(self, name: str) -> bool:
        return self._is_stored(name) or super().is_at_hand(name)

    def _compute(self, name: str) -> Value:
        if name in self._promised:
            self._keep_promise(*self._promised[name])
            return self.original(name)
        return self._published.value(name, self.inputs) if self._is_stored(name) else super()._compute(name)

    def _keep_promise(self, names: Collection[str], give: Callable[[], object]) -> None:
        self._given.difference_update(names)
        for name in names:
            del self._promised[name]
        try:
            give()
        except BaseException:
            for name in names:
                self._values.pop(name, None)
            self.promise(names, give)
            raise

    def _is_stored(self, name: str) -> bool:
        """A file cannot tell a blank from the default that was written in its place."""
        rule = self.program.book.rules.get(name)
        if not (name in self._published and isinstance(rule, Derive)):
            return name in self._published and isinstance(rule, Ledger)
        is_exact = all(
            each.default is None or not rule.columns.get(column, rule).optional
            for column, each in self.program.shape(name).columns.items()
        )
        return is_exact and (name in self.program.publishers or isinstance(rule, Charge))
