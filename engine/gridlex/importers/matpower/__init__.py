"""Makes a case whose market is the lossless DC dispatch of a MATPOWER network."""

import datetime
import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from gridlex.cases import Case
from gridlex.errors import InputError
from gridlex.importers.curves import segments
from gridlex.importers.drafts import Draft
from gridlex.importers.matpower.costs import PIECES, cost_curve
from gridlex.importers.matpower.source import HOLDS_VOLTAGE, ISOLATED, Element, Network, read_network
from gridlex.importers.options import DEFAULT_DATE, only_source, parse_hours, parse_trade_date

BAA = "SYSTEM"
MANY_BUSES, SHIFT_FACTOR_THRESHOLD = 2000, 0.02
"""With N-1, a day of such a network has tens of millions of shift factors on its binding limits."""


def convert(
    sources: Sequence[Path],
    *,
    date: str | datetime.date | None = None,
    hours: int = 1,
    contingencies: bool = False,
) -> Case:
    path = only_source(sources, "a MATPOWER .m file")
    draft = Draft(DEFAULT_DATE if date is None else parse_trade_date(date), parse_hours(hours))
    draft.note(f"From the MATPOWER case {path.name}, whose header gives its authors and terms.")
    draft.note("A lossless DC network in one BAA, with areas as zones. Every unit in service must run.")
    network = _in_service(draft, read_network(path))
    draft.parameters["base_mva"] = network.base_mva
    if any(branch["r"] for branch in network.branches):
        draft.note("Resistances and reactive data are kept: set lossless to false to use them.")
        draft.parameters["lossless"] = True
    _add_buses(draft, network)
    _add_generators(draft, network)
    for bus in network.buses:
        _add_withdrawal(draft, f"LOAD_{bus.label('bus_i')}", bus.label("bus_i"), _load(bus))
    for line in network.dc_lines:
        _add_dc_line(draft, line)
    for branch in network.branches:
        _add_branch(draft, branch, contingencies)
    if contingencies:
        draft.note(
            "The loss of each branch is studied, at rateC or else rateB. Limits give way at a penalty."
        )
        if len(network.buses) >= MANY_BUSES:
            draft.note(
                f"Shift factors below {SHIFT_FACTOR_THRESHOLD} are not listed, though prices count them."
            )
            draft.parameters["shift_factor_threshold"] = SHIFT_FACTOR_THRESHOLD
    else:
        draft.note("As in an optimal power flow, no load is cut and no limit is relaxed.")
        draft.forbid_relaxation()
    return draft.finish()


def _in_service(draft: Draft, network: Network) -> Network:
    """A branch that is only switched out stays, so that it can be closed in the case."""
    buses = [bus for bus in network.buses if bus["type"] != ISOLATED]
    live = {bus["bus_i"] for bus in buses}
    kept = replace(
        network,
        buses=buses,
        generators=[unit for unit in network.generators if unit["status"] > 0 and unit["bus"] in live],
        branches=[each for each in network.branches if {each["fbus"], each["tbus"]} <= live],
        dc_lines=[
            each for each in network.dc_lines if each["status"] > 0 and {each["fbus"], each["tbus"]} <= live
        ],
    )
    kinds = {"buses": "buses", "generators": "units", "branches": "branches", "dc_lines": "DC lines"}
    dropped = {word: len(getattr(network, kind)) - len(getattr(kept, kind)) for kind, word in kinds.items()}
    if listed := ", ".join(f"{word} ({count:,})" for word, count in dropped.items() if count):
        draft.note(f"Left out, as isolated or out of service: {listed}.")
    return kept


