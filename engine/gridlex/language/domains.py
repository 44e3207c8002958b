"""Plans the rows that a list of for_each items comes to."""

import re
from collections.abc import Sequence

from gridlex.language import ranges
from gridlex.language.nodes import Key, Node, Span, Step
from gridlex.language.plans import Domain
from gridlex.language.resolve import Resolver
from gridlex.language.scope import Scope
from gridlex.language.syntax import ExpressionError, parse
from gridlex.language.typed_nodes import check_key

SPAN = re.compile(r"\s*(\w+)\s+from\s+(.+?)\s+to\s+(.+)", re.DOTALL)
KEYS_OF = re.compile(r"\s*(\w+)\s+in\s+(\w+)\s*")


def extend(resolver: Resolver, scope: Scope, items: Sequence[str]) -> tuple[Domain, Scope]:
    """Combines the rows so far with those of each item."""
    steps: list[Step] = []
    keys: dict[str, Node] = {}
    tables: list[str] = []
    for item in items:
        fresh: dict[str, Node]
        so_far = scope.on_rows_of(*tables)
        if found := SPAN.fullmatch(item) or KEYS_OF.fullmatch(item):
            key = ranges.fresh_keys(scope, [found[1]])[found[1]]
            if key.dimension in scope.bound:
                raise ExpressionError(
                    f"the rows are already by {key.dimension}, so it cannot be added again."
                )
            steps.append(
                _span(resolver, so_far, key, found[2], found[3])
                if found.re is SPAN
                else ranges.over_keys_of(so_far, key, found[2])
            )
            fresh = {key.dimension: key}
        elif item in scope.names.declared.axes:
            if known := so_far.key(item):
                fresh = {item: known}
            else:
                key = ranges.fresh_keys(scope, [item])[item]
                steps.append(ranges.over_members(scope, key))
                fresh = {item: key}
        else:
            sources = alternatives(item)
            expansion, slots = ranges.over_rows(so_far, sources)
            steps.append(expansion)
            fresh = {**slots}
            if len(sources) == 1 and scope.names.is_table(item):
                tables.append(item)
        keys |= fresh
        scope = scope.bind(fresh)
    return Domain(tuple(steps), None, keys), scope.on_rows_of(*tables)


def _span(resolver: Resolver, scope: Scope, key: Key, *ends: str) -> Span:
    if scope.names.declared.axis(key.dimension).field_type not in ("integer", "date"):
        raise ExpressionError(
            f'only whole numbers and dates can be counted "from" and "to", not {key.dimension}.'
        )
    first, last = (resolver.resolve(parse(text), scope) for text in ends)
    for end in (first, last):
        check_key(scope, key.dimension, end)
    return Span(key.slot, first, last)


def alternatives(item: str) -> list[str]:
    """The names in "a or b"."""
    return re.split(r"\s+or\s+", item.strip())
