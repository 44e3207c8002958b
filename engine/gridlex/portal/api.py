"""The API. Its docstrings become the OpenAPI description."""

from dataclasses import asdict
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Body, Depends, Query, Request, Response
from fastapi.responses import JSONResponse, StreamingResponse
from pydantic import BaseModel

from gridlex.portal import cells, submissions
from gridlex.portal.guards import Caller, Served, SignedIn, bearer
from gridlex.reports.files import MEDIA_TYPES, file_of
from gridlex.reports.outline import Outline
from gridlex.reports.viewers import Viewer

MOST_PAGE_ROWS, MOST_DEPTH = 10_000, 12
routes = APIRouter(prefix="/api")

Label = Annotated[str | None, Query(description="One of /api/runs. The latest if not given.")]
PageNumber = Annotated[int, Query(ge=1, le=10**9)]
Depth = Annotated[int, Query(ge=0, le=MOST_DEPTH, description="How many levels to follow.")]


class Column(BaseModel):
    name: str
    type: str
    unit: str
    says: str


class Report(BaseModel):
    report: str
    title: str
    says: str
    channel: str
    requirements: list[str]
    corrections: bool
    columns: list[Column]


class ReportPage(Report):
    total: int
    page: int
    page_size: int
    rows: list[dict[str, Any]]


class Outcome(BaseModel):
    outcome: Literal["accepted", "repeated", "refused"]
    message: str
    requirements: str


@routes.get("/runs")
def runs(site: Served) -> list[dict[str, str]]:
    """The runs that are served, with their trade dates."""
    return [{"run": label, "trade_date": run.summary["trade_date"]} for label, run in site.runs.items()]


@routes.get("/reports")
def reports(site: Served, viewer: Caller, run: Label = None) -> list[Report]:
    """The reports that the caller may open."""
    return [Report(**_about(each)) for each in site.outlines(viewer, run)]


@routes.get("/reports/{name}", response_model=ReportPage)
def report(
    name: str,
    request: Request,
    site: Served,
    viewer: Caller,
    run: Label = None,
    page: PageNumber = 1,
    page_size: Annotated[int, Query(ge=1, le=MOST_PAGE_ROWS)] = 1000,
    format: Literal["json", "csv", "xlsx", "parquet"] = "json",
) -> Response:
    """A page of the caller's rows, or all of them as a file. Filter them with COLUMN=VALUE.

    Repeat a column to get the rows that have any of its values.
    """
    view = site.view(viewer, name, run).where(filters_in(request))
    if format != "json":
        named = {"Content-Disposition": f'attachment; filename="{name}.{format}"'}
        return StreamingResponse(file_of(view, format), headers=named, media_type=MEDIA_TYPES[format])
    rows = [
        {each.name: cells.plain(row[each.name], each.in_gmt) for each in view.outline.headings}
        for row in view.page((page - 1) * page_size, page_size).to_pylist()
    ]
    paging = {"total": view.count(), "page": page, "page_size": page_size}
    return JSONResponse(_about(view.outline) | paging | {"rows": rows})


@routes.get("/reports/{name}/filters")
def filters(name: str, site: Served, viewer: Caller, run: Label = None) -> dict[str, list[Any] | None]:
    """The values of each column that is not a number, in the caller's rows. Null where they are too many."""
    return {
        column: None if values is None else [cells.plain(each) for each in values]
        for column, values in site.options(viewer, name, run).items()
    }


@routes.get("/explanations/{name}/{column}")
def explanation(
    name: str,
    column: str,
    request: Request,
    site: Served,
    viewer: SignedIn,
    run: Label = None,
    depth: Depth = 4,
) -> dict[str, Any]:
    """The formulas behind one cell. Give each key of its row as key.NAME=VALUE, with the rule's own names."""
    tree = site.explain(viewer, name, column, keys_in(request), run, depth)
    return asdict(tree, dict_factory=lambda fields: {name: cells.plain(value) for name, value in fields})


@routes.post(
    "/events/{name}", responses={409: {"description": "The event is refused.", "model": list[Outcome]}}
)
def event(
    name: str,
    fields: Annotated[dict[str, str | bool | int | float], Body()],
    response: Response,
    site: Served,
    viewer: Annotated[Viewer, Depends(bearer)],
) -> list[Outcome]:
    """Submits what a form would. Send the event's fields, and an id of your own to make a retry safe."""
    said = submissions.submit(site, viewer, name, {field: cells.word(each) for field, each in fields.items()})
    response.status_code = 409 if said[0].outcome == "refused" else 200
    return [Outcome.model_validate(each._asdict()) for each in said]


def filters_in(request: Request) -> dict[str, list[str]]:
    own, query = ("run", "page", "page_size", "format"), request.query_params
    return {name: query.getlist(name) for name in query if name not in own}


def keys_in(request: Request) -> dict[str, str]:
    given = request.query_params.items()
    return {name.removeprefix(cells.KEY): text for name, text in given if name.startswith(cells.KEY)}


def _about(outline: Outline) -> dict[str, Any]:
    facts = outline.model_dump(include={"title", "says", "requirements", "corrections", "channel"})
    columns = [each.model_dump(include=set(Column.model_fields)) for each in outline.headings]
    return {"report": outline.name, **facts, "columns": columns}
