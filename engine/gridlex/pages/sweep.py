"""The tables and the page of a sweep."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd
import plotly.graph_objects as go
from markupsafe import Markup

from gridlex.pages.comparison import HOURLY
from gridlex.pages.rendering import COLOURS, DASHES, chart, label, write_assets, write_page
from gridlex.runs.comparison import COST, SMALLEST_CHANGE
from gridlex.sweeps.gathering import FAILED, Sweep
from gridlex.sweeps.store import COMPARISON, COMPARISON_KIND
from gridlex.sweeps.variants import BASE
from gridlex.tables.amounts import amount_text
from gridlex.tables.folders import whole_folder
from gridlex.tables.writing import write_table

MOST_BARS = 36
MOST_ROWS = 60

Styles = Mapping[str, dict[str, str]]
"""The line of each variant, the same in every chart."""


def write_sweep(sweep: Sweep, folder: Path) -> None:
    others = [name for name in sweep.runs["variant"].unique() if name != BASE]
    styles = {
        name: {"color": COLOURS[n % len(COLOURS)], "dash": DASHES[n // len(COLOURS) % len(DASHES)]}
        for n, name in enumerate(others or [BASE])
    }
    with whole_folder(folder / COMPARISON, COMPARISON_KIND) as draft:
        for name, table in {"runs": sweep.runs, "figures": sweep.figures, "totals": sweep.totals}.items():
            write_table(table, draft / f"{name}.csv")
        write_assets(draft)
        write_page(
            draft / "index.html",
            "sweep.html",
            root="",
            outline=outline(sweep),
            failures=failures(sweep),
            notes=sweep.notes,
            cases=[_case(sweep, name, styles) for name in sweep.totals["case"].unique()],
        )


def outline(sweep: Sweep) -> str:
    runs = sweep.runs
    first, last = (f"{day:%Y-%m-%d}" for day in runs["trade_date"].agg(["min", "max"]))
    counts = {status: int(count) for status, count in runs["status"].value_counts().sort_index().items()}
    statuses = ", ".join(f"{count:,} {status}" for status, count in counts.items())
    shared = int((runs["reused"] != "").sum())
    return (
        f"{first}{f' to {last}' * (first != last)}. Runs: {statuses}."
        + f" {shared:,} reused market stages of another variant." * bool(shared)
    )


def failures(sweep: Sweep) -> list[tuple[str, str, str, str]]:
    """Case, day, variants and message. Those of a day that failed alike share a row."""
    failed = sweep.runs[sweep.runs["status"] == FAILED]
    groups = failed.groupby(["case", "trade_date", "message"], sort=False)["variant"].agg("; ".join)
    return [
        (case, f"{day:%Y-%m-%d}", names, text) for case, day, text, names in groups.reset_index().to_numpy()
    ]


def changed(totals: pd.DataFrame) -> pd.DataFrame:
    """Every variant's row of each figure that any variant changed, or that only one side has."""
    moved = (totals["change"].abs() >= SMALLEST_CHANGE) | (totals["base"].isna() != totals["value"].isna())
    return totals[moved.groupby([totals["title"], totals["figure"]]).transform("any")]


def largest(rows: pd.DataFrame, most: int) -> pd.DataFrame:
    """The rows of the figures that changed most, in their own order."""
    sizes = rows["change"].abs().groupby(rows["figure"], sort=False).max().fillna(0)
    return rows[rows["figure"].isin(sizes.nlargest(most).index)]


def change_cells(rows: pd.DataFrame) -> list[list[str]]:
    """Headers, then for each figure its amount in the base and each variant's change."""
    variants = [name for name in rows["variant"].unique() if name != BASE]
    lines = [["", BASE, *variants]]
    for figure, found in rows.groupby("figure", sort=False):
        own = {row["variant"]: row for row in found.to_dict("records")}
        base = own.get(BASE, next(iter(own.values())))["base"]
        lines.append([str(figure), amount_text(base), *(_change(own.get(name)) for name in variants)])
    return lines


def _change(row: Mapping[Any, Any] | None) -> str:
    if row is None or pd.isna(row["value"]):
        return "none"
    return f"new: {amount_text(row['value'])}" if pd.isna(row["base"]) else amount_text(row["change"], "+")


