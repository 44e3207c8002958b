"""Stores one of each thing that users keep in samples/VERSION, for a release that raises a format."""

import json
import lzma
import shutil
import sys
from contextlib import chdir
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import pandas as pd

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

import gridlex
import portals
import toy
from gridlex.rulebook.layers import builtin_layer
from gridlex.tables.writing import write_table

SAMPLES = Path(__file__).resolve().with_name("samples")

CASE = {
    "case.yaml": """
        format: 1
        trade_date: 2026-06-01
        hours: 2
        parameters: {ir_bid_cap: 40}
        notes: A cheap unit is partly out in hour 2.
    """,
    "baas.csv": "baa\nWEST\n",
    "nodes.tsv": "Node\tBAA\nHUB\tWEST\n",
    "resources.csv": """
        resource,resource_type,node,sc,pmax
        CHEAP,generator,HUB,NORTH,80
        DEAR,generator,HUB,SOUTH,200
        TOWN,load,HUB,EAST,100
    """,
}
BIDS = {"resource": ["CHEAP", "DEAR"], "segment": 1, "to_mw": [80, 200], "price": [20, 50]}
OUTAGE = {"event": "submit_outage", "resource": "CHEAP", "outage_type": "FORCED", "curtailment_mw": 30}
EVENTS = [
    OUTAGE
    | {"at": "2026-05-30 07:00", "outage": "O1", "id": "first"}
    | {"start_time": "2026-06-01 01:00", "end_time": "2026-06-01 02:00"},
    OUTAGE
    | {"at": "2026-05-30 08:00", "outage": "007"}
    | {"start_time": "2026-06-01 00:00", "end_time": "2026-06-01 01:00"},
    {"at": "2026-05-30 09:00", "event": "cancel_outage", "resource": "CHEAP", "outage": "007"},
    {"at": "2026-05-31 10:00", "event": "advance"},
]
OVERLAY = {
    "rules/local_cap.yaml": """
        - format: 1

        - table: baas
          defines: baa
          columns:
            my_is_capped: {says: Whether the local cap applies there., default: true}

        - parameter: my_local_cap
          implements: [PLAN-101]
          says: The highest price of an energy bid in a capped BAA.
          unit: $/MWh
          values: {2026-01-01: 40, 2027-01-01: 45}

        - check: my_bid_within_local_cap
          implements: [PLAN-101]
          says: An energy bid is brought down to the local cap.
          for_each: energy_bids
          where: default(my_is_capped, false)
          require: price <= my_local_cap
          otherwise: correct
          set: {price: my_local_cap}
          message: "{resource} is lowered from {price} $/MWh in hour {hour}."

        - parameter: ir_bid_cap
          value: 35

        - remove: [rcu_bid_left_as_submitted]
    """,
    "specs/proposals.yaml": """
        - {id: PLAN-101, title: A local cap, statement: A bid above the local cap is brought down to it.}
    """,
    "features/local_cap.feature": """
        Feature: A local cap

          @PLAN-101
          Scenario: Only a bid above the cap is lowered
            Given the resources
              | resource | baa | pmax |
              | CHEAP    | A   | 100  |
              | DEAR     | A   | 100  |
            And the energy bids
              | resource | segment | to_mw | price |
              | CHEAP    | 1       | 100   | 39    |
              | DEAR     | 1       | 100   | 41    |
            Then energy_bids is
              | resource | price |
              | CHEAP    | 39    |
              | DEAR     | 40    |
    """,
}
# With these, the toy market of the tests also rolls through its hour, and settles.
BALANCING = {
    "rolling.yaml": """
        - {dimension: start, says: When a run starts., type: time}
        - {dimension: part, says: Which half of an hour., type: integer}
        - {parameter: half_hour, says: The length of a run., unit: min, value: 30}
        - {table: shortfalls, says: The need., keys: [start], columns: {mw: {says: How much., unit: MW}}}
        - table: top_ups
          says: What each run bought.
          keys: [resource, start]
          columns: {mw: {says: How much., unit: MW}, paid: {says: At what price., unit: $/MW}}
        - derive: runs
          says: A run starts every half hour.
          for_each: [hour, part from 0 to 1]
          keyed_by: [{start: "add_minutes(hour_start, part * half_hour)"}]
          columns: {minutes: half_hour, intervals: 1, rank: 1}
        - derive: this_run
          says: The run at hand.
          for_each: runs
          where: false
          columns: {minutes: minutes, intervals: intervals, rank: rank}
        - variable: top_up
          says: More of an offer than was awarded.
          topic: balancing
          for_each: offers
          unit: MW
          upper: mw - awards[mw]
        - cost: top_up_cost
          says: A top-up costs its offer's price.
          topic: balancing
          for_each: offers
          value: top_up * price
        - constraint: shortfall_is_met
          says: The shortfall is made up.
          topic: balancing
          for_each: hour
          holds: sum(top_up, over=resource) == at(shortfalls[mw], start=hour_start)
          shadow_price: top_up_price
        - {model: balancing_market, says: Makes up the shortfall at least cost., topics: balancing}
        - derive: run_top_ups
          says: What a run buys.
          for_each: offers
          keyed_by: [resource, {start: hour_start}]
          columns: {mw: top_up, paid: top_up_price}
        - stage: balancing
          says: Rolls through the day.
          after: clearing
          solves: balancing_market
          rolls: {through: runs, current: this_run, fills: {top_ups: run_top_ups}}
          publishes: [runs, top_ups]
    """,
    "settling.yaml": """
        - {dimension: party, says: Who gets a statement.}
        - {dimension: charge, says: The rule of a line.}
        - {dimension: line, says: The place of a line., type: integer}
        - charge: award_payment
          says: An award is paid its node's price.
          for_each: awards
          where: mw > 0
          columns: {party: sc, quantity: mw, amount: amount}
        - charge: top_up_payment
          says: A top-up is paid its run's price.
          for_each: top_ups
          where: mw > 0
          columns: {party: sc, quantity: mw, price: paid, amount: -mw * paid}
        - {ledger: statement_lines, says: Every line., by: [resource]}
        - derive: statements
          says: Each party's total of each charge.
          for_each: [party in statement_lines, charge in statement_lines]
          columns:
            lines: count(over=statement_lines)
            amount: sum(amount, over=statement_lines)
            advisory_amount: 0 * sum(amount, over=statement_lines)
        - {stage: settling, says: Settles., after: balancing, publishes: [statement_lines, statements]}
        - {stage: reporting, after: settling, runs_alone: true, reports: file_format}
    """,
}


