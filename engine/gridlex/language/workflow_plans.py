"""Plans a workflow's transitions."""

from gridlex.errors import suggest
from gridlex.language.domains import extend
from gridlex.language.nodes import Key, Node
from gridlex.language.plans import Domain, Plan
from gridlex.language.resolve import Resolver
from gridlex.language.scope import Names, Scope
from gridlex.language.shapes import blame
from gridlex.language.syntax import ExpressionError
from gridlex.language.typed_nodes import check_label
from gridlex.language.types import Kind, Type, common
from gridlex.rulebook.statecharts import NOW, SINCE, STATE, Event, Workflow


def plan_workflow(rule: Workflow, names: Names) -> Plan:
    resolver = Resolver(rule, rule.let)
    moves = tuple(_transition(rule, number, resolver, names) for number in range(len(rule.transitions)))
    unused = tuple(term for term in rule.let if term not in resolver.used)
    return Plan(rule, names.declared.table_shape(rule), moves=moves, unused=unused)


def _transition(rule: Workflow, number: int, resolver: Resolver, names: Names) -> Plan:
    """An event's fields hide the workflow's columns, and those hide a for_each table's."""
    move, place = rule.transitions[number], ("transitions", number)
    columns = names.shape(rule.name).columns
    with blame(rule, *place):
        if move.event:
            _check_event(rule, move.event, names)
        domain, scope = extend(
            resolver, Scope(names), [move.event] if move.event else move.for_each or [rule.name]
        )
        if set(domain.keys) != set(rule.keys):
            raise ExpressionError(
                f"its rows must have the workflow's keys: {', '.join(rule.keys) or 'none'}."
            )
    # A replay knows an instance by its keys alone, even those that for_each reaches through a reference.
    keys = {
        name: key if isinstance(key, Key) else Key(key.type, name, f"{name}#instance")
        for name, key in domain.keys.items()
    }
    tables = ((rule.name,), (move.event,)) if move.event else (*scope.tables, (rule.name,))
    timeless = Scope(names, keys, tables if move.event or move.for_each else ((rule.name,),))
    scope = timeless if move.event else timeless.bind({NOW: Key(Type("time"), NOW, NOW)})
    nodes: dict[str, Node] = {}
    wanted: list[tuple[str, str | None, Scope, Kind]] = [
        ("at", move.at, timeless, "time"),
        ("when", move.when, scope, "boolean"),
    ]
    for field, text, within, kind in wanted:
        if text:
            nodes[field] = resolver.field(text, within, *place, field)
            with blame(rule, *place, field):
                nodes[field].type.expect(kind, f'"{field}"')
    changes = {}
    for name, text in move.set.items():
        if name not in columns or name in (STATE, SINCE):
            raise rule.error(f'{rule.name} has no column "{name}" to set.', *place, "set", name)
        changes[name] = resolver.field(text, scope, *place, "set", name)
        with blame(rule, *place, "set", name):
            common(f"the new {name}", columns[name].type, changes[name].type)
            check_label(changes[name], columns[name].type)
    parts = {"rows": Plan(rule, domain=domain), "set": Plan(rule, nodes=changes)}
    return Plan(rule, None, Domain(keys=keys), nodes, parts=parts)


def _check_event(rule: Workflow, name: str, names: Names) -> None:
    if not isinstance(event := names.book.rules.get(name), Event):
        events = [each.name for each in names.book.of_kind(Event)]
        raise ExpressionError(f'there is no event "{name}".{suggest(name, events)}')
    if event.keys != rule.keys:
        raise ExpressionError(f"{name} must have the workflow's keys: {', '.join(rule.keys) or 'none'}.")
    stored = names.shape(rule.name).columns
    for column, field in names.shape(name).columns.items():
        if column in stored:
            common(f"storing the {column} of {name}", stored[column].type, field.type)
