"""What a release stored opens whole under this one. Mend a failure in the engine, never in a sample."""

import json
import lzma
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pandas as pd
import pyarrow.parquet as pq
import pytest

import gridlex
import toy
from gridlex.cases import CaseFiles
from gridlex.language.program import Program
from gridlex.optimize.solving import Options
from gridlex.portal.tokens import Tokens
from gridlex.rulebook.loading import load_rulebook
from gridlex.rulebook.rules import RowRule
from gridlex.runs.reopening import stored_rulebook
from gridlex.runs.run import solution_of, workspace_of
from gridlex.runs.running import run_case
from portals import Portal

RELEASES = sorted(path for path in Path(__file__).with_name("samples").iterdir() if path.is_dir())
OVERLAYS = ["run/rulebook/1", "run/rulebook/2"]


@pytest.fixture(autouse=True, params=RELEASES, ids=lambda path: path.name)
def copy_of_a_release(request, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(request.param, tmp_path / "samples"))


@pytest.fixture
def own_rulebook():
    with toy.rulebook(Path("run/rulebook/0")):
        yield


def cells(table, *columns):
    """The last column by the others."""
    rows = table[list(columns)].to_numpy().tolist()
    return {keys[0] if len(keys) == 1 else tuple(keys): value for *keys, value in rows}


def leaves(tree):
    return [leaf for each in tree["children"] for leaf in leaves(each)] or [(tree["name"], tree["value"])]


def test_there_is_a_sample_of_the_first_release():
    assert RELEASES[0].name == "0.1.0"


def test_the_case_runs_under_the_built_in_rules():
    run = gridlex.run("case")
    # CHEAP gives 80 MW at 20, and 30 less in hour 2. DEAR gives the rest of the 100 at 50.
    assert run.summary["stages"]["ifm"]["objective"] == pytest.approx(80 * 20 + 20 * 50 + 50 * 20 + 50 * 50)
    assert cells(run["ifm_prices"], "hour", "lmp") == pytest.approx({1: 50, 2: 50})
    energy = cells(run["statements"].query("charge == 'da_energy'"), "party", "amount")
    assert energy == {"NORTH": -130 * 50, "SOUTH": -70 * 50, "EAST": 200 * 50}
    assert set(run["ir_bid_cap"]["value"]) == {40}


def test_the_overlay_changes_the_case_and_its_scenario_passes():
    run = gridlex.run("case", rules="overlay", through="ifm")
    # DEAR is lowered to 40.
    assert run.summary["stages"]["ifm"]["objective"] == pytest.approx(80 * 20 + 20 * 40 + 50 * 20 + 50 * 40)
    assert set(run["ir_bid_cap"]["value"]) == {35}
    assert gridlex.verify("PLAN-101", rules="overlay")["outcome"].tolist() == ["passed"]


def test_the_log_replays_knows_its_events_again_and_takes_more():
    def states(at):
        return cells(gridlex.event_state("case", "outage_requests", at=at), "outage", "state")

    assert states("2026-06-01 01:30") == {"O1": "started", "007": "cancelled"}
    cancel = {"event": "cancel_outage", "resource": "CHEAP"}
    events = [
        cancel | {"outage": "007", "at": "2026-05-30 09:00"},
        cancel | {"outage": "O1", "at": "2026-05-31 11:00"},
    ]
    assert gridlex.submit_events("case", events)["outcome"].tolist() == ["repeated", "accepted"]
    assert states("2026-06-01 01:30") == {"O1": "cancelled", "007": "cancelled"}


def released_rulebook():
    toy.overlay(Path("kept/rulebook/0"), json.loads(lzma.decompress(Path("rulebook.json.xz").read_bytes())))
    return stored_rulebook(Path("kept"), {"overlays": []})


def test_a_runs_copy_of_the_built_in_rulebook_is_still_understood():
    run = run_case(CaseFiles.read(Path("case")), released_rulebook(), {}, "ifm", Options())
    assert run.summary["stages"]["ifm"]["objective"] == pytest.approx(6100)


