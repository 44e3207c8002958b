"""The kinds of rule about what is published, and to whom. Docstrings here become an editor's help."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from gridlex.rulebook.located import Strict
from gridlex.rulebook.rules import (
    Derive,
    DerivedColumn,
    Expression,
    Name,
    Rule,
    Scalar,
    Words,
    as_formula,
    one_of,
)
from gridlex.rulebook.yaml_text import Place

PUBLIC = "public"
"""The role of whoever has not signed in. Everyone else has it too."""
ALL = "all"


def _audience(given: Any) -> Any:
    return {given: ALL} if isinstance(given, str) else given


Audience = Annotated[
    dict[Name, Words], BeforeValidator(_audience, json_schema_input_type=str | dict[str, str | list[str]])
]


class Role(Rule):
    """A kind of reader, for whom a token can be made."""

    kind = "role"
    states_policy = False

    name: Name = Field(alias="role")
    title: str
    acts_for: str | None = None
    """The dimension of the party that each of its tokens names."""
    sees_everything: bool = False
    """It sees every row and every explanation in full, and may submit every form."""
    owns: dict[Name, str] = Field(default_factory=dict)
    """Dimensions whose members are private, each with an expression for a member's party."""
    knows: Words = ()
    """Values whose numbers an explanation may show to it, whoever they are about."""

    def expressions(self) -> Iterator[tuple[Place, str]]:
        return iter(())


class Channel(Rule):
    """A system on which reports are published."""

    kind = "channel"
    states_policy = False

    name: Name = Field(alias="channel")
    title: str
    layout: Literal["plain", "oasis"] = "plain"
    """With oasis, names are in capitals, and an hour or a time becomes OASIS's five time columns."""
    names: dict[Name, str] = Field(default_factory=dict)
    """The names under which keys and columns are published, where they are not their own."""


class ReportColumn(DerivedColumn):
    title: str = ""
    """Its heading on a page, if its name will not do."""
    decimals: int = Field(default=8, ge=0, le=15)
    """To how many places a number is rounded. Beyond eight, a solver's digits are noise."""


class Report(Derive):
    """A table that is published to an audience: as a file, through the API and as a page."""

    kind = "report"

    name: Name = Field(alias="report")
    title: str
    published_on: Name
    """Its channel."""
    audience: Audience
    """public, or roles, each with "all" or with the parties that see a row. No other role sees it."""
    columns: dict[  # type: ignore[assignment]
        Name,
        Annotated[ReportColumn, BeforeValidator(as_formula, json_schema_input_type=Scalar | ReportColumn)],
    ]
    corrections: bool = False
    """Whether corrected rows are published beside the original ones."""
    retention: Expression = "unlimited"
    """For how many days after the trade date a row is served."""
    delay: int = Field(default=0, ge=0)
    """How many days after the trade date it is first served, except to a role that sees everything."""
    minutes: Expression | None = None
    """In the oasis layout, the length of the interval that starts at a row's time."""
    names: dict[Name, str] = Field(default_factory=dict)
    """The names under which keys and columns are published, on top of the channel's."""
    hides: Words = ()
    """Keys that are not published."""
    anonymises: Words = ()
    """Keys and columns that are published as numbers which do not tell whose they are."""
    live: bool = False
    """The portal works it out from the event log as that now stands, and not from a run."""


class Diagram(Strict):
    """Three reports that make a one-line diagram."""

    buses: Name
    """By node. Its first column of numbers is written above the bus. It may have baa and load."""
    branches: Name
    """By branch, with from_node, to_node and closed, and optionally flow and limit."""
    units: Name
    """By resource, with node, mw and generates, and optionally running."""


class Panel(Strict):
    title: str = ""
    table: Name | None = None
    """A report, shown as a table."""
    totals: Words = ()
    """The columns of that table to add up in a row below it."""
    chart: Name | None = None
    """A report, drawn with one point for each row and column in y."""
    x: str | None = None
    y: Words = ()
    by: str | None = None
    """The key or column whose values each get a series."""
    style: Literal["lines", "bars", "stacked"] = "lines"
    diagram: Diagram | None = None
    form: Name | None = None
    """An event to submit."""
    open_to: Audience = Field(default_factory=dict)
    """The roles that may submit it, each with "all" or with the party that the event's keys belong to."""
    findings: Literal[True] | None = None
    """Lists the run's findings about what the reader owns."""
    only: dict[Name, Scalar] = Field(default_factory=dict)
    """Keeps the rows that have these values."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        one_of(self, "table", "chart", "diagram", "form", "findings")
        if bool(self.chart) != bool(self.x and self.y):
            raise ValueError('"chart", "x" and "y" go together')
        if (self.totals and not self.table) or (self.open_to and not self.form):
            raise ValueError('"totals" belongs to a table, and "open_to" to a form')
        return self

    @property
    def reports(self) -> list[str]:
        parts = [name for _, name in self.diagram] if self.diagram else [self.table, self.chart]
        return [name for name in parts if name]


class Display(Rule):
    """A page of the portal, made of reports and forms."""

    kind = "display"

    name: Name = Field(alias="display")
    title: str
    menu: str
    """The heading under which it is listed."""
    home: bool = False
    """The portal opens on it."""
    only: dict[Name, Scalar] = Field(default_factory=dict)
    """Keeps the rows that have these values, in each report that has the column."""
    filters: Words = ()
    """Keys and columns that get a drop-down list."""
    picks: Words = ()
    """Like filters, but one value is always chosen."""
    horizon: str | None = None
    """A time to step through. The page opens on the latest, and can show them all."""
    panels: tuple[Panel, ...] = Field(min_length=1)

    def expressions(self) -> Iterator[tuple[Place, str]]:
        return iter(())
