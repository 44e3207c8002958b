"""RTS-GMLC's generating units, with bids at cost."""

import math
from typing import Any

from gridlex.errors import InputError
from gridlex.importers.curves import Point, Segment, segments
from gridlex.importers.drafts import Draft
from gridlex.importers.rts_gmlc.areas import sc_name
from gridlex.importers.rts_gmlc.series import Days, head_storage
from gridlex.importers.rts_gmlc.source import CURVE_POINTS, HYDRO, THERMAL, VER_KINDS, Record, System

TURBINE_START_MINUTES = 10
"""An assumption: the source's start times say how long a unit takes to cool, not to start."""


def add_units(draft: Draft, system: System, day: Days) -> None:
    draft.note(
        "The units at a bus are one portfolio. Default energy bids come from heat rates, fuel and VOM."
    )
    for unit in system.units:
        if unit["Unit Type"] in THERMAL:
            _add_thermal(draft, system, unit)
        elif unit["Unit Type"] in HYDRO:
            _add_hydro(draft, system, unit, day)
        elif unit["Unit Type"] in VER_KINDS:
            _add_ver(draft, system, unit, day)
        elif unit["Unit Type"] == "STORAGE":
            _add_storage(draft, system, unit)
        else:
            draft.note("Synchronous condensers make no real power, and are left out.")


def _register(draft: Draft, system: System, unit: Record, resource_type: str, **cells: Any) -> None:
    draft.add(
        "resources",
        resource=unit["GEN UID"],
        resource_type=resource_type,
        node=str(unit["Bus ID"]),
        sc=sc_name(system.area_of(unit["Bus ID"]), unit["Fuel"]),
        portfolio=f"PLANT_{unit['Bus ID']}",
        pmax=unit["PMax MW"],
        ramp_rate=unit["Ramp Rate MW/Min"],
        **cells,
    )


def _add_thermal(draft: Draft, system: System, unit: Record) -> None:
    draft.note(
        f"Thermal units bid at cost. CTs begin off and start in {TURBINE_START_MINUTES} minutes. "
        "The others begin on, and nuclear must run."
    )
    name, curve, is_turbine = unit["GEN UID"], _cost_curve(unit), unit["Unit Type"] == "CT"
    _register(
        draft,
        system,
        unit,
        "generator",
        pmin=unit["PMin MW"],
        start_up_minutes=TURBINE_START_MINUTES if is_turbine else None,
        min_up_hours=unit["Min Up Time Hr"],
        min_down_hours=unit["Min Down Time Hr"],
        minimum_load_cost=curve[0].cost,
        must_run=unit["Unit Type"] == "NUCLEAR",
        initially_online=not is_turbine,
    )
    draft.bid(name, segments(curve, unit.where))
    for segment, point in enumerate(curve[1:], 1):
        draft.add(
            "variable_costs",
            resource=name,
            segment=segment,
            to_mw=point.mw,
            heat_rate=unit[f"HR_incr_{segment}"] / 1000,
            fuel_price=unit["Fuel Price $/MMBTU"],
            other_cost=unit["VOM"],
        )
    for tier, (hours, cost) in enumerate(_start_up_tiers(unit), 1):
        draft.add("start_up_costs", resource=name, tier=tier, hours_offline=hours, cost=cost)


def _cost_curve(unit: Record) -> list[Point]:
    pmin, pmax = unit["PMin MW"], unit["PMax MW"]
    # The shares of Pmax have nine digits, and stand for round numbers of MW.
    levels = [
        round(unit[share] * pmax, 4) for n in range(CURVE_POINTS) if (share := f"Output_pct_{n}") in unit
    ]
    if not (math.isclose(levels[0], pmin, abs_tol=0.01) and math.isclose(levels[-1], pmax, abs_tol=0.01)):
        raise InputError(f"{unit.where}: the Output_pct columns must run from PMin MW to PMax MW.")
    levels[0], levels[-1] = pmin, pmax
    points = [Point(pmin, pmin * _price(unit, "HR_avg_0"))]
    for n, mw in enumerate(levels[1:], 1):
        points.append(Point(mw, points[-1].cost + (mw - points[-1].mw) * _price(unit, f"HR_incr_{n}")))
    return points