def make_case(folder):
    toy.overlay(folder, CASE)
    write_table(pd.DataFrame(BIDS), folder / "energy_bids.xlsx")
    write_table(pd.DataFrame({"resource": ["TOWN"], "mw": 100}), folder / "self_schedules.parquet")
    assert set(gridlex.submit_events(folder, EVENTS)["outcome"]) == {"accepted"}


def make_rulebook(path):
    """The built-in rules as a run keeps them, without the scenarios, which no reader of a run needs."""
    files = {name: text for name, text in builtin_layer().files.items() if not name.startswith("features/")}
    data = json.dumps(files).encode()
    path.write_bytes(lzma.compress(data))


def make_run_and_sweep(folder):
    case = toy.case()
    case.tables["buyers"] = pd.DataFrame({"resource": "SMALL", "sc": ["NORTH", "EAST"]})
    starts = ["2026-06-01 00:00", "2026-06-01 00:30"]
    case.tables["shortfalls"] = pd.DataFrame({"start": starts, "mw": [30, 60]})
    rest = {"at": "2026-05-31 09:00", "event": "request_rest", "resource": "SMALL", "days": 3}
    case.events = pd.DataFrame([rest])
    # A run records where its overlays were, which should be no path of this machine.
    with TemporaryDirectory() as scratch, chdir(scratch), toy.rulebook():
        rules = [shutil.copytree(portals.RULES, "portal"), toy.overlay(Path("balancing"), BALANCING)]
        gridlex.run(case, out=folder / "run", rules=rules, parameters={"bid_cap": 600})
        vary = {"usable_share": [0.5]}
        gridlex.sweep(case, out=folder / "sweep", rules=rules, vary=vary, through="clearing", workers=0)
    # Nothing reads the chart library back, and it is a hundred times the size of the rest.
    shutil.rmtree(folder / "sweep" / "comparison" / "static")


def make_portal(home, run):
    portal = portals.Portal(home, run)
    with patch("secrets.token_urlsafe", return_value="sample"):
        client = portal.client("seller", "NORTH")
    client.post("/api/events/request_rest", json={"resource": "CHEAP", "days": 2}).raise_for_status()


if __name__ == "__main__":
    if (release := SAMPLES / version("gridlex")).exists():
        sys.exit(f"{release} is there already. A released sample is never made again.")
    with TemporaryDirectory() as name:
        (made := Path(name, "made")).mkdir()
        make_case(made / "case")
        toy.overlay(made / "overlay", OVERLAY)
        make_rulebook(made / "rulebook.json.xz")
        make_run_and_sweep(made)
        make_portal(made / "portal", made / "run")
        shutil.copytree(made, release)
