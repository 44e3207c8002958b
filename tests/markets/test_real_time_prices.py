"""A real-time price is right if it predicts what one more MW is worth to the run that set it."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from functools import cache
from itertools import pairwise
from pathlib import Path
from random import Random
from unittest.mock import patch

import numpy as np
import pandas as pd
import pytest

import gridlex
from gridlex.cases import CaseFiles
from gridlex.language.program import Program
from gridlex.optimize.clearing import clear
from gridlex.optimize.solving import Options
from gridlex.rulebook.loading import load_rulebook
from gridlex.runs.run import open_workspace
from gridlex.runs.stages import run_once

PROBES = Path(__file__).with_name("real_time_probes")
PACIFIC = "America/Los_Angeles"
TOLERANCE = 1e-4
SEEDS = (0, 1, 2, 4, 7)
PRICES = {"lmp": "of_energy", "frump": "of_fru", "frdmp": "of_frd"}
BAA_OF = {"N1": "CISO", "N2": "CISO", "N3": "PACE", "N4": "PACE", "N5": "NEVP"}
BAAS = sorted(set(BAA_OF.values()))
DIRECTIONS = {"up": "frump", "down": "frdmp"}


@dataclass(frozen=True)
class Cleared:
    cost: float
    tables: dict[str, pd.DataFrame]

    @property
    def prices(self):
        """By node, interval and name."""
        return self.tables["rt_prices"].set_index(["node", "clock"])[list(PRICES)].stack()


@pytest.mark.parametrize("seed", SEEDS)
def test_each_price_is_the_sum_of_its_components(seed):
    tables = cleared(seed).tables
    prices = tables["rt_prices"].assign(baa=lambda each: each["node"].map(BAA_OF))
    np.testing.assert_allclose(prices["lmp"], prices.eval("energy + loss + congestion + ghg"), atol=TOLERANCE)
    for direction, name in DIRECTIONS.items():
        both = prices.merge(
            tables["rt_frp_results"].query(f"direction == '{direction}'"), on=["baa", "clock"]
        )
        parts = both.eval(f"area_price + transfer_price + {name}_congestion")
        np.testing.assert_allclose(both[name], parts, atol=TOLERANCE)

    congestion = prices.set_index(["node", "clock"])[["congestion", "frump_congestion", "frdmp_congestion"]]
    by_baa = tables["rt_congestion_by_baa"].groupby(["node", "clock"])[list(PRICES)].sum()
    np.testing.assert_allclose(by_baa.reindex(congestion.index, fill_value=0), congestion, atol=TOLERANCE)


@pytest.mark.parametrize("seed", SEEDS)
def test_all_prices_together_predict_the_worth_of_a_small_change_everywhere(seed):
    random = Random(seed)
    expect_predicted(seed, {key: random.uniform(-0.01, 0.01) for key in cleared(seed).prices.index})


@pytest.mark.parametrize("standing", ["passed", "failed"])
@pytest.mark.parametrize("name", PRICES)
def test_a_price_lies_between_the_worth_of_one_mw_more_and_one_mw_less(name, standing):
    prices = all_prices()
    stands = prices["down" if name == "frdmp" else "up"] == standing
    # The most congested price has the most to get wrong.
    congestion = "congestion" if name == "lmp" else f"{name}_congestion"
    worst = prices.loc[prices.loc[stands, congestion].abs().idxmax()]
    assert abs(worst[congestion]) > 1
    expect_predicted(int(worst["seed"]), {(worst["node"], worst["clock"], name): 1})


def test_the_markets_have_every_cause_of_a_price_difference():
    assert (all_prices()["ghg"] < -1).any()
    for table, column in [("rt_transfers", "shadow_price"), ("rt_frp_results", "transfer_price")]:
        assert any((cleared(seed).tables[table][column].abs() > 1).any() for seed in SEEDS), column
    flows = pd.concat(cleared(seed).tables["rt_flows"] for seed in SEEDS).query("shadow_price != 0")
    assert set(flows["rt_scenario"]) == {"base", "FRU", "FRD"}
    assert set(flows["contingency"]) == {"base", "LOSE_L1"}


def expect_predicted(seed, more):
    """Costs are convex, so the prices lie between the slopes on the two sides."""
    before, hours = cleared(seed), timing(seed)[2] / 60
    predicted = sum(before.prices[key] * mw for key, mw in more.items())
    saved = (before.cost - run_with(seed, more).cost) / hours
    spent = (run_with(seed, {key: -mw for key, mw in more.items()}).cost - before.cost) / hours
    assert saved - TOLERANCE <= predicted <= spent + TOLERANCE


def all_prices():
    """With the standing of each node's BAA, up and down."""
    frames = []
    for seed in SEEDS:
        tables = cleared(seed).tables
        standings = tables["rt_frp_results"].pivot(
            index=["baa", "clock"], columns="direction", values="standing"
        )
        prices = tables["rt_prices"].assign(seed=seed, baa=lambda each: each["node"].map(BAA_OF))
        frames.append(prices.join(standings, on=["baa", "clock"]))
    return pd.concat(frames, ignore_index=True)


@cache
def cleared(seed):
    return run_with(seed, {})


@cache
def program():
    return Program(load_rulebook([PROBES]))


