"""Which rules make up each model and stage, and the checks that a whole rulebook must pass."""

from collections import deque
from datetime import date
from graphlib import CycleError, TopologicalSorter

from gridlex.errors import suggest
from gridlex.language.inputs import Inputs
from gridlex.language.planning import alternatives
from gridlex.language.program import DECIDED, Program
from gridlex.language.shapes import blame
from gridlex.language.syntax import ExpressionError
from gridlex.language.types import Degree
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.rules import (
    Check,
    Constraint,
    Cost,
    Derive,
    Dimension,
    FlowLimit,
    Headline,
    Model,
    Parameter,
    RowRule,
    Stage,
    Table,
    Variable,
)
from gridlex.rulebook.settings import stated_values

FORMULATION = (Variable, Constraint, Cost, FlowLimit)
RUN_TABLES = ("findings", "costs", "binding_constraints")
"""The tables that every run has."""


_recent: deque[Program] = deque(maxlen=4)


def checked_program(book: Rulebook) -> Program:
    """Raises the rulebook's first fault. A program that runs many cases pays for the check only once."""
    for program in _recent:
        if program.book.layers == book.layers:
            return program
    _check(program := Program(book))
    _recent.append(program)
    return program


def _check(program: Program) -> None:
    book = program.book
    inputs = Inputs(program, {}, date(2000, 1, 1), None)
    for name, rule in book.rules.items():
        needs = program.needs(name)
        for term in program.plan(name).unused:
            raise rule.error(f'the term "{term}" is never used. Use it or remove it.', "let", term)
        if isinstance(rule, Parameter):
            _check_values(program, rule)
        if isinstance(rule, Table | Dimension):
            inputs.value(name)
        if isinstance(rule, Table) and needs.decisions:
            raise rule.error(
                f"the checks of {name} read {min(needs.decisions)}, which is not known until solving."
            )
    for stage in book.of_kind(Stage):
        _check_published(program, stage)
    for model in book.of_kind(Model):
        _check_model(program, model)
    used = {rule.name for model in book.of_kind(Model) for rule in formulation(program, model)}
    for rule in book.of_kind(RowRule):
        if isinstance(rule, FORMULATION) and rule.name not in used:
            topics = ", ".join(sorted({topic for model in book.of_kind(Model) for topic in model.topics}))
            raise rule.error(f'{rule.name} belongs to no model. Give it a "topic": one of {topics}.')
    ordered = stages(program)
    for position, stage in enumerate(ordered):
        _check_stage(program, stage, ordered[:position])
    run = {check.name for stage in ordered for check in checks(program, stage)}
    for check in book.of_kind(Check):
        if check.name not in run:
            raise check.error(f"no stage can run {check.name}, since no one model has all that it reads.")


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


def formulation(program: Program, model: Model) -> list[RowRule]:
    """A model's rules: those of its topics, and each rule of no model's topic whose variables it has."""
    candidates = [rule for rule in program.book.of_kind(RowRule) if isinstance(rule, FORMULATION)]
    claimed = {topic for each in program.book.of_kind(Model) for topic in each.topics}
    names = {rule.name for rule in candidates if rule.topic in model.topics}
    loose = [rule for rule in candidates if rule.topic not in claimed]
    within_reach = names | {rule.name for rule in loose if isinstance(rule, Variable)}
    names |= {read for name in names for read in program.needs(name).decisions if read in within_reach}
    for rule in loose:
        if not isinstance(rule, Variable) and (read := program.needs(rule.name).decisions) <= within_reach:
            names |= {rule.name, *read}
    return [rule for rule in candidates if rule.name in names]


def checks(program: Program, stage: Stage) -> list[Check]:
    """A stage's checks: those of its topics, and each check of no stage's topic that can first run here."""
    ordered = stages(program)
    claimed = {topic for each in ordered for topic in each.topics}
    return [
        check
        for check in program.book.of_kind(Check)
        if check.topic in stage.topics
        or (check.topic not in claimed and _first_able(program, check, ordered) is stage)
    ]


def model_of(program: Program, stage: Stage) -> Model | None:
    model = program.book.rules.get(stage.solves or "")
    if stage.solves and not isinstance(model, Model):
        known = [each.name for each in program.book.of_kind(Model)]
        raise stage.error(f'there is no model "{stage.solves}".{suggest(stage.solves, known)}', "solves")
    return model if isinstance(model, Model) else None


def _decided_by(program: Program, stage: Stage) -> set[str]:
    model = model_of(program, stage)
    return {rule.name for rule in formulation(program, model)} if model else set()


