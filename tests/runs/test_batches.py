"""What is worked out for many runs at once is what each would have found alone."""

import numpy as np
import pandas as pd
import pytest

from gridlex import example_case, run
from gridlex.errors import InputError
from gridlex.language.evaluate import Evaluator
from gridlex.language.window import Window
from gridlex.runs import rolling
from tiny_rolling import CAPPED, COMMITTED, by_clock, demands, rolled

UNEVEN = demands(binding=(100, 110, 100, 120), advisory=(100, 100, 110, 100))
# A union of sources, a neighbour, a fold over the run's own intervals, a span and a blank.
VARIED = """
- derive: dear
  for_each: [unit, hour]
  where: offers[offer] > 55
  value: offers[offer]
- derive: early
  for_each: [unit, hour]
  where: hour == 1
  columns:
    later: {value: "next(offers[offer])", optional: true}
- derive: listed
  for_each: dear or early
  value: default(dear, early[later], 0)
- derive: bid
  for_each: [unit, hour]
  value: offers[offer] + sum(listed, over=hour) / 100 + default(prev(listed), 0) / 1000 * count(over=steps)
- derive: steps
  for_each: [hour, part from 1 to hour]
  value: true
"""
# Only the run at 00:30 has a demand of 110, and only the others divide by how far theirs is from that.
GUARDED = """
- derive: off_by
  value: sum(at(demands[binding], start=hour_start), over=hour, where=hour == 1) - 110
- derive: inverse
  value: 1 / off_by
- derive: bid
  for_each: [unit, hour]
  value: offers[offer] + (0 if off_by == 0 or opening < 0 else offers[offer] * inverse * off_by)
"""


@pytest.fixture
def batched(monkeypatch):
    """The first of the four runs goes alone, and the others together."""
    monkeypatch.setattr(rolling, "FEWEST_RUNS", 2)


@pytest.fixture
def compared(monkeypatch):
    """Holds each share against what its run finds by itself, and lists the names."""
    names, compute = [], Window._compute

    def computing(self, name):
        if (share := self.foreseen(name)) is not None:
            foreseen, self.foreseen = self.foreseen, lambda each: None if each == name else foreseen(each)
            own, self.foreseen = compute(self, name), foreseen
            assert list(share.rows.keys) == list(own.rows.keys), name
            for one, other in ((share.rows.keys, own.rows.keys), (share.columns, own.columns)):
                assert {n: each.tobytes() for n, each in one.items()} == {
                    n: each.tobytes() for n, each in other.items()
                }, name
            for column in own.columns:
                blanks = (np.flatnonzero(each.blanks.get(column, ())).tolist() for each in (share, own))
                assert next(blanks) == next(blanks), name
            names.append(name)
        return compute(self, name)

    monkeypatch.setattr(Window, "_compute", computing)
    return names


@pytest.mark.parametrize("overlays", [(), (CAPPED,), (COMMITTED,), (VARIED,), (VARIED, CAPPED), (GUARDED,)])
def test_runs_in_a_batch_equal_runs_alone(monkeypatch, compared, overlays):
    alone = rolled(*overlays, demands=UNEVEN)
    assert not compared
    monkeypatch.setattr(rolling, "FEWEST_RUNS", 2)
    together = rolled(*overlays, demands=UNEVEN)
    assert compared
    for name in ("dispatches", "prices"):
        pd.testing.assert_frame_equal(together[name], alone[name], check_exact=True)


@pytest.mark.slow
def test_each_share_of_the_built_in_rules_is_what_its_run_finds_alone(compared):
    run(example_case(), through="real_time", hours="19-19")
    assert {"run_energy_bids", "ir_surplus_curve", "run_demand_record"} <= set(compared)


def test_only_what_builds_on_an_earlier_run_is_worked_out_for_each(monkeypatch, batched):
    names, table = [], Evaluator.table

    def counting(self, plan):
        value = table(self, plan)
        names.append(plan.rule.name)
        return value

    monkeypatch.setattr(Evaluator, "table", counting)
    rolled(demands=UNEVEN)
    assert (names.count("bid"), names.count("opening")) == (2, 4)


def test_a_second_pass_takes_nothing_from_the_batch_that_its_new_data_changes(batched):
    marked_up = """
- derive: marked_up
  for_each: [unit, hour]
  value: bid * 2
- cost: fuel
  topic: market
  for_each: [unit, hour]
  value: marked_up * output
"""
    # FAST sets the price at twice 50, or at twice the cap of 55 in place of its 60.
    assert list(by_clock(rolled(CAPPED, marked_up)["prices"], "paid").values()) == [100, 100, 110, 110]


def test_a_fault_is_told_of_the_run_that_has_it(batched):
    with pytest.raises(InputError, match=r"In the run with start=2026-06-01 00:30.*inverse.*divides by zero"):
        rolled(GUARDED.replace("off_by == 0 or ", ""), demands=UNEVEN)


def test_large_runs_go_alone(monkeypatch, batched, compared):
    # A run visits two units in two intervals, so only one fits.
    monkeypatch.setattr(rolling, "BATCH_ROWS", 7)
    rolled()
    assert not compared
