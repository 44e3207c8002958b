"""Sets each variant's figures beside the base's, day by day and over all days."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from math import nan

import pandas as pd

from gridlex.runs.comparison import MEASURES, SMALLEST_CHANGE
from gridlex.sweeps.days import Day
from gridlex.sweeps.jobs import Result
from gridlex.sweeps.variants import BASE
from gridlex.tables.amounts import amount_text

FAILED = "failed"
RUN = ["case", "trade_date", "variant"]
OVER_DAYS = {MEASURES["low"]: "min", MEASURES["high"]: "max"}


@dataclass(frozen=True)
class Sweep:
    runs: pd.DataFrame
    """Each case, trade_date and variant: status, the stages that it reused, message and hash."""
    figures: pd.DataFrame
    """Each run's headline figures: title, figure, over_days, base, value, change."""
    totals: pd.DataFrame
    """Each case's and variant's figures over the days on which the base has them too."""
    notes: list[str]
    """Reasons to read the figures with care."""


@dataclass(frozen=True)
class Outcome:
    day: Day
    variant: str
    hash: str
    result: Result | str
    """Or why there is none."""
    resumed: bool


Pair = tuple[Outcome, Result, Result | None]
"""A run that has a result, with the base's on that day."""


def gather(outcomes: Sequence[Outcome]) -> Sweep:
    """They come day by day, each day's base first."""
    pairs: list[Pair] = []
    for _, of_day in groupby(outcomes, lambda each: each.day):
        found = {each.variant: (each, each.result) for each in of_day if isinstance(each.result, dict)}
        pairs += [(*each, found[BASE][1] if BASE in found else None) for each in found.values()]
    runs = pd.DataFrame(map(_run, outcomes), columns=[*RUN, "status", "reused", "message", "hash"])
    rows = [row for pair in pairs for row in _figures(*pair)]
    figures = pd.DataFrame(rows, columns=[*RUN, "title", "figure", "over_days", "base", "value"])
    figures = figures.astype({"trade_date": "datetime64[s]", "base": float, "value": float})
    figures["change"] = figures["value"] - figures["base"]
    notes = [*_unproved(pairs), *_incomplete(pairs)]
    return Sweep(runs.astype({"trade_date": "datetime64[s]"}), figures, _totals(figures, pairs), notes)


def _run(outcome: Outcome) -> tuple[object, ...]:
    place, result = (outcome.day.case, outcome.day.trade_date, outcome.variant), outcome.result
    if isinstance(result, str):
        return *place, FAILED, "", result, outcome.hash
    reused = ", ".join(name for name, stage in result["stages"].items() if stage.get("reused"))
    return *place, "resumed" if outcome.resumed else "done", reused, "", outcome.hash


def _figures(outcome: Outcome, own: Result, base: Result | None) -> Iterator[tuple[object, ...]]:
    sides = [base or {"figures": [], "takes": {}}, own]
    found = [{(title, figure): value for title, figure, value in side["figures"]} for side in sides]
    takes = sides[0]["takes"] | own["takes"]
    order = {title: place for place, title in enumerate(takes)}
    for title, figure in sorted(found[0] | found[1], key=lambda key: order[key[0]]):
        # A total with no rows is zero, but only if the run has the table at all.
        amounts = [
            values.get((title, figure), 0.0 if side["takes"].get(title) == "sum" else nan)
            for side, values in zip(sides, found, strict=True)
        ]
        place = outcome.day.case, outcome.day.trade_date, outcome.variant
        yield *place, title, figure, _over_days(takes[title], figure), *amounts


def _over_days(take: str, figure: str) -> str:
    if take == "range":
        return next((how for ending, how in OVER_DAYS.items() if figure.endswith(ending)), "mean")
    return "mean" if take == "mean" else "sum"


def _totals(figures: pd.DataFrame, pairs: Sequence[Pair]) -> pd.DataFrame:
    """A figure that no day has on both sides is given for the side that has it."""
    based = {(each.day.case, pd.Timestamp(each.day.trade_date)) for each, _, base in pairs if base}
    figures = figures[pd.MultiIndex.from_frame(figures[["case", "trade_date"]]).isin(based)]
    keys = ["case", "variant", "title", "figure", "over_days"]
    has_pair = figures.groupby(keys, sort=False)["change"].transform("count") > 0
    groups = figures[figures["change"].notna() | ~has_pair].groupby(keys, sort=False)
    totals, sides = groups.size().to_frame("days"), groups[["base", "value"]]
    totals[["base", "value"]] = sides.sum(min_count=1)
    for how in ("mean", "min", "max"):
        chosen = totals.index.get_level_values("over_days") == how
        totals.loc[chosen, ["base", "value"]] = sides.agg(how)[chosen]
    return totals.assign(change=totals["value"] - totals["base"]).reset_index()


def _unproved(pairs: Sequence[Pair]) -> Iterator[str]:
    """The changes in cost whose sign the solver's gaps leave open."""
    spans: dict[tuple[str, str, str], tuple[float, float]] = {}
    for outcome, own, base in pairs:
        for name, new in own["stages"].items():
            old = base["stages"].get(name, {}) if base else {}
            if new["bound"] is not None and old.get("bound") is not None and new["hash"] != old["hash"]:
                low, high = spans.get(key := (outcome.day.case, outcome.variant, name), (0.0, 0.0))
                spans[key] = low + new["bound"] - old["objective"], high + new["objective"] - old["bound"]
    doubts: dict[tuple[str, str], list[str]] = {}
    for (case, variant, name), (low, high) in spans.items():
        if low < -SMALLEST_CHANGE and high > SMALLEST_CHANGE:
            span = f"{name} ({amount_text(low, '+')} to {amount_text(high, '+')} $)"
            doubts.setdefault((case, variant), []).append(span)
    for (case, variant), stages in doubts.items():
        yield (
            f"{case}, {variant}: the solver's gaps leave open the sign of the change in the least cost of "
            f"{', '.join(stages)}. Use a smaller --gap."
        )


def _incomplete(pairs: Sequence[Pair]) -> Iterator[str]:
    def ran(result: Result) -> set[str]:
        return {name for name, stage in result["stages"].items() if stage["status"] != "skipped"}

    def has(result: Result, field: str) -> bool:
        return any(stage.get(field) for stage in result["stages"].values())

    counts = {
        "a search stopped at its time limit": sum(has(own, "timed_out") for _, own, _ in pairs),
        "a rolling stage had runs that failed": sum(has(own, "failed_runs") for _, own, _ in pairs),
        "other stages ran than in the base": sum(
            bool(base and ran(own) != ran(base)) for _, own, base in pairs
        ),
        "there is no base to compare with, so they are in no total": sum(not base for _, _, base in pairs),
    }
    yield from (f"In {count:,} of the runs {what}." for what, count in counts.items() if count)
