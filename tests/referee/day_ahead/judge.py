"""The referee's verdict on a day-ahead run."""

from collections.abc import Iterator

from gridlex import Case, Run

from ..objections import Objection
from . import bids, mitigation, reports  # noqa: F401
from .delivery import breaches, needlessly_relaxed, undeliverable
from .incentives import nobody_would_rather_do_otherwise
from .least_cost import dearer_than_need_be, out_of_order
from .market import Market
from .plan import Plan, published_ifm, published_ruc
from .rules import PUBLICATION_RULES


def judge(case: Case, run: Run, solve: bool = False) -> list[Objection]:
    """With `solve`, for a tiny market cleared at a gap of 0, it also finds a lossless least cost."""
    return judge_plans(published_plans(Market(case, run)), solve)


def published_plans(market: Market) -> list[Plan]:
    ifm = published_ifm(market)
    return [ifm, published_ruc(ifm)] if "ruc_schedules" in market.run.tables else [ifm]


def judge_plans(plans: list[Plan], solve: bool) -> list[Objection]:
    objections, inherited = [], {}
    for plan in plans:
        found = breaches(plan)
        objections += [*undeliverable(plan, found, inherited), *needlessly_relaxed(plan, found)]
        objections += [*wrongly_published(plan), *nobody_would_rather_do_otherwise(plan, found)]
        if solve and not plan.market.has_losses:
            objections += [*dearer_than_need_be(plan, found), *out_of_order(plan, found)]
        inherited = found
    return objections


def wrongly_published(plan: Plan) -> Iterator[Objection]:
    for rule in PUBLICATION_RULES:
        for hour in plan.market.hours if rule.only in (None, plan.name) else ():
            for subject, complaint in rule(plan, hour):
                yield Objection(
                    rule.__name__, rule.requirement, plan.name, subject, f"hour {hour}", complaint
                )
