"""Works out for many runs at once what none of them takes from a solution or from an earlier run."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np

from gridlex.errors import InputError
from gridlex.language.evaluate import Evaluator
from gridlex.language.linear import Ints
from gridlex.language.locality import HOUR_START, Locality, in_hours
from gridlex.language.nodes import (
    Apply,
    Choose,
    Exists,
    Expansion,
    Fold,
    Key,
    Local,
    Node,
    Read,
    RowSource,
    Span,
    Step,
)
from gridlex.language.plans import Domain, Plan
from gridlex.language.shapes import HOUR
from gridlex.language.types import BARE_NUMBER
from gridlex.language.values import VALUE, Rows, Value
from gridlex.language.workspace import Workspace
from gridlex.rulebook.rules import Derive

RUN = "the run"
"""The key that sets a batch's runs apart. No rule can have such a name."""
_RUN_KEY = Key(BARE_NUMBER, RUN, RUN)
_EACH_RUN = Expansion((RowSource(RUN, ((RUN, RUN),), ()),))


class Foresight:
    """The rules that can be worked out before their run, each with the run as one more key."""

    def __init__(self, locality: Locality, current: str) -> None:
        """`current` names the run's own row."""
        self.locality, self.current = locality, current
        self._plans: dict[str, Plan | None] = {}

    def plan(self, name: str) -> Plan | None:
        if name not in self._plans:
            locality, plan = self.locality, self.locality.formula(name)
            if (
                plan
                and isinstance(plan.rule, Derive)
                and name not in locality.own
                and locality.program.within(name) is locality.program
                and not locality.waits_for_solution(name)
            ):
                self._plans[name] = _Lifter(partial(self._actual, reader=name), self.has_runs).plan(plan)
            else:
                self._plans[name] = None
        return self._plans[name]

    def has_runs(self, name: str) -> bool:
        return self.locality.is_local(name) or self.locality.is_hourly(name)

    def _actual(self, read: str, reader: str) -> str:
        program = self.locality.program
        return read if program.is_original(read, reader) else program.actual(read)


class Batch:
    """A run's share of a value has the rows, the order and the bits that it would have found by itself."""

    def __init__(self, day: Workspace, foresight: Foresight, runs: Value, starts: Sequence[Ints]) -> None:
        """For each run, its row of the table of runs and the starts of its intervals."""
        self._day, self._foresight, self.codec, self._count = day, foresight, day.codec, len(starts)
        counts, every = [len(each) for each in starts], np.arange(self._count)
        self._run = every.repeat(counts)
        self._hour = np.concatenate([np.arange(1, count + 1) for count in counts])
        intervals = Rows({RUN: self._run, HOUR: self._hour}, len(self._run))
        self._trade_hours = day.value(HOUR_START).numbers().searchsorted(np.concatenate(starts), side="right")
        self._values: dict[str, Value | InputError] = {
            RUN: Value(Rows({RUN: every}, self._count), {}),
            HOUR: Value(intervals, {}),
            HOUR_START: Value(intervals, {VALUE: np.concatenate(starts)}),
            foresight.current: replace(runs, rows=Rows({RUN: every, **runs.rows.keys}, self._count)),
        }
        self._shares: dict[str, tuple[Value, list[slice]] | None] = {}

    def share(self, name: str, run: int) -> Value | None:
        """None if the run must work it out alone. So it must after a fault, which may be another run's."""
        if name not in self._shares:
            self._shares[name] = self._parted(name)
        if (shares := self._shares[name]) is None:
            return None
        value, span = shares[0], shares[1][run]
        if not value.rows.size:
            return value
        return Value(
            Rows({key: codes[span] for key, codes in value.rows.keys.items()}, span.stop - span.start),
            {column: value.numbers(column)[span] for column in value.columns},
            {column: blank[span] for column, blank in value.blanks.items()},
            value.file,
            None if value.file_rows is None else value.file_rows[span],
        )

    def value(self, name: str) -> Value:
        if (value := self._values.get(name)) is None:
            try:
                value = self._computed(name)
            except InputError as fault:
                value = fault.with_traceback(None)
            self._values[name] = value
        if isinstance(value, InputError):
            raise InputError(str(value))
        return value

    def label(self, rows: Rows, row: int) -> str:
        return ""

    def _computed(self, name: str) -> Value:
        day = self._day
        if plan := self._foresight.plan(name):
            with day.running(plan.rule):
                value = Evaluator(self).table(plan)
            if value.rows.size:
                day.exercised.add(name)
            return value
        if self._foresight.locality.is_local(name):
            raise InputError(f"{name} is not known before its run.")
        if not self._foresight.has_runs(name):
            return day.value(name)
        value = in_hours(day.value(name), self._trade_hours)
        interval = value.rows.keys[HOUR] - 1
        keys = {RUN: self._run[interval], **value.rows.keys, HOUR: self._hour[interval]}
        return replace(value, rows=Rows(keys, value.rows.size))

    def _parted(self, name: str) -> tuple[Value, list[slice]] | None:
        if not self._foresight.has_runs(name):
            return None
        try:
            value = self.value(name)
        except InputError:
            return None
        if not (value.rows.size or self._foresight.locality.is_local(name)):
            return None
        value = value.take(value.rows.keys[RUN].argsort(kind="stable"))
        keys = dict(value.rows.keys)
        ends = keys.pop(RUN).searchsorted(np.arange(self._count + 1)).tolist()
        return replace(value, rows=Rows(keys, value.rows.size)), [slice(*each) for each in pairwise(ends)]


