"""What the day-ahead market is given: the case, its parameters, and the published bids and requirements."""

from dataclasses import dataclass
from functools import cached_property
from math import inf

import numpy as np
import pandas as pd

from gridlex import Case, Run

from ..network import Network
from ..resources import DEMAND_RESPONSE, EXPORTS, STORAGE, UNITS, VERS, Resource, read_resources
from ..tables import Row, grouped, hourly_rows, keyed, parameter, rows

SERVICES = ("RU", "SR", "NR", "RD")
RESERVES = {"up": "IRU", "down": "IRD"}
RELIABILITY = ("RCU", "RCD")
WAY = {"RU": 1, "SR": 1, "NR": 1, "RD": -1, "IRU": 1, "IRD": -1, "RCU": 1, "RCD": -1}
"""Whether each product raises net supply or lowers it."""


@dataclass(frozen=True)
class Offer:
    """A resource's energy bid, self-schedule and operating limit in one hour."""

    segments: list[Row]
    self_schedule: float | None
    priority: str | None
    upper: float
    """Pmax, or the derate or the forecast if that is less."""
    firm: float
    """As much of the self-schedule as that leaves."""

    @property
    def made(self) -> bool:
        return bool(self.segments) or self.self_schedule is not None

    @property
    def bottom(self) -> float:
        return min(self.segments[0].from_mw if self.segments else self.self_schedule or 0.0, self.upper)

    @property
    def top(self) -> float:
        return min(self.segments[-1].to_mw if self.segments else self.self_schedule or 0.0, self.upper)


