"""A model takes another's rule only by a stated decision."""

import pytest
from typer.testing import CliRunner

import gridlex
from gridlex import RuleError
from gridlex.cli import app
from gridlex.language.borrowing import check_borrowing, reached
from gridlex.language.soundness import checked_program
from gridlex.rulebook.layers import Layer, builtin_layer
from gridlex.rulebook.loading import assemble, load_rulebook
from gridlex.rulebook.rules import Model
from tiny_market import RULES, UNITS, write_overlay
from tiny_rulebooks import case_files, rulebook, run

# The second market keeps the first one's rules, on its own demand.
SECOND = """
- parameter: later_demand
  topic: later
  unit: MW
  value: 120
- model: later_market
  topics: [market]
  with: {demand: later_demand}
- stage: later
  after: [billing]
  solves: later_market
- holds_in: [market, later_market]
  because: They are for both.
  rules: [online, output, operating_range, balance, fuel, units]
- holds_in: market
  because: They are its own.
  rules: [demand, schedule]
- holds_in: later_market
  because: They are its own.
  topics: [later]
"""
CAP = """
- parameter: cap
  unit: MW
  value: 70
- derive: unit_cap
  for_each: unit
  value: min(pmax, cap)
- constraint: capped
  topic: market
  for_each: unit
  holds: output <= unit_cap
"""
IN_FIRST = "- holds_in: market\n  because: It is new.\n  rules: [cap, unit_cap, capped]\n"


def warnings_of(*rules, overlays=()):
    return check_borrowing(checked_program(rulebook(RULES, SECOND, *rules, overlays=overlays)))


def test_a_rule_that_is_replaced_need_not_be_listed():
    assert warnings_of() == []


def test_a_rule_that_a_model_takes_or_reads_through_a_derive_is_refused_until_it_is_listed():
    with pytest.raises(RuleError) as refusal:
        warnings_of(CAP, IN_FIRST)
    assert [line.split(", but")[0] for line in str(refusal.value).splitlines()] == [
        "rules/2.yaml:12: later_market takes capped",
        "rules/2.yaml:7: later_market reads unit_cap through capped",
        "rules/2.yaml:2: later_market reads cap through unit_cap",
    ]


def test_an_overlays_rule_only_gets_a_warning():
    assert [each.split(": ")[1].split(", but")[0] for each in warnings_of(overlays=[CAP + IN_FIRST])] == [
        "later_market takes capped",
        "later_market reads unit_cap through capped",
        "later_market reads cap through unit_cap",
    ]


def test_so_does_a_built_in_rule_that_only_an_overlay_brings_in():
    (warning,) = warnings_of(overlays=["- model: later_market\n  topics: [market]"])
    assert "later_market reads demand through balance" in warning


def test_an_overlay_does_not_excuse_the_built_in_rules():
    with pytest.raises(RuleError, match="later_market takes capped"):
        warnings_of(CAP, IN_FIRST, overlays=["- parameter: demand\n  value: 90"])


def test_an_overlay_can_keep_its_constraint_out_of_a_model():
    overlay = CAP + IN_FIRST + "- holds_in: later_market\n  because: It is too late.\n  without: [capped]"
    assert warnings_of(overlays=[overlay]) == []
    stages = run(rulebook(RULES, SECOND, overlays=[overlay]), case_files(UNITS)).summary["stages"]
    assert stages["clearing"]["objective"] == 70 * 20 + 30 * 50
    assert stages["later"]["objective"] == 80 * 20 + 40 * 50


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("markt\n  rules: [fuel]", 'there is no model "markt". Did you mean "market"'),
        ("market\n  rules: [fuell]", 'there is no rule "fuell". Did you mean "fuel"'),
        ("market\n  topics: [latter]", 'no rule has the topic "latter". Did you mean "later"'),
        ("market\n  without: [demand]", "only a constraint or cost can be left out"),
        ("market", 'give "rules", "topics" or "without"'),
    ],
)
def test_an_entry_names_what_exists(entry, message):
    with pytest.raises(RuleError, match=message):
        warnings_of(overlays=[f"- holds_in: {entry}\n  because: So."])


def test_a_listed_rule_can_be_removed():
    assert warnings_of(CAP, IN_FIRST, overlays=["- remove: [capped, unit_cap, cap]"]) == []


def test_the_built_in_lists_hold_just_what_each_model_reaches():
    program = checked_program(load_rulebook())
    assert check_borrowing(program) == []
    for model in program.book.of_kind(Model):
        listed = {
            name for each in program.book.borrowings if model.name in each.models for name in each.rules
        }
        assert listed - reached(program, model).keys() == set(), model.name


def test_real_time_would_not_take_back_a_day_ahead_switch_in_silence():
    layer, file = builtin_layer(), "formulations/real_time/model.yaml"
    text = layer.files[file].replace("    monitored_in_deployment: run_deployment_branches\n", "")
    with pytest.raises(RuleError, match="real_time_dispatch reads deployment_branch_switches through"):
        check_borrowing(checked_program(assemble([Layer(layer.root, "", {**layer.files, file: text})])))


def test_check_passes_an_overlay_with_a_warning(tmp_path):
    rules = (
        "- constraint: my_cap\n  says: A cap.\n  topic: dispatch\n  for_each: award\n  holds: award <= 9\n"
    )
    overlay = write_overlay(tmp_path / "overlay", rules)
    result = CliRunner().invoke(app, ["check", "--rules", str(overlay)])
    assert result.exit_code == 0
    assert "rules.yaml:1: real_time_dispatch takes my_cap, but nothing says" in result.output
    with pytest.warns(UserWarning, match="real_time_dispatch takes my_cap"):
        gridlex.check(rules=overlay)
