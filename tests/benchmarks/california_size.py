"""Time a day of California's size: the IFM beside a baseline, every stage, real time, and reading the run.

Each measurement is a process of its own. A part that needs a run makes it, unless --keep already has it.
"""

import argparse
import html
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, replace
from functools import partial
from http.cookiejar import CookieJar
from pathlib import Path
from typing import NamedTuple
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import numpy as np
import pandas as pd

import gridlex
from gridlex.network.topology import splitting
from gridlex.tables.calendar import hour_starts

TOOLS = Path(__file__).resolve().parents[3] / "shared" / "tools"
GRIDLEX = (sys.executable, "-m", "gridlex")
NO_REAL_TIME = ("--set", "real_time_first_hour=25")
CASES = ("plain", "full", "secure")

OWNERS = [0.22, 0.17, 0.13, 0.1, 0.08, 0.06, *[0.01] * 24]
"""Each supplier's share of the plants. Three of them together can be pivotal."""
BUYERS = [0.35, 0.3, 0.08, *[0.03] * 9]
SERVICES = {"RU": 0.015, "RD": 0.02, "SR": 0.03, "NR": 0.03}
"""The requirements, as shares of load."""
FLEXIBLE_RAMP = {"RTPD": 700, "RTD": 250}
LOSS_SHARE = 0.02
CONTINGENCIES, EMERGENCY_RATING = 200, 1.25


class Used(NamedTuple):
    cpu: float
    wall: float
    gigabytes: float
    said: str

    def __str__(self) -> str:
        return f"{self.cpu:.1f} CPU s, {self.wall:.1f} s on the clock, peak {self.gigabytes:.2f} GB"


@dataclass(frozen=True)
class Day:
    folder: Path
    hours: int
    day: int
    seed: int
    tools: Path

    def case(self, kind: str) -> Path:
        path = self.folder / f"{kind}-{self.hours}h-day{self.day}-seed{self.seed}"
        if path.exists():
            return path
        random = np.random.default_rng([self.seed, CASES.index(kind)])
        if kind == "plain":
            options = ("--hours", self.hours, "--day", self.day, "--seed", self.seed)
            measured(sys.executable, self.tools / "large_day.py", path, *options)
        elif kind == "full":
            full_day(gridlex.read_case(self.case("plain")), random).write(path)
        else:
            with_contingencies(gridlex.read_case(self.case("full")), random).write(path)
        return path

    def run_folder(self, name: str) -> Path:
        return self.folder / f"run-{name}-{self.hours}h-day{self.day}-seed{self.seed}"

    def run(self, name: str, kind: str, *options: object) -> Used:
        out = self.run_folder(name)
        used = measured(*GRIDLEX, "run", self.case(kind), "--out", out, "--gap", 0.005, *options)
        written = sum(path.stat().st_size for path in out.rglob("*") if path.is_file())
        print(f"{name}, {self.hours} hours: {used}, {written / 1e9:.2f} GB written")
        for stage, facts in json.loads((out / "summary.json").read_text())["stages"].items():
            if facts["status"] == "done":
                model = f"  ${facts['objective']:,.0f}, gap {facts['gap']:.2%}" if "gap" in facts else ""
                print(f"  {stage:12}{facts['seconds']:8.1f} s{model}{', reused' * facts.get('reused', 0)}")
        return used

    def kept(self, name: str) -> Path:
        if not self.run_folder(name).exists():
            PARTS[name](self)
        return self.run_folder(name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"Any of {', '.join(PARTS)}, or else all.")
    parser.add_argument("--hours", type=int, default=24, help="Fewer than 24 begin at 16:00.")
    parser.add_argument("--day", type=int, default=196, help="The day of 2019 that gives the shapes.")
    parser.add_argument("--seed", type=int, default=1220)
    parser.add_argument("--keep", type=Path, help="A folder in which to leave the cases and the runs.")
    parser.add_argument("--tools", type=Path, default=TOOLS, help="Has large_day.py and plain_market.py.")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"there is no part {min(unknown)}")
    sys.stdout.reconfigure(line_buffering=True)
    with tempfile.TemporaryDirectory() as scratch:
        day = Day(options.keep or Path(scratch), options.hours, options.day, options.seed, options.tools)
        day.folder.mkdir(parents=True, exist_ok=True)
        for part in options.parts or PARTS:
            PARTS[part](day)


def cases(day: Day) -> None:
    for kind in CASES:
        print(day.case(kind))


def ifm(day: Day) -> None:
    own = day.run("ifm", "plain", "--through", "ifm", "--no-reuse")
    peer = measured(sys.executable, day.tools / "plain_market.py", day.case("plain"))
    print(f"  baseline: {peer}; {peer.said.strip()}")
    print(f"  Gridlex takes {own.cpu / peer.cpu:.1f} times the baseline's CPU time")


def growth(day: Day) -> None:
    for hours in (2, 4, 8, 16):
        if hours < day.hours:
            ifm(replace(day, hours=hours))


