"""The one place where a report's rows are filtered. What is not granted is denied."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import reduce
from operator import and_
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from gridlex.errors import InputError, suggest
from gridlex.reports.editions import Edition
from gridlex.reports.outline import CURRENT, KEPT_DAYS, SEEN_BY, Heading, Outline, key_column
from gridlex.reports.publishing import mark
from gridlex.reports.viewers import Viewer
from gridlex.rulebook.publishing import PUBLIC
from gridlex.tables.cells import parse_cell


def may_open(viewer: Viewer, outline: Outline) -> bool:
    return viewer.sees_everything or PUBLIC in outline.audience or viewer.role in outline.audience


def may_explain(viewer: Viewer, outline: Outline) -> bool:
    return viewer.sees_everything or (viewer.role != PUBLIC and not outline.conceals)


@dataclass(frozen=True)
class View:
    """The rows of a report that one viewer may see, narrowed by their filters."""

    edition: Edition
    viewer: Viewer
    age: int = 0
    """How many days have passed since the trade date."""
    filters: tuple[tuple[str, list[Any]], ...] = ()
    """Columns, each with the values that it may have."""

    def __post_init__(self) -> None:
        if not may_open(self.viewer, self.outline):
            raise self.viewer.refusal(f"see {self.outline.name}")

    @property
    def outline(self) -> Outline:
        return self.edition.outline

    def where(self, wanted: Mapping[str, object]) -> "View":
        """By published columns only, so that a filter cannot probe what is hidden.

        A list stands for any of its values, and a blank is no filter.
        """
        headings = {each.name.lower(): each for each in self.outline.headings}
        added = []
        for name, given in wanted.items():
            if (heading := headings.get(name.lower())) is None:
                raise InputError(
                    f'{self.outline.name} has no column "{name}".{suggest(name, self.outline.names)}'
                )
            texts = given if isinstance(given, list) else [given]
            if values := [_parsed(name, text, heading.type) for text in texts if text != ""]:
                added.append((heading.name, values))
        return replace(self, filters=(*self.filters, *added))

    def by_source(self, wanted: Mapping[str, object]) -> "View":
        """The same by the names that its rule gives, passing over any that it does not publish."""
        return self.where(
            {each.name: given for n, given in wanted.items() if (each := self.outline.heading(n))}
        )

    def among(self, source: str, values: list[Any]) -> "View":
        """The rows that have one of some values, as they are stored."""
        heading = self.outline.heading(source)
        assert heading
        return replace(self, filters=(*self.filters, (heading.name, values)))

    def standing(self) -> "View":
        """Each row once: its correction if it has one. A report without corrections stands as published."""
        return replace(self, filters=(*self.filters, (CURRENT, [True]))) if self.outline.corrections else self

    def holds(self, keys: Mapping[str, Any]) -> bool:
        """Whether the viewer sees the row with these keys, as this run worked it out."""
        if not may_explain(self.viewer, self.outline) or set(keys) != set(self.outline.keys):
            return False
        exact = [(key_column(name), [value]) for name, value in keys.items()]
        return replace(self, filters=(*self.filters, *exact, (CURRENT, [True]))).count() > 0

    def count(self) -> int:
        return sum(len(part) for part in self._parts([]))

    def parts(self, names: Collection[str] | None = None) -> Iterator[pa.Table]:
        """With every published column, or just some of them."""
        return self._parts([each for each in self.outline.names if names is None or each in names])

    def page(self, first: int, size: int) -> pa.Table:
        """Reads in full only the parts that hold these rows. With them come their keys, if it may explain."""
        keys = [*self.outline.key_columns, CURRENT] if may_explain(self.viewer, self.outline) else []
        columns, found = [*self.outline.names, *keys], []
        for number in range(self.edition.parts):
            if first < (held := len(self._part(number, []))):
                found.append(self._part(number, columns).slice(first, size))
                if not (size := size - len(found[-1])):
                    break
            first = max(first - held, 0)
        return pa.concat_tables(found) if found else self._part(0, columns).slice(0, 0)

    def options(self, headings: Sequence[Heading], most: int) -> dict[str, set[Any] | None]:
        """The values of each column, or None where there are too many to list."""
        found: dict[str, set[Any] | None] = {each.name: set() for each in headings}
        for part in self._parts(list(found)):
            for name, values in found.items():
                if values is not None:
                    values.update(pc.unique(part[name]).drop_null()[: most + 1].to_pylist())
                    found[name] = values if len(values) <= most else None
        return found

    def totals(self, names: Sequence[str]) -> dict[str, float]:
        sums = [
            {name: pc.sum(part[name]).as_py() or 0.0 for name in names}
            for part in self.standing()._parts(names)
        ]
        return {name: sum(each[name] for each in sums) for name in names}

    def _parts(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        return (self._part(number, columns) for number in range(self.edition.parts))

    def _part(self, number: int, columns: Sequence[str]) -> pa.Table:
        viewer, audience = self.viewer, self.outline.audience
        tests = [(KEPT_DAYS, pc.field(KEPT_DAYS) >= self.age)]
        if not (viewer.sees_everything or "all" in (audience.get(PUBLIC), audience.get(viewer.role))):
            tests.append((SEEN_BY, pc.match_substring(pc.field(SEEN_BY), mark(viewer.role, viewer.party))))
        tests += [(name, _is_among(name, values)) for name, values in self.filters]
        part = self.edition.part(number, list(dict.fromkeys([*columns, *(name for name, _ in tests)])))
        if self.age < self.outline.delay and not viewer.sees_everything:
            part = part.slice(0, 0)
        if len(tests) == 1 and (part[KEPT_DAYS].to_numpy() >= self.age).all():
            # A filter that keeps every row would still copy them all.
            return part.select(columns)
        return part.filter(reduce(and_, (test for _, test in tests))).select(columns)


def age_on(today: date, trade_date: date) -> int:
    return max((today - trade_date).days, 0)


def _is_among(name: str, values: list[Any]) -> pc.Expression:
    if not values:
        return pc.scalar(False)
    return pc.field(name) == values[0] if len(values) == 1 else pc.field(name).isin(values)


def _parsed(name: str, text: object, type: Any) -> Any:
    try:
        return parse_cell(text, type)
    except ValueError as problem:
        raise InputError(f"{name}: {str(problem).rstrip('.')}.") from None
