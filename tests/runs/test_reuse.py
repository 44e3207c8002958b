"""A run takes a stage's solution from an earlier one, and is as whole as a fresh one."""

import json
import shutil
from dataclasses import replace

import pandas as pd
import pytest

import gridlex
import tiny_rolling
import toy
from gridlex.language.findings import Finding
from gridlex.optimize.solving import Options
from gridlex.runs import fingerprints, rolling, stages
from gridlex.runs.running import run_case
from same_runs import assert_same, reused, source
from tiny_market import RULES, UNITS
from tiny_rulebooks import THREE_HOURS, by_key, case_files, rulebook

SECOND = """
- parameter: later_demand
  unit: MW
  value: 90
- stage: again
  after: [billing]
  solves: market
  with: {demand: later_demand}
"""
FEES = """
- table: fees
  keys: [unit]
  columns:
    fee: {says: What it pays., unit: $}
- parameter: markup
  value: 1
- derive: bill
  value: markup * sum(schedule[paid], over=unit) + sum(fee, over=fees)
"""


def run(*overlays, earlier=None, tables=None, parameters=None, header=THREE_HOURS, **options):
    book, case = (
        rulebook(RULES, SECOND, overlays=[FEES, *overlays]),
        case_files(UNITS | (tables or {}), header),
    )
    return run_case(
        case, book, parameters or {}, None, Options(**options), earlier=earlier and source(earlier)
    )


def rolled(*overlays, earlier=None, **tables):
    book = rulebook(tiny_rolling.RULES, tiny_rolling.STAGE, overlays=overlays)
    case = case_files(tiny_rolling.TABLES | tables, tiny_rolling.TWO_HOURS)
    return run_case(case, book, {}, None, Options(), earlier=earlier and source(earlier))


@pytest.fixture(scope="module")
def first():
    return run()


@pytest.fixture
def folder(first, tmp_path):
    first.write(tmp_path / "first")
    return tmp_path / "first"


@pytest.mark.parametrize(
    ("overlay", "change", "bill"),
    [
        ("- derive: bill\n  value: sum(schedule[paid], over=unit) / 2", {}, 2500),
        ("", {"parameters": {"markup": 3}}, 15000),
        ("", {"tables": {"fees": "unit,fee\nDEAR,7"}}, 5007),
        ("", {"tables": {"units": "offer,pmax,unit,pmin\n20.0,80,CHEAP,0\n50,200,DEAR,10"}}, 5000),
        ("- parameter: demand\n  value: 100", {}, 5000),
    ],
    ids=["rule", "parameter", "table", "layout", "restated"],
)
def test_a_change_that_no_market_reads_solves_nothing(first, monkeypatch, overlay, change, bill):
    fresh = run(overlay, **change)
    monkeypatch.delattr(stages, "clear")
    second = run(overlay, earlier=first, **change)
    # 100 MW at 50 $/MW, before the change.
    assert (reused(second), by_key(second["bill"])) == (["clearing", "again"], bill)
    assert_same(second, fresh)


SMALL = "- check: small\n  for_each: units\n  require: pmax < 300\n  otherwise: reject\n  message: Large."


@pytest.mark.parametrize(
    ("overlay", "change", "kept"),
    [
        ("", {"parameters": {"later_demand": 85}}, ["clearing"]),
        ("", {"parameters": {"demand": 85}}, []),
        ("- cost: fuel\n  for_each: unit\n  value: 2 * offer * output", {}, []),
        ("- constraint: extra\n  for_each: unit\n  holds: output <= pmax / 1.1", {}, []),
        ("- remove: operating_range", {}, []),
        (SMALL, {}, []),
        ("", {"tables": {"units": UNITS["units"].replace("DEAR", "DEER")}}, []),
        ("", {"header": THREE_HOURS.replace("06-01", "06-02")}, []),
        ("", {"header": THREE_HOURS.replace("hours: 3", "hours: 2")}, []),
        ("", {"gap": 0.01}, []),
        ("", {"solver": "highs"}, []),
        ("", {"time_limit": 60}, []),
    ],
)
def test_a_change_that_a_market_reads_has_it_and_all_later_ones_solved(first, overlay, change, kept):
    assert reused(run(overlay, earlier=first, **change)) == kept


