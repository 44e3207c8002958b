"""The referee's verdict on a day-ahead run."""

from gridlex import Case, Run

from ..objections import Objection
from .bids import mishandled_bids
from .delivery import breaches, needlessly_relaxed, undeliverable
from .least_cost import dearer_than_need_be, out_of_order
from .market import Market
from .plan import Plan, published_ifm, published_ruc
from .prices import mispriced
from .reports import misreported


def judge(case: Case, run: Run, solve: bool = False) -> list[Objection]:
    """With `solve`, for a tiny market cleared at a gap of 0, it also finds a lossless least cost."""
    return judge_plans(published_plans(Market(case, run)), solve)


def published_plans(market: Market) -> list[Plan]:
    ifm = published_ifm(market)
    return [ifm, published_ruc(ifm)] if "ruc_schedules" in market.run.tables else [ifm]


def judge_plans(plans: list[Plan], solve: bool) -> list[Objection]:
    objections, inherited = list(mishandled_bids(plans[0].market)), {}
    for plan in plans:
        found = breaches(plan)
        objections += undeliverable(plan, found, inherited)
        objections += needlessly_relaxed(plan, found)
        objections += [*mispriced(plan, found), *misreported(plan)]
        if solve and not plan.market.has_losses:
            objections += [*dearer_than_need_be(plan, found), *out_of_order(plan, found)]
        inherited = found
    return objections
