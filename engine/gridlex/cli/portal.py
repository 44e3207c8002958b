"""The commands that publish a run's reports: as files, and through the portal."""

from pathlib import Path
from typing import Annotated

import typer

import gridlex
from gridlex.cli.options import Overlays

commands = typer.Typer()
tokens = typer.Typer(help="Make, list and revoke the portal's access tokens.", no_args_is_help=True)
HOME = Path("gridlex-portal")
Home = Annotated[Path, typer.Option(metavar="DIR", help="Where the portal keeps its tokens.")]


@commands.command()
def serve(
    runs: Annotated[list[Path], typer.Argument(metavar="RUN...", help="Run folders.")],
    case: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help="The case that forms write to. If not given, a copy of the latest run's.",
        ),
    ] = None,
    home: Home = HOME,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any that is free.")] = 8000,
) -> None:
    """Serve reports, displays and forms on 127.0.0.1, as pages and as an API."""
    from gridlex.portal import serving

    serving.serve(runs, home, case, port, lambda line: print(line, flush=True))


@commands.command()
def reports(
    run: Annotated[Path, typer.Argument(help="A run folder.")],
    role: Annotated[
        str | None, typer.Option(help="Keep to what this role sees, such as public or sc.")
    ] = None,
    party: Annotated[str | None, typer.Option(help="The party that the role acts for.")] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write each report that has rows here.")
    ] = None,
    format: Annotated[str, typer.Option(help="csv, xlsx or parquet.")] = "csv",
) -> None:
    """List a run's reports, or write them as files."""
    from gridlex.cli import screen

    screen.table(gridlex.list_reports(run, role=role, party=party, out=out, format=format))


@tokens.command()
def create(
    role: Annotated[str, typer.Argument(help="iso_operator, baa, sc, lse, pto or ferc.")],
    party: Annotated[str | None, typer.Argument(help="The BAA, SC, LSE or PTO that it acts for.")] = None,
    home: Home = HOME,
    rules: Overlays = None,
) -> None:
    """Print a new token. It is stored hashed, so it cannot be shown again."""
    from gridlex.portal.tokens import Tokens
    from gridlex.reports.viewers import viewer_of
    from gridlex.rulebook.loading import load_rulebook
    from gridlex.rulebook.publishing import PUBLIC

    viewer = viewer_of(load_rulebook(rules or []), role, party)
    if viewer.role == PUBLIC:
        raise gridlex.InputError("The public needs no token.")
    print(Tokens(home).make(viewer.role, viewer.party))


@tokens.command("list")
def list_(home: Home = HOME) -> None:
    """List the tokens by number, role and party."""
    import pandas as pd

    from gridlex.cli import screen
    from gridlex.portal.tokens import Grant, Tokens

    screen.table(pd.DataFrame(Tokens(home).listed(), columns=list(Grant._fields)))


@tokens.command()
def revoke(id: Annotated[int, typer.Argument(help="Its number in the list.")], home: Home = HOME) -> None:
    """End a token, and the sessions that it opened."""
    from gridlex.portal.tokens import Tokens

    Tokens(home).revoke(id)
    print(f"Token {id} is revoked.")
