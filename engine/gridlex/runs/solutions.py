"""What solving a stage gave, in a form that another run can take over."""

import hashlib
import io
import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING, Any

import pandas as pd

from gridlex.errors import InputError
from gridlex.language.inputs import Sheet
from gridlex.language.values import Value
from gridlex.language.workspace import Workspace
from gridlex.runs.logbook import runs_of
from gridlex.tables.folders import MANIFEST

if TYPE_CHECKING:
    from gridlex.runs.rolling import Roller

FOLDER = "solution"
WRITTEN = "written"
RECORD = "solve.json"
WRITER = "written by"
"""The column that holds a stored row's run. No rule can have such a name."""


@dataclass(frozen=True)
class Solution:
    record: Mapping[str, Any]
    """Its hash and findings, and its cost or its count of runs."""
    tables: Mapping[str, pd.DataFrame]
    """Its decisions, or what its runs wrote."""


Source = Callable[[str, str], Solution | None]
"""Gives the solution of a stage that has a hash, if it is known."""


def decided_tables(view: Workspace) -> dict[str, pd.DataFrame]:
    return {name: view.table(name) for name in view.decisions}


def decisions_of(workspace: Workspace, tables: Mapping[str, pd.DataFrame]) -> dict[str, Value]:
    shape = workspace.program.shape
    return {name: workspace.inputs.encode(Sheet(table, ""), shape(name)) for name, table in tables.items()}


def written_tables(roller: "Roller") -> dict[str, pd.DataFrame]:
    day, tables = roller.day, {}
    for name, logbook in roller.records.items():
        rows = logbook.written()
        table = day.decoded(rows, day.program.shape(name), defaults=False)
        tables[name] = table.assign(**{WRITER: runs_of(rows)})
    return tables


def written_folder(run: Path, stage: str) -> Path:
    return run / FOLDER / stage / WRITTEN


def refill(roller: "Roller", tables: Mapping[str, pd.DataFrame], place: object) -> None:
    """Leaves a new roller as the runs that wrote these tables left theirs."""
    day = roller.day
    for name, logbook in roller.records.items():
        table = tables.get(name)
        if table is None or WRITER not in table or not table[WRITER].isin(roller.order).all():
            raise InputError(f"{place} is damaged: the record of what each run wrote to {name} is gone.")
        logbook.add(day.inputs.encode(Sheet(table, ""), day.program.shape(name)), table[WRITER].to_numpy())
    roller.finish()


def stored_solution(folder: Path, stage: str, wanted: str) -> Solution | None:
    """None unless it has that hash, and every file of it is as the run wrote it."""
    hashes = _hashes(folder)
    try:
        record = json.loads(_intact(folder, f"{FOLDER}/{stage}/{RECORD}", hashes))
        if record["hash"] != wanted:
            return None
        own = PurePosixPath(FOLDER, stage, WRITTEN if "runs" in record else "")
        files = {name: _intact(folder, f"{own}/{name}.parquet", hashes) for name in record["tables"]}
        return Solution(record, {name: pd.read_parquet(io.BytesIO(data)) for name, data in files.items()})
    except (OSError, ValueError, KeyError, TypeError):
        return None


def stored_records(folder: Path) -> dict[str, Mapping[str, Any]]:
    """None at all if a solution's file was edited, so that a copy of the run cannot pass it off as whole."""
    hashes = _hashes(folder)
    try:
        files = {name: _intact(folder, name, hashes) for name in hashes if name.startswith(f"{FOLDER}/")}
        return {name.split("/")[1]: json.loads(data) for name, data in files.items() if name.endswith(RECORD)}
    except (OSError, ValueError):
        return {}


def _hashes(folder: Path) -> dict[str, str]:
    try:
        return dict(json.loads((folder / MANIFEST).read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def _intact(folder: Path, name: str, hashes: Mapping[str, str]) -> bytes:
    if hashlib.sha256(data := (folder / name).read_bytes()).hexdigest() != hashes.get(name):
        raise ValueError(f"{name} has been edited")
    return data
