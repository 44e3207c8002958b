"""Reads the tables of a case or a run as plain rows."""

from collections.abc import Iterable
from types import SimpleNamespace

import pandas as pd

from gridlex import Case, Run

Row = SimpleNamespace


def rows(source: Case | Run, name: str, /, **defaults: object) -> list[Row]:
    """A table's rows, in which a blank cell or an absent column has its default, or else None."""
    if name not in source.tables:
        return []
    columns = {
        key: [defaults.get(key) if pd.isna(cell) else cell for cell in column.tolist()]
        for key, column in source.tables[name].items()
    }
    records = (dict(zip(columns, cells, strict=True)) for cells in zip(*columns.values(), strict=True))
    return [Row(**defaults | record) for record in records]


def hourly_rows(case: Case, name: str, hours: Iterable[int], /, **defaults: object) -> list[Row]:
    """The same, with a row that names no hour repeated for every hour."""
    return [
        Row(**{**vars(row), "hour": hour})
        for row in rows(case, name, hour=None, **defaults)
        for hour in (hours if row.hour is None else [int(row.hour)])
    ]


def keyed(table: Iterable[Row], keys: str, value: str | None = None) -> dict:
    """The rows, or one column of them, by keys such as "resource hour". A single key is no tuple."""
    return {_key(row, keys): row if value is None else getattr(row, value) for row in table}


def grouped(table: Iterable[Row], keys: str) -> dict[object, list[Row]]:
    groups: dict[object, list[Row]] = {}
    for row in table:
        groups.setdefault(_key(row, keys), []).append(row)
    return groups


def parameter(run: Run, name: str):
    """The value that a parameter had in a run, or its values by key."""
    table = run[name]
    keys = [column for column in table.columns if column != "value"]
    return table.set_index(keys)["value"].to_dict() if keys else table["value"].iloc[0]


def _key(row: Row, keys: str) -> object:
    values = tuple(getattr(row, key) for key in keys.split())
    return values if len(values) > 1 else values[0]
