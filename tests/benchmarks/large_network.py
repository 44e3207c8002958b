"""Run a day on a large network with N-1 and both deployment scenarios, and watch its memory."""

import argparse
import resource
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

import gridlex
from gridlex.tables.calendar import hour_starts

NETWORKS = Path(__file__).resolve().parents[3] / "shared" / "data" / "pglib-opf"
LEAST_LOAD = 0.7
"""At night, as a share of the network's own load, which is the day's peak."""
RESERVE_SHARE = 0.03
FORECAST_SHARE = 1.01
COORDINATORS = 20


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--network", type=Path, default=NETWORKS / "pglib_opf_case4661_sdet.m")
    parser.add_argument(
        "--hours", type=int, default=24, help="Fewer hours go through the same cycle of load."
    )
    parser.add_argument("--keep", type=Path, help="A folder in which to leave the case and the run.")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        case = market_day(options.network, options.hours)
        case.write(folder / "case")
        command = [Path(sys.executable).with_name("gridlex"), "run", folder / "case", "--out", folder / "run"]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        report(case, folder / "run")


def market_day(network: Path, hours: int) -> gridlex.Case:
    """Every unit offers reserves and reliability capacity, and has its own cost as its default energy bid."""
    case = gridlex.import_case("matpower", network, hours=hours, contingencies=True)
    random, resources = np.random.default_rng(0), case.tables["resources"]
    hour = np.arange(1, hours + 1)
    dip = np.sin(np.pi * (hour - np.ceil(0.75 * hours)) / hours) ** 2
    level = pd.DataFrame({"hour": hour, "level": 1 - (1 - LEAST_LOAD) * dip})
    schedules = case.tables["self_schedules"].merge(level, how="cross")
    schedules["mw"] = (schedules["mw"] * schedules.pop("level")).round(3)
    loads = resources.loc[resources["resource_type"] == "load", "resource"]
    load = schedules[schedules["resource"].isin(loads)].groupby("hour")["mw"].sum().reset_index()
    load["baa"] = case.tables["baas"]["baa"][0]

    units = resources[(resources["resource_type"] == "generator") & (resources["pmax"] > resources["pmin"])]
    offers = units[["resource"]].assign(mw=(units["pmax"] - units["pmin"]).round(3))
    offers = offers.merge(pd.DataFrame({"product": ["IRU", "IRD", "RCU", "RCD"]}), how="cross")
    needs = load.merge(pd.DataFrame({"direction": ["up", "down"]}), how="cross")
    tables = {
        "resources": resources.assign(
            sc=[f"SC{n}" for n in random.integers(COORDINATORS, size=len(resources))]
        ),
        "self_schedules": schedules,
        "default_energy_bids": case.tables["energy_bids"],
        "capacity_bids": offers.assign(price=random.uniform(1, 10, len(offers)).round(2)),
        "ir_requirements": needs.assign(mw=(RESERVE_SHARE * needs["mw"]).round()),
        "forecasts": load[["baa"]].assign(
            market="DAM",
            kind="demand",
            interval_start=hour_starts(case.trade_date)[:hours],
            mw=(FORECAST_SHARE * load["mw"]).round(),
        ),
    }
    return replace(case, tables={**case.tables, **tables})


def report(case: gridlex.Case, folder: Path) -> None:
    used, run = resource.getrusage(resource.RUSAGE_CHILDREN), gridlex.read_run(folder)
    print(", ".join(f"{len(case.tables[name]):,} {name}" for name in ("nodes", "branches", "contingencies")))
    print("\nstage         seconds       rows          cost, $")
    for name, stage in run.summary["stages"].items():
        if stage["status"] == "done":
            model = f"{stage['rows']:11,}{stage['objective']:17,.2f}" if "rows" in stage else ""
            print(f"{name:12}{stage['seconds']:9.1f}{model}")
    print("\nIFM scenario  limits enforced  binding  relaxed")
    for name, flows in run["ifm_flows"].groupby("scenario"):
        binding, relaxed = (np.count_nonzero(flows[column]) for column in ("shadow_price", "relaxed"))
        print(f"{name:12}{len(flows):17,}{binding:9,}{relaxed:9,}")
    written = sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())
    print(
        f"\ngridlex run: {used.ru_utime + used.ru_stime:.0f} CPU seconds, "
        f"peak {used.ru_maxrss * 1024 / 1e9:.2f} GB, {written / 1e9:.2f} GB written"
    )


if __name__ == "__main__":
    main()
