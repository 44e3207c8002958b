"""Finds the rows that a user asks about, and explains each."""

import re
from collections.abc import Mapping

import numpy as np

from gridlex.errors import InputError, suggest
from gridlex.explanation.contributions import contributions
from gridlex.explanation.spots import Spot
from gridlex.explanation.tree import Explainer, Explanation
from gridlex.language.program import Program
from gridlex.language.syntax import ExpressionError
from gridlex.language.values import VALUE, Rows
from gridlex.language.workspace import Workspace
from gridlex.runs.run import Run, workspace_of
from gridlex.tables.cells import parse_cell

MOST_ROWS = 12
MAX_DEPTH = 1000


def explain(run: Run, wanted: str, keys: Mapping[str, object], depth: int | None) -> list[Explanation]:
    """An explanation of each row that has the keys. Keys may be left out while few rows match."""
    workspace = workspace_of(run)
    try:
        name, column = _subject(workspace.program, wanted.strip())
    except ExpressionError as error:
        raise InputError(str(error)) from None
    view, explainer = workspace.home(name), Explainer(run["findings"])
    rows = _matching(view, name, keys)
    found = []
    for row in range(rows.size):
        spot = Spot(view, name, column, rows.take(np.array([row])))
        found.append(explainer.explain(spot, MAX_DEPTH if depth is None else depth))
        found[-1].contributions = contributions(spot, explainer.frames)
    return found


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
    holders = [name for name in program.publishers if wanted in program.shape(name).columns]
    if wanted in program.known() or not holders:
        return wanted, None if program.shape(wanted).is_table else VALUE
    if len(holders) > 1:
        raise ExpressionError(
            f"Several tables have that column. Ask for one of {', '.join(f'{h}[{wanted}]' for h in holders)}."
        )
    return holders[0], wanted


def _matching(view: Workspace, name: str, keys: Mapping[str, object]) -> Rows:
    # A rejected row is gone from its table, and is the very one that needs explaining.
    rows = (view.inputs.value(name) if view.program.is_input(name) else view.value(name)).rows
    dimensions = ", ".join(rows.keys) or "nothing"
    for dimension, given in keys.items():
        if dimension not in rows.keys:
            raise InputError(f'{name} has no key "{dimension}". It is indexed by {dimensions}.')
        axis = view.program.declared.axes[dimension]
        try:
            code = view.codec.encode_one(parse_cell(given, axis.field_type), axis.type.kind)
        except ValueError as error:
            raise InputError(f"{dimension}: {error}.") from None
        if not (matches := rows.keys[dimension] == code).any():
            hint = suggest(str(given), view.codec.words(np.unique(rows.keys[dimension]), axis.type.kind))
            raise InputError(
                f"{name} has no row with {', '.join(f'{k}={v}' for k, v in keys.items())}.{hint}"
            )
        rows = rows.take(np.flatnonzero(matches))
    if not 0 < rows.size <= MOST_ROWS:
        example = f" Pick one, such as: {view.label(rows, 0).replace(', ', ' ')}" if rows.size else ""
        raise InputError(f"{name} has {rows.size:,} such rows.{example}")
    return rows
