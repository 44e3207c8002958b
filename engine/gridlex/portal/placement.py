"""Places the buses of a network on a grid, so that its lines are short."""

import math
from functools import lru_cache

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse.csgraph import shortest_path

from gridlex.language.linear import Floats, Ints

TURNS = 12
"""How many rotations of the first sketch are tried."""
SHAKES, SHAKEN_CELLS = 100, 6
"""How often a few cells of the best placement are mixed up, to get past what no single swap improves."""
SPARE_CELLS = 1.15


@lru_cache(maxsize=32)
def cells_of(count: int, links: tuple[tuple[int, int], ...]) -> tuple[tuple[int, int], ...]:
    """The column and row of each bus. A bus is drawn wider than tall, so the grid has more rows."""
    columns = math.ceil(0.85 * math.sqrt(count))
    size = columns * math.ceil(SPARE_CELLS * count / columns)
    grid = np.column_stack([np.arange(size) % columns, np.arange(size) // columns])
    # Buses without lines stand in the spare cells, so that every move is a swap.
    joined = np.zeros((size, size))
    for first, second in links:
        joined[first, second] = joined[second, first] = first != second
    across, down = (np.abs(each[:, None] - each) for each in grid.T)
    length = (across + down) ** 1.5 + 2.0 * (across > 1)
    sketch = _sketch(joined[:count, :count])

    def total(cells: Ints) -> float:
        return round(float((joined * length[np.ix_(cells, cells)]).sum()), 6)

    best = min((_swapped(_snapped(sketch, turn, grid), joined, length) for turn in range(TURNS)), key=total)
    chance = np.random.default_rng(0)
    for _ in range(SHAKES):
        shaken, chosen = best.copy(), chance.permutation(size)[:SHAKEN_CELLS]
        shaken[chosen] = best[np.roll(chosen, 1)]
        best = min(best, _swapped(shaken, joined, length), key=total)
    packed = [np.unique(each, return_inverse=True)[1].tolist() for each in grid[best[:count]].T]
    return tuple(zip(*packed, strict=True))


def _sketch(joined: Floats) -> Floats:
    """Points in the plane whose distances are like those along the lines, by classical scaling."""
    hops = shortest_path(joined, unweighted=True)
    squares = np.where(np.isfinite(hops), hops, hops[np.isfinite(hops)].max() + 1) ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    axes = np.linalg.eigh(-centred)[1][:, ::-1][:, :2]
    points: Floats = np.pad(axes * np.where(axes[0] > 0, -1, 1), ((0, 0), (0, 2 - axes.shape[1]))).round(9)
    return points


def _snapped(sketch: Floats, turn: int, grid: Ints) -> Ints:
    cos, sin = math.cos(math.pi * turn / TURNS), math.sin(math.pi * turn / TURNS)
    points = sketch @ np.array([[cos, sin], [-sin, cos]])
    points = (points - points.min(axis=0)) / np.maximum(np.ptp(points, axis=0), 1e-9) * grid.max(axis=0)
    taken = linear_sum_assignment(((points[:, None] - grid) ** 2).sum(axis=2))[1]
    return np.concatenate([taken, np.setdiff1d(np.arange(len(grid)), taken)])


def _swapped(cells: Ints, joined: Floats, length: Floats) -> Ints:
    """Makes the swap that saves most length, until none saves any."""
    while True:
        apart = length[np.ix_(cells, cells)]
        elsewhere = joined @ apart
        moved = elsewhere - elsewhere.diagonal()[:, None]
        change = (moved + moved.T + 2 * joined * apart).round(6)
        first, second = divmod(int(change.argmin()), len(cells))
        if change[first, second] >= 0:
            return cells
        cells[[first, second]] = cells[[second, first]]
