"""Every rule of the referee objects once a published result, or the case behind it, has been doctored."""

from dataclasses import replace

import pandas as pd
import pytest

import gridlex

from .judge import judge, objections_to
from .limits import resource_rule, system_rule
from .markets import DAY, at
from .plan import Plan
from .prices import RULES
from .program import cheaper_plan, priority_passed_over
from .record import Record

RESOURCES = [
    {"resource": "COAL", "node": "BAY", "pmax": 300, "ramp_rate": 4, "must_run": True},
    {"resource": "GAS", "node": "HILL", "pmax": 200, "must_run": True},
    {"resource": "HYDRO", "node": "FAR", "pmax": 200, "must_run": True},
    {"resource": "PEAKER", "node": "HILL", "pmin": 10, "pmax": 50, "ramp_rate": 1, "start_up_minutes": 10}
    | {"minimum_load_cost": 5000},
    {"resource": "BATTERY", "resource_type": "storage", "node": "HILL", "pmin": -10, "pmax": 10},
    {"resource": "BLOCK", "resource_type": "import_hourly", "node": "HILL", "pmax": 20, "tie": "TIE"},
]
PRICES = {"COAL": 20, "GAS": 60, "HYDRO": 30, "PEAKER": 500, "BATTERY": 1, "BLOCK": 10}
BOTH = [{"horizon": horizon, "direction": way} for horizon in ("RTPD", "RTD") for way in ("up", "down")]
# Cheap COAL fills the line to the load at HILL, where GAS sets the price.
MARKET = {
    "baas": [{"baa": "CISO"}, {"baa": "EAST"}],
    "zones": [{"zone": baa, "baa": baa} for baa in ("CISO", "EAST")],
    "nodes": [
        {"node": node, "baa": baa, "zone": baa, "typical_load": load}
        for node, baa, load in (("BAY", "CISO", 0), ("HILL", "CISO", 1), ("FAR", "EAST", 1))
    ],
    "branches": [
        {"branch": "TIGHT", "from_node": "BAY", "to_node": "HILL", "reactance": 0.1, "normal_rating": 80},
        {"branch": "WIDE", "from_node": "FAR", "to_node": "HILL", "reactance": 0.1, "normal_rating": 500},
    ],
    "transfer_paths": [{"path": "PATH", "from_baa": "EAST", "to_baa": "CISO", "transfer_limit": 30}],
    "interties": [{"tie": "TIE", "scheduling_point": "HILL"}],
    "limited_ties": [{"tie_limit": "ITC", "tie": "TIE"}],
    "scheduling_limits": [{"tie_limit": "ITC", "tie_direction": "import", "mw": 50}],
    "resources": RESOURCES,
    "storage_limits": [{"resource": "BATTERY", "max_charge": 40, "initial_charge": 30}],
    "rt_energy_bids": [
        {"resource": row["resource"], "segment": 1, "to_mw": row["pmax"], "price": PRICES[row["resource"]]}
        for row in RESOURCES
    ],
    "capacity_bids": [{"resource": "COAL", "product": "SR", "mw": 20, "price": 3}],
    "as_regions": [{"region": "ISO", "node": "BAY"}],
    "as_requirements": [{"region": "ISO", "product": "SR", "mw": 10}],
    "frp_requirements": [{"area": baa, "mw": 5, **keys} for baa in ("CISO", "EAST") for keys in BOTH],
    "forecasts": [
        {"baa": baa, "market": market, "kind": "demand", "interval_start": at(minute), "mw": mw}
        for baa, mw in (("CISO", 200), ("EAST", 50))
        for market, step in (("RTPD", 15), ("RTD", 5))
        for minute in range(0, 60, step)
    ],
}


