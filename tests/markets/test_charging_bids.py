"""The row that makes a relaxation pay a store's bid spread raises the bound, and changes no cost."""

from datetime import date

import numpy as np
import pandas as pd
import pytest

import gridlex
import toy


@pytest.fixture(scope="module")
def without(tmp_path_factory):
    return toy.overlay(tmp_path_factory.mktemp("plain"), {"own.yaml": "- remove: charging_follows_the_bid"})


def market(grid_prices, curve, charge):
    """A store of 50 MW and 100 MWh that keeps half of what it draws, beside 200 MW of load."""
    hours = len(grid_prices)
    resources = {"resource": ["STORE", "GRID", "TOWN"], "resource_type": ["storage", "import_hourly", "load"]}
    own = pd.DataFrame(curve, columns=["to_mw", "price"]).assign(
        resource="STORE", segment=range(1, len(curve) + 1)
    )
    grid = pd.DataFrame({"resource": "GRID", "hour": range(1, hours + 1), "segment": 1, "to_mw": 500})
    tables = {
        "baas": pd.DataFrame({"baa": ["X"], "edam_flag": False}),
        "nodes": pd.DataFrame({"node": ["N"], "baa": "X"}),
        "resources": pd.DataFrame(resources | {"pmin": [-50, 0, 0], "pmax": [50, 500, 500], "node": "N"}),
        "storage_limits": pd.DataFrame(
            {"resource": ["STORE"], "max_charge": 100, "initial_charge": charge, "efficiency": 0.5}
        ),
        "energy_bids": pd.concat([own.merge(grid["hour"], how="cross"), grid.assign(price=grid_prices)]),
        "self_schedules": pd.DataFrame({"resource": ["TOWN"], "mw": 200}),
    }
    return gridlex.Case(date(2026, 6, 1), tables, hours=hours)


def cleared(case, rules, gap):
    return gridlex.run(case, through="ifm", gap=gap, rules=rules).summary["stages"]["ifm"]


def test_a_relaxation_burns_no_energy_where_the_spread_forbids_it(without):
    # The store is full, so it stands idle and the load costs 200 * 2. A relaxation could draw 100/3 MW
    # and give back 50/3, to earn 50/3 * (10 - 2). With the row, it pays 40 for each that it gives back.
    case = market([2], [(0, 10), (50, 40)], charge=100)
    plain, tight = (cleared(case, rules, gap=0.5) for rules in (without, ()))
    assert (plain["bound"], tight["bound"]) == pytest.approx((400 - 50 / 3 * 8, 400))
    assert (plain["objective"], tight["objective"]) == pytest.approx((400, 400))


@pytest.mark.parametrize(
    "ends", [(0, 50), (-20, 10, 50), (50,)], ids=["at zero", "across zero", "one segment"]
)
def test_it_changes_no_cost_wherever_the_segments_end(without, ends):
    for seed in range(3):
        random = np.random.default_rng(seed)
        curve = list(zip(ends, np.sort(random.uniform(0, 30, len(ends))).round(2), strict=True))
        case = market(random.uniform(-60, 60, 5).round(2), curve, charge=80)
        plain, tight = (cleared(case, rules, gap=0) for rules in (without, ()))
        assert tight["rows"] > plain["rows"]
        assert tight["objective"] == pytest.approx(plain["objective"])
