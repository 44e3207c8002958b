"""Counting business days, against a walk through the calendar."""

import pandas as pd
import pytest

from gridlex.errors import InputError
from tiny_rulebooks import worked_out

RULES = """
- dimension: day
  type: date
- dimension: lag
  type: integer
- dimension: number
  type: integer
- table: holidays
  keys: [area, day]
"""
HOLIDAYS = {"N": ["2026-06-03", "2026-06-06", "2026-06-08"], "S": ["2026-06-05"], "E": []}
TABLE = "\n".join(["area,day", *(f"{area},{day}" for area, days in HOLIDAYS.items() for day in days)])


def test_business_days_leave_out_weekends_and_each_groups_own_holidays():
    expression = "business_day(day, trade_date + lag, number, over=holidays)"
    found = worked_out(expression, "area, lag from 0 to 8, number from 1 to 7", RULES, holidays=TABLE)
    assert len(found) == 3 * 9 * 7
    for (area, lag, number), day in found.items():
        later = pd.date_range("2026-06-02", periods=40)[lag:]
        open_days = [each for each in later if each.weekday() < 5 and str(each.date()) not in HOLIDAYS[area]]
        assert day == open_days[number - 1]


@pytest.mark.parametrize("number", ["0", "1.5", "unlimited"])
def test_business_days_are_counted_by_a_whole_number(number):
    with pytest.raises(InputError, match="a whole number from 1 to 10,000"):
        worked_out(f"business_day(day, trade_date, {number}, over=holidays)", "", RULES, holidays=TABLE)
