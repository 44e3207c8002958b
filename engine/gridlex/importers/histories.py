"""The tables `forecasts` and `advisory_forecasts`, from series by the hour and by five minutes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gridlex.tables.calendar import day_start

Values = NDArray[np.float64]

PER_HOUR = 12
ADVISORY_DAYS = 2
_SMOOTHING_PASSES = 50
_MINUTES = {"DAM": 60, "RTPD": 15, "RTD": 5}


@dataclass(frozen=True)
class History:
    """One BAA's demand, solar or wind in MW, from the start of a day."""

    day_ahead: Values
    """By the hour, through the advisory days."""
    expected: Values
    """The day-ahead forecast by five minutes, through the trade date."""
    outcome: Values
    """What came in those five minutes."""
    capacity: float = np.inf


def forecast_tables(
    histories: Mapping[tuple[str, str], History], first_day: date, first_real_time_day: date
) -> dict[str, pd.DataFrame]:
    """The keys are a BAA and a kind. Before `first_real_time_day` there is only what DAM's errors need."""
    tables: dict[str, list[pd.DataFrame]] = {"forecasts": [], "advisory_forecasts": []}
    for (baa, kind), history in histories.items():
        for table, market, mw in _forecasts(history):
            starts = pd.date_range(day_start(first_day), periods=len(mw), freq=f"{_MINUTES[market]}min")
            keys = {"baa": baa, "market": market, "kind": kind, "interval_start": starts}
            rows = pd.DataFrame(keys | {"mw": mw.round(3)})
            is_real_time = market == "RTD" or table == "advisory_forecasts"
            begins = day_start(first_real_time_day if is_real_time else first_day)
            tables[table].append(rows[rows["interval_start"] >= begins])
    return {name: pd.concat(parts, ignore_index=True) for name, parts in tables.items()}


def rolling_sample(day_ahead_days: int, real_time_days: int) -> dict[str, object]:
    """The parameters that sample just such a history. A short one cannot spare days for two day types."""
    return {
        "sampling_scheme": "rolling",
        "rolling_days": {"DAM": day_ahead_days, "RTPD": real_time_days, "RTD": real_time_days},
        "weekends_apart": False,
        # A coarser grid than the rulebook's is quicker to fit, and changes only the demand curves.
        "percentile_steps": {"DAM": 10, "RTPD": 4, "RTD": 4},
    }


def days_around(trade_date: date, before: int) -> list[date]:
    return [trade_date + timedelta(days=n) for n in range(-before, ADVISORY_DAYS + 1)]


def ramped(hourly: Values) -> Values:
    """Five-minute values that keep each hour's mean, and pass smoothly into the next hour."""
    mw = np.repeat(hourly, PER_HOUR)
    for _ in range(_SMOOTHING_PASSES):
        smooth = np.convolve(np.pad(mw, 1, mode="edge"), np.ones(3) / 3, "valid").reshape(-1, PER_HOUR)
        means = smooth.mean(axis=1)
        mw = (smooth * (hourly / np.where(means > 0, means, 1))[:, None]).ravel()
    return mw


def _forecasts(history: History) -> Iterator[tuple[str, str, Values]]:
    yield "forecasts", "DAM", history.day_ahead
    for market in ("RTPD", "RTD"):
        binding, expected = (
            mw.reshape(-1, _MINUTES[market] // 5).mean(axis=1) for mw in (history.outcome, history.expected)
        )
        # Persistence: a run expects the departure from the day-ahead forecast to last into the next interval.
        departure = np.concatenate([[0], (binding - expected)[:-1]])
        yield "forecasts", market, binding
        yield "advisory_forecasts", market, np.clip(expected + departure, 0, history.capacity)
