"""The geometry of a one-line diagram: upright bus bars, with lines that run in the lanes between them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from gridlex.portal.placement import cells_of

PITCH, LEAD, HEAD, TRACK, MARGIN = 24, 56, 42, 13, 6
"""In pixels: between a bar's feeders, to its left, above it for its name, between lines, and around all."""
LEFT, RIGHT = -1, 1


@dataclass(eq=False)
class Bar:
    facts: Mapping[str, Any]
    feeders: list[Mapping[str, Any]] = field(default_factory=list)
    """What hangs from its right side and leads to no other bar."""
    ends: list["End"] = field(default_factory=list)
    column: int = 0
    row: int = 0
    x: int = 0
    y: int = 0
    feeders_at: int = 0
    load_at: int = 0
    height: int = 0


@dataclass(eq=False)
class End:
    """Where a line meets a bar."""

    bar: Bar
    far: Bar
    line: "Line"
    drop: int = 0
    """How far below the top of the bar."""
    turn: int = 0
    """The x at which the line leaves its level."""

    @property
    def side(self) -> int:
        return RIGHT if self.far.column > self.bar.column else LEFT

    @property
    def lane(self) -> int:
        """Lane n lies to the left of column n."""
        return self.bar.column + (self.side == RIGHT)

    @property
    def y(self) -> int:
        return self.bar.y + self.drop


class Line:
    def __init__(self, facts: Mapping[str, Any], start: Bar, finish: Bar) -> None:
        self.facts, self.level = facts, 0
        self.start, self.finish = End(start, finish, self), End(finish, start, self)
        start.ends.append(self.start)
        finish.ends.append(self.finish)

    @property
    def near(self) -> End:
        """The end further left, or else further up."""
        return min(self.start, self.finish, key=lambda end: (end.bar.column, end.bar.row))

    @property
    def away(self) -> End:
        return self.finish if self.near is self.start else self.start

    @property
    def detours(self) -> bool:
        """Whether it passes other columns, which it does above a row."""
        return self.near.lane != self.away.lane

    @property
    def path(self) -> str:
        near, away = self.near, self.away
        middle = f"V{self.level}H{away.turn}" if self.detours else ""
        return f"M{near.bar.x} {near.y}H{near.turn}{middle}V{away.y}H{away.bar.x}"


def arrange(bars: Sequence[Bar], lines: Sequence[Line], reach: Mapping[Bar, int]) -> tuple[int, int]:
    """Places everything, and returns the width and height. `reach` is each bar's room to its right."""
    number = {bar: position for position, bar in enumerate(bars)}
    links = tuple((number[each.start.bar], number[each.finish.bar]) for each in lines)
    for bar, cell in zip(bars, cells_of(len(bars), links), strict=True):
        bar.column, bar.row = cell
    for bar in sorted(bars, key=lambda each: each.column):
        _hang(bar)
    height = _stack_rows(bars, lines)
    return _stack_columns(bars, lines, reach), height


def _hang(bar: Bar) -> None:
    """Left ends lie between the levels of right ones, so that two lines never share a stretch."""
    # Lines that go up come first, and those to the nearest row lie at the bar's tips, so that they nest.
    ends = sorted(bar.ends, key=lambda end: ((end.far.row > bar.row) - (end.far.row < bar.row), -end.far.row))
    right, left = PITCH // 2, PITCH
    for end in [each for each in ends if each.side == RIGHT]:
        end.drop, right = right, right + PITCH
    bar.feeders_at, right = right, right + PITCH * len(bar.feeders)
    for end in [each for each in ends if each.side == LEFT]:
        level = end.line.near.drop
        if end.far.row == bar.row and not end.line.detours and level >= left - PITCH // 2:
            end.drop, left = level, level + PITCH + PITCH // 2
        else:
            end.drop, left = left, left + PITCH
    bar.load_at = left
    bar.height = max(right, left + PITCH * bool(bar.facts.get("load")), PITCH + PITCH // 2) - PITCH // 2


def _stack_rows(bars: Sequence[Bar], lines: Sequence[Line]) -> int:
    y = MARGIN
    for row in sorted({bar.row for bar in bars}):
        above = [each for each in lines if each.detours and max(each.near.bar.row, each.away.bar.row) == row]
        tracks = _tracks([(each.near.lane, each.away.lane) for each in above], 0)
        for line, track in zip(above, tracks, strict=True):
            line.level = y + TRACK * (track + 1)
        y += TRACK * (max(tracks, default=-1) + 1) + HEAD
        for bar in (in_row := [each for each in bars if each.row == row]):
            bar.y = y
        y += max(bar.height for bar in in_row) + MARGIN
    return y + MARGIN


def _stack_columns(bars: Sequence[Bar], lines: Sequence[Line], reach: Mapping[Bar, int]) -> int:
    runs: dict[int, list[tuple[int, int, list[End]]]] = defaultdict(list)
    for line in lines:
        for ends in [[line.near], [line.away]] if line.detours else [[line.near, line.away]]:
            levels = ends[0].y, line.level if line.detours else ends[1].y
            runs[ends[0].lane].append((min(levels), max(levels), ends))
    x = MARGIN
    for column in sorted({bar.column for bar in bars}):
        tracks = _tracks([(top, bottom) for top, bottom, _ in runs[column]], TRACK)
        x += TRACK * (max(tracks, default=-1) + 1)
        for (_, _, ends), track in zip(runs[column], tracks, strict=True):
            for end in ends:
                end.turn = x - TRACK * track
        for bar in (in_column := [each for each in bars if each.column == column]):
            bar.x = x + LEAD
        x += LEAD + max(reach[bar] for bar in in_column)
    return x + MARGIN


def _tracks(spans: Sequence[tuple[int, int]], gap: int) -> list[int]:
    """A track for each span that no span near it has, with the shortest innermost."""
    found: dict[int, int] = {}
    for new in sorted(range(len(spans)), key=lambda each: spans[each][1] - spans[each][0]):
        low, high = spans[new]
        taken = {found[old] for old in found if spans[old][0] <= high + gap and low <= spans[old][1] + gap}
        found[new] = min(set(range(len(taken) + 1)) - taken)
    return [found[each] for each in range(len(spans))]
