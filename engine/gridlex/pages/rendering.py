"""Templates and the files that every set of pages needs. Pages load nothing from the network."""

import html
import re
import shutil
from pathlib import Path
from typing import Any

import jinja2
import plotly.graph_objects as go
from markupsafe import Markup
from plotly.offline import get_plotlyjs

HERE = Path(__file__).parent
FONT = "system-ui, -apple-system, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif"
COLOURS = ("#2f6fb5", "#c46a1d", "#1a7f5a", "#8250b5", "#c8372d", "#1b8fa3", "#a08a12", "#c2508f", "#5d6875")
DASHES = ("solid", "dot", "dash", "dashdot")

templates = jinja2.Environment(
    loader=jinja2.FileSystemLoader(HERE / "templates"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)


def write_page(path: Path, template: str, **values: Any) -> None:
    path.parent.mkdir(exist_ok=True)
    path.write_text(templates.get_template(template).render(values), encoding="utf-8")


def write_assets(folder: Path) -> None:
    shutil.copytree(HERE / "static", folder / "static")
    (folder / "static" / "plotly.min.js").write_text(get_plotlyjs(), encoding="utf-8")


def chart(traces: list[Any], height: int, **layout: Any) -> Markup:
    """An element that static/charts.js draws the figure in."""
    figure = go.Figure(
        traces, layout={"template": "none", "height": height, "font": {"family": FONT, "size": 13}}
    )
    axis = {"automargin": True, "gridcolor": "#e8ebef", "zerolinecolor": "#8a939e"}
    figure.update_layout(margin={"l": 8, "r": 16, "t": 8, "b": 8}, xaxis=axis, yaxis=axis)
    figure.update_layout(
        legend={"orientation": "h", "yanchor": "bottom", "y": 1, "x": 0, "traceorder": "normal"}, **layout
    )
    return Markup('<div class="chart" style="height:{}px" data-figure="{}"></div>').format(
        height, figure.to_json()
    )


def label(text: str) -> str:
    """Users' text for a chart, where Plotly would otherwise read tags and %{...} in it."""
    return re.sub(r"%(?=\{)", "&#37;", html.escape(text, quote=False))
