"""The pricing run of a model in which some variables are scheduled at one cost and priced at another."""

from dataclasses import replace

import numpy as np

from gridlex.errors import SolveError
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.matrix import NEGLIGIBLE, Matrix
from gridlex.optimize.problem import Outcome
from gridlex.rulebook.rules import Variable

HAIR = 0.001
"""A held variable may move this far, which lets it set the price where nothing else can."""


def repriced(matrix: Matrix, scheduled: Outcome) -> Outcome:
    """The same schedules with the pricing run's duals. Nothing changes while every held variable is zero."""
    problem, values = matrix.problem, scheduled.values
    assert values is not None
    held = np.zeros(problem.width, dtype=bool)
    for block in matrix.variables:
        held[block.span] = isinstance(block.rule, Variable) and block.rule.held_in_pricing
    if not (np.abs(values[held]) > NEGLIGIBLE).any():
        return scheduled
    fixed = problem.fixing(problem.integer, np.rint(values))
    pricing = replace(
        fixed,
        cost=problem.cost + matrix.pricing_costs(),
        lower=np.where(held, np.maximum(values - HAIR, fixed.lower), fixed.lower),
        upper=np.where(held, np.minimum(values + HAIR, fixed.upper), fixed.upper),
    )
    if (duals := LinearProgram(pricing).solve(pricing).duals) is None:
        raise SolveError("The pricing run has no least cost. Hold every variable that has a cost in_pricing.")
    return replace(scheduled, duals=duals)
