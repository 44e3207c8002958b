"""RTS-GMLC's day-ahead and five-minute series, as the history that requirements are fitted from."""

from datetime import date, timedelta

import numpy as np
import pandas as pd

from gridlex.importers.drafts import Draft
from gridlex.importers.histories import (
    PER_HOUR,
    History,
    days_around,
    forecast_tables,
    ramped,
    rolling_sample,
)
from gridlex.importers.rts_gmlc.areas import baa_name
from gridlex.importers.rts_gmlc.series import Days, Series, load_series, output_series
from gridlex.importers.rts_gmlc.source import VER_KINDS, System

DAY_AHEAD_DAYS = 90
REAL_TIME_DAYS = 21


def history_tables(draft: Draft, system: System, day: Days, trade_date: date) -> dict[str, pd.DataFrame]:
    wanted = days_around(trade_date, DAY_AHEAD_DAYS)
    dates = _unbroken(wanted, day.covered(load_series(system.areas[0]), wanted), trade_date)
    day_ahead = day.over(dates)
    real_time = day.over([each for each in dates if each <= trade_date], "REAL_TIME")
    draft.parameters |= rolling_sample(DAY_AHEAD_DAYS, REAL_TIME_DAYS)
    # Paired, a windy day's errors land on a calm day's input, and ask more IRU than there is wind to lose.
    draft.parameters["mosaic_pairs_extremes"] = {"DAM": False, "RTPD": True, "RTD": True}
    sources = _sources(system)
    lacking = {each.label for group in sources.values() for each in group if not real_time.has(each)}
    _add_notes(draft, dates.index(trade_date), sorted(lacking))
    histories = {key: _history(group, day_ahead, real_time) for key, group in sources.items()}
    return forecast_tables(histories, dates[0], trade_date - timedelta(days=REAL_TIME_DAYS))


def _unbroken(wanted: list[date], known: set[date], trade_date: date) -> list[date]:
    missing = [each for each in wanted if each not in known]
    after = max((each for each in missing if each < trade_date), default=date.min)
    before = min((each for each in missing if each > trade_date), default=date.max)
    return [each for each in wanted if after < each < before]


def _sources(system: System) -> dict[tuple[str, str], list[Series]]:
    sources = {(baa_name(area), "demand"): [load_series(area)] for area in system.areas}
    for unit in system.units:
        if unit["Unit Type"] in VER_KINDS:
            key = baa_name(system.area_of(unit["Bus ID"])), VER_KINDS[unit["Unit Type"]]
            sources.setdefault(key, []).append(output_series(system, unit))
    return dict(sorted(sources.items()))


def _history(group: list[Series], day_ahead: Days, real_time: Days) -> History:
    forecasts, expected, outcomes = [], [], []
    for series in group:
        forecasts.append(hourly := day_ahead.values(series))
        if real_time.has(series):
            outcomes.append(real_time.values(series))
            expected.append(ramped(hourly)[: PER_HOUR * real_time.hours])
        else:
            outcomes.append(np.repeat(hourly[: real_time.hours], PER_HOUR))
            expected.append(outcomes[-1])
    forecast, path, outcome = (np.sum(each, axis=0) for each in (forecasts, expected, outcomes))
    return History(forecast, path, outcome, sum(series.capacity for series in group))


def _add_notes(draft: Draft, past_days: int, lacking: list[str]) -> None:
    draft.note(
        f"Imbalance reserve is fitted on the last {DAY_AHEAD_DAYS} days' errors, and flexible ramp on "
        f"the last {REAL_TIME_DAYS}. The source's Flex requirements are not used."
    )
    draft.note("An advisory forecast assumes that the last departure from the day-ahead series persists.")
    if lacking:
        draft.note(
            f"There is no real-time series for {', '.join(lacking)}. The day-ahead one stands in, so the "
            "requirements leave that uncertainty out."
        )
    if past_days == 0:
        draft.note("The source has no day before the trade date, so each requirement is a share of demand.")
    elif past_days < DAY_AHEAD_DAYS:
        draft.note(f"The source has only {past_days} of the {DAY_AHEAD_DAYS} days before the trade date.")
