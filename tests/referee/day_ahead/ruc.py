"""What RUC may change of the IFM's plan."""

from ..resources import EXPORTS, Resource
from .commitment import in_stage
from .market import is_committed, start_minutes
from .plan import SIZE, Plan
from .rules import Condition, equal, of_each_hour


@of_each_hour("DAME-BRQ-05001, DAME-BRQ-05010", only="RUC")
def reliability_energy_is_the_ifm_schedule_plus_rcu_less_rcd(plan, resource, hour):
    name = resource.name
    moved = plan.award[name, "RCU", hour] + plan.proxy[name, hour] - plan.award[name, "RCD", hour]
    yield from equal(plan.mw[name, hour], plan.ifm.mw[name, hour] + resource.sign * moved, "its RUC schedule")


@of_each_hour("DAME-BRQ-05050", only="RUC")
def nothing_is_awarded_both_rcu_and_rcd(plan, resource, hour):
    up, down = plan.award[resource.name, "RCU", hour], plan.award[resource.name, "RCD", hour]
    if up and down:
        apart = plan.curve(up - down, SIZE)
        yield Condition(up + down, apart, "it holds both RCU and RCD")


def curtailable(plan: Plan, resource: Resource, hour: int) -> float:
    """The part of an export's IFM schedule that is neither PT, nor wheeled, nor held as IRU."""
    market, key = plan.market, (resource.name, hour)
    wheeled = resource.name in market.wheeled
    if resource.type not in EXPORTS or wheeled or (resource.baa, hour) not in market.forecasts:
        return 0.0
    offer = market.offers[key]
    firm = offer.self_schedule if offer.priority in ("PT", "ETC") else 0.0
    return max(0.0, plan.ifm.mw[key] - firm - plan.ifm.award[resource.name, "IRU", hour])


@of_each_hour("DAME-BRQ-05002", only="RUC")
def proxy_rcu_covers_only_economic_and_lpt_exports(plan, resource, hour):
    key = resource.name, hour
    if plan.proxy[key]:
        bid = plan.market.capacity_bids.get((resource.name, "RCU", hour))
        economic = plan.ifm.mw[key] - plan.award[resource.name, "IRU", hour] - plan.market.offers[key].bottom
        counts = bid and plan.market.takes_part_in_ruc(resource, "RCU", hour)
        covered = min(bid.mw if counts else 0.0, max(economic, 0.0))
        uncovered = max(0.0, curtailable(plan, resource, hour) - covered)
        yield Condition(plan.proxy[key], uncovered, "its proxy RCU passes what its own bid leaves uncovered")


@of_each_hour("DAME-BRQ-05070", only="RUC")
def a_baa_without_a_forecast_keeps_its_ifm_schedules(plan, resource, hour):
    if (resource.baa, hour) not in plan.market.forecasts:
        yield from equal(plan.mw[resource.name, hour], plan.ifm.mw[resource.name, hour], "its RUC schedule")


@of_each_hour("DAME-BRQ-05050", only="RUC")
def ruc_stops_nothing_and_starts_only_what_starts_within_the_hour(plan, unit, hour):
    if is_committed(unit):
        before, now = plan.ifm.on(unit, hour), plan.on(unit, hour)
        yield Condition(before, now, "RUC stops it")
        quick = start_minutes(unit, "RCU") <= plan.market["rc_ramp_minutes"]
        if not quick and not plan.market["ruc_starts_long_start_units"]:
            yield Condition(now, before, "RUC commits it though it is long-start")


@of_each_hour("DAME-BRQ-05060", only="RUC")
def ruc_stays_within_one_move_of_the_ifm(plan, plant, hour):
    for old in plant.configurations:
        for new in plant.configurations:
            if old is not new and (old.configuration, new.configuration) not in plant.transitions:
                when = [in_stage(plan.ifm, plant, old, hour), in_stage(plan, plant, new, hour)]
                yield Condition(1, 0, f"{new.configuration} is not one move from the IFM's", when=when)
