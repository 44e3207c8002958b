"""Runs a case under a rulebook, and records everything needed to repeat or explain it."""

from collections.abc import Mapping
from importlib.metadata import version
from typing import Any

from gridlex.cases import CaseFiles, plain
from gridlex.errors import InputError
from gridlex.language.soundness import checked_program
from gridlex.language.workspace import Workspace
from gridlex.optimize.solving import Options, relative_gap
from gridlex.reports.corrections import corrected
from gridlex.reports.editions import Edition
from gridlex.reports.publishing import publish
from gridlex.rulebook.loading import Rulebook
from gridlex.rulebook.rules import Ledger
from gridlex.runs.hours import Hours, with_hours
from gridlex.runs.reuse import Reuse
from gridlex.runs.run import FORMAT, Run, State, editions_of, open_workspace
from gridlex.runs.solutions import Source
from gridlex.runs.stages import Count, Progress, StageResult, common_tables, run_stages
from gridlex.tables.calendar import hours_in
from gridlex.tables.lazy import Lazy


def run_case(
    case: CaseFiles,
    book: Rulebook,
    parameters: Mapping[str, Any],
    through: str | None,
    options: Options,
    progress: Progress | None = None,
    hours: Hours | None = None,
    count: Count | None = None,
    corrects: Run | None = None,
    earlier: Source | None = None,
) -> Run:
    program = checked_program(book)
    if hours is not None:
        parameters = with_hours(
            parameters, hours, book, case.header.hours or hours_in(case.header.trade_date)
        )
    changes = {name: plain(value) for name, value in parameters.items()}
    workspace = open_workspace(case, program, changes)
    workspace.inputs.check()
    # Anonymised names keep their numbers in a correction.
    secret = corrects.summary.get("corrects", corrects.summary["hashes"]["case"]) if corrects else case.digest
    editions = _editions(workspace, secret, corrects, str(case.header.trade_date))
    reuse = Reuse(workspace, options, earlier)
    results = run_stages(workspace, through, options, progress, count=count, editions=editions, reuse=reuse)
    reported = any(result.files for result in results)
    if corrects and not reported:
        raise InputError("A run that corrects another must go through the stage that publishes the reports.")
    summary = {
        "format": FORMAT,
        "gridlex": version("gridlex"),
        "trade_date": str(case.header.trade_date),
        "hashes": {"case": case.digest, "rulebook": book.digest},
        "overlays": [layer.label for layer in book.layers[1:]],
        "set": changes,
        "options": {"solver": options.solver, "gap": options.gap, "time_limit": plain(options.time_limit)},
        "stages": {result.stage.name: _stage_summary(result, reuse) for result in results},
    } | ({"corrects": secret} if corrects else {})
    tables = {name: table for result in results for name, table in result.tables.items()}
    rollers = {result.stage.name: result.roller for result in results if result.roller}
    state = State(case, workspace, rollers, reuse.records)
    ledgers = [name for name in tables if isinstance(book.rules[name], Ledger)]
    charges = [
        each for name in ledgers for each in program.plan(name).parts if workspace.value(each).rows.size
    ]
    ready = tables | common_tables(workspace, results)
    # The tables of charges are large, so each is laid out only when it is read.
    published = Lazy(
        [*ready, *charges], lambda name: ready[name] if name in ready else workspace.table(name), keep=False
    )
    return Run(summary, published, lambda: state, editions if reported else {})


def _editions(workspace: Workspace, secret: str, corrects: Run | None, day: str) -> Mapping[str, Edition]:
    """Their columns are laid out now, so that a misfit is refused before anything is solved."""
    editions = publish(workspace, secret)
    if corrects:
        if corrects.summary["trade_date"] != day:
            raise InputError(
                f"The case is for {day}, and the run to correct for {corrects.summary['trade_date']}."
            )
        editions = corrected(editions_of(corrects), editions)
    return dict(editions)


def _stage_summary(result: StageResult, reuse: Reuse) -> dict[str, Any]:
    summary: dict[str, Any] = {
        "status": "done",
        "seconds": round(result.seconds, 3),
        "objective": None,
        "bound": None,
    }
    if result.skipped:
        return summary | {"status": "skipped", "reason": result.skipped}
    if record := reuse.records.get(result.stage.name):
        summary |= {"hash": record["hash"], "reused": result.stage.name in reuse.reused}
    if result.files:
        summary |= {"files": result.files, "reports": result.reports}
    if roller := result.roller:
        summary |= {
            "runs": roller.solved + roller.failed,
            "failed_runs": roller.failed,
            "solver_seconds": round(roller.solver_seconds, 3),
        }
    if cleared := result.cleared:
        summary |= {
            "objective": cleared.objective,
            "bound": cleared.bound,
            "rows": cleared.rows,
            "columns": cleared.columns,
        }
        summary |= {"gap": relative_gap(cleared.objective, cleared.bound), "timed_out": cleared.timed_out}
    return summary | {"headlines": [headline.model_dump() for headline in result.stage.headlines]}
