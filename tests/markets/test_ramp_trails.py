"""The rows that only shorten the search change no cost, and go with the limits that they follow from."""

from datetime import date

import numpy as np
import pandas as pd
import pytest

import gridlex
import toy

TRAILS = "- remove: [climb_after_a_start, descent_before_a_stop]"


def slow_fleet(seed):
    random, names = np.random.default_rng(seed), ["A", "B", "C"]
    units = {"resource": names, "pmin": 20, "pmax": 120, "minimum_load_cost": 900, "start_up_limit": 25}
    units |= {"min_up_hours": random.choice([2, 2.5, 4], 3), "ramp_rate": random.uniform(0.3, 0.7, 3)}
    others = {"resource": ["DEAR", "L"], "resource_type": ["generator", "load"], "pmax": 400}
    tables = {
        "baas": pd.DataFrame({"baa": ["X"], "edam_flag": False}),
        "nodes": pd.DataFrame({"node": ["N"], "baa": "X"}),
        "resources": pd.concat([pd.DataFrame(units), pd.DataFrame(others)]).assign(node="N"),
        "energy_bids": pd.DataFrame(
            {
                "resource": [*names, "DEAR"],
                "segment": 1,
                "to_mw": [120] * 3 + [400],
                "price": [10, 12, 14, 60],
            }
        ),
        "self_schedules": pd.DataFrame(
            {"resource": "L", "hour": range(1, 8), "mw": [10, 150, 300, 300, 200, 60, 10]}
        ),
    }
    return gridlex.Case(date(2026, 6, 1), tables, hours=7)


def cleared(seed, folder, overlay):
    run = gridlex.run(
        slow_fleet(seed),
        through="ifm",
        gap=0,
        rules=toy.overlay(folder, {"own.yaml": overlay}) if overlay else (),
    )
    return run.summary["stages"]["ifm"]


def test_they_add_rows_and_no_cost(tmp_path):
    for seed in range(4):
        tight, plain = cleared(seed, tmp_path, ""), cleared(seed, tmp_path, TRAILS)
        assert tight["rows"] > plain["rows"]
        assert tight["objective"] == pytest.approx(plain["objective"])


def test_an_overlay_that_drops_a_ramp_limit_is_not_held_by_them(tmp_path):
    free = "- remove: [ramp_up, ramp_down]"
    found, both = (
        cleared(0, tmp_path / name, text) for name, text in (("a", free), ("b", f"{free}\n{TRAILS}"))
    )
    assert (found["rows"], found["objective"]) == (both["rows"], pytest.approx(both["objective"]))
    assert found["objective"] < cleared(0, tmp_path, "")["objective"]
