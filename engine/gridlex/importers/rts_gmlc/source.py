"""Reads and checks the tables of RTS-GMLC's SourceData folder."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gridlex.errors import InputError, suggest
from gridlex.tables.fields import Field
from gridlex.tables.problems import Errors, Problems, quoted
from gridlex.tables.reading import parse_readable
from gridlex.tables.text import read_bytes

THERMAL = ("CT", "CC", "STEAM", "NUCLEAR")
HYDRO = ("HYDRO", "ROR")
VER_KINDS = {"PV": "solar", "RTPV": "solar", "CSP": "solar", "WIND": "wind"}
CURVE_POINTS = 5
HEAT_STATES = ("Hot", "Warm", "Cold")

_MAY_BE_NEGATIVE = ("X",)
_KEYS = {
    "bus": "Bus ID",
    "branch": "UID",
    "dc_branch": "UID",
    "gen": "GEN UID",
    "reserves": "Reserve Product",
}
# Each column that holds the keys of a table that is read before its own.
_REFERENCES = {
    "branch": {"From Bus": "bus", "To Bus": "bus"},
    "dc_branch": {"From Bus": "bus", "To Bus": "bus"},
    "gen": {"Bus ID": "bus"},
    "storage": {"GEN UID": "gen"},
}


@dataclass(frozen=True)
class Record:
    """A row of a source table, which knows where it stands."""

    where: str
    cells: Mapping[str, Any]
    """Those that are not blank."""

    def __getitem__(self, column: str) -> Any:
        if column not in self.cells:
            raise InputError(f"{self.where}, {column}: a value is required.")
        return self.cells[column]

    def __contains__(self, column: str) -> bool:
        return column in self.cells


@dataclass(frozen=True)
class System:
    folder: Path
    buses: dict[int, Record]
    branches: list[Record]
    dc_lines: list[Record]
    units: list[Record]
    storage: list[Record]
    reserves: list[Record]
    pointers: list[Record]

    @property
    def areas(self) -> list[int]:
        return sorted({bus["Area"] for bus in self.buses.values()})

    def area_of(self, bus: int) -> int:
        return int(self.buses[bus]["Area"])


def read_system(given: Path) -> System:
    folder = _source_data(given)
    tables: dict[str, list[Record]] = {}
    errors = Errors()
    for name in _FIELDS:
        with errors.noted():
            tables[name] = _read(folder, name, tables)
    errors.raise_any()
    buses = {bus["Bus ID"]: bus for bus in tables["bus"]}
    return System(
        folder,
        buses,
        tables["branch"],
        tables["dc_branch"],
        tables["gen"],
        tables["storage"],
        tables["reserves"],
        tables["timeseries_pointers"],
    )


def locate(folder: Path, relative: str) -> Path:
    """The file in whatever letter case it has, as the pointers and the files disagree."""
    path = folder
    for part in relative.replace("\\", "/").split("/"):
        try:
            exact = (path / part).exists()
            alike = [] if exact else [each for each in path.iterdir() if each.name.lower() == part.lower()]
        except OSError:
            alike = []
        path = min(alike, default=path / part)
    return path


def _source_data(given: Path) -> Path:
    if not given.is_dir():
        problem = "this is a file" if given.exists() else "there is no such folder"
        raise InputError(f"{given}: {problem}. Give the RTS-GMLC folder, or its RTS_Data or SourceData.")
    for below in ("RTS_Data/SourceData", "SourceData", "."):
        folder = locate(given, below)
        if any(locate(folder, f"{name}.csv").exists() for name in _FIELDS):
            return folder
    raise InputError(f"{given}: this is not RTS-GMLC, which has RTS_Data/SourceData/bus.csv.")


def _read(folder: Path, name: str, earlier: Mapping[str, Sequence[Record]]) -> list[Record]:
    path = locate(folder, f"{name}.csv")
    problems = Problems(str(path))
    table = parse_readable(read_bytes(path, str(path)), path.suffix, _FIELDS[name], problems, "ignore")
    known = {
        column: {record[_KEYS[other]] for record in earlier[other]}
        for column, other in _REFERENCES.get(name, {}).items()
        if other in earlier
    }
    records, seen = [], set()
    for row, given in zip(
        table.index, table.astype(object).where(table.notna(), None).to_dict("records"), strict=True
    ):
        cells = {str(column): value for column, value in given.items() if value is not None}
        for column, value in cells.items():
            fault = _amount_fault(column, value)
            if column in known and value not in known[column]:
                hint = suggest(value, known[column]) if isinstance(value, str) else ""
                fault = f"{quoted(value)} is not in {_REFERENCES[name][column]}.csv.{hint}"
            if column == _KEYS.get(name):
                fault = f"{quoted(value)} is in an earlier row too." if value in seen else None
                seen.add(value)
            if fault:
                problems.of_row(row, fault, column=column, order=row)
        records.append(Record(f"{path}, row {row}", cells))
    problems.raise_any()
    return records


def _amount_fault(column: str, value: object) -> str | None:
    if isinstance(value, float) and not math.isfinite(value):
        return "the number must be finite."
    if isinstance(value, float) and value < 0 and column not in _MAY_BE_NEGATIVE:
        return f"{value:g} must not be negative."
    return None


def _required(
    text: Sequence[str] = (), integer: Sequence[str] = (), number: Sequence[str] = ()
) -> list[Field]:
    return [
        *(Field(name, "text", required=True) for name in text),
        *(Field(name, "integer", required=True) for name in integer),
        *(Field(name, "number", required=True) for name in number),
    ]


_FIELDS = {
    "bus": _required(integer=["Bus ID", "Area", "Sub Area"], number=["MW Load"]),
    "branch": _required(["UID"], ["From Bus", "To Bus"], ["R", "X", "Cont Rating", "STE Rating", "Tr Ratio"]),
    "dc_branch": _required(["UID"], ["From Bus", "To Bus"], ["MW Load"]),
    "gen": [
        Field("Unit Type", "text", True, (*THERMAL, *HYDRO, *VER_KINDS, "STORAGE", "SYNC_COND")),
        *_required(["GEN UID", "Category", "Fuel"], ["Bus ID"], ["PMax MW", "PMin MW", "Ramp Rate MW/Min"]),
        *_required(number=["Min Down Time Hr", "Min Up Time Hr", "Fuel Price $/MMBTU", "VOM"]),
        *_required(number=["Non Fuel Start Cost $", "Output_pct_0", "HR_avg_0"]),
        *_required(number=[f"Start Time {state} Hr" for state in HEAT_STATES]),
        *_required(number=[f"Start Heat {state} MBTU" for state in HEAT_STATES]),
        *(Field(f"{column}_{n}") for column in ("Output_pct", "HR_incr") for n in range(1, CURVE_POINTS)),
        Field("Pump Load MW"),
        Field("Storage Roundtrip Efficiency"),
    ],
    "storage": _required(["GEN UID", "Storage", "position"], number=["Max Volume GWh", "Initial Volume GWh"]),
    "reserves": _required(
        ["Reserve Product", "Eligible Regions", "Eligible Device SubCategories"], number=["Timeframe (sec)"]
    ),
    "timeseries_pointers": _required(["Simulation", "Category", "Object", "Parameter", "Data File"]),
}
