"""Opens a run's folder, and works its numbers out again from what is stored there."""

import json
import math
from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic import BaseModel

from gridlex.cases import CaseFiles
from gridlex.errors import InputError
from gridlex.language import assembly
from gridlex.language.inputs import Inputs
from gridlex.language.soundness import stored_program
from gridlex.language.workspace import Workspace
from gridlex.reports.editions import stored_editions
from gridlex.rulebook.layers import builtin_layer, read_layer
from gridlex.rulebook.loading import Rulebook, assemble
from gridlex.rulebook.stages import Stage
from gridlex.runs import solutions
from gridlex.runs.run import FORMAT, STORE, SUMMARY, Run, State, settings_of
from gridlex.runs.stored import StoredTables, StoredWorkspace
from gridlex.tables.folders import restore
from gridlex.tables.formats import check_format
from gridlex.tables.lazy import Lazy
from gridlex.tables.text import read_text
from gridlex.workflows.state import apply_events

if TYPE_CHECKING:
    from gridlex.runs.rolling import Roller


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
    editions = stored_editions(folder / STORE)
    return Run(summary, StoredTables(folder), lambda: _restore(folder, summary), editions, folder)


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


def _restore(folder: Path, summary: Mapping[str, Any]) -> State:
    """The run's own rules and inputs, with the solution that was found in place of a new solve."""
    program = stored_program(stored_rulebook(folder, summary))
    case = CaseFiles.read(folder / "inputs")
    if case.digest != summary["hashes"].get("case"):
        raise InputError(
            f"{folder / 'inputs'} has changed since the run, so it no longer explains the results."
        )
    header = case.header
    inputs = Inputs(program, case.accepted_sheets(program), header.trade_date, header.hours)
    workspace = StoredWorkspace(inputs, settings_of(case, program, summary["set"]), StoredTables(folder))
    apply_events(workspace, case.events)
    skipped = [name for name, stage in summary["stages"].items() if stage["status"] == "skipped"]
    workspace.skipped.update(skipped)
    rolled: dict[str, Callable[[], Roller]] = {}
    fills: dict[str, list[str]] = {}
    for stage in assembly.stages(program):
        if stage.rolls and stage.name in summary["stages"] and stage.name not in skipped:
            fills[stage.name] = list(stage.rolls.fills)
            rolled[stage.name] = cache(partial(_roller, workspace, stage, folder, summary))
            workspace.promise(fills[stage.name], rolled[stage.name])
        if stored := StoredTables(folder / solutions.FOLDER / stage.name):
            decisions = Lazy(stored, partial(stored.value, inputs=inputs))
            variant = assembly.program_of(program, stage, skipped)
            workspace.solved[stage.name] = workspace.with_decisions(decisions, variant)

    def roller(stage: str) -> "Roller":
        for name in fills[stage][:1]:
            workspace.value(name)
        return rolled[stage]()

    return State(case, workspace, Lazy(rolled, roller))


def _roller(workspace: Workspace, stage: Stage, folder: Path, summary: Mapping[str, Any]) -> "Roller":
    # The solvers are slow to import, and most questions need none.
    from gridlex.optimize.solving import Options
    from gridlex.runs.rolling import Roller

    try:
        stored = summary["options"]
        limit = math.inf if stored["time_limit"] == "unlimited" else stored["time_limit"]
        options = Options(stored["solver"], stored["gap"], limit)
    except (KeyError, TypeError):
        raise InputError(f"{folder / SUMMARY} is damaged.") from None
    roller = Roller(workspace, stage, options)
    solutions.refill(roller, StoredTables(solutions.written_folder(folder, stage.name)), folder)
    return roller
