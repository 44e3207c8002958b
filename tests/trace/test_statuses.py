"""A status is computed from rules and from what pytest reports of scenarios."""

import json
import textwrap
from pathlib import Path

import pytest

import gridlex
import toy

pytestmark = pytest.mark.usefixtures("toy_rulebook")

CUT = """
Given the bids
  | resource | mw  | price |
  | BIG      | 150 | 10    |
Then the bids are
  | mw  |
  | 100 |
"""
WRONG = CUT.replace("| 100 |", "| 150 |")
EXAMPLES = "Examples:\n  | size |\n  | 150  |\n"


def feature(folder: Path, text: str) -> Path:
    return toy.overlay(folder / "own", {"features/own.feature": f"Feature: Own\n{text}"})


def statuses(rules: Path | tuple[()] = ()) -> dict[str, str]:
    return gridlex.traceability(rules=rules).set_index("id")["status"].to_dict()


def test_each_requirement_gets_the_status_that_its_evidence_earns() -> None:
    assert statuses() == {
        "TOY-001": "verified",
        "TOY-002": "untested",
        "TOY-003": "untested",
        "TOY-004": "verified",
        "TOY-005": "partial",
        # A scenario evaluates its rule, but does not carry its tag.
        "TOY-006": "untested",
        "TOY-007": "missing",
        "TOY-008": "manual",
        "TOY-009": "withdrawn",
        "TOY-MSIM-001": "verified",
    }


SCENARIOS = {
    "passing": (f"@TOY-002\nScenario: A{CUT}", "verified"),
    "failing": (f"@TOY-002\nScenario: A{WRONG}", "failing"),
    "one of two failing": (f"@TOY-002\nScenario: A{CUT}@TOY-002\nScenario: B{WRONG}", "failing"),
    "skipped": (f"@TOY-002 @skip\nScenario: A{CUT}", "untested"),
    "one of two skipped": (f"@TOY-002\nScenario: A{CUT}@TOY-002 @skip\nScenario: B{CUT}", "untested"),
    "undefined step": (f"@TOY-002\nScenario: A{CUT}And the moon rises\n", "failing"),
    "expected to fail, and failing": (f"@TOY-002 @xfail\nScenario: A{WRONG}", "untested"),
    "expected to fail, but passing": (f"@TOY-002 @xfail\nScenario: A{CUT}", "untested"),
    "merely tagged": ("@TOY-002\nScenario: A\nThen bid_cap is 500\n", "untested"),
    "evaluated on no row": ("@TOY-002\nScenario: A\nThen the bids are empty\n", "untested"),
    "tag on a rule": (f"@TOY-002\nRule: R\nScenario: A{CUT}", "verified"),
    "skip on a rule": (f"@skip\nRule: R\n@TOY-002\nScenario: A{CUT}", "untested"),
    "tag on examples": (f"Scenario Outline: A{CUT}@TOY-002\n{EXAMPLES}", "verified"),
    "skip on examples": (f"@TOY-002\nScenario Outline: A{CUT}{EXAMPLES}@skip\n{EXAMPLES}", "untested"),
    "xfail on examples": (f"@TOY-002\nScenario Outline: A{CUT}@xfail\n{EXAMPLES}", "untested"),
    "pytest's mark on examples": (f"@TOY-002\nScenario Outline: A{CUT}@parametrize\n{EXAMPLES}", "verified"),
    "odd title": (f'@TOY-002\nScenario: Bid #1 [of "2"] <größer> @ 100%{CUT}', "verified"),
}


@pytest.mark.parametrize(("text", "status"), SCENARIOS.values(), ids=list(SCENARIOS))
def test_only_a_scenario_that_passed_and_ran_the_rule_verifies_it(
    tmp_path: Path, text: str, status: str
) -> None:
    assert statuses(feature(tmp_path, text))["TOY-002"] == status


def test_a_value_that_stands_in_for_a_rule_does_not_verify_it(tmp_path: Path) -> None:
    table = "\n  | node | value |\n  | CITY | 5 |\n"
    text = f"@TOY-006\nScenario: A\nGiven the lmp{table}Then the lmp is{table}"
    assert statuses(feature(tmp_path, text))["TOY-006"] == "untested"


def test_a_passing_scenario_does_not_make_up_for_a_missing_rule(tmp_path: Path) -> None:
    assert statuses(feature(tmp_path, f"@TOY-007\nScenario: A{CUT}"))["TOY-007"] == "missing"


def test_each_row_of_examples_counts_only_for_the_tags_of_its_block(tmp_path: Path) -> None:
    outline = CUT.replace("150", "<size>")
    rows = "@TOY-002\nExamples:\n| size |\n| 150 |\n| 120 |\n@TOY-001\nExamples:\n| size |\n| 50 |\n"
    own = feature(tmp_path, f"Scenario Outline: A bid of <size>{outline}{rows}")
    found = statuses(own)
    assert (found["TOY-002"], found["TOY-001"]) == ("verified", "failing")
    assert list(gridlex.verify("TOY-002", rules=own)["scenario"]) == ["A bid of 150", "A bid of 120"]


