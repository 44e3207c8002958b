"""Small faults to plant in a rule, one at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Any

from gridlex.language.domains import SPAN
from gridlex.language.syntax import Call, Items, Literal, Operation, Syntax, parse, parts
from gridlex.language.text import unparse
from gridlex.rulebook.publishing import PUBLIC, Report
from gridlex.rulebook.rules import Charge, Check, Constraint, Cost, FlowLimit, Parameter, RowRule, Rule, Table
from gridlex.rulebook.statecharts import Workflow
from gridlex.rulebook.yaml_text import Place
from gridlex.tables.amounts import exact_text

OPPOSITES = {
    "<": ">=",
    "<=": ">",
    ">": "<=",
    ">=": "<",
    "==": "!=",
    "!=": "==",
    "in": "not in",
    "not in": "in",
}
OPPOSITES |= {"+": "-", "-": "+"}
# A constraint has no strict comparison, so it is turned round, or half of an equation is let go.
TURNED = {"<=": (">=",), ">=": ("<=",), "==": ("<=", ">=")}
TWINS = {"min": "max", "max": "min", "any": "all", "all": "any"}
QUOTED = 48
"""The most characters of an expression that a description quotes."""


@dataclass(frozen=True)
class Mutant:
    original: Rule
    place: Place
    value: Any
    change: str

    @property
    def rule(self) -> Rule:
        """The rule with the fault in it."""
        value = dict(self.value) if isinstance(self.value, tuple) else self.value
        fields = _with(_fields(self.original), self.place, value)
        return type(self.original).build(fields, self.original.source)

    @property
    def where(self) -> str:
        return self.original.source.at(*self.place)

    @property
    def requirements(self) -> tuple[str, ...]:
        """A fault in a transition counts against the IDs that it names, if it names any."""
        rule, number = self.original, self.place[1:2]
        if isinstance(rule, Workflow) and self.place[0] == "transitions" and isinstance(number[0], int):
            return rule.transitions[number[0]].implements or rule.implements
        return rule.implements

    @property
    def may_add_rows(self) -> bool:
        return self.place[0] in ("for_each", "where", "let") or isinstance(self.original, Table)


def mutants(rule: Rule) -> Iterator[Mutant]:
    return (Mutant(rule, *found) for found in dict.fromkeys(_changes(rule, _fields(rule))))


def _fields(rule: Rule) -> dict[str, Any]:
    return rule.model_dump(by_alias=True, exclude_defaults=True, mode="json")


def _changes(rule: Rule, fields: dict[str, Any]) -> Iterator[tuple[Place, Any, str]]:
    if isinstance(rule, Parameter):
        for place, value in _leaves({name: fields[name] for name in ("value", "values") if name in fields}):
            if (shifted := _shifted(rule, value)) is not None:
                yield place, shifted, f"{exact_text(value)} becomes {exact_text(shifted)}"
        return
    lists: dict[Place, tuple[str, ...]] = {("for_each",): rule.for_each} if isinstance(rule, RowRule) else {}
    for number, transition in enumerate(rule.transitions if isinstance(rule, Workflow) else ()):
        lists["transitions", number, "for_each"] = transition.for_each
    for place, items in lists.items():
        for position, item in enumerate(items):
            if span := SPAN.fullmatch(item):
                for changed_item, change in _spans(span[1], parse(span[2]), parse(span[3])):
                    yield (*place, position), changed_item, change
    for place, text in rule.expressions():
        for changed, change in _rewrites(parse(text), turning=place == ("holds",)):
            yield place, unparse(changed), change
        if place[-1] == "when" and not isinstance(rule, Workflow):
            yield place, "false", f"the case {_start(parse(text))} is dropped"
    match rule:
        case Check():
            yield ("require",), "true", "the check is dropped"
        case Charge():
            yield ("where",), "false", "the charge is dropped"
            if amount := rule.columns["amount"].value:
                yield (
                    ("columns", "amount", "value"),
                    f"-({unparse(parse(amount))})",
                    "the amount changes sign",
                )
        case Report():
            yield ("where",), "false", "the report is emptied"
            if PUBLIC not in rule.audience:
                yield ("audience",), PUBLIC, "the report is made public"
            yield (
                ("corrections",),
                not rule.corrections,
                f"corrections are {'dropped' if rule.corrections else 'added'}",
            )
        case Workflow():
            yield from _transition_changes(rule)
        case Cost():
            yield ("value",), "0", "the cost is dropped"
        case FlowLimit():
            yield ("where",), "false", "the flow limit is dropped"
        case Constraint():
            side = parse(rule.holds)
            while isinstance(side, Operation) and side.operator in ("and", *TURNED):
                side = side.operands[0]
            yield ("holds",), f"({unparse(side)}) <= unlimited", "the constraint is dropped"


def _transition_changes(rule: Workflow) -> Iterator[tuple[Place, Any, str]]:
    for number, transition in enumerate(rule.transitions):
        place, named = ("transitions", number), f"transition {number + 1}"
        yield (*place, "when"), "false", f"{named} is dropped"
        if transition.when:
            yield (*place, "when"), "true", f"the guard of {named} is dropped"
        for name in transition.set:
            rest = tuple((other, text) for other, text in transition.set.items() if other != name)
            yield (*place, "set"), rest, f"{named} no longer sets {name}"


def _spans(dimension: str, first: Syntax, last: Syntax) -> Iterator[tuple[str, str]]:
    """Each end moves inward by one, and takes the faults of any other expression."""
    one = Literal(1.0)
    later = (Operation("+", (first, one)), f"{dimension} starts one after {_start(first)}")
    sooner = (Operation("-", (last, one)), f"{dimension} stops one before {_start(last)}")
    for changed, change in (later, *_rewrites(first, turning=False)):
        yield f"{dimension} from {unparse(changed)} to {unparse(last)}", change
    for changed, change in (sooner, *_rewrites(last, turning=False)):
        yield f"{dimension} from {unparse(first)} to {unparse(changed)}", change


def _rewrites(syntax: Syntax, turning: bool) -> Iterator[tuple[Syntax, str]]:
    """The whole expression with one part changed, and the change in words."""
    yield from _variants(syntax, turning)
    chained = turning and isinstance(syntax, Operation) and syntax.operator == "and"
    for position, part in enumerate(parts(syntax)):
        for changed, change in _rewrites(part, chained):
            yield _with_part(syntax, position, changed), change


def _variants(syntax: Syntax, turning: bool) -> Iterator[tuple[Syntax, str]]:
    match syntax:
        case Operation(sign) if turning and sign in TURNED:
            yield from (_signed(syntax, turned) for turned in TURNED[sign])
        case Operation("neg" | "not" as sign, (operand,)):
            yield operand, f"{_start(syntax)} loses its {'sign' if sign == 'neg' else 'not'}"
        case Operation("and" | "or" as joint, operands):
            for gone, rest in _less_one(operands):
                left = Operation(joint, rest) if len(rest) > 1 else rest[0]
                yield left, f"the condition {_start(gone)} is dropped"
        case Operation(sign, (left, right)) if sign in OPPOSITES:
            yield _signed(syntax, OPPOSITES[sign])
            for kept, gone in {"+": ((left, right), (right, left)), "-": ((left, right),)}.get(sign, ()):
                yield kept, f"the term {_start(gone)} is dropped"
        case Call("allocate", (total, weight)) if not isinstance(weight, Literal):
            equal = parse(f"1 if ({unparse(weight)}) > 0 else 0")
            yield replace(syntax, arguments=(total, equal)), f"{_start(total)} is shared equally"
        case Call(function, arguments) if function in TWINS:
            twin = TWINS[function]
            yield replace(syntax, function=twin), f"{function} becomes {twin} in {_start(syntax)}"
            for gone, rest in _less_one(arguments) if len(arguments) > 1 else ():
                left = replace(syntax, arguments=rest) if len(rest) > 1 else rest[0]
                yield left, f"{_start(gone)} is dropped from {function}"


def _signed(syntax: Operation, sign: str) -> tuple[Syntax, str]:
    left, right = syntax.operands
    before = unparse(left)
    before = before if len(before) <= QUOTED else f"...{before[-QUOTED:].partition(' ')[2] or before}"
    where = f"{before} {syntax.operator} {_start(right)}"
    return replace(syntax, operator=sign), f"{syntax.operator} becomes {sign} in {where}"


def _start(syntax: Syntax) -> str:
    text = unparse(syntax)
    return text if len(text) <= QUOTED else f"{text[:QUOTED].rpartition(' ')[0] or text[:QUOTED]}..."


def _less_one(items: tuple[Syntax, ...]) -> Iterator[tuple[Syntax, tuple[Syntax, ...]]]:
    return ((item, items[:position] + items[position + 1 :]) for position, item in enumerate(items))


def _with_part(syntax: Syntax, position: int, part: Syntax) -> Syntax:
    inner = (*parts(syntax)[:position], part, *parts(syntax)[position + 1 :])
    if isinstance(syntax, Call):
        count = len(syntax.arguments)
        options = tuple(zip((name for name, _ in syntax.options), inner[count:], strict=True))
        return Call(syntax.function, inner[:count], options)
    return Operation(syntax.operator, inner) if isinstance(syntax, Operation) else Items(inner)


def _shifted(rule: Parameter, value: Any) -> Any:
    """A value about a tenth away that the parameter allows, or None if it has no such neighbour."""
    kind = rule.value_type
    if isinstance(value, bool):
        return not value
    if kind == "date":
        return str(date.fromisoformat(value) + timedelta(days=1))
    if isinstance(value, str):
        return next((choice for choice in rule.choices if choice != value), None)
    step = max(round(abs(value) / 10), 1) if kind == "integer" else abs(value) / 10 or 1
    low, high = (
        (-1e300 if rule.minimum is None else rule.minimum),
        (1e300 if rule.maximum is None else rule.maximum),
    )
    return next((round(each, 12) for each in (value + step, value - step) if low <= each <= high), None)


def _leaves(tree: Any, place: Place = ()) -> Iterator[tuple[Place, Any]]:
    if not isinstance(tree, dict):
        yield place, tree
        return
    for name, inner in tree.items():
        yield from _leaves(inner, (*place, name))


def _with(fields: dict[str, Any], place: Place, value: Any) -> dict[str, Any]:
    inner: Any = fields
    for step in place[:-1]:
        inner = inner[step]
    inner[place[-1]] = value
    return fields
