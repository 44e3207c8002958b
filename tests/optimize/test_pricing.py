"""A soft limit that is exactly full does not set a price at its penalty."""

from types import SimpleNamespace

import numpy as np
import pytest
from scipy import sparse

from gridlex.optimize import highs, pricing
from gridlex.optimize.parts import Basis
from gridlex.optimize.problem import Outcome, Problem

AT_LOWER, BASIC, AT_UPPER = (highs._STATUSES[each] for each in range(3))


def repriced(offers, with_basis):
    """The price of 100 MW from (MW, $/MW) offers that come to just that, from a solve that gave 1,000."""
    sizes, prices = np.array(offers, dtype=float).T
    problem = Problem()
    problem.add_columns(prices, 0.0, sizes)
    row = sparse.csr_array(np.ones((1, len(offers))))
    problem.add_rows(row, np.array([100.0]), np.array([np.inf]), penalty=np.array([1000.0]))
    basis = highs.highspy.HighsBasis()
    basis.col_status, basis.row_status = [*[AT_UPPER] * len(offers), BASIC], [AT_LOWER]
    solved = Outcome(
        "solved", np.append(sizes, 0), duals=np.array([1000.0]), basis=basis if with_basis else None
    )
    matrix = SimpleNamespace(problem=problem, held=lambda: np.zeros(problem.width, dtype=bool))
    return pricing.repriced(matrix, solved).duals.item()


@pytest.mark.parametrize("with_basis", [False, True])
def test_the_last_offer_sets_the_price(with_basis):
    assert repriced([(80, 20), (20, 50)], with_basis) == pytest.approx(50)


def test_so_it_does_if_it_is_smaller_than_the_room_that_pushes_the_penalty_out():
    # With that room the last offer would be gone, and 20 would be the price of another market.
    sliver = pricing.NUDGE / 2
    assert repriced([(100 - sliver, 20), (sliver, 50)], with_basis=True) == pytest.approx(50)


@pytest.mark.parametrize(("cost", "statuses"), [(5, [1, 2, 2, 0, 1]), (-5, [2, 2, 2, 1, 1])])
def test_a_penalty_gives_its_place_in_a_basis_to_the_only_column_of_its_row(cost, statuses):
    # The second row has two columns. The first's dual becomes its column's cost, which may not be negative.
    problem = Problem()
    problem.add_columns(np.full(3, cost), 0.0, 1.0)
    rows = sparse.csr_array(np.array([[1.0, 0, 0], [0, 1, 1]]))
    problem.add_rows(rows, np.array([1.0, 2]), np.full(2, np.inf), penalty=np.full(2, 100.0))
    penalties = np.arange(5) >= 3
    basis = Basis(np.array([2, 2, 2, 1, 1], dtype=np.int8), np.zeros(2, dtype=np.int8))
    swapped = basis.without(problem.fixing(penalties, np.zeros(5)), penalties, np.full(2, 100.0))
    assert list(swapped.columns) == statuses
