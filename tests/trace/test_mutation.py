"""Planting faults in rules."""

import json
from pathlib import Path

import pytest

import toy
from gridlex.rulebook.loading import load_rulebook
from gridlex.trace.mutants import mutants

pytestmark = pytest.mark.usefixtures("toy_rulebook")


def planted(folder: Path, rule: str) -> dict[str, object]:
    """Each description, with the field as the fault leaves it."""
    own = toy.overlay(folder, {"own.yaml": f"- {{says: S, {rule}}}"})
    found = {}
    for mutant in mutants(load_rulebook([own]).rules["own"]):
        field = mutant.rule.model_dump(mode="json")
        for step in mutant.place:
            field = field[step]
        found[mutant.change] = field
    return found


OPERATORS = {
    "derive: own, value: a < b": {"< becomes >= in a < b": "a >= b"},
    "derive: own, value: 2 * (a + b)": {
        "+ becomes - in a + b": "2 * (a - b)",
        "the term b is dropped": "2 * a",
        "the term a is dropped": "2 * b",
    },
    "derive: own, value: a - b": {"- becomes + in a - b": "a + b", "the term b is dropped": "a"},
    "derive: own, value: -a": {"-a loses its sign": "a"},
    "derive: own, value: 'min(a, b)'": {
        "min becomes max in min(a, b)": "max(a, b)",
        "a is dropped from min": "b",
        "b is dropped from min": "a",
    },
    "derive: own, value: 'any(a, over=node)'": {"any becomes all in any(a, over=node)": "all(a, over=node)"},
    "derive: own, value: a and not b": {
        "the condition a is dropped": "not b",
        "the condition not b is dropped": "a",
        "not b loses its not": "a and b",
    },
    "derive: own, for_each: [a, step from 1 to n - k], value: b": {
        "step starts one after 1": "step from 1 + 1 to n - k",
        "step stops one before n - k": "step from 1 to n - k - 1",
        "- becomes + in n - k": "step from 1 to n + k",
        "the term k is dropped": "step from 1 to n",
    },
    "derive: own, cases: [{when: a, then: 1}, {otherwise: 2}]": {"the case a is dropped": "false"},
    "check: own, require: a, otherwise: warn, message: M": {"the check is dropped": "true"},
    "cost: own, value: a": {"the cost is dropped": "0"},
    "constraint: own, holds: a == b": {
        "== becomes <= in a == b": "a <= b",
        "== becomes >= in a == b": "a >= b",
        "the constraint is dropped": "(a) <= unlimited",
    },
    "flow_limit: own, injection: a, reference: a, limit: a, emergency_limit: a": {
        "the flow limit is dropped": "false"
    },
    "parameter: own, values: {2026-01-01: 50, 2027-01-01: 0}": {"50 becomes 55": 55, "0 becomes 1": 1},
    "parameter: own, value: 1, maximum: 1": {"1 becomes 0.9": 0.9},
    "parameter: own, value: true": {"true becomes false": False},
    "parameter: own, value: up, choices: [up, down]": {"up becomes down": "down"},
    "parameter: own, value: 2026-01-31": {"2026-01-31 becomes 2026-02-01": "2026-02-01"},
}


@pytest.mark.parametrize(("rule", "faults"), OPERATORS.items(), ids=list(OPERATORS))
def test_each_operator_plants_its_fault_and_says_so(
    tmp_path: Path, rule: str, faults: dict[str, object]
) -> None:
    assert planted(tmp_path, rule) == faults


def test_a_description_stays_short_however_long_the_formula(tmp_path: Path) -> None:
    formula = " + ".join(f"a_long_name_{number}" for number in range(20))
    assert max(map(len, planted(tmp_path, f"derive: own, value: {formula}"))) < 100


def test_survivors_are_listed_under_their_requirement() -> None:
    done = toy.command("mutate", "TOY-001", "--workers", 1)
    # The scenario's date is in 2026, so only the cap of 2020 can change unnoticed.
    assert done.text.splitlines() == [
        "TOY-001",
        "  rules/bids/bids.yaml:22 bid_cap: 1000 becomes 1100",
        "3 of 4 mutants killed (75.0%)",
    ]
    assert done.status == 0


def test_only_scenarios_with_the_rules_own_tag_can_kill() -> None:
    # The untagged market scenario would notice a bid that is not cut, or a check that always fails.
    assert "0 of 2 mutants killed" in toy.command("mutate", "TOY-002", "--workers", 1).text


