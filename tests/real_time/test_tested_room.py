"""In a BAA far out of balance, RTPD gets from each resource the ramp that the sufficiency test credited."""

import random
from collections import defaultdict
from datetime import date

import pandas as pd
import pytest

import gridlex

QUARTERS = [f"2026-06-01 00:{minute:02}" for minute in (0, 15, 30, 45)]
TYPES = ["generator"] * 4 + ["dynamic_import", "import_15min", "export_15min", "participating_load_15min"]


@pytest.mark.parametrize(("seed", "direction"), [(1, "up"), (2, "down")])
def test_the_market_delivers_the_credited_ramp(seed, direction):
    rows = credited_and_delivered(seed, direction)
    assert rows.query("delivered < ramp_mw - 0.01").empty
    assert (rows["ramp_mw"] > 0).mean() > 0.6
    # A test that credited too little would pass the first assertion too.
    assert ((rows["delivered"] - rows["ramp_mw"]).abs() < 0.01).mean() > 0.6


def credited_and_delivered(seed, direction):
    run = gridlex.run(unbalanced_case(random.Random(seed), direction), through="real_time", gap=0)
    schedules = run["rt_schedules"].query("rt_market == 'RTPD'")
    rows = (
        run["tested_room"]
        .query("test == 'T-40' and direction == @direction and resource != 'FLOOD'")
        .merge(schedules[["resource", "interval_start", "mw"]])
        .merge(run["base_deviations"][["resource", "available_mw"]])
    )
    takes = rows["resource"].str.contains("export|load")
    sign = takes.map({True: -1, False: 1}) * (1 if direction == "up" else -1)
    return rows.assign(delivered=sign * (rows["mw"] - rows["available_mw"]))


def unbalanced_case(draw, direction):
    tables = defaultdict(list)
    for number in range(30):
        add_resource(tables, draw, number)
    tables["baas"] = [{"baa": "A"}]
    tables["nodes"] = [{"node": "BUS", "baa": "A", "typical_load": 1}]
    demand = 20000 if direction == "up" else 0
    if direction == "down":
        flood = {"resource": "FLOOD", "node": "BUS", "pmin": 9000, "pmax": 9000, "must_run": True}
        tables["resources"].append(flood)
        tables["base_schedules"].append({"resource": "FLOOD", "mw": 9000})
    tables["forecasts"] = [
        {"baa": "A", "market": "RTPD", "kind": "demand", "interval_start": start, "mw": demand}
        for start in QUARTERS
    ]
    frames = {name: pd.DataFrame(rows) for name, rows in tables.items()}
    return gridlex.Case(date(2026, 6, 1), frames, hours=1)


def add_resource(tables, draw, number):
    # Each unit with ramp bands multiplies the search, so there is only one.
    is_banded = number == 0
    resource_type = "generator" if is_banded else draw.choice(TYPES)
    is_unit = resource_type == "generator"
    name = {"resource": f"{resource_type}_{number}"}
    pmin = draw.choice([0, 20]) if is_unit else 0
    is_off = is_unit and draw.random() < 0.3
    base = 0 if is_off else draw.randint(40, 160)
    tables["resources"].append(
        name
        | {"resource_type": resource_type, "node": "BUS", "pmin": pmin, "pmax": 200}
        | {"ramp_rate": draw.choice([1, 3, 50]), "ramp_down_rate": draw.choice([0.5, 2, 50])}
        | {"initially_online": not is_off, "initial_mw": base, "initial_hours": draw.choice([0.5, 9])}
        | {"start_up_minutes": draw.choice([0, 10, 40, 300])}
        | {column: draw.choice([0, 1, 5]) * is_unit for column in ("min_up_hours", "min_down_hours")}
    )
    tables["base_schedules"].append(name | {"mw": base})
    tables["rt_energy_bids"].append(name | {"segment": 1, "to_mw": draw.choice([170, 200]), "price": 30})
    if is_banded:
        for segment, to_mw in enumerate([70, 130, 200], 1):
            band = {"segment": segment, "to_mw": to_mw, "rate": draw.choice([1, 2, 6])}
            tables["ramp_segments"].append(name | band)
    if not is_off and draw.random() < 0.3:
        tables["rt_self_schedules"].append(name | {"mw": base - 10})
    if draw.random() < 0.3:
        tables["rt_derates"].append(name | {"upper": max(base + draw.randint(-15, 30), 25)})
    if not is_off and draw.random() < 0.2:
        goto = draw.choice(["max", "min"])
        order = {"instruction": "ONE", "goto": goto, "mw": base + (5 if goto == "max" else -5)}
        tables["manual_dispatches"].append(name | order | {"begins": QUARTERS[0], "ends": "2026-06-01 01:00"})
