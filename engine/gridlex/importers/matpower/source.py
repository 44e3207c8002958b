"""The columns of a MATPOWER case that a dispatch and its losses need, by name and checked."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from gridlex.errors import InputError
from gridlex.importers.matpower.parsing import Row, read_matrices
from gridlex.tables.problems import Errors

HOLDS_VOLTAGE = (2, 3)
ISOLATED = 4

_COLUMNS = {
    "bus": {"bus_i": 1, "type": 2, "Pd": 3, "Qd": 4, "Gs": 5, "Bs": 6, "area": 7},
    "gen": {"bus": 1, "Vg": 6, "status": 8, "Pmax": 9, "Pmin": 10},
    "branch": {
        "fbus": 1,
        "tbus": 2,
        "r": 3,
        "x": 4,
        "b": 5,
        "rateA": 6,
        "rateB": 7,
        "rateC": 8,
        "ratio": 9,
        "angle": 10,
        "status": 11,
    },
    "dcline": {"fbus": 1, "tbus": 2, "status": 3, "Pf": 4, "loss0": 16, "loss1": 17},
}
_BUS_REFERENCES = ("bus", "fbus", "tbus")
_WHOLE = ("bus_i", "type", "area", *_BUS_REFERENCES)
_RATES = ("rateA", "rateB", "rateC")
_REQUIRED = ("baseMVA", "bus", "gen", "branch", "gencost")


@dataclass(frozen=True)
class Element:
    """A bus, generator, branch or DC line, numbered by its row of the matrix."""

    number: int
    where: str
    values: Mapping[str, float]

    def __getitem__(self, column: str) -> float:
        return self.values[column]

    def label(self, column: str) -> str:
        return str(int(self[column]))


@dataclass(frozen=True)
class Network:
    base_mva: float
    buses: list[Element]
    generators: list[Element]
    branches: list[Element]
    dc_lines: list[Element]
    costs: list[Row]


def read_network(path: Path) -> Network:
    matrices = read_matrices(path, (*_REQUIRED, "dcline"))
    if not matrices:
        raise InputError(
            f"{path}: this is not a MATPOWER case of version 2, which assigns mpc.bus and mpc.gen."
        )
    for name in _REQUIRED:
        if name not in matrices:
            raise InputError(f"{path}: mpc.{name} is missing.")
    errors = Errors()
    buses, generators, branches, dc_lines = (
        _elements(matrices.get(name, []), name, errors) for name in _COLUMNS
    )
    if all(bus["type"] == ISOLATED for bus in buses):
        raise InputError(f"{path}: mpc.bus has no bus in service.")
    _check_bus_numbers(buses, [*generators, *branches, *dc_lines], errors)
    costs = matrices["gencost"]
    # A second set of rows prices reactive power.
    if len(costs) not in (len(generators), 2 * len(generators)):
        errors.add(
            InputError(f"{path}: mpc.gencost has {len(costs)} rows, but mpc.gen has {len(generators)}.")
        )
    base = [number for row in matrices["baseMVA"] for number in row.numbers]
    if len(base) != 1 or not 0 < base[0] < math.inf:
        errors.add(InputError(f"{path}: mpc.baseMVA must be one number above zero."))
    errors.raise_any()
    return Network(base[0], buses, generators, branches, dc_lines, costs)


def _elements(rows: Sequence[Row], name: str, errors: Errors) -> list[Element]:
    columns, elements = _COLUMNS[name], []
    for number, row in enumerate(rows, 1):
        if len(row.numbers) < (needed := max(columns.values())):
            raise InputError(f"{row.where}: mpc.{name} needs {needed} columns, and has {len(row.numbers)}.")
        values = {column: row.numbers[position - 1] for column, position in columns.items()}
        for column, value in values.items():
            if fault := _fault(column, value):
                errors.add(InputError(f"{row.where}, {column}: {value:g} {fault}."))
        elements.append(Element(number, row.where, values))
    return elements


def _fault(column: str, value: float) -> str | None:
    if not math.isfinite(value) and not (value > 0 and column in (*_RATES, "Pmax")):
        return "is not a finite number"
    if column in _WHOLE and not value.is_integer():
        return "is not a whole number"
    if column in (*_RATES, "ratio") and value < 0:
        return "is below zero"
    return None


def _check_bus_numbers(buses: Sequence[Element], connected: Sequence[Element], errors: Errors) -> None:
    known = set()
    for bus in buses:
        if bus["bus_i"] in known and bus["bus_i"].is_integer():
            errors.add(InputError(f"{bus.where}: bus {bus.label('bus_i')} is in an earlier row too."))
        known.add(bus["bus_i"])
    for element in connected:
        for column in _BUS_REFERENCES:
            if column in element.values and element[column] not in known and element[column].is_integer():
                problem = f"bus {element.label(column)} is not in mpc.bus."
                errors.add(InputError(f"{element.where}, {column}: {problem}"))
