"""Time the settlement of a supplied day, each size in a process of its own, and watch its memory."""

import argparse
import multiprocessing
import resource
import tempfile
import time
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

import gridlex
from gridlex.language.soundness import checked_program
from gridlex.rulebook.loading import load_rulebook
from gridlex.tables.calendar import hour_starts

TRADE_DATE = date(2026, 7, 15)
BAAS = ["CISO", "PACE", "PACW", "NEVP"]
# Ten resources in turn, which is also one scheduling coordinator's.
TYPES = [*["generator"] * 4, "solar", "wind", "storage", "import_15min", "load", "virtual_supply"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--resources", type=int, nargs="+", default=[200, 2000])
    print("resources   SCs  input rows      lines  CPU seconds  of which settling  peak MB")
    for size in parser.parse_args().resources:
        with tempfile.TemporaryDirectory() as folder:
            for step in (write_case, report):
                process = multiprocessing.get_context("spawn").Process(target=step, args=(size, Path(folder)))
                process.start()
                process.join()


def write_case(size: int, folder: Path) -> None:
    supplied_day(size).write(folder / "case")


def report(size: int, folder: Path) -> None:
    """From the case's files to the written run, with the rulebook already checked."""
    checked_program(load_rulebook())
    started = time.process_time()
    run = gridlex.run(folder / "case")
    settled = time.process_time()
    run.write(folder / "run")
    ended, peak = time.process_time(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    rows = sum(map(len, gridlex.read_case(folder / "case").tables.values()))
    print(
        f"{size:9}  {size // len(TYPES):4}  {rows:10}  {len(run['statement_lines']):9}"
        f"  {ended - started:11.1f}  {settled - started:17.1f}  {peak:7.0f}",
        flush=True,
    )


def supplied_day(size: int) -> gridlex.Case:
    """Every resource deviates in every market and interval. The numbers are random, so nothing balances."""
    random = np.random.default_rng(0)

    def crossed(*parts: pd.DataFrame, **ranges: tuple[float, float]) -> pd.DataFrame:
        rows = parts[0]
        for part in parts[1:]:
            rows = rows.merge(part, how="cross")
        return rows.assign(
            **{name: random.uniform(*ends, len(rows)).round(2) for name, ends in ranges.items()}
        )

    def listed(**columns: object) -> pd.DataFrame:
        return pd.DataFrame(columns)

    owner, number = np.arange(size) // len(TYPES), np.arange(size // 4)
    nodes = listed(node=[f"N{n}" for n in number], baa=np.resize(BAAS, len(number)), typical_load=50)
    # Each scheduling coordinator keeps to one BAA.
    place = random.integers(0, len(number) // len(BAAS), size) * len(BAAS) + owner % len(BAAS)
    resources = listed(
        resource=[f"R{n}" for n in range(size)],
        resource_type=np.resize(TYPES, size),
        node=nodes["node"].to_numpy()[place],
        sc=[f"SC{n}" for n in owner],
        pmax=100,
        ramp_rate=2,
    )
    everyone, kinds = resources[["resource"]], resources["resource_type"]
    physical, sellers = everyone[kinds != "virtual_supply"], everyone[kinds == "generator"]
    dispatched = everyone[~kinds.isin(["virtual_supply", "load"])]
    starts = pd.date_range(hour_starts(TRADE_DATE)[0], periods=288, freq="5min")
    periods = pd.concat(
        [listed(rt_market="RTD", interval_start=starts), listed(rt_market="RTPD", interval_start=starts[::3])]
    )
    hours, baas, ways = listed(hour=range(1, 25)), listed(baa=BAAS), listed(direction=["up", "down"])
    paths = listed(path=BAAS[1:], from_baa=BAAS[1:], to_baa=BAAS[0])
    limits = crossed(hours, listed(scenario="base", flowgate=["A", "B", "C", "D", "E"], flow_case="base"))
    ends = {end: random.choice(nodes["node"][:: len(BAAS)], size) for end in ("source", "sink")}
    rights = listed(sc=resources["sc"], crr=resources["resource"], **ends).query("source != sink")
    mw, price, small = (20, 90), (20, 60), (0, 5)
    tables = {
        "baas": baas,
        "nodes": nodes,
        "resources": resources,
        "transfer_paths": paths,
        "da_schedules": crossed(everyone, hours, mw=mw, lmp=price, loss_component=(-1, 1)),
        "da_awards": crossed(
            sellers, listed(product=["IRU", "IRD", "RCU", "SR"]), hours, mw=(1, 15), price=small
        ),
        "da_energy_bids": crossed(sellers, hours, listed(segment=[1], from_mw=0, to_mw=100), price=price),
        "da_commitments": crossed(sellers, hours, ifm_cost=(0, 900)),
        "ra_showings": crossed(sellers[::2], hours, generic_mw=mw),
        "crr_holdings": crossed(rights, mw=small),
        "da_flows": crossed(limits, shadow_price=small, limit=(500, 900)),
        "da_shift_factors": crossed(limits, nodes[["node"]], shift_factor=(-0.5, 0.5)),
        "da_balances": crossed(baas, hours, price=price, losses=small),
        "da_ir_requirements": crossed(baas, ways, hours, mw=(size / 2, size), price=small),
        "da_congestion": crossed(everyone, listed(owner=BAAS[:1]), hours, lmp=(-3, 3)),
        "da_transfers": crossed(paths[["path"]], hours, mw=mw, from_price=price, to_price=price),
        "rt_schedules": crossed(periods, dispatched, mw=mw, lmp=price),
        "rt_frp_awards": crossed(periods, sellers[::2], ways, mw=small, price=small),
        "rt_prices": crossed(
            periods, nodes[["node"]], lmp=price, congestion=(-3, 3), frump=small, frdmp=small
        ),
        "rt_balances": crossed(periods, baas, demand=(size, 2 * size), net_export=(-50, 50), price=price),
        "rt_transfers": crossed(periods, paths[["path"]], mw=mw),
        "meter_data": crossed(physical, listed(interval_start=starts), mwh=(1, 8)),
    }
    return gridlex.Case(TRADE_DATE, tables, {"clear_markets": False})


if __name__ == "__main__":
    main()
