"""A price is right if it predicts what one more MW is worth, with commitments held as they are."""

from functools import cache
from itertools import product
from pathlib import Path
from random import Random

import numpy as np
import pandas as pd
import pytest
from hypothesis import example

import gridlex
from markets.arithmetic import IR, SIGN, Inputs
from random_markets import LOOSE_GAP, PRODUCTS, SERVICES, Market, clear, cost_of, for_markets

PROBES = Path(__file__).with_name("probes")
TOLERANCE = 1e-4
CONGESTED_BOTH_WAYS = Market(seed=40, nodes=3, baas=1, hours=4, units=2, storage=True)
"""Limits bind in both deployment scenarios, and both deployment factors are below 1."""


@for_markets(25)
def test_each_price_is_the_sum_of_its_components(market):
    prices = clear(market)["ifm_prices"]
    for total, parts in {
        "lmp": "energy + congestion",
        "congestion": "base_congestion + iru_scenario_congestion + ird_scenario_congestion",
        "irump": "irump_capacity + irump_congestion",
        "irdmp": "irdmp_capacity + irdmp_congestion",
    }.items():
        np.testing.assert_allclose(prices[total], prices.eval(parts), atol=TOLERANCE, err_msg=total)


@for_markets(25)
def test_congestion_components_are_shadow_prices_times_shift_factors_to_the_load(market):
    inputs, run = Inputs(market.case()), clear(market)
    loads = np.array([node.typical_load for node in inputs.nodes.values()])
    branches = [row.branch for row in inputs.rows("branches")]
    opened = {row.contingency: row.branch for row in inputs.rows("contingency_branches")}
    expected = {scenario: np.zeros((len(loads), market.hours)) for scenario in ("base", "IRU", "IRD")}
    for limit in run["ifm_flows"].itertuples():
        factors = inputs.shift_factors(opened.get(limit.contingency))[branches.index(limit.branch)]
        to_the_load = factors - np.average(factors, weights=loads)
        expected[limit.scenario][:, limit.hour - 1] -= limit.shadow_price * to_the_load

    prices = run["ifm_prices"].pivot(index="node", columns="hour")
    np.testing.assert_allclose(prices["base_congestion"], expected["base"], atol=TOLERANCE)
    for direction, reserve in IR.items():
        in_energy, in_reserve = f"{reserve.lower()}_scenario_congestion", f"{reserve.lower()}mp_congestion"
        deployed = SIGN[direction] * inputs.deployment_factor[direction]
        np.testing.assert_allclose(prices[in_energy], expected[reserve], atol=TOLERANCE)
        np.testing.assert_allclose(prices[in_reserve], deployed * expected[reserve], atol=TOLERANCE)


@pytest.mark.parametrize("commodity", ["energy", *PRODUCTS])
@for_markets(2)
@example(market=CONGESTED_BOTH_WAYS)
def test_a_price_lies_between_the_worth_of_one_mw_more_and_one_mw_less(commodity, market):
    prices = {key: price for key, price in prices_of(probed(market)).items() if key[1] == commodity}
    # The price furthest from its hour's mean has the most congestion or regional premium to get wrong.
    means = pd.Series(prices).groupby(level=2).mean()
    key = max(prices, key=lambda key: (round(abs(prices[key] - means[key[2]]), 2), prices[key]))
    assert saving(market, {key: 1}) - TOLERANCE <= prices[key] <= -saving(market, {key: -1}) + TOLERANCE


@for_markets(6)
def test_all_prices_together_predict_the_worth_of_a_small_change_everywhere(market):
    prices, random = prices_of(probed(market)), Random(market.seed)
    more = {key: random.uniform(-0.01, 0.01) for key in prices}
    less = {key: -mw for key, mw in more.items()}
    predicted = sum(prices[key] * mw for key, mw in more.items())
    assert saving(market, more) - TOLERANCE <= predicted <= -saving(market, less) + TOLERANCE


def prices_of(run):
    """By node, commodity and hour."""
    prices = {(row.node, row.product, row.hour): row.price for row in run["ifm_as_prices"].itertuples()}
    assert {key[1] for key in prices} == set(SERVICES)
    for row in run["ifm_prices"].itertuples():
        for commodity, price in {"energy": row.lmp, "IRU": row.irump, "IRD": row.irdmp}.items():
            prices[row.node, commodity, row.hour] = price
    return prices


@cache
def probed(market):
    return run_probes(with_probes(market, {}))


def saving(market, changes):
    """How far the cost falls when the probes supply these MW more, with the same commitments."""
    before, case = probed(market), with_probes(market, changes)
    for table, variable, column in [
        ("kept_commitments", "on", "was_on"),
        ("kept_charging", "is_charging", "was_charging"),
    ]:
        case.tables[table] = before[variable].set_axis(["resource", "hour", column], axis=1).round()
    return cost_of(before) - cost_of(run_probes(case))


def run_probes(case):
    return gridlex.run(case, through="ifm", rules=PROBES, gap=LOOSE_GAP)


def with_probes(market, changes):
    """A free resource at each node supplies 1 MW of everything, so that it can also supply 1 MW less."""
    case = market.case()
    nodes, hours = case.tables["nodes"]["node"], range(1, market.hours + 1)
    probes = pd.DataFrame({"resource": "PROBE_" + nodes, "node": nodes})
    supplied = pd.DataFrame(
        [
            (f"PROBE_{node}", commodity, hour, 1.0 + changes.get((node, commodity, hour), 0))
            for node, commodity, hour in product(nodes, ["energy", *PRODUCTS], hours)
        ],
        columns=["resource", "product", "hour", "mw"],
    )
    energy = supplied.query("product == 'energy'").drop(columns="product")
    awards = supplied.query("product != 'energy'")
    for name, rows in {
        "resources": probes.assign(resource_type="hybrid", pmin=-20, pmax=20),
        "energy_bids": energy.drop(columns="mw").assign(segment=1, to_mw=20, price=0),
        "capacity_bids": awards.assign(mw=5, price=0),
    }.items():
        case.tables[name] = pd.concat([case.tables[name], rows], ignore_index=True)
    case.tables |= {"probe_energy": energy, "probe_awards": awards}
    return case
