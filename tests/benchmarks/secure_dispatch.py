"""Time an hour's security-constrained dispatch beside PyPSA's, both on HiGHS, each in a process of its own.

PyPSA has one hard rating for each branch, so Gridlex gets the same. No dispatch withstands every loss of a
branch. So the branches are taken in a seeded random order, and each joins the list if it splits nothing and
some dispatch withstands it with those before it. A linear program that uses neither tool decides that.
"""

import argparse
import logging
import multiprocessing
import tempfile
import time
import warnings
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import highspy
import numpy as np
import pandas as pd

import gridlex

NETWORKS = Path(__file__).resolve().parents[3] / "shared" / "data" / "pglib-opf"


class Timing(NamedTuple):
    cost: float
    dispatch: float
    """CPU seconds from the tool's own files to schedules and prices in memory."""
    process: float
    """With Python's start, the imports and, for Gridlex, loading and checking the rulebook."""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--networks", nargs="+", default=["case240_pserc", "case1354_pegase"])
    parser.add_argument("--contingencies", type=int, default=300, help="The most that the list may have.")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    print("network          contingencies  tool          cost, $  dispatch, CPU s  whole process, CPU s")
    for name in options.networks:
        case = gridlex.import_case("matpower", NETWORKS / f"pglib_opf_{name}.m")
        lost = withstood(case, options.contingencies, options.seed)
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            write_for_gridlex(case, lost, folder / "gridlex")
            write_for_pypsa(case, folder / "pypsa")
            own, peer = alone(with_gridlex, folder / "gridlex"), alone(with_pypsa, folder / "pypsa", lost)
        peer = peer._replace(cost=peer.cost + case.tables["resources"]["minimum_load_cost"].sum())
        for tool, each in (("Gridlex", own), ("PyPSA", peer)):
            figures = f"{each.cost:14,.2f}{each.dispatch:17.2f}{each.process:22.2f}"
            print(f"{name:17}{len(lost):13}  {tool:7}{figures}")
        print(f"{'times faster':>53}{peer.dispatch / own.dispatch:17.1f}{peer.process / own.process:22.1f}")
        if abs(own.cost - peer.cost) > 1e-7 * peer.cost:
            raise SystemExit("The costs differ.")


def alone(tool: Callable[..., Timing], *arguments: object) -> Timing:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(tool, *arguments).result()


def with_gridlex(folder: Path) -> Timing:
    from gridlex import run
    from gridlex.language.soundness import checked_program
    from gridlex.rulebook.loading import load_rulebook

    checked_program(load_rulebook())
    started = time.process_time()
    cost = run(folder, through="ifm").summary["stages"]["ifm"]["objective"]
    return Timing(cost, time.process_time() - started, time.process_time())


def with_pypsa(folder: Path, lost: list[str]) -> Timing:
    import pypsa

    _quieten()
    started = time.process_time()
    network = pypsa.Network(folder)
    outages = [("Line" if name in network.lines.index else "Transformer", name) for name in lost]
    # The direct interface is its quickest: by default the model goes to HiGHS through a file.
    network.optimize.optimize_security_constrained(
        branch_outages=pd.MultiIndex.from_tuples(outages),
        model_kwargs={"include_objective_constant": False},
        solver_name="highs",
        io_api="direct",
        log_to_console=False,
        output_flag=False,
    )
    return Timing(network.objective, time.process_time() - started, time.process_time())


def write_for_gridlex(case: "gridlex.Case", lost: list[str], folder: Path) -> None:
    outages = pd.DataFrame({"contingency": [f"LOSS_{name}" for name in lost], "branch": lost})
    tables = {
        "branches": case.tables["branches"].eval("emergency_rating = normal_rating"),
        "contingencies": outages[["contingency"]],
        "contingency_branches": outages,
    }
    replace(case, tables={**case.tables, **tables}).write(folder)


def write_for_pypsa(case: "gridlex.Case", folder: Path) -> None:
    import pypsa

    _quieten()
    network, (fixed, offers), branches = pypsa.Network(), _supply(case), _branches(case)
    network.add("Bus", fixed.index)
    network.add("Load", fixed.index, bus=fixed.index, p_set=-fixed)
    network.add(
        "Generator", offers.index, bus=offers["node"], p_nom=offers["mw"], marginal_cost=offers["price"]
    )
    for kind, rows in branches.groupby(np.where(branches["phase_shift"] == 0, "Line", "Transformer")):
        common = {"bus0": rows["from_node"], "bus1": rows["to_node"], "s_nom": rows["normal_rating"]}
        # A transformer's reactance is per unit of its own rating.
        shifter = {"x": rows["x"] * rows["normal_rating"], "phase_shift": rows["phase_shift"]}
        network.add(kind, rows.index, **common, **({"x": rows["x"]} if kind == "Line" else shifter))
    network.export_to_csv_folder(folder)


