"""Draws the resources of a tiny market. Each bids every product, whether or not it may sell it."""

from collections import defaultdict
from datetime import date
from random import Random

import pandas as pd

from ..resources import (
    BUYERS,
    DEMAND_RESPONSE,
    EXPORTS,
    IMPORTS,
    STORAGE,
    UNITS,
    VERS,
    VIRTUALS,
)
from .market import RELIABILITY, WAY

TRADE_DATE = date(2026, 6, 1)


def clock_time(hour: int) -> pd.Timestamp:
    return pd.Timestamp(TRADE_DATE, tz="America/Los_Angeles") + pd.Timedelta(hours=hour - 1)


class Fleet:
    """The tables of a case, as they are drawn."""

    def __init__(self, random: Random):
        self.pick, self.between, self.random = random.choice, random.randint, random
        self.tables: dict[str, list[dict]] = defaultdict(list)
        self.hours = range(1, self.between(2, 4) + 1)
        self.baas = ["CISO", "EAST", "WEST"][: self.pick([1, 1, 2, 2, 3])]
        self.nodes = {
            f"N{i}": self.baas[i % len(self.baas)] for i in range(self.between(max(2, len(self.baas)), 4))
        }
        self.units: list[str] = []
        self.prices = {hour: self.pick([-40, 10, 30, 30, 70]) for hour in self.hours}

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def add(self, table: str, **row: object) -> None:
        self.tables[table].append(row)

    def some_hours(self, share: float) -> list[int]:
        return [hour for hour in self.hours if self.chance(share)]

    def resource(self, name: str, kind: str) -> None:
        node, pmax = self.pick(list(self.nodes)), self.pick([30, 50, 80])
        row = {"resource": name, "resource_type": kind, "node": node, "pmin": 0, "pmax": pmax}
        if kind in STORAGE:
            row["pmin"] = -self.pick([20, pmax])
            self.storage(name)
        if kind in UNITS | DEMAND_RESPONSE:
            row |= self.commitment(name, pmax, kind)
        if kind == "dynamic_import":
            row |= {"pmin": self.pick([0, 0, 10]), "initially_online": True}
        if kind in IMPORTS | EXPORTS:
            row |= {"tie": f"{node}_TIE", "registered": self.chance(0.95)}
        if kind not in VIRTUALS | {"load"}:
            row |= self.ramps(name, row["pmin"], pmax)
            self.limits(name, kind, pmax)
            if self.chance(0.5) and row.get("initially_online", True):
                row["initial_mw"] = row.pop("start_from", None) or self.between(row["pmin"], pmax)
        row.pop("start_from", None)
        self.add("resources", **row, mitigation_exempt=self.chance(0.05), ruc_flag=self.chance(0.93))
        self.bids(name, kind, row["pmin"], pmax)

    def commitment(self, name: str, pmax: int, kind: str) -> dict:
        self.units += [name] * (kind in UNITS)
        pmin = self.pick([0, 10, 10, 20, pmax] if kind in DEMAND_RESPONSE else [0, 10, 10, 20])
        row = {
            "pmin": pmin,
            "start_up_minutes": self.pick([0, 5, 5, 12, 40, 120, None]),
            "min_up_hours": self.pick([0, 0, 1.5, 3]),
            "min_down_hours": self.pick([0, 0, 1, 2]),
            "minimum_load_cost": pmin * self.between(0, 70) + self.pick([0, 50]),
            "initially_online": self.chance(0.5),
            "initial_hours": self.pick([1, 2, 24]),
            "must_run": self.chance(0.08),
        }
        if self.chance(0.1):
            row |= {
                "start_up_limit": pmin + self.between(0, 20),
                "shut_down_limit": pmin + self.between(0, 20),
            }
        for tier, hours in enumerate([0, 2][: self.between(0, 2)], 1):
            self.add(
                "start_up_costs",
                resource=name,
                tier=tier,
                hours_offline=hours,
                cost=tier * 100 + self.between(-90, 0),
            )
        if self.chance(0.25):
            self.add(
                "use_limits",
                resource=name,
                most_starts=self.pick([0, 1, 1, None]),
                most_hours=self.pick([1, 2, None]),
            )
        if kind == "generator" and pmax > 30 and pmin and self.chance(0.6):
            row["start_from"] = self.configurations(name, pmin, pmax, row["initially_online"])
        if kind == "pumped_storage":
            self.add(
                "pumps", resource=name, pump_mw=self.pick([10, 25]), pump_efficiency=self.pick([0.75, 1])
            )
            for hour in self.some_hours(0.7):
                self.add(
                    "pumping_bids",
                    resource=name,
                    hour=hour,
                    price=None if self.chance(0.1) else self.between(0, 60),
                )
        return row

    def configurations(self, name: str, pmin: int, pmax: int, running: bool) -> int:
        ranges = [(pmin, 28), (self.pick([24, 28, 35]), 42), (self.pick([40, 46]), pmax)]
        ranges = ranges if self.chance(0.5) else [ranges[0], (ranges[1][0], pmax)]
        initial = self.between(0, len(ranges) - 1)
        for i, (lower, upper) in enumerate(ranges):
            times = {"least_hours_in": self.pick([0, 0, 2]), "least_hours_out": self.pick([0, 0, 2])}
            ends = {"startable": i == 0 or self.chance(0.2), "stoppable": i == 0 or self.chance(0.3)}
            stage = {"resource": name, "configuration": f"C{i}", "lower": lower, "upper": upper}
            self.add(
                "configurations",
                **stage,
                **times,
                **ends,
                added_cost=i * 40,
                initial=running and i == initial,
            )
            for old in range(len(ranges)):
                if abs(old - i) == 1 or (old != i and self.chance(0.3)):
                    self.add(
                        "transitions",
                        resource=name,
                        from_configuration=f"C{old}",
                        configuration=f"C{i}",
                        cost=self.pick([0, 30]),
                    )
        return self.between(*ranges[initial])

    def storage(self, name: str) -> None:
        if self.chance(0.9):
            most, least = self.pick([40, 120]), self.pick([0, 10])
            charges = {"initial_charge": self.between(least, most), "final_charge": self.pick([0, 0, 25])}
            self.add(
                "storage_limits",
                resource=name,
                max_charge=most,
                min_charge=least,
                **charges,
                efficiency=self.pick([0.8, 1]),
            )
            for hour in self.some_hours(0.12):
                self.add(
                    "charge_derates",
                    resource=name,
                    hour=hour,
                    least=self.pick([0, 20]),
                    most=self.pick([30, most]),
                )

    def ramps(self, name: str, pmin: int, pmax: int) -> dict:
        style, slow, fast = (
            self.pick(["none", "equal", "unequal", "banded"]),
            self.pick([0.2, 0.4]),
            self.pick([0.6, 2]),
        )
        first, second = self.random.sample([slow, fast], 2)
        if style == "banded" and pmax > pmin:
            self.add("ramp_segments", resource=name, segment=1, to_mw=(pmin + pmax) / 2, rate=first)
            self.add("ramp_segments", resource=name, segment=2, to_mw=pmax, rate=second)
        return {"equal": {"ramp_rate": first}, "unequal": {"ramp_rate": first, "ramp_down_rate": second}}.get(
            style, {}
        )

    def limits(self, name: str, kind: str, pmax: int) -> None:
        for hour in self.some_hours(self.pick([0, 0.4])):
            self.add("operating_limits", resource=name, hour=hour, upper=self.pick([0, 15, 25, pmax - 5]))
        if self.chance(0.08):
            times = {"start": clock_time(self.pick(self.hours)), "end": clock_time(self.hours[-1] + 1)}
            self.add(
                "outages",
                resource=name,
                outage="TRIP",
                outage_type="FORCED",
                **times,
                curtailment_mw=self.pick([10, pmax]),
            )
        for hour in self.hours if kind in VERS else []:
            self.add("ver_forecasts", resource=name, hour=hour, mw=self.between(0, pmax))
        if kind not in BUYERS and self.chance(0.5 if kind == "pumped_storage" else 0.12):
            least = self.pick([None, -15, 0, 20])
            self.add("daily_energy_limits", resource=name, minimum=least, maximum=self.pick([30, 70]))
        if kind in ("generator", "rmr") and self.chance(0.2):
            self.add("gas_burn_rates", gas_nomogram="GAS", resource=name, burn_rate=self.pick([7, 10]))

    def bids(self, name: str, kind: str, pmin: int, pmax: int) -> None:
        sign, own = -1 if kind in BUYERS else 1, kind not in VIRTUALS and self.chance(0.3)
        shown = kind in UNITS | STORAGE | VERS | IMPORTS and self.chance(0.1)
        if shown:
            self.add(
                "ra_showings",
                resource=name,
                **{self.pick(["generic_mw", "flex_mw"]): self.pick([10, pmax - max(pmin, 0)])},
            )
        if shown or self.chance(0.5):
            self.add("default_energy_bids", resource=name, segment=1, to_mw=pmax, price=self.between(5, 40))
        self.capacity_bids(name)
        for hour in self.some_hours(0.93):
            low, top = pmin, self.pick([pmax, pmax, max(pmin, pmax - 8)])
            if own and self.chance(0.6):
                low = self.between(pmin, max(pmin, top // 2))
                priority = self.pick([None, None, "ETC", "PT", "LPT" if kind in EXPORTS else None])
                backed = kind in EXPORTS and priority == "PT" and self.units
                support = self.pick(self.units) if backed else None
                self.add(
                    "self_schedules",
                    resource=name,
                    hour=hour,
                    mw=low,
                    priority=priority,
                    supported_by=support,
                )
            price = self.prices[hour] + self.between(-35, 25) * sign
            ends = sorted({(low + top) // 2, top} - {low}) or [top]
            for segment, end in enumerate(ends if low == pmin or self.chance(0.8) else [], 1):
                self.add("energy_bids", resource=name, hour=hour, segment=segment, to_mw=end, price=price)
                price += sign * self.between(0, 30)

    def capacity_bids(self, name: str) -> None:
        for hour in self.hours:
            for product in WAY:
                if self.chance(0.75):
                    price = self.pick([*range(20), 120 if product in RELIABILITY else 45])
                    mw = self.pick([5, 20, 100])
                    self.add("capacity_bids", resource=name, product=product, hour=hour, mw=mw, price=price)

    def wheel(self) -> None:
        if not self.chance(0.15):
            return
        self.add("wheels", wheel="WHEEL", import_leg="WHEEL_IN", export_leg="WHEEL_OUT")
        for name, kinds in (("WHEEL_IN", IMPORTS - {"dynamic_import"}), ("WHEEL_OUT", EXPORTS)):
            node, kind = self.pick(list(self.nodes)), self.pick(sorted(kinds))
            self.add("resources", resource=name, resource_type=kind, node=node, tie=f"{node}_TIE", pmax=30)
            self.bids(name, kind, 0, 30)
