"""The referee's own mixed-integer program for each market, whose least cost the run's plan must match.

The program may relax a condition only where the run did and by no more, at the penalty of that condition. So
a rule of the run's that is too strict shows as a cheaper plan, whatever the order of its priorities.
"""

from collections.abc import Callable, Iterable, Iterator
from math import inf

from ..algebra import Program, Sum, total
from ..objections import TOLERANCE_MW, Objection
from ..resources import Resource
from .costs import bid_cost
from .delivery import Breach
from .market import RESERVES, is_committed
from .plan import Plan
from .ruc import curtailable
from .rules import Condition, all_conditions

FAR = 1e4
"""More MW than a market that is small enough to solve here can move."""
RANKED = ("self_schedule_penalty", "unserved_demand_penalty", "as_shortage_penalty", "ruc_imbalance_penalty")


def dearer_than_need_be(published: Plan, found: dict[tuple, Breach]) -> Iterator[Objection]:
    penalties = sum(breach.size * penalty(published, breach.condition) for breach in found.values())
    penalties += published.market["rc_bid_cap"] * sum(published.proxy.values())
    paid, least = bid_cost(published) + penalties, least_cost(published, found)
    reported = published.market.run.summary["stages"][published.name.lower()]["objective"]
    tolerance = 0.05 + 1e-6 * abs(paid)
    complaints = []
    if abs(least - paid) > tolerance:
        complaints.append(f"its plan costs {paid:.2f}, and the least is {least:.2f}")
    if penalties < 0.01 and abs(reported - paid) > tolerance:
        complaints.append(f"its plan costs {paid:.2f}, but it reports {reported:.2f}")
    for complaint in complaints:
        requirement = "DAME-BRQ-05050" if published.ifm else "DAME-BRQ-04260"
        yield Objection(
            "dearer_than_need_be", requirement, published.name, "the market", "the day", complaint
        )


def least_cost(published: Plan, found: dict[tuple, Breach]) -> float:
    plan = unknown_plan(published, lambda key, _: published.proxy[key])
    relaxed = impose(plan, all_conditions(plan), lambda condition: as_published(found, condition))
    plan.program.pay(total(mw * penalty(plan, condition) for condition, mw in relaxed))
    plan.program.pay(bid_cost(plan) + plan.market["rc_bid_cap"] * total(plan.proxy.values()))
    best = plan.program.solve()
    return best.cost if best else inf


def out_of_order(published: Plan, found: dict[tuple, Breach]) -> Iterator[Objection]:
    """Nothing with a rank is relaxed if any bid, or anything of a lower rank, could have spared it."""
    if any("order of priority does not hold" in finding.message for finding in published.findings):
        return
    ranked = [each for each in found.values() if rank(published, each.condition) and each.size > TOLERANCE_MW]
    for level in sorted({rank(published, each.condition) for each in ranked}):
        relaxed = sum(each.size for each in ranked if rank(published, each.condition) == level)
        least = _least_relaxation(published, found, level)
        if least < relaxed - 100 * TOLERANCE_MW:
            complaint = (
                f"it relaxes {relaxed:.2f} MW at the rank of {level:g} $/MWh, where {least:.2f} would do"
            )
            yield Objection("out_of_order", "practice", published.name, "the market", "the day", complaint)


def _least_relaxation(published: Plan, found: dict[tuple, Breach], level: float) -> float:
    def most(condition: Condition) -> float:
        # To cut a unit's self-schedule may be to stop it, which has a penalty of its own.
        resource = published.market.resources.get(condition.subject)
        is_lower = 0 < rank(published, condition) <= level and not (resource and is_committed(resource))
        return FAR if is_lower else as_published(found, condition)

    plan = unknown_plan(published, lambda _, curtailable_mw: curtailable_mw)
    relaxed = impose(plan, all_conditions(plan), most)
    plan.program.pay(total(mw for condition, mw in relaxed if rank(plan, condition) == level))
    best = plan.program.solve()
    return best.cost if best else inf


