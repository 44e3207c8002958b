"""Reads the numbers and matrices that a MATPOWER case file assigns, without running it."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from gridlex.errors import InputError
from gridlex.tables.problems import Errors, quoted
from gridlex.tables.text import read_text

_TOKEN = re.compile(
    r"""
    (?P<skipped> [^\S\n]+ | [%\#].* | \.\.\..*\n? )
    | (?<![\w)\]}.']) '(?:[^'\n]|'')*' | "[^"\n]*"
    | (?:(?!\.\.\.)[^\s,;=()\[\]{}%\#'"])+
    | . | \n
    """,
    re.VERBOSE,
)
_NUMBER = re.compile(r"[+-]?(([0-9]+(\.[0-9]*)?|\.[0-9]+)([ed][+-]?[0-9]+)?|inf|nan)", re.IGNORECASE)
_CLOSERS = {"[": "]", "{": "}", "(": ")"}
_CONTROL_WORDS = ("if", "for", "while", "switch", "try")


class Token(NamedTuple):
    text: str
    line: int


@dataclass(frozen=True)
class Row:
    where: str
    numbers: Sequence[float]


def read_matrices(path: Path, wanted: Sequence[str]) -> dict[str, list[Row]]:
    """The wanted fields of the case's struct that the file has. A single number is a matrix of one row."""
    struct, found, errors = "mpc", {}, Errors()
    for first, *rest in _statements(_tokens(read_text(path)), path):
        words = [token.text for token in rest[:2]]
        owner, _, field = first.text.partition(".")
        if first.text == "function" and words[1:] == ["="]:
            struct = words[0]
        elif owner == struct and field in wanted and words[:1] == ["="]:
            with errors.noted():
                found[field] = _matrix(rest[1:], f"{struct}.{field}", path, first.line, errors)
        elif first.text in (struct, *_CONTROL_WORDS) or (owner == struct and field in wanted):
            # Skipping it would import numbers that the file goes on to change.
            raise InputError(
                f"{path}, line {first.line}: this code may change the case, and Gridlex does not run MATLAB. "
                "Write the case out with MATPOWER's savecase."
            )
    errors.raise_any()
    return found


def _tokens(text: str) -> Iterator[Token]:
    line = 1
    for match in _TOKEN.finditer(_without_block_comments(text)):
        if not match["skipped"]:
            yield Token(match[0], line)
        line += match[0].endswith("\n")
    yield Token("\n", line)


def _without_block_comments(text: str) -> str:
    depth, lines = 0, []
    for line in text.split("\n"):
        depth += line.strip() == "%{"
        lines.append("" if depth else line)
        depth -= depth > 0 and line.strip() == "%}"
    return "\n".join(lines)


def _statements(tokens: Iterator[Token], path: Path) -> Iterator[list[Token]]:
    statement: list[Token] = []
    opened: list[Token] = []
    for token in tokens:
        if token.text in _CLOSERS:
            opened.append(token)
        elif opened and token.text == _CLOSERS[opened[-1].text]:
            opened.pop()
        if opened or token.text not in ("\n", ";", ","):
            statement.append(token)
        elif statement:
            yield statement
            statement = []
    if opened:
        bracket, line = opened[0]
        raise InputError(f'{path}, line {line}: the "{bracket}" is never closed. Is the file cut short?')


def _matrix(tokens: Sequence[Token], name: str, path: Path, line: int, errors: Errors) -> list[Row]:
    if len(tokens) != 1:
        if not tokens or (tokens[0].text, tokens[-1].text) != ("[", "]"):
            raise InputError(f"{path}, line {line}: {name} must be a number, or numbers in square brackets.")
        tokens = tokens[1:-1]
    lines: list[list[Token]] = [[]]
    for token in tokens:
        if token.text in ("\n", ";"):
            lines.append([])
        elif token.text != ",":
            lines[-1].append(token)
    rows = [
        Row(f"{path}, line {cells[0].line}", [_number(cell, name, path, errors) for cell in cells])
        for cells in lines
        if cells
    ]
    # A cost row states its own length. In any other, a lost cell would shift the columns after it.
    if not name.endswith("cost"):
        _check_widths(rows, name, errors)
    return rows


def _number(token: Token, name: str, path: Path, errors: Errors) -> float:
    if not _NUMBER.fullmatch(token.text):
        errors.add(InputError(f"{path}, line {token.line}: {quoted(token.text)} in {name} is not a number."))
        return math.nan
    return float(token.text.lower().replace("d", "e"))


def _check_widths(rows: Sequence[Row], name: str, errors: Errors) -> None:
    for usual, _ in Counter(len(row.numbers) for row in rows).most_common(1):
        for row in rows:
            if len(row.numbers) != usual:
                problem = f"this row of {name} has {len(row.numbers)} numbers, others {usual}."
                errors.add(InputError(f"{row.where}: {problem}"))
