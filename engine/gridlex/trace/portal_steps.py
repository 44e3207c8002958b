"""The steps that go through the portal's API and pages, as a role sees them."""

from typing import TYPE_CHECKING, Any

import pandas as pd

from gridlex.errors import InputError, RuleError
from gridlex.rulebook.publishing import Display
from gridlex.tables.cells import parse_cell
from gridlex.trace.definitions import NAME, defines
from gridlex.trace.matching import Mismatch, expect_absent, expect_exactly, expect_included
from gridlex.trace.world import Record, World

if TYPE_CHECKING:
    from gridlex.trace.visits import Visit

VIEWER = r"(?:the )?([\w -]+?)"
PLACE = r"(/?\w[\w/.-]*(?:\?.*?)?)"
"""A report or display, perhaps with filters: NAME?baa=PACE&hour=3."""


@defines("given", rf"a correction changes {NAME} to", table=True)
def _correction(world: World, name: str, rows: list[Record]) -> None:
    world.variants.setdefault(None, {}).setdefault(world.named(name), []).extend(rows)


@defines("given", rf"a run of (\S+) is served too, with {NAME}", table=True)
def _other_day(world: World, day: str, name: str, rows: list[Record]) -> None:
    other = pd.Timestamp(str(parse_cell(day, "date"))).date()
    world.variants.setdefault(other, {}).setdefault(world.named(name), []).extend(rows)


@defines("then", rf"{VIEWER} gets no rows of {PLACE}")
def _gets_none(world: World, viewer: str, place: str) -> None:
    expect_exactly(place, _report(world, viewer, place), [])


@defines("then", rf"{VIEWER} gets {PLACE}, including", table=True)
def _gets_some(world: World, viewer: str, place: str, rows: list[Record]) -> None:
    expect_included(place, _report(world, viewer, place), rows, [])


@defines("then", rf"{VIEWER} gets {PLACE}, with no row for", table=True)
def _gets_without(world: World, viewer: str, place: str, rows: list[Record]) -> None:
    expect_absent(place, _report(world, viewer, place), rows)


@defines("then", rf"{VIEWER} gets {PLACE} with just the columns (.+)")
def _columns(world: World, viewer: str, place: str, names: str) -> None:
    _expect_words(f"The columns of {place}", [*_report(world, viewer, place)], names)


@defines("then", rf"{VIEWER} gets {PLACE}", table=True)
def _gets(world: World, viewer: str, place: str, rows: list[Record]) -> None:
    expect_exactly(place, _report(world, viewer, place), rows)


@defines("then", rf"{VIEWER} is refused {PLACE}")
def _refused(world: World, viewer: str, place: str) -> None:
    visit = _visit(world)
    address = _address(world, place)
    answer = visit.call(
        visit.viewer_in(viewer), f"/api{address}" if address.startswith("/reports") else address
    )
    if answer.status_code not in (401, 403):
        raise Mismatch(f"The answer to {viewer} has the status {answer.status_code}.")


@defines("when", rf"{VIEWER} opens {PLACE}")
def _opens(world: World, viewer: str, place: str) -> None:
    from gridlex.trace.visits import words_of

    visit = _visit(world)
    visit.open(visit.viewer_in(viewer), _address(world, place))
    if visit.status != 200:
        raise InputError(words_of(visit.page.select_one("[role=alert]")))
    world.workspace.exercised.add(place.partition("?")[0])


@defines("when", r"they submit (\w+)", table=True)
def _submits(world: World, event: str, rows: list[Record]) -> None:
    if len(rows) > 1:
        raise RuleError("a form takes one row of values.")
    _visit(world).submit(event, rows[0])


@defines("then", r"the page's (\w+) (?:is|are)", table=True)
def _table_is(world: World, name: str, rows: list[Record]) -> None:
    expect_exactly(name, _shown(world, name), rows)


@defines("then", r"the page's (\w+) includes?", table=True)
def _table_includes(world: World, name: str, rows: list[Record]) -> None:
    expect_included(name, _shown(world, name), rows, [])


@defines("then", r"the page's (\w+) (?:is|are) empty")
def _table_is_empty(world: World, name: str) -> None:
    expect_exactly(name, _shown(world, name), [])


@defines("then", r"the page's (\w+) totals", table=True)
def _totals(world: World, name: str, rows: list[Record]) -> None:
    expect_exactly(f"The total of {name}", _shown(world, name, "tfoot"), rows)


@defines("then", r'the page (shows|does not show) "(.+)"')
def _shows(world: World, verb: str, words: str) -> None:
    from gridlex.trace.visits import words_of

    if (words in (shown := words_of(_visit(world).page.select_one("main")))) != (verb == "shows"):
        raise Mismatch(f"The page says: {shown[:1500]}")


@defines("then", r'on the page, "(.+)" reads (.+)')
def _reads(world: World, selector: str, texts: str) -> None:
    from gridlex.trace.visits import words_of

    _expect_words(selector, [words_of(each) for each in _visit(world).page.select(selector)], texts, ";")


@defines("then", r"the filter (\w+) (offers|is set to) (.+)")
def _filter(world: World, name: str, verb: str, texts: str) -> None:
    if (control := _visit(world).page.select_one(f".controls select[name={name}]")) is None:
        raise Mismatch(f"The page has no drop-down list {name}.")
    options = (
        control.select("option")
        if verb == "offers"
        else control.select("[selected]") or control.select("option")[:1]
    )
    _expect_words(f"The filter {name}", [each.get_text() for each in options], texts)


def _visit(world: World) -> "Visit":
    """The portal is slow to import, and most scenarios do without it."""
    from gridlex.trace.visits import visit_of

    return visit_of(world)


def _address(world: World, place: str) -> str:
    if place.startswith("/"):
        return place
    is_display = isinstance(world.program.book.rules.get(world.named(place.partition("?")[0])), Display)
    return f"/{'displays' if is_display else 'reports'}/{place}"


def _report(world: World, viewer: str, place: str) -> pd.DataFrame:
    from gridlex.trace.visits import typed

    visit = _visit(world)
    paging = f"{'&' if '?' in place else '?'}page_size=10000"
    answer = visit.call(visit.viewer_in(viewer), f"/api{_address(world, place)}{paging}")
    found: dict[str, Any] = answer.json()
    if answer.status_code != 200:
        raise InputError(found["detail"])
    return typed(found["rows"], {each["name"]: each["type"] for each in found["columns"]})


def _shown(world: World, name: str, part: str = "tbody") -> pd.DataFrame:
    from gridlex.trace.visits import table_in

    return table_in(_visit(world).page, name, part)


def _expect_words(what: str, found: list[str], written: str, separator: str = ",") -> None:
    wanted = [] if written == "nothing" else [each.strip() for each in written.split(separator)]
    if found != wanted:
        raise Mismatch(f"{what}: {f'{separator} '.join(found) or 'nothing'}.")
