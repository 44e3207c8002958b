"""Flows in the base scenario and with flexible ramp deployed (6.4.9 and 6.4.11)."""

from itertools import product as combinations

import numpy as np

from ..network import Limit as FlowLimit
from .balance import SCENARIOS, injections, linearised_losses, ramp_result, spread
from .limits import at_least, at_most, exactly, system_rule
from .plan import RAMP_PRODUCTS, SIGNS, Plan
from .record import hour_of, quarter_of

TESTS = {"T-75": 75, "T-55": 55, "T-40": 40}


def latest_test(plan: Plan, t: int) -> str:
    """The hour's latest sufficiency test at the launch, or its first. Far ahead no test counts."""
    if t - plan.run.start >= 60 * plan.record.parameter("tested_hours"):
        return "untested"
    top = t - t % 60
    return ["T-75", *(test for test, ahead in TESTS.items() if top - ahead <= plan.run.launch)][-1]


def uncertainty(plan: Plan, baa: str, way: str, t: int) -> np.ndarray:
    """A BAA's part of the requirement by node: that of demand like its load, and the rest by forecast."""
    record, network, horizon = plan.record, plan.record.network, plan.run.horizon
    parts = record.published("frp_distribution", "test horizon baa direction kind interval_start", "mw")
    found = np.zeros(len(network.nodes))
    for kind in ("demand", "solar", "wind"):
        plants = [unit for unit in record.resources if (unit.type, unit.baa) == (kind, baa)]
        weights = sum(
            (network.location(unit) * plan.terms(unit.name, t).forecast for unit in plants), 0 * found
        )
        shares = weights / weights.sum() if weights.sum() > 0 else network.load_shares(baa)
        found += shares * parts.get((latest_test(plan, t), horizon, baa, way, kind, t), 0.0)
    return found


def studied_limits(plan: Plan, t: int) -> list[FlowLimit]:
    """A contingency on a BAA's list is studied only if its EMS has activated it."""
    listed = plan.record.given("contingency_lists", "contingency", "ems_active", ems_active=False)
    limits = plan.record.network.limits(hour_of(t), lambda unit: plan.terms(unit.name, t).uol)
    return [each for each in limits if listed.get(each.contingency, True)]


def scenario_injections(plan: Plan, t: int) -> dict[str, np.ndarray]:
    record = plan.record
    base = injections(plan, t) - linearised_losses(plan, t)[0]
    for name, line in record.given("dc_lines", "dc_line").items():
        ends = record.network.at(line.receiving_node) - record.network.at(line.sending_node)
        base = base + ends * plan.row("rt_dc_flows", "dc_line", name, t).mw
    found = {"base": base}
    for way, product in RAMP_PRODUCTS.items():
        held = (spread(slot.now.held[product], record.network.location(slot.unit)) for slot in plan.slots(t))
        moved = sum(held) - sum(_uncertainty_covered(plan, baa, way, t) for baa in record.baas)
        if factor := record.parameter("frp_deployment_factor")[way]:
            found[way] = base + SIGNS[way] * factor * moved
    return found


def _uncertainty_covered(plan: Plan, baa: str, way: str, t: int) -> np.ndarray:
    """Each zone's surplus is spread like its requirement."""
    network, needed = plan.record.network, uncertainty(plan, baa, way, t)
    zones = {network.zone[node] for node in network.nodes if network.baa[node] == baa}
    if len(zones) == 1:
        return needed - spread(plan.areas[baa, t].surplus[way], needed / (needed.sum() or 1))
    for zone in zones:
        part = needed * np.array([network.zone[node] == zone for node in network.nodes])
        if row := plan.row("rt_frp_surpluses", "zone direction", zone, way, t):
            needed = needed - row.mw * part / (part.sum() or 1)
    return needed


@system_rule.of("FRPDY-BRQ076")
def flows_keep_within_their_limits(plan: Plan, t: int):
    limits = studied_limits(plan, t)
    for scenario, injected in scenario_injections(plan, t).items() if limits else []:
        finding = "base_flow" if scenario == "base" else "deployment_flow"
        for limit in limits:
            where = SCENARIOS[scenario] + (
                f" after {limit.contingency}" if limit.contingency != "base" else ""
            )
            flow, terms = (
                limit.flow(injected),
                {"subject": limit.name, "excused_by": (finding,), "worth": 1000},
            )
            yield at_most(flow, limit.upper, f"it is overloaded{where}", **terms)
            yield at_least(flow, limit.lower, f"it is overloaded in reverse{where}", **terms)


@system_rule.of("FRPDY-BRQ076")
def dc_lines_keep_within_their_limits(plan: Plan, t: int):
    derates = plan.record.given("dc_line_derates", "dc_line direction hour", "mw")
    for name, line in plan.record.given("dc_lines", "dc_line", dc_reverse_limit=None).items():
        for way, own in (("up", line.dc_limit), ("down", line.dc_reverse_limit)):
            most = derates.get((name, way, hour_of(t)), line.dc_limit if own is None else own)
            carried = SIGNS[way] * plan.row("rt_dc_flows", "dc_line", name, t).mw
            yield at_most(carried, most, f"it is over its limit {way}", subject=name)


@system_rule.of("FRPDY-BRQ051")
def whole_requirement_is_distributed(plan: Plan, t: int):
    for baa, (way, product) in combinations(plan.record.baas, RAMP_PRODUCTS.items()):
        result, placed = ramp_result(plan, baa, way, t), uncertainty(plan, baa, way, t).sum()
        yield from exactly(
            result.requirement, placed, f"its {product} requirement", "its nodes'", subject=baa
        )


@system_rule.of("FRPDY-BRQ105")
def standing_follows_the_latest_test(plan: Plan, t: int):
    """A BAA in contingency needs no flexible ramp in RTD."""
    record, test = plan.record, latest_test(plan, t)
    tested = record.published("rt_sufficiency", "test baa direction interval_start", "passed")
    overrides = record.given("sufficiency_overrides", "baa direction hour", "passed")
    for baa, way in combinations(record.baas, RAMP_PRODUCTS):
        passed = overrides.get((baa, way, hour_of(t)), tested.get((test, baa, way, quarter_of(t)), True))
        result, due = ramp_result(plan, baa, way, t), "passed" if passed or test == "untested" else "failed"
        if plan.run.market == "RTD" and (baa, t) in record.given("baa_contingencies", "baa interval_start"):
            yield at_most(result.requirement, 0, f"it needs ramp {way} while in contingency", subject=baa)
        else:
            yield at_least(float(result.standing == due), 1, f"it is not treated as {due} {way}", subject=baa)
