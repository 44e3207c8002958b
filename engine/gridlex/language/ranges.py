"""Decides which rows a for_each or a fold visits."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count

from gridlex.language.nodes import Apply, Choose, Constant, Expansion, Key, Local, Node, Read, RowSource
from gridlex.language.scope import Scope
from gridlex.language.syntax import ExpressionError
from gridlex.language.types import Degree

_serial = count()


def fresh_keys(scope: Scope, dimensions: Sequence[str]) -> dict[str, Key]:
    axis = scope.names.declared.axis
    return {name: Key(axis(name).type, f"{name}#{next(_serial)}", name) for name in dimensions}


def over_members(scope: Scope, key: Key) -> Expansion:
    """Every member of a dimension."""
    listed_in = scope.names.declared.axis(key.dimension).listed_in
    if listed_in is None:
        raise ExpressionError(
            f'"{key.dimension}" has no list of members. Take its rows from a table that has it.'
        )
    source = RowSource(listed_in[0], ((listed_in[1], key.slot),), ())
    return Expansion((source,), _links(scope, {key.dimension: key}))


def over_rows(scope: Scope, names: Sequence[str]) -> tuple[Expansion, dict[str, Key]]:
    """The rows of any of some values, matched on the dimensions that the scope already has."""
    dimensions = scope.names.shape(names[0]).dimensions
    for other in names[1:]:
        if set(scope.names.shape(other).dimensions) != set(dimensions):
            raise ExpressionError(f'"{names[0]} or {other}" joins two values whose dimensions differ.')
    matches = tuple((name, key) for name in dimensions if (key := scope.key(name)))
    keys = fresh_keys(scope, [name for name in dimensions if not scope.key(name)])
    # Reading a reference takes every key of its table, the matched ones too.
    own = fresh_keys(scope, dimensions) | keys
    references = _references(scope, names[0], own) if len(names) == 1 else {}
    links = _links(scope, {**keys, **references}, matched=dimensions) + tuple(
        (inner, outer) for name, inner in references.items() if (outer := scope.key(name))
    )
    slots = tuple((name, key.slot) for name, key in (own if references else keys).items())
    return Expansion(tuple(RowSource(name, slots, matches) for name in names), links), keys


def over_keys_of(scope: Scope, key: Key, name: str) -> Expansion:
    """Each member that occurs in the matching rows of a value, once."""
    dimensions = scope.names.shape(name).dimensions
    if key.dimension not in dimensions:
        raise ExpressionError(f'"{name}" is not by {key.dimension}.')
    matches = tuple(
        (each, outer) for each in dimensions if each != key.dimension and (outer := scope.key(each))
    )
    return Expansion((RowSource(name, ((key.dimension, key.slot),), matches),))


def over_terms(scope: Scope, keys: dict[str, Key], terms: Sequence[Node], summing: bool) -> list[Expansion]:
    """The members for which a fold's terms have data, or else all the members."""
    finder = _Cover(keys, summing)
    reads = finder.product(terms)
    if not reads and not all(scope.names.declared.axis(name).listed_in for name in keys):
        reads = _most_specific([node for term in terms for node in term.walk() if finder.is_direct(node)])
    if not reads:
        return list(_over_all(scope, keys))
    nested = frozenset().union(*(node.binds for term in terms for node in term.walk()))
    sources = tuple(dict.fromkeys(finder.source(read, nested) for read in reads))
    return [Expansion(sources, _links(scope, keys))]


def with_condition(steps: list[Expansion], where: Node) -> list[Expansion]:
    """Turns each `inner == outer` of a fold's condition into a join, so that not every pair is formed."""
    inner = {slot for step in steps for slot in step.slots}
    for left, right in _equalities(where):
        for position, step in enumerate(steps):
            if left.free and left.free <= set(step.slots) and not right.free & inner:
                steps[position] = replace(step, links=(*step.links, (left, right)))
    return steps


def _over_all(scope: Scope, keys: dict[str, Key]) -> Iterator[Expansion]:
    """Every combination of members that agrees. A BAA comes before the resources that refer to it."""

    def referred(name: str) -> int:
        return sum(bool(Scope(scope.names, {name: keys[name]}).key(other)) for other in keys)

    outside = Scope(scope.names, {name: key for name, key in scope.bound.items() if name not in keys})
    for name in sorted(keys, key=referred):
        yield over_members(outside, keys[name])
        outside = outside.bind({name: keys[name]})


