"""Small random markets, each of which can clear the IFM without a penalty."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from functools import cache
from itertools import pairwise, product
from random import Random

import pandas as pd
from hypothesis import HealthCheck, Phase, example, given, seed, settings
from hypothesis import strategies as st

import gridlex
from gridlex.tables.calendar import hour_starts

SERVICES = ("RU", "SR", "NR", "RD")
PRODUCTS = (*SERVICES, "IRU", "IRD")
RELIABILITY = ("RCU", "RCD")
DIRECTIONS = ("up", "down")
FEATURES = ("battery", "gas_nomogram", "intertie", "nomogram", "lost_generation")
TRADE_DATE = date(2026, 7, 15)
MARKETS = 14
LOOSE_GAP = 0.2
"""Limits and prices must be right for any commitment, and proving the best one takes most of the time."""


@dataclass(frozen=True)
class Market:
    """Hypothesis draws the sizes, and the seed fills in the numbers.

    Left to draw every number, hypothesis favours zeros and ties, and few of its markets are congested.
    """

    seed: int
    nodes: int
    baas: int
    hours: int
    units: int
    features: tuple[str, ...] = FEATURES
    scarce: bool = False
    """Whether RUC may be unable to meet the forecast."""

    def case(self) -> gridlex.Case:
        draft = _Draft(self)
        draft.network()
        draft.requirements()
        for number in range(1, self.units + 1):
            draft.unit(f"UNIT{number}")
        draft.wind()
        draft.demand()
        draft.virtuals()
        draft.backstops()
        draft.reliability_bids(self.scarce)
        factors = {direction: draft.random.choice([0.3, 0.5, 0.8, 1]) for direction in DIRECTIONS}
        for feature in self.features:
            getattr(draft, feature)()
        tables = {name: pd.DataFrame(rows) for name, rows in draft.rows.items()}
        parameters = {"deployment_factor": factors, "ruc_mpm_enabled": False}
        return gridlex.Case(TRADE_DATE, tables, parameters, self.hours)


SCHEME_BINDS = Market(11, nodes=3, baas=2, hours=3, units=2)
"""Few markets are limited by their remedial action scheme, so this one is always among those drawn."""


def markets(
    *, hours=(4, 3, 5), units=(3, 2), features=(FEATURES, FEATURES[:1], FEATURES[1:]), scarce=(True, False)
) -> st.SearchStrategy[Market]:
    sizes = map(st.sampled_from, [(3, 4), (2, 1), hours, units, features, scarce])
    return st.builds(Market, st.integers(0, 10**6), *sizes)


def for_markets(count: int, strategy: st.SearchStrategy[Market] | None = None):
    """Gives a test its `market`. All tests draw the same ones, so that each market is cleared only once."""
    repeatable = settings(
        max_examples=count,
        derandomize=True,
        database=None,
        deadline=None,
        # A seed has nothing simpler to shrink to, and each try is a solve.
        phases=[Phase.explicit, Phase.generate],
        suppress_health_check=[HealthCheck.too_slow],
    )
    if strategy is not None:
        return lambda test: seed(0)(repeatable(given(market=strategy)(test)))
    return lambda test: seed(0)(repeatable(given(market=markets())(example(market=SCHEME_BINDS)(test))))


@cache
def clear(market: Market, solver: str = "scip", gap: float = LOOSE_GAP) -> gridlex.Run:
    return gridlex.run(market.case(), through="ruc", gap=gap, solver=solver)


def cost_of(run: gridlex.Run, stage: str = "ifm") -> float:
    return run.summary["stages"][stage]["objective"]


class _Draft:
    def __init__(self, market: Market) -> None:
        self.random = Random(market.seed)
        self.rows = defaultdict(list)
        self.hours = range(1, market.hours + 1)
        self.nodes = [f"N{number}" for number in range(1, market.nodes + 1)]
        self.baas = ["WEST", "EAST"][: market.baas]
        self.baa_of = {node: self.baas[0 if place < 2 else -1] for place, node in enumerate(self.nodes)}
        self.wind_node = self.random.choice(self.nodes)

    def add(self, table, **row):
        self.rows[table].append(row)

    def number(self, low, high):
        return round(self.random.uniform(low, high), 2)

    def network(self):
        for baa in self.baas:
            self.add("baas", baa=baa)
        zones = {node: f"{self.baa_of[node]}_{self.random.choice('AB')}" for node in self.nodes}
        for zone, baa in {zones[node]: self.baa_of[node] for node in self.nodes}.items():
            self.add("zones", zone=zone, baa=baa)
        for node, baa in self.baa_of.items():
            self.add("nodes", node=node, baa=baa, zone=zones[node], typical_load=self.number(10, 60))
        for node in (self.nodes[0], self.nodes[-1]):
            self.add("aggregates", aggregate="HUB", node=node, weight=self.number(1, 5))
        # A ring with a chord stays in one piece whichever line is lost.
        lines = [*pairwise([*self.nodes, self.nodes[0]]), self.random.sample(self.nodes, 2)]
        for number, (start, end) in enumerate(lines, 1):
            rating = self.number(15, 70)
            ratings = {"normal_rating": rating, "emergency_rating": round(rating * self.number(1, 1.6), 2)}
            ends = {"from_node": start, "to_node": end}
            self.add("branches", branch=f"L{number}", **ends, reactance=self.number(0.05, 0.3), **ratings)
        for number in self.random.sample(range(1, len(lines) + 1), 2):
            self.add("contingencies", contingency=f"LOSE_L{number}")
            self.add("contingency_branches", contingency=f"LOSE_L{number}", branch=f"L{number}")
        if len(self.baas) > 1:
            limits = {"transfer_limit": self.number(5, 40), "reverse_limit": self.number(5, 20)}
            ends = {"from_baa": "WEST", "to_baa": "EAST"}
            self.add(
                "transfer_paths", path="PATH", **ends, carries_reserves=self.random.random() < 0.8, **limits
            )

    def requirements(self):
        for region, nodes in {"ALL": self.nodes, "POCKET": self.nodes[:2]}.items():
            for node in nodes:
                self.add("as_regions", region=region, node=node)
            for service, hour in product(SERVICES if region == "ALL" else ["SR"], self.hours):
                self.add("as_requirements", region=region, product=service, hour=hour, mw=self.number(6, 12))
        for baa, direction, hour in product(self.baas, DIRECTIONS, self.hours):
            keys = {"baa": baa, "direction": direction, "hour": hour}
            mw = self.number(12, 35)
            self.add("ir_requirements", **keys, mw=mw)
            for step, (share, low, high) in enumerate([(0.5, 40, 55), (0.8, 15, 40), (1, 2, 15)], 1):
                self.add(
                    "ir_demand_curves", **keys, step=step, to_mw=share * mw, price=self.number(low, high)
                )
            wind = self.number(0.1, 0.6) if baa == self.baa_of[self.wind_node] else 0
            self.add("ir_allocation_factors", **keys, kind="wind", factor=wind)
            self.add("ir_allocation_factors", **keys, kind="demand", factor=1 - wind)

    def unit(self, name):
        pmin, width = self.random.randint(5, 30), self.random.randint(30, 90)
        online, cost = self.random.random() < 0.5, self.number(15, 70)
        self.resource(
            name,
            "generator",
            pmin=pmin,
            pmax=pmin + width,
            ramp_rate=self.number(0.3, 2),
            ramp_down_rate=self.number(0.3, 2),
            start_up_minutes=self.random.choice([5, 12, 90]),
            min_up_hours=self.random.randint(1, 3),
            min_down_hours=self.random.choice([1, 2, 3, 3]),
            minimum_load_cost=round(pmin * cost * self.number(1, 2.5), 2),
            initially_online=online,
            initial_hours=self.random.randint(1, 4),
            initial_mw=pmin + self.random.randint(0, width // 2) if online else 0,
        )
        for tier, (hours, low, high) in enumerate([(0, 5, 40), (2, 40, 120), (4, 120, 300)], 1):
            self.add(
                "start_up_costs", resource=name, tier=tier, hours_offline=hours, cost=self.number(low, high)
            )
        for hour in self.hours:
            # Prices that jump from hour to hour give units a reason to stop, start and ramp.
            price = round(cost * self.random.choice([0.5, 1, 1, 4]), 2)
            self.curve(name, hour, [(pmin + width // 2, price), (pmin + width, price + self.number(1, 20))])
        self.offers(name, self.random.sample(PRODUCTS, 5), mw=(10, 70), price=(1, 12))
        self.offers(name, RELIABILITY, mw=(30, 90), price=(1, 12))

    def wind(self):
        self.resource("WIND", "wind", node=self.wind_node, pmax=100)
        for hour in self.hours:
            self.add("ver_forecasts", resource="WIND", hour=hour, mw=self.number(5, 100))
            self.curve("WIND", hour, [(100, self.number(-20, 5))])
        self.offers("WIND", ["IRU", "IRD", "RCD"], mw=(5, 30), price=(1, 12))
        self.offers("WIND", ["RCU"], mw=(100, 100), price=(1, 12))

    def demand(self):
        levels = {hour: self.random.choice([0.2, 1, 1.5]) for hour in self.hours}
        for baa in self.baas:
            self.resource(f"{baa}_LOAD", "load", node=None, baa=baa, pmax=300)
            for hour, level in levels.items():
                firm = round(level * self.number(90, 140) / len(self.baas), 2)
                self.add("self_schedules", resource=f"{baa}_LOAD", hour=hour, mw=firm)
                curve = [(firm + 15, self.number(60, 140)), (firm + 30, self.number(10, 60))]
                self.curve(f"{baa}_LOAD", hour, curve)
                start = hour_starts(TRADE_DATE)[hour - 1]
                forecast = firm + self.number(0, 60)
                self.add("forecasts", baa=baa, market="DAM", kind="demand", interval_start=start, mw=forecast)

    def virtuals(self):
        for kind in ("virtual_supply", "virtual_demand"):
            self.resource(kind.upper(), kind, pmax=15)
            for hour in self.hours:
                self.curve(kind.upper(), hour, [(15, self.number(20, 70))])

    def backstops(self):
        """Each node can buy or sell any amount at a poor price, so no limit has to be broken."""
        for node in self.nodes:
            self.resource(f"BACKSTOP_{node}", "hybrid", node=node, pmin=-400, pmax=400)
            for hour in self.hours:
                curve = [(0, self.number(-60, -30)), (400, self.number(150, 250))]
                self.curve(f"BACKSTOP_{node}", hour, curve)
        self.offers("BACKSTOP_N1", SERVICES, mw=(60, 80), price=(25, 60))

    def reliability_bids(self, scarce):
        for node in self.nodes:
            self.offers(f"BACKSTOP_{node}", RELIABILITY, mw=(1, 5) if scarce else (200, 200), price=(25, 50))

    def battery(self):
        size = self.number(30, 80)
        self.resource("BATTERY", "storage", pmin=-20, pmax=25)
        charges = {"min_charge": 3, "initial_charge": size / 2, "final_charge": size / 3, "max_charge": size}
        self.add(
            "storage_limits", resource="BATTERY", efficiency=self.random.choice([0.8, 0.9, 1]), **charges
        )
        for hour in self.hours:
            self.curve("BATTERY", hour, [(0, self.number(10, 30)), (25, self.number(30, 50))])
        self.offers("BATTERY", [*self.random.sample(PRODUCTS, 4), *RELIABILITY], mw=(5, 20), price=(1, 12))

    def gas_nomogram(self):
        """Its plant can always turn down, which a unit that has to run cannot."""
        self.resource("GAS", "hybrid", pmax=60)
        self.add("gas_burn_rates", gas_nomogram="PIPE", resource="GAS", burn_rate=self.number(7, 10))
        for hour in self.hours:
            self.curve("GAS", hour, [(60, self.number(5, 40))])
            self.add("gas_limits", gas_nomogram="PIPE", hour=hour, limit=self.number(100, 300))
        self.offers("GAS", ["IRU", "IRD", *RELIABILITY], mw=(10, 30), price=(1, 6))

    def intertie(self):
        node = self.random.choice(self.nodes)
        self.add("interties", tie="TIE", scheduling_point=node)
        self.add("limited_ties", tie_limit="ITC", tie="TIE")
        worth = {hour: self.random.choice([-10, 30, 120]) for hour in self.hours}
        for way, spread in {"import": 5, "export": -5}.items():
            self.resource(way.upper(), f"{way}_15min", node=node, pmax=50, tie="TIE")
            for hour in self.hours:
                self.curve(way.upper(), hour, [(50, worth[hour] + spread * self.number(0.5, 1))])
                self.add(
                    "scheduling_limits", tie_limit="ITC", tie_direction=way, hour=hour, mw=self.number(8, 20)
                )
            self.offers(way.upper(), ["IRU", "IRD", *RELIABILITY], mw=(5, 20), price=(1, 6))

    def nomogram(self):
        limits = {"nomogram_limit": self.number(5, 20), "nomogram_reverse_limit": self.number(5, 20)}
        self.add("nomograms", nomogram="CORRIDOR", **limits)
        for branch in ("L1", "L2"):
            self.add("nomogram_branches", nomogram="CORRIDOR", branch=branch, coefficient=self.number(0.4, 1))
        node = self.random.choice(self.nodes)
        self.add("nomogram_nodes", nomogram="CORRIDOR", node=node, coefficient=self.number(-0.5, 0.5))

    def lost_generation(self):
        """A remedial action scheme drops part of a node's injection when a line trips."""
        branch = self.random.choice(self.rows["branches"])["branch"]
        self.add("contingencies", contingency="SCHEME")
        self.add("contingency_branches", contingency="SCHEME", branch=branch)
        self.add(
            "contingency_nodes", contingency="SCHEME", node=self.wind_node, lost_share=self.number(0.3, 0.9)
        )

    def resource(self, name, resource_type, **fields):
        usual = {"node": self.random.choice(self.nodes), "pmin": 0}
        self.add("resources", resource=name, resource_type=resource_type, **usual | fields)

    def curve(self, name, hour, segments):
        for segment, (mw, price) in enumerate(segments, 1):
            self.add("energy_bids", resource=name, hour=hour, segment=segment, to_mw=mw, price=price)

    def offers(self, name, products, mw, price):
        for each, hour in product(products, self.hours):
            offer = {"mw": self.number(*mw), "price": self.number(*price)}
            self.add("capacity_bids", resource=name, product=each, hour=hour, **offer)