def test_an_overlay_can_still_read_every_value_by_its_keys_and_columns():
    then, now = Program(released_rulebook()), Program(load_rulebook())
    changed = []
    for name, rule in then.book.rules.items():
        if isinstance(rule, RowRule) and (old := then.plan(name).shape):
            new = now.shape(name)
            if old.dimensions != new.dimensions or old.columns.keys() - new.columns.keys():
                changed.append(name)
    assert changed == []


def test_an_overlay_can_still_replace_the_stages_with_its_copy_of_them():
    toy.overlay(Path("own"), {"stages.yaml": released_rulebook().layers[0].files["rules/stages.yaml"]})
    run = gridlex.run("case", rules="own", through="ifm")
    assert run.summary["stages"]["ifm"]["objective"] == pytest.approx(6100)
    assert "ifm_resource_prices" in run.tables


def test_the_run_is_shown():
    run = gridlex.read_run("run")
    # The line carries 60 MW of CHEAP at 20. SMALL sells 10, and PEAKER the last 30, at 50.
    assert cells(run["prices"], "node", "price") == {"HILL": 20, "CITY": 50}
    assert cells(run["line_flow"], "branch", "shadow_price") == {"LINE": 30}
    assert cells(run["rests"], "resource", "state") == {"SMALL": "resting"}
    assert toy.command("show", "run", "bid_cap").text == "value\n600\n"
    # CHEAP tops up 30 MW at 20. Then 60 are lacking: its last 40, and 20 of PEAKER, at 50.
    assert cells(gridlex.statement("run")["statements"], "party", "charge", "amount") == {
        ("NORTH", "award_payment"): -60 * 20,
        ("SOUTH", "award_payment"): -40 * 50,
        ("NORTH", "top_up_payment"): -30 * 20 - 40 * 50,
        ("SOUTH", "top_up_payment"): -20 * 50,
    }
    assert cells(gridlex.report("run", "own_awards", role="sc", party="NORTH"), "resource", "mw") == {
        "CHEAP": 60
    }
    assert gridlex.list_reports("run", role="public")["report"].tolist() == ["node_prices", "open_bids"]


def test_every_table_of_the_run_is_worked_out_again_as_it_was_stored():
    run = gridlex.read_run("run")
    workspace = workspace_of(run)
    ruled = [name for name in run.tables if name in workspace.program.book.rules]
    assert {"awards", "top_ups", "statement_lines", "top_up_payment"} <= set(ruled)
    for name in ruled:
        stored = run.tables[name]
        pd.testing.assert_frame_equal(workspace.table(name)[stored.columns], stored, check_dtype=False)


def test_the_run_is_explained_from_its_ledger_into_its_solves():
    (price,) = gridlex.explain("run", "lmp", {"node": "CITY", "hour": 1})
    assert price["value"] == pytest.approx(50)
    keys = {"party": "SOUTH", "charge": "top_up_payment", "line": 1}
    (line,) = gridlex.explain("run", "statement_lines[amount]", keys)
    assert line["value"] == -20 * 50
    assert ("top_up_price", 50) in leaves(line)


def test_the_run_is_reused_and_compared_with_a_new_one(own_rulebook):
    given = {"rules": OVERLAYS, "parameters": {"bid_cap": 600, "usable_share": 0.5}}
    comparison = gridlex.compare("run", gridlex.run("run/inputs", reuse="run", **given))
    assert cells(comparison.changes, "name", "after") == {"usable_share": "0.5"}
    # With half the line, 30 MW go from CHEAP at 20 to PEAKER at 50.
    assert cells(comparison.figures, "title", "figure", "change")["Cost, $", "clearing"] == pytest.approx(900)


