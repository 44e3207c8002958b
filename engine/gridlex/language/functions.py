"""The operators and row-by-row functions: for each, the type of its result and how to compute it."""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from gridlex.language import money, times
from gridlex.language.linear import Array, Bools, Data, Linear, multiply
from gridlex.language.syntax import ExpressionError
from gridlex.language.types import BARE_NUMBER, BOOLEAN, Degree, Kind, Type, Unit, common
from gridlex.language.undefined import Undefined

TOLERANCE = 1e-9
"""Numbers this close, relative to their size, compare as equal: 0.1 + 0.2 is not above 0.3."""

DAYS = Unit.parse("day")
_FIRST_DAY, _LAST_DAY = np.array(["0001-01-01", "9999-12-31"], dtype="datetime64[D]").astype(np.int64)


@dataclass(frozen=True)
class Function:
    arity: range
    result: Callable[..., Type]
    """Takes the expression's text, for messages, and the operands' types."""
    compute: Callable[..., Data]


def _numbers(text: str, *operands: Type) -> None:
    for operand in operands:
        operand.expect("number", f"each operand of {text}")


def _sum_type(text: str, *operands: Type) -> Type:
    if operands[0].kind == "date" and len(operands) == 2:
        common(text, operands[1], Type("number", DAYS))
        return _of_variable(text, operands[0], *operands)
    _numbers(text, *operands)
    return common(text, *operands)


def _difference_type(text: str, left: Type, right: Type) -> Type:
    if left.kind == right.kind == "date":
        return _of_variable(text, Type("number", DAYS), left, right)
    return _sum_type(text, left, right)


def _scaled_unit(left: Type, right: Type, power: int) -> Unit | None:
    return left.unit if right.unit is None else (left.unit or Unit()).times(right.unit, power)


def _product_type(text: str, left: Type, right: Type) -> Type:
    _numbers(text, left, right)
    result = Type("number", _scaled_unit(left, right, 1)).linear_in(left, right)
    if min(left.degree, right.degree) == Degree.CONSTANT:
        return result
    return result.nonlinear_in(f"{text} multiplies two variables", left, right)


def _quotient_type(text: str, left: Type, right: Type) -> Type:
    _numbers(text, left, right)
    result = Type("number", _scaled_unit(left, right, -1)).linear_in(left)
    return result.nonlinear_in(f"{text} divides by a variable", right)


def _of_variable(text: str, result: Type, *operands: Type) -> Type:
    return result.nonlinear_in(f"{text} is not linear in its variables", *operands)


def _ordered_type(text: str, *operands: Type) -> Type:
    if operands[0].kind in ("text", "boolean"):
        raise ExpressionError(f"{text} needs numbers, dates or times, which have an order.")
    return _of_variable(text, common(text, *operands), *operands)


def _order_type(text: str, *operands: Type) -> Type:
    return _of_variable(text, BOOLEAN, _ordered_type(text, *operands))


def _equality_type(text: str, *operands: Type) -> Type:
    return _of_variable(text, BOOLEAN, common(text, *operands))


def _same_unit(text: str, *operands: Type) -> Type:
    _numbers(text, *operands)
    return _of_variable(text, common(text, *operands), *operands)


def in_dollars(text: str, amount: Type) -> Type:
    return _same_unit(text, amount, Type("number", Unit.parse("$")))


def _signature(result: Type, *kinds: Kind) -> Callable[..., Type]:
    def check(text: str, *operands: Type) -> Type:
        for position, (operand, kind) in enumerate(zip(operands, kinds, strict=True), start=1):
            operand.expect(kind, f"operand {position} of {text}")
        return _of_variable(text, result, *operands)

    return check


def defined(result: Data) -> Data:
    if np.count_nonzero(undefined := np.isnan(result.constant if isinstance(result, Linear) else result)):
        raise Undefined("one unlimited value cancels another", undefined)
    return result


def as_dates(days: Array) -> Array:
    """Refuses a count of days that no calendar has."""
    if (beyond := ~((days >= _FIRST_DAY) & (days <= _LAST_DAY))).any():
        raise Undefined("a date must lie in the years 1 to 9999", beyond)
    if (between := ~_equal(days, np.rint(days))).any():
        raise Undefined("a date moves by whole days", between)
    return np.rint(days).astype(np.int64)


def as_times(seconds: Array) -> Array:
    """To the nearest second. The first and last days are left out, since their local time may not exist."""
    if (beyond := ~((seconds > (_FIRST_DAY + 1) * times.DAY) & (seconds < _LAST_DAY * times.DAY))).any():
        raise Undefined("a time must lie in the years 1 to 9999", beyond)
    return np.rint(seconds).astype(np.int64)


