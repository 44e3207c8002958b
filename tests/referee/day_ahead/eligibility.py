"""Who may sell each product, and how much."""

from math import inf

from ..resources import EXPORTS, VIRTUALS, Resource
from .market import RELIABILITY, SERVICES, WAY, Market, start_minutes
from .rules import Condition, of_each_hour

SELL_NOTHING = VIRTUALS | {"load", "rdrr"}
HOURLY = {"import_hourly", "export_hourly", "participating_load_hourly", "pdr_60min"}
SELL_NO_SERVICES = EXPORTS | {"participating_load_hourly", "pdr_15min", "pdr_60min"}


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
    plain = resource.ramp_rate if way > 0 else resource.ramp_down_rate
    return [rate for _, rate in resource.bands] or [plain]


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
    for product in plan.products:
        key = resource.name, product, hour
        if award := plan.award[key]:
            most = certified(market, resource, product) if may_sell(market, resource, product) else 0
            yield Condition(award, most, f"its {product} passes what it is eligible and certified for")
            offered = market.capacity_bids[key].mw if key in market.capacity_bids else 0
            yield Condition(award, offered, f"its {product} passes its bid")
            yield Condition(0, award, f"its {product} is negative")
            if plan.ifm and not market.takes_part_in_ruc(resource, product, hour):
                yield Condition(award, 0, f"it holds {product} though it keeps out of RUC")
