"""Opens a run's folder, and works its numbers out again from what is stored there."""

import json
import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd
from pydantic import BaseModel

from gridlex.cases import CaseFiles
from gridlex.errors import InputError
from gridlex.language import assembly
from gridlex.language.soundness import stored_program
from gridlex.optimize.solving import Options
from gridlex.reports.editions import Editions
from gridlex.rulebook.layers import builtin_layer, read_layer
from gridlex.rulebook.loading import Rulebook, assemble
from gridlex.runs import solutions
from gridlex.runs.rolling import Roller
from gridlex.runs.run import FORMAT, STORE, SUMMARY, Run, State, open_workspace
from gridlex.tables.folders import restore
from gridlex.tables.formats import check_format
from gridlex.tables.text import read_text


def read_run(folder: Path) -> Run:
    restore(folder)
    if not (folder / SUMMARY).is_file():
        raise InputError(f"{folder} has no {SUMMARY}, so it is not a run. Make one with gridlex run.")
    try:
        summary = json.loads(read_text(folder / SUMMARY))
        check_format(summary["format"], FORMAT, str(folder / SUMMARY))
        _Summary.model_validate(summary, strict=True)
    except (ValueError, KeyError, TypeError, RecursionError):
        raise InputError(f"{folder / SUMMARY} is damaged.") from None
    editions = Editions.stored(folder / STORE)
    return Run(summary, _StoredTables(folder), lambda: _restore(folder, summary), editions, folder)


def stored_rulebook(folder: Path, summary: Mapping[str, Any]) -> Rulebook:
    layers = [builtin_layer(folder / "rulebook" / "0")]
    if not layers[0].files:
        raise InputError(f"{folder} is damaged: its copy of the rulebook is gone.")
    for number, label in enumerate(summary["overlays"], start=1):
        layers.append(read_layer(folder / "rulebook" / str(number), label))
    return assemble(layers)


class _Stage(BaseModel):
    status: str
    seconds: float
    objective: float | None
    bound: float | None


class _Summary(BaseModel):
    """What readers of a stored run rely on."""

    format: int
    trade_date: str
    hashes: dict[str, str]
    overlays: list[str]
    set: dict[str, Any]
    stages: dict[str, _Stage]


class _StoredTables(Mapping[str, pd.DataFrame]):
    def __init__(self, folder: Path) -> None:
        self._paths = {path.stem: path for path in sorted(folder.glob("*.parquet"))}

    def __getitem__(self, name: str) -> pd.DataFrame:
        try:
            table = pd.read_parquet(self._paths[name])
        except (OSError, ValueError):
            raise InputError(f"{self._paths[name]} is damaged.") from None
        # Parquet has no whole seconds, and stores them as milliseconds.
        times = table.select_dtypes(["datetime", "datetimetz"])
        return table.assign(**{str(column): times[column].dt.as_unit("s") for column in times})

    def __contains__(self, name: object) -> bool:
        return name in self._paths

    def __iter__(self) -> Iterator[str]:
        return iter(self._paths)

    def __len__(self) -> int:
        return len(self._paths)


def _restore(folder: Path, summary: Mapping[str, Any]) -> State:
    """The run's own rules and inputs, with the solution that was found in place of a new solve."""
    program = stored_program(stored_rulebook(folder, summary))
    case = CaseFiles.read(folder / "inputs")
    if case.digest != summary["hashes"].get("case"):
        raise InputError(
            f"{folder / 'inputs'} has changed since the run, so it no longer explains the results."
        )
    workspace = open_workspace(case, program, summary["set"])
    skipped = [name for name, stage in summary["stages"].items() if stage["status"] == "skipped"]
    workspace.skipped.update(skipped)
    rollers = []
    for stage in assembly.stages(program):
        if stage.rolls and stage.name in summary["stages"] and stage.name not in skipped:
            rollers.append(Roller(workspace, stage, _options(folder, summary)))
            solutions.refill(rollers[-1], _StoredTables(solutions.written_folder(folder, stage.name)), folder)
        stored = _StoredTables(folder / solutions.FOLDER / stage.name)
        if decisions := solutions.decisions_of(workspace, stored):
            variant = assembly.program_of(program, stage, skipped)
            workspace.solved[stage.name] = workspace.with_decisions(decisions, variant)
    return State(case, workspace, rollers)


def _options(folder: Path, summary: Mapping[str, Any]) -> Options:
    try:
        stored = summary["options"]
        limit = math.inf if stored["time_limit"] == "unlimited" else stored["time_limit"]
        return Options(stored["solver"], stored["gap"], limit)
    except (KeyError, TypeError):
        raise InputError(f"{folder / SUMMARY} is damaged.") from None