def _case(sweep: Sweep, name: str, styles: Styles) -> dict[str, Any]:
    totals = sweep.totals[sweep.totals["case"] == name]
    costs = sweep.figures[(sweep.figures["case"] == name) & (sweep.figures["title"] == COST)]
    moved = totals if BASE in styles else changed(totals)
    sections = [
        {
            "title": title,
            "charts": _charts(totals[totals["title"] == title], rows, styles),
            "cells": change_cells(largest(rows, MOST_ROWS)),
            "more": max(rows["figure"].nunique() - MOST_ROWS, 0),
        }
        for title, rows in moved[moved["title"] != COST].groupby("title", sort=False)
    ]
    days = sweep.runs[sweep.runs["case"] == name]["trade_date"].unique()
    return {
        "name": name,
        "days": totals["days"].max(),
        "costs": change_cells(totals[totals["title"] == COST]),
        "daily": list(_daily(costs, pd.DatetimeIndex(days), styles)) if len(days) > 1 else [],
        "sections": sections,
        "unchanged": [title for title in totals["title"].unique() if title not in set(moved["title"])],
    }


def _measure(styles: Styles) -> str:
    """With nothing to compare, the charts show the base's own amounts."""
    return "value" if BASE in styles else "change"


def _daily(costs: pd.DataFrame, days: pd.DatetimeIndex, styles: Styles) -> Iterator[tuple[str, Markup]]:
    """A day that failed is a gap in its line."""
    measure = _measure(styles)
    for stage, rows in costs.groupby("figure", sort=False):
        if (rows[measure].abs() >= SMALLEST_CHANGE).any():
            amounts = rows.pivot(index="trade_date", columns="variant", values=measure).reindex(days)
            names = list(days.strftime("%Y-%m-%d"))
            lines = [_line(name, names, list(amounts[name]), styles) for name in styles if name in amounts]
            title = f"{'Cost' if BASE in styles else 'Change in cost'} of {stage} by day, $"
            ticks = {"tickformat": "%b %-d", **({"tickvals": names} if len(days) < 10 else {})}
            yield title, _lines(lines, 300, {"type": "date", "hoverformat": "%Y-%m-%d", **ticks})


def _charts(every: pd.DataFrame, moved: pd.DataFrame, styles: Styles) -> list[Markup]:
    if moved[_measure(styles)].isna().all():
        return []
    is_hourly = every["figure"].str.match(HOURLY).all()
    return list(_by_hour(every, styles)) if is_hourly else [_bars(moved, styles)]


def _by_hour(figures: pd.DataFrame, styles: Styles) -> Iterator[Markup]:
    measure, parts = _measure(styles), figures["figure"].str.extract(HOURLY)
    for series, rows in figures.assign(hour=parts[0].astype(int)).groupby(parts[1], sort=False):
        if (rows[measure].abs() >= SMALLEST_CHANGE).any():
            own = {name: rows[rows["variant"] == name].sort_values("hour") for name in styles}
            lines = [
                _line(name, list(each["hour"]), list(each[measure]), styles) for name, each in own.items()
            ]
            yield _lines(lines, 220, {"title": label(f"{series} {measure} by hour".strip()), "dtick": 2})


def _bars(moved: pd.DataFrame, styles: Styles) -> Markup:
    measure = _measure(styles)
    shown = largest(moved, max(MOST_BARS // max(len(styles), 2), 1))
    bars = [
        go.Bar(
            y=[label(each) for each in rows["figure"]],
            x=list(rows[measure]),
            name=label(name),
            orientation="h",
            marker_color=style["color"],
            xhoverformat=",.2f",
        )
        for name, style in styles.items()
        for rows in [shown[shown["variant"] == name]]
    ]
    count, of = shown["figure"].nunique(), moved["figure"].nunique()
    title = measure + f": the {count} largest of {of} figures" * (count < of)
    yaxis = {"type": "category", "ticksuffix": " ", "dtick": 1, "autorange": "reversed"}
    height = 120 + count * (12 + 9 * len(styles))
    return chart(bars, height, showlegend=True, yaxis=yaxis, xaxis={"title": title, "rangemode": "tozero"})


def _line(name: str, x: list[Any], y: list[float], styles: Styles) -> Any:
    line = {**styles[name], "width": 2}
    return go.Scatter(x=x, y=y, name=label(name), mode="lines+markers", line=line, marker_size=4)


def _lines(lines: list[Any], height: int, xaxis: dict[str, Any]) -> Markup:
    yaxis = {"hoverformat": ",.2f", "rangemode": "tozero"}
    return chart(lines, height, hovermode="x unified", showlegend=True, xaxis=xaxis, yaxis=yaxis)
