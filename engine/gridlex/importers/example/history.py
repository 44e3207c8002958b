"""The example's forecasts and their errors, on the days that its requirements are fitted from."""

from datetime import date, timedelta
from itertools import product

import numpy as np
import pandas as pd

from gridlex.importers.example.fleet import VERS, Resource
from gridlex.importers.example.network import BAAS, bus
from gridlex.importers.example.weather import Day
from gridlex.importers.histories import PER_HOUR, History, Values, days_around, forecast_tables, ramped
from gridlex.tables.calendar import HOUR, day_start

DAY_AHEAD_DAYS = 40
REAL_TIME_DAYS = 11
"""A fit needs ten days, and a day of 23 hours leaves one hour a day short."""
LEAST_FLEXIBLE_RAMP = 2
"""In MW. On so few days, some regressions come out below zero."""

ERRORS = {"demand": (0.015, 8), "solar": (0.04, 3), "wind": (0.12, 5)}
"""The standard deviation as a share of the forecast, and the hours over which an error fades."""
COMMON_WEATHER = 0.25
"""The share of an error's variance that all the BAAs have in common."""
NEW_SOLAR_BAA, NEW_SOLAR_MW, NEW_SOLAR_DAYS = "CISO", 500, 12
"""Part of the solar fleet came into service this many days before the trade date."""


def history_tables(day: Day) -> dict[str, pd.DataFrame]:
    days = [Day(day.seed, each) for each in days_around(day.trade_date, DAY_AHEAD_DAYS)]
    first, grown = days[0].trade_date, day.trade_date - timedelta(days=NEW_SOLAR_DAYS)
    histories = {}
    for baa in BAAS:
        demand = np.array([mw for each in days for mw in each.demand(baa).values()], dtype=float)
        histories[baa, "demand"] = _with_errors(day, first, baa, "demand", demand, np.inf)
        for kind in ("solar", "wind"):
            if sites := _sites(baa, kind):
                forecast = np.sum([_forecast(site, days) for site in sites], axis=0)
                if (baa, kind) == (NEW_SOLAR_BAA, "solar"):
                    forecast[: _hours(first, grown)] *= 1 - NEW_SOLAR_MW / _capacity(baa, kind)
                histories[baa, kind] = _with_errors(day, first, baa, kind, forecast, _capacity(baa, kind))
    solar = _capacity(NEW_SOLAR_BAA, "solar")
    capacities = pd.DataFrame(
        {
            "baa": NEW_SOLAR_BAA,
            "kind": "solar",
            "from_day": [first, grown],
            "mw": [solar - NEW_SOLAR_MW, solar],
        }
    )
    tables = forecast_tables(histories, first, day.trade_date - timedelta(days=REAL_TIME_DAYS))
    floors = pd.DataFrame(
        product(("RTPD", "RTD"), (*BAAS, "EIM_AREA"), ("up", "down"), [LEAST_FLEXIBLE_RAMP]),
        columns=["horizon", "area", "direction", "minimum"],
    )
    return tables | {"ver_capacities": capacities, "requirement_limits": floors}


def _sites(baa: str, kind: str) -> list[Resource]:
    return [ver for ver in VERS if ver.resource_type == kind and bus(ver.node).baa == baa]


def _capacity(baa: str, kind: str) -> int:
    return sum(site.pmax for site in _sites(baa, kind))


def _forecast(site: Resource, days: list[Day]) -> Values:
    return np.array([mw for day in days for mw in day.forecast(site).values()], dtype=float)


def _hours(first: date, until: date) -> int:
    return (day_start(until) - day_start(first)) // HOUR


def _with_errors(day: Day, first: date, baa: str, kind: str, forecast: Values, capacity: float) -> History:
    expected = ramped(forecast)[: PER_HOUR * _hours(first, day.trade_date + timedelta(days=1))]
    size, fading_hours = ERRORS[kind]
    common, own = (
        day.drift(f"{kind} error in {place}", len(expected), PER_HOUR * fading_hours)
        for place in ("the region", baa)
    )
    error = size * (np.sqrt(COMMON_WEATHER) * common + np.sqrt(1 - COMMON_WEATHER) * own)
    return History(forecast, expected, np.clip(expected * (1 + error), 0, capacity), capacity)