class Doctored:
    """A run and its case, whose tables can be changed as of RTPD's last run, at 00:45."""

    def __init__(self, case: gridlex.Case, run: gridlex.Run):
        self.run, self.tables, self.case = run, dict(run.tables), replace(case, tables=dict(case.tables))

    def __getitem__(self, parameter: str) -> pd.DataFrame:
        return self.run[parameter]

    def set(self, name: str, where: str, minute: int = 45, **values) -> "Doctored":
        tables = self.tables if name in self.tables else self.case.tables
        table = tables[name] = tables[name].astype(object)
        chosen = table.eval(where, engine="python")
        if "interval_start" in table:
            chosen &= table["interval_start"] == at(minute)
        assert chosen.any()
        for column, value in values.items():
            table.loc[chosen, column] = value
        return self

    def add(self, name: str, **row) -> "Doctored":
        tables = self.tables if name in self.tables or name.endswith("_awards") else self.case.tables
        tables[name] = pd.concat([tables.get(name), pd.DataFrame([row])], ignore_index=True)
        return self

    def schedule(self, resource: str, minute: int = 45, **values) -> "Doctored":
        return self.set("rt_schedules", f"resource == '{resource}' and rt_market != 'STUC'", minute, **values)

    def unit(self, resource: str, **values) -> "Doctored":
        return self.set("resources", f"resource == '{resource}'", **values)

    def award(self, resource: str, product: str, mw: float) -> "Doctored":
        table, column = ("rt_frp_awards", "ramp_product") if "FR" in product else ("rt_as_awards", "product")
        keys = {"rt_market": "RTPD", "resource": resource, "interval_start": at(45), column: product}
        return self.add(table, mw=mw, price=0.0, **keys)

    def started(self) -> "Doctored":
        return self.schedule("PEAKER", online=True, mw=10, hours_in_state=0.25)

    def just_stopped(self) -> "Doctored":
        return self.schedule("PEAKER", 40, hours_in_state=1 / 12)

    def stage(self, resource: str, configuration: str, lower: float, upper: float) -> "Doctored":
        return self.add(
            "configurations", resource=resource, configuration=configuration, lower=lower, upper=upper
        )

    def plan(self) -> Plan:
        record = Record(self.case, self)
        return Plan(record, next(run for run in record.runs if (run.market, run.start) == ("RTPD", 45)))


