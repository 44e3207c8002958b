"""Rules made ready to run: their rows and expressions resolved once, however often they are evaluated."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from gridlex.language.nodes import Expansion, Fold, Node, Read, Step
from gridlex.language.shapes import Shape
from gridlex.rulebook.rules import Rule


@dataclass(frozen=True)
class Domain:
    """The rows of a rule."""

    steps: tuple[Step, ...] = ()
    where: Node | None = None
    keys: Mapping[str, Node] = field(default_factory=dict)
    rekeyed: bool = False
    """The keys are worked out, so two rows could get the same ones."""


@dataclass(frozen=True)
class Comparison:
    left: Node
    sign: str
    right: Node


@dataclass(frozen=True)
class Plan:
    rule: Rule
    shape: Shape | None = None
    """What the rule's name holds, if it can be read."""
    domain: Domain = field(default_factory=Domain)
    nodes: Mapping[str, Node] = field(default_factory=dict)
    """Its expressions, by column or by field."""
    comparisons: tuple[Comparison, ...] = ()
    message: tuple[str | Node, ...] = ()
    parts: Mapping[str, "Plan"] = field(default_factory=dict)
    """Expressions that range over rows of their own, such as a flow limit's nodes and branches."""
    moves: tuple["Plan", ...] = ()
    """A workflow's transitions. They change its table over time, so it does not wait for what they read."""
    unused: tuple[str, ...] = ()
    """The terms of its `let` that no expression names."""

    def reads(self) -> tuple[str, ...]:
        """The names of the values that it uses."""
        return self._reads

    @cached_property
    def _reads(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self._names()))

    def _names(self) -> Iterator[str]:
        steps = list(self.domain.steps)
        for node in self.walk():
            if isinstance(node, Read):
                yield node.name
            elif isinstance(node, Fold):
                steps += node.steps
        yield from (source.name for step in steps if isinstance(step, Expansion) for source in step.sources)
        for part in self.parts.values():
            yield from part.reads()

    def walk(self) -> Iterator[Node]:
        """Every node of its own expressions, without those of its parts."""
        roots = [*self.nodes.values(), *self.domain.keys.values()]
        roots += [side for comparison in self.comparisons for side in (comparison.left, comparison.right)]
        roots += [node for node in (*self.message, self.domain.where) if isinstance(node, Node)]
        roots += [node for step in self.domain.steps for node in step.nodes]
        return (node for root in roots for node in root.walk())
