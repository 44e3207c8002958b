"""The steps that scenarios are written in. They are general: none knows a rule or a table by name."""

from functools import cache

import pandas as pd

from gridlex.errors import GridlexError, InputError, RuleError
from gridlex.language.findings import findings_table, parse_keys
from gridlex.language.program import Program
from gridlex.language.soundness import RUN_TABLES
from gridlex.language.syntax import ExpressionError
from gridlex.language.text import number_text
from gridlex.language.values import VALUE
from gridlex.rulebook.rules import Check
from gridlex.rulebook.settings import Override
from gridlex.rulebook.statecharts import ADVANCE
from gridlex.tables.cells import parse_cell
from gridlex.trace import portal_steps  # noqa: F401  Its steps are tried first, since they are narrower.
from gridlex.trace.definitions import DEFINITIONS, NAME, Definition, defines
from gridlex.trace.features import Scenario, Step
from gridlex.trace.matching import Mismatch, expect_absent, expect_exactly, expect_included, same
from gridlex.trace.world import EVENTS, Given, Record, World


def play(program: Program, scenario: Scenario, given: Given | None = None) -> World:
    """Runs a scenario without pytest, where only pass or fail matters and it runs thousands of times."""
    world = World(program, given)
    world.publishes = False
    for step in scenario.steps:
        perform(world, step)
    finish(world)
    return world


def perform(world: World, step: Step) -> None:
    definition, words = find(step)
    if step.type == "given" and world.started:
        raise RuleError("a Given step must come before the When and Then steps.")
    if world.failure and definition.action is not _fails:
        raise world.failure
    rows = (
        [[dict(zip(step.table[0], row, strict=True)) for row in step.table[1:]]]
        if definition.takes_table
        else []
    )
    try:
        definition.action(world, *words, *rows)
        if step.type == "when" and definition.action.__module__ == __name__:
            world.ran(lambda other: definition.action(other, *words, *rows))
    except (ExpressionError, ValueError) as error:
        raise InputError(str(error)) from None
    except GridlexError as error:
        if step.type != "when":
            raise
        world.failure = error


def finish(world: World) -> None:
    if world.failure:
        raise world.failure


def find(step: Step) -> tuple[Definition, tuple[str, ...]]:
    if found := _definition(step.type, step.text, bool(step.table)):
        if len(step.table) == 1 or (step.table and len(set(step.table[0])) < len(step.table[0])):
            raise RuleError("a step's table needs a header without repeats, and at least one row.")
        return found
    with_table = " with a table" if step.table else ""
    raise RuleError(f'there is no step "{step.type.title()} {step.text}"{with_table}. See docs/scenarios.md.')


@cache
def _definition(type: str, text: str, has_table: bool) -> tuple[Definition, tuple[str, ...]] | None:
    for definition in DEFINITIONS:
        fits = definition.type == type and definition.takes_table == has_table
        if fits and (found := definition.pattern.fullmatch(text.removesuffix(":"))):
            return definition, found.groups()
    return None


def check_steps(scenario: Scenario) -> None:
    for step in scenario.steps:
        try:
            find(step)
        except RuleError as error:
            raise RuleError(f"{scenario.file}:{step.line}: {error}") from None


@defines("given", r"the trade date is (\S+)")
def _trade_date(world: World, day: str) -> None:
    world.trade_date = pd.Timestamp(str(parse_cell(day, "date"))).date()


@defines("given", r"a day of ([1-9]\d?) hours?")
def _hours(world: World, count: str) -> None:
    world.hours = int(count)


@defines("given", r"a whole trade day")
def _whole_day(world: World) -> None:
    world.hours = None


@defines("given", rf"unless stated, {NAME} have", table=True)
def _defaults(world: World, name: str, rows: list[Record]) -> None:
    if len(rows) > 1:
        raise RuleError('"unless stated" takes one row of values.')
    world.defaults.setdefault(name if name == EVENTS else world.named(name), {}).update(rows[0])


@defines("given", r"no ([\w ]+)")
def _no_rows(world: World, name: str) -> None:
    world.rows[world.named(name)] = []


@defines("given", r"the events", table=True)
def _events(world: World, rows: list[Record]) -> None:
    world.events += [row | {"event": "_".join(row.get("event", "").split())} for row in rows]


@defines("given", r"the clock advances to (.+)")
def _advance(world: World, time: str) -> None:
    world.events.append({"event": ADVANCE, "at": time})


@defines("given", r"(\w+(?:\[.+\])?) is (.+)")
def _parameter(world: World, target: str, value: str) -> None:
    world.overrides.append(Override(target, value.strip('"'), f"Given {target}"))


@defines("given", rf"{NAME}(?: is| are)?", table=True)
def _rows(world: World, name: str, rows: list[Record]) -> None:
    world.rows.setdefault(world.named(name), []).extend(rows)


@defines("when", r"the (\w+) stage runs")
def _run(world: World, stage: str) -> None:
    world.run_through(stage)


