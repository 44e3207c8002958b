"""The dive and the back ends, on problems given as arrays."""

import itertools
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import sparse

from gridlex.optimize import highs
from gridlex.optimize.diving import Dive
from gridlex.optimize.problem import Outcome, Problem, Search
from gridlex.optimize.routine import RoutineSolver
from gridlex.optimize.solving import BACK_ENDS, Options


def binary_problem(cost, rows, limits):
    """The least cost @ x with rows @ x <= limits."""
    problem = Problem()
    problem.add_columns(np.array(cost, dtype=float), 0.0, 1.0, integer=True)
    matrix = sparse.csr_array(np.array(rows, dtype=float))
    problem.add_rows(matrix, np.full(len(limits), -np.inf), np.array(limits, dtype=float))
    return problem


def test_a_hurried_dive_backs_out_of_a_rounding_that_cannot_hold():
    # Any two of the three exclude each other, so the relaxation takes half of each, and only one can go up.
    problem = binary_problem([-1, -1, -1], [[1, 1, 0], [0, 1, 1], [1, 0, 1]], [1, 1, 1])
    dive = Dive(highs.LinearProgram(problem), problem, np.arange(3), 0.0)
    *_, values = dive.commitments(late=lambda: True)
    assert sorted(values) == [0, 0, 1]
    assert dive.doubtful.all()


def test_a_hurried_dive_rounds_down_what_cannot_go_up():
    problem = binary_problem([-1], [[10]], [9])
    *_, values = Dive(highs.LinearProgram(problem), problem, np.arange(1), 0.0).commitments(late=lambda: True)
    assert list(values) == [0]


def test_a_late_routine_run_falls_back_on_an_earlier_guess():
    # The dive's first two guesses hold, and its last two do not.
    rows = np.array(
        [
            [0, 2, 0, -1, 2, -3],
            [-3, 2, 1, 3, -3, 3],
            [4, 0, 3, -3, 2, -2],
            [-1, 0, 3, -1, 0, 1],
            [0, -3, 4, -1, 3, -2],
        ]
    )
    least = np.array([-2, 2, 5, 1, -1])
    problem = binary_problem([4, 9, 6, 5, 1, 1], -rows, -least)
    matrix = SimpleNamespace(problem=problem, width=6, families=lambda: np.arange(6))
    found = RoutineSolver("market", matrix, [], Options(time_limit=1e-9), lambda doing: None).solve()
    assert found.status == "stopped"
    assert set(found.values) == {0, 1}
    assert (rows @ found.values >= least).all()


def dived(problem, relaxed):
    """What a dive from this relaxation ends with, and how many linear programs it solves."""
    program, solves = highs.LinearProgram(problem), []
    solve = program.solve
    program.solve = lambda *given, **named: solves.append(given) or solve(*given, **named)
    dive = Dive(program, problem, np.arange(problem.width), 1.0)
    *_, values = dive.commitments(late=lambda: False, first=Outcome("solved", np.array(relaxed), 0.0))
    return list(values), len(solves)


def test_fractions_that_cost_nothing_and_have_room_are_rounded_without_a_solve():
    # The first goes to the nearest. The second may not pass 0.9, so it goes down.
    assert dived(binary_problem([0, 0], [[1, 0], [0, 10]], [1, 9]), [0.7, 0.7]) == ([1, 0], 0)


def test_fractions_that_share_a_row_do_not_each_take_all_its_room():
    # Either could go up alone, but together they would come to 2.
    assert dived(binary_problem([0, 0], [[1, 1]], [1.6]), [0.6, 0.6]) == ([0, 0], 0)


@pytest.mark.parametrize("solver", BACK_ENDS)
@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("is_short", [False, True])
def test_rows_that_are_idle_in_the_relaxation_still_hold(solver, seed, is_short):
    random = np.random.default_rng(seed)
    cost, rows = -random.integers(1, 50, 12), random.integers(0, 20, (30, 12))
    limits = rows.sum(axis=1) // 2
    choices = np.array(list(itertools.product([0, 1], repeat=12)))
    least = (choices[(choices @ rows.T <= limits).all(axis=1)] @ cost).min()
    problem = binary_problem(cost, rows, limits)
    assert highs.idle_rows(problem, seconds=60).any()
    found = BACK_ENDS[solver](problem, Search(gap=0, seconds=60, is_short=is_short))
    assert (found.objective, found.bound) == pytest.approx((least, least))
