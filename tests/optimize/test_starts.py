"""A commitment from an earlier pass, offered to the solver as a start."""

import numpy as np
import pytest

from gridlex.language.assembly import formulation
from gridlex.language.soundness import checked_program
from gridlex.optimize.matrix import Matrix
from gridlex.optimize.solving import Options, Solver
from gridlex.runs.run import open_workspace
from tiny_market import RULES
from tiny_rulebooks import case_files, rulebook

NO_LOAD = """
- parameter: fee
  unit: $
  value: 100
- cost: no_load
  for_each: unit
  value: fee * online
"""
# CHEAP gives 80 MW for 1,700. The other 20 MW cost 1,100 from DEAR, or 1,120 from SPARE.
# The relaxation runs DEAR a tenth online: 1,700 + 1,010 = 2,710.
UNITS = {"units": "unit,pmin,pmax,offer\nCHEAP,0,80,20\nDEAR,10,200,50\nSPARE,10,200,51"}


def solved(online, **options):
    """The outcome from a start for CHEAP, DEAR and SPARE, and the steps that led to it."""
    program = checked_program(rulebook(RULES, overlays=[NO_LOAD]))
    model = program.book.rules["market"]
    matrix = Matrix(open_workspace(case_files(UNITS), program, {}), formulation(program, model))
    start, steps = np.full(matrix.width, np.nan), []
    start[matrix.problem.integer[: matrix.width]] = online
    return Solver("market", matrix, [], Options(**options), steps.append, start).solve(), steps


def test_a_start_within_the_gap_of_the_relaxation_is_kept_without_a_search():
    outcome, steps = solved([1, 0, 1], gap=0.05)
    assert (outcome.status, outcome.objective, outcome.bound) == ("solved", 2820, pytest.approx(2710))
    assert steps == ["solving the relaxation", "trying the starting commitment", "pricing"]


def test_what_a_start_leaves_unknown_is_filled_in():
    outcome, steps = solved([np.nan, 0, np.nan], gap=0.05)
    assert outcome.objective == 2820
    assert "rounding the relaxation" not in steps


@pytest.mark.parametrize("solver", ["scip", "highs"])
@pytest.mark.parametrize(
    "online",
    [[1, 0, 1], [1, 0, 0], [np.nan, 0, 0], [2, 0, 0], [np.nan] * 3],
    ids=["too dear", "too little", "too little whatever the rest", "out of bounds", "all unknown"],
)
def test_a_poor_start_does_not_change_the_optimum(online, solver):
    outcome, _ = solved(online, gap=0, solver=solver)
    assert (outcome.objective, outcome.bound) == pytest.approx((2800, 2800))
