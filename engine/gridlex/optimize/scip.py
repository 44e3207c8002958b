"""The SCIP back end, which decides commitment by default."""

import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pyscipopt

from gridlex.language.linear import Bools
from gridlex.optimize import clock, highs
from gridlex.optimize.problem import Outcome, Problem, Search

# Devex pricing solves these relaxations three times faster than the default, and a restart would repeat them.
ALWAYS = {"lp/pricing": "d", "presolving/maxrestarts": 0, "separating/mcf/freq": -1}
# Every row that was held back and is then broken enters the linear program at once, at any node.
HELD_BACK = {
    "constraints/linear/maxsepacuts": 100_000,
    "constraints/linear/maxsepacutsroot": 100_000,
    "constraints/linear/sepafreq": 1,
    "separating/maxcutsroot": 10_000,
}
PROOF = {"separating/maxroundsroot": 12}
SHORT = {
    "branching/pscost/priority": 1_000_000,
    "lp/presolving": False,
    "misc/usesymmetry": 0,
    "presolving/maxrounds": 0,
}
QUICK = {
    "branching/pscost/priority": 1_000_000,
    "limits/stallnodes": 400,
    "limits/totalnodes": 2000,
    "misc/usesymmetry": 0,
    "separating/maxrounds": 0,
    "separating/maxroundsroot": 5,
}


def search(problem: Problem, limits: Search) -> Outcome:
    deadline = time.monotonic() + limits.seconds
    model = pyscipopt.Model()
    model.hideOutput()
    # PySCIPOpt builds rows term by term in Python. A file is written and read in C, many times faster.
    with TemporaryDirectory() as folder:
        path = str(Path(folder, "model.mps"))
        highs.load(problem, integral=True).writeModel(path)
        model.readProblem(path)
    variables = sorted(model.getVars(), key=lambda variable: int(variable.name[1:]))
    model.setPresolve(pyscipopt.SCIP_PARAMSETTING.FAST)
    wants_a_first = limits.start is None and not limits.quick
    model.setHeuristics(
        pyscipopt.SCIP_PARAMSETTING.FAST if wants_a_first else pyscipopt.SCIP_PARAMSETTING.OFF
    )
    model.setSeparating(pyscipopt.SCIP_PARAMSETTING.FAST)
    if not (limits.quick or limits.is_short):
        _hold_back(model, highs.idle_rows(problem, limits.seconds))
    model.setParams(ALWAYS | (QUICK if limits.quick else PROOF) | (SHORT if limits.is_short else {}))
    model.setParams({"limits/gap": limits.gap, "limits/time": max(deadline - time.monotonic(), 0.01)})
    if np.isfinite(limits.good_enough):
        model.setParam("limits/primal", limits.good_enough)
    if np.isfinite(limits.proof_enough):
        model.setParam("limits/dual", limits.proof_enough)
    if limits.start is not None:
        start = model.createSol()
        for variable, value in zip(variables, limits.start.tolist(), strict=True):
            start[variable] = value
        model.addSol(start)
    with clock.solving():
        model.optimizeNogil()
    status = model.getStatus()
    if status == "userinterrupt":
        raise KeyboardInterrupt
    if status in ("infeasible", "inforunbd"):
        return Outcome("infeasible")
    if status == "unbounded":
        return Outcome("unbounded")
    bound = -np.inf if model.isInfinity(-model.getDualbound()) else model.getDualbound()
    if not model.getNSols():
        return Outcome("stopped", bound=bound)
    best = model.getBestSol()
    values = np.array([model.getSolVal(best, variable) for variable in variables])
    return Outcome(
        "solved" if status in ("optimal", "gaplimit") else "stopped", values, model.getObjVal(), bound
    )


def _hold_back(model: pyscipopt.Model, rows: Bools) -> None:
    """Keeps rows out of SCIP's linear programs until they are broken. Most never are, and all still hold."""
    for constraint in model.getConss():
        if rows[int(constraint.name[1:])]:
            model.setInitial(constraint, False)
            model.setRemovable(constraint, True)
    model.setParams(HELD_BACK)
