"""Rounding to cents, and splitting an amount."""

import pytest

from gridlex.errors import InputError
from tiny_rulebooks import worked_out


@pytest.mark.parametrize(
    ("amount", "rounded"), [("1.005", 1.01), ("-1.005", -1.01), ("2.675", 2.68), ("0.0049", 0), ("-0.001", 0)]
)
def test_half_a_cent_goes_away_from_zero(amount, rounded):
    assert worked_out(f"cents({amount})") == rounded


@pytest.mark.parametrize(
    ("expression", "shares"),
    [
        # 100, 50 and 20 of 170 are 58.82, 29.41 and 11.76 cents. Two cents are left, for A and C.
        ("allocate(1, pmax, over=unit)", [0.59, 0.29, 0.12]),
        ("allocate(-1, pmax, over=unit)", [-0.59, -0.29, -0.12]),
        ("allocate(0.05, 1, over=unit)", [0.02, 0.02, 0.01]),
        ("allocate(3, pmax, over=unit, where=pmax > 20)", [2, 1, 0]),
        ("allocate(0, 0, over=unit)", [0, 0, 0]),
    ],
)
def test_the_largest_remainders_get_the_cents_left_over(expression, shares):
    assert worked_out(expression, "unit") == dict(zip("ABC", shares, strict=True))


@pytest.mark.parametrize(("weight", "problem"), [("0", "nobody to bear"), ("pmax - 50", "negative")])
def test_an_amount_is_never_lost_to_bad_weights(weight, problem):
    with pytest.raises(InputError, match=problem):
        worked_out(f"allocate(1, {weight}, over=unit)", "unit")