def test_another_engine_reuses_nothing(first, monkeypatch):
    monkeypatch.setattr(fingerprints, "engine_hash", lambda: "newer")
    assert reused(run(earlier=first)) == []


def test_what_the_events_led_to_counts():
    rules = """
    - workflow: repair
      keys: [unit]
      states: {none: It is sound., broken: It is out., mended: It is back.}
      transitions:
        - {says: It breaks., from: none, event: breaks, to: broken}
        - {says: It is mended., from: broken, event: mends, to: mended}
    - event: breaks
      keys: [unit]
    - event: mends
      keys: [unit]
    - constraint: stays_out
      for_each: repair
      where: repair[state] == "broken"
      holds: output == 0
    """

    def with_events(*events, earlier=None):
        log = pd.DataFrame({"event": events, "unit": "CHEAP", "at": "2026-05-01 10:00", "id": events})
        files = gridlex.cases.CaseFiles.of(gridlex.Case("2026-06-01", events=log)).files
        case = gridlex.cases.CaseFiles({**files, **case_files(UNITS).files})
        book = rulebook(RULES, overlays=[rules])
        return run_case(case, book, {}, None, Options(), earlier=earlier and source(earlier))

    broken = with_events("breaks")
    assert reused(with_events("breaks", earlier=broken)) == ["clearing"]
    mended = with_events("breaks", "mends", earlier=broken)
    assert (by_key(broken["output"])["CHEAP"], by_key(mended["output"])["CHEAP"]) == (0, 80)


def test_a_table_that_the_solve_is_first_to_read_reports_its_faults_once():
    limits = """
    - table: limits
      keys: [unit]
      columns:
        most: {says: Most., unit: MW}
    - check: positive
      topic: late
      for_each: limits
      require: most > 0
      otherwise: reject
      message: Negative.
    - stage: billing
      after: [clearing]
      topics: [late]
    - constraint: limited
      for_each: limits
      holds: output <= most
    """
    watcher = "- check: any\n  require: sum(most, over=limits) > 0\n  otherwise: warn\n  message: None."
    tables = {"limits": "unit,most\nCHEAP,-1"}
    plain, watched = run(limits, tables=tables), run(limits, watcher, tables=tables)
    second = run(limits, tables=tables, earlier=plain)
    assert reused(second) and second["findings"][["stage", "rule"]].to_numpy().tolist() == [
        ["clearing", "positive"]
    ]
    assert_same(run(limits, tables=tables, earlier=watched), plain)
    assert_same(run(limits, watcher, tables=tables, earlier=plain), watched)


def test_a_rolled_stage_is_reused_and_explained_without_the_old_folder(tmp_path, monkeypatch):
    tables = {"demands": tiny_rolling.demands(binding=(100, 999, 100, 100))}
    (fresh := rolled(**tables)).write(tmp_path / "old")
    with monkeypatch.context() as patch:
        patch.delattr(rolling, "clear")
        second = rolled(earlier=gridlex.read_run(tmp_path / "old"), **tables)
    shutil.rmtree(tmp_path / "old")
    assert (reused(second), second.summary["stages"]["rolling"]["failed_runs"]) == (["rolling"], 1)
    assert_same(second, fresh)
    second.write(tmp_path / "new")
    question = "prices[paid]", {"start": "2026-06-01 01:00"}
    assert gridlex.explain(tmp_path / "new", *question) == gridlex.explain(fresh, *question)
    gridlex.read_run(tmp_path / "new").write(tmp_path / "copy")
    assert reused(rolled(earlier=gridlex.read_run(tmp_path / "copy"), **tables)) == ["rolling"]


def test_a_failed_run_is_never_told_with_the_old_lines_of_its_rules():
    tables = {"demands": tiny_rolling.demands(binding=(100, 999, 100, 100))}
    moved = "- constraint: balance" + tiny_rolling.RULES.split("- constraint: balance")[1].split("- cost")[0]
    assert reused(rolled(moved, earlier=rolled())) == ["rolling"]
    assert_same(rolled(moved, earlier=rolled(**tables), **tables), rolled(moved, **tables))


