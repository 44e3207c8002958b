"""A rulebook as a program: each rule planned on first use, in the order that its names call for."""

import copy
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property

from gridlex.errors import RuleError, suggest
from gridlex.language.planning import plan_rule
from gridlex.language.plans import Plan
from gridlex.language.shapes import CALENDAR, Declarations, Shape
from gridlex.language.syntax import ExpressionError
from gridlex.language.types import Degree, Type, Unit
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.rules import (
    Check,
    Constraint,
    Derive,
    FlowLimit,
    Ledger,
    LossModel,
    Model,
    Parameter,
    Rule,
    Table,
    Variable,
)
from gridlex.rulebook.stages import Stage

MAX_CHAIN = 150
_TOO_DEEP = f"rules may build on each other {MAX_CHAIN} deep at most, and less where they nest deeply."
DECIDED = (Variable, Constraint, FlowLimit, LossModel)
"""The kinds of rule whose values come from solving a model."""
Groups = Mapping[str, tuple[str, ...]]
Learned = tuple[Groups, list[tuple[Mapping[str, str], Groups]]]


@dataclass(frozen=True)
class Needs:
    """What must have been solved before a value can be known."""

    decisions: frozenset[str] = frozenset()
    """Variables and constraints of the model at hand."""
    stages: frozenset[str] = frozenset()
    """Stages whose published values it reads."""
    substituted: bool = False
    """Whether it reads a value that another stands for here."""


