"""The referee can object: each of its rules catches a result, or a case, that is doctored after the run."""

from dataclasses import dataclass, replace
from datetime import date
from io import StringIO

import pandas as pd
import pytest

import gridlex
from referee.day_ahead.judge import judge
from referee.day_ahead.rules import MARKET_RULES, PUBLICATION_RULES, RESOURCE_RULES

# BASE is cheap and far from the load, so the line fills and POCKET, which is pivotal, is mitigated.
TABLES = {
    "baas": "baa; CISO; EAST; LONE",
    "zones": "zone baa; Z CISO; Y EAST",
    "nodes": "node baa zone typical_load; A CISO Z 1; B CISO Z 1; C EAST Y 1; D LONE - 1",
    "branches": "branch from_node to_node reactance normal_rating; AB A B 0.1 60; CA C A 0.1 -; DA D A 0.1 -",
    "dc_lines": "dc_line sending_node receiving_node dc_limit; DC A B 5",
    "mitigation_references": "node; A",
    "transfer_paths": "path from_baa to_baa transfer_limit; PATH EAST CISO 50",
    "interties": "tie scheduling_point; TIE A",
    "limited_ties": "tie_limit tie; ITC TIE",
    "scheduling_limits": "tie_limit tie_direction mw; ITC import 25",
    "wheels": "wheel import_leg export_leg; WHEEL IN OUT",
    "resources": """resource resource_type node tie pmin pmax ramp_rate start_up_minutes min_up_hours must_run
        ; BASE generator A - 20 300 2 120 0 true; POCKET generator B - 0 200 - 0 0 true
        ; PEAKER generator A - 10 40 1 5 3 false; SLOW generator A - 10 40 1 120 0 false
        ; PLANT generator A - 10 60 - 120 0 true; PUMP pumped_storage A - 0 20 - 0 0 false
        ; BATTERY ngr A - -20 20 - - 0 false; IMPORT import_15min A TIE 0 50 - - 0 false
        ; IN import_hourly A TIE 0 5 - - 0 false; OUT export_hourly A TIE 0 5 - - 0 false
        ; EXPORT export_hourly A - 0 9 - - 0 false; NEIGHBOUR generator C - 0 10 - 0 0 true
        ; LONER generator D - 0 10 - 0 0 true; TOWN load B - 0 200 - - 0 false
        ; MILL load A - 0 200 - - 0 false""",
    "configurations": """resource configuration lower upper initial
        ; PLANT ONE 10 20 true; PLANT TWO 20 40 false; PLANT THREE 40 60 false""",
    "transitions": "resource from_configuration configuration; PLANT ONE TWO; PLANT TWO ONE",
    "start_up_costs": "resource tier cost; PEAKER 1 900; SLOW 1 900; PUMP 1 900",
    "use_limits": "resource most_starts; SLOW 0",
    "pumps": "resource pump_mw; PUMP 10",
    "storage_limits": "resource max_charge initial_charge; BATTERY 40 20",
    "daily_energy_limits": "resource maximum; NEIGHBOUR 100",
    "gas_burn_rates": "gas_nomogram resource burn_rate; GAS POCKET 10",
    "gas_limits": "gas_nomogram limit; GAS 1500",
    "self_schedules": "resource mw; TOWN 100; MILL 100; IN 5; OUT 5; EXPORT 9",
    "energy_bids": """resource segment to_mw price; BASE 1 300 20; POCKET 1 200 300; PEAKER 1 40 80
        ; SLOW 1 40 80; PLANT 1 60 90; PUMP 1 20 90; BATTERY 1 20 25; IMPORT 1 50 5; NEIGHBOUR 1 10 1
        ; LONER 1 10 1""",
    "default_energy_bids": "resource segment to_mw price; POCKET 1 200 50",
    "capacity_bids": """resource product mw price; BASE SR 30 2; BASE IRU 40 3; BASE RCU 90 4; BASE RCD 90 4
        ; POCKET IRU 40 9; POCKET RCU 90 8; POCKET RCD 90 8; PEAKER NR 40 1; PLANT IRU 5 50; BATTERY IRU 20 50
        ; LONER RCU 5 1""",
    "as_regions": "region node; ALL A",
    "as_requirements": "region product mw; ALL SR 10; ALL NR 5",
    "ir_requirements": "baa direction mw; CISO up 20; EAST up 0",
    "forecasts": """baa market kind interval_start mw
        ; CISO DAM demand 2026-06-01T00:00 220; CISO DAM demand 2026-06-01T01:00 220
        ; EAST DAM demand 2026-06-01T00:00 0; EAST DAM demand 2026-06-01T01:00 0""",
}

