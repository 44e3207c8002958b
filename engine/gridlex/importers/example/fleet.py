"""The example's resources and their Master File data."""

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
    """A resource that the market does not start or stop."""

    resource: str
    sc: str
    node: int
    resource_type: str
    pmax: int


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

NORTH_IMPORT = Resource("SUMMIT_IMPORT", "KITETRADE", 1, "import_hourly", 450)
EAST_IMPORT = Resource("DUNES_IMPORT", "KITETRADE", 11, "import_15min", 400)
EXPORT = Resource("LAGOON_EXPORT", "IRONBARK", 12, "export_hourly", 100)
PUMPS = Resource("ORCHARD_PUMPS", "GOLDLEAF", 5, "load", 200)
VIRTUAL_SUPPLY = Resource("BASIN_VIRTUAL_SUPPLY", "KITETRADE", 9, "virtual_supply", 80)
VIRTUAL_DEMAND = Resource("DUNES_VIRTUAL_DEMAND", "KITETRADE", 11, "virtual_demand", 80)
TRADERS = (NORTH_IMPORT, EAST_IMPORT, EXPORT, PUMPS, VIRTUAL_SUPPLY, VIRTUAL_DEMAND)

LOADS = (
    Load("GOLDLEAF_LOAD", "GOLDLEAF", "CISO", 0.45),
    Load("SEAWALL_LOAD", "SEAWALL", "CISO", 0.55),
    Load("FJORD_LOAD", "FJORDPWR", "FJORD", 1),
    Load("MESA_LOAD", "MESAELEC", "MESA", 1),
)


def fleet_tables() -> dict[str, pd.DataFrame]:
    resources = [
        *map(_unit, UNITS),
        *(each._asdict() for each in (*VERS, *TRADERS)),
        *(each._asdict() | {"pmin": -each.pmax} for each in BATTERIES),
        *map(_load, LOADS),
    ]
    return {
        "resources": pd.DataFrame(resources).convert_dtypes(),
        "start_up_costs": pd.DataFrame(
            {"resource": unit.resource, "tier": tier, "hours_offline": hours, "cost": cost * unit.pmax}
            for unit in UNITS
            for tier, (hours, cost) in enumerate(unit.design.start_up_tiers, 1)
        ),
        "default_energy_bids": pd.DataFrame(
            {"resource": unit.resource, "segment": segment, "to_mw": mw, "price": round(1.1 * cost, 2)}
            for unit in UNITS
            for segment, (mw, cost) in enumerate(unit.cost_curve, 1)
        ),
        "storage_limits": pd.DataFrame(map(_storage, BATTERIES)),
    }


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
