"""Runs cases: once, under many variants, or over many days."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from gridlex.api.cases import files_of
from gridlex.api.places import Place, Places, overlaid, paths_of
from gridlex.api.results import as_run
from gridlex.cases import Case
from gridlex.errors import InputError
from gridlex.optimize.solving import Options
from gridlex.runs.backtest import Backtest, run_backtest, trade_dates
from gridlex.runs.hours import Hours
from gridlex.runs.run import Run, solution_of
from gridlex.runs.running import run_case
from gridlex.runs.solutions import Source, stored_solution
from gridlex.sweeps.days import days_of
from gridlex.sweeps.gathering import Sweep
from gridlex.sweeps.jobs import Terms
from gridlex.sweeps.store import Store
from gridlex.sweeps.sweeping import run_sweep
from gridlex.sweeps.variants import variants_of
from gridlex.sweeps.workers import Workers
from gridlex.tables.folders import check_target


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
    files = files_of(case)
    first = None if corrects is None else as_run(corrects)
    earlier = _solutions(reuse, out)
    result = run_case(
        files, overlaid(rules), parameters or {}, through, options, progress, hours, count, first, earlier
    )
    if out is not None:
        result.write(out)
    return result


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
    layers, day = overlaid(rules).layers, days[0].trade_date
    compared = variants_of(layers, parameters or {}, paths_of(variants), vary or {}, through, hours, day)
    with pool:
        result = run_sweep(days, compared, terms, pool, None if out is None else Store(Path(out)), progress)
    if out is not None:
        write_sweep(result, Path(out))
    return result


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
    files = files_of(case)
    with Workers(scheduler, 0 if scheduler is None and workers is None else workers) as pool:
        spread = None if pool.count == 0 else pool.map
        result = run_backtest(files, overlaid(rules), parameters or {}, days, progress, spread)
    if out is not None:
        write_backtest(result, Path(out))
    return result


def _solutions(reuse: Run | Place | bool | None, out: Place | None) -> Source | None:
    if not isinstance(reuse, bool | None):
        return partial(solution_of, as_run(reuse))
    return partial(stored_solution, Path(out)) if reuse is not False and out is not None else None
