"""Makes a case of the outages in CAISO's reports of curtailed and non-operational generators."""

import datetime
from collections.abc import Iterator, Sequence
from itertools import pairwise
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from gridlex.cases import UNREAD_SUFFIXES, Case
from gridlex.errors import InputError
from gridlex.importers.options import parse_trade_date
from gridlex.rulebook.loading import load_rulebook
from gridlex.rulebook.rules import Dimension
from gridlex.tables.calendar import MARKET_TIME
from gridlex.tables.fields import Field
from gridlex.tables.headers import header_key
from gridlex.tables.problems import Problems
from gridlex.tables.reading import SUFFIXES, parse_readable
from gridlex.tables.text import read_bytes

COLUMNS = {
    "outage": Field("OUTAGE MRID", "integer", True),
    "resource": Field("RESOURCE ID", "text", True),
    "outage_type": Field("OUTAGE TYPE", "text", True, ("PLANNED", "FORCED")),
    "nature_of_work": Field("NATURE OF WORK", "text", True),
    "start": Field("CURTAILMENT START DATE TIME", "time", True, first_if_repeated=True),
    "end": Field("CURTAILMENT END DATE TIME", "time", first_if_repeated=True),
    "curtailment_mw": Field("CURTAILMENT MW", "number", True),
    "pmax": Field("RESOURCE PMAX MW", "number", True),
    "nqc": Field("NET QUALIFYING CAPACITY MW", "number"),
}
RA_PLANS = [Field("resource", "text", True), Field("ra_month", "date", True), Field("mw", "number", True)]
SUBMISSIONS = [Field("outage", "integer", True), Field("submitted", "time", True)]
CISO, OTHER = "CISO", "OTHER"
OUTAGE = ["resource", "outage"]
MINUTE, HOUR, DAY = pd.Timedelta(minutes=1), pd.Timedelta(hours=1), pd.Timedelta(days=1)


def convert(
    sources: Sequence[Path],
    *,
    date: str | datetime.date | None = None,
    ra_plans: str | PathLike[str] | None = None,
    submissions: str | PathLike[str] | None = None,
) -> Case:
    notes = ["From CAISO's curtailed generator reports. Every resource is a generator at the one node CISO."]
    rows = pd.concat([_report(path) for path in _files(sources)], ignore_index=True)
    trade_date = rows["report"].max().date() if date is None else parse_trade_date(date)
    rows = _with_ends(rows, trade_date, notes).sort_values(["report", "end", "nqc", "pmax"])
    outages = _outages(rows, notes)
    if submissions is None:
        notes.append("The reports have no submission times, so outages stack in the order of their numbers.")
    else:
        outages = _with_submissions(outages, Path(submissions), notes)
    resources = rows.groupby("resource", as_index=False)["pmax"].last().assign(node=CISO)
    tables = {
        "baas": pd.DataFrame({"baa": [CISO]}),
        "nodes": pd.DataFrame({"node": [CISO], "baa": [CISO]}),
        "resources": resources,
        "outages": outages.astype({"outage": str}),
        "ra_plans": _ra_plans(rows, None if ra_plans is None else Path(ra_plans), notes),
    }
    return Case(trade_date, tables, notes=notes)


def _files(sources: Sequence[Path]) -> Iterator[Path]:
    if not sources:
        raise InputError("Give a report, or a folder of them.")
    for source in sources:
        found = [source]
        if source.is_dir():
            tables = {*SUFFIXES, *UNREAD_SUFFIXES} - {".txt"}
            found = [path for path in sorted(source.iterdir()) if path.suffix.lower() in tables]
            found = [path for path in found if not path.name.startswith((".", "~$"))]
        if not found:
            raise InputError(f"{source}: the folder has no xlsx or CSV file.")
        yield from found


