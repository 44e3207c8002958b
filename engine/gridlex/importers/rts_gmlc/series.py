"""RTS-GMLC's time series, over some trade days."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from gridlex.errors import InputError
from gridlex.importers.histories import PER_HOUR, Values
from gridlex.importers.rts_gmlc.source import Record, System, locate
from gridlex.tables.calendar import MARKET_TIME, hour_starts
from gridlex.tables.fields import Field
from gridlex.tables.reading import read_table
from gridlex.tables.values import code_key

_PER_HOUR = {"DAY_AHEAD": 1, "REAL_TIME": PER_HOUR}
_DATE = ["Year", "Month", "Day"]
_FIELDS = [*(Field(name, "integer", required=True) for name in _DATE), Field("Period", "integer")]


class Series(NamedTuple):
    label: str
    pointer: tuple[str, str, str]
    column: str
    capacity: float = math.inf


def load_series(area: int) -> Series:
    return Series("load", ("Area", str(area), "MW Load"), str(area))


def output_series(system: System, unit: Record) -> Series:
    """What a hydro, solar or wind unit has to give, up to its Pmax."""
    name = unit["GEN UID"]
    pointer = ("Generator", name, "PMax MW")
    if unit["Unit Type"] == "CSP":
        pointer = ("Generator", head_storage(system, unit)["Storage"], "Natural_Inflow")
    return Series(unit["Unit Type"], pointer, name, float(unit["PMax MW"]))


@dataclass(frozen=True)
class Days:
    """The files hold MW, so the pointers' scaling factors are not applied."""

    system: System
    dates: Sequence[date]
    simulation: str = "DAY_AHEAD"
    _files: dict[Path, pd.DataFrame] = field(default_factory=dict)
    _rows: dict[Path, pd.DataFrame] = field(default_factory=dict, init=False)

    def over(self, dates: Sequence[date], simulation: str = "DAY_AHEAD") -> "Days":
        """Other days, without reading a file again."""
        return replace(self, dates=dates, simulation=simulation)

    @property
    def hours(self) -> int:
        return len(self._source_hours)

    def load(self, area: int) -> Values:
        return self.values(load_series(area))

    def output(self, unit: Record) -> Values:
        return self.values(output_series(self.system, unit))

    def requirement(self, reserve: Record) -> Values:
        name = reserve["Reserve Product"]
        return self.values(Series(name, ("Reserve", name, "Requirement"), name))

    def has(self, series: Series) -> bool:
        return _key(series.pointer) in self._pointers and self._path(series).exists()

    def covered(self, series: Series, dates: Sequence[date]) -> set[date]:
        """Those of the dates that the series' file has."""
        known = _days_in(self._file(self._path(series)))
        return {day for day in dates if (day.year, day.month, day.day) in known}

    def values(self, series: Series) -> Values:
        path, per_hour = self._path(series), _PER_HOUR[self.simulation]
        if path not in self._rows:
            self._rows[path] = _rows_of_days(self._file(path), self.dates, 24 * per_hour, path)
        rows = self._rows[path]
        # A file has either a row for each period, or one row for the day with a column for each period.
        columns = [series.column] if "Period" in rows else [str(n + 1) for n in range(24 * per_hour)]
        by_hour = np.column_stack([_amounts(rows, name, path) for name in columns]).reshape(-1, per_hour)
        return np.minimum(by_hour[self._source_hours].ravel(), series.capacity)

    @cached_property
    def _source_hours(self) -> list[int]:
        return [
            24 * n + start.astimezone(MARKET_TIME).hour
            for n, day in enumerate(self.dates)
            for start in hour_starts(day)
        ]

    @cached_property
    def _pointers(self) -> dict[tuple[str, ...], str]:
        return {
            _key(pointer[name] for name in ("Category", "Object", "Parameter")): pointer["Data File"]
            for pointer in self.system.pointers
            if code_key(pointer["Simulation"]) == code_key(self.simulation)
        }

    def _path(self, series: Series) -> Path:
        if (key := _key(series.pointer)) not in self._pointers:
            listing = locate(self.system.folder, "timeseries_pointers.csv")
            raise InputError(f"{listing}: there is no {self.simulation} row for {', '.join(series.pointer)}.")
        return locate(self.system.folder, self._pointers[key])

    def _file(self, path: Path) -> pd.DataFrame:
        if path not in self._files:
            self._files[path] = read_table(path, _FIELDS, source=str(path), others="numbers")
        return self._files[path]


def head_storage(system: System, unit: Record) -> Record:
    for store in system.storage:
        if store["GEN UID"] == unit["GEN UID"] and code_key(store["position"]) == "head":
            return store
    raise InputError(f"{unit.where}: {unit['GEN UID']} has no head storage in storage.csv.")


def _key(pointer: Iterable[str]) -> tuple[str, ...]:
    return tuple(map(code_key, pointer))


def _days_in(table: pd.DataFrame) -> set[tuple[int, ...]]:
    return set(table[_DATE].drop_duplicates().itertuples(index=False, name=None))


def _rows_of_days(table: pd.DataFrame, days: Sequence[date], periods: int, path: Path) -> pd.DataFrame:
    places = table.groupby(_DATE).indices
    numbers = table["Period"].to_numpy(dtype=np.int64, na_value=0) if "Period" in table else None
    chosen = []
    for day in days:
        if (day.year, day.month, day.day) not in places:
            known = sorted("{:04}-{:02}-{:02}".format(*each) for each in _days_in(table))
            covered = f"It runs from {known[0]} to {known[-1]}." if known else "It has no rows."
            raise InputError(f"{path}: there is no data for {day}. {covered}")
        rows = np.asarray(places[day.year, day.month, day.day])
        if numbers is None and len(rows) > 1:
            raise InputError(f"{path}, row {table.index[rows[1]]}: {day} is in an earlier row too.")
        if numbers is not None and not np.array_equal(np.sort(numbers[rows]), np.arange(1, periods + 1)):
            where = f"{path}, row {table.index[rows[0]]}"
            raise InputError(f"{where}: {day} must have each Period from 1 to {periods} once.")
        chosen.append(rows if numbers is None else rows[np.argsort(numbers[rows])])
    return table.iloc[np.concatenate(chosen)]


def _amounts(rows: pd.DataFrame, column: str, path: Path) -> Values:
    if column not in rows:
        raise InputError(f'{path}: the required column "{column}" is missing.')
    values = rows[column].to_numpy(dtype=np.float64, na_value=np.nan)
    for row in rows.index[~(np.isfinite(values) & (values >= 0))]:
        raise InputError(f"{path}, row {row}, {column}: a number of MW, zero or more, is required.")
    return values
