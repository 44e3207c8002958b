"""What a portal serves. Pages and the API reach rows, explanations and the log only through here."""

import threading
from collections.abc import Callable, Iterator, Mapping
from datetime import date
from functools import cached_property
from typing import Any

import pandas as pd

from gridlex.errors import InputError, suggest
from gridlex.explanation import question
from gridlex.explanation.disclosure import disclosed
from gridlex.explanation.record import Explanation
from gridlex.language.findings import parse_keys
from gridlex.language.program import Program
from gridlex.language.shapes import literal
from gridlex.language.syntax import ExpressionError
from gridlex.portal.desk import Desk
from gridlex.portal.tokens import Grant
from gridlex.reports.access import View, age_on, may_open
from gridlex.reports.layout import acronyms
from gridlex.reports.outline import Heading, Outline
from gridlex.reports.viewers import Viewer, owns
from gridlex.rulebook.publishing import Report
from gridlex.runs.run import Run, editions_of, workspace_of
from gridlex.tables.calendar import MARKET_TIME

MOST_OPTIONS = 300


class NotFound(InputError):
    """An address names nothing that is served."""


class Site:
    def __init__(
        self, program: Program, runs: Mapping[str, Run], desk: Desk, grants: Callable[[str], Grant | None]
    ) -> None:
        """The last of the runs is the one that opens first. `grants` finds a token by its hash."""
        self.program, self.runs, self.desk, self.grants = program, runs, desk, grants
        self.latest = [*runs][-1]
        self.lock = threading.RLock()
        """Held while rules are worked out, which one thread at a time may do."""

    @cached_property
    def capitals(self) -> dict[str, str]:
        return acronyms(self.program.book)

    @property
    def today(self) -> date:
        """Retention counts to the log's clock, or to the latest trade date if that is later."""
        return max(self.desk.clock.astimezone(MARKET_TIME).date(), *map(trade_date, self.runs.values()))

    def run(self, label: str | None) -> Run:
        if (label or self.latest) not in self.runs:
            raise NotFound(f'There is no run "{label}". The runs are {", ".join(self.runs)}.')
        return self.runs[label or self.latest]

    def outlines(self, viewer: Viewer, label: str | None = None) -> list[Outline]:
        return [
            each.outline for each in editions_of(self.run(label)).values() if may_open(viewer, each.outline)
        ]

    def outline(self, name: str, label: str | None = None) -> Outline | None:
        editions = editions_of(self.run(label))
        return editions[name].outline if name in editions else None

    def view(self, viewer: Viewer, name: str, label: str | None = None) -> View:
        with self.lock:
            run = self._holder(name, label)
            if name not in (editions := editions_of(run)):
                known = [each.name for each in self.outlines(viewer, label)]
                raise NotFound(f'There is no report "{name}".{suggest(name, known)}')
            view = View(
                editions[name], viewer, 0 if self.is_live(name) else age_on(self.today, trade_date(run))
            )
            editions[name].prepare()
            return view

    def options(self, viewer: Viewer, name: str, label: str | None = None) -> dict[str, list[Any] | None]:
        """What each filter offers: the values in the viewer's rows of every run. None for too many."""
        own = self.view(viewer, name, label)
        headings = [each for each in own.outline.headings if is_filter(each)]
        found = [view.options(headings, MOST_OPTIONS) for view in (own, *self._others(own, label))]
        merged: dict[str, list[Any] | None] = {}
        for heading in headings:
            # Another day's times would only crowd the list.
            sets = [each[heading.name] for each in (found if heading.type == "text" else found[:1])]
            values = set().union(*(each or () for each in sets))
            merged[heading.name] = None if None in sets or len(values) > MOST_OPTIONS else sorted(values)
        return merged

    def explain(
        self, viewer: Viewer, name: str, column: str, keys: Mapping[str, str], label: str | None, depth: int
    ) -> Explanation:
        """Of one cell of a report, which the viewer must be able to see."""
        view = self.view(viewer, name, label)
        heading = next(
            (each for each in view.outline.headings if each.is_value and each.name == column), None
        )
        with self.lock:
            run, axes = self._holder(name, label), self.program.declared.axes
            try:
                typed = {
                    key: literal(word, axes[key].field_type, key) for key, word in keys.items() if key in axes
                }
            except ExpressionError as error:
                raise InputError(str(error)) from None
            # A row that is another's and a row that is not there get the same answer.
            if not (heading and len(typed) == len(keys) and view.holds(typed)):
                raise viewer.refusal(f"explain that cell of {name}, or there is no such cell")
            (tree,) = question.explain(run, f"{name}[{heading.source}]", keys, depth)
            return disclosed(tree, workspace_of(run), viewer)

    def findings(self, viewer: Viewer, label: str | None) -> pd.DataFrame:
        """They go by who owned a resource in that run, since it may have changed hands."""
        found = (run := self.run(label))["findings"]
        if viewer.sees_everything:
            return found
        with self.lock:
            workspace = workspace_of(run)
            own = {keys: owns(workspace, viewer, parse_keys(keys)) for keys in set(found["keys"])}
        return found[found["keys"].map(own).astype(bool)].assign(source="")

    def is_live(self, name: str) -> bool:
        return isinstance(rule := self.program.book.rules.get(name), Report) and rule.live

    def _holder(self, name: str, label: str | None) -> Run:
        return self.desk.state() if self.is_live(name) else self.run(label)

    def _others(self, own: View, label: str | None) -> Iterator[View]:
        name = own.outline.name
        for other in self.runs if not self.is_live(name) else ():
            outline = self.outline(name, other)
            if (
                other != (label or self.latest)
                and outline
                and outline.headings == own.outline.headings
                and may_open(own.viewer, outline)
            ):
                yield self.view(own.viewer, name, other)


def is_filter(heading: Heading) -> bool:
    return heading.type != "number" and not heading.in_gmt and heading.source != "trade_date"


def trade_date(run: Run) -> date:
    return date.fromisoformat(run.summary["trade_date"])
