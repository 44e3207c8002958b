"""The checks that a whole rulebook must pass before it runs."""

from collections import deque
from datetime import date
from functools import partial

from gridlex.errors import suggest
from gridlex.language.assembly import (
    FORMULATION,
    checks,
    decided_by,
    formulation,
    is_superseded,
    model_of,
    needs_to_publish,
    program_of,
    read_by_runs,
    stages,
)
from gridlex.language.domains import alternatives
from gridlex.language.families import check_workflows
from gridlex.language.inputs import Inputs
from gridlex.language.packed_plans import packed, unpacked
from gridlex.language.program import DECIDED, Program
from gridlex.language.scores import layout_of
from gridlex.language.shapes import HOUR, blame
from gridlex.language.syntax import ExpressionError
from gridlex.language.types import Degree, common
from gridlex.rulebook.cache import cached, recalled
from gridlex.rulebook.layers import texts_of
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.publishing import Report
from gridlex.rulebook.rules import (
    Check,
    Constraint,
    Cost,
    Derive,
    Dimension,
    Model,
    Parameter,
    RowRule,
    Table,
    Variable,
)
from gridlex.rulebook.settings import stated_values
from gridlex.rulebook.stages import Headline, Rolling, Stage

FORMATS = {"csv", "xlsx", "parquet"}
RUN_TABLES = ("findings", "costs", "binding_constraints", "workflow_history")
"""The tables that every run has."""


_recent: deque[Program] = deque(maxlen=4)


def checked_program(book: Rulebook) -> Program:
    """Raises the rulebook's first fault. A rulebook that has passed is not checked again."""
    for program in _recent:
        if program.book.layers == book.layers:
            return program
    program = cached("plans", texts_of(book.layers), lambda: _checked(book), packed, partial(unpacked, book))
    _recent.append(program)
    return program


def stored_program(book: Rulebook) -> Program:
    """Of a run's own rules, which are not checked: those of an earlier release need not pass today."""
    return recalled("plans", texts_of(book.layers), partial(unpacked, book)) or Program(book)


def _checked(book: Rulebook) -> Program:
    program = Program(book)
    inputs = Inputs(program, {}, date(2000, 1, 1), None)
    for name, rule in book.rules.items():
        needs = program.needs(name)
        for term in program.plan(name).unused:
            raise rule.error(f'the term "{term}" is never used. Use it or remove it.', "let", term)
        if isinstance(rule, Parameter):
            _check_values(program, rule)
        if isinstance(rule, Dimension) or name in program.declared.inline:
            inputs.value(name)
        if isinstance(rule, Table) and needs.decisions:
            raise rule.error(
                f"the checks of {name} read {min(needs.decisions)}, which is not known until solving."
            )
    check_workflows(program)
    _check_reports(program)
    for stage in book.of_kind(Stage):
        _check_published(program, stage)
        if stage.backtest:
            layout_of(program, stage, stage.backtest)
    for rule in book.rules.values():
        if isinstance(rule, Model | Stage | Derive):
            _check_substitutes(program, rule)
    used = set()
    for model in book.of_kind(Model):
        used |= _check_model(program.under(model.substitutes), model)
    for rule in book.of_kind(RowRule):
        if isinstance(rule, FORMULATION) and rule.name not in used and not is_superseded(program, rule):
            topics = ", ".join(sorted({topic for model in book.of_kind(Model) for topic in model.topics}))
            raise rule.error(f'{rule.name} belongs to no model. Give it a "topic": one of {topics}.')
    ordered = stages(program)
    for position, stage in enumerate(ordered):
        _check_stage(program_of(program, stage), stage, ordered[:position])
    run = {check.name for stage in ordered for check in checks(program, stage)}
    for check in book.of_kind(Check):
        if check.name not in run:
            raise check.error(f"no stage can run {check.name}, since no one model has all that it reads.")
    return program


