"""The RTS-GMLC importer, on a three-bus system in its layout and on the real one."""

import json
import re
import shutil
from pathlib import Path

import pandas as pd
import pytest

import gridlex
from gridlex import InputError
from power_flow import KEYS, branch_flows, nodal_injections, published_flows, unreported_overloads

DATES = ["2020-03-08", *pd.date_range("2020-07-03", "2020-07-17"), "2020-11-01"]
DAYS = [f"{day.year},{day.month},{day.day}" for day in map(pd.Timestamp, DATES)]
PERIODS = range(1, 25)


@pytest.fixture
def folder(tmp_path):
    """Day ahead, hydro output is the number of the period and all else is flat.

    In real time area 1's load climbs from 44 to 55 MW within each hour, and its wind is 18 MW, not 20.
    """
    data = tmp_path / "RTS_Data"
    shutil.copytree(Path(__file__).parent / "samples" / "SourceData", data / "SourceData")
    (data / "series").mkdir()
    hourly = ["Year,Month,Day,Period,1,2,DAM,BREEZE,ROOFS,TOWER,Spin_Up_R1"]
    hourly += [f"{day},{period},50,100,{period},20,5,9,6" for day in DAYS for period in PERIODS]
    daily = [f"Year,Month,Day,{','.join(map(str, PERIODS))}", *(day + ",4" * 24 for day in DAYS)]
    minutes = ["Year,Month,Day,Period,1,2,BREEZE"]
    minutes += [f"{day},{n + 1},{44 + n % 12},100,18" for day in DAYS for n in range(288)]
    (data / "series" / "minutes.csv").write_text("\n".join(minutes))
    (data / "series" / "hourly.csv").write_text("\n".join(hourly))
    (data / "series" / "daily.csv").write_text("\n".join(daily))
    return tmp_path


@pytest.fixture
def case(folder):
    return imported(folder)


def imported(folder, date="2020-07-15"):
    return gridlex.import_case("rts-gmlc", folder, date=date)


def rows(case, table, columns, where=None):
    found = case.tables[table].query(where) if where else case.tables[table]
    return found[columns.split()].to_numpy().tolist()


def forecast(case, table, market, kind, baa="AREA_1"):
    """The values of a series from the start of the trade date."""
    found = case.tables[table].query("baa == @baa and market == @market and kind == @kind")
    start = pd.Timestamp(case.trade_date, tz="America/Los_Angeles")
    return found.loc[found["interval_start"] >= start, "mw"].tolist()


@pytest.mark.parametrize("below", ["RTS_Data", "RTS_Data/SourceData"])
def test_an_inner_folder_serves_as_the_source(folder, case, below):
    assert imported(folder / below).tables["resources"].equals(case.tables["resources"])


def test_areas_are_baas_joined_by_the_ratings_of_their_ties(case):
    assert rows(case, "transfer_paths", "from_baa to_baa transfer_limit") == [["AREA_1", "AREA_2", 40 + 35]]
    assert rows(case, "zones", "zone baa")[1:] == [["ZONE_12", "AREA_1"], ["ZONE_21", "AREA_2"]]
    assert rows(case, "branches", "tap emergency_rating") == [[1, 120], [1.03, 45], [1, 45]]
    assert rows(case, "contingency_branches", "branch") == [["A"], ["B"], ["C"]]


def test_resistances_are_kept_but_count_only_when_asked_for(case):
    assert rows(case, "branches", "resistance") == [[0.01], [0.02], [0.01]]
    for parameters, has_losses in (({}, False), ({"lossless": False}, True)):
        run = gridlex.run(case, through="ifm", parameters=parameters)
        assert (nodal_injections(case, run)["base"].sum() > 0.01).all() == has_losses


def test_a_thermal_unit_bids_its_fuel_and_variable_costs(case):
    coal = "resource == 'COAL'"
    assert rows(case, "resources", "minimum_load_cost sc", coal) == [[50 * (12 * 2 + 1), "SC_1_COAL"]]
    assert rows(case, "energy_bids", "to_mw price", coal) == [[100, 8 * 2 + 1], [150, 9 * 2 + 1]]
    assert rows(case, "start_up_costs", "hours_offline cost", coal) == [[4, 250], [10, 450], [12, 650]]


