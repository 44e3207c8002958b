"""Puts a display together for one viewer: its drop-down lists, and the panels that are open to them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from fastapi.datastructures import QueryParams

from gridlex.errors import InputError, suggest
from gridlex.portal import cells
from gridlex.portal.charts import chart_of
from gridlex.portal.diagrams import AROUND, diagram_of
from gridlex.portal.forms import form_of
from gridlex.portal.site import MOST_OPTIONS, Site
from gridlex.portal.submissions import may_see_form
from gridlex.reports.access import View, may_open
from gridlex.reports.layout import title_of
from gridlex.reports.viewers import Viewer
from gridlex.rulebook.publishing import PUBLIC, Display, Panel

TABLE_ROWS = 200
HORIZONS = ("Interval", "Full")


@dataclass(frozen=True)
class Control:
    name: str
    title: str
    options: list[Any] | None
    """None where they are too many to list."""
    chosen: list[str]
    allows_all: bool = False


def open_to(site: Site, viewer: Viewer) -> dict[str, list[Display]]:
    """The displays that have a panel for the viewer, by menu."""
    menus: dict[str, list[Display]] = {}
    for display in sorted(site.program.book.of_kind(Display), key=lambda each: not each.home):
        if _panels(site, viewer, display, None):
            menus.setdefault(display.menu, []).append(display)
    return menus


def _panels(site: Site, viewer: Viewer, display: Display, run: str | None) -> list[Panel]:
    def is_open(panel: Panel) -> bool:
        outlines = [site.outline(name, run) for name in panel.reports]
        return (
            may_see_form(viewer, panel)
            if panel.form
            else all(each and may_open(viewer, each) for each in outlines)
        )

    return [panel for panel in display.panels if is_open(panel)] if viewer.role != PUBLIC else []


class Screen:
    def __init__(self, site: Site, viewer: Viewer, display: Display, query: QueryParams) -> None:
        self.site, self.viewer, self.display, self.query = site, viewer, display, query
        self.run = query.get("run") or None
        self.panels = _panels(site, viewer, display, self.run)
        if not self.panels:
            raise viewer.refusal(f"open {display.title}")
        known = [
            "run",
            *display.picks,
            *display.filters,
            *(["horizon", display.horizon] if display.horizon else []),
            *(AROUND for panel in self.panels if panel.diagram),
        ]
        for name in [each for each in query if each not in known]:
            raise InputError(f'{display.title} has no filter "{name}".{suggest(name, known)}')

    @property
    def is_dated(self) -> bool:
        """Whether it shows anything of a run, and not only of the event log."""
        return any(each.findings or not all(map(self.site.is_live, each.reports)) for each in self.panels)

    @cached_property
    def controls(self) -> list[Control]:
        """Each offers what is left by those before it."""
        display, controls = self.display, list[Control]()
        for name in (*display.picks, *display.filters):
            controls += self._control(name, controls, first=0 if name in display.picks else None)
        if display.horizon:
            horizon = HORIZONS[self.query.get("horizon", "").lower() == "full"]
            steps = (
                self._control(display.horizon, controls, -1, "Time interval")
                if horizon == HORIZONS[0]
                else []
            )
            controls += [Control("horizon", "Data horizon", [*HORIZONS], [horizon]), *steps]
        return controls

    def drawn(self, panel: Panel) -> dict[str, Any]:
        """What the template needs of a panel."""
        views = [self._view(name, panel, self.controls) for name in panel.reports]
        title = panel.title or (views[0].outline.title if views else "")
        if panel.form:
            shown = [self._view(name, each, []) for each in self.panels for name in each.reports]
            return {"kind": "form", **form_of(self.site, self.viewer, panel, shown)}
        if panel.findings:
            found = self.site.findings(self.viewer, self.run)
            # Thousands from one rule would hide those of all the others.
            turn = found.groupby(["outcome", "rule"], dropna=False).cumcount()
            return {
                "kind": "findings",
                "title": title or "Findings",
                "total": len(found),
                "rows": found.loc[turn.nsmallest(TABLE_ROWS).index.sort_values()].to_dict("records"),
            }
        more = cells.address(
            f"/reports/{views[0].outline.name}", {"run": self.run, **cells.words(views[0].filters)}
        )
        if panel.table:
            return {"kind": "table", "title": title, "more": more, **self._table(panel, views[0])}
        if panel.chart:
            return {"kind": "chart", "title": title, "more": more, **chart_of(panel, views[0], self.run)}
        buses, branches, units = views
        drawn = diagram_of(self.run, buses, branches, units, self.query.get(AROUND, "").strip())
        chosen = {"run": self.run, **{each.name: each.chosen for each in self.controls}}
        return {"kind": "diagram", "title": panel.title, "query": chosen, **drawn}

    def _control(self, name: str, before: list[Control], first: int | None, title: str = "") -> list[Control]:
        found = [
            view.options([heading], MOST_OPTIONS)[heading.name]
            for panel in self.panels
            for view in (self._view(report, panel, before) for report in panel.reports)
            if (heading := view.outline.heading(name))
        ]
        options = None if None in found else sorted(set().union(*(each or () for each in found)))
        chosen = [each for each in dict.fromkeys(self.query.getlist(name)) if each]
        if first is not None:
            if len(chosen) > 1:
                raise InputError(f"{self.display.title} shows one {name} at a time.")
            chosen = [_picked("".join(chosen), options, first)] if options else chosen
        title = title or self._title(name)
        return [Control(name, title, options, chosen, first is None)] if found else []

    def _title(self, name: str) -> str:
        """As the first report that has the column publishes it."""
        outlines = (self.site.outline(each, self.run) for panel in self.panels for each in panel.reports)
        published = (heading.name.lower() for each in outlines if each and (heading := each.heading(name)))
        return title_of(next(published, name), self.site.capitals)

    def _view(self, name: str, panel: Panel, controls: list[Control]) -> View:
        wanted = {**{each.name: each.chosen for each in controls}, **self.display.only, **panel.only}
        return self.site.view(self.viewer, name, self.run).by_source(wanted)

    def _table(self, panel: Panel, view: View) -> dict[str, Any]:
        """What the page has already said is left out: the trade date, and what it keeps to."""
        outline, fixed = view.outline, ("trade_date", *self.display.only, *panel.only)
        headings = [each for each in outline.headings if each.source not in fixed]
        page, summed = view.page(0, TABLE_ROWS), [each for each in headings if each.source in panel.totals]
        sums = view.totals([each.name for each in summed]) if summed else {}
        totals = {
            each.name: cells.Cell(
                cells.text(
                    sums[each.name], cells.decimals_for(each, [*page[each.name].to_pylist(), sums[each.name]])
                ),
                cells.word(round(sums[each.name], 8)),
            )
            for each in summed
        }
        rows = cells.grid(outline, page, headings, self.run)
        return {
            "outline": outline,
            "headings": headings,
            "rows": rows,
            "totals": totals,
            "total": view.count(),
        }


def _picked(chosen: str, options: list[Any], first: int) -> str:
    """A typed address may write a value as the page shows it, and another run or choice may not have it."""
    same = (each for each in options if chosen in (cells.word(each), cells.text(each)))
    return cells.word(next(same, options[first]))
