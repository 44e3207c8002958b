"""The values of one run, each worked out when it is first read."""

import copy
import gc
import sys
from collections.abc import Callable, Collection, Mapping
from contextlib import AbstractContextManager

import numpy as np
import pandas as pd

from gridlex.errors import InputError, suggest
from gridlex.language.checks import CheckRun
from gridlex.language.evaluate import Evaluator, RowFault
from gridlex.language.findings import Finding
from gridlex.language.inputs import Inputs
from gridlex.language.keys import MAX_ROWS, TooManyRows
from gridlex.language.ledgers import Gatherer
from gridlex.language.linear import Array
from gridlex.language.program import DECIDED, Program
from gridlex.language.shapes import Shape, no_rows
from gridlex.language.values import DTYPES, ONE_ROW, VALUE, Rows, Value, with_cells, with_rest
from gridlex.rulebook.rules import Check, Dimension, Ledger, Model, Parameter, Rule, Table
from gridlex.rulebook.settings import Settings
from gridlex.rulebook.stages import Stage

# Each rule in a chain takes a few dozen Python frames, and the default allows only a short chain.
sys.setrecursionlimit(max(sys.getrecursionlimit(), 20_000))
MANY_ROWS = 100_000


class Workspace:
    """A run has one, and each model that it builds or solves adds a view in which decisions have values."""

    def __init__(self, inputs: Inputs, settings: Settings) -> None:
        self.inputs, self.settings = inputs, settings
        self.program, self.codec = inputs.program, inputs.codec
        self.evaluator = Evaluator(self)
        self.findings: list[Finding] = []
        self.exercised: set[str] = set()
        """The rules that have been evaluated on at least one row."""
        self.solved: dict[str, Workspace] = {}
        """The view of each stage that has solved its model."""
        self.skipped: set[str] = set()
        """What these stages would have solved for has no rows."""
        self.decisions: Mapping[str, Value] = {}
        self.history: Callable[[], pd.DataFrame] | None = None
        """The transitions that the event log has led to."""
        self._root = self
        self._base: tuple[Workspace, Collection[str]] | None = None
        self._values: dict[str, Value] = {}
        self._given: set[str] = set()
        self._variants: dict[Program, Workspace] = {}
        self._checked: set[str] = set()

    def given(self, name: str, value: Value) -> None:
        """Stands a value in for whatever its rule would give."""
        self._values[name] = value
        self._given.add(name)

    @property
    def given_names(self) -> Collection[str]:
        return self._given

    def with_decisions(self, decisions: Mapping[str, Value], program: Program | None = None) -> "Workspace":
        """A view of this program, or of a variant in which some values stand for others."""
        view = copy.copy(self._root)
        view.decisions, view._values, view.evaluator = decisions, {}, Evaluator(view)
        view.program = program or self.program
        return view

    def fork(self, differing: Collection[str], inputs: Inputs) -> "Workspace":
        """A workspace on other inputs, with its own findings. It works out only what may differ."""
        fork = copy.copy(self)
        fork.inputs, fork.evaluator, fork.findings = inputs, Evaluator(fork), []
        fork._root, fork._base, fork._values, fork._checked = fork, (self, differing), {}, set()
        fork._variants = {}
        return fork

    def adopt(self, other: "Workspace", holds: Callable[[str], bool]) -> None:
        """Takes over those of another fork's values that hold here too."""
        self._values = {name: value for name, value in other._values.items() if holds(name)}

    def value(self, name: str) -> Value:
        name = self.program.substitutes.get(name, name)
        return self._values.get(name) or self.original(name)

    def forget_large(self) -> None:
        """Frees a solved view's large values that no stage publishes. Each is worked out again if read."""
        large = {name for name, value in self._values.items() if value.rows.size >= MANY_ROWS}
        if large := large - self.program.publishers.keys():
            self._values = {name: value for name, value in self._values.items() if name not in large}
            # The view in which the model was built is as large, and is in a cycle with its evaluator.
            gc.collect()

    def actual(self, name: str) -> str:
        """The value that is read under a name."""
        return self.program.actual(name)

    def original(self, name: str) -> Value:
        """A value whatever stands for it."""
        if name not in self._values:
            if self._base and (name not in self._base[1] or name in self._given):
                return self._base[0].value(name)
            if (home := self.home(name)) is not self:
                return home.original(name)
            self._values[name] = self._compute(name)
        return self._values[name]

    def home(self, name: str) -> "Workspace":
        """The view in which a value is worked out.

        Asked from outside any model, it is the last stage that solved the value's rules as they are written.
        """
        program = self.program
        if name in self._given or program.owner(name) is None or program.is_input(name):
            return self._root
        if publisher := program.publishers.get(name):
            if not program.base.needs(name).decisions or publisher.name in self.skipped:
                return self._root
            if publisher.name in self.solved:
                return self.solved[publisher.name]
        if self._holds(name):
            return self
        if not program.needs_of_value(name).decisions:
            return self._root
        ranked = sorted(self.solved, key=lambda stage: not self._borrows_rules(stage))
        views = (self.solved[stage] for stage in reversed(ranked))
        return next((view for view in views if view._holds(name)), self._root)

    def source(self, name: str, rows: Rows) -> tuple["Workspace", str, Rows]:
        """The view in which some rows of a value were worked out, with its name and their keys there."""
        return self.home(name), name, rows

    def _holds(self, name: str) -> bool:
        if name in self.program.substitutes:
            return False
        needs = self.program.needs_of_value(name)
        return bool(needs.decisions or needs.substituted) and needs.decisions <= self.decisions.keys()

    def _borrows_rules(self, stage: str) -> bool:
        rule = self.program.book.rules[stage]
        model = self.program.book.rules.get(rule.solves or "") if isinstance(rule, Stage) else None
        return isinstance(model, Model) and bool(model.substitutes)

    def scope_of(self, name: str) -> "Workspace":
        """The values as a rule's own expressions read them."""
        if (within := self.program.within(name)) is not self.program:
            if within not in self._variants:
                self._variants[within] = self._variant(within)
            return self._variants[within]
        return _Substitute(self, name) if self.program.reads_original(name) else self

    def _variant(self, program: Program) -> "Workspace":
        variant = self.with_decisions({}, program)
        variant._base = None
        return variant

    def label(self, rows: Rows, row: int) -> str:
        return self.inputs.label(rows, row)

    def check(self, rule: Check) -> None:
        """Runs a check, unless it has run already."""
        if rule.changes_table:
            self.value(rule.for_each[0])
        elif rule.name not in self._checked:
            self._run_check(rule)
            self._checked.add(rule.name)

    def table(self, name: str) -> pd.DataFrame:
        """A value as users see it: its keys, then its columns with their defaults filled in."""
        program = self.program
        if name in program.aliases or name in program.declared.attributes:
            owner, column = program.aliases.get(name) or (program.declared.attributes[name], name)
            return self.table(owner)[[*program.shape(owner).dimensions, column]].rename(
                columns={column: VALUE}
            )
        shape = program.shape(name)
        return self.decoded(self.value(name), shape)

    def decoded(self, value: Value, shape: Shape, defaults: bool = True) -> pd.DataFrame:
        axes = self.program.declared.axes
        cells = {key: self.codec.decode(data, axes[key].type.kind) for key, data in value.rows.keys.items()}
        for column, found in shape.columns.items():
            data, blank = value.numbers(column), value.blanks.get(column)
            if defaults and blank is not None and found.default is not None:
                data, blank = (
                    np.where(blank, self.codec.encode_one(found.default, found.type.kind), data),
                    None,
                )
            cells[column] = self.codec.decode(data, found.type.kind, blank)
        return pd.DataFrame(cells, copy=False)

    def running(self, rule: Rule) -> AbstractContextManager[None]:
        """Gives a fault in the data the name, file and line of the rule that met it."""
        return _Running(rule)

    def _compute(self, name: str) -> Value:
        rule = self.program.owner(name)
        if rule is None or isinstance(rule, Dimension):
            return self.inputs.value(name)
        if isinstance(rule, DECIDED):
            if name not in self.decisions:
                raise InputError(f"{name} is known only once its model is solved, and no such stage has run.")
            return self.decisions[name]
        if self._was_skipped(name):
            return no_rows(self.program.shape(name))
        with self.running(rule):
            if isinstance(rule, Parameter):
                value = self._parameter(rule)
            elif isinstance(rule, Table):
                value = self._table(rule)
            elif isinstance(rule, Ledger):
                value = Gatherer(self.program.plan(name), self.evaluator, self.inputs).gather()
            else:
                value = self.scope_of(name).evaluator.table(self.program.plan(name))
        if value.rows.size:
            self.exercised.add(name)
        return value

    def _was_skipped(self, name: str) -> bool:
        """Whether it is a result of a skipped stage. What builds on results that a scenario gives is not."""
        publisher = self.program.publishers.get(name)
        if not publisher or publisher.name not in self.skipped:
            return False
        needs = self.program.needs(name)
        return bool(needs.decisions or (needs.stages and self._given.isdisjoint(publisher.publishes)))

    def _parameter(self, rule: Parameter) -> Value:
        chosen, kind = self.settings.of(rule), self.program.shape(rule.name).columns[VALUE].type.kind
        rows, members = ONE_ROW, [""]
        if rule.by:
            axis = self.program.declared.axes[rule.by]
            assert axis.listed_in
            # The members as submitted, since a check may reject one that the parameter names.
            codes = self.inputs.value(axis.listed_in[0]).rows.keys[axis.listed_in[1]]
            rows, members = Rows({rule.by: codes}, len(codes)), self.codec.words(codes, axis.type.kind)
            for member in [each for each in chosen if each is not None and each not in members]:
                raise InputError(
                    f'{chosen[member].origin}: there is no {rule.by} "{member}".{suggest(member, members)}'
                )
        picks = [chosen.get(member) or chosen.get(None) for member in members]
        data: Array = np.array(
            [self.codec.encode_one(pick.value, kind) for pick in picks if pick], dtype=DTYPES[kind]
        )
        return Value(rows.take(np.flatnonzero([bool(pick) for pick in picks])), {VALUE: data})

    def _table(self, rule: Table) -> Value:
        """The table as submitted, then filled in, then checked. Each step reads what the last one left."""
        plan, name = self.program.plan(rule.name), rule.name
        table = self.inputs.value(name)
        if rule.rest_from and self._is_known(rule.rest_from):
            table = with_rest(table, self.value(rule.rest_from))
        self._values[name] = table
        try:
            for column, fill in plan.nodes.items():
                if column in table.blanks:
                    rows = np.flatnonzero(table.blanks[column])
                    frame = self.evaluator.rows(plan.domain)[0].take(rows)
                    known = self.evaluator.present(fill, frame)
                    cells = {column: self.evaluator.array(fill, frame.filter(known))}
                    self._values[name] = table = with_cells(table, rows[known], cells)
            for check in self.program.edits(name):
                with self.running(check):
                    self._values[name] = table = self._run_check(check).applied_to(table)
        finally:
            del self._values[name]
        return table

    def _is_known(self, name: str) -> bool:
        """Whether it builds on no stage, on one that has been solved, or on what runs have filled."""
        program, stages = self.program, self.program.needs_to_read(name).stages
        if not stages or not stages.isdisjoint(self.solved):
            return True
        fills = [table for stage in program.book.of_kind(Stage) if stage.rolls for table in stage.rolls.fills]
        return name in program.downstream(table for table in fills if table in self._given)

    def _run_check(self, rule: Check) -> CheckRun:
        with self.running(rule):
            run = CheckRun(self.program.plan(rule.name), self.evaluator, self.inputs)
            if run.checked:
                self.exercised.add(rule.name)
            self.findings += run.findings()
        return run


