"""The ancillary services that the example's BAAs need."""

from collections.abc import Iterator
from itertools import product

import pandas as pd

from gridlex.importers.example.network import BAAS, BUSES
from gridlex.importers.example.weather import Day

AS_SHARES = {"RU": 0.01, "RD": 0.01, "SR": 0.025, "NR": 0.025}
"""Of a BAA's demand."""
SOUTHERN_SPIN_SHARE = 0.015
"""Of CISO's demand, to be held as spinning reserve or better in the south."""


def reserve_tables(day: Day) -> dict[str, pd.DataFrame]:
    regions = [
        *((each.baa, each.node) for each in BUSES),
        *((each.zone, each.node) for each in BUSES if each.zone == "CISO_SOUTH"),
    ]
    return {
        "as_regions": pd.DataFrame(regions, columns=["region", "node"]),
        "as_requirements": pd.DataFrame(_as_requirements(day), columns=["region", "product", "hour", "mw"]),
    }


def _as_requirements(day: Day) -> Iterator[tuple[str, str, int, int]]:
    for baa, (service, share) in product(BAAS, AS_SHARES.items()):
        yield from ((baa, service, hour, round(share * mw)) for hour, mw in day.demand(baa).items())
    for hour, mw in day.demand("CISO").items():
        yield "CISO_SOUTH", "SR", hour, round(SOUTHERN_SPIN_SHARE * mw)
