"""The cost that a run reports is that of its schedules, and no other schedules cost less."""

from collections import defaultdict
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from scipy.optimize import linprog

from markets import arithmetic
from markets.arithmetic import Inputs, Outcome
from random_markets import FEATURES, MARKETS, clear, cost_of, for_markets, markets

CENT = 0.01
LINEAR_LIMITS = (
    arithmetic.balance_limits,
    arithmetic.transfer_limits,
    arithmetic.gas_limits,
    arithmetic.tie_limits,
    arithmetic.requirement_limits,
    arithmetic.capacity_limits,
    arithmetic.award_limits,
    arithmetic.ramp_limits,
    arithmetic.flow_limits,
)


@for_markets(MARKETS)
def test_the_total_cost_is_that_of_the_schedules_and_awards_at_their_bids(market):
    run = clear(market)
    expected = arithmetic.total_cost(Inputs(market.case()), Outcome.of(run))
    assert cost_of(run) == pytest.approx(expected, abs=CENT)


@for_markets(3, markets(hours=[3]))
def test_scip_and_highs_find_the_same_least_cost(market):
    assert cost_of(clear(market, "scip", gap=0)) == pytest.approx(
        cost_of(clear(market, "highs", gap=0)), abs=CENT
    )


@for_markets(4, markets(hours=[3], units=[2], features=[FEATURES[1:], ()]))
def test_trying_every_commitment_finds_the_same_least_cost(market):
    inputs = Inputs(market.case())
    keys = list(product([unit.resource for unit in inputs.units], inputs.hours))
    commitments = [dict(zip(keys, on, strict=True)) for on in product([False, True], repeat=len(keys))]
    least = min(least_cost(inputs, on) for on in commitments)
    assert cost_of(clear(market, gap=0)) == pytest.approx(least, abs=CENT)


def least_cost(inputs, on):
    """The cost of the best dispatch of one commitment, or infinity if it has none."""
    outcome = Outcome(on, {}, {}, {}, {}, {})
    if any(needed > hours for _, needed, hours in arithmetic.commitment_limits(inputs, outcome)):
        return np.inf
    program = LinearProgram()
    outcome = replace(outcome, **decisions(inputs, on, program))
    excesses = [used - allowed for limits in LINEAR_LIMITS for _, used, allowed in limits(inputs, outcome)]
    return arithmetic.commitment_cost(inputs, on) + program.minimum(excesses)


def decisions(inputs, on, program):
    mw, award, surplus, transfer, across = {}, defaultdict(lambda: program.zero), {}, {}, {}
    for (name, resource), hour in product(inputs.resources.items(), inputs.hours):
        segments = list(inputs.energy_segments(resource, hour)) if on.get((name, hour), True) else []
        mw[name, hour] = program.zero + (max(segments[0][0], 0) if segments else 0)
        for begins, ends, price in segments:
            idle = np.clip(0, begins, ends)
            mw[name, hour] += program.variable(begins - idle, ends - idle, arithmetic.sign(resource) * price)
    for bid in inputs.offers:
        award[bid.resource, bid.product, bid.hour] = program.variable(None, None, bid.price)
    for need in inputs.rows("ir_requirements"):
        for zone, weights in inputs.zone_weights(need).items():
            steps = inputs.surplus_steps(need, weights.sum())
            surplus[zone, need.direction, need.hour] = sum(program.variable(0, *step) for step in steps)
    for path, hour in product(inputs.rows("transfer_paths"), inputs.hours):
        transfer[path.path, hour] = program.variable(None, None, 0)
        across |= {
            (path.path, each, hour): program.variable(None, None, 0) for each in arithmetic.IR.values()
        }
    return {"mw": mw, "award": award, "surplus": surplus, "transfer": transfer, "held_across": across}


class LinearProgram:
    """An expression is the array of its values at the origin and one step along each variable.

    Ordinary arithmetic then works on expressions, and the differences from the origin are the coefficients.
    """

    MOST_VARIABLES = 250

    def __init__(self):
        self.zero = np.zeros(1 + self.MOST_VARIABLES)
        self.bounds, self.prices = [], []

    def variable(self, lower, upper, price):
        self.bounds.append((lower, upper))
        self.prices.append(price)
        values = self.zero.copy()
        values[len(self.prices)] = 1
        return values

    def minimum(self, excesses):
        """The least cost at which no excess is above zero."""
        values = np.array([self.zero + excess for excess in excesses])[:, : 1 + len(self.prices)]
        found = linprog(self.prices, values[:, 1:] - values[:, :1], -values[:, 0], bounds=self.bounds)
        return found.fun if found.success else np.inf
