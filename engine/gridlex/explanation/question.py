"""Finds the rows that a user asks about, and explains each."""

import re
import shlex
from collections.abc import Mapping
from contextlib import suppress

import numpy as np

from gridlex.errors import InputError, suggest
from gridlex.explanation.record import Explanation
from gridlex.explanation.replays import Replays
from gridlex.explanation.spots import Spot, key_words
from gridlex.explanation.submissions import Verdicts
from gridlex.explanation.tree import Explainer
from gridlex.language.linear import Ints
from gridlex.language.matching import NO_KEY
from gridlex.language.narrowing import box_of, part_of
from gridlex.language.program import Program
from gridlex.language.syntax import ExpressionError
from gridlex.language.values import VALUE, Rows, Value, with_rest
from gridlex.language.workspace import Workspace
from gridlex.rulebook.rules import Check, Ledger
from gridlex.runs.run import Run, rollers_of, workspace_of
from gridlex.tables.cells import parse_cell

MOST_ROWS = 12
MOST_MEMBERS = 6
MAX_DEPTH = 1000


def explain(
    run: Run,
    wanted: str,
    keys: Mapping[str, object],
    depth: int | None,
    stage: str | None = None,
    most_steps: int | None = None,
) -> list[Explanation]:
    """An explanation of each row that has the keys. Keys may be left out while few rows match.

    Without a depth, each goes as deep as its share of `most_steps` allows, or else to the end.
    """
    workspace, rollers = workspace_of(run), rollers_of(run)
    if stage in rollers:
        stage = None
    if stage is not None and stage not in workspace.solved:
        solved = ", ".join(workspace.solved) or "none"
        raise InputError(
            f'"{stage}" is not a stage that solved a model in this run. Those that did: {solved}.'
        )
    workspace = workspace if stage is None else workspace.solved[stage]
    try:
        name, column = _subject(workspace.program, wanted.strip())
    except ExpressionError as error:
        raise InputError(str(error)) from None
    name = workspace.program.actual(name)
    view, verdicts = workspace.home(name), Verdicts(run["findings"], workspace.program.book.rules)
    rows = _matching(view, name, keys, verdicts)
    explainer = Explainer(verdicts, Replays(workspace.program.base, rollers))
    spots = (Spot(view, name, column, rows.take(np.array([row]))) for row in range(rows.size))
    if depth is None and most_steps:
        share = max(most_steps // rows.size, 1)
        return [explainer.tree(spot, explainer.depth_within(spot, share)) for spot in spots]
    return [explainer.tree(spot, MAX_DEPTH if depth is None else max(depth, 0)) for spot in spots]


def _subject(program: Program, wanted: str) -> tuple[str, str | None]:
    """A name, `table[column]`, or a column that only one published table has."""
    if found := re.fullmatch(r"(\w+)[\[.](\w+)\]?", wanted):
        if found[2] not in (columns := program.shape(found[1]).columns):
            raise ExpressionError(f'{found[1]} has no column "{found[2]}".{suggest(found[2], columns)}')
        return found[1], found[2]
    if wanted in program.aliases:
        return program.aliases[wanted]
    if wanted in program.declared.attributes:
        return program.declared.attributes[wanted], wanted
    if isinstance(check := program.book.rules.get(wanted), Check):
        table = next(filter(program.is_table, check.for_each), None)
        advice = f"Ask about a row of {table}" if table else "See the table findings"
        raise ExpressionError(f'"{wanted}" is a check. {advice} for what it found.')
    published = () if wanted in program.known() else program.publishers
    if not (holders := [name for name in published if wanted in program.shape(name).columns]):
        return wanted, None if program.shape(wanted).is_table else VALUE
    if len(holders) > 1:
        raise ExpressionError(
            f"Several tables have that column. Ask for one of {', '.join(f'{h}[{wanted}]' for h in holders)}."
        )
    return holders[0], wanted


def _matching(view: Workspace, name: str, keys: Mapping[str, object], verdicts: Verdicts) -> Rows:
    """Only the whole value can say what to ask for instead."""
    with suppress(InputError):
        known = [each for each in keys if each in view.program.shape(name).dimensions]
        box = box_of({each: _code(view, each, keys[each]) for each in known})
        return _rows_of(view, name, part_of(view, name, box), keys, verdicts)
    return _rows_of(view, name, view.value(name), keys, verdicts)


def _rows_of(
    view: Workspace, name: str, table: Value, keys: Mapping[str, object], verdicts: Verdicts
) -> Rows:
    rule = view.program.owner(name)
    if view.program.is_input(name) and name not in view.given_names:
        # A rejected row is gone from its table, and is the very one that needs explaining.
        table = with_rest(view.inputs.value(name), table)
    rows = table.rows
    # Nobody knows a line by its number, so a ledger's dimensions pick lines too.
    for column in [each for each in keys if isinstance(rule, Ledger) and each in rule.by]:
        member = np.where(table.blanks.get(column, False), NO_KEY, table.numbers(column).astype(np.int64))
        rows = Rows({**rows.keys, column: member}, rows.size)
    for dimension in [each for each in keys if each not in rows.keys]:
        indexed = f"It is indexed by {', '.join(rows.keys)}." if rows.keys else "It is a single value."
        raise InputError(f'{name} has no key "{dimension}". {indexed}')
    codes = {dimension: _code(view, dimension, given) for dimension, given in keys.items()}
    for dimension, code in codes.items():
        if not (matches := rows.keys[dimension] == code).any():
            wanted = key_words(view, codes, 0)
            reason = next(verdicts.rejections(wanted), "") or _hint(view, rows, dimension, wanted[dimension])
            label = ", ".join(f"{each}={member}" for each, member in wanted.items())
            raise InputError(f"{name} has no row with {label}. {reason}")
        rows = rows.take(np.flatnonzero(matches))
    rows = Rows({each: rows.keys[each] for each in table.rows.keys}, rows.size)
    if not rows.size:
        raise InputError(f"{name} has no rows in this run.")
    if rows.size > MOST_ROWS:
        example = shlex.join(f"{each}={member}" for each, member in key_words(view, rows.keys, 0).items())
        raise InputError(f"{name} has {rows.size:,} such rows. Pick one, such as: {example}")
    return rows


def _code(view: Workspace, dimension: str, given: object) -> Ints:
    axis = view.program.declared.axes[dimension]
    try:
        if not str(given).strip():
            raise ValueError("give a value after the =")
        return np.array([view.codec.encode_one(parse_cell(given, axis.field_type), axis.type.kind)])
    except ValueError as error:
        raise InputError(f"{dimension}: {str(error).rstrip('.')}.") from None


def _hint(view: Workspace, rows: Rows, dimension: str, given: str) -> str:
    kind = view.program.declared.axes[dimension].type.kind
    if not (members := view.codec.words(np.setdiff1d(rows.keys[dimension], [NO_KEY]), kind)):
        return "It has no rows in this run."
    listed = members if len(members) <= MOST_MEMBERS else [*members[: MOST_MEMBERS - 1], "...", members[-1]]
    nearest = suggest(given, members).strip() if kind == "text" else ""
    return nearest or f"Its {dimension} can be {', '.join(listed)}."
