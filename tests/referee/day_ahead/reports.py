"""The figures that a run publishes beside its schedules follow from those schedules."""

from collections.abc import Iterator

from ..objections import Objection
from .commitment import starts
from .costs import commitment_cost
from .energy import envelopes, states_of_charge
from .flows import flows
from .market import is_committed
from .plan import Plan
from .prices import differs


def misreported(plan: Plan) -> Iterator[Objection]:
    yield from a_published_flow_is_the_power_flow(plan)
    if not plan.ifm:
        yield from a_schedule_shows_its_starts_cost_and_charge(plan)


def a_published_flow_is_the_power_flow(plan: Plan):
    market = plan.market
    if plan.ifm and market.has_losses:
        return
    for hour in market.hours:
        for scenario, limit, flow in flows(plan, hour):
            if told := plan.published_flow(scenario, limit, hour):
                what = f"flow in scenario {scenario} after contingency {limit.contingency}"
                rule = a_published_flow_is_the_power_flow
                yield from differs(rule, "DAME-BRQ-04310", plan, limit.name, hour, what, told.flow, flow)


def a_schedule_shows_its_starts_cost_and_charge(plan: Plan):
    market, rule = plan.market, a_schedule_shows_its_starts_cost_and_charge
    for name, resource in market.resources.items():
        charges = states_of_charge(plan, resource) if resource.storage else {}
        bounds = envelopes(plan, resource, charges)
        for hour in market.hours:
            due = {"commitment_cost": commitment_cost(plan, resource, hour)}
            if is_committed(resource):
                due["starts"] = starts(plan, resource, hour)
            if charges:
                due["state_of_charge"] = charges[hour]
                # An envelope may be left blank while it is the state of charge itself.
                sides = zip(("lower_envelope", "upper_envelope"), bounds[hour], strict=True)
                due |= {column: mwh for column, mwh in sides if mwh != charges[hour]}
            told = market.published("ifm_schedules", "resource hour").get((name, hour))
            for column, value in due.items() if told else ():
                requirement = "DAME-BRQ-04332" if charges else "practice"
                yield from differs(rule, requirement, plan, name, hour, column, getattr(told, column), value)
