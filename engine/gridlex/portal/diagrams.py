"""Three reports as a one-line diagram of buses, branches and units, which templates/diagram.html draws."""

from typing import Any

from gridlex.portal import cells
from gridlex.portal.schematic import PITCH, Bar, Line, arrange
from gridlex.reports.access import View

MOST_BUSES, MOST_TIMES = 150, 10_000
NEARLY_FULL, FULL = 0.9, 0.999
SYMBOL_WIDTH, LETTER_WIDTH, LEAST_LETTERS = 46, 6, 11
AREA_COLOURS = 6

Facts = dict[str, Any]


def diagram_of(run: str | None, buses: View, branches: View, units: View) -> dict[str, Any]:
    """What the template needs, or else why there is no diagram. Of several times, it shows the latest."""
    buses, branches, units = buses.standing(), branches.standing(), units.standing()
    time = next((each for each in buses.outline.headings if each.type == "time"), None)
    times = (buses.options([time], MOST_TIMES)[time.name] if time else None) or set()
    latest = {time.source: cells.word(max(times))} if time and times else {}
    buses, branches, units = (
        view.where(
            {heading.name: value for key, value in latest.items() if (heading := view.outline.heading(key))}
        )
        for view in (buses, branches, units)
    )
    if not (count := buses.count()):
        return {"why": "There are no buses to draw."}
    if count > MOST_BUSES:
        return {"why": f"{count:,} buses are more than the {MOST_BUSES} that can be drawn. Choose a filter."}
    figure = next((each for each in buses.outline.headings if each.type == "number"), None)
    return {
        "why": "",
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
            bar.feeders.append({**facts, "label": f"Bus {beyond}", "outward": 1 if start else -1})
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
