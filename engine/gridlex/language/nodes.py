"""A resolved expression: every name is bound, and every match on a dimension is spelt out as a key."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from gridlex.language.linear import Array, Data
from gridlex.language.types import Type
from gridlex.language.values import Codec


@dataclass(frozen=True, eq=False)
class Node:
    type: Type
    size: int = field(init=False, repr=False)
    depth: int = field(init=False, repr=False)

    def __post_init__(self) -> None:
        size, depth = 1, 0
        for child in self.children:
            size += child.size
            if child.depth > depth:
                depth = child.depth
        vars(self).update(size=size, depth=depth + 1)

    @property
    def children(self) -> tuple["Node", ...]:
        return ()

    @property
    def binds(self) -> frozenset[str]:
        return frozenset()

    @cached_property
    def free(self) -> frozenset[str]:
        """The slots that the rows must supply."""
        return frozenset().union(*(child.free for child in self.children)) - self.binds

    def walk(self) -> Iterator["Node"]:
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            if node.size > 1:
                waiting += node.children[::-1]


@dataclass(frozen=True, eq=False)
class Constant(Node):
    value: Any


@dataclass(frozen=True, eq=False)
class Key(Node):
    """The member of a dimension that a row stands for. Each for_each item and fold has its own slots."""

    slot: str
    dimension: str

    @cached_property
    def free(self) -> frozenset[str]:
        return frozenset([self.slot])


@dataclass(frozen=True, eq=False)
class Read(Node):
    """One column of a named value, at the row that the keys pick. No column asks only for the row."""

    name: str
    column: str | None
    dimensions: tuple[str, ...]
    keys: tuple[Node, ...]
    default: Any = None

    @property
    def children(self) -> tuple[Node, ...]:
        return self.keys

    @cached_property
    def address(self) -> tuple[Node | str, ...]:
        """Equal for two reads that pick the same rows of a value."""
        return tuple(key.slot if isinstance(key, Key) else key for key in self.keys)

    @cached_property
    def has_plain_keys(self) -> bool:
        """Whether no row can lack one of them."""
        return all(isinstance(key, Key | Constant) for key in self.keys)


@dataclass(frozen=True, eq=False)
class Apply(Node):
    """An operator or function that works row by row."""

    function: str
    compute: Callable[..., Data]
    operands: tuple[Node, ...]

    @property
    def children(self) -> tuple[Node, ...]:
        return self.operands


@dataclass(frozen=True, eq=False)
class Choose(Node):
    """Each branch is evaluated only on the rows that take it. With no alternative, the rest are missing."""

    condition: Node
    chosen: Node
    alternative: Node | None

    @property
    def children(self) -> tuple[Node, ...]:
        return (self.condition, self.chosen, *([self.alternative] if self.alternative else []))


@dataclass(frozen=True, eq=False)
class Exists(Node):
    operand: Node

    @property
    def children(self) -> tuple[Node, ...]:
        return (self.operand,)


@dataclass(frozen=True, eq=False)
class Local(Node):
    """A term named by let."""

    name: str
    body: Node
    text: str

    @property
    def children(self) -> tuple[Node, ...]:
        return (self.body,)


@dataclass(frozen=True, eq=False)
class RowSource:
    """The rows of a named value or dimension that match the rows outside."""

    name: str
    slots: tuple[tuple[str, str], ...]
    """The slot that each of some of its dimensions fills."""
    matches: tuple[tuple[str, Node], ...]
    """Others of its dimensions, each with the outer key that it must equal."""

    @cached_property
    def dimensions(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for name, _ in (*self.slots, *self.matches)))


@dataclass(frozen=True, eq=False)
class Expansion:
    """Multiplies rows by the matching rows of any of some sources."""

    sources: tuple[RowSource, ...]
    links: tuple[tuple[Node, Node], ...] = ()
    """Pairs of a key of the new rows, such as a resource's BAA, and the outer key that it must equal."""

    @cached_property
    def slots(self) -> tuple[str, ...]:
        return tuple(slot for _, slot in self.sources[0].slots)

    @cached_property
    def only_source(self) -> str | None:
        """The name of the value whose rows alone decide what this step makes of given rows, if one does."""
        is_plain = len(self.sources) == 1 and all(isinstance(node, Key | Constant) for node in self.nodes)
        return self.sources[0].name if is_plain else None

    @property
    def nodes(self) -> tuple[Node, ...]:
        matched = (key for source in self.sources for _, key in source.matches)
        return (*matched, *(node for link in self.links for node in link))


@dataclass(frozen=True, eq=False)
class Span:
    """Multiplies rows by the whole numbers from `first` to `last`."""

    slot: str
    first: Node
    last: Node
    only_source = None

    @property
    def slots(self) -> tuple[str, ...]:
        return (self.slot,)

    @property
    def nodes(self) -> tuple[Node, ...]:
        return (self.first, self.last)


@dataclass(frozen=True)
class Questions:
    """What a fold is asked. With settings, such as a percentile, several questions may share a group."""

    group: Array
    settings: list[Array]
    codec: Codec


Step = Expansion | Span
Reducer = Callable[[list[Any], Array, int, Questions], Data]
"""Takes the terms, the group of each and the number of groups, and answers each question."""


@dataclass(frozen=True, eq=False)
class Fold(Node):
    text: str
    function: str
    reduce: Reducer
    needs_rows: bool
    """Whether an empty group has no value, as with max, rather than a natural one, as with sum."""
    steps: tuple[Step, ...]
    over: tuple[Key, ...]
    where: Node | None
    terms: tuple[Node, ...]
    settings: tuple[Node, ...] = ()

    @property
    def children(self) -> tuple[Node, ...]:
        stepping = (node for step in self.steps for node in step.nodes)
        return (*self.terms, *self.settings, *([self.where] if self.where else []), *stepping)

    @property
    def binds(self) -> frozenset[str]:
        return frozenset(slot for step in self.steps for slot in step.slots)

    @cached_property
    def grouped_by(self) -> frozenset[str]:
        """The slots that decide which rows it visits, and what their terms are."""
        return replace(self, settings=()).free
