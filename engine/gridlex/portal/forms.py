"""The fields of the form that submits an event."""

import secrets
from collections.abc import Sequence
from typing import Any

from gridlex.portal import cells
from gridlex.portal.site import MOST_OPTIONS, Site
from gridlex.reports.access import View
from gridlex.reports.layout import title_of
from gridlex.reports.viewers import Viewer, owns, private_keys
from gridlex.rulebook.publishing import Panel
from gridlex.rulebook.statecharts import Event
from gridlex.runs.run import workspace_of
from gridlex.tables.fields import Field
from gridlex.workflows.records import event_fields


def form_of(site: Site, viewer: Viewer, panel: Panel, shown: Sequence[View]) -> dict[str, Any]:
    """`shown` is what the same page shows the viewer."""
    event = site.program.book.rules[panel.form or ""]
    assert isinstance(event, Event)
    fields = [
        {
            "name": field.name,
            "title": title_of(field.name, site.capitals),
            "type": field.type,
            "required": field.required,
            "default": cells.word(column.default) if column else "",
            "unit": column.unit or "" if column else "",
            "says": described.says if described else "",
            "choices": ["true", "false"] if field.type == "boolean" else field.choices,
            "members": [] if field.choices else _suggested(site, viewer, field, shown),
        }
        for field in event_fields(site.program, event)
        for column in [event.columns.get(field.name)]
        for described in [column or site.program.book.rules.get(field.name)]
    ]
    title = panel.title or title_of(event.name, site.capitals)
    return {"title": title, "event": event, "fields": fields, "id": secrets.token_hex(8)}


def _suggested(site: Site, viewer: Viewer, field: Field, shown: Sequence[View]) -> list[str]:
    """The names and days that the page shows, and those of the case that are the viewer's own."""
    if field.type not in ("text", "date"):
        return []
    if field.name == viewer.acts_for:
        return [viewer.party]
    listed = [
        map(cells.word, view.options([heading], MOST_OPTIONS)[heading.name] or ())
        for view in shown
        if (heading := view.outline.heading(field.name))
    ]
    return sorted(set(_members(site, viewer, field, bool(listed))).union(*listed))[:MOST_OPTIONS]


def _members(site: Site, viewer: Viewer, field: Field, is_on_page: bool) -> list[str]:
    """A private dimension stays private under another name, as a resource does when it is a substitute."""
    axis = site.program.declared.axes.get(field.name)
    if not (axis and axis.listed_in):
        return []
    table, dimension = axis.listed_in
    is_private = bool(private_keys(site.program.book, {dimension: ""}))
    if is_on_page and not is_private:
        return []
    with site.lock:
        workspace = workspace_of(site.desk.state())
        members = workspace.codec.words(workspace.value(table).rows.keys[dimension], axis.type.kind)
        if viewer.sees_everything or not is_private:
            return list(members)
        return [each for each in members if owns(workspace, viewer, {dimension: each})]
