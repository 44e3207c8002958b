"""Dates and times as people and spreadsheets write them."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from typing import Literal

from gridlex.tables.calendar import MARKET_TIME
from gridlex.tables.problems import quoted

DateOrder = Literal["month first", "day first"] | None
"""None where a file does not show which order it uses."""

_EXCEL_EPOCH = datetime(1899, 12, 30)
# From 1954 to 2119, so that a year or an hour in the wrong column is not taken for a date.
_EXCEL_DAYS = (20_000, 80_000)
_LAST_SHORT_YEAR = 68
_MONTH_NAMES = "january february march april may june july august september october november december"
_MONTHS = {name[:size]: n for n, name in enumerate(_MONTH_NAMES.split(), 1) for size in (3, 4, 9)}
_ZONE_HOURS = {"z": 0, "utc": 0, "gmt": 0, "pst": -8, "pdt": -7}

_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
_YEAR = r"(?P<year>\d{4}|\d\d)"
_DAYS = (
    r"(?P<year>\d{4})(?P<mark>[-/.])(?P<month>\d\d?)(?P=mark)(?P<day>\d\d?)",
    r"(?P<year>(?:19|20)\d\d)(?P<month>\d\d)(?P<day>\d\d)",
    rf"(?P<first>\d\d?)(?P<mark>[/.]|-(?=\d+-\d{{4}}))(?P<second>\d\d?)(?P=mark){_YEAR}",
    rf"{_WEEKDAY}(?P<day>\d\d?)[- ]?(?P<month>[a-z]{{3,9}})[-, ]*{_YEAR}",
    rf"{_WEEKDAY}(?P<month>[a-z]{{3,9}})\.?[- ](?P<day>\d\d?)(?:st|nd|rd|th)?[-, ]+{_YEAR}",
)
_PATTERNS = [re.compile(rf"{day}(?:(?:t|,? )(?P<clock>.+))?", re.ASCII) for day in _DAYS]
_CLOCK = re.compile(
    r"(?P<hour>\d\d?)(?::(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))?|(?= ?[ap]m))"
    r" ?(?P<half>[ap]m)? ?(?P<zone>z|utc|gmt|p[sd]t|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?",
    re.ASCII,
)


def parse_date(value: object, order: DateOrder = "month first") -> date:
    moment = _moment(value, order, "date")
    if moment.time() != time():
        raise ValueError(f"{quoted(value)} has a time of day, but only a date belongs here")
    return moment.date()


def parse_time(value: object, order: DateOrder = "month first", first_if_repeated: bool = False) -> datetime:
    """The instant in UTC, to the nearest second. A time without an offset is Pacific time."""
    moment = _moment(value, order, "date and time")
    if moment.tzinfo is None:
        moment = _in_market_time(moment, value, first_if_repeated)
    try:
        return (moment.astimezone(UTC) + timedelta(milliseconds=500)).replace(microsecond=0)
    except OverflowError:
        raise ValueError(f"{quoted(value)} is outside the years 1 to 9999 in UTC") from None


def _in_market_time(moment: datetime, value: object, first_if_repeated: bool) -> datetime:
    early, late = (moment.replace(tzinfo=MARKET_TIME, fold=fold) for fold in (0, 1))
    before, after = early.utcoffset() or timedelta(), late.utcoffset() or timedelta()
    if before == after or (first_if_repeated and before > after):
        return early
    fault = "happens twice" if before > after else "does not exist"
    raise ValueError(
        f"{quoted(value)} {fault} in Pacific time, as the clocks change that day. "
        f"Add an offset: {early.isoformat()} or {late.isoformat()}"
    )


def _moment(value: object, order: DateOrder, noun: str) -> datetime:
    """The date and clock time as written, with a zone only if one is given."""
    if isinstance(value, datetime):
        return datetime.combine(value.date(), value.timetz())
    if isinstance(value, date):
        return datetime.combine(value, time())
    text = " ".join(str(value).casefold().split())
    if re.fullmatch(r"[0-9]{5}(?:[.,][0-9]+)?", text):
        days = float(text.replace(",", "."))
        if _EXCEL_DAYS[0] <= days <= _EXCEL_DAYS[1]:
            return _EXCEL_EPOCH + timedelta(seconds=round(days * 86_400))
    match = next(filter(None, (pattern.fullmatch(text) for pattern in _PATTERNS)), None)
    if match:
        month, day = _month_and_day(match.groupdict(), order, value)
        try:
            return _at_clock(datetime(_year(match["year"]), month, day), match["clock"])
        except (ValueError, OverflowError):
            pass
    raise ValueError(f"{quoted(value)} is not a {noun}")


def _year(digits: str) -> int:
    year = int(digits)
    if len(digits) == 4:
        return year
    return year + (2000 if year <= _LAST_SHORT_YEAR else 1900)


def _month_and_day(parts: dict[str, str], order: DateOrder, value: object) -> tuple[int, int]:
    if "month" in parts:
        month = parts["month"]
        return int(month) if month.isdigit() else _MONTHS.get(month, 0), int(parts["day"])
    first, second = int(parts["first"]), int(parts["second"])
    if order == "day first":
        return second, first
    # Dots are not the American way, so they give no reason to put the month first.
    if order == "month first" and parts["mark"] != ".":
        if second <= 12 < first <= 31:
            raise ValueError(f"{quoted(value)} has the day before the month. Write it as year-month-day")
        return first, second
    if first != second and first <= 12 and second <= 12:
        raise ValueError(f"{quoted(value)} could have the month or the day first. Write it as year-month-day")
    return min(first, second), max(first, second)


def _at_clock(midnight: datetime, clock: str | None) -> datetime:
    if clock is None:
        return midnight
    parts = _CLOCK.fullmatch(clock)
    if not parts:
        raise ValueError(clock)
    hour, minute = int(parts["hour"]), int(parts["minute"] or 0)
    second = float((parts["second"] or "0").replace(",", "."))
    if minute > 59 or second >= 60 or (hour, minute, second) > (24, 0, 0) or (parts["half"] and hour > 12):
        raise ValueError(clock)
    if parts["half"]:
        hour = hour % 12 + (12 if parts["half"] == "pm" else 0)
    moment = midnight + timedelta(hours=hour, minutes=minute, seconds=second)
    return moment.replace(tzinfo=_zone(parts["zone"])) if parts["zone"] else moment


def _zone(text: str) -> tzinfo:
    if text in _ZONE_HOURS:
        return timezone(timedelta(hours=_ZONE_HOURS[text]))
    offset = timedelta(hours=int(text[1:3]), minutes=int(text[3:].lstrip(":") or 0))
    return timezone(-offset if text.startswith("-") else offset)
