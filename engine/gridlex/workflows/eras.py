"""The stretches of a log in which the settings that a family reads stay the same."""

import copy
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from gridlex.language.families import Family
from gridlex.language.workspace import Workspace
from gridlex.workflows.instances import Step
from gridlex.workflows.records import Cells, Keys, Submission, table_of


@dataclass(frozen=True)
class Era:
    workspace: Workspace
    """It has the settings as they then stood."""
    events: Sequence[Submission]
    until: int


def eras(
    base: Workspace, family: Family, steps: Sequence[Step], events: Sequence[Submission], until: int
) -> Iterator[Era]:
    """`steps` includes those of the settings. At one instant, the order of the log decides."""
    rows: dict[str, dict[Keys, Cells]] = {name: {} for names in family.configured.values() for name in names}
    changes = sorted((step for step in steps if step.workflow.name in rows), key=lambda step: step.order)
    for step in changes:
        earlier = [each for each in events if (each.time, each.place) < step.order]
        yield Era(_with_settings(base, family, rows), earlier, step.time)
        events, name = events[len(earlier) :], step.workflow.name
        rows = rows | {name: rows[name] | {step.keys: step.cells}}
    yield Era(_with_settings(base, family, rows), events, until)


def _with_settings(base: Workspace, family: Family, rows: dict[str, dict[Keys, Cells]]) -> Workspace:
    if not rows:
        return base
    inputs = copy.copy(base.inputs)
    inputs.replace({name: partial(table_of, base.program.shape(name), own) for name, own in rows.items()})
    return base.fork(family.configured, inputs)
