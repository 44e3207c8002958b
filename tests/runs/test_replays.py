"""An explanation of a filled table's row leads into the run that wrote it."""

import shutil

import pandas as pd
import pytest

import gridlex
from gridlex.errors import InputError, SolveError
from gridlex.runs import rolling
from tiny_rolling import CAPPED, demands, rolled


def why(run, name, clock=None, **keys):
    [tree] = gridlex.explain(run, name, keys | ({"start": f"2026-06-01 {clock}"} if clock else {}))
    return tree


def branches(tree):
    yield tree
    for child in tree["children"]:
        yield from branches(child)


def named(tree, name):
    return [each for each in branches(tree) if each["name"] == name]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    rolled().write(folder := tmp_path_factory.mktemp("rolled") / "run")
    return folder


@pytest.fixture(params=["in memory", "stored"])
def run(request, folder):
    return folder if request.param == "stored" else rolled()


def test_a_price_is_split_among_the_constraints_of_its_run(run):
    tree = why(run, "prices[paid]", "01:00")
    assert (tree["value"], tree["notes"][0]) == (60, "written by the run with start=2026-06-01 01:00-0700")
    assert [(each["name"], each["value"]) for each in tree["children"]] == [("run_prices[paid]", 60)]
    assert [(each["rule"], each["keys"], each["amount"]) for each in tree["contributions"]] == [
        ("balance", {"hour": "1"}, 60)
    ]


def test_so_is_a_price_that_is_worked_out_from_a_filled_table():
    tree = why(rolled("- derive: halved\n  for_each: prices\n  value: paid / 2"), "halved", "01:00")
    assert [(each["rule"], each["amount"]) for each in tree["contributions"]] == [("balance", 30)]


def test_a_schedule_leads_to_the_limits_that_held_it(run):
    tree = why(run, "dispatches[mw]", "01:00", unit="SLOW")
    assert named(tree, "output")[0]["value"] == 80
    assert named(tree, "ramping binds, shadow price")
    assert named(tree, "each MW of it costs")[0]["value"] == 20


def test_a_whole_row_leads_to_each_of_its_columns(run):
    [inside] = why(run, "dispatches", "00:30", unit="FAST")["children"]
    assert [each["value"] for each in inside["children"]] == [30, True]


def reading(columns):
    return (
        f"- derive: run_prices\n  for_each: hour\n  keyed_by: [{{start: hour_start}}]\n  columns: {columns}"
    )


def test_the_run_sees_the_tables_as_they_stood(tmp_path):
    # The run before 01:00 advised 30 MW of FAST for a demand of 110. Its own run wrote 20 over that.
    share = "default(at(dispatches[mw], unit='FAST', start=hour_start), 0) / at(pmax, unit='FAST')"
    advised = reading(f'{{paid: "price * {share}"}}')
    rolled(advised, demands=demands(advisory=(100, 100, 110, 100))).write(tmp_path / "run")
    [seen] = named(why(tmp_path / "run", "prices[paid]", "01:00"), "dispatches[mw]")
    assert (seen["value"], seen["children"]) == (30, [])
    assert seen["notes"][0] == "written by the run with start=2026-06-01 00:30-0700"
    assert why(tmp_path / "run", "dispatches[mw]", "01:00", unit="FAST")["value"] == 20


def test_an_input_is_shown_at_its_trade_hour():
    [offer] = named(
        why(rolled(reading("""{paid: "at(bid, unit='FAST')"}""")), "prices[paid]", "01:00"), "offers[offer]"
    )
    assert (offer["keys"]["hour"], offer["value"], offer["source"]) == ("2", 60, "offers.csv, row 5")


def test_a_second_pass_leads_back_to_the_first():
    tree = why(rolled(CAPPED, reading("""{paid: "at(bid, unit='FAST')"}""")), "prices[paid]", "01:00")
    assert [each["value"] for each in (*named(tree, "capped_bid"), *named(tree, "price"))] == [55, 60]


def test_the_row_of_a_failed_run_leads_to_the_run_that_advised_it():
    tree = why(rolled(demands=demands(binding=(100, 999, 100, 100))), "dispatches[mw]", "00:30", unit="SLOW")
    assert tree["notes"][0] == "written by the run with start=2026-06-01 00:00-0700"
    assert named(tree, "output")[0]["keys"] == {"unit": "SLOW", "hour": "2"}


def test_a_row_that_the_case_gave_leads_to_its_file():
    run = rolled(hours="2", dispatches="unit,start,mw,is_binding\nSLOW,2026-06-01 00:30,20,yes")
    assert why(run, "dispatches[mw]", "00:30", unit="SLOW")["source"] == "dispatches.csv, row 2"


def test_a_sum_over_the_day_solves_only_a_few_runs_again(folder):
    rows = why(folder, "total")["children"]
    assert len({each["notes"][0] for each in rows if each["children"]}) == 3
    assert sum("ask about this row itself to follow that run" in each["notes"] for each in rows) == 2


def test_a_run_that_comes_out_otherwise_is_flagged(folder, tmp_path):
    shutil.copytree(folder, tmp_path / "run")
    path = tmp_path / "run/solution/rolling/written/prices.parquet"
    pd.read_parquet(path).assign(paid=7.0).to_parquet(path)
    tree = why(tmp_path / "run", "prices[paid]", "01:00")
    assert "another answer" in tree["notes"][-1]
    assert tree["contributions"] == []


def test_a_run_that_cannot_be_solved_again_says_so(folder, monkeypatch):
    def fail(*given):
        raise SolveError("market found no solution in 1 s.")

    monkeypatch.setattr(rolling, "clear", fail)
    with pytest.raises(SolveError, match=r"01:00-0700 could not be solved again\. market found no solution"):
        why(folder, "prices[paid]", "01:00")


def test_a_run_without_its_record_is_damaged(folder, tmp_path):
    shutil.copytree(folder, tmp_path / "run")
    (tmp_path / "run/solution/rolling/written/dispatches.parquet").unlink()
    with pytest.raises(InputError, match="what each run wrote to dispatches is gone"):
        why(tmp_path / "run", "prices[paid]", "01:00")
