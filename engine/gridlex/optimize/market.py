"""Builds a model's problem and solves it, again and again while its losses move."""

import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from gridlex.language.findings import Finding
from gridlex.language.linear import Floats
from gridlex.language.shapes import no_rows
from gridlex.language.values import Rows, Value
from gridlex.language.workspace import Workspace
from gridlex.optimize.flows import FlowScreen, within_flow_limits
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.losses import Linearisation, has_losses
from gridlex.optimize.matrix import Matrix
from gridlex.optimize.priorities import Priorities
from gridlex.optimize.problem import Outcome
from gridlex.optimize.routine import MOST_ROWS, RoutineSolver
from gridlex.optimize.solving import Options, Solver
from gridlex.optimize.wiring import Networks, Wiring
from gridlex.rulebook.rules import FlowLimit, LossModel, Model, NetworkRule, RowRule


@dataclass(frozen=True)
class HeadStart:
    """What the last of many like models found out. It saves time, and leaves the least cost as it is."""

    networks: Networks = field(default_factory=Networks)
    limits: Mapping[str, Rows] = field(default_factory=dict)
    """For each flow limit, rows to enforce from the start. A key that they lack may have any member."""
    is_routine: bool = False
    """Whether little is usually left to commit, so that a search is seldom needed."""


class Market:
    """A model's problem at one linearisation of its losses."""

    def __init__(
        self,
        workspace: Workspace,
        rules: Sequence[RowRule],
        tables: Mapping[str, Value],
        wiring: Wiring | None,
        like: "Market | None" = None,
    ) -> None:
        self._workspace, self._rules, self.tables = workspace, rules, dict(tables)
        losses = {rule.name: tables[rule.name] for rule in rules if isinstance(rule, LossModel)}
        self.matrix = Matrix(workspace.with_decisions(losses), rules)
        self.wiring = wiring
        self.screens: list[FlowScreen] = []
        for rule in rules:
            if isinstance(rule, FlowLimit) and self.wiring:
                with workspace.running(rule):
                    self.screens.append(FlowScreen(rule, self.matrix, self.wiring))
        self._basis: Any = None
        if like:
            self._resume(like)

    def relinearised(self, losses: Sequence[Linearisation]) -> "Market":
        for each in losses:
            each.move()
        tables = self.tables | {each.rule.name: each.table for each in losses}
        return Market(self._workspace, self._rules, tables, self.wiring, self)

    def relaxation(self) -> Floats | None:
        problem = self.matrix.problem
        program = LinearProgram(problem)
        if self._basis is not None:
            program.restore(self._basis)
        values = within_flow_limits(program, problem, self.screens).values
        self._basis = program.basis()
        return values

    def _resume(self, like: "Market") -> None:
        """Adds the same flow rows in the same order, so that the last relaxation's basis still fits."""
        rounds = [(at, n, keys) for n, screen in enumerate(like.screens) for at, keys in screen.rounds]
        for _, number, keys in sorted(rounds, key=lambda each: each[0]):
            self.screens[number].enforce(keys)
        own, other = self.matrix.problem, like.matrix.problem
        if (own.height, own.width) == (other.height, other.width):
            self._basis = like._basis


def solved(
    workspace: Workspace,
    model: Model,
    rules: Sequence[RowRule],
    options: Options,
    progress: Callable[[str], None],
    earlier: Mapping[str, Value] | None,
    head_start: HeadStart,
) -> tuple[Market, Outcome, list[Finding]]:
    """Losses settle on the relaxation, which is cheap. A commitment that moves them is made once more."""
    lossy = [rule for rule in rules if isinstance(rule, LossModel) and has_losses(workspace, rule)]
    passes = workspace.solved.values()
    inherited = {r.name: view.decisions[r.name] for view in passes for r in lossy if r.name in view.decisions}
    tables = _without_network(workspace, rules) | inherited
    market, losses = Market(workspace, rules, tables, _wired(workspace, rules, head_start.networks)), []
    for screen in market.screens:
        if (likely := head_start.limits.get(screen.rule.name)) and likely.size:
            screen.enforce(screen.elements.keys_like(likely))
    for rule in lossy:
        with workspace.running(rule):
            assert market.wiring
            losses.append(Linearisation(rule, market.matrix, market.wiring))
    deadline, settled = (
        time.monotonic() + options.time_limit,
        earlier and all(e.table.rows.size for e in losses),
    )

    def misfits(values: Floats | None) -> list[Linearisation]:
        return [each for each in losses if values is not None and not each.fits(values)]

    while not settled and not all(each.spent for each in losses):
        progress("linearising the losses")
        if not (moving := misfits(market.relaxation())):
            break
        market = market.relinearised(moving)

    def search(start: Floats | None) -> Outcome:
        left = replace(options, time_limit=max(deadline - time.monotonic(), min(options.time_limit, 1.0)))
        is_routine = head_start.is_routine and market.matrix.problem.height <= MOST_ROWS
        return (RoutineSolver if is_routine else Solver)(
            model.name, market.matrix, market.screens, left if losses else options, progress, start
        ).solve()

    def commit(start: Floats | None) -> tuple[Outcome, list[Finding]]:
        multiple = workspace.value(model.rank_multiple).numbers()[0] if model.rank_multiple else 1.0
        priorities = Priorities(market.matrix, market.screens, multiple, search)
        return priorities.upheld(search(start)), priorities.findings

    outcome, outbid = commit(market.matrix.columns_like(earlier) if earlier else None)
    if (moving := misfits(outcome.values)) and outcome.values is not None and time.monotonic() < deadline:
        progress("linearising the losses at the commitment")
        market = market.relinearised(moving)
        outcome, outbid = commit(outcome.values[: market.matrix.width])
        misfits(outcome.values)
    return market, outcome, [*outbid, *(finding for each in losses for finding in each.findings())]


def _wired(workspace: Workspace, rules: Sequence[RowRule], networks: Networks) -> Wiring | None:
    for rule in rules:
        if isinstance(rule, NetworkRule):
            with workspace.running(rule):
                wiring = Wiring(workspace, workspace.program.plan(rule.name), networks)
            return wiring if wiring.exists else None
    return None


def _without_network(workspace: Workspace, rules: Sequence[RowRule]) -> dict[str, Value]:
    """The tables of flow limits and loss models, with no rows."""
    names = [rule.name for rule in rules if isinstance(rule, NetworkRule)]
    names += [name for rule in rules if isinstance(rule, FlowLimit) for name in rule.extra_names.values()]
    return {name: no_rows(workspace.program.shape(name)) for name in names}
