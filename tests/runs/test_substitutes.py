"""A derive's own `with`, a substitute that builds on its original, a model's `without`, and `joined`."""

import pytest

import gridlex
from gridlex.errors import RuleError
from gridlex.language.soundness import checked_program
from gridlex.pages.cards import card
from tiny_market import RULES, UNITS
from tiny_rulebooks import case_files, rulebook, run, worked_out

PEAK = """
- parameter: peak
  unit: MW
  value: 250
- derive: spare
  value: sum(pmax, over=unit) - demand
- derive: spare_at_peak
  with: {demand: peak}
  value: spare + demand / 10
- derive: both
  value: spare + spare_at_peak
"""
MORE_DEMAND = """
- derive: more_demand
  value: demand + 30
- derive: served
  value: sum(output, over=unit) / demand
- model: market
  topics: [market]
  with: {demand: more_demand}
"""
WITHOUT = """
- constraint: cheap_is_spared
  topic: market
  holds: at(output, unit="CHEAP") <= 50
- model: unspared
  topics: [market]
  without: [cheap_is_spared]
- stage: again
  after: [clearing]
  solves: unspared
"""


def cleared(*overlays):
    return run(rulebook(RULES, overlays=overlays), case_files(UNITS))


def outline(tree):
    return [tree["name"], tree["value"], *(outline(each) for each in tree["children"])]


def test_a_derive_has_its_substitutes_in_all_that_it_reads_and_no_other_rule_does():
    result = cleared(PEAK)
    values = [result[name]["value"].item() for name in ("spare", "spare_at_peak", "both")]
    assert values == [280 - 100, 280 - 250 + 25, 180 + 55]


def test_its_explanation_follows_the_substitutes():
    [tree] = gridlex.explain(cleared(PEAK), "both")
    plain, at_peak = tree["children"]
    assert outline(plain["children"][-1]) == ["demand", 100]
    assert at_peak["notes"] == ["with peak in place of demand"]
    spare, peak = at_peak["children"]
    assert (spare["value"], outline(spare["children"][-1]), outline(peak)) == (
        30,
        ["peak", 250],
        ["peak", 250],
    )


def test_cards_show_with_and_without():
    program = checked_program(rulebook(RULES, overlays=[PEAK, WITHOUT]))
    assert ("with", "peak in place of demand") in card(program, program.book.rules["spare_at_peak"]).lines
    assert ("without", "cheap_is_spared") in card(program, program.book.rules["unspared"]).lines


def test_a_derive_with_substitutes_cannot_read_a_variable():
    with pytest.raises(RuleError, match='a derive that has "with" cannot read a variable'):
        cleared(PEAK.replace("spare + demand / 10", "sum(output, over=unit)"))


def test_a_substitute_may_build_on_its_original():
    result = cleared(MORE_DEMAND)
    assert result.summary["stages"]["clearing"]["objective"] == 80 * 20 + 50 * 50
    [tree] = gridlex.explain(result, "served")
    assert outline(tree["children"][-1]) == ["more_demand", 130, ["demand", 100]]


def test_a_substitute_is_explained_with_the_default_of_its_original():
    rules = """
    - derive: adder
      for_each: unit
      unit: $/MW
      value: 1
      default: 5
    - derive: dear_adder
      for_each: unit
      where: unit == "DEAR"
      unit: $/MW
      value: 2
    - derive: marked_up
      with: {adder: dear_adder}
      for_each: unit
      value: offer + adder
    """
    [tree] = gridlex.explain(cleared(rules), "marked_up", {"unit": "CHEAP"})
    assert outline(tree) == ["marked_up", 25, ["offer", 20], ["dear_adder", 5]]


def test_a_model_leaves_out_what_it_is_without():
    stages = cleared(WITHOUT).summary["stages"]
    assert [stages[name]["objective"] for name in ("clearing", "again")] == [
        50 * 20 + 50 * 50,
        80 * 20 + 20 * 50,
    ]


@pytest.mark.parametrize("name", ["cheap_is_spare", "output"])
def test_only_a_constraint_or_cost_can_be_left_out(name):
    with pytest.raises(RuleError, match=f'there is no constraint or cost "{name}" to leave out'):
        cleared(WITHOUT.replace("[cheap_is_spared]", f"[{name}]"))


def test_joined_names_a_set_whatever_its_order_and_repeats():
    units = "unit,node,pmax,fuel\nB,n2,1,sun\nA,n1,1,gas\nD,n1,1,sun\nC,s1,1,gas"
    assert worked_out('default(joined(fuel, over=unit), "none")', "area", units=units) == {
        "N": "gas+sun",
        "S": "gas",
        "E": "none",
    }


def test_joined_takes_texts():
    with pytest.raises(RuleError, match="text"):
        worked_out("joined(pmax, over=unit)", "area")


def test_a_changed_rule_waits_for_what_it_now_reads():
    program = checked_program(rulebook(RULES, PEAK))
    spare = program.book.rules["spare"]
    same, other = (
        spare.model_copy(update={"value": f"sum({n}, over=unit) + demand"}) for n in ("pmax", "output")
    )
    assert program.with_rule(same).needs("both").decisions == set()
    assert program.with_rule(other).needs("both").decisions == {"output"}
