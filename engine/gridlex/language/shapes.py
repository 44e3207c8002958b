"""What a rulebook declares outright: its dimensions, its tables' columns, and the references between them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from gridlex.errors import suggest
from gridlex.language.syntax import ExpressionError
from gridlex.language.types import Kind, Type, Unit
from gridlex.language.values import DTYPES, VALUE, Rows, Value
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.rules import Column, Dimension, Parameter, Rule, Table
from gridlex.rulebook.statecharts import NOW
from gridlex.tables.cells import parse_cell
from gridlex.tables.fields import Field, FieldType

HOUR = "hour"


@dataclass(frozen=True)
class ColumnShape:
    type: Type
    default: Any = None


@dataclass(frozen=True)
class Shape:
    dimensions: tuple[str, ...]
    columns: Mapping[str, ColumnShape]

    @staticmethod
    def single(dimensions: tuple[str, ...], type: Type, default: Any = None) -> "Shape":
        return Shape(dimensions, {VALUE: ColumnShape(type, default)})

    @property
    def is_table(self) -> bool:
        return len(self.columns) != 1 or VALUE not in self.columns


@dataclass(frozen=True)
class Axis:
    """A dimension, however it was declared."""

    field_type: FieldType
    listed_in: tuple[str, str] | None = None
    """The value that lists its members, and the key that holds them. None if any member will do."""
    choices: tuple[str, ...] = ()

    @cached_property
    def type(self) -> Type:
        return Type(kind_of(self.field_type), choices=self.choices)


CALENDAR = {
    "trade_date": Shape.single((), Type("date")),
    "hour_start": Shape.single((HOUR,), Type("time")),
}


class Declarations:
    def __init__(self, book: Rulebook) -> None:
        self.axes: dict[str, Axis] = {HOUR: Axis("integer", (HOUR, HOUR)), NOW: Axis("time")}
        self.references: dict[str, list[str]] = {}
        """For each dimension, the dimensions that its members each point to one member of."""
        self.attributes: dict[str, str] = {}
        """The columns that can be read by their bare name, each with its table."""
        self.inline: dict[str, list[tuple[int, list[str]]]] = {}
        """The lines of each table that lists its own rows, header first."""
        self._overlaid = book.overlaid
        self._owners: dict[str, Rule | None] = dict.fromkeys(
            [HOUR, NOW, *CALENDAR, "true", "false", "unlimited"]
        )
        tables = book.of_kind(Table)
        for rule in book.rules.values():
            self.claim(rule.name, rule)
        for table in tables:
            self._add_table(table)
        for dimension in sorted(book.of_kind(Dimension), key=lambda rule: rule.same_as is not None):
            self._add_dimension(dimension)
        for table in tables:
            self._add_attributes(table)

    def claim(self, name: str, rule: Rule, *place: str) -> None:
        """Reserves a name. Rules, dimensions, shadow prices and attributes all share one set."""
        if name in self._owners:
            owner = self._owners[name]
            if owner and owner.name in self._overlaid and rule.name not in self._overlaid:
                owner, rule, place = rule, owner, ()
            holder = f"the {owner.kind} {owner.name} at {owner.source.at()}" if owner else "the language"
            raise rule.error(f'the name "{name}" is already taken by {holder}.', *place)
        self._owners[name] = rule

    @cached_property
    def referred(self) -> frozenset[str]:
        """The dimensions that some other points to."""
        return frozenset(name for names in self.references.values() for name in names)

    def axis(self, name: str) -> Axis:
        if name not in self.axes:
            raise ExpressionError(f'unknown dimension "{name}".{suggest(name, self.axes)}')
        return self.axes[name]

    def refers(self, name: str, column: Column) -> str | None:
        return column.refers or (name if name in self.axes else None)

    def fields(self, table: Table) -> list[Field]:
        """The columns of a table's file. Without an hour column, each row stands for every hour."""
        with blame(table, "keys"):
            axes = {name: self.axis(name) for name in table.dimensions}
        keys = [Field(name, axis.field_type, name != HOUR, axis.choices) for name, axis in axes.items()]
        return keys + [self._field(table, name, column) for name, column in table.columns.items()]

    def table_shape(self, table: Table) -> Shape:
        columns = {}
        for field in self.fields(table)[len(table.dimensions) :]:
            column = table.columns[field.name]
            with blame(table, "columns", field.name):
                columns[field.name] = ColumnShape(
                    _type(field.type, column.unit, field.choices), _default(column, field)
                )
        return Shape(table.dimensions, columns)

    def parameter_shape(self, rule: Parameter) -> Shape:
        with blame(rule, "by"):
            if rule.by and not self.axis(rule.by).listed_in:
                raise ExpressionError(f'"{rule.by}" has no list of members to give values for.')
        with blame(rule, "unit"):
            return Shape.single(
                (rule.by,) if rule.by else (), _type(rule.value_type, rule.unit, rule.choices)
            )

    def _field(self, table: Table, name: str, column: Column) -> Field:
        if name in table.dimensions:
            raise table.error(
                f'"{name}" is a key of this table, so it cannot also be a column.', "columns", name
            )
        if name in self.axes and column.refers not in (None, name):
            raise table.error(
                f"a column named {name} holds a {name}. Rename it to refer to {column.refers}.",
                "columns",
                name,
            )
        if target := self.refers(name, column):
            with blame(table, "columns", name, "refers"):
                axis = self.axis(target)
            return Field(name, axis.field_type, column.required, axis.choices)
        inferred: FieldType = "boolean" if isinstance(column.default, bool) else "number"
        return Field(
            name, column.type or ("text" if column.choices else inferred), column.required, column.choices
        )

    def _add_table(self, table: Table) -> None:
        if table.rows is not None:
            numbered = enumerate(table.rows.split("\n"), start=table.source.line("rows") + 1)
            lines = [
                (number, [cell.strip() for cell in line.split("|")])
                for number, line in numbered
                if line.strip()
            ]
            for number, cells in lines:
                if len(cells) != len(lines[0][1]):
                    raise table.error(
                        f"line {number} has {len(cells)} cells, and the header {len(lines[0][1])}.", "rows"
                    )
            self.inline[table.name] = lines
        if table.defines:
            self.claim(table.defines, table, "defines")
            header, *rows = [cells for _, cells in self.inline.get(table.name, [])] or [[]]
            members = tuple(row[header.index(table.defines)] for row in rows if table.defines in header)
            self.axes[table.defines] = Axis("text", (table.name, table.defines), members)

    def _add_dimension(self, rule: Dimension) -> None:
        if rule.same_as:
            with blame(rule, "same_as"):
                self.axes[rule.name] = self.axis(rule.same_as)
            return
        choices = tuple(map(str, rule.members)) if rule.type == "text" else ()
        self.axes[rule.name] = Axis(rule.type, (rule.name, rule.name) if rule.members else None, choices)

    def _add_attributes(self, table: Table) -> None:
        for name in table.columns if table.defines else ():
            if name in self.axes:
                self.references.setdefault(table.dimensions[0], []).append(name)
            else:
                self.claim(name, table, "columns", name)
                self.attributes[name] = table.name


