"""Plays the events in order, with the transitions that fall due between them.

No group sees another, so each keeps its own clock. A round reads only open instances, so its cost does not
grow with the length of the log.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from gridlex.language.families import families
from gridlex.language.findings import Finding
from gridlex.language.workspace import Workspace
from gridlex.workflows.eras import eras
from gridlex.workflows.instances import Step
from gridlex.workflows.records import Cells, Keys, Submission
from gridlex.workflows.rounds import Rounds


@dataclass(frozen=True)
class Replay:
    """Everything is in the order in which it happened, however the rounds fell."""

    instances: dict[str, dict[Keys, Cells]] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)
    findings: list[tuple[Submission, Finding]] = field(default_factory=list)
    """A finding that is a rejection refused its event."""
    repeats: list[tuple[Submission, Submission]] = field(default_factory=list)
    """Each event that was passed over, and the accepted one whose ID it has."""


def replay(
    workspace: Workspace, events: Sequence[Submission], until: int, every_group: bool = True
) -> Replay:
    """Without `every_group`, only the settings and the groups that have events."""
    found, rows = Replay(), dict[str, dict[Keys, Cells]]()
    for family in families(workspace.program):
        rounds = Rounds(workspace, family)
        own = [each for each in events if each.entry.event in family.tables]
        rounds.play([*eras(workspace, family, found.steps, own, until)], every_group or family.is_settings)
        rows |= rounds.instances.rows
        found.steps.extend(rounds.instances.steps)
        found.findings.extend(rounds.findings)
        found.repeats.extend(rounds.repeats)
    found.steps.sort(key=lambda step: step.order)
    found.findings.sort(key=lambda each: each[0].place)
    for step in found.steps:
        found.instances.setdefault(step.workflow.name, {})[step.keys] = rows[step.workflow.name][step.keys]
    return found
