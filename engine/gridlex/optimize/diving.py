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
LATE_STEPS = 10
"""The most steps taken once time has run out. Each rounds all that is left upward."""


def dive(
    program: LinearProgram, problem: Problem, families: Ints, allowance: float, late: Callable[[], bool]
) -> tuple[Floats | None, Bools]:
    """A whole solution, unless the dive meets a dead end, and the columns that were in doubt on the way."""
    current, batch, steps, late_steps = program.solve(problem), 1, 0, 0
    doubtful = np.zeros(problem.width, dtype=bool)
    while (values := current.values) is not None:
        fractional = problem.integer & (np.abs(values - np.rint(values)) > NEGLIGIBLE)
        if not fractional.any():
            return values, doubtful
        doubtful |= fractional
        steps, late_steps = steps + 1, late_steps + late()
        if late_steps > LATE_STEPS:
            break
        if late_steps or steps * problem.height > CAREFUL_EFFORT:
            if (
                whole := _finish(problem, current, np.inf if late_steps else CHEAP_STEP * allowance)
            ) is not None:
                return whole, doubtful
            columns = np.flatnonzero(fractional)
            share = values[columns] % 1
            count = len(columns) if late_steps else np.count_nonzero(share >= np.median(share))
            current = _rounded_up(
                program, problem, columns[np.argsort(-share, kind="stable")[:count]], values
            )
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


def _finish(problem: Problem, current: Outcome, affordable: float) -> Floats | None:
    """Everything rounded up at once, if that holds and adds little cost.

    Otherwise the last fractions pass from one unit to its twin for many steps.
    """
    assert current.values is not None
    whole = np.where(problem.integer, np.ceil(current.values - NEGLIGIBLE), current.values)
    if problem.cost @ (whole - current.values) > affordable:
        return None
    fixed = problem.fixing(problem.integer, whole)
    rounded = LinearProgram(fixed).solve(fixed)
    return rounded.values if rounded.objective - current.objective <= affordable else None


def _rounded_up(program: LinearProgram, problem: Problem, columns: Ints, values: Floats) -> Outcome:
    """Rounds up as many of the first columns as it can. If not even one, that one is rounded down."""
    basis = program.basis()
    while (rounded := _fixed(program, problem, columns, np.ceil(values[columns]))).values is None:
        program.bound(columns, problem.lower[columns], problem.upper[columns])
        program.restore(basis)
        if len(columns) == 1:
            return _fixed(program, problem, columns, np.floor(values[columns]))
        columns = columns[: len(columns) // 2]
    return rounded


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
