"""The command that runs many days under many variants."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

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
    Scheduler,
    Solver,
    Through,
    TimeLimit,
    pairs,
)

if TYPE_CHECKING:
    from gridlex import Sweep

SHOWN = 5

commands = typer.Typer()


@commands.command()
def sweep(
    cases: Annotated[
        list[str],
        typer.Argument(
            metavar="CASE...",
            help="A case folder, example[:SEED] or FORMAT:SOURCE. In a path, {date} stands for each date.",
        ),
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The sweep's folder, to make or to resume.")],
    first: Annotated[
        str | None, typer.Option("--from", metavar="YYYY-MM-DD", help="The first trade date.")
    ] = None,
    last: Annotated[str | None, typer.Option("--to", metavar="YYYY-MM-DD", help="The last one.")] = None,
    every: Annotated[int, typer.Option(metavar="N", help="Run only every Nth day.")] = 1,
    variants: Annotated[
        list[Path] | None,
        typer.Option("--variant", metavar="DIR", help="An overlay to compare with the base."),
    ] = None,
    vary: Annotated[
        list[str] | None, typer.Option(metavar="NAME=A,B,...", help="Values of a parameter to compare.")
    ] = None,
    rules: Overlays = None,
    changes: Changes = None,
    through: Through = None,
    hours: Hours = None,
    gap: Gap = GAP,
    solver: Solver = SOLVER,
    time_limit: TimeLimit = TIME_LIMIT,
    scheduler: Scheduler = None,
    workers: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            help="How many local workers: one for each core if not given. With 0, this process works.",
        ),
    ] = None,
) -> None:
    """Run cases by dates by overlays and parameter values, and compare each variant with the base."""
    from gridlex.cli import screen

    grid = pairs(vary, "--vary NAME=A,B,...")
    if len(grid) < len(vary or []):
        raise gridlex.InputError("--vary names a parameter twice. List its values in one, as NAME=A,B.")
    with screen.tally("runs") as tell:
        result = gridlex.sweep(
            cases,
            first,
            last,
            every=every,
            out=out,
            variants=variants or [],
            vary={name: [each.strip() for each in values.split(",")] for name, values in grid.items()},
            rules=rules or [],
            parameters=pairs(changes, "--set NAME=VALUE"),
            through=through,
            hours=hours,
            gap=gap,
            solver=solver,
            time_limit=time_limit,
            scheduler=scheduler,
            workers=workers,
            progress=tell,
        )
    _show(result, out)


def _show(result: "Sweep", out: Path) -> None:
    from gridlex.cli import screen
    from gridlex.pages.sweep import change_cells, changed, failures, largest, outline
    from gridlex.runs.comparison import COST
    from gridlex.sweeps.store import COMPARISON

    print(outline(result), "Each variant's column is its change from the base.", sep="\n")
    for case, totals in result.totals.groupby("case", sort=False):
        moved = changed(totals)
        parts = {COST: totals[totals["title"] == COST]} | {
            str(title): largest(rows, SHOWN)
            for title, rows in moved[moved["title"] != COST].groupby("title", sort=False)
        }
        for title, rows in parts.items():
            headers, *lines = change_cells(rows)
            if lines:
                names = [screen.printable(each) for each in headers]
                screen.section(f"{case}: {title}", names, lines, range(1, len(names)))
    if result.notes:
        print("", *map(screen.printable, result.notes), sep="\n")
    if failed := failures(result):
        lines = [[day, f"{case}: {names}\n{message}"] for case, day, names, message in failed[:SHOWN]]
        more = [["", f"and {len(failed) - SHOWN} more, in runs.csv"]] if failed[SHOWN:] else []
        screen.section("Failed, and tried again by the same command", ["", ""], lines + more)
    print(f"\nWrote the sweep {out}. Open {out / COMPARISON / 'index.html'} for every change, with charts.")
    raise typer.Exit(1 if failed else 0)
