"""Builds the tree of formulas behind a value, down to input rows, parameters and the solver's answer."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from gridlex.explanation.contributions import Contribution
from gridlex.explanation.limits import Limits
from gridlex.explanation.spots import Frames, Spot, key_words, plain
from gridlex.language.findings import parse_keys
from gridlex.language.frames import Frame
from gridlex.language.nodes import Choose, Exists, Fold, Local, Node, Read
from gridlex.language.workspace import Workspace
from gridlex.rulebook import rules

SHOWN_TERMS = 12


@dataclass
class Explanation:
    name: str
    keys: dict[str, str] = field(default_factory=dict)
    value: Any = None
    unit: str = ""
    kind: str = "term"
    says: str = ""
    formula: str = ""
    requirements: str = ""
    source: str = ""
    notes: list[str] = field(default_factory=list)
    children: list["Explanation"] = field(default_factory=list)
    contributions: list[Contribution] = field(default_factory=list)


class Explainer:
    def __init__(self, findings: pd.DataFrame) -> None:
        self.frames = Frames()
        self._findings = findings
        self._limits: dict[int, Limits] = {}
        self._opened: set[tuple[object, ...]] = set()

    def explain(self, spot: Spot, depth: int) -> Explanation:
        program = spot.view.program
        rule = program.owner(spot.name)
        unit = program.shape(spot.name).columns[spot.column].type.unit if spot.column else None
        found = Explanation(
            spot.title, spot.keys, spot.value, str(unit or ""), rule.kind if rule else "calendar"
        )
        if rule is None:
            return found
        found.says, found.requirements, found.source = rule.says, rule.citation, rule.source.at()
        if spot.column is None:
            self._whole_row(spot, found, depth)
        elif isinstance(rule, rules.Parameter):
            chosen = spot.view.settings.of(rule)
            if pick := chosen.get(spot.keys.get(rule.by or "")) or chosen.get(None):
                found.source, found.notes = (
                    pick.origin,
                    [f"in force since {pick.since}"] if pick.since else [],
                )
        elif isinstance(rule, rules.Table):
            self._cell(spot, found)
        elif not spot.held:
            found.notes.append(
                "there is no such row" + ("" if spot.value is None else ", so the default applies")
            )
        elif isinstance(rule, rules.Constraint):
            found.formula = rule.holds
        elif not isinstance(rule, rules.FlowLimit | rules.Dimension):
            self._open(spot, rule, found, depth)
        return found

    def _whole_row(self, spot: Spot, found: Explanation, depth: int) -> None:
        found.notes += self._remarks(spot)
        if spot.view.program.is_input(spot.name):
            submitted = spot.view.inputs.value(spot.name)
            found.source = submitted.origin(spot.row_in(submitted.rows) or 0)
        if spot.row is not None and depth:
            cells = (replace(spot, column=name) for name in spot.view.program.shape(spot.name).columns)
            found.children = [self.explain(cell, depth - 1) for cell in cells if cell.value is not None]

    def _cell(self, spot: Spot, found: Explanation) -> None:
        submitted = spot.view.inputs.value(spot.name)
        row, blank = spot.row_in(submitted.rows), submitted.blanks.get(spot.column or "")
        rule = spot.view.program.book.rules[spot.name]
        assert isinstance(rule, rules.Table) and spot.column
        found.says = rule.columns[spot.column].says
        found.source = found.source if row is None else submitted.origin(row)
        if not spot.held:
            found.notes.append("not given" + ("" if spot.value is None else ", so the default applies"))
        elif blank is not None and blank[row]:
            found.notes.append(f"not given, so it is filled with {rule.columns[spot.column].fill}")
        found.notes += self._remarks(spot)

    def _remarks(self, spot: Spot) -> list[str]:
        """What the checks said of this row, or of one that took it down with it. Each is said once."""
        remarks = []
        for each in self._findings[self._findings["table"] == spot.name].to_dict("records"):
            check, keys = spot.view.program.book.rules[each["rule"]], parse_keys(each["keys"])
            assert isinstance(check, rules.Check)
            about_it = all(keys.get(name) == spot.keys[name] for name in check.together or spot.keys)
            mark = ("finding", check.name, each["keys"], *spot.keys.values())
            if about_it and (spot.column in (None, *check.set) or not check.set) and mark not in self._opened:
                self._opened.add(mark)
                remarks.append(f"{each['outcome']} by {check.name} ({check.citation}): {each['message']}")
        return remarks

    def _open(self, spot: Spot, rule: rules.Rule, found: Explanation, depth: int) -> None:
        mark, frame = (spot.name, spot.column, *spot.keys.values()), self.frames.of(spot)
        assert frame and spot.column
        nodes = spot.view.program.plan(spot.name).nodes
        if not isinstance(rule, rules.Variable):
            found.formula = _formula(rule, spot, nodes[spot.column], frame)
        if mark in self._opened or not depth:
            found.notes.append("explained above" if mark in self._opened else "not followed further")
            return
        self._opened.add(mark)
        found.notes += self._remarks(spot)
        if not isinstance(rule, rules.Variable):
            found.children = self._children(nodes[spot.column], frame, spot.view, depth - 1)
            return
        if id(spot.view) not in self._limits:
            self._limits[id(spot.view)] = Limits(spot.view)
        limits = self._limits[id(spot.view)]
        for side in limits.bounds(spot):
            bound = Local(nodes[side].type, f"at its {side} bound", nodes[side], getattr(rule, side))
            found.children += self._children(bound, frame, spot.view, depth - 1)
        for limit in {(each.name, *each.keys.values()): each for each in limits.binding(spot)}.values():
            found.children.append(replace(self.explain(limit, 0), name=f"{limit.name} binds, shadow price"))

    def _children(self, node: Node, frame: Frame, view: Workspace, depth: int) -> list[Explanation]:
        parts: dict[object, Explanation] = {}
        for part in _parts(node, frame, view):
            if isinstance(part, Read):
                spot = Spot.read_by(view, part, frame)
                if (mark := (spot.title, *spot.keys.values())) not in parts:
                    parts[mark] = self.explain(spot, depth)
            elif part not in parts:
                parts[part] = self._term(part, frame, view, depth)
        found = list(parts.values())
        # A formula that is just one sum would say the same thing twice.
        return found[0].children if isinstance(node, Fold) and depth else found

    def _term(self, node: Local | Fold, frame: Frame, view: Workspace, depth: int) -> Explanation:
        found = _valued(node.name if isinstance(node, Local) else node.text, node, frame, view)
        if isinstance(node, Local):
            found.formula = node.text
            found.children = self._children(node.body, frame, view, depth - 1) if depth else []
        elif depth and node.terms:
            found.children = list(self._members(node, frame, view, depth - 1))
        return found

    def _members(self, node: Fold, frame: Frame, view: Workspace, depth: int) -> Iterator[Explanation]:
        inner, term = view.evaluator.members(node, frame)[0], node.terms[0]
        amounts, rows = view.evaluator.array(term, inner), np.arange(inner.size)
        if node.function == "sum":
            rows = np.argsort(-np.abs(amounts), kind="stable")[: np.count_nonzero(amounts)]
        for row in rows[:SHOWN_TERMS]:
            single = inner.take(np.array([row]))
            if isinstance(term, Read):
                yield self.explain(Spot.read_by(view, term, single), depth)
                continue
            found = _valued("term", term, single, view)
            found.keys = key_words(view, {key.dimension: inner.slots[key.slot] for key in node.over}, row)
            found.children = self._children(term, single, view, depth - 1) if depth else []
            yield found
        if len(rest := rows[SHOWN_TERMS:]):
            total = float(amounts[rest].sum()) if node.function == "sum" else None
            yield Explanation(f"{len(rest):,} more terms", value=total, unit=str(term.type.unit or ""))


def _parts(node: Node, frame: Frame, view: Workspace) -> Iterator[Read | Local | Fold]:
    """The named things that went into a value, leaving out the branches that were not taken."""
    if isinstance(node, Read | Local | Fold):
        yield node
    elif isinstance(node, Choose):
        taken = node.chosen if view.evaluator.array(node.condition, frame)[0] else node.alternative
        yield from _parts(node.condition, frame, view)
        yield from _parts(taken, frame, view) if taken else ()
    elif not isinstance(node, Exists):
        for child in node.children:
            yield from _parts(child, frame, view)


def _valued(name: str, node: Node, frame: Frame, view: Workspace) -> Explanation:
    value = plain(view, view.evaluator.array(node, frame), node.type.kind)
    return Explanation(name, value=value, unit=str(node.type.unit or ""))


def _formula(rule: rules.Rule, spot: Spot, node: Node, frame: Frame) -> str:
    """The formula that gave this row its value: of a list of cases, the one that applied."""
    if isinstance(rule, rules.Cost):
        return rule.value
    assert isinstance(rule, rules.Derive)
    formula = rule.columns.get(spot.column or "", rule)
    for case in formula.cases:
        if case.otherwise is not None:
            return f"{case.otherwise}, since no other case applies"
        assert isinstance(node, Choose)
        if spot.view.evaluator.array(node.condition, frame)[0]:
            return f"{case.then}, since {case.when}"
        node = node.alternative or node
    return formula.value or ""
