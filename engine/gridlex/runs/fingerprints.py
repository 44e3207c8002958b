"""A hash of all that a stage's solution depends on. In doubt, a thing counts."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import asdict

import numpy as np
import pandas as pd

from gridlex.errors import InputError
from gridlex.language import assembly
from gridlex.language.linear import Array
from gridlex.language.nodes import Key
from gridlex.language.plans import Plan
from gridlex.language.program import Program
from gridlex.language.workspace import Workspace
from gridlex.optimize.solving import Options
from gridlex.rulebook.rules import Derive, Parameter, Rule, Table
from gridlex.rulebook.stages import Stage
from gridlex.runs.engine import digest, engine_hash

WORDING = {"says", "implements", "basis", "topic"}
"""A topic counts only through the list of a model's rules."""


class Fingerprints:
    """Ask about a run's solving stages in their order, since each hash covers the one before it."""

    def __init__(self, workspace: Workspace, options: Options) -> None:
        self._workspace, self._program = workspace, workspace.program
        calendar = [workspace.value(name).numbers().tolist() for name in ("trade_date", "hour_start")]
        self._last = digest(engine_hash(), asdict(options), calendar)
        self._substitutes: dict[str, set[str]] = {}
        """Those of every stage so far, since what a stage publishes is worked out under its own."""
        self._described: dict[str, tuple[str, list[str]]] = {}
        self.reached: set[str] = set()
        """The rules behind the latest hash."""

    def of(self, stage: Stage) -> str:
        skipped, model = self._workspace.skipped, assembly.model_of(self._program, stage)
        assert model
        program = assembly.program_of(self._program, stage, skipped)
        members = [rule.name for rule in assembly.formulation(program, model)]
        self._allow(program.substitutes)
        self.reached = self._reach([*members, *_rolled(stage), *filter(None, [model.rank_multiple])])
        self._last = digest(
            self._last,
            stage.model_dump(include={"name", "solves", "rolls"}),
            dict(program.substitutes),
            members,
            sorted(skipped),
            [self._describe(name)[0] for name in sorted(self.reached)],
            # A table reports its faults when it is first read, which may be before the solve or in it.
            sorted({each.rule.name for each in self._workspace.findings if each.rule} & self.reached),
        )
        return self._last

    def _allow(self, substitutes: Mapping[str, str]) -> None:
        for name, substitute in substitutes.items():
            self._substitutes.setdefault(name, set()).add(substitute)

    def _reach(self, roots: list[str]) -> set[str]:
        """Both a value and whatever may stand for it."""
        reached, waiting = set(), list(roots)
        while waiting:
            name = waiting.pop()
            if name not in reached and (rule := self._program.owner(name)):
                reached.add(name)
                waiting += [rule.name, *self._substitutes.get(name, ()), *self._describe(name)[1]]
        return reached

    def _describe(self, name: str) -> tuple[str, list[str]]:
        """A hash of one rule as this run has it, and the names on which it builds."""
        if name not in self._described:
            program, rule = self._program, self._program.owner(name)
            assert rule
            plan, publisher = program.plan(rule.name), program.publishers.get(name)
            axes = {each: program.declared.axes[each] for each in sorted(set(_dimensions(program, plan)))}
            uses = [
                *plan.reads(),
                *(check.name for check in program.edits(name)),
                *(rule.substitutes.values() if isinstance(rule, Derive) else ()),
                *(axis.listed_in[0] for axis in axes.values() if axis.listed_in),
            ]
            kinds = {each: asdict(axis) for each, axis in axes.items()}
            content = digest(name, rule.kind, self._content(rule), uses, kinds, publisher and publisher.name)
            self._described[name] = content, uses
        return self._described[name]

    def _content(self, rule: Rule) -> object:
        if isinstance(rule, Parameter):
            return rule.value_type, rule.unit, rule.by, rule.choices, self._setting(rule)
        text = rule.model_dump_json(exclude=WORDING, exclude_defaults=True)
        return (text, self._rows(rule)) if isinstance(rule, Table) else text

    def _setting(self, rule: Parameter) -> list[tuple[str | None, object]] | None:
        try:
            return [(member, each.value) for member, each in self._workspace.settings.of(rule).items()]
        except InputError:
            # It has no value on this date, which is a fault only if something reads it.
            return None

    def _rows(self, rule: Table) -> str:
        """The rows as submitted, in their order. Those of a workflow are what the events have led to."""
        value, shape = self._workspace.inputs.value(rule.name), self._program.shape(rule.name)
        found, axes = hashlib.sha256(value.rows.size.to_bytes(8)), self._program.declared.axes
        for name, key in value.rows.keys.items():
            found.update(self._cells(key, axes[name].type.kind))
        for name, column in shape.columns.items():
            blank = value.blanks.get(name, np.zeros(value.rows.size, dtype=bool))
            found.update(blank.tobytes() + self._cells(value.numbers(name)[~blank], column.type.kind))
        return found.hexdigest()

    def _cells(self, data: Array, kind: str) -> bytes:
        """Text goes by its spelling, since its codes depend on the other tables."""
        if kind != "text":
            return data.tobytes()
        places, codes = pd.factorize(data)
        return places.tobytes() + digest(self._workspace.codec.words(codes, "text")).encode()


def _rolled(stage: Stage) -> list[str]:
    if not (rolls := stage.rolls):
        return []
    pairs = [*rolls.fills.items(), *rolls.again_with.items()]
    return [rolls.through, rolls.current, *(name for pair in pairs for name in pair)]


def _dimensions(program: Program, plan: Plan) -> Iterator[str]:
    """The engine reads some lists of members that no expression names, such as a network's nodes."""
    yield from plan.shape.dimensions if plan.shape else ()
    yield from (node.dimension for node in plan.walk() if isinstance(node, Key))
    for part in plan.parts.values():
        yield from _dimensions(program, part)
