"""The bundled example tells the story of a summer day."""

from datetime import date

import pandas as pd
import pytest

import gridlex

MIDDAY = range(11, 16)
EVENING = range(19, 23)
LOWEST_PENALTY = 400


@pytest.fixture(scope="module")
def case():
    return gridlex.example_case()


@pytest.fixture(scope="module")
def run(case):
    return gridlex.run(case)


def by_hour(run, *resource_types):
    schedules = run["ifm_schedules"]
    return schedules[schedules["resource_type"].isin(resource_types)].groupby("hour")["mw"].sum()


def day_ahead(case):
    forecasts = case.tables["forecasts"].query("market == 'DAM'")
    since = forecasts["interval_start"] - pd.Timestamp(case.trade_date, tz="America/Los_Angeles")
    hourly = forecasts.assign(hour=since // pd.Timedelta(hours=1) + 1).query("1 <= hour <= 24")
    return hourly.set_index(["baa", "kind", "hour"])["mw"]


def test_the_same_seed_gives_the_same_case(case):
    again = gridlex.example_case()
    assert list(again.tables) == list(case.tables)
    for name, table in case.tables.items():
        pd.testing.assert_frame_equal(again.tables[name], table)


def test_another_seed_changes_the_weather_and_bids_but_not_the_system(case):
    other = gridlex.example_case(seed=2)
    changed = {name for name, table in case.tables.items() if not table.equals(other.tables[name])}
    assert {"ver_forecasts", "self_schedules", "energy_bids", "capacity_bids", "forecasts"} <= changed
    assert not {"nodes", "branches", "resources"} & changed


def test_three_areas_share_twenty_numbered_buses(case):
    nodes = case.tables["nodes"]
    assert list(nodes["node"]) == list(range(1, 21))
    assert nodes["baa"].nunique() == 3
    assert "CISO" in set(nodes["baa"])


def test_the_trade_dates_day_ahead_forecasts_are_those_of_the_resources(case):
    sites = (
        case.tables["ver_forecasts"].merge(case.tables["resources"]).merge(case.tables["nodes"], on="node")
    )
    totals = sites.groupby(["baa_y", "resource_type", "hour"])["mw"].sum()
    assert day_ahead(case).drop("demand", level="kind").to_dict() == totals.to_dict()


def test_bid_in_demand_exceeds_the_forecast_at_midday_and_falls_short_in_the_evening(case):
    bids = case.tables["energy_bids"].query("resource.str.endswith('_LOAD') and segment == 2")
    share = bids.groupby("hour")["to_mw"].sum() / day_ahead(case)[:, "demand"].groupby("hour").sum()
    assert share[MIDDAY].between(1.001, 1.03).all()
    assert share[EVENING].between(0.97, 0.999).all()


def test_the_market_buys_fitted_requirements_that_grow_with_the_sun(run):
    assert set(run["uncertainty_requirements"]["source"]) == {"fitted"}
    assert set(run["uncertainty_requirements"]["product"]) == {"IRU", "IRD", "FRU", "FRD"}
    required = run["ifm_hub_prices"].groupby("hour")["requirement"]
    assert required.min().min() > 0
    assert required.sum()[MIDDAY].mean() > 1.5 * required.sum()[range(1, 5)].mean()


def test_the_areas_need_less_together_than_apart(run):
    of_baas = run["uncertainty_requirements"].query("horizon == 'DAM' and area != 'DAM_AREA'")
    assert 0.6 < of_baas["mw"].sum() / of_baas["standalone"].sum() < 0.95


def test_errors_from_before_the_newest_solar_are_scaled_up(run):
    factors = run["capacity_factor"].query("horizon == 'DAM' and area == 'CISO' and kind == 'solar'")
    assert sorted(set(factors["value"])) == pytest.approx([1, 3800 / 3300])


def test_net_demand_is_lowest_at_midday_and_highest_in_the_evening(run):
    net_demand = by_hour(run, "load") - by_hour(run, "solar", "wind")
    assert net_demand.idxmin() in MIDDAY
    assert net_demand.idxmax() in EVENING


def test_evening_energy_costs_more_than_twice_as_much_as_midday_energy(run):
    lmp = run["ifm_prices"].groupby("hour")["lmp"].mean()
    assert lmp[EVENING].mean() > 2 * lmp[MIDDAY].mean() > 0


def test_solar_behind_a_full_line_is_curtailed_at_a_negative_price(case, run):
    solar = run["ifm_schedules"].merge(
        case.tables["ver_forecasts"], on=["resource", "hour"], suffixes=("", "_forecast")
    )
    curtailed = solar[solar["mw"] < solar["mw_forecast"] - 1]
    assert set(curtailed["resource"]) == {"DUNES_SOLAR"}
    assert (curtailed["lmp"] < 0).all()


def test_limits_bind_in_the_base_case_after_a_contingency_and_with_reserve_deployed(run):
    binding = run["ifm_flows"].query("abs(shadow_price) > 1")
    assert len(binding.query("scenario == 'base' and contingency == 'base'"))
    assert len(binding.query("contingency != 'base'"))
    assert set(binding["scenario"]) == {"base", "IRU", "IRD"}


def test_deploying_half_of_the_reserve_moves_prices_and_awards(case, run):
    half = gridlex.run(case, parameters={"deployment_factor": 0.5})
    moved = (half["ifm_prices"][["lmp", "irump"]] - run["ifm_prices"][["lmp", "irump"]]).abs()
    assert (moved.max() > 3).all()
    iru = [
        each["ifm_awards"].query("product == 'IRU'").groupby("resource")["mw"].sum() for each in (run, half)
    ]
    assert (iru[0] - iru[1]).abs().max() > 100
    assert half.summary["stages"]["ifm"]["objective"] < run.summary["stages"]["ifm"]["objective"]


def test_northern_hydro_fills_its_transfer_path_in_the_evening(run):
    transfers = run["ifm_transfers"].query("path == 'FJORD_TO_CISO' and shadow_price > 1")
    assert set(EVENING) <= set(transfers["hour"])


def test_a_peaker_sells_iru_while_it_is_off(run):
    offline = run["ifm_awards"].query("product == 'IRU' and offline and mw > 10")
    assert len(offline)
    assert offline["resource"].str.endswith("PEAKER").all()


def test_every_capacity_product_is_bought_at_a_price(run):
    paid = run["ifm_awards"].query("mw > 1 and price > 0")
    assert set(paid["product"]) == {"RU", "RD", "SR", "NR", "IRU", "IRD"}


def test_a_little_imbalance_reserve_is_not_worth_its_price(run):
    hubs = run["ifm_hub_prices"]
    assert 0 < hubs["surplus"].sum() < 0.15 * hubs["requirement"].sum()


def test_batteries_charge_at_midday_and_discharge_in_the_evening(run):
    storage = by_hour(run, "storage")
    assert (storage[MIDDAY] < 0).all()
    assert storage[EVENING].sum() > 1000


def test_a_combined_cycle_stops_for_the_sun_and_starts_again(run):
    units = run["ifm_schedules"].pivot(index="hour", columns="resource", values="online").filter(like="_CC")
    assert (units.loc[1] & ~units.loc[13] & units.loc[20]).any()


def test_no_price_comes_from_a_penalty(run):
    assert run["ifm_prices"][["lmp", "irump", "irdmp"]].abs().max(axis=None) < LOWEST_PENALTY / 2
    assert run["ifm_as_prices"]["price"].max() < LOWEST_PENALTY / 2


def test_the_only_findings_are_a_rejected_a_corrected_and_an_inserted_bid(run):
    assert sorted(zip(run["findings"]["outcome"], run["findings"]["rule"], strict=True)) == [
        ("corrected", "capacity_bid_within_certification"),
        ("rejected", "ir_bid_price_in_range"),
        ("warning", "rcu_bid_left_as_submitted"),
    ]


@pytest.mark.parametrize(("trade_date", "hours"), [(date(2027, 3, 14), 23), (date(2026, 11, 1), 25)])
def test_the_example_clears_on_the_days_when_the_clocks_change(trade_date, hours):
    run = gridlex.run(gridlex.example_case(trade_date=trade_date), gap=0.01)
    load = by_hour(run, "load")
    assert list(load.index) == list(range(1, hours + 1))
    assert (load > 0).all()
    assert sorted(run["findings"]["outcome"]) == ["corrected", "rejected", "warning"]


def test_a_short_day_in_the_history_leaves_enough_to_fit():
    run = gridlex.run(gridlex.example_case(trade_date=date(2027, 3, 16)), through="requirements")
    assert set(run["uncertainty_requirements"]["source"]) == {"fitted"}
    assert len(run["findings"]) == 3
