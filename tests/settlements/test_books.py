"""On random markets with deviations at the meters, the books close whatever the order of the rows."""

from dataclasses import replace
from datetime import timedelta
from functools import cache
from random import Random

import pandas as pd

import gridlex
from gridlex.rulebook.rules import Table
from gridlex.rulebook.stages import Stage
from gridlex.runs.run import workspace_of
from gridlex.tables.calendar import hour_starts
from random_markets import LOOSE_GAP, TRADE_DATE, Market, for_markets, markets

FIRST = Market(0, nodes=3, baas=2, hours=2, units=2, scarce=True)
"""The simplest market, which Hypothesis draws first."""
for_each_day = for_markets(2, markets(hours=(2,), units=(2,)))


@for_each_day
def test_the_day_adds_up_to_exactly_zero(market):
    lines = settled(market)["statement_lines"]
    assert {"da_energy", "rtd_instructed_energy", "rt_uninstructed_energy", "rt_load_deviation"} <= {
        *lines["charge"]
    }
    assert cents(lines).sum() == 0, settled(market)["charge_totals"].to_string()


@for_each_day
def test_the_rounding_account_holds_at_most_a_cent_per_allocation(market):
    run = settled(market)
    held = cents(run["statement_lines"].query("party == 'ROUNDING'")).sum()
    assert abs(held) <= run["charge_totals"]["allocations"].sum()
    assert "books_close" not in set(run["findings"]["rule"])


@for_each_day
def test_the_results_supplied_in_any_order_give_the_same_lines(market):
    """A second solve might break a tie differently, so the shuffled case is only settled."""
    case, solved = metered_case(market), workspace_of(settled(market))
    program = solved.program
    stages = program.book.of_kind(Stage)
    results = [table.name for table in program.book.of_kind(Table) if table.rest_from]
    results += [name for stage in stages if stage.rolls for name in stage.rolls.fills]
    tables = case.tables | {
        name: solved.decoded(solved.value(name), program.shape(name), defaults=False) for name in results
    }
    shuffled = {name: table.sample(frac=1, random_state=market.seed) for name, table in tables.items()}
    alone = gridlex.run(replace(case, tables=shuffled), parameters={"clear_markets": False})
    again, lines = alone["statement_lines"], settled(market)["statement_lines"]
    pd.testing.assert_frame_equal(again, lines)
    assert cents(again).equals(cents(lines))


def test_a_line_is_explained_down_to_the_ifm_and_the_meter():
    run = settled(FIRST)
    for charge, wanted in {
        "da_energy": "'kind': 'variable'",
        "rt_load_deviation": "meter_data.csv, row",
    }.items():
        keys = {"charge": charge, "resource": "WEST_LOAD", "hour": 2}
        assert wanted in str(gridlex.explain(run, "statement_lines[amount]", keys, depth=20))


def cents(lines):
    return (lines["amount"] * 100).round().astype(int)


@cache
def settled(market):
    return gridlex.run(metered_case(market), gap=LOOSE_GAP)


def metered_case(market):
    """Three parties share the resources, real time runs in the last hour, and the meters read at random."""
    case, random = market.case(), Random(market.seed)
    tables, start = case.tables, hour_starts(TRADE_DATE)[market.hours - 1]
    starts = [start + timedelta(minutes=minute) for minute in range(0, 60, 5)]
    resources = tables["resources"]
    resources["sc"] = [random.choice(["NORTH", "SOUTH", "WEST"]) for _ in resources.index]
    resources.loc[resources["resource"] == "WEST_LOAD", "sc"] = "WEST"
    # A second load in the BAA gives its allocations somebody to share with.
    town = {"resource": "TOWN", "resource_type": "load", "baa": "WEST", "sc": "NORTH", "pmin": 0, "pmax": 30}
    tables["resources"] = resources = pd.concat([resources, pd.DataFrame([town])])
    firm = [{"resource": "TOWN", "hour": hour, "mw": 7} for hour in range(1, market.hours + 1)]
    tables["self_schedules"] = pd.concat([tables["self_schedules"], pd.DataFrame(firm)])
    if market.seed % 2:
        tables["branches"]["resistance"] = tables["branches"]["reactance"] / 20
    expected = tables["forecasts"][tables["forecasts"]["interval_start"] == start]
    coming = [
        row | {"market": name, "interval_start": at, "mw": round(row["mw"] * random.uniform(0.85, 1.15), 2)}
        for row in expected.to_dict("records")
        for name, step in [("RTPD", 3), ("RTD", 1)]
        for at in starts[::step]
    ]
    tables["forecasts"] = pd.concat([tables["forecasts"], pd.DataFrame(coming)])
    tables["frp_requirements"] = pd.DataFrame(
        {"horizon": horizon, "area": "EIM_AREA", "direction": direction, "mw": random.randint(20, 90)}
        for horizon in ("RTPD", "RTD")
        for direction in ("up", "down")
    )
    tables["crr_holdings"] = pd.DataFrame(
        {
            "sc": holder,
            "crr": holder,
            "source": source,
            "sink": sink,
            "mw": random.randint(5, 60),
            "hedge": hedge,
        }
        for holder, hedge in [("NORTH", "obligation"), ("SOUTH", "option"), ("TRADER", "obligation")]
        for source, sink in [random.sample(["N1", "N2", "N3", "HUB"], 2)]
    )
    tables["balanced_rights"] = pd.DataFrame({"resource": ["WIND", "WEST_LOAD"], "mw": 4})
    physical = resources[~resources["resource_type"].str.startswith("virtual")]
    tables["meter_data"] = pd.DataFrame(
        {"resource": name, "interval_start": at, "mwh": round(random.uniform(0, min(pmax, 90) / 12), 3)}
        for name, pmax in zip(physical["resource"], physical["pmax"], strict=True)
        for at in starts
        if random.random() < 0.8
    )
    return replace(case, parameters=case.parameters | {"iso_baa": "WEST"})
