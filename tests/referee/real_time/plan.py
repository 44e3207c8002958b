"""What one run schedules. The rules read it alike whether it holds published numbers or variables."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from math import inf

import numpy as np

from ..algebra import Sum
from ..objections import Objection
from ..resources import Resource
from .record import MarketRun, Record
from .terms import STARTED, Terms, terms_of

Amount = Sum | float
SERVICES = ("RU", "SR", "NR", "RD")
RAMP_PRODUCTS = {"up": "FRU", "down": "FRD"}
PRODUCTS = (*SERVICES, *RAMP_PRODUCTS.values())
SIGNS = {"up": 1, "down": -1}


@dataclass(frozen=True)
class Point:
    """A resource in one interval."""

    online: Amount
    mw: Amount | None
    """What it generates, or as a buyer takes. Before the first run it may be unknown."""
    held: dict[str, Amount] = field(default_factory=lambda: dict.fromkeys(PRODUCTS, 0.0))
    pumped: float = 0.0
    charge: Amount | None = None
    configuration: str | None = None
    hours_in_state: float = inf
    hours_in_configuration: float = inf
    energy_so_far: float = 0.0


@dataclass(frozen=True)
class Area:
    """A BAA in one interval. The first two amounts add to its supply."""

    infeasibility: Amount
    balancing: Amount
    surplus: dict[str, Amount]


@dataclass(frozen=True)
class Slot:
    """All that a rule needs to know about one resource in one interval."""

    plan: "Plan"
    unit: Resource
    t: int
    terms: Terms
    before: Point
    now: Point

    @property
    def run(self) -> MarketRun:
        return self.plan.run

    @property
    def record(self) -> Record:
        return self.plan.record

    @property
    def injection(self) -> Amount:
        return self.unit.sign * self.now.mw - self.now.pumped

    def moving(self, way: int, **shares: float) -> Amount:
        """The awards whose use would raise (way 1) or lower (way -1) its own MW, each at its share."""
        products = ("RU", "SR", "NR", "FRU") if way * self.unit.sign > 0 else ("RD", "FRD")
        return sum(shares.get(product, 1.0) * self.now.held[product] for product in products)


class Plan:
    """The results that a run published."""

    def __init__(self, record: Record, run: MarketRun):
        self.record, self.run = record, run
        self.terms = cache(lambda name, t: terms_of(record, run, self.units[name], t))
        self.units = {unit.name: unit for unit in record.resources}
        self.points = {(name, t): self._point(run.market, name, t) for name in self.units for t in run.shown}
        self.points |= {(name, run.start - run.minutes): self._start(name) for name in self.units}
        self.areas = {(baa, t): self._area(baa, t) for baa in record.baas for t in run.shown}
        paths = record.given("transfer_paths", "path")
        self.transfers = {(path, t): self._transfer(path, t) for path in paths for t in run.shown}

    def slot(self, name: str, t: int) -> Slot:
        before, now = self.points[name, t - self.run.minutes], self.points[name, t]
        return Slot(self, self.units[name], t, self.terms(name, t), before, now)

    def slots(self, t: int) -> Iterator[Slot]:
        return (self.slot(name, t) for name in self.units)

    def row(self, table: str, keys: str, *key: object):
        """This market's row of a published table. The last key is the interval."""
        return self.record.published(table, f"rt_market {keys} interval_start").get((self.run.market, *key))

    def is_of_one_run(self, t: int) -> bool:
        """While the ISO's BAA is in contingency, the others have the results of an earlier run."""
        return all(
            self.row("rt_balances", "baa", baa, t).from_run == self.run.start for baa in self.record.baas
        )

    def objection(self, rule: str, requirement: str, subject: str, t: int, complaint: str) -> Objection:
        return Objection(rule, requirement, self.run.market, subject, self.record.clock(t), complaint)

    def along(self, corners: list[tuple[float, float]], x: Amount) -> Amount:
        """The value at x of the broken line through those corners."""
        return float(np.interp(x, *zip(*corners, strict=True)))

    def greatest(self, amounts: list[Amount]) -> Amount:
        """Only for an amount of which less is always better."""
        return max(amounts)

    def _point(self, market: str, name: str, t: int) -> Point:
        record, unit = self.record, self.units[name]
        row = record.schedule(market, name, t)
        services = record.published("rt_as_awards", "rt_market resource product interval_start", "mw")
        ramps = record.published("rt_frp_awards", "rt_market resource ramp_product interval_start", "mw")
        keys = {product: (market, name, product, t) for product in PRODUCTS}
        pumped = max(-row.mw, 0.0) if unit.pump else 0.0
        return Point(
            online=float(row.online or unit.type not in STARTED),
            mw=row.mw + pumped,
            held={product: services.get(key, ramps.get(key, 0.0)) for product, key in keys.items()},
            pumped=pumped,
            charge=row.state_of_charge,
            configuration=row.configuration,
            hours_in_state=row.hours_in_state,
            hours_in_configuration=row.hours_in_configuration,
            energy_so_far=row.energy_so_far,
        )

    def _start(self, name: str) -> Point:
        """Where the last dispatch left a resource, or before there was one the day-ahead market."""
        for market, minutes in (("RTD", 5), ("RTPD", 15)):
            if self.record.schedule(market, name, self.run.start - minutes):
                return self._point(market, name, self.run.start - minutes)
        row = self.record.published("day_ahead_state", "resource interval_start")[name, self.run.start]
        unit = self.units[name]
        return Point(
            online=float(row.online or unit.type not in STARTED),
            mw=max(row.mw, 0.0) if unit.pump and row.mw is not None else row.mw,
            charge=row.charge,
            configuration=row.configuration,
            hours_in_state=row.hours,
            energy_so_far=row.energy_so_far,
        )

    def _area(self, baa: str, t: int) -> Area:
        row = self.row("rt_balances", "baa", baa, t)
        results = {way: self.row("rt_frp_results", "baa direction", baa, way, t) for way in SIGNS}
        surplus = {way: each.surplus if each else 0.0 for way, each in results.items()}
        return Area(row.infeasibility, row.balancing_capacity, surplus)

    def _transfer(self, path: str, t: int) -> dict[str, Amount]:
        """What the path carries in the base scenario, and with the awards of each direction deployed."""
        row = self.row("rt_transfers", "path", path, t)
        flows = {"base": row.mw, "up": row.fru_scenario, "down": row.frd_scenario}
        return {scenario: row.mw if mw is None else mw for scenario, mw in flows.items()}