def _price(unit: Record, heat_rate: str) -> float:
    """In $/MWh. A heat rate of 1,000 BTU/kWh is one MMBTU/MWh."""
    return float(unit[heat_rate] / 1000 * unit["Fuel Price $/MMBTU"] + unit["VOM"])


def _start_up_tiers(unit: Record) -> list[tuple[int, float]]:
    """Whole hours offline and the cost, without the tiers that pass before the unit may start again."""
    earliest = max(math.ceil(unit["Min Down Time Hr"]), 1)
    cold = max(math.ceil(unit["Start Time Cold Hr"]), earliest)
    warm = min(max(math.ceil(unit["Start Time Warm Hr"]), earliest), cold)
    # A hot time that equals the cold one stands for a unit that only starts cold.
    only_cold = unit["Start Time Hot Hr"] >= unit["Start Time Cold Hr"]
    states = {earliest: "Cold"} if only_cold else {earliest: "Hot"} | {warm: "Warm"} | {cold: "Cold"}
    heats = [unit[f"Start Heat {state} MBTU"] for state in states.values()]
    if heats != sorted(heats):
        raise InputError(f"{unit.where}: a colder start must not take less heat than a warmer one.")
    costs = [heat * unit["Fuel Price $/MMBTU"] + unit["Non Fuel Start Cost $"] for heat in heats]
    return list(zip(states, costs, strict=True))


def _add_hydro(draft: Draft, system: System, unit: Record, day: Days) -> None:
    _note_renewables(draft)
    _register(draft, system, unit, "generator", must_run=True)
    draft.add("self_schedules", resource=unit["GEN UID"], mw=day.output(unit))


def _add_ver(draft: Draft, system: System, unit: Record, day: Days) -> None:
    _note_renewables(draft)
    name, forecast = unit["GEN UID"], day.output(unit)
    _register(draft, system, unit, VER_KINDS[unit["Unit Type"]])
    draft.add("ver_forecasts", resource=name, mw=forecast)
    if unit["Unit Type"] == "RTPV":
        draft.add_positive("self_schedules", resource=name, mw=forecast)
    else:
        _bid_free_energy(draft, unit)


def _bid_free_energy(draft: Draft, unit: Record) -> None:
    draft.bid(unit["GEN UID"], [Segment(unit["PMax MW"], 0.0)])
    draft.add("variable_costs", resource=unit["GEN UID"], segment=1, to_mw=unit["PMax MW"])


def _note_renewables(draft: Draft) -> None:
    draft.note("Hydro and rooftop PV are self-scheduled. Wind, PV and CSP (without its store) bid 0 $/MWh.")


def _add_storage(draft: Draft, system: System, unit: Record) -> None:
    draft.note("Storage bids 0 $/MWh, and ends the day with at least the charge that it began with.")
    name, store = unit["GEN UID"], head_storage(system, unit)
    if store["Initial Volume GWh"] > store["Max Volume GWh"]:
        raise InputError(f"{store.where}: Initial Volume GWh is above Max Volume GWh.")
    if unit["Storage Roundtrip Efficiency"] > 100:
        raise InputError(f"{unit.where}, Storage Roundtrip Efficiency: this is a percentage, at most 100.")
    _register(draft, system, unit, "storage", pmin=-unit["Pump Load MW"])
    _bid_free_energy(draft, unit)
    draft.add(
        "storage_limits",
        resource=name,
        max_charge=store["Max Volume GWh"] * 1000,
        initial_charge=store["Initial Volume GWh"] * 1000,
        final_charge=store["Initial Volume GWh"] * 1000,
        efficiency=unit["Storage Roundtrip Efficiency"] / 100,
    )
