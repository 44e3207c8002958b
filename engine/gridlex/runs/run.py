"""A finished run, and the folder that it writes."""

import json
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import pandas as pd

from gridlex.cases import CaseFiles
from gridlex.errors import InputError, suggest
from gridlex.language.findings import findings_table
from gridlex.language.inputs import Inputs
from gridlex.language.program import Program
from gridlex.language.syntax import ExpressionError
from gridlex.language.workspace import Workspace
from gridlex.reports.access import View
from gridlex.reports.editions import Edition
from gridlex.reports.files import frame_of, write_reports
from gridlex.reports.viewers import OWNER
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.rules import Parameter
from gridlex.rulebook.settings import Override, Settings
from gridlex.runs import solutions
from gridlex.runs.solutions import Solution
from gridlex.runs.stored import StoredTables
from gridlex.tables.folders import whole_folder
from gridlex.workflows.state import apply_events

if TYPE_CHECKING:
    from gridlex.runs.rolling import Roller

FORMAT = 2
SUMMARY = "summary.json"
STORE = "published"
"""The folder of the reports, with who may see each row."""


class State(NamedTuple):
    """What a run's numbers can be worked out from again."""

    case: CaseFiles
    workspace: Workspace
    rollers: Mapping[str, "Roller"]
    """By stage."""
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
            for stage, roller in rollers.items():
                _write_tables(solutions.written_tables(roller), solutions.written_folder(draft, stage))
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


def columns_of(run: Run, name: str, columns: Sequence[str]) -> pd.DataFrame:
    """Some columns of a published table. No other is read."""
    wanted = list(dict.fromkeys(columns))
    return run.tables.read(name, wanted) if isinstance(run.tables, StoredTables) else run[name].filter(wanted)


def has_columns(run: Run, name: str, columns: Collection[str]) -> bool:
    if name not in run.tables:
        return False
    return set(columns) <= set(
        run.tables.columns(name) if isinstance(run.tables, StoredTables) else run[name]
    )


def rulebook_of(run: Run) -> Rulebook:
    return workspace_of(run).program.book


def case_of(run: Run) -> CaseFiles:
    return run._state.case


def editions_of(run: Run) -> Mapping[str, Edition]:
    if not run._editions:
        raise InputError("The run has no reports, since it did not go through the stage that publishes them.")
    return run._editions


def live_run(workspace: Workspace, editions: Mapping[str, Edition], rollers: Sequence["Roller"] = ()) -> Run:
    """A workspace as it stands, to be read and explained like a run."""
    summary = {"trade_date": workspace.codec.words(workspace.value("trade_date").numbers(), "date")[0]}
    findings = findings_table([("", each) for each in workspace.findings])
    state = State(CaseFiles({}), workspace, {roller.stage.name: roller for roller in rollers})
    return Run(summary, {"findings": findings}, lambda: state, editions)


def rollers_of(run: Run) -> Mapping[str, "Roller"]:
    return run._state.rollers


def solution_of(run: Run, stage: str, wanted: str) -> Solution | None:
    """A stage's solution, if it has that hash."""
    if run._folder:
        return solutions.stored_solution(run._folder, stage, wanted)
    _, workspace, rollers, records = run._state
    if stage not in records or records[stage]["hash"] != wanted:
        return None
    if roller := rollers.get(stage):
        return Solution(records[stage], solutions.written_tables(roller))
    return Solution(records[stage], solutions.decided_tables(workspace.solved[stage]))


def open_workspace(case: CaseFiles, program: Program, changes: Mapping[str, Any]) -> Workspace:
    header, settings = case.header, settings_of(case, program, changes)
    sheets, remarks = case.sheets(program)
    workspace = Workspace(Inputs(program, sheets, header.trade_date, header.hours), settings)
    workspace.findings += remarks
    for parameter in program.book.of_kind(Parameter):
        if settings.is_overridden(parameter):
            workspace.value(parameter.name)
    apply_events(workspace, case.events)
    return workspace


def settings_of(case: CaseFiles, program: Program, changes: Mapping[str, Any]) -> Settings:
    chosen = [Override(name, value, f"--set {name}") for name, value in changes.items()]
    return Settings(program.book, case.header.trade_date, [*case.overrides(), *chosen])


def _write_tables(tables: Mapping[str, pd.DataFrame], folder: Path) -> None:
    for name, table in tables.items():
        table.to_parquet(_made(folder / f"{name}.parquet"), index=False)


def _made(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return path
