"""Says what was submitted in a row of an input table, and what the checks made of a row."""

from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from gridlex.explanation.record import Explanation
from gridlex.explanation.spots import Spot, plain
from gridlex.language.findings import parse_keys
from gridlex.language.text import value_text
from gridlex.rulebook.rules import Check, Rule, Table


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
        self._by_table: dict[str, list[tuple[Check, dict[str, str], Mapping[Any, str]]]] = {}
        for finding in findings.to_dict("records"):
            if isinstance(check := rules.get(finding["rule"]), Check):
                entry = (check, parse_keys(finding["keys"]), finding)
                self._by_table.setdefault(finding["table"], []).append(entry)

    def on(self, spot: Spot) -> Iterator[Explanation]:
        """What the checks said of this row or cell, or of a row that took it down with it."""
        own = spot.keys
        for check, keys, finding in self._by_table.get(spot.name, ()):
            about_it = all(keys.get(name) == own[name] for name in check.together or own)
            if about_it and (not check.set or spot.column in (None, *check.set)):
                yield _verdict(check, keys, finding)

    def on_event(self, event: str, source: str) -> Iterator[Explanation]:
        """What the checks said of one event in the log."""
        return (
            _verdict(*each)
            for each in self._by_table.get(event, ())
            if source and each[2]["source"] == source
        )

    def rejections(self, wanted: Mapping[str, str]) -> Iterator[str]:
        """Why an input row with these keys is gone, for a question about a row that would follow from it."""
        for table, entries in self._by_table.items():
            for check, keys, finding in entries:
                if check.otherwise == "reject" and wanted.items() <= keys.items():
                    yield f"{check.name} rejected a row of {table}: {finding['message']}"


def _verdict(check: Check, keys: dict[str, str], finding: Mapping[Any, str]) -> Explanation:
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
