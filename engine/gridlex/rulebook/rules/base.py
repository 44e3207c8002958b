"""What the kinds of rule have in common. Docstrings here become an editor's help."""

import keyword
import re
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from gridlex.rulebook.located import Located, Strict
from gridlex.rulebook.yaml_text import Place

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
    *("lower", "upper", "holds", "penalty", "rank"),
    *("injection", "reference", "limit", "emergency_limit", "contingencies", "in_pricing"),
    *("closed", "pickup", "nomogram_limit", "nomogram_reverse_limit", "least_shift_factor"),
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


def _texts(tree: object, place: Place) -> Iterator[tuple[Place, str]]:
    if isinstance(tree, str):
        yield place, tree
    elif isinstance(tree, dict | tuple):
        for step, inner in tree.items() if isinstance(tree, dict) else enumerate(tree):
            yield from _texts(inner, (*place, step))


def one_of(model: Strict, *fields: str) -> None:
    if sum(getattr(model, name) not in (None, (), {}) for name in fields) != 1:
        raise ValueError("give exactly one of " + ", ".join(f'"{name}"' for name in fields))
