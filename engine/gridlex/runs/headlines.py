"""The few figures that sum a run up, as its stages declare them."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

import numpy as np
import pandas as pd

from gridlex.language.keys import distinct
from gridlex.language.linear import Ints
from gridlex.language.text import value_text
from gridlex.rulebook.stages import Headline
from gridlex.runs.run import Run, columns_of


def headlines(run: Run) -> Iterator[Headline]:
    for stage in run.summary["stages"].values():
        yield from (Headline.model_validate(headline) for headline in stage.get("headlines", ()))


def figures(run: Run, headline: Headline) -> pd.DataFrame:
    """One row for each group and column: `figure` names it, and `value`, `low` and `high` measure it."""
    table = columns_of(run, headline.of, [*headline.by, *headline.columns])
    coded = [_coded(name, table[name]) for name in headline.by]
    first, group = distinct([place for place, _ in coded], len(table))
    keys = [[words[each] for each in place[first].tolist()] for place, words in coded]
    measured = []
    for column in headline.columns:
        parts = [*keys, [column] * len(first)] if len(headline.columns) > 1 or not keys else keys
        names = pd.Index([" ".join(words) for words in zip(*parts, strict=True)], name="figure", dtype=str)
        amounts = table[column].astype(float).groupby(group)
        value = amounts.sum() if headline.take == "sum" else amounts.mean()
        found = pd.DataFrame({"value": value, "low": amounts.min(), "high": amounts.max()})
        measured.append(found.set_axis(names))
    return pd.concat(measured).reset_index()


def _coded(column: str, cells: "pd.Series[Any]") -> tuple[Ints, list[str]]:
    """Each cell's place among the words that the column has."""
    place, members = pd.factorize(cells, use_na_sentinel=False)
    alike, words = pd.factorize(pd.Index([_word(column, cell) for cell in members.tolist()], dtype=str))
    return alike[place].astype(np.int64), words.tolist()


def _word(column: str, cell: Any) -> str:
    """A blank, a flag or a bare number would not say what it stands for."""
    if pd.isna(cell):
        return f"no {column}"
    if isinstance(cell, bool):
        return column if cell else f"not {column}"
    text = cell.date().isoformat() if isinstance(cell, datetime) and not cell.tzinfo else value_text(cell)
    return f"{column} {text}" if isinstance(cell, int | float) or text.isdigit() else text
