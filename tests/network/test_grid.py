"""Flows on intact grids, against arithmetic."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from gridlex.errors import InputError
from gridlex.network import Grid


def grid_of(node_count, branches, shift=None):
    """A grid from (from, to, reactance) rows."""
    from_node, to_node, reactance = zip(*branches, strict=True)
    return Grid(node_count, from_node, to_node, reactance, shift or [0] * len(branches))


def assert_flows(grid, injections, expected):
    assert_allclose(grid.flows(np.array(injections, dtype=float)[:, None])[:, 0], expected, atol=1e-9)


def test_two_thirds_of_a_transfer_take_the_direct_side_of_a_triangle():
    assert_flows(grid_of(3, [(0, 1, 0.1), (1, 2, 0.1), (0, 2, 0.1)]), [90, 0, -90], [30, 30, 60])


def test_parallel_lines_share_in_inverse_proportion_to_reactance():
    assert_flows(grid_of(2, [(0, 1, 0.1), (1, 0, 0.3)]), [100, -100], [75, -25])


def test_a_series_capacitor_draws_flow_to_its_path():
    # 0.3 - 0.2 = 0.1 by way of node 1, against 0.3 direct.
    assert_flows(grid_of(3, [(0, 1, 0.3), (1, 2, -0.2), (0, 2, 0.3)]), [100, 0, -100], [75, 75, 25])


def test_a_phase_shifter_pushes_flow_off_its_own_branch():
    # 0.04 / (0.001 + 0.001) = 20 MW circulate.
    assert_flows(grid_of(2, [(0, 1, 0.001), (0, 1, 0.001)], shift=[0.04, 0]), [100, -100], [30, 70])


def test_a_zero_reactance_branch_takes_all_the_flow_from_a_line_beside_it():
    assert_flows(grid_of(2, [(0, 1, 0), (0, 1, 0.1)]), [100, -100], [100, 0])


def test_a_loop_of_zero_reactance_branches_shares_as_equal_lines_would():
    assert_flows(grid_of(3, [(0, 1, 0), (1, 2, 0), (0, 2, 0)]), [90, 0, -90], [30, 30, 60])


def test_a_phase_shifter_of_zero_reactance_fixes_the_angle_across_it():
    # The line beside it carries 0.04 / 0.001 = 40 MW.
    assert_flows(grid_of(2, [(0, 1, 0), (0, 1, 0.001)], shift=[0.04, 0]), [100, -100], [60, 40])


def test_a_phase_shift_in_a_loop_of_zero_reactance_is_refused():
    with pytest.raises(InputError, match="infinite flow"):
        grid_of(2, [(0, 1, 0), (0, 1, 0)], shift=[0.04, 0])


def test_a_branch_from_a_node_to_itself_carries_only_what_its_shift_drives():
    grid = grid_of(2, [(0, 1, 0.1), (1, 1, 0.1), (1, 1, 0), (0, 0, 0.01)], shift=[0, 0, 0, 0.05])
    assert_flows(grid, [100, -100], [100, 0, 0, -5])


def test_islands_are_numbered_from_the_largest():
    assert grid_of(7, [(1, 2, 0.1), (3, 4, 0.1), (4, 5, 0)]).island.tolist() == [2, 1, 1, 0, 0, 0, 3]


def test_the_lowest_node_of_each_island_absorbs_its_imbalance():
    assert_flows(grid_of(5, [(0, 1, 0.1), (3, 4, 0.1)]), [5, 10, 99, 7, -20], [-10, 20])


def test_a_single_node_has_no_flows():
    grid = Grid(1, [], [], [], [])
    assert grid.island.tolist() == [0]
    assert grid.flows(np.ones((1, 3))).shape == (0, 3)


@pytest.mark.parametrize(
    "branches",
    [
        pytest.param([(0, 1, 0.1), (0, 1, -0.1), (1, 2, 0.1)], id="exactly"),
        pytest.param([(0, 1, 0.1), (1, 2, 0.7), (0, 2, -(0.1 + 0.7))], id="to within rounding"),
    ],
)
def test_reactances_that_cancel_around_a_loop_are_refused(branches):
    with pytest.raises(InputError, match="no unique power flow"):
        grid_of(3, branches)


def test_a_reactance_so_small_that_rounding_would_spoil_the_flows_is_refused():
    with pytest.raises(InputError, match="write a negligible one as 0"):
        grid_of(3, [(0, 1, 0.3), (1, 2, 1e-15), (0, 2, 0.7)])


@pytest.mark.parametrize("reactance", [np.nan, np.inf])
def test_a_reactance_that_is_not_finite_is_refused(reactance):
    with pytest.raises(InputError, match="finite reactance"):
        grid_of(2, [(0, 1, reactance)])


def test_a_branch_to_an_unknown_node_is_refused():
    with pytest.raises(ValueError, match="nodes 0 to 1"):
        grid_of(2, [(0, -1, 0.1)])


def test_each_of_many_scenarios_gets_its_own_flows():
    sent = np.arange(50.0)
    assert_allclose(grid_of(2, [(0, 1, 0.1)]).flows(np.array([sent, -sent])), [sent])
