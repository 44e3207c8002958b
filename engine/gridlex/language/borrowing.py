"""Finds the rules that a model reaches although nobody has said that they hold there."""

from collections.abc import Iterator
from dataclasses import dataclass

from gridlex.errors import RuleError
from gridlex.language import assembly
from gridlex.language.program import Program
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.rules import Dimension, Model, RowRule, Rule
from gridlex.rulebook.stages import Stage
from gridlex.tables.problems import Errors


@dataclass(frozen=True)
class Reach:
    """One way in which a model comes to a rule."""

    rule: Rule
    reader: str
    """The rule that reads it, or nothing for one of the model's own."""
    by_overlay: bool
    """Whether an overlay has a rule on the way there."""


def check_borrowing(program: Program) -> list[str]:
    """Raises for each such rule, unless an overlay brings it in. For those it gives warnings."""
    errors, warnings = Errors(), []
    for model in program.book.of_kind(Model):
        for reach in reached(program, model).values():
            if is_declared(program.book, model, reach.rule):
                continue
            if reach.by_overlay:
                warnings.append(_undecided(model, reach))
            else:
                errors.add(RuleError(_undecided(model, reach)))
    errors.raise_any()
    return warnings


def is_declared(book: Rulebook, model: Model, rule: Rule) -> bool:
    own = (each for each in book.borrowings if model.name in each.models)
    return any(rule.name in each.rules or rule.topic in each.topics for each in own)


def reached(program: Program, model: Model) -> dict[str, Reach]:
    """All that a model and its stages' results read, as far as inputs and the results of other stages."""
    found: dict[str, Reach] = {}
    for stage in (each for each in assembly.stages(program) if each.solves == model.name):
        for reach in _walk(assembly.program_of(program, stage), model, stage):
            if reach.rule.name not in found or found[reach.rule.name].by_overlay > reach.by_overlay:
                found[reach.rule.name] = reach
    return found


def _walk(program: Program, model: Model, stage: Stage) -> Iterator[Reach]:
    overlaid = program.book.overlaid
    roots = [rule.name for rule in assembly.formulation(program, model)] + list(stage.publishes)
    if stage.rolls:
        roots += map(program.actual, [*stage.rolls.fills.values(), *stage.rolls.again_with.values()])
    waiting = [(program, name, "", bool({model.name, stage.name} & overlaid)) for name in roots]
    seen = set()
    for view, name, reader, by_overlay in waiting:
        rule, publisher = program.owner(name), program.publishers.get(name)
        if rule is None or isinstance(rule, Dimension):
            continue
        if publisher:
            # What waits for no solution is worked out once, with no substitute.
            view = program if program.base.needs(name).decisions else program.base
        if (step := (view, rule.name, by_overlay or rule.name in overlaid)) in seen:
            continue
        seen.add(step)
        yield Reach(rule, reader, step[2])
        if isinstance(rule, RowRule) and publisher in (None, stage):
            within = view.within(rule.name)
            waiting += [(within, read, rule.name, step[2]) for read in view.actual_reads(rule.name)]


def _undecided(model: Model, reach: Reach) -> str:
    way = f"reads {reach.rule.name} through {reach.reader}" if reach.reader else f"takes {reach.rule.name}"
    return (
        f"{reach.rule.source.at()}: {model.name} {way}, but nothing says that it holds there. List it in a "
        f'"holds_in: {model.name}" entry, under "rules" or "without", or replace it in the model\'s "with".'
    )
