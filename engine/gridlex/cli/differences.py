"""Prints a comparison of two runs."""

import math
import textwrap
from pathlib import Path

import pandas as pd

from gridlex.cli.screen import printable, section
from gridlex.runs.comparison import Comparison, figure_cells, moved

SHOWN = 12
SHORT = 40
"""Two values shorter than this together share a line."""


def show(comparison: Comparison, page: Path | None) -> None:
    if comparison.changes.empty:
        print("The two runs have the same rules, parameters, inputs and options.")
    else:
        _changes(comparison.changes)
    _requirements(comparison.requirements)
    unchanged = []
    for title, figures in comparison.figures.groupby("title", sort=False):
        if (changed := moved(figures)).empty:
            unchanged.append(printable(str(title)))
            continue
        largest = changed.loc[changed["change"].abs().fillna(math.inf).nlargest(SHOWN).index.sort_values()]
        cut = f": the {SHOWN} largest of {len(changed)} changes" if len(changed) > SHOWN else ""
        section(f"{title}{cut}", ["", "before", "after", "change"], figure_cells(largest), [1, 2, 3])
    print()
    if unchanged:
        print("No change in:", *unchanged, sep="\n  ", end="\n\n")
    for note in comparison.notes:
        print(printable(note))
    print(f"Wrote the page {page / 'index.html'}." if page else "Add --out DIR for a page with charts.")


def _changes(changes: pd.DataFrame) -> None:
    rows = []
    for (kind, name), fields in changes.groupby(["kind", "name"], sort=False):
        rows.append((f"{kind} {name}", "\n".join(_change(*each[2:]) for each in fields.to_numpy())))
    section("What differs", ["", ""], rows)


def _change(field: str, before: str, after: str) -> str:
    if field in ("added", "removed"):
        return ": ".join(filter(None, (field, before or after)))
    before, after = before or "(none)", after or "(none)"
    if len(before + after) < SHORT:
        return f"{field}: {before} -> {after}"
    return f"{field} was: {before}\n{field} is now: {after}"


def _requirements(touched: pd.DataFrame) -> None:
    direct = touched["touched"] == "directly"
    rows = touched[direct][["id", "title"]].to_numpy().tolist()
    if not direct.all():
        rows.append(
            ["downstream", textwrap.fill(", ".join(touched["id"][~direct]), 64, break_on_hyphens=False)]
        )
    if rows:
        section("Requirements touched", ["", ""], rows)
