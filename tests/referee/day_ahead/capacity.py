"""Who may sell each product, and the room that a schedule and its awards take."""

from math import ceil, inf

from ..resources import EXPORTS, VERS, VIRTUALS, Resource
from .commitment import in_stage, is_available, owed_hours, spare_uses
from .market import RELIABILITY, RESERVES, SERVICES, WAY, Market, start_minutes
from .plan import Amount, Plan
from .rules import Condition, Relief, equal, of_each_hour

SELL_NOTHING = VIRTUALS | {"load", "rdrr"}
HOURLY = {"import_hourly", "export_hourly", "participating_load_hourly", "pdr_60min"}
SELL_NO_SERVICES = EXPORTS | {"participating_load_hourly", "pdr_15min", "pdr_60min"}
HELD = dict.fromkeys([*SERVICES, *RESERVES.values()], 1.0)
WITHIN_THE_BID = dict.fromkeys(["SR", "NR", "IRU", "IRD"], 1.0)


def type_may_sell(kind: str, product: str) -> bool:
    """DAME's eligibility table, which leaves ancillary services to the Master File."""
    if product in SERVICES:
        return kind not in SELL_NOTHING | SELL_NO_SERVICES
    return kind not in SELL_NOTHING and (product in RELIABILITY or kind not in HOURLY)


def may_sell(market: Market, resource: Resource, product: str) -> bool:
    registered = resource.registered and market.in_edam(resource.baa)
    allowed = type_may_sell(resource.type, product) and resource.name not in market.wheeled
    return allowed and (product in SERVICES or registered)


def rates(resource: Resource, way: int) -> list[float]:
    """Its MW a minute, as it raises (way 1) or lowers its own MW."""
    return [rate for _, rate in resource.bands] or [
        resource.ramp_rate if way > 0 else resource.ramp_down_rate
    ]


def certified(market: Market, resource: Resource, product: str) -> float:
    """DAME-BRQ-01000 and 01010."""
    if product in SERVICES:
        return inf
    is_reserve = product not in RELIABILITY
    minutes = market["ir_ramp_minutes" if is_reserve else "rc_ramp_minutes"]
    left = (market["ir_start_minutes"] if is_reserve else minutes) - start_minutes(resource, product)
    rate, low, high = max(rates(resource, WAY[product] * resource.sign)), resource.pmin, resource.pmax
    if resource.type == "ngr":
        low, high = (0, high) if WAY[product] > 0 else (low, 0)
    from_cold = min(low + (left * rate if left > 0 else 0), high) if left >= 0 and WAY[product] > 0 else 0
    return max(from_cold, min(minutes * rate, high - low))


@of_each_hour("DAME-BRQ-04008, DAME-BRQ-04020, DAME-BRQ-04290, DAME-BRQ-05080")
def an_award_is_eligible_certified_and_bid(plan, resource, hour):
    market = plan.market
    for product in RELIABILITY if plan.ifm else HELD:
        award, bid = (
            plan.award[resource.name, product, hour],
            market.capacity_bids.get((resource.name, product, hour)),
        )
        if award:
            most = certified(market, resource, product) if may_sell(market, resource, product) else 0
            yield Condition(award, most, f"its {product} passes what it is eligible and certified for")
            if plan.ifm and not market.takes_part_in_ruc(resource, product, hour):
                yield Condition(award, 0, f"it holds {product} though it keeps out of RUC")
            yield Condition(award, bid.mw if bid else 0, f"its {product} passes its bid")
            yield Condition(0, award, f"its {product} is negative")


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
    within = dict.fromkeys(RESERVES.values(), 1.0) if plan.ifm else WITHIN_THE_BID
    highest = mw - cut * (offer.firm < 0) - exempt + plan.held(resource, hour, 1, within)
    yield Condition(highest, offer.top, "its schedule and awards go above its energy bid", when=[on])
    lowest = mw + cut * (offer.firm > 0) - plan.held(resource, hour, -1, within)
    yield Condition(offer.bottom, lowest, "its schedule and awards go below its energy bid", when=[on])


@of_each_hour("DAME-BRQ-01000, DAME-BRQ-01010")
def an_ngr_sells_up_from_its_positive_range_and_down_from_its_negative(plan, ngr, hour):
    if ngr.type == "ngr":
        offer, products = (
            plan.market.offers[ngr.name, hour],
            dict.fromkeys([*RESERVES.values(), *RELIABILITY], 1.0),
        )
        above, below = max(offer.top, 0) - max(offer.bottom, 0), min(offer.top, 0) - min(offer.bottom, 0)
        yield Condition(plan.held(ngr, hour, 1, products), above, "its upward awards pass its positive range")
        yield Condition(
            plan.held(ngr, hour, -1, products), below, "its downward awards pass its negative range"
        )