class Market:
    def __init__(self, case: Case, run: Run):
        self.case, self.run = case, run
        self.hours = range(1, int(run["ifm_schedules"]["hour"].max()) + 1)
        self.resources = read_resources(case)
        self.network = Network(case, self.resources, self.hours)
        self.location = {name: self.network.location(each) for name, each in self.resources.items()}
        self.baas = keyed(rows(case, "baas", edam_flag=True, edam_activation=None), "baa")
        self.wheels = rows(case, "wheels")
        self.wheeled = {leg for wheel in self.wheels for leg in (wheel.import_leg, wheel.export_leg)}
        self.dc_lines = rows(case, "dc_lines", dc_reverse_limit=None)
        self.paths = rows(
            case,
            "transfer_paths",
            transfer_limit=inf,
            reverse_limit=None,
            carries_reserves=True,
            released=True,
        )
        self.capacity_bids = keyed(rows(run, "clean_capacity_bids"), "resource product hour")
        self.has_losses = any(row.mw for row in rows(run, "ifm_losses"))
        self.findings = grouped(rows(run, "findings"), "stage")
        self._known: dict[tuple, object] = {}

    def __getitem__(self, name: str):
        """A parameter."""
        return self._once((name,), lambda: parameter(self.run, name))

    def given(self, table: str, keys: str, value: str | None = None, **defaults: object) -> dict:
        """An hourly table of the case."""
        return self._once(
            ("case", table, keys, value),
            lambda: keyed(hourly_rows(self.case, table, self.hours, **defaults), keys, value),
        )

    def published(self, table: str, keys: str, value: str | None = None) -> dict:
        return self._once(("run", table, keys, value), lambda: keyed(rows(self.run, table), keys, value))

    def published_by(self, table: str, keys: str) -> dict[object, list[Row]]:
        return self._once(("groups", table, keys), lambda: grouped(rows(self.run, table), keys))

    def nodal(self, table: str, column: str, hour: int) -> np.ndarray:
        """A published column at each node."""
        told = self.published(table, "node hour", column)
        return np.array([told.get((node, hour)) or 0.0 for node in self.network.nodes])

    def listed(self, table: str, key: str, **defaults: object) -> dict[str, list[Row]]:
        """A table of the case without hours, grouped by one key."""
        return self._once(("list", table, key), lambda: grouped(rows(self.case, table, **defaults), key))

    def _once(self, key: tuple, work):
        if key not in self._known:
            self._known[key] = work()
        return self._known[key]

    @cached_property
    def offers(self) -> dict[tuple[str, int], Offer]:
        bids = rows(self.run, "mitigated_energy_bids") or rows(self.run, "clean_energy_bids")
        curves = grouped(sorted(bids, key=lambda row: row.segment), "resource hour")
        found = {}
        for name, resource in self.resources.items():
            for hour in self.hours:
                own = self.self_schedules.get((name, hour))
                low = resource.type in EXPORTS and own and not own.supported_by
                priority = own and (own.priority or ("LPT" if low else "PT"))
                upper = self._upper_limit(resource, hour)
                firm = min(own.mw, upper) if own and upper >= resource.pmin else 0.0
                found[name, hour] = Offer(curves.get((name, hour), []), own and own.mw, priority, upper, firm)
        return found

    def _upper_limit(self, resource: Resource, hour: int) -> float:
        key = resource.name, hour
        derate = self.given("operating_limits", "resource hour", "upper", upper=inf).get(key, inf)
        outage = self.published("outage_derates", "resource hour", "value").get(key, 0.0)
        forecast = self.given("ver_forecasts", "resource hour", "mw").get(key, inf)
        return max(0.0, min(resource.pmax - outage, derate, forecast if resource.type in VERS else inf))

    @cached_property
    def supported(self) -> dict[tuple[str, int], list[Row]]:
        """The PT exports that each resource backs in each hour."""
        return grouped(self.self_schedules.values(), "supported_by hour")

    @cached_property
    def self_schedules(self) -> dict[tuple[str, int], Row]:
        """Flex RA may not schedule itself above Pmin (DAME-BRQ-04040)."""
        return {
            key: row
            for key, row in self.given(
                "self_schedules", "resource hour", priority=None, supported_by=None
            ).items()
            if not (self._shown(*key).flex_mw and row.mw > self.resources[row.resource].pmin)
        }

    def _shown(self, name: str, hour: int) -> Row:
        nothing = {"generic_mw": 0.0, "flex_mw": 0.0}
        return self.given("ra_showings", "resource hour", **nothing).get((name, hour), Row(**nothing))

    def owes_its_range(self, resource: Resource, hour: int) -> bool:
        """As RCU, which solar, wind and RA do (DAME-BRQ-04031 and 04060)."""
        shown = self._shown(resource.name, hour)
        return resource.type in VERS or shown.generic_mw + shown.flex_mw > 0

    def takes_part_in_ruc(self, resource: Resource, product: str, hour: int) -> bool:
        owed = self.owes_its_range(resource, hour) or (resource.name, hour) in self.supported
        is_lesr = resource.type in STORAGE and resource.storage is not None  # DAME-BRQ-01135
        return resource.ruc_flag or is_lesr or (product == "RCU" and owed)

    def capacity_price(self, name: str, product: str, hour: int) -> float:
        table = "mitigated_rc_price" if product in RELIABILITY else "mitigated_capacity_price"
        mitigated = self.published(table, "resource product hour", "value")
        return mitigated.get((name, product, hour), self.capacity_bids[name, product, hour].price)

    def in_edam(self, baa: str) -> bool:
        row = self.baas[baa]
        begun = (
            row.edam_activation is None or pd.Timestamp(row.edam_activation).date() <= self.case.trade_date
        )
        return bool(row.edam_flag) and begun

    def is_open(self, path: Row) -> bool:
        return bool(path.released) and self.in_edam(path.from_baa) and self.in_edam(path.to_baa)

    def hour_of(self, start: object) -> int:
        zone = "America/Los_Angeles"
        start = pd.Timestamp(start)
        start = start if start.tzinfo else start.tz_localize(zone)
        return (start - pd.Timestamp(self.case.trade_date, tz=zone)) // pd.Timedelta(hours=1) + 1

    @cached_property
    def forecasts(self) -> dict[tuple[str, int], float]:
        """The demand forecast of each BAA and hour that RUC covers."""
        if "forecasts" not in self.case.tables:
            return {}
        table = self.case.tables["forecasts"].query("market == 'DAM' and kind == 'demand'")
        found = {(row.baa, self.hour_of(row.interval_start)): row.mw for row in table.itertuples()}
        return {key: mw for key, mw in found.items() if key[1] in self.hours and self.in_edam(key[0])}

    @cached_property
    def _fitted(self) -> dict[tuple[str, str, int], Row]:
        daily = [row for row in rows(self.run, "uncertainty_requirements") if row.horizon == "DAM"]
        return {(row.area, row.direction, self.hour_of(row.interval_start)): row for row in daily}

    def requirement(self, baa: str, direction: str, hour: int) -> float:
        key = baa, direction, hour
        fitted = self._fitted[key].mw if key in self._fitted else 0.0
        return self.given("ir_requirements", "baa direction hour", "mw").get(key, fitted) * self.in_edam(baa)

    def uncertainty(self, direction: str, hour: int) -> np.ndarray:
        """Every BAA's requirement, spread over its load, solar and wind (DAME-BRQ-04200 to 04220)."""
        return self._once(
            ("uncertainty", direction, hour),
            lambda: sum(
                self.requirement(baa, direction, hour) * self.spread(baa, direction, hour)
                for baa in self.baas
            ),
        )

    def spread(self, baa: str, direction: str, hour: int) -> np.ndarray:
        forecasts = self.given("ver_forecasts", "resource hour", "mw")
        weights = 0 * self.network.load
        for kind in sorted(VERS):
            plants = [name for name, each in self.resources.items() if (each.type, each.baa) == (kind, baa)]
            output = sum(max(0, forecasts.get((name, hour), 0)) * self.location[name] for name in plants)
            if np.any(output):
                weights = weights + self._factor(baa, direction, hour, kind) * output / output.sum()
        return weights + (1 - weights.sum()) * self.network.load_shares(baa)

    def _factor(self, baa: str, direction: str, hour: int, kind: str) -> float:
        key = baa, direction, hour
        given = self.given("ir_allocation_factors", "baa direction hour kind", "factor", factor=0.0)
        if any((*key, each) in given for each in ("demand", *VERS)):
            return given.get((*key, kind), 0.0)
        return getattr(self._fitted[key], f"{kind}_factor") if key in self._fitted else 0.0

    def demand_curve(self, baa: str, direction: str, hour: int) -> list[tuple[float, float]]:
        """The end and the price of each step, pruned or extended to the requirement (DAME-BRQ-04134)."""
        cap, required = self["ir_curve_cap"][direction], self.requirement(baa, direction, hour)
        curve = sorted(self._curves.get((baa, direction, hour), []), key=lambda row: row.to_mw)
        steps = [(min(row.to_mw, required), min(row.price, cap)) for row in curve]
        return [*steps, (required, steps[-1][1] if steps else cap)]

    @cached_property
    def _curves(self) -> dict[tuple[str, str, int], list[Row]]:
        fitted = [row for row in rows(self.run, "uncertainty_demand_curves") if row.horizon == "DAM"]
        dated = [Row(**vars(row), hour=self.hour_of(row.interval_start)) for row in fitted]
        own = hourly_rows(self.case, "ir_demand_curves", self.hours)
        return grouped(dated, "baa direction hour") | grouped(own, "baa direction hour")

    @cached_property
    def zones(self) -> dict[str, np.ndarray]:
        """The nodes of each surplus zone."""
        zone = self.network.zone
        return {
            name: np.array([zone[node] == name for node in self.network.nodes], float)
            for name in self.listed("zones", "zone")
        }

    def baa_of(self, zone: str) -> str:
        return self.listed("zones", "zone")[zone][0].baa


def is_committed(resource: Resource) -> bool:
    """Whether the market starts and stops it."""
    return resource.type in UNITS | DEMAND_RESPONSE


def can_be_off(resource: Resource) -> bool:
    """A dynamic import with a Pmin is off, but only while it is not on offer (DAME-BRQ-05050)."""
    return is_committed(resource) or (resource.type == "dynamic_import" and resource.pmin > 0)


def start_minutes(resource: Resource, product: str) -> float:
    """The eligibility table asks no schedule of proxy demand for RCU, so a blank time counts as an hour."""
    unstated = resource.type in DEMAND_RESPONSE and resource.start_up_minutes == inf
    return 60.0 if unstated and product == "RCU" else resource.start_up_minutes
