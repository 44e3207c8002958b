"""Clears a market: builds its model, commits, prices, and reports what was relaxed."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from gridlex.language.assembly import formulation
from gridlex.language.findings import Finding
from gridlex.language.text import number_text
from gridlex.language.values import Value
from gridlex.language.workspace import Workspace
from gridlex.optimize.flows import FlowScreen
from gridlex.optimize.market import HeadStart, solved
from gridlex.optimize.pricing import repriced
from gridlex.optimize.solving import Options, relative_gap
from gridlex.rulebook.rules import Check, FlowLimit, Model, RowRule


@dataclass(frozen=True)
class Cleared:
    decisions: dict[str, Value]
    costs: dict[str, float]
    """The total of each cost rule, and the penalties paid under each rule that was relaxed."""
    objective: float
    bound: float
    timed_out: bool
    rows: int
    columns: int
    findings: list[Finding]
    """What the model had to say, such as what gave way."""


def clear(
    workspace: Workspace,
    model: Model,
    options: Options,
    progress: Callable[[str], None],
    earlier: Cleared | None = None,
    head_start: HeadStart | None = None,
) -> Cleared:
    """`earlier` is a solution of the same model on other data, from which the search starts."""
    progress("building the model")
    seen = len(workspace.findings)
    rules = formulation(workspace.program, model)
    market, outcome, notes = solved(
        workspace,
        model,
        rules,
        options,
        progress,
        earlier.decisions if earlier else None,
        head_start or HeadStart(),
    )
    matrix, screens = market.matrix, market.screens
    outcome = repriced(matrix, outcome)
    assert outcome.values is not None and outcome.duals is not None

    decisions = market.tables | matrix.decisions(outcome.values, outcome.duals)
    costs = {
        name: float(terms.at(outcome.values).sum()) for name, terms in matrix.costs.items() if len(terms)
    }
    for name, penalty in matrix.penalties.items():
        if np.count_nonzero(over := (relaxed := decisions[name].numbers("relaxed")) > 0):
            costs[name] = float(relaxed[over] @ penalty[over])
    for screen in screens:
        found, paid = screen.results(outcome.values, outcome.duals)
        decisions |= found
        costs |= {screen.rule.name: paid} if paid else {}
    findings = list(notes)
    for rule in rules:
        if rule.name in matrix.penalties or isinstance(rule, FlowLimit):
            findings += _relaxations(workspace, rule, decisions[rule.name])
    if timed_out := outcome.status == "stopped":
        gap = relative_gap(outcome.objective, outcome.bound)
        message = f"The search stopped at its limit of {options.time_limit:g} s, with a gap of {gap:.2%}."
        findings.append(Finding(model, "warning", message))
    workspace.findings += findings
    own = [each for each in workspace.findings[seen:] if not isinstance(each.rule, Check)]
    workspace.findings += _unstudied(workspace, screens)
    problem = matrix.problem
    return Cleared(
        decisions, costs, outcome.objective, outcome.bound, timed_out, problem.height, problem.width, own
    )


def _unstudied(workspace: Workspace, screens: Sequence[FlowScreen]) -> list[Finding]:
    """They are the network's faults and no pass's, so each is told once, by the plainest flow limit."""
    told, fresh = {(each.keys, type(each.rule)) for each in workspace.findings}, {}
    for screen in sorted(screens, key=lambda each: len(workspace.program.shape(each.rule.name).dimensions)):
        for finding in screen.elements.unstudied():
            if (finding.keys, FlowLimit) not in told and finding.keys not in fresh:
                fresh[finding.keys] = finding
    return list(fresh.values())


def _relaxations(workspace: Workspace, rule: RowRule, outcome: Value) -> Iterator[Finding]:
    if not np.count_nonzero(outcome.numbers("relaxed")):
        return
    relaxed = outcome.take(np.flatnonzero(outcome.numbers("relaxed")))
    unit = workspace.program.shape(rule.name).columns["relaxed"].type.unit
    for keys, amount in zip(workspace.inputs.labels(relaxed.rows), relaxed.numbers("relaxed"), strict=True):
        by = f"{number_text(amount)} {unit}".strip()
        yield Finding(rule, "relaxed", f"{rule.name} gives way by {by}{keys and f' at {keys}'}.", keys)
