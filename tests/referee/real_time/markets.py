"""Draws tiny real-time markets: a few resources of any type, under any mix of conditions."""

from collections import defaultdict
from datetime import date
from functools import cache
from random import Random
from tempfile import TemporaryDirectory

import pandas as pd
from hypothesis import strategies as st

from gridlex import Case, read_case, submit_events

from ..resources import BUYERS, DEMAND_RESPONSE, EXPORTS, IMPORTS, STORAGE, TYPES, UNITS, VERS, VIRTUALS

DAY = date(2026, 6, 1)
MIDNIGHT = pd.Timestamp(DAY, tz="America/Los_Angeles")
DRAWN_TYPES = sorted(TYPES - VIRTUALS - {"load"}) + ["generator"] * 5 + ["storage"] * 2
STARTED = UNITS | DEMAND_RESPONSE
DIRECTIONS = ("up", "down")


class Sketch:
    """The tables of a case, while they are being drawn."""

    def __init__(self, dice: Random):
        self.dice, self.tables = dice, defaultdict(list)
        self.hours = range(1, self.pick(2, 2, 3) + 1)
        self.baas = ["CISO", "EAST", "NORTH"][: self.pick(2, 1, 2, 3)]
        self.nodes = {"BAY": "CISO", "HILL": "CISO"} | {f"{baa}_HUB": baa for baa in self.baas[1:]}
        self.day_ahead, self.services = self.chance(2), self.chance(2)
        self.short_ruc = self.day_ahead and self.chance(3)

    def pick(self, *choices):
        return self.dice.choice(choices)

    def chance(self, one_in: int) -> bool:
        return self.dice.randrange(one_in) == 0

    def add(self, table: str, **row) -> None:
        self.tables[table].append(row)


def markets() -> st.SearchStrategy[Case]:
    """Each market takes seconds to run, so none is drawn as a near copy of another."""
    return st.randoms(use_true_random=True).map(market)


def market(dice: Random) -> Case:
    sketch = Sketch(dice)
    _network(sketch)
    _transfers(sketch)
    for baa in sketch.baas:
        _demand(sketch, baa)
        _anchor(sketch, baa)
        _standing(sketch, baa)
    for number in range(sketch.pick(4, 5, 6)):
        kind = sketch.pick(*(sorted(STORAGE) if sketch.short_ruc and number == 0 else DRAWN_TYPES))
        _resource(sketch, f"R{number}", kind)
    _wheel(sketch)
    _variable_energy(sketch)
    _requirements(sketch)
    first, last = sketch.pick((1, 1), (1, 1), (1, 1), (2, 2), (1, 2))
    tables = {name: pd.DataFrame(rows) for name, rows in sketch.tables.items()}
    parameters = {"real_time_first_hour": first, "real_time_last_hour": last}
    events = _minimum_charge_is_enforced() if sketch.short_ruc else None
    return Case(DAY, tables, parameters=parameters, hours=len(sketch.hours), events=events)


@cache
def _minimum_charge_is_enforced() -> object:
    """The log of an operator who makes the second hour critical, and sends its minimum to real time."""
    events = [
        {
            "at": "2026-05-31 09:00",
            "event": "set_critical_hours",
            "from_day": DAY,
            "start_hour": 1,
            "end_hour": 2,
        },
        {"at": "2026-05-31 14:00", "event": "approve_minimum_charge", "day": DAY},
        {"at": "2026-05-31 14:05", "event": "transfer_minimum_charge", "day": DAY},
    ]
    with TemporaryDirectory() as folder:
        Case(DAY, {"baas": pd.DataFrame({"baa": ["CISO"]})}).write(f"{folder}/case")
        submit_events(f"{folder}/case", events)
        return read_case(f"{folder}/case").events


def at(minutes: int) -> pd.Timestamp:
    return MIDNIGHT + pd.Timedelta(minutes=minutes)


def _network(s: Sketch) -> None:
    for baa in s.baas:
        s.add("baas", baa=baa)
        s.add("zones", zone=baa, baa=baa)
    for node, baa in s.nodes.items():
        s.add("nodes", node=node, baa=baa, zone=baa, typical_load=s.pick(1, 3))
    s.add("interties", tie="TIE", scheduling_point="HILL")
    if s.chance(2):
        s.add("limited_ties", tie_limit="ITC", tie="TIE")
        for way in ("import", "export"):
            s.add("scheduling_limits", tie_limit="ITC", tie_direction=way, mw=s.pick(25, 50))
    if s.chance(2):
        ring, resistance = list(s.nodes), s.pick(0, 0, 0.02)
        for i, (start, end) in enumerate(zip(ring, [*ring[1:], ring[0]], strict=True)):
            sizes = {"reactance": s.pick(0.1, 0.2), "resistance": resistance}
            sizes["normal_rating"] = s.pick(40, 70, 500, 500)
            s.add("branches", branch=f"L{i}", from_node=start, to_node=end, **sizes)
        if s.chance(3):
            s.add("contingencies", contingency="LOSE_L1")
            s.add("contingency_branches", contingency="LOSE_L1", branch="L1")