@contextmanager
def blame(rule: Rule, *place: str | int) -> Iterator[None]:
    """Gives a fault in an expression the file and line of the field that holds it."""
    try:
        yield
    except ExpressionError as error:
        raise rule.error(str(error), *place) from None


def no_rows(shape: Shape) -> Value:
    columns = {name: np.zeros(0, dtype=DTYPES[column.type.kind]) for name, column in shape.columns.items()}
    return Value(Rows({name: np.zeros(0, dtype=np.int64) for name in shape.dimensions}, 0), columns)


def kind_of(field_type: FieldType) -> Kind:
    return "number" if field_type == "integer" else field_type


def literal(value: object, field_type: FieldType, role: str = "default") -> Any:
    """A value that a rule file states, as its type."""
    try:
        return None if value is None else parse_cell(value, field_type)
    except ValueError as error:
        raise ExpressionError(f"{role}: {str(error).rstrip('.')}.") from None


def _default(column: Column, field: Field) -> Any:
    """A column's default, which keeps to the same limits as its cells."""
    default, low, high = literal(column.default, field.type), column.minimum, column.maximum
    if (low, high) != (None, None) and kind_of(field.type) != "number":
        raise ExpressionError("only a column of numbers can have a minimum or a maximum.")
    if default is None:
        return None
    if field.choices and default not in field.choices:
        raise ExpressionError(f'default: "{default}" is not one of {", ".join(field.choices)}.')
    if (low is not None and default < low) or (high is not None and default > high):
        raise ExpressionError(f"default: {default:g} is outside the column's minimum or maximum.")
    return default


def _type(field_type: FieldType, unit: str | None, choices: tuple[str, ...]) -> Type:
    kind = kind_of(field_type)
    return Type(kind, Unit.parse(unit) if kind == "number" else None, choices=choices)