def _report(path: Path) -> pd.DataFrame:
    """With `report`, its trade date: the last day on which one of its rows starts."""
    problems = Problems(path.name)
    table = parse_readable(
        read_bytes(path, path.name), path.suffix, list(COLUMNS.values()), problems, "ignore"
    )
    for field in COLUMNS.values():
        if field.name not in table and not field.required:
            problems.of_table(f'the required column "{field.name}" is missing.')
    if table.empty and not problems.found:
        problems.of_table("the report has no outages.")
    if table.empty or table.shape[1] < len(COLUMNS):
        problems.raise_any()
    rows = table.rename(columns={field.name: name for name, field in COLUMNS.items()})
    for name in ("start", "end"):
        rows[name] = rows[name].dt.tz_convert(MARKET_TIME)
    # The hour that happens twice was read as its first, so an end before its start may be in its second.
    repeated = (rows["end"] + HOUR).dt.hour == rows["end"].dt.hour
    rows["end"] = rows["end"].mask(repeated & (rows["end"] < rows["start"]), rows["end"] + HOUR)
    for row in rows.index[rows["end"] < rows["start"]]:
        problems.of_row(row, "it is before the start.", column=COLUMNS["end"].name, order=row)
    for name in ("curtailment_mw", "pmax", "nqc"):
        for row in rows.index[(rows[name] < 0) | np.isinf(rows[name])]:
            problems.of_row(row, "it must be a number from zero up.", column=COLUMNS[name].name, order=row)
    problems.raise_any()
    return rows.assign(report=rows["start"].max().tz_localize(None).normalize())


def _with_ends(rows: pd.DataFrame, trade_date: datetime.date, notes: list[str]) -> pd.DataFrame:
    if open_ended := rows.loc[rows["end"].isna(), "outage"].nunique():
        notes.append(
            f"A row with no end ({open_ended:,} outages have one) lasts through its report's day, "
            "or in the last report through the trade date."
        )
    last = rows["report"].max()
    through = rows["report"].mask(rows["report"] == last, max(last, pd.Timestamp(trade_date)))
    rows = rows.assign(end=rows["end"].fillna((through + DAY).dt.tz_localize(MARKET_TIME).dt.as_unit("s")))
    for name in ("start", "end"):
        times = rows[name]
        late = (times.dt.hour == 23) & (times.dt.minute == 59)
        rows[name] = times.mask(late, times + MINUTE - pd.to_timedelta(times.dt.second, "s"))
    return rows


def _outages(rows: pd.DataFrame, notes: list[str]) -> pd.DataFrame:
    """A report replaces earlier ones from where its own rows of an outage begin."""
    firsts = rows.groupby([*OUTAGE, "report"])["start"].min().sort_index(ascending=False)
    replaced = firsts.groupby(OUTAGE).cummin().groupby(OUTAGE).shift().rename("replaced")
    cut = rows.join(replaced, on=[*OUTAGE, "report"])
    cut["end"] = cut["end"].mask(cut["replaced"] < cut["end"], cut["replaced"])
    cut = cut[cut["end"] > cut["start"]]
    if cut.empty:
        raise InputError("No row of the reports has any length, so there is nothing to import.")
    starts, ends = (cut[name].dt.as_unit("s").astype("int64").to_numpy() for name in ("start", "end"))
    mw = cut["curtailment_mw"].to_numpy()
    periods = pd.DataFrame(
        [
            (*keys, *period)
            for keys, own in cut.groupby(OUTAGE).indices.items()
            if isinstance(keys, tuple)
            for period in _periods(starts[own], ends[own], mw[own])
        ],
        columns=[*OUTAGE, "start", "end", "curtailment_mw"],
    )
    for name in ("start", "end"):
        periods[name] = pd.to_datetime(periods[name], unit="s", utc=True)
    notes.append(
        f"The {len(rows):,} rows come to {len(periods):,} periods. 23:59 is taken for midnight, and where an "
        "outage's rows overlap, the later report or else the greater MW holds."
    )
    kinds = rows.groupby(OUTAGE)[["outage_type", "nature_of_work"]].last()
    kinds["nature_of_work"] = _known_natures(kinds["nature_of_work"], notes)
    return periods.join(kinds, on=OUTAGE).sort_values([*OUTAGE, "start"], ignore_index=True)


