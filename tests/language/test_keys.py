"""Matching rows by keys agrees with plain dictionaries, however far apart the keys lie."""

import numpy as np
import pytest

from gridlex.language.evaluate import NO_KEY
from gridlex.language.keys import Coder, Index, distinct, join

POOLS = {
    "close": [0, 1, 2, 5],
    "like times": [1_780_000_000, 1_780_000_300, 1_780_086_400],
    "too far apart to multiply": [-(2**61), 0, 7, 2**61],
    "with no key": [NO_KEY, 1, 2],
}


@pytest.mark.parametrize("pool", POOLS.values(), ids=POOLS)
@pytest.mark.parametrize("width", [0, 1, 3])
@pytest.mark.parametrize("size", [0, 1, 20])
def test_look_ups_joins_and_distinct_rows(pool, width, size):
    random = np.random.default_rng(size + width)
    own = random.choice(np.array(pool), (size, width))
    asked = np.vstack([own, random.choice(np.array([*pool, pool[-1] + 1, -1, NO_KEY]), (40, width))])
    rows, wanted = ([tuple(row) for row in each.tolist()] for each in (own, asked))

    unique = list(dict.fromkeys(rows))
    first, place = distinct(list(own.T), size)
    assert (first.tolist(), place.tolist()) == (list(map(rows.index, unique)), list(map(unique.index, rows)))

    found = Index(list(own[first].T), len(first)).find(list(asked.T), len(asked))
    assert found.tolist() == [unique.index(row) if row in unique else -1 for row in wanted]

    pairs = [(left, right) for left, row in enumerate(wanted) for right in range(size) if rows[right] == row]
    assert list(zip(*join(list(asked.T), len(asked), list(own.T), size), strict=True)) == pairs


def test_many_rows_by_time_are_found_in_a_dense_index():
    resource, interval = np.divmod(np.arange(100 * 288), 288)
    own = [resource * 2, 1_780_000_000 + 300 * interval]
    index = Index(own, len(resource))
    assert Coder(own, len(resource)).span == 101 * 289
    assert index.find(own, len(resource)).tolist() == list(range(100 * 288))
    for asked in (
        [own[0] + 1, own[1]],
        [own[0], own[1] + 1],
        [own[0], own[1] + 86_400],
        [own[0] - 200, own[1]],
    ):
        assert (index.find(asked, len(resource)) == -1).all()
