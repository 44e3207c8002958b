"""What the example's scheduling coordinators submit for a day, with three mistakes to learn from."""

from collections.abc import Iterable, Sequence

import pandas as pd

from gridlex.importers.example import fleet
from gridlex.importers.example.fleet import COMBINED_CYCLE, HYDRO, NUCLEAR, PEAKER, Load, Resource, Unit
from gridlex.importers.example.network import bus
from gridlex.importers.example.weather import Day

COLUMNS = {
    "energy_bids": ["resource", "hour", "segment", "to_mw", "price"],
    "self_schedules": ["resource", "hour", "mw", "supported_by", "priority"],
    "pumping_bids": ["resource", "hour", "price"],
    "capacity_bids": ["resource", "product", "hour", "mw", "price"],
    "ra_showings": ["resource", "hour", "generic_mw", "flex_mw"],
    "ver_forecasts": ["resource", "hour", "mw"],
}

# For each product, the share of Pmax that is offered and its price.
UNIT_OFFERS: dict[fleet.Design, dict[str, tuple[float, float]]] = {
    HYDRO: {"RU": (0.1, 7), "RD": (0.1, 6), "SR": (0.2, 3), "IRU": (0.2, 3), "IRD": (0.2, 2)},
    COMBINED_CYCLE: {"RU": (0.06, 9), "RD": (0.06, 8), "SR": (0.15, 4), "IRU": (0.25, 4), "IRD": (0.25, 2.5)},
    PEAKER: {"SR": (0.5, 5), "NR": (0.5, 1), "IRU": (0.6, 5), "IRD": (0.5, 3)},
}
BATTERY_OFFERS = {"RU": (0.25, 6), "RD": (0.25, 5), "SR": (0.4, 3), "IRU": (0.15, 12), "IRD": (0.15, 6)}
SOUTHERN_IRU_PREMIUM = 14
"""Gas is hard to get at short notice in the south, so the cheap reserve lies behind the lines into it."""
RCU_PRICE, RCD_PRICE = 3, 2
VER_PRICES = {"solar": (-15, -4), "wind": (-25, -10)}
"""Tax and renewable credits make it worth paying to produce."""
EXPORT_SUPPORT = "ORCHARD_CC"
PIVOTAL_UNIT, PIVOTAL_MARKUP = "HARBOR_CC", 3
"""It knows that the lines into the south are full at the peak."""


class Submissions:
    """The rows of each table, as they are gathered."""

    def __init__(self, day: Day) -> None:
        self.day = day
        self.rows: dict[str, list[tuple[object, ...]]] = {name: [] for name in COLUMNS}

    def energy(self, resource: str, hours: Iterable[int], curve: Sequence[tuple[float, float]]) -> None:
        mood = self.day.luck(f"energy bid of {resource}", 0.03)
        self.rows["energy_bids"] += [
            (resource, hour, segment, round(mw), round(mood * price, 2))
            for hour in hours
            for segment, (mw, price) in enumerate(curve, 1)
        ]

    def capacity(self, resource: str, product: str, hours: Iterable[int], mw: float, price: float) -> None:
        price = round(price * self.day.luck(f"{product} bid of {resource}", 0.15), 2)
        self.rows["capacity_bids"] += [(resource, product, hour, round(mw), price) for hour in hours]

    def self_schedule(
        self, resource: str, hours: Iterable[int], mw: float, support: str | None = None, priority: str = "PT"
    ) -> None:
        self.rows["self_schedules"] += [(resource, hour, round(mw), support, priority) for hour in hours]


def bid_tables(day: Day) -> dict[str, pd.DataFrame]:
    bids = Submissions(day)
    for unit in fleet.UNITS:
        _bid_unit(bids, unit)
    for ver in fleet.VERS:
        _bid_ver(bids, ver)
    for battery in fleet.BATTERIES:
        _bid_battery(bids, battery)
    for load in fleet.LOADS:
        _bid_load(bids, load)
    _bid_interties(bids)
    _bid_pumps_and_demand_response(bids)
    _bid_virtuals(bids)
    tables = {name: pd.DataFrame(rows, columns=COLUMNS[name]) for name, rows in bids.rows.items()}
    return tables | {"capacity_bids": _with_mistakes(tables["capacity_bids"], day)}


