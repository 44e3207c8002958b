"""What an expression can see at one place in a rule: bound dimensions, and the tables whose row it is on."""

from collections import deque
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Protocol

from gridlex.language.nodes import Node, Read
from gridlex.language.shapes import Declarations, Shape
from gridlex.language.syntax import ExpressionError
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.statecharts import NOW


class Names(Protocol):
    book: Rulebook
    declared: Declarations
    aliases: dict[str, tuple[str, str]]

    def shape(self, name: str) -> Shape: ...

    def is_table(self, name: str) -> bool: ...

    def is_input(self, name: str) -> bool: ...

    def known(self) -> Collection[str]: ...


@dataclass(frozen=True, eq=False)
class Scope:
    names: Names
    bound: Mapping[str, Node] = field(default_factory=dict)
    """The key of each dimension, the latest bound last."""
    tables: tuple[tuple[str, ...], ...] = ()
    """The tables whose columns go by their bare names, the innermost last."""
    locals: dict[str, Node] = field(default_factory=dict)
    _keys: dict[str, Node | None] = field(default_factory=dict)

    def bind(self, keys: Mapping[str, Node]) -> "Scope":
        kept = {name: key for name, key in self.bound.items() if name not in keys}
        return Scope(self.names, {**kept, **keys}, self.tables)

    def on_rows_of(self, *tables: str) -> "Scope":
        return Scope(self.names, self.bound, (*self.tables, tables))

    def key(self, dimension: str) -> Node | None:
        """A dimension's member here: bound, or reached by the shortest chain of references."""
        if dimension not in self._keys:
            # A table's own keys are looked up while its columns are searched.
            self._keys[dimension] = None
            self._keys[dimension] = (
                self.bound.get(dimension)
                or self.column(dimension)
                or self._follow(dimension, self.bound)
                or self._follow(dimension, self._referred())
            )
        return self._keys[dimension]

    def column(self, name: str) -> Read | None:
        for level in reversed(self.tables):
            holders = [table for table in level if name in self.names.shape(table).columns]
            if len(holders) > 1:
                raise ExpressionError(
                    f'"{name}" is a column of {" and of ".join(holders)}. Write {holders[0]}[{name}].'
                )
            if holders:
                return self.read(holders[0], name)
        return None

    def read(self, name: str, column: str) -> Read:
        shape = self.names.shape(name)
        wanted_by = column if shape.is_table else name
        keys = tuple([self.require(dimension, wanted_by) for dimension in shape.dimensions])
        found = shape.columns[column]
        return Read(found.type, name, column, shape.dimensions, keys, found.default)

    def require(self, dimension: str, wanted_by: str) -> Node:
        if (key := self.bound.get(dimension) or self.key(dimension)) is None:
            if dimension == NOW:
                raise ExpressionError(
                    f'"{NOW}" is known only in a check of an event, and in a transition\'s "when" and "set".'
                )
            here = f"are by {', '.join(self.bound)}" if self.bound else "have no dimension"
            subject = (
                f'"{wanted_by}" varies by {dimension}'
                if wanted_by != dimension
                else f"there is no {dimension} here"
            )
            raise ExpressionError(
                f"{subject}, but the rows here {here}. Add {dimension} to for_each, "
                f"fold it with sum(..., over={dimension}), or pick one with at(..., {dimension}=...)."
            )
        return key

    def _referred(self) -> dict[str, Node]:
        """The members that the tables of this row point to."""
        return {
            name: self.read(table, name)
            for level in self.tables
            for table in level
            for name in self.names.shape(table).columns
            if name in self.names.declared.references and name not in self.bound
        }

    def _follow(self, target: str, starts: Mapping[str, Node]) -> Node | None:
        declared = self.names.declared
        if target not in declared.referred:
            return None
        queue = deque(reversed(list(starts.items())))
        seen = {*self.bound, *starts}
        while queue:
            dimension, key = queue.popleft()
            for referred in declared.references.get(dimension, []):
                if referred in seen:
                    continue
                table = (declared.axes[dimension].listed_in or ("",))[0]
                column = self.names.shape(table).columns[referred]
                step = Read(column.type, table, referred, (dimension,), (key,), column.default)
                if referred == target:
                    return step
                seen.add(referred)
                queue.append((referred, step))
        return None
