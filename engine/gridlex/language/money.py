"""Whole cents: rounding an amount, and splitting one so that the shares add up to it exactly."""

from typing import Any

import numpy as np

from gridlex.language.keys import distinct, join
from gridlex.language.linear import Array, Ints
from gridlex.language.nodes import Questions
from gridlex.language.undefined import Undefined

CENTS = 100
DIGITS = 6
"""A fraction of a cent is judged to this many digits, so that float noise never decides a half or a tie."""
NOISE = 1e-9
"""A weight this little below zero is a zero that arithmetic has missed."""
LARGEST = 1e13
"""Beyond this many dollars a float no longer holds every cent."""


def cents(amounts: Array) -> Array:
    """Half a cent goes away from zero."""
    dollars: Array = _whole_cents(amounts) / CENTS
    return dollars


def allocate(terms: list[Any], group: Ints, count: int, asked: Questions) -> Array:
    """Each member gets its share rounded toward zero, and the largest remainders get the cents left over.

    Equal remainders go by the members' names, so the order of the rows never matters.
    """
    (weights, members), (totals, own) = terms, asked.settings
    weights = np.where((weights > -NOISE) & (weights < 0), 0, weights)
    wrong = np.bincount(group[~(np.isfinite(weights) & (weights >= 0))], minlength=count)[asked.group] > 0
    if wrong.any():
        raise Undefined("a share cannot go by a negative or unlimited weight", wrong)
    wanted = _whole_cents(totals)
    first, pool = distinct([asked.group, wanted.astype(np.int64)], len(wanted))
    of_pool, rows = join([asked.group[first]], len(first), [group], len(group))
    weight = np.bincount(of_pool, weights=weights[rows], minlength=len(first))
    if (unborne := (weight[pool] == 0) & (wanted != 0)).any():
        raise Undefined("there is nobody to bear the amount, since the weights add up to zero", unborne)
    size = np.abs(wanted[first])
    exact = np.round(size[of_pool] * (weights[rows] / np.where(weight > 0, weight, 1)[of_pool]), DIGITS)
    shares = np.floor(exact)
    left = size - np.bincount(of_pool, weights=shares, minlength=len(first))
    order = np.lexsort((asked.codec.places(members[rows]), np.round(shares - exact, DIGITS), of_pool))
    rank = np.arange(len(order)) - np.searchsorted(of_pool[order], of_pool[order])
    shares[order] += rank < left[of_pool[order]]
    question, share = join([pool, own], len(pool), [of_pool, members[rows]], len(rows))
    found = np.zeros(len(pool))
    found[question] = shares[share]
    dollars: Array = np.sign(wanted) * found / CENTS + 0.0
    return dollars


def _whole_cents(amounts: Array) -> Array:
    if (beyond := ~(np.abs(amounts) < LARGEST)).any():
        raise Undefined(f"an amount of money must be less than ${LARGEST:,.0f}", beyond)
    whole: Array = np.sign(amounts) * np.floor(np.round(np.abs(amounts) * CENTS, DIGITS) + 0.5) + 0.0
    return whole
