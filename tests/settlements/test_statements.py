"""A scheduling coordinator settles its own awards, prices and meter data, and exports the statement."""

from datetime import date

import pandas as pd
import pytest
from typer.testing import CliRunner

import gridlex
from gridlex.cli import app

STARTS = [f"2026-07-15 00:{minute:02}" for minute in range(0, 60, 5)]


def own_case(price=30, metered=True):
    """One hour of a unit that runs 120 MW as it was told to, and of another party's wind."""
    resources = {"resource": ["UNIT", "WIND"], "resource_type": ["generator", "wind"], "sc": ["ACME", "GUST"]}
    schedules = [("RTD", STARTS), ("RTPD", STARTS[::3])]
    both = {"UNIT": 120, "WIND": 12}
    tables = {
        "baas": pd.DataFrame({"baa": ["CISO"]}),
        "resources": pd.DataFrame(resources | {"baa": "CISO", "pmax": 200}),
        "da_schedules": pd.DataFrame(
            {"resource": [*both], "hour": 1, "mw": [*both.values()], "lmp": [price, 30]}
        ),
        "da_awards": pd.DataFrame({"resource": ["UNIT"], "product": "SR", "hour": 1, "mw": 10, "price": 4}),
        "rt_schedules": pd.DataFrame(
            [(m, r, start, mw, 50) for m, starts in schedules for start in starts for r, mw in both.items()],
            columns=["rt_market", "resource", "interval_start", "mw", "lmp"],
        ),
        "meter_data": pd.DataFrame(
            [(r, start, mw / 12) for r, mw in both.items() for start in STARTS if metered or r == "UNIT"],
            columns=["resource", "interval_start", "mwh"],
        ),
    }
    return gridlex.Case(date(2026, 7, 15), tables, hours=1)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    gridlex.run(own_case(), out=(out := tmp_path_factory.mktemp("own") / "run"))
    return out


@pytest.fixture(scope="module")
def resettled():
    return gridlex.run(own_case(price=31, metered=False))


def test_the_stage_runs_on_supplied_results_without_a_network_or_bids(folder):
    run = gridlex.read_run(folder)
    ran = [name for name, stage in run.summary["stages"].items() if stage["status"] == "done"]
    assert ran == ["bids", "settlements", "reports"]
    assert run["statements"].set_index(["party", "charge"])["amount"]["ACME", "da_energy"] == -120 * 30


def test_bids_and_ra_clear_no_market_in_a_case_that_is_only_settled():
    case = own_case()
    case.tables["energy_bids"] = pd.DataFrame({"resource": ["UNIT"], "segment": 1, "to_mw": 50, "price": 9})
    case.tables["ra_showings"] = pd.DataFrame({"resource": ["UNIT"], "generic_mw": 150})
    run = gridlex.run(case, parameters={"clear_markets": False})
    assert run.summary["stages"]["ifm"]["reason"] == "clear_markets is off"
    assert set(run["findings"]["stage"]) == {"settlements"}


def test_an_amount_without_a_bearer_is_reported(folder):
    """The case has no load to pay for its spinning reserve."""
    run = gridlex.read_run(folder)
    held = run["statements"].query("party == 'UNALLOCATED' and amount != 0")
    messages = run["findings"].query("rule == 'every_amount_has_a_bearer'")["message"]
    assert len(held) and all(messages.str.contains(f"of {charge},").any() for charge in held["charge"])


def test_part_of_a_market_is_reported_and_not_rounded_away(folder):
    run = gridlex.read_run(folder)
    assert "books_close" in set(run["findings"]["rule"])
    assert "rounding" not in set(run["statement_lines"]["charge"])


def test_a_run_says_when_it_settles_at_dispatch(folder, resettled):
    assert "energy_is_metered" not in set(gridlex.read_run(folder)["findings"]["rule"])
    (message,) = resettled["findings"].query("rule == 'energy_is_metered'")["message"]
    assert message.startswith("Meter data is missing for 1 of the resources")


def test_a_resettlement_is_compared_by_party_and_charge(folder, resettled):
    figures = gridlex.compare(folder, resettled).figures.set_index(["title", "figure"])["change"]
    assert figures["Settlement by party and charge, $"][["ACME da_energy", "GUST da_energy"]].tolist() == [
        -120,
        0,
    ]


def test_a_line_is_explained_down_to_the_supplied_row(folder):
    (tree,) = gridlex.explain(folder, "statement_lines[amount]", {"charge": "da_energy", "resource": "WIND"})
    assert "da_schedules.csv, row 3" in str(tree)


def test_a_workbook_has_one_partys_summary_lines_and_bill_determinants(folder, tmp_path):
    shown = CliRunner().invoke(app, ["statement", str(folder), "ACME", "--out", str(tmp_path / "acme.xlsx")])
    assert "da_energy" in shown.output and "-3,600.00" in shown.output
    sheets = pd.read_excel(tmp_path / "acme.xlsx", sheet_name=None, engine="calamine")
    assert list(sheets)[:2] == ["statements", "statement_lines"]
    assert {party for sheet in sheets.values() for party in sheet["party"]} == {"ACME"}
    assert sheets["da_energy"][["quantity", "price", "amount"]].to_numpy().tolist() == [[-120, 30, -3600]]


def test_csv_files_hold_everyones_statement(folder, tmp_path):
    tables = gridlex.statement(folder, out=tmp_path / "all")
    gridlex.statement(folder, out=tmp_path / "lines.csv")
    assert {path.stem for path in (tmp_path / "all").glob("*.csv")} == set(tables)
    assert (
        pd.read_csv(tmp_path / "lines.csv")["amount"].tolist() == tables["statement_lines"]["amount"].tolist()
    )


def test_a_wrong_party_or_an_unsettled_run_is_refused(folder):
    with pytest.raises(gridlex.InputError, match=r'no statement for "ACNE"\. Did you mean "ACME"'):
        gridlex.statement(folder, "ACNE")
    with pytest.raises(gridlex.InputError, match="has no statements"):
        gridlex.statement(gridlex.run(own_case(), through="bids"))
