"""How a resource's ramp is shared by the change of its schedule and by its awards."""

from math import inf

from ..resources import Resource
from .commitment import in_stage, may_run, moves
from .eligibility import rates
from .market import RESERVES, SERVICES, can_be_off
from .plan import Amount, Plan
from .rules import Condition, Relief, of_each_hour

JUMP = Relief("ramp_penalty", "ramp")


def claims(plan: Plan, resource: Resource, hour: int, way: int, granularity: float) -> Amount:
    """The ramp that its awards take."""
    share = plan.market["ramp_share"]
    weights = {each: share[each] for each in SERVICES} | {
        each: granularity * share[each] for each in RESERVES.values()
    }
    return plan.held(resource, hour, way, weights)


def clock(plan: Plan, resource: Resource, mw: Amount, way: int) -> Amount:
    """The minutes that it takes to ramp between zero and `mw`."""
    if not resource.bands:
        return mw / rates(resource, way)[0]
    points = [(resource.bands[0][0] - 1, 0.0)]
    for top, rate in resource.bands:
        points.append((top, points[-1][1] + (top - points[-1][0]) / rate))
    return plan.curve(mw, points)


def ramped(plan: Plan, resource: Resource, hour: int) -> Amount:
    """Its schedule before any curtailment, which no ramp rate limits."""
    return plan.mw[resource.name, hour] + plan.proxy[resource.name, hour]


def previous_mw(plan: Plan, resource: Resource, hour: int) -> Amount | None:
    if hour > 1:
        return ramped(plan, resource, hour - 1)
    if resource.initial_mw is None:
        return None
    # It drops at once to a derate. Toward its bid it ramps, and jumps only what an hour leaves.
    offer = plan.market.offers[resource.name, 1]
    if can_be_off(resource) and not may_run(plan, resource, 1):
        return 0.0
    # A self-schedule can be cut, but not past 0 MW.
    bottom = max(resource.pmin, 0.0) if offer.firm > 0 else offer.bottom
    top = max(offer.top, 0.0)
    up = resource.reach(bottom, 60, -1 if resource.bands else 1)
    down = resource.reach(top, 60, 1 if resource.bands else -1)
    return min(max(resource.initial_mw, bottom - up), top + down, offer.upper)


@of_each_hour("FRPDY 6.4.13", only="IFM")
def ancillary_services_take_ten_minutes_at_the_slowest_rate(plan, resource, hour):
    for way, word in ((1, "raise"), (-1, "lower")):
        most = plan.market["as_response_minutes"] * min(rates(resource, way))
        held = plan.held(resource, hour, way, dict.fromkeys(SERVICES, 1.0))
        yield Condition(held, most, f"its services would {word} it too fast", when=[plan.on(resource, hour)])


@of_each_hour("DAME-BRQ-04300, DAME-BRQ-05100")
def a_move_and_the_awards_share_an_hour_of_ramp(plan, resource, hour):
    before = previous_mw(plan, resource, hour)
    if before is None:
        before = ramped(plan, resource, hour)  # The day begins steady.
    running = [plan.on(resource, hour - 1), plan.on(resource, hour)]
    for way, word in ((1, "up"), (-1, "down")):
        slowest = min(rates(resource, way))
        if slowest == inf:
            continue
        claimed = claims(plan, resource, hour, way, 60 / plan.market["ir_ramp_minutes"])
        after = ramped(plan, resource, hour) + way * claimed
        minutes = way * (clock(plan, resource, after, way) - clock(plan, resource, before, way))
        minutes -= _gap_crossed(plan, resource, hour, way)
        yield Condition(
            slowest * minutes, slowest * 60, f"it ramps {word} too fast", when=running, relief=JUMP
        )


def _gap_crossed(plan: Plan, plant: Resource, hour: int, way: int) -> Amount:
    """A transition takes no time over the MW that lie between its two configurations."""
    spared = 0.0
    for old, new, made in moves(plan, plant, hour):
        low, high = (old.upper, new.lower) if way > 0 else (new.upper, old.lower)
        if high > low:
            spared += (clock(plan, plant, high, way) - clock(plan, plant, low, way)) * plan.all(*made)
    return spared


def _half_hour_limits(plan: Plan, unit: Resource, hour: int, own: float | None, way: int):
    """The most that it can do in a first or last hour, in each configuration."""
    # A plant that an outage stops must still come down as far as a configuration that it can stop from.
    stoppable = max((stage.lower for stage in unit.configurations if stage.stoppable), default=unit.pmin)
    floors = [
        (stage.lower if way > 0 else min(stage.lower, stoppable), [in_stage(plan, unit, stage, hour)])
        for stage in unit.configurations
    ]
    for floor, when in floors or [(unit.pmin, [])]:
        ramp = unit.reach(floor, 30, 1) if unit.bands else 30 * rates(unit, way)[0]
        yield (floor + ramp if own is None else own), when


@of_each_hour("DAME-BRQ-04300, DAME-BRQ-05100")
def a_first_hour_has_half_an_hour_of_ramp(plan, unit, hour):
    if can_be_off(unit):
        needed = plan.mw[unit.name, hour] + claims(
            plan, unit, hour, 1, plan.market["start_stop_granularity_factor"]
        )
        starts = [1 - plan.on(unit, hour - 1), plan.on(unit, hour)]
        for most, when in _half_hour_limits(plan, unit, hour, unit.start_up_limit, 1):
            yield Condition(
                needed, most, "it does too much in its first hour", when=starts + when, relief=JUMP
            )


@of_each_hour("DAME-BRQ-04300, DAME-BRQ-05100")
def a_last_hour_has_half_an_hour_of_ramp(plan, unit, hour):
    """`hour` is the first in which it is off."""
    before = previous_mw(plan, unit, hour)
    if can_be_off(unit) and before is not None:
        needed = before + claims(plan, unit, hour - 1, -1, plan.market["start_stop_granularity_factor"])
        stops = [plan.on(unit, hour - 1), 1 - plan.on(unit, hour)]
        for most, when in _half_hour_limits(plan, unit, hour - 1, unit.shut_down_limit, -1):
            complaint = "it does too much in its last hour" if hour > 1 else "it stops from too high"
            yield Condition(
                needed, most, complaint, when=stops + when, relief=JUMP, hour=max(hour - 1, 1), last_hour=hour
            )