class _Lifter:
    """Rewrites a plan so that its rows, and every match with a value that runs differ in, include the run."""

    def __init__(self, actual: Callable[[str], str], has_runs: Callable[[str], bool]) -> None:
        self._actual, self._has_runs = actual, has_runs
        self._nodes: dict[Node, Node] = {}
        self._is_sound = True

    def plan(self, plan: Plan) -> Plan | None:
        domain = Domain(
            (_EACH_RUN, *map(self._step, plan.domain.steps)),
            plan.domain.where and self._node(plan.domain.where),
            {RUN: _RUN_KEY} | {name: self._node(key) for name, key in plan.domain.keys.items()},
            plan.domain.rekeyed,
        )
        nodes = {name: self._node(node) for name, node in plan.nodes.items()}
        return Plan(plan.rule, domain=domain, nodes=nodes) if self._is_sound else None

    def _node(self, node: Node) -> Node:
        if node not in self._nodes:
            self._nodes[node] = self._lifted(node)
        return self._nodes[node]

    def _each(self, nodes: Sequence[Node]) -> tuple[Node, ...]:
        return tuple(map(self._node, nodes))

    def _lifted(self, node: Node) -> Node:
        match node:
            case Read():
                name, keys = self._actual(node.name), self._each(node.keys)
                if self._has_runs(name):
                    return replace(
                        node, name=name, dimensions=(RUN, *node.dimensions), keys=(_RUN_KEY, *keys)
                    )
                return replace(node, name=name, keys=keys)
            case Apply():
                return replace(node, operands=self._each(node.operands))
            case Choose():
                other = node.alternative and self._node(node.alternative)
                return Choose(node.type, self._node(node.condition), self._node(node.chosen), other)
            case Exists():
                return replace(node, operand=self._node(node.operand))
            case Local():
                return replace(node, body=self._node(node.body))
            case Fold():
                return replace(
                    node,
                    steps=tuple(map(self._step, node.steps)),
                    where=node.where and self._node(node.where),
                    terms=self._each(node.terms),
                    settings=self._each(node.settings),
                )
        return node

    def _step(self, step: Step) -> Step:
        if isinstance(step, Span):
            return Span(step.slot, self._node(step.first), self._node(step.last))
        links = tuple((self._node(own), self._node(outer)) for own, outer in step.links)
        # A link's own key is worked out on the source's rows alone, which do not say whose run it is.
        self._is_sound &= not any(RUN in own.free for own, _ in links)
        return Expansion(tuple(map(self._source, step.sources)), links)

    def _source(self, source: RowSource) -> RowSource:
        name, matches = (
            self._actual(source.name),
            tuple((each, self._node(key)) for each, key in source.matches),
        )
        return RowSource(name, source.slots, ((RUN, _RUN_KEY), *matches) if self._has_runs(name) else matches)
