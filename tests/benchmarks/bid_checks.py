"""Time the checks of energy bids beside the same checks in pandas, and see that both find the same."""

import argparse
import io
import time
from collections.abc import Callable
from datetime import date

import numpy as np
import pandas as pd

from gridlex.cases import Case, CaseFiles
from gridlex.language.findings import findings_table
from gridlex.language.inputs import Inputs, Sheet
from gridlex.language.program import Program
from gridlex.language.soundness import checked_program
from gridlex.language.workspace import Workspace
from gridlex.rulebook.loading import load_rulebook
from gridlex.rulebook.settings import Settings
from gridlex.tables.writing import csv_text

TRADE_DATE = date(2026, 7, 15)
HOURS, SEGMENTS = 24, 10
FLOOR, CAP = -150, 1000
CURVE = ["resource", "hour"]
BID = [*CURVE, "segment", "from_mw", "to_mw", "price"]
FINDING = ["rule", "keys", "message", "source"]

Tables = dict[str, pd.DataFrame]
Checked = tuple[pd.DataFrame, pd.DataFrame]
"""The bids that stand, and the findings."""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--faulty", type=float, default=0.01, help="the share of rows with a fault")
    parser.add_argument("--repeats", type=int, default=3, help="the least time counts")
    given = parser.parse_args()
    program, files = checked_program(load_rulebook()), bid_files(given.rows, given.faulty)
    own_reading, sheets = timed(lambda: files.sheets(program)[0], given.repeats)
    twin_reading, tables = timed(lambda: read_with_pandas(files), given.repeats)
    own, (bids, findings) = timed(lambda: check_with_gridlex(program, sheets), given.repeats)
    twin, checked = timed(lambda: check_with_pandas(tables), given.repeats)
    expect_same((bids, findings), checked)
    rows = len(tables["energy_bids"])
    print(f"{rows:,} rows. Both keep the same {len(bids):,}, with the same {len(findings):,} findings.")
    print("CPU seconds   Gridlex  pandas  ratio")
    for step, ours, theirs in (
        ("reading CSV", own_reading, twin_reading),
        ("checking", own, twin),
        ("both", own_reading + own, twin_reading + twin),
    ):
        print(f"{step:12}  {ours:7.2f}  {theirs:6.2f}  {ours / theirs:5.2f}")


def timed(work: Callable, repeats: int) -> tuple:
    times = []
    for _ in range(repeats):
        started = time.process_time()
        result = work()
        times.append(time.process_time() - started)
    return min(times), result


def expect_same(own: Checked, twin: Checked) -> None:
    for ours, theirs, columns in zip(own, twin, (BID, FINDING), strict=True):
        pd.testing.assert_frame_equal(
            ours[columns], theirs[columns].reset_index(drop=True), check_dtype=False, check_exact=True
        )


def check_with_gridlex(program: Program, sheets: dict[str, Sheet]) -> Checked:
    workspace = Workspace(Inputs(program, sheets, TRADE_DATE, None), Settings(program.book, TRADE_DATE, []))
    bids = workspace.table("energy_bids")
    return bids, findings_table([("bids", each) for each in workspace.findings])


def read_with_pandas(files: CaseFiles) -> Tables:
    names = ("resources", "self_schedules", "energy_bids")
    return {name: pd.read_csv(io.BytesIO(files.files[f"{name}.csv"])) for name in names}


