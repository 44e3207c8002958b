"""Calendar arithmetic on whole columns. A date is a count of days and a time of seconds, both from 1970."""

import numpy as np
import pandas as pd

from gridlex.language.linear import Array
from gridlex.tables.calendar import MARKET_TIME

MINUTE, HOUR, DAY = 60, 3600, 86_400


def add_months(days: Array, months: Array) -> Array:
    """The same day of a later month, or that month's last day where it is shorter."""
    day = days.astype(np.int64).astype("datetime64[D]")
    month = day.astype("datetime64[M]")
    target = month + months.astype(np.int64).astype("timedelta64[M]")
    last_day = (target + np.timedelta64(1, "M")).astype("datetime64[D]") - np.timedelta64(1, "D")
    moved: Array = np.minimum(target + (day - month), last_day).astype(np.int64)
    return moved


def add_minutes(times: Array, minutes: Array) -> Array:
    moved: Array = times + minutes * MINUTE
    return moved


def date_of(times: Array) -> Array:
    return _on_the_clock(times) // DAY


def weekday_of(days: Array) -> Array:
    """Monday is 1 and Sunday is 7. The count of days began on a Thursday."""
    weekday: Array = (days + 3) % 7 + 1
    return weekday


def first_of_month(days: Array) -> Array:
    first: Array = (
        days.astype("datetime64[D]").astype("datetime64[M]").astype("datetime64[D]").astype(np.int64)
    )
    return first


def month_of(days: Array) -> Array:
    month: Array = days.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64) % 12 + 1
    return month


def year_of(days: Array) -> Array:
    year: Array = days.astype("datetime64[D]").astype("datetime64[Y]").astype(np.int64) + 1970
    return year


def minutes_between(first: Array, second: Array) -> Array:
    minutes: Array = (second - first) / MINUTE
    return minutes


def start_of(days: Array) -> Array:
    # Clocks change at 02:00, so the offset at 23:00 or 00:00 is the one in force at midnight.
    near_midnight = days * DAY + 7 * HOUR
    start: Array = days * DAY - (_on_the_clock(near_midnight) - near_midnight)
    return start


def hour_of(times: Array) -> Array:
    """Counted in time order, up to 23, 24 or 25."""
    hour: Array = (times - start_of(date_of(times))) // HOUR + 1
    return hour


def hour_ending_of(times: Array) -> Array:
    """By the clock, from 1 to 24. The long day has hour ending 2 twice, and the short day has no 3."""
    hour: Array = _on_the_clock(times) % DAY // HOUR + 1
    return hour


def _on_the_clock(times: Array) -> Array:
    place, instants = pd.factorize(times)
    local = pd.DatetimeIndex(instants.astype("datetime64[s]"), tz="UTC").tz_convert(MARKET_TIME)
    clock: Array = local.tz_localize(None).to_numpy().astype(np.int64)[place]
    return clock
