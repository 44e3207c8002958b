"""Renders a page of the portal inside its frame."""

from pathlib import Path
from typing import Any

import jinja2
from fastapi import Request
from fastapi.responses import HTMLResponse

from gridlex.pages.rendering import templates as shared
from gridlex.portal import cells
from gridlex.portal.displays import open_to
from gridlex.portal.guards import session_of, sessions_of, site_of
from gridlex.reports.viewers import Viewer
from gridlex.rulebook.publishing import PUBLIC

assert shared.loader
templates = shared.overlay(
    loader=jinja2.ChoiceLoader([jinja2.FileSystemLoader(Path(__file__).parent / "templates"), shared.loader])
)
templates.filters = {**templates.filters, "word": cells.word}


def page(request: Request, viewer: Viewer, template: str, status: int = 200, **values: Any) -> HTMLResponse:
    site, run = site_of(request), request.query_params.get("run")
    frame = {
        "site": site,
        "viewer": viewer,
        "signed_in": viewer.role != PUBLIC,
        "run": run if run in site.runs else None,
        "path": request.url.path,
        "menus": open_to(site, viewer),
        "seal": sessions_of(request).seal(session_of(request)),
        "address": cells.address,
        "text": cells.text,
        "word": cells.word,
    }
    return HTMLResponse(templates.get_template(template).render(frame | values), status)
