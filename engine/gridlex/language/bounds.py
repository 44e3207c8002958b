"""The bounds that a variable's type leaves of those that its rule gives."""

import numpy as np

from gridlex.language.linear import Floats
from gridlex.rulebook.rules import Variable

NEGLIGIBLE = 1e-6


def bounds_of(rule: Variable, lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
    if rule.type == "binary":
        lower, upper = np.maximum(lower, 0), np.minimum(upper, 1)
    if rule.is_whole:
        lower, upper = np.ceil(lower - NEGLIGIBLE), np.floor(upper + NEGLIGIBLE)
    # Bounds that cross by a rounding error are equal.
    return lower, np.where(upper + NEGLIGIBLE > lower, np.maximum(lower, upper), upper)
