"""Random grids, against a power flow in exact fractions that really removes the opened branches."""

from fractions import Fraction
from typing import NamedTuple

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from gridlex.errors import InputError
from gridlex.network import Contingencies, Grid

# Zero reactance is the limit of a small one, which fractions can approach without rounding.
NEARLY_ZERO = Fraction(1, 10**40)
REACTANCES = [Fraction(thousandths, 1000) for thousandths in (1, 2, 3, 7, 0, 0, -1, -3)]


class Branch(NamedTuple):
    start: int
    end: int
    reactance: Fraction
    shift: Fraction


@st.composite
def cases(draw):
    node_count = draw(st.integers(1, 6))
    node = st.integers(0, node_count - 1)
    rows = st.tuples(node, node, st.sampled_from(REACTANCES), st.integers(-2, 2))
    branches = [
        Branch(start, end, reactance, Fraction(shift if reactance else 0, 100))
        for start, end, reactance, shift in draw(st.lists(rows, min_size=node_count, max_size=12))
    ]
    outages = draw(st.lists(st.lists(st.integers(0, len(branches) - 1), max_size=4), min_size=1, max_size=5))
    return node_count, branches, outages, draw(st.integers(0, 1000))


def slack_nodes(node_count, branches):
    lowest = list(range(node_count))
    for branch in branches * node_count:
        lowest[branch.start] = lowest[branch.end] = min(lowest[branch.start], lowest[branch.end])
    return set(lowest)


def solve(matrix, known):
    """Gauss-Jordan elimination; None if the matrix is singular."""
    rows = np.hstack([matrix, known])
    for column in range(len(rows)):
        pivot = next((row for row in range(column, len(rows)) if rows[row, column]), None)
        if pivot is None:
            return None
        rows[[column, pivot]] = rows[[pivot, column]]
        unit = rows[column] / Fraction(rows[column, column])
        rows -= np.outer(rows[:, column], unit)
        rows[column] = unit
    return rows[:, len(rows) :]


def exact_flows(branches, opened, injections):
    """Flows by [branch, scenario]; None if the opened branches split an island or leave no unique flow."""
    node_count = len(injections)
    closed = {number: branch for number, branch in enumerate(branches) if number not in opened}
    slacks = slack_nodes(node_count, branches)
    if slack_nodes(node_count, list(closed.values())) != slacks:
        return None
    # The last column tries injections of no pattern, which a singular network cannot carry.
    known = np.column_stack([injections, 10 ** np.arange(node_count) + 1]).astype(object)
    matrix = np.zeros((node_count, node_count), dtype=object)
    for start, end, reactance, shift in closed.values():
        for here, there, sign in ((start, end, 1), (end, start, -1)):
            matrix[here, here] += 1 / (reactance or NEARLY_ZERO)
            matrix[here, there] -= 1 / (reactance or NEARLY_ZERO)
            known[here] += sign * shift / (reactance or NEARLY_ZERO)
    for slack in slacks:
        matrix[slack], known[slack] = 0, 0
        matrix[slack, slack] = 1
    angles = solve(matrix, known)
    if angles is None:
        return None
    flows = np.zeros((len(branches), known.shape[1]))
    for number, (start, end, reactance, shift) in closed.items():
        flows[number] = (angles[start] - angles[end] - shift) / (reactance or NEARLY_ZERO)
    return flows[:, :-1] if abs(flows).max() < 1e20 else None


@settings(derandomize=True, max_examples=150, deadline=None)
@given(cases())
def test_flows_splits_overloads_and_factors_agree_with_removing_the_branches(case):
    node_count, branches, outages, seed = case
    random = np.random.default_rng(seed)
    injections = random.integers(-100, 100, (node_count, 3))
    limits = random.uniform(1, 120, (len(branches), 3))
    limits[random.random(limits.shape) < 0.2] = np.inf
    active = random.random((len(outages), 3)) < 0.8

    intact = exact_flows(branches, [], injections)
    if intact is None:
        with pytest.raises(InputError):
            Grid(node_count, *zip(*branches, strict=True))
        return
    grid = Grid(node_count, *zip(*branches, strict=True))
    assert_allclose(grid.flows(injections), intact, atol=1e-6)

    contingencies = Contingencies(grid, outages)
    after = [exact_flows(branches, opened, injections) for opened in outages]
    assert contingencies.splits.tolist() == [flows is None for flows in after]
    solvable = {number: flows for number, flows in enumerate(after) if flows is not None}

    found = {
        (branch, contingency, scenario): flow
        for block in contingencies.screen(grid.flows(injections), limits, threshold=0.9, active=active)
        for branch, contingency, scenario, flow in zip(
            block.branch, block.contingency, block.scenario, block.flow, strict=True
        )
    }
    expected = {
        (branch, contingency, scenario): flows[branch, scenario]
        for contingency, flows in solvable.items()
        for branch, scenario in np.argwhere((abs(flows) > 0.9 * limits) & active[contingency])
    }
    assert found == pytest.approx(expected)

    every_branch = np.tile(np.arange(len(branches)), 1 + len(solvable))
    factors, constant = contingencies.factors(every_branch, np.repeat([-1, *solvable], len(branches)))
    assert_allclose(
        factors @ injections + constant[:, None], np.vstack([intact, *solvable.values()]), atol=1e-6
    )
