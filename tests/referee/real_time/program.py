"""The referee's own mixed-integer program for one run (6.4.3), and whether it beats the published plan.

Penalty prices are no part of the documents. So the program may relax each limit as far as the published
plan did and no further, and is credited with the limit's least worth for what it relaxes less.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from math import inf

from ..algebra import Program, Sum, total
from ..objections import TOLERANCE_MW, Objection
from .balance import ramp_result
from .commitment import within_reach
from .limits import Limit, all_limits
from .plan import PRODUCTS, RAMP_PRODUCTS, SERVICES, Amount, Area, Plan, Point, Slot
from .record import hour_of
from .terms import HOURLY, STARTED

LARGEST_MW = 600
ROUNDING_MW = 1e-5
TOLERANCE_DOLLARS = 0.25
RAMP, INSTRUCTION = "running_resource_shares_its_ramp", "instruction_is_followed"
SERVICE_AWARD, MINIMUM_CHARGE = "services_are_bought_in_quarter_hours", "hour_ends_with_the_minimum_charge"
OFFER = "running_resource_fits_its_bid"
RANKED_ABOVE = {
    RAMP: {INSTRUCTION, SERVICE_AWARD, MINIMUM_CHARGE, OFFER},
    INSTRUCTION: {SERVICE_AWARD, MINIMUM_CHARGE},
    SERVICE_AWARD: {MINIMUM_CHARGE},
    MINIMUM_CHARGE: set(),
    OFFER: set(),
}


def cheaper_plan(published: Plan) -> Iterator[Objection]:
    relaxed = {limit.key: limit.breach for limit in all_limits(published) if limit.breach > ROUNDING_MW}
    plan, paid = OpenPlan(published), cost(published)
    for limit in all_limits(plan):
        allowed, price = relaxed.get(limit.key, 0.0), limit.worth * plan.run.hours
        plan.obey(limit, allowed, price)
        paid += allowed * price
    plan.program.pay(cost(plan))
    best = plan.program.solve()
    if best is None:
        complaint = "no plan obeys the rules"
    elif abs(paid - best.cost) > TOLERANCE_DOLLARS:
        complaint = f"another plan costs ${paid - best.cost:.2f} less, with {_differences(published, plan)}"
    else:
        return
    yield published.objection("least_cost", "FRPDY-BRQ087", "the market", plan.run.start, complaint)


def priority_passed_over(published: Plan) -> Iterator[Objection]:
    """A ranked limit is relaxed only where no bid, at any cost, and no lower rank could spare it."""
    broken = [limit for limit in all_limits(published) if limit.breach > ROUNDING_MW]
    relaxed = {limit.key: limit.breach for limit in broken}
    for rule, lower in RANKED_ABOVE.items():
        breach = sum(limit.breach for limit in broken if limit.rule == rule and limit.judged)
        # Any limit but a ramp may have been relaxed for the sake of intervals that are not shown.
        if not breach or not (published.run.whole or rule == RAMP):
            continue
        plan = OpenPlan(published)
        for limit in all_limits(plan):
            if limit.rule not in lower or (limit.judged and not limit.excused_by):
                plan.obey(
                    limit, relaxed.get(limit.key, 0.0), price=float(limit.rule == rule and limit.judged)
                )
        best = plan.program.solve()
        if best and breach - best.cost > 10 * TOLERANCE_MW:
            complaint = f"{rule} is relaxed by {breach:.4g}, where {best.cost:.4g} would do"
            yield published.objection(
                "order_of_priority", "RAE-BRQ116", "the market", plan.run.start, complaint
            )


def cost(plan: Plan) -> Amount:
    of_resources = (resource_cost(slot) for t in plan.run.shown for slot in plan.slots(t))
    of_surplus = (_surplus_cost(plan, baa, way, t) for baa, t in plan.areas for way in RAMP_PRODUCTS)
    return sum(of_resources) + plan.run.hours * sum(of_surplus)


def resource_cost(s: Slot) -> Amount:
    prices = s.record.published("rt_service_bids", "resource product hour", "price")
    services = sum(prices.get((s.unit.name, each, hour_of(s.t)), 0.0) * s.now.held[each] for each in SERVICES)
    hourly = _bid_cost(s) + services + s.unit.minimum_load_cost * s.now.online
    starts = s.plan.greatest([0.0, s.now.online - s.before.online])
    return s.run.hours * hourly + starts * s.unit.start_cost(0)


def _bid_cost(s: Slot) -> Amount:
    """The area under the bid from its foot. The end segments go on for whatever overrides the bid."""
    lines, so_far = [], 0.0
    for segment in s.terms.bid:
        price = s.unit.sign * segment.price
        lines.append(price * s.now.mw + (so_far - price * segment.from_mw) * s.now.online)
        so_far += price * (segment.to_mw - segment.from_mw)
    return s.plan.greatest(lines or [0.0])


def _surplus_cost(plan: Plan, baa: str, way: str, t: int) -> Amount:
    """The demand curve, pruned or extended to the requirement, and read from its far end."""
    curves = plan.record.published("frp_curves", "horizon baa direction interval_start", many=True)
    steps = sorted(curves.get((plan.run.horizon, baa, way, t), []), key=lambda row: row.step)
    needed = ramp_result(plan, baa, way, t).requirement
    edges = [0.0, *(min(row.to_mw, needed) for row in steps[:-1]), needed]
    prices = [row.price for row in steps] or [plan.record.parameter("frp_curve_cap")[way]]
    lines, so_far = [0.0], 0.0
    for price, (low, high) in reversed(list(zip(prices, pairwise(edges), strict=True))):
        lines.append(so_far + price * (plan.areas[baa, t].surplus[way] - (needed - high)))
        so_far += price * (high - low)
    return plan.greatest(lines)


class OpenPlan(Plan):
    """The same run, with a variable for all that it was free to choose."""

    def __init__(self, published: Plan):
        vars(self).update(vars(published))
        self.program, self._lines = Program(), {}
        slots = (slot for t in self.run.shown for slot in published.slots(t))
        self.points = self.points | {(slot.unit.name, slot.t): self._open(slot) for slot in slots}
        self.areas = {
            key: Area(self._free(), self._free(), {way: self._free() for way in RAMP_PRODUCTS})
            for key in self.areas
        }
        self.transfers = {
            key: {each: self._free() for each in flows} for key, flows in self.transfers.items()
        }

    def _free(self) -> Sum:
        return self.program.variable(-LARGEST_MW, LARGEST_MW)

    def _open(self, s: Slot) -> Point:
        """The bounds add nothing to the rules, and spare the search much of its work."""
        lowest, span = min(s.unit.pmin, 0), s.unit.pmax - min(s.unit.pmin, 0)
        online = self.program.binary() if _may_commit(s) else s.now.online
        mw = s.now.mw if s.unit.type in HOURLY else self.program.variable(lowest, s.unit.pmax)
        if isinstance(online, Sum):
            self.program.require(mw <= s.unit.pmax * online, mw >= s.unit.pmin * online)
        held = {product: self.program.variable(0, span) for product in PRODUCTS}
        return replace(
            s.now, online=online, mw=mw, held=held, charge=self._free() if s.unit.storage else None
        )

    def obey(self, limit: Limit, allowed: float, price: float) -> None:
        if isinstance(limit.when, Sum) or limit.when > 0.5:
            given = self.program.variable(0, allowed + ROUNDING_MW, price) if allowed else 0.0
            row = total([limit.excess]) <= given + LARGEST_MW * (1 - limit.when)
            if row.weights:
                self.program.require(row)

    def along(self, corners: list[tuple[float, float]], x: Amount) -> Amount:
        if not isinstance(x, Sum):
            return super().along(corners, x)
        key = (*corners, x.constant, *x.weights.items())
        if key not in self._lines:
            self._lines[key] = self._broken_line(corners, x)
        return self._lines[key]

    def _broken_line(self, corners: list[tuple[float, float]], x: Sum) -> Sum:
        """Each piece is used only once the one before it is full."""
        pieces = [(self.program.variable(0, 1), b[0] - a[0], b[1] - a[1]) for a, b in pairwise(corners)]
        for (first, *_), (second, *_) in pairwise(pieces):
            full = self.program.binary()
            self.program.require(second <= full, full <= first)
        self.program.equate(x, corners[0][0] + total(used * run for used, run, _ in pieces))
        return corners[0][1] + total(used * rise for used, _, rise in pieces)

    def greatest(self, amounts: list[Amount]) -> Amount:
        most = self.program.variable(-inf, inf)
        self.program.require(*(most >= each for each in amounts))
        return most


def _may_commit(s: Slot) -> bool:
    """Within a unit's start-up time its status was settled by advice that is no longer published."""
    plain = s.unit.type in STARTED - HOURLY and not s.unit.configurations and not s.now.pumped
    in_time = s.t >= s.run.launch + s.unit.start_up_minutes
    return plain and in_time and within_reach(s.record, s.run.market, s.unit)


def _differences(published: Plan, plan: OpenPlan) -> str:
    """The first few values that differ, in a cheapest plan that keeps as close as it can to the published."""
    values = []
    for (name, t), old in sorted(published.points.items(), key=lambda item: item[0][1]):
        new = plan.points[name, t]
        pairs = {"online": (old.online, new.online), "MW": (old.mw, new.mw)}
        pairs |= {product: (old.held[product], new.held[product]) for product in PRODUCTS}
        values += [
            (f"{name} {what}", t, was, now) for what, (was, now) in pairs.items() if isinstance(now, Sum)
        ]
    plan.program.pay(0.001 * total(plan.greatest([now - was, was - now]) for *_, was, now in values))
    best = plan.program.solve()
    found = [
        f"{what} {best[now]:.4g} for {was:.4g} at {plan.record.clock(t)}"
        for what, t, was, now in values
        if abs(best[now] - was) > 0.01
    ]
    return ", ".join(found[:6]) or "other transfers"