def _transfers(s: Sketch) -> None:
    for baa in s.baas[1:]:
        for kind in s.pick(["dynamic"], ["dynamic"], ["static"], ["dynamic", "base"], ["dynamic", "static"]):
            path, limits = (
                f"{baa}_{kind}",
                {"transfer_limit": s.pick(30, 80), "reverse_limit": s.pick(80, 20)},
            )
            s.add("transfer_paths", path=path, from_baa=baa, to_baa="CISO", transfer_type=kind, **limits)
            if s.chance(2):
                for hour in s.hours:
                    s.add("base_transfers", path=path, hour=hour, mw=s.pick(10, -10, 20))
            if s.chance(6):
                s.add("transfer_derates", path=path, direction=s.pick(*DIRECTIONS), hour=s.pick(1, 2), mw=8)
            if s.chance(8):
                for minute in (30, 35, 40):
                    s.add("transfer_locks", path=path, interval_start=at(minute), mw=5)


def _demand(s: Sketch, baa: str) -> None:
    level, swing = s.pick(150, 100, 220), s.pick(5, 15, 30)
    quarters = [level + swing * s.pick(0, 1, -1, 2, -2) for _ in range(4 * len(s.hours))]
    jitter = [s.pick(0, 4, -4, 10) for _ in range(3)]
    keys = {"baa": baa, "kind": "demand"}
    for i, mw in enumerate(quarters):
        s.add("forecasts", market="RTPD", interval_start=at(15 * i), mw=mw, **keys)
        for j, off in enumerate(jitter):
            s.add("forecasts", market="RTD", interval_start=at(15 * i + 5 * j), mw=mw + off, **keys)
    if s.chance(4):
        for i, mw in enumerate(quarters):
            s.add("advisory_forecasts", market="RTPD", interval_start=at(15 * i), mw=mw - 8, **keys)
    if s.chance(6):
        s.add("load_conformance", horizon=s.pick("RTD", "RTPD"), baa=baa, interval_start=at(45), mw=12)
    if s.chance(5):
        for direction, price in (("up", 300), ("down", -20)):
            s.add("balancing_capacity", baa=baa, direction=direction, mw=15, price=price)
    if s.day_ahead:
        s.add("resources", resource=f"{baa}_LOAD", resource_type="load", baa=baa, pmax=1000)
        for hour in s.hours:
            s.add("self_schedules", resource=f"{baa}_LOAD", hour=hour, mw=level)
            mw = level + s.pick(0, 30) + 900 * (s.short_ruc and hour == 2)
            s.add("forecasts", market="DAM", interval_start=at(60 * (hour - 1)), mw=mw, **keys)


def _anchor(s: Sketch, baa: str) -> None:
    """A unit that keeps its BAA in balance most of the time, and so leaves the others a choice."""
    name, node = f"{baa}_ANCHOR", s.pick(*(node for node in s.nodes if s.nodes[node] == baa))
    pmax, ramp = s.pick(300, 300, 170), s.pick(None, 8, 3)
    s.add("resources", resource=name, node=node, pmin=0, pmax=pmax, ramp_rate=ramp, must_run=True)
    prices = s.pick((30, 70), (45, 120), (-25, 60), (-40, -10))
    for hour in s.hours:
        for segment, (to_mw, price) in enumerate(zip((120, pmax), prices, strict=True), 1):
            bid = {"resource": name, "hour": hour, "segment": segment, "to_mw": to_mw, "price": price}
            s.add("energy_bids" if s.day_ahead else "rt_energy_bids", **bid)
    if s.services and baa == "CISO":
        for product in ("RU", "RD", "SR"):
            s.add("capacity_bids", resource=name, product=product, mw=20, price=40)


def _standing(s: Sketch, baa: str) -> None:
    if not s.chance(4):
        for direction in DIRECTIONS:
            for hour in s.hours:
                s.add(
                    "sufficiency_overrides", baa=baa, direction=direction, hour=hour, passed=not s.chance(5)
                )
    if s.chance(10):
        for minute in s.pick((20, 25, 30), (55, 60)):
            s.add("baa_contingencies", baa=baa, interval_start=at(minute))


