"""Which of a fold's terms explain its value, and what to say of the others."""

import math

import numpy as np

from gridlex.language.linear import Array, Ints
from gridlex.language.text import number_text


def telling_rows(function: str, amounts: Array, settings: list[float]) -> Ints:
    """The rows to show, the most telling first."""
    match function:
        case "sum" | "allocate":
            return np.argsort(-np.abs(amounts), kind="stable")[: np.count_nonzero(amounts)]
        case "min" | "all":
            return np.argsort(amounts, kind="stable")
        case "sum_of_largest":
            return np.argsort(-amounts, kind="stable")[: int(settings[0])]
        case "max" | "any":
            return np.argsort(-amounts.astype(np.float64), kind="stable")
        case "percentile":
            position = _position(amounts, settings[0])
            return np.argsort(amounts, kind="stable")[math.floor(position) : math.ceil(position) + 1]
    return np.arange(len(amounts))


def statistic_note(function: str, amounts: Array, settings: list[float]) -> str:
    if function == "quantile_fit":
        level, degree, power = map(number_text, settings)
        return (
            f"the coefficient of power {power} in a fit of degree {degree} at the percentile {level}, "
            f"to {len(amounts):,} point{'s' * (len(amounts) > 1)}"
        )
    if function == "allocate":
        bearers = np.count_nonzero(amounts)
        return (
            f"shared in whole cents among {bearers:,}, whose weights add up to {number_text(amounts.sum())}"
        )
    if function == "business_day":
        return f"leaving out weekends and {len(amounts):,} holiday{'s' * (len(amounts) > 1)}"
    if function == "sum_of_largest":
        return f"the {number_text(settings[0])} largest of {len(amounts):,}"
    low, high = number_text(amounts.min()), number_text(amounts.max())
    place = number_text(_position(amounts, settings[0]) + 1)
    return f"place {place} of {len(amounts):,} in order, from {low} to {high}"


def _position(amounts: Array, level: float) -> float:
    return round(level * (len(amounts) - 1), 9)
