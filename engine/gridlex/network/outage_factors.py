"""Where the flow of an opened branch goes, worked out from the intact grid's factorisation."""

import numpy as np
from scipy.linalg import orth

from gridlex.network.arrays import Bools, Floats, Ints
from gridlex.network.grid import SINGULAR_GAIN, Grid
from gridlex.network.topology import islands


def outage_factors(grid: Grid, opened: Ints) -> tuple[Floats, Bools]:
    """Factors by [contingency, opened, branch], and which contingencies leave a singular network.

    `opened` lists branches by [contingency, opened], and no row of it may split an island. After
    contingency c the flows are `flows + flows[opened[c]] @ factors[c]`: the intact flows, plus the mix of
    loop flows that leaves nothing on the opened branches. A singular contingency's factors are zero.
    """
    loop_flows = _loop_flows(grid, opened)
    on_opened = np.take_along_axis(loop_flows, opened[:, None, :], axis=2)
    identity = np.eye(opened.shape[1])
    singular = np.linalg.slogdet(on_opened).sign == 0
    on_opened[singular] = identity
    factors = np.einsum("cij,cjb->cib", -np.linalg.inv(on_opened), loop_flows, order="C")
    singular |= ~(abs(factors) < SINGULAR_GAIN).all(axis=(1, 2))
    # An opened branch must carry exactly nothing, or rounding would overload one with a limit of zero.
    np.put_along_axis(factors, opened[:, None, :], -identity, axis=2)
    factors[singular] = 0
    return factors, singular


def _loop_flows(grid: Grid, opened: Ints) -> Floats:
    """By [contingency, opened, branch], circulations that obey the voltage law on every closed branch.

    Each sends one MW through the grid between an opened branch's ends and takes it back along that branch.
    """
    branches = opened.ravel()
    columns = np.arange(len(branches))
    transfers = np.zeros((grid.node_count, len(branches)))
    transfers[grid.from_node[branches], columns] += 1
    transfers[grid.to_node[branches], columns] -= 1
    flows = grid.injection_flows(transfers)
    flows[branches, columns] -= 1
    loop_flows = flows.T.reshape(*opened.shape, grid.branch_count)
    for row in np.flatnonzero(grid.is_tie[opened].any(axis=1)):
        loop_flows[row] += _flows_across_parted_ties(grid, opened[row])
    return loop_flows


def _flows_across_parted_ties(grid: Grid, opened: Ints) -> Floats:
    """By [opened, branch], the circulations that a transfer cannot drive.

    A transfer between tied nodes never leaves the ties. Where opening ties lets two groups of nodes part
    in angle, a phase shift on the ties between the groups drives the flow around through the lines.
    """
    closed = grid.is_tie.copy()
    closed[opened] = False
    group = islands(grid.node_count, grid.from_node[closed], grid.to_node[closed])
    start, end = group[grid.from_node[opened], None], group[grid.to_node[opened], None]
    groups = np.union1d(start, end)
    cuts = orth(grid.is_tie[opened, None] * ((start == groups).astype(float) - (end == groups)))
    shifts = np.zeros((grid.branch_count, len(opened)))
    shifts[opened] = cuts @ cuts.T / grid.typical_susceptance
    return grid.shift_flows(shifts).T
