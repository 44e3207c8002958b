"""Parses an expression into a small tree of our own. Python's parser reads it; nothing is ever executed."""

import ast
import keyword
import math
import re
import warnings
from contextlib import nullcontext
from dataclasses import dataclass
from functools import lru_cache

MAX_LENGTH = 4000
MAX_DEPTH = 50
MAX_EXPONENT = 10
MAX_TERMS = 20_000
TOO_MANY_TERMS = f"written out, this has over {MAX_TERMS:,} terms. Move a part into a derive."
_COMPARISON = re.compile(r"[<>]|[=!]=|in\b")
_MAY_WARN = re.compile(r"\\|\b\d[\w.]*[a-z]", re.IGNORECASE)
"""Python warns of an unknown escape, and of a number that runs into a word."""
_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'""")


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

_WORDS = {"true": True, "false": False, "unlimited": math.inf}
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
    line = text.replace("\n", " ").strip()
    if line.isascii() and _is_name(line):
        return _word(line)
    try:
        with warnings.catch_warnings(action="ignore") if _MAY_WARN.search(line) else nullcontext():
            tree = ast.parse(line, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        shown = text if len(text) < 80 else text[:77] + "..."
        problem = error.msg if isinstance(error, SyntaxError) else "it is too deeply nested"
        raise ExpressionError(f'cannot read "{shown.strip()}": {problem}.') from None
    _check_spelling(line)
    syntax = _convert(tree.body, line, 0)
    if len(_COMPARISON.findall(line)) > 1:
        _check_size(syntax)
    return syntax


def parts(syntax: Syntax) -> tuple[Syntax, ...]:
    match syntax:
        case Items(items):
            return items
        case Operation(_, operands):
            return operands
        case Call(_, arguments, options):
            return (*arguments, *(value for _, value in options))
    return ()


def _check_spelling(line: str) -> None:
    """Refuses what Python's parser would drop or join without a word."""
    bare = _QUOTED.sub('"', line) if "'" in line or '"' in line else line
    if "#" in bare:
        raise ExpressionError("# would hide the rest of the expression. Put the comment above the field.")
    if '"' in bare and re.search(r'"\s*"', bare):
        raise ExpressionError("two quoted texts stand side by side. Put a comma between them.")


def _check_size(syntax: Syntax) -> None:
    """The middle of a < b < c is in the tree twice, so a short text can stand for a vast one."""
    seen = [syntax]
    for part in seen:
        seen += parts(part)
        if len(seen) > MAX_TERMS:
            raise ExpressionError(TOO_MANY_TERMS)


def _convert(node: ast.AST, line: str, depth: int) -> Syntax:
    if depth > MAX_DEPTH:
        raise ExpressionError(f"an expression may be nested {MAX_DEPTH} deep at most. Split it with let.")

    if type(node) is ast.Name:
        return _word(node.id)

    def each(*nodes: ast.AST) -> tuple[Syntax, ...]:
        return tuple([_convert(inner, line, depth + 1) for inner in nodes])

    match node:
        case ast.Constant(str(text)) if re.search("[\ud800-\udfff]", text):
            raise ExpressionError("a quoted text holds half of a character. Type the character itself.")
        case ast.Constant(bool() | str() as value):
            return Literal(value)
        case ast.Constant(int() | float() as number):
            if number >= 1e300:
                raise ExpressionError("a number is too large. Write unlimited for no limit.")
            return Literal(float(number))
        case ast.Subscript(ast.Name(table), ast.Name(column) | ast.Constant(str(column))) if _is_name(column):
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
            if len(dict(named)) < len(named):
                raise ExpressionError(f"{function} is given the same option twice.")
            return Call(function, each(*arguments), named)
        case ast.Attribute() | ast.Call(ast.Attribute()):
            raise ExpressionError("a dot is not part of the rule language. Read a column as table[column].")
    written = ast.get_source_segment(line, node) or line
    raise ExpressionError(f'"{written[:60]}" is not part of the rule language.')


@lru_cache(maxsize=20_000)
def _word(name: str) -> Syntax:
    return Literal(_WORDS[name]) if name in _WORDS else Name(name)


def _is_name(word: str) -> bool:
    return word.isidentifier() and not keyword.iskeyword(word)
