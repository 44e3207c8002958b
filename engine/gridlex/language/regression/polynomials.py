"""Polynomials in raw x, one a line, with the lowest power first."""

import numpy as np

from .batches import Floats


def evaluate(coefficients: Floats, x: Floats) -> Floats:
    values = np.zeros_like(x)
    for coefficient in coefficients.T[::-1]:
        values *= x
        values += coefficient[:, None]
    return values


def interpolate(x: Floats, y: Floats) -> Floats:
    """The polynomial through each line's points, by divided differences."""
    differences = y.copy()
    for order in range(1, x.shape[1]):
        differences[:, order:] = np.diff(differences[:, order - 1 :]) / (x[:, order:] - x[:, :-order])
    return expand(differences, x)


def expand(factors: Floats, nodes: Floats) -> Floats:
    """Multiply out f0 + (x - n0) * (f1 + (x - n1) * (f2 + ...))."""
    coefficients = factors.copy()
    for power in reversed(range(factors.shape[1] - 1)):
        coefficients[:, power:-1] -= nodes[:, power, None] * coefficients[:, power + 1 :]
    return coefficients
