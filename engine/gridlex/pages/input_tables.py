"""The reference page of the input tables, in Markdown, written from the rules that declare them."""

from collections.abc import Iterator, Sequence

from gridlex.language.shapes import HOUR, Declarations
from gridlex.rulebook.loading import Rulebook, load_rulebook
from gridlex.rulebook.rules import Column, Table
from gridlex.tables.amounts import exact_text
from gridlex.tables.fields import Field

COMMAND = "python -m gridlex.pages.input_tables > docs/tables.md"

_OPENING = f"""# Input tables

Each table is one file in a [case](cases.md), and a table without a file has no rows. The keys tell one row
from another. A column that is not required may be left out, which makes all its cells blank.

This page is generated from the rules: `{COMMAND}`.
"""
_TYPES = {"integer": "whole number", "boolean": "true or false", "time": "date and time"}


def page_text(book: Rulebook) -> str:
    declared, tables = Declarations(book), book.of_kind(Table)
    topics = {
        topic or "general": [table for table in tables if table.topic == topic]
        for topic in sorted({table.topic for table in tables})
    }
    contents = [(topic, ", ".join(_link(table.name) for table in held)) for topic, held in topics.items()]
    parts = [_OPENING, _grid(["Topic", "Tables"], contents)]
    for topic, held in topics.items():
        parts += [
            f"## Topic: {topic}\n",
            *(part for table in held for part in _section(table, book, declared)),
        ]
    return "\n".join(parts)


def _section(table: Table, book: Rulebook, declared: Declarations) -> Iterator[str]:
    yield f"### {table.name}\n"
    yield f"{table.says} Declared in [{table.source.file}](../{table.source.file}).\n"
    if table.rows is not None:
        yield "The rulebook lists its rows, so a case cannot supply it. An overlay can replace it.\n"
    rows = []
    for field in declared.fields(table):
        if column := table.columns.get(field.name):
            holds = _holds(field, declared.refers(field.name, column), declared) + _bounds(column)
            rows.append((f"`{field.name}`", holds, column.unit or "", _if_blank(column), column.says))
        else:
            holds = _holds(field, None if table.defines else field.name, declared)
            blank = "leave the column out for every hour" if field.name == HOUR else "required"
            says = book.rules[field.name].says if field.name in book.rules else ""
            rows.append((f"`{field.name}` (key)", holds, "", blank, says))
    yield _grid(["Column", "Holds", "Unit", "If blank", "Meaning"], rows)


def _holds(field: Field, dimension: str | None, declared: Declarations) -> str:
    listed_in = declared.axes[dimension].listed_in if dimension else None
    # A dimension that lists its own members stands in both places.
    if listed_in and listed_in[0] != listed_in[1]:
        return f"one of {_link(listed_in[0])}"
    return ", ".join(f"`{choice}`" for choice in field.choices) or _TYPES.get(field.type, field.type)


def _bounds(column: Column) -> str:
    bounds = {"at least": column.minimum, "at most": column.maximum}
    return "".join(f", {words} {exact_text(bound)}" for words, bound in bounds.items() if bound is not None)


def _if_blank(column: Column) -> str:
    if column.default is not None:
        return exact_text(column.default)
    if column.fill is not None:
        return f"`{column.fill.strip()}`"
    return "missing" if column.optional else "required"


def _link(table: str) -> str:
    return f"[{table}](#{table})"


def _grid(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    cells = ([" ".join(cell.split()).replace("|", r"\|") for cell in line] for line in lines)
    return "".join(f"| {' | '.join(line)} |\n" for line in cells)


if __name__ == "__main__":
    print(page_text(load_rulebook()), end="")
