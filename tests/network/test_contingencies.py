"""Screening and shift factors after outages, against arithmetic."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from gridlex.network import Contingencies, Grid, arrays, contingencies


def triangle():
    """Nodes 0, 1 and 2 in a ring, and node 3 on a spur. 90 MW from 0 to 2 flow as 30, 30, 60, 0."""
    return Grid(4, [0, 1, 0, 2], [1, 2, 2, 3], [0.1] * 4, [0] * 4)


def parallel(*reactance, shift=None):
    count = len(reactance)
    return Grid(2, [0] * count, [1] * count, reactance, shift or [0] * count)


def overloads(grid, outages, injections, limits, **options):
    """Flows by (branch, contingency, scenario), from one list of injections per scenario."""
    flows = grid.flows(np.array(injections, dtype=float).T)
    limits = np.broadcast_to(np.array(limits, dtype=float), flows.T.shape).T
    found = [
        ((branch, contingency, scenario), round(flow, 4))
        for block in Contingencies(grid, outages).screen(flows, limits, **options)
        for branch, contingency, scenario, flow in zip(
            block.branch, block.contingency, block.scenario, block.flow, strict=True
        )
    ]
    assert len(dict(found)) == len(found)
    return dict(found)


def test_losing_one_side_of_a_triangle_sends_everything_round_the_other_two():
    assert overloads(triangle(), [[2]], [[90, 0, -90, 0]], 80) == {(0, 0, 0): 90, (1, 0, 0): 90}


def test_a_flow_against_the_direction_of_a_branch_overloads_it_too():
    assert overloads(triangle(), [[0]], [[-90, 0, 90, 0]], 80) == {(2, 0, 0): -90}


def test_each_scenario_has_its_own_limits():
    assert overloads(triangle(), [[0]], [[90, 0, -90, 0]] * 2, [[100] * 4, [80] * 4]) == {(2, 0, 1): 90}


def test_a_threshold_finds_branches_that_are_near_their_limits():
    assert overloads(triangle(), [[0]], [[90, 0, -90, 0]], 100) == {}
    assert overloads(triangle(), [[0]], [[90, 0, -90, 0]], 100, threshold=0.85) == {(2, 0, 0): 90}


def test_an_unrated_branch_is_never_overloaded_even_at_a_threshold_of_zero():
    found = overloads(parallel(1, 1, 1), [[0]], [[90, -90]], [1, np.inf, 1], threshold=0)
    assert found == {(2, 0, 0): 45}


def test_a_contingency_is_screened_only_where_it_is_active():
    active = np.array([[False, True], [False, False]])
    assert overloads(triangle(), [[0], [2]], [[90, 0, -90, 0]] * 2, 50, active=active) == {(2, 0, 1): 90}


def test_opened_branches_carry_exactly_nothing():
    assert overloads(parallel(0.3, 0.7, 0.11), [[0, 1]], [[90, -90]], 0) == {(2, 0, 0): 90}


def test_a_branch_listed_twice_is_opened_once():
    assert overloads(parallel(1, 1), [[0, 0]], [[90, -90]], 80) == {(1, 0, 0): 90}


def test_a_contingency_that_opens_nothing_leaves_the_intact_flows():
    assert overloads(triangle(), [[]], [[90, 0, -90, 0]], 50) == {(2, 0, 0): 60}


def test_opening_a_zero_reactance_branch_moves_its_flow_to_the_lines():
    assert overloads(parallel(0, 0.1, 0.3), [[0]], [[100, -100]], 1) == {(1, 0, 0): 75, (2, 0, 0): 25}


def test_a_line_beside_two_zero_reactance_branches_carries_nothing_until_both_open():
    found = overloads(parallel(0, 0, 0.1), [[0], [0, 1]], [[100, -100]], 1)
    assert found == {(1, 0, 0): 100, (2, 1, 0): 100}


def test_a_tiny_reactance_is_not_mistaken_for_the_only_path():
    assert overloads(parallel(1e-9, 1), [[0]], [[100, -100]], 1) == {(1, 0, 0): 100}


def test_a_contingency_splits_when_it_cuts_nodes_off():
    outages = [[0], [3], [0, 1], [0, 3], []]
    assert Contingencies(triangle(), outages).splits.tolist() == [False, True, True, True, False]


@pytest.mark.parametrize("grid", [parallel(1, 1, -1), parallel(0.7, 0.3, -0.3), parallel(0, 0.3, -0.3)])
def test_a_contingency_that_leaves_reactances_cancelling_counts_as_a_split(grid):
    assert Contingencies(grid, [[0], [2]]).splits.tolist() == [True, False]
    assert overloads(grid, [[0]], [[100, -100]], 1) == {}


def test_a_splitting_contingency_is_not_screened_and_has_no_factors():
    assert overloads(triangle(), [[3]], [[90, 0, -90, 0]], 1) == {}
    with pytest.raises(ValueError, match="splits an island"):
        Contingencies(triangle(), [[3]]).factors([0], [0])


def test_shift_factors_send_each_node_s_power_to_the_slack():
    factors, _ = Contingencies(triangle(), [[0], [2]]).factors([2, 2, 2], [-1, 0, 1])
    assert_allclose(factors, [[0, -1 / 3, -2 / 3, -2 / 3], [0, -1, -1, -1], [0, 0, 0, 0]], atol=1e-12)


def test_the_constant_is_what_phase_shifters_drive_after_the_contingency():
    # Intact: 0.06 / (0.001 + 0.0005) = 40 MW, half on each line. With one line open: 0.06 / 0.002 = 30.
    grid = parallel(0.001, 0.001, 0.001, shift=[0.06, 0, 0])
    _, constant = Contingencies(grid, [[2], [0]]).factors([1, 1, 1], [-1, 0, 1])
    assert_allclose(constant, [20, 30, 0], atol=1e-9)


def test_a_grid_without_contingencies_still_has_base_case_factors():
    assert overloads(parallel(1, 1), [], [[90, -90]], 1) == {}
    assert_allclose(Contingencies(parallel(1, 1), []).factors([0], [-1])[0], [[0, -0.5]])


@pytest.mark.parametrize("outages", [[], [[]]])
def test_a_single_node_has_nothing_to_screen(outages):
    grid = Grid(1, [], [], [], [])
    assert overloads(grid, outages, [[5]], 1) == {}
    factors, constant = Contingencies(grid, outages).factors([], [])
    assert (factors.shape, constant.shape) == ((0, 1), (0,))


def test_answers_are_the_same_in_small_blocks_that_are_not_kept(monkeypatch):
    monkeypatch.setattr(arrays, "BLOCK_CELLS", 1)
    monkeypatch.setattr(contingencies, "KEPT_BYTES", 0)
    found = overloads(triangle(), [[2], [3], [0]], [[90, 0, -90, 0]], 80)
    assert found == {(0, 0, 0): 90, (1, 0, 0): 90, (2, 2, 0): 90}
    factors, _ = Contingencies(triangle(), [[2], [3], [0]]).factors([2, 0], [2, 0])
    assert_allclose(factors, [[0, -1, -1, -1]] * 2)


def test_a_contingency_on_an_unknown_branch_is_refused():
    with pytest.raises(ValueError, match="branches 0 to 3"):
        Contingencies(triangle(), [[-1]])
