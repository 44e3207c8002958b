"""A price is made of its components, and congestion of shadow prices and shift factors."""

import numpy as np

from markets.arithmetic import IR, SIGN, Inputs
from random_markets import MARKETS, clear, for_markets

TOLERANCE = 1e-4


@for_markets(MARKETS)
def test_each_price_is_the_sum_of_its_components(market):
    prices = clear(market)["ifm_prices"]
    for total, parts in {
        "lmp": "energy + loss + congestion",
        "congestion": "base_congestion + iru_scenario_congestion + ird_scenario_congestion",
        "irump": "irump_capacity + irump_congestion",
        "irdmp": "irdmp_capacity + irdmp_congestion",
    }.items():
        np.testing.assert_allclose(prices[total], prices.eval(parts), atol=TOLERANCE, err_msg=total)


@for_markets(MARKETS)
def test_congestion_components_are_shadow_prices_times_shift_factors_to_the_load(market):
    inputs, run = Inputs(market.case()), clear(market)
    prices = run["ifm_prices"].pivot(index="node", columns="hour")
    flows = run["ifm_flows"]
    expected = {each: congestion(inputs, flows[flows["scenario"] == each]) for each in ("base", "IRU", "IRD")}
    np.testing.assert_allclose(prices["base_congestion"], expected["base"], atol=TOLERANCE)
    for direction, reserve in IR.items():
        in_energy, in_reserve = f"{reserve.lower()}_scenario_congestion", f"{reserve.lower()}mp_congestion"
        deployed = SIGN[direction] * inputs.deployment_factor[direction]
        np.testing.assert_allclose(prices[in_energy], expected[reserve], atol=TOLERANCE)
        np.testing.assert_allclose(prices[in_reserve], deployed * expected[reserve], atol=TOLERANCE)


@for_markets(MARKETS)
def test_so_are_those_of_ruc_where_rcd_mirrors_rcu(market):
    run = clear(market)
    prices = run["ruc_prices"].pivot(index="node", columns="hour")
    expected = congestion(Inputs(market.case()), run["ruc_flows"])
    np.testing.assert_allclose(prices["rcump"] - prices["rcump_capacity"], expected, atol=TOLERANCE)
    np.testing.assert_allclose(prices["rcump_congestion"], expected, atol=TOLERANCE)
    np.testing.assert_allclose(prices["rcdmp_congestion"], -expected, atol=TOLERANCE)


def congestion(inputs, flows):
    """By node and hour."""
    found = np.zeros((len(inputs.nodes), len(inputs.hours)))
    for limit in flows.itertuples():
        factors, _, _ = inputs.network_limits[limit.branch, limit.contingency]
        found[:, limit.hour - 1] -= limit.shadow_price * factors
    return found
