"""The reference page of the input tables, in Markdown, written from the rules that declare them."""

from collections.abc import Collection, Iterator, Sequence

from gridlex.language.shapes import HOUR, Declarations
from gridlex.rulebook.loading import Rulebook, load_rulebook
from gridlex.rulebook.rules import Column, Table
from gridlex.rulebook.statecharts import NOW, Event, Workflow
from gridlex.tables.amounts import exact_text
from gridlex.tables.fields import Field

COMMAND = "python -m gridlex.pages.input_tables > docs/tables.md"

_OPENING = f"""# Input tables

Each table is one file in a [case](cases.md), and a table without a file has no rows. The keys tell one row
from another. A column that is not required may be left out, which makes all its cells blank.

This page is generated from the rules: `{COMMAND}`.
"""
_WORKFLOWS = """## Workflows and their events

These are not files in a case. Events are submitted with `gridlex events`, and a [workflow](workflows.md) is a
table of the state that they lead to. Each event also has a time in `at`, and may have an `id`.
"""
_HEADER = ["Column", "Holds", "Unit", "If blank", "Meaning"]
_TYPES = {"integer": "whole number", "boolean": "true or false", "time": "date and time"}


def page_text(book: Rulebook) -> str:
    declared = Declarations(book)
    tables = [table for table in book.of_kind(Table) if not isinstance(table, Event | Workflow)]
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
    return "\n".join([*parts, *_workflows(book, declared)])


def tables_text(book: Rulebook, first: Collection[str]) -> str:
    """Every table that a case can hold or name, these first, without links to files."""
    declared = Declarations(book)
    tables = [table for table in book.of_kind(Table) if not isinstance(table, Event | Workflow)]
    parts = []
    for heading, chosen in (("The tables in this folder", True), ("Other tables", False)):
        parts.append(f"## {heading}\n")
        for table in (each for each in tables if (each.name in first) == chosen):
            parts += _section(table, book, declared, linked=False)
            if table.rows is not None:
                parts.append(f"```\n{table.rows.strip()}\n```\n")
    return "\n".join(parts)


def _workflows(book: Rulebook, declared: Declarations) -> Iterator[str]:
    if not (workflows := book.of_kind(Workflow)):
        return
    yield _WORKFLOWS
    yield _grid(
        ["Workflow", "Events"], [(_link(each.name), ", ".join(map(_link, each.events))) for each in workflows]
    )
    for workflow in workflows:
        yield f"### {workflow.name}\n"
        yield f"{workflow.says} Declared in [{workflow.source.file}](../{workflow.source.file}).\n"
        states = [
            (f"`{name}`" + " (final)" * (name in workflow.final), says)
            for name, says in workflow.states.items()
        ]
        yield _grid(["State", "Meaning"], states)
        yield _grid(
            ["Column", "Holds", "Unit", "Meaning"],
            [(*row[:3], row[4]) for row in _rows(workflow, book, declared)],
        )
        for event in (each for each in book.of_kind(Event) if each.name in workflow.events):
            yield f"#### {event.name}\n\n{event.says}\n"
            if fields := _rows(event, book, declared):
                yield _grid(["Field", *_HEADER[1:]], fields)


def _section(table: Table, book: Rulebook, declared: Declarations, linked: bool = True) -> Iterator[str]:
    yield f"### {table.name}\n"
    yield table.says + f" Declared in [{table.source.file}](../{table.source.file})." * linked + "\n"
    if table.rows is not None:
        yield "The rulebook lists its rows, so a case cannot supply it. An overlay can replace it.\n"
    if table.rest_from:
        yield f"The rows that a case does not give come from `{table.rest_from}`, if its market has run.\n"
    yield _grid(_HEADER, _rows(table, book, declared))


def _rows(table: Table, book: Rulebook, declared: Declarations) -> list[tuple[str, ...]]:
    rows: list[tuple[str, ...]] = []
    for field in (each for each in declared.fields(table) if each.name != NOW):
        if column := table.columns.get(field.name):
            holds = _holds(field, declared.refers(field.name, column), declared) + _bounds(column)
            rows.append((f"`{field.name}`", holds, column.unit or "", _if_blank(column), column.says))
        else:
            holds = _holds(
                field, None if table.defines or field.name in table.unlisted else field.name, declared
            )
            blank = (
                "leave the column out for every hour"
                if field.name == HOUR and table.kind == "table"
                else "required"
            )
            says = book.rules[field.name].says if field.name in book.rules else ""
            rows.append((f"`{field.name}` (key)", holds, "", blank, says))
    return rows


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