def _resource(s: Sketch, name: str, kind: str) -> None:
    pmax = s.pick(60, 100, 40)
    pmin = -s.pick(pmax, 20) if kind in STORAGE else s.pick(10, 0, 20) if kind in STARTED else 0
    on_tie = kind in IMPORTS | EXPORTS
    node = "HILL" if on_tie else s.pick(*s.nodes)
    row = {"resource": name, "resource_type": kind, "node": node, "pmin": pmin, "pmax": pmax}
    row |= {"tie": "TIE" if on_tie else None} | _ramps(s, name, pmin, pmax)
    if kind in STARTED:
        row |= _commitment(s, name, pmin, pmax)
    s.add("resources", **row)
    if kind in STORAGE:
        limits = {"max_charge": s.pick(40, 120), "min_charge": s.pick(0, 5), "efficiency": s.pick(1.0, 0.8)}
        s.add("storage_limits", resource=name, initial_charge=s.pick(20, 8, 38), **limits)
        if s.chance(5):
            s.add("charge_derates", resource=name, hour=s.pick(1, 2), least=10, most=25)
        if s.short_ruc:
            s.add("ra_showings", resource=name, generic_mw=pmax)
    if kind == "pumped_storage":
        s.add("pumps", resource=name, pump_mw=30, pump_efficiency=0.75)
        s.add("pumping_bids", resource=name, hour=s.pick(1, 2), price=s.pick(90, 20))
    if kind == "generator" and s.chance(4):
        _stages(s, row)
    if kind in UNITS and s.chance(6):
        s.add("daily_energy_limits", resource=name, maximum=s.pick(40, 90))
    if kind in VERS:
        s.add("ver_forecasts", resource=name, mw=pmax * s.pick(0.5, 0.9))
    _bids(s, name, kind, pmin, pmax)
    _changes(s, name, pmin, pmax)


def _ramps(s: Sketch, name: str, pmin: float, pmax: float) -> dict:
    match s.pick("even", "unequal", "banded", "free"):
        case "even":
            return {"ramp_rate": s.pick(2, 1, 6)}
        case "unequal":
            up, down = s.pick((1, 4), (4, 1))
            return {"ramp_rate": up, "ramp_down_rate": down}
        case "banded":
            for i, rate in enumerate(s.pick((1, 4), (4, 1)), 1):
                s.add(
                    "ramp_segments", resource=name, segment=i, to_mw=pmin + (pmax - pmin) * i / 2, rate=rate
                )
    return {}


def _commitment(s: Sketch, name: str, pmin: float, pmax: float) -> dict:
    online, minutes = s.chance(2), s.pick(5, 3, 10, 30, 60, 400)
    s.add("start_up_costs", resource=name, tier=1, cost=s.pick(20, 0, 300))
    if s.chance(6):
        s.add("use_limits", resource=name, most_starts=1, most_hours=s.pick(1, 2))
    return {
        "start_up_minutes": minutes,
        "min_up_hours": s.pick(0, 0.5, 1, 2),
        "min_down_hours": s.pick(0, 0.5, 1),
        "minimum_load_cost": pmin * s.pick(30, 10, 90),
        "initially_online": online,
        "initial_hours": s.pick(10, 0.25),
        "initial_mw": s.pick(pmin, pmin + 5, pmax, None) if online else 0,
    }


def _stages(s: Sketch, unit: dict) -> None:
    name, middle = unit["resource"], (unit["pmin"] + unit["pmax"]) / 2
    high = unit["initial_mw"] == unit["pmax"]
    ranges = {"LOW": (unit["pmin"], middle), "HIGH": (middle + s.pick(5, -5), unit["pmax"])}
    for stage, (lower, upper) in ranges.items():
        initial = unit["initially_online"] and high == (stage == "HIGH")
        terms = {"added_cost": 50 * (stage == "HIGH"), "least_hours_in": s.pick(0, 0.5), "initial": initial}
        s.add("configurations", resource=name, configuration=stage, lower=lower, upper=upper, **terms)
    for start, end in (("LOW", "HIGH"), ("HIGH", "LOW")):
        s.add("transitions", resource=name, from_configuration=start, configuration=end, cost=10)


