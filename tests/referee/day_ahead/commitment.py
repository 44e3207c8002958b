"""When a unit, a configuration or a pump may run."""

from math import ceil, inf

from ..resources import Resource
from ..tables import Row
from .market import RESERVES, is_committed
from .plan import Amount, Plan
from .rules import Condition, Relief, equal, of_each_hour, of_the_day

CONTRADICTED = Relief("commitment_penalty", "minimum|must_run|daily|configuration")
UNPUMPED = Relief("unserved_demand_penalty", "pump", "PT")


def starts(plan: Plan, unit: Resource, hour: int) -> Amount:
    return plan.all(plan.on(unit, hour), 1 - plan.on(unit, hour - 1))


def owed_hours(least: float, so_far: float) -> int:
    """The first hours of the day for which a state that began before it must last."""
    return ceil(least - so_far) if least > so_far else 0


def is_available(plan: Plan, unit: Resource, hour: int) -> bool:
    """A unit with nothing left is out, even if its Pmin is 0."""
    offer = plan.market.offers[unit.name, hour]
    return offer.made and offer.upper >= unit.pmin and offer.upper > 0


def may_run(plan: Plan, unit: Resource, hour: int) -> bool:
    """Regulation needs no energy bid (FRPDY 6.4.12)."""
    regulates = unit.pmin == 0 and (unit.name, "RU", hour) in plan.market.capacity_bids
    return is_available(plan, unit, hour) or (regulates and plan.market.offers[unit.name, hour].upper > 0)


@of_each_hour("DAME-BRQ-05080")
def a_unit_runs_only_when_it_is_offered(plan, unit, hour):
    if is_committed(unit):
        yield Condition(plan.on(unit, hour), may_run(plan, unit, hour), "it runs while it is not on offer")


@of_each_hour("practice")
def a_must_run_unit_runs(plan, unit, hour):
    if is_committed(unit) and unit.must_run and is_available(plan, unit, hour):
        yield Condition(1, plan.on(unit, hour), "it must run but is off", relief=CONTRADICTED)


@of_each_hour("practice")
def a_unit_keeps_its_minimum_times(plan, unit, hour):
    if not is_committed(unit):
        return
    running = {each: plan.on(unit, each) for each in range(hour + 1)}
    resting = {each: 1 - on for each, on in running.items()}
    # An outage, or an hour without an offer, ends a run that it brought into the day.
    so_far = unit.initial_hours if may_run(plan, unit, hour) else inf
    yield from _lasts(running, hour, unit.min_up_hours, so_far, "it stops within its minimum up time")
    yield from _lasts(
        resting, hour, unit.min_down_hours, unit.initial_hours, "it starts within its minimum down time"
    )


def _lasts(state: dict[int, Amount], hour: int, least: float, so_far: float, complaint: str):
    """A state that was entered less than `least` hours ago still holds."""
    if hour <= owed_hours(least, so_far):
        held = [state[each] for each in range(hour)]
        yield Condition(1, state[hour], complaint, when=held, relief=CONTRADICTED)
    for entered in range(max(1, hour - ceil(least) + 1), hour):
        when = [1 - state[entered - 1], state[entered]]
        yield Condition(1, state[hour], f"{complaint} from hour {entered}", when=when, relief=CONTRADICTED)


def spare_uses(plan: Plan, unit: Resource) -> dict[str, Amount]:
    """What is left of each use limit that it has."""
    limits = {"starts": (unit.most_starts, starts), "hours": (unit.most_hours, Plan.on)}
    return {
        name: most - sum(used(plan, unit, hour) for hour in plan.market.hours)
        for name, (most, used) in limits.items()
        if most < inf and is_committed(unit)
    }


@of_the_day("practice")
def a_unit_keeps_its_use_limits(plan, unit):
    for name, left in spare_uses(plan, unit).items():
        yield Condition(0, left, f"it uses too many {name}", relief=CONTRADICTED)


def in_stage(plan: Plan, plant: Resource, stage: Row, hour: int) -> Amount:
    return plan.stage[plant.name, stage.configuration, hour] if hour >= 1 else float(stage.initial)


def moves(plan: Plan, plant: Resource, hour: int):
    """Each pair of configurations, with the flags that say that the plant went from one to the other."""
    for old in plant.configurations:
        for new in plant.configurations:
            if old is not new:
                yield old, new, [in_stage(plan, plant, old, hour - 1), in_stage(plan, plant, new, hour)]


@of_each_hour("DAME-BRQ-05060")
def a_running_plant_is_in_one_configuration(plan, plant, hour):
    if plant.configurations:
        count = sum(in_stage(plan, plant, stage, hour) for stage in plant.configurations)
        yield from equal(count, plan.on(plant, hour), "its number of configurations")


@of_each_hour("DAME-BRQ-05060")
def a_plant_makes_only_registered_moves(plan, plant, hour):
    for old, new, made in moves(plan, plant, hour):
        if (old.configuration, new.configuration) not in plant.transitions:
            yield Condition(
                1,
                0,
                f"it has no move from {old.configuration} to {new.configuration}",
                when=made,
                relief=CONTRADICTED,
            )
    for stage in plant.configurations:
        before, now = (in_stage(plan, plant, stage, each) for each in (hour - 1, hour))
        if not stage.startable:
            yield Condition(now, plan.on(plant, hour - 1), f"it starts into {stage.configuration}")
        # An outage, or an hour without an offer, stops it from any configuration.
        if not stage.stoppable and is_available(plan, plant, hour):
            yield Condition(
                before, plan.on(plant, hour), f"it stops from {stage.configuration}", relief=CONTRADICTED
            )


@of_each_hour("practice")
def a_configuration_keeps_its_minimum_times(plan, plant, hour):
    for stage in plant.configurations:
        inside = {each: in_stage(plan, plant, stage, each) for each in range(hour + 1)}
        outside = {each: 1 - flag for each, flag in inside.items()}
        name, so_far = stage.configuration, stage.hours_so_far
        yield from _lasts(inside, hour, stage.least_hours_in, so_far, f"it leaves {name} too soon")
        yield from _lasts(outside, hour, stage.least_hours_out, so_far, f"it returns to {name} too soon")


@of_each_hour("DAME-BRQ-04260")
def a_plant_in_transition_holds_no_imbalance_reserve(plan, plant, hour):
    for _, new, made in moves(plan, plant, hour):
        held = sum(plan.award[plant.name, product, hour] for product in RESERVES.values())
        yield Condition(held, 0, f"it holds reserve as it moves to {new.configuration}", when=made)


@of_each_hour("FRPDY 6.4.14", only="IFM")
def a_pump_runs_as_bid(plan, plant, hour):
    if plant.pump:
        bid = plan.market.given("pumping_bids", "resource hour", price=None).get((plant.name, hour))
        pumping = plan.pumping[plant.name, hour]
        if bid is None or plan.market.offers[plant.name, hour].self_schedule:
            yield Condition(pumping, 0, "it pumps without a bid, or while it is self-scheduled to generate")
        elif bid.price is None:
            mw = plant.pump.pump_mw
            yield Condition(mw, mw * pumping, "its pump's self-schedule is cut", relief=UNPUMPED)


@of_each_hour("FRPDY 6.4.14")
def a_plant_does_not_pump_and_generate_at_once(plan, plant, hour):
    if plant.pump:
        yield Condition(plan.pumping[plant.name, hour] + plan.on(plant, hour), 1, "it pumps and generates")
