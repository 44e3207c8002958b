"""Time the replay of logs of outage events, and watch its threads and memory."""

import argparse
import gc
import resource
import threading
import time
from datetime import date, datetime, timedelta

import pandas as pd

from gridlex.cases import Case, CaseFiles
from gridlex.language.program import Program
from gridlex.language.soundness import checked_program
from gridlex.rulebook.loading import load_rulebook
from gridlex.runs.run import open_workspace
from gridlex.workflows.history import history_of

START = datetime(2026, 1, 1, 12)
EVENTS_PER_OUTAGE = 4


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--events", type=int, nargs="+", default=[10_000, 30_000, 100_000])
    parser.add_argument("--resources", type=int, default=500)
    parser.add_argument("--in-one-group", type=int, default=400, help="events of a single resource")
    parser.add_argument("--repeats", type=int, default=5, help="replays of the shortest log")
    options = parser.parse_args()
    program = checked_program(load_rulebook())
    shortest = outage_log(min(options.events), options.resources)
    print("events  resources  transitions  CPU seconds  ms per event  threads  peak MB")
    # The peak never falls, so the repeats come first.
    for _ in range(options.repeats):
        report(program, shortest)
    report(program, outage_log(options.in_one_group, 1))
    for count in sorted(options.events)[1:]:
        report(program, outage_log(count, options.resources))


def outage_log(events: int, resources: int) -> CaseFiles:
    """Each week every resource submits an outage that owes 20 MW, has it approved, changes it, and offers
    a substitute. One in four offers too little, and is denied.
    """
    names, rows = [f"R{number}" for number in range(resources)], []
    for number in range(events // EVENTS_PER_OUTAGE):
        week, unit = divmod(number, resources)
        sent = START + timedelta(days=7 * week, seconds=unit)
        start = (sent + timedelta(days=5)).replace(hour=6, minute=0, second=0)
        own = {"resource": names[unit], "outage": f"O{number}"}
        span = {"start_time": start, "end_time": start + timedelta(hours=36)}
        days = {"first_day": start.date(), "last_day": start.date() + timedelta(days=1)}
        cover = {"substitution": "S", "substitute": "SPARE", "mw": 20 if (week + unit) % 4 else 5, **days}
        rows += [
            {"at": sent, "event": "submit_outage", **own, **span, "curtailment_mw": 50},
            {"at": sent + timedelta(hours=1), "event": "approve_outage", **own},
            {"at": sent + timedelta(hours=2), "event": "change_outage", **own, "curtailment_mw": 60},
            {"at": sent + timedelta(days=1), "event": "enter_substitute", **own, **cover},
        ]
    months = pd.date_range(START.date(), rows[-1]["at"] + timedelta(days=40), freq="MS").date
    tables = {
        "baas": pd.DataFrame({"baa": ["CISO"]}),
        "nodes": pd.DataFrame({"node": ["N"], "baa": "CISO"}),
        "resources": pd.DataFrame(
            {"resource": [*names, "SPARE"], "node": "N", "pmax": [100] * resources + [1e6]}
        ),
        "ra_plans": pd.DataFrame(
            [(n, m, 60) for n in names for m in months], columns=["resource", "ra_month", "mw"]
        ),
    }
    return CaseFiles.of(Case(date(2026, 1, 1), tables, events=pd.DataFrame(rows)))


def report(program: Program, case: CaseFiles) -> None:
    """From the log's bytes to the table of its history."""
    gc.collect()
    started, fresh = time.process_time(), CaseFiles(case.files)
    workspace = open_workspace(fresh, program, {})
    history = history_of(workspace)
    seconds, events = time.process_time() - started, len(fresh.events)
    assert not workspace.findings, workspace.findings[0].message
    assert {"denied", "substituted", "ended"} <= set(history["after"])
    groups = workspace.table("outage_requests")["resource"].nunique()
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(
        f"{events:6}  {groups:9}  {len(history):11}  {seconds:11.1f}  {1000 * seconds / events:12.2f}"
        f"  {threading.active_count():7}  {peak:7.0f}",
        flush=True,
    )


if __name__ == "__main__":
    main()
