"""Prints a comparison of two runs."""

import math
import textwrap
from pathlib import Path

import pandas as pd

from gridlex.cli.screen import printable, section
from gridlex.runs.comparison import Comparison, figure_cells, moved

SHOWN = 12


def show(comparison: Comparison, page: Path | None) -> None:
    if comparison.changes.empty:
        print("The two runs have the same rules, parameters, inputs and options.")
    else:
        section("What differs", list(comparison.changes.columns), comparison.changes.to_numpy().tolist())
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


def _requirements(touched: pd.DataFrame) -> None:
    direct = touched["touched"] == "directly"
    rows = touched[direct][["id", "title"]].to_numpy().tolist()
    if not direct.all():
        rows.append(
            ["downstream", textwrap.fill(", ".join(touched["id"][~direct]), 64, break_on_hyphens=False)]
        )
    if rows:
        section("Requirements touched", ["", ""], rows)
