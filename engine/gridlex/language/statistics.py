"""The folds that put a group in order: percentiles, quantile regressions and bounded running totals."""

from typing import Any

import numpy as np

from gridlex.language.keys import distinct, join, spread
from gridlex.language.linear import Array, Ints
from gridlex.language.nodes import Questions
from gridlex.language.regression import fit_quantiles
from gridlex.language.undefined import Undefined

MAX_DEGREE = 5


def percentile(terms: list[Any], group: Ints, count: int, asked: Questions) -> Array:
    """Interpolates between the sorted values, as a spreadsheet's PERCENTILE does."""
    values, (level,) = terms[0].astype(np.float64), asked.settings
    _require((level > -1e-9) & (level < 1 + 1e-9), "a percentile is a fraction from 0 to 1")
    _require_finite(values, group, count, asked)
    ordered, sizes = values[np.lexsort((values, group))], np.bincount(group, minlength=count)
    first, last = (np.cumsum(sizes) - sizes)[asked.group], sizes[asked.group] - 1
    position = np.clip(level, 0, 1) * last
    below = np.floor(position).astype(np.int64)
    low, high = ordered[first + below], ordered[first + np.minimum(below + 1, last)]
    between: Array = low + (position - below) * (high - low)
    return between


def sum_of_largest(terms: list[Any], group: Ints, count: int, asked: Questions) -> Array:
    """A group with fewer values than are asked for gives them all."""
    values, (wanted,) = terms[0].astype(np.float64), asked.settings
    _require((wanted >= 0) & (wanted == np.rint(wanted)), "the number of values to add is a whole number")
    ordered, sizes = values[np.lexsort((-values, group))], np.bincount(group, minlength=count)
    taken = np.minimum(wanted, sizes[asked.group]).astype(np.int64)
    question, rows = spread((np.cumsum(sizes) - sizes)[asked.group], taken)
    return np.bincount(question, weights=ordered[rows], minlength=len(wanted)).astype(np.float64)


def quantile_fit(terms: list[Any], group: Ints, count: int, asked: Questions) -> Array:
    """One coefficient of each fit. The powers of a group and percentile share one fit."""
    (y, x), (level, degree, power) = terms, asked.settings
    _require((level > 0) & (level < 1), "the percentile of a fit lies strictly between 0 and 1")
    _require(np.isin(degree, range(MAX_DEGREE + 1)), f"a degree is a whole number from 0 to {MAX_DEGREE}")
    _require(np.isin(power, range(MAX_DEGREE + 1)), f"a power is a whole number from 0 to {MAX_DEGREE}")
    _require_finite(np.abs(x) + np.abs(y), group, count, asked)
    levels = np.unique(level, return_inverse=True)[1]
    first, fit = distinct([asked.group, levels, degree.astype(np.int64)], len(level))
    coefficients = np.zeros((len(first), MAX_DEGREE + 1))
    for each in np.unique(degree).astype(int):
        fits = np.flatnonzero(degree[first] == each)
        of_row, rows = join([asked.group[first[fits]]], len(fits), [group], len(group))
        coefficients[fits, : each + 1] = fit_quantiles(x[rows], y[rows], of_row, level[first[fits]], each)
    return coefficients[fit, power.astype(np.int64)]


def bounded_total(terms: list[Any], group: Ints, count: int, _: Questions) -> Array:
    """From zero, adds each amount in order, and after each brings the total back within that row's bounds."""
    amount, low, high, order = terms
    rows, sizes = np.lexsort((order, group)), np.bincount(group, minlength=count)
    first, total = np.cumsum(sizes) - sizes, np.zeros(count)
    for place in range(sizes.max(initial=0)):
        going = np.flatnonzero(sizes > place)
        row = rows[first[going] + place]
        with np.errstate(invalid="ignore"):
            total[going] = np.minimum(np.maximum(total[going] + amount[row], low[row]), high[row])
    return total


def _require_finite(values: Array, group: Ints, count: int, asked: Questions) -> None:
    unlimited = np.bincount(group[~np.isfinite(values)], minlength=count)
    _require(unlimited[asked.group] == 0, "a sample holds an unlimited value")


def _require(holds: Array, problem: str) -> None:
    if not holds.all():
        raise Undefined(problem, ~holds)
