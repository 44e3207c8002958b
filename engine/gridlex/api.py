"""The operations of the command line, for programs. Tables go in and come out as DataFrames."""

import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date, datetime
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from gridlex import importers
from gridlex.cases import Case, CaseFiles
from gridlex.errors import InputError, suggest
from gridlex.explanation import question
from gridlex.importers.example import example_case
from gridlex.language.program import Program
from gridlex.language.soundness import checked_program
from gridlex.optimize.solving import Options
from gridlex.reports.access import View, may_open
from gridlex.reports.files import check_format, frame_of, write_reports
from gridlex.reports.viewers import OWNER, Viewer, viewer_of
from gridlex.rulebook.loading import Rulebook, load_rulebook
from gridlex.runs import reopening
from gridlex.runs.backtest import Backtest, run_backtest, trade_dates
from gridlex.runs.comparison import Comparison, compare_runs
from gridlex.runs.events import state_table, submit
from gridlex.runs.hours import Hours
from gridlex.runs.run import Run, editions_of, rulebook_of, solution_of
from gridlex.runs.running import run_case
from gridlex.runs.solutions import Source, stored_solution
from gridlex.runs.statements import statement_of, write_statement
from gridlex.sweeps.days import days_of
from gridlex.sweeps.gathering import Sweep
from gridlex.sweeps.jobs import Terms
from gridlex.sweeps.store import Store
from gridlex.sweeps.sweeping import run_sweep
from gridlex.sweeps.variants import variants_of
from gridlex.sweeps.workers import Workers
from gridlex.tables.cells import parse_cell
from gridlex.tables.folders import check_target, whole_folder

__all__ = ["Backtest", "Case", "Comparison", "Run", "Sweep", "example_case"]

Place = str | PathLike[str]
Places = Place | Sequence[Place]


def import_case(format: str, sources: Places, **options: Any) -> Case:
    """A case made from public data. The options are those of `gridlex import`, such as date="2020-07-15"."""
    return importers.import_case(format, _paths(sources), options)


def read_case(folder: Place, *, rules: Places = ()) -> Case:
    return CaseFiles.read(Path(folder)).as_case(Program(_rulebook(rules)))


def run(
    case: Case | Place,
    *,
    out: Place | None = None,
    through: str | None = None,
    hours: Hours | None = None,
    rules: Places = (),
    parameters: Mapping[str, Any] | None = None,
    gap: float = Options.gap,
    solver: str = Options.solver,
    time_limit: float = Options.time_limit,
    corrects: Run | Place | None = None,
    reuse: Run | Place | bool | None = None,
    progress: Callable[[str, str], None] | None = None,
    count: Callable[[str, int, int], None] | None = None,
) -> Run:
    """Runs a case or a case's folder, with overlays and parameter values, and writes it to `out` if given.

    `hours`, such as "17-18" or (17, 18), limits the stage that rolls through the day. `progress` hears a
    stage and what it is doing, and `count` a rolling stage, its runs that are over and all its runs.
    With `corrects`, the reports are that run's, with the rows that differ here beside them.
    A stage for which nothing has changed takes its solution from the run `reuse`, or else from the run
    that this one replaces at `out`. With `reuse=False` every stage is solved.
    """
    options = Options(solver, gap, time_limit)
    if out is not None:
        check_target(Path(out), "run")
    files = _files(case)
    first = None if corrects is None else _as_run(corrects)
    earlier = _solutions(reuse, out)
    result = run_case(
        files, _rulebook(rules), parameters or {}, through, options, progress, hours, count, first, earlier
    )
    if out is not None:
        result.write(out)
    return result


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
    found = question.explain(_as_run(run), name, keys or {}, depth, stage)
    return [each.as_json() for each in found]


