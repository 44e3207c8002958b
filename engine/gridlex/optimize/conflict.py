"""Says why a model has no solution, by naming the rules and rows that cannot all hold."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from gridlex.language.bounds import NEGLIGIBLE
from gridlex.language.linear import Bools
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.matrix import Block, Matrix
from gridlex.optimize.problem import Outcome, Problem, Search

EXAMPLES = 3
SECONDS_PER_TRIAL = 20.0


def conflict(
    matrix: Matrix, constraints: Sequence[Block], search: Callable[[Problem, Search], Outcome]
) -> list[str]:
    """One line for each rule in the conflict."""
    problem = replace(matrix.problem, cost=np.zeros(matrix.problem.width), offset=0.0)
    if (crossed := problem.lower > problem.upper).any():
        return _lines(matrix, matrix.variables, crossed, "its lower bound is above its upper bound")
    # The least total violation is positive, and its duals are a proof: they weigh the rows that add up
    # to a contradiction.
    elastic = Problem()
    elastic.add_columns(problem.cost, problem.lower, problem.upper)
    elastic.add_rows(problem.matrix, problem.row_lower, problem.row_upper, np.ones(problem.height))
    least = LinearProgram(elastic).solve(elastic)
    if least.objective > NEGLIGIBLE and least.duals is not None:
        rows = _lines(matrix, constraints, np.abs(least.duals) > NEGLIGIBLE, "")
        at_bounds = np.abs(elastic.reduced_costs(least.duals)) > NEGLIGIBLE
        return rows + _lines(matrix, matrix.variables, at_bounds, "its bounds")
    return _integer_conflict(matrix, problem, constraints, search)


def _integer_conflict(
    matrix: Matrix,
    problem: Problem,
    constraints: Sequence[Block],
    search: Callable[[Problem, Search], Outcome],
) -> list[str]:
    """Only whole commitments make it infeasible. Lifts each rule in turn, and keeps those that matter."""
    needed = np.zeros(problem.height, dtype=bool)
    for name in dict.fromkeys(block.rule.name for block in constraints if block.rows.size):
        rows = np.zeros(problem.height, dtype=bool)
        for block in constraints:
            rows[block.span] = block.rule.name == name
        lower, upper = np.where(rows, -np.inf, problem.row_lower), np.where(rows, np.inf, problem.row_upper)
        lifted = replace(problem, row_lower=lower, row_upper=upper)
        if search(lifted, Search(gap=1.0, seconds=SECONDS_PER_TRIAL)).status == "infeasible":
            problem = lifted
        else:
            needed |= rows
    involved = problem.integer & (abs(problem.matrix).T @ needed > 0)
    return _lines(matrix, constraints, needed, "") + _lines(
        matrix, matrix.variables, involved, "it is a whole number"
    )


def _lines(matrix: Matrix, blocks: Sequence[Block], involved: Bools, note: str) -> list[str]:
    labels: dict[str, list[str]] = {}
    counts: dict[str, int] = {}
    for block in blocks:
        if len(rows := np.flatnonzero(involved[block.span])):
            rule = block.rule
            heading = f"{rule.name} ({rule.citation}), {rule.source.at()}" + (note and f": {note}")
            labels.setdefault(heading, []).extend(
                matrix.workspace.inputs.labels(block.rows.take(rows[:EXAMPLES]))
            )
            counts[heading] = counts.get(heading, 0) + len(rows)
    lines = []
    for heading, found in labels.items():
        more = f"; and {counts[heading] - EXAMPLES:,} more" if counts[heading] > EXAMPLES else ""
        lines.append(f"  {heading}" + (found[0] and f"\n    at {'; '.join(found[:EXAMPLES])}{more}"))
    return lines