@pytest.mark.parametrize(("least", "status"), [(75, 0), (76, 1)])
def test_a_low_score_fails_ci(least: int, status: int) -> None:
    assert toy.command("mutate", "TOY-001", "--workers", 1, "--fail-under", least).status == status


def test_a_seed_picks_the_same_sample_in_one_process_or_two(tmp_path: Path) -> None:
    def sample(seed: int, workers: int) -> object:
        toy.command(
            "mutate", "--sample", 10, "--seed", seed, "--workers", workers, "--out", tmp_path / "m.json"
        )
        return json.loads((tmp_path / "m.json").read_text())["mutants"]

    assert sample(1, 1) == sample(1, 2) != sample(2, 1)


def test_the_site_shows_the_score_and_the_survivors(tmp_path: Path) -> None:
    score, site = tmp_path / "m.json", tmp_path / "site"
    toy.command("mutate", "TOY-001", "--workers", 1, "--out", score)
    assert toy.command("trace", "--out", site, "--mutation", score).status == 0
    assert 'id="mutation-score">75.0%' in (site / "index.html").read_text()
    assert "1000 becomes 1100" in (site / "requirements/TOY-001.html").read_text()
    assert json.loads((site / "trace.json").read_text())["requirements"][0]["mutation_score"] == 75


@pytest.mark.parametrize(
    "change",
    [{"own.yaml": "- {parameter: usable_share, value: 0.9}"}, {"features/toy.feature": "Feature: None"}],
)
def test_a_score_measured_on_other_rules_or_scenarios_is_refused(
    tmp_path: Path, change: dict[str, str]
) -> None:
    score, own = tmp_path / "m.json", toy.overlay(tmp_path / "own", change)
    toy.command("mutate", "TOY-001", "--workers", 1, "--out", score)
    done = toy.command("trace", "--out", tmp_path / "site", "--mutation", score, "--rules", own)
    assert (done.status, "Run gridlex mutate again" in done.text) == (2, True)


def test_out_does_not_write_over_another_kind_of_file(tmp_path: Path) -> None:
    (notes := tmp_path / "notes.json").write_text("[1]")
    assert toy.command("mutate", "TOY-001", "--out", notes).status == 2
    assert notes.read_text() == "[1]"


def survivors(folder: Path, rules: str, steps: str) -> list[str]:
    files = {
        "specs/own.yaml": "- {id: OWN-1, title: T, statement: S}",
        "own.yaml": rules,
        "own.feature": "Feature: F\n@OWN-1\nScenario: S\nGiven the resources\n|resource|pmax|\n|A|5|\n"
        + steps,
    }
    toy.command("mutate", "OWN-1", "--rules", toy.overlay(folder / "own", files), "--out", folder / "m.json")
    verdicts = json.loads((folder / "m.json").read_text())["mutants"]
    return [each["change"] for each in verdicts if not each["killed_by"]]


def test_a_scenario_in_which_a_rule_has_no_rows_still_kills_a_fault_that_gives_it_some(
    tmp_path: Path,
) -> None:
    rule = "- {derive: own, says: S, implements: [OWN-1], for_each: resource, where: pmax > 9, value: -pmax}"
    assert survivors(tmp_path, rule, "Then own is empty") == ["-pmax loses its sign"]


def test_a_scenario_that_expects_a_failure_kills_only_the_faults_that_lose_it(tmp_path: Path) -> None:
    rule = "- {derive: own, says: S, implements: [OWN-1], for_each: resource, value: -1 / (pmax - 5)}"
    steps = 'When own is worked out\nThen it fails with "zero"'
    assert survivors(tmp_path, rule, steps) == ["-1 loses its sign"]


def test_a_scenario_whose_own_rows_are_refused_kills_nothing(tmp_path: Path) -> None:
    rule = "- {derive: own, says: S, implements: [OWN-1], for_each: resource, value: -pmax}"
    steps = '|B|lots|\nWhen own is worked out\nThen it fails with "lots"'
    assert survivors(tmp_path, rule, steps) == ["-pmax loses its sign"]


def test_a_scenario_that_fails_already_cannot_be_said_to_kill(tmp_path: Path) -> None:
    own = toy.overlay(tmp_path, {"own.yaml": "- {parameter: bid_cap, value: 600}"})
    done = toy.command("mutate", "TOY-001", "--rules", own)
    assert (done.status, "fails before any mutation" in done.text) == (1, True)
