"""The page that compares two runs."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd
import plotly.graph_objects as go
from markupsafe import Markup

from gridlex.pages.rendering import COLOURS, chart, label, write_assets, write_page
from gridlex.runs.comparison import COST, Comparison, figure_cells, moved
from gridlex.tables.folders import whole_folder

FALL, RISE = COLOURS[:2]
MOST_BARS = 20
HOURLY = r"hour (\d+) ?(.*)"


def write_comparison(comparison: Comparison, names: Sequence[str], folder: Path) -> None:
    figures, sections, unchanged = comparison.figures, [], []
    for title, rows in figures[figures["title"] != COST].groupby("title", sort=False):
        if (changed := moved(rows)).empty:
            unchanged.append(title)
        else:
            picture = _by_hour(rows) if rows["figure"].str.match(HOURLY).all() else _changes(changed)
            sections.append({"title": title, "chart": picture, "rows": figure_cells(rows)})
    with whole_folder(folder, "comparison") as draft:
        write_assets(draft)
        write_page(
            draft / "index.html",
            "comparison.html",
            root="",
            names=names,
            comparison=comparison,
            costs=figure_cells(figures[figures["title"] == COST]),
            sections=sections,
            unchanged=unchanged,
        )


def _changes(changed: pd.DataFrame) -> Markup | None:
    """None where only one run has the figures, so that there is no change to draw."""
    if (changed := changed.dropna(subset="change")).empty:
        return None
    largest = changed.loc[changed["change"].abs().nlargest(MOST_BARS).index].sort_values("change")
    bars = go.Bar(
        y=[label(name) for name in largest["figure"]],
        x=list(largest["change"]),
        orientation="h",
        marker_color=[RISE if change > 0 else FALL for change in largest["change"]],
        hovertemplate="%{y}: %{x:+,.2f}<extra></extra>",
    )
    title = "change" if len(changed) <= MOST_BARS else f"the {MOST_BARS} largest of {len(changed)} changes"
    yaxis = {"type": "category", "ticksuffix": " ", "dtick": 1}
    return chart([bars], 80 + 24 * len(largest), yaxis=yaxis, xaxis={"title": title, "rangemode": "tozero"})


def _by_hour(figures: pd.DataFrame) -> Markup:
    lines = []
    parts = figures["figure"].str.extract(HOURLY)
    figures, series = figures.assign(hour=parts[0].astype(int)), parts[1]
    for number, (name, rows) in enumerate(figures.groupby(series, sort=False)):
        ordered = rows.sort_values("hour")
        for side, dash in (("before", "dot"), ("after", "solid")):
            line = {"color": COLOURS[number % len(COLOURS)], "dash": dash, "shape": "hvh", "width": 2}
            title = label(f"{name} {side}".strip())
            lines.append(
                go.Scatter(
                    x=list(ordered["hour"]), y=list(ordered[side]), name=title, mode="lines", line=line
                )
            )
    return chart(
        lines, 380, hovermode="x unified", xaxis={"title": "hour", "dtick": 2}, yaxis={"hoverformat": ",.2f"}
    )
