"""Splits a price into what each binding constraint adds, by following its formula back to shadow prices."""

from collections import defaultdict

import numpy as np

from gridlex.explanation.record import Contribution
from gridlex.explanation.replays import Replays, agree
from gridlex.explanation.spots import Frames, Spot
from gridlex.language.frames import Frame
from gridlex.language.nodes import Apply, Choose, Fold, Local, Node, Read
from gridlex.language.workspace import Workspace
from gridlex.rulebook.rules import Constraint, Derive, FlowLimit

Shares = dict[tuple[str, tuple[tuple[str, str], ...]], float]
"""Amounts by constraint and keys."""
MOST_TERMS = 1500
"""Each is followed by itself, so the mean price of thousands of nodes is not split."""


def contributions(spot: Spot, frames: Frames, replays: Replays) -> list[Contribution]:
    """The largest first. There are none unless the value is a weighted sum of shadow prices."""
    try:
        shares, rules = _Splitter(frames, replays).of_spot(spot), spot.view.program.book.rules
    except _TooManyTerms:
        return []
    if not shares or not np.isclose(sum(shares.values()), spot.value, rtol=1e-7, atol=1e-6):
        return []
    found = [
        Contribution(name, rules[name].citation, dict(keys), amount)
        for (name, keys), amount in shares.items()
    ]
    return sorted((each for each in found if abs(each.amount) > 1e-9), key=lambda each: -abs(each.amount))


class _TooManyTerms(Exception):
    pass


class _Splitter:
    def __init__(self, frames: Frames, replays: Replays) -> None:
        self.frames, self.replays = frames, replays
        self._known: dict[tuple[object, ...], Shares] = {}
        self._terms = 0

    def of_spot(self, spot: Spot) -> Shares:
        if inside := self.replays.inside(spot):
            return self.of_spot(inside) if agree(spot, inside) else {}
        rule = spot.view.program.owner(spot.name)
        if isinstance(rule, Constraint | FlowLimit) and spot.column == "shadow_price" and spot.held:
            return {(spot.name, tuple(spot.keys.items())): spot.value}
        if not (
            isinstance(rule, Derive) and spot.column and self._priced(spot.view, spot.name) and spot.held
        ):
            return {}
        key = (spot.view, spot.name, spot.column, *spot.keys.values())
        if key not in self._known:
            frame, plan = self.frames.of(spot), spot.view.program.plan(spot.name)
            self._known[key] = self._of(plan.nodes[spot.column], frame, spot.scope) if frame else {}
        return self._known[key]

    def _priced(self, view: Workspace, name: str) -> bool:
        needs, rules = view.program.needs(name), view.program.book.rules
        has_duals = any(isinstance(rules[each], Constraint | FlowLimit) for each in needs.decisions)
        return has_duals or bool(needs.stages) or self.replays.feeds(view, name)

    def _of(self, node: Node, frame: Frame, view: Workspace) -> Shares:
        def number(operand: Node) -> float:
            return float(view.evaluator.array(operand, frame)[0])

        match node:
            case Read():
                return self.of_spot(Spot.read_by(view, node, frame))
            case Local():
                return self._of(node.body, frame, view)
            case Choose():
                return self._of(
                    node.chosen if number(node.condition) else node.alternative or node.chosen, frame, view
                )
            case Fold(function="sum"):
                inner, _ = view.evaluator.members(node, frame)
                rows = np.flatnonzero(view.evaluator.array(node.terms[0], inner))
                self._terms += len(rows)
                if self._terms > MOST_TERMS:
                    raise _TooManyTerms
                return _total(
                    *((self._of(node.terms[0], inner.take(row), view), 1.0) for row in rows[:, None])
                )
            case Apply(function="neg", operands=(operand,)):
                return _total((self._of(operand, frame, view), -1.0))
            case Apply(function="+" | "-" | "*" | "/" as sign, operands=(left, right)):
                first, second = self._of(left, frame, view), self._of(right, frame, view)
                if sign in "+-":
                    return _total((first, 1.0), (second, 1.0 if sign == "+" else -1.0))
                if first and not second:
                    return _total((first, number(right) if sign == "*" else 1 / number(right)))
                if second and not first and sign == "*":
                    return _total((second, number(left)))
        return {}


def _total(*parts: tuple[Shares, float]) -> Shares:
    total: Shares = defaultdict(float)
    for shares, factor in parts:
        for key, amount in shares.items():
            total[key] += amount * factor
    return total