def _check_reports(program: Program) -> None:
    book = program.book
    for report in book.of_kind(Report):
        needs = program.needs(report.name)
        for decision in sorted(needs.decisions):
            raise report.error(
                f"a report cannot read {decision}, which a model decides. Read what its stage publishes."
            )
        for stage in sorted(needs.stages) if report.live else ():
            raise report.error(f"a live report cannot read the results of the stage {stage}.", "live")
    for each in book.of_kind(Stage):
        chosen = book.rules.get(each.reports or "")
        if each.reports and not (
            isinstance(chosen, Parameter) and chosen.choices and set(chosen.choices) <= FORMATS
        ):
            raise each.error(
                f"name a parameter whose choices are among {', '.join(sorted(FORMATS))}.", "reports"
            )


def _check_values(program: Program, rule: Parameter) -> None:
    choices = program.declared.axes[rule.by].choices if rule.by else ()
    for day in rule.values or [date.max]:
        for member in stated_values(rule, day):
            if choices and member is not None and member not in choices:
                raise rule.error(f'there is no {rule.by} "{member}".{suggest(member, choices)}', "value")


def _check_substitutes(program: Program, rule: Model | Stage | Derive) -> None:
    model = model_of(program, rule) if isinstance(rule, Stage) else None
    if isinstance(rule, Stage) and (rule.substitutes or rule.rolls) and not model:
        raise rule.error('only a stage that solves a model can have "with" or "rolls".')
    if isinstance(rule, Derive) and rule.substitutes and program.needs(rule.name).decisions:
        raise rule.error('a derive that has "with" cannot read a variable.', "with")
    replaced = {*rule.substitutes, *(model.substitutes if model else ())}
    for name, substitute in rule.substitutes.items():
        with blame(rule, "with", name):
            _check_fit(program, name, substitute)
            if substitute in replaced:
                raise ExpressionError(f"{substitute} is itself replaced here. Name what stands for it.")
            for column, found in program.shape(name).columns.items():
                if program.shape(substitute).columns[column].type.degree > found.type.degree:
                    raise ExpressionError(
                        f"{substitute} reads variables, and the readers of {name} allow none."
                    )


def _check_fit(program: Program, name: str, substitute: str) -> None:
    wanted, given = program.shape(name), program.shape(substitute)
    if program.owner(name) is None:
        raise ExpressionError(f"{name} is the calendar's. Read it through a derive.")
    if wanted.dimensions != given.dimensions:
        keys = ", ".join(wanted.dimensions) or "nothing"
        raise ExpressionError(f"{substitute} must be indexed like {name}: by {keys}, in that order.")
    for column, found in wanted.columns.items():
        if column not in given.columns:
            raise ExpressionError(f'{substitute} lacks the column "{column}" of {name}.')
        common(f"putting {substitute} for {name}", found.type, given.columns[column].type)


def _check_rolling(program: Program, stage: Stage, rolls: Rolling, decided: set[str]) -> None:
    with blame(stage, "rolls", "through"):
        runs = program.shape(rolls.through)
        times = [name for name in runs.dimensions if program.declared.axes[name].field_type == "time"]
        if len(times) != 1 or not {"minutes", "intervals", "rank"} <= runs.columns.keys():
            raise ExpressionError(
                f"{rolls.through} needs one key that is a time, and minutes, intervals and rank."
            )
    with blame(stage, "rolls", "current"):
        _check_fit(program, rolls.current, rolls.through)
        if rolls.current == rolls.through:
            raise ExpressionError(f"{rolls.through} cannot also be the current run. Name another derive.")
    for field, pairs in (("fills", rolls.fills), ("again_with", rolls.again_with)):
        for name, source in pairs.items():
            with blame(stage, "rolls", field, name):
                _check_fit(program, name, source)
                if field == "fills" and (
                    not program.is_input(name) or HOUR in program.shape(name).dimensions
                ):
                    raise ExpressionError(f"runs can only fill a table, which is by time and not by {HOUR}.")
                if isinstance(program.owner(name), DECIDED):
                    raise ExpressionError(
                        f"{name} is decided by the model, so a second pass cannot be given it."
                    )
                for missing in sorted(program.needs(source).decisions - decided):
                    raise ExpressionError(
                        f"{source} needs {missing}, which is not part of the stage's model."
                    )
    parameters = {rule.name: rule for rule in program.book.of_kind(Parameter)}
    for name in rolls.hours or ():
        if name not in parameters:
            raise stage.error(f'there is no parameter "{name}".{suggest(name, parameters)}', "rolls", "hours")
        if parameters[name].by or parameters[name].value_type != "integer":
            raise stage.error(
                f"{name} must be a single whole number: give it type: integer.", "rolls", "hours"
            )
    _check_settled(program, stage, rolls)


