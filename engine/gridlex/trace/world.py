"""The small case that a scenario builds up, step by step, and what came of running it."""

import copy
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import replace
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, Any

import pandas as pd

from gridlex.errors import GridlexError, InputError, suggest
from gridlex.language.inputs import Inputs, Sheet
from gridlex.language.program import Program
from gridlex.language.shapes import HOUR
from gridlex.language.values import Value
from gridlex.language.workspace import Workspace
from gridlex.rulebook.rules import Rule, Table
from gridlex.rulebook.settings import Override, Settings
from gridlex.rulebook.stages import Stage
from gridlex.rulebook.statecharts import ADVANCE
from gridlex.tables.calendar import hours_in
from gridlex.tables.cells import convert
from gridlex.tables.event_log import Entry
from gridlex.tables.fields import Field
from gridlex.workflows.entries import read_events
from gridlex.workflows.state import apply_events

# The solvers are slow to import, and a check of the steps needs none of them.
if TYPE_CHECKING:
    from gridlex.runs.events import Decision
    from gridlex.runs.stages import StageResult

EVENTS = "events"
Record = dict[str, str]
Given = tuple[Inputs, dict[str, Value]]
"""A scenario's input tables, and the values that stand in for their rules."""


class WatchedWorkspace(Workspace):
    def __init__(self, inputs: Inputs, settings: Settings) -> None:
        super().__init__(inputs, settings)
        self.reached: set[str] = set()
        """The rules that were run, even on no rows."""

    def running(self, rule: Rule) -> AbstractContextManager[None]:
        self.reached.add(rule.name)
        return super().running(rule)


