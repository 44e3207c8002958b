"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from gridlex.errors import InputError

SOLVER, GAP, TIME_LIMIT = "scip", 0.001, 1800
"""The solver's own defaults, repeated because importing it would hold up the help."""

Overlays = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help="Lay this folder of rules over the rulebook."),
]
Changes = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Change one parameter.")
]
Hours = Annotated[
    str | None, typer.Option(metavar="FIRST-LAST", help="Run the real-time market in these hours only.")
]
Through = Annotated[str | None, typer.Option(metavar="STAGE", help="Stop after this stage.")]
Gap = Annotated[float, typer.Option(metavar="G", help="Stop within this fraction of the least cost.")]
Solver = Annotated[str, typer.Option(metavar="S", help="What decides commitment: scip or highs.")]
TimeLimit = Annotated[float, typer.Option(metavar="SECONDS", help="For each model's search.")]
Scheduler = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Use this Dask scheduler, such as tcp://host:8786.")
]
Wanted = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[ID]...", help="Requirement IDs, areas or documents. All of them if none is given."
    ),
]


def pairs(words: list[str] | None, form: str) -> dict[str, str]:
    found = {}
    for word in words or []:
        name, equals, value = word.partition("=")
        if not (name.strip() and equals):
            raise InputError(f'"{word}" is not in the form {form}.')
        found[name.strip()] = value.strip()
    return found
