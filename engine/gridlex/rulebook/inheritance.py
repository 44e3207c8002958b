"""What an overlay's rule keeps from the one that it replaces.

A later release may add a column or a result and read it, which an older overlay cannot have listed.
"""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from gridlex.rulebook.located import Source
from gridlex.rulebook.rules import Column, Derive, Parameter, Rule, Table
from gridlex.rulebook.stages import Stage

INHERITED = (
    *("says", "implements", "basis", "topic", "type", "unit", "by", "choices", "minimum", "maximum"),
    "rank_multiple",
)
"""The fields that a replacement keeps, unless it says otherwise."""


def replacement(replaced: Rule, fields: Mapping[str, Any], source: Source) -> Rule:
    """The rule that an overlay's entry makes in the place of one of its own kind."""
    given = {name: getattr(replaced, name) for name in INHERITED if hasattr(replaced, name)}
    if isinstance(replaced, Parameter):
        given["type"] = replaced.value_type
    if fields.get("columns"):
        given.pop("unit", None)
    if type(replaced) is Table and isinstance(own := fields.get("columns", {}), dict):
        fields = {**fields, "columns": _kept_columns(replaced, fields) | own}
    rule = replaced.build({**given, **fields}, source)
    return _completed(rule, replaced) if type(rule) is Derive and type(replaced) is Derive else rule


def keep_results(rules: dict[str, Rule], built_in: Sequence[Stage]) -> None:
    """A replaced stage goes on publishing and filling what no other stage has taken over."""
    stages = [rule for rule in rules.values() if isinstance(rule, Stage)]
    free = rules.keys() - {name for stage in stages for name in stage.publishes}
    for stage in built_in:
        own = rules.get(stage.name)
        if own is stage or not isinstance(own, Stage) or own.solves != stage.solves:
            continue
        kept: dict[str, Any] = {"publishes": (*own.publishes, *filter(free.__contains__, stage.publishes))}
        if own.rolls and stage.rolls:
            fills = {table: source for table, source in stage.rolls.fills.items() if {table, source} <= free}
            kept["rolls"] = own.rolls.model_copy(update={"fills": fills | own.rolls.fills})
        rules[own.name] = own.model_copy(update=kept)


def _kept_columns(replaced: Table, fields: Mapping[str, Any]) -> dict[str, Column]:
    keys = fields.get("defines") or fields.get("keys")
    return replaced.columns if (keys if isinstance(keys, list) else [keys]) == [*replaced.dimensions] else {}


def _completed(rule: Derive, replaced: Derive) -> Derive:
    """With the columns that it does not list, and the terms that those name, if its rows are the same."""
    if not rule.columns or (rule.for_each, rule.keyed_by) != (replaced.for_each, replaced.keyed_by):
        return rule
    columns = {name: column for name, column in replaced.columns.items() if name not in rule.columns}
    texts = [text for place, text in replaced.expressions() if place[0] == "columns" and place[1] in columns]
    terms = dict(rule.let)
    for text in texts:
        for name in (word for word in re.findall(r"\w+", text) if word in replaced.let and word not in terms):
            terms[name] = replaced.let[name]
            texts.append(terms[name])
    return rule.model_copy(update={"columns": rule.columns | columns, "let": terms})
