"""One row of one named value: the unit that an explanation moves between."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from gridlex.language.frames import Frame
from gridlex.language.linear import Array
from gridlex.language.narrowing import box_of, evaluator_within, part_of
from gridlex.language.nodes import Read
from gridlex.language.types import Kind
from gridlex.language.values import VALUE, Rows, Value
from gridlex.language.workspace import Workspace

KEPT_FRAMES = 16


@dataclass(frozen=True)
class Spot:
    view: Workspace
    name: str
    column: str | None
    """None for a table's whole row."""
    rows: Rows
    """Its keys, as a single row."""
    default: Any = None
    """What its reader takes for a missing cell. A substitute has that of the value that it stands for."""

    @staticmethod
    def read_by(view: Workspace, node: Read, frame: Frame) -> "Spot":
        keys = {
            name: view.evaluator.key(key, frame) for name, key in zip(node.dimensions, node.keys, strict=True)
        }
        return replace(Spot.of(view, node.name, node.column, Rows(keys, 1)), default=node.default)

    @staticmethod
    def of(view: Workspace, name: str, column: str | None, rows: Rows) -> "Spot":
        """A row as a view reads it, in the view that worked it out."""
        home, name, rows = view.source(view.actual(name), rows)
        return Spot(home, name, column, rows)

    @cached_property
    def table(self) -> Value:
        """Its value, or a part that has the row if the whole does."""
        return part_of(self.view, self.name, box_of(self.rows.keys))

    @cached_property
    def scope(self) -> Workspace:
        """The values as its rule reads them."""
        return self.view.scope_of(self.name)

    @property
    def title(self) -> str:
        if self.column in (None, VALUE):
            return self.name
        program = self.view.program
        alias = next(
            (name for name, target in program.aliases.items() if target == (self.name, self.column)), None
        )
        bare = program.declared.attributes.get(self.column or "") == self.name
        return alias or (self.column if bare else None) or f"{self.name}[{self.column}]"

    @property
    def unit(self) -> str:
        columns = self.view.program.shape(self.name).columns
        return str(columns[self.column].type.unit or "") if self.column else ""

    def cells(self) -> list["Spot"]:
        return [
            replace(self, column=name, default=None) for name in self.view.program.shape(self.name).columns
        ]

    @cached_property
    def keys(self) -> dict[str, str]:
        return key_words(self.view, self.rows.keys, 0)

    def row_in(self, rows: Rows) -> int | None:
        found = int(rows.index.find([self.rows.keys[name] for name in rows.keys], 1)[0])
        return found if found >= 0 else None

    @cached_property
    def row(self) -> int | None:
        return self.row_in(self.table.rows)

    @property
    def held(self) -> bool:
        """Whether its cell has a value of its own, rather than a default or nothing."""
        blank, row = self.table.blanks.get(self.column or ""), self.row
        return row is not None and (blank is None or not blank[row])

    @property
    def value(self) -> Any:
        if self.column is None:
            return None
        shape = self.view.program.shape(self.name).columns[self.column]
        if not self.held:
            default = shape.default if self.default is None else self.default
            return default if isinstance(default, bool | float | int | None) else str(default)
        return plain(self.view, self.table.numbers(self.column)[[self.row or 0]], shape.type.kind)


class Frames:
    """The rows that each rule was evaluated on, found again when an explanation needs one of them."""

    def __init__(self) -> None:
        self._found: dict[tuple[Workspace, str], list[tuple[Frame, Rows]]] = {}

    def of(self, spot: Spot) -> Frame | None:
        known = self._found.setdefault((spot.view, spot.name), [])
        for frame, rows in reversed(known[-KEPT_FRAMES:]):
            if (row := spot.row_in(rows)) is not None:
                return frame.take(np.array([row]))
        domain = spot.view.program.plan(spot.name).domain
        frame, rows = evaluator_within(spot.scope, domain, box_of(spot.rows.keys)).rows(domain)
        known.append((frame, rows))
        return None if (row := spot.row_in(rows)) is None else frame.take(np.array([row]))


def plain(view: Workspace, single: Array, kind: Kind) -> Any:
    return single[0].item() if kind in ("number", "boolean") else view.codec.words(single, kind)[0]


def key_words(view: Workspace, keys: Mapping[str, Array], row: int) -> dict[str, str]:
    axes = view.program.declared.axes
    return {name: view.codec.words(key[[row]], axes[name].type.kind)[0] for name, key in keys.items()}
