"""Says what was submitted in a row of an input table, and what the checks made of a row."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from gridlex.explanation.record import Explanation
from gridlex.explanation.spots import Spot, plain
from gridlex.language.findings import parse_keys
from gridlex.language.text import value_text
from gridlex.rulebook.rules import Check, Rule, Table

Entry = tuple[Check, str, int]
"""A check, the keys that it found fault with, and its row among the findings."""


def submitted(spot: Spot) -> Any:
    """The cell as its file has it, or None."""
    assert spot.column
    table = spot.view.inputs.value(spot.name)
    row, blank = spot.row_in(table.rows), table.blanks.get(spot.column)
    if row is None or (blank is not None and blank[row]):
        return None
    kind = spot.view.program.shape(spot.name).columns[spot.column].type.kind
    return plain(spot.view, table.numbers(spot.column)[[row]], kind)


def origin(spot: Spot) -> str:
    """The file and row, or nothing for a row that was never submitted."""
    table = spot.view.inputs.value(spot.name)
    row = spot.row_in(table.rows)
    return "" if row is None else table.origin(row)


def rest_behind(spot: Spot, table: Table) -> Spot | None:
    """The same cell in the table's `rest_from`, if that is where it comes from."""
    if (
        not table.rest_from
        or spot.row is None
        or spot.row_in(spot.view.inputs.value(spot.name).rows) is not None
    ):
        return None
    if spot.column and spot.column not in spot.view.program.shape(table.rest_from).columns:
        return None
    earlier = Spot.of(spot.view, table.rest_from, spot.column, spot.rows)
    return earlier if earlier.held else None


def cell_notes(spot: Spot, table: Table, unit: str) -> list[str]:
    """How a cell came to differ from what was submitted."""
    assert spot.column
    given, fill = submitted(spot), table.columns[spot.column].fill
    if given is not None:
        return (
            [] if spot.held and given == spot.value else [f"submitted as {value_text(given)} {unit}".strip()]
        )
    if spot.held:
        return [f"not given, so it is filled with {fill}" if fill else "not given"]
    return ["not given" if spot.value is None else "not given, so the default applies"]


class Verdicts:
    """The findings of a run's checks, by the table that they are about."""

    def __init__(self, findings: pd.DataFrame, rules: Mapping[str, Rule]) -> None:
        self._findings, self._rules = findings, rules
        self._tables = set(findings["table"].unique())
        self._by_table: dict[str, list[Entry]] = {}

    def on(self, spot: Spot) -> Iterator[Explanation]:
        """What the checks said of this row or cell, or of a row that took it down with it."""
        own = spot.keys
        for check, label, row in self._about(spot.name):
            names = check.together or own
            if all(own[name] in label for name in names):
                keys = parse_keys(label)
                about_it = all(keys.get(name) == own[name] for name in names)
                if about_it and (not check.set or spot.column in (None, *check.set)):
                    yield _verdict(check, keys, self._findings.iloc[row])

    def on_event(self, event: str, source: str) -> Iterator[Explanation]:
        """What the checks said of one event in the log."""
        for check, label, row in self._about(event):
            if source and self._findings["source"].iloc[row] == source:
                yield _verdict(check, parse_keys(label), self._findings.iloc[row])

    def rejections(self, wanted: Mapping[str, str]) -> Iterator[str]:
        """Why an input row with these keys is gone, for a question about a row that would follow from it."""
        for table in self._findings["table"].unique():
            for check, label, row in self._about(table):
                if check.otherwise == "reject" and wanted.items() <= parse_keys(label).items():
                    yield f"{check.name} rejected a row of {table}: {self._findings['message'].iloc[row]}"

    def _about(self, table: str) -> list[Entry]:
        if table in self._tables and table not in self._by_table:
            rows = np.flatnonzero(self._findings["table"] == table)
            names, labels = (self._findings[each].iloc[rows].tolist() for each in ("rule", "keys"))
            self._by_table[table] = [
                (check, label, row)
                for name, label, row in zip(names, labels, rows.tolist(), strict=True)
                if isinstance(check := self._rules.get(name), Check)
            ]
        return self._by_table.get(table, [])


def _verdict(check: Check, keys: dict[str, str], finding: "pd.Series[str]") -> Explanation:
    verb = "flagged" if finding["outcome"] == "warning" else finding["outcome"]
    return Explanation(
        f"{verb} by {check.name}",
        keys,
        kind=check.kind,
        rule=check.name,
        says=check.says,
        formula=check.require,
        requirements=check.citation,
        source=check.source.at(),
        notes=[finding["message"]],
    )