FAILED = {"standing": "failed"}
ORDER = {"resource": "GAS", "instruction": "GO", "goto": "max", "mw": 5, "begins": at(0), "ends": at(60)}
DOCTORINGS = {
    "submitted_bid_is_the_one_used": lambda d: d.set("rt_energy_bids", "resource == 'GAS'", price=59),
    "day_ahead_capacity_is_offered": lambda d: d.add(
        "ruc_awards", resource="BLOCK", product="RCU", hour=1, mw=21
    ),
    "variable_energy_shares_its_baas_forecast": lambda d: (
        d.unit("HYDRO", resource_type="wind")
        .add(
            "rt_ver_forecasts",
            horizon="RTPD",
            resource="HYDRO",
            interval_start=at(45),
            binding=90,
            advisory=90,
        )
        .add("forecasts", baa="EAST", market="RTPD", kind="wind", interval_start=at(45), mw=85)
    ),
    "awards_are_not_negative": lambda d: d.award("GAS", "FRU", -1),
    "ramp_needs_a_five_minute_bid": lambda d: d.award("BLOCK", "FRD", 1),
    "running_resource_fits_its_operating_limits": lambda d: d.add("rt_derates", resource="COAL", upper=85),
    "running_resource_fits_its_bid": lambda d: d.set("rt_clean_energy_bids", "resource == 'COAL'", to_mw=85),
    "offline_unit_holds_only_what_it_can_start_for": lambda d: d.award("PEAKER", "FRU", 5),
    "plant_fits_its_configuration": lambda d: d.stage("GAS", "ONE", 0, 9).schedule(
        "GAS", configuration="ONE"
    ),
    "pump_is_off_or_at_full_load": lambda d: d.add("pumps", resource="GAS", pump_mw=9).schedule("GAS", mw=-4),
    "instruction_is_followed": lambda d: d.add("manual_dispatches", **ORDER),
    "services_are_bought_in_quarter_hours": lambda d: d.award("COAL", "SR", 21),
    "slow_resource_keeps_its_schedule": lambda d: d.schedule("BLOCK", mw=19),
    # 3 x 17 MW of FRU and 10 MW of spin need 61 MW of ramp, and a quarter hour gives 60.
    "running_resource_shares_its_ramp": lambda d: d.award("COAL", "FRU", 17),
    # It reaches 10 + 7.5 x 1 MW.
    "unit_starts_with_half_an_interval_of_ramp": lambda d: d.started().schedule("PEAKER", mw=18),
    "unit_stops_from_half_a_quarter_hour_of_ramp": lambda d: d.schedule("PEAKER", 40, online=True, mw=18),
    "services_are_delivered_in_ten_minutes": lambda d: d.award("COAL", "SR", 41),
    "offline_awards_are_reached_from_cold": lambda d: d.award("PEAKER", "NR", 11),
    "committed_unit_runs": lambda d: d.schedule("GAS", online=False, mw=0),
    "minimum_times_are_served": lambda d: d.unit("PEAKER", min_down_hours=1).just_stopped().started(),
    "stopped_unit_takes_its_start_up_time": lambda d: d.just_stopped().started(),
    "use_limits_hold_over_the_day": lambda d: d.add("use_limits", resource="PEAKER", most_starts=0).started(),
    "resting_unit_holds_nothing": lambda d: (
        d.unit("PEAKER", min_down_hours=1).just_stopped().award("PEAKER", "FRU", 1)
    ),
    "time_in_state_is_counted": lambda d: d.schedule("GAS", hours_in_state=0.25),
    "start_is_ordered_in_time": lambda d: d.unit("PEAKER", start_up_minutes=120).started(),
    "commitment_beyond_reach_is_followed": lambda d: d.unit("PEAKER", min_up_hours=3).started(),
    "plant_makes_registered_moves": lambda d: (
        d.stage("GAS", "ONE", 0, 99)
        .stage("GAS", "TWO", 9, 200)
        .schedule("GAS", 40, configuration="ONE")
        .schedule("GAS", configuration="TWO")
    ),
    "charge_follows_the_schedule": lambda d: d.schedule("BATTERY", state_of_charge=25),
    "storage_can_sustain_its_awards": lambda d: d.set("storage_limits", "max_charge > 0", min_charge=21),
    "hour_ends_with_the_minimum_charge": lambda d: d.add(
        "rt_minimum_charge", resource="BATTERY", hour=1, value=21
    ),
    "daily_energy_is_not_exceeded": lambda d: d.add("daily_energy_limits", resource="COAL", maximum=70),
    "each_baa_is_in_balance": lambda d: d.schedule("HYDRO", mw=70),
    "bids_come_before_imbalance": lambda d: d.set("rt_balances", "baa == 'EAST'", infeasibility=1),
    "transfers_keep_within_their_limits": lambda d: d.set("rt_transfers", "mw > 0", fru_scenario=31),
    "fixed_transfers_do_not_move": lambda d: d.set("transfer_paths", "path == 'PATH'", transfer_type="base"),
    "failed_baa_leans_on_no_other": lambda d: d.set("rt_frp_results", "baa == 'CISO'", **FAILED).set(
        "rt_balances", "baa == 'CISO'", 30, net_export=-9
    ),
    "flexible_ramp_meets_its_requirement": lambda d: d.set("rt_frp_results", "baa == 'EAST'", surplus=1),
    "regions_hold_their_services": lambda d: d.award("COAL", "SR", 9),
    "interties_net_energy_but_not_capacity": lambda d: d.set("scheduling_limits", "mw > 0", mw=19),
    "wheel_legs_go_together": lambda d: d.add("wheels", wheel="W", import_leg="BLOCK", export_leg="GAS"),
    "flows_keep_within_their_limits": lambda d: d.schedule("COAL", mw=81),
    "dc_lines_keep_within_their_limits": lambda d: (
        d.add("dc_lines", dc_line="DC", sending_node="BAY", receiving_node="HILL", dc_limit=5)
    ).add("rt_dc_flows", rt_market="RTPD", dc_line="DC", interval_start=at(45), mw=6),
    "whole_requirement_is_distributed": lambda d: d.set("rt_frp_results", "baa == 'EAST'", requirement=9),
    "standing_follows_the_latest_test": lambda d: d.set("rt_frp_results", "baa == 'EAST'", **FAILED),
    "lmp_is_the_sum_of_its_components": lambda d: d.set("rt_prices", "node == 'BAY'", lmp=21),
    "ramp_price_is_the_sum_of_its_components": lambda d: d.set("rt_prices", "node == 'BAY'", frdmp=99),
    "congestion_follows_the_shift_factors": lambda d: d.set("rt_flows", "branch == 'TIGHT'", shadow_price=1),
    "only_a_full_limit_has_a_price": lambda d: d.set("branches", "branch == 'TIGHT'", normal_rating=90),
    "open_path_levels_prices": lambda d: d.set("transfer_paths", "path == 'PATH'", transfer_limit=99),
    "resource_faces_the_prices_of_its_location": lambda d: d.schedule("BLOCK", lmp=59),
    "resource_is_not_dispatched_against_its_bid": lambda d: d.set(
        "rt_clean_energy_bids", "resource == 'GAS'", price=61
    ),
}
CAUTIONS = {
    "baa_in_contingency_keeps_its_transfer",
    "plant_in_transition_holds_no_flexible_ramp",
    "unit_runs_only_on_an_offer",
    "imbalance_serves_no_neighbour",
}


@pytest.fixture(scope="module")
def cleared() -> tuple[gridlex.Case, gridlex.Run]:
    case = gridlex.Case(DAY, {name: pd.DataFrame(rows) for name, rows in MARKET.items()}, hours=1)
    return case, gridlex.run(case, through="real_time", gap=0)


