"""Serves a scenario's world through the real portal, within this process."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import pandas as pd
from bs4 import BeautifulSoup, Tag
from starlette.testclient import TestClient

from gridlex.errors import RuleError
from gridlex.portal.app import application
from gridlex.portal.desk import Desk
from gridlex.portal.site import Site
from gridlex.portal.tokens import Grant, digest
from gridlex.reports.corrections import corrected
from gridlex.reports.publishing import publish
from gridlex.reports.viewers import Viewer, viewer_of
from gridlex.rulebook.publishing import PUBLIC, Role
from gridlex.runs.run import Run, editions_of, live_run
from gridlex.tables.cells import parse_cell
from gridlex.trace.matching import Mismatch
from gridlex.trace.world import World

SECRET = "scenario"


class Visit:
    def __init__(self, world: World) -> None:
        self.world, self.grants = world, dict[str, Grant]()
        runs = {str(day): _run(world.variant(day)) for day in world.variants if day}
        runs[str(world.trade_date)] = first = _run(world)
        if None in world.variants:
            runs[str(world.trade_date)] = _run(world.variant(None), first)
        self.site = Site(
            world.program, runs, Desk(world.blank, world, world.trade_date, SECRET), self.grants.get
        )
        self.viewer = Viewer()
        self.address, self.status = "", 0
        self._page: BeautifulSoup | None = None

    @property
    def page(self) -> BeautifulSoup:
        if self._page is None:
            raise RuleError('a step about the page follows one such as "When the ISO operator opens NAME".')
        return self._page

    def viewer_in(self, words: str) -> Viewer:
        """A role by its name or title, followed by its party if it has one."""
        book, (role, _, party) = self.world.program.book, words.rpartition(" ")
        titles = {each.title.lower(): each for each in book.of_kind(Role)}
        if (whole := titles.get(words.lower()) or titles.get(f"the {words.lower()}")) or not role:
            return viewer_of(book, whole.name if whole else words)
        return viewer_of(book, titles[role.lower()].name if role.lower() in titles else role, party)

    def call(self, viewer: Viewer, address: str) -> Any:
        """Through the API, with a token."""
        headers = {} if viewer.role == PUBLIC else {"Authorization": f"Bearer {self._token(viewer)}"}
        return self._client().get(address, headers=headers)

    def open(self, viewer: Viewer, address: str) -> None:
        """As a browser does: it signs in, and then has a cookie."""
        client = self._client()
        if viewer.role != PUBLIC:
            client.get("/login", params={"token": self._token(viewer)}, follow_redirects=False)
        self.viewer, self.address, self._cookies = viewer, address, dict(client.cookies)
        self._show(client.get(address))

    def submit(self, event: str, cells: Mapping[str, str]) -> None:
        form = self.page.select_one(f"form#{event}")
        if form is None:
            raise Mismatch(f"The page has no form for {event}.")
        fields = {str(each["name"]): str(each.get("value", "")) for each in form.select("input, select")}
        for name in [each for each in cells if each not in fields]:
            raise Mismatch(f'The form for {event} has no field "{name}".')
        (client := self._client()).cookies.update(self._cookies)
        self._show(client.post(self.address, data=fields | dict(cells)))

    def _show(self, response: Any) -> None:
        self.status, self._page = response.status_code, BeautifulSoup(response.text, "html.parser")

    def _token(self, viewer: Viewer) -> str:
        token = digest(f"{viewer.role} {viewer.party}")
        self.grants[digest(token)] = Grant(0, viewer.role, viewer.party, "")
        return token

    def _client(self) -> Any:
        client = _shared_client()
        client.app.state.site = self.site
        client.cookies.clear()
        return client


def visit_of(world: World) -> Visit:
    visit: Visit = world.visit or Visit(world)
    world.visit = visit
    return visit


def table_in(page: BeautifulSoup, name: str, part: str = "tbody") -> pd.DataFrame:
    tables = page.select(f"table#{name}")
    if not tables:
        raise Mismatch(f"The page has no table {name}. {words_of(page.select_one('main'))[:300]}")
    types = {str(each["data-name"]): str(each["data-type"]) for each in tables[0].select("th")}
    rows = [
        [str(cell.get("data-value", "" if part == "tfoot" else cell.get_text())) for cell in row.select("td")]
        for row in tables[0].select(f"{part} tr")
    ]
    return typed([dict(zip(types, row, strict=True)) for row in rows], types)


def typed(rows: list[dict[str, Any]], types: Mapping[str, Any]) -> pd.DataFrame:
    def value(cell: Any, type: Any) -> Any:
        found = None if cell in (None, "") else cell if type == "text" else parse_cell(cell, type)
        return pd.Timestamp(str(found)) if found and type == "date" else found

    return pd.DataFrame(
        [[value(row[n], type) for n, type in types.items()] for row in rows], columns=[*types], dtype=object
    )


def words_of(element: Tag | None) -> str:
    return " ".join(element.get_text(" ").split()) if element else ""


def _run(world: World, first: Run | None = None) -> Run:
    editions = publish(world.workspace, SECRET)
    rollers = [result.roller for result in world.results if result.roller]
    return live_run(world.workspace, corrected(editions_of(first), editions) if first else editions, rollers)


@cache
def _shared_client() -> Any:
    """Making the application takes far longer than a request, so each scenario gives it its own site."""
    return TestClient(application(None), base_url="http://127.0.0.1")  # type: ignore[arg-type]
