"""Time the pglib-uc cases to a proven gap beside Egret's tight formulation, each in a process of its own.

Gridlex's time is that of `gridlex import` and `gridlex run --through ifm`, which also prices the day and
writes the run. Egret's is that of reading the file, building its model and solving it. Where either is
stopped, its time counts as the limit, so a ratio marked > is at least what it shows.
"""

import argparse
import json
import os
import re
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

CASES = Path(__file__).resolve().parents[3] / "shared" / "data" / "pglib-uc"
GAP = 0.001
# An installed package has its bytecode.
SETTINGS = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "OMP_NUM_THREADS": "1"}


class Timing(NamedTuple):
    seconds: float
    build: float | None
    cost: float | None
    """None if it was stopped at the limit."""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", nargs="+", default=[path.stem for path in sorted(CASES.glob("*.json"))])
    parser.add_argument("--solvers", nargs="+", default=["highs", "scip"])
    parser.add_argument("--limit", type=float, default=600, help="seconds for each process")
    parser.add_argument("--jobs", type=int, default=1, help="processes at a time, each on a core of its own")
    parser.add_argument("--egret", nargs=3, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.egret:
        solve_with_egret(*options.egret)
        return
    work = [
        (tool, case, solver)
        for case in options.cases
        for solver in options.solvers
        for tool in (egret, gridlex)
    ]
    print("case                       solver  tool     build, s  whole, s  cost, $")
    with ThreadPoolExecutor(options.jobs) as pool:
        found = dict(zip(work, pool.map(lambda each: measured(*each, options.limit), work), strict=True))
    print("\nTimes faster than Egret, as geometric means")
    first = options.solvers[0]
    builds = [(found[egret, case, first].build, found[gridlex, case, first].build) for case in options.cases]
    print(f"  model build: {statistics.geometric_mean(a / b for a, b in builds if a and b):.1f}")
    pairs = [(each, each) for each in options.solvers] + [("scip", "highs")] * (len(options.solvers) == 2)
    for own, other in pairs:
        sides = [(found[egret, case, other], found[gridlex, case, own]) for case in options.cases]
        ratio = statistics.geometric_mean(peer.seconds / ours.seconds for peer, ours in sides)
        stopped = [sum(each[side].cost is None for each in sides) for side in (0, 1)]
        mark = "?" if stopped[1] else ">" if stopped[0] else ""
        print(f"  {own} against Egret's {other}: {mark}{ratio:.1f}, {stopped[0]} and {stopped[1]} stopped")


def measured(tool, case: str, solver: str, limit: float) -> Timing:
    with tempfile.TemporaryDirectory() as scratch:
        timing = tool(CASES / f"{case}.json", solver, limit, Path(scratch))
    cost = "stopped" if timing.cost is None else f"{timing.cost:,.0f}"
    print(
        f"{case:27}{solver:8}{tool.__name__:8}{timing.build or 0:9.2f}{timing.seconds:10.1f}  {cost}",
        flush=True,
    )
    return timing


def gridlex(source: Path, solver: str, limit: float, scratch: Path) -> Timing:
    started, command = time.perf_counter(), ["-m", "gridlex"]
    printed([*command, "import", "pglib-uc", source, "--out", scratch / "case"], limit)
    options = ["--through", "ifm", "--gap", GAP, "--solver", solver, "--out", scratch / "run"]
    said = printed([*command, "run", scratch / "case", *options], limit - (time.perf_counter() - started))
    seconds, summary = time.perf_counter() - started, scratch / "run" / "summary.json"
    # From the first rule of the stage to the solver's start, which the progress lines give to a tenth.
    marks = [
        re.search(rf"([\d.]+) s +ifm: {doing}", said) for doing in ("checking", "solving the relaxation")
    ]
    build = max(float(marks[1][1]) - float(marks[0][1]), 0.1) if all(marks) else None
    cost = json.loads(summary.read_text())["stages"]["ifm"]["objective"] if summary.exists() else None
    return Timing(seconds, build, cost)


def egret(source: Path, solver: str, limit: float, scratch: Path) -> Timing:
    started = time.perf_counter()
    said = printed([__file__, "--egret", source, solver, scratch], limit)
    build, cost = (re.search(rf"^{word} (\S+)$", said, re.MULTILINE) for word in ("built", "cost"))
    return Timing(time.perf_counter() - started, build and float(build[1]), cost and float(cost[1]))


def printed(words: list[object], limit: float) -> str:
    """What a Python process prints until it ends or is stopped."""
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen([sys.executable, *map(str, words)], env=SETTINGS, **streams) as process:
        with suppress(subprocess.TimeoutExpired):
            process.communicate(timeout=limit)
        process.kill()
        said = process.communicate()[0]
    if process.returncode not in (0, -signal.SIGKILL):
        raise SystemExit(said)
    return said


def solve_with_egret(source: str, solver: str, scratch: str) -> None:
    """Each solver reads the model from a file, with its default settings but for the gap."""
    from egret.models.unit_commitment import create_tight_unit_commitment_model
    from egret.parsers.pglib_uc_parser import create_ModelData

    data, started = create_ModelData(source), time.perf_counter()
    model = create_tight_unit_commitment_model(data, network_constraints="copperplate_power_flow")
    print("built", time.perf_counter() - started, flush=True)
    model.write(path := str(Path(scratch, "model.lp")))
    if solver == "highs":
        import highspy

        highs = highspy.Highs()
        for name, value in (("output_flag", False), ("mip_rel_gap", GAP)):
            highs.setOptionValue(name, value)
        highs.readModel(path)
        highs.run()
        print("cost", highs.getInfo().objective_function_value)
    else:
        import pyscipopt

        scip = pyscipopt.Model()
        scip.hideOutput()
        scip.readProblem(path)
        scip.setParam("limits/gap", GAP)
        scip.optimize()
        print("cost", scip.getObjVal())


if __name__ == "__main__":
    main()
