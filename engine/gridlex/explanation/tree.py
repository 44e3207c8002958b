"""Builds the tree of formulas behind a value, down to input rows, parameters and the solver's answer."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from gridlex.explanation import submissions
from gridlex.explanation.contributions import contributions
from gridlex.explanation.folds import statistic_note, telling_rows
from gridlex.explanation.formulas import applied_formula, named_parts, sides_note, span_notes
from gridlex.explanation.histories import steps_of
from gridlex.explanation.ledgers import lines_behind
from gridlex.explanation.limits import Limits
from gridlex.explanation.record import Explanation
from gridlex.explanation.replays import Replays, agree
from gridlex.explanation.spots import Frames, Spot, key_words, plain
from gridlex.explanation.submissions import Verdicts
from gridlex.language.frames import Frame
from gridlex.language.nodes import Fold, Local, Node, Read
from gridlex.language.text import value_text
from gridlex.language.workspace import Workspace
from gridlex.rulebook import rules
from gridlex.rulebook.statecharts import Workflow

SHOWN_TERMS = 12


class Explainer:
    def __init__(self, verdicts: Verdicts, replays: Replays) -> None:
        self.frames, self._replays = Frames(), replays
        self._verdicts = verdicts
        self._limits: dict[tuple[object, ...], tuple[float, list[str], list[Spot]]] = {}
        self._said: set[tuple[object, ...]] = set()

    def tree(self, spot: Spot, depth: int) -> Explanation:
        """A tree that stands by itself, and says each thing once."""
        found = self._steps(spot, depth)
        found.contributions = contributions(spot, self.frames, self._replays)
        return found

    def depth_within(self, spot: Spot, most_steps: int) -> int:
        """The greatest depth at which its tree has at most that many steps, but one level at least."""
        for depth in range(1, most_steps):
            steps = list(self._steps(spot, depth).walk())
            if len(steps) > most_steps:
                return max(depth - 1, 1)
            if not any(step.cut for step in steps):
                return depth
        return most_steps

    def _steps(self, spot: Spot, depth: int) -> Explanation:
        self._said.clear()
        self._replays.begin_tree()
        found = self._explain(spot, depth)
        if isinstance(spot.view.program.owner(spot.name), rules.Constraint) and (
            frame := self.frames.of(spot)
        ):
            # Beneath a price or an award, a constraint's terms would lead round the whole market.
            sides = [
                side for c in spot.view.program.plan(spot.name).comparisons for side in (c.left, c.right)
            ]
            found.children += self._children(sides, frame, spot.view, depth - 1) if depth else []
            found.cut = not depth
        return found

    def _explain(self, spot: Spot, depth: int) -> Explanation:
        rule = spot.view.program.owner(spot.name)
        found = Explanation(spot.title, spot.keys, spot.value, spot.unit, rule.kind if rule else "calendar")
        if rule is None:
            return found
        found.rule, found.says = rule.name, rule.says
        found.requirements, found.source = rule.citation, rule.source.at()
        checks = [
            each for each in self._verdicts.on(spot) if self._first(spot, each.name, *each.keys.values())
        ]
        if isinstance(rule, rules.Parameter):
            self._parameter(spot, rule, found)
        elif isinstance(rule, rules.Table) and (writer := self._replays.writer(spot)):
            self._written(spot, rule, writer, found, depth)
        elif isinstance(rule, Workflow):
            self._instance(spot, rule, found, depth)
        elif isinstance(rule, rules.Table) and (earlier := submissions.rest_behind(spot, rule)):
            self._taken(spot, rule, earlier, found, depth)
        elif isinstance(rule, rules.Table):
            self._input(spot, rule, found, depth)
        elif not spot.held:
            missing = "there is no such row" if spot.row is None else "it is blank"
            found.notes.append(missing + ("" if spot.value is None else ", so the default applies"))
        elif isinstance(rule, rules.Ledger):
            self._gathered(spot, found, depth)
        elif isinstance(rule, rules.Constraint | rules.FlowLimit):
            self._limit(spot, rule, found, depth)
        elif spot.column is None:
            self._columns(spot, found, depth)
        elif isinstance(rule, rules.LossModel):
            found.notes.append("from the power flow at which the model's losses were linearised")
        else:
            self._open(spot, rule, found, depth)
        found.children[:0] = checks
        return found

    def _first(self, spot: Spot, *about: object) -> bool:
        mark = (spot.view, spot.name, *spot.keys.values(), *about)
        is_new = mark not in self._said
        self._said.add(mark)
        return is_new

    def _parameter(self, spot: Spot, rule: rules.Parameter, found: Explanation) -> None:
        chosen = spot.view.settings.of(rule)
        if pick := chosen.get(spot.keys.get(rule.by or "")) or chosen.get(None):
            found.source = pick.origin
            found.notes += [f"in force since {pick.since}"] if pick.since else []

    def _input(self, spot: Spot, table: rules.Table, found: Explanation, depth: int) -> None:
        found.source = submissions.origin(spot) or found.source
        if spot.column:
            found.says = table.columns[spot.column].says
            found.notes += submissions.cell_notes(spot, table, found.unit)
        elif spot.row is not None:
            self._columns(spot, found, depth)
        elif not submissions.origin(spot):
            found.notes.append("there is no such row")
        else:
            for cell in spot.cells():
                if (value := submissions.submitted(cell)) is not None:
                    name = f"{cell.title} as submitted"
                    found.children.append(
                        Explanation(name, cell.keys, value, cell.unit, table.kind, source=found.source)
                    )

    def _taken(self, spot: Spot, table: rules.Table, earlier: Spot, found: Explanation, depth: int) -> None:
        found.says = table.columns[spot.column].says if spot.column else found.says
        found.notes.append(f"not given, so it comes from {earlier.name}")
        found.children, found.cut = [self._explain(earlier, depth - 1)] if depth else [], not depth

    def _gathered(self, spot: Spot, found: Explanation, depth: int) -> None:
        lines, more = lines_behind(spot, SHOWN_TERMS)
        found.children = [self._explain(line, depth - 1) for line in lines if depth]
        found.children += [Explanation(f"{more:,} more")] if more and depth else []
        found.cut = bool(lines) and not depth

    def _written(self, spot: Spot, table: rules.Table, writer: str, found: Explanation, depth: int) -> None:
        found.says = table.columns[spot.column].says if spot.column else found.says
        found.notes.append(f"written by the run with {writer}")
        if not depth:
            found.cut = True
        elif inside := self._replays.inside(spot):
            found.notes.append("in a run's own rules, hour numbers its intervals")
            if not agree(spot, inside):
                found.notes.append(
                    "solved again, that run gives another answer, which is the one shown below"
                )
            found.children = [self._explain(inside, depth - 1)]
        else:
            found.notes.append("ask about this row itself to follow that run")

    def _instance(self, spot: Spot, workflow: Workflow, found: Explanation, depth: int) -> None:
        if spot.column:
            found.says = workflow.columns[spot.column].says
        if spot.row is None:
            found.notes.append("nothing has happened to it")
        elif not depth:
            found.cut = True
        else:
            # Its columns share one history, so none of them goes any deeper.
            cells = [] if spot.column else [cell for cell in spot.cells() if cell.value is not None]
            found.children = [replace(self._explain(cell, 0), cut=False) for cell in cells]
            if self._first(spot, "history"):
                found.children += steps_of(spot, workflow, self._verdicts)
            else:
                found.notes.append("its history is above")

    def _columns(self, spot: Spot, found: Explanation, depth: int) -> None:
        cells = [cell for cell in spot.cells() if cell.value is not None]
        found.children, found.cut = [self._explain(cell, depth - 1) for cell in cells if depth], not depth

    def _limit(self, spot: Spot, rule: rules.Rule, found: Explanation, depth: int) -> None:
        if isinstance(rule, rules.FlowLimit) and spot.name == rule.flows:
            found.says = f"The MW that the injections of {rule.name} put on the branch, by a DC power flow."
        elif isinstance(rule, rules.FlowLimit) and spot.name == rule.unlisted_congestion:
            found.says = (
                f"What the limits of {rule.name} add to the price by shift factors too small to list."
            )
        elif spot.name != rule.name:
            found.says = f"The MW that a limit of {rule.name} carries of each MW injected at the node."
        elif self._first(spot):
            found.formula = rule.holds if isinstance(rule, rules.Constraint) else ""
            found.notes.append(sides_note(spot, self.frames))
        if spot.column is None:
            self._columns(spot, found, depth)

    def _open(self, spot: Spot, rule: rules.Rule, found: Explanation, depth: int) -> None:
        frame = self.frames.of(spot)
        assert frame and spot.column
        if not isinstance(rule, rules.Variable):
            found.formula = applied_formula(rule, spot, frame)
        found.notes += span_notes(spot, frame)
        if isinstance(rule, rules.Derive):
            found.notes += [f"with {other} in place of {name}" for name, other in rule.substitutes.items()]
        if not depth:
            found.cut = True
        elif not self._first(spot, spot.column):
            found.notes.append("explained above")
        elif isinstance(rule, rules.Variable):
            found.children = list(self._decision(spot, rule, frame, depth - 1))
        elif isinstance(node := spot.view.program.plan(spot.name).nodes[spot.column], Fold):
            # A formula that is just one sum would say the same thing twice.
            self._members(node, frame, spot.scope, found, depth)
        else:
            found.children = self._children([node], frame, spot.scope, depth - 1)

    def _decision(self, spot: Spot, rule: rules.Variable, frame: Frame, depth: int) -> Iterator[Explanation]:
        view = spot.view
        if (mark := (view, spot.name, *spot.keys.values())) not in self._limits:
            limits = Limits(spot)
            self._limits[mark] = limits.cost(), limits.bounds(rule, frame), list(limits.binding())
        (cost, sides, binding), nodes = self._limits[mark], view.program.plan(spot.name).nodes
        if cost:
            yield Explanation(f"each {spot.unit or 'unit'} of it costs", value=cost, unit="$", kind="cost")
        for side in sides:
            bound = Local(nodes[side].type, f"at its {side} bound", nodes[side], getattr(rule, side))
            yield replace(
                self._term(bound, frame, view, depth), value=spot.value, unit=spot.unit, kind="bound"
            )
        for limit in {(each.name, *each.keys.values()): each for each in binding}.values():
            yield replace(self._explain(limit, 0), name=f"{limit.name} binds, shadow price")

    def _children(self, nodes: list[Node], frame: Frame, view: Workspace, depth: int) -> list[Explanation]:
        parts: dict[object, Explanation] = {}
        for part in (part for node in nodes for part in named_parts(node, frame, view)):
            if isinstance(part, Read):
                spot = Spot.read_by(view, part, frame)
                if (mark := (spot.title, *spot.keys.values())) not in parts:
                    parts[mark] = self._explain(spot, depth)
            elif part not in parts:
                parts[part] = self._term(part, frame, view, depth)
        return list(parts.values())

    def _term(self, node: Local | Fold, frame: Frame, view: Workspace, depth: int) -> Explanation:
        found = _valued(node.name if isinstance(node, Local) else node.text, node, frame, view)
        if isinstance(node, Fold):
            self._members(node, frame, view, found, depth)
        elif any(isinstance(part, Read | Fold) for part in node.body.walk()) or node.free:
            found.formula, found.cut = node.text, not depth
            found.children = self._children([node.body], frame, view, depth - 1) if depth else []
        return found

    def _members(self, node: Fold, frame: Frame, view: Workspace, found: Explanation, depth: int) -> None:
        inner, term = view.evaluator.members(node, frame)[0], next(iter(node.terms), None)
        amounts = view.evaluator.array(term, inner) if term else np.ones(inner.size)
        settings = [float(view.evaluator.array(each, frame)[0]) for each in node.settings]
        rows = telling_rows(node.function, amounts, settings)
        if node.function == "allocate":
            # The row's own weight comes first, however small it is.
            rows = rows[np.argsort(inner.slots[node.over[0].slot][rows] != settings[1], kind="stable")]
        if settings and inner.size:
            found.notes.append(statistic_note(node.function, amounts, settings))
        if not len(rows):
            found.notes.append("every term is zero" if inner.size else "it has no terms")
        elif not depth:
            found.cut = True
        else:
            singles = (inner.take(np.array([row])) for row in rows[:SHOWN_TERMS])
            found.children = self._children(list(node.settings), frame, view, depth - 1)
            found.children += [self._member(node, single, view, depth - 1) for single in singles]
            if len(rest := rows[SHOWN_TERMS:]):
                total = float(amounts[rest].sum()) if node.function in ("sum", "allocate") else None
                unit = str(term.type.unit or "") if term and node.function == "allocate" else found.unit
                found.children.append(Explanation(f"{len(rest):,} more", value=total, unit=unit))

    def _member(self, node: Fold, single: Frame, view: Workspace, depth: int) -> Explanation:
        keys = key_words(view, {key.dimension: single.slots[key.slot] for key in node.over}, 0)
        if not node.terms:
            return Explanation("row", keys)
        if node.function == "allocate":
            weight = self._children([node.terms[0]], single, view, depth - 1) if depth else []
            return replace(
                _valued("weight", node.terms[0], single, view), keys=keys, children=weight, cut=not depth
            )
        if len(node.terms) > 1:
            point = " on ".join(value_text(_valued("", each, single, view).value) for each in node.terms)
            parts = self._children(list(node.terms), single, view, depth - 1) if depth else []
            return Explanation(f"point {point}", keys, children=parts, cut=not depth)
        if isinstance(term := node.terms[0], Read):
            found = self._explain(Spot.read_by(view, term, single), depth)
            return replace(found, keys=keys | found.keys)
        children = self._children(list(node.terms), single, view, depth - 1) if depth else []
        return replace(_valued("term", term, single, view), keys=keys, children=children, cut=not depth)


def _valued(name: str, node: Node, frame: Frame, view: Workspace) -> Explanation:
    value = plain(view, view.evaluator.array(node, frame), node.type.kind)
    return Explanation(name, value=value, unit=str(node.type.unit or ""))