def _bid_unit(bids: Submissions, unit: Unit) -> None:
    hours = bids.day.starts
    if unit.design is NUCLEAR:
        bids.self_schedule(unit.resource, hours, unit.pmax)
    else:
        marked_up = bids.day.between(20, 21) if unit.resource == PIVOTAL_UNIT else []
        *lower, (top, cost) = unit.cost_curve
        for hour in hours:
            markup = PIVOTAL_MARKUP if hour in marked_up else 1
            bids.energy(unit.resource, [hour], [*lower, (top, markup * cost)])
        for product, (share, price) in UNIT_OFFERS[unit.design].items():
            premium = SOUTHERN_IRU_PREMIUM if product == "IRU" and bus(unit.node).zone == "CISO_SOUTH" else 0
            bids.capacity(unit.resource, product, hours, share * unit.pmax, price + premium)
        from_cold = unit.design.start_up_minutes <= 60
        bids.capacity(unit.resource, "RCU", hours, unit.pmax - (0 if from_cold else unit.pmin), RCU_PRICE)
        bids.capacity(unit.resource, "RCD", hours, unit.pmax - unit.pmin, RCD_PRICE)
    if bus(unit.node).baa == "CISO":
        sold_abroad = fleet.EXPORT.pmax if unit.resource == EXPORT_SUPPORT else 0
        generic = unit.pmax - sold_abroad
        flex = generic - unit.pmin if unit.design in fleet.GAS_FIRED else 0
        bids.rows["ra_showings"] += [(unit.resource, hour, generic, flex) for hour in hours]


def _bid_ver(bids: Submissions, ver: Resource) -> None:
    first, last = VER_PRICES[ver.resource_type]
    bids.capacity(ver.resource, "RCU", bids.day.starts, ver.pmax, RCU_PRICE)
    for hour, mw in bids.day.forecast(ver).items():
        bids.rows["ver_forecasts"].append((ver.resource, hour, mw))
        if mw >= 10:
            bids.energy(ver.resource, [hour], [(0.7 * mw, first), (mw, last)])
            bids.capacity(ver.resource, "IRD", [hour], 0.1 * mw, 12)
            bids.capacity(ver.resource, "RCD", [hour], 0.5 * mw, 3 * RCD_PRICE)


def _bid_battery(bids: Submissions, battery: Resource) -> None:
    # The state of charge already values the energy, so the spread between the sides pays only for wear.
    half = battery.pmax / 2
    bids.energy(battery.resource, bids.day.starts, [(-half, 22), (0, 28), (half, 42), (battery.pmax, 52)])
    for product, (share, price) in BATTERY_OFFERS.items():
        bids.capacity(battery.resource, product, bids.day.starts, share * battery.pmax, price)


def _bid_load(bids: Submissions, load: Load) -> None:
    for hour, demand in bids.day.bid_in_demand(load.baa).items():
        mw = load.share * demand
        bids.self_schedule(load.resource, [hour], 0.97 * mw)
        bids.energy(load.resource, [hour], [(0.99 * mw, 250), (mw, 85)])


def _bid_interties(bids: Submissions) -> None:
    north, east, export, day = fleet.NORTH_IMPORT, fleet.EAST_IMPORT, fleet.EXPORT, bids.day
    bids.energy(north.resource, day.starts, [(150, 33), (300, 55), (north.pmax, 90)])
    bids.energy(east.resource, day.starts, [(125, 44), (250, 64), (east.pmax, 110)])
    bids.capacity(east.resource, "IRU", day.starts, 0.2 * east.pmax, 22)
    for each in (north, east):
        bids.capacity(each.resource, "RCU", day.starts, each.pmax, 3 * RCU_PRICE)
    bids.self_schedule(export.resource, day.between(16, 21), export.pmax, EXPORT_SUPPORT)
    spot = fleet.SPOT_EXPORT
    bids.self_schedule(spot.resource, day.between(10, 15), spot.pmax, priority="LPT")
    for leg in (fleet.WHEEL_IN, fleet.WHEEL_OUT):
        bids.self_schedule(leg.resource, day.between(16, 22), leg.pmax)


def _bid_pumps_and_demand_response(bids: Submissions) -> None:
    pumps, store, response, day = fleet.PUMPS, fleet.PUMPED_STORAGE, fleet.DEMAND_RESPONSE, bids.day
    bids.energy(pumps.resource, day.starts, [(pumps.pmax / 2, 32), (pumps.pmax, 15)])
    # The daily limit already values the water, so these prices pay only for wear.
    bids.rows["pumping_bids"] += [(store.resource, hour, 0) for hour in day.between(10, 15)]
    bids.energy(store.resource, day.between(17, 23), [(store.pmax, 5)])
    bids.energy(response.resource, day.between(18, 22), [(response.pmax, 60)])


def _bid_virtuals(bids: Submissions) -> None:
    supply, demand, day = fleet.VIRTUAL_SUPPLY, fleet.VIRTUAL_DEMAND, bids.day
    bids.energy(supply.resource, day.between(17, 22), [(supply.pmax, 70)])
    bids.energy(demand.resource, day.between(9, 15), [(demand.pmax, 5)])


def _with_mistakes(bids: pd.DataFrame, day: Day) -> pd.DataFrame:
    """An IRU bid above the price cap, one beyond what its unit is certified for, and a forgotten RCU bid."""
    (peak,) = day.between(19, 20)
    bids = bids.set_index(["resource", "product", "hour"]).sort_index()
    bids.loc[("BAY_PEAKER", "IRU", peak), "price"] = 75
    bids.loc[("HARBOR_CC", "IRU", peak), "mw"] = 500
    return bids.drop(index=[("BASIN_PEAKER", "RCU", peak)]).reset_index()
