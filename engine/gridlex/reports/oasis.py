"""OASIS's five time columns."""

import numpy as np

from gridlex.language import times
from gridlex.language.linear import Array
from gridlex.reports.outline import Heading

REPEATED_HOUR = 25
DAY = Heading(name="OPR_DT", title="OPR_DT", type="date", says="The trade date.", source="trade_date")


def time_headings(key: str, is_hourly: bool) -> list[Heading]:
    ends = [
        Heading(name=name, title=name, type="time", in_gmt=True, source=source)
        for name, source in (("INTERVALSTARTTIME_GMT", "" if is_hourly else key), ("INTERVALENDTIME_GMT", ""))
    ]
    hour = f"The hour ending. The hour that a long day repeats is {REPEATED_HOUR}, and a short day has no 3."
    interval = "Counted from 1 within the hour, or 0 for a whole hour."
    return [
        *ends,
        DAY,
        Heading(name="OPR_HR", title="OPR_HR", type="integer", says=hour, source=key if is_hourly else ""),
        Heading(name="OPR_INTERVAL", title="OPR_INTERVAL", type="integer", says=interval),
    ]


def time_columns(starts: Array, minutes: Array) -> list[Array]:
    """In the order of their headings."""
    seconds = np.maximum(np.rint(minutes * times.MINUTE).astype(np.int64), 1)
    ending = times.hour_ending_of(starts)
    repeated = ending == times.hour_ending_of(starts - times.HOUR)
    interval = np.where(seconds < times.HOUR, starts % times.HOUR // seconds + 1, 0)
    return [
        starts,
        starts + seconds,
        times.date_of(starts),
        np.where(repeated, REPEATED_HOUR, ending),
        interval,
    ]
