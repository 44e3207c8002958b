"""Operators, row-by-row functions and units, against arithmetic done by hand."""

import math
import re

import pandas as pd
import pytest

from gridlex.errors import InputError, RuleError
from tiny_rulebooks import fleet, worked_out


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("(2 + 3) * 4", 20),
        ("10 - 4 - 3", 3),
        ("12 / 4 / 2", 1.5),
        ("-2 ** 2", -4),
        ("(-2) ** 3", -8),
        ("+5 - -1", 6),
        ("min(3, 1, 2)", 1),
        ("max(3, 1, 2)", 3),
        ("clip(7, 0, 5)", 5),
        ('comes_before("O9", "O10")', True),
        ('comes_before("B1", "A2")', False),
        ('comes_before("A", "A")', False),
        ("clip(-7, 0, 5)", 0),
        ("abs(-2.5)", 2.5),
        ("floor(-2.5)", -3),
        ("ceil(2.1)", 3),
        ("floor(0.3 / 0.1)", 3),
        ("ceil((0.1 + 0.2) * 10)", 3),
        ("0 * unlimited", 0),
        ("5 / unlimited", 0),
        ("unlimited - 5", math.inf),
        ("1 if 2 > 3 else 4", 4),
    ],
)
def test_arithmetic_gives_the_number(expression, expected):
    assert worked_out(expression) == expected


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("1 < 2", True),
        ("2 < 2", False),
        ("2 <= 2", True),
        ("2 > 2", False),
        ("2 >= 3", False),
        ("2 != 2", False),
        ("1 <= 2 <= 1.5", False),
        ("0.1 + 0.2 == 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
        ("1.000001 > 1", True),
        ("unlimited == unlimited", True),
        ("1e200 < unlimited", True),
        ('"a" == "A"', False),
        ('"#1" in ["#1", "#2"]', True),
        ("3 not in [1, 2]", True),
        ("3 in []", False),
        ("true and false or true", True),
        ("not true or false", False),
        ('trade_date >= "2026-06-01"', True),
        ('trade_date in ["2026-06-02"]', False),
    ],
)
def test_a_condition_is_true_or_false(expression, expected):
    assert worked_out(expression) is expected


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("trade_date + 30", "2026-07-01"),
        ("trade_date - 1", "2026-05-31"),
        ("add_months(trade_date - 1, 1)", "2026-06-30"),
        ("add_months(trade_date, -6)", "2025-12-01"),
        ("max(trade_date, trade_date + 2)", "2026-06-03"),
    ],
)
def test_dates_move_by_days_and_months(expression, expected):
    assert worked_out(expression) == pd.Timestamp(expected)


def test_dates_differ_by_days():
    assert worked_out("add_months(trade_date, 2) - trade_date") == 61


def test_hours_start_at_midnight_in_california():
    assert worked_out("hour_start", "hour")[2] == pd.Timestamp("2026-06-01 08:00Z")


@pytest.mark.parametrize(
    ("expression", "problem"),
    [
        ("1 / (hour - 2)", "hour=2: it divides by zero"),
        ("unlimited - unlimited", "one unlimited value cancels another"),
        ('sum(unlimited if unit == "A" else -unlimited, over=unit)', "one unlimited value cancels another"),
        ('mean(unlimited if unit == "A" else -unlimited, over=unit)', "one unlimited value cancels another"),
        ("trade_date + 0.5", "a date moves by whole days"),
        ("trade_date + unlimited", "years 1 to 9999"),
        ("trade_date - 1e15", "years 1 to 9999"),
        ("add_months(trade_date, 1e6)", "years 1 to 9999"),
        ("add_months(trade_date, unlimited)", "years 1 to 9999"),
    ],
)
def test_an_operation_without_a_result_stops_the_run(expression, problem):
    with pytest.raises(InputError, match=rf"rules/1.yaml:\d+: answer has no value.*{problem}"):
        worked_out(expression, "hour")


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("6 / (hour - 2) if hour != 2 else 0", [-6, 0, 6]),
        ("hour != 2 and 6 / (hour - 2) > 0", [False, False, True]),
        ("hour == 2 or 6 / (hour - 2) > 0", [False, True, True]),
    ],
)
def test_a_branch_is_evaluated_only_on_the_rows_that_take_it(expression, expected):
    assert list(worked_out(expression, "hour").values()) == expected


@pytest.mark.parametrize(
    ("expression", "unit"),
    [
        ("mw * price", "$/h"),
        ("mw / ramp", "min"),
        ("mw ** 2", "MW^2"),
        ("1 / price", "MWh/$"),
        ("mw / pmax", ""),
        ("2 * mw + 1", "MW"),
        ("max(mw, 0)", "MW"),
        ("mean(mw, over=hour)", "MW"),
        ("trade_date - trade_date", "day"),
    ],
)
def test_units_follow_the_arithmetic(expression, unit):
    program = fleet(f"- derive: x\n  for_each: offers\n  value: {expression}").program
    assert str(program.shape("x").columns["value"].type.unit) == unit


@pytest.mark.parametrize(
    ("expression", "problem"),
    [
        ("mw < price", "mixes MW with $/MWh"),
        ("min(mw, ramp)", "mixes MW with MW/min"),
        ("mw if hour > 1 else price", "mixes MW with $/MWh"),
        ("mw + mw / pmax", "mixes MW with a number without a unit"),
        ("trade_date + mw", "mixes MW with day"),
    ],
)
def test_unlike_units_do_not_combine(expression, problem):
    with pytest.raises(RuleError, match=re.escape(problem)):
        worked_out(expression, "offers")
