"""A finished run, in memory or as a folder."""

import json
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd
from pydantic import BaseModel

from gridlex.cases import CaseFiles
from gridlex.errors import InputError, suggest
from gridlex.language import assembly
from gridlex.language.findings import findings_table
from gridlex.language.inputs import Inputs
from gridlex.language.program import Program
from gridlex.language.syntax import ExpressionError
from gridlex.language.workspace import Workspace
from gridlex.optimize.solving import Options
from gridlex.reports.access import View
from gridlex.reports.editions import Edition, Editions
from gridlex.reports.files import frame_of, write_reports
from gridlex.reports.viewers import OWNER
from gridlex.rulebook.loading import Rulebook, assemble, builtin_layer, read_layer
from gridlex.rulebook.rules import Parameter
from gridlex.rulebook.settings import Override, Settings
from gridlex.runs import solutions
from gridlex.runs.rolling import Roller
from gridlex.runs.solutions import Solution
from gridlex.tables.folders import restore, whole_folder
from gridlex.tables.formats import check_format
from gridlex.tables.text import read_text
from gridlex.workflows.state import apply_events

FORMAT = 1
SUMMARY = "summary.json"
STORE = "published"
"""The folder of the reports, with who may see each row."""


class State(NamedTuple):
    """What a run's numbers can be worked out from again."""

    case: CaseFiles
    workspace: Workspace
    rollers: list[Roller]
    records: Mapping[str, Mapping[str, Any]] = {}
    """What else each solve gave, for a run that reuses it."""


class Run:
    """`summary` is the content of summary.json, and `tables` holds what the stages published."""

    def __init__(
        self,
        summary: dict[str, Any],
        tables: Mapping[str, pd.DataFrame],
        restore: Callable[[], State],
        editions: Mapping[str, Edition],
        folder: Path | None = None,
    ) -> None:
        self.summary, self.tables, self._restore, self._editions = summary, tables, restore, editions
        self._folder = folder

    def __getitem__(self, name: str) -> pd.DataFrame:
        """A published table or report, or any other value that the run's rules name."""
        if name in self.tables:
            return self.tables[name]
        if name in self._editions:
            return frame_of(View(self._editions[name], OWNER))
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
        case, workspace, rollers, records = self._state
        records = solutions.stored_records(self._folder) if self._folder else records
        with whole_folder(Path(folder), "run") as draft:
            for name, table in self.tables.items():
                table.to_parquet(draft / f"{name}.parquet", index=False)
            case.copy_to(draft / "inputs")
            for number, layer in enumerate(workspace.program.book.layers):
                for file, text in layer.files.items():
                    _made(draft / "rulebook" / str(number) / file).write_text(text, encoding="utf-8")
            solved = draft / solutions.FOLDER
            for stage, view in workspace.solved.items():
                _write_tables(solutions.decided_tables(view), solved / stage)
            for roller in rollers:
                _write_tables(solutions.written_tables(roller), _written(draft, roller.stage.name))
            for stage, record in records.items():
                _made(solved / stage / solutions.RECORD).write_text(json.dumps(record), encoding="utf-8")
            for name, edition in self._editions.items():
                edition.write(_made(draft / STORE / f"{name}.parquet"))
            for stage in self.summary["stages"].values():
                if "files" in stage:
                    write_reports(self._editions, OWNER, stage["files"], draft / "reports")
            (draft / SUMMARY).write_text(json.dumps(self.summary, indent=2) + "\n", encoding="utf-8")

    @cached_property
    def _state(self) -> State:
        return self._restore()


def workspace_of(run: Run) -> Workspace:
    return run._state.workspace


def rulebook_of(run: Run) -> Rulebook:
    return workspace_of(run).program.book


def case_of(run: Run) -> CaseFiles:
    return run._state.case


def editions_of(run: Run) -> Mapping[str, Edition]:
    if not run._editions:
        raise InputError("The run has no reports, since it did not go through the stage that publishes them.")
    return run._editions


def live_run(workspace: Workspace, editions: Mapping[str, Edition], rollers: Sequence[Roller] = ()) -> Run:
    """A workspace as it stands, to be read and explained like a run."""
    summary = {"trade_date": workspace.codec.words(workspace.value("trade_date").numbers(), "date")[0]}
    findings = findings_table([("", each) for each in workspace.findings])
    return Run(summary, {"findings": findings}, lambda: State(CaseFiles({}), workspace, [*rollers]), editions)


def rollers_of(run: Run) -> list[Roller]:
    return run._state.rollers


def solution_of(run: Run, stage: str, wanted: str) -> Solution | None:
    """A stage's solution, if it has that hash."""
    if run._folder:
        return solutions.stored_solution(run._folder, stage, wanted)
    _, workspace, rollers, records = run._state
    if stage not in records or records[stage]["hash"] != wanted:
        return None
    if roller := next((each for each in rollers if each.stage.name == stage), None):
        return Solution(records[stage], solutions.written_tables(roller))
    return Solution(records[stage], solutions.decided_tables(workspace.solved[stage]))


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


class Tables(Mapping[str, pd.DataFrame]):
    """A fresh run's tables. Those of its charges are large, so each is laid out only when it is read."""

    def __init__(
        self, ready: Mapping[str, pd.DataFrame], charges: Sequence[str], workspace: Workspace
    ) -> None:
        self._ready, self._workspace, self._names = ready, workspace, dict.fromkeys([*ready, *charges])

    def __getitem__(self, name: str) -> pd.DataFrame:
        is_charge = name in self._names and name not in self._ready
        return self._workspace.table(name) if is_charge else self._ready[name]

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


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


def stored_rulebook(folder: Path, summary: Mapping[str, Any]) -> Rulebook:
    layers = [builtin_layer(folder / "rulebook" / "0")]
    if not layers[0].files:
        raise InputError(f"{folder} is damaged: its copy of the rulebook is gone.")
    for number, label in enumerate(summary["overlays"], start=1):
        layers.append(read_layer(folder / "rulebook" / str(number), label))
    return assemble(layers)


def _restore(folder: Path, summary: Mapping[str, Any]) -> State:
    """The run's own rules and inputs, with the solution that was found in place of a new solve."""
    program = Program(stored_rulebook(folder, summary))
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
            solutions.refill(rollers[-1], _StoredTables(_written(folder, stage.name)), folder)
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


def _write_tables(tables: Mapping[str, pd.DataFrame], folder: Path) -> None:
    for name, table in tables.items():
        table.to_parquet(_made(folder / f"{name}.parquet"), index=False)


def _written(folder: Path, stage: str) -> Path:
    return folder / solutions.FOLDER / stage / solutions.WRITTEN


def _made(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return path
