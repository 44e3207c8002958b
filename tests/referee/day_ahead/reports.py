"""The figures that a run publishes beside its schedules follow from those schedules."""

from .commitment import starts
from .costs import commitment_cost
from .energy import envelopes, states_of_charge
from .flows import flows
from .market import is_committed
from .rules import differs, of_what_is_published


@of_what_is_published("DAME-BRQ-04310, DAME-BRQ-05120")
def a_published_flow_is_the_power_flow(plan, hour):
    for scenario, limit, flow in flows(plan, hour):
        if told := plan.published_flow(scenario, limit, hour):
            what = f"flow in scenario {scenario} after contingency {limit.contingency}"
            yield from differs(limit.name, what, told.flow, flow)


@of_what_is_published("DAME-BRQ-04332", only="IFM")
def a_schedule_shows_its_starts_cost_and_charge(plan, hour):
    for told in plan.market.published_by("ifm_schedules", "hour")[hour]:
        resource = plan.market.resources[told.resource]
        due = {"commitment_cost": commitment_cost(plan, resource, hour)}
        if is_committed(resource):
            due["starts"] = starts(plan, resource, hour)
        if resource.storage:
            charges = states_of_charge(plan, resource)
            sides = zip(
                ("lower_envelope", "upper_envelope"), envelopes(plan, resource, charges)[hour], strict=True
            )
            # An envelope may be left blank while it is the state of charge itself.
            due |= {"state_of_charge": charges[hour]} | {
                side: mwh for side, mwh in sides if mwh != charges[hour]
            }
        for column, value in due.items():
            yield from differs(resource.name, column, getattr(told, column), value)
