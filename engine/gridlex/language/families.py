"""Which workflows belong together, and the checks that their guards and events must pass."""

from dataclasses import dataclass

from gridlex.errors import suggest
from gridlex.language.program import Program
from gridlex.rulebook.statecharts import Event, Workflow


@dataclass(frozen=True)
class Family:
    """Workflows that read each other. Instances are grouped by their first key, and no group sees another."""

    workflows: tuple[Workflow, ...]

    @property
    def grouped_by(self) -> tuple[str, ...]:
        return self.workflows[0].keys[:1]


def families(program: Program) -> list[Family]:
    workflows = {rule.name: rule for rule in program.book.of_kind(Workflow)}
    found: list[set[str]] = []
    for rule in workflows.values():
        related = {rule.name, rule.part_of or rule.name, *_consulted(program, rule)} & workflows.keys()
        found = [
            related.union(*(each for each in found if each & related)),
            *(e for e in found if not e & related),
        ]
    return [Family(tuple(rule for name, rule in workflows.items() if name in names)) for names in found]


def changing(program: Program) -> set[str]:
    """The values that an event can change."""
    book = program.book
    return set(program.downstream(rule.name for rule in (*book.of_kind(Workflow), *book.of_kind(Event))))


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
    for event_rule in book.of_kind(Event):
        if event_rule.name not in taken:
            raise event_rule.error(f"no transition has the event {event_rule.name}.")
    for family in families(program):
        for rule in family.workflows:
            if rule.keys[:1] != family.grouped_by:
                first = family.workflows[0].name
                raise rule.error(
                    f"{rule.name} and {first} read each other, so they need the same first key.", "keys"
                )


def _check_parent(program: Program, rule: Workflow) -> None:
    if not rule.part_of:
        return
    parent = program.book.rules.get(rule.part_of)
    if not isinstance(parent, Workflow):
        known = [each.name for each in program.book.of_kind(Workflow)]
        raise rule.error(f'there is no workflow "{rule.part_of}".{suggest(rule.part_of, known)}', "part_of")
    if parent.part_of or rule.keys[: len(parent.keys)] != parent.keys:
        raise rule.error(
            f"a part begins with the keys of its whole ({', '.join(parent.keys)}), which is no part itself.",
            "part_of",
        )


def _consulted(program: Program, rule: Workflow) -> list[str]:
    """All that its transitions and its events' checks read, by way of any other rules."""
    direct = (name for move in program.plan(rule.name).moves for name in move.reads())
    reached = list(dict.fromkeys(name for name in direct if program.owner(name)))
    for name in reached:
        if name in program.book.rules:
            reached += [read for read in program.reads(name) if read not in reached]
    return reached
