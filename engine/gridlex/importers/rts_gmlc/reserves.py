"""RTS-GMLC's reserves as ancillary services and imbalance reserves, with assumed bids."""

from collections.abc import Iterator

import numpy as np

from gridlex.errors import InputError
from gridlex.importers.drafts import Draft, Hourly
from gridlex.importers.rts_gmlc.areas import baa_name
from gridlex.importers.rts_gmlc.series import Day
from gridlex.importers.rts_gmlc.source import THERMAL, VER_KINDS, Record, System
from gridlex.tables.problems import quoted

PRODUCTS = {"Reg_Up": "RU", "Reg_Down": "RD", "Spin_Up": "SR", "Flex_Up": "IRU", "Flex_Down": "IRD"}
DIRECTIONS = {"IRU": "up", "IRD": "down"}

# The source has none of the following, so they are assumptions.
BID_PRICES = {"RU": 6.0, "RD": 4.0, "SR": 3.0, "IRU": 2.0, "IRD": 1.0, "RCU": 1.0}
FORECAST_ERRORS = {"demand": 0.02, "solar": 0.10, "wind": 0.15}
DEMAND_CURVE = ((0.5, 50.0), (0.8, 25.0), (1.0, 10.0))
"""The share of the requirement at which each step ends, and its price."""


def add_reserves(draft: Draft, system: System, day: Day) -> None:
    _add_notes(draft)
    regions: dict[str, list[int]] = {}
    covered: set[tuple[str, int]] = set()
    for reserve in system.reserves:
        product, areas = _product(reserve), _areas(reserve, system)
        for area in areas:
            if (product, area) in covered:
                raise InputError(f"{reserve.where}: an earlier row gives area {area} its {product} already.")
            covered.add((product, area))
        for category in sorted(_categories(reserve) - {unit["Category"] for unit in system.units}):
            draft.note(f"reserves.csv makes {quoted(category)} eligible, but no unit is of that category.")
        if product in DIRECTIONS:
            _share_requirement(draft, system, day, areas, DIRECTIONS[product], day.requirement(reserve))
        else:
            region = "SYSTEM" if areas == system.areas else "+".join(map(baa_name, areas))
            regions[region] = areas
            draft.add("as_requirements", region=region, product=product, mw=day.requirement(reserve))
        for name, mw in _offers(system, day, reserve, areas):
            draft.add_positive(
                "capacity_bids", resource=name, product=product, mw=mw, price=BID_PRICES[product]
            )
    for region, areas in regions.items():
        for number, bus in system.buses.items():
            if bus["Area"] in areas:
                draft.add("as_regions", region=region, node=str(number))
    _add_rcu_bids(draft, system)


def _add_notes(draft: Draft) -> None:
    errors = ", ".join(f"{share:.0%} of {kind}" for kind, share in FORECAST_ERRORS.items())
    steps = ", ".join(f"{price:g} $/MWh to {share:.0%}" for share, price in DEMAND_CURVE)
    prices = ", ".join(f"{product} {price:g}" for product, price in BID_PRICES.items())
    draft.note(f"Spin and Reg are SR, RU and RD. Flex is IRU and IRD, shared by assumed errors of {errors}.")
    draft.note(f"The assumed imbalance reserve demand curve is {steps} of the requirement.")
    draft.note(f"Eligible units offer what they can ramp in each reserve's time, at assumed $/MWh: {prices}.")


def _product(reserve: Record) -> str:
    name = reserve["Reserve Product"]
    for prefix, product in PRODUCTS.items():
        if name.startswith(prefix):
            return product
    raise InputError(f"{reserve.where}, Reserve Product: {quoted(name)} is not one of {', '.join(PRODUCTS)}.")


def _areas(reserve: Record, system: System) -> list[int]:
    known, listed = {str(area): area for area in system.areas}, _listed(reserve["Eligible Regions"])
    for name in sorted(listed - known.keys()):
        raise InputError(f"{reserve.where}, Eligible Regions: {quoted(name)} is not an area in bus.csv.")
    return sorted(known[name] for name in listed)


def _categories(reserve: Record) -> set[str]:
    return _listed(reserve["Eligible Device SubCategories"])


def _listed(cell: str) -> set[str]:
    return {each.strip() for each in cell.strip("()").split(",")}


def _share_requirement(
    draft: Draft, system: System, day: Day, areas: list[int], direction: str, required: Hourly
) -> None:
    errors = {area: _forecast_errors(system, day, area) for area in areas}
    totals = {area: np.sum(list(by_kind.values()), axis=0) for area, by_kind in errors.items()}
    for area in areas:
        keys = {"baa": baa_name(area), "direction": direction}
        mw = (required * totals[area] / np.sum(list(totals.values()), axis=0)).round(3)
        draft.add("ir_requirements", **keys, mw=mw)
        for step, (share, price) in enumerate(DEMAND_CURVE, 1):
            draft.add("ir_demand_curves", **keys, step=step, to_mw=share * mw, price=price)
        for kind, error in errors[area].items():
            draft.add("ir_allocation_factors", **keys, kind=kind, factor=(error / totals[area]).round(6))


def _forecast_errors(system: System, day: Day, area: int) -> dict[str, Hourly]:
    # Demand keeps a trace of weight, so that an hour with no forecast at all still has shares.
    load = np.maximum(day.load(area), 1e-9)
    forecasts = {"demand": load, "solar": np.zeros_like(load), "wind": np.zeros_like(load)}
    for unit in system.units:
        if unit["Unit Type"] in VER_KINDS and system.area_of(unit["Bus ID"]) == area:
            forecasts[VER_KINDS[unit["Unit Type"]]] += day.output(unit)
    return {kind: FORECAST_ERRORS[kind] * mw for kind, mw in forecasts.items()}


def _offers(system: System, day: Day, reserve: Record, areas: list[int]) -> Iterator[tuple[str, Hourly]]:
    """Only a unit with an economic energy bid has room to hold reserve."""
    categories = _categories(reserve)
    for unit in system.units:
        if unit["Category"] not in categories or system.area_of(unit["Bus ID"]) not in areas:
            continue
        reach = unit["Ramp Rate MW/Min"] * reserve["Timeframe (sec)"] / 60
        if unit["Unit Type"] in (*THERMAL, "STORAGE"):
            yield unit["GEN UID"], np.minimum(reach, unit["PMax MW"] - unit["PMin MW"])
        elif unit["Unit Type"] in VER_KINDS and unit["Unit Type"] != "RTPV":
            yield unit["GEN UID"], np.minimum(reach, day.output(unit))


def _add_rcu_bids(draft: Draft, system: System) -> None:
    """Solar and wind owe these bids, and would otherwise have one inserted and reported in every hour."""
    for unit in system.units:
        if unit["Unit Type"] in VER_KINDS:
            draft.add_positive(
                "capacity_bids",
                resource=unit["GEN UID"],
                product="RCU",
                mw=unit["PMax MW"],
                price=BID_PRICES["RCU"],
            )
