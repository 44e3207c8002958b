"""A stage that solves its model many times through the day, each run starting from what the last left."""

import gc
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from gridlex.errors import InputError, SolveError
from gridlex.language import assembly
from gridlex.language.batches import Batch, Foresight
from gridlex.language.findings import Finding, parse_keys
from gridlex.language.linear import Ints
from gridlex.language.locality import Locality
from gridlex.language.shapes import HOUR, no_rows
from gridlex.language.times import MINUTE
from gridlex.language.values import Rows, Value, same_rows
from gridlex.language.window import Memory, Window
from gridlex.language.workspace import MANY_ROWS, Workspace
from gridlex.optimize import clock
from gridlex.optimize.clearing import Cleared, clear
from gridlex.optimize.market import HeadStart
from gridlex.optimize.solving import Options
from gridlex.optimize.wiring import Networks
from gridlex.rulebook.rules import Constraint, Cost, FlowLimit, Model
from gridlex.rulebook.stages import Stage
from gridlex.runs.logbook import KEPT_REPLAYS, Logbook, runs_of

KEPT_MEMORIES = 8
"""Each serves the runs that have one number and length of intervals."""
BATCH_ROWS = 300_000
"""A batch has as many runs as it takes for a rule to visit about this many rows."""
FEWEST_RUNS, MOST_RUNS = 10, 100
"""Runs too large for such a batch spend their time on arithmetic, and gain more by what they recall."""

Foreseen = Callable[[str], Value | None]


