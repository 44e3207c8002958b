"""RTS-GMLC's reserves as ancillary services and imbalance reserves, with assumed bids, also for RUC."""

from collections.abc import Iterator

import numpy as np

from gridlex.errors import InputError
from gridlex.importers.drafts import Draft, Hourly
from gridlex.importers.rts_gmlc.areas import baa_name
from gridlex.importers.rts_gmlc.series import Days
from gridlex.importers.rts_gmlc.source import THERMAL, VER_KINDS, Record, System
from gridlex.importers.rts_gmlc.units import TURBINE_START_MINUTES
from gridlex.tables.problems import quoted
from gridlex.tables.values import code_key

PRODUCTS = {"Reg_Up": "RU", "Reg_Down": "RD", "Spin_Up": "SR", "Flex_Up": "IRU", "Flex_Down": "IRD"}
FITTED = ("IRU", "IRD")

BID_PRICES = {"RU": 6.0, "RD": 4.0, "SR": 3.0, "IRU": 2.0, "IRD": 1.0, "RCU": 1.0, "RCD": 0.5}
"""An assumption: the source has no prices for reserve."""
RC_MINUTES = 60


def add_reserves(draft: Draft, system: System, day: Days) -> None:
    _add_notes(draft)
    regions: dict[str, list[int]] = {}
    covered: set[tuple[str, int]] = set()
    present = {code_key(unit["Category"]) for unit in system.units}
    for reserve in system.reserves:
        product, areas = _product(reserve), _areas(reserve, system)
        for area in areas:
            if (product, area) in covered:
                raise InputError(f"{reserve.where}: an earlier row gives area {area} its {product} already.")
            covered.add((product, area))
        for category in sorted(each for key, each in _categories(reserve).items() if key not in present):
            draft.note(f"reserves.csv makes {quoted(category)} eligible, but no unit is of that category.")
        if product not in FITTED:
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
    _add_reliability_bids(draft, system, day)


def _add_notes(draft: Draft) -> None:
    prices = ", ".join(f"{product} {price:g}" for product, price in BID_PRICES.items())
    draft.note("Spin and Reg are SR, RU and RD. The units that may give Flex offer IRU and IRD.")
    draft.note("Every unit with an energy bid offers RCU and RCD, for what it can reach in an hour.")
    draft.note(f"Eligible units offer what they can ramp in each reserve's time, at assumed $/MWh: {prices}.")


def _product(reserve: Record) -> str:
    name = reserve["Reserve Product"]
    for prefix, product in PRODUCTS.items():
        if code_key(name).startswith(code_key(prefix)):
            return product
    raise InputError(f"{reserve.where}, Reserve Product: {quoted(name)} is not one of {', '.join(PRODUCTS)}.")


def _areas(reserve: Record, system: System) -> list[int]:
    known, listed = {str(area): area for area in system.areas}, _listed(reserve["Eligible Regions"])
    for name in sorted(listed - known.keys()):
        raise InputError(f"{reserve.where}, Eligible Regions: {quoted(name)} is not an area in bus.csv.")
    return sorted(known[name] for name in listed)


def _categories(reserve: Record) -> dict[str, str]:
    return {code_key(name): name for name in _listed(reserve["Eligible Device SubCategories"])}


def _listed(cell: str) -> set[str]:
    return {each.strip() for each in cell.strip("()").split(",")}


def _offers(system: System, day: Days, reserve: Record, areas: list[int]) -> Iterator[tuple[str, Hourly]]:
    """Only a unit with an economic energy bid has room to hold reserve."""
    categories = _categories(reserve)
    for unit in system.units:
        if code_key(unit["Category"]) not in categories or system.area_of(unit["Bus ID"]) not in areas:
            continue
        reach = unit["Ramp Rate MW/Min"] * reserve["Timeframe (sec)"] / 60
        if unit["Unit Type"] in (*THERMAL, "STORAGE"):
            yield unit["GEN UID"], np.minimum(reach, unit["PMax MW"] - unit["PMin MW"])
        elif unit["Unit Type"] in VER_KINDS and unit["Unit Type"] != "RTPV":
            yield unit["GEN UID"], np.minimum(reach, day.output(unit))


def _add_reliability_bids(draft: Draft, system: System, day: Days) -> None:
    for unit in system.units:
        for product, mw in _reliability_offers(unit, day).items():
            draft.add_positive(
                "capacity_bids", resource=unit["GEN UID"], product=product, mw=mw, price=BID_PRICES[product]
            )


def _reliability_offers(unit: Record, day: Days) -> dict[str, Hourly | float]:
    kind, pmin, pmax, ramp = (unit[name] for name in ("Unit Type", "PMin MW", "PMax MW", "Ramp Rate MW/Min"))
    if kind == "RTPV":
        # It has no energy bid, but solar owes RCU, and would have a bid inserted and reported in every hour.
        return {"RCU": pmax}
    if kind in VER_KINDS:
        return {"RCU": pmax, "RCD": np.minimum(RC_MINUTES * ramp, day.output(unit))}
    if kind not in (*THERMAL, "STORAGE"):
        return {}
    running = min(RC_MINUTES * ramp, pmax - pmin)
    from_cold = min(pmin + (RC_MINUTES - TURBINE_START_MINUTES) * ramp, pmax) if kind == "CT" else 0
    return {"RCU": max(running, from_cold), "RCD": running}
