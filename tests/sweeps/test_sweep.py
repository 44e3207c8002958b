"""Sweeps of the toy market in one process: what they compare, keep and refuse."""

import json
from dataclasses import replace
from datetime import date
from pathlib import Path

import pandas as pd
import pytest
from bs4 import BeautifulSoup

import gridlex
import toy
from gridlex.cases import CaseFiles
from gridlex.sweeps import jobs, workers
from gridlex.sweeps.days import days_of
from gridlex.sweeps.gathering import Outcome, gather

pytestmark = pytest.mark.usefixtures("desk")
SAMPLES = Path(__file__).parents[1] / "importers" / "samples"
# As it stands: 60 MW at 20, 10 at 10 and 30 at 50. With half the line, 30 MW more come at 50 and not 20.
COST, HALF = 2800, 3700


def sweep(cases="case", first="2026-06-01", last="2026-06-03", **options):
    return gridlex.sweep(cases, first, last, workers=0, **options)


def total(result, title, figure, column="value"):
    rows = result.totals.query("title == @title and figure == @figure")
    return dict(zip(rows["variant"], rows[column], strict=True))


def filed(day, **tables):
    case = toy.case()
    replace(case, trade_date=date(2026, 6, day), tables=case.tables | tables).write(f"days/2026-06-0{day}")


def test_each_variant_is_set_beside_the_base_and_shares_its_market_where_it_can():
    result = sweep(variants="fee", vary={"usable_share": [0.5, 1]})
    one_day = result.runs[result.runs["trade_date"] == "2026-06-02"]
    assert dict(zip(one_day["variant"], one_day["reused"], strict=True)) == {
        "base": "",
        "usable_share=0.5": "",
        "usable_share=1": "clearing",
        "fee, usable_share=0.5": "clearing",
        "fee, usable_share=1": "clearing",
    }
    assert list(total(result, "Cost, $", "clearing").values()) == [
        3 * n for n in (COST, HALF, COST, HALF, COST)
    ]
    # NORTH sells 60 MW at 20, or 30 with half the line, and the fee is a tenth.
    paid = total(result, "Money", "NORTH", "change")
    assert list(paid.values()) == pytest.approx([0, 3 * 600, 0, 3 * 660, 3 * 120])
    assert total(result, "Prices", "CITY")["base"] == total(result, "Range", "price highest")["base"] == 50
    assert result.notes == []


def test_a_case_folder_moves_to_each_date_and_dated_parameters_follow():
    # GREEDY's bid of 900 is rejected once the cap falls from 1,000 to 500, on 1 May.
    figures = sweep(first="2026-04-30", last="2026-05-01").figures
    assert list(figures.query("figure == 'bid_within_cap rejected'")["trade_date"].astype(str)) == [
        "2026-05-01"
    ]


def test_without_dates_each_case_keeps_its_own():
    result = sweep({"old": replace(toy.case(), trade_date=date(2026, 1, 5)), "new": "case"}, None, None)
    assert result.runs[["case", "trade_date"]].astype(str).to_numpy().tolist() == [
        ["old", "2026-01-05"],
        ["new", "2026-06-01"],
    ]


def test_the_example_and_an_importers_source_make_a_case_for_each_date():
    day, source = date(2026, 3, 8), SAMPLES / "three_buses.m"
    with toy.rulebook(Path(__file__).parents[2]):
        made = [each.make().digest for each in days_of(["example:7", f"matpower:{source}"], [day])]
        cases = [gridlex.example_case(7, day), gridlex.import_case("matpower", source, date=day)]
    assert made == [CaseFiles.of(case).digest for case in cases]


def test_a_day_that_fails_is_reported_and_the_others_are_kept():
    filed(1)
    filed(2, nodes=toy.case().tables["nodes"].assign(load=[0, 999]))
    words = "sweep days/{date} --from 2026-06-01 --to 2026-06-03 --variant half --workers 0 --out out"
    finished = toy.command(*words.split())
    assert finished.status == 1 and "2 done, 4 failed" in finished.text and "+900.00" in finished.text
    runs = pd.read_csv("out/comparison/runs.csv").query("variant == 'half'")
    assert list(runs["status"]) == ["done", "failed", "failed"]
    assert "has no solution" in runs["message"].iloc[1] and "is not a folder" in runs["message"].iloc[2]
    assert "has no solution" in Path("out/comparison/index.html").read_text()
    filed(2), filed(3)
    finished = toy.command(*words.split())
    assert finished.status == 0 and "4 done, 2 resumed" in finished.text and "+2,700.00" in finished.text


@pytest.mark.parametrize(
    ("words", "status"), [("days/{date} --from 2026-06-01", 1), ("case --through bidding", 0)]
)
def test_a_sweep_with_little_or_nothing_to_compare_still_has_a_page(words, status):
    assert toy.command("sweep", *words.split(), "--workers", 0, "--out", "out").status == status
    assert ("Runs that failed" in Path("out/comparison/index.html").read_text()) == bool(status)


def test_totals_leave_out_the_days_that_either_side_lacks(monkeypatch):
    def run_case(case, book, *given, **options):
        if (case.header.trade_date.day, len(book.layers)) in [(1, 1), (2, 2)]:
            raise MemoryError("too large")
        return real(case, book, *given, **options)

    real = jobs.run_case
    monkeypatch.setattr(jobs, "run_case", run_case)
    result = sweep(variants="half")
    costs = result.totals.query("figure == 'clearing'")[["variant", "days", "base", "value"]]
    assert costs.to_numpy().tolist() == [["base", 2, 2 * COST, 2 * COST], ["half", 1, COST, HALF]]
    assert set(result.runs["message"]) == {"", "MemoryError: too large"}
    assert result.notes == ["In 1 of the runs there is no base to compare with, so they are in no total."]


