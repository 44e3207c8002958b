"""What validation may do to a capacity bid, and the bids that a resource owes."""

from math import inf

from ..objections import TOLERANCE_MW
from ..resources import VERS, Resource
from .eligibility import certified, may_sell
from .market import RELIABILITY, SERVICES, WAY, Market, is_committed, start_minutes
from .rules import of_what_is_published


def covered(market: Market, resource: Resource, product: str, hour: int) -> float:
    """The most of a capacity bid that its energy bid covers."""
    offer = market.offers[resource.name, hour]
    if product == "RCU" and resource.type in VERS:
        return inf
    if not offer.segments:
        return 0.0
    low, high = offer.segments[0].from_mw, offer.segments[-1].to_mw
    limit = {"IRU": "ir_start_minutes", "RCU": "rc_ramp_minutes"}.get(product)
    from_cold = limit and is_committed(resource) and start_minutes(resource, product) <= market[limit]
    if resource.type == "ngr":
        low, high = (max(low, 0), high) if WAY[product] > 0 else (low, min(high, 0))
    return high - (0 if from_cold and offer.self_schedule is None else low)


def is_within_caps(market: Market, product: str, price: float) -> bool:
    if product in SERVICES:
        return 0 <= price <= market["as_bid_cap"]
    if product in RELIABILITY:
        return market["rc_bid_floor"] <= price <= market["rc_bid_cap"]
    direction = "up" if WAY[product] > 0 else "down"
    return market["ir_bid_floor"][direction] <= price <= market["ir_bid_cap"][direction]


def clean_mw(market: Market, name: str, product: str, hour: int) -> float:
    bid = market.capacity_bids.get((name, product, hour))
    return bid.mw if bid else 0.0


@of_what_is_published("DAME-BRQ-04080, DAME-BRQ-04090")
def a_capacity_bid_is_within_the_caps(plan, hour):
    for bid in plan.capacity_bids(hour):
        if not is_within_caps(plan.market, bid.product, bid.price):
            yield bid.resource, f"its {bid.product} bid at {bid.price:g} is outside the caps"


@of_what_is_published("DAME-BRQ-04080, DAME-BRQ-04090")
def a_valid_capacity_bid_reaches_the_market(plan, hour):
    """Only as much is cut from it as cannot be awarded. An obligation may extend it."""
    market = plan.market
    for name, resource in market.resources.items():
        for product in (each for each in plan.products if each not in SERVICES):
            bid = market.given("capacity_bids", "resource product hour").get((name, product, hour))
            if bid and is_within_caps(market, product, bid.price) and may_sell(market, resource, product):
                upper = market.offers[name, hour].upper if resource.type in VERS else resource.pmax
                limits = certified(market, resource, product), covered(market, resource, product, hour)
                due = min(bid.mw, upper, *limits)
                if clean_mw(market, name, product, hour) < due - TOLERANCE_MW:
                    yield name, f"its {product} bid is cut below {due:g} MW"


@of_what_is_published("DAME-BRQ-04031, DAME-BRQ-04070, DAME-BRQ-05000", only="RUC")
def rcu_that_is_owed_is_offered(plan, hour):
    market = plan.market
    for name, resource in market.resources.items():
        supported = sum(row.mw for row in market.supported.get((name, hour), []))
        whole = covered(market, resource, "RCU", hour) if market.owes_its_range(resource, hour) else 0.0
        due = min(max(whole, supported), certified(market, resource, "RCU"), resource.pmax)
        if may_sell(market, resource, "RCU") and clean_mw(market, name, "RCU", hour) < due - TOLERANCE_MW:
            yield name, f"it owes {due:g} MW of RCU and offers less"
