"""What a plan costs at the mitigated bids, which is what each market minimises."""

from math import inf

from ..resources import Resource
from .commitment import in_stage, moves
from .market import RESERVES, can_be_off, is_committed
from .plan import SIZE, Amount, Plan


def bid_cost(plan: Plan) -> Amount:
    """DAME-BRQ-04260 and 05050."""
    market = plan.market
    cost = sum(resource_cost(plan, resource) for resource in market.resources.values())
    if plan.ifm:
        moved = (plan.transfer[path.path, "RC", hour] for path in market.paths for hour in market.hours)
        sizes = (plan.curve(mw, SIZE, is_cost=True) for mw in moved)
        return cost + market["rc_transfer_fee"] * sum(sizes)
    return cost + sum(
        surplus_cost(plan, zone, direction, hour)
        for zone in market.zones
        for direction in RESERVES
        for hour in market.hours
    )


def resource_cost(plan: Plan, resource: Resource) -> Amount:
    cost = 0.0
    for hour in plan.market.hours:
        cost += capacity_cost(plan, resource, hour) + commitment_cost(plan, resource, hour)
        cost += -commitment_cost(plan.ifm, resource, hour) if plan.ifm else energy_cost(plan, resource, hour)
    return cost


def capacity_cost(plan: Plan, resource: Resource, hour: int) -> Amount:
    keys = [(resource.name, each, hour) for each in plan.products]
    return sum(
        plan.market.capacity_price(*key) * plan.award[key] for key in keys if key in plan.market.capacity_bids
    )


def energy_cost(plan: Plan, resource: Resource, hour: int) -> Amount:
    """The area under its bid, which for a buyer or a pump is a benefit."""
    key = resource.name, hour
    offer, bid = (
        plan.market.offers[key],
        plan.market.given("pumping_bids", "resource hour", price=None).get(key),
    )
    cost = -(bid.price or 0.0) * resource.pump.pump_mw * plan.pumping[key] if bid and resource.pump else 0.0
    segments = [each for each in offer.segments if each.to_mw > each.from_mw]
    if not segments:
        return cost
    points = [(segments[0].from_mw, 0.0)]
    for each in segments:
        points.append((each.to_mw, points[-1][1] + resource.sign * each.price * (each.to_mw - each.from_mw)))
    on = plan.on(resource, hour)
    mw = plan.mw[key] + plan.cut[key] * (-1 if offer.firm < 0 else 1)
    if can_be_off(resource):
        # Off, it is at the foot of its bid, where nothing is owed.
        mw = mw + (1 - on) * (points[0][0] - offer.firm)
    idle = plan.curve(min(max(0.0, points[0][0]), points[-1][0]), points)
    return cost + plan.curve(mw + max(0.0, points[0][0] - offer.upper) * on, points, is_cost=True) - idle


def commitment_cost(plan: Plan, unit: Resource, hour: int) -> Amount:
    if not is_committed(unit):
        return 0.0
    cost = unit.minimum_load_cost * plan.on(unit, hour) + start_up_cost(plan, unit, hour)
    # A configuration below the IFM's saves nothing in RUC (DAME-BRQ-05060).
    paid = [
        each.added_cost for each in unit.configurations if plan.ifm and in_stage(plan.ifm, unit, each, hour)
    ]
    cost += sum(
        max([each.added_cost, *paid]) * in_stage(plan, unit, each, hour) for each in unit.configurations
    )
    for old, new, made in moves(plan, unit, hour):
        cost += transition_cost(unit, old.configuration, new.configuration) * plan.all(*made)
    return cost


def transition_cost(plant: Resource, old: str, new: str) -> float:
    """A move that is not registered is made by the cheapest chain of those that are."""
    if (old, new) in plant.transitions:
        return plant.transitions[old, new]
    reached = {old: 0.0}
    for _ in plant.configurations:
        for (start, end), cost in plant.transitions.items():
            if start in reached:
                reached[end] = min(reached.get(end, inf), reached[start] + cost)
    return reached.get(new, 0.0)


def start_up_cost(plan: Plan, unit: Resource, hour: int) -> Amount:
    """By the hour in which it last ran."""
    if not unit.start_costs:
        return 0.0
    cost, since = 0.0, plan.on(unit, hour)
    for rested in range(1, hour + 1):
        since = plan.all(since, 1 - plan.on(unit, hour - rested))
        if rested < hour:
            cost += unit.start_cost(rested) * plan.all(since, plan.on(unit, hour - rested - 1))
    return cost + unit.start_cost(hour - 1 + unit.initial_hours) * since


def surplus_cost(plan: Plan, zone: str, direction: str, hour: int) -> Amount:
    """The zone's share of its BAA's demand curve, from the cheap end (DAME-BRQ-04134 and 04134A)."""
    market, baa = plan.market, plan.market.baa_of(zone)
    own = market.uncertainty(direction, hour) @ market.zones[zone]
    if own <= 0:
        return 0.0
    required, steps = market.requirement(baa, direction, hour), market.demand_curve(baa, direction, hour)
    points = [(0.0, 0.0)]
    for begins, (ends, price) in reversed(list(zip([0.0, *(end for end, _ in steps)], steps, strict=False))):
        width = (ends - begins) * own / required
        if width > 1e-9:
            points.append((points[-1][0] + width, points[-1][1] + price * width))
    return plan.curve(plan.surplus[zone, direction, hour], points, is_cost=True)
