"""The example's resources and their Master File data."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import pandas as pd

from gridlex.importers.example.network import typical_load


class Design(NamedTuple):
    """What the units of one technology have in common. Shares are of Pmax."""

    pmin_share: float
    ramp_share: float
    """The share that it ramps in a minute."""
    start_up_minutes: int
    min_up_hours: int
    min_down_hours: int
    start_up_tiers: tuple[tuple[int, int], ...]
    """Hours offline, and the cost of a start in $ for each MW of Pmax."""
    cost_curve: tuple[float, ...]
    """The price of each equal segment above Pmin, as a multiple of the unit's cost."""


NUCLEAR = Design(0.9, 0.002, 2880, 24, 24, (), ())
HYDRO = Design(0.15, 0.04, 10, 1, 1, (), (0.5, 0.9, 1.3, 1.9))
COMBINED_CYCLE = Design(0.4, 0.02, 120, 5, 4, ((0, 15), (8, 25), (36, 45)), (0.95, 1.05, 1.3))
PEAKER = Design(0.3, 0.1, 8, 1, 1, ((0, 12),), (1.0, 1.15))

GAS_FIRED = (COMBINED_CYCLE, PEAKER)
GAS_PRICE = 4.5
"""In $/MMBtu."""
UPKEEP = 3
"""The part of a gas unit's cost that is not fuel, in $/MWh."""


class Unit(NamedTuple):
    resource: str
    sc: str
    node: int
    design: Design
    pmax: int
    cost: float
    """In $/MWh: fuel, or for hydro the value of its water."""
    initial_mw: int = 0
    must_run: bool = False
    """Nuclear and river flows cannot stop, and some gas units supply steam or hold up local voltage."""

    @property
    def pmin(self) -> int:
        return round(self.design.pmin_share * self.pmax)

    @property
    def ramp_rate(self) -> float:
        return round(self.design.ramp_share * self.pmax, 1)

    @property
    def cost_curve(self) -> list[tuple[int, float]]:
        multiples = self.design.cost_curve
        width = (self.pmax - self.pmin) / max(len(multiples), 1)
        return [
            (round(self.pmin + segment * width), round(multiple * self.cost, 2))
            for segment, multiple in enumerate(multiples, 1)
        ]


class Resource(NamedTuple):
    """A resource with no minimum load, and no cost to start."""

    resource: str
    sc: str
    node: int
    resource_type: str
    pmax: int
    tie: str | None = None


class Load(NamedTuple):
    """Demand that is spread over a BAA's buses."""

    resource: str
    sc: str
    baa: str
    share: float


UNITS = (
    Unit("HEADLAND_NUCLEAR", "GOLDLEAF", 6, NUCLEAR, 900, 9, initial_mw=900, must_run=True),
    Unit("FOOTHILL_HYDRO", "GOLDLEAF", 2, HYDRO, 500, 40, initial_mw=200, must_run=True),
    Unit("MARSH_CC", "GOLDLEAF", 4, COMBINED_CYCLE, 700, 36, initial_mw=500),
    Unit("HARBOR_CC", "SEAWALL", 10, COMBINED_CYCLE, 600, 41, initial_mw=350, must_run=True),
    Unit("ORCHARD_CC", "IRONBARK", 5, COMBINED_CYCLE, 500, 46),
    Unit("BAY_PEAKER", "IRONBARK", 3, PEAKER, 300, 72),
    Unit("BASIN_PEAKER", "SEAWALL", 9, PEAKER, 300, 78),
    Unit("LAGOON_PEAKER", "IRONBARK", 12, PEAKER, 150, 105),
    Unit("FALLS_HYDRO", "FJORDPWR", 13, HYDRO, 1800, 22, initial_mw=1100, must_run=True),
    Unit("SOUND_CC", "FJORDPWR", 14, COMBINED_CYCLE, 400, 39, initial_mw=160, must_run=True),
    Unit("BUTTE_CC", "MESAELEC", 20, COMBINED_CYCLE, 1000, 31, initial_mw=850, must_run=True),
    Unit("CROSSING_CC", "MESAELEC", 17, COMBINED_CYCLE, 600, 37, initial_mw=350),
    Unit("SPRINGS_PEAKER", "MESAELEC", 18, PEAKER, 400, 62),
)

VERS = (
    Resource("DUNES_SOLAR", "SUNWARD", 11, "solar", 2500),
    Resource("ORCHARD_SOLAR", "SUNWARD", 5, "solar", 1300),
    Resource("PASS_WIND", "SUNWARD", 8, "wind", 800),
    Resource("GORGE_WIND", "FJORDPWR", 15, "wind", 500),
    Resource("FLATS_SOLAR", "MESAELEC", 19, "solar", 1000),
)

BATTERIES = (
    Resource("DUNES_BATTERY", "SUNWARD", 11, "storage", 400),
    Resource("BAY_BATTERY", "GOLDLEAF", 3, "storage", 200),
)
BATTERY_HOURS = 4

PUMPED_STORAGE = Resource("PASS_PUMPED_STORAGE", "SEAWALL", 8, "pumped_storage", 250)
DEMAND_RESPONSE = Resource("BASIN_DEMAND_RESPONSE", "SEAWALL", 9, "pdr_60min", 80)
PUMPS = Resource("ORCHARD_PUMPS", "GOLDLEAF", 5, "participating_load_hourly", 100)

