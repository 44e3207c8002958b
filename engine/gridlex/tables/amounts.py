"""Amounts as they read in a table for people."""

import math


def amount_text(amount: float, sign: str = "") -> str:
    """Two decimals and thousands separators. A missing amount is blank, and zero has no sign."""
    if math.isnan(amount):
        return ""
    return f"{amount:{sign},.2f}" if round(amount, 2) else "0.00"


def exact_text(value: object, unit: str | None = None) -> str:
    """A value that someone stated, with every digit that they gave."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float) and math.isinf(value):
        return "unlimited" if value > 0 else "-unlimited"
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    return f"{text} {unit}" if unit else text
