"""Recognises a download's report, and reads it as readings: one value of one series for one interval."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from gridlex.cases import YEARS
from gridlex.errors import InputError
from gridlex.importers.oasis.downloads import CUT_SHORT, Download
from gridlex.importers.oasis.envelope import read_envelope
from gridlex.tables.cells import convert_grid, convert_readable
from gridlex.tables.delimited import split_text
from gridlex.tables.fields import Field
from gridlex.tables.grid import Grid, without_blank_rows
from gridlex.tables.headers import header_key
from gridlex.tables.problems import MAX_LISTED, Problems, quoted
from gridlex.tables.stray_rows import check_stray_rows
from gridlex.tables.text import decode
from gridlex.tables.workbook import split_workbook

SERIES = ["place", "market", "measure"]
KEY = [*SERIES, "interval_start"]
"""With `value`, the columns of a frame of readings."""

COMPONENTS = {
    "LMP_PRC": "lmp",
    "LMP_ENE_PRC": "energy",
    "LMP_CONG_PRC": "congestion",
    "LMP_LOSS_PRC": "loss",
    "LMP_GHG_PRC": "ghg",
}
_RUNS = {"DA": "DAM", "ACT": "ACTUAL", "15MIN": "RTPD", "5MIN": "RTD"}
_LOAD_ITEMS = {f"SYS_FCST_{code}_MW": run for code, run in (_RUNS | {"2DA": "2DA", "7DA": "7DA"}).items()}
_RENEWABLE_ITEMS = {f"RENEW_FCST_{code}_MW": run for code, run in (_RUNS | {"HASP": "HASP"}).items()}
_PRICE_MARKETS = ("DAM", "RUC")
_MINUTES = {"RTPD": 15, "RTD": 5}

_WANTED = "Gridlex reads SLD_FCST, SLD_REN_FCST and PRC_LMP."
_WEB_PAGE = re.compile(r"\s*<(!doctype\s+)?html", re.IGNORECASE)
_AREA_CODE = r"[A-Za-z0-9][A-Za-z0-9 _.&/-]*"
_MARKUP = re.compile(r"\s*<")
_WITH_OFFSET = r"(?i):\d\d(?:\.\d+)? ?(?:[ap]m ?)?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)$"


class NotOasis(InputError):
    """The file has no sign of coming from OASIS."""


@dataclass(frozen=True)
class Layout:
    """The columns of one report, as CSV or as XML."""

    place: str
    item: str
    items: Mapping[str, str]
    start: str
    value: str
    others: tuple[Field, ...] = ()

    @property
    def fields(self) -> list[Field]:
        texts = [Field(name, "text", True) for name in (self.place, self.start)]
        return [*texts, _code(self.item, *self.items), Field(self.value), *self.others]


def _code(name: str, *choices: str) -> Field:
    return Field(name, "text", True, choices)


_KIND = _code("RENEWABLE_TYPE", "solar", "wind")
_LOAD_RUNS = (
    _code("MARKET_RUN_ID", "DAM", "2DA", "7DA", "ACTUAL", "RTM"),
    Field("EXECUTION_TYPE", "text"),
)
_RENEWABLE_RUN = _code("MARKET_RUN_ID", *_RENEWABLE_ITEMS.values())
_CSV_START = "INTERVALSTARTTIME_GMT"
_CSV = {
    report: Layout(place, "XML_DATA_ITEM", items, _CSV_START, "MW", others)
    for report, place, items, others in (
        ("SLD_FCST", "TAC_AREA_NAME", _LOAD_ITEMS, _LOAD_RUNS),
        ("SLD_REN_FCST", "TRADING_HUB", _RENEWABLE_ITEMS, (_KIND, _RENEWABLE_RUN)),
        ("PRC_LMP", "NODE", COMPONENTS, (_code("MARKET_RUN_ID", *_PRICE_MARKETS),)),
    )
}
_XML = {
    report: Layout(place, "DATA_ITEM", items, "INTERVAL_START_GMT", "VALUE", others)
    for report, place, items, others in (
        ("SLD_FCST", "RESOURCE_NAME", _LOAD_ITEMS, ()),
        ("SLD_REN_FCST", "TRADING_HUB", _RENEWABLE_ITEMS, (_KIND,)),
        ("PRC_LMP", "RESOURCE_NAME", COMPONENTS, (_code("MKT_TYPE", *_PRICE_MARKETS),)),
    )
}
_CSV_FIELDS = list({each.name: each for layout in _CSV.values() for each in layout.fields}.values())
_OASIS_COLUMNS = (_CSV_START, "OPR_DT", "XML_DATA_ITEM", "MARKET_RUN_ID")


def read_report(download: Download) -> pd.DataFrame:
    source = download.source
    problems = Problems(source)
    if download.is_workbook:
        return _from_csv(split_workbook(download.data, _CSV_FIELDS, source), problems)
    try:
        text = decode(download.data, source)
        grid = None if _MARKUP.match(text) else split_text(text, _CSV_FIELDS, problems)
    except InputError as error:
        raise NotOasis(str(error)) from None
    if grid is None:
        return _from_xml(text, problems)
    return _from_csv(grid, problems, last_line=text[text.rfind("\n") + 1 :])


def _from_xml(text: str, problems: Problems) -> pd.DataFrame:
    source = problems.source
    if _WEB_PAGE.match(text):
        raise NotOasis(f"{source}: this is a web page, not a report. Download the report again.")
    envelope = read_envelope(text, source)
    if not envelope.is_oasis:
        raise NotOasis(f"{source}: this XML is not from OASIS. {_WANTED}")
    if others := sorted(envelope.reports - set(_XML)):
        raise InputError(f"{source}: this is the report {quoted(others[0])}. {_WANTED}")
    if len(envelope.reports) != 1:
        fault = (
            "several reports. Give each in a file of its own."
            if envelope.reports
            else f"no report. {_WANTED}"
        )
        raise InputError(f"{source}: the file holds {fault}")
    layout = _XML[min(envelope.reports)]
    return _readings(envelope.grid([each.name for each in layout.fields]), layout, problems)


def _from_csv(grid: Grid, problems: Problems, last_line: str = "") -> pd.DataFrame:
    source = problems.source
    columns = {header_key(name): cells for name, cells in zip(grid.names, grid.columns, strict=True)}
    if not any(header_key(name) in columns for name in _OASIS_COLUMNS):
        raise NotOasis(f"{source}: this is not an OASIS report, which has the column {_CSV_START}. {_WANTED}")
    if last_line.strip() and last_line.count(grid.delimiter or ",") + 1 < sum(map(bool, grid.names)):
        raise InputError(f"{source}: the file ends in the middle of a row. {CUT_SHORT}")
    items = _distinct(columns.get(header_key("XML_DATA_ITEM"), []))
    by_item = (each for each in _CSV.values() if not items.isdisjoint(each.items))
    by_column = (each for each in _CSV.values() if header_key(each.place) in columns)
    if (layout := next(by_item if items else by_column, None)) is None:
        holding = f", with the item {quoted(min(items))}" if items else ""
        raise InputError(f"{source}: this is another OASIS report{holding}. {_WANTED}")
    # The real-time price reports have the same columns and items as PRC_LMP.
    runs = _distinct(columns.get(header_key("MARKET_RUN_ID"), []))
    if layout is _CSV["PRC_LMP"] and runs and runs <= {"RTM", "RTD", "RTPD", "HASP"}:
        raise InputError(f"{source}: this is another OASIS report, of {min(runs)} prices. {_WANTED}")
    return _readings(without_blank_rows(grid), layout, problems)


def _distinct(cells: Any) -> set[str]:
    values = cells if isinstance(cells, list) else cells.unique().to_pylist()
    return {str(value).strip().upper() for value in values} - {""}


def _readings(grid: Grid, layout: Layout, problems: Problems) -> pd.DataFrame:
    table = convert_grid(grid, layout.fields, "ignore", problems)
    check_stray_rows(grid, table, problems)
    if layout.value not in table:
        problems.of_table(f"the required column {quoted(layout.value)} is missing.")
    if any(fault.row is None for fault in problems.found):
        problems.raise_any()
    table = table[~table.index.isin([fault.row for fault in problems.found])]
    table = table.dropna(subset=[each.name for each in layout.fields if each.required])
    if table.empty:
        problems.raise_any()
        raise InputError(f"{problems.source}: the report has no rows. {CUT_SHORT}")
    _refuse(table[layout.value], np.isinf(table[layout.value]), "is not a finite number", problems)
    item = table[layout.item].map(layout.items)
    place = table[layout.place]
    if layout.items is COMPONENTS:
        market, measure = table[layout.others[0].name], item
    else:
        _refuse(place, ~place.str.fullmatch(_AREA_CODE), "is not the code of an area or hub", problems)
        place, market = place.str.upper(), _forecast_market(table, item, problems)
        measure = table.get(_KIND.name, pd.Series("demand", table.index))
    start = _starts(table[layout.start], market, problems)
    problems.raise_any()
    return pd.DataFrame(
        dict(zip([*KEY, "value"], (place, market, measure, start, table[layout.value]), strict=True))
    )


def _forecast_market(table: pd.DataFrame, of_item: "pd.Series[str]", problems: Problems) -> "pd.Series[str]":
    """The XML gives a row's market only in its data item."""
    if "MARKET_RUN_ID" not in table:
        return of_item
    run = table["MARKET_RUN_ID"]
    real_time = run == "RTM"
    execution = table["EXECUTION_TYPE"].fillna("") if "EXECUTION_TYPE" in table else of_item
    known = execution.str.upper().isin(["RTPD", "RTD"])
    _refuse(execution, real_time & ~known, "is not RTPD or RTD, as it must be in an RTM row", problems)
    return run.mask(real_time, execution.str.upper())