def day_ahead(day: Day) -> None:
    day.run("day-ahead", "full", *NO_REAL_TIME, "--no-reuse")


def contingencies(day: Day) -> None:
    day.run("contingencies", "secure", *NO_REAL_TIME, "--no-reuse")


def real_time(day: Day) -> None:
    day.run("real-time", "full", "--reuse", day.kept("day-ahead"))


def explain(day: Day) -> None:
    folder = day.kept("day-ahead")
    run = gridlex.read_run(folder)
    charge = run["charge_totals"].sort_values("amount")["charge"].iloc[-1]
    for table, column, keys in (
        ("ifm_prices", "lmp", ("node", "hour")),
        ("ifm_awards", "mw", ("resource", "product", "hour")),
        ("statements", "amount", ("party", "charge")),
    ):
        rows = run[table][run[table]["charge"] == charge] if "charge" in keys else run[table]
        largest = rows.loc[rows[column].idxmax()]
        words = [f"{table}[{column}]", *(f"{key}={largest[key]}" for key in keys)]
        print(f"explain {' '.join(words)}: {measured(*GRIDLEX, 'explain', folder, *words)}")


def compare(day: Day) -> None:
    print(f"compare: {measured(*GRIDLEX, 'compare', day.kept('day-ahead'), day.kept('contingencies'))}")


def portal(day: Day, run: str = "day-ahead") -> None:
    """The first visit to each page that the menus, the list of reports and their first figures lead to."""
    with tempfile.TemporaryDirectory() as home:
        command = [*GRIDLEX, "serve", day.kept(run), "--port", "0", "--home", home]
        started = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                link = next(line.strip() for line in server.stdout if "/login?token=" in line)
                print(f"portal on the {run} run: ready in {time.perf_counter() - started:.1f} s")
                seconds = visit(link)
            finally:
                server.kill()
    print(f"  {len(seconds)} pages, median {seconds.median():.2f} s, {sum(seconds > 3)} over 3 s")


def visit(link: str) -> pd.Series:
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
    base, pages, seconds = link.partition("/login")[0], ["/", "/reports"], {}
    for page in pages:
        started = time.perf_counter()
        text = browser.open(link if page == "/" else base + page).read().decode()
        seconds[page] = time.perf_counter() - started
        if seconds[page] > 1:
            print(f"  {seconds[page]:6.1f} s  {page.partition('?')[0]}")
        found = re.findall(r'href="(/(?:reports|displays)/\w+)"', text)
        figures = re.findall(r'href="(/explanations/[^"]+)"', text) if page.startswith("/reports/") else []
        found += map(html.unescape, figures[:1])
        pages += [each for each in dict.fromkeys(found) if each not in pages]
    return pd.Series(seconds)


def measured(*command: object) -> Used:
    started = time.perf_counter()
    with subprocess.Popen([str(each) for each in command], stdout=subprocess.PIPE, text=True) as process:
        said = process.stdout.read()
        _, status, used = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{said}This failed: {' '.join(map(str, command))}")
    return Used(
        used.ru_utime + used.ru_stime, time.perf_counter() - started, used.ru_maxrss * 1024 / 1e9, said
    )


def full_day(plain: gridlex.Case, random: np.random.Generator) -> gridlex.Case:
    """Adds owners, default energy bids, ancillary services, forecasts, losses and an hour of real time."""
    tables, hours = plain.tables, plain.hours or 24
    resources, bids = owned(tables["resources"], random), tables["energy_bids"]
    load = tables["self_schedules"].groupby("hour")["mw"].sum()
    baa, hour = tables["baas"]["baa"][0], 18 if hours >= 18 else 1

    # Most units bid about their default energy bid, and some well above it.
    units = resources.loc[resources["resource_type"] == "generator", "resource"]
    shares = pd.Series(random.uniform(0.8, 1.15, len(units)), units)
    defaults = bids.assign(price=(bids["price"] * bids["resource"].map(shares)).round(2)).dropna(
        subset="price"
    )

    sellers = resources[resources["resource"].isin(tables["capacity_bids"]["resource"])]
    offers = sellers.merge(pd.DataFrame({"product": list(SERVICES)}), how="cross")
    offers = offers[(offers["product"] != "NR") | (offers["start_up_minutes"] <= 10)]
    offers = offers.assign(
        mw=(0.2 * offers["pmax"]).round(2), price=random.uniform(1, 12, len(offers)).round(2)
    )
    needs = [(share * load).round().reset_index().assign(product=name) for name, share in SERVICES.items()]
    ramps = pd.DataFrame({"horizon": list(FLEXIBLE_RAMP), "area": "EIM_AREA", "mw": FLEXIBLE_RAMP.values()})
    starts = pd.DatetimeIndex(hour_starts(plain.trade_date)[:hours])
    added = {
        "resources": resources,
        "default_energy_bids": defaults[["resource", "segment", "to_mw", "price"]],
        "capacity_bids": pd.concat([tables["capacity_bids"], offers[["resource", "product", "mw", "price"]]]),
        "as_regions": tables["nodes"][["node"]].assign(region=baa),
        "as_requirements": pd.concat(needs).assign(region=baa),
        "forecasts": forecasts(load, starts, random).assign(baa=baa, kind="demand"),
        "frp_requirements": ramps.merge(pd.DataFrame({"direction": ["up", "down"]}), how="cross"),
        "meter_data": meters(tables["self_schedules"].query("hour == @hour"), starts[hour - 1], random),
        "crr_holdings": rights(resources, random),
    }
    settings = {"lossless": False, "iso_baa": baa, "real_time_first_hour": hour, "real_time_last_hour": hour}
    return replace(plain, tables=tables | added, parameters=plain.parameters | settings)