def test_a_units_variable_costs_are_those_of_its_bid_and_its_plant_is_its_portfolio(case):
    coal = "resource == 'COAL'"
    assert rows(case, "variable_costs", "to_mw heat_rate fuel_price other_cost", coal) == [
        [100, 8, 2, 1],
        [150, 9, 2, 1],
    ]
    assert rows(case, "resources", "portfolio", coal) == [["PLANT_1"]]


def test_bid_in_demand_lies_a_tenth_of_the_way_from_the_forecast_to_its_mean(folder):
    path = next(folder.rglob("hourly.csv"))
    path.write_text(path.read_text().replace("7,15,3,50", "7,15,3,74"))
    case = imported(folder)
    # The mean is 51 MW.
    assert forecast(case, "forecasts", "DAM", "demand")[1:3] == [50, 74]
    assert rows(case, "self_schedules", "mw", "resource == 'LOAD_1'")[1:3] == [[50.1], [71.7]]


def test_units_offer_reliability_capacity_for_an_hour_of_ramp_and_a_turbine_from_cold(case):
    rcu, rcd = (
        dict(rows(case, "capacity_bids", "resource mw", f"product == '{each}'")) for each in ("RCU", "RCD")
    )
    assert (rcu["COAL"], rcd["COAL"]) == (150 - 50, 150 - 50)
    assert (rcu["PEAKER"], rcd["PEAKER"]) == (100, 100 - 10)
    assert rcd["BREEZE"] == 20
    assert "ROOFS" not in rcd


def test_a_unit_that_cools_within_its_minimum_down_time_only_starts_cold(case):
    assert rows(case, "start_up_costs", "cost", "resource == 'PEAKER'") == [[30 * 4]]


def test_other_units_follow_their_series_or_their_store(case):
    assert rows(case, "ver_forecasts", "resource mw") == [["BREEZE", 20], ["ROOFS", 5], ["TOWER", 5]]
    assert rows(case, "storage_limits", "max_charge final_charge efficiency") == [[40, 10, 0.85]]
    assert rows(case, "resources", "pmin", "resource in ['BATTERY', 'CONDENSER']") == [[-8]]
    fixed = dict(rows(case, "self_schedules", "resource mw", "hour == 7"))
    assert fixed == {"LOAD_1": 50, "LOAD_2": 100, "DC_FROM": 5, "DC_TO": 5, "DAM": 7, "ROOFS": 5}


def test_ruc_cannot_curtail_one_end_of_a_dc_line(case):
    assert rows(case, "wheels", "import_leg export_leg") == [["DC_TO", "DC_FROM"]]


def test_the_series_become_each_markets_forecasts(case):
    assert forecast(case, "forecasts", "DAM", "demand") == [50] * 24 * 3
    assert forecast(case, "forecasts", "RTPD", "demand") == [45, 48, 51, 54] * 24
    assert forecast(case, "forecasts", "RTD", "demand") == [*range(44, 56)] * 24


def test_an_advisory_forecast_carries_the_last_departure_forward(case):
    assert forecast(case, "advisory_forecasts", "RTPD", "demand") == [54, 45, 48, 51] * 24
    assert forecast(case, "advisory_forecasts", "RTD", "demand") == [55, *range(44, 55)] * 24


def test_solar_without_a_real_time_series_keeps_its_day_ahead_one(case):
    for table in ("forecasts", "advisory_forecasts"):
        assert forecast(case, table, "RTD", "solar", "AREA_2") == [5 + 5] * 288
    assert any("no real-time series for CSP, RTPV" in note for note in case.notes)


def test_requirements_are_fitted_from_the_history(case):
    # Area 1's net error is 45 - 50 + 2 = -3 MW in an hour's first quarter, and 54 - 50 + 2 = 6 in its last.
    fitted = gridlex.run(case, through="requirements")["uncertainty_requirements"].query("horizon == 'DAM'")
    for direction, mw in (("up", 6), ("down", 3)):
        found = fitted.query(f"area == 'AREA_1' and direction == '{direction}'")
        assert found["mw"].tolist() == pytest.approx([mw] * 24 * 3, abs=1e-3)
    assert any("only 12 of the 90 days" in note for note in case.notes)


def test_a_day_without_history_requires_a_share_of_demand_and_says_so(folder):
    run = gridlex.run(imported(folder, "2020-07-03"), through="requirements")
    assert set(run["findings"]["rule"]) == {"hour_has_enough_history"}
    assert run["ir_requirement"].query("baa == 'AREA_2'")["value"].tolist() == [0.05 * 100] * 24 * 2


