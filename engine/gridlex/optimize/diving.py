"""A first commitment, found by rounding the relaxation a little at a time and solving it again."""

from collections.abc import Callable

import numpy as np

from gridlex.language.linear import Bools, Floats, Ints
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.matrix import NEGLIGIBLE
from gridlex.optimize.problem import Outcome, Problem

CAREFUL_EFFORT = 3_000_000
"""In steps times rows. Beyond it the dive finishes quickly, by rounding half of what is left upward."""
CHEAP_STEP = 0.03
"""A rounding that spends less than this share of the allowed gap is taken without trying the other way."""


def dive(
    program: LinearProgram, problem: Problem, families: Ints, allowance: float, late: Callable[[], bool]
) -> tuple[Floats | None, Bools]:
    """A whole solution, unless the dive meets a dead end, and the columns that were in doubt on the way."""
    current, batch, steps = program.solve(problem), 1, 0
    doubtful = np.zeros(problem.width, dtype=bool)
    while (values := current.values) is not None:
        fractional = problem.integer & (np.abs(values - np.rint(values)) > NEGLIGIBLE)
        if not fractional.any():
            return values, doubtful
        doubtful |= fractional
        if late():
            current = _fixed(program, problem, np.flatnonzero(fractional), np.ceil(values[fractional]))
            continue
        if (steps := steps + 1) * problem.height > CAREFUL_EFFORT:
            columns = np.flatnonzero(fractional)
            share = values[columns] % 1
            columns = columns[share >= np.median(share)]
            current = _fixed(program, problem, columns, np.ceil(values[columns]))
            continue
        columns = np.concatenate(_weightiest(problem, families, values, np.flatnonzero(fractional))[:batch])
        nearest, basis = np.rint(values[columns]), program.basis()
        rounded = _fixed(program, problem, columns, nearest)
        if rounded.objective - current.objective <= CHEAP_STEP * allowance:
            current, batch = rounded, 2 * batch
        elif batch > 1:
            program.bound(columns, problem.lower[columns], problem.upper[columns])
            program.restore(basis)
            batch = 1
        else:
            rounded_basis = program.basis()
            program.restore(basis)
            current = _fixed(
                program, problem, columns, np.floor(values[columns]) + np.ceil(values[columns]) - nearest
            )
            if rounded.objective <= current.objective:
                program.restore(rounded_basis)
                current = _fixed(program, problem, columns, nearest)
    return None, doubtful


def _fixed(program: LinearProgram, problem: Problem, columns: Ints, values: Floats) -> Outcome:
    program.bound(columns, values, values)
    return program.solve(problem)


def _weightiest(problem: Problem, families: Ints, values: Floats, columns: Ints) -> list[Ints]:
    """For each family, the costliest set of its columns that share one fraction. The costliest family first.

    A unit that is 30% on for six hours is one decision, so its six columns are rounded together.
    """
    level = values[columns]
    weight = np.abs(level - np.rint(level)) * (np.abs(problem.cost[columns]) + NEGLIGIBLE)
    sets, member = np.unique([families[columns], np.round(level, 4)], axis=1, return_inverse=True)
    order = np.lexsort(
        (-np.bincount(member, weight), -np.bincount(families[columns], weight)[sets[0].astype(int)])
    )
    first = np.sort(np.unique(sets[0][order], return_index=True)[1])
    return [columns[member == chosen] for chosen in order[first]]