def _references(scope: Scope, table: str, keys: dict[str, Key]) -> dict[str, Node]:
    """A table's columns that are named after a dimension, unless its keys lead to them by themselves."""
    inside, axes = Scope(scope.names, keys), scope.names.declared.axes
    if any(axes[name].listed_in == (table, name) for name in keys):
        return {}
    if any(table in level for level in scope.tables):
        return {}
    return {name: inside.read(table, name) for name in scope.names.shape(table).columns if name in axes}


def _links(
    scope: Scope, keys: Mapping[str, Node], matched: Sequence[str] = ()
) -> tuple[tuple[Node, Node], ...]:
    """Summing over resources on a row that has a BAA takes the resources of that BAA.

    A table that has a BAA among its own keys is `matched` on that one instead.
    """
    inside, direct = Scope(scope.names, keys), {*keys, *matched}
    shared = ((inside.key(name), outer) for name, outer in scope.bound.items() if name not in direct)
    return tuple((inner, outer) for inner, outer in shared if inner)


def _equalities(condition: Node) -> Iterator[tuple[Node, Node]]:
    match condition:
        case Choose(_, first, second, Constant(_, False)):
            yield from _equalities(first)
            yield from _equalities(second)
        case Apply(_, "==", _, (Key() | Read() as left, Key() | Read() as right)) if (
            left.type.kind != "number"
        ):
            yield from ((left, right), (right, left))


class _Cover:
    """Finds the values whose rows hold all of a term. None means that only every member will do."""

    def __init__(self, keys: dict[str, Key], summing: bool) -> None:
        self.keys = list(keys.values())
        self.slots = {key.slot for key in self.keys}
        self.summing = summing

    def is_direct(self, node: Node) -> bool:
        return isinstance(node, Read) and all(key in node.keys for key in self.keys)

    def source(self, read: Read, nested: frozenset[str]) -> RowSource:
        """`nested` holds the slots of the folds inside the term, which have no value yet."""
        pairs = list(zip(read.dimensions, read.keys, strict=True))
        slots = tuple((pairs[read.keys.index(key)][0], key.slot) for key in self.keys)
        matches = tuple(pair for pair in pairs if not pair[1].free & (self.slots | nested))
        return RowSource(read.name, slots, matches)

    def of(self, node: Node) -> list[Read] | None:
        match node:
            case Read() if self.is_direct(node) and (node.default is None or self._vanishes(node.default)):
                return [node]
            case Constant(_, value) if self._vanishes(value):
                return []
            case Local(_, _, body):
                return self.of(body)
            case Choose(_, _, chosen, alternative) if alternative:
                return self._union([chosen, alternative])
            case Apply(_, "+" | "-", _, operands):
                varying = [operand for operand in operands if operand.free & self.slots]
                if len(varying) == len(operands):
                    return self._union(varying)
                # What is added to every row is also added to those that only have a default.
                rows = self._strict()._union(varying)
                return rows and rows + (self._union(varying) or [])
            case Apply(_, "/", _, (above, below)):
                # A divisor's default of zero does not make the term vanish.
                return self.product([above, below] if self._strict().of(below) else [above])
            case Apply(_, "*" | "neg", _, operands):
                return self.product(operands)
            case Apply(_, _, _, operands):
                # A function may turn a default of zero into something else.
                return self._strict().product(operands)
        return None

    def product(self, factors: Sequence[Node]) -> list[Read] | None:
        covers = [(factor, cover) for factor in factors if (cover := self.of(factor))]
        for factor, cover in covers:
            if self.summing and (factor.type.degree == Degree.LINEAR or all(r.default == 0 for r in cover)):
                return cover
        # A factor counts whole or not at all, so that (a + b) keeps the rows of both.
        detailed = _most_specific([read for _, cover in covers for read in cover])
        return [read for _, cover in covers if set(cover) & set(detailed) for read in cover] or None

    def _strict(self) -> "_Cover":
        """The same search, in which a zero counts like any other number."""
        return _Cover({key.dimension: key for key in self.keys}, False)

    def _union(self, terms: Sequence[Node]) -> list[Read] | None:
        covers = [self.of(term) for term in terms]
        return None if None in covers or not covers else [read for cover in covers for read in cover or []]

    def _vanishes(self, value: object) -> bool:
        return self.summing and value == 0


def _most_specific(nodes: Sequence[Node]) -> list[Read]:
    reads = [node for node in nodes if isinstance(node, Read)]
    return [
        read for read in reads if not any(set(read.dimensions) < set(other.dimensions) for other in reads)
    ]
