"""Leads from a row of a ledger to the rows of the charge that it gathered."""

import numpy as np

from gridlex.explanation.spots import Spot
from gridlex.language.ledger_plans import CHARGE


def lines_behind(spot: Spot, most: int) -> tuple[list[Spot], int]:
    """A line's own row, or the largest lines of a total and how many more it has."""
    view, charge, places = spot.view, spot.keys[CHARGE], spot.table.file_rows
    table = view.value(charge)
    if spot.row is None or (spot.column and spot.column not in table.columns):
        return [], 0
    if places is not None:
        return [Spot.of(view, charge, spot.column, table.rows.take(places[[spot.row]]))], 0
    largest = np.argsort(-np.abs(table.numbers("amount")), kind="stable")[:most]
    lines = [Spot.of(view, charge, "amount", table.rows.take(row)) for row in largest[:, None]]
    return lines, table.rows.size - len(lines)
