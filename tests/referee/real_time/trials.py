"""Runs one drawn market before the referee, and notes which features met in it."""

from collections.abc import Iterator
from itertools import product as combinations
from math import inf

import gridlex
from gridlex import Case, Run

from ..objections import TOLERANCE_MW, TOLERANCE_PRICE, Objection
from ..pairs import Pair
from ..resources import DEMAND_RESPONSE, STORAGE, TYPES, VIRTUALS
from .balance import ramp_result
from .judge import judge, too_dear
from .markets import markets
from .plan import PRODUCTS, SERVICES, SIGNS, Plan, Slot
from .record import Record, hour_of
from .terms import HOURLY, QUARTER_HOURLY, STARTED

__all__ = ["PAIRS", "markets", "trial"]

DISPATCHED = sorted(TYPES - VIRTUALS - {"load"})
SELL_NO_SERVICES = (DEMAND_RESPONSE - {"pdr_5min"}) | {
    "export_15min",
    "export_hourly",
    "participating_load_hourly",
}
OF_UNITS = ["start", "stop", "use limit"]
CONDITIONS = ["derate", "rerate", "unequal", "banded", *OF_UNITS, "instruction", "base schedule"]
CONDITIONS += ["minimum charge", "failed BAA", "congestion", "negative price"]


def _may_sell(kind: str, product: str) -> bool:
    if product in SERVICES:
        return kind not in SELL_NO_SERVICES
    return product == "energy" or kind not in HOURLY | QUARTER_HOURLY


PAIRS = {
    "Type and product": [
        pair for pair in combinations(DISPATCHED, ("energy", *PRODUCTS)) if _may_sell(*pair)
    ],
    "Type and condition": [
        (kind, condition)
        for kind, condition in combinations(DISPATCHED, CONDITIONS)
        if (kind in STARTED or condition not in OF_UNITS)
        and (kind in STORAGE or condition != "minimum charge")
    ],
    "Product and condition": list(combinations(("energy", *PRODUCTS), CONDITIONS)),
}


def trial(case: Case) -> tuple[list[Objection], set[Pair]]:
    run = gridlex.run(case, through="real_time", gap=0)
    if run.summary["stages"]["real_time"]["failed_runs"]:
        return judge(case, run), set()
    return judge(case, run) + too_dear(case, run), pairs_reached(case, run)


def pairs_reached(case: Case, run: Run) -> set[Pair]:
    """A product counts where it was awarded, and a condition where it held, in one and the same interval."""
    record, reached = Record(case, run), set()
    for plan in (Plan(record, each) for each in record.runs):
        for slot in (slot for t in plan.run.shown for slot in plan.slots(t)):
            amounts = {"energy": slot.injection} | slot.now.held
            sold = [product for product, mw in amounts.items() if abs(mw) > TOLERANCE_MW]
            conditions = list(_conditions(slot))
            reached |= {*combinations([slot.unit.type], sold + conditions), *combinations(sold, conditions)}
    return reached


def _conditions(s: Slot) -> Iterator[str]:
    unit, record, key = s.unit, s.record, (s.unit.name, hour_of(s.t))
    after = s.plan.points.get((unit.name, s.t + s.run.minutes))
    price = s.plan.row("rt_prices", "node", unit.node, s.t)
    holds = {
        "derate": s.terms.derated < unit.pmax,
        "rerate": s.terms.lol > unit.pmin,
        "unequal": unit.ramp_rate != unit.ramp_down_rate,
        "banded": unit.bands,
        "start": s.now.online > s.before.online,
        "stop": after and s.now.online > after.online,
        "use limit": min(unit.most_starts, unit.most_hours) < inf,
        "instruction": s.terms.ordered,
        "base schedule": record.given("base_schedules", "resource hour", "mw").get(key),
        "minimum charge": record.published("rt_minimum_charge", "resource hour", "value").get(key),
        "failed BAA": any(ramp_result(s.plan, unit.baa, way, s.t).standing == "failed" for way in SIGNS),
        "congestion": abs(price.congestion) > TOLERANCE_PRICE,
        "negative price": price.lmp < 0,
    }
    return (condition for condition in CONDITIONS if holds[condition])
