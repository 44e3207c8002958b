"""Lost injections on random grids, against rebuilding the grid and moving the power by hand."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.sparse import csr_array

from gridlex.network import Grid, Trips

NODES, SCENARIOS, CASES = 9, 3, 8


def random_lines(random):
    """Two islands, each a ring with chords."""
    rings = [(n, (n + 1) % 6) for n in range(6)] + [(6, 7), (7, 8), (8, 6)]
    ends = np.array(rings + [tuple(random.choice(6, 2, replace=False)) for _ in range(4)])
    return ends[:, 0], ends[:, 1], random.uniform(1e-3, 5e-3, len(ends)), random.normal(0, 0.01, len(ends))


def by_hand(lines, opened, share, injections, pickup):
    after = injections * (1 - share)
    for island in (slice(0, 6), slice(6, 9)):
        weights = (pickup * (1 - share))[island]
        weights = weights if weights.any() else 1 - share[island]
        after[island] += (share * injections)[island].sum() * weights / weights.sum()
    closed, flows = np.setdiff1d(np.arange(len(lines[0])), opened), np.zeros(len(lines[0]))
    flows[closed] = Grid(NODES, *(column[closed] for column in lines)).flows(after[:, None])[:, 0]
    return flows


@pytest.mark.parametrize("seed", range(15))
def test_screen_and_factors_agree_with_a_rebuilt_grid(seed):
    random = np.random.default_rng(seed)
    lines = random_lines(random)
    grid, count = Grid(NODES, *lines), len(lines[0])
    opened = [random.choice(count, random.integers(0, 2)).tolist() for _ in range(CASES)]
    lost = np.zeros((CASES, NODES))
    for row in lost:
        row[random.choice(NODES, random.integers(0, 3))] = random.choice([1, 1, 0.4])
    injections = random.normal(0, 50, (SCENARIOS, NODES))
    injections -= grid.island_totals(injections) * grid.island_shares(np.ones((1, NODES)))
    pickup = random.choice([0, 0, 100.0, 250], (SCENARIOS, NODES))
    limits = random.uniform(5, 50, (SCENARIOS, count))
    active = random.random((SCENARIOS, CASES)) < 0.8
    trips = Trips(grid, opened, csr_array(lost))

    expected = {}
    for scenario, case in np.argwhere(active).tolist():
        flows = by_hand(lines, opened[case], lost[case], injections[scenario], pickup[scenario])
        factors, constant = trips.factors(np.arange(count), np.full(count, case), pickup[[scenario] * count])
        assert_allclose(factors @ injections[scenario] + constant, flows, atol=1e-8)
        expected |= {(scenario, case, n): flows[n] for n in np.flatnonzero(abs(flows) > limits[scenario])}
    found = {
        (scenario, case, branch): flow
        for each in trips.screen(injections, pickup, limits, active)
        for scenario, case, branch, flow in zip(
            each.scenario, each.contingency, each.branch, each.flow, strict=True
        )
    }
    assert expected
    assert found == pytest.approx(expected)


def test_a_unit_that_is_lost_with_its_only_line_splits_nothing():
    grid = Grid(3, [0, 1], [1, 2], [0.001, 0.001], [0, 0])
    trips = Trips(grid, [[0], [0], [0]], csr_array([[1, 0, 0], [0.5, 0, 0], [0, 0, 0]]))
    assert trips.splits.tolist() == [False, True, True]
    factors, _ = trips.factors(np.array([0, 1]), np.array([0, 0]), np.array([[1.0, 0, 1]] * 2))
    # Node 2 picks up the 70 MW, and so sends 30 to node 1.
    assert_allclose(factors @ [70, -30, -40], [0, -30], atol=1e-9)
