"""Leads from a row of a ledger to the rows of the charge that it gathered."""

import numpy as np

from gridlex.explanation.spots import Spot
from gridlex.language.ledger_plans import CHARGE, LINE, PARTY
from gridlex.language.ledgers import in_order


def lines_behind(spot: Spot, most: int) -> tuple[list[Spot], int]:
    """A line's own row, or the largest lines of a total and how many more it has."""
    view, charge, keys = spot.view, spot.keys[CHARGE], spot.rows.keys
    table = view.value(charge)
    if spot.row is None or (spot.column and spot.column not in table.columns):
        return [], 0
    if LINE in keys:
        own = table.rows.take(np.flatnonzero(table.numbers(PARTY) == keys[PARTY]))
        return [Spot.of(view, charge, spot.column, own.take(in_order(view.inputs, own)[keys[LINE] - 1]))], 0
    largest = np.argsort(-np.abs(table.numbers("amount")), kind="stable")[:most]
    lines = [Spot.of(view, charge, "amount", table.rows.take(row)) for row in largest[:, None]]
    return lines, table.rows.size - len(lines)
