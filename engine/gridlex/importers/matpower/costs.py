"""A generator's MATPOWER cost as points over its operating range."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from gridlex.errors import InputError
from gridlex.importers.curves import Point, check_rising, cost_at
from gridlex.importers.matpower.parsing import Row

PIECES = 20
"""How many equal segments stand for a curved cost."""

_PIECEWISE, _POLYNOMIAL = 1, 2


class Curve(NamedTuple):
    points: list[Point]
    error: float = 0.0
    """The most, in $/h, by which the points differ from the true cost."""


def cost_curve(row: Row, pmin: float, pmax: float) -> Curve:
    if len(row.numbers) < 4 or row.numbers[0] not in (_PIECEWISE, _POLYNOMIAL):
        raise InputError(f"{row.where}: a cost begins with its model, 1 or 2, then startup, shutdown and n.")
    model, _, _, count, *terms = row.numbers
    fewest, needed = (2, 2 * count) if model == _PIECEWISE else (0, count)
    if not count.is_integer() or count < fewest:
        raise InputError(f"{row.where}, n: {count:g} must be a whole number, {fewest} or more.")
    if len(terms) < needed:
        raise InputError(f"{row.where}: n = {count:g} calls for {needed:g} more numbers, not {len(terms)}.")
    terms = terms[: int(needed)]
    with np.errstate(all="ignore"):
        curve = (
            _piecewise(terms, pmin, pmax, row.where)
            if model == _PIECEWISE
            else _polynomial(terms, pmin, pmax)
        )
    if not all(map(math.isfinite, [*terms, *(point.cost for point in curve.points)])):
        raise InputError(f"{row.where}: the cost is not a finite number.")
    return curve


def _piecewise(terms: Sequence[float], pmin: float, pmax: float, where: str) -> Curve:
    given = [Point(*pair) for pair in zip(terms[::2], terms[1::2], strict=True)]
    check_rising(given, where)
    levels = sorted({pmin, pmax, *(point.mw for point in given if pmin < point.mw < pmax)})
    return Curve([Point(mw, cost_at(given, mw)) for mw in levels])


def _polynomial(terms: Sequence[float], pmin: float, pmax: float) -> Curve:
    cost = Polynomial([*reversed(terms), 0.0]).trim()
    pieces = PIECES if cost.degree() > 1 else 1
    levels = np.unique(np.linspace(pmin, pmax, pieces + 1))
    # A chord of width w is within w^2 / 8 times the greatest second derivative of its curve.
    curvature = np.abs(cost.deriv(2)(levels)).max()
    error = curvature * np.square((pmax - pmin) / pieces) / 8
    return Curve([Point(float(mw), float(cost(mw))) for mw in levels], float(error))