def test_a_table_that_is_filled_in_from_what_runs_fill_stays_as_they_saw_it():
    rules = """
    - table: margins
      keys: [unit]
      columns:
        spare: {says: Room., unit: MW, fill: "pmax - sum(dispatches[mw], over=start)"}
    - constraint: room
      for_each: [margins, hour]
      holds: output <= spare
    """
    second = rolled(rules, earlier=rolled(rules, margins="unit\nSLOW"), margins="unit\nSLOW")
    assert (reused(second), by_key(second["margins"])) == (["rolling"], {"SLOW": 200})


def edit(path):
    table = pd.read_parquet(path)
    table.assign(value=table["value"] + 1).to_parquet(path)


@pytest.mark.parametrize(
    ("damage", "kept"),
    [
        (lambda run: None, ["clearing", "again"]),
        (lambda run: edit(run / "solution/again/output.parquet"), ["clearing"]),
        (lambda run: edit(run / "solution/clearing/output.parquet"), []),
        (lambda run: (run / "solution/clearing/online.parquet").unlink(), []),
        (lambda run: (run / "solution/clearing/solve.json").write_text("{"), []),
        (lambda run: (run / ".gridlex").unlink(), []),
    ],
)
def test_a_damaged_solution_is_solved_again_with_all_that_follow(first, folder, damage, kept):
    damage(folder)
    second = run(earlier=gridlex.read_run(folder))
    assert reused(second) == kept
    assert_same(second, first)


def test_a_copy_does_not_pass_an_edited_solution_off_as_whole(folder, tmp_path):
    edit(folder / "solution/clearing/output.parquet")
    gridlex.read_run(folder).write(tmp_path / "copy")
    assert reused(run(earlier=gridlex.read_run(tmp_path / "copy"))) == []


def test_a_time_limit_is_told_once_when_a_stage_takes_over_the_last_ones_result(monkeypatch):
    def cut_short(view, model, *given):
        view.findings.append(late := Finding(model, "warning", "The search stopped at its limit."))
        cleared = clear(view, model, *given)
        return replace(cleared, timed_out=True, findings=[late, *cleared.findings])

    clear = stages.clear
    monkeypatch.setattr(stages, "clear", cut_short)
    soft = (
        "- constraint: low\n  holds: sum(output, over=unit) <= demand / 2\n  penalty: max(offer, over=unit)"
    )
    result = run(soft, parameters={"later_demand": 100})
    assert result["findings"][["stage", "outcome"]].to_numpy().tolist() == [
        ["clearing", "warning"],
        ["clearing", "relaxed"],
        ["again", "relaxed"],
    ]
    assert_same(run(soft, parameters={"later_demand": 100}, earlier=result), result)


def test_the_command_reuses_the_run_that_it_replaces_or_is_given(tmp_path, monkeypatch):
    def was_reused(out, *options):
        finished = toy.command("run", "case", "--out", out, *options)
        flag = json.loads((tmp_path / out / "summary.json").read_text())["stages"]["clearing"]["reused"]
        assert (finished.status, " reused " in finished.text) == (0, flag)
        return flag

    monkeypatch.chdir(tmp_path)
    toy.case().write("case")
    with toy.rulebook():
        assert [was_reused("a"), was_reused("a"), was_reused("a", "--no-reuse")] == [False, True, False]
        assert [was_reused("b", "--reuse", "a"), was_reused("b", "--set", "usable_share=0.5")] == [
            True,
            False,
        ]
        assert reused(gridlex.run(toy.case(), reuse=gridlex.run(toy.case()))) == ["clearing"]
        for options, problem in [
            (["case"], "so it is not a run"),
            (["a", "--no-reuse"], "either --reuse or"),
        ]:
            refused = toy.command("run", "case", "--out", "c", "--reuse", *options)
            assert (refused.status, problem in refused.text) == (2, True)
