"""Trade days: 23, 24 or 25 hours in Pacific time, counted from 1 in time order."""

from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

MARKET_TIME = ZoneInfo("America/Los_Angeles")
HOUR = timedelta(hours=1)


def day_start(trade_date: date) -> datetime:
    """The UTC instant at which a trade day begins."""
    return datetime.combine(trade_date, time(), MARKET_TIME).astimezone(UTC)


def hours_in(trade_date: date) -> int:
    return (day_start(trade_date + timedelta(days=1)) - day_start(trade_date)) // HOUR


def hour_starts(trade_date: date, hours: int | None = None) -> list[datetime]:
    """The UTC start of each hour of the day, or of `hours` hours from its beginning."""
    start = day_start(trade_date)
    return [start + n * HOUR for n in range(hours or hours_in(trade_date))]
