"""A stage that solves its model many times through the day, each run starting from what the last left."""

import time
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from gridlex.errors import InputError, SolveError
from gridlex.language import assembly
from gridlex.language.findings import Finding, parse_keys
from gridlex.language.linear import Ints
from gridlex.language.shapes import HOUR
from gridlex.language.times import MINUTE
from gridlex.language.values import Value, same_rows, updated
from gridlex.language.window import Locality, Window
from gridlex.language.workspace import Workspace
from gridlex.optimize.clearing import clear
from gridlex.optimize.solving import Options
from gridlex.rulebook.rules import Stage


@dataclass
class Rolled:
    runs: int = 0
    failed: int = 0
    solver_seconds: float = 0.0
    written: dict[str, list[Value]] = field(default_factory=dict)
    """What each run put into each table, with the run's place in `file_rows`."""


class Roller:
    def __init__(self, day: Workspace, stage: Stage, options: Options) -> None:
        program, model = day.program.base, assembly.model_of(day.program, stage)
        assert stage.rolls and model
        self.day, self.stage, self.rolls, self.model, self.options = day, stage, stage.rolls, model, options
        own = [self.rolls.current, *self.rolls.fills]
        self._locality = Locality(assembly.program_of(program, stage, day.skipped), own, day.given_names)
        runs = day.value(self.rolls.through)
        self._time = next(
            key for name, key in runs.rows.keys.items() if program.declared.axes[name].field_type == "time"
        )
        order = np.lexsort((runs.numbers("rank"), self._time))
        self.runs, self._time = runs.take(order), self._time[order]
        self.labels = day.inputs.labels(self.runs.rows)
        self.tables = {name: day.value(name) for name in self.rolls.fills}
        """As the case gave them, until runs add to them."""
        self.rolled = Rolled(written={name: [] for name in self.tables})

    def roll(self, progress: Callable[[str], None]) -> Rolled:
        for number, label in enumerate(self.labels):
            progress(f"run {number + 1} of {len(self.labels)}: {label}")
            try:
                self.record(number, self.solve(number, self.tables))
            except SolveError as error:
                self.rolled.failed += 1
                message = f"The run with {label} failed, so what earlier runs advised stands. {error}"
                self.day.findings.append(Finding(self.stage, "warning", " ".join(message.split()), label))
        self.finish()
        return self.rolled

    def solve(self, number: int, tables: Mapping[str, Value]) -> Workspace:
        """One run, on the tables as they stood before it, and again if `again_with` changes its data."""
        try:
            view = self._solved(self._window(number, tables))
            instead = {name: view.value(other) for name, other in self.rolls.again_with.items()}
            if changed := {
                name: each for name, each in instead.items() if not same_rows(view.value(name), each)
            }:
                return self._solved(self._window(number, {**tables, **changed}))
        except InputError as error:
            raise InputError(f"In the run with {self.labels[number]}: {error}") from None
        return view

    def record(self, number: int, view: Workspace) -> None:
        for name, source in self.rolls.fills.items():
            value = view.value(source)
            self.add(
                name, replace(value, file=self.rolls.through, file_rows=np.full(value.rows.size, number + 1))
            )
            self.day.exercised |= {name} if value.rows.size else set()
        said = {(each.rule and each.rule.name, each.message) for each in self.day.findings}
        self.day.findings += (
            f for f in self._binding(number, view) if (f.rule and f.rule.name, f.message) not in said
        )
        self.rolled.runs += 1

    def add(self, name: str, rows: Value) -> None:
        self.rolled.written[name].append(rows)
        self.tables[name] = updated(self.tables[name], rows)

    def finish(self) -> None:
        for name, table in self.tables.items():
            self.day.given(name, table)

    def _window(self, number: int, own: Mapping[str, Value]) -> Window:
        run = self.runs.take(np.array([number]))
        minutes, count = run.numbers("minutes")[0], int(run.numbers("intervals")[0])
        starts: Ints = self._time[number] + np.rint(np.arange(count) * minutes * MINUTE).astype(np.int64)
        return Window(self.day, self._locality, starts, {**own, self.rolls.current: run})

    def _solved(self, window: Window) -> Workspace:
        started = time.perf_counter()
        cleared = clear(window, self.model, self.options, lambda doing: None)
        self.rolled.solver_seconds += time.perf_counter() - started
        return window.with_decisions(cleared.decisions)

    def _binding(self, number: int, view: Workspace) -> Iterator[Finding]:
        """What gave way in an advisory interval is left for the run that binds it."""
        for finding in view.findings:
            keys = parse_keys(finding.keys)
            if finding.outcome != "relaxed":
                yield finding
            elif keys.pop(HOUR, "1") == "1":
                label = ", ".join([self.labels[number], *(f"{name}={each}" for name, each in keys.items())])
                amount = finding.message.removesuffix(".").removesuffix(f" at {finding.keys}")
                yield replace(finding, keys=label, message=f"{amount} at {label}.")