def test_eligible_units_offer_what_they_can_ramp_in_time(case):
    assert rows(case, "as_requirements", "region product mw") == [["AREA_1", "SR", 6], ["SYSTEM", "RU", 4]]
    assert dict(rows(case, "capacity_bids", "resource mw", "product == 'SR'")) == {"COAL": 20, "BREEZE": 20}
    assert dict(rows(case, "capacity_bids", "resource mw", "product == 'RU'")) == {"COAL": 10, "PEAKER": 25}


def test_an_eligible_category_that_no_unit_has_is_noted(folder):
    path = next(folder.rglob("reserves.csv"))
    path.write_text(path.read_text().replace("Coal", "Cole"))
    assert any('"Cole"' in note for note in imported(folder).notes)


@pytest.mark.parametrize(
    ("date", "periods"), [("2020-03-08", [1, 2, *range(4, 25)]), ("2020-11-01", [1, 2, *range(2, 25)])]
)
def test_a_clock_change_skips_or_repeats_an_hour(folder, date, periods):
    case = imported(folder, date)
    assert rows(case, "self_schedules", "mw", "resource == 'DAM'") == [[period] for period in periods]
    assert len(forecast(case, "forecasts", "RTD", "wind")) == 12 * len(periods)
    assert any(f"has {len(periods)} hours" in note for note in case.notes)
    assert gridlex.run(case, through="bids")["findings"].empty


def test_the_sample_clears_with_the_flows_of_an_independent_power_flow(case):
    run = gridlex.run(case, through="ruc")
    # The sample's load is a sawtooth, so some of its real-time errors never change sign.
    assert set(run["findings"]["rule"]) == {"history_spans_the_sample", "regression_is_above_zero"}
    assert nodal_injections(case, run).sum().abs().max() < 1e-6
    assert unreported_overloads(case, run).empty
    both = published_flows(run).merge(branch_flows(case, run), on=KEYS)
    assert "IRU" in set(both["scenario"])
    assert both["flow_x"].tolist() == pytest.approx(both["flow_y"].tolist())


def test_a_date_is_required_and_must_be_in_the_data(folder):
    with pytest.raises(InputError, match="--date"):
        gridlex.import_case("rts-gmlc", folder)
    with pytest.raises(InputError, match=r"no data for 2021-01-01\. It runs from 2020-03-08 to 2020-11-01"):
        imported(folder, "2021-01-01")


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("bus.csv", "MW Load", "Load", 'bus.csv: the required column "MW Load" is missing'),
        ("bus.csv", "2,Middle", "1,Middle", 'bus.csv, row 3, Bus ID: "1" is in an earlier row too'),
        ("bus.csv", "21.0", "11.0", "bus.csv, row 4, Sub Area: 11 is part of another area too"),
        ("branch.csv", "B,2,3", "B,2,9", 'branch.csv, row 3, To Bus: "9" is not in bus.csv'),
        ("branch.csv", "100,120", "-100,120", "branch.csv, row 2, Cont Rating: -100 must not be negative"),
        ("gen.csv", "STEAM", "FUSION", 'gen.csv, row 2, Unit Type: "FUSION" is not one of'),
        ("gen.csv", "8000,9000", "8000,NA", "gen.csv, row 2, HR_incr_2: a value is required"),
        ("gen.csv", "8000,9000", "9000,8000", "gen.csv, row 2: the cost curve is not convex at 100 MW"),
        ("gen.csv", "150,50", "150,60", "gen.csv, row 2: the Output_pct columns must run from PMin MW"),
        ("gen.csv", "300,200", "100,200", "gen.csv, row 2: a colder start must not take less heat"),
        ("gen.csv", "BREEZE", "GALE", "there is no DAY_AHEAD row for Generator, GALE, PMax MW"),
        ("storage.csv", "0.01,head", "0.01,tail", "gen.csv, row 8: BATTERY has no head storage"),
        ("reserves.csv", "Reg_Up", "Black_Start", 'reserves.csv, row 3, Reserve Product: "Black_Start"'),
        ("reserves.csv", "600,1", "600,7", 'reserves.csv, row 2, Eligible Regions: "7" is not an area'),
        ("timeseries_pointers.csv", "Daily", "Weekly", "Weekly.csv: there is no such file"),
        ("hourly.csv", "BREEZE", "GALE", 'hourly.csv: the required column "BREEZE" is missing'),
        ("hourly.csv", "7,15,3,50", "7,15,3,", "hourly.csv, row 316, 1: a number of MW"),
        ("hourly.csv", "7,15,3,", "7,15,2,", "2020-07-15 must have each Period from 1 to 24 once"),
        ("minutes.csv", "7,4,3,", "7,4,2,", "2020-07-04 must have each Period from 1 to 288 once"),
        ("minutes.csv", "7,3,1,44", "7,3,1,-44", "minutes.csv, row 290, 1: a number of MW"),
        ("minutes.csv", "2020,7,4,", "2021,7,4,", "minutes.csv: there is no data for 2020-07-04"),
    ],
)
def test_a_bad_table_is_refused_with_the_place_of_the_fault(folder, file, old, new, message):
    path = next(folder.rglob(file))
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(InputError, match=re.escape(message)):
        imported(folder)


