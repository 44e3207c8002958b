"""A report's values as a page, an address and JSON write them."""

import math
from collections.abc import Iterable, Mapping
from datetime import date, datetime
from typing import Any, NamedTuple
from urllib.parse import urlencode

import pyarrow as pa

from gridlex.reports.outline import CURRENT, Heading, Outline, key_column
from gridlex.tables.calendar import MARKET_TIME

KEY = "key."
"""What stands before each key in the address of an explanation."""
MOST_DECIMALS = 5


class Cell(NamedTuple):
    text: str
    value: str
    link: str = ""


def plain(value: Any, in_gmt: bool = False) -> Any:
    """As JSON holds it."""
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%dT%H:%M:%S}-00:00" if in_gmt else value.astimezone(MARKET_TIME).isoformat()
    if isinstance(value, float) and math.isinf(value):
        return str(value).replace("inf", "unlimited")
    return value.isoformat() if isinstance(value, date) else value


def word(value: Any) -> str:
    """As an address or a form holds it."""
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(plain(value))


def words(filters: Iterable[tuple[str, list[Any]]]) -> dict[str, list[str]]:
    """A view's filters, as an address or a form holds them."""
    return {name: [word(each) for each in values] for name, values in filters}


def text(value: Any, decimals: int = 2, in_gmt: bool = False) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, float) and math.isfinite(value):
        return f"{value:z,.{decimals}f}"
    if isinstance(value, datetime) and not in_gmt:
        local = value.astimezone(MARKET_TIME)
        is_twice = local.utcoffset() != local.replace(fold=1 - local.fold).utcoffset()
        return f"{local:%Y-%m-%d %H:%M}" + f" {local:%Z}" * is_twice
    return "" if value is None else str(plain(value, in_gmt))


def decimals_for(heading: Heading, values: list[Any]) -> int:
    """The same down a column: cents for money and prices, and else as few as show its values."""
    if "$" in heading.unit:
        return 2
    numbers = [each for each in values if isinstance(each, float) and math.isfinite(each)]
    most = 2 if heading.unit else MOST_DECIMALS - 1
    return next(
        (n for n in range(most) if all(round(each, n) == round(each, most) for each in numbers)), most
    )


def grid(outline: Outline, page: pa.Table, headings: list[Heading], run: str | None) -> list[list[Cell]]:
    rows = page.to_pylist()
    decimals = {each.name: decimals_for(each, [row[each.name] for row in rows]) for each in headings}
    return [
        [
            Cell(
                text(row[each.name], decimals[each.name], each.in_gmt),
                word(row[each.name]),
                link(outline, row, each, run),
            )
            for each in headings
        ]
        for row in rows
    ]


def link(outline: Outline, row: Mapping[str, Any], heading: Heading, run: str | None) -> str:
    """To the explanation of a figure. A row comes with its keys only if the viewer may have it explained."""
    if not (
        row.get(CURRENT) and heading.is_value and heading.type == "number" and row[heading.name] is not None
    ):
        return ""
    keys = {f"{KEY}{name}": word(row[key_column(name)]) for name in outline.keys}
    return address(f"/explanations/{outline.name}/{heading.name}", {"run": run, **keys})


def address(path: str, query: Mapping[str, object]) -> str:
    given = {name: value for name, value in query.items() if value not in (None, "")}
    return f"{path}?{urlencode(given, doseq=True)}" if given else path
