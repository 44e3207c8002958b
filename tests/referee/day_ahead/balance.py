"""What each BAA and region must have, and what may pass between BAAs and over interties."""

from collections.abc import Iterator
from math import inf

from ..resources import EXPORTS, VIRTUALS, Resource
from ..tables import Row
from .market import RESERVES, WAY, Market
from .plan import Amount, Plan
from .rules import Condition, Relief, equal, of_the_market

UNBALANCED = Relief("balance_penalty", "balance")
SHORT_OF_SERVICE = Relief("as_shortage_penalty", "as_procurement")
TIE_OVERLOADED = Relief("overload_penalty", "tie_limit")
MISSED_FORECAST = Relief("ruc_imbalance_penalty", "meets_the_forecast")
CASCADE = {"RU": ["RU"], "SR": ["RU", "SR"], "NR": ["RU", "SR", "NR"], "RD": ["RD"]}


def members(plan: Plan, baa: str) -> list[Resource]:
    return [each for each in plan.market.resources.values() if each.baa == baa]


def counts_in(plan: Plan, resource: Resource, hour: int) -> bool:
    """In RUC the forecast takes the place of load and virtual bids."""
    replaced = resource.type in VIRTUALS | {"load"} and (resource.baa, hour) in plan.market.forecasts
    return not (plan.ifm and replaced)


def outward(path: Row, baa: str) -> int:
    return (path.from_baa == baa) - (path.to_baa == baa)


def exported(plan: Plan, baa: str, kind: str, hour: int) -> Amount:
    return sum(outward(path, baa) * plan.transfer[path.path, kind, hour] for path in plan.market.paths)


def losses(plan: Plan, baa: str, hour: int) -> float:
    table, column = ("ruc_balance", "losses") if plan.ifm else ("ifm_losses", "mw")
    return plan.market.published(table, "baa hour", column).get((baa, hour)) or 0.0


def forecast_load(plan: Plan, baa: str, hour: int) -> float:
    """The forecast, without the losses that it includes."""
    included = losses(plan.ifm, baa, hour) if plan.market["forecast_includes_losses"] else 0.0
    return plan.market.forecasts[baa, hour] - included


@of_the_market("DAME-BRQ-04280")
def each_baa_balances(plan, hour):
    """In RUC a BAA without a forecast keeps this balance, as the IFM left it."""
    for baa in plan.market.baas:
        if plan.ifm and (baa, hour) in plan.market.forecasts:
            continue
        supply = sum(plan.net(each, hour) for each in members(plan, baa))
        need = exported(plan, baa, "energy", hour) + losses(plan.ifm or plan, baa, hour)
        yield from equal(supply, need, "its net supply", relief=UNBALANCED, subject=baa)


@of_the_market("DAME-BRQ-05070", only="RUC")
def reliability_energy_meets_the_forecast(plan, hour):
    for baa in plan.market.baas:
        if (baa, hour) in plan.market.forecasts:
            supply = sum(plan.net(each, hour) for each in members(plan, baa) if counts_in(plan, each, hour))
            sent = exported(plan, baa, "energy", hour) + exported(plan, baa, "RC", hour)
            need = forecast_load(plan, baa, hour) + losses(plan, baa, hour) + sent
            unserved = plan.unserved[baa, hour]
            yield from equal(supply + unserved, need, "its reliability energy", subject=baa)
            yield from equal(
                unserved, 0, "the forecast that it leaves unserved", relief=MISSED_FORECAST, subject=baa
            )


@of_the_market("FRPDY 6.4.6", only="IFM")
def each_region_holds_its_services_or_better_ones(plan, hour):
    market = plan.market
    required = market.given("as_requirements", "region product hour", "mw")
    for region, nodes in market.listed("as_regions", "region").items():
        inside = sum(market.network.at(row.node) for row in nodes)
        shares = {name: float(where @ inside) for name, where in market.location.items()}
        for service, products in CASCADE.items():
            held = sum(
                share * plan.award[name, each, hour] for name, share in shares.items() for each in products
            )
            need = sum(required.get((region, each, hour), 0.0) for each in products)
            if (region, service, hour) in required:
                yield Condition(
                    need, held, f"it is short of {service}", relief=SHORT_OF_SERVICE, subject=region
                )


@of_the_market("DAME-BRQ-04135, DAME-BRQ-04280", only="IFM")
def imbalance_reserve_and_surplus_make_up_the_requirement(plan, hour):
    market = plan.market
    for direction, product in RESERVES.items():
        for baa in market.baas:
            held = sum(plan.award[each.name, product, hour] for each in members(plan, baa))
            surplus = sum(
                plan.surplus[zone, direction, hour] for zone in market.zones if market.baa_of(zone) == baa
            )
            need = market.requirement(baa, direction, hour) + exported(plan, baa, product, hour)
            yield from equal(held + surplus, need, f"its {product} with its surplus", subject=baa)
        for zone, nodes in market.zones.items():
            surplus, most = plan.surplus[zone, direction, hour], market.uncertainty(direction, hour) @ nodes
            yield Condition(surplus, most, f"its {product} surplus passes its requirement", subject=zone)
            yield Condition(0, surplus, f"its {product} surplus is negative", subject=zone)


