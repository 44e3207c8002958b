"""The HiGHS back end: every linear program, and commitment when it is asked for."""

from dataclasses import replace
from typing import Any

import highspy
import numpy as np

from gridlex.errors import SolveError
from gridlex.language.linear import Bools, Floats, Ints
from gridlex.optimize import clock
from gridlex.optimize.parts import Basis, Parts
from gridlex.optimize.problem import Outcome, Problem, Search, priced_ends

_STATUS = highspy.HighsModelStatus
_STOPPED = (
    _STATUS.kTimeLimit,
    _STATUS.kSolutionLimit,
    _STATUS.kObjectiveTarget,
    _STATUS.kIterationLimit,
    _STATUS.kInterrupt,
)
_FEASIBLE = 2
_DEVEX = 1
_STATUSES = [highspy.HighsBasisStatus(number) for number in range(5)]
QUICK_NODES = 1
# With a good start, the time is better spent on the bound.
PROOF = {
    f"mip_heuristic_run_{name}": False for name in ("rins", "rens", "root_reduced_cost", "feasibility_jump")
}


class LinearProgram:
    """A problem without its integrality. It may grow between solves, and each starts from the last basis."""

    def __init__(self, problem: Problem, presolve: bool = True) -> None:
        self._highs = load(problem, integral=False)
        if not presolve:
            self._highs.setOptionValue("presolve", "off")
        self._parts = Parts(_solve_part)

    def solve(self, problem: Problem, with_duals: bool = True) -> Outcome:
        highs, width, height = self._highs, self._highs.getNumCol(), self._highs.getNumRow()
        if problem.width == 0:
            holds = (problem.row_lower <= 1e-7).all() and (problem.row_upper >= -1e-7).all()
            nothing = Outcome("solved", np.zeros(0), problem.offset, problem.offset, np.zeros(problem.height))
            return nothing if holds else Outcome("infeasible")
        if problem.definitions:
            return self._solve_in_parts(problem)
        if problem.height > height:
            bounds = (problem.cost[width:], problem.lower[width:], problem.upper[width:])
            highs.addCols(problem.width - width, *bounds, 0, [], [], [])
            new = problem.matrix[height:]
            limits = (problem.row_lower[height:], problem.row_upper[height:])
            highs.addRows(new.shape[0], *limits, new.nnz, new.indptr[:-1], new.indices, new.data)
        if (status := _run(highs)) != "solved":
            return Outcome(status)
        solution, objective = highs.getSolution(), highs.getObjectiveValue()
        values = np.fromiter(solution.col_value, np.float64, problem.width)
        duals = np.fromiter(solution.row_dual, np.float64) if with_duals else None
        return Outcome(status, values, objective, objective, duals)

    def start_from(self, problem: Problem, rows: Ints, prices: Floats) -> None:
        """Moves these rows' guessed duals into the costs, and first solves for all else without them.

        The least cost and its solutions stay the same. The duals do not, and the program may no longer grow.
        """
        highs, lower, upper = self._highs, problem.row_lower[rows], problem.row_upper[rows]
        (prices, level), indices = priced_ends(prices, lower, upper), rows.astype(np.int32)
        highs.setOptionValue("presolve", "off")
        self.reprice(problem.cost - problem.matrix[rows].T @ prices, problem.offset + float(prices @ level))
        highs.changeRowsBounds(len(rows), indices, np.full(len(rows), -np.inf), np.full(len(rows), np.inf))
        with clock.solving():
            highs.run()
        # A priced inequality becomes an equation, whose slack is a column that costs that price.
        slack = (prices != 0) & (lower < upper)
        count, room = int(slack.sum()), (upper - lower)[slack]
        entries = (np.arange(count, dtype=np.int32), indices[slack], -np.sign(prices[slack]))
        highs.addCols(count, np.abs(prices[slack]), np.zeros(count), room, count, *entries)
        highs.changeRowsBounds(
            len(rows), indices, np.where(slack, level, lower), np.where(slack, level, upper)
        )

    def reprice(self, cost: Floats, offset: float) -> None:
        self._highs.changeColsCost(len(cost), np.arange(len(cost), dtype=np.int32), cost)
        self._highs.changeObjectiveOffset(offset)

    def bound(self, columns: Ints, lower: Floats, upper: Floats) -> None:
        self._highs.changeColsBounds(len(columns), columns.astype(np.int32), lower, upper)

    def basis(self) -> Any:
        return self._parts.basis or self._highs.getBasis()

    def restore(self, basis: Any) -> None:
        self._parts.basis = basis if isinstance(basis, Basis) else None
        if self._parts.basis is None:
            self._highs.setBasis(basis)

    def _solve_in_parts(self, problem: Problem) -> Outcome:
        """Within the bounds that this program holds, and from its basis."""
        width = self._highs.getNumCol()
        held = self._highs.getCols(width, np.arange(width, dtype=np.int32))[3:5]
        lower, upper = np.hstack([held, [problem.lower[width:], problem.upper[width:]]])
        self._parts.basis = self._parts.basis or _basis_of(self._highs)
        return self._parts.solve(replace(problem, lower=lower, upper=upper))