class World:
    """Unlike a real case, it may leave out columns that are not read, and need not list what it names."""

    def __init__(self, program: Program, given: Given | None = None) -> None:
        """`given` comes from an earlier play of the same scenario, and saves reading its tables again."""
        self.program, self.given = program, given
        self.trade_date = date(2026, 6, 1)
        self.hours: int | None = 1
        self.rows: dict[str, list[Record]] = {}
        """What was given for input tables, and for values that stand in for their rules."""
        self.events: list[Record] = []
        self.defaults: dict[str, Record] = {}
        self.overrides: list[Override] = []
        self.results: list[StageResult] = []
        self.view: Workspace | None = None
        """That of the one run of a rolling market that a step has solved."""
        self.failure: GridlexError | None = None
        """What a When step raised, until a Then step expects it."""
        self.failed_as_expected = False
        self.variants: dict[date | None, dict[str, list[Record]]] = {}
        """Rows that differ on another trade date, or under None in a correction of this one."""
        self.whens: list[Callable[[World], None]] = []
        """The When steps so far, for those variants to repeat."""
        self.visit: Any = None
        """The portal as the steps have used it, until another When step changes what it would serve."""
        self._exercised: set[str] = set()
        self._reached: set[str] = set()
        self.publishes = True
        """Whether a stage works out all its tables, or only those that a step reads."""

    @property
    def started(self) -> bool:
        return "logged" in self.__dict__

    @property
    def exercised(self) -> frozenset[str]:
        ran = [result.stage for result in self.results if not result.skipped]
        names = [*(stage.name for stage in ran), *(stage.solves for stage in ran if stage.solves)]
        return frozenset([*names, *self._exercised] if self.started else ())

    @property
    def end_to_end(self) -> bool:
        """Whether it went through every stage, and not all of them were skipped."""
        through = len(self.results) == len(self.program.book.of_kind(Stage))
        return through and any(not result.skipped for result in self.results)

    @cached_property
    def workspace(self) -> WatchedWorkspace:
        logged = self.logged
        apply_events(workspace := self.blank(), logged)
        return workspace

    @cached_property
    def logged(self) -> list[Entry]:
        """Each row is an event of its own, unless the scenario gives two the same ID."""
        rows = [{"id": f"row-{n}"} | self._event(row) for n, row in enumerate(self.events, start=1)]
        return read_events(self.program, pd.DataFrame(rows, dtype=object), None) if rows else []

    def entries(self) -> list[Entry]:
        return self.logged

    def run_through(self, stage: str | None) -> None:
        from gridlex.optimize.solving import Options
        from gridlex.runs import stages

        self.results = stages.run_stages(self.workspace, stage, Options(gap=0), publish=self.publishes)

    def run_once(self, words: list[str]) -> None:
        from gridlex.optimize.solving import Options
        from gridlex.runs import stages

        self.results, self.view = stages.run_once(self.workspace, words, Options(gap=0))

    def common_tables(self) -> dict[str, pd.DataFrame]:
        from gridlex.runs import stages

        return stages.common_tables(self.workspace, self.results)

    def append(self, decide: "Decision") -> pd.DataFrame:
        """As a form adds to the log. What has been worked out so far no longer holds."""
        accepted, said = decide(self.logged)
        if accepted:
            self.logged += accepted
            self.__dict__.pop("workspace", None)
            self.results, self.view, self.whens = [], None, []
        return said

    def ran(self, when: "Callable[[World], None]") -> None:
        self.whens.append(when)
        self.visit = None

    def variant(self, day: date | None) -> "World":
        """This scenario with some rows changed, taken through the same When steps."""
        other = World(self.program)
        other.trade_date, other.hours, other.publishes = day or self.trade_date, self.hours, self.publishes
        other.defaults, other.overrides, other.events = self.defaults, self.overrides, self.events
        other.logged, other._exercised, other._reached = [*self.logged], self._exercised, self._reached
        other.rows = dict(self.rows)
        for name, rows in self.variants[day].items():
            other.rows[name] = rows if day else self._corrected(name, rows)
        for when in self.whens:
            when(other)
        return other

    def blank(self) -> WatchedWorkspace:
        """A workspace that has seen no events."""
        self.given = self.given or self._read()
        inputs = copy.copy(self.given[0])
        inputs.program = self.program
        workspace = WatchedWorkspace(inputs, Settings(self.program.book, self.trade_date, self.overrides))
        workspace.exercised, workspace.reached = self._exercised, self._reached
        for name, value in self.given[1].items():
            workspace.given(name, value)
        return workspace

    def named(self, words: str) -> str:
        """A rule's name, which a step may write with spaces."""
        name = "_".join(words.split())
        if name not in self.program.known():
            raise InputError(f'no rule is named "{name}".{suggest(name, self.program.known())}')
        return name

    def fields(self, name: str) -> list[Field]:
        rule, shape, axes = (
            self.program.book.rules.get(name),
            self.program.shape(name),
            self.program.declared.axes,
        )
        if isinstance(rule, Table):
            return [replace(field, required=False) for field in self.program.declared.fields(rule)]
        keys = [Field(key, axes[key].field_type, False, axes[key].choices) for key in shape.dimensions]
        return keys + [Field(column, found.type.kind) for column, found in shape.columns.items()]

    def _corrected(self, name: str, changes: list[Record]) -> list[Record]:
        """A change applies to the given rows that have its keys, and is a new row if none has."""
        rows, keys = [dict(row) for row in self.rows.get(name, [])], self.program.shape(name).dimensions
        for change in changes:
            matching = [
                row for row in rows if all(row.get(key) == change[key] for key in keys if key in change)
            ]
            for row in matching:
                row.update(change)
            rows += [] if matching else [change]
        return rows

    def _read(self) -> Given:
        program = self.program
        for name in sorted(self.rows.keys() & program.declared.inline.keys()):
            raise InputError(f"{name} has its rows in the rulebook, so a scenario cannot give them.")
        sheets = {name: self._sheet(name, rows) for name, rows in self._completed().items()}
        inputs = Inputs(program, sheets, self.trade_date, self.hours)
        standing = [name for name in sheets if not program.is_input(name)]
        return inputs, {name: inputs.encode(sheets[name], program.shape(name)) for name in standing}

    def _completed(self) -> dict[str, list[Record]]:
        """The given rows with their defaults, and a row for each resource, node and so on that they name."""
        tables = {name: [self._defaulted(name, row) for row in rows] for name, rows in self.rows.items()}
        waiting = [(name, row) for name, rows in tables.items() for row in rows]
        waiting += [(row["event"], self._event(row)) for row in self.events]
        for name, row in waiting:
            for column, member in row.items():
                if member and (listing := self._listing(name, column)):
                    listed = tables.setdefault(listing[0], [])
                    if all(other.get(listing[1]) != member for other in listed):
                        listed.append(self._defaulted(listing[0], {listing[1]: member}))
                        waiting.append((listing[0], listed[-1]))
        return tables

    def _defaulted(self, name: str, row: Record) -> Record:
        return self.defaults.get(name, {}) | row

    def _event(self, row: Record) -> Record:
        """Events of several kinds share a table, so a blank cell states nothing."""
        shared = {} if row["event"] == ADVANCE else self.defaults.get(EVENTS, {})
        stated = self._defaulted(row["event"], {name: cell for name, cell in row.items() if cell})
        return {name: cell for name, cell in (shared | stated).items() if cell}

    def _listing(self, name: str, column: str) -> tuple[str, str] | None:
        declared, rule = self.program.declared, self.program.book.rules.get(name)
        refers = rule.columns[column].refers if isinstance(rule, Table) and column in rule.columns else None
        axis = declared.axes.get(refers or column)
        listed_in = axis.listed_in if axis else None
        return (
            listed_in
            if listed_in and self.program.is_input(listed_in[0]) and listed_in[0] not in declared.inline
            else None
        )

    def _sheet(self, name: str, rows: list[Record]) -> Sheet:
        if any(row.get(HOUR) for row in rows):
            hours = [str(hour) for hour in range(1, (self.hours or hours_in(self.trade_date)) + 1)]
            rows = [row | {HOUR: hour} for row in rows for hour in ([row[HOUR]] if row.get(HOUR) else hours)]
        columns = [
            column
            for column in dict.fromkeys(c for row in rows for c in row)
            if any(r.get(column) for r in rows)
        ]
        cells = [[row.get(column, "") for column in columns] for row in rows]
        frame = pd.DataFrame(cells, index=range(1, len(rows) + 1), columns=columns, dtype=object)
        return Sheet(convert(frame, self.fields(name), name), name)
