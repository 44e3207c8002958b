"""How each price is made up, and that the prices are ones at which nobody would rather do something else."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ..algebra import Program, total
from ..objections import TOLERANCE_MW, TOLERANCE_PRICE, Objection
from ..resources import Resource
from ..tables import Row
from .balance import CASCADE, exported, the_legs_of_a_wheel_go_together, tie_direction, transfer_limits
from .costs import resource_cost, surplus_cost
from .delivery import Breach
from .flows import flows
from .least_cost import as_published, free_quantities, impose
from .market import RELIABILITY, RESERVES, SERVICES, WAY, Market
from .plan import Amount, Plan
from .ramps import clock
from .rules import conditions_on, market_conditions


def mispriced(plan: Plan, found: dict[tuple, Breach]) -> Iterator[Objection]:
    for hour in plan.market.hours:
        congestion = dict.fromkeys(["base", *RESERVES.values()], 0 * plan.market.network.load)
        yield from only_a_full_limit_has_a_shadow_price(plan, hour, congestion)
        nodal = ruc_prices_add_up if plan.ifm else ifm_prices_add_up
        yield from nodal(plan, hour, congestion)
        yield from a_resource_has_the_price_of_its_location(plan, hour)
        yield from a_path_with_room_joins_two_prices(plan, hour)
        if not plan.ifm:
            yield from a_service_is_worth_the_requirements_that_it_meets(plan, hour)
            yield from surplus_is_what_is_not_worth_its_price(plan, hour)
    yield from nobody_would_rather_do_otherwise(plan, found)


def differs(rule, requirement: str, plan: Plan, subject: str, hour: int, what: str, told: float, due: float):
    if told is None or not abs(told - due) <= TOLERANCE_PRICE + 1e-6 * abs(due):
        complaint = f"its {what} is {told if told is None else round(told, 4)} and should be {due:.4f}"
        yield Objection(rule.__name__, requirement, plan.name, subject, f"hour {hour}", complaint)


def only_a_full_limit_has_a_shadow_price(plan: Plan, hour: int, congestion: dict[str, np.ndarray]):
    """It also adds each limit's part to its scenario's congestion, by the referee's own shift factors."""
    for scenario, limit, flow in flows(plan, hour):
        told = plan.published_flow(scenario, limit, hour)
        if price := told and told.shadow_price:
            room, sign = min((limit.upper - flow, 1), (flow - limit.lower, -1))
            congestion[scenario] = congestion[scenario] - sign * abs(price) * limit.factors
            if room > 10 * TOLERANCE_MW:
                what = f"shadow price in scenario {scenario}, with {room:.4g} MW of room,"
                rule = only_a_full_limit_has_a_shadow_price
                yield from differs(rule, "DAME-BRQ-04350", plan, limit.name, hour, what, price, 0)


def _at_each_node(rule, requirement: str, plan: Plan, hour: int, due_at) -> Iterator[Objection]:
    told = plan.market.published("ruc_prices" if plan.ifm else "ifm_prices", "node hour")
    for i, node in enumerate(plan.market.network.nodes):
        for column, due in due_at(i, node, told[node, hour]).items() if (node, hour) in told else ():
            yield from differs(
                rule, requirement, plan, node, hour, column, getattr(told[node, hour], column), due
            )


def _one_for_the_baa(plan: Plan, hour: int, node: str, column: str) -> float:
    """A component that is the same at every node of a BAA, as it is at the first."""
    network = plan.market.network
    first = next(each for each in network.nodes if network.baa[each] == network.baa[node])
    return plan.market.published("ruc_prices" if plan.ifm else "ifm_prices", "node hour", column)[first, hour]


def ifm_prices_add_up(plan: Plan, hour: int, congestion: dict[str, np.ndarray]):
    market, factor = plan.market, plan.market["deployment_factor"]

    def due_at(i: int, node: str, told: Row) -> dict[str, float]:
        energy = market.published("ifm_energy_prices", "baa hour", "price")[market.network.baa[node], hour]
        penalty_factor = market.published("ifm_loss_factors", "node hour", "penalty_factor").get(
            (node, hour), 1
        )
        whole = sum(each[i] for each in congestion.values())
        up, down = factor["up"] * congestion["IRU"][i], -factor["down"] * congestion["IRD"][i]
        return {
            "energy": energy,
            "loss": energy / penalty_factor - energy,
            "congestion": whole,
            "lmp": energy / penalty_factor + whole,
            "irump": _one_for_the_baa(plan, hour, node, "irump_capacity") + up,
            "irdmp": _one_for_the_baa(plan, hour, node, "irdmp_capacity") + down,
        }

    return _at_each_node(
        ifm_prices_add_up, "DAME-BRQ-04350, DAME-BRQ-04370, DAME-BRQ-04380", plan, hour, due_at
    )


