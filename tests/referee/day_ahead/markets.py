"""Draws tiny markets: a few hours, nodes and BAAs, what they must buy, and a fleet."""

from itertools import combinations
from random import Random

import pandas as pd
from hypothesis import strategies as st

from gridlex import Case

from ..resources import (
    TYPES,
    UNITS,
)
from .fleet import TRADE_DATE, Fleet, clock_time
from .market import RESERVES, SERVICES, WAY

PRODUCTS = {"up": ["RU", "IRU", "RCU"], "down": ["RD", "IRD", "RCD"]}
# Units have the most rules, and so the most draws.
DECK = [*sorted(TYPES), *sorted(UNITS), "generator", "generator", "generator", "storage"]


def markets() -> st.SearchStrategy[Case]:
    """Hypothesis gives each market a seed. Its own choices lean to the simplest, and so meet few pairs."""
    return st.binary(min_size=16, max_size=16).map(lambda seed: Draft(Random(seed)).case())


class Draft(Fleet):
    def case(self) -> Case:
        self.network()
        for baa in self.baas:
            self.area(baa)
        kinds = self.random.sample(DECK, self.between(4, 7))
        for number, kind in enumerate(kinds):
            self.resource(f"{kind.upper()}_{number}", kind)
        self.wheel()
        self.shared_limits()
        tables = {name: pd.DataFrame(rows) for name, rows in self.tables.items() if rows}
        return Case(TRADE_DATE, tables, parameters=self.parameters(), hours=len(self.hours))

    def parameters(self) -> dict:
        choices = {
            "calculated_dab": dict.fromkeys(["IRU", "IRD", "RCU", "RCD"], 4),
            "deployment_factor": {"up": self.pick([0, 0.5]), "down": self.pick([0.25, 1])},
            "storage_averages_hours": False,
            "export_reserve_loads_own_direction": False,
            "ruc_starts_long_start_units": True,
            "ir_ramp_minutes": 20,
            "start_stop_granularity_factor": 1,
        }
        return {
            name: value
            for name, value in choices.items()
            if self.chance(0.4 if name == "calculated_dab" else 0.08)
        }

    def network(self) -> None:
        names = list(self.nodes)
        for node, baa in self.nodes.items():
            zone = f"{node}_ZONE"
            self.add("zones", zone=zone, baa=baa)
            self.add("nodes", node=node, baa=baa, zone=zone, typical_load=self.between(1, 4))
            self.add("interties", tie=f"{node}_TIE", scheduling_point=node)
        for one, other in combinations(self.baas, 2):
            if self.chance(0.85):
                self.path(one, other)
        if self.chance(0.25):
            return
        resistance = 0.03 if self.chance(0.15) else 0.0
        for i, node in enumerate(names):
            ends = {"from_node": node, "to_node": names[i - 1], "resistance": resistance}
            rating = self.pick([25, 40, 60, 200])
            ratings = {"normal_rating": rating, "emergency_rating": rating + self.pick([10, 40])}
            self.add(
                "branches",
                branch=f"L{i}",
                **ends,
                reactance=self.pick([0.1, 0.2]),
                **ratings,
                phase_shift=self.pick([0] * 15 + [2]),
            )
        if self.chance(0.3):
            self.add("contingencies", contingency="LINE_OUT")
            self.add("contingency_branches", contingency="LINE_OUT", branch="L0")
        elif self.chance(0.15):
            self.add("branch_outages", branch="L0", hour=self.pick(self.hours))
        if self.chance(0.12):
            self.add("contingencies", contingency="UNIT_OUT")
            self.add("contingency_nodes", contingency="UNIT_OUT", node=names[-1], lost_share=0.5)
        if self.chance(0.15):
            self.add("branch_derates", branch="L1", hour=self.pick(self.hours), normal=15)
        if self.chance(0.1):
            self.add(
                "deployment_branch_switches", branch="L1", direction=self.pick(["up", "down"]), enabled=False
            )
        if self.chance(0.1):
            self.add("dc_lines", dc_line="DC", sending_node=names[0], receiving_node=names[-1], dc_limit=15)
        if self.chance(0.1):
            self.add("nomograms", nomogram="CUT", nomogram_limit=30, nomogram_reverse_limit=45)
            self.add("nomogram_branches", nomogram="CUT", branch="L1", coefficient=1.5)
        if self.chance(0.5):
            self.add("mitigation_references", node=names[0])

    def path(self, one: str, other: str) -> None:
        name, released = f"{one}_{other}", self.chance(0.9)
        limits = {"transfer_limit": self.pick([10, 30, 100]), "reverse_limit": self.pick([0, 20, 100])}
        flags = {"released": released, "carries_reserves": self.chance(0.8)}
        self.add("transfer_paths", path=name, from_baa=one, to_baa=other, **limits, **flags)
        if not released:
            self.add("transfer_schedules", path=name, mw=self.between(0, 10))
        elif self.chance(0.2):
            self.add("transfer_derates", path=name, direction="up", hour=self.pick(self.hours), mw=5)

    def area(self, baa: str) -> None:
        """A load, a dear and quick unit behind everything else, and what the BAA must buy."""
        own = [node for node, each in self.nodes.items() if each == baa]
        load, backstop = f"{baa}_LOAD", f"{baa}_BACKSTOP"
        self.add("baas", baa=baa, edam_flag=baa == "CISO" or self.chance(0.95))
        self.add("resources", resource=load, resource_type="load", baa=baa, pmax=300)
        self.add("resources", resource=backstop, node=self.pick(own), pmax=250, start_up_minutes=0)
        self.add("default_energy_bids", resource=backstop, segment=1, to_mw=250, price=self.pick([40, 90]))
        forecast = self.chance(0.93)
        for hour in self.hours:
            mw = self.between(40, 150) // len(self.baas)
            self.add("self_schedules", resource=load, hour=hour, mw=mw)
            self.add(
                "energy_bids", resource=load, hour=hour, segment=1, to_mw=mw + 20, price=self.between(-20, 90)
            )
            for segment, (top, markup) in enumerate([(40, 5), (250, self.pick([20, 150]))], 1):
                price = self.prices[hour] + markup
                self.add("energy_bids", resource=backstop, hour=hour, segment=segment, to_mw=top, price=price)
            for product in WAY:
                self.add(
                    "capacity_bids",
                    resource=backstop,
                    product=product,
                    hour=hour,
                    mw=self.pick([15, 80, 80]),
                    price=self.between(30, 54),
                )
            if forecast:
                ahead = max(0, mw + self.between(-25, 50) // self.pick([1, 2]))
                self.add(
                    "forecasts",
                    baa=baa,
                    market="DAM",
                    kind="demand",
                    interval_start=clock_time(hour),
                    mw=ahead,
                )
            self.requirements(baa, hour)
        for node in own:
            self.add("as_regions", region=baa, node=node)
        if self.chance(0.15):
            self.add("as_regions", region=f"{baa}_POCKET", node=own[0])
            self.add("as_requirements", region=f"{baa}_POCKET", product=self.pick(SERVICES), hour=1, mw=4)

    def requirements(self, baa: str, hour: int) -> None:
        for product in SERVICES:
            self.add("as_requirements", region=baa, product=product, hour=hour, mw=self.pick([0, 3, 6, 12]))
        for direction in RESERVES:
            key = {"baa": baa, "direction": direction, "hour": hour}
            if self.chance(0.05):
                continue
            self.add("ir_requirements", **key, mw=self.pick([0, 10, 25, 50]))
            if self.chance(0.1):
                self.add(
                    "attenuation_factors",
                    baa=baa,
                    product=self.pick(PRODUCTS[direction]),
                    hour=hour,
                    factor=0.4,
                )
            if self.chance(0.3):
                self.add("ir_demand_curves", **key, step=1, to_mw=8, price=self.pick([50, 200]))
                self.add("ir_demand_curves", **key, step=2, to_mw=30, price=self.pick([5, 25]))
            if self.chance(0.3):
                for kind, factor in {"demand": 0.5, "solar": 0.3, "wind": 0.2}.items():
                    self.add("ir_allocation_factors", **key, kind=kind, factor=factor)

    def shared_limits(self) -> None:
        if self.tables["gas_burn_rates"]:
            self.add("gas_limits", gas_nomogram="GAS", limit=self.pick([150, 300]))
        used = sorted({row["tie"] for row in self.tables["resources"] if "tie" in row})
        if used and self.chance(0.6):
            for tie in used:
                self.add("limited_ties", tie_limit="ITC", tie=tie)
            for direction in ("import", "export"):
                self.add(
                    "scheduling_limits", tie_limit="ITC", tie_direction=direction, mw=self.pick([10, 25, 50])
                )
        if len(self.baas) > 1 and self.chance(0.2):
            self.add("net_export_settings", baa=self.baas[-1], reliability_margin=self.pick([150, 250]))
