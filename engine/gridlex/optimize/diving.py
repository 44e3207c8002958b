"""A first commitment, found by rounding the relaxation a little at a time and solving it again."""

from collections.abc import Callable, Iterator

import numpy as np

from gridlex.language.bounds import NEGLIGIBLE
from gridlex.language.linear import Bools, Floats, Ints
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.problem import Outcome, Problem

CAREFUL_EFFORT = 3_000_000
"""In steps times rows. Beyond it the dive finishes quickly, by rounding half of what is left upward."""
CHEAP_STEP = 0.03
"""A rounding that spends less than this share of the allowed gap is taken without trying the other way."""
DEAR_STEP, SMALL_FRACTION = 0.25, 0.3
"""Rounding up a unit that is this little on is dear if it would spend this share of the allowed gap."""
REAL_SHARE = 0.55
"""About this much of the cost of rounding up is left, once the extra output has displaced other units'."""
NO_BREACH = 1e-8
"""Within what HiGHS lets a row be off."""
LATE_STEPS = 10
"""The most steps taken once time has run out. Each rounds all that is left upward."""


class Dive:
    def __init__(self, program: LinearProgram, problem: Problem, families: Ints, allowance: float) -> None:
        """`allowance` is how far above the relaxation a solution may be."""
        self.program, self.problem, self.families, self.allowance = program, problem, families, allowance
        self.doubtful = np.zeros(problem.width, dtype=bool)
        """The columns that were fractional on the way."""
        self._batch = 1

    def commitments(
        self, late: Callable[[], bool], effort: float = CAREFUL_EFFORT, first: Outcome | None = None
    ) -> Iterator[Floats]:
        """Guesses that round up all that is left, or a whole solution, unless the dive meets a dead end.

        Without the guesses, the last fractions pass from one unit to its twin for many steps.
        `first` is the program's solution, if it has just been solved.
        """
        problem, current = self.problem, first or self.program.solve(self.problem)
        target, guessed, steps, late_steps = current.objective + self.allowance, np.inf, 0, 0
        while (values := current.values) is not None:
            self.doubtful |= (loose := _fractional(problem, values))
            values = _freely_rounded(problem, values, loose & (problem.cost == 0))
            if not len(columns := np.flatnonzero(_fractional(problem, values))):
                yield values
                return
            steps, late_steps = steps + 1, late_steps + late()
            if late_steps > LATE_STEPS:
                return
            if not late_steps and steps * problem.height <= effort:
                current = self._careful_step(current, columns)
                continue
            whole = np.where(problem.integer, np.ceil(values - NEGLIGIBLE), values)
            extra = REAL_SHARE * float(problem.cost @ (whole - values))
            # A dive that has overshot can only give the search a start, so it need not be exact.
            is_spent = current.objective > target and extra <= DEAR_STEP * self.allowance
            if late_steps or is_spent or (current.objective + extra <= target and extra < guessed / 2):
                guessed = extra
                yield whole
                if is_spent:
                    return
            if late_steps:
                current = _rounded_up(
                    self.program, problem, columns[np.argsort(-(values[columns] % 1))], values
                )
            else:
                current = self._quick_step(values, columns)

    def _quick_step(self, values: Floats, columns: Ints) -> Outcome:
        """Rounds the larger fractions up, and down the small ones that would be dear to round up."""
        program, problem, share = self.program, self.problem, values[columns] % 1
        is_small, family = share < SMALL_FRACTION, self.families[columns]
        dear = (
            np.bincount(family, problem.cost[columns] * (1 - share) * is_small) > DEAR_STEP * self.allowance
        )
        if (down := is_small & dear[family]).any():
            up = ~down & (share >= min(np.median(share[~down]), 0.5) if (~down).any() else False)
            chosen, basis = columns[down | up], program.basis()
            rounded = _fixed(program, problem, chosen, np.floor(values[chosen]) + up[down | up])
            if rounded.values is not None:
                return rounded
            program.bound(chosen, problem.lower[chosen], problem.upper[chosen])
            program.restore(basis)
        count = np.count_nonzero(share >= min(np.median(share), 0.5))
        return _rounded_up(program, problem, columns[np.argsort(-share, kind="stable")[:count]], values)

    def _careful_step(self, current: Outcome, fractional: Ints) -> Outcome:
        """Rounds the weightiest columns to the nearest. If that is dear, tries one decision both ways."""
        program, problem, values = self.program, self.problem, current.values
        assert values is not None
        columns = np.concatenate(_weightiest(problem, self.families, values, fractional)[: self._batch])
        nearest, basis = np.rint(values[columns]), program.basis()
        rounded = _fixed(program, problem, columns, nearest)
        if rounded.objective - current.objective <= CHEAP_STEP * self.allowance:
            self._batch *= 2
            return rounded
        rounded_basis = program.basis()
        program.restore(basis)
        if self._batch > 1:
            program.bound(columns, problem.lower[columns], problem.upper[columns])
            self._batch = 1
            return current
        other = _fixed(
            program, problem, columns, np.floor(values[columns]) + np.ceil(values[columns]) - nearest
        )
        if other.objective < rounded.objective:
            return other
        program.restore(rounded_basis)
        return _fixed(program, problem, columns, nearest)


def _fractional(problem: Problem, values: Floats) -> Bools:
    return problem.integer & (np.abs(values - np.rint(values)) > NEGLIGIBLE)


def _freely_rounded(problem: Problem, values: Floats, loose: Bools) -> Floats:
    """With those `loose` columns made whole that have the room, so that no solve is spent on them."""
    if not loose.any():
        return values
    matrix, entries = problem.matrix, np.flatnonzero(loose[problem.matrix.indices])
    row, column = matrix.indptr.searchsorted(entries, "right") - 1, matrix.indices[entries]
    # The columns of a row share its room equally, so that all of them may move at once.
    scale, activity = np.bincount(row)[row] * matrix.data[entries], (matrix @ values)[row]
    rounded, nearest = values.copy(), np.rint(values)
    for whole in (np.floor(values) + np.ceil(values) - nearest, nearest):
        moved = activity + scale * (whole - values)[column]
        breaks = np.maximum(problem.row_lower[row] - moved, moved - problem.row_upper[row]) > NO_BREACH
        fits = loose & (np.bincount(column[breaks], minlength=problem.width) == 0)
        rounded[fits] = whole[fits]
    return rounded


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
    return program.solve(problem, with_duals=False)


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