def penalty(plan: Plan, condition: Condition) -> float:
    if condition.relief is None:
        return 0.0
    price = plan.market[condition.relief.penalty]
    return price[condition.relief.key] if condition.relief.key else price


def rank(plan: Plan, condition: Condition) -> float:
    return penalty(plan, condition) if condition.relief and condition.relief.penalty in RANKED else 0.0


def as_published(found: dict[tuple, Breach], condition: Condition) -> float:
    return found[condition.key].size if condition.key in found else 0.0


def unknown_plan(published: Plan, most_proxy: Callable[[tuple, float], float]) -> Plan:
    plan = Plan(published.market, published.ifm, Program()).start_from(published)
    for name, resource in plan.market.resources.items():
        free_commitment(plan, resource)
        free_quantities(plan, resource)
        for hour in plan.market.hours if plan.ifm else ():
            if mw := curtailable(plan, resource, hour):
                _free(plan, plan.proxy, (name, hour), 0, most_proxy((name, hour), mw))
    _free_the_market(plan)
    return plan


def impose(plan: Plan, conditions: Iterable[Condition], most: Callable) -> list[tuple[Condition, Sum]]:
    """Requires each condition, and gives the unknown by which it is relaxed, up to `most` of it."""
    program, relaxed = plan.program, []
    for condition in conditions:
        if condition.limit == inf or condition.value == -inf or not all(condition.when):
            continue
        excess = total([condition.value - condition.limit])
        highest = program.span(excess)[1]
        if highest > 1e-9:
            if mw := most(condition):
                relaxed.append((condition, program.variable(0, mw)))
                excess -= relaxed[-1][1]
            program.require(excess <= highest * total(1 - flag for flag in condition.when))
    return relaxed


def free_commitment(plan: Plan, resource: Resource) -> None:
    program, name = plan.program, resource.name
    for hour in plan.market.hours:
        if is_committed(resource):
            plan.online[name, hour] = program.binary()
        if resource.pump and not plan.ifm:
            plan.pumping[name, hour] = program.binary()
        for stage in resource.configurations:
            plan.stage[name, stage.configuration, hour] = program.binary()


def free_quantities(plan: Plan, resource: Resource) -> None:
    name = resource.name
    for hour in plan.market.hours:
        _free(plan, plan.mw, (name, hour), min(resource.pmin, 0), resource.pmax)
        # A self-schedule that is cut leaves no bid below the schedule from which to sell reserve.
        barred = plan.cut[name, hour] > TOLERANCE_MW and plan.market.offers[name, hour].firm > 0
        lowering = "IRD" if resource.sign > 0 else "IRU"
        if (firm := plan.market.offers[name, hour].firm) and not plan.ifm:
            _free(plan, plan.cut, (name, hour), 0, abs(firm))
        for product in plan.products:
            bid = plan.market.capacity_bids.get((name, product, hour))
            if bid and not (barred and product == lowering):
                _free(plan, plan.award, (name, product, hour), 0, bid.mw)


def _free(plan: Plan, table: dict, key: tuple, lower: float, upper: float) -> None:
    unknown: Sum = plan.program.variable(lower, upper)
    if plan.near is not None:
        plan.near.update(dict.fromkeys(unknown.weights, table[key]))
    table[key] = unknown


def _free_the_market(plan: Plan) -> None:
    market = plan.market
    for hour in market.hours:
        keys = [(plan.dc_flow, (line.dc_line, hour)) for line in market.dc_lines]
        for kind in ["RC" if plan.ifm else "energy", *RESERVES.values()]:
            keys += [(plan.transfer, (path.path, kind, hour)) for path in market.paths]
        if plan.ifm:
            keys += [(plan.unserved, (baa, hour)) for baa in market.baas if (baa, hour) in market.forecasts]
        else:
            keys += [
                (plan.surplus, (zone, direction, hour)) for zone in market.zones for direction in RESERVES
            ]
        for table, key in keys:
            _free(plan, table, key, -FAR, FAR)
