"""The simplex method of Barrodale and Roberts, stepping every group of a batch together.

Some best polynomial passes through degree + 1 rows with different x: the basis. A step frees one of them,
swings the polynomial about the others to the lowest loss in that direction, which is a weighted quantile,
and takes in the row it lands on. A group leaves the batch when freeing no row would lower its loss.
"""

from functools import reduce

import numpy as np

from .batches import Batch, Floats, Ints, dot

# Far more than the ten or so steps that a group of 2,000 rows takes.
MAX_STEPS = 100
JITTER = 1e-11
SLOPE_TOLERANCE = 1e-10


def descend(batch: Batch, degree: int) -> tuple[Ints, Floats]:
    """Each group's basis, and the dual value of every row: NaN for a group that did not finish."""
    basis, residual = _start(batch, degree)
    bases, duals = basis.copy(), np.full_like(residual, np.nan)
    active = np.arange(len(basis))
    for _ in range(MAX_STEPS):
        lines = np.arange(len(active))
        swings = _swings(batch, basis)
        dual = batch.tau[:, None] - (residual < 0)
        dual[lines[:, None], basis] = 0
        # A basis row's dual balances all the others. Outside [tau - 1, tau], freeing the row pays.
        balance = -dot(swings, dual).T
        dual[lines[:, None], basis] = balance
        gain = np.abs(balance - batch.tau[:, None] + 0.5) - 0.5
        freed = gain.argmax(axis=1)
        done = gain[lines, freed] <= SLOPE_TOLERANCE
        if done.any():
            bases[active[done]], duals[active[done]] = basis[done], dual[done]
            if done.all():
                break
            lines = lines[~done]
            batch = batch.only(lines)
            active, basis, residual, freed = active[lines], basis[lines], residual[lines], freed[lines]
        basis[np.arange(len(active)), freed] = _step(residual, swings[freed, lines], batch.tau)
    return bases, duals


def _start(batch: Batch, degree: int) -> tuple[Ints, Floats]:
    """A first basis and its residuals: the best constant, tilted about its row, bent about those two."""
    residual, swing = _jittered(batch), batch.weight
    basis = []
    for _ in range(degree + 1):
        basis.append(_step(residual, swing, batch.tau))
        swing = swing * (batch.x - np.take_along_axis(batch.x, basis[-1][:, None], axis=1))
    return np.stack(basis, axis=1), residual


def _jittered(batch: Batch) -> Floats:
    """y moved by a fixed, tiny noise, so that no spare row lies on a fit and ties cannot stall a step."""
    y = batch.y - (batch.total(batch.y) / batch.weight.sum(axis=1))[:, None]
    noise = np.random.default_rng(0).uniform(-JITTER, JITTER, y.shape[1])
    jittered: Floats = y + np.abs(y).max(axis=1, keepdims=True) * noise
    return jittered


def _swings(batch: Batch, basis: Ints) -> Floats:
    """For each basis row, the polynomial that is 1 there and exactly 0 at the others' x and on padding."""
    offsets = [batch.x - node[:, None] for node in np.take_along_axis(batch.x, basis, axis=1).T]
    swings = np.empty((len(offsets), *batch.x.shape))
    for position, rows in enumerate(basis.T):
        swing = reduce(np.multiply, offsets[:position] + offsets[position + 1 :], batch.weight)
        np.divide(swing, np.take_along_axis(swing, rows[:, None], axis=1), out=swings[position])
    return swings


def _step(residual: Floats, swing: Floats, tau: Floats) -> Ints:
    """Move `residual`, in place, by the multiple of `swing` with the least loss; return the row met."""
    lines = np.arange(len(tau))
    crossings = residual / swing
    # A row that the swing leaves in place is never met. Fast sorts need infinity for that, not NaN.
    crossings[swing == 0] = np.inf
    order = crossings.argsort(axis=1)
    # The loss falls at first, and its slope rises by |swing| at each row crossed.
    rise = np.abs(swing).take(order + lines[:, None] * swing.shape[1]).cumsum(axis=1)
    fall = np.minimum(rise[:, -1] / 2 + (tau - 0.5) * swing.sum(axis=1), rise[:, -1])
    met: Ints = order[lines, (rise >= fall[:, None]).argmax(axis=1)]
    residual -= crossings[lines, met, None] * swing
    residual[lines, met] = 0
    return met
