"""Questions a run that has been made."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from gridlex.api.places import Place
from gridlex.errors import InputError, suggest
from gridlex.explanation import question
from gridlex.reports.access import View, may_open
from gridlex.reports.files import check_format, frame_of, write_reports
from gridlex.reports.viewers import OWNER, Viewer, viewer_of
from gridlex.runs import reopening
from gridlex.runs.comparison import Comparison, compare_runs
from gridlex.runs.run import Run, editions_of, rulebook_of
from gridlex.runs.statements import statement_of, write_statement
from gridlex.tables.folders import whole_folder


def read_run(folder: Place) -> Run:
    return reopening.read_run(Path(folder))


def explain(
    run: Run | Place,
    name: str,
    keys: Mapping[str, object] | None = None,
    *,
    depth: int | None = None,
    stage: str | None = None,
) -> list[dict[str, Any]]:
    """The tree behind each row of a value that has the keys, as `gridlex explain --json` prints it."""
    found = question.explain(as_run(run), name, keys or {}, depth, stage)
    return [each.as_json() for each in found]


def compare(first: Run | Place, second: Run | Place, *, out: Place | None = None) -> Comparison:
    """What differs between two runs. With `out`, also writes a page with charts there."""
    comparison = compare_runs(as_run(first), as_run(second))
    if out is not None:
        from gridlex.pages.comparison import write_comparison

        names = ["" if isinstance(each, Run) else str(each) for each in (first, second)]
        write_comparison(comparison, names, Path(out))
    return comparison


def statement(
    run: Run | Place, party: str | None = None, *, out: Place | None = None
) -> dict[str, pd.DataFrame]:
    """One party's rows, or everyone's, of `statements`, `statement_lines` and each charge's own table.

    `out` is a workbook (.xlsx) or a folder for CSV files. A .csv or .parquet file gets just the lines.
    A file that exists is not replaced.
    """
    tables = statement_of(as_run(run), party)
    if out is not None:
        write_statement(tables, Path(out))
    return tables


def report(run: Run | Place, name: str, *, role: str | None = None, party: str | None = None) -> pd.DataFrame:
    """A report as it is published: all of it, or the rows that a role sees, such as "public" or "sc"."""
    editions = editions_of(run := as_run(run))
    if name not in editions:
        raise InputError(f'The run has no report "{name}".{suggest(name, editions)}')
    return frame_of(View(editions[name], _viewer(run, role, party)))


def list_reports(
    run: Run | Place,
    *,
    role: str | None = None,
    party: str | None = None,
    out: Place | None = None,
    format: str = "csv",
) -> pd.DataFrame:
    """The reports that are open to a role, or all of them. With `out`, writes those that have rows there."""
    editions = editions_of(run := as_run(run))
    viewer = _viewer(run, role, party)
    views = [View(each, viewer) for each in editions.values() if may_open(viewer, each.outline)]
    check_format(format)
    if out is not None:
        with whole_folder(Path(out), "folder of reports") as draft:
            write_reports(editions, viewer, format, draft)
    rows = [(each.outline.channel, each.outline.name, each.count(), each.outline.title) for each in views]
    return pd.DataFrame(sorted(rows), columns=["channel", "report", "rows", "title"])


def as_run(run: Run | Place) -> Run:
    return run if isinstance(run, Run) else read_run(run)


def _viewer(run: Run, role: str | None, party: str | None) -> Viewer:
    if role is None and party is not None:
        raise InputError("A party needs a role, such as sc.")
    return OWNER if role is None else viewer_of(rulebook_of(run), role, party)