def withstood(case: "gridlex.Case", most: int, seed: int) -> list[str]:
    (fixed, offers), branches = _supply(case), _branches(case)
    nodes, rating = fixed.index, branches["normal_rating"].to_numpy()
    incidence = np.zeros((len(branches), len(nodes)))
    for end, sign in (("from_node", 1), ("to_node", -1)):
        incidence[np.arange(len(branches)), nodes.get_indexer(branches[end])] = sign
    incidence, susceptance = incidence[:, 1:], 1 / branches[["x"]].to_numpy()
    factors = np.linalg.solve(incidence.T @ (susceptance * incidence), (susceptance * incidence).T).T
    shifted = susceptance[:, 0] * np.radians(branches["phase_shift"].to_numpy())
    standing = factors @ (fixed.to_numpy()[1:] + incidence.T @ shifted) - shifted
    of_offers = np.pad(factors, ((0, 0), (1, 0)))[:, nodes.get_indexer(offers["node"])]

    program, count = highspy.Highs(), len(offers)
    program.setOptionValue("output_flag", False)
    program.addCols(count, offers["price"], np.zeros(count), offers["mw"], 0, [], [], [])
    program.addRow(-fixed.sum(), -fixed.sum(), count, np.arange(count), np.ones(count))

    def withstands(lost: list[int], shares: np.ndarray) -> bool:
        """`shares` is by [loss, branch]. Adds the worst overload until there is none, or no dispatch."""
        while program.run() is not None and program.getModelStatus() == highspy.HighsModelStatus.kOptimal:
            flows = standing + of_offers @ program.getSolution().col_value
            excess = abs(flows + shares * flows[lost, None]) - rating
            loss, branch = np.unravel_index(excess.argmax(), excess.shape)
            if excess[loss, branch] < 1e-5:
                return True
            constant, row = (x[branch] + shares[loss, branch] * x[lost[loss]] for x in (standing, of_offers))
            program.addRow(
                -rating[branch] - constant, rating[branch] - constant, count, np.arange(count), row
            )
        return False

    # The first entry moves no flow, and stands for the intact network.
    lost, shares = [0], np.zeros((1, len(branches)))
    for branch in np.random.default_rng(seed).permutation(len(branches)):
        moved, height = factors @ incidence[branch], program.getNumRow()
        if len(lost) > most or abs(1 - moved[branch]) < 1e-6:
            continue
        share = np.where(np.arange(len(branches)) == branch, -1, moved / (1 - moved[branch]))
        if withstands([*lost, branch], more := np.vstack([shares, share])):
            lost, shares = [*lost, branch], more
        else:
            program.deleteRows(program.getNumRow() - height, np.arange(height, program.getNumRow()))
    return branches.index[lost[1:]].tolist()


def _quieten() -> None:
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore", FutureWarning)


def _branches(case: "gridlex.Case") -> pd.DataFrame:
    """With `x` in radians for each MW."""
    branches = case.tables["branches"].query("in_service").set_index("branch")
    return branches.assign(x=branches["reactance"] * branches["tap"] / case.parameters["base_mva"])


def _supply(case: "gridlex.Case") -> tuple[pd.Series, pd.DataFrame]:
    """Each node's injection with every unit at its Pmin, and the segments that are offered above that."""
    resources = case.tables["resources"].set_index("resource")
    scheduled = case.tables["self_schedules"].set_index("resource")["mw"].reindex(resources.index)
    mw = scheduled.where(resources["resource_type"] != "load", -scheduled).fillna(resources["pmin"])
    fixed = mw.groupby(resources["node"]).sum().reindex(case.tables["nodes"]["node"], fill_value=0.0)
    offers = case.tables["energy_bids"].join(resources[["node", "pmin"]], on="resource")
    offers["mw"] = offers["to_mw"] - offers.groupby("resource")["to_mw"].shift().fillna(offers["pmin"])
    return fixed, offers.set_index(offers["resource"] + "_" + offers["segment"].astype(str))


if __name__ == "__main__":
    main()