class _Running:
    """A run enters hundreds of these, and a generator would take three times as long."""

    def __init__(self, rule: Rule) -> None:
        self._rule = rule

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, fault: BaseException | None, trace: object) -> None:
        rule = self._rule
        match fault:
            case None:
                return
            case RowFault():
                raise InputError(f"{rule.source.at()}: {rule.name} {fault}.") from None
            case TooManyRows():
                problem = f"would visit over {MAX_ROWS:,} rows. Narrow its for_each."
            case MemoryError():
                problem = "has too many rows for the memory. Narrow its for_each."
            case RecursionError():
                problem = "builds on rules that nest too deeply to work out."
            case _:
                return
        raise rule.error(f"{rule.name} {problem}") from None


class _Substitute(Workspace):
    """The values as the rule of a substitute reads them, which may include the one that it stands for."""

    def __init__(self, view: Workspace, rule: str) -> None:
        vars(self).update(vars(view))
        self._view, self._rule, self.evaluator = view, rule, Evaluator(self, view.evaluator.root)

    def actual(self, name: str) -> str:
        substitute = self.program.actual(name)
        return name if substitute == self._rule and self.program.is_original(name, substitute) else substitute

    def value(self, name: str) -> Value:
        return self._view.original(self.actual(name))

    def source(self, name: str, rows: Rows) -> tuple[Workspace, str, Rows]:
        return self._view.source(name, rows)
