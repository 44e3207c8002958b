"""The example's grid: twenty buses in three BAAs, with their lines, contingencies, nomogram and paths."""

from typing import NamedTuple

import pandas as pd


class Bus(NamedTuple):
    node: int
    place: str
    baa: str
    zone: str
    typical_load: int


class Line(NamedTuple):
    from_node: int
    to_node: int
    reactance: float
    normal_rating: int
    emergency_rating: int


BAAS = ("CISO", "FJORD", "MESA")

BUSES = (
    Bus(1, "SUMMIT", "CISO", "CISO_NORTH", 200),
    Bus(2, "FOOTHILL", "CISO", "CISO_NORTH", 400),
    Bus(3, "BAY", "CISO", "CISO_NORTH", 1100),
    Bus(4, "MARSH", "CISO", "CISO_NORTH", 550),
    Bus(5, "ORCHARD", "CISO", "CISO_NORTH", 450),
    Bus(6, "HEADLAND", "CISO", "CISO_NORTH", 0),
    Bus(7, "JUNCTION", "CISO", "CISO_SOUTH", 0),
    Bus(8, "PASS", "CISO", "CISO_SOUTH", 200),
    Bus(9, "BASIN", "CISO", "CISO_SOUTH", 1700),
    Bus(10, "HARBOR", "CISO", "CISO_SOUTH", 700),
    Bus(11, "DUNES", "CISO", "CISO_SOUTH", 100),
    Bus(12, "LAGOON", "CISO", "CISO_SOUTH", 600),
    Bus(13, "FALLS", "FJORD", "FJORD_ALL", 100),
    Bus(14, "SOUND", "FJORD", "FJORD_ALL", 800),
    Bus(15, "GORGE", "FJORD", "FJORD_ALL", 200),
    Bus(16, "TIMBER", "FJORD", "FJORD_ALL", 300),
    Bus(17, "CROSSING", "MESA", "MESA_ALL", 100),
    Bus(18, "SPRINGS", "MESA", "MESA_ALL", 1100),
    Bus(19, "FLATS", "MESA", "MESA_ALL", 100),
    Bus(20, "BUTTE", "MESA", "MESA_ALL", 400),
)

LINES = (
    Line(1, 2, 0.020, 1200, 1400),
    Line(1, 4, 0.030, 1200, 1400),
    Line(2, 3, 0.025, 1100, 1300),
    Line(2, 5, 0.040, 800, 950),
    Line(4, 3, 0.015, 1300, 1500),
    Line(4, 5, 0.025, 1000, 1200),
    Line(6, 3, 0.045, 1000, 1200),
    Line(5, 7, 0.025, 1200, 1400),
    Line(6, 7, 0.020, 1200, 1400),
    Line(7, 8, 0.020, 800, 900),
    Line(7, 9, 0.030, 1200, 1400),
    Line(8, 9, 0.020, 1300, 1500),
    Line(9, 10, 0.010, 1000, 1200),
    Line(10, 12, 0.025, 600, 700),
    Line(11, 8, 0.035, 1000, 1200),
    Line(11, 9, 0.030, 800, 1400),
    Line(11, 12, 0.045, 700, 900),
    Line(13, 14, 0.020, 1400, 1600),
    Line(13, 15, 0.020, 1400, 1600),
    Line(14, 16, 0.030, 900, 1100),
    Line(15, 16, 0.025, 1400, 1600),
    Line(16, 1, 0.030, 800, 870),
    Line(15, 20, 0.200, 500, 650),
    Line(17, 11, 0.025, 1000, 1200),
    Line(17, 12, 0.070, 600, 750),
    Line(17, 18, 0.020, 1000, 1200),
    Line(19, 17, 0.025, 900, 1100),
    Line(19, 18, 0.025, 900, 1100),
    Line(20, 18, 0.020, 1300, 1500),
)

CONTINGENCIES = ((1, 4), (4, 3), (6, 7), (7, 9), (8, 9), (9, 10), (11, 12), (17, 11))

LOST_PLANT = 6
"""The nuclear plant's bus, which has no load."""

SOUTHBOUND = ((7, 8), (7, 9))
SOUTHBOUND_LIMIT = 1100
"""Voltage in the south holds these lines together to less than their ratings."""
SOUTHBOUND_DERATES = {3: 850, 4: 850}
"""By hour, while a capacitor is out for work."""

REACTANCE_PER_RESISTANCE = 20

TRANSFER_PATHS = (("FJORD", "CISO", 600), ("MESA", "CISO", 600), ("FJORD", "MESA", 150))


def network_tables() -> dict[str, pd.DataFrame]:
    nodes = pd.DataFrame(BUSES).drop(columns="place").assign(voltage_setpoint=1.0)
    branches = pd.DataFrame(LINES)
    branches["resistance"] = (branches["reactance"] / REACTANCE_PER_RESISTANCE).round(5)
    branches.insert(0, "branch", [_branch(line.from_node, line.to_node) for line in LINES])
    opened = pd.DataFrame(
        [(f"LOSE_{_branch(*ends)}", _branch(*ends)) for ends in CONTINGENCIES],
        columns=["contingency", "branch"],
    )
    tripped = pd.DataFrame([{"contingency": f"LOSE_{bus(LOST_PLANT).place}_PLANT", "node": LOST_PLANT}])
    return {
        "baas": pd.DataFrame({"baa": BAAS}),
        "zones": nodes[["zone", "baa"]].drop_duplicates(ignore_index=True),
        "nodes": nodes,
        "branches": branches,
        "contingencies": pd.concat([opened, tripped], ignore_index=True)[["contingency"]],
        "contingency_lists": pd.DataFrame(
            {
                "baa": [bus(node).baa for node in (*(ends[0] for ends in CONTINGENCIES), LOST_PLANT)],
                "contingency": [*opened["contingency"], *tripped["contingency"]],
                "ems_active": True,
            }
        ),
        "contingency_branches": opened,
        "contingency_nodes": tripped,
        "nomograms": pd.DataFrame([{"nomogram": "SOUTHBOUND", "nomogram_limit": SOUTHBOUND_LIMIT}]),
        "nomogram_derates": pd.DataFrame(
            {"nomogram": "SOUTHBOUND", "direction": "up", "hour": hour, "mw": mw}
            for hour, mw in SOUTHBOUND_DERATES.items()
        ),
        "nomogram_branches": pd.DataFrame(
            {"nomogram": "SOUTHBOUND", "branch": [_branch(*ends) for ends in SOUTHBOUND]}
        ),
        "transfer_paths": pd.DataFrame(
            [(f"{sender}_TO_{taker}", sender, taker, mw) for sender, taker, mw in TRANSFER_PATHS],
            columns=["path", "from_baa", "to_baa", "transfer_limit"],
        ),
    }


def bus(node: int) -> Bus:
    return BUSES[node - 1]


def typical_load(baa: str) -> int:
    return sum(each.typical_load for each in BUSES if each.baa == baa)


def _branch(from_node: int, to_node: int) -> str:
    return f"{bus(from_node).place}_{bus(to_node).place}"
