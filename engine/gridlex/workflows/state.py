"""Brings a workspace to the state that a log leads to."""

from collections.abc import Sequence
from datetime import datetime
from functools import cache, partial

from gridlex.language.workspace import Workspace
from gridlex.tables.event_log import Entry
from gridlex.workflows.history import history_table
from gridlex.workflows.records import submissions, table_of
from gridlex.workflows.replay import replay


def apply_events(workspace: Workspace, entries: Sequence[Entry], until: datetime | None = None) -> None:
    """Up to a time, or else to the last entry's. A logged event that the rules now refuse is a finding."""
    if not (entries or until):
        return
    end, shape = until or entries[-1].at, workspace.program.shape
    events = submissions(workspace.inputs, [each for each in entries if each.at <= end])
    played = replay(workspace, events, int(end.timestamp()))
    workspace.inputs.replace(
        {name: partial(table_of, shape(name), rows) for name, rows in played.instances.items()}
    )
    workspace.findings += [finding for _, finding in played.findings]
    workspace.history = cache(partial(history_table, workspace.inputs, played.steps))
