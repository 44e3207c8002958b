"""The room that a schedule and its awards take."""

from ..resources import VERS
from .commitment import in_stage
from .market import RELIABILITY, RESERVES, SERVICES
from .rules import Condition, Relief, of_each_hour

IMBALANCE_RESERVE = dict.fromkeys(RESERVES.values(), 1.0)
HELD = IMBALANCE_RESERVE | dict.fromkeys(SERVICES, 1.0)
WITHIN_THE_BID = {"IFM": IMBALANCE_RESERVE | {"SR": 1.0, "NR": 1.0}, "RUC": IMBALANCE_RESERVE}


@of_each_hour("DAME-BRQ-04290, DAME-BRQ-05090")
def a_schedule_and_its_awards_fit_the_operating_range(plan, resource, hour):
    mw, on = plan.mw[resource.name, hour], plan.on(resource, hour)
    highest, lowest = mw + plan.held(resource, hour, 1, HELD), mw - plan.held(resource, hour, -1, HELD)
    upper = plan.market.offers[resource.name, hour].upper
    yield Condition(highest, upper, "its schedule and awards pass its upper limit", when=[on])
    yield Condition(min(resource.pmin, upper), lowest, "its schedule and awards go below its Pmin", when=[on])
    for stage in resource.configurations:
        when = [in_stage(plan, resource, stage, hour)]
        yield Condition(highest, stage.upper, f"it goes above {stage.configuration}", when=when)
        yield Condition(stage.lower, lowest, f"it goes below {stage.configuration}", when=when)


@of_each_hour("DAME-BRQ-04290, DAME-BRQ-05090")
def a_schedule_and_all_but_regulation_fit_the_energy_bid(plan, resource, hour):
    key, on = (resource.name, hour), plan.on(resource, hour)
    offer = plan.market.offers[key]
    # What is cut from a self-schedule, or marked for curtailment, lies outside the bid.
    mw, cut = plan.mw[key] + plan.proxy[key], plan.cut[key]
    exempt = plan.award[resource.name, "RCU", hour] if resource.type in VERS else 0  # DAME-BRQ-04090
    within = WITHIN_THE_BID[plan.name]
    highest = mw - cut * (offer.firm < 0) - exempt + plan.held(resource, hour, 1, within)
    yield Condition(highest, offer.top, "its schedule and awards go above its energy bid", when=[on])
    lowest = mw + cut * (offer.firm > 0) - plan.held(resource, hour, -1, within)
    yield Condition(offer.bottom, lowest, "its schedule and awards go below its energy bid", when=[on])


@of_each_hour("DAME-BRQ-01000, DAME-BRQ-01010")
def an_ngr_sells_up_from_its_positive_range_and_down_from_its_negative(plan, ngr, hour):
    if ngr.type == "ngr":
        offer = plan.market.offers[ngr.name, hour]
        for way, side, name in ((1, max, "positive"), (-1, min, "negative")):
            held = plan.held(ngr, hour, way, IMBALANCE_RESERVE | dict.fromkeys(RELIABILITY, 1.0))
            yield Condition(
                held, side(offer.top, 0) - side(offer.bottom, 0), f"its awards pass its {name} range"
            )


@of_each_hour("practice", only="IFM")
def a_self_schedule_is_kept(plan, resource, hour):
    key = resource.name, hour
    offer = plan.market.offers[key]
    if offer.firm:
        penalty = "unserved_demand_penalty" if resource.sign * offer.firm < 0 else "self_schedule_penalty"
        relief = Relief(penalty, "self_schedule", offer.priority)
        yield Condition(plan.cut[key], 0, "its self-schedule is cut", relief=relief)
    if offer.firm > 0:
        yield Condition(offer.firm, plan.mw[key] + plan.cut[key], "it is below its self-schedule")
