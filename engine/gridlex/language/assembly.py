"""Which rules make up each model and stage."""

from collections.abc import Collection
from graphlib import CycleError, TopologicalSorter
from typing import cast

from gridlex.errors import suggest
from gridlex.language.program import Needs, Program
from gridlex.rulebook.rules import Check, Constraint, Cost, FlowLimit, LossModel, Model, RowRule, Variable
from gridlex.rulebook.stages import Stage

FORMULATION = (Variable, Constraint, Cost, FlowLimit, LossModel)


def stages(program: Program) -> list[Stage]:
    """Every stage, in the order in which they run."""
    by_name = {stage.name: stage for stage in program.book.of_kind(Stage)}
    for stage in by_name.values():
        for name in set(stage.after) - set(by_name):
            raise stage.error(f'there is no stage "{name}".{suggest(name, by_name)}', "after")
    try:
        order = TopologicalSorter({name: stage.after for name, stage in by_name.items()}).static_order()
        return [by_name[name] for name in order]
    except CycleError as error:
        circle = error.args[1]
        raise by_name[circle[0]].error(
            f"these stages wait for each other: {' -> '.join(circle)}.", "after"
        ) from None


def model_of(program: Program, stage: Stage) -> Model | None:
    model = program.book.rules.get(stage.solves or "")
    if stage.solves and not isinstance(model, Model):
        known = [each.name for each in program.book.of_kind(Model)]
        raise stage.error(f'there is no model "{stage.solves}".{suggest(stage.solves, known)}', "solves")
    return model if isinstance(model, Model) else None


def program_of(program: Program, stage: Stage, skipped: Collection[str] = ()) -> Program:
    """The rules as a stage sees them: with its model's substitutes, and those of its own that are at hand."""
    model = model_of(program, stage)
    at_hand = {
        name: substitute
        for name, substitute in stage.substitutes.items()
        if program.base.needs_to_read(substitute).stages.isdisjoint(skipped)
    }
    return program.under((model.substitutes if model else {}) | at_hand)


def formulation(program: Program, model: Model) -> list[RowRule]:
    """A model's rules: those of its topics, and each rule of no model's topic whose variables it has."""
    if model.name not in program.members:
        program.members[model.name] = tuple(rule.name for rule in _formulation(program, model))
    return [cast(RowRule, program.book.rules[name]) for name in program.members[model.name]]


def _formulation(program: Program, model: Model) -> list[RowRule]:
    candidates = [
        rule
        for rule in program.book.of_kind(RowRule)
        if isinstance(rule, FORMULATION) and rule.name not in (*program.substitutes, *model.without)
    ]
    claimed = {topic for each in program.book.of_kind(Model) for topic in each.topics}
    names = {rule.name for rule in candidates if rule.topic in model.topics}
    loose = [rule for rule in candidates if rule.topic not in claimed]
    within_reach = names | {rule.name for rule in loose if isinstance(rule, Variable)}
    names |= {read for name in names for read in program.needs(name).decisions if read in within_reach}
    for rule in (rule for rule in loose if not isinstance(rule, Variable)):
        needs = program.needs(rule.name)
        # What a model takes as settled, it has no more to decide about.
        if needs.decisions <= within_reach and not (model.substitutes and needs.substituted):
            names |= {rule.name, *needs.decisions}
    return [rule for rule in candidates if rule.name in names and not is_superseded(program, rule)]


def is_superseded(program: Program, rule: RowRule) -> bool:
    """Whether an overlay has removed or replaced a constraint that this one only follows from."""
    book = program.book
    if not isinstance(rule, Constraint) or rule.name in book.overlaid:
        return False
    return any(name in book.overlaid or name not in book.rules for name in rule.follows_from)


def needs_to_publish(program: Program, name: str) -> Needs:
    """A value that waits for no solution is the same in every stage."""
    return program.needs(name) if program.base.needs(name).decisions else program.base.needs(name)


def decided_by(program: Program, stage: Stage) -> set[str]:
    model = model_of(program, stage)
    return {rule.name for rule in formulation(program_of(program, stage), model)} if model else set()


def read_by_runs(program: Program, stage: Stage) -> set[str]:
    """All that a rolling stage's runs read, as far as the tables and published values."""
    if (key := f"{stage.name} reads") not in program.members:
        program.members[key] = tuple(_read_by_runs(program, stage))
    return set(program.members[key])


def _read_by_runs(program: Program, stage: Stage) -> set[str]:
    model = model_of(program, stage)
    assert model and stage.rolls
    sources = map(program.actual, [*stage.rolls.fills.values(), *stage.rolls.again_with.values()])
    reached = [(program, name) for name in (*(rule.name for rule in formulation(program, model)), *sources)]
    seen = set(reached)
    for reader, name in reached:
        if isinstance(program.book.rules.get(name), RowRule) and name not in program.publishers:
            fresh = {(reader.within(name), read) for read in reader.actual_reads(name)} - seen
            seen |= fresh
            reached += fresh
    return {name for _, name in seen}


def checks(program: Program, stage: Stage) -> list[Check]:
    """A stage's checks: those of its topics, and each check of no stage's topic that can first run here.

    A check on a model's solution waits for the last stage that solves that model.
    """
    if stage.name not in program.members:
        program.members[stage.name] = tuple(check.name for check in _checks(program, stage))
    return [cast(Check, program.book.rules[name]) for name in program.members[stage.name]]


def _checks(program: Program, stage: Stage) -> list[Check]:
    ordered = stages(program)
    claimed = {topic for each in ordered for topic in each.topics}
    repeated = {topic for each in _repeats(stage, ordered) for topic in each.topics}

    def runs_here(check: Check) -> bool:
        if check.topic not in claimed:
            return _first_able(program, check, ordered) is stage
        return check.topic in stage.topics and not (
            check.topic in repeated and program.needs(check.name).decisions
        )

    return [check for check in program.book.of_kind(Check) if runs_here(check)]


def _first_able(program: Program, check: Check, ordered: list[Stage]) -> Stage | None:
    needs, done = program.needs(check.name), set()
    for stage in ordered:
        done.add(stage.name)
        if needs.stages <= done and (
            not needs.decisions
            or (not _repeats(stage, ordered) and needs.decisions <= decided_by(program, stage))
        ):
            return stage
    return None


def _repeats(stage: Stage, ordered: list[Stage]) -> list[Stage]:
    """The later stages that solve the same model."""
    return [
        each for each in ordered[ordered.index(stage) + 1 :] if each.solves and each.solves == stage.solves
    ]
