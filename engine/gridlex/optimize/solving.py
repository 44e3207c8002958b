"""The search for a commitment that is provably near the best, with flow limits added as they are broken."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from gridlex.errors import InputError, SolveError
from gridlex.language.bounds import NEGLIGIBLE
from gridlex.language.linear import Bools, Floats
from gridlex.optimize import highs, scip
from gridlex.optimize.compact import Compact
from gridlex.optimize.conflict import conflict
from gridlex.optimize.core import core_of
from gridlex.optimize.diving import CAREFUL_EFFORT, Dive
from gridlex.optimize.dominance import implied_rows
from gridlex.optimize.flows import FlowScreen, within_flow_limits
from gridlex.optimize.matrix import Matrix
from gridlex.optimize.problem import Outcome, Problem, Search

BACK_ENDS = {"scip": scip.search, "highs": highs.search}
NEARLY_BINDING = 0.9
"""Limits loaded beyond this share go in before the search, which is too slow to repeat for each of them."""
SMALL_PROBLEM = 10_000
"""With fewer rows than this, looking for implied rows and identical units takes longer than it saves."""


@dataclass(frozen=True)
class Options:
    solver: str = "scip"
    gap: float = 0.001
    time_limit: float = 1800.0

    def __post_init__(self) -> None:
        if self.solver not in BACK_ENDS:
            raise InputError(f'There is no solver "{self.solver}". Choose {" or ".join(BACK_ENDS)}.')
        if not 0 <= self.gap < 1:
            raise InputError(
                f"The gap is a fraction from 0 up to 1, such as 0.005 for 0.5%. It cannot be {self.gap:g}."
            )
        if not self.time_limit > 0:
            raise InputError("The time limit must be a positive number of seconds.")


def relative_gap(objective: float, bound: float) -> float:
    return max(objective - bound, 0.0) / max(abs(objective), 1.0) if np.isfinite(objective) else np.inf


class Solver:
    def __init__(
        self,
        name: str,
        matrix: Matrix,
        screens: Sequence[FlowScreen],
        options: Options,
        progress: Callable[[str], None],
        start: Floats | None = None,
    ) -> None:
        """`start` is a commitment to try first: a value for each of the matrix's own columns, or NaN."""
        if start is not None and start.shape != (matrix.width,):
            raise ValueError(f"{name} has {matrix.width} columns, but its start has {start.size}.")
        self.start = start
        self.name, self.matrix, self.screens, self.options, self.progress = (
            name,
            matrix,
            screens,
            options,
            progress,
        )
        self.problem = matrix.problem
        self.deadline = time.monotonic() + options.time_limit
        self.best = Outcome("stopped")
        """The cheapest pricing run so far. It breaks no flow limit, so it solves the whole model."""
        self.bound = -np.inf
        """Every problem solved has a subset of the model's rows, so its bound holds for the whole model."""
        self._is_large = self.problem.commits and self.problem.height > SMALL_PROBLEM
        self._has_core = False

    @cached_property
    def _implied(self) -> Bools:
        return implied_rows(self.problem) if self._is_large else np.zeros(0, dtype=bool)

    def solve(self) -> Outcome:
        """The pricing run of the best commitment, with the bound that was proved."""
        self.progress("solving the relaxation")
        program, space, relaxed = self._relaxation()
        if relaxed.values is None:
            raise self._failure(relaxed)
        if not self.problem.commits:
            return relaxed
        self.bound = relaxed.bound
        self._first_commitments(program, space, relaxed)
        while not self._finished() and self._search_all(may_fold=False):
            pass
        if self.best.values is None:
            raise SolveError(
                f"{self.name} found no solution in {self.options.time_limit:g} s. Raise --time-limit."
            )
        in_time = self._within_gap() or not self._late()
        return replace(
            self.best, status="solved" if in_time else "stopped", bound=min(self.bound, self.best.objective)
        )

    def _relaxation(self) -> tuple[highs.LinearProgram, Compact | None, Outcome]:
        """Flow limits are added to the problem as it is, so a smaller form comes first only without them."""
        if self.screens or not self._is_large:
            program = highs.LinearProgram(self._lean(self.problem))
            return program, None, within_flow_limits(program, self.problem, self.screens)
        space = self._compact(self.problem, may_fold=True)
        if core := core_of(space, self.matrix.families(), self.options.gap):
            self._has_core = True
            return core.program, core.space, core.relaxed
        program = highs.LinearProgram(space.problem)
        return program, space, program.solve(space.problem)

    def _first_commitments(
        self, program: highs.LinearProgram, space: Compact | None, relaxed: Outcome
    ) -> None:
        """All that comes before a search of the whole problem, and often makes it needless."""
        values = relaxed.values
        assert values is not None
        self._watch_loaded(values)
        if self.start is not None:
            self._try_start(self.start)
        if self.best.values is None or not self._finished():
            self._search_near(program, space, space.shares(values) if space else values)

    def _watch_loaded(self, relaxed: Floats) -> int:
        return sum(screen.add_overloads(relaxed, NEARLY_BINDING) for screen in self.screens)

    def _try_start(self, start: Floats) -> None:
        """Dives for what the start leaves unknown or puts out of bounds. One that cannot hold is dropped."""
        self.progress("trying the starting commitment")
        problem, width, whole = self.problem, self.matrix.width, np.rint(start)
        known = (problem.lower[:width] <= whole) & (whole <= problem.upper[:width])
        if known[problem.integer[:width]].all():
            self._price(whole)
        else:
            rest = Compact.same(self._fixing(problem.integer[:width] & known, whole), self.matrix.implied())
            self._dive(highs.LinearProgram(rest.problem), rest)

    def _search_near(self, program: highs.LinearProgram, space: Compact | None, relaxed: Floats) -> None:
        """Most commitments are whole in the relaxation. Dives for the rest, then searches among them."""
        self.progress("rounding the relaxation")
        if space is None and self._is_large:
            space = self._compact(self.problem, may_fold=True)
            program = highs.LinearProgram(space.problem)
        space = space or Compact.same(self.problem, self.matrix.implied())
        doubtful, width = np.zeros(self.matrix.width, dtype=bool), self.matrix.width
        if self._has_core:
            # Among so many units, rounding in a hurry is usually good enough.
            basis, columns = program.basis(), np.flatnonzero(space.problem.integer)
            doubtful |= self._dive(program, space, effort=0)
            if self._within_gap():
                return
            program.bound(columns, space.problem.lower[columns], space.problem.upper[columns])
            program.restore(basis)
        doubtful |= self._dive(program, space)
        if space.is_folded and not self._finished():
            self._search_all(may_fold=True)
        if self._finished():
            return
        if self.best.values is not None:
            doubtful |= np.abs(self.best.values[:width] - relaxed[:width]) > NEGLIGIBLE
        self.progress(f"searching near the relaxation with {self.options.solver}{self._standing()}")
        self._search_within(self._fixing(self.problem.integer[:width] & ~doubtful, relaxed), self.best.values)

    def _dive(self, program: highs.LinearProgram, space: Compact, effort: float = CAREFUL_EFFORT) -> Bools:
        """Prices what a dive finds. Gives the matrix's own columns that were in doubt."""
        families = space.labels(self.matrix.families())
        dive = Dive(program, space.problem, families, self.options.gap * abs(self.bound))
        for commitment in dive.commitments(self._late, effort):
            self._take(space, commitment)
            if self.best.values is not None and self._finished():
                break
        return np.append(dive.doubtful, False)[space.sets[: self.matrix.width]]

    def _search_all(self, may_fold: bool) -> bool:
        """Searches the whole problem. True if that broke new flow limits, so another search may do better."""
        space, height = self._compact(self.problem, may_fold), self.problem.height
        among = " among sets of identical units" * space.is_folded
        self.progress(f"searching{among} with {self.options.solver}{self._standing()}")
        found = self._search(space, Search(self.options.gap, 0), self.best.values)
        if found.status in ("infeasible", "unbounded"):
            raise self._failure(found)
        self.bound = max(self.bound, found.bound)
        if found.values is not None and not self._within_gap():
            self._take(space, found.values)
        return self.problem.height > height

    def _search_within(self, nearby: Problem, start: Floats | None) -> None:
        space = self._compact(nearby, may_fold=False)
        found = self._search(space, Search(self.options.gap / 10, 0, quick=True), start)
        if found.values is not None:
            self._price(space.shares(found.values))

    def _search(self, space: Compact, limits: Search, start: Floats | None) -> Outcome:
        """It may stop at a solution that the bound vouches for, or at a bound that vouches for the best."""
        gap, best, problem = self.options.gap, self.best.objective, space.for_search
        if not problem.integer.any():
            return highs.LinearProgram(problem).solve(problem)
        limits = replace(
            limits,
            seconds=max(self.deadline - time.monotonic(), 0.01),
            good_enough=self.bound + gap * abs(self.bound) / (1 + gap),
            proof_enough=best - gap * abs(best) if gap and np.isfinite(best) and not limits.quick else np.inf,
            start=None if start is None else space.added_up(start),
        )
        return BACK_ENDS[self.options.solver](problem, limits)

    def _take(self, space: Compact, found: Floats) -> None:
        """Where only some of a set of identical units run, a small search says which."""
        width, shares = self.matrix.width, space.shares(found)[: self.matrix.width]
        is_whole = np.abs(shares - np.rint(shares)) <= 10 * NEGLIGIBLE
        if is_whole[self.problem.integer[:width]].all():
            self._price(shares)
        else:
            self._search_within(self._fixing(self.problem.integer[:width] & is_whole, shares), None)

    def _compact(self, problem: Problem, may_fold: bool) -> Compact:
        return Compact.of(self._lean(problem), self.matrix.implied(), may_fold)

    def _lean(self, problem: Problem) -> Problem:
        """Without the rows that others imply. The pricing run has them all, since any may carry a price."""
        if not self._implied.any():
            return problem
        implied = np.pad(self._implied, (0, problem.height - len(self._implied)))
        return replace(problem, row_upper=np.where(implied, np.inf, problem.row_upper))

    def _price(self, commitment: Floats) -> None:
        self.progress("pricing")
        height, priced = self.problem.height, self._dispatch(commitment)
        if priced.objective < self.best.objective:
            self.best = priced
        elif self.best.values is not None and self.problem.height > height:
            # The best solution needs values for the columns and rows that have just been added.
            self.best = self._dispatch(self.best.values)

    def _dispatch(self, commitment: Floats) -> Outcome:
        fixed = self._fixing(self.problem.integer[: self.matrix.width], commitment)
        return within_flow_limits(highs.LinearProgram(fixed), self.problem, self.screens)

    def _fixing(self, fixed: Bools, values: Floats) -> Problem:
        more = (0, self.problem.width - len(fixed))
        return self.problem.fixing(np.pad(fixed, more), np.pad(np.rint(values[: len(fixed)]), more))

    def _within_gap(self) -> bool:
        return relative_gap(self.best.objective, self.bound) <= self.options.gap + 1e-9

    def _finished(self) -> bool:
        return self._within_gap() or self._late()

    def _late(self) -> bool:
        return time.monotonic() >= self.deadline

    def _standing(self) -> str:
        return (
            "" if self.best.values is None else f", gap {relative_gap(self.best.objective, self.bound):.2%}"
        )

    def _failure(self, outcome: Outcome) -> SolveError:
        blocks = [*self.matrix.constraints, *(block for screen in self.screens for block in screen.blocks)]
        lines = (
            []
            if outcome.status == "unbounded"
            else conflict(self.matrix, blocks, BACK_ENDS[self.options.solver])
        )
        if not lines:
            return SolveError(
                f"{self.name} has no least cost. A variable that lowers the cost needs a bound."
            )
        return SolveError("\n".join([f"{self.name} has no solution. These rules cannot all hold:", *lines]))