NORTH_IMPORT = Resource("SUMMIT_IMPORT", "KITETRADE", 1, "import_hourly", 450, "NORTH_TIE")
EAST_IMPORT = Resource("DUNES_IMPORT", "KITETRADE", 11, "import_15min", 400, "EAST_TIE")
EXPORT = Resource("LAGOON_EXPORT", "IRONBARK", 12, "export_hourly", 100, "SOUTH_TIE")
SPOT_EXPORT = Resource("DUNES_EXPORT", "KITETRADE", 11, "export_hourly", 60, "EAST_TIE")
WHEEL_IN = Resource("SUMMIT_WHEEL_IN", "KITETRADE", 1, "import_hourly", 50, "NORTH_TIE")
WHEEL_OUT = Resource("LAGOON_WHEEL_OUT", "KITETRADE", 12, "export_hourly", 50, "SOUTH_TIE")
ON_TIES = (NORTH_IMPORT, EAST_IMPORT, EXPORT, SPOT_EXPORT, WHEEL_IN, WHEEL_OUT)

VIRTUAL_SUPPLY = Resource("BASIN_VIRTUAL_SUPPLY", "KITETRADE", 9, "virtual_supply", 80)
VIRTUAL_DEMAND = Resource("DUNES_VIRTUAL_DEMAND", "KITETRADE", 11, "virtual_demand", 80)

AFFILIATES = {"IRONBARK": "IRONBARK_GROUP", "KITETRADE": "IRONBARK_GROUP"}
NET_BUYERS = ("GOLDLEAF",)

LOADS = (
    Load("GOLDLEAF_LOAD", "GOLDLEAF", "CISO", 0.45),
    Load("SEAWALL_LOAD", "SEAWALL", "CISO", 0.55),
    Load("FJORD_LOAD", "FJORDPWR", "FJORD", 1),
    Load("MESA_LOAD", "MESAELEC", "MESA", 1),
)


def fleet_tables() -> dict[str, pd.DataFrame]:
    others = (*VERS, PUMPED_STORAGE, DEMAND_RESPONSE, PUMPS, *ON_TIES, VIRTUAL_SUPPLY, VIRTUAL_DEMAND)
    resources = [
        *map(_unit, UNITS),
        *(each._asdict() for each in others),
        *(each._asdict() | {"pmin": -each.pmax} for each in BATTERIES),
        *map(_load, LOADS),
    ]
    return {
        "resources": pd.DataFrame(
            each | {"portfolio": AFFILIATES.get(each["sc"])} for each in resources
        ).convert_dtypes(),
        "net_buyers": pd.DataFrame({"portfolio": NET_BUYERS}),
        "start_up_costs": pd.DataFrame(
            {"resource": unit.resource, "tier": tier, "hours_offline": hours, "cost": cost * unit.pmax}
            for unit in UNITS
            for tier, (hours, cost) in enumerate(unit.design.start_up_tiers, 1)
        ),
        "variable_costs": pd.DataFrame(
            {"resource": unit.resource, "segment": segment, "to_mw": mw}
            | {"heat_rate": heat_rate(cost), "fuel_price": GAS_PRICE, "other_cost": UPKEEP}
            for unit in UNITS
            if unit.design in GAS_FIRED
            for segment, (mw, cost) in enumerate(unit.cost_curve, 1)
        ),
        "default_energy_bids": pd.DataFrame(
            _negotiated_bids(), columns=["resource", "segment", "to_mw", "price"]
        ),
        "storage_limits": pd.DataFrame(map(_storage, BATTERIES)),
    }


def heat_rate(cost: float) -> float:
    """In MMBtu/MWh, for a gas unit that has this cost."""
    return round((cost - UPKEEP) / GAS_PRICE, 2)


def _negotiated_bids() -> Iterator[tuple[str, int, int, float]]:
    """Water and stored energy are worth what they could earn later, which no fuel bill shows."""
    for unit in UNITS:
        if unit.design is HYDRO:
            for segment, (mw, cost) in enumerate(unit.cost_curve, 1):
                yield unit.resource, segment, mw, round(1.1 * cost, 2)
    for store in (*BATTERIES, PUMPED_STORAGE):
        yield store.resource, 1, store.pmax, 70


def _unit(unit: Unit) -> dict[str, Any]:
    return {
        "resource": unit.resource,
        "resource_type": "generator",
        "sc": unit.sc,
        "node": unit.node,
        "pmin": unit.pmin,
        "pmax": unit.pmax,
        "ramp_rate": unit.ramp_rate,
        "start_up_minutes": unit.design.start_up_minutes,
        "min_up_hours": unit.design.min_up_hours,
        "min_down_hours": unit.design.min_down_hours,
        # A unit burns more fuel for each MWh at Pmin than higher up.
        "minimum_load_cost": round(1.05 * unit.cost * unit.pmin),
        "must_run": unit.must_run,
        "initially_online": unit.initial_mw > 0,
        "initial_hours": 48 if unit.initial_mw else 4,
        "initial_mw": unit.initial_mw,
    }


def _load(load: Load) -> dict[str, Any]:
    pmax = round(1.25 * load.share * typical_load(load.baa))
    return {"resource": load.resource, "resource_type": "load", "sc": load.sc, "baa": load.baa, "pmax": pmax}


def _storage(battery: Resource) -> dict[str, Any]:
    size = BATTERY_HOURS * battery.pmax
    return {
        "resource": battery.resource,
        "max_charge": size,
        "initial_charge": size // 5,
        "final_charge": size // 5,
        "efficiency": 0.88,
    }
