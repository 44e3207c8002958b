"""Three reports as a one-line diagram of buses, branches and units, which templates/diagram.html draws."""

from collections import defaultdict
from typing import Any

import pyarrow as pa

from gridlex.portal import cells
from gridlex.portal.schematic import PITCH, Bar, Line, arrange
from gridlex.reports.access import View

MOST_BUSES, MOST_TIMES = 150, 10_000
NEAR_BUSES = 24
"""How many are drawn of a network that has too many."""
AROUND = "around"
ENDS = ("branch", "from_node", "to_node")
NEARLY_FULL, FULL = 0.9, 0.999
SYMBOL_WIDTH, LETTER_WIDTH, LEAST_LETTERS = 46, 6, 11
AREA_COLOURS = 6

Facts = dict[str, Any]


def diagram_of(run: str | None, buses: View, branches: View, units: View, around: str = "") -> dict[str, Any]:
    """What the template needs, or else why there is no diagram. Of several times, it shows the latest."""
    buses, branches, units = buses.standing(), branches.standing(), units.standing()
    time = next((each for each in buses.outline.headings if each.type == "time"), None)
    times = (buses.options([time], MOST_TIMES)[time.name] if time else None) or set()
    latest = {time.source: cells.word(max(times))} if time and times else {}
    buses, branches, units = (view.by_source(latest) for view in (buses, branches, units))
    if not (count := buses.count()):
        return {"why": "There are no buses to draw."}
    if count > MOST_BUSES or around:
        nodes, lines = (
            [each["node"] for each in _cells(buses, "node")],
            _cells(branches, *ENDS, "flow", "limit"),
        )
        if (around := around or _busiest(nodes, lines)) not in nodes:
            return {"why": f'There is no bus "{around}" to draw.', AROUND: around}
        near = _nearest(around, set(nodes), lines)
        buses, units = (view.among("node", near) for view in (buses, units))
        joined = [each["branch"] for each in lines if each["from_node"] in near or each["to_node"] in near]
        branches = branches.among("branch", joined)
    figure = next((each for each in buses.outline.headings if each.type == "number"), None)
    return {
        "why": "",
        AROUND: around,
        "buses": count,
        "figure": figure,
        "time": max(times, default=None),
        "times": len(times),
        **drawing(_facts(buses, run), _facts(branches, run), _facts(units, run)),
    }


def drawing(buses: list[Facts], branches: list[Facts], units: list[Facts]) -> dict[str, Any]:
    """A branch with only one end among the buses is drawn as a stub."""
    bars = {each["node"]: Bar(each) for each in sorted(buses, key=lambda each: each["node"])}
    lines = []
    for branch in sorted(branches, key=lambda each: each["branch"]):
        start, finish = (bars.get(branch[end]) for end in ("from_node", "to_node"))
        facts = {**branch, "state": _state(branch)}
        if start and finish:
            lines.append(Line(facts, start, finish))
        elif bar := start or finish:
            beyond = branch["to_node" if start else "from_node"]
            bar.feeders.append(
                {**facts, "label": f"Bus {beyond}", "beyond": beyond, "outward": 1 if start else -1}
            )
    for unit in sorted(units, key=lambda each: (not each["generates"], each["resource"])):
        if unit["node"] in bars:
            bars[unit["node"]].feeders.append({**unit, "label": unit["resource"]})
    width, height = arrange([*bars.values()], lines, {bar: _reach(bar) for bar in bars.values()})
    areas = sorted({each["baa"] for each in buses if each.get("baa")})
    return {
        "bars": [*bars.values()],
        "lines": lines,
        "areas": {name: number % AREA_COLOURS for number, name in enumerate(areas)},
        "width": width,
        "height": height,
        "pitch": PITCH,
        "nearly_full": NEARLY_FULL,
    }


def _cells(view: View, *sources: str) -> list[Facts]:
    """Every row, with just those of these columns that the report has."""
    headings = [each for each in view.outline.headings if each.source in sources]
    table = pa.concat_tables(view.parts([each.name for each in headings]))
    return list(table.rename_columns([each.source for each in headings]).to_pylist())


def _busiest(nodes: list[str], branches: list[Facts]) -> str:
    """An end of the branch that carries most for its rating."""
    known = set(nodes)
    loaded = [
        (abs(each.get("flow") or 0) / each["limit"], each[end])
        for each in branches
        for end in ("from_node", "to_node")
        if each.get("limit") and each[end] in known
    ]
    return str(max(loaded)[1]) if loaded else nodes[0]


def _nearest(centre: str, nodes: set[str], branches: list[Facts]) -> list[str]:
    """The buses that are the fewest branches away."""
    neighbours = defaultdict(list)
    for each in branches:
        neighbours[each["from_node"]].append(each["to_node"])
        neighbours[each["to_node"]].append(each["from_node"])
    near = [centre]
    for node in near:
        near += [each for each in dict.fromkeys(neighbours[node]) if each in nodes and each not in near]
        del near[NEAR_BUSES:]
    return near


def _facts(view: View, run: str | None) -> list[Facts]:
    """Each row by the names that its rule gives, with the address of each figure's explanation."""
    outline = view.outline
    return [
        {each.source: row[each.name] for each in outline.headings}
        | {"links": {each.source: cells.link(outline, row, each, run) for each in outline.headings}}
        for row in view.page(0, view.count()).to_pylist()
    ]


def _state(branch: Facts) -> str:
    flow, limit = abs(branch.get("flow") or 0), branch.get("limit")
    if not branch["closed"]:
        return "open"
    if not flow or limit is None or flow < NEARLY_FULL * limit:
        return "closed"
    return "closed full" if flow >= FULL * limit else "closed heavy"


def _reach(bar: Bar) -> int:
    """The room that its feeders need. A stub's name stands further out than a unit's."""
    letters = [len(each["label"]) + 6 * ("outward" in each) for each in bar.feeders]
    return SYMBOL_WIDTH + LETTER_WIDTH * max([LEAST_LETTERS, len(bar.facts["node"]), *letters])
