"""Which workflows belong together, and the checks that their guards and events must pass."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from gridlex.errors import suggest
from gridlex.language.nodes import Expansion, Fold, Key, Read
from gridlex.language.plans import Plan
from gridlex.language.program import Program
from gridlex.rulebook.rules import Check
from gridlex.rulebook.statecharts import Event, Workflow


@dataclass(frozen=True)
class Family:
    """Workflows that read each other. Instances are grouped by their first key, and no group sees another."""

    workflows: tuple[Workflow, ...]
    changing: Mapping[str, frozenset[str]]
    """Of all that they read, each value that a step can change, with the workflows and events behind it."""
    configured: Mapping[str, frozenset[str]]
    """Likewise each value that the settings of another family can change, with those workflows."""

    @property
    def is_settings(self) -> bool:
        return self.workflows[0].settings

    @property
    def grouped_by(self) -> tuple[str, ...]:
        return self.workflows[0].keys[:1]

    @cached_property
    def tables(self) -> frozenset[str]:
        """The workflows and their events."""
        return frozenset(name for rule in self.workflows for name in (rule.name, *rule.events))


def families(program: Program) -> list[Family]:
    """Settings come first, since the others read them."""
    workflows = {rule.name: rule for rule in program.book.of_kind(Workflow)}
    settings = {name for name, rule in workflows.items() if rule.settings}
    consulted = {name: _consulted(program, rule) for name, rule in workflows.items()}
    found: list[set[str]] = []
    for rule in workflows.values():
        related = {rule.name} | (
            {rule.part_of or rule.name, *consulted[rule.name]} & (workflows.keys() - settings)
        )
        joined = related.union(*(each for each in found if each & related))
        found = [*(each for each in found if not each & related), joined]
    return [
        Family(
            tuple(rule for name, rule in workflows.items() if name in names),
            _changing(program, reads, {*names, *(event.name for event in program.book.of_kind(Event))}),
            _changing(program, reads, settings - names),
        )
        for names in sorted(found, key=settings.isdisjoint)
        for reads in [{read for name in names for read in consulted[name]}]
    ]


def check_workflows(program: Program) -> None:
    book, taken = program.book, dict[str, Workflow]()
    for rule in book.of_kind(Workflow):
        for event in rule.events:
            if taken.setdefault(event, rule) is not rule:
                raise rule.error(
                    f"{event} is an event of {taken[event].name}, and can drive only one workflow."
                )
        _check_parent(program, rule)
        for name in _consulted(program, rule):
            needs = program.needs_to_read(name)
            if needs.decisions or needs.stages:
                raise rule.error(f"{rule.name} reads {name}, which is not known until a market is solved.")
            if rule.settings and name != rule.name and isinstance(book.rules.get(name), Workflow):
                raise rule.error(f"{rule.name} holds settings, so it cannot read {name}.", "settings")
    for event_rule in book.of_kind(Event):
        if event_rule.name not in taken:
            raise event_rule.error(f"no transition has the event {event_rule.name}.")
    for check in book.of_kind(Check):
        _check_check(program, check)
    for family in families(program):
        for rule in family.workflows:
            if rule.keys[:1] != family.grouped_by:
                first = family.workflows[0].name
                raise rule.error(
                    f"{rule.name} and {first} read each other, so they need the same first key.", "keys"
                )
        for group in family.grouped_by:
            _check_apart(program, family, group)


def _check_check(program: Program, check: Check) -> None:
    tables = [program.book.rules.get(item) for item in check.for_each]
    if tables and isinstance(tables[0], Workflow) and check.changes_table:
        raise check.error(
            f"only a transition changes {tables[0].name}. Check its events, or warn.", "otherwise"
        )
    for event in (each for each in tables if isinstance(each, Event)):
        if event is not tables[0] or check.keyed_by or check.together:
            raise check.error(
                f'events are checked one at a time, so {event.name} comes first in "for_each", '
                'with no "keyed_by" or "together".'
            )


def _check_apart(program: Program, family: Family, group: str) -> None:
    """Each group has its own clock, so what a guard saw of another would be from some other time."""
    for name in sorted(family.changing):
        checks = program.edits(name) if program.is_input(name) else ()
        for plan in (program.plan(each) for each in (name, *(check.name for check in checks))):
            for read in _strangers(plan, family, group):
                raise plan.rule.error(
                    f"{plan.rule.name} reads {read} of another {group}, but a transition sees only its own. "
                    f"Give {family.workflows[0].name} a first key that they share."
                )


def _strangers(plan: Plan, family: Family, group: str) -> Iterator[str]:
    """The changing values that a plan reads beyond the group of its own row."""
    nodes = list(plan.walk())
    folds = [node for node in nodes if isinstance(node, Fold)]
    folded = {key.slot for fold in folds for key in fold.over if key.dimension == group}
    for step in (step for fold in folds for step in fold.steps if isinstance(step, Expansion)):
        yield from (
            each.name for each in step.sources if each.name in family.changing and group in dict(each.slots)
        )
    for read in (node for node in nodes if isinstance(node, Read) and node.name in family.changing):
        if key := dict(zip(read.dimensions, read.keys, strict=True)).get(group):
            own = (
                key.slot not in folded
                if isinstance(key, Key)
                else isinstance(key, Read) and key.column == group
            )
            yield from () if own else [read.name]
    for part in (*plan.parts.values(), *plan.moves):
        yield from _strangers(part, family, group)


def _check_parent(program: Program, rule: Workflow) -> None:
    if not rule.part_of:
        return
    parent = program.book.rules.get(rule.part_of)
    if not isinstance(parent, Workflow):
        known = [each.name for each in program.book.of_kind(Workflow)]
        raise rule.error(f'there is no workflow "{rule.part_of}".{suggest(rule.part_of, known)}', "part_of")
    if rule.settings or parent.settings:
        raise rule.error("a workflow of settings has no parts, and is no part itself.", "part_of")
    if parent.part_of or rule.keys[: len(parent.keys)] != parent.keys:
        raise rule.error(
            f"a part begins with the keys of its whole ({', '.join(parent.keys)}), which is no part itself.",
            "part_of",
        )


def _consulted(program: Program, rule: Workflow) -> list[str]:
    """Itself, and all that its transitions and its events' checks read, by way of any other rules."""
    checks = (check.name for event in rule.events for check in program.watching(event))
    direct = (name for move in program.plan(rule.name).moves for name in move.reads())
    reached = list(dict.fromkeys(name for name in (rule.name, *direct, *checks) if program.owner(name)))
    for name in reached:
        if name in program.book.rules:
            reached += [read for read in program.reads(name) if read not in reached]
    return reached


def _changing(program: Program, consulted: set[str], sources: Collection[str]) -> dict[str, frozenset[str]]:
    rules = program.book.rules

    @cache
    def behind(name: str) -> frozenset[str]:
        own = frozenset([name] if name in sources else [])
        return own.union(*map(behind, program.reads(name))) if name in rules else own

    return {name: behind(name) for name in consulted if behind(name)}
