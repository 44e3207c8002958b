"""The fields of the form that submits an event."""

import secrets
from typing import Any

from gridlex.portal.site import MOST_OPTIONS, Site
from gridlex.reports.layout import title_of
from gridlex.reports.viewers import Viewer, owns, private_keys
from gridlex.rulebook.publishing import Panel
from gridlex.rulebook.statecharts import Event
from gridlex.runs.run import workspace_of
from gridlex.tables.fields import Field
from gridlex.workflows.records import event_fields

HINTS = {"time": "YYYY-MM-DD HH:MM", "date": "YYYY-MM-DD"}


def form_of(site: Site, viewer: Viewer, panel: Panel) -> dict[str, Any]:
    event = site.program.book.rules[panel.form or ""]
    assert isinstance(event, Event)
    fields = [
        {
            "name": field.name,
            "title": title_of(field.name, site.capitals),
            "required": field.required,
            "hint": HINTS.get(field.type, ""),
            "unit": column.unit or "" if column else "",
            "says": column.says if column else "",
            "choices": ["true", "false"] if field.type == "boolean" else field.choices,
            "members": _members(site, viewer, field),
        }
        for field in event_fields(site.program, event)
        for column in [event.columns.get(field.name)]
    ]
    title = panel.title or title_of(event.name, site.capitals)
    return {"title": title, "event": event, "fields": fields, "id": secrets.token_hex(8)}


def _members(site: Site, viewer: Viewer, field: Field) -> list[str]:
    """What to suggest for a key: the members that the case lists, less those that are another party's."""
    axis = site.program.declared.axes.get(field.name)
    if field.choices or not (axis and axis.listed_in):
        return []
    with site.lock:
        workspace = workspace_of(site.desk.state())
        members = workspace.codec.words(
            workspace.value(axis.listed_in[0]).rows.keys[axis.listed_in[1]], axis.type.kind
        )
        if viewer.sees_everything:
            return sorted(members)[:MOST_OPTIONS]
        if private_keys(site.program.book, {field.name: ""}):
            members = [each for each in members if owns(workspace, viewer, {field.name: each})]
        elif field.name == viewer.acts_for:
            members = [viewer.party]
    return sorted(members)[:MOST_OPTIONS]
