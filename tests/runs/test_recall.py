"""What like runs share saves work, and changes no result."""

import pandas as pd
import pytest

from gridlex.language import frames
from gridlex.language.workspace import Workspace
from gridlex.optimize import highs, market
from gridlex.optimize.solving import Options
from gridlex.runs import rolling
from tiny_rolling import CAPPED, by_clock, demands, rolled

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
COMMITTED = """
- variable: online
  topic: market
  for_each: [unit, hour]
  type: binary
- constraint: runs_when_online
  topic: market
  for_each: [unit, hour]
  holds: output <= pmax * online
- cost: standing_by
  topic: market
  for_each: [unit, hour]
  value: bid * pmax * online / 1000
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
    names, evaluated = [], Workspace._evaluated
    monkeypatch.setattr(
        Workspace,
        "_evaluated",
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


def test_a_commitment_outside_the_gap_is_left_to_the_search(monkeypatch):
    found, shortcut = [], market.shortcut
    monkeypatch.setattr(market, "shortcut", lambda *given: found.append(shortcut(*given)) or found[-1])
    run = rolled(COMMITTED, options=Options(gap=0))
    assert found == [None] * 4
    assert list(run["prices"]["paid"]) == [50, 50, 60, 60]
