"""Turns readings into one value for each series and interval. Each step notes what it leaves out."""

import re
from typing import Any

import pandas as pd

from gridlex.importers.oasis.reports import KEY, SERIES
from gridlex.tables.calendar import MARKET_TIME

CISO = "CISO"
HUBS = ("NP15", "SP15", "ZP26")
OUTLOOKS = ("2DA", "7DA")

_CISO_AREA = "CA ISO-TAC"
_PART = re.compile(r"(BANC|WALC).+")
# OASIS has no wind at this hub in November 2023, and has it by March 2024.
_LATE_HUB = ("ZP26", "wind")


def usable(readings: pd.DataFrame, notes: list[str]) -> pd.DataFrame:
    """The readings that a case has a place for, with CISO under its own name."""
    demand = readings["measure"] == "demand"
    readings = readings.assign(place=readings["place"].mask(demand & (readings["place"] == _CISO_AREA), CISO))
    sub_area = demand & readings["place"].str.endswith("-TAC")
    if sub_area.any():
        names = ", ".join(sorted(readings["place"][sub_area].unique()))
        notes.append(f"The sub-areas of CISO are left out: {names}.")
    if parts := sorted(name for name in readings["place"][demand].unique() if _PART.fullmatch(name)):
        notes.append(
            f"These are listed as BAAs, but their demand is also in BANC or WALC: {', '.join(parts)}."
        )
    if (ruc := readings["market"] == "RUC").any():
        notes.append("RUC prices are left out, since they are for capacity.")
    readings = readings[~sub_area & ~ruc]
    blank = readings["value"].isna()
    if blank.any():
        notes.append(f"Blank values are left out: {_instances(readings[blank])}.")
    return readings[~blank]


def needed_outlooks(readings: pd.DataFrame, notes: list[str]) -> pd.DataFrame:
    """Keeps 2DA only after a BAA's last DAM forecast, and 7DA only where there is no 2DA either."""
    market, start = readings["market"], readings["interval_start"]
    series = [readings["place"], readings["measure"]]
    last_dam = start.where(market == "DAM").groupby(series).transform("max")
    has_2da = (market == "2DA").groupby([*series, start]).transform("any")
    unused = (market.isin(OUTLOOKS) & (start <= last_dam)) | ((market == "7DA") & has_2da)
    for outlook in OUTLOOKS:
        if len(days := trade_days(readings[~unused & (market == outlook)])):
            notes.append(f"The {outlook} demand forecast stands in for DAM {_span(days)}.")
    return readings[~unused]


def without_overlaps(readings: pd.DataFrame, notes: list[str]) -> pd.DataFrame:
    """Of differing values the last downloaded is kept. If that does not settle it, none is."""
    values = readings.groupby([*KEY, "value"], as_index=False)[["stamp"]].max()
    differing = values[values.duplicated(KEY, keep=False)]
    latest = differing[differing["stamp"] == differing.groupby(KEY)["stamp"].transform("max")]
    tied = latest.duplicated(KEY, keep=False)
    if not tied.all():
        notes.append(f"Where downloads differ, the latest is used: {_instances(latest[~tied])}.")
    if tied.any():
        notes.append(
            f"Where rows differ and neither is from a later download, both are left out: "
            f"{_instances(latest[tied])}."
        )
    return values.drop(differing.index.difference(latest.index[~tied])).drop(columns="stamp")


def with_hubs_summed(readings: pd.DataFrame, notes: list[str]) -> pd.DataFrame:
    at_hub = readings["place"].isin(HUBS) & readings["measure"].isin(["solar", "wind"])
    sums = [_sum_of_hubs(rows, notes) for _, rows in readings[at_hub].groupby(["measure", "market"])]
    return pd.concat([readings[~at_hub], *sums], ignore_index=True)


def trade_days(readings: pd.DataFrame) -> "pd.Series[Any]":
    return pd.Series(readings["interval_start"].dt.tz_convert(MARKET_TIME).dt.date)


def _sum_of_hubs(rows: pd.DataFrame, notes: list[str]) -> pd.DataFrame:
    market, kind = rows["market"].iloc[0], rows["measure"].iloc[0]
    by_hub = rows.pivot(index="interval_start", columns="place", values="value").reset_index()
    hubs, days = [hub for hub in HUBS if hub in by_hub], trade_days(by_hub)
    if absent := [hub for hub in HUBS if hub not in hubs and (hub, kind) != _LATE_HUB]:
        notes.append(f"CISO's {market} {kind} has nothing from {' or '.join(absent)}, so it is too low.")
    for hub in hubs:
        if (hub, kind) == _LATE_HUB and (early := days < (first := days[by_hub[hub].notna()].min())).any():
            by_hub.loc[early, hub] = 0.0
            notes.append(f"CISO's {market} {kind} includes {hub} only from {first}, where its data begins.")
    # OASIS gives five decimals, so rounding removes only the noise of the addition.
    total = by_hub[hubs].sum(axis=1, skipna=False).round(8)
    sums = by_hub.assign(place=CISO, market=market, measure=kind, value=total)[[*KEY, "value"]]
    if (lacking := total.isna()).any():
        notes.append(f"Intervals that lack a hub are left out: {_instances(sums[lacking])}.")
    return sums[~lacking]


def _instances(readings: pd.DataFrame) -> str:
    distinct = readings.drop_duplicates(KEY).sort_values(["interval_start", *SERIES])
    place, market, measure, start = distinct[KEY].iloc[0]
    first = f"{place} {market} {measure} at {start:%Y-%m-%d %H:%M} GMT"
    return first if len(distinct) == 1 else f"{first}, and {len(distinct) - 1:,} more"


def _span(days: "pd.Series[Any]") -> str:
    return f"on {days.min()}" if days.min() == days.max() else f"from {days.min()} to {days.max()}"
