"""The command line. Commands import the engine when they run, so that help appears at once."""

import atexit
import gc
import os
import sys

import typer

from gridlex.cli import analysis, backtest, events, evidence, markets, portal, sweep
from gridlex.errors import GridlexError, InputError

app = typer.Typer(
    help="An executable rulebook for the California ISO's markets.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.add_typer(markets.commands)
app.add_typer(analysis.commands)
app.add_typer(sweep.commands)
app.add_typer(backtest.commands)
app.add_typer(events.commands, name="events")
app.add_typer(portal.commands)
app.add_typer(portal.tokens, name="token")
app.add_typer(evidence.commands)


def main() -> None:
    # Modules, rules and plans are a million objects that last. By default the collector keeps visiting them.
    # A question makes little else, and is mostly answered before the first visit.
    gc.set_threshold(1_000_000 if sys.argv[1:2] in (["check"], ["verify"], ["explain"]) else 100_000)
    atexit.register(gc.freeze)
    try:
        app(prog_name="gridlex")
    except GridlexError as error:
        print(error, file=sys.stderr)
        sys.exit(error.exit_status)
    except BrokenPipeError:
        # The reader has seen enough, as `head` does. Python would complain again when it flushes.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        # Such as a full disk under a solver's scratch file, or a folder that may not be listed.
        place = f"{error.filename}: " if error.filename else ""
        print(f"{place}{error.strerror or error}.", file=sys.stderr)
        sys.exit(InputError.exit_status)