class Program:
    def __init__(self, book: Rulebook, planner: Callable[[Rule, "Program"], Plan] = plan_rule) -> None:
        self.book, self._planner = book, planner
        self.declared = Declarations(book)
        self.aliases: dict[str, tuple[str, str]] = {}
        """The names of shadow prices, each with the constraint and column that it stands for."""
        self.flow_limit_of: dict[str, FlowLimit] = {}
        """The names of shift factors and flows, each with its flow limit."""
        for constraint in book.of_kind(Constraint):
            if constraint.shadow_price:
                self.declared.claim(constraint.shadow_price, constraint, "shadow_price")
                self.aliases[constraint.shadow_price] = (constraint.name, "shadow_price")
        for limit in book.of_kind(FlowLimit):
            for field, name in limit.extra_names.items():
                self.declared.claim(name, limit, field)
                self.flow_limit_of[name] = limit
        self.publishers = {name: stage for stage in book.of_kind(Stage) for name in stage.publishes}
        self._plans: dict[str, Plan] = {}
        self._shapes: dict[str, Shape] = dict(CALENDAR)
        self._needs: dict[str, Needs] = {}
        self._reads: dict[str, tuple[str, ...]] = {}
        self._heights: dict[str, int] = {}
        """The length of the longest chain of rules that ends in each."""
        self._planning: list[str] = []
        self._tracing: list[str] = []
        self.members: dict[str, tuple[str, ...]] = {}
        """The rules of each model, and the checks and reads of each stage, once they have been gathered."""
        self.base = self
        """The same rules with nothing substituted."""
        self.substitutes: Mapping[str, str] = {}
        self._builds_on: dict[str, bool] = {}
        self._variants: dict[frozenset[tuple[str, str]], Program] = {frozenset(): self}

    def under(self, substitutes: Mapping[str, str]) -> "Program":
        """The same rules and plans, with some values standing for others."""
        if (key := frozenset(substitutes.items())) not in self._variants:
            self._variants[key] = variant = copy.copy(self.base)
            variant.substitutes, variant._needs, variant._heights, variant._tracing = substitutes, {}, {}, []
            variant.members, variant._builds_on = {}, {}
        return self._variants[key]

    def within(self, name: str) -> "Program":
        """The program that a rule reads from, which for a derive with substitutes is its own."""
        rule = self.book.rules.get(name)
        return self.under(rule.substitutes) if isinstance(rule, Derive) and rule.substitutes else self

    def is_original(self, read: str, reader: str) -> bool:
        """A substitute may build on the table, parameter or published value that it stands for."""
        is_shared = read in self.publishers or isinstance(self.book.rules.get(read), Table | Parameter)
        return is_shared and self.substitutes.get(read) == reader

    def reads_original(self, name: str) -> bool:
        """Whether a rule is such a substitute."""
        if name not in self._builds_on:
            stood_for = (read for read, reader in self.substitutes.items() if reader == name)
            self._builds_on[name] = any(
                self.is_original(read, name) and read in self.plan(name).reads() for read in stood_for
            )
        return self._builds_on[name]

    def actual(self, name: str) -> str:
        """The value that is read under a name."""
        return self.substitutes.get(name, name)

    def actual_reads(self, name: str) -> list[str]:
        """The values that a rule reads here, with substitutes in the place of what they stand for."""
        within = self.within(name)
        return [read if self.is_original(read, name) else within.actual(read) for read in self.reads(name)]

    def with_rule(self, rule: Rule) -> "Program":
        """This program with other expressions in one rule, keeping every plan that this leaves valid."""
        book = replace(self.book, rules=self.book.rules | {rule.name: rule})
        for name in self.book.rules:
            self.reads(name)
        changed = Program(book)
        changed._plans = {name: self.plan(name) for name in book.rules if name != rule.name}
        changed._shapes = dict(self._shapes)
        if changed.plan(rule.name).shape == self.plan(rule.name).shape:
            stale = {rule.name, *(rule.for_each if isinstance(rule, Check) else ())}
            changed._reads = {name: reads for name, reads in self._reads.items() if name not in stale}
            if all(set(changed.reads(name)) == set(self.reads(name)) for name in stale & book.rules.keys()):
                changed._keep_order_of(self)
            return changed
        changed = Program(book)
        for name in book.rules:
            changed.plan(name)
        return changed

    def _keep_order_of(self, other: "Program") -> None:
        """What waits for what depends only on the names that each rule reads."""
        for known in other._variants.values():
            own = self.under(known.substitutes)
            own._needs, own._heights, own.members = (
                dict(known._needs),
                dict(known._heights),
                dict(known.members),
            )

    def learned(self) -> Learned:
        """What has been found out about how the rules hang together, which takes every plan to find again."""
        return self._reads, [(each.substitutes, each.members) for each in self._variants.values()]

    def learn(self, learned: Learned) -> None:
        reads, variants = learned
        self._reads.update(reads)
        for substitutes, members in variants:
            self.under(substitutes).members.update(members)

    def plan(self, name: str) -> Plan:
        if name not in self._plans:
            with self._visiting(self._planning, name):
                self._plans[name] = self._planner(self.book.rules[name], self)
        return self._plans[name]

    def shape(self, name: str) -> Shape:
        """A value as its readers see it."""
        if name not in self._shapes:
            self._shapes[name] = self._shape(name)
        return self._shapes[name]

    def is_input(self, name: str) -> bool:
        return isinstance(self.book.rules.get(name), Table)

    def is_table(self, name: str) -> bool:
        rule = self.book.rules.get(name)
        return isinstance(rule, Table | Ledger | Constraint | FlowLimit | LossModel) or (
            isinstance(rule, Derive) and bool(rule.columns)
        )

    def known(self) -> Collection[str]:
        return self._known

    def owner(self, name: str) -> Rule | None:
        """The rule that gives a value. The calendar's values have none."""
        return self.book.rules.get(name) or self.flow_limit_of.get(name)

    def edits(self, table: str) -> list[Check]:
        """The checks that change a table, in the order in which they apply: rejections, then corrections."""
        return self._edits.get(table, [])

    def watching(self, table: str) -> list[Check]:
        """The checks that run over a table's rows and leave them as they are."""
        return self._watching.get(table, [])

    def reads(self, name: str) -> tuple[str, ...]:
        """The values that a rule reads. A table reads what its checks read."""
        if name not in self._reads:
            plans = [self.plan(rule) for rule in (name, *(check.name for check in self.edits(name)))]
            found = dict.fromkeys(read for plan in plans for read in plan.reads())
            self._reads[name] = tuple(read for read in found if read != name and self.owner(read))
        return self._reads[name]

    def sources(self, name: str) -> list[str]:
        """The rules whose values a rule's own expressions read."""
        plan = self.plan(name)
        owners = (self.owner(read) for each in (plan, *plan.moves) for read in each.reads())
        return list(dict.fromkeys(rule.name for rule in owners if rule and rule.name != name))

    def readers(self, name: str) -> list[str]:
        """The rules that read a rule's value, or that it changes."""
        return self._readers.get(name, [])

    def downstream(self, names: Iterable[str]) -> list[str]:
        """These rules, and all that read them by way of any others."""
        reached = list(names)
        seen = set(reached)
        for name in reached:
            fresh = [reader for reader in dict.fromkeys(self.readers(name)) if reader not in seen]
            reached += fresh
            seen.update(fresh)
        return reached

    def needs(self, name: str) -> Needs:
        """What a rule's own expressions wait for."""
        if name not in self._needs:
            within = self.within(name)
            with self._visiting(self._tracing, name):
                parts = [
                    (self.base if self.is_original(read, name) else within).needs_to_read(read)
                    for read in self.reads(name)
                ]
            self._heights[name] = 1 + max((self._heights.get(r, 1) for r in self.reads(name)), default=0)
            if self._heights[name] > MAX_CHAIN:
                raise self.book.rules[name].error(_TOO_DEEP)
            self._needs[name] = Needs(
                frozenset().union(*(part.decisions for part in parts)),
                frozenset().union(*(part.stages for part in parts)),
                within is self and any(part.substituted for part in parts),
            )
        return self._needs[name]

    def needs_to_read(self, name: str) -> Needs:
        """What a reader of a value waits for."""
        substituted, name = name in self.substitutes, self.actual(name)
        if name in self.publishers or self.is_input(name):
            needs = self.base.needs(name)
            if name in self.publishers and needs.decisions:
                needs = Needs(stages=frozenset([self.publishers[name].name]))
        else:
            needs = self.needs_of_value(name)
        return replace(needs, substituted=True) if substituted else needs

    def needs_of_value(self, name: str) -> Needs:
        """What it takes to work a value out. A decision takes only itself."""
        rule = self.owner(name)
        assert rule
        needs = self.needs(rule.name)
        return replace(needs, decisions=frozenset([rule.name])) if isinstance(rule, DECIDED) else needs

    @cached_property
    def _known(self) -> dict[str, None]:
        declared = self.declared
        return dict.fromkeys(
            [
                *self.book.rules,
                *CALENDAR,
                *declared.axes,
                *declared.attributes,
                *self.aliases,
                *self.flow_limit_of,
            ]
        )

    @cached_property
    def _readers(self) -> dict[str, list[str]]:
        readers = {check.name: [table] for table, checks in self._edits.items() for check in checks}
        for name, rule in self.book.rules.items():
            for read in self.sources(name):
                readers.setdefault(read, []).append(name)
            for replaced, substitute in (
                rule.substitutes.items() if isinstance(rule, Model | Stage | Derive) else ()
            ):
                readers.setdefault(substitute, []).append(replaced)
            if isinstance(rule, Stage) and rule.rolls:
                for fed, source in (rule.rolls.fills | rule.rolls.again_with).items():
                    readers.setdefault(source, []).append(fed)
        return readers

    @cached_property
    def _watching(self) -> dict[str, list[Check]]:
        watching: dict[str, list[Check]] = {}
        for check in self.book.of_kind(Check):
            if check.for_each and not check.changes_table:
                watching.setdefault(check.for_each[0], []).append(check)
        return watching

    @cached_property
    def _edits(self) -> dict[str, list[Check]]:
        edits: dict[str, list[Check]] = {}
        for check in sorted(self.book.of_kind(Check), key=lambda rule: rule.otherwise != "reject"):
            if check.changes_table and check.for_each:
                edits.setdefault(check.for_each[0], []).append(check)
        return edits

    def _shape(self, name: str) -> Shape:
        if name in self.flow_limit_of:
            limits = self.shape(self.flow_limit_of[name].name)
            late = Type("number", Unit(), Degree.AFTER_SOLVING, f"{name} is known only after solving")
            if name == self.flow_limit_of[name].flows:
                by_branch = tuple(each for each in limits.dimensions if each != "contingency")
                return Shape.single(by_branch, replace(late, unit=limits.columns["flow"].type.unit))
            if name == self.flow_limit_of[name].unlisted_congestion:
                price = replace(late, unit=limits.columns["shadow_price"].type.unit)
                return Shape.single((*limits.dimensions[:-2], "node"), price, 0)
            return Shape.single((*limits.dimensions, "node"), late)
        rule = self.book.rules.get(name)
        if rule is None:
            if name in self._known:
                raise ExpressionError(
                    f'"{name}" has no rows or columns of its own. Name its table or dimension.'
                )
            raise ExpressionError(f'unknown name "{name}".{suggest(name, self._known)}')
        # A table's checks and fills read the table, so its shape cannot wait for its plan.
        shape = self.declared.table_shape(rule) if isinstance(rule, Table) else self.plan(name).shape
        if shape is None:
            raise ExpressionError(f'"{name}" is a {rule.kind}, which has no value to read.')
        if name not in self.publishers:
            return shape
        settled = {
            column: replace(found, type=replace(found.type, degree=Degree.CONSTANT, why=""))
            for column, found in shape.columns.items()
        }
        return Shape(shape.dimensions, settled)

    @contextmanager
    def _visiting(self, path: list[str], name: str) -> Iterator[None]:
        if name in path:
            raise self._circle(path[path.index(name) :])
        if len(path) >= MAX_CHAIN:
            raise self.book.rules[name].error(_TOO_DEEP)
        path.append(name)
        try:
            yield
        except RecursionError:
            raise self.book.rules[name].error(_TOO_DEEP) from None
        finally:
            path.pop()

    def _circle(self, names: list[str]) -> RuleError:
        """Points at an overlay's rule where the circle has one, since that is what its reader wrote."""
        edits = [check for name in names for check in self.edits(name)]
        rules = [*(self.book.rules[name] for name in names), *edits]
        blamed = next((rule for rule in rules if rule.name in self.book.overlaid), rules[0])
        hint = " A check that changes a table cannot read what is derived from it: use let." if edits else ""
        if any(isinstance(rule, Ledger) for rule in rules):
            hint = ' A charge that reads a ledger must be in its "without".'
        circle = " -> ".join([*names, names[0]])
        return blamed.error(f"these rules depend on each other in a circle: {circle}.{hint}")
