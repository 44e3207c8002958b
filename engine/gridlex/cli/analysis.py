"""The commands with which an analyst questions a run and tries a change."""

import json
import shlex
from datetime import date
from pathlib import Path
from typing import Annotated

import typer

import gridlex
from gridlex.cli.options import Overlays, pairs

commands = typer.Typer()


@commands.command()
def explain(
    run: Annotated[Path, typer.Argument(help="A run folder.")],
    name: Annotated[str, typer.Argument(help="A value, a table, or table[column].")],
    keys: Annotated[list[str] | None, typer.Argument(metavar="[KEY=VALUE]...", help="The row.")] = None,
    depth: Annotated[
        int | None,
        typer.Option(
            min=0, help="How many levels to follow. If not given, a few screens' worth, or all with --json."
        ),
    ] = None,
    stage: Annotated[
        str | None, typer.Option(help="For a value that several stages work out, the one to explain.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the tree as JSON.")] = False,
) -> None:
    """Say why a number is what it is."""
    from gridlex.cli import trees
    from gridlex.explanation import question
    from gridlex.runs.reopening import read_run

    row = pairs(keys, "KEY=VALUE")
    found = question.explain(read_run(run), name, row, depth, stage, None if as_json else trees.MOST_STEPS)
    if as_json:
        print(json.dumps([each.as_json() for each in found], indent=1, allow_nan=False))
        return
    trees.show(found)
    if depth is None and (cut := [each for each in found if any(step.cut for step in each.walk())]):
        shown = min(map(trees.height, cut))
        print(f'There is more at each "...". Ask about that value, or go beyond --depth {shown}.')


@commands.command()
def compare(
    first: Annotated[Path, typer.Argument(metavar="RUN", help="The run before the change.")],
    second: Annotated[Path, typer.Argument(metavar="RUN", help="The run after it.")],
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also write a page with charts here.")
    ] = None,
) -> None:
    """Show what differs between two runs, and what that does to cost, prices, awards and money."""
    from gridlex.cli import differences

    differences.show(gridlex.compare(first, second, out=out), out)


@commands.command()
def statement(
    run: Annotated[Path, typer.Argument(help="A run folder.")],
    party: Annotated[str | None, typer.Argument(help="Whose statement. Everyone's if not given.")] = None,
    out: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE|DIR", help="A .xlsx file, a folder for CSV files, or a .csv file of the lines."
        ),
    ] = None,
) -> None:
    """Print a settlement statement, or export it with its lines and bill determinants."""
    from gridlex.cli import statements

    tables = gridlex.statement(run, party, out=out)
    statements.show(tables["statements"], party)
    print(f"\nWrote {out}." if out else "\nAdd --out FILE.xlsx for the lines and bill determinants.")


@commands.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to make.")],
    template: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="The overlay: starter (the default), half_deployment or ra_bid_cap.",
        ),
    ] = None,
    case: Annotated[bool, typer.Option("--case", help="Start an empty case, not an overlay.")] = False,
    rules: Overlays = None,
) -> None:
    """Start an overlay with a sample rule and its scenario, or an empty case with a guide to its tables."""
    from gridlex.rulebook.samples import start_overlay

    if template if case else rules:
        raise gridlex.InputError("--template is for an overlay, and --rules for a case, with --case.")
    if case:
        _start_case(folder, rules or [])
        return
    print(f"Wrote the overlay {folder}:", *start_overlay(folder, template or "starter"), sep="\n  ")
    path, own = shlex.quote(str(folder)), shlex.quote(f"{folder}/")
    print(f"Try it:\n  gridlex verify {own} --rules {path}\n  gridlex demo --rules {path}")


def _start_case(folder: Path, rules: list[Path]) -> None:
    from gridlex.pages.empty_case import GUIDE, start_case
    from gridlex.rulebook.loading import load_rulebook

    print(f"Wrote the case {folder}:", *start_case(folder, load_rulebook(rules), date.today()), sep="\n  ")
    words = [str(folder), "--out", "run", *(word for each in rules for word in ("--rules", str(each)))]
    print(f"Fill in the tables as {GUIDE} describes, then:\n  gridlex run {shlex.join(words)}")
