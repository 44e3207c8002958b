"""The kinds of rule that work values out or check them. Docstrings here become an editor's help."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from gridlex.rulebook.located import Strict
from gridlex.rulebook.rules.base import (
    Expression,
    Name,
    RowRule,
    Rule,
    Scalar,
    Unit,
    Words,
    as_formula,
    one_of,
)


class Case(Strict):
    when: Expression | None = None
    then: Expression | None = None
    otherwise: Expression | None = None

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if {name for name, text in self if text is not None} not in ({"when", "then"}, {"otherwise"}):
            raise ValueError('a case has "when" and "then", or else only "otherwise"')
        return self


class Formula(Strict):
    value: Expression | None = None
    cases: tuple[Case, ...] = ()
    """The first case that applies gives the value."""
    unit: Unit | None = None
    default: Scalar | None = None
    """The value of a row that is not there."""
    optional: bool = False
    """Leaves the cell blank where something that it reads is missing."""


class DerivedColumn(Formula):
    says: str = ""

    @model_validator(mode="after")
    def _valued(self) -> Self:
        one_of(self, "value", "cases")
        return self


class Derive(RowRule, Formula):
    """A value, or a table of them, worked out from others."""

    kind = "derive"

    name: Name = Field(alias="derive")
    columns: dict[
        Name,
        Annotated[DerivedColumn, BeforeValidator(as_formula, json_schema_input_type=Scalar | DerivedColumn)],
    ] = Field(default_factory=dict)
    """Makes a table, with a formula for each column."""
    substitutes: dict[Name, Name] = Field(default_factory=dict, alias="with")
    """Values that stand for others in all that it reads, however indirectly."""

    @model_validator(mode="after")
    def _valued(self) -> Self:
        one_of(self, "value", "cases", "columns")
        if self.columns and (self.unit is not None or self.default is not None or self.optional):
            raise ValueError('with "columns", each column has its own "unit", "default" and "optional"')
        return self


class Charge(Derive):
    """Lines of a statement: a table with a `party` and an `amount`, which is rounded to the cent."""

    kind = "charge"

    name: Name = Field(alias="charge")

    @model_validator(mode="after")
    def _billed(self) -> Self:
        if not {"party", "amount"} <= self.columns.keys():
            raise ValueError('a charge needs the columns "party" and "amount"')
        if self.columns["party"].optional or self.columns["amount"].optional:
            raise ValueError('neither the "party" nor the "amount" of a charge can be optional')
        return self


class Ledger(Rule):
    """The lines of every charge in one table, keyed by party, charge and line."""

    kind = "ledger"

    name: Name = Field(alias="ledger")
    by: Words = ()
    """The dimensions that get a column of their own. A charge's other keys share the column other_keys."""
    without: Words = ()
    """Charges that it leaves out, such as one that reads it."""
    totals: bool = False
    """Has one row for each charge instead, with its lines, allocations and amount."""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.totals and self.by:
            raise ValueError('a ledger of "totals" has one row for each charge, so it cannot have "by"')
        return self


class Check(RowRule):
    """A condition on data, and what happens to the rows that fail it."""

    kind = "check"

    name: Name = Field(alias="check")
    require: Expression
    otherwise: Literal["reject", "correct", "warn", "stop"]
    """Drop the row, change it, only report it, or refuse the whole case."""
    together: Words = ()
    """With reject: also drops every row that shares these keys with a failing one."""
    set: dict[str, Expression] = Field(default_factory=dict)
    """With correct: the new value of each column."""
    message: str
    """What the finding says. Expressions in braces are filled in."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if bool(self.set) != (self.otherwise == "correct"):
            raise ValueError('"set" and "otherwise: correct" go together')
        if self.together and self.otherwise != "reject":
            raise ValueError('"together" needs "otherwise: reject"')
        return self

    @property
    def changes_table(self) -> bool:
        return self.otherwise in ("reject", "correct")
