"""Guesses the prices of a large market from a sample of its resources."""

import numpy as np
from scipy import sparse

from gridlex.language.linear import Bools, Floats, Ints
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.problem import Problem

STRATUM = 5
"""One family of this many stands for them all."""
FEWEST_FAMILIES = 150
LARGE_SHARE = 0.01
"""A family with this share of all the capacity stands for itself."""


def guessed_prices(problem: Problem, families: Ints) -> tuple[Ints, Floats] | None:
    """The rows that several families share, and a guess at their duals. None where the families are few."""
    matrix = problem.matrix
    if not (problem.height and np.diff(matrix.indptr).all()):
        return None
    of_terms, starts = families[matrix.indices], matrix.indptr[:-1]
    shared = np.minimum.reduceat(of_terms, starts) != np.maximum.reduceat(of_terms, starts)
    if (weights := _weights(problem, families, shared)) is None:
        return None
    rows = shared | (weights[of_terms[starts]] > 0)
    sample = _weighted(problem, weights[families], shared, rows)
    # The sample has few rows to remove, and looking for them takes longer than solving it.
    duals = LinearProgram(sample, presolve=False).solve(sample).duals
    return None if duals is None else (np.flatnonzero(shared), duals[shared[rows]])


def _weights(problem: Problem, families: Ints, shared: Bools) -> Floats | None:
    """In order of cost, one family of each stratum takes the capacity of them all."""
    span = np.nan_to_num(problem.upper - problem.lower, posinf=0.0)
    in_balance = abs(problem.matrix[shared & (problem.row_lower == problem.row_upper)]).sum(axis=0)
    capacity = np.bincount(families, in_balance * span)
    cost = np.bincount(families, problem.cost * span * (in_balance > 0))
    small = np.flatnonzero((capacity > 0) & (capacity < LARGE_SHARE * capacity.sum()))
    if len(small) < FEWEST_FAMILIES:
        return None
    weights = np.ones(len(capacity))
    weights[small] = 0
    for stratum in np.array_split(small[np.argsort(cost[small] / capacity[small])], len(small) // STRATUM):
        by_size = stratum[np.argsort(capacity[stratum])]
        total = np.cumsum(capacity[by_size])
        middle = by_size[np.searchsorted(total, total[-1] / 2)]
        weights[middle] = total[-1] / capacity[middle]
    return weights


def _weighted(problem: Problem, weights: Floats, shared: Bools, rows: Bools) -> Problem:
    matrix, kept = sparse.csr_array(problem.matrix, copy=True), weights > 0
    in_shared = np.repeat(shared, np.diff(matrix.indptr))
    matrix.data[in_shared] *= weights[matrix.indices[in_shared]]
    columns = (
        (problem.cost * weights)[kept],
        problem.lower[kept],
        problem.upper[kept],
        problem.integer[kept],
    )
    return Problem(*columns, problem.row_lower[rows], problem.row_upper[rows], blocks=[matrix[rows][:, kept]])
