"""Submits events to a case's log, and reads the state that the log leads to."""

import re
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from gridlex.cases import CaseFiles
from gridlex.errors import InputError
from gridlex.language.families import families
from gridlex.language.program import Program
from gridlex.language.syntax import ExpressionError
from gridlex.language.workspace import Workspace
from gridlex.rulebook.statecharts import ADVANCE, STATE, Workflow
from gridlex.runs.run import open_workspace
from gridlex.tables import event_log
from gridlex.tables.calendar import MARKET_TIME
from gridlex.tables.event_log import LOG, Entry
from gridlex.workflows.entries import read_events
from gridlex.workflows.history import HISTORY, history_of
from gridlex.workflows.records import submissions
from gridlex.workflows.replay import Replay, replay
from gridlex.workflows.state import apply_events

COLUMNS = ["source", "id", "at", "event", "outcome", "rule", "requirements", "message"]
Decision = Callable[[list[Entry]], tuple[list[Entry], pd.DataFrame]]


class _Said(NamedTuple):
    outcome: str
    message: str = ""
    rule: str = ""
    requirements: str = ""


def submit(folder: Path, program: Program, given: Path | pd.DataFrame) -> pd.DataFrame:
    """Each event is accepted, refused or repeated by itself. Bad input anywhere leaves the log as it was."""
    workspace = _without_events(CaseFiles.read(folder, with_log=False), program)
    return event_log.append(folder / LOG, judge(workspace, given))


def judge(workspace: Workspace, given: Path | pd.DataFrame, start: datetime | None = None) -> Decision:
    """What to add to a log. The workspace has seen no events, and `start` is the clock of an empty log."""

    def decide(logged: list[Entry]) -> tuple[list[Entry], pd.DataFrame]:
        entries = read_events(workspace.program, given, logged[-1].at if logged else start, workspace.inputs)
        judged = list(zip(entries, _judged(workspace, logged, entries), strict=True))
        rows = [
            (
                entry.source,
                entry.id,
                entry.at,
                entry.event,
                each.outcome,
                each.rule,
                each.requirements,
                each.message,
            )
            for entry, said in judged
            for each in said
        ]
        accepted = [entry for entry, said in judged if said[0].outcome == "accepted"]
        return accepted, pd.DataFrame(rows, columns=COLUMNS)

    return decide


def about_fields(problem: str) -> str:
    """Rewords the faults of one event. It went in as a table of one row, which its sender never saw."""
    lines = (re.subn(r"^events(, row 1)?[,:] ", "", line) for line in problem.splitlines())
    return "\n".join(
        re.sub(r"\b(column|cell)(?=s?\b)", "field", line) if own else line for line, own in lines
    )


def state_table(case: CaseFiles, program: Program, name: str | None, until: datetime | None) -> pd.DataFrame:
    """A value as of a time, or without a name the number of instances in each state."""
    if name == "log":
        return event_log.as_table([each for each in case.events if until is None or each.at <= until])
    workspace = _state(case, program, until)
    if name is None:
        states = ((rule.name, workspace.table(rule.name)[STATE]) for rule in program.book.of_kind(Workflow))
        rows = [(workflow, *count) for workflow, found in states for count in found.value_counts().items()]
        return pd.DataFrame(rows, columns=["workflow", "state", "instances"])
    try:
        return history_of(workspace) if name == HISTORY else workspace.table(name)
    except ExpressionError as error:
        raise InputError(str(error)) from None


def _state(case: CaseFiles, program: Program, until: datetime | None) -> Workspace:
    workspace = _without_events(case, program)
    apply_events(workspace, case.events, until)
    return workspace


def _without_events(case: CaseFiles, program: Program) -> Workspace:
    return open_workspace(
        CaseFiles({name: data for name, data in case.files.items() if name != LOG}), program, {}
    )


def _judged(workspace: Workspace, logged: list[Entry], entries: list[Entry]) -> list[list[_Said]]:
    """For each entry its outcome, once for each rule that has something to say of it."""
    known = {each.id: each for each in logged}
    said = {entry.row: _turned_away(entry, known, logged[-1].at if logged else None) for entry in entries}
    if new := [entry for entry in entries if not said[entry.row]]:
        played = _replayed(workspace, logged, new)
        for event, first in played.repeats:
            said[event.entry.row] = [_Said("repeated", f"It is already in {first.entry.source}.")]
        for event, finding in played.findings:
            if finding.rule and event.place >= len(logged):
                outcome = "refused" if finding.outcome == "rejected" else "accepted"
                said[event.entry.row].append(
                    _Said(outcome, finding.message, finding.rule.name, finding.rule.citation)
                )
    return [said[entry.row] or [_Said("accepted")] for entry in entries]


def _turned_away(entry: Entry, known: dict[str, Entry], clock: datetime | None) -> list[_Said]:
    """A copy of another new event is left to the replay, since it repeats only if that one is accepted."""
    first = known.setdefault(entry.id, entry)
    if (first.event, first.fields) != (entry.event, entry.fields):
        return [_Said("refused", f"The ID {entry.id} is that of another event, in {first.source}.")]
    if first.file == LOG:
        return [_Said("repeated", f"It is already in {first.source}.")]
    if clock and entry.at < clock:
        time = f"{clock.astimezone(MARKET_TIME):%Y-%m-%d %H:%M:%S}"
        return [_Said("refused", f"The clock is already at {time}, and never goes back.")]
    if first is not entry and entry.event == ADVANCE:
        return [_Said("repeated", f"It is already in {first.source}.")]
    return []


def _replayed(workspace: Workspace, logged: Sequence[Entry], new: Sequence[Entry]) -> Replay:
    """Only the settings, and the groups that the new events are in."""
    found = families(workspace.program)
    widths = {
        table: (number, len(family.grouped_by))
        for number, family in enumerate(found)
        for table in family.tables
    }
    events = submissions(workspace.inputs, [*logged, *new])
    groups = [(family, each.keys[:width]) for each in events for family, width in [widths[each.entry.event]]]
    touched = {group for group, each in zip(groups, events, strict=True) if each.place >= len(logged)}
    wanted = [
        each
        for group, each in zip(groups, events, strict=True)
        if group in touched or found[group[0]].is_settings
    ]
    return replay(workspace, wanted, int(new[-1].at.timestamp()), every_group=False)
