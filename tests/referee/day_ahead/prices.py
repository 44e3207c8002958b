"""How each price is made up, from the published shadow prices and the referee's own shift factors."""

import numpy as np

from ..resources import Resource
from .balance import CASCADE, tie_direction
from .flows import flows
from .market import RESERVES, SERVICES, Market
from .plan import Plan
from .rules import differs, of_what_is_published

GAS_BURNT = {"EN": 1, "IRU": 1, "RCU": 1, "RCD": -1}


def nodal(plan: Plan, column: str, hour: int) -> np.ndarray:
    return plan.market.nodal(f"{plan.name.lower()}_prices", column, hour)


def of_the_baa(plan: Plan, column: str, baa: str, hour: int) -> float:
    """A component that is the same at every node of a BAA, as it is at the first."""
    return nodal(plan, column, hour)[plan.market.network.within(baa).argmax()]


def congestion(plan: Plan, hour: int) -> dict[str, np.ndarray]:
    """What each scenario's binding limits add to the price of energy at each node."""
    found = dict.fromkeys(["base", *RESERVES.values()], 0 * plan.market.network.load)
    for scenario, limit, flow in flows(plan, hour):
        if told := plan.published_flow(scenario, limit, hour):
            sign = 1 if limit.upper - flow < flow - limit.lower else -1
            found[scenario] = found[scenario] - sign * abs(told.shadow_price) * limit.factors
    return found


def _at_each_node(plan: Plan, hour: int, due: dict[str, np.ndarray]):
    for column, prices in due.items():
        for node, told, price in zip(
            plan.market.network.nodes, nodal(plan, column, hour), prices, strict=True
        ):
            yield from differs(node, column, told, price)


def _by_baa(plan: Plan, column: str, hour: int) -> np.ndarray:
    return np.array([of_the_baa(plan, column, baa, hour) for baa in plan.market.network.baa.values()])


def _delivered(plan: Plan, balance_prices: np.ndarray, hour: int) -> np.ndarray:
    penalty_factors = plan.market.nodal(f"{plan.name.lower()}_loss_factors", "penalty_factor", hour)
    return balance_prices / np.where(penalty_factors, penalty_factors, 1)


@of_what_is_published("DAME-BRQ-04350, DAME-BRQ-04370, DAME-BRQ-04380", only="IFM")
def ifm_prices_add_up(plan, hour):
    market, parts, deployed = plan.market, congestion(plan, hour), plan.market["deployment_factor"]
    balances = market.published("ifm_energy_prices", "baa hour", "price")
    energy = np.array([balances[baa, hour] for baa in market.network.baa.values()])
    delivered = _delivered(plan, energy, hour)
    due = {
        "energy": energy,
        "loss": delivered - energy,
        "congestion": sum(parts.values()),
        "lmp": delivered + sum(parts.values()),
        "irump": _by_baa(plan, "irump_capacity", hour) + deployed["up"] * parts["IRU"],
        "irdmp": _by_baa(plan, "irdmp_capacity", hour) - deployed["down"] * parts["IRD"],
    }
    yield from _at_each_node(plan, hour, due)


@of_what_is_published("DAME-BRQ-05160, DAME-BRQ-05170", only="RUC")
def ruc_prices_add_up(plan, hour):
    capacity, congested = _by_baa(plan, "rcump_capacity", hour), congestion(plan, hour)["base"]
    delivered = _delivered(plan, capacity, hour)
    due = {
        "rcump_loss": delivered - capacity,
        "rcump_congestion": congested,
        "rcump": delivered + congested,
        "rcdmp": -delivered - congested,
    }
    yield from _at_each_node(plan, hour, due)


def shadow_price(market: Market, stage: str, rule: str, **keys: object) -> float:
    """The size of a binding constraint's published shadow price."""
    told = market.published("binding_constraints", "stage rule keys", "shadow_price")
    return abs(told.get((stage, rule, ", ".join(f"{key}={each}" for key, each in keys.items())), 0.0))


def service_prices(market: Market, product: str, hour: int) -> list[float]:
    told = market.published("ifm_as_prices", "node product hour", "price")
    return [told.get((node, product, hour), 0.0) for node in market.network.nodes]


@of_what_is_published("FRPDY 6.4.6", only="IFM")
def a_service_is_worth_the_requirements_that_it_meets(plan, hour):
    market = plan.market
    for product in SERVICES:
        met = [service for service, products in CASCADE.items() if product in products]
        for node, told in zip(market.network.nodes, service_prices(market, product, hour), strict=True):
            due = sum(
                shadow_price(market, "ifm", "as_procurement", region=row.region, service=service, hour=hour)
                for row in market.listed("as_regions", "node").get(node, [])
                for service in met
            )
            yield from differs(node, f"{product} price", told, due)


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
    market, stage = plan.market, plan.name.lower()
    column = "lmp" if product == "EN" else f"{product.lower()}mp"
    prices = service_prices(market, product, hour) if product in SERVICES else nodal(plan, column, hour)
    gas = sum(
        row.burn_rate * shadow_price(market, stage, "gas_burn", gas_nomogram=row.gas_nomogram, hour=hour)
        for row in market.listed("gas_burn_rates", "resource").get(resource.name, [])
    )
    tie = tie_congestion(market, stage, resource, product, hour)
    return market.location[resource.name] @ prices + tie - gas * GAS_BURNT.get(product, 0)


@of_what_is_published("DAME-BRQ-04360, DAME-BRQ-04395, DAME-BRQ-04405, DAME-BRQ-05181, DAME-BRQ-05183")
def a_resource_has_the_price_of_its_location(plan, hour):
    market = plan.market
    awards = market.published_by(f"{plan.name.lower()}_awards", "hour").get(hour, [])
    told = [(row.resource, row.product, row.price) for row in awards]
    if not plan.ifm:
        told += [(row.resource, "EN", row.lmp) for row in market.published_by("ifm_schedules", "hour")[hour]]
    for name, product, price in told:
        yield from differs(
            name, f"{product} price", price, due_to(plan, market.resources[name], product, hour)
        )


def zone_price(plan: Plan, zone: str, direction: str, hour: int) -> float | None:
    """The mean of its nodes' prices, by the requirement at each."""
    required = plan.market.uncertainty(direction, hour) * plan.market.zones[zone]
    prices = nodal(plan, f"{RESERVES[direction].lower()}mp", hour)
    return required @ prices / required.sum() if required.sum() > 1e-6 else None


@of_what_is_published("DAME-BRQ-04454", only="IFM")
def a_zone_has_the_price_of_its_requirement(plan, hour):
    for row in plan.market.published_by("ifm_zone_prices", "hour").get(hour, []):
        if (due := zone_price(plan, row.zone, row.direction, hour)) is not None:
            yield from differs(row.zone, f"{RESERVES[row.direction]} price", row.price, due)
