"""The status of each requirement, computed from its rules and what came of its scenarios."""

from collections.abc import Sequence
from dataclasses import dataclass

from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.rules import Rule
from gridlex.rulebook.specs import Reading, Requirement
from gridlex.trace.evidence import Evidence

MEANINGS = {
    "verified": "A rule implements it, all its scenarios passed, and one of them evaluated that rule.",
    "partial": "As verified, but a part of it is not modelled.",
    "manual": "People do it, and no software can.",
    "withdrawn": "The document has deleted it.",
    "failing": "A scenario tagged with it failed.",
    "untested": "No tagged scenario evaluated its rules, or one was skipped.",
    "missing": "No rule implements it.",
}
_OF_A_SIMULATION = {
    "verified": "All its scenarios passed, and one of them ran the stages end to end.",
    "untested": "No tagged scenario ran the stages end to end, or one was skipped.",
    "missing": "No scenario simulates it.",
}
SETTLED = ("verified", "partial", "manual", "withdrawn")


@dataclass(frozen=True)
class Traced:
    requirement: Requirement
    rules: Sequence[Rule]
    evidence: Sequence[Evidence]
    readings: Sequence[Reading]
    reviewed: str | None
    """The fingerprint of the statement when its rules were last read against it."""

    @property
    def status(self) -> str:
        requirement, outcomes = self.requirement, {each.outcome for each in self.evidence}
        if requirement.withdrawn or requirement.manual:
            return "withdrawn" if requirement.withdrawn else "manual"
        if "failed" in outcomes:
            return "failing"
        if not self.rules and not (requirement.is_simulation and self.evidence):
            return "missing"
        simulated = requirement.is_simulation and any(each.end_to_end for each in self.evidence)
        if "skipped" in outcomes or not (self.exercised or simulated):
            return "untested"
        return "partial" if requirement.limits else "verified"

    @property
    def meaning(self) -> str:
        if self.requirement.is_simulation and not self.rules:
            return _OF_A_SIMULATION.get(self.status, MEANINGS[self.status])
        return MEANINGS[self.status]

    @property
    def exercised(self) -> set[str]:
        """Those of its rules that a passing scenario with its tag evaluated."""
        passed = [each.exercised for each in self.evidence if each.outcome == "passed"]
        return {rule.name for rule in self.rules if any(rule.name in names for names in passed)}

    @property
    def review(self) -> str:
        """Its rules are suspect if the statement has changed since they were read against it."""
        if not self.rules:
            return ""
        if self.reviewed is None:
            return "not reviewed"
        return "reviewed" if self.reviewed == self.requirement.fingerprint else "suspect"


def trace_requirements(book: Rulebook, evidence: Sequence[Evidence]) -> list[Traced]:
    rules: dict[str, list[Rule]] = {}
    tagged: dict[str, list[Evidence]] = {}
    for rule in book.rules.values():
        for cited in rule.implements:
            rules.setdefault(cited, []).append(rule)
    for each in evidence:
        for cited in each.scenario.ids:
            tagged.setdefault(cited, []).append(each)
    documents = list(book.documents)

    def order(requirement: Requirement) -> tuple[int, str]:
        return [*documents, requirement.document].index(requirement.document), requirement.id

    return [
        Traced(
            requirement,
            rules.get(requirement.id, []),
            tagged.get(requirement.id, []),
            [reading for reading in book.readings if requirement.id in reading.ids],
            review.fingerprint if (review := book.reviews.get(requirement.id)) else None,
        )
        for requirement in sorted(book.requirements.values(), key=order)
    ]
