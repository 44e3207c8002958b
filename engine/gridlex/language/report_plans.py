"""Plans who sees a report's rows, who may submit a form, and what a role owns."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from gridlex.errors import suggest
from gridlex.language.domains import KEYS_OF, extend
from gridlex.language.nodes import Key
from gridlex.language.plans import Domain, Plan
from gridlex.language.resolve import Resolver
from gridlex.language.scope import Names, Scope
from gridlex.language.shapes import HOUR, Shape, blame
from gridlex.language.syntax import ExpressionError
from gridlex.language.types import Type, Unit, common
from gridlex.language.values import VALUE
from gridlex.rulebook.loading import R, Rulebook
from gridlex.rulebook.publishing import ALL, Channel, Display, Panel, Report, Role
from gridlex.rulebook.rules import Rule
from gridlex.rulebook.statecharts import Event

SETTINGS = "settings"
RESERVED = ("run", "page", "page_size", "format", "horizon", "version", "trade_date")
"""The portal's own query parameters, and the columns that publishing adds."""
DRAWN = {"buses": ("node",), "branches": ("branch", "from_node", "to_node", "closed")}
DRAWN |= {"units": ("resource", "node", "mw", "generates")}


def with_publication(rule: Report, plan: Plan, resolver: Resolver, scope: Scope) -> Plan:
    """Adds a part for the report's settings, and one for each party that its audience names."""
    assert plan.shape
    names, known = scope.names, _fields(plan.shape)
    with blame(rule, "published_on"):
        channel = _rule(names.book, Channel, rule.published_on)
    for field, allowed in (("hides", plan.shape.dimensions), ("anonymises", known), ("names", known)):
        with blame(rule, field):
            _expect(rule.name, getattr(rule, field), allowed)
    for name in [each for each in known if each in RESERVED and each not in rule.hides]:
        raise rule.error(
            f'"{name}" has a meaning of its own in every report. Choose another name.', "columns"
        )
    settings = {}
    for field, unit in (("retention", "day"), ("minutes", "min")):
        if text := getattr(rule, field):
            settings[field] = resolver.field(text, scope, field)
            with blame(rule, field):
                common(f'"{field}"', settings[field].type, Type("number", Unit.parse(unit)))
    if (channel.layout == "oasis" and time_key(names, rule, plan.shape) not in (None, HOUR)) != bool(
        rule.minutes
    ):
        raise rule.error('give "minutes" just for a report in the oasis layout that has a time as a key.')
    parts = dict(_parties(rule, rule.audience, resolver, scope, "audience"))
    return replace(plan, parts={SETTINGS: Plan(rule, nodes=settings), **parts})


def time_key(names: Names, rule: Report, shape: Shape) -> str | None:
    """The first published key that is a time, or else the hour."""
    shown = [name for name in shape.dimensions if name not in rule.hides]
    times = [name for name in shown if names.declared.axes[name].field_type == "time"]
    return next(iter(times), HOUR if HOUR in shown else None)


def parties_of(plan: Plan, role: str) -> list[Plan]:
    """The parts that each name a party of this role."""
    return [part for name, part in plan.parts.items() if name.rpartition(" ")[0] == role]


def plan_role(rule: Role, names: Names) -> Plan:
    """It has a part for each dimension that it owns."""
    with blame(rule, "acts_for"):
        if rule.acts_for:
            names.declared.axis(rule.acts_for)
        elif rule.owns:
            raise ExpressionError('a role that "owns" something needs "acts_for".')
    with blame(rule, "knows"):
        for name in rule.knows:
            names.shape(name)
    parts = {}
    for dimension, text in rule.owns.items():
        with blame(rule, "owns", dimension):
            scope = _on_keys(names, [dimension])
        parts[dimension] = _party(rule, text, Resolver(rule, {}), scope, "owns", dimension)
    return Plan(rule, parts=parts)


def plan_display(rule: Display, names: Names) -> Plan:
    """It has a part for each form, whose own parts name the parties that may submit it."""
    parts, shown = {}, set()
    for number, panel in enumerate(rule.panels):
        with blame(rule, "panels", number):
            shown |= _check_panel(panel, names)
            event = _rule(names.book, Event, panel.form) if panel.form else None
        if event:
            place, scope = ("panels", number, "open_to"), _on_keys(names, event.keys)
            parts[event.name] = Plan(
                rule, parts=dict(_parties(rule, panel.open_to, Resolver(rule, {}), scope, *place))
            )
    for field in ("only", "filters", "picks", "horizon"):
        with blame(rule, field):
            wanted = getattr(rule, field) or ()
            _expect("what this display shows", [wanted] if isinstance(wanted, str) else wanted, shown)
    return Plan(rule, parts=parts)


def _check_panel(panel: Panel, names: Names) -> set[str]:
    """Gives the keys and columns that it shows."""
    shown: dict[str, list[str]] = {}
    for name in panel.reports:
        hidden = _rule(names.book, Report, name).hides
        shown[name] = [each for each in _fields(names.shape(name)) if each not in hidden]
        _expect(name, filter(None, [*panel.totals, *panel.y, panel.x, panel.by]), shown[name])
        for column in (*panel.totals, *panel.y):
            if (found := names.shape(name).columns.get(column)) is None or found.type.kind != "number":
                raise ExpressionError(f'"{column}" is not a column of numbers.')
    for part, name in panel.diagram or ():
        _expect(name, DRAWN[part], shown[name])
    fields = {field for each in shown.values() for field in each}
    _expect("this panel", panel.only, fields)
    return fields


def _parties(
    rule: Rule, audience: Mapping[str, tuple[str, ...]], resolver: Resolver, scope: Scope, *place: str | int
) -> Iterator[tuple[str, Plan]]:
    for name, parties in audience.items():
        with blame(rule, *place, name):
            role = _rule(scope.names.book, Role, name)
            if parties != (ALL,) and (ALL in parties or not (parties and role.acts_for)):
                other = " or with the parties that it may act for" if role.acts_for else ""
                raise ExpressionError(f'list {name} with "{ALL}"{other}.')
        for number, text in enumerate(() if parties == (ALL,) else parties):
            yield f"{name} {number}", _party(rule, text, resolver, scope, *place, name)


def _party(rule: Rule, text: str, resolver: Resolver, scope: Scope, *place: str | int) -> Plan:
    """An expression, or "lse in NAME" for each member that occurs in the matching rows of a value."""
    domain = Domain()
    with blame(rule, *place):
        if found := KEYS_OF.fullmatch(text):
            (domain, scope), text = extend(resolver, scope, [text]), found[1]
    node = resolver.field(text, scope, *place)
    with blame(rule, *place):
        node.type.expect("text", "a party")
    return Plan(rule, domain=domain, nodes={VALUE: node})


def _on_keys(names: Names, dimensions: Collection[str]) -> Scope:
    """Each key's slot has the name of its dimension."""
    return Scope(names).bind({name: Key(names.declared.axis(name).type, name, name) for name in dimensions})


def _fields(shape: Shape) -> list[str]:
    return [*shape.dimensions, *shape.columns]


def _expect(holder: str, wanted: Iterator[str] | Collection[str], known: Collection[str]) -> None:
    for name in [each for each in wanted if each not in known]:
        raise ExpressionError(f'{holder} has no "{name}".{suggest(name, known)}')


def _rule(book: Rulebook, kind: type[R], name: str) -> R:
    if not isinstance(rule := book.rules.get(name), kind):
        known = [each.name for each in book.of_kind(kind)]
        raise ExpressionError(f'there is no {kind.kind} "{name}".{suggest(name, known)}')
    return rule
