"""Judges every run of a real-time market by what it published."""

from collections.abc import Iterator

from gridlex import Case, Run

from ..objections import Objection, findings
from . import balance, capacity, commitment, energy, flows, offers, ramping  # noqa: F401 (they state the rules)
from .limits import all_limits
from .plan import Plan
from .prices import mispriced
from .program import cheaper_plan, priority_passed_over
from .record import Record


def judge(case: Case, run: Run) -> list[Objection]:
    record = Record(case, run)
    if failed := [row for row in findings(run, "real_time") if row.rule == "real_time"]:
        return [
            Objection("every_run_clears", "FRPDY-BRQ031", "real time", row.keys, "-", "it has no result")
            for row in failed
        ]
    return [objection for each in record.runs for objection in objections_to(Plan(record, each))]


def objections_to(plan: Plan) -> list[Objection]:
    return [*undeliverable(plan), *mispriced(plan)]


def too_dear(case: Case, run: Run) -> list[Objection]:
    """Solves runs again by the referee's own program. Only a tiny market cleared to a gap of 0 will do."""
    record, found = Record(case, run), []
    for plan in (Plan(record, each) for each in record.runs):
        if all(map(plan.is_of_one_run, plan.run.shown)):
            found += priority_passed_over(plan)
            found += cheaper_plan(plan) if plan.run.whole else []
    return found


def undeliverable(plan: Plan) -> Iterator[Objection]:
    """Findings cover only a run's first interval. The program judges what is relaxed after that."""
    for limit in all_limits(plan):
        if limit.judged and limit.broken:
            advice = limit.excused_by and limit.t != plan.run.start
            if not (advice or plan.record.reported(plan.run, limit.excused_by, limit.subject)):
                complaint = f"{limit.complaint}, by {limit.breach:.4g}"
                yield plan.objection(limit.rule, limit.requirement, limit.subject, limit.t, complaint)
