"""On random days, money follows the markets' binding results and nothing else."""

from dataclasses import replace
from random import Random

import pandas as pd
import pytest

from random_days import (
    DEMAND,
    HOURS,
    for_days,
    instant,
    money,
    settle,
    settled,
    with_results,
    with_rows,
    worked_out,
)

for_each_day = for_days(1, lumpy=True)


@for_each_day
def test_an_idle_line_an_unused_resource_and_the_stages_that_they_bring_move_no_money(market):
    # Limited energy is worth the same in each interval of an hour, and such a tie may go either way.
    limits = ("storage_limits", "charge_derates", "daily_energy_limits")
    tables = {name: rows for name, rows in market.case().tables.items() if name not in limits}
    case = replace(market.case(), tables=tables, parameters={"real_time_last_hour": 1})
    with_idle_parts = with_rows(
        case,
        nodes=[{"node": "END", "baa": "CISO", "zone": "Z", "typical_load": 0}],
        branches=[
            {"branch": "SPUR", "from_node": "N", "to_node": "END", "reactance": 0.1, "normal_rating": 9}
        ],
        resources=[{"resource": "SPARE", "resource_type": "generator", "node": "END", "pmax": 80}],
        default_energy_bids=[{"resource": "LARGE", "segment": 1, "to_mw": 2 * DEMAND, "price": 1}],
    )
    plain, idle = settle(case), settle(with_idle_parts)
    for stage in ("ifm_mpm", "ruc_mpm"):
        assert (
            plain.summary["stages"][stage]["status"] == "skipped" != idle.summary["stages"][stage]["status"]
        )
    pd.testing.assert_series_equal(money(idle), money(plain), atol=0.02)
    for account in ("ifm_bid_costs", "ruc_bid_costs", "rt_bid_costs"):
        used = idle[account].query("resource != 'SPARE'").reset_index(drop=True)
        pd.testing.assert_frame_equal(used, plain[account], atol=0.02)


@for_each_day
def test_the_markets_results_settle_alike_when_a_case_supplies_them(market):
    pd.testing.assert_series_equal(money(settle(with_results(market))), money(settled(market)))


@for_each_day
def test_an_advisory_row_settles_as_if_it_were_not_there(market):
    case, random = with_results(market), Random(market.seed)
    advised, dropped = {}, {}
    for name, rows in case.tables.items():
        if "binding" in rows and len(rows):
            stays = rows["binding"].map(lambda binds: binds and random.random() < 0.7)
            advised[name], dropped[name] = rows.assign(binding=stays), rows[stays]
    # Movement is forecast from advice, where a case does not give it.
    last = advised["rt_schedules"].groupby("rt_market")["interval_start"].transform("max")
    still = case.tables["rt_schedules"].loc[lambda rows: rows["interval_start"] == last]
    moves = pd.concat([case.tables["movement_awards"], still[["rt_market", "resource", "interval_start"]]])
    given = case.tables | {"movement_awards": moves.fillna({"mw": 0})}
    with_advice, without = (money(settle(replace(case, tables=given | each))) for each in (advised, dropped))
    assert not without.equals(money(settled(market)))
    pd.testing.assert_series_equal(with_advice, without)


@for_days(2)
def test_no_pay_has_the_upper_limits_that_the_fmm_had(market):
    run = settled(market)
    running = binding(run, "RTPD").query("online")[["rt_market", "resource", "interval_start"]]
    both = running.merge(run["rt_economic_limits"]).merge(run["ex_post_capacity"])
    assert len(both) == len(running)
    assert both[(both["highest"] - both["upper"]).abs() > 1e-6].to_dict("records") == []


@for_each_day
def test_energy_and_fees_go_by_the_markets_own_schedules_and_prices(market):
    run = settled(market)
    steps = steps_of(run, market)
    for charge, mw, lmp in [("fmm", "fmm_step", "lmp_fmm"), ("rtd", "rtd_step", "lmp")]:
        due = (-steps[mw] * steps[lmp] / 12).groupby(steps["resource"]).sum()
        lines = run["statement_lines"].query(f"charge == '{charge}_instructed_energy'")
        assert lines.groupby("resource")["amount"].sum().sub(due, fill_value=0).abs().max() < 0.02
    moved = ((steps["fmm_step"].abs() + steps["rtd_step"].abs()) / 12).sum()
    day_ahead = run["ifm_schedules"]["mw"].abs().sum() + worked_out(run, "da_award")["value"].sum()
    assert worked_out(run, "market_services_volume")["value"].sum() == pytest.approx(day_ahead + moved)


@for_days(1, from_base=True)
def test_they_go_by_the_base_schedules_that_the_market_tested(market):
    test_energy_and_fees_go_by_the_markets_own_schedules_and_prices.hypothesis.inner_test(market)


def binding(run, rt_market):
    return run["rt_schedules"].query(f"binding and rt_market == '{rt_market}'")


def steps_of(run, market):
    """Each five minutes' steps, from the base schedule that the market tested or the IFM's schedule."""
    rtd = binding(run, "RTD").assign(quarter=lambda rows: rows["interval_start"].dt.floor("15min"))
    rtd["hour"] = (rtd["interval_start"] - instant(HOURS[0])) // pd.Timedelta(hours=1) + 1
    fmm = binding(run, "RTPD").rename(columns={"interval_start": "quarter"})
    tested = run["base_deviations"].rename(columns={"base": "before"})
    hourly = tested if market.from_base else run["ifm_schedules"].rename(columns={"mw": "before"})
    steps = rtd.merge(fmm, on=["resource", "quarter"], suffixes=("", "_fmm"))
    steps = steps.merge(hourly[["resource", "hour", "before"]])
    assert len(steps) == len(rtd)
    return steps.assign(fmm_step=steps["mw_fmm"] - steps["before"], rtd_step=steps["mw"] - steps["mw_fmm"])
