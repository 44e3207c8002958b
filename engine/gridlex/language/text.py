"""Writes a parsed expression back as text, with no more brackets than it needs."""

import json
import math

from gridlex.language.syntax import Call, Items, Literal, Name, Operation, Syntax

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=", "in", "not in")
_LEVELS = [("if",), ("or",), ("and",), ("not",), COMPARISONS, ("+", "-"), ("*", "/"), ("neg",), ("**",)]
_BINDING = {operator: level for level, operators in enumerate(_LEVELS) for operator in operators}


def unparse(syntax: Syntax) -> str:
    # Planning asks for the text of every part of an expression, so each part keeps its own.
    kept: dict[str, str] = vars(syntax)
    if "_text" not in kept:
        kept["_text"] = _written(syntax)
    return kept["_text"]


def _written(syntax: Syntax) -> str:
    match syntax:
        case Literal(bool() | str() as value):
            return json.dumps(value, ensure_ascii=False)
        case Literal(number):
            return "unlimited" if number == math.inf else repr(number).removesuffix(".0")
        case Name(name, column):
            return f"{name}[{column}]" if column else name
        case Items(items):
            return f"[{', '.join(map(unparse, items))}]"
        case Call(function, arguments, options):
            named = [f"{name}={unparse(value)}" for name, value in options]
            return f"{function}({', '.join([*map(unparse, arguments), *named])})"
    terms = [
        f"({unparse(operand)})" if needs_brackets(syntax, position) else unparse(operand)
        for position, operand in enumerate(syntax.operands)
    ]
    if syntax.operator == "if":
        return f"{terms[1]} if {terms[0]} else {terms[2]}"
    if len(terms) == 1:
        return ("-" if syntax.operator == "neg" else "not ") + terms[0]
    return f" {syntax.operator} ".join(terms)


def needs_brackets(outer: Operation, position: int) -> bool:
    operand = outer.operands[position]
    if not isinstance(operand, Operation):
        return False
    gap = _BINDING[operand.operator] - _BINDING[outer.operator]
    groups_by_itself = position == (2 if outer.operator == "if" else 0) and outer.operator in "if+-*/"
    return gap < 0 or (gap == 0 and not groups_by_itself)


def number_text(value: float) -> str:
    """A number as a person would write it in a message: no exponent, and no noise from the solver."""
    if math.isinf(value):
        return "unlimited" if value > 0 else "-unlimited"
    if 0 < abs(value) < 0.01:
        return f"{round(value, 9) + 0:.3g}"
    return f"{value + 0:.4f}".rstrip("0").rstrip(".")


def value_text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return number_text(value) if isinstance(value, int | float) else str(value)
