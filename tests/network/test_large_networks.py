"""What a large network is spared: rows of shift factors, one whole program, and a list of every factor."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.sparse import csr_array
from scipy.sparse.linalg import spsolve

import gridlex
import tiny_rulebooks
from gridlex.network import Grid
from gridlex.optimize import highs
from gridlex.optimize.problem import Problem
from gridlex.rulebook.loading import load_rulebook
from gridlex.runs.run import workspace_of
from random_markets import Market, cost_of
from tiny_market import TABLES, TWO_HOURS

CONGESTED = Market(0, nodes=4, baas=2, hours=2, units=2, features=("lost_generation",))


@pytest.fixture
def solved(monkeypatch):
    """The parts of programs that have been solved."""
    parts, solve = [], highs._solve_part
    monkeypatch.setattr(highs, "_solve_part", lambda part, start: parts.append(part) or solve(part, start))
    return parts


def test_the_equations_in_angles_give_the_flows_of_ties_shifters_and_islands():
    # A triangle with a tie and a phase shifter, and an island of two nodes.
    grid = Grid(5, [0, 1, 0, 3], [1, 2, 2, 4], [0.01, 0, 0.01, 0.02], [0, 0, 0.1, 0])
    equations, to_flows = grid.equations(np.array([0, 0, 1, 0.25, 0.75]))
    unknowns = spsolve(equations.tocsc(), np.array([30, 0, 0, 8, 0, 0.0]))
    # The 30 MW split evenly, and the shifter drives 0.1 / 0.02 = 5 MW around. Node 4 takes 3/4 of the 8.
    assert_allclose(to_flows @ unknowns[:-2] + grid.shifter_flows, [20, 20, 10, 6])
    assert_allclose(unknowns[-2:], [30, 8])


def test_only_the_part_that_has_changed_is_solved_again(solved):
    # Twice over, units at 1 and 3 and a fixed 2 MW, which both hours share, meet 10 MW.
    problem = Problem()
    problem.add_columns(np.array([1.0, 3, 1, 3, 5]), np.array([0, 0, 0, 0, 2]), np.array([9, 9, 9, 9, 2]))
    problem.add_rows(csr_array([[1.0, 1, 0, 0, 1], [0, 0, 1, 1, 1]]), np.full(2, 10.0), np.full(2, 10.0))
    program = highs.LinearProgram(problem)
    program.solve(problem)
    for cheap in (0, 2):
        flow = problem.add_columns(np.zeros(1), -np.inf, np.inf)
        equation = csr_array(([1.0, -1], ([0, 0], [cheap, flow.start])))
        problem.definitions += ((flow, problem.add_rows(equation, np.zeros(1), np.zeros(1))),)
    assert (program.solve(problem).objective, len(solved)) == (pytest.approx(8 + 8 + 10), 2)

    problem.add_rows(csr_array(([1.0], ([0], [6]))), np.array([-np.inf]), np.array([5.0]))
    outcome = program.solve(problem)
    assert (outcome.objective, len(solved)) == (pytest.approx(8 + 5 + 3 * 3 + 10), 3)
    assert_allclose(outcome.duals[[0, 1, 4]], [1, 3, -2])

    program.bound(np.array([3]), np.zeros(1), np.zeros(1))
    assert program.solve(problem).status == "infeasible"


def test_units_are_committed_at_the_same_cost_in_angles(monkeypatch, solved):
    case = CONGESTED.case()
    usual = gridlex.run(case, through="ifm", gap=0)
    monkeypatch.setattr("gridlex.optimize.flows.MANY_NODES", 1)
    run = gridlex.run(case, through="ifm", gap=0)
    assert set(run["ifm_flows"].query("shadow_price != 0")["scenario"]) >= {"IRU", "IRD"}
    assert cost_of(run) == pytest.approx(cost_of(usual))
    assert solved


def test_a_self_schedule_that_is_met_is_priced_at_its_node_and_not_at_its_penalty(monkeypatch, solved):
    monkeypatch.setattr("gridlex.optimize.flows.MANY_NODES", 1)
    tables = TABLES | {
        "nodes": "node,baa\nFAR,WEST\nHUB,WEST",
        "resources": TABLES["resources"].replace("CHEAP,generator,HUB", "CHEAP,generator,FAR"),
        "branches": "branch,from_node,to_node,reactance,normal_rating\nLINE,FAR,HUB,1,60",
    }
    run = tiny_rulebooks.run(load_rulebook(), tiny_rulebooks.case_files(tables, TWO_HOURS), "ifm")
    assert solved
    # The line is full, so one MW less of the town's load would spare DEAR's 50 $/MWh.
    assert list(run["self_schedule_is_kept"]["shadow_price"]) == pytest.approx([50, 50])


def test_a_threshold_shortens_the_list_and_moves_no_price():
    case = CONGESTED.case()
    shorter = replace(case, parameters={**case.parameters, "shift_factor_threshold": 0.3})
    usual, run = (gridlex.run(each, through="ruc", gap=0.2) for each in (case, shorter))
    large = usual["ifm_shift_factors"].query("abs(shift_factor) >= 0.3").reset_index(drop=True)
    assert run["ifm_shift_factors"].equals(large) and len(large)
    assert set(run["unlisted_congestion"].query("value != 0")["scenario"]) == {"IRU", "IRD"}
    assert run["ruc_flows"]["shadow_price"].any()
    for prices in ("ifm_prices", "ruc_prices"):
        assert_allclose(*(each[prices].select_dtypes("number") for each in (run, usual)), atol=1e-9)


def test_large_values_are_freed_after_their_stage_and_can_still_be_read(monkeypatch):
    usual = gridlex.run(CONGESTED.case(), through="ifm", gap=0.2)
    monkeypatch.setattr("gridlex.language.workspace.MANY_ROWS", 1)
    run = gridlex.run(CONGESTED.case(), through="ifm", gap=0.2)
    held = workspace_of(run).solved["ifm"]._values
    assert "ifm_prices" in held and "nodal_congestion" not in held
    assert run["nodal_congestion"].equals(usual["nodal_congestion"])
