import random
import re
from itertools import combinations, pairwise

import pyarrow as pa
import pytest

from gridlex.portal.diagrams import MOST_BUSES, NEAR_BUSES, diagram_of, drawing
from gridlex.portal.placement import cells_of
from gridlex.reports.access import View
from gridlex.reports.editions import Edition
from gridlex.reports.outline import CURRENT, KEPT_DAYS, Heading, Outline
from gridlex.reports.viewers import OWNER


def bus(number):
    return {"node": f"N{number:02}", "baa": "A", "load": 5.0 * (number % 2)}


def branch(name, start, finish, **facts):
    return {"branch": name, "from_node": f"N{start:02}", "to_node": f"N{finish:02}", "closed": True, **facts}


def network(count):
    """A random tree with some loops, parallel lines and units."""
    chance = random.Random(count)
    pairs = [(number, chance.randrange(number)) for number in range(1, count)]
    pairs += [tuple(chance.sample(range(count), 2)) for _ in range(count // 2)] + pairs[:2]
    units = [
        {"resource": f"UNIT_{number}", "node": bus(chance.randrange(count))["node"], "generates": True}
        for number in range(count)
    ]
    return [*map(bus, range(count))], [branch(f"L{n}", *pair) for n, pair in enumerate(pairs)], units


def stretches(line):
    """Each straight piece as its left, right, top and bottom."""
    points = [tuple(map(int, re.match(r"M(\d+) (\d+)", line.path).groups()))]
    for axis, to in re.findall(r"([HV])(\d+)", line.path):
        points.append((int(to), points[-1][1]) if axis == "H" else (points[-1][0], int(to)))
    return [(*sorted((a[0], b[0])), *sorted((a[1], b[1]))) for a, b in pairwise(points)]


@pytest.mark.parametrize("count", [2, 5, 20, 48, 73])
def test_lines_end_on_their_bars_cross_none_and_share_no_stretch(count):
    drawn = drawing(*network(count))
    assert len({(bar.x, bar.y) for bar in drawn["bars"]}) == count
    for line in drawn["lines"]:
        assert all(0 < end.drop <= end.bar.height for end in (line.start, line.finish))
        for left, right, top, bottom in stretches(line):
            assert 0 <= left <= right <= drawn["width"]
            assert 0 <= top <= bottom <= drawn["height"]
            assert not any(
                left < bar.x < right and bar.y <= top <= bar.y + bar.height for bar in drawn["bars"]
            )
    for first, second in combinations(map(stretches, drawn["lines"]), 2):
        for a, b in ((a, b) for a in first for b in second):
            shared = min(a[1], b[1]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[2], b[2])
            assert min(shared) < 0 or max(shared) == 0


def test_the_order_of_the_rows_does_not_matter():
    first = drawing(*network(20))
    cells_of.cache_clear()
    second = drawing(*(rows[::-1] for rows in network(20)))
    assert [line.path for line in first["lines"]] == [line.path for line in second["lines"]]


def test_the_buses_of_a_ring_are_placed_beside_their_neighbours():
    ring = ((0, 2), (2, 1), (1, 3), (3, 0))
    cells = cells_of(4, ring)
    assert [abs(cells[a][0] - cells[b][0]) + abs(cells[a][1] - cells[b][1]) for a, b in ring] == [1] * 4


def test_a_branch_to_a_bus_that_is_not_shown_is_a_stub():
    branches = [branch("IN", 7, 1), branch("OUT", 1, 8), branch("ELSEWHERE", 7, 8)]
    drawn = drawing([bus(1)], branches, [{"resource": "FAR", "node": "N07", "generates": True}])
    assert not drawn["lines"]
    assert [(each["label"], each["outward"]) for each in drawn["bars"][0].feeders] == [
        ("Bus N07", -1),
        ("Bus N08", 1),
    ]


@pytest.mark.parametrize(
    ("facts", "state"),
    [
        ({}, "closed"),
        ({"flow": 89.0}, "closed"),
        ({"flow": -90.0}, "closed heavy"),
        ({"flow": 100.0}, "closed full"),
        ({"flow": 0.0, "closed": False}, "open"),
    ],
)
def test_a_line_is_marked_by_its_loading(facts, state):
    (line,) = drawing([bus(1), bus(2)], [branch("L", 1, 2, limit=100.0, **facts)], [])["lines"]
    assert line.facts["state"] == state


def view_of(rows):
    table, types = pa.Table.from_pylist(rows), {"string": "text", "double": "number", "bool": "boolean"}
    headings = tuple(
        Heading.model_construct(name=each.name, source=each.name, type=types[str(each.type)], is_value=False)
        for each in table.schema
    )
    outline = Outline.model_construct(corrections=False, headings=headings, audience={}, keys=())
    table = table.append_column(KEPT_DAYS, [[1.0] * len(rows)]).append_column(CURRENT, [[True] * len(rows)])
    return View(Edition(outline, lambda: table), OWNER)


@pytest.fixture
def long_chain():
    """Too many buses to draw, in a row. The line from the 100th to the next is the most loaded."""
    lines = [
        branch(f"L{n}", n, n + 1, flow=90.0 if n == 100 else 10.0, limit=100.0) for n in range(MOST_BUSES)
    ]
    units = [{"resource": name, "node": name, "generates": True} for name in ("N00", "N100")]
    return view_of([*map(bus, range(MOST_BUSES + 1))]), view_of(lines), view_of(units)


def test_a_large_network_is_drawn_around_its_most_loaded_line(long_chain):
    drawn = diagram_of(None, *long_chain)
    numbers = sorted(int(bar.facts["node"][1:]) for bar in drawn["bars"])
    assert numbers == list(range(89, 89 + NEAR_BUSES))
    assert len(drawn["lines"]) == NEAR_BUSES - 1
    feeders = {each["label"] for bar in drawn["bars"] for each in bar.feeders}
    assert feeders == {"Bus N88", "Bus N113", "N100"}


def test_a_large_network_is_drawn_around_the_bus_that_is_asked_for(long_chain):
    drawn = diagram_of(None, *long_chain, "N00")
    assert {bar.facts["node"] for bar in drawn["bars"]} == {bus(n)["node"] for n in range(NEAR_BUSES)}
    assert diagram_of(None, *long_chain, "ELSEWHERE")["why"] == 'There is no bus "ELSEWHERE" to draw.'
