"""The few figures that sum a run up, as its stages declare them."""

from collections.abc import Iterator

import pandas as pd

from gridlex.rulebook.rules import Headline
from gridlex.runs.run import Run


def headlines(run: Run) -> Iterator[Headline]:
    for stage in run.summary["stages"].values():
        yield from (Headline.model_validate(headline) for headline in stage.get("headlines", ()))


def figures(run: Run, headline: Headline) -> pd.DataFrame:
    """One row for each group and column: `figure` names it, and `value`, `low` and `high` measure it."""
    long = run.tables[headline.of].melt(list(headline.by), list(headline.columns), "column", "amount")
    parts = [*headline.by, *(["column"] if len(headline.columns) > 1 or not headline.by else [])]
    # A bare number would not say what it counts.
    words = [
        [f"{part} {cell}" if str(cell).isdigit() else str(cell) for cell in long[part]] for part in parts
    ]
    names = [" ".join(row) for row in zip(*words, strict=True)]
    amounts = long["amount"].astype(float).groupby(pd.Index(names, name="figure"), sort=False)
    value = amounts.sum() if headline.take == "sum" else amounts.mean()
    return pd.DataFrame({"value": value, "low": amounts.min(), "high": amounts.max()}).reset_index()
