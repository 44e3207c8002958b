"""Merges columns that the problem cannot tell apart, such as those of identical units, into their sums."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import sparse

from gridlex.language.linear import Floats, Ints
from gridlex.optimize.problem import Problem

Colours = NDArray[np.uint64]


@dataclass(frozen=True)
class Folded:
    """Every solution of the original adds up to one of this problem at the same cost, so its bound holds."""

    problem: Problem
    sets: Ints
    """The column here that each of the original's is part of."""


def folded(problem: Problem) -> Folded:
    """By colour refinement: columns stay together while their rows look alike, and rows likewise."""
    matrix = problem.matrix
    weights = sparse.csr_array(
        (_mixed(matrix.data) | np.uint64(1), matrix.indices, matrix.indptr), matrix.shape
    )
    columns = _mixed(problem.cost, problem.lower, problem.upper, problem.integer)
    rows, count = _mixed(problem.row_lower, problem.row_upper), 0
    while count < (count := len(pd.unique(columns)) + len(pd.unique(rows))):
        rows = _mixed(rows, weights @ columns)
        columns = _mixed(columns, weights.T @ rows)
    sets, row_sets = pd.factorize(columns)[0], pd.factorize(rows)[0]
    first = np.unique(sets, return_index=True)[1]
    adding = sparse.csr_array(
        (np.ones(problem.height), (row_sets, np.arange(problem.height))),
        (row_sets.max(initial=-1) + 1, problem.height),
    )
    merged = Problem(
        problem.cost[first],
        sums(sets, problem.lower),
        sums(sets, problem.upper),
        problem.integer[first],
        sums(row_sets, problem.row_lower),
        sums(row_sets, problem.row_upper),
        problem.offset,
        [sparse.csr_array((adding @ matrix)[:, first])],
    )
    return Folded(merged, sets)


def sums(sets: Ints, values: Floats) -> Floats:
    return np.bincount(sets, values).astype(np.float64)


def _mixed(*arrays: NDArray[Any]) -> Colours:
    """A hash of each position. Numbers that differ by a rounding error get different ones, which is safe."""
    colours = np.zeros(len(arrays[0]), dtype=np.uint64)
    for each in arrays:
        bits = each if each.dtype == np.uint64 else (each.astype(np.float64) + 0.0).view(np.uint64)
        colours = pd.util.hash_array(colours * np.uint64(3) + bits + np.uint64(1))
    return colours
