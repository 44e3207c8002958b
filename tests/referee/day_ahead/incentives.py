"""The published prices support the plan: at them, no resource, path or zone would rather do otherwise."""

from collections.abc import Iterator
from functools import partial
from math import inf

from ..algebra import Program, total
from ..objections import TOLERANCE_MW, TOLERANCE_PRICE, Objection
from .balance import carries_capacity, net_export_room, the_legs_of_a_wheel_go_together, transfer_room
from .costs import resource_cost, surplus_cost
from .delivery import Breach
from .flows import flows
from .least_cost import as_published, free_quantities, impose
from .market import RESERVES
from .plan import Amount, Plan
from .prices import due_to, of_the_baa, zone_price
from .ramps import clock
from .rules import conditions_on, differs, market_conditions, of_what_is_published

STEP_MW = 10 * TOLERANCE_MW


@of_what_is_published("DAME-BRQ-04350, DAME-BRQ-05160")
def only_a_full_limit_has_a_shadow_price(plan, hour):
    for scenario, limit, flow in flows(plan, hour):
        told, room = plan.published_flow(scenario, limit, hour), min(limit.upper - flow, flow - limit.lower)
        if told and room > STEP_MW:
            what = f"shadow price in scenario {scenario}, with {room:.4g} MW of room,"
            yield from differs(limit.name, what, told.shadow_price, 0)


@of_what_is_published("FRPDY 6.4.15")
def a_path_with_room_joins_two_prices(plan, hour):
    for path in plan.market.paths:
        ends, carries = (path.from_baa, path.to_baa), carries_capacity(plan, path, hour)
        rooms = [transfer_room(plan, path, hour), *(net_export_room(plan, baa, hour) for baa in ends)]
        if plan.market.is_open(path) and min(rooms) > STEP_MW:
            capacity = [f"{each.lower()}mp_capacity" for each in (["RCU"] if plan.ifm else RESERVES.values())]
            for column in ([] if plan.ifm else ["energy"]) + (capacity if carries else []):
                near, far = (of_the_baa(plan, column, baa, hour) for baa in ends)
                yield from differs(
                    path.path, f"{column} price at the far end, with room to spare,", far, near
                )


@of_what_is_published("DAME-BRQ-04131, DAME-BRQ-04134", only="IFM")
def surplus_is_what_is_not_worth_its_price(plan, hour):
    market = plan.market
    for row in market.published_by("ifm_zone_prices", "hour").get(hour, []):
        key = row.zone, row.direction, hour
        price, required = (
            zone_price(plan, *key),
            market.uncertainty(row.direction, hour) @ market.zones[row.zone],
        )
        for step in (-STEP_MW, STEP_MW):
            other = Plan(market)
            other.surplus[key] = plan.surplus[key] + step
            if 0 <= other.surplus[key] <= required:
                worth = (surplus_cost(other, *key) - surplus_cost(plan, *key)) / step
                if (price - worth) * step > 0:
                    what = f"{RESERVES[row.direction]} price, against its demand curve,"
                    yield from differs(row.zone, what, price, worth)


def profit(plan: Plan, published: Plan, names: tuple[str, ...]) -> Amount:
    earned = 0.0
    for resource in (plan.market.resources[name] for name in names):
        earned -= resource_cost(plan, resource)
        for hour in plan.market.hours:
            sold = {each: plan.award[resource.name, each, hour] for each in plan.products}
            sold["EN"] = 0.0 if plan.ifm else plan.net(resource, hour)
            earned += sum(due_to(published, resource, each, hour) * mw for each, mw in sold.items() if mw)
    return earned


def nobody_would_rather_do_otherwise(published: Plan, found: dict[tuple, Breach]) -> Iterator[Objection]:
    """No resource or wheel could earn more over its mitigated bids."""
    market, plan = published.market, _each_left_to_itself(published, found)
    traders = [(name,) for name in market.resources if name not in market.wheeled]
    traders += [(wheel.import_leg, wheel.export_leg) for wheel in market.wheels]
    profits = {names: profit(plan, published, names) for names in traders}
    plan.program.pay(-total(profits.values()))
    best = plan.program.solve()
    for names in traders:
        earned, most = profit(published, published, names), best[profits[names]] if best else -inf
        if abs(most - earned) > TOLERANCE_PRICE * market.resources[names[0]].pmax + 1e-6 * abs(earned):
            complaint = f"it earns {earned:.2f} over its bids, and at these prices could earn {most:.2f}"
            requirement = "DAME-BRQ-05160" if plan.ifm else "DAME-BRQ-04350"
            rule = nobody_would_rather_do_otherwise.__name__
            yield Objection(rule, requirement, plan.name, " with ".join(names), "the day", complaint)


def _each_left_to_itself(published: Plan, found: dict[tuple, Breach]) -> Plan:
    """Only a resource's own rules hold. What takes a whole number, such as its commitment, stays as it is."""
    plan, most = (
        Plan(published.market, published.ifm, Program()).start_from(published),
        partial(as_published, found),
    )
    plan.near = {}
    for resource in plan.market.resources.values():
        free_quantities(plan, resource)
        impose(plan, conditions_on(plan, resource), most)
        for hour in plan.market.hours if resource.bands else ():
            clock(plan, resource, plan.mw[resource.name, hour], 1)  # Holds it within its ramp band.
    impose(plan, market_conditions(plan, [the_legs_of_a_wheel_go_together]), most)
    return plan