def owned(resources: pd.DataFrame, random: np.random.Generator) -> pd.DataFrame:
    """The units at a node are one plant, with one owner."""
    plant, nodes = pd.factorize(resources["node"])
    seller, buyer = (random.choice(len(each), len(nodes), p=each)[plant] for each in (OWNERS, BUYERS))
    is_load = resources["resource_type"] == "load"
    return resources.assign(
        sc=np.where(is_load, [f"BUYER_{n + 1}" for n in buyer], [f"SELLER_{n + 1}" for n in seller])
    )


def forecasts(load: pd.Series, starts: pd.DatetimeIndex, random: np.random.Generator) -> pd.DataFrame:
    """Each market's forecast is a little off the one before it, and real time's moves within the hour."""
    hourly = load.to_numpy() * (1 + LOSS_SHARE + random.normal(0.01, 0.015, len(load)))
    actual = hourly * (1 + random.normal(0, 0.005, len(load)))
    parts = [pd.DataFrame({"market": "DAM", "interval_start": starts, "mw": hourly})]
    for market, count in (("RTPD", 4), ("RTD", 12)):
        middles = (np.arange(count * len(load)) + 0.5) / count
        mw = np.interp(middles, np.arange(len(load)) + 0.5, actual) * random.normal(1, 0.001, len(middles))
        times = pd.date_range(starts[0], periods=len(middles), freq=f"{60 // count}min")
        parts.append(pd.DataFrame({"market": market, "interval_start": times, "mw": mw}))
    return pd.concat(parts).round({"mw": 1})


def meters(loads: pd.DataFrame, start: pd.Timestamp, random: np.random.Generator) -> pd.DataFrame:
    """Loads stray from their schedules. A supplier, having no reading, is settled at its dispatch."""
    rows = loads.merge(
        pd.DataFrame({"interval_start": pd.date_range(start, periods=12, freq="5min")}), how="cross"
    )
    rows["mwh"] = (rows["mw"] / 12 * random.normal(1.01, 0.02, len(rows))).round(4)
    return rows[["resource", "interval_start", "mwh"]]


def rights(resources: pd.DataFrame, random: np.random.Generator) -> pd.DataFrame:
    """The buyers of the 300 largest loads each hedge half of one, from a large plant."""
    is_load = resources["resource_type"] == "load"
    sinks, plants = resources[is_load].nlargest(300, "pmax"), resources[~is_load].nlargest(100, "pmax")
    held = sinks.assign(source=random.choice(plants["node"], len(sinks)), mw=(sinks["pmax"] / 2).round(1))
    held = held.rename(columns={"resource": "crr", "node": "sink"}).query("source != sink")
    return held[["sc", "crr", "source", "sink", "mw"]]


def with_contingencies(case: gridlex.Case, random: np.random.Generator) -> gridlex.Case:
    """Each loses one line that splits nothing, from among the tenth with the highest ratings."""
    branches, nodes = case.tables["branches"], pd.Index(case.tables["nodes"]["node"])
    rating = branches["normal_rating"]
    ends = (nodes.get_indexer(branches[end]) for end in ("from_node", "to_node"))
    splits = splitting(len(nodes), *ends, [[n] for n in range(len(branches))])
    heavy = branches.loc[~splits & (rating >= rating.quantile(0.9)), "branch"]
    lost = pd.DataFrame({"branch": np.sort(random.choice(heavy, CONTINGENCIES, replace=False))})
    lost["contingency"] = "LOSS_OF_" + lost["branch"]
    added = {
        "branches": branches.assign(emergency_rating=EMERGENCY_RATING * rating),
        "contingencies": lost[["contingency"]],
        "contingency_branches": lost,
    }
    return replace(case, tables=case.tables | added)


PARTS = {
    "cases": cases,
    "ifm": ifm,
    "growth": growth,
    "day-ahead": day_ahead,
    "contingencies": contingencies,
    "real-time": real_time,
    "explain": explain,
    "compare": compare,
    "portal": portal,
    "real-time-portal": partial(portal, run="real-time"),
}

if __name__ == "__main__":
    main()
