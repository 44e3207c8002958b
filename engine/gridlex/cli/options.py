"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from gridlex.errors import InputError

Overlays = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help="Lay this folder of rules over the rulebook."),
]
Changes = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Change one parameter.")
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