def _starts(texts: "pd.Series[str]", market: "pd.Series[str]", problems: Problems) -> "pd.Series[Any]":
    # A program that drops the offset may have moved the time to its own zone as well.
    bare = ~texts.str.contains(_WITH_OFFSET)
    _refuse(texts, bare, "is not a time with its offset, such as 2024-03-16T07:00:00-00:00", problems)
    name = str(texts.name)
    starts = convert_readable(texts[~bare].to_frame(), [Field(name, "time", True)], problems)[name].dropna()
    texts, market = texts[starts.index], market[starts.index]
    outside = ~starts.dt.year.between(YEARS[0], YEARS[-1])
    _refuse(texts, outside, f"is outside the years {YEARS[0]} to {YEARS[-1]}", problems)
    seconds = starts.dt.minute * 60 + starts.dt.second
    between = seconds % (60 * market.map(_MINUTES).astype(float).fillna(60)) != 0
    _refuse(texts, between, "is not the start of an interval of this market", problems)
    return starts


def _refuse(cells: "pd.Series[Any]", wrong: Any, reason: str, problems: Problems) -> None:
    bad = cells[wrong]
    for row, cell in zip(bad.index[:MAX_LISTED], bad, strict=False):
        problems.of_row(row, f"{quoted(cell)} {reason}.", column=str(cells.name), order=row)
    problems.count_unlisted(max(len(bad) - MAX_LISTED, 0))
