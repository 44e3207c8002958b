"""How a named value is held: integer keys for its rows, and an array for each column."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from gridlex.language.keys import Groups, Index, distinct
from gridlex.language.linear import Array, Bools, Data, Ints
from gridlex.language.text import number_text
from gridlex.language.types import Kind
from gridlex.tables.calendar import MARKET_TIME

VALUE = "value"
"""The name of the only column of a value that is not a table."""

NO_ROW = -1
"""The place in its file of a row that comes from no file."""

DTYPES: dict[Kind, type[Any]] = {
    "number": np.float64,
    "boolean": np.bool_,
    "text": np.int64,
    "date": np.int64,
    "time": np.int64,
}


@dataclass(frozen=True, eq=False)
class Rows:
    keys: Mapping[str, Ints]
    size: int

    @cached_property
    def index(self) -> Index:
        return Index(list(self.keys.values()), self.size)

    def groups(self, dimensions: tuple[str, ...]) -> Groups:
        if dimensions not in self._groups:
            self._groups[dimensions] = Groups([self.keys[name] for name in dimensions], self.size)
        return self._groups[dimensions]

    @cached_property
    def _groups(self) -> dict[tuple[str, ...], Groups]:
        return {}

    def on(self, dimensions: tuple[str, ...]) -> "Rows":
        """The distinct rows on some of the keys, in order of appearance."""
        if len(dimensions) == len(self.keys):
            return self
        if dimensions not in self._fewer:
            kept = Rows({name: self.keys[name] for name in dimensions}, self.size)
            self._fewer[dimensions] = kept.take(distinct(list(kept.keys.values()), self.size)[0])
        return self._fewer[dimensions]

    def places_on(self, dimensions: tuple[str, ...]) -> Ints:
        """Each row's place among the distinct rows on some of the keys."""
        if dimensions not in self._places:
            self._places[dimensions] = distinct([self.keys[name] for name in dimensions], self.size)[1]
        return self._places[dimensions]

    @cached_property
    def _places(self) -> dict[tuple[str, ...], Ints]:
        return {}

    @cached_property
    def _fewer(self) -> dict[tuple[str, ...], "Rows"]:
        return {}

    def take(self, rows: Ints) -> "Rows":
        return Rows({name: key[rows] for name, key in self.keys.items()}, len(rows))


ONE_ROW = Rows({}, 1)


@dataclass(frozen=True, eq=False)
class Value:
    rows: Rows
    columns: Mapping[str, Data]
    blanks: Mapping[str, Bools] = field(default_factory=dict)
    """The cells that hold nothing, for the columns that have any."""
    file: str = ""
    file_rows: Ints | None = None
    """Where each row of an input table stands in its file."""

    def take(self, rows: Ints) -> "Value":
        return Value(
            self.rows.take(rows),
            {name: data[rows] for name, data in self.columns.items()},
            {name: blank[rows] for name, blank in self.blanks.items()},
            self.file,
            None if self.file_rows is None else self.file_rows[rows],
        )

    def numbers(self, column: str = VALUE) -> Array:
        data = self.columns[column]
        assert isinstance(data, np.ndarray), "a column of decisions has no numbers until it is solved"
        return data

    def origin(self, row: int) -> str:
        place = NO_ROW if self.file_rows is None else self.file_rows[row]
        return f"{self.file}, row {place}" if self.file and place != NO_ROW else ""


def same_rows(first: Value, second: Value) -> bool:
    """Whether the second has just the first's rows, in any order, and agrees in the first's columns."""
    rows = second.rows.index.find(list(first.rows.keys.values()), first.rows.size)
    if first.rows.size != second.rows.size or (rows < 0).any():
        return False
    other, none = second.take(rows), np.zeros(first.rows.size, dtype=bool)
    return all(
        np.array_equal(first.numbers(name), other.numbers(name))
        and np.array_equal(first.blanks.get(name, none), other.blanks.get(name, none))
        for name in first.columns
    )


