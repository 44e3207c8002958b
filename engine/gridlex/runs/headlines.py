"""The few figures that sum a run up, as its stages declare them."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

import pandas as pd

from gridlex.language.text import value_text
from gridlex.rulebook.stages import Headline
from gridlex.runs.run import Run


def headlines(run: Run) -> Iterator[Headline]:
    for stage in run.summary["stages"].values():
        yield from (Headline.model_validate(headline) for headline in stage.get("headlines", ()))


def figures(run: Run, headline: Headline) -> pd.DataFrame:
    """One row for each group and column: `figure` names it, and `value`, `low` and `high` measure it."""
    table, measured = run.tables[headline.of], []
    keys = [_words(name, table[name]) for name in headline.by]
    for column in headline.columns:
        parts = [*keys, [column] * len(table)] if len(headline.columns) > 1 or not keys else keys
        names = pd.Index([" ".join(words) for words in zip(*parts, strict=True)], name="figure", dtype=str)
        measured.append(table[column].astype(float).set_axis(names))
    amounts = pd.concat(measured).groupby(level="figure", sort=False)
    value = amounts.sum() if headline.take == "sum" else amounts.mean()
    return pd.DataFrame({"value": value, "low": amounts.min(), "high": amounts.max()}).reset_index()


def _words(column: str, cells: "pd.Series[Any]") -> list[str]:
    place, distinct = pd.factorize(cells, use_na_sentinel=False)
    words = [_word(column, cell) for cell in distinct.tolist()]
    return [words[each] for each in place.tolist()]


def _word(column: str, cell: Any) -> str:
    """A blank, a flag or a bare number would not say what it stands for."""
    if pd.isna(cell):
        return f"no {column}"
    if isinstance(cell, bool):
        return column if cell else f"not {column}"
    text = cell.date().isoformat() if isinstance(cell, datetime) and not cell.tzinfo else value_text(cell)
    return f"{column} {text}" if isinstance(cell, int | float) or text.isdigit() else text
