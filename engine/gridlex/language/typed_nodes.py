"""Makes the nodes of operators and choices, refusing operands whose kinds, units or codes do not fit."""

import re
from collections.abc import Sequence

import numpy as np

from gridlex.errors import suggest
from gridlex.language.functions import FUNCTIONS, OPERATORS, Function
from gridlex.language.nodes import Apply, Choose, Constant, Exists, Node
from gridlex.language.scope import Scope
from gridlex.language.syntax import (
    ExpressionError,
)
from gridlex.language.types import BARE_NUMBER, BOOLEAN, Degree, Type, common


def constant(value: bool | float | str) -> Constant:
    return Constant(
        BOOLEAN if isinstance(value, bool) else Type("text") if isinstance(value, str) else BARE_NUMBER, value
    )


def apply(name: str, text: str, *operands: Node) -> Node:
    function: Function = OPERATORS.get(name) or FUNCTIONS[name]
    if name in ("==", "!=", "in", "<", "<=", ">", ">="):
        operands = _as_compared(operands)
    return Apply(function.result(text, *(node.type for node in operands)), name, function.compute, operands)


def choose(text: str, condition: Node, chosen: Node, alternative: Node | None = None) -> Node:
    condition.type.expect("boolean", f"the condition of {text}")
    result = common(text, *(node.type for node in (chosen, alternative) if node))
    return Choose(
        result.nonlinear_in(f"{text} chooses by a variable", condition.type), condition, chosen, alternative
    )


def exists(operand: Node) -> Node:
    late = operand.type.degree == Degree.AFTER_SOLVING
    return Exists(BOOLEAN.linear_in(operand.type) if late else BOOLEAN, operand)


def check_key(scope: Scope, dimension: str, key: Node) -> None:
    wanted = scope.names.declared.axis(dimension).type
    key.type.expect(wanted.kind, f"a {dimension}")
    check_known_early(key.type, f"the choice of {dimension}")
    check_label(key, wanted)


def check_label(node: Node, among: Type) -> None:
    if (
        isinstance(node, Constant)
        and among.choices
        and isinstance(node.value, str)
        and node.value not in among.choices
    ):
        hint = suggest(node.value, among.choices) or f" It is one of {', '.join(among.choices)}."
        raise ExpressionError(f'"{node.value}" is not a value that this can have.{hint}')


def check_known_early(type: Type, text: str) -> None:
    if type.degree != Degree.CONSTANT:
        raise ExpressionError(f"{text} cannot depend on a variable.")


def _as_compared(operands: Sequence[Node]) -> tuple[Node, ...]:
    """Checks quoted codes against what they are compared with, and reads quoted dates as dates."""
    subject = next((node.type for node in operands if not isinstance(node, Constant)), BOOLEAN)
    for node in operands:
        check_label(node, subject)
    return tuple(_as_date(node) if subject.kind == "date" else node for node in operands)


def _as_date(node: Node) -> Node:
    if not (isinstance(node, Constant) and re.fullmatch(r"\d{4}-\d\d-\d\d", str(node.value))):
        return node
    try:
        return Constant(Type("date"), np.datetime64(node.value, "D").item())
    except ValueError:
        raise ExpressionError(f'"{node.value}" is not a date.') from None