def _solve_part(part: Problem, start: Basis | None) -> Outcome:
    program = LinearProgram(part)
    highs = program._highs
    if start:
        basis = highspy.HighsBasis()
        basis.col_status = [_STATUSES[each] for each in start.columns.tolist()]
        basis.row_status = [_STATUSES[each] for each in start.rows.tolist()]
        basis.alien = False
        highs.setBasis(basis)
        # Exact edge weights would first cost a solve for every row.
        highs.setOptionValue("simplex_dual_edge_weight_strategy", _DEVEX)
    return replace(program.solve(part), basis=_basis_of(highs))


def _basis_of(highs: Any) -> Basis | None:
    if not (basis := highs.getBasis()).valid:
        return None
    return Basis(*(np.fromiter(map(int, each), np.int8) for each in (basis.col_status, basis.row_status)))


def idle_rows(problem: Problem, seconds: float) -> Bools:
    """The inequalities that the relaxation would cost no less without, if it finds its optimum in time."""
    highs = load(problem, integral=False)
    highs.setOptionValue("time_limit", seconds)
    with clock.solving():
        highs.run()
    if highs.getModelStatus() != _STATUS.kOptimal:
        return np.zeros(problem.height, dtype=bool)
    unpriced: Bools = np.abs(highs.getSolution().row_dual) < 1e-9
    return unpriced & (problem.row_lower < problem.row_upper)


def search(problem: Problem, limits: Search) -> Outcome:
    highs = load(problem, integral=True)
    highs.setOptionValue("mip_rel_gap", limits.gap)
    highs.setOptionValue("time_limit", limits.seconds)
    highs.setOptionValue("objective_target", limits.good_enough)
    if np.isfinite(limits.proof_enough):
        highs.cbMipInterrupt.subscribe(
            lambda now: now.interrupt(now.data_out.mip_dual_bound >= limits.proof_enough)
        )
    if limits.start is not None and not limits.quick:
        for name, value in PROOF.items():
            highs.setOptionValue(name, value)
    if limits.quick:
        highs.setOptionValue("mip_max_nodes", QUICK_NODES)
    if limits.start is not None:
        highs.setSolution(problem.width, np.arange(problem.width, dtype=np.int32), limits.start)
    status, info = _run(highs), highs.getInfo()
    if status in ("infeasible", "unbounded"):
        return Outcome(status)
    if info.primal_solution_status != _FEASIBLE:
        return Outcome(status, bound=info.mip_dual_bound)
    return Outcome(
        status, np.array(highs.getSolution().col_value), info.objective_function_value, info.mip_dual_bound
    )


def load(problem: Problem, integral: bool) -> Any:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    matrix = problem.matrix
    status = highs.passModel(
        problem.width,
        problem.height,
        matrix.nnz,
        int(highspy.MatrixFormat.kRowwise),
        int(highspy.ObjSense.kMinimize),
        problem.offset,
        problem.cost,
        problem.lower,
        problem.upper,
        problem.row_lower,
        problem.row_upper,
        matrix.indptr.astype(np.int32),
        matrix.indices.astype(np.int32),
        matrix.data,
        (problem.integer & integral).astype(np.int32),
    )
    if status == highspy.HighsStatus.kError:
        raise SolveError("HiGHS refused the model, since it holds a number that is too large to solve with.")
    return highs


@clock.solving()
def _run(highs: Any) -> Any:
    highs.run()
    # An old basis can be too ill-conditioned to go on from, and a program with few costs too degenerate.
    for option, value in (("presolve", "on"), ("solver", "ipm")):
        if highs.getModelStatus() in (_STATUS.kUnknown, _STATUS.kNotset, _STATUS.kSolveError):
            usual = highs.getOptionValue(option)[1]
            highs.setOptionValue(option, value)
            highs.clearSolver()
            highs.run()
            highs.setOptionValue(option, usual)
    status = highs.getModelStatus()
    if status == _STATUS.kOptimal:
        return "solved"
    if status in _STOPPED:
        return "stopped"
    if status in (_STATUS.kInfeasible, _STATUS.kUnboundedOrInfeasible):
        return "infeasible"
    if status == _STATUS.kUnbounded:
        return "unbounded"
    raise SolveError(f"HiGHS gave up on the model: {highs.modelStatusToString(status)}.")
