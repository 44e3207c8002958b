"""The pages of reports, explanations, requirements and rules."""

from math import ceil

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse
from markupsafe import Markup

from gridlex.explanation.record import Explanation
from gridlex.pages.cards import card
from gridlex.portal import cells
from gridlex.portal.api import MOST_DEPTH, Depth, Label, PageNumber, filters_in, keys_in
from gridlex.portal.guards import Caller, Served, SignedIn
from gridlex.portal.rendering import page as render
from gridlex.portal.rendering import templates
from gridlex.portal.site import NotFound, Site
from gridlex.reports.outline import Outline
from gridlex.rulebook.rules import Rule

PAGE_ROWS, MOST_STEPS = 100, 1500
routes = APIRouter(include_in_schema=False)


@routes.get("/reports")
def reports(request: Request, site: Served, viewer: Caller, run: Label = None) -> HTMLResponse:
    channels: dict[str, list[Outline]] = {}
    for outline in sorted(
        site.outlines(viewer, run),
        key=lambda each: ("public" not in each.audience, each.channel_title, each.title.lower()),
    ):
        channels.setdefault(outline.channel_title, []).append(outline)
    return render(request, viewer, "reports.html", channels=channels)


@routes.get("/reports/{name}")
def report(
    name: str, request: Request, site: Served, viewer: Caller, run: Label = None, page: PageNumber = 1
) -> HTMLResponse:
    chosen = filters_in(request)
    view = site.view(viewer, name, run).where(chosen)
    outline, total = view.outline, view.count()
    # The trade date, hour and interval say the same, and leave room for the figures.
    headings = [each for each in outline.headings if not each.in_gmt]
    pages = max(ceil(total / PAGE_ROWS), 1)
    first = (min(page, pages) - 1) * PAGE_ROWS
    return render(
        request,
        viewer,
        "report.html",
        outline=outline,
        options=site.options(viewer, name, run),
        chosen=cells.words(view.filters),
        query={"run": run, **chosen},
        rows=cells.grid(outline, view.page(first, PAGE_ROWS), headings, run),
        headings=headings,
        total=total,
        first=first,
        page=min(page, pages),
        pages=pages,
    )


@routes.get("/explanations/{name}/{column}")
def explanation(
    name: str,
    column: str,
    request: Request,
    site: Served,
    viewer: SignedIn,
    run: Label = None,
    depth: Depth = 4,
) -> HTMLResponse:
    tree = site.explain(viewer, name, column, keys_in(request), run, depth)
    whole = _trim(tree)
    deeper = cells.address(request.url.path, {**request.query_params, "depth": min(depth + 2, MOST_DEPTH)})
    outline = site.view(viewer, name, run).outline
    return render(
        request,
        viewer,
        "explanation.html",
        tree=tree,
        outline=outline,
        heading=next(each for each in outline.headings if each.name == column),
        deeper=deeper if whole and depth < MOST_DEPTH else None,
        most=None if whole else MOST_STEPS,
    )


@routes.get("/requirements/{id}.html")
def requirement(id: str, request: Request, site: Served, viewer: SignedIn) -> HTMLResponse:
    book = site.program.book
    if id not in book.requirements:
        raise NotFound(f'There is no requirement "{id}".')
    spec = book.requirements[id]
    return render(
        request,
        viewer,
        "specification.html",
        spec=spec,
        document=book.documents.get(spec.document),
        readings=[each for each in book.readings if id in each.ids],
        cards=[_card(site, rule) for rule in book.rules.values() if id in rule.implements],
    )


@routes.get("/rules/{name}.html")
def rule(name: str, request: Request, site: Served, viewer: SignedIn) -> HTMLResponse:
    if name not in site.program.book.rules:
        raise NotFound(f'There is no rule "{name}".')
    return render(
        request, viewer, "one_rule.html", name=name, card=_card(site, site.program.book.rules[name])
    )


def _card(site: Site, rule: Rule) -> Markup:
    with site.lock:
        return Markup(templates.get_template("card.html").render(card=card(site.program, rule)))


def _trim(tree: Explanation) -> bool:
    """Keeps the steps nearest the top, and says whether that is all of them."""
    steps, whole = [tree], True
    for step in steps:
        if len(steps) + len(step.children) > MOST_STEPS and step.children:
            step.children, step.cut, whole = [], True, False
        steps += step.children
    return whole
