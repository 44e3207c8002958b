"""RUC moves the IFM's physical schedules to the forecast, within what the IFM left of every limit."""

from collections import defaultdict
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from markets import arithmetic
from markets.arithmetic import RC, Inputs, Outcome, sign
from random_markets import MARKETS, clear, for_markets

TOLERANCE = 1e-5


class Ruc:
    """`outcome` has RUC's commitments, schedules and transfers, and the awards of both passes."""

    def __init__(self, market):
        self.run, self.inputs = clear(market), Inputs(market.case())
        self.ifm = Outcome.of(self.run)
        self.physical = {name for name, _ in self.column("ruc_schedules", "resource hour", "mw")}
        self.outcome = replace(
            self.ifm,
            on=self.column("ruc_schedules", "resource hour", "online"),
            mw=self.ifm.mw | self.column("ruc_schedules", "resource hour", "mw"),
            award=defaultdict(
                float, self.ifm.award | self.column("ruc_awards", "resource product hour", "mw")
            ),
            transfer=self.column("ruc_transfers", "path hour", "mw"),
        )
        self.curtailed = defaultdict(float, self.column("ruc_proxy_awards", "resource hour", "mw"))

    def column(self, table, keys, name):
        return self.run[table].set_index(keys.split())[name].to_dict()

    def served(self, baa, hour):
        """The forecast, less what is reported as out of reach."""
        [row] = self.run["ruc_balance"].query("baa == @baa and hour == @hour").itertuples()
        return self.inputs.rows("forecasts", baa=baa)[hour - 1].mw - row.shortfall + row.oversupply

    def supply(self, name, hour):
        return sign(self.inputs.resources[name]) * self.outcome.mw[name, hour]


def broken(limits):
    return [(label, used, allowed) for label, used, allowed in limits if not used <= allowed + TOLERANCE]


@for_markets(MARKETS)
def test_physical_supply_meets_the_forecast_less_the_reported_shortfall(market):
    ruc = Ruc(market)
    inputs = ruc.inputs
    assert ruc.physical == {name for name in inputs.resources if "LOAD" not in name and "VIRTUAL" not in name}
    for baa, hour in product([row.baa for row in inputs.rows("baas")], inputs.hours):
        own = sum(
            ruc.supply(name, hour) for name in ruc.physical if inputs.baa(inputs.resources[name]) == baa
        )
        sent = sum(way * ruc.outcome.transfer[path, hour] for path, way in inputs.paths_out_of(baa))
        assert own - sent == pytest.approx(ruc.served(baa, hour), abs=TOLERANCE)


@for_markets(MARKETS)
def test_each_missed_forecast_is_a_finding_and_none_is_missed_with_capacity_to_spare(market):
    run = clear(market)
    missed = len(run["ruc_balance"].query("shortfall > 0 or oversupply > 0"))
    assert missed == (run["findings"]["rule"] == "ruc_meets_the_forecast").sum()
    assert market.scarce or not missed


@for_markets(MARKETS)
def test_a_schedule_leaves_the_ifms_only_by_awards_that_were_bid(market):
    ruc = Ruc(market)
    bids = {(bid.resource, bid.product, bid.hour): bid.mw for bid in ruc.inputs.rows("capacity_bids")}
    for name, hour in product(ruc.physical, ruc.inputs.hours):
        up, down = (ruc.outcome.award[name, each, hour] for each in RC.values())
        before = sign(ruc.inputs.resources[name]) * ruc.ifm.mw[name, hour]
        assert ruc.supply(name, hour) - before == pytest.approx(
            up - down + ruc.curtailed[name, hour], abs=TOLERANCE
        )
        assert min(up, down) == 0
        assert up <= bids[name, "RCU", hour] + TOLERANCE
        assert down <= bids[name, "RCD", hour] + TOLERANCE


@for_markets(MARKETS)
def test_the_ifms_commitments_stay_and_new_ones_keep_their_minimum_times(market):
    ruc = Ruc(market)
    for unit, hour in product(ruc.inputs.units, ruc.inputs.hours):
        assert ruc.outcome.on[unit.resource, hour] >= ruc.ifm.on[unit.resource, hour]
    assert not broken(arithmetic.commitment_limits(ruc.inputs, ruc.outcome))


@for_markets(MARKETS)
def test_a_schedule_leaves_the_range_and_the_ramp_for_the_ifms_awards(market):
    ruc = Ruc(market)
    # An export that may be curtailed has not moved yet.
    moved = {key: mw + ruc.curtailed[key] for key, mw in ruc.outcome.mw.items()}
    outcome = replace(ruc.outcome, mw=moved)
    assert not broken(arithmetic.capacity_limits(ruc.inputs, outcome))
    assert not broken(arithmetic.ramp_limits(ruc.inputs, outcome))


@for_markets(MARKETS)
def test_reliability_capacity_fits_what_is_left_of_paths_gas_ties_and_stored_energy(market):
    ruc = Ruc(market)
    assert not broken(arithmetic.transfer_limits(ruc.inputs, ruc.outcome))
    assert not broken(arithmetic.gas_limits(ruc.inputs, ruc.outcome))
    firm = replace(ruc.outcome, mw={key: mw - ruc.curtailed[key] for key, mw in ruc.ifm.mw.items()})
    assert not broken(arithmetic.tie_limits(ruc.inputs, firm))
    assert not broken(arithmetic.storage_limits(ruc.inputs, firm))


@for_markets(MARKETS)
def test_the_network_carries_the_forecast_but_for_reported_overloads(market):
    ruc = Ruc(market)
    inputs, relaxed = ruc.inputs, ruc.column("ruc_flows", "hour branch contingency", "relaxed")
    for hour in inputs.hours:
        supply = sum(
            inputs.location(inputs.resources[name]) * ruc.supply(name, hour) for name in ruc.physical
        )
        load = sum(inputs.load_shares(row.baa) * ruc.served(row.baa, hour) for row in inputs.rows("baas"))
        for key, (factors, most, most_back) in inputs.network_limits.items():
            excess = abs(relaxed.get((hour, *key), 0)) + TOLERANCE
            assert -most_back - excess <= factors @ (supply - load) <= most + excess, (hour, key)


def test_the_random_markets_give_ruc_work_to_do():
    seen = []

    @for_markets(MARKETS)
    def look(market):
        run = clear(market)
        seen.append(
            {name: (run["ruc_balance"][name] > 0.01).any() for name in ("rcu", "rcd", "shortfall")}
            | {
                "a commitment": run["ruc_schedules"]["committed_by_ruc"].any(),
                "congestion": (run["ruc_flows"]["shadow_price"].abs() > 0.01).any(),
                "capacity across a path": (run["ruc_transfers"]["rc"].abs() > 0.01).any(),
            }
        )

    look()
    shares = {feature: np.mean([each[feature] for each in seen]) for feature in seen[0]}
    assert not {feature: share for feature, share in shares.items() if share < 0.1}
