"""Takes a workspace through the stages: checks, then the model, then what is published."""

import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np
import pandas as pd

from gridlex.errors import InputError, suggest
from gridlex.language import assembly
from gridlex.language.findings import Finding, findings_table
from gridlex.language.program import Program
from gridlex.language.values import VALUE, same_rows
from gridlex.language.workspace import Workspace
from gridlex.optimize.clearing import Cleared, clear
from gridlex.optimize.solving import Options
from gridlex.reports.editions import Edition
from gridlex.rulebook.rules import Check, Constraint, FlowLimit, Model
from gridlex.rulebook.stages import Stage
from gridlex.runs.reuse import Reuse
from gridlex.runs.rolling import Roller
from gridlex.runs.skipping import why_skipped
from gridlex.workflows.history import HISTORY, history_of

Progress = Callable[[str, str], None]
"""Hears the name of a stage and what it is doing."""
Count = Callable[[str, int, int], None]
"""Hears the name of a rolling stage, how many of its runs are over, and how many it has."""


@dataclass
class StageResult:
    stage: Stage
    seconds: float = 0.0
    skipped: str = ""
    """Why it did not run."""
    cleared: Cleared | None = None
    roller: Roller | None = None
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    files: str = ""
    """The format of the reports that it published."""
    reports: int = 0
    """How many of them have rows."""


def run_once(
    workspace: Workspace, words: Sequence[str], options: Options
) -> tuple[list[StageResult], Workspace]:
    """The stages before the rolling one, then just its run whose keys have these words, with its view."""
    stages = assembly.stages(workspace.program)
    place = next((place for place, stage in enumerate(stages) if stage.rolls), None)
    if place is None:
        raise InputError("No stage rolls through the day.")
    results = run_stages(workspace, stages[place - 1].name, options, publish=False) if place else []
    roller = Roller(workspace, stages[place], options)
    fitting = [n for n, label in roller.labels.items() if all(each in label for each in words)]
    if len(fitting) != 1:
        raise InputError(f"{len(fitting)} of the stage's {len(roller.labels)} runs fit that, and not one.")
    view = roller.make(fitting[0])
    roller.finish()
    return [*results, StageResult(stages[place], roller=roller)], view


def run_stages(
    workspace: Workspace,
    through: str | None,
    options: Options,
    progress: Progress | None = None,
    publish: bool = True,
    count: Count | None = None,
    editions: Mapping[str, Edition] | None = None,
    reuse: Reuse | None = None,
) -> list[StageResult]:
    """Without `publish`, a stage's tables are worked out only when something reads them, and so are
    the reports unless their `editions` are given.
    """
    results: list[StageResult] = []
    for stage in stages_through(workspace.program, through):
        started, seen = time.perf_counter(), sum(len(result.findings) for result in results)
        result = StageResult(stage, skipped=why_skipped(workspace, stage, _skipped(results)))
        if result.skipped:
            workspace.skipped.add(stage.name)
        else:
            _run_stage(workspace, result, results, options, progress or _unheard, count or _unheard, reuse)
            result.tables = {name: workspace.table(name) for name in stage.publishes if publish}
            if view := workspace.solved.get(stage.name):
                view.forget_large()
            if stage.reports and editions:
                result.files = workspace.table(stage.reports)[VALUE][0]
                result.reports = sum(len(edition.whole) > 0 for edition in editions.values())
        result.seconds, result.findings = time.perf_counter() - started, workspace.findings[seen:]
        results.append(result)
    return results


def stages_through(program: Program, last: str | None) -> list[Stage]:
    """In their order, up to and including the last, or else all of them."""
    stages = list(assembly.stages(program))
    names = [stage.name for stage in stages]
    if last is None:
        return stages
    if last not in names:
        hint = suggest(last, names) or f" The stages are {', '.join(names)}."
        raise InputError(f'There is no stage "{last}".{hint}')
    return stages[: names.index(last) + 1]


def common_tables(workspace: Workspace, results: list[StageResult]) -> dict[str, pd.DataFrame]:
    """The tables that every run has, whatever its rules publish."""
    rules = workspace.program.book.rules
    solved = [(result.stage.name, result.cleared) for result in results if result.cleared]
    costs = [
        (stage, name, rules[name].citation, cost)
        for stage, each in solved
        for name, cost in each.costs.items()
    ]
    binding = [(stage, *row) for stage, cleared in solved for row in _binding(workspace, cleared)]
    return {
        "findings": findings_table(
            [(result.stage.name, each) for result in results for each in result.findings]
        ),
        HISTORY: history_of(workspace),
        "costs": pd.DataFrame(costs, columns=["stage", "rule", "requirements", "cost"]),
        "binding_constraints": pd.DataFrame(
            binding, columns=["stage", "rule", "requirements", "keys", "shadow_price"]
        ),
    }