def _add_buses(draft: Draft, network: Network) -> None:
    draft.add("baas", baa=BAA)
    for area in sorted({int(bus["area"]) for bus in network.buses}):
        draft.add("zones", zone=f"AREA_{area}", baa=BAA)
    # A case that was made for DC studies may hold any number in place of a voltage.
    voltages = {unit["bus"]: unit["Vg"] for unit in network.generators if 0.5 <= unit["Vg"] <= 1.5}
    for bus in network.buses:
        draft.add(
            "nodes",
            node=bus.label("bus_i"),
            baa=BAA,
            zone=f"AREA_{bus.label('area')}",
            typical_load=max(_load(bus), 0.0),
            typical_reactive_load=bus["Qd"],
            shunt_susceptance=bus["Bs"],
            voltage_setpoint=voltages.get(bus["bus_i"], math.nan)
            if bus["type"] in HOLDS_VOLTAGE
            else math.nan,
        )
        if bus["Gs"]:
            draft.note("Shunt conductance counts as load.")
        if _load(bus) < 0:
            draft.note("A negative load is a self-scheduled import.")


def _load(bus: Element) -> float:
    return bus["Pd"] + bus["Gs"]


def _add_withdrawal(draft: Draft, name: str, node: str, mw: float) -> None:
    if mw:
        draft.self_scheduled(name, "load" if mw > 0 else "import_hourly", abs(mw), node=node)


def _add_generators(draft: Draft, network: Network) -> None:
    error = 0.0
    for unit in network.generators:
        name, cost = f"GEN_{unit.number}", network.costs[unit.number - 1]
        pmin, pmax = unit["Pmin"], unit["Pmax"]
        if pmin > pmax:
            raise InputError(f"{unit.where}: Pmin, {pmin:g}, is above Pmax, {pmax:g}.")
        if math.isinf(pmax):
            draft.note("An infinite Pmax is cut to all that the network could take.")
            pmax = max(pmin, _greatest_demand(network))
        curve = cost_curve(cost, pmin, pmax)
        draft.add(
            "resources",
            resource=name,
            resource_type="generator",
            node=unit.label("bus"),
            pmin=pmin,
            pmax=pmax,
            minimum_load_cost=curve.points[0].cost,
            must_run=True,
        )
        draft.bid(name, segments(curve.points, cost.where))
        error += curve.error
    if error:
        draft.note(
            f"Each curved cost is {PIECES} equal segments, which overstate the total by at most "
            f"{math.ceil(round(error * 100, 6)) / 100:,.2f} $/h."
        )


def _greatest_demand(network: Network) -> float:
    loads = sum(max(_load(bus), 0) for bus in network.buses)
    pumps = sum(max(-unit["Pmin"], 0) for unit in network.generators)
    return loads + pumps + sum(abs(line["Pf"]) + abs(_dc_loss(line)) for line in network.dc_lines)


def _add_dc_line(draft: Draft, line: Element) -> None:
    draft.note("A DC line holds its flow Pf, as a fixed withdrawal at one end and delivery at the other.")
    _add_withdrawal(draft, f"DC_{line.number}_FROM", line.label("fbus"), line["Pf"])
    _add_withdrawal(draft, f"DC_{line.number}_TO", line.label("tbus"), _dc_loss(line) - line["Pf"])


def _dc_loss(line: Element) -> float:
    return line["loss0"] + line["loss1"] * line["Pf"]


def _add_branch(draft: Draft, branch: Element, studied: bool) -> None:
    start, end = branch.label("fbus"), branch.label("tbus")
    name, closed = f"L{branch.number}_{start}_{end}", branch["status"] > 0
    draft.add(
        "branches",
        branch=name,
        from_node=start,
        to_node=end,
        reactance=branch["x"],
        resistance=branch["r"],
        line_charging=branch["b"],
        tap=branch["ratio"] or 1.0,
        phase_shift=branch["angle"],
        normal_rating=branch["rateA"] or math.inf,
        emergency_rating=branch["rateC"] or branch["rateB"] or branch["rateA"] or math.inf,
        in_service=closed,
    )
    if studied and closed:
        draft.add("contingencies", contingency=f"LOSS_{name}")
        draft.add("contingency_branches", contingency=f"LOSS_{name}", branch=name)
