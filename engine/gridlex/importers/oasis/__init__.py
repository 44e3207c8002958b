"""Makes a case of the forecasts and prices in downloads from CAISO's OASIS."""

import datetime
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from gridlex.cases import Case
from gridlex.errors import InputError
from gridlex.importers.oasis import series
from gridlex.importers.oasis.downloads import find_downloads
from gridlex.importers.oasis.reports import COMPONENTS, SERIES, NotOasis, read_report
from gridlex.importers.options import parse_trade_date
from gridlex.tables.calendar import hours_in


def convert(sources: Sequence[Path], *, date: str | datetime.date | None = None) -> Case:
    given = None if date is None else parse_trade_date(date)
    notes = ["From CAISO's OASIS. Only CISO is taken to be in EDAM."]
    readings = _read_all(sources, notes)
    for step in (series.usable, series.needed_outlooks, series.without_overlaps, series.with_hubs_summed):
        readings = step(readings, notes)
        if readings.empty:
            raise InputError(" ".join(["The sources have nothing to import.", *notes[1:]]))
    is_price = readings["measure"].isin(COMPONENTS.values())
    forecasts, prices = readings[~is_price], readings[is_price]
    days = _whole_dam_days(forecasts) or _whole_dam_days(prices)
    if given is None and not days:
        raise InputError(
            "The sources have no whole day of DAM forecasts or prices. Give the trade date with --date."
        )
    if given is not None and given not in days:
        notes.append(
            f"The sources have no whole day of DAM {'forecasts' if len(forecasts) else 'prices'} for {given}."
        )
    tables = {
        "baas": _baas(forecasts),
        "forecasts": _forecasts(forecasts),
        "published_prices": _prices(prices),
    }
    return Case(
        given or max(days), {name: table for name, table in tables.items() if len(table)}, notes=notes
    )


def _read_all(sources: Sequence[Path], notes: list[str]) -> pd.DataFrame:
    found, passed_over = [], set()
    for download in find_downloads(sources):
        try:
            found.append(read_report(download).assign(stamp=download.stamp))
        except NotOasis:
            if download.expected:
                raise
            passed_over.add(Path(download.source).name)
    if not found:
        raise InputError(f"{', '.join(map(str, sources))}: no file here is an OASIS report.")
    if passed_over:
        notes.append(
            f"These files are not OASIS reports, and are not read: {'; '.join(sorted(passed_over))}."
        )
    return pd.concat(found, ignore_index=True)


def _whole_dam_days(readings: pd.DataFrame) -> set[datetime.date]:
    """The days on which some DAM series has every hour."""
    dam = readings[readings["market"] == "DAM"]
    hours = dam.assign(day=series.trade_days(dam)).groupby([*SERIES, "day"]).size().groupby("day").max()
    return {day for day, count in zip(hours.index, hours, strict=True) if count == hours_in(day)}


def _baas(forecasts: pd.DataFrame) -> pd.DataFrame:
    names = sorted({series.CISO, *forecasts["place"].unique()})
    return pd.DataFrame({"baa": names, "edam_flag": [name == series.CISO for name in names]})


def _forecasts(readings: pd.DataFrame) -> pd.DataFrame:
    table = readings.rename(columns={"place": "baa", "measure": "kind", "value": "mw"})
    table["market"] = table["market"].mask(table["market"].isin(series.OUTLOOKS), "DAM")
    return table.sort_values(["baa", "market", "kind", "interval_start"], ignore_index=True)


def _prices(readings: pd.DataFrame) -> pd.DataFrame:
    table = readings.pivot(index=["place", "market", "interval_start"], columns="measure", values="value")
    table = table[[name for name in COMPONENTS.values() if name in table]].rename_axis(columns=None)
    return table.sort_index().reset_index().rename(columns={"place": "pricing_node"})