def check_with_pandas(tables: Tables) -> Checked:
    """As in rules/bids/energy_bids.yaml, a failing row takes its whole curve out of the later checks."""
    bids, resources = tables["energy_bids"], tables["resources"]
    if bids.duplicated([*CURVE, "segment"]).any():
        raise ValueError("A segment is given twice.")
    if not (bids["resource"].isin(resources["resource"]).all() and bids["hour"].between(1, HOURS).all()):
        raise ValueError("A bid names an unknown resource or hour.")
    kind = resources["resource_type"]
    facts = resources[["resource", "pmin", "pmax"]].assign(
        stores=kind == "storage", sign=np.where(kind == "load", -1, 1)
    )
    b = bids.merge(facts, on="resource", how="left").merge(tables["self_schedules"], on=CURVE, how="left")
    b["curve"] = b.groupby(CURVE, sort=False).ngroup()
    curves = b.sort_values(["curve", "segment"]).groupby("curve")
    before = curves[["segment", "to_mw", "price"]].shift().sort_index()
    follows = before["segment"] == b["segment"] - 1
    b["last_mw"], b["last_price"] = before["to_mw"].where(follows), before["price"].where(follows)
    b["from_mw"] = b["from_mw"].fillna(b["last_mw"]).fillna(np.minimum(b["mw"].fillna(b["pmin"]), b["to_mw"]))
    b["start"] = b["mw"].fillna(b["pmin"].mask(b["stores"], 0))
    first, last = b["segment"] == 1, curves["segment"].shift(-1).sort_index() != b["segment"] + 1
    checks = {
        "energy_bid_is_one_curve": (
            (b["from_mw"] > b["to_mw"]) | ~(first | (b["from_mw"] == b["last_mw"])),
            lambda r: (
                f"Segment {r.segment} of {r.resource}'s energy bid in hour {r.hour}, {r.from_mw:g} to "
                f"{r.to_mw:g} MW, does not continue the curve."
            ),
        ),
        "energy_bid_in_range": (
            (b["from_mw"] < b["pmin"]) | (b["to_mw"] > b["pmax"]) | (first & (b["from_mw"] > b["start"])),
            lambda r: (
                f"{r.resource} bids {r.from_mw:g} to {r.to_mw:g} MW in hour {r.hour}; its curve must begin "
                f"by {r.start:g} MW and stay within {r.pmin:g} to {r.pmax:g} MW."
            ),
        ),
        "storage_bid_reaches_zero": (
            b["stores"] & b["mw"].isna() & last & (b["to_mw"] < 0),
            lambda r: (
                f"{r.resource}'s energy bid in hour {r.hour} ends at {r.to_mw:g} MW; it must reach 0 MW."
            ),
        ),
        "energy_bid_price_in_range": (
            ~b["price"].between(FLOOR, CAP),
            lambda r: (
                f"{r.resource} bids energy at {r.price:g} $/MWh in hour {r.hour}; "
                f"the range is {FLOOR} to {CAP}."
            ),
        ),
        "energy_bid_is_monotonic": (
            b["sign"] * (b["price"] - b["last_price"]) < 0,
            lambda r: (
                f"{r.resource}'s energy bid in hour {r.hour} turns back, "
                f"from {r.last_price:g} to {r.price:g} $/MWh."
            ),
        ),
    }
    stands, findings = pd.Series(True, index=b.index), []
    for rule, (fails, message) in checks.items():
        failed = b[fails & stands]
        stands &= ~b["curve"].isin(failed["curve"])
        for r in failed.itertuples():
            keys = f"resource={r.resource}, hour={r.hour}, segment={r.segment}"
            findings.append((rule, keys, message(r), f"energy_bids.csv, row {r.Index + 2}"))
    return b.loc[stands, BID], pd.DataFrame(findings, columns=FINDING)


def bid_files(rows: int, faulty: float) -> CaseFiles:
    """Generators, loads and batteries with ten segments an hour, and faults for every check to find."""
    random, count = np.random.default_rng(0), -(-rows // (HOURS * SEGMENTS))
    kind = np.resize(["generator", "generator", "load", "storage"], count)
    pmin = np.select([kind == "generator", kind == "storage"], [20, -50], 0)
    names = [f"UNIT_{number}" for number in range(count)]
    resources = pd.DataFrame(
        {"resource": names, "resource_type": kind, "node": "N", "pmin": pmin, "pmax": pmin + 100}
    )
    keys = pd.MultiIndex.from_product([names, range(1, HOURS + 1), range(1, SEGMENTS + 1)], names=BID[:3])
    bids = keys.to_frame(index=False)
    kind, to_mw = kind.repeat(HOURS * SEGMENTS), pmin.repeat(HOURS * SEGMENTS) + 10.0 * bids["segment"]
    rising = 5 * bids["segment"] + random.uniform(0, 4, len(bids))
    bids["from_mw"] = (to_mw - 10).where(random.random(len(bids)) < 0.5)
    bids["to_mw"], bids["price"] = to_mw, rising.where(kind != "load", 100 - rising).round(2)
    fault = np.where(random.random(len(bids)) < faulty, random.integers(1, 6, len(bids)), 0)
    bids.loc[fault == 1, "from_mw"] = to_mw - 7
    bids.loc[fault == 2, "to_mw"] = 500
    bids.loc[fault == 3, "price"] = 1200
    bids.loc[fault == 4, "price"] = -20
    # Cut short, a battery's curve may end while it is still charging.
    cut = pd.Series(fault == 5).groupby(np.arange(len(bids)) // SEGMENTS).cummax()
    scheduled = bids.loc[(bids["segment"] == 1) & (kind == "generator"), CURVE][::10].assign(mw=20)
    tables = {
        "baas": pd.DataFrame({"baa": ["CISO"]}),
        "nodes": pd.DataFrame({"node": ["N"], "baa": "CISO"}),
        "resources": resources,
        "self_schedules": scheduled,
        "energy_bids": bids[~cut | (kind != "storage")],
    }
    texts = {f"{name}.csv": csv_text(table).encode() for name, table in tables.items()}
    return CaseFiles({**CaseFiles.of(Case(TRADE_DATE)).files, **texts})


if __name__ == "__main__":
    main()