def compare(first: Run | Place, second: Run | Place, *, out: Place | None = None) -> Comparison:
    """What differs between two runs. With `out`, also writes a page with charts there."""
    comparison = compare_runs(_as_run(first), _as_run(second))
    if out is not None:
        from gridlex.pages.comparison import write_comparison

        names = ["" if isinstance(each, Run) else str(each) for each in (first, second)]
        write_comparison(comparison, names, Path(out))
    return comparison


def sweep(
    cases: Case | Place | Sequence[Case | Place] | Mapping[str, Case | Place],
    first: date | str | None = None,
    last: date | str | None = None,
    *,
    every: int = 1,
    out: Place | None = None,
    variants: Places = (),
    vary: Mapping[str, Iterable[Any]] | None = None,
    rules: Places = (),
    parameters: Mapping[str, Any] | None = None,
    through: str | None = None,
    hours: Hours | None = None,
    gap: float = Options.gap,
    solver: str = Options.solver,
    time_limit: float = Options.time_limit,
    scheduler: str | None = None,
    workers: int | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Sweep:
    """Runs each case on each date, under each overlay in `variants` and each combination in `vary`.

    A case may also be "example" or "FORMAT:SOURCE". A run that fails is reported in the result's `runs`.
    The work goes to a Dask `scheduler`, or to local `workers`: one for each core, or with 0 this process.
    `out` keeps the results, to resume from, and gets the tables and charts.
    """
    from gridlex.pages.sweep import write_sweep

    if first is None and (last is not None or every != 1):
        raise InputError("--to and --every need --from.")
    terms, pool = Terms(through, hours, Options(solver, gap, time_limit)), Workers(scheduler, workers)
    days = days_of(cases, [] if first is None else trade_dates(first, last or first, every))
    layers, day = _rulebook(rules).layers, days[0].trade_date
    compared = variants_of(layers, parameters or {}, _paths(variants), vary or {}, through, hours, day)
    with pool:
        result = run_sweep(days, compared, terms, pool, None if out is None else Store(Path(out)), progress)
    if out is not None:
        write_sweep(result, Path(out))
    return result


def statement(
    run: Run | Place, party: str | None = None, *, out: Place | None = None
) -> dict[str, pd.DataFrame]:
    """One party's rows, or everyone's, of `statements`, `statement_lines` and each charge's own table.

    `out` is a workbook (.xlsx) or a folder for CSV files. A .csv or .parquet file gets just the lines.
    A file that exists is not replaced.
    """
    tables = statement_of(_as_run(run), party)
    if out is not None:
        write_statement(tables, Path(out))
    return tables


def report(run: Run | Place, name: str, *, role: str | None = None, party: str | None = None) -> pd.DataFrame:
    """A report as it is published: all of it, or the rows that a role sees, such as "public" or "sc"."""
    editions = editions_of(run := _as_run(run))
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
    editions = editions_of(run := _as_run(run))
    viewer = _viewer(run, role, party)
    views = [View(each, viewer) for each in editions.values() if may_open(viewer, each.outline)]
    check_format(format)
    if out is not None:
        with whole_folder(Path(out), "folder of reports") as draft:
            write_reports(editions, viewer, format, draft)
    rows = [(each.outline.channel, each.outline.name, each.count(), each.outline.title) for each in views]
    return pd.DataFrame(sorted(rows), columns=["channel", "report", "rows", "title"])


def backtest(
    case: Case | Place,
    first: date | str,
    last: date | str,
    *,
    every: int = 1,
    out: Place | None = None,
    rules: Places = (),
    parameters: Mapping[str, Any] | None = None,
    scheduler: str | None = None,
    workers: int | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Backtest:
    """Replays and scores the trade dates from `first` to `last`. With `out`, writes tables and charts.

    It works in this process, unless it is given a Dask `scheduler` or a number of local `workers`.
    """
    from gridlex.pages.backtest import KIND, write_backtest

    days = trade_dates(first, last, every)
    if out is not None:
        check_target(Path(out), KIND)
    files = _files(case)
    with Workers(scheduler, 0 if scheduler is None and workers is None else workers) as pool:
        spread = None if pool.count == 0 else pool.map
        result = run_backtest(files, _rulebook(rules), parameters or {}, days, progress, spread)
    if out is not None:
        write_backtest(result, Path(out))
    return result


def submit_events(
    case: Place, events: Place | pd.DataFrame | Sequence[Mapping[str, Any]], *, rules: Places = ()
) -> pd.DataFrame:
    """Adds events to the log in a case's folder, and says which are accepted, repeated or refused."""
    given = Path(events) if isinstance(events, str | PathLike) else pd.DataFrame(events, dtype=object)
    return submit(Path(case), checked_program(_rulebook(rules)), given)


def event_state(
    case: Case | Place, name: str | None = None, *, at: datetime | str | None = None, rules: Places = ()
) -> pd.DataFrame:
    """A workflow or any other value as of a time. Without a name, how many instances are in each state."""
    try:
        until = None if at is None else parse_cell(at, "time")
    except ValueError as problem:
        raise InputError(f"--at: {str(problem).rstrip('.')}.") from None
    assert isinstance(until, datetime | None)
    files = _files(case)
    return state_table(files, checked_program(_rulebook(rules)), name, until)


def check(*, rules: Places = ()) -> pd.DataFrame:
    """Lists the rules, or raises RuleError at the first fault in a rule, spec or scenario."""
    from gridlex.trace.checking import Listed, check_rulebook

    listed, warned = check_rulebook(_paths(rules))
    for warning in warned:
        warnings.warn(warning, stacklevel=2)
    return pd.DataFrame(listed, columns=list(Listed._fields))


def verify(ids: str | Sequence[str] = (), *, rules: Places = ()) -> pd.DataFrame:
    """Runs the scenarios tagged with any of the IDs, or all of them, and gives each one's outcome."""
    from gridlex.trace.suite import Suite

    evidence = Suite.checked(_rulebook(rules)).run([ids] if isinstance(ids, str) else ids)
    rows = [
        (
            each.scenario.name,
            ", ".join(each.scenario.ids),
            each.outcome,
            each.message,
            each.scenario.file,
            each.scenario.line,
        )
        for each in evidence
    ]
    return pd.DataFrame(rows, columns=["scenario", "requirements", "outcome", "message", "file", "line"])


def traceability(*, out: Place | None = None, rules: Places = ()) -> pd.DataFrame:
    """Runs every scenario and gives each requirement's status. With `out`, also writes the report there."""
    from gridlex.trace.exports import matrix
    from gridlex.trace.site import KIND, write_site
    from gridlex.trace.status import trace_requirements
    from gridlex.trace.suite import Suite

    if out is not None:
        check_target(Path(out), KIND)
    suite = Suite.checked(_rulebook(rules))
    evidence = suite.run()
    if out is not None:
        write_site(suite.program, evidence, [], Path(out))
    return matrix(suite.program.book, trace_requirements(suite.program.book, evidence))


def _files(case: Case | Place) -> CaseFiles:
    return CaseFiles.of(case) if isinstance(case, Case) else CaseFiles.read(Path(case))


def _as_run(run: Run | Place) -> Run:
    return run if isinstance(run, Run) else read_run(run)


def _solutions(reuse: Run | Place | bool | None, out: Place | None) -> Source | None:
    if not isinstance(reuse, bool | None):
        return partial(solution_of, _as_run(reuse))
    return partial(stored_solution, Path(out)) if reuse is not False and out is not None else None


def _viewer(run: Run, role: str | None, party: str | None) -> Viewer:
    if role is None and party is not None:
        raise InputError("A party needs a role, such as sc.")
    return OWNER if role is None else viewer_of(rulebook_of(run), role, party)


def _paths(places: Places) -> list[Path]:
    return [Path(places)] if isinstance(places, str | PathLike) else [Path(place) for place in places]


def _rulebook(overlays: Places) -> Rulebook:
    return load_rulebook(_paths(overlays))