def test_a_change_within_the_solvers_gaps_gets_a_note():
    def outcome(variant, cost):
        stage = {"status": "done", "hash": variant, "objective": cost, "bound": cost - 10}
        return Outcome(day, variant, "", {"stages": {"ifm": stage}, "figures": [], "takes": {}}, False)

    (day,) = days_of("case", [])
    (note,) = gather([outcome("base", 100), outcome("near", 104), outcome("far", 111)]).notes
    assert note.startswith("case, near:") and "ifm (-6.00 to +14.00 $)" in note


def test_an_interrupted_sweep_resumes_and_trusts_only_whole_and_current_results(monkeypatch):
    def interrupt(done, total):
        if done == 2:
            raise KeyboardInterrupt

    def statuses(**options):
        return list(sweep(out="out", **options).runs["status"])

    with pytest.raises(KeyboardInterrupt):
        sweep(out="out", progress=interrupt)
    resumed = sweep(out="out")
    assert list(resumed.runs["status"]) == ["resumed", "resumed", "done"]
    pd.testing.assert_frame_equal(resumed.figures, sweep().figures)
    cut, edited, swapped = (Path(f"out/results/{each}.json") for each in resumed.runs["hash"])
    swapped.write_bytes(cut.read_bytes())
    cut.write_bytes(cut.read_bytes()[:200])
    edited.write_text(edited.read_text().replace("2800", "2700"))
    assert statuses() == ["done"] * 3
    for stale in (
        {"gap": 0.01},
        {"parameters": {"bid_cap": 950}},
        {"rules": "fee"},
        {"cases": toy.case("X")},
    ):
        assert statuses(last=None, **stale) == ["done"]
    monkeypatch.setattr(jobs, "engine_hash", lambda: "newer")
    assert statuses(last=None) == ["done"]


def test_a_folder_that_is_not_this_sweeps_is_left_as_it_is(desk):
    def refusal(out):
        before = {path: path.is_file() and path.read_bytes() for path in desk.rglob("*")}
        with pytest.raises(gridlex.InputError) as refused:
            sweep(out=out)
        assert before == {path: path.is_file() and path.read_bytes() for path in desk.rglob("*")}
        return str(refused.value)

    toy.overlay(desk / "mine", {"sweep.json": '{"format": 1}'})
    assert "was not written by Gridlex" in refusal("mine")
    assert "because it is a case" in refusal("case")
    sweep(last=None, out="out")
    with pytest.raises(gridlex.InputError, match="because it is a sweep"):
        gridlex.run("case", out="out")
    Path("out/comparison/totals.csv").write_text("mine")
    assert "totals.csv in it has been edited" in refusal("out")
    Path("out/sweep.json").write_text('{"format": 2}')
    assert "is in format 2, and this Gridlex reads up to 1" in refusal("out")


def test_the_page_draws_each_variants_change_and_shows_names_as_text():
    sweep({toy.HOSTILE: toy.case(toy.HOSTILE)}, variants=["fee", "half"], out="out")
    page = BeautifulSoup(Path("out/comparison/index.html").read_text(), "html.parser")
    lines = json.loads(page.select_one("[data-figure]")["data-figure"])["data"]
    assert {line["name"]: line["y"] for line in lines} == {"fee": [0] * 3, "half": [HALF - COST] * 3}
    assert not page.select("img") and toy.HOSTILE in page.text


@pytest.mark.parametrize(
    ("words", "problem"),
    [
        ("nowhere", "nowhere is not a folder. A sweep's case is"),
        ("case case", "given twice"),
        ("example:x", "seed is a whole number"),
        ("rts-gmlc:nowhere", "no such source"),
        ("days/{date}", "needs --from and --to"),
        ("case --to 2026-06-01", "need --from"),
        ("case --vary usable_shar=1", 'Did you mean "usable_share"'),
        ("case --vary usable_share=1,2", "--vary usable_share: usable_share: 2 is above the maximum"),
        ("case --vary usable_share=1,1", "Two variants would be called"),
        ("case --vary usable_share=1 --vary usable_share=0", "names a parameter twice"),
        ("case --variant nowhere", "An overlay is a folder"),
        ("case --through clear", 'Did you mean "clearing"'),
        ("case --hours 3", "no stage of this rulebook"),
        ("case --scheduler tcp://127.0.0.1:1", "either --scheduler or --workers"),
    ],
)
def test_a_faulty_request_is_refused_before_anything_is_run(words, problem):
    finished = toy.command("sweep", *words.split(), "--workers", 0, "--out", "out")
    assert (finished.status, Path("out").exists()) == (2, False) and problem in finished.text


def test_without_dask_the_message_names_the_extra(monkeypatch):
    monkeypatch.setattr(workers, "find_spec", lambda name: None)
    finished = toy.command("sweep", "case", "--out", "out")
    assert finished.status == 2 and "[sweep]" in finished.text and "--workers 0" in finished.text
    assert toy.command("sweep", "case", "--out", "out", "--workers", 0).status == 0
