"""How far a bid is mitigated, given the congestion that each mitigation pass found uncompetitive."""

from math import inf

from ..objections import TOLERANCE_PRICE
from ..resources import BUYERS, IMPORTS, STORAGE, UNITS, VERS, Resource
from ..tables import Row
from .market import Market
from .prices import tie_congestion
from .rules import differs, of_what_is_published

MITIGABLE = UNITS | VERS | STORAGE | {"dynamic_import"}
PASSES = {
    "EN": ("ifm_mpm", "lmp", "uncompetitive_congestion"),
    "IRU": ("ifm_mpm", "irump", "irump_uncompetitive_congestion"),
    "RCU": ("ruc_mpm", "rcump", "uncompetitive_congestion"),
}


def competitive_price(market: Market, resource: Resource, product: str, hour: int) -> float:
    """Unlimited, unless the resource gains from uncompetitive congestion."""
    stage, *columns = PASSES[product]
    where = market.location[resource.name]
    price, gain = (where @ market.nodal(f"{stage}_prices", column, hour) for column in columns)
    if resource.mitigation_exempt or gain <= market["mitigation_threshold"]:
        return inf
    return price - gain + tie_congestion(market, stage, resource, product, hour)


@of_what_is_published("DAME-BRQ-04240", only="IFM")
def an_energy_bid_is_mitigated_to_its_default_or_the_competitive_price(plan, hour):
    market = plan.market
    for bid in market.published_by("mitigated_energy_bids", "hour").get(hour, []):
        resource = market.resources[bid.resource]
        curve = market.published_by("deb_curves", "resource").get(bid.resource)
        least = most = bid.submitted_price
        if curve and resource.type in MITIGABLE:
            competitive = competitive_price(market, resource, "EN", hour)
            defaults = _price_at(curve, bid.from_mw), _price_at(curve, bid.to_mw)
            least, most = (min(bid.submitted_price, max(competitive, default)) for default in defaults)
        if not least - TOLERANCE_PRICE <= bid.price <= most + TOLERANCE_PRICE:
            yield bid.resource, f"segment {bid.segment} is at {bid.price:g}, outside {least:g} to {most:g}"


def _price_at(curve: list[Row], mw: float) -> float:
    return next((row.price for row in curve if row.to_mw >= mw), curve[-1].price)


@of_what_is_published("DAME-BRQ-04250", only="IFM")
def of_reserves_only_iru_is_mitigated(plan, hour):
    market = plan.market
    for bid in plan.capacity_bids(hour):
        mitigable = market.resources[bid.resource].type in MITIGABLE and market["iru_mitigation_enabled"]
        yield from _priced_as_due(market, bid, mitigable and bid.product == "IRU")


@of_what_is_published("DAME-BRQ-05025", only="RUC")
def of_reliability_capacity_only_rcu_is_mitigated(plan, hour):
    market = plan.market
    for bid in plan.capacity_bids(hour):
        resource = market.resources[bid.resource]
        if (resource.baa, hour) in market.forecasts and market.takes_part_in_ruc(resource, bid.product, hour):
            yield from _priced_as_due(
                market, bid, resource.type not in IMPORTS | BUYERS and bid.product == "RCU"
            )


def _priced_as_due(market: Market, bid: Row, mitigable: bool):
    """The higher of the default availability bid and the competitive price, if that is lower."""
    due = bid.price
    if mitigable:
        default = market.published("default_availability_bids", "resource product", "price")[
            bid.resource, bid.product
        ]
        competitive = competitive_price(market, market.resources[bid.resource], bid.product, bid.hour)
        due = min(due, max(default, competitive))
    told = market.capacity_price(bid.resource, bid.product, bid.hour)
    yield from differs(bid.resource, f"mitigated {bid.product} bid", told, due)