def refusals_first(checks: Sequence[Check]) -> list[Check]:
    """So that no other rule trips over what refuses the case."""
    return sorted(checks, key=lambda check: check.otherwise != "stop")


def _unheard(*told: object) -> None:
    pass


def _skipped(results: list[StageResult]) -> list[str]:
    return [result.stage.name for result in results if result.skipped]


def _run_stage(
    workspace: Workspace,
    result: StageResult,
    earlier: list[StageResult],
    options: Options,
    progress: Progress,
    count: Count,
    reuse: Reuse | None,
) -> None:
    stage, program = result.stage, workspace.program
    progress(stage.name, "checking")
    checks = assembly.checks(program, stage)
    needs = {check.name: program.needs(check.name) for check in checks}
    rolled_into = set(program.downstream(stage.rolls.fills) if stage.rolls else ())
    late = [
        check
        for check in checks
        if needs[check.name].decisions or stage.name in needs[check.name].stages or check.name in rolled_into
    ]
    for check in refusals_first(checks):
        if check not in late:
            workspace.check(check)
    view, model = workspace, assembly.model_of(program, stage)
    found = reuse.find(stage) if reuse and model else None
    if found:
        progress(stage.name, "reusing the earlier solution")
    if stage.rolls:
        result.roller = roller = Roller(workspace, stage, options)
        if reuse and found:
            reuse.take_runs(found, roller)
        else:
            total = len(roller.order)
            progress(stage.name, f"rolling through {total:,} run{'s' * (total != 1)}")
            roller.roll(lambda done, total: count(stage.name, done, total))
        progress(stage.name, "publishing")
    elif model:
        view = workspace.with_decisions({}, assembly.program_of(program, stage, _skipped(earlier)))
        if reuse and found:
            result.cleared = reuse.take_cleared(found)
        else:
            result.cleared = _cleared(view, model, earlier, options, partial(progress, stage.name))
        workspace.solved[stage.name] = view = view.with_decisions(result.cleared.decisions)
    if reuse and (solved := result.cleared or result.roller):
        reuse.note(stage, solved)
    for check in late:
        view.check(check)


def _cleared(
    view: Workspace, model: Model, earlier: list[StageResult], options: Options, tell: Callable[[str], None]
) -> Cleared:
    before = next(
        (each for each in reversed(earlier) if each.stage.solves == model.name and each.cleared), None
    )
    if before and before.cleared and _same_data(view.solved[before.stage.name], view):
        # What gave way holds for both stages, but only the first had a search to cut short.
        view.findings += [each for each in before.cleared.findings if each.rule is not model]
        return before.cleared
    return clear(view, model, options, tell, before.cleared if before else None)


def _same_data(first: Workspace, second: Workspace) -> bool:
    """Whether the substitutes in which two views differ change nothing, as when no bid is mitigated."""
    differing = first.program.substitutes.items() ^ second.program.substitutes.items()
    for name in {name for name, _ in differing}:
        if any(view.program.needs_to_read(name).decisions for view in (first, second)):
            return False
        own, other = sorted((first, second), key=lambda view: name in view.program.substitutes)
        if not same_rows(own.value(name), other.value(name)):
            return False
    return True


def _binding(workspace: Workspace, cleared: Cleared) -> list[tuple[str, str, str, float]]:
    """The rows that bind in each flow limit, and in each inequality whose shadow price has a name."""
    rows = []
    for name, outcome in cleared.decisions.items():
        rule = workspace.program.book.rules.get(name)
        named = isinstance(rule, Constraint) and rule.shadow_price
        if rule and (
            isinstance(rule, FlowLimit)
            or (named and workspace.program.plan(name).comparisons[0].sign != "==")
        ):
            binds = outcome.take(np.flatnonzero(outcome.numbers("shadow_price")))
            prices = zip(workspace.inputs.labels(binds.rows), binds.numbers("shadow_price"), strict=True)
            rows += [(name, rule.citation, keys, float(price)) for keys, price in prices]
    return rows
