"""Makes a case whose market is the unit commitment problem of a pglib-uc benchmark."""

import datetime
import math
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from gridlex.cases import Case
from gridlex.importers.curves import Point, Segment, segments
from gridlex.importers.drafts import Draft
from gridlex.importers.options import DEFAULT_DATE, only_source, parse_trade_date
from gridlex.importers.pglib_uc_file import Benchmark, Renewable, Thermal, read_benchmark

SYSTEM = "SYSTEM"
"""The name of the one node, BAA and reserve region."""


def convert(sources: Sequence[Path], *, date: str | datetime.date | None = None) -> Case:
    path = only_source(sources, "a pglib-uc JSON file")
    benchmark = read_benchmark(path)
    draft = Draft(_date_in_name(path) if date is None else parse_trade_date(date), benchmark.time_periods)
    draft.notes += [
        f"From {path.name}, in the format of the IEEE PES Power Grid Library's pglib-uc (CC BY 4.0).",
        "One node and one BAA outside EDAM. Demand is self-scheduled, and reserve is SR bid at 0 $/MWh.",
        "As in the benchmark, nothing may be relaxed, and reserve is limited by hourly ramp alone.",
    ]
    # Outside EDAM, solar and wind owe no reliability capacity bids, which the benchmark does not have.
    draft.add("baas", baa=SYSTEM, edam_flag=False)
    draft.add("nodes", node=SYSTEM, baa=SYSTEM)
    for name, unit in benchmark.thermal_generators.items():
        _add_thermal(draft, name, unit, f"{path}: thermal_generators, {name}")
    for name, renewable in benchmark.renewable_generators.items():
        _add_renewable(draft, name, renewable)
    draft.self_scheduled(_load_name(benchmark), "load", np.array(benchmark.demand), node=SYSTEM)
    _add_reserve(draft, benchmark)
    draft.parameters |= {"as_response_minutes": math.inf, "reserve_fits_shut_down_limit": True}
    draft.forbid_relaxation()
    return draft.finish()


def _date_in_name(path: Path) -> datetime.date:
    found = re.search(r"\d{4}-\d\d-\d\d", path.name)
    return parse_trade_date(found[0], f"The date in the name of {path}") if found else DEFAULT_DATE


def _load_name(benchmark: Benchmark) -> str:
    name = "LOAD"
    while name in benchmark.thermal_generators or name in benchmark.renewable_generators:
        name += "_"
    return name


def _add_thermal(draft: Draft, name: str, unit: Thermal, where: str) -> None:
    pmin, pmax = unit.power_output_minimum, unit.power_output_maximum
    draft.add(
        "resources",
        resource=name,
        resource_type="generator",
        node=SYSTEM,
        pmin=pmin,
        pmax=pmax,
        ramp_rate=unit.ramp_up_limit / 60,
        ramp_down_rate=unit.ramp_down_limit / 60,
        # The benchmark's hourly ramp limits hold in the hours of a start and a stop too.
        start_up_limit=min(unit.ramp_startup_limit, pmin + unit.ramp_up_limit),
        shut_down_limit=min(unit.ramp_shutdown_limit, pmin + unit.ramp_down_limit),
        min_up_hours=unit.time_up_minimum,
        min_down_hours=unit.time_down_minimum,
        minimum_load_cost=unit.piecewise_production[0].cost,
        must_run=unit.must_run,
        initially_online=unit.unit_on_t0,
        initial_hours=unit.time_up_t0 if unit.unit_on_t0 else unit.time_down_t0,
        initial_mw=unit.power_output_t0 if unit.unit_on_t0 else 0.0,
    )
    *lower, top = segments([Point(point.mw, point.cost) for point in unit.piecewise_production], where)
    draft.bid(name, [*lower, top._replace(to_mw=pmax)])
    for tier, start in enumerate(unit.startup, 1):
        draft.add("start_up_costs", resource=name, tier=tier, hours_offline=start.lag, cost=start.cost)
    if pmin + unit.ramp_down_limit < min(unit.ramp_shutdown_limit, pmax):
        draft.note(
            "Some shut-down limits are cut to an hour's ramp, so they leave less reserve than the benchmark."
        )


def _add_renewable(draft: Draft, name: str, unit: Renewable) -> None:
    draft.note("Renewables self-schedule their minimum, and bid the rest of their forecast at 0 $/MWh.")
    forecast = np.array(unit.power_output_maximum)
    pmax = float(forecast.max())
    if re.search("hydro", name, re.IGNORECASE):
        draft.add(
            "resources", resource=name, resource_type="generator", node=SYSTEM, pmax=pmax, must_run=True
        )
        draft.add("operating_limits", resource=name, upper=forecast)
    else:
        kind = "solar" if re.search("pv|csp|solar", name, re.IGNORECASE) else "wind"
        draft.add("resources", resource=name, resource_type=kind, node=SYSTEM, pmax=pmax)
        draft.add("ver_forecasts", resource=name, mw=forecast)
    draft.add_positive("self_schedules", resource=name, mw=np.array(unit.power_output_minimum))
    draft.bid(name, [Segment(pmax, 0.0)])


def _add_reserve(draft: Draft, benchmark: Benchmark) -> None:
    required = np.array(benchmark.reserves)
    if not required.any():
        return
    draft.add("as_regions", region=SYSTEM, node=SYSTEM)
    draft.add_positive("as_requirements", region=SYSTEM, product="SR", mw=required)
    for name, unit in benchmark.thermal_generators.items():
        offered = np.where(required > 0, unit.power_output_maximum - unit.power_output_minimum, 0)
        draft.add_positive("capacity_bids", resource=name, product="SR", mw=offered, price=0.0)
