"""The commands that make, run and show cases."""

from pathlib import Path
from typing import Annotated, Any

import typer

import gridlex
from gridlex.cli.options import (
    GAP,
    SOLVER,
    TIME_LIMIT,
    Changes,
    Gap,
    Hours,
    Overlays,
    Solver,
    Through,
    TimeLimit,
    pairs,
)

commands = typer.Typer()
Earlier = Annotated[
    Path | None,
    typer.Option(
        "--reuse", metavar="RUN", help="Take unchanged market stages from this run, not the one at --out."
    ),
]
Afresh = Annotated[bool, typer.Option("--no-reuse", help="Solve every stage, even if nothing has changed.")]


@commands.command()
def demo(
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Write the run here.")] = None,
    rules: Overlays = None,
    changes: Changes = None,
    hours: Hours = None,
    reuse: Earlier = None,
    afresh: Afresh = False,
) -> None:
    """Run the bundled example through every stage."""
    _run(gridlex.example_case(), out, rules, changes, hours=hours, reuse=_reuse(reuse, afresh))


@commands.command("import")
def import_(
    format: Annotated[str, typer.Argument(help="rts-gmlc, pglib-uc, matpower, oasis or caiso-outages.")],
    sources: Annotated[list[Path], typer.Argument(metavar="SOURCE...", help="The files or folders to read.")],
    out: Annotated[Path, typer.Option(metavar="CASE", help="The case folder to write.")],
    date: Annotated[str | None, typer.Option(metavar="YYYY-MM-DD", help="The trade date.")] = None,
    hours: Annotated[
        int | None, typer.Option(help="matpower: how many hours the case has. One if not given.")
    ] = None,
    contingencies: Annotated[
        bool, typer.Option("--contingencies", help="matpower: study the loss of each branch.")
    ] = False,
    ra_plans: Annotated[
        Path | None, typer.Option(metavar="FILE", help="caiso-outages: RA by resource, ra_month and mw.")
    ] = None,
    submissions: Annotated[
        Path | None, typer.Option(metavar="FILE", help="caiso-outages: times by outage and submitted.")
    ] = None,
) -> None:
    """Make a case from public data."""
    from gridlex.cli import screen

    options: dict[str, Any] = {"date": date, "hours": hours, "contingencies": contingencies or None}
    options |= {"ra_plans": ra_plans, "submissions": submissions}
    case = gridlex.import_case(
        format, sources, **{name: each for name, each in options.items() if each is not None}
    )
    case.write(out)
    screen.imported(case, out)


@commands.command()
def run(
    case: Annotated[Path, typer.Argument(help="A case folder.")],
    out: Annotated[Path, typer.Option(metavar="RUN", help="The run folder to write.")],
    through: Through = None,
    hours: Hours = None,
    rules: Overlays = None,
    changes: Changes = None,
    gap: Gap = GAP,
    solver: Solver = SOLVER,
    time_limit: TimeLimit = TIME_LIMIT,
    corrects: Annotated[
        Path | None,
        typer.Option(metavar="RUN", help="Publish what differs from this run's reports as corrections."),
    ] = None,
    reuse: Earlier = None,
    afresh: Afresh = False,
) -> None:
    """Run a case through the stages, and write the run."""
    _run(
        case,
        out,
        rules,
        changes,
        through=through,
        hours=hours,
        gap=gap,
        solver=solver,
        time_limit=time_limit,
        corrects=corrects,
        reuse=_reuse(reuse, afresh),
    )


@commands.command()
def show(
    folder: Annotated[Path, typer.Argument(metavar="CASE_OR_RUN", help="A case or run folder.")],
    table: Annotated[
        str | None, typer.Argument(help="A table, or in a run any value that a rule names.")
    ] = None,
    rules: Overlays = None,
) -> None:
    """List the tables of a case or run, or print one. Piped output is CSV."""
    from gridlex.cli import screen
    from gridlex.errors import suggest
    from gridlex.runs.run import SUMMARY
    from gridlex.tables.folders import restore

    restore(folder)
    if (folder / SUMMARY).exists():
        found = gridlex.read_run(folder)
        screen.table(found[table] if table else screen.listing(found.tables))
        return
    case = gridlex.read_case(folder, rules=rules or [])
    tables = {**case.tables, **({} if case.events is None else {"events": case.events})}
    if table and table not in tables:
        state = " For a workflow, use gridlex events show." if "events" in tables else ""
        raise gridlex.InputError(f'{folder} has no table "{table}".{suggest(table, tables) or state}')
    screen.table(tables[table] if table else screen.listing(tables))


def _reuse(earlier: Path | None, afresh: bool) -> Path | bool:
    if earlier and afresh:
        raise gridlex.InputError("Give either --reuse or --no-reuse.")
    return earlier or not afresh


def _run(
    case: Any, out: Path | None, rules: list[Path] | None, changes: list[str] | None, **options: Any
) -> None:
    from gridlex.cli import screen, summary

    parameters = pairs(changes, "--set NAME=VALUE")
    with screen.progress() as (tell, count):
        result = gridlex.run(
            case, out=out, rules=rules or [], parameters=parameters, progress=tell, count=count, **options
        )
    summary.show(result, out)