def _first_able(program: Program, check: Check, ordered: list[Stage]) -> Stage | None:
    needs, done = program.needs(check.name), set()
    for stage in ordered:
        done.add(stage.name)
        if needs.stages <= done and (not needs.decisions or needs.decisions <= _decided_by(program, stage)):
            return stage
    return None


def _check_values(program: Program, rule: Parameter) -> None:
    choices = program.declared.axes[rule.by].choices if rule.by else ()
    for day in rule.values or [date.max]:
        for member in stated_values(rule, day):
            if choices and member is not None and member not in choices:
                raise rule.error(f'there is no {rule.by} "{member}".{suggest(member, choices)}', "value")


def _check_model(program: Program, model: Model) -> None:
    members = formulation(program, model)
    names = {rule.name for rule in members}
    for topic in set(model.topics) - {rule.topic for rule in program.book.rules.values()}:
        raise model.error(f'no rule has the topic "{topic}".', "topics")
    for rule in members:
        for stranger in sorted(program.needs(rule.name).decisions - names):
            raise rule.error(f"{rule.name} reads {stranger}, which is not part of the model {model.name}.")
        _check_buildable(program, rule)


def _check_buildable(program: Program, rule: RowRule) -> None:
    """A model's rule may not wait for the model's solution, not even for the rows of a value."""
    for decision in sorted(program.needs(rule.name).decisions) if isinstance(rule, Variable) else ():
        raise rule.error(f"a variable's rows and bounds cannot read {decision}, which the model decides.")
    reached = list(program.reads(rule.name))
    for name in reached:
        if name in program.publishers:
            continue
        for found in (
            () if isinstance(program.owner(name), Dimension) else program.shape(name).columns.values()
        ):
            if found.type.degree == Degree.AFTER_SOLVING:
                raise rule.error(f"{rule.name} cannot read {name} before solving, since {found.type.why}.")
        if isinstance(program.owner(name), Derive) and program.needs(name).decisions:
            reached += [read for read in program.reads(name) if read not in reached]


def _check_stage(program: Program, stage: Stage, before: list[Stage]) -> None:
    earlier, decided = {each.name for each in before}, _decided_by(program, stage)
    for name in sorted(decided):
        for late in sorted(program.needs(name).stages - earlier):
            raise program.book.rules[name].error(
                f"{name} reads results of the stage {late} before it has run."
            )
    solved = decided.union(*(_decided_by(program, each) for each in before))
    for check in checks(program, stage):
        needs = program.needs(check.name)
        for late in sorted((needs.decisions - solved) | (needs.stages - earlier - {stage.name})):
            raise check.error(f"{check.name} runs in the stage {stage.name}, before {late} is solved.")
    for name in (name for item in stage.needs for name in alternatives(item)):
        with blame(stage, "needs"):
            program.shape(name)
        rule = program.owner(name)
        if rule and (isinstance(rule, DECIDED) or not program.needs(rule.name).decisions <= solved - decided):
            raise stage.error(f"{name} is not known when the stage begins.", "needs")
    for name in stage.publishes:
        needs = program.needs(name)
        for missing in sorted((needs.decisions - decided) | (needs.stages - earlier - {stage.name})):
            raise stage.error(
                f"{name} needs {missing}, which is not solved by this stage or before it.", "publishes"
            )
    for position, headline in enumerate(stage.headlines):
        with blame(stage, "headlines", position):
            _check_headline(program, stage, headline)


def _check_published(program: Program, stage: Stage) -> None:
    for name in stage.publishes:
        with blame(stage, "publishes"):
            program.shape(name)
        rule = program.owner(name)
        if name in RUN_TABLES:
            raise stage.error(f"every run has its own table {name}. Choose another name.", "publishes")
        if rule is None or isinstance(rule, DECIDED) or program.publishers[name] is not stage:
            raise stage.error(
                f"{name} must be a table or a derive that no other stage publishes.", "publishes"
            )


def _check_headline(program: Program, stage: Stage, headline: Headline) -> None:
    if headline.of not in stage.publishes:
        raise ExpressionError(f'the stage does not publish "{headline.of}".')
    shape = program.shape(headline.of)
    known = [*shape.dimensions, *shape.columns]
    for column in [name for name in (*headline.columns, *headline.by) if name not in known]:
        raise ExpressionError(f'{headline.of} has no column "{column}".{suggest(column, known)}')
    for column in headline.columns:
        if column not in shape.columns or shape.columns[column].type.kind not in ("number", "boolean"):
            raise ExpressionError(f'"{column}" is not a column of numbers. Break a figure down with "by".')