@pytest.mark.parametrize(
    ("when", "status"),
    [
        ("every stage runs", "verified"),
        ("the bidding stage runs", "untested"),
        ("bids are checked", "untested"),
    ],
)
def test_a_simulation_must_go_through_every_stage(tmp_path: Path, when: str, status: str) -> None:
    given = "Given the resources\n| resource |\n| ONE |"
    own = feature(tmp_path, f"@SIM-1\nScenario: A\n{given}\nWhen {when}\nThen bid_cap is 500\n")
    toy.overlay(own, {"specs/own.yaml": "- {id: SIM-1, type: Simulation, title: T, statement: S}"})
    assert statuses(own)["SIM-1"] == status


def test_a_stage_that_implements_a_requirement_is_evaluated_by_running(tmp_path: Path) -> None:
    text = "@TOY-007\nScenario: A\nWhen every stage runs\nThen bid_cap is 500\n"
    stage = "- {stage: billing, says: Bills., implements: [TOY-007], after: clearing}"
    assert statuses(toy.overlay(feature(tmp_path, text), {"rules/own.yaml": stage}))["TOY-007"] == "verified"


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (f"Scenario: A{CUT}Rule: R\nScenario: A{CUT}", ':10: line 2 already has a scenario named "A"'),
        (f"@TOY-02\nScenario: A{CUT}", 'no spec has the ID "TOY-02". Did you mean'),
        ("Scenario: A\nGiven no bids\n", "no Then step"),
        (f"Scenario Outline: A{CUT}Examples:\n| size |\n", "no rows of examples"),
        (f"Scenario: A{CUT}Whatever\n", ":9: this is not valid Gherkin"),
        (f"Scenario: A{CUT}And the moon rises\n", ':9: there is no step "Then the moon rises"'),
    ],
)
def test_check_refuses_a_scenario_that_would_be_lost_or_prove_nothing(
    tmp_path: Path, text: str, problem: str
) -> None:
    done = toy.command("check", "--rules", feature(tmp_path, text))
    assert done.status == 2
    assert problem in done.text


def test_the_users_pytest_settings_do_not_choose_the_scenarios(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PYTEST_ADDOPTS", "-k nothing_at_all")
    assert list(gridlex.verify()["outcome"]) == ["passed", "passed"]


@pytest.mark.parametrize("path", ["own/", "./own/", "own/features/own.feature", "own.feature", "{here}/own"])
def test_verify_finds_features_however_their_path_is_written(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, path: str
) -> None:
    feature(tmp_path, f"Scenario: A{CUT}")
    monkeypatch.chdir(tmp_path)
    assert list(gridlex.verify(path.format(here=tmp_path), rules="own")["scenario"]) == ["A"]


def test_verify_refuses_a_mistyped_path_or_id_beside_a_good_one() -> None:
    assert toy.command("verify", "TOY-001", "features/nowhere/").status == 2
    assert 'Did you mean "market"' in toy.command("verify", "TOY-001", "markte").text


def test_a_failure_names_its_line_and_exits_1_but_still_writes_the_site(tmp_path: Path) -> None:
    own = feature(tmp_path, f"@TOY-002\nScenario: A{WRONG}")
    done = toy.command("trace", "--rules", own, "--out", tmp_path / "site")
    assert done.status == 1
    assert "own.feature:7: bids has no row with mw=150" in done.text
    assert (tmp_path / "site" / "index.html").exists()


@pytest.mark.parametrize(("least", "status"), [(60, 0), (60.1, 1)])
def test_fail_under_counts_verified_partial_manual_and_withdrawn(
    tmp_path: Path, least: float, status: int
) -> None:
    done = toy.command("trace", "--out", tmp_path / "site", "--fail-under", least)
    assert "10 requirements, 60.0% settled" in done.text
    assert done.status == status


def test_rules_are_suspect_from_a_change_of_statement_until_the_next_review(tmp_path: Path) -> None:
    own, site = tmp_path / "own", tmp_path / "site"

    def review_after(statement: str) -> tuple[str, bool]:
        spec = "- id: TOY-001\n  title: Cap\n  statement: |\n" + textwrap.indent(statement, "    ")
        toy.overlay(own, {"specs/own.yaml": spec})
        done = toy.command("trace", "--rules", own, "--out", site)
        return json.loads((site / "trace.json").read_text())["requirements"][0][
            "review"
        ], "Suspect" in done.text

    assert review_after("A dear bid is rejected.") == ("not reviewed", False)
    assert "Recorded 1 review in" in toy.command("review", "TOY-001", "--rules", own).text
    assert "Recorded 3 reviews in" in toy.command("review", "market", "--rules", own).text
    assert review_after("A dear bid\nis rejected.") == ("reviewed", False)
    assert review_after("A dear bid is lowered.") == ("suspect", True)
    assert (site / "requirements" / "TOY-001.html").read_text().count('class="badge suspect"') == 2
    toy.command("review", "TOY-001", "--rules", own)
    assert review_after("A dear bid is lowered.") == ("reviewed", False)


def test_a_requirement_without_rules_cannot_be_reviewed(tmp_path: Path) -> None:
    done = toy.command("review", "TOY-007", "--rules", feature(tmp_path, ""))
    assert (done.status, "nothing to review" in done.text) == (2, True)
