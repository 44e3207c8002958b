"""The flows of the schedules, alone and with reserve deployed, before and after each contingency."""

import numpy as np

from ..network import Limit
from .balance import counts_in, forecast_load
from .market import RESERVES, WAY, Market
from .plan import Amount, Plan
from .rules import Condition, Relief, of_the_market

OVERLOADED = Relief("overload_penalty", "flow")


def injections(plan: Plan, hour: int) -> list:
    """Each injection, as the share of it that is at each node and its MW."""
    market, network = plan.market, plan.market.network
    found = [
        (market.location[name], plan.net(each, hour))
        for name, each in market.resources.items()
        if counts_in(plan, each, hour)
    ]
    for line in market.dc_lines:
        found.append(
            (
                network.at(line.receiving_node) - network.at(line.sending_node),
                plan.dc_flow[line.dc_line, hour],
            )
        )
    for baa in market.baas:
        if plan.ifm and (baa, hour) in market.forecasts:
            found.append(
                (network.load_shares(baa), plan.unserved[baa, hour] - forecast_load(plan, baa, hour))
            )
    return [*found, (market.nodal(f"{plan.name.lower()}_loss_factors", "losses", hour), -1.0)]


def deployment(plan: Plan, direction: str, hour: int) -> list:
    """What a scenario adds: the awards and the surplus, against the requirement."""
    market, product = plan.market, RESERVES[direction]
    required = market.uncertainty(direction, hour)
    found = [(required, -1.0)] + [
        (where, plan.award[name, product, hour]) for name, where in market.location.items()
    ]
    for zone, nodes in market.zones.items():
        if required @ nodes:
            found.append((required * nodes / (required @ nodes), plan.surplus[zone, direction, hour]))
    factor = WAY[product] * market["deployment_factor"][direction]
    return [(where, factor * mw) for where, mw in found]


def is_enforced(market: Market, limit: Limit, direction: str) -> bool:
    """DAME-BRQ-04004. A limit's own switch wins over its group's."""

    def switch(kind: str, key: str, name: str | None, otherwise: bool) -> bool:
        listed = market.listed(f"deployment_{kind}_switches", f"{key} direction")
        return listed[name, direction][0].enabled if (name, direction) in listed else otherwise

    by_group = switch("group", "constraint_group", limit.group, True)
    own = switch("branch", "branch", limit.name, switch("nomogram", "nomogram", limit.name, by_group))
    return own and switch("contingency", "contingency", limit.contingency, True)


def flows(plan: Plan, hour: int) -> list[tuple[str, Limit, Amount]]:
    """Each scenario's name, with each limit that it enforces and the flow on it."""
    if hour not in plan.flows:
        plan.flows[hour] = list(_flows(plan, hour))
    return plan.flows[hour]


def _flows(plan: Plan, hour: int):
    market, base = plan.market, injections(plan, hour)
    limits = market.network.limits(hour, lambda each: market.offers[each.name, hour].upper)
    scenarios = {"base": (base, limits)}
    for direction, product in RESERVES.items():
        if not plan.ifm and market["deployment_factor"][direction]:
            enforced = [limit for limit in limits if is_enforced(market, limit, direction)]
            scenarios[product] = base + deployment(plan, direction, hour), enforced
    for scenario, (parts, enforced) in scenarios.items():
        nodal = np.array(
            [sum(where[i] * mw for where, mw in parts) for i in range(len(market.network.nodes))]
        )
        for limit in enforced:
            yield scenario, limit, limit.flow(nodal)


@of_the_market("DAME-BRQ-04136, DAME-BRQ-04310, DAME-BRQ-05120")
def every_flow_is_within_its_limit(plan, hour):
    for scenario, limit, flow in flows(plan, hour):
        about = {"relief": OVERLOADED, "subject": limit.name}
        where = f"in scenario {scenario} after contingency {limit.contingency}"
        yield Condition(flow, limit.upper, f"it is overloaded {where}", **about)
        yield Condition(limit.lower, flow, f"it is overloaded in reverse {where}", **about)


@of_the_market("practice")
def a_dc_line_is_within_its_limits(plan, hour):
    derates = plan.market.given("dc_line_derates", "dc_line direction hour", "mw")
    for line in plan.market.dc_lines:
        name, flow = line.dc_line, plan.dc_flow[line.dc_line, hour]
        back = line.dc_limit if line.dc_reverse_limit is None else line.dc_reverse_limit
        yield Condition(
            flow, derates.get((name, "up", hour), line.dc_limit), "it is overloaded", subject=name
        )
        yield Condition(
            -flow, derates.get((name, "down", hour), back), "it is overloaded in reverse", subject=name
        )