def _check_settled(program: Program, stage: Stage, rolls: Rolling) -> None:
    """What is worked out once would hold a filled table as it was before the first run."""
    read = read_by_runs(program, stage) | {rolls.through}
    for name in sorted(read & {*stage.publishes, rolls.through} - rolls.fills.keys()):
        reached = [name]
        for each in reached:
            if each in rolls.fills:
                raise stage.error(
                    f"runs read {name}, which is worked out once for the day, but it builds on {each}, "
                    "which they fill.",
                    "publishes",
                )
            if each in program.book.rules and (each == name or each not in program.publishers):
                reached += [other for other in program.base.actual_reads(each) if other not in reached]


def _check_model(program: Program, model: Model) -> set[str]:
    """Gives the names of its rules."""
    members = formulation(program, model)
    names = {rule.name for rule in members}
    for topic in set(model.topics) - {rule.topic for rule in program.book.rules.values()}:
        raise model.error(f'no rule has the topic "{topic}".', "topics")
    for name in (each for each in model.without if each not in program.book.removed):
        if not isinstance(program.book.rules.get(name), Constraint | Cost):
            raise model.error(f'there is no constraint or cost "{name}" to leave out.', "without")
    if model.rank_multiple:
        multiple = program.book.rules.get(model.rank_multiple)
        if (
            not isinstance(multiple, Parameter)
            or multiple.by
            or multiple.value_type not in ("number", "integer")
        ):
            raise model.error("name a parameter that is a single number.", "rank_multiple")
    for rule in members:
        for stranger in sorted(program.needs(rule.name).decisions - names):
            raise rule.error(f"{rule.name} reads {stranger}, which is not part of the model {model.name}.")
        _check_buildable(program, rule)
    return names


def _check_buildable(program: Program, rule: RowRule) -> None:
    """A model's rule may not wait for the model's solution, not even for the rows of a value."""
    for decision in sorted(program.needs(rule.name).decisions) if isinstance(rule, Variable) else ():
        raise rule.error(f"a variable's rows and bounds cannot read {decision}, which the model decides.")
    reached = [*map(program.actual, program.reads(rule.name))]
    for name in reached:
        if name in program.publishers:
            continue
        for found in (
            () if isinstance(program.owner(name), Dimension) else program.shape(name).columns.values()
        ):
            if found.type.degree == Degree.AFTER_SOLVING:
                raise rule.error(f"{rule.name} cannot read {name} before solving, since {found.type.why}.")
        if isinstance(program.owner(name), Derive) and program.needs(name).decisions:
            reached += [read for read in map(program.actual, program.reads(name)) if read not in reached]


def _check_stage(program: Program, stage: Stage, before: list[Stage]) -> None:
    earlier, decided = {each.name for each in before}, decided_by(program, stage)
    if stage.substitutes and (model := model_of(program, stage)):
        _check_model(program, model)
    if stage.rolls:
        _check_rolling(program, stage, stage.rolls, decided)
    for name in sorted(decided):
        for late in sorted(program.needs(name).stages - earlier):
            raise program.book.rules[name].error(
                f"{name} reads results of the stage {late} before it has run."
            )
    solved = decided.union(*(decided_by(program, each) for each in before))
    for check in checks(program, stage):
        needs = program.needs(check.name)
        for late in sorted((needs.decisions - solved) | (needs.stages - earlier - {stage.name})):
            raise check.error(f"{check.name} runs in the stage {stage.name}, before {late} is solved.")
    for name in (name for item in stage.needs for name in alternatives(item)):
        with blame(stage, "needs"):
            program.shape(name)
        rule = program.owner(name)
        if rule and (program.needs_to_read(name).decisions or program.needs_to_read(name).stages - earlier):
            raise stage.error(f"{name} is not known when the stage begins.", "needs")
    for name in stage.publishes:
        needs = needs_to_publish(program, name)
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
