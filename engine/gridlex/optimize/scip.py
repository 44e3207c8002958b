"""The SCIP back end, which decides commitment by default."""

from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pyscipopt

from gridlex.optimize import highs
from gridlex.optimize.problem import Outcome, Problem, Search


def search(problem: Problem, limits: Search) -> Outcome:
    model = pyscipopt.Model()
    model.hideOutput()
    # PySCIPOpt builds rows term by term in Python. A file is written and read in C, many times faster.
    with TemporaryDirectory() as folder:
        path = str(Path(folder, "model.mps"))
        highs.load(problem, integral=True).writeModel(path)
        model.readProblem(path)
    variables = sorted(model.getVars(), key=lambda variable: int(variable.name[1:]))
    model.setParams(
        {"limits/gap": limits.gap, "limits/time": limits.seconds, "limits/totalnodes": limits.nodes or -1}
    )
    if np.isfinite(limits.good_enough):
        model.setParam("limits/primal", limits.good_enough)
    if limits.start is not None:
        start = model.createSol()
        for variable, value in zip(variables, limits.start.tolist(), strict=True):
            start[variable] = value
        model.addSol(start)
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
