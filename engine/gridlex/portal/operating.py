"""The pages of displays and their forms, and signing in and out."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse

from gridlex.errors import AccessError, InputError
from gridlex.portal import submissions
from gridlex.portal.displays import Screen, open_to
from gridlex.portal.guards import (
    Caller,
    Sealed,
    Served,
    SignedIn,
    SignInError,
    cookie_name,
    holder_of,
    posted,
    session_of,
    sessions_of,
    site_of,
)
from gridlex.portal.rendering import page
from gridlex.portal.site import NotFound, Site
from gridlex.portal.tokens import digest
from gridlex.reports.viewers import Viewer
from gridlex.rulebook.publishing import Display

routes = APIRouter(include_in_schema=False)


@routes.get("/")
def home(site: Served, viewer: Caller) -> RedirectResponse:
    homes = [each.name for displays in open_to(site, viewer).values() for each in displays if each.home]
    return RedirectResponse(f"/displays/{homes[0]}" if homes else "/reports", 303)


@routes.get("/displays/{name}")
def display(name: str, request: Request, site: Served, viewer: SignedIn) -> HTMLResponse:
    return _display(request, viewer, _screen(request, site, viewer, name))


@routes.post("/displays/{name}")
def submit(name: str, request: Request, site: Served, viewer: SignedIn, fields: Sealed) -> HTMLResponse:
    """Each form has an ID of its own, so sending the page again does not repeat the event."""
    screen, event = _screen(request, site, viewer, name), fields.pop(".event", "")
    if not any(panel.form == event for panel in screen.panels):
        raise viewer.refusal(f"submit {event} here")
    try:
        said = submissions.submit(site, viewer, event, fields)
        status = 409 if said[0].outcome == "refused" else 200
    except (InputError, AccessError) as error:
        said, status = (
            [submissions.Outcome("refused", str(error), "")],
            403 if isinstance(error, AccessError) else 400,
        )
    return _display(
        request, viewer, screen, status, sent=event, said=said, typed=fields if status != 200 else {}
    )


@routes.get("/login")
def login(request: Request, viewer: Caller, token: str = "") -> Response:
    return _signed_in(request, token) if token else page(request, viewer, "login.html", problem="")


@routes.post("/login")
def log_in(request: Request, fields: Annotated[dict[str, str], Depends(posted)]) -> Response:
    return _signed_in(request, fields.get("token", ""))


@routes.post("/logout")
def log_out(request: Request, _: Sealed) -> RedirectResponse:
    sessions_of(request).close(session_of(request))
    (response := RedirectResponse("/", 303)).delete_cookie(cookie_name(request))
    return response


@routes.get("/api")
def api(request: Request, viewer: Caller) -> HTMLResponse:
    return page(request, viewer, "api.html", paths=request.app.openapi()["paths"], base=str(request.base_url))


def _signed_in(request: Request, token: str) -> RedirectResponse:
    if holder_of(site_of(request), digest(token)) is None:
        raise SignInError("That token is not valid.")
    response = RedirectResponse("/", 303)
    response.set_cookie(cookie_name(request), sessions_of(request).open(token), httponly=True, samesite="lax")
    return response


def _screen(request: Request, site: Site, viewer: Viewer, name: str) -> Screen:
    if not isinstance(rule := site.program.book.rules.get(name), Display):
        raise NotFound(f'There is no display "{name}".')
    return Screen(site, viewer, rule, request.query_params)


def _display(
    request: Request, viewer: Viewer, screen: Screen, status: int = 200, **outcome: Any
) -> HTMLResponse:
    panels = [screen.drawn(each) for each in screen.panels]
    outcome = {"sent": "", "said": [], "typed": {}} | outcome
    return page(request, viewer, "display.html", status, screen=screen, panels=panels, **outcome)
