"""Amounts as they read in a table for people."""

import math


def amount_text(amount: float, sign: str = "") -> str:
    """Two decimals and thousands separators. A missing amount is blank, and zero has no sign."""
    if math.isnan(amount):
        return ""
    return f"{amount:{sign},.2f}" if round(amount, 2) else "0.00"
