"""Holds a model to its order of priority, where congestion or a start has outbid a ranked penalty."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from gridlex.errors import SolveError
from gridlex.language.bounds import NEGLIGIBLE
from gridlex.language.findings import Finding
from gridlex.language.linear import Bools, Floats
from gridlex.optimize.flows import FlowScreen, within_flow_limits
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.matrix import Matrix
from gridlex.optimize.problem import Outcome

CENT = 0.01
"""A rank whose penalties could fall by less than this is as well kept as it can be."""
ROOMS = (0.0, 1e-5, 1e-3)
"""A solution holds only within the solver's tolerance, so its own penalties may need a little room."""


class Priorities:
    """Ranks are taken from the top. None is helped by relaxing a higher one, or a limit without a rank."""

    def __init__(
        self,
        matrix: Matrix,
        screens: Sequence[FlowScreen],
        multiple: float,
        search: Callable[[Floats], Outcome],
    ) -> None:
        """`search` solves the problem as it then stands, starting from a commitment."""
        self.matrix, self.problem, self.screens = matrix, matrix.problem, screens
        self.multiple, self.search = multiple, search
        self.findings: list[Finding] = []

    def upheld(self, outcome: Outcome) -> Outcome:
        """The same outcome, unless a rank can be kept better. Prices are then those of keeping it."""
        assert outcome.values is not None
        if self.multiple <= 1 or not self.matrix.pays_a_penalty(outcome.values):
            return outcome
        self._ranks, self._owners = self.matrix.ranks()
        best, rank, height = outcome, np.inf, self.problem.height
        while (rank := self._next_rank(best, rank)) > -np.inf:
            try:
                best = self._kept(best, rank)
            except SolveError:
                paid = self._at(rank) & (self._values(best) > NEGLIGIBLE)
                self._warn(paid, "may not hold for {}, since the solver could not check it.")
        if best is outcome and self.problem.height == height:
            return outcome
        priced = self._priced(best)
        return replace(
            priced, status=best.status, bound=min(max(outcome.bound, best.bound), priced.objective)
        )

    def _next_rank(self, best: Outcome, below: float) -> float:
        paid = (self._values(best)[: len(self._ranks)] > NEGLIGIBLE) & (self._ranks < below)
        return float(self._ranks[paid].max(initial=-np.inf))

    def _kept(self, best: Outcome, rank: float) -> Outcome:
        """Most penalties are paid of necessity, which a linear program shows before any search."""
        alone = self.problem.cost * self._at(rank)
        search = partial(self.search, self._values(best)[: self.matrix.width])
        for solve in (self._dispatch, search):
            least = self._solved(alone, 0.0, best, rank, solve)
            if self._paid(least, rank) >= self._paid(best, rank) - CENT:
                return best
        in_full = self._firm(rank) | self._at(rank)
        discounted = self.problem.cost / np.where(in_full, 1, self.multiple)
        found = self._solved(discounted, self.problem.offset / self.multiple, best, rank, search)
        if self._paid(found, rank) - self._paid(least, rank) > CENT + found.objective - found.bound:
            self._warn(
                self._at(rank) & (self._values(found) > self._values(least) + NEGLIGIBLE),
                "does not hold for {}. Bids or lower priorities could take its place, "
                f"but only at more than {self.multiple:g} times its penalty.",
            )
        if self._paid(found, rank) >= self._paid(best, rank) - CENT:
            return best
        # What the discounted search proved of the whole cost, given the penalties that it counted in full.
        penalties = self._total(found, self._widened(in_full))
        return replace(found, bound=self.multiple * found.bound - (self.multiple - 1) * penalties)

    def _warn(self, columns: Bools, problem: str) -> None:
        rules = self.matrix.workspace.program.book.rules
        for name in dict.fromkeys(self._owners[columns[: len(self._owners)]]):
            self.findings.append(
                Finding(rules[name], "warning", f"The order of priority {problem.format(name)}")
            )

    def _priced(self, best: Outcome) -> Outcome:
        """At the true costs. Only a penalty that would grow is held down, so the others still set prices."""
        upper = self.problem.upper.copy()
        priced = self._within(best, -np.inf, partial(self._dispatch, best), at_once=False)
        # The pricing run has its own hold on these, and lets them set the price.
        in_use = (self.matrix.held() & (self._values(priced) > NEGLIGIBLE))[: len(upper)]
        self.problem.upper[: len(upper)][in_use] = upper[in_use]
        return priced

    def _within(self, best: Outcome, rank: float, solve: Callable[[], Outcome], at_once: bool) -> Outcome:
        """Solves until no firm penalty is larger than it was. Flow limits may join along the way."""
        problem = self.problem
        held = self._firm(rank) & at_once
        for room in ROOMS:
            with suppress(SolveError):
                while True:
                    problem.upper = np.where(self._widened(held), self._values(best) + room, problem.upper)
                    if (found := solve()).values is None:
                        break
                    grown = self._firm(rank) & (found.values > self._values(best) + room + NEGLIGIBLE)
                    if not grown.any():
                        return found
                    held = self._widened(held) | grown
        raise SolveError("No dispatch keeps the order of priority. Set its multiple to 1 to do without.")

    def _solved(
        self, cost: Floats, offset: float, best: Outcome, rank: float, solve: Callable[[], Outcome]
    ) -> Outcome:
        """On other costs, with the firm penalties held down. Flow limits that join stay in the problem."""
        problem, kept = self.problem, replace(self.problem)
        problem.cost, problem.offset = np.concatenate([cost, problem.cost[len(cost) :]]), offset
        try:
            return self._within(best, rank, solve, at_once=True)
        finally:
            joined = np.where(problem.relaxing, np.inf, problem.upper)[kept.width :]
            problem.cost = np.concatenate([kept.cost, problem.cost[kept.width :]])
            problem.upper, problem.offset = np.concatenate([kept.upper, joined]), kept.offset

    def _dispatch(self, committed: Outcome | None = None) -> Outcome:
        problem = self.problem
        fixed = problem.fixing(problem.integer, np.rint(self._values(committed))) if committed else problem
        return within_flow_limits(LinearProgram(fixed), problem, self.screens)

    def _at(self, rank: float) -> Bools:
        return self._widened(self._ranks == rank)

    def _firm(self, rank: float) -> Bools:
        """The penalties that may not grow for the sake of this rank."""
        unranked = self.problem.relaxing & ~self._widened(np.isfinite(self._ranks))
        return unranked | self._widened(self._ranks > rank)

    def _widened(self, columns: Bools) -> Bools:
        return np.pad(columns, (0, self.problem.width - len(columns)))

    def _values(self, outcome: Outcome) -> Floats:
        assert outcome.values is not None
        return np.pad(outcome.values, (0, self.problem.width - len(outcome.values))).clip(self.problem.lower)

    def _paid(self, outcome: Outcome, rank: float) -> float:
        return self._total(outcome, self._at(rank))

    def _total(self, outcome: Outcome, columns: Bools) -> float:
        return float(self.problem.cost[columns] @ self._values(outcome)[columns])
