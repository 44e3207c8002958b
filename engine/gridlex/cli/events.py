"""The commands that submit events to a case and show where its workflows stand."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import gridlex
from gridlex.cli.options import Overlays, pairs

if TYPE_CHECKING:
    import pandas as pd

commands = typer.Typer(
    help="Submit events to a case's log, advance its clock, and show its state.", no_args_is_help=True
)
CaseFolder = Annotated[Path, typer.Argument(metavar="CASE", help="A case folder.")]
SHOWN = 20


@commands.command()
def submit(
    case: CaseFolder,
    event: Annotated[str, typer.Argument(help="The event. gridlex events kinds lists them.")],
    fields: Annotated[list[str] | None, typer.Argument(metavar="[FIELD=VALUE]...")] = None,
    at: Annotated[
        str | None, typer.Option(metavar="TIME", help="When. The log's clock if not given.")
    ] = None,
    id: Annotated[str | None, typer.Option(help="Your own ID. An event with a known ID counts once.")] = None,
    rules: Overlays = None,
) -> None:
    """Submit one event."""
    options = {name: each for name, each in (("at", at), ("id", id)) if each is not None}
    _submit_one(case, {**pairs(fields, "FIELD=VALUE"), **options, "event": event}, rules)


@commands.command()
def load(
    case: CaseFolder,
    file: Annotated[
        Path, typer.Argument(help="A table with the columns at and event, and the events' fields.")
    ],
    rules: Overlays = None,
) -> None:
    """Submit a file of events, in time order."""
    _report(gridlex.submit_events(case, file, rules=rules or []))


@commands.command()
def advance(
    case: CaseFolder,
    time: Annotated[str, typer.Argument(help="Such as 2026-06-01 08:00.")],
    rules: Overlays = None,
) -> None:
    """Move the clock forward, so that what falls due happens."""
    _submit_one(case, {"event": "advance", "at": time}, rules)


@commands.command()
def show(
    case: CaseFolder,
    table: Annotated[
        str | None, typer.Argument(help="A workflow, workflow_history, log, or any rule's value.")
    ] = None,
    at: Annotated[str | None, typer.Option(metavar="TIME", help="As of this time, past or future.")] = None,
    rules: Overlays = None,
) -> None:
    """Count each workflow's instances by state, or print one table. Piped output is CSV."""
    from gridlex.cli import screen

    screen.table(gridlex.event_state(case, table, at=at, rules=rules or []))


@commands.command()
def kinds(rules: Overlays = None) -> None:
    """List the events that can be submitted, with their fields."""
    from gridlex.cli import screen
    from gridlex.language.soundness import checked_program
    from gridlex.rulebook.loading import load_rulebook
    from gridlex.rulebook.statecharts import Event, Workflow
    from gridlex.workflows.records import event_fields

    program = checked_program(load_rulebook(rules or []))
    for workflow in program.book.of_kind(Workflow):
        rows = [
            (
                rule.name,
                " ".join(f.name if f.required else f"[{f.name}]" for f in event_fields(program, rule)),
                rule.says,
            )
            for rule in program.book.of_kind(Event)
            if rule.name in workflow.events
        ]
        if rows:
            screen.section(workflow.name, ["", "", ""], rows)


def _submit_one(case: Path, event: dict[str, str], rules: list[Path] | None) -> None:
    from gridlex.runs.events import about_fields

    try:
        _report(gridlex.submit_events(case, [event], rules=rules or []))
    except gridlex.InputError as error:
        raise gridlex.InputError(about_fields(str(error)).replace('in "at"', "in --at")) from None


def _report(outcomes: "pd.DataFrame") -> None:
    from gridlex.cli.screen import printable

    remarks = outcomes[outcomes["message"] != ""].sort_values(
        "outcome", key=lambda each: each != "refused", kind="stable"
    )
    single = outcomes["source"].nunique() == 1
    for row in remarks.head(SHOWN).to_dict("records"):
        rule = f" by {row['rule']} ({row['requirements']})" if row["rule"] else ""
        message = row["message"].removeprefix(f"{row['event']} is refused: ")
        verb = "flagged" if row["outcome"] == "accepted" else row["outcome"]
        print(printable(f"{'' if single else row['source'] + ': '}{row['event']} {verb}{rule}: {message}"))
    if len(remarks) > SHOWN:
        print(f"... and {len(remarks) - SHOWN:,} more.")
    counts = outcomes.drop_duplicates("source")["outcome"].value_counts()
    print(", ".join(f"{counts.get(word, 0):,} {word}" for word in ("accepted", "repeated", "refused")) + ".")
    if counts.get("refused"):
        raise typer.Exit(1)