# The rule that must object, and the changes: a table, a query for its rows, and their new values.
IFM, RUC = "ifm_schedules", "ruc_schedules"
BASE, PEAKER, PLANT = (f"resource == '{name}' and hour == 1" for name in ("BASE", "PEAKER", "PLANT"))
RUNS = {"online": True, "mw": 10.0}
DOCTORED = {
    "a_unit_runs_only_when_it_is_offered": [("mitigated_energy_bids", BASE, {"hour": 3})],
    "a_must_run_unit_runs": [(IFM, BASE, {"online": False})],
    "a_unit_keeps_its_minimum_times": [(IFM, PEAKER, RUNS)],
    "a_unit_keeps_its_use_limits": [(IFM, "resource == 'SLOW'", RUNS)],
    "a_running_plant_is_in_one_configuration": [(IFM, PLANT, {"configuration": None})],
    "a_plant_makes_only_registered_moves": [(IFM, PLANT, {"configuration": "THREE"})],
    "a_configuration_keeps_its_minimum_times": [
        ("configurations", "initial", {"least_hours_in": 3, "hours_so_far": 1}),
        (IFM, PLANT, {"configuration": "TWO"}),
    ],
    "a_plant_in_transition_holds_no_imbalance_reserve": [
        (IFM, PLANT, {"configuration": "TWO"}),
        ("ifm_awards", PLANT, {"mw": 2.0}),
    ],
    "a_pump_runs_as_bid": [(IFM, "resource == 'PUMP'", {"mw": -10.0, "pumped": 10.0})],
    "a_plant_does_not_pump_and_generate_at_once": [
        (IFM, "resource == 'PUMP'", {"online": True, "pumped": 10.0})
    ],
    "ruc_stops_nothing_and_starts_only_what_starts_within_the_hour": [(RUC, "resource == 'SLOW'", RUNS)],
    "ruc_stays_within_one_move_of_the_ifm": [(RUC, PLANT, {"configuration": "THREE"})],
    "an_award_is_eligible_certified_and_bid": [("ifm_awards", PLANT, {"mw": 6.0})],
    "a_schedule_and_its_awards_fit_the_operating_range": [("resources", "resource == 'BASE'", {"pmax": 100})],
    "a_schedule_and_all_but_regulation_fit_the_energy_bid": [
        ("mitigated_energy_bids", BASE, {"to_mw": 100.0})
    ],
    "an_ngr_sells_up_from_its_positive_range_and_down_from_its_negative": [
        ("ifm_awards", "resource == 'BATTERY'", {"mw": 21.0})
    ],
    "a_self_schedule_is_kept": [(IFM, "resource == 'TOWN'", {"mw": 99.0})],
    # From cold, PEAKER reaches 10 + 5 minutes at 1 MW a minute.
    "an_offline_unit_holds_only_what_it_reaches_from_cold": [("ifm_awards", PEAKER, {"mw": 15.1})],
    "offline_awards_together_fit_a_start": [("resources", "resource == 'PEAKER'", {"start_up_limit": 4})],
    "a_unit_that_may_not_start_holds_no_offline_award": [
        ("use_limits", "most_starts == 0", {"resource": "PEAKER"})
    ],
    "reliability_energy_is_the_ifm_schedule_plus_rcu_less_rcd": [("ruc_awards", BASE, {"mw": 1.0})],
    "nothing_is_awarded_both_rcu_and_rcd": [("ruc_awards", BASE, {"mw": 1.0})],
    "proxy_rcu_covers_only_economic_and_lpt_exports": [("ruc_proxy_awards", "hour == 1", {"mw": 9.1})],
    "a_baa_without_a_forecast_keeps_its_ifm_schedules": [(RUC, "resource == 'LONER'", {"mw": 1.0})],
    "ancillary_services_take_ten_minutes_at_the_slowest_rate": [("ifm_awards", BASE, {"mw": 20.1})],
    "a_move_and_the_awards_share_an_hour_of_ramp": [(IFM, BASE, {"mw": 20.0})],
    "a_first_hour_has_half_an_hour_of_ramp": [(IFM, PEAKER, {"online": True, "mw": 40.0})],
    "a_last_hour_has_half_an_hour_of_ramp": [(IFM, "resource == 'BASE' and hour == 2", {"online": False})],
    "storage_has_the_energy_for_its_schedule_and_awards": [(IFM, "resource == 'BATTERY'", {"mw": 10.1})],
    "a_day_of_energy_and_awards_fits_the_daily_limits": [
        ("daily_energy_limits", "maximum > 0", {"maximum": 19})
    ],
    "energy_and_iru_burn_no_more_gas_than_there_is": [("gas_limits", "limit > 0", {"limit": 300})],
    "each_baa_balances": [(IFM, "resource == 'NEIGHBOUR'", {"mw": 9.0})],
    "reliability_energy_meets_the_forecast": [("forecasts", "baa == 'CISO'", {"mw": 221})],
    "each_region_holds_its_services_or_better_ones": [("ifm_awards", PEAKER, {"mw": 4.0})],
    "imbalance_reserve_and_surplus_make_up_the_requirement": [
        ("ifm_zone_prices", "hour == 1", {"surplus": 1.0})
    ],
    "each_baa_still_holds_the_same_reserve_for_others": [("ruc_transfers", "hour == 1", {"iru": 1.0})],
    "a_path_carries_only_what_it_is_open_to": [("transfer_paths", "path == 'PATH'", {"released": False})],
    "a_transfer_fits_its_path_with_or_without_reserve": [("ifm_transfers", "hour == 1", {"iru": 41.0})],
    "a_baa_exports_no_more_than_it_can_spare": [
        ("net_export_limits", "hour == 1", {"baa": "EAST", "limit": 9.0})
    ],
    "a_scheduling_limit_nets_energy_but_not_capacity": [(IFM, "resource == 'IMPORT'", {"mw": 26.0})],
    "the_legs_of_a_wheel_go_together": [(RUC, "resource == 'IN'", {"mw": 4.0})],
    "every_flow_is_within_its_limit": [("branches", "branch == 'AB'", {"normal_rating": 59.9})],
    "a_dc_line_is_within_its_limits": [("ifm_dc_flows", "hour == 1", {"mw": 5.1})],
    "needlessly_relaxed": [("findings", "stage == 'ifm_mpm'", {"stage": "ifm", "outcome": "relaxed"})],
    "only_a_full_limit_has_a_shadow_price": [("branches", "branch == 'AB'", {"normal_rating": 61})],
    "ifm_prices_add_up": [("ifm_prices", "node == 'B'", {"congestion": 0.0})],
    "ruc_prices_add_up": [("ruc_prices", "node == 'B'", {"rcdmp": 1.0})],
    "a_service_is_worth_the_requirements_that_it_meets": [
        ("ifm_as_prices", "product == 'RU'", {"price": 1.0})
    ],
    "a_resource_has_the_price_of_its_location": [(IFM, "resource == 'IMPORT'", {"lmp": 20.0})],
    "a_path_with_room_joins_two_prices": [("ifm_prices", "node == 'C'", {"energy": 1.0})],
    "surplus_is_what_is_not_worth_its_price": [("ifm_prices", "hour == 1", {"irump": 56.0})],
    "nobody_would_rather_do_otherwise": [("mitigated_energy_bids", BASE, {"price": 19.0})],
    "a_published_flow_is_the_power_flow": [("ifm_flows", "hour == 1", {"flow": 59.0})],
    "a_schedule_shows_its_starts_cost_and_charge": [
        (IFM, "resource == 'BATTERY'", {"state_of_charge": 39.0})
    ],
    "rcu_that_is_owed_is_offered": [("resources", "resource == 'NEIGHBOUR'", {"resource_type": "wind"})],
    "a_valid_capacity_bid_reaches_the_market": [("clean_capacity_bids", BASE, {"mw": 25.0})],
    "an_energy_bid_is_mitigated_to_its_default_or_the_competitive_price": [
        ("mitigated_energy_bids", "price == 50", {"price": 49.0})
    ],
    "of_reserves_only_iru_is_mitigated": [("mitigated_capacity_price", BASE, {"value": 1.0})],
    "of_reliability_capacity_only_rcu_is_mitigated": [("mitigated_rc_price", BASE, {"value": 3.0})],
    "a_capacity_bid_is_within_the_caps": [("clean_capacity_bids", PLANT, {"price": 56.0})],
    "a_zone_has_the_price_of_its_requirement": [("ifm_zone_prices", "hour == 1", {"price": 40.0})],
    # With a looser limit than the run had, the run's rule looks too strict.
    "dearer_than_need_be": [("scheduling_limits", "mw > 0", {"mw": 26})],
    "out_of_order": [("ifm_awards", PEAKER, {"mw": 4.0})],
}
SOLVED = {"dearer_than_need_be", "out_of_order"}


