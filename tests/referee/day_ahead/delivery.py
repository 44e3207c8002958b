"""Whether a published plan could be delivered: it keeps every rule, or the run owns up to the breach."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..objections import TOLERANCE_MW, Objection
from ..tables import Row
from . import balance, capacity, commitment, eligibility, energy, flows, offline, ramps, ruc  # noqa: F401
from .plan import Plan
from .rules import Condition, all_conditions


@dataclass(frozen=True)
class Breach:
    condition: Condition
    size: float


def breaches(plan: Plan) -> dict[tuple, Breach]:
    """Every condition that is passed, by however little."""
    return {
        each.key: Breach(each, each.value - each.limit)
        for each in all_conditions(plan)
        if each.value > each.limit and all(each.when)
    }


def undeliverable(
    plan: Plan, found: dict[tuple, Breach], inherited: dict[tuple, Breach]
) -> Iterator[Objection]:
    """RUC answers only for what it adds to a breach of the IFM's."""
    for key, breach in found.items():
        condition, before = breach.condition, inherited[key].size if key in inherited else 0.0
        if breach.size > before + TOLERANCE_MW and not is_reported(plan, condition):
            when = f"hour {condition.hour}" if condition.hour else "the day"
            complaint = f"{condition.complaint}, by {breach.size:.6g}"
            rule = condition.rule
            yield Objection(rule.__name__, rule.requirement, plan.name, condition.subject, when, complaint)


def is_reported(plan: Plan, condition: Condition) -> bool:
    return any(_is_about(finding, condition) for finding in plan.findings)


def needlessly_relaxed(plan: Plan, found: dict[tuple, Breach]) -> Iterator[Objection]:
    """A run that reports a limit as relaxed has paid a penalty, so the limit must really be passed."""
    for finding in plan.findings:
        if finding.outcome == "relaxed" and not any(
            _is_about(finding, each.condition) for each in found.values()
        ):
            complaint = f"it reports that {finding.rule} is relaxed, but no such limit is passed"
            yield Objection(
                "needlessly_relaxed", finding.requirements, plan.name, finding.keys, "the day", complaint
            )


def _is_about(finding: Row, condition: Condition) -> bool:
    if condition.relief is None or not re.search(condition.relief.findings, finding.rule):
        return False
    keys = dict(pair.split("=", 1) for pair in (finding.keys or "").split(", ") if "=" in pair)
    hour = keys.pop("hour", None)
    return condition.subject in keys.values() and (
        None in (hour, condition.hour) or int(hour) in (condition.hour, condition.last_hour)
    )
