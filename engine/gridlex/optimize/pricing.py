"""The pricing run of a model in which some variables are scheduled at one cost and priced at another."""

from dataclasses import replace

import numpy as np

from gridlex.errors import SolveError
from gridlex.language.bounds import NEGLIGIBLE
from gridlex.language.linear import Floats
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.matrix import Matrix
from gridlex.optimize.parts import Basis
from gridlex.optimize.problem import Outcome, Problem

HAIR = 0.001
"""A held variable may move this far, which lets it set the price where nothing else can."""
NUDGE = HAIR / 10


def repriced(matrix: Matrix, scheduled: Outcome) -> Outcome:
    """The same schedules with the pricing run's duals."""
    problem, values = matrix.problem, scheduled.values
    assert values is not None
    held, fixed = matrix.held(), problem.fixing(problem.integer, np.rint(values))
    if not (np.abs(values[held]) > NEGLIGIBLE).any():
        return replace(scheduled, duals=_without_idle_penalties(fixed, scheduled))
    pricing = replace(
        fixed,
        cost=problem.cost + matrix.pricing_costs(),
        lower=np.where(held, np.maximum(values - HAIR, fixed.lower), fixed.lower),
        upper=np.where(held, np.minimum(values + HAIR, fixed.upper), fixed.upper),
    )
    if (priced := _again(pricing, scheduled.basis)).duals is None:
        raise SolveError("The pricing run has no least cost. Hold every variable that has a cost in_pricing.")
    return replace(scheduled, duals=_without_idle_penalties(pricing, priced))


def _without_idle_penalties(problem: Problem, priced: Outcome) -> Floats | None:
    """A soft row that is exactly full may take its penalty as its dual. It is priced again as a hard one."""
    assert priced.values is not None and priced.duals is not None
    idle = problem.relaxing & (priced.values <= NEGLIGIBLE)
    sets_price = idle & (np.abs(problem.reduced_costs(priced.duals)) <= NEGLIGIBLE)
    if not sets_price.any():
        return priced.duals
    # From a basis, a penalty would stay in it at zero. A little room, given for nothing, pushes it out.
    starts = [(np.where(sets_price, NUDGE, 0.0), priced.basis)] if priced.basis is not None else []
    for room, basis in [*starts, (np.zeros(problem.width), None)]:
        hard = problem.fixing(idle, room)
        start = basis.without(hard, sets_price, priced.duals) if isinstance(basis, Basis) else basis
        duals = _again(hard, start).duals
        if duals is not None and _are_prices(problem, priced.values, duals):
            return duals
    return priced.duals


def _are_prices(problem: Problem, values: Floats, duals: Floats) -> bool:
    """Whether they bear only on limits that this solution reaches. One beyond a penalty does not."""
    rows = duals, problem.matrix @ values, problem.row_lower, problem.row_upper
    columns = problem.reduced_costs(duals), values, problem.lower, problem.upper
    return not any(
        ((np.abs(price) > NEGLIGIBLE) & (np.where(price > 0, level - low, high - level) > NUDGE / 10)).any()
        for price, level, low, high in (rows, columns)
    )


def _again(problem: Problem, basis: object) -> Outcome:
    program = LinearProgram(problem)
    if basis is None:
        return program.solve(problem)
    program.restore(basis)
    return replace(program.solve(problem), basis=program.basis())
