"""A report as a chart, in which each point leads to its explanation."""

from datetime import datetime
from itertools import cycle
from typing import Any

import plotly.graph_objects as go

from gridlex.pages.rendering import COLOURS, DASHES, chart, label
from gridlex.portal import cells
from gridlex.reports.access import View
from gridlex.reports.outline import Heading
from gridlex.rulebook.publishing import Panel
from gridlex.tables.calendar import MARKET_TIME

MOST_POINTS, MOST_SERIES = 3000, 12
HEIGHT = 280
OTHERS, GREY = "All others", "#b8bcc2"

Points = list[dict[str, Any]]


def chart_of(panel: Panel, view: View, run: str | None) -> dict[str, Any]:
    """The picture, or else why there is none."""
    outline, view = view.outline, view.standing()
    x, by = outline.heading(panel.x or ""), outline.heading(panel.by or "")
    ys = [heading for name in panel.y if (heading := outline.heading(name))]
    assert x
    series: dict[str, Points] = {}
    for row in view.page(0, MOST_POINTS).to_pylist():
        if row[x.name] is not None:
            series.setdefault(cells.text(row[by.name]) if by else "", []).append(row)
    if not series or view.count() > MOST_POINTS:
        return {
            "picture": "",
            "why": "There is too much to draw. Choose a filter, or open the table." if series else "No rows.",
        }
    why = f"The {MOST_SERIES} largest of {len(series):,} are drawn." if len(series) > MOST_SERIES else ""
    if why:
        series, rest = _largest(series, ys)
        if panel.style == "stacked":
            series[OTHERS], why = _added(rest, x, ys), f"{why} The others are added together."
    traces, colours = [], cycle(COLOURS)
    for name, rows in series.items():
        rows = rows if x.type == "text" else sorted(rows, key=lambda row: row[x.name])
        colour = GREY if why and name == OTHERS else next(colours) if by and panel.style == "lines" else None
        for y, dash in zip(ys, cycle(DASHES)):
            shown = {
                "name": label(" · ".join(filter(None, [name, y.title if len(ys) > 1 or not by else ""]))),
                "x": [_position(row[x.name]) for row in rows],
                "y": [row[y.name] for row in rows],
                "customdata": [cells.link(outline, row, y, run) for row in rows],
            }
            traces.append(_trace(panel, shown, colour or next(colours), dash if by else "solid"))
    # The legend of so many series needs room of its own.
    along, height = _axis(x), HEIGHT + 120 * bool(why)
    across: dict[str, Any] = {"title": label(ys[0].unit), "hoverformat": ",.2f"}
    if x.type == "text" and panel.style != "lines":
        # Names are easier to read beside their bars than under them.
        for trace in traces:
            trace.update(x=trace.y, y=trace.x, orientation="h")
        along, across = across, along | {"categoryorder": "total ascending", "dtick": 1, "ticksuffix": " "}
        height = max(HEIGHT, 60 + 18 * len({name for trace in traces for name in trace.y}))
    picture = chart(
        traces,
        height,
        barmode="relative" if panel.style == "stacked" else "group",
        showlegend=len(traces) > 1,
        hovermode="closest",
        font={"size": 12},
        xaxis=along,
        yaxis=across,
    )
    return {"picture": picture, "why": why}


def _largest(series: dict[str, Points], ys: list[Heading]) -> tuple[dict[str, Points], Points]:
    """The series whose figures are largest in all, and the rows of the others."""
    names = sorted(series, key=lambda name: -sum(abs(row[y.name] or 0) for row in series[name] for y in ys))
    rest = [row for name in names[MOST_SERIES:] for row in series[name]]
    return {name: series[name] for name in names[:MOST_SERIES]}, rest


def _added(rows: Points, x: Heading, ys: list[Heading]) -> Points:
    totals: dict[Any, dict[str, Any]] = {}
    for row in rows:
        total = totals.setdefault(row[x.name], {x.name: row[x.name]} | {y.name: 0.0 for y in ys})
        total |= {y.name: total[y.name] + (row[y.name] or 0) for y in ys}
    return list(totals.values())


def _trace(panel: Panel, shown: dict[str, Any], colour: str, dash: str) -> Any:
    if panel.style != "lines":
        return go.Bar(**shown, marker_color=colour)
    return go.Scatter(
        **shown, mode="lines+markers", marker={"size": 5}, line={"color": colour, "dash": dash, "width": 2}
    )


def _axis(x: Heading) -> dict[str, Any]:
    kinds = {"text": {"type": "category"}, "time": {"tickformat": "%H:%M", "title": "Pacific time"}}
    return kinds.get(x.type, {"title": label(x.title)})


def _position(value: Any) -> Any:
    if isinstance(value, datetime):
        return f"{value.astimezone(MARKET_TIME):%Y-%m-%d %H:%M}"
    return label(value) if isinstance(value, str) else value
