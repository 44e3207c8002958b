"""One trade day of RTS-GMLC's day-ahead time series."""

from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from gridlex.errors import InputError
from gridlex.importers.drafts import Hourly
from gridlex.importers.rts_gmlc.source import Record, System, locate
from gridlex.tables.calendar import MARKET_TIME, hour_starts
from gridlex.tables.fields import Field
from gridlex.tables.reading import read_table

PERIODS = range(1, 25)
_DATE = ["Year", "Month", "Day"]
_FIELDS = [*(Field(name, "integer", required=True) for name in _DATE), Field("Period", "integer")]


class Day:
    """The files hold MW, so the pointers' scaling factors are not applied."""

    def __init__(self, system: System, trade_date: date) -> None:
        self._system, self._date = system, trade_date
        self._files: dict[Path, pd.DataFrame] = {}
        self._pointers = {
            (pointer["Category"], pointer["Object"], pointer["Parameter"]): pointer["Data File"]
            for pointer in system.pointers
            if pointer["Simulation"] == "DAY_AHEAD"
        }

    def load(self, area: int) -> Hourly:
        return self._series(("Area", str(area), "MW Load"), str(area))

    def requirement(self, reserve: Record) -> Hourly:
        return self._series(
            ("Reserve", reserve["Reserve Product"], "Requirement"), reserve["Reserve Product"]
        )

    def output(self, unit: Record) -> Hourly:
        """What a hydro, solar or wind unit has to give, up to its Pmax."""
        name = unit["GEN UID"]
        pointer = ("Generator", name, "PMax MW")
        if unit["Unit Type"] == "CSP":
            pointer = ("Generator", head_storage(self._system, unit)["Storage"], "Natural_Inflow")
        return np.minimum(self._series(pointer, name), float(unit["PMax MW"]))

    def _series(self, pointer: tuple[str, str, str], column: str) -> Hourly:
        if pointer not in self._pointers:
            listing = locate(self._system.folder, "timeseries_pointers.csv")
            raise InputError(f"{listing}: there is no DAY_AHEAD row for {', '.join(pointer)}.")
        path = locate(self._system.folder, self._pointers[pointer])
        if path not in self._files:
            self._files[path] = _rows_of_day(path, self._date)
        rows = self._files[path]
        # A file has either a row for each hour, or one row for the day with a column for each hour.
        columns = [column] if "Period" in rows else [str(period) for period in PERIODS]
        values = np.concatenate([_amounts(rows, name, path) for name in columns])
        return values[[start.astimezone(MARKET_TIME).hour for start in hour_starts(self._date)]]


def head_storage(system: System, unit: Record) -> Record:
    for store in system.storage:
        if store["GEN UID"] == unit["GEN UID"] and store["position"] == "head":
            return store
    raise InputError(f"{unit.where}: {unit['GEN UID']} has no head storage in storage.csv.")


def _rows_of_day(path: Path, day: date) -> pd.DataFrame:
    table = read_table(path, _FIELDS, source=str(path), others="numbers")
    rows = table[(table[_DATE] == [day.year, day.month, day.day]).all(axis=1)]
    if rows.empty:
        days = sorted("{:04}-{:02}-{:02}".format(*each) for each in table[_DATE].drop_duplicates().to_numpy())
        covered = f"It runs from {days[0]} to {days[-1]}." if days else "It has no rows."
        raise InputError(f"{path}: there is no data for {day}. {covered}")
    if "Period" not in rows:
        if len(rows) > 1:
            raise InputError(f"{path}, row {rows.index[1]}: {day} is in an earlier row too.")
        return rows
    if sorted(rows["Period"].fillna(0)) != list(PERIODS):
        raise InputError(f"{path}, row {rows.index[0]}: {day} must have each Period from 1 to 24 once.")
    return rows.sort_values("Period")


def _amounts(rows: pd.DataFrame, column: str, path: Path) -> Hourly:
    if column not in rows:
        raise InputError(f'{path}: the required column "{column}" is missing.')
    values = rows[column].to_numpy(dtype=np.float64, na_value=np.nan)
    for row in rows.index[~(np.isfinite(values) & (values >= 0))]:
        raise InputError(f"{path}, row {row}, {column}: a number of MW, zero or more, is required.")
    return values
