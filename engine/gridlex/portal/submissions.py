"""Who may submit which event, and what comes of it."""

import re
import secrets
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from gridlex.errors import InputError, suggest
from gridlex.language.report_plans import parties_of
from gridlex.portal import cells
from gridlex.portal.site import NotFound, Site
from gridlex.reports.viewers import Viewer, names_party, owns, private_keys
from gridlex.rulebook.publishing import ALL, PUBLIC, Display, Panel
from gridlex.rulebook.statecharts import Event, Workflow
from gridlex.runs.events import about_fields
from gridlex.runs.run import workspace_of
from gridlex.workflows.records import event_fields


class Outcome(NamedTuple):
    outcome: str
    message: str
    requirements: str


def may_see_form(viewer: Viewer, panel: Panel) -> bool:
    return viewer.sees_everything or (viewer.role != PUBLIC and viewer.role in panel.open_to)


def submit(site: Site, viewer: Viewer, name: str, fields: Mapping[str, str]) -> list[Outcome]:
    """Only an event that some display has a form for. `id` makes it safe to send twice."""
    given = {field: text.strip() for field, text in fields.items() if text.strip()}
    if not (forms := list(_forms(site, name))):
        raise NotFound(f'No form submits "{name}".')
    event = site.program.book.rules[name]
    assert isinstance(event, Event)
    with site.lock:
        keys = {key: given.get(key, "") for key in event.keys}
        if not any(_allows(site, viewer, display, panel, keys) for display, panel in forms):
            about = ", ".join(f"{key} {word or '(blank)'}" for key, word in keys.items())
            raise viewer.refusal(f"submit {name}" + f" for {about}" * bool(about))
        # Whether such an event is accepted would tell of what the other party has.
        for field in private_keys(site.program.book, {f: given[f] for f in event.columns if f in given}):
            if not (
                viewer.sees_everything or owns(workspace_of(site.desk.state()), viewer, {field: given[field]})
            ):
                raise viewer.refusal(f"name {given[field]} as {field}, since it is not their own")
        # A later time would bring everyone's deadlines on.
        if "at" in given and not viewer.sees_everything:
            raise viewer.refusal("set the time of an event")
        known = ["id", "at", *(field.name for field in event_fields(site.program, event))]
        for field in [each for each in given if each not in known]:
            raise InputError(f'{name} has no field "{field}".{suggest(field, known)}')
        # The log keeps who sent it, and no party can take or probe the IDs of another.
        sender = f"{viewer.role}:{viewer.party}:{given.get('id') or secrets.token_hex(8)}"
        try:
            said = site.desk.submit(given | {"event": name, "id": sender})
        except InputError as error:
            raise InputError(_discreetly(about_fields(str(error)), viewer)) from None
    receipt = f"It is in the log at {cells.text(said['at'].iloc[0].to_pydatetime())}."
    rows = said[list(Outcome._fields)].itertuples(index=False)
    return [Outcome(outcome, _plainly(site, message) or receipt, cited) for outcome, message, cited in rows]


def _plainly(site: Site, message: str) -> str:
    """Whoever fills in a form knows what a state means, and not what the rulebook calls it."""
    found = re.fullmatch(r"\w+ is refused: (?:its )?(\w+) is (\w+), .*", message)
    if found and isinstance(rule := site.program.book.rules.get(found[1]), Workflow):
        return f"That cannot be done as things stand. {rule.states[found[2]]}"
    return message


def _forms(site: Site, event: str) -> Iterator[tuple[Display, Panel]]:
    displays = site.program.book.of_kind(Display)
    return ((display, panel) for display in displays for panel in display.panels if panel.form == event)


def _allows(site: Site, viewer: Viewer, display: Display, panel: Panel, keys: Mapping[str, str]) -> bool:
    if not may_see_form(viewer, panel):
        return False
    if viewer.sees_everything or panel.open_to[viewer.role] == (ALL,):
        return True
    parts = parties_of(site.program.plan(display.name).parts[panel.form or ""], viewer.role)
    return any(names_party(workspace_of(site.desk.state()), part, keys, viewer.party) for part in parts)


def _discreetly(problem: str, viewer: Viewer) -> str:
    """A hint could name another's resource."""
    return problem if viewer.sees_everything else re.sub(r' Did you mean ".*"\?', "", problem)
