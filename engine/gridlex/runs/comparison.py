"""What differs between two runs, and what came of it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import pandas as pd

from gridlex.language.program import Program
from gridlex.rulebook.stages import Headline
from gridlex.runs.changes import Change, input_changes, option_changes, rule_changes, same_rules
from gridlex.runs.headlines import figures, headlines
from gridlex.runs.run import Run, columns_of, has_columns, workspace_of
from gridlex.tables.amounts import amount_text

COST = "Cost, $"
FINDINGS = "Findings"
SMALLEST_CHANGE = 0.005
MEASURES = {"value": " mean", "low": " lowest", "high": " highest"}


@dataclass(frozen=True)
class Comparison:
    changes: pd.DataFrame
    """Each rule, parameter, input file and option that differs: kind, name, field, before, after."""
    requirements: pd.DataFrame
    """Those whose rules changed, and those whose rules read what changed: id, title, touched."""
    figures: pd.DataFrame
    """Each headline figure of the two runs: title, figure, before, after, change."""
    notes: list[str]
    """Reasons to read the figures with care."""


def compare_runs(first: Run, second: Run) -> Comparison:
    ruled, inputs = list(rule_changes(first, second)), list(input_changes(first, second))
    changes = pd.DataFrame([*ruled, *inputs, *option_changes(first, second)], columns=list(Change._fields))
    programs = [
        workspace_of(run).program for run in ([first] if same_rules(first, second) else [first, second])
    ]
    touched = _touched({change.name for change in ruled}, programs)
    notes = list(_notes(first, second, same_problem=not (ruled or inputs)))
    return Comparison(changes, touched, _side_by_side(first, second), notes)


def moved(rows: pd.DataFrame) -> pd.DataFrame:
    """The figures that changed by enough to show, or that only one run has."""
    return rows[(rows["change"].abs() >= SMALLEST_CHANGE) | (rows["before"].isna() != rows["after"].isna())]


def figure_cells(rows: pd.DataFrame) -> list[tuple[str, ...]]:
    """Each figure's name, then its amounts before and after and their change, as text."""
    return [
        (row["figure"], *(text.removesuffix(".00") if row["title"] == FINDINGS else text for text in amounts))
        for row in rows.to_dict("records")
        for amounts in [
            (amount_text(row["before"]), amount_text(row["after"]), amount_text(row["change"], "+"))
        ]
    ]


def _touched(changed: set[str], programs: Sequence[Program]) -> pd.DataFrame:
    found: dict[str, tuple[str, str, str]] = {}
    for how in ("directly", "downstream"):
        for program in programs:
            book = program.book
            names = changed if how == "directly" else set(program.downstream(changed))
            for cited in (cited for name in names & set(book.rules) for cited in book.rules[name].implements):
                found.setdefault(cited, (cited, book.requirements[cited].title, how))
    rows = sorted(found.values(), key=lambda row: (row[2], row[0]))
    return pd.DataFrame(rows, columns=["id", "title", "touched"])


def _side_by_side(first: Run, second: Run) -> pd.DataFrame:
    shown = {headline.title: headline for run in (first, second) for headline in headlines(run)}
    sides = [(run, figures_of(run, list(shown.values()))) for run in (first, second)]
    order = [COST, *shown, FINDINGS]

    @cache
    def absent(run: Run, title: str) -> float | None:
        """A total with no rows is zero, but only if the run has the table at all."""
        is_total = title in shown and shown[title].take == "sum" and _has(run, shown[title])
        return 0.0 if is_total or title == FINDINGS else None

    rows = [
        (*key, *(found.get(key, absent(run, key[0])) for run, found in sides))
        for key in sorted(sides[0][1] | sides[1][1], key=lambda key: order.index(key[0]))
    ]
    table = pd.DataFrame(rows, columns=["title", "figure", "before", "after"])
    table = table.astype({"before": float, "after": float})
    return table.assign(change=table["after"] - table["before"])


def _has(run: Run, headline: Headline) -> bool:
    return has_columns(run, headline.of, [*headline.by, *headline.columns])


def figures_of(run: Run, shown: Sequence[Headline]) -> dict[tuple[str, str], float]:
    stages = run.summary["stages"].items()
    found = {(COST, name): stage["objective"] for name, stage in stages if stage["objective"] is not None}
    for headline in (each for each in shown if _has(run, each)):
        measures = MEASURES if headline.take == "range" else {"value": ""}
        for figure, *amounts in figures(run, headline)[["figure", *measures]].to_numpy().tolist():
            for word, amount in zip(measures.values(), amounts, strict=True):
                found[headline.title, figure + word] = amount
    findings = columns_of(run, "findings", ["rule", "outcome"])
    counts = (findings["rule"].fillna("") + " " + findings["outcome"]).value_counts(sort=False)
    return found | {(FINDINGS, str(name).strip()): count for name, count in counts.items()}


def _notes(first: Run, second: Run, same_problem: bool) -> Iterator[str]:
    for name in first.summary["stages"] | second.summary["stages"]:
        old, new = (run.summary["stages"].get(name, {"status": "skipped"}) for run in (first, second))
        if (old["status"] == "skipped") != (new["status"] == "skipped"):
            which, other = ("second", old) if old["status"] == "skipped" else ("first", new)
            reason = f" In the other, {other['reason']}." if "reason" in other else ""
            yield f"The {name} stage ran only in the {which} run.{reason}"
        elif (old.get("runs"), old.get("failed_runs")) != (new.get("runs"), new.get("failed_runs")):
            first_did, second_did = (
                f"{each.get('runs', 0) - each.get('failed_runs', 0):,} of {each.get('runs', 0):,}"
                for each in (old, new)
            )
            yield f"The {name} stage solved {first_did} runs before, and {second_did} after."
        elif all(isinstance(each.get("bound"), int | float) for each in (old, new)) and not same_problem:
            low, high = new["bound"] - old["objective"], new["objective"] - old["bound"]
            if high - low > SMALLEST_CHANGE:
                span = f"between {amount_text(low, '+')} and {amount_text(high, '+')} $"
                doubt = " Its sign is not proved: run both again with a smaller --gap." * (low < 0 < high)
                yield f"Within the solver's gaps, the least cost of {name} changes by {span}.{doubt}"
