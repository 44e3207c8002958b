"""The solver loop for one of a day's many runs, which seldom has much left to commit."""

from dataclasses import replace

import numpy as np

from gridlex.language.linear import Floats
from gridlex.optimize.compact import Compact
from gridlex.optimize.diving import Dive
from gridlex.optimize.flows import within_flow_limits
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.problem import Outcome, Search
from gridlex.optimize.solving import Solver

MOST_ROWS = 50_000
"""Up to here, presolving such a run takes longer than the pivots that it saves."""


class RoutineSolver(Solver):
    """It relaxes, dives and prices on one loaded linear program, each time from the last basis."""

    def _relaxation(self) -> tuple[LinearProgram, Compact | None, Outcome]:
        self._program = LinearProgram(self.problem, presolve=False)
        self._whole = np.flatnonzero(self.problem.integer)
        return self._program, None, self._solved()

    def _first_commitments(self, program: LinearProgram, space: Compact | None, relaxed: Outcome) -> None:
        problem, values = self.problem, relaxed.values
        assert values is not None
        if self.start is not None:
            self._try_start(self.start)
            if self.best.values is not None and self._finished():
                return
            program.bound(self._whole, problem.lower[self._whole], problem.upper[self._whole])
        dive = Dive(program, problem, self.matrix.families(), self.options.gap * abs(self.bound))
        # Pricing would disturb the dive, so its guesses wait. The last is usually the best.
        guesses = list(dive.commitments(self._late, first=relaxed if self.start is None else None))
        for guess in reversed(guesses):
            self._price(guess)
            if self.best.values is not None:
                break
        if self._finished():
            return
        if self._watch_loaded(values) and self.best.values is not None:
            # The search starts from it, so it needs values for the new columns.
            self.best = self._dispatch(self.best.values)
        if self._is_large:
            self._search_near(program, None, values)

    def _search(self, space: Compact, limits: Search, start: Floats | None) -> Outcome:
        return super()._search(space, replace(limits, is_short=not self._is_large), start)

    def _dispatch(self, commitment: Floats) -> Outcome:
        levels = np.rint(commitment[self._whole])
        self._program.bound(self._whole, levels, levels)
        return self._solved()

    def _solved(self) -> Outcome:
        found = within_flow_limits(self._program, self.problem, self.screens)
        return replace(found, basis=self._program.basis())
