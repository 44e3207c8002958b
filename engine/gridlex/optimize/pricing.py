"""The pricing run of a model in which some variables are scheduled at one cost and priced at another."""

from dataclasses import replace

import numpy as np

from gridlex.errors import SolveError
from gridlex.language.linear import Floats
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.matrix import NEGLIGIBLE, Matrix
from gridlex.optimize.problem import Outcome, Problem
from gridlex.rulebook.rules import Variable

HAIR = 0.001
"""A held variable may move this far, which lets it set the price where nothing else can."""


def repriced(matrix: Matrix, scheduled: Outcome) -> Outcome:
    """The same schedules with the pricing run's duals."""
    problem, values = matrix.problem, scheduled.values
    assert values is not None
    held = np.zeros(problem.width, dtype=bool)
    for block in matrix.variables:
        held[block.span] = isinstance(block.rule, Variable) and block.rule.held_in_pricing
    fixed = problem.fixing(problem.integer, np.rint(values))
    if not (np.abs(values[held]) > NEGLIGIBLE).any():
        return replace(scheduled, duals=_without_idle_penalties(fixed, scheduled))
    pricing = replace(
        fixed,
        cost=problem.cost + matrix.pricing_costs(),
        lower=np.where(held, np.maximum(values - HAIR, fixed.lower), fixed.lower),
        upper=np.where(held, np.minimum(values + HAIR, fixed.upper), fixed.upper),
    )
    if (priced := _again(pricing, scheduled)).duals is None:
        raise SolveError("The pricing run has no least cost. Hold every variable that has a cost in_pricing.")
    return replace(scheduled, duals=_without_idle_penalties(pricing, priced))


def _without_idle_penalties(problem: Problem, priced: Outcome) -> Floats | None:
    """A soft row that is exactly full may take its penalty as its dual. It is priced again as a hard one."""
    assert priced.values is not None and priced.duals is not None
    idle = np.zeros(problem.width, dtype=bool)
    for columns in problem.relaxations:
        idle[columns] = priced.values[columns] <= NEGLIGIBLE
    sets_price = np.abs(problem.cost - problem.matrix.T @ priced.duals) <= NEGLIGIBLE
    if not (idle & sets_price).any():
        return priced.duals
    hard = problem.fixing(idle, np.zeros(problem.width))
    duals = _again(hard, priced).duals
    # A dual beyond the penalty would not be a price of the model as it is.
    is_price = duals is not None and ((problem.cost - problem.matrix.T @ duals)[idle] > -NEGLIGIBLE).all()
    return duals if is_price else priced.duals


def _again(problem: Problem, earlier: Outcome) -> Outcome:
    program = LinearProgram(problem)
    if earlier.basis is not None:
        program.restore(earlier.basis)
    return program.solve(problem)
