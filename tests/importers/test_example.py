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
    return gridlex.run(case, through="ruc")


def mw_of(run, resource):
    return run["ifm_schedules"].query("resource == @resource").set_index("hour")["mw"]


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


def test_solar_behind_a_full_line_gets_less_than_nothing_while_the_city_pays(run):
    lmp = run["ifm_prices"].query("hour == 15").set_index("node")["lmp"]
    assert lmp["11"] < 0 < 20 < lmp["9"]


def test_limits_bind_in_the_base_case_after_a_contingency_and_with_reserve_deployed(run):
    binding = run["ifm_flows"].query("abs(shadow_price) > 1")
    assert len(binding.query("scenario == 'base' and contingency == 'base'"))
    assert len(binding.query("contingency != 'base'"))
    assert set(binding["scenario"]) == {"base", "IRU", "IRD"}


def test_the_loss_of_the_nuclear_plant_and_a_nomogram_limit_flows_too(run):
    binding = run["ifm_flows"].query("abs(shadow_price) > 0.01")
    assert "LOSE_HEADLAND_PLANT" in set(binding["contingency"])
    assert "SOUTHBOUND" in set(binding["branch"])


def test_supply_exceeds_demand_by_losses_that_show_in_prices(run):
    demand = by_hour(run, "load", "participating_load_hourly", "export_hourly", "virtual_demand")
    supply = run["ifm_schedules"].groupby("hour")["mw"].sum() - demand
    assert (supply / demand - 1).between(0.002, 0.03).all()
    assert run["ifm_prices"]["loss"].abs().max() > 1


@pytest.mark.slow
def test_deploying_half_of_the_reserve_moves_prices_and_awards(case, run):
    half = gridlex.run(case, through="ifm", parameters={"deployment_factor": 0.5})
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


def test_pumped_storage_pumps_at_midday_for_the_evening(run):
    mw = mw_of(run, "PASS_PUMPED_STORAGE")
    assert (mw[MIDDAY] == -200).all()
    # It has 300 MWh of its own, and gets back 78% of 1000.
    assert mw.clip(lower=0).sum() <= 300 + 780 + 1e-6
    assert mw[EVENING].sum() > 800


def test_a_plant_drops_a_turbine_for_the_sun(run):
    stages = run["ifm_schedules"].query("resource == 'BUTTE_CC'").set_index("hour")["configuration"]
    assert stages[[1, 13, 20]].tolist() == ["TWO_TURBINES", "ONE_TURBINE", "TWO_TURBINES"]


def test_demand_response_is_called_for_its_two_hours_at_the_peak(run):
    mw = mw_of(run, "BASIN_DEMAND_RESPONSE")
    assert mw[mw > 0].to_dict() == {20: 80, 21: 80}


def test_water_and_gas_run_short(run):
    iru = run["ifm_awards"].query("resource == 'FOOTHILL_HYDRO' and product == 'IRU'")["mw"]
    assert mw_of(run, "FOOTHILL_HYDRO").sum() + iru.sum() == pytest.approx(6000)
    assert run["gas_burn"].query("shadow_price < 0")["hour"].isin(EVENING).any()


def test_a_wheel_keeps_its_room_on_a_full_intertie(run):
    wheeled = mw_of(run, "SUMMIT_WHEEL_IN")
    assert wheeled[EVENING].tolist() == mw_of(run, "LAGOON_WHEEL_OUT")[EVENING].tolist() == [50] * 4
    assert (wheeled + mw_of(run, "SUMMIT_IMPORT")).max() == pytest.approx(320)
    assert run["ifm_tie_prices"].query("tie == 'NORTH_TIE'")["tie_congestion"].min() < 0


def test_a_pivotal_seller_is_mitigated_and_then_runs(run):
    [bid] = run["mitigated_energy_bids"].query("price < submitted_price").itertuples()
    assert (bid.resource, bid.hour) == ("HARBOR_CC", 21)
    assert bid.price < bid.submitted_price / 2
    assert mw_of(run, "HARBOR_CC")[21] > bid.from_mw
    assert not run["ifm_mpm_paths"].query("hour == 21")["competitive"].all()


def test_ruc_buys_rcd_at_midday_and_rcu_in_the_evening_and_meets_the_forecast(run):
    balance = run["ruc_balance"].groupby("hour")[["rcu", "rcd", "shortfall", "oversupply"]].sum()
    assert ((balance["rcd"] - balance["rcu"])[MIDDAY] > 50).all()
    assert ((balance["rcu"] - balance["rcd"])[EVENING] > 40).all()
    assert (balance[["shortfall", "oversupply"]] == 0).all(axis=None)


def test_the_findings_are_three_faulty_bids_a_mitigated_one_and_two_hours_of_leaning_on_neighbours(run):
    assert sorted(zip(run["findings"]["outcome"], run["findings"]["rule"], strict=True)) == [
        ("corrected", "capacity_bid_within_certification"),
        ("rejected", "ir_bid_price_in_range"),
        ("warning", "baa_is_sufficient"),
        ("warning", "baa_is_sufficient"),
        ("warning", "energy_bid_is_not_mitigated"),
        ("warning", "rcu_bid_left_as_submitted"),
    ]


@pytest.mark.parametrize(("trade_date", "hours"), [(date(2027, 3, 14), 23), (date(2026, 11, 1), 25)])
def test_the_example_clears_on_the_days_when_the_clocks_change(trade_date, hours):
    run = gridlex.run(gridlex.example_case(trade_date=trade_date), gap=0.02, through="ruc")
    load, balance = by_hour(run, "load"), run["ruc_balance"]
    assert list(load.index) == sorted(set(balance["hour"])) == list(range(1, hours + 1))
    assert (load > 0).all()
    assert (balance[["shortfall", "oversupply"]] == 0).all(axis=None)
    of_the_weather = {"energy_bid_is_not_mitigated", "regression_is_above_zero", "baa_is_sufficient"}
    assert set(run["findings"]["rule"]) - of_the_weather == {
        "capacity_bid_within_certification",
        "ir_bid_price_in_range",
        "rcu_bid_left_as_submitted",
    }


def test_a_short_day_in_the_history_leaves_enough_to_fit():
    run = gridlex.run(gridlex.example_case(trade_date=date(2027, 3, 16)), through="requirements")
    assert set(run["uncertainty_requirements"]["source"]) == {"fitted"}
    assert set(run["findings"].query("stage == 'requirements'")["rule"]) <= {"regression_is_above_zero"}
