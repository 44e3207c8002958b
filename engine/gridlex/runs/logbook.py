"""A table that the runs of a rolling market fill, and which of them wrote each row."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gridlex.language.keys import distinct
from gridlex.language.linear import Array, Bools, Ints
from gridlex.language.values import Rows, Value

KEPT_REPLAYS = 3
"""How many of the runs that were solved again from their logbooks are held in memory."""


class Logbook:
    """In its values, `file_rows` holds each row's run, or zero for a row that the case gave."""

    def __init__(self, given: Value, runs: str, keeps_history: bool) -> None:
        """`runs` names the table whose rows are the runs. Only a table that runs read needs its history."""
        self._runs, self._keeps_history = runs, keeps_history
        self.given = self._table = self._signed(given, np.zeros(given.rows.size, dtype=np.int64))
        self._history: list[Value] = []
        self._waiting: list[Value] = []
        self._waiting_rows = 0

    def add(self, rows: Value, run: Ints | int) -> None:
        signed = self._signed(rows, np.zeros(rows.rows.size, dtype=np.int64) + run)
        self._history += [signed] if self._keeps_history else []
        self._waiting.append(signed)
        self._waiting_rows += signed.rows.size
        # Merging copies the whole table, so it waits until as many rows have come again.
        if self._waiting_rows > self._table.rows.size:
            self.table()

    def table(self) -> Value:
        """As it stands now."""
        if self._waiting:
            self._table = _updated(self._table, _latest(self._waiting))
            self._waiting, self._waiting_rows = [], 0
        return self._table

    def written(self) -> Value:
        """What runs have written, in order: all of it if the history is kept, and else what still stands."""
        if self._history:
            return _stacked(self._history)
        return self.table().take(np.flatnonzero(runs_of(self.table())))

    def after(self, runs: Sequence[int]) -> Value:
        """As it stood when only these runs had been made."""
        return _updated(self.given, _latest([self.by(runs)]))

    def by(self, runs: Sequence[int]) -> Value:
        written = self.written()
        return written.take(np.flatnonzero(np.isin(runs_of(written), runs)))

    def _signed(self, rows: Value, runs: Ints) -> Value:
        return replace(rows, file=self._runs, file_rows=runs)


def runs_of(rows: Value) -> Ints:
    assert rows.file_rows is not None
    return rows.file_rows


def _updated(table: Value, new: Value) -> Value:
    """The table with new rows, which replace those that have their keys."""
    replaced = table.rows.index.find(list(new.rows.keys.values()), new.rows.size)
    kept = np.ones(table.rows.size, dtype=bool)
    kept[replaced[replaced >= 0]] = False
    return _stacked([table.take(np.flatnonzero(kept)), new])


def _latest(parts: list[Value]) -> Value:
    """The last of the rows that have the same keys. One run never writes two."""
    if len(parts) == 1 and not np.diff(runs_of(parts[0])).any():
        return parts[0]
    whole = _stacked(parts)
    from_the_end, _ = distinct([key[::-1] for key in whole.rows.keys.values()], whole.rows.size)
    return whole.take(whole.rows.size - 1 - from_the_end[::-1])


def _stacked(parts: list[Value]) -> Value:
    """With the columns of the first."""

    def blank(name: str) -> Bools:
        return np.concatenate([each.blanks.get(name, np.zeros(each.rows.size, dtype=bool)) for each in parts])

    def column(name: str) -> Array:
        return np.concatenate([each.numbers(name) for each in parts])

    first = parts[0]
    keys = {name: np.concatenate([each.rows.keys[name] for each in parts]) for name in first.rows.keys}
    return Value(
        Rows(keys, sum(each.rows.size for each in parts)),
        {name: column(name) for name in first.columns},
        {name: blank(name) for name in first.columns if any(name in each.blanks for each in parts)},
        first.file,
        np.concatenate([runs_of(each) for each in parts]),
    )