def _periods(starts: Any, ends: Any, curtailments: Any) -> Iterator[tuple[int, int, float]]:
    """The longest stretches over which the greatest of some curtailments stays the same."""
    edges = np.union1d(starts, ends)
    greatest = np.full(len(edges), -1.0)
    for first, last, mw in zip(
        edges.searchsorted(starts), edges.searchsorted(ends), curtailments, strict=True
    ):
        greatest[first:last] = np.maximum(greatest[first:last], mw)
    changes = np.flatnonzero(np.diff(greatest, prepend=-1.0)).tolist()
    for first, last in pairwise(changes):
        if greatest[first] >= 0:
            yield edges[first], edges[last], greatest[first]


def _known_natures(natures: "pd.Series[str]", notes: list[str]) -> "pd.Series[str]":
    listed = load_rulebook([]).rules["nature_of_work"]
    assert isinstance(listed, Dimension)
    known = natures.map(header_key).map({header_key(name): name for name in listed.members})
    if unknown := sorted(set(natures[known.isna()])):
        notes.append(
            f"The rulebook lacks these natures of work, so they become {OTHER}: {', '.join(unknown)}."
        )
    return known.fillna(OTHER).astype(str)


def _with_submissions(outages: pd.DataFrame, path: Path, notes: list[str]) -> pd.DataFrame:
    times = _supplied(path, SUBMISSIONS, ["outage"]).set_index("outage")["submitted"]
    outages = outages.join(times, on="outage")
    if lacking := outages.loc[outages["submitted"].isna(), "outage"].nunique():
        notes.append(f"{path.name} lacks {lacking:,} of the outages. They stack first, by their numbers.")
    return outages


def _ra_plans(rows: pd.DataFrame, path: Path | None, notes: list[str]) -> pd.DataFrame:
    plans = _by_month(rows)
    if path is None:
        notes.append("The reports have no RA showings, so each month's RA is the NQC, cut to Pmax.")
        if blank := plans.loc[plans["nqc"].isna(), "resource"].nunique():
            notes.append(f"No NQC is given for {blank:,} of the resources, which are taken to have no RA.")
        plans["mw"] = plans["nqc"].fillna(0).clip(upper=plans["pmax"])
    else:
        keys = ["resource", "ra_month"]
        given = _supplied(path, RA_PLANS, keys)
        plans = plans.merge(given, on=keys, how="left")
        notes.append(
            f"RA is from {path.name}. It lacks {plans['mw'].isna().sum():,} of the {len(plans):,} months in "
            "which a resource has an outage, and those have no RA."
        )
    return plans.fillna({"mw": 0}).rename(columns={"pmax": "pmax_mw"})[
        ["resource", "ra_month", "mw", "pmax_mw"]
    ]


def _by_month(rows: pd.DataFrame) -> pd.DataFrame:
    """A row's NQC and Pmax are those of the month that it ends in. Other months take the next known ones."""
    first, last = (
        times.dt.tz_localize(None).to_numpy().astype("datetime64[M]")
        for times in (rows["start"], rows["end"] - pd.Timedelta(seconds=1))
    )
    spans = rows.assign(first=np.minimum(first, last), ra_month=last)
    touched = {
        (resource, month)
        for resource, since, until in spans[["resource", "first", "ra_month"]].drop_duplicates().to_numpy()
        for month in np.arange(np.datetime64(since, "M"), np.datetime64(until, "M") + np.timedelta64(1, "M"))
    }
    months = pd.DataFrame(sorted(touched), columns=["resource", "ra_month"])
    stated = spans.groupby(["resource", "ra_month"])[["nqc", "pmax"]].last()
    known = months.join(stated, on=["resource", "ra_month"]).set_index(["resource", "ra_month"])
    return known.groupby("resource").bfill().groupby("resource").ffill().reset_index()


def _supplied(path: Path, fields: Sequence[Field], keys: list[str]) -> pd.DataFrame:
    problems = Problems(path.name)
    table = parse_readable(read_bytes(path, path.name), path.suffix, fields, problems)
    if table.shape[1] < len(fields):
        problems.raise_any()
    table = table.dropna().drop_duplicates()
    for row in table.index[table.duplicated(keys)]:
        problems.of_row(row, f"an earlier row has the same {' and '.join(keys)}. Keep one.", order=row)
    for row in table.index[table["ra_month"].dt.day != 1] if "ra_month" in table else ():
        problems.of_row(row, "write a month as its first day.", column="ra_month", order=row)
    problems.raise_any()
    return table
