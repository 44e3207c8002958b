"""On random days, uplift covers what the market chose, and nothing that a supplier forced."""

from dataclasses import replace
from random import Random

import pandas as pd
import pytest

from random_days import for_days, instant, settle, settled, with_results

CENTS = 0.05
FORESEEN_MINUTES = 45
"""How far the shortest FMM run looks beyond its binding quarter hour."""


@for_days(2)
def test_no_action_and_no_bid_gets_a_price_taker_any_uplift(market):
    """At prices that it cannot move, and that hold still in real time, the market foresees no loss for it.

    Only a late stop can be the market's doing. Any other uplift would be for a loss forced by the supplier's
    own state, schedules, limits, forecast, outages or charge.
    """
    assert uplift_beyond_late_stops(market) == {}


@for_days(1, from_base=True)
def test_nor_does_a_base_schedule(market):
    assert uplift_beyond_late_stops(market) == {}


@for_days(1, lumpy=True)
def test_forcing_what_the_market_chose_never_raises_uplift(market):
    """Where the market does cause losses, a supplier gains nothing by making the same results its own.

    A derate can cost it no-pay, of which DAME-BRQ-09200 and 09220 give back the lost profit and no more.
    """
    before = settled(market)
    for seed in range(2):
        after = settle(with_own_actions(with_results(market), Random(seed)))
        no_pay = amounts(after, "unavailable_capacity").sub(
            amounts(before, "unavailable_capacity"), fill_value=0
        )
        # Most suppliers come out ahead, so the shortfall is watched too, before it is floored at zero.
        for measure in (uplift, shortfall):
            gain = measure(after).sub(measure(before), fill_value=0).sub(no_pay.clip(lower=0), fill_value=0)
            assert gain[gain > CENTS].to_dict() == {}


@for_days(1, lumpy=True)
def test_a_unit_that_forces_nothing_has_all_its_costs_counted(market):
    """Its accounts have the markets' own commitment costs and bids, and the energy on its statement."""
    run, tables = settled(market), market.case().tables
    day_ahead, real_time = of_free(run["ifm_schedules"]), of_free(run["rt_schedules"]).query("binding")
    fmm, rtd = (real_time[real_time["rt_market"] == name] for name in ("RTPD", "RTD"))
    ifm_bid, rt_bid = (
        of_free(tables[name])["price"].to_numpy() for name in ("energy_bids", "rt_energy_bids")
    )
    sold = (day_ahead["mw"] - 60).clip(lower=0).to_numpy()
    dispatched = (rtd.sort_values("interval_start")["mw"] - 60).clip(lower=0).to_numpy().reshape(-1, 12)
    ifm_cost = day_ahead["commitment_cost"].sum()
    added_cost = fmm["commitment_cost"].sum() - ifm_cost + (dispatched.mean(axis=1) - sold) @ rt_bid
    paid = -of_free(run["statement_lines"]).groupby("charge")["amount"].sum()
    imbalance = paid.filter(["fmm_instructed_energy", "rtd_instructed_energy"]).sum()
    ifm, later = (
        of_free(run["ifm_bid_costs"]),
        of_free(pd.concat([run["ruc_bid_costs"], run["rt_bid_costs"]])),
    )
    assert [*ifm[["bid_cost", "revenue"]].sum(), *later[["bid_cost", "revenue"]].sum()] == pytest.approx(
        [ifm_cost + sold @ ifm_bid, paid.get("da_energy", 0), added_cost, imbalance], abs=CENTS
    )


def uplift_beyond_late_stops(market):
    lines = settled(market)["statement_lines"].query("charge == 'bid_cost_recovery'")
    paid = -lines.groupby(["resource", "other_keys"])["amount"].sum()
    return {
        (resource, account): amount
        for (resource, account), amount in paid.items()
        if account.endswith("IFM") or amount > late_stop_cost(market, resource) + CENTS
    }


def late_stop_cost(market, resource):
    """What a unit spends past its planned stop, if the FMM raised it too far to foresee its way down."""
    run, tables = settled(market), market.case().tables
    unit = tables["resources"].set_index("resource").loc[resource]
    hourly = (
        run["base_deviations"].rename(columns={"base": "mw"}) if market.from_base else run["ifm_schedules"]
    )
    fmm = run["rt_schedules"].query("binding and rt_market == 'RTPD' and resource == @resource")
    minutes = (fmm["interval_start"] - instant(1)) / pd.Timedelta(minutes=1)

    def in_its_hour(table, column):
        if table is None or column not in table:
            return minutes * 0
        values = table[table["resource"] == resource].groupby("hour")[column].min()
        return (minutes // 60 + 1).map(values).fillna(0)

    planned = in_its_hour(hourly, "mw")
    raised = (
        (fmm["mw"] > planned + CENTS)
        & (fmm["mw"] > in_its_hour(tables.get("rt_self_schedules"), "mw") + CENTS)
        & (fmm["mw"] > in_its_hour(tables.get("rt_derates"), "lower") + CENTS)
        & (fmm["lmp"] > in_its_hour(tables["rt_energy_bids"], "price"))
    )
    way_down = (fmm["mw"] - unit["pmin"]) / unit["ramp_down_rate"] + 15
    unforeseen = raised & (way_down > FORESEEN_MINUTES)
    coming_down = minutes.map(lambda now: (unforeseen & (minutes < now) & (now < minutes + way_down)).any())
    return fmm.loc[coming_down & (planned == 0), "commitment_cost"].sum()


def uplift(run):
    return -amounts(run, "bid_cost_recovery")


def shortfall(run):
    accounts = pd.concat(run[f"{name}_bid_costs"] for name in ("ifm", "ruc", "rt"))
    return (accounts["bid_cost"] - accounts["revenue"]).groupby(accounts["resource"]).sum()


def amounts(run, charge):
    lines = run["statement_lines"]
    return lines[lines["charge"] == charge].groupby("resource")["amount"].sum()


def of_free(table):
    return table[table["resource"] == "FREE"]


def with_own_actions(case, random):
    """Self-schedules, rerates and derates with which every result still stands."""
    tables = case.tables
    results = tables["rt_schedules"].query("binding and resource != 'LARGE'")
    hours = (results["interval_start"] - results["interval_start"].min()) // pd.Timedelta(hours=1) + 1
    spans = results.groupby(["resource", hours.rename("hour")])["mw"]
    least, most = spans.min()[lambda mw: mw > 0], spans.max().clip(lower=0)
    sold = tables["da_schedules"].set_index(["resource", "hour"])["mw"][lambda mw: mw > 0]

    def some(name, column, mw):
        drawn = mw[[random.random() < 0.25 for _ in mw]].rename(column).to_frame()
        given = tables[name].set_index(["resource", "hour"]) if name in tables else drawn[:0]
        # A new limit never loosens one that stands.
        both = pd.concat([drawn, given]).groupby(level=["resource", "hour"])[column]
        return (both.min() if column == "upper" else both.max()).to_frame().combine_first(given).reset_index()

    tables = tables | {"rt_derates": some("rt_derates", "upper", most)}
    changed = {
        "rt_derates": some("rt_derates", "lower", least),
        "rt_self_schedules": some("rt_self_schedules", "mw", least),
        "da_commitments": some("da_commitments", "self_scheduled_mw", sold),
    }
    return replace(case, tables=tables | changed)
