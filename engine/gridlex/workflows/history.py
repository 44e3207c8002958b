"""The table of every transition that was taken."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from gridlex.language.inputs import Inputs
from gridlex.language.values import DTYPES
from gridlex.language.workspace import Workspace
from gridlex.workflows.instances import Step
from gridlex.workflows.records import key_rows

HISTORY = "workflow_history"
COLUMNS = [
    "workflow",
    "keys",
    "event",
    "before",
    "after",
    "changes",
    "says",
    "requirements",
    "rule",
    "source",
]


def history_of(workspace: Workspace) -> pd.DataFrame:
    return workspace.history() if workspace.history else history_table(workspace.inputs, [])


def history_table(inputs: Inputs, steps: Sequence[Step]) -> pd.DataFrame:
    places: dict[str, list[int]] = {}
    for place, step in enumerate(steps):
        places.setdefault(step.workflow.name, []).append(place)
    rows: dict[int, tuple[str, ...]] = {}
    for own in places.values():
        rows |= zip(own, _rows(inputs, [steps[place] for place in own]), strict=True)
    table = pd.DataFrame([rows[place] for place in range(len(steps))], columns=COLUMNS, dtype="str")
    table.insert(
        0, "at", inputs.codec.decode(np.array([step.time for step in steps], dtype=np.int64), "time")
    )
    return table.assign(transition=np.array([step.number + 1 for step in steps], dtype=np.int64))


def _rows(inputs: Inputs, steps: list[Step]) -> list[tuple[str, ...]]:
    """Of one workflow."""
    rule = steps[0].workflow
    labels = inputs.labels(key_rows(rule.keys, [step.keys for step in steps]))
    stated = [
        (move.says, ", ".join(move.implements) or rule.citation, rule.source.at("transitions", number))
        for number, move in enumerate(rule.transitions)
    ]
    return [
        (rule.name, label, event, step.before, step.after, changes, *stated[step.number], source)
        for step, label, changes in zip(steps, labels, _changes(inputs, steps), strict=True)
        for event, source in [(step.event.entry.event, step.event.entry.source) if step.event else ("", "")]
    ]


def _changes(inputs: Inputs, steps: list[Step]) -> list[str]:
    found: list[list[str]] = [[] for _ in steps]
    for name, column in inputs.program.shape(steps[0].workflow.name).columns.items():
        cells = {row: step.changes[name] for row, step in enumerate(steps) if name in step.changes}
        values, kind = list({each for each in cells.values() if each is not None}), column.type.kind
        texts = inputs.codec.words(np.array(values, dtype=DTYPES[kind]), kind) if values else []
        words = dict(zip(values, texts, strict=True))
        for row, each in cells.items():
            found[row].append(f"{name}={words.get(each, '(blank)')}")
    return [", ".join(each) for each in found]