@defines("when", r"(\w+) runs at (\d\d:\d\d)")
def _run_once(world: World, market: str, clock: str) -> None:
    world.run_once([f"={market},", f" {clock}"])


@defines("then", r"in that run, (\w+) includes", table=True)
def _includes_in_run(world: World, name: str, rows: list[Record]) -> None:
    _expect_included(world, name, _table_of_run(world, name), rows)


@defines("then", r"in that run, (\w+) is", table=True)
def _equals_in_run(world: World, name: str, rows: list[Record]) -> None:
    expect_exactly(name, _table_of_run(world, name), rows)


@defines("then", r"in that run, (\w+) is empty")
def _empty_in_run(world: World, name: str) -> None:
    expect_exactly(name, _table_of_run(world, name), [])


def _table_of_run(world: World, name: str) -> pd.DataFrame:
    if world.view is None:
        raise RuleError('"in that run" follows a step such as "When RTD runs at 00:00".')
    return world.view.table(world.named(name))


@defines("when", r"every stage runs")
def _run_all(world: World) -> None:
    world.run_through(None)


@defines("when", rf"{NAME} (?:is|are) (?:checked|worked out)")
def _work_out(world: World, name: str) -> None:
    if isinstance(rule := world.program.book.rules.get(world.named(name)), Check):
        world.workspace.check(rule)
    else:
        _table(world, name)


@defines("then", r"in the (\w+) stage, (\w+) includes", table=True)
def _includes_in_stage(world: World, stage: str, name: str, rows: list[Record]) -> None:
    if stage not in world.workspace.solved:
        raise Mismatch(f"The {stage} stage solved no model.")
    table = world.workspace.solved[stage].table(world.named(name))
    _expect_included(world, name, table, rows)


@defines("then", r'it fails with "(.+)"')
def _fails(world: World, words: str) -> None:
    failure, world.failure = world.failure, None
    if words not in str(failure or ""):
        raise Mismatch(f"It failed with: {failure}" if failure else "It did not fail.")
    world.failed_as_expected = True


@defines("then", r"the (\w+) stage is skipped")
def _skipped(world: World, stage: str) -> None:
    if not any(result.stage.name == stage and result.skipped for result in world.results):
        raise Mismatch(f"The {stage} stage was not skipped.")


@defines("then", r"the total cost is (\S+)")
def _total_cost(world: World, amount: str) -> None:
    costs = [result.cleared.objective for result in world.results if result.cleared]
    if not costs or not same(costs[-1], amount):
        raise Mismatch(f"The total cost is {number_text(costs[-1])}." if costs else "No model was solved.")


@defines("then", rf"{NAME} finds nothing")
def _finds_nothing(world: World, name: str) -> None:
    expect_exactly(f"What {name} finds", _found_by(world, name), [])


@defines("then", rf"{NAME} finds", table=True)
def _finds(world: World, name: str, rows: list[Record]) -> None:
    expect_exactly(f"What {name} finds", _found_by(world, name), rows)


@defines("then", rf"{NAME} (?:is|are) empty")
def _empty(world: World, name: str) -> None:
    expect_exactly(name, _table(world, name), [])


@defines("then", rf"{NAME} (?:has|have) no row for", table=True)
def _lacks(world: World, name: str, rows: list[Record]) -> None:
    expect_absent(name, _table(world, name), rows)


@defines("then", rf"{NAME} includes?", table=True)
def _includes(world: World, name: str, rows: list[Record]) -> None:
    _expect_included(world, name, _table(world, name), rows)


@defines("then", rf"{NAME} (?:is|are)", table=True)
def _equals(world: World, name: str, rows: list[Record]) -> None:
    expect_exactly(name, _table(world, name), rows)


@defines("then", r"(\w+) is (.+)")
def _single(world: World, name: str, value: str) -> None:
    expect_exactly(name, _table(world, name), [{VALUE: value.strip('"')}])


def _table(world: World, words: str) -> pd.DataFrame:
    if (name := "_".join(words.split())) in RUN_TABLES:
        found = findings_table([("", each) for each in world.workspace.findings])
        return found if name == "findings" else world.common_tables()[name]
    return world.workspace.table(world.named(name))


def _expect_included(world: World, name: str, table: pd.DataFrame, rows: list[Record]) -> None:
    expect_included(
        name, table, rows, [each for each in table.columns if each in world.program.declared.axes]
    )


def _found_by(world: World, name: str) -> pd.DataFrame:
    """A rule's findings, with a column for each of their keys."""
    rule = world.program.book.rules.get(world.named(name))
    if isinstance(rule, Check):
        world.workspace.check(rule)
    if rule is None or rule.name not in world.workspace.exercised:
        raise Mismatch(f"{name} was not evaluated on any row, so it could not have found anything.")
    found = findings_table([("", each) for each in world.workspace.findings if each.rule is rule])
    keys = [parse_keys(text) for text in found["keys"]]
    return pd.concat([pd.DataFrame(keys), found[["outcome", "message"]]], axis=1)
