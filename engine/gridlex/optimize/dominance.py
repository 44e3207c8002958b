"""Finds rows that another row already implies, which a search can do without."""

import numpy as np

from gridlex.language.linear import Bools
from gridlex.optimize.problem import Problem

MOST_RIVALS = 6
"""Each row is compared with this many of those that have the same room."""
ROUNDING = 1e-9


def implied_rows(problem: Problem) -> Bools:
    """A row's negative terms and limit are its room. Of two with the same room, the one that uses less goes.

    So a limit on energy and reserve together stands for the limit on each. Solvers' presolve leaves these in.
    """
    matrix = problem.matrix
    has_signed_column = abs(matrix) @ (problem.lower < 0) > 0
    rows = np.flatnonzero(
        np.isneginf(problem.row_lower) & np.isfinite(problem.row_upper) & ~has_signed_column
    )
    terms = matrix[rows]
    weights = np.random.default_rng(0).uniform(1, 2, problem.width)
    room = np.round(terms.minimum(0) @ weights - problem.row_upper[rows], 7)
    # Within one room, a row can only be implied by one that comes before it.
    order = np.lexsort((-(terms.maximum(0) @ weights), room))
    rows, terms, room = rows[order], terms[order], room[order]
    implied = np.zeros(len(rows), dtype=bool)
    for distance in range(1, MOST_RIVALS + 1):
        weaker = distance + np.flatnonzero((room[distance:] == room[:-distance]) & ~implied[distance:])
        if not len(weaker):
            continue
        excess = (terms[weaker] - terms[weaker - distance]).maximum(0).sum(axis=1)
        slack = problem.row_upper[rows[weaker]] - problem.row_upper[rows[weaker - distance]]
        implied[weaker] = (excess <= ROUNDING) & (slack >= -ROUNDING)
    found = np.zeros(problem.height, dtype=bool)
    found[rows[implied]] = True
    return found