@dataclass
class DoctoredRun:
    run: gridlex.Run
    tables: dict[str, pd.DataFrame]

    @property
    def summary(self) -> dict:
        return self.run.summary

    def __getitem__(self, name: str) -> pd.DataFrame:
        return self.tables[name] if name in self.tables else self.run[name]


@pytest.fixture(scope="module")
def cleared():
    tables = {
        name: pd.read_csv(StringIO(text.replace(";", "\n")), sep=r"\s+", na_values="-")
        for name, text in TABLES.items()
    }
    case = gridlex.Case(date(2026, 6, 1), tables, hours=2)
    return case, gridlex.run(case, through="ruc", gap=0)


@pytest.fixture(scope="module")
def with_losses(cleared):
    case = cleared[0]
    case = replace(case, tables=case.tables | {"branches": case.tables["branches"].assign(resistance=0.03)})
    return case, gridlex.run(case, through="ruc", gap=0)


def doctored(case, run, changes):
    inputs, results = dict(case.tables), dict(run.tables)
    for name, query, values in changes:
        tables = inputs if name in inputs else results
        table = tables[name] = tables[name].astype(object)
        chosen = table.infer_objects().eval(query)
        assert chosen.any()
        for column, value in values.items():
            table.loc[chosen, column] = value
    return replace(case, tables=inputs), DoctoredRun(run, results)


