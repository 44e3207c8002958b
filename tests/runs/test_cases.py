"""Case folders, and the Python API with DataFrames."""

import io
import re
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import gridlex
from tiny_market import TABLES, TWO_HOURS, write_case

DOCS = Path(__file__).parents[2] / "docs"


def example(page, language):
    return re.search(f"```{language}\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.DOTALL)[1]


def frames():
    return {name: pd.read_csv(io.StringIO(text)) for name, text in TABLES.items()}


def cleared(day=date(2026, 6, 1), hours=1, tables=None, **options):
    return gridlex.run(gridlex.Case(day, tables or frames(), hours=hours), through="ifm", **options)


def test_dataframes_go_in_and_come_out():
    result = cleared()
    assert result["ifm_prices"][["node", "hour", "lmp"]].to_numpy().tolist() == [["HUB", 1, 50]]
    assert result["ifm_schedules"].set_index("resource")["mw"].to_dict() == {
        "CHEAP": 80,
        "DEAR": 20,
        "TOWN": 100,
    }


def test_a_named_index_counts_as_columns():
    tables = frames()
    tables["energy_bids"] = tables["energy_bids"].set_index(["resource", "segment"])
    assert cleared(tables=tables).summary["stages"]["ifm"]["objective"] == 2600


def test_a_table_must_be_a_dataframe():
    with pytest.raises(gridlex.InputError, match="The table baas must be a DataFrame, not a dict"):
        cleared(tables={"baas": {"baa": ["WEST"]}})


def test_parameters_may_be_numpy_numbers_and_series():
    given = {"energy_bid_cap": np.int64(900), "energy_bid_floor": pd.Series([-5.0]).iloc[0]}
    assert cleared(parameters=given).summary["set"] == {"energy_bid_cap": 900, "energy_bid_floor": -5}
    with pytest.raises(gridlex.InputError, match="energy_bid_cap has a single value"):
        cleared(parameters={"energy_bid_cap": pd.Series({"up": 1, "down": 2})})


@pytest.mark.parametrize(
    ("day", "hours", "third"),
    [(date(2026, 3, 8), 23, "2026-03-08 10:00Z"), (date(2026, 11, 1), 25, "2026-11-01 09:00Z")],
)
def test_the_days_on_which_clocks_change_clear_every_hour(day, hours, third):
    result = cleared(day, None)
    assert list(result["ifm_prices"]["hour"]) == list(range(1, hours + 1))
    assert result.summary["stages"]["ifm"]["objective"] == pytest.approx(2600 * hours)
    assert result["hour_start"]["value"][2] == pd.Timestamp(third)


def test_a_case_reads_back_as_it_was_written(tmp_path):
    parameters = {"energy_bid_cap": 900, "by_member": {"Zürich 🙂": 1e-05}}
    case = gridlex.Case(date(2026, 6, 1), frames(), parameters, 2, ['A note: "quoted".'])
    case.write(tmp_path / "case")
    back = gridlex.read_case(tmp_path / "case")
    assert (back.trade_date, back.hours) == (case.trade_date, 2)
    assert (back.parameters, back.notes) == (parameters, case.notes)
    assert back.tables["energy_bids"].to_dict("list") == case.tables["energy_bids"].to_dict("list")


def test_a_note_may_be_one_line(tmp_path):
    assert gridlex.read_case(write_case(tmp_path, TWO_HOURS + "notes: A test.")).notes == ["A test."]


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("", 'case.yaml: it needs the lines "format: 1" and "trade_date: YYYY-MM-DD".'),
        ("format: 1", 'case.yaml:1: the field "trade_date" is missing.'),
        ("format: 2\nnew: 1", "case.yaml is in format 2, and this Gridlex reads up to 1."),
        ('format: "2"\ntrade_date: 2026-06-01', "case.yaml is in format 2"),
        (
            "format: 1\ntradedate: 2026-06-01",
            'case.yaml:2: unknown field "tradedate". Did you mean "trade_date"?',
        ),
        ("format: 1\ntrade_date: 2026-02-30", "case.yaml:2: trade_date: "),
        ("format: 1\ntrade_date: 02/06/2026", 'case.yaml:2: trade_date: "02/06/2026" could have the month'),
        ("format: 1\ntrade_date: [2026]", "case.yaml:2: trade_date: "),
        ("format: 1\ntrade_date: 9999-12-31", "case.yaml:2: trade_date: "),
        ("format: 1\ntrade_date: 2026-06-01\nhours: true", "case.yaml:3: hours: "),
        ("format: 1\ntrade_date: 2026-06-01\nhours: 0", "case.yaml:3: hours: "),
        (
            TWO_HOURS + "parameters:\n  energy_bid_cpa: 5",
            'case.yaml:5: there is no parameter "energy_bid_cpa".',
        ),
        (TWO_HOURS + "parameters:\n  energy_bid_cap:", "case.yaml:5: energy_bid_cap: a value is required."),
        (TWO_HOURS + "parameters:\n  energy_bid_cap: [5]", "case.yaml:5: energy_bid_cap: "),
    ],
)
def test_a_bad_header_is_refused_by_line(tmp_path, header, message):
    with pytest.raises(gridlex.InputError) as caught:
        gridlex.run(write_case(tmp_path, header))
    assert str(caught.value).startswith(message)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("case.yml", "has both case.yaml and case.yml"),
        ("Energy Bids.csv", "both hold the table energy_bids"),
        ("operating_limit.csv", 'Did you mean "operating_limits"'),
        ("operating_limits.ods", "operating_limits.ods: a table's file name must end in"),
    ],
)
def test_a_file_that_would_be_passed_over_by_mistake_is_refused(tmp_path, name, message):
    (write_case(tmp_path) / name).write_text(TABLES["energy_bids"])
    with pytest.raises(gridlex.InputError, match=message):
        gridlex.read_case(tmp_path)


