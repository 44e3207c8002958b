"""The energy behind schedules and awards: state of charge, daily limits and gas."""

from math import inf

from ..resources import Resource
from .market import SERVICES, WAY
from .plan import Amount, Plan
from .rules import Condition, Relief, of_the_day, of_the_market

OUT_OF_ENERGY = Relief("energy_limit_penalty", "charge|envelope|energy")
OUT_OF_GAS = Relief("gas_penalty", "gas")


def states_of_charge(plan: Plan, battery: Resource) -> dict[int, Amount]:
    """At the end of each hour, by the IFM's energy alone."""
    charge, found = battery.storage.initial_charge, {}
    for hour in plan.market.hours:
        mw = (plan.ifm or plan).mw[battery.name, hour]
        charge = found[hour] = charge - plan.curve(mw, [(-1, -battery.storage.efficiency), (0, 0), (1, 1)])
    return found


def deployed_energy(plan: Plan, battery: Resource, hour: int, way: int, share: dict[str, float]) -> Amount:
    """What one direction's awards would take from the state of charge, or add to it."""
    energy = 0.0
    for product in WAY:
        if WAY[product] == way:
            now, following = (plan.award[battery.name, product, each] for each in (hour, hour + 1))
            averaged = product not in SERVICES and plan.market["storage_averages_hours"]
            energy += share[product] * ((now + following) / 2 if averaged else now)
    return energy * (1 if way > 0 else battery.storage.efficiency)


def envelopes(plan: Plan, battery: Resource, charges: dict[int, Amount]) -> dict[int, tuple[Amount, Amount]]:
    """The state of charge had the upward awards been deployed in part all day, and had the downward."""
    own = plan.market.given("attenuation_factors", "baa product hour", "factor")
    drained, filled, found = 0.0, 0.0, {}
    for hour, charge in charges.items():
        share = {
            each: own.get((battery.baa, each, hour), plan.market["default_attenuation"][each]) for each in WAY
        }
        drained = drained + deployed_energy(plan, battery, hour, 1, share)
        filled = filled + deployed_energy(plan, battery, hour, -1, share)
        found[hour] = charge - drained, charge + filled
    return found


@of_the_day("DAME-BRQ-04331, DAME-BRQ-04331A, DAME-BRQ-04332, DAME-BRQ-05144")
def storage_has_the_energy_for_its_schedule_and_awards(plan, battery):
    if not battery.storage:
        return
    market, charges = plan.market, states_of_charge(plan, battery)
    derates = market.given("charge_derates", "resource hour", least=0.0, most=inf)
    for hour, (drained, filled) in envelopes(plan, battery, charges).items():
        derate, about = derates.get((battery.name, hour)), {"hour": hour, "relief": OUT_OF_ENERGY}
        least = max(battery.storage.min_charge, derate.least if derate else 0)
        most = min(battery.storage.max_charge, derate.most if derate else inf)
        up, down = (deployed_energy(plan, battery, hour, way, market["storage_coverage"]) for way in (1, -1))
        yield Condition(least, charges[hour] - up, "it lacks the charge for its schedule and awards", **about)
        yield Condition(charges[hour] + down, most, "it lacks the room for its schedule and awards", **about)
        yield Condition(least, drained, "its lower envelope is below its least charge", **about)
        yield Condition(filled, most, "its upper envelope is above its greatest charge", **about)
    last = charges[market.hours[-1]]
    yield Condition(battery.storage.final_charge, last, "it ends the day too empty", relief=OUT_OF_ENERGY)


@of_the_day("DAME-BRQ-04330, DAME-BRQ-05140")
def a_day_of_energy_and_awards_fits_the_daily_limits(plan, resource):
    market, ifm, name = plan.market, plan.ifm or plan, resource.name
    [limits] = market.listed("daily_energy_limits", "resource", minimum=-inf, maximum=inf).get(name, [None])
    if limits is None:
        return
    stored = resource.pump.pump_mw * resource.pump.pump_efficiency if resource.pump else 0.0
    energy = sum(ifm.mw[name, hour] - stored * ifm.pumping[name, hour] for hour in market.hours)
    up = sum(plan.award[name, product, hour] for product in ("IRU", "RCU") for hour in market.hours)
    down = sum(plan.award[name, product, hour] for product in ("IRD", "RCD") for hour in market.hours)
    yield Condition(energy + up, limits.maximum, "it passes its daily maximum", relief=OUT_OF_ENERGY)
    least = energy - down if resource.type == "pumped_storage" else energy
    yield Condition(limits.minimum, least, "it misses its daily minimum", relief=OUT_OF_ENERGY)


@of_the_market("DAME-BRQ-04330, DAME-BRQ-05140")
def energy_and_iru_burn_no_more_gas_than_there_is(plan, hour):
    limits = plan.market.given("gas_limits", "gas_nomogram hour", "limit")
    for supply, units in plan.market.listed("gas_burn_rates", "gas_nomogram").items():
        burnt = sum(
            row.burn_rate * (plan.mw[row.resource, hour] + plan.award[row.resource, "IRU", hour])
            for row in units
        )
        most = limits.get((supply, hour), inf)
        yield Condition(burnt, most, "too much gas is burnt", relief=OUT_OF_GAS, subject=supply)