def test_the_run_as_it_is_draws_no_objection(cleared):
    assert judge(*cleared, solve=True) == []


@pytest.mark.parametrize("rule", DOCTORED)
def test_a_rule_objects(cleared, rule):
    objections = judge(*doctored(*cleared, DOCTORED[rule]), solve=rule in SOLVED)
    assert rule in {each.rule for each in objections}


def test_a_run_with_losses_draws_no_objection(with_losses):
    assert judge(*with_losses) == []


@pytest.mark.parametrize(
    ("rule", "change"),
    [
        ("ruc_prices_add_up", ("ruc_prices", "node == 'B'", {"rcump_loss": 1.0})),
        ("ruc_prices_add_up", ("ruc_loss_factors", "node == 'B'", {"penalty_factor": 1.5})),
        ("every_flow_is_within_its_limit", ("ruc_loss_factors", "node == 'B'", {"losses": 5.0})),
        ("a_published_flow_is_the_power_flow", ("ruc_flows", "hour == 1", {"flow": 59.0})),
    ],
)
def test_ruc_is_judged_with_its_own_losses(with_losses, rule, change):
    assert rule in {each.rule for each in judge(*doctored(*with_losses, [change]))}


def test_a_must_run_unit_with_nothing_left_is_off(cleared):
    changes = [
        ("resources", "resource == 'LONER'", {"pmax": 0}),
        (IFM, "resource == 'LONER'", {"online": False, "mw": 0.0}),
    ]
    assert "a_must_run_unit_runs" not in {each.rule for each in judge(*doctored(*cleared, changes))}
    assert "a_unit_runs_only_when_it_is_offered" in {
        each.rule for each in judge(*doctored(*cleared, changes[:1]))
    }


def test_every_rule_is_shown_to_object():
    assert {rule.__name__ for rule in RESOURCE_RULES + MARKET_RULES + PUBLICATION_RULES} <= set(DOCTORED)


def test_an_objection_is_a_sentence(cleared):
    objections = judge(*doctored(*cleared, DOCTORED["a_dc_line_is_within_its_limits"]))
    assert "IFM, DC, hour 1: it is overloaded, by 0.1 (practice)." in map(str, objections)


@pytest.mark.parametrize(
    ("rule", "keys", "excused"),
    [
        ("self_schedule_is_kept", "resource=TOWN, hour=1", True),
        ("self_schedule_is_kept", "resource=TOWN, hour=2", False),
        ("self_schedule_is_kept", "resource=MILL, hour=1", False),
        ("ramp_up", "resource=TOWN, hour=1", False),
    ],
)
def test_only_a_finding_about_a_breach_excuses_it(cleared, rule, keys, excused):
    changes = [
        (IFM, "resource == 'TOWN' and hour == 1", {"mw": 99.0}),
        (
            "findings",
            "stage == 'ifm_mpm'",
            {"stage": "ifm", "outcome": "relaxed", "rule": rule, "keys": keys},
        ),
    ]
    rules = {each.rule for each in judge(*doctored(*cleared, changes))}
    assert ("a_self_schedule_is_kept" not in rules) == excused
