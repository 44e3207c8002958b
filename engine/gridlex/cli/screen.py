"""What the terminal shows of progress and tables."""

import re
import sys
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import pandas as pd
from rich import box
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.progress import (
    BarColumn,
    MofNCompleteColumn,
    Progress,
    ProgressColumn,
    SpinnerColumn,
    Task,
    TextColumn,
    TimeElapsedColumn,
)
from rich.progress_bar import ProgressBar
from rich.table import Table

from gridlex.cases import Case
from gridlex.language.text import number_text
from gridlex.tables.writing import csv_text

SCREEN_ROWS = 200
FILE_WIDTH = 100


def console(errors: bool = False) -> Console:
    """Markup is off, since names and messages are users' text."""
    stream = sys.stderr if errors else sys.stdout
    return Console(
        stderr=errors,
        markup=False,
        highlight=False,
        emoji=False,
        width=None if stream.isatty() else FILE_WIDTH,
    )


def cited(requirements: str) -> str:
    """A list of IDs with each prefix said once: DAME-BRQ-04004, 04005. Market practice cites nothing."""
    ids = [] if requirements == "practice" else requirements.split(", ")
    split = [each.rpartition("-") for each in ids]
    return ", ".join(
        number if n and prefix == split[n - 1][0] else prefix + dash + number
        for n, (prefix, dash, number) in enumerate(split)
    )


def printable(text: str) -> str:
    """Users' text without the control characters that a terminal would obey."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "\N{REPLACEMENT CHARACTER}", text)


@contextmanager
def progress() -> Iterator[tuple[Callable[[str, str], None], Callable[[str, int, int], None]]]:
    """What hears each step and each run. A terminal has one line that updates, and a log a line a step."""
    errors, started = console(errors=True), time.monotonic()
    if not errors.is_terminal:
        yield (
            lambda stage, doing: errors.print(f"{time.monotonic() - started:6.1f} s  {stage}: {doing}"),
            lambda stage, done, total: None,
        )
        return
    columns = (SpinnerColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False), _Bar())
    with Progress(*columns, console=errors, transient=True) as live:
        task = live.add_task("reading", total=None, runs=None)
        yield (
            lambda stage, doing: live.update(task, description=f"{stage}: {doing}", runs=None, refresh=True),
            lambda stage, done, total: live.update(task, description=stage, runs=(done, total), refresh=True),
        )


class _Bar(ProgressColumn):
    """Shows only while a stage rolls."""

    def render(self, task: Task) -> RenderableType:
        if not (runs := task.fields["runs"]):
            return ""
        line = Table.grid(padding=(0, 1))
        line.add_row(
            ProgressBar(total=runs[1], completed=runs[0], width=30), f"{runs[0]:,} of {runs[1]:,} runs"
        )
        return line


@contextmanager
def counting(what: str, total: int) -> Iterator[Callable[[int], None]]:
    """A progress bar in a terminal, and nothing in a log."""
    errors = console(errors=True)
    columns = (TextColumn(what), BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(*columns, console=errors, transient=True, disable=not errors.is_terminal) as live:
        task = live.add_task(what, total=total)
        yield lambda steps: live.advance(task, steps)


@contextmanager
def tally(what: str) -> Iterator[Callable[[int, int], None]]:
    """What hears how many are done, and of how many. A terminal has a bar, and a log a line for each."""
    errors, started = console(errors=True), time.monotonic()
    if not errors.is_terminal:
        yield lambda done, total: errors.print(
            f"{time.monotonic() - started:6.1f} s  {done} of {total} {what}"
        )
        return
    columns = (TextColumn(what), BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    with Progress(*columns, console=errors, transient=True) as live:
        task = live.add_task(what, total=None)
        yield lambda done, total: live.update(task, completed=done, total=total)


def table(frame: pd.DataFrame) -> None:
    if not sys.stdout.isatty():
        sys.stdout.write(csv_text(frame))
        return
    shown = frame.head(SCREEN_ROWS).to_string(index=False, float_format=number_text, na_rep="")
    print(printable(shown if len(frame) else "  ".join(frame.columns) + "\n(no rows)"))
    if len(frame) > SCREEN_ROWS:
        print(f"... and {len(frame) - SCREEN_ROWS:,} more rows. Redirect the output to get them all as CSV.")


def listing(tables: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    return pd.DataFrame(
        [(name, *each.shape) for name, each in tables.items()], columns=["table", "rows", "columns"]
    )


def section(
    title: str, headers: Sequence[str], rows: Sequence[Sequence[str]], numbers: Sequence[int] = ()
) -> None:
    """A titled table, with the columns whose positions are in `numbers` set to the right."""
    grid = Table(
        box=box.SIMPLE_HEAD, show_header=any(headers), show_edge=False, pad_edge=False, header_style="dim"
    )
    for position, header in enumerate(headers):
        grid.add_column(header, justify="right" if position in numbers else "left", overflow="fold")
    for row in rows:
        grid.add_row(*map(printable, row))
    screen = console()
    if len(headers) - 1 in numbers and not sys.stdout.isatty():
        # A row of figures stays on one line in a file, where it may be searched for.
        screen.width = 2 * FILE_WIDTH
    screen.print(f"\n{printable(title)}", style="bold")
    with screen.capture() as captured:
        screen.print(Padding(grid, (0, 0, 0, 2), expand=False))
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def imported(case: Case, folder: Path) -> None:
    rows = ", ".join(f"{name} ({len(each):,})" for name, each in case.tables.items())
    print(f"Wrote the case {folder} for {case.trade_date}, with {rows}.")
    for note in case.notes:
        print(f"  - {printable(note)}")
