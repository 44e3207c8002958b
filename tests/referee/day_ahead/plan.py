"""A day's schedules and awards: the numbers that a run published, or the unknowns of a program."""

from collections import defaultdict
from itertools import pairwise
from math import prod

import numpy as np

from ..algebra import Program, Sum, total
from ..network import Limit
from ..resources import Resource
from ..tables import Row, rows
from .market import RELIABILITY, WAY, Market, can_be_off, is_committed

Amount = Sum | float
Points = list[tuple[float, float]]
SIZE = [(-1, 1), (0, 0), (1, 1)]
"""The curve of an absolute value."""


class Plan:
    """RUC's plan has the IFM's as `ifm`. Its `mw` are reliability energy, and it has the IFM's awards too."""

    def __init__(self, market: Market, ifm: "Plan | None" = None, program: Program | None = None):
        self.market, self.ifm, self.program = market, ifm, program
        self.name = "RUC" if ifm else "IFM"
        self.products = [each for each in WAY if (each in RELIABILITY) == bool(ifm)]
        # A warning about the case is published once, by the first pass that meets it.
        rested = [
            each for each in market.findings.get("ifm_mpm", []) if each.rule == "must_run_unit_is_rested"
        ]
        self.findings = market.findings.get(self.name.lower(), []) + rested
        self.mw = defaultdict(float)  # By resource and hour, without a pump's load.
        self.online = defaultdict(float)
        self.pumping = defaultdict(float)
        self.cut = defaultdict(float)  # What is cut from a self-schedule.
        self.proxy = defaultdict(float)  # The part of an export that RUC marks for curtailment.
        self.stage = defaultdict(float)  # By resource, configuration and hour.
        self.award = defaultdict(float)  # By resource, product and hour.
        self.surplus = defaultdict(float)  # By zone, direction and hour.
        self.transfer = defaultdict(float)  # By path, "energy", "IRU", "IRD" or "RC", and hour.
        self.dc_flow = defaultdict(float)
        self.unserved = defaultdict(float)  # By BAA and hour: the forecast that RUC misses.
        self.flows: dict[int, list] = {}  # By hour, once worked out.
        self.near: dict[int, float] | None = None
        """If set, a value for each unknown. A curve then has only the piece on which those values lie."""

    def start_from(self, other: "Plan") -> "Plan":
        for name, table in vars(other).items():
            if isinstance(table, defaultdict):
                getattr(self, name).update(table)
        return self

    def on(self, resource: Resource, hour: int) -> Amount:
        """Whether it runs. An hour before the day is read from its initial state."""
        if not can_be_off(resource):
            return 1.0
        if hour >= 1 and not is_committed(resource):
            offer = self.market.offers[resource.name, hour]
            return float(offer.made and offer.upper >= resource.pmin)
        if hour >= 1:
            return self.online[resource.name, hour]
        return float(bool(resource.initially_online) == (1 - hour <= max(resource.initial_hours, 1)))

    def net(self, resource: Resource, hour: int) -> Amount:
        """What it adds to the grid."""
        pumped = resource.pump.pump_mw * self.pumping[resource.name, hour] if resource.pump else 0.0
        return resource.sign * self.mw[resource.name, hour] - pumped

    def held(self, resource: Resource, hour: int, way: int, weights: dict[str, float]) -> Amount:
        """The weighted awards whose deployment would raise (way 1) or lower (way -1) its own MW."""
        return sum(
            weight * self.award[resource.name, product, hour]
            for product, weight in weights.items()
            if WAY[product] * resource.sign == way
        )

    def capacity_bids(self, hour: int) -> list[Row]:
        """The clean bids for its own products."""
        bids = self.market.capacity_bids
        keys = ((name, product, hour) for name in self.market.resources for product in self.products)
        return [bids[key] for key in keys if key in bids]

    def published_flow(self, scenario: str, limit: Limit, hour: int) -> Row | None:
        key = hour, limit.name, limit.contingency
        if self.ifm:
            return self.market.published("ruc_flows", "hour branch contingency").get(key)
        return self.market.published("ifm_flows", "hour branch contingency scenario").get((*key, scenario))

    def all(self, *flags: Amount) -> Amount:
        """1 if every flag is 1, and otherwise 0."""
        unknown = [flag for flag in flags if isinstance(flag, Sum)]
        known = prod(flag for flag in flags if not isinstance(flag, Sum))
        if not known or len(unknown) < 2:
            return known and (unknown[0] if unknown else known)
        every = self.program.variable(0, 1)
        self.program.require(every >= total(unknown) - len(unknown) + 1, *(every <= flag for flag in unknown))
        return every

    def curve(self, x: Amount, points: Points, is_cost: bool = False) -> Amount:
        """The line through the points, continued at both ends. A cost must be convex."""
        if not isinstance(x, Sum):
            return _on_line(x, points)
        low, high = self.program.span(x)
        edges = [low, *sorted({at for at, _ in points[1:-1] if low < at < high}), high]
        if self.near is not None and not is_cost and len(edges) > 2:
            now = x.constant + sum(weight * self.near[i] for i, weight in x.weights.items())
            edges = _piece_at(now, edges)
        pieces = [(a, b, self.program.variable(0, b - a)) for a, b in pairwise(edges) if b > a]
        self.program.equate(x, edges[0] + total(part for *_, part in pieces))
        for (a, b, part), (c, d, following) in [] if is_cost else pairwise(pieces):
            full = self.program.binary()
            self.program.require(part >= (b - a) * full, following <= (d - c) * full)
        rises = (part * (_on_line(b, points) - _on_line(a, points)) / (b - a) for a, b, part in pieces)
        return _on_line(edges[0], points) + total(rises)


