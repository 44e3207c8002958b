"""Parses an expression into a small tree of our own. Python's parser reads it; nothing is ever executed."""

import ast
import math
import warnings
from dataclasses import dataclass
from functools import lru_cache

MAX_LENGTH = 4000
MAX_DEPTH = 50
MAX_EXPONENT = 10


class ExpressionError(Exception):
    """A fault in one expression. Whoever knows the rule adds the file and line."""


@dataclass(frozen=True)
class Literal:
    value: bool | float | str


@dataclass(frozen=True)
class Name:
    name: str
    column: str | None = None


@dataclass(frozen=True)
class Items:
    items: tuple["Syntax", ...]


@dataclass(frozen=True)
class Operation:
    """An operator and its operands. "neg" is the minus sign; "if" takes condition, value, alternative."""

    operator: str
    operands: tuple["Syntax", ...]


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Syntax", ...]
    options: tuple[tuple[str, "Syntax"], ...] = ()


Syntax = Literal | Name | Items | Operation | Call

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.USub: "neg",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.And: "and",
    ast.Or: "or",
    ast.Not: "not",
    ast.In: "in",
    ast.NotIn: "not in",
}


@lru_cache(maxsize=20_000)
def parse(text: str) -> Syntax:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"an expression may have {MAX_LENGTH:,} characters at most. Split it with let.")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text.replace("\n", " ").strip(), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        shown = text if len(text) < 80 else text[:77] + "..."
        problem = error.msg if isinstance(error, SyntaxError) else "it is too deeply nested"
        raise ExpressionError(f'cannot read "{shown.strip()}": {problem}.') from None
    return _convert(tree.body, 0)


def parts(syntax: Syntax) -> tuple[Syntax, ...]:
    match syntax:
        case Items(items):
            return items
        case Operation(_, operands):
            return operands
        case Call(_, arguments, options):
            return (*arguments, *(value for _, value in options))
    return ()


def _convert(node: ast.AST, depth: int) -> Syntax:
    if depth > MAX_DEPTH:
        raise ExpressionError(f"an expression may be nested {MAX_DEPTH} deep at most. Split it with let.")

    def each(*nodes: ast.AST) -> tuple[Syntax, ...]:
        return tuple(_convert(inner, depth + 1) for inner in nodes)

    match node:
        case ast.Constant(bool() | str() as value):
            return Literal(value)
        case ast.Constant(int() | float() as number) if abs(number) < 1e300:
            return Literal(float(number))
        case ast.Name("true" | "false" as word):
            return Literal(word == "true")
        case ast.Name("unlimited"):
            return Literal(math.inf)
        case ast.Name(name):
            return Name(name)
        case ast.Subscript(ast.Name(table), ast.Name(column) | ast.Constant(str(column))):
            return Name(table, column)
        case ast.List(items):
            return Items(each(*items))
        case ast.BinOp(base, ast.Pow(), exponent):
            operands = each(base, exponent)
            if operands[1] not in [Literal(float(power)) for power in range(2, MAX_EXPONENT + 1)]:
                raise ExpressionError(
                    f"a power must be a whole number from 2 to {MAX_EXPONENT}, as in x ** 2."
                )
            return Operation("**", operands)
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return Operation(_OPERATORS[type(operator)], each(left, right))
        case ast.UnaryOp(ast.UAdd(), operand):
            return each(operand)[0]
        case ast.UnaryOp(sign, operand) if type(sign) in _OPERATORS:
            return Operation(_OPERATORS[type(sign)], each(operand))
        case ast.BoolOp(joint, values):
            return Operation(_OPERATORS[type(joint)], each(*values))
        case ast.Compare(first, signs, others) if all(type(sign) in _OPERATORS for sign in signs):
            terms = each(first, *others)
            links = [Operation(_OPERATORS[type(sign)], terms[n : n + 2]) for n, sign in enumerate(signs)]
            return links[0] if len(links) == 1 else Operation("and", tuple(links))
        case ast.IfExp(condition, chosen, alternative):
            return Operation("if", each(condition, chosen, alternative))
        case ast.Call(ast.Name(function), arguments, options) if all(option.arg for option in options):
            named = tuple((str(option.arg), each(option.value)[0]) for option in options)
            return Call(function, each(*arguments), named)
        case ast.Attribute() | ast.Call(ast.Attribute()):
            raise ExpressionError("a dot is not part of the rule language. Read a column as table[column].")
    raise ExpressionError(f'"{ast.unparse(node)[:60]}" is not part of the rule language.')
