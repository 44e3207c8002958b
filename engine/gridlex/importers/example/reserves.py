"""The ancillary services and imbalance reserves that the example's BAAs need."""

from collections.abc import Iterator
from itertools import product

import pandas as pd

from gridlex.importers.example.fleet import VERS
from gridlex.importers.example.network import BAAS, BUSES, bus
from gridlex.importers.example.weather import Day

AS_SHARES = {"RU": 0.01, "RD": 0.01, "SR": 0.025, "NR": 0.025}
"""Of a BAA's demand."""
SOUTHERN_SPIN_SHARE = 0.015
"""Of CISO's demand, to be held as spinning reserve or better in the south."""

UNCERTAINTY = {
    "up": {"demand": 0.04, "solar": 0.08, "wind": 0.15},
    "down": {"demand": 0.03, "solar": 0.04, "wind": 0.12},
}
"""How far net demand may stray from the forecast, as a share of each part of it."""
DEMAND_CURVE = ((0.6, 55), (0.8, 30), (0.9, 15), (1.0, 6))
"""Shares of the requirement and their value. The last MW are the least likely to be needed."""

KEYS = ["baa", "direction", "hour"]


def reserve_tables(day: Day) -> dict[str, pd.DataFrame]:
    parts = pd.DataFrame(_uncertainty(day), columns=[*KEYS, "kind", "mw"])
    factors = (parts["mw"] / parts.groupby(KEYS)["mw"].transform("sum")).round(4)
    requirements = parts.groupby(KEYS, sort=False)[["mw"]].sum().round().reset_index()
    curves = [
        (baa, direction, hour, step, round(share * mw), price)
        for baa, direction, hour, mw in requirements.itertuples(index=False)
        for step, (share, price) in enumerate(DEMAND_CURVE, 1)
    ]
    regions = [
        *((each.baa, each.node) for each in BUSES),
        *((each.zone, each.node) for each in BUSES if each.zone == "CISO_SOUTH"),
    ]
    return {
        "as_regions": pd.DataFrame(regions, columns=["region", "node"]),
        "as_requirements": pd.DataFrame(_as_requirements(day), columns=["region", "product", "hour", "mw"]),
        "ir_requirements": requirements,
        "ir_demand_curves": pd.DataFrame(curves, columns=[*KEYS, "step", "to_mw", "price"]),
        "ir_allocation_factors": parts[[*KEYS, "kind"]].assign(factor=factors),
    }


def _as_requirements(day: Day) -> Iterator[tuple[str, str, int, int]]:
    for baa, (service, share) in product(BAAS, AS_SHARES.items()):
        yield from ((baa, service, hour, round(share * mw)) for hour, mw in day.demand(baa).items())
    for hour, mw in day.demand("CISO").items():
        yield "CISO_SOUTH", "SR", hour, round(SOUTHERN_SPIN_SHARE * mw)


def _uncertainty(day: Day) -> Iterator[tuple[str, str, int, str, float]]:
    for baa in BAAS:
        forecasts = _forecasts(day, baa)
        for (direction, shares), hour, kind in product(UNCERTAINTY.items(), day.starts, forecasts):
            yield baa, direction, hour, kind, shares[kind] * forecasts[kind][hour]


def _forecasts(day: Day, baa: str) -> dict[str, dict[int, int]]:
    totals = {"demand": day.demand(baa)}
    for kind in ("solar", "wind"):
        sites = [day.forecast(ver) for ver in VERS if ver.resource_type == kind and bus(ver.node).baa == baa]
        if sites:
            totals[kind] = {hour: sum(site[hour] for site in sites) for hour in day.starts}
    return totals