@of_each_hour("practice", only="IFM")
def a_self_schedule_is_kept(plan, resource, hour):
    key = resource.name, hour
    offer = plan.market.offers[key]
    if offer.firm:
        penalty = "unserved_demand_penalty" if resource.sign * offer.firm < 0 else "self_schedule_penalty"
        yield Condition(
            plan.cut[key],
            0,
            "its self-schedule is cut",
            relief=Relief(penalty, "self_schedule", offer.priority),
        )
    if offer.firm > 0:
        yield Condition(offer.firm, plan.mw[key] + plan.cut[key], "it is below its self-schedule")


def reach_from_cold(unit: Resource, minutes: float) -> float:
    left = minutes - unit.start_up_minutes
    return unit.pmin + unit.reach(unit.pmin, left, 1) if left >= 0 else 0.0


@of_each_hour("DAME-BRQ-04260, FRPDY 6.4.12, FRPDY 6.4.13")
def an_offline_unit_holds_only_what_it_can_start_for(plan, unit, hour):
    market, off = plan.market, [1 - plan.on(unit, hour)]
    if not off[0]:
        return
    yield from equal(plan.mw[unit.name, hour], 0, "its schedule while offline", when=off)
    reach = {
        "NR": reach_from_cold(unit, market["as_response_minutes"]),
        "IRU": reach_from_cold(unit, market["ir_start_minutes"]),
    }
    for product in WAY:
        award = plan.award[unit.name, product, hour]
        yield Condition(
            award, reach.get(product, 0), f"its {product} is more than it reaches from cold", when=off
        )
    both = sum(plan.award[unit.name, product, hour] for product in reach)
    room = market.offers[unit.name, hour].top if is_available(plan, unit, hour) else 0

    first_hour = inf if unit.start_up_limit is None else unit.start_up_limit
    most = min(room, first_hour, max(reach.values()))
    yield Condition(both, most, "its offline awards together pass what it can start for", when=off)
    if unit.configurations:
        most = _greatest_open_configuration(plan, unit, hour)
        yield Condition(
            both, most, "its offline awards pass every configuration that it may start into", when=off
        )
    for left in spare_uses(plan, unit).values():
        some = plan.curve(left, [(-1, 0), (0, 0), (1, 1), (2, 1)])
        yield Condition(both, unit.pmax * some, "it holds an offline award beyond its use limits", when=off)
    for reason, flags in _bars_to_a_start(plan, unit, hour):
        yield Condition(both, 0, f"it holds an offline award {reason}", when=off + flags)


def _greatest_open_configuration(plan: Plan, plant: Resource, hour: int) -> Amount:
    """The top of the highest that is startable and has been out for long enough."""
    top, none_higher = 0.0, 1.0
    for stage in sorted(plant.configurations, key=lambda each: -each.upper):
        if stage.startable and (
            stage.initial or hour > owed_hours(stage.least_hours_out, stage.hours_so_far)
        ):
            recent = range(max(0, hour - ceil(stage.least_hours_out)), hour)
            is_open = plan.all(*(1 - in_stage(plan, plant, stage, each) for each in recent))
            top += stage.upper * plan.all(none_higher, is_open)
            none_higher = plan.all(none_higher, 1 - is_open)
    return top


def _bars_to_a_start(plan: Plan, unit: Resource, hour: int):
    if not unit.initially_online and hour <= owed_hours(unit.min_down_hours, unit.initial_hours):
        yield "within the minimum down time that it began with", []
    for ran in range(max(0, hour - ceil(unit.min_down_hours)), hour):
        yield f"within its minimum down time from hour {ran}", [plan.on(unit, ran)]
    if unit.pump:
        yield "while it pumps", [plan.pumping[unit.name, hour]]


@of_each_hour("DAME-BRQ-05001, DAME-BRQ-05010", only="RUC")
def reliability_energy_is_the_ifm_schedule_plus_rcu_less_rcd(plan, resource, hour):
    name = resource.name
    moved = plan.award[name, "RCU", hour] + plan.proxy[name, hour] - plan.award[name, "RCD", hour]
    yield from equal(plan.mw[name, hour], plan.ifm.mw[name, hour] + resource.sign * moved, "its RUC schedule")


@of_each_hour("DAME-BRQ-05050", only="RUC")
def nothing_is_awarded_both_rcu_and_rcd(plan, resource, hour):
    up, down = plan.award[resource.name, "RCU", hour], plan.award[resource.name, "RCD", hour]
    if up and down:
        apart = plan.curve(up - down, [(-1, 1), (0, 0), (1, 1)])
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
        uncovered = max(
            0.0, curtailable(plan, resource, hour) - min(bid.mw if bid else 0.0, max(economic, 0.0))
        )
        yield Condition(plan.proxy[key], uncovered, "its proxy RCU passes what its own bid leaves uncovered")


@of_each_hour("DAME-BRQ-05070", only="RUC")
def a_baa_without_a_forecast_keeps_its_ifm_schedules(plan, resource, hour):
    if (resource.baa, hour) not in plan.market.forecasts:
        yield from equal(plan.mw[resource.name, hour], plan.ifm.mw[resource.name, hour], "its RUC schedule")