def ruc_prices_add_up(plan: Plan, hour: int, congestion: dict[str, np.ndarray]):
    def due_at(i: int, node: str, told: Row) -> dict[str, float]:
        capacity = _one_for_the_baa(plan, hour, node, "rcump_capacity")
        up = capacity + told.rcump_loss + congestion["base"][i]
        return {"rcump_congestion": congestion["base"][i], "rcump": up, "rcdmp": -up}

    return _at_each_node(ruc_prices_add_up, "DAME-BRQ-05160, DAME-BRQ-05170", plan, hour, due_at)


def shadow_price(market: Market, stage: str, rule: str, **keys: object) -> float:
    """The size of a binding constraint's published shadow price."""
    told = market.published("binding_constraints", "stage rule keys", "shadow_price")
    return abs(told.get((stage, rule, ", ".join(f"{key}={each}" for key, each in keys.items())), 0.0))


def a_service_is_worth_the_requirements_that_it_meets(plan: Plan, hour: int):
    market, rule = plan.market, a_service_is_worth_the_requirements_that_it_meets
    told = market.published("ifm_as_prices", "node product hour", "price")
    for node in market.network.nodes:
        regions = [row.region for row in market.listed("as_regions", "node").get(node, [])]
        for product in SERVICES:
            met = [
                (region, service)
                for region in regions
                for service, each in CASCADE.items()
                if product in each
            ]
            due = sum(
                shadow_price(market, "ifm", "as_procurement", region=a, service=b, hour=hour) for a, b in met
            )
            price = told.get((node, product, hour), 0.0)
            yield from differs(rule, "FRPDY 6.4.6", plan, node, hour, f"{product} price", price, due)


def tie_congestion(market: Market, stage: str, resource: Resource, product: str, hour: int) -> float:
    """What the limits on its intertie add to a resource's price."""

    def worth(rule: str, direction: str) -> float:
        return sum(
            shadow_price(market, stage, rule, tie_limit=row.tie_limit, tie_direction=direction, hour=hour)
            for row in market.listed("limited_ties", "tie").get(resource.tie, [])
        )

    with_energy, alone = "energy_and_capacity_within_tie_limit", "capacity_within_tie_limit"
    if product == "EN":
        return worth(with_energy, "export") - worth(with_energy, "import")
    direction = tie_direction(market, resource, product)
    return -worth(with_energy, direction) - worth(alone, direction)


def due_to(plan: Plan, resource: Resource, product: str, hour: int) -> float:
    """Its nodes' price, less what its intertie and its gas are worth. The product "EN" is energy."""
    market = plan.market
    if product in SERVICES:
        told = market.published("ifm_as_prices", "node product hour", "price")
        nodal = [told.get((node, product, hour), 0.0) for node in market.network.nodes]
    else:
        column = "lmp" if product == "EN" else f"{product.lower()}mp"
        told = market.published("ruc_prices" if plan.ifm else "ifm_prices", "node hour", column)
        nodal = [told.get((node, hour), 0.0) for node in market.network.nodes]
    tie = tie_congestion(market, plan.name.lower(), resource, product, hour)
    gas = sum(
        row.burn_rate
        * shadow_price(market, plan.name.lower(), "gas_burn", gas_nomogram=row.gas_nomogram, hour=hour)
        for row in market.listed("gas_burn_rates", "resource").get(resource.name, [])
    )
    return (
        market.location[resource.name] @ nodal
        + tie
        - gas * {"EN": 1, "IRU": 1, "RCU": 1, "RCD": -1}.get(product, 0)
    )


def a_resource_has_the_price_of_its_location(plan: Plan, hour: int):
    market, rule = plan.market, a_resource_has_the_price_of_its_location
    awards = market.published("ruc_awards" if plan.ifm else "ifm_awards", "resource product hour", "price")
    energy = market.published("ifm_schedules", "resource hour", "lmp")
    requirement = (
        "DAME-BRQ-05181, DAME-BRQ-05183" if plan.ifm else "DAME-BRQ-04360, DAME-BRQ-04395, DAME-BRQ-04405"
    )
    for name, resource in market.resources.items():
        told = {product: awards[name, product, hour] for product in WAY if (name, product, hour) in awards}
        told |= {"EN": energy[name, hour]} if not plan.ifm and (name, hour) in energy else {}
        for product, price in told.items():
            due = due_to(plan, resource, product, hour)
            yield from differs(rule, requirement, plan, name, hour, f"{product} price", price, due)


