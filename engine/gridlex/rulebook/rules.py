"""The kinds of rule that give values. Docstrings here become an editor's help."""

import keyword
import re
from collections.abc import Iterator
from datetime import date
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from gridlex.rulebook.located import Located, Strict
from gridlex.rulebook.yaml_text import Place
from gridlex.tables.fields import FieldType

Scalar = bool | int | float | str


def _valid_name(name: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,79}", name) or keyword.iskeyword(name):
        raise ValueError(f'"{name}" is not a usable name. Use lower-case letters, digits and _')
    return name


def _expression(value: Any) -> Any:
    return str(value).lower() if isinstance(value, bool | int | float) else value


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def as_formula(value: Any) -> Any:
    return {"value": value} if isinstance(value, Scalar) else value


Name = Annotated[str, AfterValidator(_valid_name)]
Expression = Annotated[str, BeforeValidator(_expression, json_schema_input_type=Scalar)]
Words = Annotated[tuple[str, ...], BeforeValidator(_listed, json_schema_input_type=str | list[str])]
Unit = Annotated[str, BeforeValidator(_expression, json_schema_input_type=str | int)]


EXPRESSION_FIELDS = {
    *("where", "value", "when", "then", "otherwise", "require", "fill", "at"),
    *("lower", "upper", "holds", "penalty"),
    *("injection", "reference", "limit", "emergency_limit", "contingencies", "in_pricing"),
    *("closed", "pickup", "nomogram_limit", "nomogram_reverse_limit"),
    *("reactive_injection", "voltage", "tolerance", "iterations"),
    *("retention", "minutes"),
}


class Rule(Located):
    kind: ClassVar[str]
    states_policy: ClassVar[bool] = True
    """Whether the rule must say where it comes from, by `implements` or `basis`."""

    name: Name
    says: str
    """One plain sentence on what the rule does."""
    implements: Words = ()
    """The IDs of the requirements that it carries out."""
    basis: Literal["practice", "proposal"] | None = None
    """In place of an ID: a mechanic that the documents take for granted, or an analyst's own idea."""
    topic: str = ""
    """Models and stages take their rules by topic. It is the rule's folder unless given."""

    @property
    def citation(self) -> str:
        return ", ".join(self.implements) or self.basis or ""

    def expressions(self) -> Iterator[tuple[Place, str]]:
        """Each expression that the rule spells out, with the path of its field."""
        for place, text in _texts(self.model_dump(exclude_defaults=True, exclude={"states", "names"}), ()):
            named = place[-2:-1] in (("let",), ("set",)) and place[0] not in ("columns", "backtest")
            if named or (
                place[-1] in EXPRESSION_FIELDS and place != ("otherwise",) and self.kind != "parameter"
            ):
                yield place, text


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


class RowRule(Rule):
    """A rule that applies once to each of a set of rows."""

    for_each: Words = ()
    """Dimensions, tables and values whose rows are combined. "a or b" takes the rows of either,
    and "step from 1 to n" counts through whole numbers or dates."""
    where: Expression | None = None
    """Keeps only the rows for which this is true."""
    keyed_by: tuple[str | dict[str, Expression], ...] = ()
    """The dimensions of the result, where they differ from those of for_each."""
    let: dict[Name, Expression] = Field(default_factory=dict)
    """Names for terms that the rule uses."""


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


class Variable(RowRule):
    """A decision that a market model makes."""

    kind = "variable"

    name: Name = Field(alias="variable")
    type: Literal["continuous", "binary", "integer", "implied"] = "continuous"
    """An implied variable comes out whole wherever the others do, which a search may make use of."""
    unit: Unit | None = None
    lower: Expression = "0"
    upper: Expression = "unlimited"
    default: float | None = None
    """Its value in a row that it does not have."""
    held_in_pricing: bool = False
    """The pricing run keeps it within a hair of its scheduled value."""

    @property
    def is_whole(self) -> bool:
        return self.type in ("binary", "integer")


