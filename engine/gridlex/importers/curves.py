"""Turns points on a cost curve into the segments of a bid."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from gridlex.errors import InputError

# Published points are rounded, so a straight curve may bulge by this share of its cost.
ROUNDING = 1e-6


class Point(NamedTuple):
    mw: float
    cost: float


class Segment(NamedTuple):
    to_mw: float
    price: float


def segments(points: Sequence[Point], where: str) -> list[Segment]:
    """The slopes of a convex curve. A lone point gives a segment of no width, as a unit must bid to run."""
    check_rising(points, where)
    corners = _lower_hull(points)
    if len(corners) == 1:
        return [Segment(corners[0].mw, 0.0)]
    tolerance = ROUNDING * max(abs(point.cost) for point in points)
    for point in points:
        if point.cost - cost_at(corners, point.mw) > tolerance:
            raise InputError(
                f"{where}: the cost curve is not convex at {point.mw:g} MW. "
                "A bid's price cannot fall as its MW rise."
            )
    return [Segment(after.mw, tidy(_slope(before, after))) for before, after in pairwise(corners)]


def check_rising(points: Sequence[Point], where: str) -> None:
    for before, after in pairwise(points):
        if after.mw <= before.mw:
            raise InputError(
                f"{where}: the MW of a cost curve must rise, but {after.mw:g} follows {before.mw:g}."
            )


def cost_at(points: Sequence[Point], mw: float) -> float:
    """The cost on a curve of two or more points, whose end pieces carry on beyond it."""
    before, after = next((pair for pair in pairwise(points) if mw <= pair[1].mw), (points[-2], points[-1]))
    return before.cost + _slope(before, after) * (mw - before.mw)


def tidy(number: float) -> float:
    """Without the last digits, which hold only the noise of binary arithmetic."""
    return float(f"{number:.12g}")


def _lower_hull(points: Sequence[Point]) -> list[Point]:
    hull: list[Point] = []
    for point in points:
        while len(hull) > 1 and tidy(_slope(hull[-1], point)) <= tidy(_slope(hull[-2], hull[-1])):
            hull.pop()
        hull.append(point)
    return hull


def _slope(before: Point, after: Point) -> float:
    return (after.cost - before.cost) / (after.mw - before.mw)