class Codec:
    """Converts between what users see and what rules compute with.

    Every text has one integer code for a whole run. A date is a count of days and a time of seconds.
    """

    def __init__(self) -> None:
        self._codes: dict[str, int] = {}
        self._texts: list[str] = []
        self._decoded: Any = ()

    def code(self, text: str) -> int:
        if (code := self._codes.setdefault(text, len(self._codes))) == len(self._texts):
            self._texts.append(text)
        return code

    def text(self, code: int) -> str:
        return self._texts[code]

    def places(self, codes: Ints) -> Ints:
        """Where each text sorts among these. Digits sort as a number, so O9 comes before O10."""
        distinct = np.flatnonzero(np.bincount(codes.ravel()))
        texts = [self._texts[code] for code in distinct.tolist()]
        width = max(map(len, texts), default=0)
        keys = [(re.sub("[0-9]+", lambda digits: digits[0].zfill(width), text), text) for text in texts]
        order = np.array(sorted(range(len(keys)), key=keys.__getitem__), dtype=np.int64)
        places = np.zeros(len(self._texts), dtype=np.int64)
        places[distinct[order]] = np.arange(len(order))
        return places[codes]

    def encode(self, cells: "pd.Series[Any]", kind: Kind) -> tuple[Array, Bools]:
        """The data of a column, and which of its cells are blank."""
        blank = cells.isna().to_numpy()
        if blank.all():
            return np.zeros(len(cells), dtype=DTYPES[kind]), blank
        if kind == "text":
            positions, texts = pd.factorize(cells)
            return np.array([self.code(text) for text in texts.tolist()], dtype=np.int64)[positions], blank
        if kind in ("date", "time"):
            instants = cells.dt.tz_convert(None) if kind == "time" else cells
            ticks = instants.to_numpy().astype("datetime64[D]" if kind == "date" else "datetime64[s]")
            return np.where(blank, 0, ticks.astype(np.int64)), blank
        return cells.to_numpy(dtype=DTYPES[kind], na_value=DTYPES[kind](0)), blank

    def encode_one(self, value: Any, kind: Kind) -> Any:
        if kind == "text":
            return self.code(value)
        if kind == "date":
            return int(np.datetime64(value, "D").astype(np.int64))
        return int(value.timestamp()) if kind == "time" else value

    def decode(self, data: Array, kind: Kind, blank: Bools | None = None) -> "pd.Series[Any]":
        cells: pd.Series[Any]
        if kind == "text":
            if len(self._decoded) != len(self._texts) + 1:
                self._decoded = pd.array([*self._texts, ""], dtype="str")
            cells = pd.Series(self._decoded.take(data), copy=False)
        elif kind == "date":
            cells = pd.Series(data.astype("datetime64[D]").astype("datetime64[s]"))
        elif kind == "time":
            cells = pd.Series(data.astype("datetime64[s]")).dt.tz_localize("UTC")
        else:
            # Adding zero turns a solver's -0.0 into 0.0.
            cells = pd.Series(data + 0.0 if data.dtype.kind == "f" else data)
        if blank is None or not blank.any():
            return cells
        return (cells.astype("boolean") if kind == "boolean" else cells).mask(blank)

    def words(self, data: Array, kind: Kind) -> list[str]:
        """Values as they read in a message."""
        if kind == "text":
            return [self._texts[code] for code in data.tolist()]
        if kind == "number":
            return [number_text(number) for number in data.tolist()]
        if kind == "boolean":
            return ["true" if flag else "false" for flag in data]
        if kind == "date":
            return [str(day) for day in data.astype("datetime64[D]")]
        return [f"{datetime.fromtimestamp(tick, MARKET_TIME):%Y-%m-%d %H:%M%z}" for tick in data.tolist()]


def with_rest(table: Value, rest: Value) -> Value:
    """An input table, followed by the rows of `rest` whose keys it lacks."""
    rest = rest.take(np.flatnonzero(table.rows.index.find(list(rest.rows.keys.values()), rest.rows.size) < 0))
    own, added = table.rows.size, rest.rows.size
    columns, blanks = {}, {}
    for name in table.columns:
        data, is_given = table.numbers(name), name in rest.columns
        columns[name] = np.concatenate(
            [data, rest.numbers(name) if is_given else np.zeros(added, data.dtype)]
        )
        blank = np.concatenate(
            [table.blanks.get(name, np.zeros(own, bool)), rest.blanks.get(name, np.full(added, not is_given))]
        )
        if blank.any():
            blanks[name] = blank
    keys = {name: np.concatenate([key, rest.rows.keys[name]]) for name, key in table.rows.keys.items()}
    places = np.full(own + added, NO_ROW)
    places[:own] = NO_ROW if table.file_rows is None else table.file_rows
    return Value(Rows(keys, own + added), columns, blanks, table.file, places)


def with_cells(table: Value, rows: Ints, changes: dict[str, Array]) -> Value:
    """The table with new values in some rows."""
    columns, blanks = dict(table.columns), dict(table.blanks)
    for name, data in changes.items():
        columns[name] = column = table.numbers(name).copy()
        column[rows] = data
        if name in blanks:
            blanks[name] = blanks[name].copy()
            blanks[name][rows] = False
    return replace(table, columns=columns, blanks=blanks)
