"""The folds, which turn a group of rows into one value."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from gridlex.language import money, statistics
from gridlex.language.functions import FUNCTIONS, as_dates, in_dollars
from gridlex.language.linear import Array, Data, sum_groups
from gridlex.language.nodes import Questions, Reducer
from gridlex.language.types import BARE_NUMBER, Type, Unit, common
from gridlex.language.undefined import Undefined

MAX_BUSINESS_DAYS = 10_000


@dataclass(frozen=True)
class Folding:
    terms: int
    """How many of its arguments are evaluated on the rows of a group."""
    result: Callable[..., Type]
    reduce: Reducer
    needs_rows: bool = False
    settings: int = 0
    """How many further arguments are evaluated on the row outside."""
    shares: bool = False
    """Whether it answers for the row's own member. Its one setting then comes first."""


def _of_kind(kind: Any, linear: bool = False) -> Callable[[str, Type], Type]:
    def result(text: str, term: Type) -> Type:
        term.expect(kind, f"the term of {text}")
        return term if linear else term.nonlinear_in(f"{text} is not linear in its variables", term)

    return result


def _statistic(terms: int, keeps_unit: bool) -> Callable[..., Type]:
    def result(text: str, *arguments: Type) -> Type:
        for argument in arguments:
            argument.expect("number", f"each argument of {text}")
        common(f"the settings of {text}", Type("number", Unit()), *arguments[terms:])
        found = Type("number", arguments[0].unit if keeps_unit else None)
        return found.nonlinear_in(f"{text} is not linear in its variables", *arguments)

    return result


def _bounded(text: str, amount: Type, low: Type, high: Type, order: Type) -> Type:
    FUNCTIONS["min"].result(text, order, order)
    amount.expect("number", f"the amount of {text}")
    return common(text, amount, low, high).nonlinear_in(
        f"{text} is not linear in its variables", amount, low, high, order
    )


def _share_type(text: str, weight: Type, total: Type) -> Type:
    weight.expect("number", f"the weight of {text}")
    return in_dollars(text, total).nonlinear_in(f"{text} is not linear in its variables", weight)


def _business_date(text: str, holiday: Type, start: Type, days: Type) -> Type:
    holiday.expect("date", f"each holiday of {text}")
    start.expect("date", f"the start of {text}")
    days.expect("number", f"the count of {text}")
    return Type("date").nonlinear_in(f"{text} is not linear in its variables", holiday, start, days)


def _count(terms: list[Any], group: Array, count: int, _: Questions) -> Array:
    return np.bincount(group, minlength=count).astype(np.float64)


def _sum(terms: list[Any], group: Array, count: int, _: Questions) -> Data:
    return sum_groups(terms[0], group, count)


def _mean(terms: list[Any], group: Array, count: int, _: Questions) -> Array:
    return np.bincount(group, weights=terms[0], minlength=count) / np.bincount(group, minlength=count)


def _extreme(pick: np.ufunc) -> Reducer:
    def reduce(terms: list[Any], group: Array, count: int, _: Questions) -> Array:
        result: Array = np.zeros(count, dtype=terms[0].dtype)
        result[group] = terms[0]
        pick.at(result, group, terms[0])
        return result

    return reduce


def _pick(terms: list[Any], group: Array, count: int, _: Questions) -> Array:
    result: Array = np.zeros(count, dtype=terms[0].dtype)
    result[group] = terms[0]
    if (differing := np.bincount(group[result[group] != terms[0]], minlength=count) > 0).any():
        raise Undefined("pick has several different values to choose from", differing)
    return result


def _names(terms: list[Any], group: Array, count: int, asked: Questions) -> Array:
    """One text for each set of texts, whatever their order: A+B."""
    members: list[set[str]] = [set() for _ in range(count)]
    for number, code in zip(group.tolist(), terms[0].tolist(), strict=True):
        members[number].add(asked.codec.text(code))
    return np.array([asked.codec.code("+".join(sorted(each))) for each in members], dtype=np.int64)


def _any(terms: list[Any], group: Array, count: int, _: Questions) -> Array:
    return np.bincount(group[terms[0]], minlength=count) > 0


def _all(terms: list[Any], group: Array, count: int, asked: Questions) -> Array:
    return ~_any([~terms[0]], group, count, asked)


def _business_day(terms: list[Any], group: Array, count: int, asked: Questions) -> Array:
    start, days = asked.settings
    if (wrong := (days < 1) | (days > MAX_BUSINESS_DAYS) | (days != np.rint(days))).any():
        raise Undefined(f"business days are counted by a whole number from 1 to {MAX_BUSINESS_DAYS:,}", wrong)
    holidays, first = (each.astype(np.int64).astype("datetime64[D]") for each in (terms[0], start))
    found = np.zeros(len(first), dtype=np.int64)
    for number in np.unique(asked.group):
        rows = asked.group == number
        found[rows] = np.busday_offset(
            first[rows], days[rows].astype(np.int64), roll="backward", holidays=holidays[group == number]
        )
    return as_dates(found)


FOLDS = {
    "sum": Folding(1, _of_kind("number", linear=True), _sum),
    "count": Folding(0, lambda text: BARE_NUMBER, _count),
    "mean": Folding(1, _of_kind("number"), _mean, needs_rows=True),
    "min": Folding(1, FUNCTIONS["min"].result, _extreme(np.minimum), needs_rows=True),
    "max": Folding(1, FUNCTIONS["max"].result, _extreme(np.maximum), needs_rows=True),
    "pick": Folding(1, lambda text, term: _of_kind(term.kind)(text, term), _pick, needs_rows=True),
    "joined": Folding(1, _of_kind("text"), _names, needs_rows=True),
    "any": Folding(1, _of_kind("boolean"), _any),
    "all": Folding(1, _of_kind("boolean"), _all),
    "allocate": Folding(1, _share_type, money.allocate, settings=1, shares=True),
    "bounded_total": Folding(4, _bounded, statistics.bounded_total),
    "business_day": Folding(1, _business_date, _business_day, settings=2),
    "sum_of_largest": Folding(1, _statistic(1, True), statistics.sum_of_largest, settings=1),
    "percentile": Folding(1, _statistic(1, True), statistics.percentile, needs_rows=True, settings=1),
    # Each power's coefficient has a unit of its own, so the rule that names it states the unit.
    "quantile_fit": Folding(2, _statistic(2, False), statistics.quantile_fit, needs_rows=True, settings=3),
}
