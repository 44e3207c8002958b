"""The folder that a backtest writes: its tables, and pages of charts."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
import plotly.graph_objects as go
from markupsafe import Markup

from gridlex.language.scores import DAY, HOUR_ENDING, MONTH, PERIODS, Layout
from gridlex.pages.rendering import COLOURS, DASHES, chart, label, write_assets, write_page
from gridlex.rulebook.stages import Band, Chart
from gridlex.runs.backtest import Backtest
from gridlex.tables.calendar import MARKET_TIME
from gridlex.tables.folders import whole_folder
from gridlex.tables.writing import write_table

KIND = "backtest"
GREY = "#5d6875"
MOST_TICKS = 12


@dataclass
class Group:
    """One combination of the keys that are not compared, and any others with the very same scores."""

    names: list[str]
    keys: dict[str, Any]

    @property
    def title(self) -> str:
        first, *alike = self.names
        return f"{first} (the same as {'; '.join(alike)})" if alike else first

    def rows(self, table: pd.DataFrame) -> pd.DataFrame:
        for key, member in self.keys.items():
            table = table[table[key] == member]
        return table


def write_backtest(backtest: Backtest, folder: Path) -> None:
    found = groups(backtest)
    # A year of every area and market would be too much for one page.
    files = ["index.html", *(f"page-{number}.html" for number in range(2, len(found) + 1))]
    shared = {
        "summary": backtest.summary,
        "pages": [(file, group.title) for file, group in zip(files, found, strict=True)],
        "tables": list(backtest.tables),
        "gaps": gaps_text(backtest),
        "findings": first_findings(backtest),
    }
    with whole_folder(folder, KIND) as draft:
        write_assets(draft)
        (draft / "backtest.json").write_text(json.dumps(backtest.summary, indent=2) + "\n", encoding="utf-8")
        for name, table in backtest.tables.items():
            write_table(table, draft / f"{name}.csv")
        for file, group in zip(files, found, strict=True):
            write_page(draft / file, "backtest.html", root="", file=file, **shared, **_page(backtest, group))


def groups(backtest: Backtest) -> list[Group]:
    keys = [key for key in backtest.layout.keys if key != backtest.layout.replay.compare]
    if not keys:
        return [Group(["All periods"], {})]
    found: dict[bytes, Group] = {}
    for members, rows in backtest["scores"].groupby(keys, sort=False):
        content = pd.util.hash_pandas_object(rows.drop(columns=keys), index=False).to_numpy().tobytes()
        group = found.setdefault(content, Group([], dict(zip(keys, members, strict=True))))
        group.names.append(", ".join(map(str, members)))
    return list(found.values())


def overall_cells(backtest: Backtest, group: Group) -> list[list[str]]:
    """A row of headings, then each charted mean with the compared members side by side."""
    layout, rows = backtest.layout, group.rows(backtest["overall"])
    cells = [["", *map(str, rows[layout.replay.compare])], [PERIODS, *(f"{n:,}" for n in rows[PERIODS])]]
    charts = layout.replay.charts or (Chart(title="", columns=(name,)) for name in layout.measures)
    for each in charts:
        form = ".1%" if _is_share(each, layout) else ",.1f"
        for name in (*each.columns, *filter(None, [each.target])):
            cells.append([_words(name), *("none" if pd.isna(x) else format(x, form) for x in rows[name])])
    return cells


def gaps_text(backtest: Backtest) -> str:
    unscored, summary = backtest["unscored"], backtest.summary
    if unscored.empty:
        return ""
    whole_days = summary["days"] - summary["scored_days"]
    return (
        f"Hours that lack a score: {unscored[backtest.layout.time].nunique():,}, on "
        f"{unscored[DAY].nunique():,} of the days, first on {unscored[DAY].min():%Y-%m-%d}. "
        + (f"Days with none at all: {whole_days:,}. " if whole_days else "")
        + "They are listed in unscored.csv."
    )


def first_findings(backtest: Backtest) -> list[tuple[str, str, str]]:
    """For each rule: how many findings it has, its name, and its first message."""
    return [
        (f"{len(rows):,}", str(rule), rows["message"].iloc[0])
        for (rule, _), rows in backtest["findings"].groupby(["rule", backtest["findings"][DAY].isna()])
    ]


def _page(backtest: Backtest, group: Group) -> dict[str, Any]:
    layout, band = backtest.layout, backtest.layout.replay.band
    by_hour, by_month = group.rows(backtest["by_hour"]), group.rows(backtest["by_month"])
    return {
        "title": group.title,
        "overall": overall_cells(backtest, group),
        "charts": [
            (each.title, _lines(by_hour, HOUR_ENDING, each, layout), _lines(by_month, MONTH, each, layout))
            for each in layout.replay.charts
        ],
        "band": band and (band.title, _band(group.rows(backtest["scores"]), band, layout)),
    }


def _lines(means: pd.DataFrame, by: str, drawn: Chart, layout: Layout) -> Markup:
    lines = []
    for number, (member, rows) in enumerate(means.groupby(layout.replay.compare, sort=False)):
        for position, name in enumerate(drawn.columns):
            if not any(rows[name].equals(rows[earlier]) for earlier in drawn.columns[:position]):
                line = {"color": COLOURS[number % len(COLOURS)], "dash": DASHES[position % len(DASHES)]}
                title = label(f"{member} {_words(name)}")
                lines.append(_trace(rows[by], rows[name], title, mode="lines+markers", line=line))
    if drawn.target:
        target = means.groupby(by, as_index=False)[[drawn.target]].mean()
        line = {"color": GREY, "dash": "dash"}
        lines.append(_trace(target[by], target[drawn.target], _words(drawn.target), mode="lines", line=line))
    yaxis = (
        {"tickformat": ".1~%", "hoverformat": ".1%"}
        if _is_share(drawn, layout)
        else {"tickformat": ",", "hoverformat": ",.1f", "rangemode": "tozero"}
    )
    xaxis: dict[str, Any] = {"dtick": 2, "range": [0.5, 24.5]}
    if by == MONTH:
        months = sorted(set(means[MONTH]))
        xaxis = {"type": "category", "categoryarray": months, "dtick": -(-2 * len(months) // MOST_TICKS)}
    return chart(lines, 300, hovermode="x unified", xaxis=xaxis | {"title": _words(by)}, yaxis=yaxis)


def _band(scores: pd.DataFrame, band: Band, layout: Layout) -> Markup:
    """Periods stand side by side, so that the days that were not replayed leave no gaps."""
    scores = scores.sort_values(layout.time, kind="stable")
    scores["when"] = scores[layout.time].dt.tz_convert(MARKET_TIME).dt.strftime("%Y-%m-%d %H:%M %Z")
    periods, traces = scores.drop_duplicates("when"), []
    for number, (member, rows) in enumerate(scores.groupby(layout.replay.compare, sort=False)):
        line = {"color": COLOURS[number % len(COLOURS)], "width": 1, "shape": "hvh"}
        for edge, shown in ((rows[band.above], True), (-rows[band.below], False)):
            style = {"mode": "lines", "line": line, "legendgroup": str(number), "showlegend": shown}
            traces.append(_trace(rows["when"], edge, label(str(member)), opacity=0.7, **style))
    for position, name in enumerate(band.outcomes):
        if not any(periods[name].equals(periods[earlier]) for earlier in band.outcomes[:position]):
            marker = {"color": GREY if position else "#1c2430", "size": 2.5}
            traces.append(_trace(periods["when"], periods[name], _words(name), mode="markers", marker=marker))
    days = periods.drop_duplicates(DAY)["when"]
    ticks = list(days.iloc[:: -(-len(days) // MOST_TICKS)])
    xaxis = {"type": "category", "categoryarray": list(periods["when"]), "range": [-1, len(periods)]}
    xaxis |= {"tickvals": ticks, "ticktext": [tick[:10] for tick in ticks]}
    return chart(traces, 400, hovermode="x unified", xaxis=xaxis, yaxis={"tickformat": ",.0f"})


def _trace(x: "pd.Series[Any]", y: "pd.Series[Any]", name: str, **style: Any) -> go.Scatter:
    return go.Scatter(x=list(x), y=list(y.astype("float64").round(4)), name=name, **style)


def _is_share(drawn: Chart, layout: Layout) -> bool:
    return any(name in layout.shares for name in drawn.columns)


def _words(name: str) -> str:
    return name.replace("_", " ")
