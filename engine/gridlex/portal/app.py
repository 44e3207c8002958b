"""The FastAPI application."""

from functools import cache
from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from plotly.offline import get_plotlyjs
from starlette.exceptions import HTTPException

from gridlex.errors import AccessError, GridlexError
from gridlex.pages.rendering import HERE as PAGES
from gridlex.portal import api, browsing, operating
from gridlex.portal.guards import Guard, Sessions, SignInError, browser, session_of
from gridlex.portal.rendering import page
from gridlex.portal.site import NotFound, Site
from gridlex.reports.viewers import ANYONE

ASSETS = {
    path.name: path for folder in (PAGES, Path(__file__).parent) for path in (folder / "static").iterdir()
}
PLOTLY = "plotly.min.js"


def application(site: Site) -> FastAPI:
    # FastAPI's own documentation pages load their scripts from the network.
    app = FastAPI(title="Gridlex", version=version("gridlex"), docs_url=None, redoc_url=None)
    app.state.site, app.state.sessions = site, Sessions()
    for routes in (api.routes, browsing.routes, operating.routes):
        app.include_router(routes)
    app.add_api_route("/static/{name}", _asset, include_in_schema=False)
    for fault in (GridlexError, RequestValidationError, HTTPException):
        app.add_exception_handler(fault, _refused)
    app.add_middleware(Guard)
    return app


def _asset(name: str) -> Response:
    if name != PLOTLY and name not in ASSETS:
        raise NotFound("There is no such file.")
    media_type = "text/css" if name.endswith(".css") else "text/javascript"
    return Response(_content(name), media_type=media_type, headers={"Cache-Control": "max-age=3600"})


@cache
def _content(name: str) -> str:
    return str(get_plotlyjs()) if name == PLOTLY else ASSETS[name].read_text(encoding="utf-8")


def _refused(request: Request, error: Exception) -> Response:
    viewer = browser(request) if session_of(request) else ANYONE
    is_stranger = viewer == ANYONE and "authorization" not in request.headers
    status, problem = 400, str(error)
    if isinstance(error, RequestValidationError):
        problem = " ".join(f"{each['loc'][-1]}: {each['msg']}." for each in error.errors())
    elif isinstance(error, HTTPException):
        status, problem = error.status_code, f"{error.detail}."
    elif isinstance(error, AccessError):
        status = 401 if is_stranger or isinstance(error, SignInError) else 403
    elif isinstance(error, NotFound):
        status = 404
    if request.url.path.startswith("/api/"):
        return JSONResponse(
            {"detail": problem}, status, {"WWW-Authenticate": "Bearer"} if status == 401 else None
        )
    return page(request, viewer, "login.html" if status == 401 else "refusal.html", status, problem=problem)
