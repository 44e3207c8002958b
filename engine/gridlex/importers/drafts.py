"""A case in the making, to which an importer adds rows, parameter values and notes."""

import math
from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gridlex.cases import Case
from gridlex.importers.curves import Segment, tidy
from gridlex.rulebook.loading import load_rulebook
from gridlex.rulebook.rules import Parameter
from gridlex.rulebook.settings import Settings
from gridlex.tables.calendar import hours_in

Hourly = NDArray[np.float64]
Row = dict[str, Any]

PENALTIES = (
    "self_schedule_penalty",
    "unserved_demand_penalty",
    "as_shortage_penalty",
    "balance_penalty",
    "overload_penalty",
    "ramp_penalty",
    "commitment_penalty",
    "energy_limit_penalty",
    "gas_penalty",
)


class Draft:
    def __init__(self, trade_date: date, hours: int | None = None) -> None:
        self.hours = hours or hours_in(trade_date)
        self.parameters: dict[str, Any] = {}
        self.notes: list[str] = []
        self._trade_date, self._stated_hours = trade_date, hours
        self._rows: dict[str, list[Row]] = defaultdict(list)

    def add(self, table: str, **cells: Any) -> None:
        """One row. In a table by hour, a cell is one value for the whole case or an array of them."""
        self._rows[table].append(cells)

    def add_positive(self, table: str, **cells: Any) -> None:
        """A row of a table by hour, for only those hours in which its `mw` are above zero."""
        mw = np.broadcast_to(cells["mw"], self.hours)
        if (mw > 0).any():
            self.add(table, **cells | {"mw": np.where(mw > 0, mw, np.nan)})

    def bid(self, resource: str, curve: Sequence[Segment]) -> None:
        """The same energy bid in every hour."""
        for number, (to_mw, price) in enumerate(curve, 1):
            self.add("energy_bids", resource=resource, segment=number, to_mw=to_mw, price=price)

    def self_scheduled(self, resource: str, resource_type: str, mw: Hourly | float, **cells: Any) -> None:
        """A resource that takes or delivers these MW at any price."""
        self.add("resources", resource=resource, resource_type=resource_type, **cells, pmax=float(np.max(mw)))
        self.add_positive("self_schedules", resource=resource, mw=mw)

    def note(self, text: str) -> None:
        """An assumption, which is listed once however often it is made."""
        if text not in self.notes:
            self.notes.append(text)

    def forbid_relaxation(self) -> None:
        self.parameters |= dict.fromkeys(PENALTIES, math.inf)

    def finish(self) -> Case:
        self._admit_all_prices()
        tables = {name: self._table(rows) for name, rows in self._rows.items()}
        return Case(self._trade_date, tables, self.parameters, self._stated_hours, self.notes)

    def _admit_all_prices(self) -> None:
        prices = [row["price"] for row in self._rows.get("energy_bids", [])]
        book = load_rulebook([])
        settings = Settings(book, self._trade_date, [])
        for name, widest, whole in (
            ("energy_bid_cap", max, math.ceil),
            ("energy_bid_floor", min, math.floor),
        ):
            parameter = book.rules[name]
            assert isinstance(parameter, Parameter)
            limit = settings.of(parameter)[None].value
            assert isinstance(limit, int | float)
            if (needed := widest([limit, *prices])) != limit:
                self.parameters[name] = whole(needed)
                self.notes.append(f"{name} is widened to {whole(needed):,} $/MWh, to admit every cost curve.")

    def _table(self, rows: list[Row]) -> pd.DataFrame:
        """The hour column is left out where no row changes from hour to hour."""
        if not any(_varies(cell) for row in rows for cell in row.values()):
            return _in_order(pd.DataFrame([_in_hour(row, 0) for row in rows]))
        by_hour = (_in_hour(row, n) | {"hour": n + 1} for row in rows for n in range(self.hours))
        return _in_order(pd.DataFrame([row for row in by_hour if not math.isnan(row.get("mw", 0))]))


def _in_order(table: pd.DataFrame) -> pd.DataFrame:
    """Names come first, then the hour, then the amounts."""
    names = [name for name in table if pd.api.types.is_string_dtype(table[name].dropna())]
    leading = [name for name in ("hour", "segment", "step", "pmin", "pmax") if name in table]
    return table[list(dict.fromkeys([*names, *leading, *table]))]


def _varies(cell: object) -> bool:
    return isinstance(cell, np.ndarray) and bool((cell != cell[0]).any())


def _in_hour(row: Row, position: int) -> Row:
    cells = {name: cell[position] if isinstance(cell, np.ndarray) else cell for name, cell in row.items()}
    return {name: tidy(cell) if isinstance(cell, float) else cell for name, cell in cells.items()}
