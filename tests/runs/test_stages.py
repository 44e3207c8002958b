"""Stages that solve, are skipped or fail, on a rulebook of their own."""

import itertools
import re
from types import SimpleNamespace

import pytest

from gridlex.errors import InputError, SolveError
from gridlex.optimize import solving
from tiny_market import RULES, UNITS
from tiny_rulebooks import by_key, case_files, rulebook, run

either_solver = pytest.mark.parametrize("solver", ["scip", "highs"])


def cleared(overlay="", tables=UNITS, **options):
    return run(rulebook(RULES, overlays=[overlay]), case_files(tables), **options)


def demand(mw):
    return f"- parameter: demand\n  value: {mw}\n"


def rules_named(error):
    return set(re.findall(r"(?m)^  (\w+) \(", str(error)))


@either_solver
def test_a_later_stage_reads_what_an_earlier_one_published(solver):
    result = cleared(solver=solver)
    assert by_key(result["schedule"]) == {("CHEAP", 80): 4000, ("DEAR", 20): 1000}
    assert (by_key(result["bill"]), result.summary["stages"]["clearing"]["objective"]) == (5000, 2600)


def test_through_stops_after_its_stage():
    assert list(cleared(through="clearing").summary["stages"]) == ["clearing"]
    with pytest.raises(InputError, match=r'There is no stage "biling"\. Did you mean "billing"'):
        cleared(through="biling")


def test_a_stage_without_its_inputs_is_skipped_and_so_are_those_that_read_it():
    stages = cleared(tables={}).summary["stages"]
    assert [(stage["status"], stage["reason"]) for stage in stages.values()] == [
        ("skipped", "the case has no units"),
        ("skipped", "it needs the results of clearing, which was skipped"),
    ]


def test_a_stage_whose_checks_read_a_skipped_stage_is_skipped():
    audit = """
    - stage: audit
      after: [billing]
      topics: [audit]
    - check: small_bill
      topic: audit
      require: bill < 10
      otherwise: warn
      message: The bill is {bill}.
    """
    assert list(cleared(audit)["findings"]["message"]) == ["The bill is 5000."]
    assert cleared(audit, tables={}).summary["stages"]["audit"]["status"] == "skipped"


def test_a_check_on_decisions_runs_once_they_are_made():
    check = "- check: c\n  for_each: unit\n  require: output < pmax\n  otherwise: warn\n  message: '{unit}'"
    assert cleared(check)["findings"][["stage", "message"]].to_numpy().tolist() == [["clearing", "CHEAP"]]


def test_a_constraint_in_an_overlay_joins_the_model_by_itself():
    result = cleared("- constraint: share\n  for_each: unit\n  holds: output <= 60\n  shadow_price: rent")
    assert result.summary["stages"]["clearing"]["objective"] == 60 * 20 + 40 * 50
    assert by_key(result["rent"]) == {"CHEAP": -30, "DEAR": 0}


def test_a_variable_in_an_overlay_joins_with_the_rules_that_read_it():
    overlay = """
    - variable: shed
      unit: MW
      upper: 5
    - constraint: balance
      holds: sum(output, over=unit) + shed == demand
      shadow_price: price
    """
    assert cleared(overlay).summary["stages"]["clearing"]["objective"] == 80 * 20 + 15 * 50


def test_removing_a_constraint_frees_the_model():
    assert by_key(cleared("- remove: operating_range")["output"]) == {"CHEAP": 100, "DEAR": 0}


def test_a_soft_constraint_gives_way_at_its_penalty_and_says_so():
    result = cleared("- constraint: share\n  for_each: unit\n  holds: output <= 60\n  penalty: 10")
    assert by_key(result["costs"][["rule", "cost"]]) == {"fuel": 2600, "share": 200}
    assert list(result["findings"]["message"]) == ["share gives way by 20 MW at unit=CHEAP."]


def test_an_infeasible_case_names_the_rules_in_conflict():
    with pytest.raises(SolveError, match="market has no solution") as caught:
        cleared(demand(300) + "- constraint: bystander\n  for_each: unit\n  holds: output >= 1")
    assert rules_named(caught.value) == {"balance", "operating_range", "online"}


@either_solver
def test_a_case_that_only_whole_commitments_make_infeasible_names_them(solver):
    with pytest.raises(SolveError, match=r"online .*: it is a whole number") as caught:
        cleared(demand(5), {"units": "unit,pmin,pmax,offer\nBIG,10,200,50"}, solver=solver)
    assert rules_named(caught.value) == {"balance", "operating_range", "online"}


@either_solver
def test_an_unbounded_model_asks_for_a_bound(solver):
    with pytest.raises(SolveError, match="market has no least cost"):
        cleared("- variable: gift\n  unit: $\n- cost: gain\n  value: -gift", solver=solver)


@pytest.fixture
def hour_per_glance(monkeypatch):
    """Each look at the clock finds an hour gone."""
    monkeypatch.setattr(solving, "time", SimpleNamespace(monotonic=itertools.count(step=3600).__next__))


@pytest.mark.usefixtures("hour_per_glance")
def test_a_time_limit_gives_the_best_solution_with_its_gap_and_a_warning():
    overlay = """
    - parameter: fee
      unit: $
      value: 1000
    - cost: no_load
      for_each: unit
      value: fee * online
    """
    result = cleared(overlay, time_limit=60)
    stage = result.summary["stages"]["clearing"]
    # The relaxation runs DEAR a tenth online.
    assert (stage["objective"], stage["bound"], stage["timed_out"]) == (4600, pytest.approx(3700), True)
    assert "stopped at its limit of 60 s, with a gap of 19.57%" in result["findings"]["message"][0]
