"""The command that replays past trade dates."""

from pathlib import Path
from typing import Annotated

import typer

import gridlex
from gridlex.cli.options import Changes, Overlays, Scheduler, pairs

SHOWN = 4

commands = typer.Typer()


@commands.command()
def backtest(
    case: Annotated[Path, typer.Argument(help="A case folder with forecasts and their outcomes.")],
    first: Annotated[str, typer.Option("--from", metavar="YYYY-MM-DD", help="The first trade date.")],
    last: Annotated[str, typer.Option("--to", metavar="YYYY-MM-DD", help="The last trade date.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="Write the tables and charts here.")],
    every: Annotated[int, typer.Option(metavar="N", help="Replay only every Nth day.")] = 1,
    rules: Overlays = None,
    changes: Changes = None,
    scheduler: Scheduler = None,
    workers: Annotated[
        int | None, typer.Option(metavar="N", help="How many local workers. This process if not given.")
    ] = None,
) -> None:
    """Replay past trade dates, and score their uncertainty requirements against what happened."""
    from gridlex.cli import screen
    from gridlex.pages.backtest import first_findings, gaps_text, groups, overall_cells
    from gridlex.runs.backtest import trade_dates

    parameters = pairs(changes, "--set NAME=VALUE")
    with screen.counting("days", len(trade_dates(first, last, every))) as advance:
        result = gridlex.backtest(
            case,
            first,
            last,
            every=every,
            out=out,
            rules=rules or [],
            parameters=parameters,
            scheduler=scheduler,
            workers=workers,
            progress=lambda done, total: advance(1),
        )
    summary, found = result.summary, groups(result)
    print(
        f"{summary['from']} to {summary['to']}. Days scored: {summary['scored_days']} of {summary['days']}."
    )
    if gaps := gaps_text(result):
        print(gaps)
    for group in found[:SHOWN]:
        headers, *rows = overall_cells(result, group)
        screen.section(f"Means of {group.title}", headers, rows, range(1, len(headers)))
    if found[SHOWN:]:
        print(f"\nAnd {len(found) - SHOWN} more, in overall.csv.")
    findings = [(count, f"{rule}\n{message}".strip()) for count, rule, message in first_findings(result)]
    screen.section("Findings, with the first of each rule", ["", ""], findings or [("none", "")], [0])
    print(f"\nWrote the backtest {out}. Open {out / 'index.html'} for its charts.")