@pytest.fixture
def doctored(cleared: tuple[gridlex.Case, gridlex.Run]) -> Doctored:
    return Doctored(*cleared)


def test_the_market_as_cleared_meets_no_objection(doctored: Doctored) -> None:
    assert judge(doctored.case, doctored) == []
    assert list(cheaper_plan(doctored.plan())) == []


def test_every_rule_that_can_object_is_tried() -> None:
    assert {rule.__name__ for rule, _ in (*resource_rule, *system_rule, *RULES)} == {*DOCTORINGS, *CAUTIONS}


@pytest.mark.parametrize("rule", DOCTORINGS)
def test_a_rule_objects_to_a_doctored_result(doctored: Doctored, rule: str) -> None:
    assert rule in {objection.rule for objection in objections_to(DOCTORINGS[rule](doctored).plan())}


def test_an_objection_is_a_sentence(doctored: Doctored) -> None:
    said = map(str, objections_to(doctored.schedule("COAL", mw=81).plan()))
    assert "RTPD, TIGHT, 00:45: it is overloaded, by 1 (FRPDY-BRQ076)." in said


@pytest.mark.parametrize(
    ("rule", "about", "excused"),
    [
        ("manual_dispatch_is_followed", "GAS", True),
        ("manual_dispatch_is_followed", "COAL", False),
        ("service_award_is_kept", "GAS", False),
    ],
)
def test_only_its_own_finding_excuses_a_breach(
    doctored: Doctored, rule: str, about: str, excused: bool
) -> None:
    keys = f"rt_market=RTPD, interval_start={at(45)}, resource={about}"
    doctored.add("manual_dispatches", **ORDER).add("findings", stage="real_time", rule=rule, keys=keys)
    objected = {objection.rule for objection in objections_to(doctored.plan())}
    assert ("instruction_is_followed" not in objected) == excused


@pytest.mark.parametrize(("upper", "objected"), [(0, False), (50, True)])
def test_only_a_unit_that_is_out_trips(doctored: Doctored, upper: float, objected: bool) -> None:
    # With a Pmin of 0 it stops from 7.5 MW at most.
    doctored.unit("PEAKER", pmin=0).add("rt_derates", resource="PEAKER", upper=upper)
    plan = doctored.schedule("PEAKER", 40, online=True, mw=18).plan()
    rules = {objection.rule for objection in objections_to(plan)}
    assert ("unit_stops_from_half_a_quarter_hour_of_ramp" in rules) == objected


def test_a_run_that_failed_is_objected_to(doctored: Doctored) -> None:
    doctored.add(
        "findings", stage="real_time", rule="real_time", keys=f"rt_market=RTD, interval_start={at(45)}"
    )
    assert [objection.rule for objection in judge(doctored.case, doctored)] == ["every_run_clears"]


def test_the_program_beats_a_plan_that_was_held_too_tightly(doctored: Doctored) -> None:
    # With 10 MW more on the line, COAL displaces GAS for a quarter hour: 10 x (60 - 20) / 4 = $100.
    doctored.set("branches", "branch == 'TIGHT'", normal_rating=90)
    [objection] = cheaper_plan(doctored.plan())
    assert objection.complaint.startswith("another plan costs $100.00 less, with COAL MW 90 for 80 at 00:45")


def test_an_instruction_may_not_yield_to_a_service_award(doctored: Doctored) -> None:
    # COAL at 80 MW could do as it is told, but only by giving up 5 of the 10 MW of spin that the IFM awarded.
    doctored.add("rt_derates", resource="COAL", upper=90).set(
        "branches", "branch == 'TIGHT'", normal_rating=90
    )
    doctored.add("ifm_awards", resource="COAL", product="SR", hour=1, mw=10).set(
        "as_requirements", "mw > 0", mw=0
    )
    doctored.add("manual_dispatches", **ORDER | {"resource": "COAL", "goto": "min", "mw": 85})
    [objection] = priority_passed_over(doctored.plan())
    assert objection.complaint.startswith("instruction_is_followed is relaxed by")


def test_a_ramp_may_not_yield_to_an_instruction(doctored: Doctored) -> None:
    # COAL comes down from 80 MW to 20 in a quarter hour, and no further whatever it is told.
    doctored.add("manual_dispatches", **ORDER | {"resource": "COAL"}).schedule("COAL", mw=5)
    complaints = [objection.complaint for objection in priority_passed_over(doctored.plan())]
    assert any(each.startswith("running_resource_shares_its_ramp is relaxed by") for each in complaints)
