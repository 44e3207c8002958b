"""A loss model at work: it holds the losses that a model assumed against those of its solution."""

from collections.abc import Iterator, Mapping

import numpy as np

from gridlex.language.bounds import NEGLIGIBLE
from gridlex.language.findings import Finding
from gridlex.language.linear import Bools, Floats, Ints
from gridlex.language.text import number_text
from gridlex.language.values import Value
from gridlex.language.workspace import Workspace
from gridlex.network.losses import Circuit, Losses, losses
from gridlex.optimize.matrix import Matrix, tidy
from gridlex.optimize.scenarios import Scenarios
from gridlex.optimize.wiring import Wiring
from gridlex.rulebook.rules import LossModel


def has_losses(workspace: Workspace, rule: LossModel) -> bool:
    plan, evaluator = workspace.program.plan(rule.name), workspace.evaluator
    with workspace.running(rule):
        if not evaluator.rows(plan.domain)[1].size:
            return False
        part = plan.parts["circuit"]
        return bool(evaluator.array(part.nodes["resistance"], evaluator.rows(part.domain)[0]).any())


class Linearisation:
    """`table` is the tangent to the losses at an operating point. It has no rows before the first."""

    def __init__(self, rule: LossModel, matrix: Matrix, wiring: Wiring) -> None:
        self.rule, self.table = rule, matrix.view.decisions[rule.name]
        self._wiring, evaluator = wiring, matrix.view.evaluator
        self._scenarios = scenarios = Scenarios(rule, matrix, wiring)
        self._reactive = scenarios.terms("reactive_injection")
        self._voltage = scenarios.numbers("node", wiring.nodes, "voltage")
        self._tolerance, self._iterations = (
            evaluator.array(scenarios.plan.nodes[field], scenarios.frame)
            for field in ("tolerance", "iterations")
        )
        self._rows = scenarios.by("node", wiring.nodes)[1]
        lines, shunts = scenarios.plan.parts["circuit"], scenarios.plan.parts["shunts"]
        frame = evaluator.rows(lines.domain)[0]
        frame = frame.filter(evaluator.array(lines.nodes["in_service"], frame))
        self._lines = wiring.data | {name: evaluator.array(node, frame) for name, node in lines.nodes.items()}
        self._shunt = evaluator.array(shunts.nodes["shunt_susceptance"], evaluator.rows(shunts.domain)[0])
        self._step = np.ones(scenarios.count)
        self._mismatch = np.full(scenarios.count, np.inf)
        self._off: Bools = np.ones(scenarios.count, dtype=bool)
        self._moves = 0
        if self.table.rows.size and not _same_rows(self.table, self._rows.keys):
            self.table = self.table.take(np.zeros(0, dtype=np.int64))

    @property
    def spent(self) -> bool:
        return bool(self._moves >= max(self._iterations.max(), 1))

    def fits(self, values: Floats) -> bool:
        """Whether the losses of a solution are those that the table predicts, within the tolerance."""
        self._injection, self._mvar = (
            self._scenarios.at(t, values) for t in (self._scenarios.injection, self._reactive)
        )
        self._actual = self._losses(self._injection)
        if not self.table.rows.size:
            self._mismatch = abs(self._actual.mw.sum(axis=1))
            return False
        moved = self._injection - self._column("injection")
        assumed = (self._column("losses") + self._column("loss_factor") * moved).sum(axis=1)
        mismatch = abs(self._actual.mw.sum(axis=1) - assumed)
        self._off = mismatch > self._tolerance * np.maximum(self._injection, 0).sum(axis=1) + NEGLIGIBLE
        # Units of like cost take turns at being cheaper, and full steps would swing between them for ever.
        self._step[self._off & (mismatch > self._mismatch / 2)] /= 2
        self._mismatch = mismatch
        return not self._off.any()

    def move(self) -> None:
        """Linearises again, toward the solution that did not fit, in the scenarios where it did not."""
        point, found = self._injection, self._actual
        if self.table.rows.size and (step := self._step * self._off).min() < 1:
            point = self._column("injection") + step[:, None] * (point - self._column("injection"))
            found = self._losses(point)
        columns = {"loss_factor": tidy(found.factors), "losses": tidy(found.mw), "injection": tidy(point)}
        from_ac = np.repeat(found.from_ac, point.shape[1])
        self.table = Value(
            self._rows, {name: data.ravel() for name, data in columns.items()} | {"from_ac": from_ac}
        )
        self._moves += 1

    def findings(self) -> Iterator[Finding]:
        by_dc, named = self._column("from_ac")[:, 0] == 0, self._scenarios.named
        able: Bools = np.zeros(self._scenarios.count, dtype=np.bool_)
        for scenarios, topology in self._scenarios.groups:
            able[scenarios] = self._voltage[scenarios][:, topology.grid.island == 0].any(axis=1)
        for chosen, why in (
            (~able, "No node holds a voltage"),
            (able, "The AC power flow does not converge"),
        ):
            if (chosen & by_dc).any():
                message = f"{why}{named(chosen & by_dc)}, so loss factors come from the DC flows."
                yield Finding(self.rule, "warning", message)
        if self._off.any():
            worst = number_text(round(float(self._mismatch[self._off].max()), 3))
            message = (
                f"The losses that were scheduled{named(self._off)} miss the power flow's by up to {worst} MW."
            )
            yield Finding(self.rule, "warning", message)

    def _column(self, name: str) -> Floats:
        return self.table.numbers(name).reshape(self._scenarios.reference.shape)

    def _losses(self, injection: Floats) -> Losses:
        found = Losses(
            np.zeros(injection.shape), np.zeros(injection.shape), np.zeros(len(injection), dtype=bool)
        )
        fields = ("resistance", "reactance", "line_charging", "tap", "phase_shift")
        for rows, topology in self._scenarios.groups:
            if len(topology.closed):
                resistance, reactance, charging, tap, shift = (
                    self._lines[f][topology.closed] for f in fields
                )
                circuit = Circuit(
                    float(self._lines["base_mva"][0]),
                    resistance,
                    reactance,
                    charging,
                    tap,
                    shift,
                    self._shunt,
                )
                state = (
                    each[rows] for each in (injection, self._scenarios.reference, self._mvar, self._voltage)
                )
                part = losses(topology.grid, circuit, *state)
                found.mw[rows], found.factors[rows], found.from_ac[rows] = part.mw, part.factors, part.from_ac
        return found


def _same_rows(table: Value, keys: Mapping[str, Ints]) -> bool:
    return all(np.array_equal(table.rows.keys[name], key) for name, key in keys.items())
