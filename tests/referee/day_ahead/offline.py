"""What a unit may hold while it is offline: only what it could really start for."""

from math import ceil, inf

from ..resources import Resource
from .commitment import in_stage, is_available, owed_hours, spare_uses
from .market import WAY, can_be_off
from .plan import Amount, Plan
from .rules import Condition, equal, of_each_hour

START_WITHIN = {"NR": "as_response_minutes", "IRU": "ir_start_minutes"}


def reach_from_cold(plan: Plan, unit: Resource, product: str) -> float:
    left = plan.market[START_WITHIN[product]] - unit.start_up_minutes if product in START_WITHIN else -1
    return unit.pmin + unit.reach(unit.pmin, left, 1) if left >= 0 else 0.0


def offline_awards(plan: Plan, unit: Resource, hour: int) -> Amount:
    return sum(plan.award[unit.name, product, hour] for product in START_WITHIN)


@of_each_hour("DAME-BRQ-04260, DAME-BRQ-05050, FRPDY 6.4.13")
def an_offline_unit_holds_only_what_it_reaches_from_cold(plan, unit, hour):
    if can_be_off(unit):
        off = [1 - plan.on(unit, hour)]
        yield from equal(plan.mw[unit.name, hour], 0, "its schedule while offline", when=off)
        for product in WAY:
            award, reach = plan.award[unit.name, product, hour], reach_from_cold(plan, unit, product)
            yield Condition(award, reach, f"its {product} is more than it reaches from cold", when=off)


@of_each_hour("DAME-BRQ-05090, FRPDY 6.4.12")
def offline_awards_together_fit_a_start(plan, unit, hour):
    if not can_be_off(unit):
        return
    limits = {
        "its energy bid": plan.market.offers[unit.name, hour].top if is_available(plan, unit, hour) else 0,
        "its start-up limit": inf if unit.start_up_limit is None else unit.start_up_limit,
        "its reach": max(reach_from_cold(plan, unit, product) for product in START_WITHIN),
        "what it may start into": _greatest_open_configuration(plan, unit, hour)
        if unit.configurations
        else inf,
    }
    held, off = offline_awards(plan, unit, hour), [1 - plan.on(unit, hour)]
    for name, most in limits.items():
        yield Condition(held, most, f"its offline awards pass {name}", when=off)


def _greatest_open_configuration(plan: Plan, plant: Resource, hour: int) -> Amount:
    """The top of the highest that is startable and has been out for long enough."""
    top, none_higher = 0.0, 1.0
    for stage in sorted(plant.configurations, key=lambda each: -each.upper):
        rested = stage.initial or hour > owed_hours(stage.least_hours_out, stage.hours_so_far)
        if stage.startable and rested:
            recent = range(max(0, hour - ceil(stage.least_hours_out)), hour)
            is_open = plan.all(*(1 - in_stage(plan, plant, stage, each) for each in recent))
            top += stage.upper * plan.all(none_higher, is_open)
            none_higher = plan.all(none_higher, 1 - is_open)
    return top


@of_each_hour("DAME-BRQ-04260")
def a_unit_that_may_not_start_holds_no_offline_award(plan, unit, hour):
    if not can_be_off(unit):
        return
    held, off = offline_awards(plan, unit, hour), 1 - plan.on(unit, hour)
    for name, left in spare_uses(plan, unit).items():
        any_left = plan.curve(left, [(-1, 0), (0, 0), (1, 1), (2, 1)])
        yield Condition(
            held, unit.pmax * any_left, f"it holds an offline award with no {name} left", when=[off]
        )
    for reason, flag in _bars_to_a_start(plan, unit, hour):
        yield Condition(held, 0, f"it holds an offline award {reason}", when=[off, flag])


def _bars_to_a_start(plan: Plan, unit: Resource, hour: int):
    if not unit.initially_online and hour <= owed_hours(unit.min_down_hours, unit.initial_hours):
        yield "within the minimum down time that it began with", 1
    for ran in range(max(0, hour - ceil(unit.min_down_hours)), hour):
        yield f"within its minimum down time from hour {ran}", plan.on(unit, ran)
    if unit.pump:
        yield "while it pumps", plan.pumping[unit.name, hour]
