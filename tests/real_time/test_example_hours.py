"""The example's evening hours in real time."""

import json

import pandas as pd
import pytest

import gridlex
from continuity import ZONE, assert_continuous, charge_errors, ramp_excess, steps, unreported
from gridlex.runs.run import workspace_of


@pytest.fixture(scope="module")
def case():
    return gridlex.example_case()


@pytest.fixture(scope="module")
def run(case):
    return gridlex.run(case, through="real_time", gap=0.02)


def test_one_evening_hour_has_a_stuc_four_rtpds_and_twelve_rtds(run):
    runs, stage = run["real_time_runs"], run.summary["stages"]["real_time"]
    assert runs["rt_market"].value_counts().to_dict() == {"RTD": 12, "RTPD": 4, "STUC": 1}
    assert set(runs["interval_start"].dt.tz_convert(ZONE).dt.hour) == {18}
    assert (stage["runs"], stage["failed_runs"]) == (17, 0)


def test_ramp_and_charge_are_continuous(case, run):
    assert_continuous(case, run, hours=1)


def test_those_checks_would_see_a_jump(case, run):
    moves = steps(run, "RTD", 5)
    jumped = moves.assign(mw=moves["mw"] + 1000 * (moves["resource"] == "HEADLAND_NUCLEAR"))
    assert len(unreported(run, ramp_excess(case, jumped))) == 11
    assert charge_errors(case, moves.assign(mw=moves["mw"] + 1)).min() > 0.05


def test_each_store_begins_where_the_day_ahead_market_had_it(case, run):
    first = (
        run["rt_schedules"]
        .query("rt_market == 'RTD'")
        .sort_values("interval_start")
        .drop_duplicates("resource")
    )
    planned = run["ifm_schedules"].query("hour == 18")[["resource", "state_of_charge"]]
    errors = charge_errors(
        case, first.assign(minutes=5).merge(planned, on="resource", suffixes=("", "_before"))
    )
    assert len(errors) == len(case.tables["storage_limits"])
    assert errors.max(skipna=False) < 1e-4


@pytest.mark.slow
def test_a_stored_price_is_found_again_and_split_among_its_constraints(run, tmp_path):
    run.write(tmp_path / "run")
    prices = run["rt_prices"].query("rt_market == 'RTD' and binding")
    row = prices.loc[prices["congestion"].abs().idxmax()]
    keys = {name: row[name] for name in ("rt_market", "node", "interval_start")}
    [tree] = gridlex.explain(tmp_path / "run", "rt_prices[lmp]", keys)
    assert tree["children"][0]["value"] == pytest.approx(row["lmp"])
    assert sum(each["amount"] for each in tree["contributions"]) == pytest.approx(row["lmp"])


def test_every_column_that_the_runs_fill_can_be_explained(run):
    asked = 0
    for name in (name for name in run.tables if name.startswith("rt_") and "rt_market" in run[name]):
        keys = list(workspace_of(run).program.shape(name).dimensions)
        rows = run[name].query("rt_market == 'RTPD'").sort_values("interval_start").head(1)
        for row in rows.to_dict("records"):
            for column in row.keys() - keys:
                [tree] = gridlex.explain(run, f"{name}[{column}]", {key: row[key] for key in keys}, depth=4)
                assert (tree["value"] is None) == pd.isna(row[column])
                assert "another answer" not in json.dumps(tree, allow_nan=False)
                asked += bool(tree["children"])
    assert asked > 40