def test_a_table_that_no_rule_reads_earns_a_warning(tmp_path):
    findings = gridlex.run(write_case(tmp_path, scribbles="a\n1"), through="bids")["findings"]
    assert list(findings["message"]) == ["No rule reads scribbles.csv, so it is not used."]


def test_a_column_of_remarks_is_passed_over_and_any_other_is_refused(tmp_path):
    case = gridlex.read_case(write_case(tmp_path / "a", baas="baa,Remarks\nWEST,Checked in May"))
    assert case.tables["baas"].to_dict("list") == {"baa": ["WEST"]}
    with pytest.raises(gridlex.InputError, match=r'unknown column "Who"\. Remove it, or name it "notes"'):
        gridlex.read_case(write_case(tmp_path / "b", resources="resource,pmax,Who\nCHEAP,80,us"))


def test_japanese_in_its_own_code_page_is_not_taken_for_western_text(tmp_path):
    (write_case(tmp_path) / "baas.csv").write_bytes("baa\nエリア".encode("cp932"))
    with pytest.raises(gridlex.InputError, match=r"baas\.csv, line 2: .* Save the file as UTF-8"):
        gridlex.read_case(tmp_path)


@pytest.mark.parametrize(
    ("first", "second", "problem"),
    [
        ("0.1,0", "unlimited,0", "finite reactance"),
        ("0.1,0", "-0.1,0", "no unique power flow"),
        ("0,0", "0,5", "infinite flow"),
    ],
)
def test_a_network_without_a_power_flow_is_refused_by_branch(tmp_path, first, second, problem):
    branches = f"branch,from_node,to_node,reactance,phase_shift\nGOOD,HUB,FAR,{first}\nBAD,HUB,FAR,{second}"
    case = write_case(tmp_path, nodes="node,baa\nHUB,WEST\nFAR,WEST", branches=branches)
    with pytest.raises(gridlex.InputError, match=f"^branches, branch=BAD: .*{problem}"):
        gridlex.run(case, through="ifm")


def test_the_header_in_the_manual_is_read_as_it_says(tmp_path):
    result = gridlex.run(write_case(tmp_path, example("cases.md", "yaml")), through="bids")
    assert (len(result["hour_start"]), set(result["ir_bid_cap"]["value"])) == (2, {40})


def test_the_python_example_in_the_manual_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(example("python.md", "python"), {})
    assert gridlex.read_run("before")["ifm_prices"]["lmp"].tolist() == [50]


def test_the_manual_lists_every_public_name():
    page = (DOCS / "python.md").read_text(encoding="utf-8")
    assert sorted(re.findall(r"^\| `(\w+)", page, re.MULTILINE)) == sorted(gridlex.__all__)
