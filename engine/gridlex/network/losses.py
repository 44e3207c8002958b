"""Losses in the largest island, and how they change with each injection. Other islands are lossless."""

import warnings
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from pypower import idx_brch, idx_bus
from pypower.dSbus_dV import dSbus_dV
from pypower.makeYbus import makeYbus
from pypower.newtonpf import newtonpf
from pypower.ppoption import ppoption
from scipy import sparse
from scipy.sparse.linalg import spsolve

from gridlex.network.arrays import Bools, Floats, Ints, blocks
from gridlex.network.grid import Grid

Phasors = NDArray[np.complex128]

_TIE_REACTANCE = 1e-5
"""Stands for no impedance at all, which an admittance matrix cannot hold."""
_SLACK_TOLERANCE = 1e-7
_SLACK_ROUNDS = 30
_LOWEST_VOLTAGE = 0.5
"""Newton's method can also reach a collapsed state, which no operator would run."""
_CELLS_PER_NODE = 16


@dataclass(frozen=True)
class Circuit:
    """What a DC grid leaves out. Branch data are per unit, and shunts are Mvar by node."""

    base_mva: float
    resistance: Floats
    reactance: Floats
    charging: Floats
    tap: Floats
    shift_degrees: Floats
    shunt: Floats


@dataclass(frozen=True)
class Losses:
    """By [scenario, node]."""

    mw: Floats
    """Half of the losses of each branch that ends there."""
    factors: Floats
    """What one more MW there, taken out at the reference, adds to all losses."""
    from_ac: Bools
    """By scenario, whether they come from the AC power flow."""


def dc_losses(grid: Grid, circuit: Circuit, injections: Floats, reference: Floats) -> Losses:
    """Resistance times the square of the DC flow. `reference` sums to 1 in each island."""
    flows = grid.flows((injections - reference * grid.island_totals(injections)).T).T
    per_mw = circuit.resistance * (grid.island[grid.from_node] == 0) * flows / circuit.base_mva
    factors = grid.shift_factors(sparse.csr_array(2 * per_mw))
    factors -= grid.island_totals(factors * reference)
    return Losses(per_mw * flows @ abs(grid.incidence) / 2, factors, np.zeros(len(flows), dtype=bool))


def losses(
    grid: Grid, circuit: Circuit, injections: Floats, reference: Floats, reactive: Floats, voltage: Floats
) -> Losses:
    """From the AC power flow where it has a solution, and else from the DC flows.

    All arrays are by [scenario, node]. A node holds its `voltage`, or injects `reactive` where that is zero.
    The reference takes whatever the injections and the losses leave over.
    """
    found, main = dc_losses(grid, circuit, injections, reference), np.flatnonzero(grid.island == 0)
    able = np.flatnonzero(voltage[:, main].any(axis=1) & (len(main) > 1))
    pending = [able[part] for part in blocks(len(able), _CELLS_PER_NODE * len(main))]
    for scenarios in pending:
        cells = np.ix_(scenarios, main)
        flow = _PowerFlow(grid, circuit, main, reference[cells], voltage[cells])
        with warnings.catch_warnings(action="ignore"):
            solved = flow.solve(injections[cells] + 1j * reactive[cells], found.mw[scenarios].sum(axis=1))
        if solved:
            found.mw[cells], found.factors[cells] = solved
            found.from_ac[scenarios] = True
        elif len(scenarios) > 1:
            pending += np.array_split(scenarios, 2)
    return found


class _PowerFlow:
    """Many scenarios side by side as one network of islands, which is far quicker than one at a time."""

    def __init__(self, grid: Grid, circuit: Circuit, main: Ints, reference: Floats, voltage: Floats) -> None:
        self._base, self._reference = circuit.base_mva, reference
        kept = np.flatnonzero(grid.island[grid.from_node] == 0)
        self._ends = [np.searchsorted(main, end[kept]) for end in (grid.from_node, grid.to_node)]
        self._touching = abs(grid.incidence[kept][:, main])
        bus, branch = np.zeros((len(main), idx_bus.BS + 1)), np.zeros((len(kept), idx_brch.BR_STATUS + 1))
        bus[:, idx_bus.BUS_I], bus[:, idx_bus.BS] = np.arange(len(main)), circuit.shunt[main]
        is_tie = (circuit.resistance == 0) & (circuit.reactance == 0)
        branch[:, idx_brch.F_BUS], branch[:, idx_brch.T_BUS], branch[:, idx_brch.BR_STATUS] = *self._ends, 1
        for column, data in (
            (idx_brch.BR_R, circuit.resistance),
            (idx_brch.BR_X, np.where(is_tie, _TIE_REACTANCE, circuit.reactance)),
            (idx_brch.BR_B, circuit.charging),
            (idx_brch.TAP, circuit.tap),
            (idx_brch.SHIFT, circuit.shift_degrees),
        ):
            branch[:, column] = data[kept]
        admittance, *self._currents = makeYbus(self._base, bus, branch)
        self._admittance = sparse.csr_matrix(sparse.kron(sparse.identity(len(voltage)), admittance))
        self._start = np.where(voltage > 0, voltage, 1).astype(np.complex128).ravel()
        self._slack = np.argmax(voltage > 0, axis=1) + np.arange(len(voltage)) * len(main)
        self._held = np.setdiff1d(np.flatnonzero(voltage), self._slack)
        self._free = np.flatnonzero(voltage == 0)

    def solve(self, power: Phasors, expected_losses: Floats) -> tuple[Floats, Floats] | None:
        """Nodal losses and loss factors. What each slack node has to add is passed to the reference."""
        spare, volts = power.real.sum(axis=1) - expected_losses, self._start
        options = ppoption(VERBOSE=0, PF_MAX_IT=15)
        for _ in range(_SLACK_ROUNDS):
            wanted = (power - self._reference * spare[:, None]).ravel() / self._base
            volts, converged, _ = newtonpf(
                self._admittance, wanted, volts, self._slack, self._held, self._free, options
            )
            if not converged or abs(volts).min() < _LOWEST_VOLTAGE:
                return None
            added = (volts * np.conj(self._admittance @ volts) - wanted).real[self._slack]
            if abs(added).max() < _SLACK_TOLERANCE:
                factors = self._factors(volts)
                return (self._nodal_losses(volts), factors) if np.isfinite(factors).all() else None
            spare -= added * self._base
        return None

    def _nodal_losses(self, volts: Phasors) -> Floats:
        by_node = volts.reshape(self._reference.shape).T
        entering = [
            by_node[end] * np.conj(y @ by_node) for end, y in zip(self._ends, self._currents, strict=True)
        ]
        halves = (entering[0] + entering[1]).real.T * self._base / 2
        return np.asarray(halves @ self._touching, dtype=np.float64)

    def _factors(self, volts: Phasors) -> Floats:
        """The Jacobian gives what the slack node saves for each MW injected elsewhere."""
        by_magnitude, by_angle = (sparse.csr_array(each) for each in dSbus_dV(self._admittance, volts))
        others = np.concatenate([self._held, self._free])
        change = sparse.csr_array(sparse.hstack([by_angle[:, others], by_magnitude[:, self._free]]))
        jacobian = sparse.vstack([change[others].real, change[self._free].imag])
        saved = np.ones(len(volts))
        saved[others] = np.atleast_1d(spsolve(jacobian.T.tocsc(), -change[self._slack].real.sum(axis=0)))[
            : len(others)
        ]
        by_node = saved.reshape(self._reference.shape)
        factors: Floats = 1 - by_node / (by_node * self._reference).sum(axis=1, keepdims=True)
        return factors
