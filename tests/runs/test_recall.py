"""What like runs share saves work, and changes no result."""

import gc

import pandas as pd
import pytest

from gridlex.language import frames
from gridlex.language.evaluate import Evaluator
from gridlex.language.window import Window
from gridlex.optimize import highs, solving
from gridlex.optimize.solving import Options
from gridlex.runs import rolling
from tiny_rolling import CAPPED, COMMITTED, by_clock, demands, rolled

# The second variable has rows only where demand is high, so its columns come and go from run to run.
SHIFTING = """
- derive: wanted
  for_each: hour
  value: at(demands[binding] if hour == 1 else demands[advisory], start=hour_start)
- variable: bought
  topic: market
  for_each: hour
  where: wanted > 105
  unit: MW
  upper: 5
- constraint: balance
  topic: market
  for_each: hour
  holds: sum(output, over=unit) + default(bought, 0) == wanted
  shadow_price: price
"""
ROOM = """
- derive: room
  for_each: [unit, hour]
  value: pmax
- variable: output
  topic: market
  for_each: [unit, hour]
  unit: MW
  upper: room
"""
UNEVEN = demands(binding=(100, 110, 100, 120), advisory=(100, 100, 110, 100))


@pytest.mark.parametrize("overlays", [(), (CAPPED,), (SHIFTING,), (COMMITTED,)])
@pytest.mark.parametrize("lasting_rows", [2, frames.LASTING_ROWS])
def test_runs_that_share_a_memory_equal_runs_that_have_none(monkeypatch, overlays, lasting_rows):
    monkeypatch.setattr(frames, "LASTING_ROWS", lasting_rows)
    shared = rolled(*overlays, demands=UNEVEN)
    monkeypatch.setattr(rolling, "Memory", lambda: None)
    alone = rolled(*overlays, demands=UNEVEN)
    for name in ("dispatches", "prices"):
        pd.testing.assert_frame_equal(shared[name], alone[name], check_exact=True)


def test_a_variable_whose_rows_come_and_go_keeps_its_own_columns():
    # SLOW climbs 60, 70, 80, 90. FAST makes the rest, less the 5 MW that are free when demand is above 105.
    fast = by_clock(rolled(SHIFTING, demands=UNEVEN)["dispatches"], "mw", unit="FAST")
    assert list(fast.values()) == [40, 35, 20, 25]


def test_a_rule_is_worked_out_again_only_if_what_it_reads_has_changed(monkeypatch):
    names, evaluated = [], Evaluator.table
    monkeypatch.setattr(
        Evaluator,
        "table",
        lambda self, plan, *rest: names.append(plan.rule.name) or evaluated(self, plan, *rest),
    )
    rolled(ROOM)
    # Three runs have two intervals and the last has one. Each opens elsewhere, but has the same room.
    assert (names.count("room"), names.count("opening")) == (2, 4)


def test_a_run_with_little_to_commit_loads_one_program(monkeypatch):
    loads, load = [], highs.load
    monkeypatch.setattr(highs, "load", lambda *given, **named: loads.append(given) or load(*given, **named))
    run = rolled(COMMITTED, options=Options(gap=0.01))
    assert len(loads) == 4
    assert list(by_clock(run["dispatches"], "mw", unit="SLOW").values()) == [60, 70, 80, 90]
    assert list(run["prices"]["paid"]) == [50, 50, 60, 60]


@pytest.mark.parametrize(("gap", "searches"), [(0.01, 0), (0, 4)])
@pytest.mark.parametrize("solver", solving.BACK_ENDS)
def test_only_a_commitment_outside_the_gap_is_left_to_the_search(monkeypatch, solver, gap, searches):
    asked, search = [], solving.BACK_ENDS[solver]
    monkeypatch.setitem(solving.BACK_ENDS, solver, lambda *given: asked.append(given) or search(*given))
    run = rolled(COMMITTED, options=Options(solver, gap))
    assert len(asked) == searches
    assert list(run["prices"]["paid"]) == [50, 50, 60, 60]


def test_a_run_has_the_same_rows_wherever_the_hour_turns(monkeypatch):
    seen, make = [], rolling.Roller.make

    def making(self, *given):
        view = make(self, *given)
        seen.append(view.value("offers").rows)
        return view

    monkeypatch.setattr(rolling.Roller, "make", making)
    rolled(offers="unit,hour,offer\nSLOW,1,20\nFAST,1,50\nSLOW,2,20\nFAST,2,60")
    # The run at 00:30 reaches into hour 2.
    assert seen[0] is seen[1] is seen[2]


def test_a_finished_run_leaves_nothing_for_the_garbage_collector(monkeypatch):
    left, finish = [], rolling.Roller.finish

    def finishing(self):
        gc.set_debug(gc.DEBUG_SAVEALL)
        gc.collect()
        left.extend(each for each in gc.garbage if isinstance(each, Window | frames.Frame))
        finish(self)

    monkeypatch.setattr(rolling.Roller, "finish", finishing)
    gc.collect()
    gc.disable()
    try:
        rolled(SHIFTING, CAPPED, demands=UNEVEN)
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
        gc.enable()
    assert left == []
