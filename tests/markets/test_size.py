"""A feature that a case does not use adds no row or column to its models."""

import pandas as pd
import pytest

import gridlex
from gridlex.rulebook.rules import Constraint, FlowLimit, Variable
from gridlex.runs.run import workspace_of
from gridlex.tables.calendar import day_start
from random_markets import TRADE_DATE

BARE = {
    "baas": [{"baa": "A"}],
    "nodes": [{"node": "N", "baa": "A", "typical_load": 50}],
    "resources": [
        {"resource": "UNIT", "resource_type": "generator", "node": "N", "pmax": 100},
        {"resource": "LOAD", "resource_type": "load", "node": "N", "pmax": 100},
    ],
    "energy_bids": [
        {"resource": "UNIT", "segment": 1, "to_mw": 100, "price": 20},
        {"resource": "LOAD", "segment": 1, "to_mw": 50, "price": 90},
    ],
    "capacity_bids": [{"resource": "UNIT", "product": "RCU", "mw": 30, "price": 2}],
    "forecasts": [
        {"baa": "A", "market": "DAM", "kind": "demand", "interval_start": day_start(TRADE_DATE), "mw": 60}
    ],
}
DECLARED_BUT_IDLE = {
    "gas_burn_rates": [{"gas_nomogram": "PIPE", "resource": "UNIT", "burn_rate": 8}],
    "daily_energy_limits": [{"resource": "UNIT"}],
    "use_limits": [{"resource": "UNIT"}],
    "interties": [{"tie": "TIE", "scheduling_point": "N"}],
    "limited_ties": [{"tie_limit": "ITC", "tie": "TIE"}],
    "as_regions": [{"region": "ALL", "node": "N"}],
    "aggregates": [{"aggregate": "HUB", "node": "N"}],
    "nomograms": [{"nomogram": "CORRIDOR"}],
    "nomogram_nodes": [{"nomogram": "CORRIDOR", "node": "N"}],
}
COMMITMENT = {
    "on",
    "starts",
    "stops",
    "status_follows_starts_and_stops",
    "minimum_up_time",
    "minimum_down_time",
}
NEEDED = {
    "ifm": COMMITMENT | {"dispatched", "segment_needs_a_running_unit", "power_balance"},
    "ruc": COMMITMENT | {"rc_award", "ruc_imbalance", "power_balance"},
}


def cleared(tables):
    return gridlex.run(
        gridlex.Case(TRADE_DATE, {name: pd.DataFrame(rows) for name, rows in tables.items()}, {}, 1),
        through="ruc",
    )


def size(run, stage):
    return run.summary["stages"][stage]["rows"], run.summary["stages"][stage]["columns"]


@pytest.fixture(scope="module")
def bare():
    return cleared(BARE)


@pytest.mark.parametrize("stage", NEEDED)
def test_one_unit_and_one_load_need_only_commitment_dispatch_and_balance(bare, stage):
    view = workspace_of(bare).solved[stage]
    in_use = {name for name, value in view.decisions.items() if value.rows.size}
    rules = view.program.book.rules
    assert {
        name for name in in_use if isinstance(rules.get(name), Variable | Constraint | FlowLimit)
    } == NEEDED[stage]


def test_what_is_declared_but_limits_nothing_adds_nothing(bare):
    run = cleared(BARE | DECLARED_BUT_IDLE)
    assert [size(run, stage) for stage in NEEDED] == [size(bare, stage) for stage in NEEDED]


def test_a_gas_limit_adds_its_one_row(bare):
    run = cleared(BARE | DECLARED_BUT_IDLE | {"gas_limits": [{"gas_nomogram": "PIPE", "limit": 900}]})
    assert [size(run, stage)[0] - size(bare, stage)[0] for stage in NEEDED] == [1, 1]