def timing(seed):
    """The market, the starts of its two intervals, and their minutes."""
    return ("RTPD", ["00:30", "00:45"], 15) if seed % 2 else ("RTD", ["00:50", "00:55"], 5)


def run_with(seed, changes):
    market, clocks, _ = timing(seed)
    workspace, costs = open_workspace(CaseFiles.of(random_case(seed, changes)), program(), {}), []

    def clear_and_note_the_cost(*arguments):
        result = clear(*arguments)
        costs.append(result.objective)
        return result

    with patch("gridlex.runs.rolling.clear", clear_and_note_the_cost):
        run_once(workspace, [f"={market},", f" {clocks[0]}"], Options(gap=0))
    names = ["rt_prices", "rt_frp_results", "rt_congestion_by_baa", "rt_transfers", "rt_flows"]
    tables = {name: workspace.table(name) for name in names}
    for table in tables.values():
        table["clock"] = [f"{each.tz_convert(PACIFIC):%H:%M}" for each in table["interval_start"]]
    return Cleared(costs[-1], tables)


def random_case(seed, changes):
    """Every unit must run, and each node can buy or sell at a poor price, so no limit has to be broken."""
    random, rows = Random(seed), defaultdict(list)
    market, clocks, _ = timing(seed)

    def add(table, **row):
        rows[table].append(row)

    def number(low, high):
        return round(random.uniform(low, high), 2)

    def resource(name, node, curve, **fields):
        add("resources", resource=name, node=node, pmax=curve[-1][0], **fields)
        for segment, (mw, price) in enumerate(curve, 1):
            add("rt_energy_bids", resource=name, hour=1, segment=segment, to_mw=mw, price=price)

    for node, baa in BAA_OF.items():
        add("zones", zone=f"Z{node}", baa=baa)
        add("nodes", node=node, baa=baa, zone=f"Z{node}", typical_load=number(10, 60))
        cost = number(40, 70) if baa == "CISO" else number(10, 45)
        curve = [(number(30, 70), cost), (number(80, 140), cost + number(1, 20))]
        resource(f"UNIT_{node}", node, curve, must_run=True, ramp_rate=number(1, 5))
        if baa != "CISO":
            add("ghg_bids", resource=f"UNIT_{node}", hour=1, mw=number(10, 60), price=number(1, 15))
        # Neither of these can hold flexible ramp.
        resource(f"SELLER_{node}", node, [(400, number(150, 250))], resource_type="import_15min")
        resource(f"BUYER_{node}", node, [(400, number(-60, -30))], resource_type="export_15min")
        # A free probe supplies 1 MW of everything, so that it can also supply 1 MW less.
        resource(f"PROBE_{node}", node, [(20, 0)], resource_type="hybrid", pmin=-20)
        for clock in clocks:
            supply = {column: 1 + changes.get((node, clock, name), 0) for name, column in PRICES.items()}
            add("probe_supply", resource=f"PROBE_{node}", interval_start=f"2026-07-15 {clock}", **supply)

    # A ring with a chord stays in one piece whichever line is lost.
    for place, (start, end) in enumerate([*pairwise([*BAA_OF, "N1"]), ("N2", "N4")], 1):
        rating = number(6, 30)
        ratings = {"normal_rating": rating, "emergency_rating": rating * number(1.1, 1.8)}
        add(
            "branches",
            branch=f"L{place}",
            from_node=start,
            to_node=end,
            reactance=number(0.05, 0.3),
            **ratings,
        )
    add("contingencies", contingency="LOSE_L1")
    add("contingency_branches", contingency="LOSE_L1", branch="L1")

    for start, end in pairwise([*BAAS, BAAS[0]]):
        add("transfer_paths", path=f"{start}_{end}", from_baa=start, to_baa=end, transfer_limit=number(5, 30))
    for baa in BAAS:
        add("baas", baa=baa)
        level = number(40, 60) * list(BAA_OF.values()).count(baa)
        for clock in ["00:00", *clocks]:
            when = {"market": market, "interval_start": f"2026-07-15 {clock}"}
            add("forecasts", baa=baa, kind="demand", mw=level + number(-8, 8), **when)

    for direction in DIRECTIONS:
        keys = {"direction": direction, "hour": 1}
        failing = random.choice([*BAAS, None])
        for baa in BAAS:
            add("sufficiency_overrides", baa=baa, passed=baa != failing, **keys)
            for step, (low, high) in enumerate([(60, 120), (20, 60), (2, 20)], 1):
                step_of_curve = {"step": step, "to_mw": 10 * step, "price": number(low, high)}
                add("frp_demand_curves", horizon=market, baa=baa, **keys, **step_of_curve)
        group = "+".join(baa for baa in BAAS if baa != failing) if failing else "EIM_AREA"
        for area, mw in {group: number(35, 60), failing: number(15, 30)}.items():
            if area:
                add("frp_requirements", horizon=market, area=area, mw=mw, **keys)

    factors = {direction: random.choice([0.5, 1, 1]) for direction in DIRECTIONS}
    tables = {name: pd.DataFrame(each) for name, each in rows.items()}
    return gridlex.Case(date(2026, 7, 15), tables, {"frp_deployment_factor": factors}, 1)
