"""Prints a comparison of two runs."""

from pathlib import Path

from gridlex.cli.screen import section
from gridlex.runs.comparison import SMALLEST_CHANGE, Comparison
from gridlex.tables.amounts import amount_text

SHOWN = 12


def show(comparison: Comparison, page: Path | None) -> None:
    if comparison.changes.empty:
        print("The two runs have the same rules, parameters, inputs and options.")
    else:
        section("What differs", list(comparison.changes.columns), comparison.changes.to_numpy().tolist())
    touched = comparison.requirements
    if len(touched):
        direct = touched["touched"] == "directly"
        downstream = [("downstream", ", ".join(touched["id"][~direct]))] if not direct.all() else []
        section(
            "Requirements touched",
            ["", ""],
            [*touched[direct][["id", "title"]].to_numpy().tolist(), *downstream],
        )
    unchanged = []
    for title, figures in comparison.figures.groupby("title", sort=False):
        moved = figures[~(figures["change"].abs() < SMALLEST_CHANGE)]
        if moved.empty:
            unchanged.append(str(title))
            continue
        largest = moved.loc[moved["change"].abs().fillna(float("inf")).nlargest(SHOWN).index.sort_values()]
        rows = [
            (
                row["figure"],
                amount_text(row["before"]),
                amount_text(row["after"]),
                amount_text(row["change"], "+"),
            )
            for row in largest.to_dict("records")
        ]
        cut = f", the {SHOWN} largest of {len(moved)} changes" if len(moved) > SHOWN else ""
        section(f"{title}{cut}", ["", "before", "after", "change"], rows, [1, 2, 3])
    print()
    if unchanged:
        print("No change in:", *unchanged, sep="\n  ")
    for note in comparison.notes:
        print(note)
    print(f"Wrote the page {page / 'index.html'}." if page else "Add --out DIR for a page with charts.")
