"""Clears a drawn market, judges it, and says which pairs of features met in it."""

from collections.abc import Iterator
from math import inf

import gridlex

from ..objections import TOLERANCE_MW, TOLERANCE_PRICE, Objection
from ..pairs import Pair
from ..resources import BUYERS, DEMAND_RESPONSE, STORAGE, TYPES, UNITS, VIRTUALS, Resource
from .eligibility import type_may_sell
from .judge import judge_plans, published_plans
from .market import WAY, Market, is_committed
from .markets import markets
from .plan import Plan

__all__ = ["PAIRS", "markets", "trial"]

PHYSICAL = TYPES - VIRTUALS - {"load"}
COMMITTED = UNITS | DEMAND_RESPONSE
CONDITIONS = {
    "derate": PHYSICAL,
    "charge rerate": STORAGE,
    "unequal ramps": PHYSICAL,
    "banded ramps": PHYSICAL,
    "start": COMMITTED,
    "stop": COMMITTED,
    "transition": {"generator"},
    "use limit": COMMITTED,
    "daily limit": PHYSICAL - BUYERS,
    "self-schedule": TYPES - VIRTUALS,
    "transfers": TYPES,
    "congestion": TYPES,
    "negative price": TYPES,
}
"""The types of resource that can meet each condition."""
PRODUCTS = ["EN", *WAY]
PAIRS = {
    "Type and product": [
        (kind, each)
        for kind in sorted(TYPES)
        for each in PRODUCTS
        if each == "EN" or type_may_sell(kind, each)
    ],
    "Type and condition": [
        (kind, name) for kind in sorted(TYPES) for name, kinds in CONDITIONS.items() if kind in kinds
    ],
    "Product and condition": [
        (product, name)
        for product in PRODUCTS
        for name in CONDITIONS
        if not (name == "transition" and product in ("IRU", "IRD"))
    ],
}


def trial(case: gridlex.Case) -> tuple[list[Objection], set[Pair]]:
    plans = published_plans(Market(case, gridlex.run(case, through="ruc", gap=0)))
    return judge_plans(plans, solve=True), {pair for plan in plans for pair in reached(plan)}


def reached(plan: Plan) -> Iterator[Pair]:
    """A pair counts only in an hour for which the resource was scheduled or awarded something."""
    for resource in plan.market.resources.values():
        for hour in plan.market.hours:
            sold = {each: plan.award[resource.name, each, hour] for each in WAY}
            sold["EN"] = abs((plan.ifm or plan).net(resource, hour))
            for product in (each for each, mw in sold.items() if mw > TOLERANCE_MW):
                yield resource.type, product
                for name in (each for each, holds in conditions(plan, resource, hour).items() if holds):
                    yield from [(resource.type, name), (product, name)]


def conditions(plan: Plan, resource: Resource, hour: int) -> dict[str, bool]:
    market, key = plan.market, (resource.name, hour)
    on = [plan.on(resource, each) for each in (hour - 1, hour, min(hour + 1, market.hours[-1]))]
    stages = [
        plan.stage[resource.name, each.configuration, hour]
        * plan.stage[resource.name, other.configuration, hour - 1]
        for each in resource.configurations
        for other in resource.configurations
        if each is not other
    ]
    prices = market.published("ifm_prices", "node hour")
    congestion = market.location[resource.name] @ [
        prices[node, hour].congestion for node in market.network.nodes
    ]
    charge = market.given("charge_derates", "resource hour", least=0.0, most=inf).get(key)
    return {
        "derate": key in market.given("operating_limits", "resource hour", "upper", upper=inf),
        "charge rerate": charge is not None and charge.least > 0,
        "unequal ramps": resource.ramp_rate != resource.ramp_down_rate,
        "banded ramps": bool(resource.bands),
        "start": is_committed(resource) and on[:2] == [0, 1],
        "stop": is_committed(resource) and on[1:] == [1, 0],
        "transition": any(stages),
        "use limit": min(resource.most_starts, resource.most_hours) < inf,
        "daily limit": resource.name in market.listed("daily_energy_limits", "resource"),
        "self-schedule": bool(market.offers[key].self_schedule),
        "transfers": any(
            abs(plan.transfer[path.path, "energy", hour]) > TOLERANCE_MW
            for path in market.paths
            if resource.baa in (path.from_baa, path.to_baa)
        ),
        "congestion": abs(congestion) > TOLERANCE_PRICE,
        "negative price": market.published("ifm_schedules", "resource hour", "lmp").get(key, 0) < 0,
    }