@pytest.mark.parametrize("date", ["2020-01-01", "2020-03-08", "2020-07-15", "2020-11-01"])
def test_no_bid_of_the_real_system_is_rejected_or_changed(shared_data, date):
    assert gridlex.run(imported(shared_data / "rts-gmlc", date), through="bids")["findings"].empty


@pytest.mark.slow
@pytest.mark.parametrize(
    ("date", "source", "findings"),
    [
        ("2020-01-01", "fallback", {"hour_has_enough_history"}),
        ("2020-01-05", "fallback", {"hour_has_enough_history", "history_spans_the_sample"}),
        ("2020-01-20", "fitted", {"history_spans_the_sample"}),
        ("2020-11-01", "fitted", set()),
        ("2020-12-31", "fitted", set()),
    ],
)
def test_the_real_system_has_requirements_with_any_length_of_history(shared_data, date, source, findings):
    run = gridlex.run(imported(shared_data / "rts-gmlc", date), through="requirements")
    assert set(run["findings"]["rule"]) - {"regression_is_above_zero"} == findings
    assert set(run["uncertainty_requirements"]["source"]) == {source}
    assert (run["ir_requirement"].groupby(["baa", "direction"])["value"].mean() > 10).tolist() == [True] * 6


def test_real_costs_agree_with_the_pglib_uc_copy_of_the_system(shared_data):
    case = imported(shared_data / "rts-gmlc")
    units = json.loads((shared_data / "pglib-uc" / "rts_gmlc_2020-07-06.json").read_text())
    for name, unit in units["thermal_generators"].items():
        own = f"resource == '{name}'"
        [[mw, cost]] = rows(case, "resources", "pmin minimum_load_cost", own)
        for to_mw, price in rows(case, "energy_bids", "to_mw price", own):
            mw, cost = to_mw, cost + (to_mw - mw) * price
        starts = [start for [start] in rows(case, "start_up_costs", "cost", own)]
        assert starts == pytest.approx([start["cost"] for start in unit["startup"]], abs=0.01), name
        # That copy charges the nuclear unit's average heat rate above Pmin, where the source has zero.
        if "NUCLEAR" not in name:
            assert cost == pytest.approx(unit["piecewise_production"][-1]["cost"], rel=1e-3), name


def test_codes_match_in_any_letter_case(folder, case):
    for name, word in (("timeseries_pointers", "REAL_TIME"), ("storage", ",head"), ("gen", "Coal")):
        path = folder / "RTS_Data" / "SourceData" / f"{name}.csv"
        assert word in path.read_text()
        path.write_text(path.read_text().replace(word, word.swapcase()))
    for name, table in imported(folder).tables.items():
        pd.testing.assert_frame_equal(table, case.tables[name])


def test_the_faults_of_all_tables_come_together(folder):
    source = folder / "RTS_Data" / "SourceData"
    (source / "dc_branch.csv").write_text("UID,From Bus,To Bus,MW Load\nD,1,9,x\nD,1,2,-1\n")
    (source / "storage.csv").write_text("")
    with pytest.raises(InputError) as caught:
        imported(folder)
    assert [line.split(": ")[1] for line in str(caught.value).splitlines()] == [
        '"x" is not a number.',
        '"9" is not in bus.csv.',
        '"D" is in an earlier row too.',
        "-1 must not be negative.",
        "the file is empty.",
    ]
