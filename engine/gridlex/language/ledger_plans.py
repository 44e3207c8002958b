"""Plans a ledger: which charges it gathers, and where each has the ledger's columns."""

from collections.abc import Iterator

from gridlex.errors import suggest
from gridlex.language import ranges
from gridlex.language.nodes import Fold, Node, Read
from gridlex.language.plans import Domain, Plan
from gridlex.language.scope import Names, Scope
from gridlex.language.shapes import ColumnShape, Shape, blame
from gridlex.language.syntax import ExpressionError
from gridlex.language.types import BOOLEAN, Type, Unit
from gridlex.rulebook.rules import Charge, Ledger

PARTY, CHARGE, LINE = KEYS = ("party", "charge", "line")
_TEXT, _COUNT, _DOLLARS = Type("text"), Type("number", Unit()), Type("number", Unit.parse("$"))
# Each charge has its own units of quantity and price.
BILLED = {"quantity": Type("number"), "price": Type("number"), "amount": _DOLLARS, "advisory": BOOLEAN}
TOTALS = {"lines": _COUNT, "allocations": _COUNT, "amount": _DOLLARS}


def plan_ledger(rule: Ledger, names: Names) -> Plan:
    """Each charge is a part of the plan."""
    charges = {each.name: each for each in names.book.of_kind(Charge)}
    for name in [each for each in rule.without if each not in charges]:
        raise rule.error(f'there is no charge "{name}" to leave out.{suggest(name, charges)}', "without")
    with blame(rule):
        for key, wanted in zip(KEYS, ("text", "text", "integer"), strict=True):
            if key not in names.declared.axes or names.declared.axes[key].field_type != wanted:
                raise ExpressionError(f'a ledger needs the dimension "{key}", of type {wanted}.')
    with blame(rule, "by"):
        shown = {name: names.declared.axis(name).type for name in rule.by}
        for name in sorted(shown.keys() & set(KEYS)):
            raise ExpressionError(f'every line has a {name} already. Leave it out of "by".')
    columns = TOTALS if rule.totals else {"requirements": _TEXT, **shown, "other_keys": _TEXT, **BILLED}
    shape = Shape((CHARGE,) if rule.totals else KEYS, {n: ColumnShape(each) for n, each in columns.items()})
    parts = {name: _part(rule, charges[name], names) for name in sorted(charges) if name not in rule.without}
    return Plan(rule, shape, parts=parts)


def shared_among(amount: Node) -> Iterator[str]:
    """The dimensions among which an amount is allocated."""
    for node in amount.walk():
        if isinstance(node, Fold) and node.function == "allocate":
            yield node.over[0].dimension


def plain_reads(node: Node) -> Iterator[Read]:
    """What an expression reads outside its folds."""
    if isinstance(node, Read):
        yield node
    elif not isinstance(node, Fold):
        yield from (read for child in node.children for read in plain_reads(child))


def _part(rule: Ledger, charge: Charge, names: Names) -> Plan:
    rows, keys = ranges.over_rows(Scope(names), [charge.name])
    scope = Scope(names).bind(keys).on_rows_of(charge.name)
    nodes: dict[str, Node] = {n: scope.read(charge.name, n) for n in (PARTY, *BILLED) if n in charge.columns}
    for name in rule.by:
        if key := scope.key(name):
            with blame(charge, "columns", name):
                key.type.expect(names.declared.axes[name].type.kind, f"the {name} of a charge")
            nodes[name] = key
    return Plan(rule, domain=Domain((rows,), None, keys), nodes=nodes)