class Roller:
    """A run goes by its row in the stage's table of runs, counted from 1."""

    def __init__(self, day: Workspace, stage: Stage, options: Options) -> None:
        program, model = (
            assembly.program_of(day.program, stage, day.skipped),
            assembly.model_of(day.program, stage),
        )
        assert stage.rolls and model
        self.day, self.stage, self.rolls, self.model, self.options = day, stage, stage.rolls, model, options
        self._again = {program.actual(name): source for name, source in self.rolls.again_with.items()}
        own = [self.rolls.current, *self.rolls.fills]
        self._locality = Locality(program, own, day.given_names, self._again)
        self._runs = runs = day.value(self.rolls.through)
        axes = program.declared.axes
        self._time = next(key for name, key in runs.rows.keys.items() if axes[name].field_type == "time")
        self.order: list[int] = (np.lexsort((runs.numbers("rank"), self._time)) + 1).tolist()
        self.labels = dict(enumerate(day.inputs.labels(runs.rows), start=1))
        self._check_runs()
        reached = assembly.read_by_runs(program, stage)
        self._read = [name for name in self.rolls.fills if name in reached]
        self.logbooks = {
            name: Logbook(day.value(name), self.rolls.through, name in self._read)
            for name in self.rolls.fills
        }
        limits = [rule.name for rule in assembly.formulation(program, model) if isinstance(rule, FlowLimit)]
        self._limits = {
            name: Logbook(no_rows(program.shape(name)), self.rolls.through, True) for name in limits
        }
        """The flow limits that bound in each run, with which the next one starts."""
        self._last_limits: dict[str, Value] = {}
        self.records = self.logbooks | self._limits
        """All that it takes to solve a run again."""
        self.solved, self.failed, self.solver_seconds = 0, 0, 0.0
        self._networks = Networks()
        self._memories: dict[tuple[float, int], Memory] = {}
        self._most_rows = 0
        self._replays: dict[int, Window] = {}
        self._said: set[tuple[str, str]] = set()

    def roll(self, count: Callable[[int, int], None]) -> None:
        """`count` hears how many runs are over, and how many there are."""
        for done, (run, foreseen) in enumerate(self._batched()):
            count(done, len(self.order))
            try:
                view = self.make(run, foreseen)
                self._most_rows = self._most_rows or view.most_rows()
                view.discard()
            except SolveError as error:
                self._fail(run, error)
        count(len(self.order), len(self.order))
        self.finish()

    def make(self, run: int, foreseen: Foreseen | None = None) -> Window:
        """Solves a run on the tables as they stand, and adds its rows to them."""
        before, limits, self._last_limits = clock.solver_seconds(), self._last_limits, {}
        try:
            tables = {name: self.logbooks[name].table() for name in self._read}
            view = self._solve(run, tables, limits, self._memory(run), foreseen)
            written = {name: view.value(source) for name, source in self.rolls.fills.items()}
        except InputError as error:
            raise InputError(f"In the run with {self.labels[run]}: {error}") from None
        finally:
            self.solver_seconds += clock.solver_seconds() - before
        self._last_limits = self._binding(view)
        for name, rows in (written | self._last_limits).items():
            self.records[name].add(rows, run)
        self.day.exercised.update(name for name, rows in written.items() if rows.rows.size)
        for finding in self._findings(run, view):
            if (mark := (finding.rule.name if finding.rule else "", finding.message)) not in self._said:
                self._said.add(mark)
                self.day.findings.append(finding)
        self.solved += 1
        return view

    def finish(self) -> None:
        self._memories.clear()
        for name, logbook in self.logbooks.items():
            self.day.given(name, logbook.table())

    def replay(self, run: int) -> Workspace:
        """Solves a run again, on the tables as they stood before it."""
        if (view := self._replays.pop(run, None)) is None:
            earlier = self.order[: self.order.index(run)]
            limits = {name: logbook.by(earlier[-1:]) for name, logbook in self._limits.items()}
            try:
                view = self._solve(
                    run, {name: self.logbooks[name].after(earlier) for name in self._read}, limits
                )
            except SolveError as error:
                raise SolveError(
                    f"The run with {self.labels[run]} could not be solved again. {error}"
                ) from None
        self._replays = dict([*self._replays.items(), (run, view)][-KEPT_REPLAYS:])
        return view

    def writer(self, table: Value, row: int) -> int:
        """The run that wrote a row of a filled table, or zero."""
        return int(runs_of(table)[row]) if table.file == self.rolls.through else 0

    def _check_runs(self) -> None:
        minutes, count = self._runs.numbers("minutes"), self._runs.numbers("intervals")
        is_sound = (minutes > 0) & np.isfinite(minutes * count) & (count >= 1) & (count == np.rint(count))
        for row in np.flatnonzero(~is_sound)[:1]:
            raise self.day.program.book.rules[self.rolls.through].error(
                f"the run with {self.labels[row + 1]} has {count[row]:g} intervals "
                f"of {minutes[row]:g} minutes. It needs a whole number of them, and both must be above zero."
            )

    def _batched(self) -> Iterator[tuple[int, Foreseen | None]]:
        """The runs in order. The first goes alone, to show how large they are."""
        foresight, done = Foresight(self._locality, self.rolls.current), 0
        while done < len(self.order):
            room = min(MOST_RUNS, BATCH_ROWS // self._most_rows) if self._most_rows else 1
            if len(runs := self.order[done : done + room]) < FEWEST_RUNS:
                runs = [self.order[done]]
                yield runs[0], None
            else:
                own = self._runs.take(np.array(runs) - 1)
                batch = Batch(self.day, foresight, own, [self._starts(run) for run in runs])
                yield from ((run, partial(batch.share, run=place)) for place, run in enumerate(runs))
            done += len(runs)

    def _starts(self, run: int) -> Ints:
        minutes, count = self._runs.numbers("minutes")[run - 1], self._runs.numbers("intervals")[run - 1]
        starts: Ints = self._time[run - 1] + np.rint(np.arange(count) * minutes * MINUTE).astype(np.int64)
        return starts

    def _memory(self, run: int) -> Memory | None:
        """Large runs have none. It would hold every value of each, and spare them next to nothing."""
        if self._most_rows >= MANY_ROWS:
            self._memories.clear()
            gc.collect()
            return None
        like = self._runs.numbers("minutes")[run - 1], self._runs.numbers("intervals")[run - 1]
        memory = self._memories.pop(like, None) or Memory()
        self._memories = dict([*self._memories.items(), (like, memory)][-KEPT_MEMORIES:])
        return memory

    def _solve(
        self,
        run: int,
        tables: Mapping[str, Value],
        limits: Mapping[str, Value],
        memory: Memory | None = None,
        foreseen: Foreseen | None = None,
    ) -> Window:
        """Once, and again if `again_with` changes its data."""
        own = self._runs.take(np.array([run - 1]))
        unread = {name: each.given for name, each in self.logbooks.items()}
        window = Window(
            self.day, self._locality, self._starts(run), {**unread, **tables, self.rolls.current: own}, memory
        )
        window.origins[self.rolls.current] = self.day, self.rolls.through
        window.foreseen = foreseen or window.foreseen
        view, cleared = self._cleared(window, limits, None)
        changed = {
            name: source
            for name, source in self._again.items()
            if not same_rows(view.value(name), view.value(source))
        }
        if not changed:
            return view
        return self._cleared(window.again(view, changed), self._binding(view), cleared)[0]

    def _binding(self, view: Workspace) -> dict[str, Value]:
        found = {name: view.decisions[name] for name in self._limits}
        return {name: each.take(np.flatnonzero(each.numbers("shadow_price"))) for name, each in found.items()}

    def _cleared(
        self, window: Window, limits: Mapping[str, Value], earlier: Cleared | None
    ) -> tuple[Window, Cleared]:
        # A limit that bound in any interval is likely to in the others.
        likely = {
            name: Rows({key: codes for key, codes in each.rows.keys.items() if key != HOUR}, each.rows.size)
            for name, each in limits.items()
        }
        cleared = clear(
            window,
            self.model,
            self.options,
            lambda doing: None,
            earlier,
            HeadStart(self._networks, likely, is_routine=True),
        )
        window.solved[self.stage.name] = view = window.with_decisions(cleared.decisions)
        return view, cleared

    def _fail(self, run: int, error: SolveError) -> None:
        self.failed += 1
        if self._has_advice(run):
            result = "so what earlier runs advised stands"
        else:
            result = "and no earlier run had advised on its first interval, which has no result"
        message = f"The run with {self.labels[run]} failed, {result}. {error}"
        self.day.findings.append(Finding(self.stage, "warning", " ".join(message.split()), self.labels[run]))

    def _has_advice(self, run: int) -> bool:
        """Whether a table has a row that agrees with the run in the keys that both have."""
        for table in (logbook.table() for logbook in self.logbooks.values()):
            shared = [name for name in self._runs.rows.keys if name in table.rows.keys]
            agrees = [table.rows.keys[name] == self._runs.rows.keys[name][run - 1] for name in shared]
            if agrees and np.all(agrees, axis=0).any():
                return True
        return False

    def _findings(self, run: int, view: Workspace) -> Iterator[Finding]:
        """What gave way in an advisory interval is left for the run that binds it."""
        for finding in view.findings:
            keys = parse_keys(finding.keys)
            if finding.outcome == "warning" and isinstance(finding.rule, Model | Constraint | Cost):
                label = self.labels[run]
                yield replace(finding, keys=label, message=f"In the run with {label}: {finding.message}")
            elif finding.outcome != "relaxed":
                yield finding
            elif keys.pop(HOUR, "1") == "1":
                label = ", ".join([self.labels[run], *(f"{name}={each}" for name, each in keys.items())])
                amount = finding.message.removesuffix(".").removesuffix(f" at {finding.keys}")
                yield replace(finding, keys=label, message=f"{amount} at {label}.")
