"""Draws a workflow as SVG: its states in a row, onward arrows above them and all others below."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from markupsafe import Markup

from gridlex.pages.rendering import templates
from gridlex.rulebook.statecharts import Transition, Workflow

LETTER, LINE = 7.3, 15
"""The width of a character, and the height of a line of text."""
BOX_HEIGHT, GAP, MARGIN, PORT = 34, 40, 26, 20
ABOVE, BELOW = -1, 1


@dataclass
class _Box:
    name: str
    left: float
    width: float


@dataclass(eq=False)
class _Arrow:
    """All the transitions from one state to another."""

    source: int
    target: int
    labels: list[tuple[int, Transition, str]]
    ends: list[float] = field(default_factory=lambda: [0.0, 0.0])
    depth: float = 0
    """How far from the boxes it turns."""

    @property
    def side(self) -> int:
        return ABOVE if self.target > self.source else BELOW

    @property
    def middle(self) -> float:
        return sum(self.ends) / 2

    @property
    def label_width(self) -> float:
        return max(len(f"{number} {text}") for number, _, text in self.labels) * LETTER

    @property
    def extent(self) -> tuple[float, float]:
        half = self.label_width / 2
        return min(*self.ends, self.middle - half) - 4, max(*self.ends, self.middle + half) + 4

    @property
    def reach(self) -> float:
        return self.depth + LINE * len(self.labels)


def drawing(workflow: Workflow) -> Markup:
    arrows = sorted(_arrows(workflow), key=lambda arrow: abs(arrow.target - arrow.source))
    boxes = list(_boxes(workflow, arrows))
    for count, arrow in enumerate(arrows):
        low, high = arrow.extent
        under = (
            each.reach
            for each in arrows[:count]
            if each.side == arrow.side and each.extent[0] < high and low < each.extent[1]
        )
        arrow.depth = max(under, default=12) + 12
    top, bottom = (
        max((a.reach for a in arrows if a.side == side), default=0) + 12 for side in (ABOVE, BELOW)
    )
    left = min(0, *(arrow.extent[0] for arrow in arrows))
    right = max(boxes[-1].left + boxes[-1].width + 4, *(arrow.extent[1] for arrow in arrows))
    view = [round(each) for each in (left, -top, right - left, top + BOX_HEIGHT + bottom)]
    render = templates.get_template("statechart.html").render
    return Markup(
        render(workflow=workflow, boxes=boxes, arrows=arrows, view=view, height=BOX_HEIGHT, line=LINE)
    )


def _arrows(workflow: Workflow) -> list[_Arrow]:
    states, found = list(workflow.states), dict[tuple[int, int], _Arrow]()
    for number, transition in enumerate(workflow.transitions, start=1):
        cause = transition.event or ("when due" if transition.at else "by itself")
        for source in transition.sources:
            ends = states.index(source), states.index(transition.to or source)
            label = (number, transition, cause + " [if]" * bool(transition.when))
            found.setdefault(ends, _Arrow(*ends, [])).labels.append(label)
    return list(found.values())


def _boxes(workflow: Workflow, arrows: list[_Arrow]) -> Iterator[_Box]:
    """Also spreads the arrows' ends along each box, with short arrows inside long ones so that few cross."""
    left: float = MARGIN
    for state, name in enumerate(workflow.states):
        sides = [sorted(_ports(arrows, state, side), key=lambda port: port[0]) for side in (ABOVE, BELOW)]
        loops = [arrow for arrow in arrows if arrow.source == arrow.target == state]
        room = max((arrow.label_width + 8 for arrow in loops), default=0)
        width = max(
            len(name) * LETTER + 36, room + PORT * (len(sides[1]) - 1), PORT * (1 + len(sides[0])), 96
        )
        for ports in sides:
            # A loop's ends stand as far apart as its label is wide, which keeps other arrows off the label.
            gaps = [room if arrow in loops and end else PORT for _, arrow, end in ports]
            x = left + (width - sum(gaps[1:])) / 2 - PORT
            for gap, (_, arrow, end) in zip(gaps, ports, strict=True):
                arrow.ends[end] = x = round(x + gap, 1)
        yield _Box(name, round(left, 1), round(width, 1))
        neighbours = (
            arrow.label_width for arrow in arrows if {arrow.source, arrow.target} == {state, state + 1}
        )
        left += width + max(GAP, max(neighbours, default=0) - 3 * PORT)


def _ports(arrows: list[_Arrow], state: int, side: int) -> Iterator[tuple[tuple[int, int], _Arrow, int]]:
    for arrow in (each for each in arrows if each.side == side):
        for end, (here, there) in enumerate([(arrow.source, arrow.target), (arrow.target, arrow.source)]):
            if here == state:
                yield ((there > here) - (there < here), -there), arrow, end
