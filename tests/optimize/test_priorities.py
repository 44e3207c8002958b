"""Ranks are kept in their order, whatever each costs, as plain enumeration of a one-line market shows."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gridlex import RuleError, SolveError
from gridlex.language.soundness import checked_program
from gridlex.optimize.priorities import Priorities
from tiny_rulebooks import case_files, rulebook, run

# Buyers share a line, each loading it by its own factor. A seller unloads it at a price.
RULES = """
- table: buyers
  defines: buyer
  columns:
    wanted: {says: Its self-schedule., unit: MW}
    factor: {says: Its load on the line.}
    worth: {says: Its penalty., unit: $/MW}
- table: lines
  defines: line
  columns:
    rating: {says: Its limit., unit: MW}
    relief_mw: {says: The relief on offer., unit: MW}
    relief_price: {says: Its price., unit: $/MW}
- parameter: multiple
  value: 1000
- variable: served
  topic: market
  for_each: buyer
  unit: MW
  upper: wanted
- variable: relief
  topic: market
  for_each: line
  unit: MW
  upper: relief_mw
- constraint: is_served
  topic: market
  for_each: buyer
  holds: served >= wanted
  penalty: worth
  rank: worth
- constraint: within_rating
  topic: market
  for_each: line
  holds: sum(factor * served, over=buyer) - relief <= rating
  penalty: 200
- cost: relief_cost
  topic: market
  for_each: line
  value: relief * relief_price
- model: market
  topics: [market]
  rank_multiple: multiple
- derive: schedule
  for_each: buyer
  value: served
- stage: clearing
  solves: market
  publishes: [schedule]
"""
BUYERS = st.lists(
    st.tuples(st.integers(1, 40), st.sampled_from([0.25, 0.5, 1]), st.integers(5, 45)),
    min_size=1,
    max_size=4,
    unique_by=lambda each: each[2],
)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(BUYERS, st.integers(0, 40), st.integers(0, 20), st.integers(1, 190))
def test_the_line_and_all_its_relief_go_to_the_highest_ranks_first(buyers, rating, relief, price):
    rows = "".join(f"\nB{n},{mw},{factor},{worth}" for n, (mw, factor, worth) in enumerate(buyers))
    tables = {
        "buyers": "buyer,wanted,factor,worth" + rows,
        "lines": f"line,rating,relief_mw,relief_price\nL,{rating},{relief},{price}",
    }
    room, expected = rating + relief, {}
    for n, (mw, factor, _) in sorted(enumerate(buyers), key=lambda each: -each[1][2]):
        expected[f"B{n}"] = min(mw, room / factor)
        room -= expected[f"B{n}"] * factor
    result = run(rulebook(RULES), case_files(tables))
    assert dict(result["schedule"].to_numpy()) == pytest.approx(expected, abs=1e-5)
    assert set(result["findings"]["rule"]) <= {"is_served"}
    stage = result.summary["stages"]["clearing"]
    cut = sum((mw - expected[f"B{n}"]) * worth for n, (mw, _, worth) in enumerate(buyers))
    assert stage["objective"] == pytest.approx(cut + max(relief - room, 0) * price, abs=0.01)
    assert stage["bound"] == pytest.approx(stage["objective"], abs=0.01)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("  penalty: worth\n", "", "only a soft constraint has a rank"),
        ("rank: worth", "rank: served", '"rank" must be known before solving'),
        ("rank_multiple: multiple", "rank_multiple: schedule", "name a parameter that is a single number"),
    ],
)
def test_a_rank_needs_a_penalty_a_number_and_a_multiple(old, new, message):
    with pytest.raises(RuleError, match=message):
        checked_program(rulebook(RULES.replace(old, new)))


def test_a_solver_that_fails_on_the_order_leaves_the_first_solution_and_a_warning(monkeypatch):
    def fail(*arguments):
        raise SolveError("Lost.")

    monkeypatch.setattr(Priorities, "_dispatch", fail)
    tables = {
        "buyers": "buyer,wanted,factor,worth\nB,30,1,40",
        "lines": "line,rating,relief_mw,relief_price\nL,10,20,90",
    }
    result = run(rulebook(RULES), case_files(tables))
    assert result.summary["stages"]["clearing"]["objective"] == 20 * 40
    assert "may not hold for is_served" in result["findings"]["message"][0]