class Constraint(RowRule):
    """A linear condition on the decisions."""

    kind = "constraint"

    name: Name = Field(alias="constraint")
    holds: Expression
    """A comparison with <=, >= or ==."""
    penalty: Expression | None = None
    """Makes it soft: what each unit of violation costs. An unlimited penalty keeps it hard."""
    shadow_price: Name | None = None
    """Names the change in total cost when the right-hand side rises by one unit."""


class Cost(RowRule):
    """A term of the total that a model minimises."""

    kind = "cost"

    name: Name = Field(alias="cost")
    value: Expression
    in_pricing: Expression | None = None
    """What the pricing run counts instead, for variables that are held in pricing."""


class NetworkRule(RowRule):
    """A set of power-flow scenarios, one for each row of for_each."""

    injection: Expression
    """MW into the network at each node."""
    reference: Expression
    """The weight of each node in the distributed reference of the shift and loss factors."""
    closed: Expression = "true"
    """Whether each branch that is in service is closed in this scenario."""


class FlowLimit(NetworkRule):
    """Branch limits in a set of power-flow scenarios, one scenario for each row of for_each."""

    kind = "flow_limit"

    name: Name = Field(alias="flow_limit")
    limit: Expression
    """The MW that each branch may carry with the network whole."""
    emergency_limit: Expression
    """The MW that each branch may carry after a contingency."""
    contingencies: Expression = "true"
    """Whether each contingency is studied."""
    pickup: Expression = "1"
    """The weight with which each node makes up for the injection that a contingency loses."""
    nomogram_limit: Expression = "unlimited"
    """The MW that each nomogram's sum may reach."""
    nomogram_reverse_limit: Expression = "unlimited"
    """How many MW below zero it may go."""
    penalty: Expression | None = None
    """What each MW of overload costs."""
    shift_factors: Name | None = None
    """Names the shift factor of each node on each binding limit."""
    least_shift_factor: Expression = "0"
    """A shift factor of less than this size has no row there. It still counts in the flows."""
    unlisted_congestion: Name | None = None
    """Names what the shift factors without a row add to the price at each node."""
    flows: Name | None = None
    """Names the flow on every branch, before any contingency."""

    @property
    def extra_names(self) -> dict[str, str]:
        """The values that it gives besides its own table, by the field that names each."""
        named = {field: getattr(self, field) for field in ("shift_factors", "unlisted_congestion", "flows")}
        return {field: name for field, name in named.items() if name}


class LossModel(NetworkRule):
    """Losses and loss factors by node, linearised at the model's own solution and constant within it."""

    kind = "loss_model"

    name: Name = Field(alias="loss_model")
    reactive_injection: Expression = "0"
    """Mvar into the network at each node that does not hold its voltage."""
    voltage: Expression = "0"
    """The voltage per unit that each node holds, or 0. Without any, loss factors come from the DC flows."""
    tolerance: Expression
    """How far the model's losses may be from the power flow's, as a share of all that is injected."""
    iterations: Expression
    """How often the losses may be linearised before the search for a commitment."""


class Model(Rule):
    """A market model: the variables, constraints, costs and flow limits of some topics."""

    kind = "model"
    states_policy = False

    name: Name = Field(alias="model")
    topics: Words
    substitutes: dict[Name, Name] = Field(default_factory=dict, alias="with")
    """Values that stand for others throughout this model, so that it can share another model's rules."""
    without: Words = ()
    """Constraints and costs of its topics that it leaves out."""


def _texts(tree: object, place: Place) -> Iterator[tuple[Place, str]]:
    if isinstance(tree, str):
        yield place, tree
    elif isinstance(tree, dict | tuple):
        for step, inner in tree.items() if isinstance(tree, dict) else enumerate(tree):
            yield from _texts(inner, (*place, step))


def one_of(model: Strict, *fields: str) -> None:
    if sum(getattr(model, name) not in (None, (), {}) for name in fields) != 1:
        raise ValueError("give exactly one of " + ", ".join(f'"{name}"' for name in fields))