@of_the_market("DAME-BRQ-05001", only="RUC")
def each_baa_still_holds_the_same_reserve_for_others(plan, hour):
    for baa in plan.market.baas:
        for product in RESERVES.values():
            now, before = (exported(each, baa, product, hour) for each in (plan, plan.ifm))
            yield from equal(now, before, f"the {product} that it holds for others", subject=baa)


def scheduled_outside(plan: Plan, path: Row, hour: int) -> float:
    return plan.market.given("transfer_schedules", "path hour", "mw", mw=0.0).get((path.path, hour), 0.0)


def carries_capacity(plan: Plan, path: Row, hour: int) -> bool:
    """The plan's own: imbalance reserve, or in RUC reliability capacity."""
    forecast = all((baa, hour) in plan.market.forecasts for baa in (path.from_baa, path.to_baa))
    return plan.market.is_open(path) and path.carries_reserves and (forecast or not plan.ifm)


@of_the_market("DAME-BRQ-04280")
def a_path_carries_only_what_it_is_open_to(plan, hour):
    for path in plan.market.paths:
        fixed = {} if plan.market.is_open(path) else {"energy": scheduled_outside(plan, path, hour)}
        fixed |= {} if carries_capacity(plan.ifm or plan, path, hour) else {"IRU": 0, "IRD": 0}
        fixed |= {} if carries_capacity(plan, path, hour) else {"RC": 0}
        for kind, mw in fixed.items():
            yield from equal(
                plan.transfer[path.path, kind, hour], mw, f"its {kind} transfer", subject=path.path
            )


def _within_path(plan: Plan, path: Row, hour: int) -> Iterator[Condition]:
    derates = plan.market.given("transfer_derates", "path direction hour", "mw")
    back = path.transfer_limit if path.reverse_limit is None else path.reverse_limit
    most, most_back = (
        derates.get((path.path, "up", hour), path.transfer_limit),
        derates.get((path.path, "down", hour), back),
    )
    energy, iru, ird, rc = (plan.transfer[path.path, kind, hour] for kind in ("energy", "IRU", "IRD", "RC"))
    for name, mw in {
        "alone": energy + rc,
        "with IRU": energy + rc + iru,
        "with IRD": energy + rc - ird,
    }.items():
        yield Condition(mw, most, f"its transfer {name} passes its limit", subject=path.path)
        yield Condition(-mw, most_back, f"its transfer {name} passes its reverse limit", subject=path.path)


def transfer_room(plan: Plan, path: Row, hour: int) -> float:
    return min(each.limit - each.value for each in _within_path(plan, path, hour))


@of_the_market("FRPDY 6.4.11.3")
def a_transfer_fits_its_path_with_or_without_reserve(plan, hour):
    for path in filter(plan.market.is_open, plan.market.paths):
        yield from _within_path(plan, path, hour)


def net_export_room(plan: Plan, baa: str, hour: int) -> Amount:
    """The limit never forces an import, or cuts a transfer that is scheduled outside the market."""
    market = plan.market
    limit = market.published("net_export_limits", "baa hour", "limit").get((baa, hour))
    if limit is None or (baa, hour) not in market.forecasts:
        return inf
    closed = [path for path in market.paths if not market.is_open(path)]
    fixed = sum(outward(path, baa) * scheduled_outside(plan, path, hour) for path in closed)
    return max(limit, fixed, 0) - sum(exported(plan, baa, kind, hour) for kind in ("energy", "IRU", "RC"))


@of_the_market("EIBPR-BRQ-006")
def a_baa_exports_no_more_than_it_can_spare(plan, hour):
    for baa in plan.market.baas:
        yield Condition(0, net_export_room(plan, baa, hour), "its net export is too high", subject=baa)


def tie_direction(market: Market, resource: Resource, product: str) -> str:
    """The limit that an award counts against (DAME-BRQ-05130)."""
    turned = resource.type in EXPORTS and market["export_reserve_loads_own_direction"]
    return "import" if (WAY[product] > 0) != turned else "export"


@of_the_market("DAME-BRQ-04320, DAME-BRQ-05130")
def a_scheduling_limit_nets_energy_but_not_capacity(plan, hour):
    market = plan.market
    limits = market.given("scheduling_limits", "tie_limit tie_direction hour", "mw")
    for name, ties in market.listed("limited_ties", "tie_limit").items():
        users = [each for each in market.resources.values() if each.tie in {row.tie for row in ties}]
        energy = sum((plan.ifm or plan).net(each, hour) for each in users)
        # An export that may be curtailed frees no room for exports, and no longer makes room for imports.
        curtailed = sum(plan.proxy[each.name, hour] for each in users)
        for direction, net in (("import", energy + curtailed), ("export", -energy)):
            capacity = sum(
                plan.award[each.name, product, hour]
                for each in users
                for product in WAY
                if tie_direction(market, each, product) == direction
            )
            most = limits.get((name, direction, hour), inf)
            yield Condition(
                net + capacity,
                most,
                f"its {direction} limit is passed",
                relief=TIE_OVERLOADED,
                subject=name,
            )
            yield Condition(capacity, most, f"capacity alone passes its {direction} limit", subject=name)


@of_the_market("practice")
def the_legs_of_a_wheel_go_together(plan, hour):
    for wheel in plan.market.wheels:
        entering, leaving = plan.mw[wheel.import_leg, hour], plan.mw[wheel.export_leg, hour]
        yield from equal(entering, leaving, "its import, beside its export,", subject=wheel.wheel)
