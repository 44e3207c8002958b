"""Brings a workspace to the state that a log leads to."""

from collections.abc import Sequence
from datetime import datetime

import numpy as np
import pandas as pd

from gridlex.language.values import Rows
from gridlex.language.workspace import Workspace
from gridlex.rulebook.statecharts import Workflow
from gridlex.tables.event_log import Entry
from gridlex.workflows.records import submissions
from gridlex.workflows.replay import Replay

HISTORY = "workflow_history"


def apply_events(workspace: Workspace, entries: Sequence[Entry], until: datetime | None = None) -> None:
    """Up to a time, or else to the last entry's. A logged event that the rules now refuse is a finding."""
    entries = [each for each in entries if until is None or each.at <= until]
    if not entries:
        return
    events = submissions(workspace.inputs, entries)
    replay = Replay(workspace, events, int((until or entries[-1].at).timestamp()))
    for name, table in replay.tables().items():
        if table.rows.size:
            workspace.given(name, table)
    workspace.findings += [finding for _, finding in sorted(replay.findings, key=lambda each: each[0].at)]
    workspace.history = _history(workspace, replay)


def history_of(workspace: Workspace) -> pd.DataFrame:
    """Every transition that was taken, in time order."""
    return _history(workspace, None) if workspace.history is None else workspace.history


def _history(workspace: Workspace, replay: Replay | None) -> pd.DataFrame:
    steps, labels = replay.steps if replay else [], {}
    for rule in workspace.program.book.of_kind(Workflow) if replay else ():
        known = list(replay.instances[rule.name]) if replay else []
        keys = np.array(known, dtype=np.int64).reshape(len(known), len(rule.keys))
        words = workspace.inputs.labels(Rows(dict(zip(rule.keys, keys.T, strict=True)), len(known)))
        labels[rule.name] = dict(zip(known, words, strict=True))
    rows = [
        (
            *(
                step.workflow.name,
                labels[step.workflow.name][step.keys],
                step.entry.event if step.entry else "",
            ),
            *(step.before, step.after, move.says, ", ".join(move.implements) or step.workflow.citation),
            *(step.workflow.source.at("transitions", step.number), step.entry.source if step.entry else ""),
        )
        for step in steps
        for move in [step.workflow.transitions[step.number]]
    ]
    columns = ["workflow", "keys", "event", "before", "after", "says", "requirements", "rule", "source"]
    table = pd.DataFrame(rows, columns=columns, dtype="str")
    table.insert(
        0, "at", workspace.codec.decode(np.array([step.time for step in steps], dtype=np.int64), "time")
    )
    return table
