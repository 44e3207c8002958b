"""The kinds of rule that declare data. Docstrings here become an editor's help."""

import re
from datetime import date
from typing import Literal, Self

from pydantic import Field, model_validator

from gridlex.rulebook.located import Strict
from gridlex.rulebook.rules.base import Expression, Name, Rule, Scalar, Unit, Words, one_of
from gridlex.tables.fields import FieldType


class Dimension(Rule):
    """A way to index values that no table defines."""

    kind = "dimension"
    states_policy = False

    name: Name = Field(alias="dimension")
    type: Literal["text", "integer", "date", "time"] = "text"
    members: tuple[Scalar, ...] = ()
    """Every member. Without a list, any value of the type will do."""
    same_as: str | None = None
    """A second name for another dimension's members, for values that are indexed by it twice."""


class Column(Strict):
    says: str
    type: FieldType | None = None
    """A number, unless the column refers to a dimension."""
    unit: Unit | None = None
    refers: str | None = None
    """The dimension whose members it holds. A column named after a dimension refers to it."""
    choices: tuple[str, ...] = ()
    default: Scalar | None = None
    """The value of a blank cell, and of a row that is not there."""
    fill: Expression | None = None
    """Works out the value of a blank cell."""
    optional: bool = False
    """A blank cell stays blank, and a rule that reads it must say what then applies."""
    minimum: float | None = None
    maximum: float | None = None

    @property
    def required(self) -> bool:
        return self.default is None and self.fill is None and not self.optional

    @property
    def if_blank(self) -> str:
        if self.default is not None:
            return str(self.default).lower() if isinstance(self.default, bool) else str(self.default)
        return "required" if self.required else "optional" if self.optional else "worked out"


class Table(Rule):
    """Rows that a case supplies, or that the rule lists itself."""

    kind = "table"
    states_policy = False

    name: Name = Field(alias="table")
    defines: Name | None = None
    """The dimension whose members the table lists. Its columns can be read by name from any rule."""
    keys: Words = ()
    """The dimensions that tell one row from another."""
    columns: dict[Name, Column] = Field(default_factory=dict)
    rows: str | None = None
    """The rows themselves, as a header line and one line per row, with | between cells."""
    unlisted: Words = ()
    """Keys that may name what their dimension does not list, as a flow limit's "base" is no contingency."""
    rest_from: Name | None = None
    """A derive of an earlier stage's results, which gives the rows that the case does not."""

    @model_validator(mode="after")
    def _keyed(self) -> Self:
        one_of(self, "defines", "keys")
        for name in [each for each in self.unlisted if each not in self.keys]:
            raise ValueError(f'"{name}" is not a key of this table, so it cannot be "unlisted"')
        return self

    @property
    def dimensions(self) -> tuple[str, ...]:
        return (self.defines,) if self.defines else self.keys


Setting = Scalar | dict[str, Scalar]


class Parameter(Rule):
    """A value that policy sets."""

    kind = "parameter"

    name: Name = Field(alias="parameter")
    type: FieldType | None = None
    """Taken from the value unless given."""
    unit: Unit | None = None
    by: str | None = None
    """A dimension, for a parameter with one value per member."""
    value: Setting | None = None
    values: dict[date, Setting] | None = None
    """Values by the trade date from which each applies."""
    choices: tuple[str, ...] = ()
    minimum: float | None = None
    maximum: float | None = None

    @model_validator(mode="after")
    def _valued(self) -> Self:
        one_of(self, "value", "values")
        if {} in (self.value, self.values, *(self.values or {}).values()):
            raise ValueError("{} gives no value. Fill it in or remove it")
        return self

    @property
    def value_type(self) -> FieldType:
        if self.type:
            return self.type
        sample = next(iter(self.values.values())) if self.values else self.value
        if isinstance(sample, dict):
            sample = next(iter(sample.values()))
        if isinstance(sample, bool):
            return "boolean"
        if not isinstance(sample, str) or sample == "unlimited" or self.unit:
            return "number"
        return "date" if re.fullmatch(r"\d{4}-\d\d-\d\d", sample) else "text"
