"""Fit each group at the degree its data supports, and prove each fit by its duality gap."""

import numpy as np

from . import programme, simplex
from .batches import Batch, Flags, Floats, Ints, batches
from .polynomials import evaluate, interpolate

TOLERANCE = 1e-7


def fit_quantiles(x: Floats, y: Floats, group: Ints, tau: Floats, degree: int) -> Floats:
    """For each group g, the polynomial in x with the least pinball loss at tau[g], lowest power first.

    A power is exactly zero where the group has too few different x for it, or x so close together that
    rounding its raw coefficients would cost more than the power gains. A group's result depends neither
    on the order of its rows nor on the other groups, even where several polynomials are equally good.
    """
    x, y, tau = (np.asarray(values, dtype=np.float64) for values in (x, y, tau))
    group = np.asarray(group, dtype=np.intp)
    _check(x, y, group, tau, degree)
    coefficients = np.zeros((len(tau), degree + 1))
    # Steps divide by zero by design, and a fit that overflows fails its proof.
    with np.errstate(all="ignore"):
        for members, batch in batches(x, y, group, tau):
            coefficients[members] = _fit(batch, degree)
    return coefficients + 0.0


def _check(x: Floats, y: Floats, group: Ints, tau: Floats, degree: int) -> None:
    if degree < 0:
        raise ValueError("The degree must be 0 or more.")
    if not x.shape == y.shape == group.shape:
        raise ValueError("x, y and group must be equally long.")
    if not (np.isfinite(x).all() and np.isfinite(y).all()):
        raise ValueError("x and y must be finite.")
    if not ((tau > 0) & (tau < 1)).all():
        raise ValueError("Each tau must lie strictly between 0 and 1.")
    if ((group < 0) | (group >= len(tau))).any() or not np.bincount(group, minlength=len(tau)).all():
        raise ValueError("Each row must belong to a group with a tau, and each group must have a row.")


def _fit(batch: Batch, degree: int) -> Floats:
    if degree == 0:
        return _quantile(batch)[:, None]
    coefficients = np.zeros((len(batch.tau), degree + 1))
    supported = (np.count_nonzero(np.diff(batch.x), axis=1) >= degree) & (np.ptp(batch.y, axis=1) > 0)
    if supported.any():
        coefficients[supported] = _fit_supported(batch.only(supported), degree)
    if not supported.all():
        coefficients[~supported, :-1] = _fit(batch.only(~supported), degree - 1)
    return coefficients


def _quantile(batch: Batch) -> Floats:
    """The least y with a share of at least tau at or below it."""
    ranked = np.sort(np.where(batch.weight > 0, batch.y, np.inf), axis=1)
    rank = np.ceil(batch.tau * batch.weight.sum(axis=1)).astype(np.intp) - 1
    return np.take_along_axis(ranked, rank[:, None], axis=1).ravel()


def _fit_supported(batch: Batch, degree: int) -> Floats:
    basis, dual = simplex.descend(batch, degree)
    coefficients = interpolate(np.take_along_axis(batch.x, basis, 1), np.take_along_axis(batch.y, basis, 1))
    doubtful = ~_proved(batch, coefficients, dual)
    if doubtful.any():
        coefficients[doubtful] = _repair(batch.only(doubtful), coefficients[doubtful], degree)
    return coefficients


def _proved(batch: Batch, coefficients: Floats, dual: Floats) -> Flags:
    """Whether the loss meets the duals' lower bound, with coefficients that rounding does not blur."""
    residual = batch.y - evaluate(coefficients, batch.x)
    loss, rounding = batch.loss(residual), _rounding(batch, coefficients)
    tight = loss - batch.total(dual * residual) <= TOLERANCE * loss + rounding
    sharp = rounding <= TOLERANCE * batch.loss(batch.y - _quantile(batch)[:, None])
    return tight & sharp


def _repair(batch: Batch, coefficients: Floats, degree: int) -> Floats:
    """The best of a doubtful fit, the fit one degree lower, and a linear programme's correction."""
    best = _better(batch, np.pad(_fit(batch, degree - 1), ((0, 0), (0, 1))), coefficients)
    residual = batch.y - evaluate(best, batch.x)
    corrections = [
        programme.solve(x[real], y[real], tau, degree)
        for x, y, real, tau in zip(batch.x, residual, batch.weight > 0, batch.tau, strict=True)
    ]
    return _better(batch, best, best + np.array(corrections))


def _better(batch: Batch, holder: Floats, challenger: Floats) -> Floats:
    """Group by group, the fit with the lower loss once rounding has done its worst."""
    held, offered = (
        batch.loss(batch.y - evaluate(fit, batch.x)) + _rounding(batch, fit) for fit in (holder, challenger)
    )
    return np.where((offered < held)[:, None], challenger, holder)


def _rounding(batch: Batch, coefficients: Floats) -> Floats:
    """How far rounding can move the loss. It is large where huge terms cancel."""
    return np.finfo(np.float64).eps * batch.total(evaluate(np.abs(coefficients), np.abs(batch.x)))
