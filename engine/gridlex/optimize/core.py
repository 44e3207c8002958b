"""The relaxation of a large market, solved among the units that are near the margin.

Each unit is first left to answer guessed prices by itself. Commitments that are the same at somewhat lower
and somewhat higher prices are fixed, and what is left is a small linear program. Its own prices are then
put to every unit again, which gives a bound that holds for the whole problem.
"""

from dataclasses import dataclass, replace

import numpy as np

from gridlex.language.bounds import NEGLIGIBLE
from gridlex.language.linear import Floats, Ints
from gridlex.optimize.compact import Compact
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.problem import Outcome, Problem, priced_ends
from gridlex.optimize.sampling import guessed_prices

BANDS = (0.06, 0.2)
"""How far off the prices may be, as a share. The wider is tried if the first gives a poor bound."""
LOOSE_BAND = 3
"""The price of an inequality, such as reserve's, is less sure by this factor."""
BOUND_SHARE = 0.2
"""The share of the allowed gap that the bound may lie below the relaxation of the core."""


@dataclass(frozen=True)
class Core:
    space: Compact
    program: LinearProgram
    relaxed: Outcome
    """Its `bound` holds for the whole problem."""


def core_of(whole: Compact, families: Ints, gap: float) -> Core | None:
    """None where the market is small, or the guess too poor to be of use."""
    if (guess := guessed_prices(whole.problem, whole.labels(families))) is None:
        return None
    problem, (rows, prices) = whole.problem, guess
    apart, is_balance = _Apart(problem, rows), problem.row_lower[rows] == problem.row_upper[rows]
    for band in BANDS:
        scale = np.abs(prices)
        step = band * np.where(is_balance, (scale + scale[is_balance].mean()) / 2, LOOSE_BAND * scale)
        low, high = (apart.at(prices + sign * step).values for sign in (-1, 1))
        if low is None or high is None:
            return None
        sure = np.maximum(np.abs(low - np.rint(low)), np.abs(high - low)) <= NEGLIGIBLE
        space, left = whole.narrowed(problem.integer & sure, np.rint(low))
        places, is_left = np.flatnonzero(np.isin(left, rows)), np.isin(rows, left)
        program = LinearProgram(space.problem)
        program.start_from(space.problem, places, prices[is_left])
        if (relaxed := program.solve(space.problem)).duals is not None:
            found = np.zeros(len(rows))
            found[is_left] = prices[is_left] + relaxed.duals[places]
            bound = apart.at(found).objective
            allowed = max(BOUND_SHARE * gap, NEGLIGIBLE) * abs(relaxed.objective)
            if np.isfinite(bound) and relaxed.objective - bound <= allowed:
                return Core(space, program, replace(relaxed, bound=min(bound, relaxed.objective)))
    return None


class _Apart:
    """The problem with its shared rows priced and not enforced. Its least cost is a bound at any prices."""

    def __init__(self, problem: Problem, rows: Ints) -> None:
        self._shared, self._ends = problem.matrix[rows], (problem.row_lower[rows], problem.row_upper[rows])
        lower, upper = problem.row_lower.copy(), problem.row_upper.copy()
        lower[rows], upper[rows] = -np.inf, np.inf
        self._problem = replace(problem, row_lower=lower, row_upper=upper)
        self._program = LinearProgram(self._problem, presolve=False)

    def at(self, prices: Floats) -> Outcome:
        prices, level = priced_ends(prices, *self._ends)
        self._program.reprice(
            self._problem.cost - self._shared.T @ prices, self._problem.offset + float(prices @ level)
        )
        return self._program.solve(self._problem)