def a_path_with_room_joins_two_prices(plan: Plan, hour: int):

    market = plan.market
    for path in market.paths:
        ends = path.from_baa, path.to_baa
        if not market.is_open(path) or (
            plan.ifm and not (path.carries_reserves and all((baa, hour) in market.forecasts for baa in ends))
        ):
            continue
        mw = plan.transfer[path.path, "energy", hour] + plan.transfer[path.path, "RC", hour]
        flows = mw, mw + plan.transfer[path.path, "IRU", hour], mw - plan.transfer[path.path, "IRD", hour]
        least, most = transfer_limits(plan, path, hour)
        if (
            least + TOLERANCE_MW < min(flows)
            and max(flows) < most - TOLERANCE_MW
            and not any(_is_capped(plan, baa, hour) for baa in ends)
        ):
            nodes = [next(node for node, each in market.network.baa.items() if each == baa) for baa in ends]
            columns = (
                ["rcump_capacity"]
                if plan.ifm
                else ["energy", *["irump_capacity", "irdmp_capacity"] * path.carries_reserves]
            )
            for column in columns:
                one, other = (_one_for_the_baa(plan, hour, node, column) for node in nodes)
                what = f"{column} price at the far end of a path with room"
                yield from differs(
                    a_path_with_room_joins_two_prices, "FRPDY 6.4.15", plan, path.path, hour, what, other, one
                )


def _is_capped(plan: Plan, baa: str, hour: int) -> bool:

    limit = plan.market.published("net_export_limits", "baa hour", "limit").get((baa, hour))
    sent = exported(plan, baa, "energy", hour) + exported(plan, baa, "RC", hour)
    return limit is not None and sent + max(0, exported(plan, baa, "IRU", hour)) > limit - TOLERANCE_MW


def surplus_is_what_is_not_worth_its_price(plan: Plan, hour: int):
    market, rule = plan.market, surplus_is_what_is_not_worth_its_price
    for zone, nodes in market.zones.items():
        for direction, product in RESERVES.items():
            required = market.uncertainty(direction, hour) * nodes
            if required.sum() <= TOLERANCE_MW:
                continue
            told = market.published("ifm_prices", "node hour", f"{product.lower()}mp")
            price = required @ [told[node, hour] for node in market.network.nodes] / required.sum()
            published = market.published("ifm_zone_prices", "zone direction hour", "price").get(
                (zone, direction, hour)
            )
            yield from differs(rule, "DAME-BRQ-04454", plan, zone, hour, f"{product} price", published, price)
            key, step = (zone, direction, hour), 10 * TOLERANCE_MW
            for moved in (-step, step):
                if 0 <= plan.surplus[key] + moved <= required.sum():
                    other = Plan(market)
                    other.surplus[key] = plan.surplus[key] + moved
                    worth = (surplus_cost(other, *key) - surplus_cost(plan, *key)) / moved
                    if (price - worth) * moved > 0:
                        what = f"{product} price, against its demand curve,"
                        yield from differs(rule, "DAME-BRQ-04134", plan, zone, hour, what, price, worth)


def profit(plan: Plan, published: Plan, names: tuple[str, ...]) -> Amount:
    earned = 0.0
    for resource in (plan.market.resources[name] for name in names):
        earned -= resource_cost(plan, resource)
        for hour in plan.market.hours:
            if not plan.ifm:
                earned += due_to(published, resource, "EN", hour) * plan.net(resource, hour)
            for product in WAY:
                award = plan.award[resource.name, product, hour]
                if award and (product in RELIABILITY) == bool(plan.ifm):
                    earned += due_to(published, resource, product, hour) * award
    return earned


def nobody_would_rather_do_otherwise(published: Plan, found: dict[tuple, Breach]):
    """With its commitment and ramp band as they are, no resource or wheel could earn more at these prices."""
    market = published.market
    plan = Plan(market, published.ifm, Program()).start_from(published)
    plan.near = {}
    for resource in market.resources.values():
        free_quantities(plan, resource)
        impose(plan, conditions_on(plan, resource), partial(as_published, found))
        for hour in market.hours if resource.bands else ():
            clock(plan, resource, plan.mw[resource.name, hour], 1)  # Holds it within its band.
    impose(plan, market_conditions(plan, [the_legs_of_a_wheel_go_together]), partial(as_published, found))
    traders = [(name,) for name in market.resources if name not in market.wheeled]
    traders += [(wheel.import_leg, wheel.export_leg) for wheel in market.wheels]
    profits = {names: profit(plan, published, names) for names in traders}
    plan.program.pay(-total(profits.values()))
    best = plan.program.solve()
    for names in traders:
        earned, most = profit(published, published, names), best[profits[names]] if best else -np.inf
        if abs(most - earned) > TOLERANCE_PRICE * market.resources[names[0]].pmax + 1e-6 * abs(earned):
            complaint = f"it earns {earned:.2f} over its bids, and at these prices could earn {most:.2f}"
            requirement = "DAME-BRQ-05160" if plan.ifm else "DAME-BRQ-04350"
            rule = nobody_would_rather_do_otherwise.__name__
            yield Objection(rule, requirement, plan.name, " with ".join(names), "the day", complaint)
