"""A finished run, in memory or as a folder."""

import json
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd
from pydantic import BaseModel

from gridlex.cases import CaseFiles, check_format
from gridlex.errors import InputError, suggest
from gridlex.language import assembly
from gridlex.language.inputs import Inputs, Sheet
from gridlex.language.program import Program
from gridlex.language.syntax import ExpressionError
from gridlex.language.workspace import Workspace
from gridlex.rulebook.loading import assemble, builtin_layer, read_layer
from gridlex.rulebook.rules import Parameter
from gridlex.rulebook.settings import Override, Settings
from gridlex.tables.folders import whole_folder
from gridlex.tables.text import read_text
from gridlex.workflows.state import apply_events

FORMAT = 1
SUMMARY = "summary.json"


class Run:
    """`summary` is the content of summary.json, and `tables` holds what the stages published."""

    def __init__(
        self,
        summary: dict[str, Any],
        tables: Mapping[str, pd.DataFrame],
        restore: Callable[[], tuple[CaseFiles, Workspace]],
    ) -> None:
        self.summary, self.tables, self._restore = summary, tables, restore

    def __getitem__(self, name: str) -> pd.DataFrame:
        """A published table, or any other value that the run's rules name."""
        if name in self.tables:
            return self.tables[name]
        workspace = workspace_of(self)
        program = workspace.program
        if name not in program.known():
            raise InputError(
                f'The run has no table "{name}".{suggest(name, [*self.tables, *program.known()])}'
            )
        try:
            return workspace.table(name)
        except ExpressionError as error:
            raise InputError(str(error)) from None

    def write(self, folder: str | PathLike[str]) -> None:
        case, workspace = self._state
        with whole_folder(Path(folder), "run") as draft:
            for name, table in self.tables.items():
                table.to_parquet(draft / f"{name}.parquet", index=False)
            case.copy_to(draft / "inputs")
            for number, layer in enumerate(workspace.program.book.layers):
                for file, text in layer.files.items():
                    _made(draft / "rulebook" / str(number) / file).write_text(text, encoding="utf-8")
            for stage, view in workspace.solved.items():
                for name in view.decisions:
                    view.table(name).to_parquet(
                        _made(draft / "solution" / stage / f"{name}.parquet"), index=False
                    )
            (draft / SUMMARY).write_text(json.dumps(self.summary, indent=2) + "\n", encoding="utf-8")

    @cached_property
    def _state(self) -> tuple[CaseFiles, Workspace]:
        return self._restore()


def workspace_of(run: Run) -> Workspace:
    return run._state[1]


def case_of(run: Run) -> CaseFiles:
    return run._state[0]


def read_run(folder: Path) -> Run:
    if not (folder / SUMMARY).is_file():
        raise InputError(f"{folder} has no {SUMMARY}, so it is not a run. Make one with gridlex run.")
    try:
        summary = json.loads(read_text(folder / SUMMARY))
        check_format(summary["format"], FORMAT, str(folder / SUMMARY))
        _Summary.model_validate(summary, strict=True)
    except (ValueError, KeyError, TypeError, RecursionError):
        raise InputError(f"{folder / SUMMARY} is damaged.") from None
    return Run(summary, _StoredTables(folder), lambda: _restore(folder, summary))


def open_workspace(case: CaseFiles, program: Program, changes: Mapping[str, Any]) -> Workspace:
    header = case.header
    overrides = [
        *case.overrides(),
        *(Override(name, value, f"--set {name}") for name, value in changes.items()),
    ]
    settings = Settings(program.book, header.trade_date, overrides)
    sheets, remarks = case.sheets(program)
    workspace = Workspace(Inputs(program, sheets, header.trade_date, header.hours), settings)
    workspace.findings += remarks
    for parameter in program.book.of_kind(Parameter):
        if settings.is_overridden(parameter):
            workspace.value(parameter.name)
    apply_events(workspace, case.events)
    return workspace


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
            return pd.read_parquet(self._paths[name])
        except (OSError, ValueError):
            raise InputError(f"{self._paths[name]} is damaged.") from None

    def __contains__(self, name: object) -> bool:
        return name in self._paths

    def __iter__(self) -> Iterator[str]:
        return iter(self._paths)

    def __len__(self) -> int:
        return len(self._paths)


def _restore(folder: Path, summary: Mapping[str, Any]) -> tuple[CaseFiles, Workspace]:
    """The run's own rules and inputs, with the solution that was found in place of a new solve."""
    layers = [builtin_layer(folder / "rulebook" / "0")]
    if not layers[0].files:
        raise InputError(f"{folder} is damaged: its copy of the rulebook is gone.")
    for number, label in enumerate(summary["overlays"], start=1):
        layers.append(read_layer(folder / "rulebook" / str(number), label))
    program = Program(assemble(layers))
    case = CaseFiles.read(folder / "inputs")
    if case.digest != summary["hashes"].get("case"):
        raise InputError(
            f"{folder / 'inputs'} has changed since the run, so it no longer explains the results."
        )
    workspace = open_workspace(case, program, summary["set"])
    skipped = [name for name, stage in summary["stages"].items() if stage["status"] == "skipped"]
    workspace.skipped.update(skipped)
    for stage in assembly.stages(program):
        for name in stage.rolls.fills if stage.rolls else ():
            if name in (published := _StoredTables(folder)):
                workspace.given(
                    name, workspace.inputs.encode(Sheet(published[name], ""), program.shape(name))
                )
        stored = _StoredTables(folder / "solution" / stage.name)
        sheets = {name: Sheet(table, "") for name, table in stored.items()}
        if decisions := {
            name: workspace.inputs.encode(sheet, program.shape(name)) for name, sheet in sheets.items()
        }:
            variant = assembly.program_of(program, stage, skipped)
            workspace.solved[stage.name] = workspace.with_decisions(decisions, variant)
    return case, workspace


def _made(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return path