def test_the_runs_solutions_can_be_read_and_another_engine_solves_afresh(own_rulebook, monkeypatch):
    stored = gridlex.read_run("run")
    for stage, table in {"clearing": "output", "balancing": "top_ups"}.items():
        assert table in solution_of(stored, stage, stored.summary["stages"][stage]["hash"]).tables
    monkeypatch.setattr("gridlex.runs.fingerprints.engine_hash", lambda: "another")
    again = gridlex.run("run/inputs", out="run", rules=OVERLAYS, parameters={"bid_cap": 600})
    assert [again.summary["stages"][stage]["reused"] for stage in ("clearing", "balancing")] == [False, False]
    assert again["statements"]["amount"].sum() == -1200 - 2000 - 2600 - 1000


def test_the_run_is_corrected_and_its_anonymous_rows_keep_their_numbers(own_rulebook):
    bids = pd.read_csv(shutil.copytree("run/inputs", "later") + "/bids.csv")
    bids.replace({"price": {50: 55}}).to_csv("later/bids.csv", index=False)
    run = gridlex.run("later", rules=OVERLAYS, parameters={"bid_cap": 600}, corrects="run")
    assert gridlex.report(run, "open_bids").query("VERSION == 'corrected'")["PRICE"].tolist() == [55]


def test_the_run_is_served_with_the_portals_token_and_log():
    client = Portal(Path("portal"), Path("run")).client()
    assert client.get("/api/reports/own_awards").status_code == 401
    client.headers["Authorization"] = "Bearer glx_sample"

    def rows(report, column):
        return {row["resource"]: row[column] for row in client.get(f"/api/reports/{report}").json()["rows"]}

    assert rows("own_awards", "amount") == {"CHEAP": -1200}
    assert rows("resting_resources", "days") == {"CHEAP": 2}
    cell = client.get("/api/explanations/own_awards/amount", params={"key.resource": "CHEAP", "key.hour": 1})
    assert cell.json()["value"] == -1200
    client.get("/login", params={"token": "glx_sample"})
    assert "CHEAP" in client.get("/displays/front_page").text


def test_the_sweep_is_resumed(own_rulebook):
    given = {"rules": OVERLAYS, "vary": {"usable_share": [0.5]}, "through": "clearing", "workers": 0}
    earlier = set(Path("sweep/results").iterdir())
    totals = gridlex.sweep("run/inputs", out="sweep", **given).totals.query("title == 'Cost, $'")
    # 60 * 20 + 10 * 10 + 30 * 50, and with half the line 900 more.
    assert cells(totals, "variant", "value") == pytest.approx({"base": 2800, "usable_share=0.5": 3700})
    assert len(earlier) == 2 and earlier <= set(Path("sweep/results").iterdir())


def newer_text(path):
    text = Path(path).read_text().replace('"format": 1', '"format": 99').replace("format: 1", "format: 99")
    Path(path).write_text(text)


def newer_database(path):
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA user_version = 99")


def newer_report(path):
    pq.write_table(pq.read_table(path).replace_schema_metadata({"gridlex format": "99"}), path)


@pytest.mark.parametrize(
    ("file", "make_newer", "use"),
    [
        ("case/case.yaml", newer_text, lambda: gridlex.run("case")),
        ("case/events.sqlite", newer_database, lambda: gridlex.run("case")),
        ("overlay/rules/local_cap.yaml", newer_text, lambda: gridlex.check(rules="overlay")),
        ("run/summary.json", newer_text, lambda: gridlex.read_run("run")),
        ("run/published/node_prices.parquet", newer_report, lambda: gridlex.report("run", "node_prices")),
        ("sweep/sweep.json", newer_text, lambda: gridlex.sweep("case", out="sweep", workers=0)),
        ("portal/tokens.sqlite", newer_database, lambda: Tokens(Path("portal")).listed()),
    ],
    ids=["case", "log", "overlay", "run", "report", "sweep", "tokens"],
)
def test_a_newer_format_is_refused_and_left_as_it_is(file, make_newer, use):
    make_newer(file)
    before = Path(file).read_bytes()
    with pytest.raises(gridlex.InputError, match=f"{Path(file).name} is in format 99, .* Upgrade Gridlex"):
        use()
    assert Path(file).read_bytes() == before
