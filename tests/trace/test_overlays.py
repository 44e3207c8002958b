"""Starting an overlay, the worked ones, and the schema that an editor checks them with."""

import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML
from ruamel.yaml.constructor import SafeConstructor

import gridlex
import toy
from gridlex.rulebook.loading import load_rulebook
from gridlex.rulebook.schema import schema_text
from gridlex.trace.status import trace_requirements
from gridlex.trace.suite import Suite

ROOT = Path(__file__).resolve().parents[2]


class DatesAsText(SafeConstructor):
    """An editor sees a date as text."""


DatesAsText.add_constructor("tag:yaml.org,2002:timestamp", SafeConstructor.construct_yaml_str)


def problems(text: str) -> list[str]:
    yaml = YAML(typ="safe", pure=True)
    yaml.Constructor = DatesAsText
    validator = Draft202012Validator(json.loads((ROOT / "docs/rules.schema.json").read_text()))
    return [error.message for error in validator.iter_errors(yaml.load(text))]


@pytest.mark.parametrize(
    ("sample", "requirement"),
    [("starter", "PLAN-001"), ("ra_bid_cap", "PLAN-002"), ("half_deployment", "DAME-BRQ-04005")],
)
def test_a_new_overlay_verifies_its_requirement_with_its_own_scenarios(
    tmp_path: Path, sample: str, requirement: str
) -> None:
    own = tmp_path / "my plan"
    assert toy.command("init", own, "--template", sample).status == 0
    assert toy.command("check", "--rules", own).status == 0
    suite = Suite.checked(load_rulebook([own]))
    evidence = suite.run([f"{own}/"])
    traced = {each.requirement.id: each for each in trace_requirements(suite.program.book, evidence)}
    assert {(each.outcome, each.message) for each in evidence} == {("passed", "")}
    assert traced[requirement].status in ("verified", "partial")


def test_a_new_rule_file_points_an_editor_at_the_schema_beside_it(tmp_path: Path) -> None:
    toy.command("init", tmp_path / "own")
    rules = tmp_path / "own" / "rules"
    hint = (rules / "concentration.yaml").read_text().splitlines()[0]
    assert (rules / hint.removeprefix("# yaml-language-server: $schema=")).read_text() == schema_text()


def test_init_replaces_nothing_and_nothing_replaces_its_folder(tmp_path: Path) -> None:
    toy.case().write(tmp_path / "case")
    assert toy.command("init", tmp_path / "case").status == 2
    assert (tmp_path / "case" / "bids.csv").exists()
    toy.command("init", tmp_path / "own")
    with pytest.raises(gridlex.InputError):
        toy.case().write(tmp_path / "own")


def test_init_lists_the_samples_when_asked_for_another(tmp_path: Path) -> None:
    assert (
        "half_deployment, ra_bid_cap, starter"
        in toy.command("init", tmp_path / "own", "--template", "x").text
    )


def test_the_published_schema_is_current() -> None:
    Draft202012Validator.check_schema(json.loads(schema_text()))
    current = (ROOT / "docs/rules.schema.json").read_text() == schema_text()
    assert current, "Regenerate it: python -m gridlex.rulebook.schema > docs/rules.schema.json"


def test_the_schema_accepts_every_rule_file() -> None:
    patterns = ("rules/**/*.yaml", "formulations/**/*.yaml", "docs/overlays/*/rules/**/*.yaml")
    found = {path.name: problems(path.read_text()) for pattern in patterns for path in ROOT.glob(pattern)}
    assert found
    assert {name: faults for name, faults in found.items() if faults} == {}
    assert problems("- remove: [ir_bid_cap]") == []


@pytest.mark.parametrize(
    "rule",
    [
        "{derive: a, for_eech: node, value: 1}",
        "{deriv: a, value: 1}",
        "{table: a, keys: node, columns: {mw: {says: S, unti: MW}}}",
        "{check: a, require: b, message: M, otherwise: refuse}",
        "{constraint: a}",
    ],
)
def test_the_schema_rejects_a_misspelt_or_missing_field(rule: str) -> None:
    assert problems(f"- {rule}")
