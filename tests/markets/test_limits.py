"""Whatever the market, its schedules and awards keep to the limits in its input."""

from markets import arithmetic
from markets.arithmetic import Inputs, Outcome
from random_markets import MARKETS, clear, for_markets

TOLERANCE = 1e-5


def broken(limits, market):
    found = limits(Inputs(market.case()), Outcome.of(clear(market)))
    return [(label, used, allowed) for label, used, allowed in found if not used <= allowed + TOLERANCE]


@for_markets(MARKETS)
def test_each_baa_balances_with_its_transfers(market):
    assert not broken(arithmetic.balance_limits, market)


@for_markets(MARKETS)
def test_a_transfer_fits_its_path_with_and_without_reserve_deployed(market):
    assert not broken(arithmetic.transfer_limits, market)


@for_markets(MARKETS)
def test_energy_and_reserve_fit_a_gas_supply_and_an_intertie(market):
    assert not broken(arithmetic.gas_limits, market)
    assert not broken(arithmetic.tie_limits, market)


@for_markets(MARKETS)
def test_awards_and_surplus_meet_every_requirement(market):
    assert not broken(arithmetic.requirement_limits, market)


@for_markets(MARKETS)
def test_energy_and_awards_together_fit_the_range_of_a_resource(market):
    assert not broken(arithmetic.capacity_limits, market)


@for_markets(MARKETS)
def test_an_award_fits_its_bid_its_certification_and_what_a_start_can_reach(market):
    assert not broken(arithmetic.award_limits, market)


@for_markets(MARKETS)
def test_energy_and_awards_share_the_ramp_of_a_unit(market):
    assert not broken(arithmetic.ramp_limits, market)


@for_markets(MARKETS)
def test_a_unit_switches_only_after_its_minimum_up_or_down_time(market):
    assert not broken(arithmetic.commitment_limits, market)


@for_markets(MARKETS)
def test_a_battery_has_the_charge_and_the_room_for_its_schedule_and_awards(market):
    assert not broken(arithmetic.storage_limits, market)


@for_markets(MARKETS)
def test_no_branch_or_nomogram_is_overloaded_in_any_scenario_or_contingency(market):
    assert not broken(arithmetic.flow_limits, market)


def test_the_random_markets_are_hard_enough_to_prove_something():
    seen = []

    @for_markets(MARKETS)
    def look(market):
        run = clear(market)
        binding = run["ifm_flows"].query("abs(shadow_price) > 0.01")
        seen.append(
            {
                "base congestion": (binding["scenario"] == "base").any(),
                "IRU congestion": (binding["scenario"] == "IRU").any(),
                "IRD congestion": (binding["scenario"] == "IRD").any(),
                "a binding contingency": (binding["contingency"] != "base").any(),
                "a binding transfer": (run["ifm_transfers"]["shadow_price"] > 0.01).any(),
                "reserve across a path": (run["ifm_transfers"][["iru", "ird"]].abs() > 0.01).any(axis=None),
                "a binding tie": (run["ifm_tie_prices"]["tie_congestion"].abs() > 0.01).any(),
                "a binding gas limit": (run["gas_burn"]["shadow_price"].abs() > 0.01).any(),
                "a binding nomogram": (binding["branch"] == "CORRIDOR").any(),
                "binding lost generation": (binding["contingency"] == "SCHEME").any(),
                "reserve prices": (run["ifm_awards"].groupby("product")["price"].max() > 0.01).all(),
                "surplus": (run["ifm_hub_prices"]["surplus"] > 0.01).any(),
                "an offline award": run["ifm_awards"]["offline"].any(),
                "a start": run["ifm_schedules"]["starts"].any(),
            }
        )

    look()
    shares = {feature: sum(each[feature] for each in seen) / len(seen) for feature in seen[0]}
    assert not {feature: share for feature, share in shares.items() if share < 0.05}