def _piece_at(x: float, edges: list[float]) -> list[float]:
    """At a bend, no piece at all."""
    if any(abs(x - bend) < 1e-6 for bend in edges[1:-1]):
        return [x, x]
    at = int(np.searchsorted(edges[1:-1], x))
    return edges[at : at + 2]


def _on_line(x: float, points: Points) -> float:
    at = int(np.clip(np.searchsorted([each for each, _ in points], x), 1, len(points) - 1))
    (x0, y0), (x1, y1) = points[at - 1], points[at]
    return y0 + (x - x0) * (y1 - y0) / (x1 - x0)


def published_ifm(market: Market) -> Plan:
    plan, run = Plan(market), market.run
    for row in rows(run, "ifm_schedules"):
        key = row.resource, row.hour
        plan.mw[key], plan.online[key] = row.mw + row.pumped, float(row.online)
        plan.pumping[key] = float(row.pumped > 0)
        plan.stage[row.resource, row.configuration, row.hour] = 1.0
        offer = market.offers[key]
        if offer.firm:
            plan.cut[key] = max(
                0.0, offer.firm - plan.mw[key] if offer.firm > 0 else plan.mw[key] - offer.top
            )
    plan.award.update(market.published("ifm_awards", "resource product hour", "mw"))
    plan.surplus.update(market.published("ifm_zone_prices", "zone direction hour", "surplus"))
    plan.dc_flow.update(market.published("ifm_dc_flows", "dc_line hour", "mw"))
    for row in rows(run, "ifm_transfers"):
        for kind, mw in {"energy": row.mw, "IRU": row.iru, "IRD": row.ird}.items():
            plan.transfer[row.path, kind, row.hour] = mw or 0.0
    return plan


def published_ruc(ifm: Plan) -> Plan:
    market = ifm.market
    plan, run = Plan(market, ifm).start_from(ifm), market.run
    for row in rows(run, "ruc_schedules"):
        resource, key = market.resources[row.resource], (row.resource, row.hour)
        pumped = resource.pump.pump_mw * ifm.pumping[key] if resource.pump else 0.0
        plan.mw[key], plan.online[key] = row.mw + pumped, float(row.online)
        for each in resource.configurations:
            plan.stage[row.resource, each.configuration, row.hour] = float(
                each.configuration == row.configuration
            )
    awards = market.published("ruc_awards", "resource product hour", "mw")
    plan.award.update({key: mw for key, mw in awards.items() if key[1] in RELIABILITY})
    plan.proxy.update(market.published("ruc_proxy_awards", "resource hour", "mw"))
    plan.dc_flow.update(market.published("ruc_dc_flows", "dc_line hour", "mw"))
    for row in rows(run, "ruc_transfers"):
        for kind, mw in {"RC": row.rc, "IRU": row.iru, "IRD": row.ird}.items():
            plan.transfer[row.path, kind, row.hour] = mw or 0.0
    for row in rows(run, "ruc_balance"):
        plan.unserved[row.baa, row.hour] = row.shortfall - row.oversupply
    return plan
