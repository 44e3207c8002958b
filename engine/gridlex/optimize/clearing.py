"""Clears a market: builds its model, commits, prices, and reports what was relaxed."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from gridlex.language.assembly import formulation
from gridlex.language.findings import Finding
from gridlex.language.text import number_text
from gridlex.language.values import Rows, Value
from gridlex.language.workspace import Workspace
from gridlex.optimize.flows import FlowScreen
from gridlex.optimize.matrix import Matrix
from gridlex.optimize.pricing import repriced
from gridlex.optimize.solving import Options, Solver, relative_gap
from gridlex.optimize.wiring import wire
from gridlex.rulebook.rules import Check, Constraint, FlowLimit, Model, RowRule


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
) -> Cleared:
    """`earlier` is a solution of the same model on other data, from which the search starts."""
    progress("building the model")
    seen = len(workspace.findings)
    rules = formulation(workspace.program, model)
    matrix = Matrix(workspace, rules)
    limits = [rule for rule in rules if isinstance(rule, FlowLimit)]
    screens = list(_screens(matrix, limits))
    start = matrix.columns_like(earlier.decisions) if earlier else None
    outcome = repriced(matrix, Solver(model.name, matrix, screens, options, progress, start).solve())
    assert outcome.values is not None and outcome.duals is not None

    decisions = matrix.decisions(outcome.values, outcome.duals) | _nothing_enforced(workspace, limits)
    costs = {
        name: float(terms.at(outcome.values).sum()) for name, terms in matrix.costs.items() if len(terms)
    }
    for name, penalty in matrix.penalties.items():
        if (over := (relaxed := decisions[name].numbers("relaxed")) > 0).any():
            costs[name] = float(relaxed[over] @ penalty[over])
    for screen in screens:
        found, paid = screen.results(outcome.values, outcome.duals)
        decisions |= found
        costs |= {screen.rule.name: paid} if paid else {}
    findings: list[Finding] = []
    for rule in rules:
        if isinstance(rule, Constraint | FlowLimit):
            findings += _relaxations(workspace, rule, decisions[rule.name])
    if timed_out := outcome.status == "stopped":
        gap = relative_gap(outcome.objective, outcome.bound)
        message = f"The search stopped at its limit of {options.time_limit:g} s, with a gap of {gap:.2%}."
        findings.append(Finding(model, "warning", message))
    workspace.findings += findings
    own = [each for each in workspace.findings[seen:] if not isinstance(each.rule, Check)]
    problem = matrix.problem
    return Cleared(
        decisions, costs, outcome.objective, outcome.bound, timed_out, problem.height, problem.width, own
    )


def _screens(matrix: Matrix, limits: Sequence[FlowLimit]) -> Iterator[FlowScreen]:
    if not limits:
        return
    workspace = matrix.workspace
    with workspace.running(limits[0]):
        wiring = wire(workspace, workspace.program.plan(limits[0].name))
    for rule in limits if wiring else ():
        with workspace.running(rule):
            assert wiring
            yield FlowScreen(rule, matrix, wiring)


def _nothing_enforced(workspace: Workspace, limits: Sequence[FlowLimit]) -> dict[str, Value]:
    """The results of flow limits in a case without a network."""
    shapes = {
        name: workspace.program.shape(name)
        for rule in limits
        for name in (rule.name, rule.shift_factors)
        if name
    }
    no_keys = np.zeros(0, dtype=np.int64)
    return {
        name: Value(
            Rows(dict.fromkeys(shape.dimensions, no_keys), 0), dict.fromkeys(shape.columns, np.zeros(0))
        )
        for name, shape in shapes.items()
    }


def _relaxations(workspace: Workspace, rule: RowRule, outcome: Value) -> Iterator[Finding]:
    relaxed = outcome.take(np.flatnonzero(outcome.numbers("relaxed")))
    unit = workspace.program.shape(rule.name).columns["relaxed"].type.unit
    for keys, amount in zip(workspace.inputs.labels(relaxed.rows), relaxed.numbers("relaxed"), strict=True):
        by = f"{number_text(amount)} {unit}".strip()
        yield Finding(rule, "relaxed", f"{rule.name} gives way by {by}{keys and f' at {keys}'}.", keys)
