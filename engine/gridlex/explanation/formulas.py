"""Reads a formula on one row: the case that applied, what went into it, and what its sides came to."""

from collections.abc import Iterator
from dataclasses import replace

from gridlex.explanation.spots import Frames, Spot, plain
from gridlex.language.frames import Frame
from gridlex.language.nodes import Apply, Choose, Exists, Fold, Local, Node, Read, Span
from gridlex.language.text import number_text, value_text
from gridlex.language.workspace import Workspace
from gridlex.rulebook import rules


def applied_formula(rule: rules.Rule, spot: Spot, frame: Frame) -> str:
    """The formula that gave this row its value: of a list of cases, the one that applied."""
    if isinstance(rule, rules.Cost):
        return rule.value
    assert isinstance(rule, rules.Derive) and spot.column
    formula, node = rule.columns.get(spot.column, rule), spot.view.program.plan(spot.name).nodes[spot.column]
    if isinstance(node, Apply) and formula.cases:
        # A charge's amount is rounded after its case is chosen.
        node = node.operands[0]
    for case in formula.cases:
        if case.otherwise is not None:
            return f"{case.otherwise}, since no other case applies"
        assert isinstance(node, Choose)
        if spot.scope.evaluator.array(node.condition, frame)[0]:
            return f"{case.then}, since {case.when}"
        node = node.alternative or node
    return formula.value or ""


def named_parts(node: Node, frame: Frame, view: Workspace) -> Iterator[Read | Local | Fold]:
    """The named things that went into a value, leaving out the branches that were not taken."""
    if isinstance(node, Read | Local | Fold):
        yield node
    elif isinstance(node, Choose):
        taken = node.chosen if view.evaluator.array(node.condition, frame)[0] else node.alternative
        yield from named_parts(node.condition, frame, view)
        yield from named_parts(taken, frame, view) if taken else ()
    elif isinstance(node, Exists):
        # That a row is missing is itself a reason, and a check may have rejected it.
        if isinstance(read := node.operand, Read) and _is_missing(read, frame, view):
            yield read
    else:
        for child in node.children:
            yield from named_parts(child, frame, view)


def span_notes(spot: Spot, frame: Frame) -> Iterator[str]:
    """Where each counted dimension starts and stops on this row."""
    view = spot.scope
    for step in view.program.plan(spot.name).domain.steps:
        if isinstance(step, Span):
            ends = (plain(view, view.evaluator.array(end, frame), end.type.kind) for end in step.nodes)
            yield f"{step.slot.partition('#')[0]} runs from {' to '.join(map(value_text, ends))}"


def sides_note(spot: Spot, frames: Frames) -> str:
    """A constraint or flow limit in numbers."""
    view, relaxed = spot.view, replace(spot, column="relaxed")
    if isinstance(view.program.owner(spot.name), rules.FlowLimit):
        flow, limit = (number_text(replace(spot, column=name).value) for name in ("flow", "limit"))
        note = f"a flow of {flow} against a limit of {limit}"
    else:
        frame = frames.of(spot)
        assert frame
        note = " and ".join(
            f" {each.sign} ".join(
                number_text(round(view.evaluator.array(side, frame)[0], 6))
                for side in (each.left, each.right)
            )
            for each in view.program.plan(spot.name).comparisons
        )
    return f"{note} {relaxed.unit}".strip() + (
        f", relaxed by {number_text(relaxed.value)}" if relaxed.value else ""
    )


def _is_missing(read: Read, frame: Frame, view: Workspace) -> bool:
    keyed = all(view.evaluator.present(key, frame)[0] for key in read.keys)
    is_value = not isinstance(view.program.owner(read.name), rules.Dimension | None)
    return keyed and is_value and not view.evaluator.present(read, frame)[0]
