"""The traceability site: an overview, a page for each requirement, and a page for each rule."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import plotly.graph_objects as go
from markupsafe import Markup

from gridlex.language.program import Program
from gridlex.pages.cards import card
from gridlex.pages.rendering import chart, label, templates, write_assets, write_page
from gridlex.tables.folders import whole_folder
from gridlex.trace.evidence import Evidence
from gridlex.trace.exports import write_exports
from gridlex.trace.judging import Verdict
from gridlex.trace.mutation import score
from gridlex.trace.status import MEANINGS, Traced, trace_requirements

COLOURS = {"verified": "#1a7f5a", "partial": "#8cc7a1", "manual": "#5b8fd1", "withdrawn": "#8a939e"}
COLOURS |= {"failing": "#c8372d", "untested": "#e8a33d", "missing": "#dde1e6"}
KIND = "traceability site"
CHARTED_SYSTEMS = 14


def write_site(
    program: Program, evidence: Sequence[Evidence], verdicts: Sequence[Verdict], folder: Path
) -> None:
    book = program.book
    traced = trace_requirements(book, evidence)
    render = templates.get_template("card.html").render
    cards = {name: Markup(render(card=card(program, rule))) for name, rule in book.rules.items()}
    mutants = {
        each.requirement.id: [v for v in verdicts if each.requirement.id in v.requirements] for each in traced
    }
    shared = {"book": book, "cards": cards, "meanings": MEANINGS, "score": score}
    with whole_folder(folder, KIND) as draft:
        write_assets(draft)
        write_exports(book, traced, verdicts, draft)
        systems = _grouped(traced, lambda each: each.requirement.systems)
        largest = dict(sorted(systems.items(), key=lambda group: -len(group[1]))[:CHARTED_SYSTEMS])
        documents = _grouped(traced, lambda each: [each.requirement.document])
        areas = _grouped(traced, lambda each: [each.requirement.area] if each.requirement.area else [])
        write_page(
            draft / "index.html",
            "index.html",
            **shared,
            root="",
            traced=traced,
            counts=Counter(each.status for each in traced),
            outcomes=Counter(each.outcome for each in evidence),
            charts={"document": _coverage(documents), "area": _coverage(areas), "system": _coverage(largest)},
            choices={"document": list(documents), "area": sorted(areas), "system": sorted(systems)},
            charted_systems=CHARTED_SYSTEMS,
            verdicts=verdicts,
            mutants=mutants,
        )
        write_page(draft / "rules.html", "rules.html", **shared, root="")
        for each in traced:
            path = draft / "requirements" / f"{each.requirement.id}.html"
            write_page(
                path,
                "requirement.html",
                **shared,
                root="../",
                traced=each,
                mutants=mutants[each.requirement.id],
            )
        for name, rule in book.rules.items():
            ran = [each for each in evidence if name in each.exercised]
            write_page(
                draft / "rules" / f"{name}.html", "rule.html", **shared, root="../", rule=rule, evidence=ran
            )


def _grouped(
    traced: Sequence[Traced], groups_of: Callable[[Traced], Sequence[str]]
) -> dict[str, list[Traced]]:
    groups: dict[str, list[Traced]] = {}
    for each in traced:
        for group in groups_of(each):
            groups.setdefault(group, []).append(each)
    return groups


def _coverage(groups: Mapping[str, Sequence[Traced]]) -> Markup:
    counts = [Counter(each.status for each in members) for members in groups.values()]
    bars = [
        go.Bar(
            name=status,
            y=[label(name) for name in groups],
            x=[count[status] for count in counts],
            orientation="h",
            marker_color=colour,
            hovertemplate=f"%{{y}}: %{{x}} {status}<extra></extra>",
        )
        for status, colour in COLOURS.items()
    ]
    axis = {"autorange": "reversed", "type": "category", "ticksuffix": " ", "dtick": 1}
    return chart(bars, 330, barmode="stack", showlegend=False, yaxis=axis, xaxis={"title": "requirements"})
