"""Stages that share one formulation, with some values standing for others."""

import pytest

import gridlex
from gridlex.errors import InputError, RuleError
from gridlex.runs import stages
from tiny_market import RULES, UNITS
from tiny_rulebooks import by_key, case_files, rulebook, run

# CHEAP has 80 MW at 20 $/MW, and DEAR makes the rest of the 100 MW at 50.
AGAIN = """
- derive: bid
  for_each: unit
  value: offer
- cost: fuel
  for_each: unit
  value: bid * output
- parameter: cap
  unit: $/MW
  value: 30
- derive: capped_bid
  for_each: unit
  value: min(offer, cap) if schedule[mw] > 0 else offer
- derive: second_schedule
  for_each: unit
  columns: {mw: output, paid: output * price}
- stage: again
  after: [clearing]
  solves: market
  with: {bid: capped_bid}
  publishes: [second_schedule]
"""


def cleared(*overlays):
    return run(rulebook(RULES, overlays=overlays), case_files(UNITS))


def objectives(result):
    return {
        name: stage["objective"] for name, stage in result.summary["stages"].items() if stage["objective"]
    }


def test_a_later_stage_clears_on_what_an_earlier_one_worked_out():
    result = cleared(AGAIN)
    assert objectives(result) == {"clearing": 80 * 20 + 20 * 50, "again": 80 * 20 + 20 * 30}
    assert by_key(result["schedule"][["unit", "paid"]]) == {"CHEAP": 80 * 50, "DEAR": 20 * 50}
    assert by_key(result["second_schedule"][["unit", "paid"]]) == {"CHEAP": 80 * 30, "DEAR": 20 * 30}


def test_a_bare_name_means_the_last_pass_unless_a_stage_is_named():
    result = cleared(AGAIN)
    assert [gridlex.explain(result, "price", stage=each)[0]["value"] for each in (None, "clearing")] == [
        30,
        50,
    ]
    assert gridlex.explain(result, "bid", {"unit": "DEAR"}, stage="again")[0]["name"] == "capped_bid"
    with pytest.raises(InputError, match="Those that did: clearing, again"):
        gridlex.explain(result, "price", stage="billing")


def test_a_stored_run_keeps_each_pass_apart(tmp_path):
    cleared(AGAIN).write(tmp_path / "run")
    stored = gridlex.read_run(tmp_path / "run")
    assert by_key(stored["fuel"]) == {"CHEAP": 80 * 20, "DEAR": 20 * 30}


def test_a_pass_whose_substitutes_change_nothing_is_not_solved_again(monkeypatch):
    solved, clear = [], stages.clear
    monkeypatch.setattr(stages, "clear", lambda *given: solved.append(given) or clear(*given))
    result = cleared(AGAIN, "- parameter: cap\n  value: 50")
    assert (len(solved), objectives(result)) == (1, {"clearing": 2600, "again": 2600})


def test_a_substitute_from_a_skipped_stage_is_left_out():
    switched_off = """
    - parameter: first_pass
      value: false
    - stage: clearing
      needs: [first_pass]
      solves: market
      publishes: [schedule]
    """
    result = cleared(AGAIN, switched_off)
    assert result.summary["stages"]["clearing"]["reason"] == "first_pass is off"
    assert objectives(result) == {"again": 2600}


def test_numbers_can_stand_for_a_variable_and_a_loose_rule_on_it_stays_out():
    second_model = """
    - derive: was_online
      for_each: unit
      value: 1 if schedule[mw] > 0 else 0
    - parameter: later_demand
      unit: MW
      value: 70
    - model: dispatch
      topics: [market]
      with: {online: was_online, demand: later_demand}
    - stage: redispatch
      after: [clearing]
      solves: dispatch
    - parameter: fee
      unit: $
      value: 7
    - cost: no_load
      for_each: unit
      value: fee * online
    """
    units = {"units": "unit,pmin,pmax,offer\nCHEAP,0,80,20\nDEAR,10,200,50"}
    result = run(rulebook(RULES, overlays=[second_model]), case_files(units))
    # DEAR stays on, at its minimum.
    assert objectives(result) == {"clearing": 2600 + 2 * 7, "redispatch": 60 * 20 + 10 * 50}


def test_a_held_variable_is_scheduled_at_one_cost_and_priced_at_another():
    shedding = """
    - parameter: demand
      value: 300
    - parameter: worth
      unit: $/MW
      value: 100
    - variable: shed
      unit: MW
      held_in_pricing: true
    - cost: shedding
      value: 9 * worth * shed
      in_pricing: worth / 4 * shed
    - constraint: balance
      holds: sum(output, over=unit) + shed == demand
      shadow_price: price
    """
    # At 25 $/MW the pricing run would rather shed than run DEAR, but it may shed only a hair more.
    result = cleared(shedding)
    assert (by_key(result["shed"]), by_key(result["price"])) == (20, 50)
    assert by_key(cleared(shedding.replace("worth / 4", "worth"))["price"]) == 100


@pytest.mark.parametrize(
    ("pair", "problem"),
    [
        ("bid: cap", "cap must be indexed like bid: by unit"),
        ("demand: cap", "mixes MW with \\$/MW"),
        ("bid: nothing", 'unknown name "nothing"'),
        ("bid: bid", "bid is itself replaced here"),
        ("trade_date: cap", "trade_date is the calendar's"),
        ("bid: schedule", 'schedule lacks the column "value" of bid'),
        ("demand: total", "total reads variables"),
    ],
)
def test_a_substitute_that_does_not_fit_is_refused(pair, problem):
    total = "- derive: total\n  value: sum(output, over=unit)"
    with pytest.raises(RuleError, match=problem):
        cleared(AGAIN.replace("bid: capped_bid", pair) + total)
