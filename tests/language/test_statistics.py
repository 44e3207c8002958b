"""Percentiles and quantile regressions as folds."""

import numpy as np
import pytest

from gridlex.errors import InputError, RuleError
from tiny_rulebooks import worked_out

RULES = """
- dimension: draw
  type: integer
- table: draws
  keys: [area, draw]
  columns:
    x: {says: What is known., unit: MW}
    y: {says: What follows., unit: MW}
- dimension: tenth
  type: integer
- dimension: power
  type: integer
  members: [0, 1, 2]
"""


def folded(expression, for_each, **points):
    lines = [f"{area},{n},{x},{y}" for area, pairs in points.items() for n, (x, y) in enumerate(pairs)]
    return worked_out(expression, for_each, RULES, draws="\n".join(["area,draw,x,y", *lines]))


def test_percentiles_agree_with_numpy_for_groups_of_any_size():
    draw = np.random.default_rng(4)
    points = {area: draw.integers(-9, 9, (size, 2)) for area, size in {"N": 17, "S": 1, "E": 4}.items()}
    found = folded("percentile(y, tenth / 10, over=draws)", "area, tenth from 0 to 10", **points)
    assert found == pytest.approx(
        {(area, n): np.quantile(pairs[:, 1], n / 10) for area, pairs in points.items() for n in range(11)}
    )


def test_a_group_without_rows_has_no_percentile():
    found = folded("default(percentile(y, 0.5, over=draws), -1)", "area", N=[(0, 2), (0, 5)])
    assert found == {"N": 3.5, "S": -1, "E": -1}


def test_each_group_and_percentile_has_its_own_polynomial():
    # Every x has a low and a high y, so the two fits go through the lows and through the highs.
    north = [(x, y) for x in range(5) for y in (x * x - 3, 2 * x * x + x + 7)]
    found = folded(
        "quantile_fit(y, x, 0.1 + 0.8 * tenth, 2, power, over=draws)",
        "area, tenth from 0 to 1, power",
        N=north,
        S=[(0, 1), (1, 3), (2, 5)],
        E=[(4, 1), (4, 9)],
    )
    lowest_power_first = {
        ("N", 0): (-3, 0, 1),
        ("N", 1): (7, 1, 2),
        ("S", 0): (1, 2, 0),
        ("S", 1): (1, 2, 0),
        ("E", 0): (1, 0, 0),
        ("E", 1): (9, 0, 0),
    }
    expected = {(*keys, n): each for keys, fit in lowest_power_first.items() for n, each in enumerate(fit)}
    assert found == pytest.approx(expected)


def test_a_power_above_the_degree_is_zero():
    found = folded("quantile_fit(y, x, 0.5, 0, power, over=draws)", "power", N=[(1, 1), (2, 4), (3, 9)])
    assert found == {0: 4, 1: 0, 2: 0}


@pytest.mark.parametrize(
    ("expression", "problem"),
    [
        ("percentile(y, 97.5, over=draws)", "a percentile is a fraction from 0 to 1"),
        ("percentile(y * unlimited, 0.5, over=draws)", "a sample holds an unlimited value"),
        ("quantile_fit(y, x, 1, 2, 0, over=draws)", "strictly between 0 and 1"),
        ("quantile_fit(y, x, 0.5, 1.5, 0, over=draws)", "a degree is a whole number from 0 to 5"),
        ("quantile_fit(y, x, 0.5, 2, -1, over=draws)", "a power is a whole number from 0 to 5"),
        ("quantile_fit(y, x * unlimited, 0.5, 2, 0, over=draws)", "a sample holds an unlimited value"),
    ],
)
def test_a_question_without_an_answer_is_refused(expression, problem):
    with pytest.raises(InputError, match=problem):
        folded(expression, "", N=[(1, 1), (2, 4)])


def test_a_percentile_has_no_unit():
    with pytest.raises(RuleError, match="mixes a number without a unit with MW"):
        folded("percentile(y, load, over=draws)", "area", N=[(1, 1)])


def test_the_largest_values_are_added_however_many_there_are():
    found = folded(
        "sum_of_largest(y, tenth, over=draws)",
        "area, tenth from 0 to 2",
        N=[(0, 3), (0, 9), (0, 5)],
        S=[(0, -1)],
    )
    assert [found["N", n] for n in range(3)] == [0, 9, 14]
    assert (found["S", 2], found["E", 2]) == (-1, 0)


def test_a_bounded_total_is_brought_back_after_each_amount_in_order():
    # In rising x: 8, then 13 cut to 10, then 6. In falling x: -4 raised to 0, then 5, then 13 cut to 10.
    points = [(3, -4), (1, 8), (2, 5)]
    assert folded("bounded_total(y, 0, 10, x, over=draws)", "area", N=points) == {"N": 6, "S": 0, "E": 0}
    assert folded("bounded_total(y, 0, 10, -x, over=draws)", "", N=points) == 10


def test_pick_gives_the_one_value_and_refuses_a_choice():
    assert worked_out("pick(unit, over=unit, where=pmax == 50)") == "B"
    with pytest.raises(InputError, match="pick has several different values"):
        worked_out("pick(fuel, over=unit)")