def _bids(s: Sketch, name: str, kind: str, pmin: float, pmax: float) -> None:
    if s.day_ahead:
        for hour in s.hours:
            critical = s.short_ruc and kind in STORAGE and hour == 2
            if critical:
                s.add("self_schedules", resource=name, hour=hour, mw=15)
            _curve(s, "energy_bids", name, hour, 15 if critical else pmin, pmax, kind in BUYERS)
    for hour in s.hours:
        style = s.pick("bid", "bid", "bid", "bid", "short bid", "self-schedule", "part each", "none")
        floor = max(pmin, 0) + 10 if style in ("self-schedule", "part each") else pmin
        if style == "self-schedule" and kind in STORAGE:
            floor = s.pick(10, -10)
        if floor != pmin:
            s.add("rt_self_schedules", resource=name, hour=hour, mw=floor)
        if style not in ("self-schedule", "none"):
            top = pmax - 8 * (style == "short bid")
            _curve(s, "rt_energy_bids", name, hour, floor, top, kind in BUYERS)
    if s.chance(4):
        pumps = kind == "pumped_storage"
        for hour in s.hours:
            s.add("base_schedules", resource=name, hour=hour, mw=s.pick(25, 35, 0, -30 * pumps))
    if s.services:
        for product in s.pick(["SR", "NR"], ["RU", "RD"], ["RU", "RD", "SR", "NR"]):
            s.add("capacity_bids", resource=name, product=product, mw=s.pick(10, 25), price=s.pick(2, 9))
    if s.day_ahead and s.chance(3):
        for product in ("IRU", "IRD", "RCU", "RCD"):
            s.add("capacity_bids", resource=name, product=product, mw=10, price=3)


def _curve(s: Sketch, table: str, name: str, hour: int, low: float, high: float, buys: bool) -> None:
    first = s.pick(25, 10, 50, -20, 85) + int(name[1:])
    prices = [first, first + s.pick(15, 40)][:: -1 if buys else 1]
    for segment, (to_mw, price) in enumerate(zip(((low + high) / 2, high), prices, strict=True), 1):
        s.add(table, resource=name, hour=hour, segment=segment, to_mw=to_mw, price=price)


def _changes(s: Sketch, name: str, pmin: float, pmax: float) -> None:
    """What happens to a resource after it has bid."""
    floor = max(pmin, 0)
    match s.pick("none", "none", "derate", "rerate", "outage", "instruction", "instruction"):
        case "derate":
            s.add("rt_derates", resource=name, hour=s.pick(1, 2), upper=s.pick(floor + 12, floor + 4, 0))
        case "rerate":
            s.add("rt_derates", resource=name, hour=s.pick(1, 2), lower=floor + s.pick(8, 15))
        case "outage":
            start, lost = s.pick(20, 45, 70), s.pick(15, pmax)
            times = {"start": at(start), "end": at(start + s.pick(25, 60))}
            s.add("outages", resource=name, outage="OUT", curtailment_mw=lost, outage_type="FORCED", **times)
        case "instruction":
            start = s.pick(0, 15, 35, 60)
            times = {"begins": at(start), "ends": at(start + s.pick(30, 60, 10))}
            order = {"goto": s.pick("max", "min", "fixed"), "mw": floor + s.pick(6, 18)}
            received = at(start - s.pick(120, 10))
            s.add("manual_dispatches", resource=name, instruction="GO", received=received, **order, **times)


def _wheel(s: Sketch) -> None:
    named = {row.get("resource_type"): row["resource"] for row in s.tables["resources"]}
    for speed in ("15min", "hourly"):
        legs = {"import_leg": named.get(f"import_{speed}"), "export_leg": named.get(f"export_{speed}")}
        if all(legs.values()):
            s.add("wheels", wheel=speed, **legs)


def _variable_energy(s: Sketch) -> None:
    capacity = defaultdict(float)
    for row in s.tables["resources"]:
        if row.get("resource_type") in VERS:
            capacity[s.nodes[row["node"]], row["resource_type"]] += row["pmax"]
    for (baa, kind), mw in capacity.items():
        shares = [s.pick(0.6, 0.3, 0.9) for _ in range(4)]
        for market, step in (("RTPD", 15), ("RTD", 5)):
            for minute in range(0, 60 * len(s.hours), step):
                forecast = {"interval_start": at(minute), "mw": mw * shares[minute // 20 % 4]}
                s.add("forecasts", baa=baa, market=market, kind=kind, **forecast)


def _requirements(s: Sketch) -> None:
    for direction in DIRECTIONS:
        for baa in s.baas:
            mw, price = s.pick(15, 6, 40), s.pick(150, 40, 12)
            for horizon in ("RTPD", "RTD"):
                keys = {"horizon": horizon, "direction": direction}
                s.add("frp_requirements", area=baa, mw=mw, **keys)
                for step, part in ((1, 0.5), (2, 1.0)):
                    s.add(
                        "frp_demand_curves", baa=baa, step=step, to_mw=mw * part, price=price / step, **keys
                    )
            if s.day_ahead:
                s.add("ir_requirements", baa=baa, direction=direction, mw=8)
    if s.services:
        for node in ("BAY", "HILL"):
            s.add("as_regions", region="ISO", node=node)
        for product in ("RU", "RD", "SR", "NR"):
            s.add("as_requirements", region="ISO", product=product, mw=s.pick(5, 10))
