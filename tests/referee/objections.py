"""What the referee holds against a run, and the findings by which a run may excuse a breach."""

from dataclasses import dataclass

from gridlex import Run

from .tables import Row, rows

TOLERANCE_MW = 1e-3
TOLERANCE_PRICE = 1e-2


@dataclass(frozen=True)
class Objection:
    rule: str
    """The name of the referee's function that states the rule."""
    requirement: str
    market: str
    subject: str
    """The resource, BAA, branch or node."""
    when: str
    complaint: str

    def __str__(self) -> str:
        return f"{self.market}, {self.subject}, {self.when}: {self.complaint} ({self.requirement})."


def findings(run: Run, stage: str) -> list[Row]:
    return [row for row in rows(run, "findings") if row.stage == stage]
