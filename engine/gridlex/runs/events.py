"""Submits events to a case's log, and reads the state that the log leads to."""

from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

import pandas as pd

from gridlex.cases import CaseFiles
from gridlex.errors import InputError
from gridlex.language.families import families
from gridlex.language.program import Program
from gridlex.language.syntax import ExpressionError
from gridlex.language.workspace import Workspace
from gridlex.rulebook.statecharts import STATE, Workflow
from gridlex.runs.run import open_workspace
from gridlex.tables import event_log
from gridlex.tables.calendar import MARKET_TIME
from gridlex.tables.event_log import LOG, Entry
from gridlex.workflows.entries import read_events
from gridlex.workflows.records import submissions
from gridlex.workflows.replay import Replay
from gridlex.workflows.state import HISTORY, apply_events, history_of

COLUMNS = ["source", "id", "at", "event", "outcome", "rule", "requirements", "message"]


def submit(folder: Path, program: Program, given: Path | pd.DataFrame, source: str = "") -> pd.DataFrame:
    """Each event is accepted, refused or repeated by itself. Bad input anywhere leaves the log as it was."""
    workspace = _without_events(CaseFiles.read(folder, with_log=False), program)
    outcomes: list[tuple[object, ...]] = []

    def decide(logged: list[Entry]) -> list[Entry]:
        entries = read_events(program, given, logged[-1].at if logged else None, source)
        said = _judged(workspace, logged, entries)
        outcomes.extend(
            (e.source, e.id, e.at, e.event, *each)
            for e, found in zip(entries, said, strict=True)
            for each in found
        )
        return [entry for entry, found in zip(entries, said, strict=True) if found[0][0] == "accepted"]

    event_log.append(folder / LOG, decide)
    return pd.DataFrame(outcomes, columns=COLUMNS)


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


def _judged(
    workspace: Workspace, logged: list[Entry], entries: list[Entry]
) -> list[list[tuple[str, str, str, str]]]:
    """For each entry its outcome, once for each rule that has something to say of it."""
    known, said = {each.id: each for each in logged}, dict[int, list[tuple[str, str, str, str]]]()
    for entry in entries:
        if (first := known.setdefault(entry.id, entry)) is not entry:
            if (first.event, first.fields) == (entry.event, entry.fields):
                said[id(entry)] = [("repeated", "", "", f"It is already in {first.source}.")]
            else:
                said[id(entry)] = [
                    ("refused", "", "", f"The ID {entry.id} is that of another event, in {first.source}.")
                ]
        elif logged and entry.at < logged[-1].at:
            clock = f"{logged[-1].at.astimezone(MARKET_TIME):%Y-%m-%d %H:%M:%S}"
            said[id(entry)] = [("refused", "", "", f"The clock is already at {clock}, and never goes back.")]
    new = [entry for entry in entries if id(entry) not in said]
    findings = _replayed(workspace, logged, new).findings if new else []
    refused = {id(entry) for entry, finding in findings if finding.outcome == "rejected"}
    for entry, finding in findings:
        if finding.rule and (finding.outcome == "rejected" or id(entry) not in refused):
            outcome = "refused" if id(entry) in refused else "accepted"
            said.setdefault(id(entry), []).append(
                (outcome, finding.rule.name, finding.rule.citation, finding.message)
            )
    return [said.get(id(entry), [("accepted", "", "", "")]) for entry in entries]


def _replayed(workspace: Workspace, logged: Sequence[Entry], new: Sequence[Entry]) -> Replay:
    """Only the groups that the new events are in."""
    groups = {
        event: (number, len(family.grouped_by))
        for number, family in enumerate(families(workspace.program))
        for rule in family.workflows
        for event in rule.events
    }
    events = submissions(workspace.inputs, [*logged, *new])
    named = [(number, each.keys[:width]) for each in events for number, width in [groups[each.entry.event]]]
    fresh = {id(entry) for entry in new}
    touched = {name for name, each in zip(named, events, strict=True) if id(each.entry) in fresh}
    wanted = [each for name, each in zip(named, events, strict=True) if name in touched]
    return Replay(workspace, wanted, int(new[-1].at.timestamp()))
