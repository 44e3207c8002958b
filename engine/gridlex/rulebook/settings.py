"""The value that each parameter has on a trade date, after the case and the user have had their say."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from gridlex.errors import GridlexError, InputError, RuleError, suggest
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.rules import Parameter
from gridlex.tables.cells import parse_cell
from gridlex.tables.problems import Errors


@dataclass(frozen=True)
class Override:
    target: str
    """A parameter's name, or `name[member]` for one of its values."""
    value: object
    origin: str
    yields_to_overlay: bool = False
    """True of a case's values: an overlay is a what-if on the case, so its parameters win."""


@dataclass(frozen=True)
class Chosen:
    value: object
    origin: str
    since: date | None = None


class Settings:
    def __init__(self, book: Rulebook, trade_date: date, overrides: Sequence[Override] = ()) -> None:
        self.trade_date = trade_date
        self._overrides: dict[str, list[dict[str | None, Chosen]]] = {}
        parameters = {rule.name: rule for rule in book.of_kind(Parameter)}
        errors = Errors()
        for override in overrides:
            with errors.noted():
                rule, values = _read_override(override, parameters)
                if not (override.yields_to_overlay and rule.name in book.overlaid):
                    self._overrides.setdefault(rule.name, []).append(values)
        errors.raise_any()

    def is_overridden(self, rule: Parameter) -> bool:
        return rule.name in self._overrides

    def of(self, rule: Parameter) -> dict[str | None, Chosen]:
        """The parameter's values by member. None stands for every member that is not listed."""
        chosen = stated_values(rule, self.trade_date)
        for values in self._overrides.get(rule.name, []):
            chosen = values if None in values else chosen | values
        if not chosen:
            raise InputError(
                f"{rule.source.at('values')}: {rule.name} has no value before {min(rule.values or {})}, "
                f"and the trade date is {self.trade_date}. Give it one with --set {rule.name}=VALUE."
            )
        return chosen


def stated_values(rule: Parameter, trade_date: date) -> dict[str | None, Chosen]:
    """What the rule itself says for a date: nothing, before its first dated value."""
    if rule.values is None:
        return _convert(rule, rule.value, rule.source.at("value"), RuleError)
    since = max((start for start in rule.values if start <= trade_date), default=None)
    if since is None:
        return {}
    return _convert(rule, rule.values[since], rule.source.at("values", str(since)), RuleError, since)


def _read_override(
    override: Override, parameters: Mapping[str, Parameter]
) -> tuple[Parameter, dict[str | None, Chosen]]:
    indexed = re.fullmatch(r"(\w+)\[(.+)\]", override.target.strip())
    name = indexed[1] if indexed else override.target.strip()
    if name not in parameters:
        raise InputError(f'{override.origin}: there is no parameter "{name}".{suggest(name, parameters)}')
    value = {indexed[2].strip("\"' "): override.value} if indexed else override.value
    return parameters[name], _convert(parameters[name], value, override.origin, InputError)


def _convert(
    rule: Parameter, given: object, origin: str, error: type[GridlexError], since: date | None = None
) -> dict[str | None, Chosen]:
    if isinstance(given, Mapping) and not rule.by:
        raise error(f"{origin}: {rule.name} has a single value, not one for each member of a dimension.")
    try:
        by_member = given if isinstance(given, Mapping) else {None: given}
        return {member: Chosen(_checked(rule, value), origin, since) for member, value in by_member.items()}
    except ValueError as problem:
        raise error(f"{origin}: {rule.name}: {str(problem).rstrip('.')}.") from None


def _checked(rule: Parameter, given: object) -> object:
    value = parse_cell(given, rule.value_type)
    if rule.choices and value not in rule.choices:
        raise ValueError(f'"{value}" is not one of {", ".join(rule.choices)}')
    if isinstance(value, int | float):
        if math.isnan(value):
            raise ValueError("the value is blank")
        if rule.minimum is not None and value < rule.minimum:
            raise ValueError(f"{value:g} is below the minimum of {rule.minimum:g}")
        if rule.maximum is not None and value > rule.maximum:
            raise ValueError(f"{value:g} is above the maximum of {rule.maximum:g}")
    return value
