"""Plans an input table: its fills, and the derive that gives the rest of its rows."""

from graphlib import CycleError, TopologicalSorter

from gridlex.language.domains import extend
from gridlex.language.nodes import Node, Read
from gridlex.language.plans import Plan
from gridlex.language.resolve import Resolver
from gridlex.language.scope import Names, Scope
from gridlex.language.shapes import Shape, blame
from gridlex.language.syntax import ExpressionError
from gridlex.language.typed_nodes import check_label
from gridlex.language.types import common
from gridlex.rulebook import rules


def plan_table(rule: rules.Table, names: Names) -> Plan:
    shape = names.declared.table_shape(rule)
    resolver = Resolver(rule, {})
    domain, scope = extend(resolver, Scope(names), [rule.name])
    fills = {}
    for name, column in rule.columns.items():
        if column.fill is not None:
            fills[name] = resolver.field(column.fill, scope, "columns", name, "fill")
            with blame(rule, "columns", name, "fill"):
                common(f"the fill of {name}", shape.columns[name].type, fills[name].type)
                check_label(fills[name], shape.columns[name].type)
    parts = {"rest": _rest(rule, rule.rest_from, shape, names)} if rule.rest_from else {}
    return Plan(rule, shape, domain, _in_order(rule, fills), parts=parts)


def _rest(rule: rules.Table, source: str, shape: Shape, names: Names) -> Plan:
    with blame(rule, "rest_from"):
        given = names.shape(source)
        if given.dimensions != shape.dimensions or rule.defines:
            raise ExpressionError(f"{source} must have the same keys as {rule.name}, in the same order.")
        for name, found in given.columns.items():
            if name not in shape.columns:
                raise ExpressionError(f'{rule.name} has no column "{name}", which {source} gives.')
            common(f"the {name} of {source}", shape.columns[name].type, found.type)
        for name in [n for n, column in rule.columns.items() if column.required and n not in given.columns]:
            raise ExpressionError(f'{source} lacks the required column "{name}".')
        return Plan(rule, domain=extend(Resolver(rule, {}), Scope(names), [source])[0])


def _in_order(rule: rules.Table, fills: dict[str, Node]) -> dict[str, Node]:
    """Each fill after the fills of the other columns that it reads."""
    waits = {}
    for name, fill in fills.items():
        read = {node.column for node in fill.walk() if isinstance(node, Read) and node.name == rule.name}
        waits[name] = [other for other in fills if other in read and other != name]
    try:
        return {name: fills[name] for name in TopologicalSorter(waits).static_order()}
    except CycleError as error:
        circle = error.args[1]
        raise rule.error(
            f"these columns are filled from each other: {' -> '.join(circle)}.", "columns", circle[0]
        ) from None
