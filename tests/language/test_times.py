"""Dates, times and counted rows."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from gridlex.errors import InputError, RuleError
from gridlex.language import times
from tiny_rulebooks import worked_out

PACIFIC = ZoneInfo("America/Los_Angeles")
DAY = "- dimension: day\n  type: date"


def hours_of(day):
    start, end = (datetime(*each.timetuple()[:3], tzinfo=PACIFIC) for each in (day, day + timedelta(1)))
    return np.arange(int(start.timestamp()), int(end.timestamp()), 3600)


@pytest.mark.parametrize(
    ("day", "by_the_clock"),
    [
        (date(2026, 6, 1), [*range(1, 25)]),
        (date(2026, 3, 8), [1, 2, *range(4, 25)]),
        (date(2026, 11, 1), [1, 2, 2, *range(3, 25)]),
    ],
)
def test_hours_count_in_time_order_and_hours_ending_by_the_clock(day, by_the_clock):
    late_in_each_hour = hours_of(day) + 3599
    assert list(times.hour_of(late_in_each_hour)) == [*range(1, len(by_the_clock) + 1)]
    assert list(times.hour_ending_of(late_in_each_hour)) == by_the_clock
    assert set(times.date_of(late_in_each_hour)) == {(day - date(1970, 1, 1)).days}


def test_every_day_of_a_leap_year_starts_at_its_midnight_on_its_weekday():
    days = [date(2024, 1, 1) + timedelta(n) for n in range(366)]
    counts = np.array([(day - date(1970, 1, 1)).days for day in days])
    assert list(times.start_of(counts)) == [hours_of(day)[0] for day in days]
    assert list(times.weekday_of(counts)) == [day.isoweekday() for day in days]


def test_minutes_move_a_time():
    assert worked_out("hour_of(add_minutes(hour_start, 75))", "hour") == {1: 2, 2: 3, 3: 4}
    assert worked_out("date_of(add_minutes(start_of(trade_date), -1)) == trade_date - 1")


def test_a_time_cannot_leave_the_calendar():
    with pytest.raises(InputError, match="a time must lie in the years 1 to 9999"):
        worked_out("add_minutes(hour_start, unlimited)", "hour")


def test_only_minutes_are_added_to_a_time():
    with pytest.raises(RuleError, match="mixes MW with min"):
        worked_out("add_minutes(hour_start, pmax)", "hour, unit")


def test_each_row_counts_to_its_own_end():
    found = worked_out("segment * 10", "unit, segment from 2 to count(over=offers)")
    assert found == {("A", 2): 20, ("A", 3): 30}


def test_each_member_that_occurs_in_a_table_is_taken_once():
    assert worked_out("pmax", "unit in offers") == {"A": 100, "B": 50}
    assert list(worked_out("1", "hour, unit in offers")) == [(1, "A"), (2, "A"), (2, "B"), (3, "A")]


def test_dates_are_counted_by_days():
    # 1 June 2026 is a Monday.
    found = worked_out("weekday_of(day)", "day from trade_date - 2 to trade_date", DAY)
    assert list(found.values()) == [6, 7, 1]


@pytest.mark.parametrize(
    ("rows", "problem"),
    [
        ("unit from 1 to 3", "only whole numbers and dates can be counted"),
        ("area in offers", '"offers" is not by area'),
        ("day from 1 to 3", "a day must be a date, but it is a number"),
        ("hour, hour from 1 to 2", "the rows are already by hour"),
    ],
)
def test_what_cannot_be_counted_is_refused(rows, problem):
    with pytest.raises(RuleError, match=problem):
        worked_out("1", rows, DAY)