def _times(left: Data, right: Data) -> Data:
    if isinstance(left, Linear):
        assert not isinstance(right, Linear)
        return left.scaled(right)
    return right.scaled(left) if isinstance(right, Linear) else multiply(left, right)


def _divided(left: Data, right: Array) -> Data:
    if np.count_nonzero(zero := right == 0):
        raise Undefined("it divides by zero", zero)
    return left.scaled(1 / right) if isinstance(left, Linear) else defined(left / right)


def _equal(left: Array, right: Array) -> Bools:
    same: Bools = left == right
    return same | (np.abs(left - right) < _margin(left, right)) if _are_inexact(left, right) else same


def _at_most(left: Array, right: Array) -> Bools:
    below: Bools = left <= right
    return below | (left - right < _margin(left, right)) if _are_inexact(left, right) else below


def _are_inexact(left: Array, right: Array) -> bool:
    return left.dtype.kind == "f" or right.dtype.kind == "f"


def _margin(left: Array, right: Array) -> Array:
    margin: Array = TOLERANCE * np.maximum(1.0, np.minimum(np.abs(left), np.abs(right)))
    return margin


def _later_type(text: str, time: Type, minutes: Type) -> Type:
    common(f"the minutes of {text}", minutes, Type("number", Unit.parse("min")))
    return _signature(Type("time"), "time", "number")(text, time, minutes)


_ONE, _TWO, _THREE, _MANY = range(1, 2), range(2, 3), range(3, 4), range(2, 1000)

OPERATORS = {
    "+": Function(_TWO, _sum_type, lambda left, right: defined(left + right)),
    "-": Function(_TWO, _difference_type, lambda left, right: defined(left - right)),
    "neg": Function(_ONE, lambda text, x: _product_type(text, x, Type("number")), operator.neg),
    "*": Function(_TWO, _product_type, _times),
    "/": Function(_TWO, _quotient_type, _divided),
    "==": Function(_TWO, _equality_type, _equal),
    "!=": Function(_TWO, _equality_type, lambda left, right: ~_equal(left, right)),
    "<=": Function(_TWO, _order_type, _at_most),
    ">=": Function(_TWO, _order_type, lambda left, right: _at_most(right, left)),
    "<": Function(_TWO, _order_type, lambda left, right: ~_at_most(right, left)),
    ">": Function(_TWO, _order_type, lambda left, right: ~_at_most(left, right)),
    "in": Function(_MANY, _equality_type, lambda x, *items: np.any([_equal(x, i) for i in items], axis=0)),
    "not": Function(_ONE, _signature(BOOLEAN, "boolean"), np.logical_not),
}

FUNCTIONS = {
    "min": Function(_MANY, _ordered_type, lambda *operands: reduce(np.minimum, operands)),
    "max": Function(_MANY, _ordered_type, lambda *operands: reduce(np.maximum, operands)),
    "clip": Function(_THREE, _ordered_type, lambda x, low, high: np.minimum(np.maximum(x, low), high)),
    "abs": Function(_ONE, _same_unit, np.abs),
    # The nudge keeps 0.3 / 0.1, which is a hair under 3, from rounding down to 2.
    "floor": Function(_ONE, _same_unit, lambda x: np.floor(x + TOLERANCE)),
    "ceil": Function(_ONE, _same_unit, lambda x: np.ceil(x - TOLERANCE)),
    "cents": Function(_ONE, in_dollars, money.cents),
    "comes_before": Function(_TWO, _signature(BOOLEAN, "text", "text"), operator.lt),
    "add_months": Function(_TWO, _signature(Type("date"), "date", "number"), times.add_months),
    "add_minutes": Function(_TWO, _later_type, times.add_minutes),
    "date_of": Function(_ONE, _signature(Type("date"), "time"), times.date_of),
    "hour_of": Function(_ONE, _signature(BARE_NUMBER, "time"), times.hour_of),
    "hour_ending_of": Function(_ONE, _signature(BARE_NUMBER, "time"), times.hour_ending_of),
    "first_of_month": Function(_ONE, _signature(Type("date"), "date"), times.first_of_month),
    "month_of": Function(_ONE, _signature(BARE_NUMBER, "date"), times.month_of),
    "year_of": Function(_ONE, _signature(BARE_NUMBER, "date"), times.year_of),
    "minutes_between": Function(
        _TWO, _signature(Type("number", Unit.parse("min")), "time", "time"), times.minutes_between
    ),
    "start_of": Function(_ONE, _signature(Type("time"), "date"), times.start_of),
    "weekday_of": Function(_ONE, _signature(BARE_NUMBER, "date"), times.weekday_of),
}

ON_SORTED_TEXT = ("comes_before",)
"""These compute with each text's place in sorted order, since its code has none."""
