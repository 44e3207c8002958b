"""What validation and mitigation may do to a bid on its way to the market."""

from collections.abc import Iterator
from math import inf

from ..objections import TOLERANCE_MW, TOLERANCE_PRICE, Objection
from ..resources import BUYERS, IMPORTS, STORAGE, UNITS, VERS, Resource
from ..tables import grouped, rows
from .capacity import certified, may_sell
from .market import RELIABILITY, SERVICES, WAY, Market, is_committed, start_minutes
from .prices import tie_congestion

MITIGABLE = UNITS | VERS | STORAGE | {"dynamic_import"}


def mishandled_bids(market: Market) -> Iterator[Objection]:
    for rule in (
        a_valid_capacity_bid_reaches_the_market,
        rcu_that_is_owed_is_offered,
        an_energy_bid_is_mitigated_as_far_as_it_must_be,
        a_capacity_bid_is_mitigated_as_far_as_it_must_be,
    ):
        for requirement, stage, name, hour, complaint in rule(market):
            yield Objection(rule.__name__, requirement, stage, name, f"hour {hour}", complaint)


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


def a_valid_capacity_bid_reaches_the_market(market: Market):
    """Only as much is cut from it as cannot be awarded. An obligation may extend it."""
    for (name, product, hour), bid in market.given("capacity_bids", "resource product hour").items():
        resource, direction = market.resources[name], "up" if WAY[product] > 0 else "down"
        if product in SERVICES:
            floor, cap = 0, market["as_bid_cap"]
        elif product in RELIABILITY:
            floor, cap = market["rc_bid_floor"], market["rc_bid_cap"]
        else:
            floor, cap = market["ir_bid_floor"][direction], market["ir_bid_cap"][direction]
        clean = market.capacity_bids.get((name, product, hour))
        requirement = "DAME-BRQ-04090" if product in RELIABILITY else "DAME-BRQ-04080"
        if clean and not floor <= clean.price <= cap:
            yield requirement, "IFM", name, hour, f"its {product} bid at {clean.price:g} is outside the caps"
        if product not in SERVICES and floor <= bid.price <= cap and may_sell(market, resource, product):
            upper = market.offers[name, hour].upper if resource.type in VERS else resource.pmax
            due = min(
                bid.mw, certified(market, resource, product), upper, covered(market, resource, product, hour)
            )
            if (clean.mw if clean else 0) < due - TOLERANCE_MW:
                yield requirement, "IFM", name, hour, f"its {product} bid is cut below {due:g} MW"


def rcu_that_is_owed_is_offered(market: Market):
    for name, resource in market.resources.items():
        for hour in market.hours if may_sell(market, resource, "RCU") else ():
            supported = sum(row.mw for row in market.supported.get((name, hour), []))
            whole = covered(market, resource, "RCU", hour) if market.owes_its_range(resource, hour) else 0.0
            due = min(max(whole, supported), certified(market, resource, "RCU"), resource.pmax)
            bid = market.capacity_bids.get((name, "RCU", hour))
            if (bid.mw if bid else 0) < due - TOLERANCE_MW:
                requirement = "DAME-BRQ-04031, DAME-BRQ-04070, DAME-BRQ-05000"
                yield requirement, "RUC", name, hour, f"it owes {due:g} MW of RCU and offers less"


def _at(market: Market, table: str, column: str, resource: Resource, hour: int) -> float:
    told = market.published(table, "node hour", column)
    return market.location[resource.name] @ [told.get((node, hour), 0.0) for node in market.network.nodes]


def an_energy_bid_is_mitigated_as_far_as_it_must_be(market: Market):
    """Where it gains from uncompetitive congestion, to the higher of its DEB and the competitive LMP."""
    defaults = grouped(rows(market.run, "deb_curves"), "resource")
    for bid in rows(market.run, "mitigated_energy_bids"):
        resource, curve = market.resources[bid.resource], defaults.get(bid.resource, [])
        gain = _at(market, "ifm_mpm_prices", "uncompetitive_congestion", resource, bid.hour)
        least = most = bid.submitted_price
        if (
            curve
            and resource.type in MITIGABLE
            and not resource.mitigation_exempt
            and gain > market["mitigation_threshold"]
        ):
            competitive = _at(market, "ifm_mpm_prices", "lmp", resource, bid.hour) - gain
            competitive += tie_congestion(market, "ifm_mpm", resource, "EN", bid.hour)
            ends = [
                next((row.price for row in curve if row.to_mw >= mw), curve[-1].price)
                for mw in (bid.from_mw, bid.to_mw)
            ]
            least, most = (min(bid.submitted_price, max(competitive, price)) for price in ends)
        if not least - TOLERANCE_PRICE <= bid.price <= most + TOLERANCE_PRICE:
            complaint = f"segment {bid.segment} is mitigated to {bid.price:g}, outside {least:g} to {most:g}"
            yield "DAME-BRQ-04240", "IFM", bid.resource, bid.hour, complaint


def a_capacity_bid_is_mitigated_as_far_as_it_must_be(market: Market):
    """Only IRU and RCU are, to the higher of the default availability bid and the competitive price."""
    defaults = market.published("default_availability_bids", "resource product", "price")
    for (name, product, hour), bid in market.capacity_bids.items():
        resource, due = market.resources[name], bid.price
        if product == "IRU" and resource.type in MITIGABLE and market["iru_mitigation_enabled"]:
            table, columns = "ifm_mpm_prices", ("irump", "irump_uncompetitive_congestion")
        elif (
            product == "RCU"
            and resource.type not in IMPORTS | BUYERS
            and (resource.baa, hour) in market.forecasts
            and market.takes_part_in_ruc(resource, product, hour)
        ):
            table, columns = "ruc_mpm_prices", ("rcump", "uncompetitive_congestion")
        else:
            table = None
        if table and not resource.mitigation_exempt:
            price, gain = (_at(market, table, column, resource, hour) for column in columns)
            if gain > market["mitigation_threshold"]:
                price += tie_congestion(market, table.removesuffix("_prices"), resource, product, hour)
                due = min(due, max(price - gain, defaults[name, product]))
        told = market.capacity_price(name, product, hour)
        if abs(told - due) > TOLERANCE_PRICE:
            requirement, stage = (
                ("DAME-BRQ-05025", "RUC") if product in RELIABILITY else ("DAME-BRQ-04250", "IFM")
            )
            yield (
                requirement,
                stage,
                name,
                hour,
                f"its {product} bid is mitigated to {told:g}, and not {due:g}",
            )
