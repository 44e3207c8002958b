"""What differs between two runs: in their rules and inputs, and in what came of them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import pandas as pd

from gridlex.cases import HEADER
from gridlex.language.program import Program
from gridlex.language.text import value_text
from gridlex.language.workspace import Workspace
from gridlex.rulebook.rules import Headline, Parameter, Rule
from gridlex.rulebook.settings import stated_values
from gridlex.runs.headlines import figures, headlines
from gridlex.runs.run import Run, case_of, workspace_of

COST = "Cost, $"
FINDINGS = "Findings"
SMALLEST_CHANGE = 0.005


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
    spaces = workspace_of(first), workspace_of(second)
    ruled = [*_rule_changes(*spaces)]
    changes = pd.DataFrame(
        [*ruled, *_other_changes(first, second)], columns=["kind", "name", "field", "before", "after"]
    )
    shown = {headline.title: headline for run in (first, second) for headline in headlines(run)}
    before, after = (_figures(run, list(shown.values())) for run in (first, second))
    order = {title: position for position, title in enumerate([COST, *shown, FINDINGS])}
    rows = [
        (*key, before.get(key), after.get(key))
        for key in sorted(before | after, key=lambda key: order[key[0]])
    ]
    table = pd.DataFrame(rows, columns=["title", "figure", "before", "after"]).astype(
        {"before": float, "after": float}
    )
    # A total with no rows is zero, but only if the run has the table at all.
    for side, found in (("before", before), ("after", after)):
        totals = {FINDINGS, *(title for title, _ in found if title in shown and shown[title].take == "sum")}
        table[side] = table[side].mask(table[side].isna() & table["title"].isin(totals), 0.0)
    table["change"] = table["after"] - table["before"]
    touched = _touched({name for _, name, *_ in ruled}, [space.program for space in spaces])
    return Comparison(changes, touched, table, list(_notes(first, second)))


def _rule_changes(first: Workspace, second: Workspace) -> Iterator[tuple[str, str, str, str, str]]:
    old, new = first.program.book.rules, second.program.book.rules
    for name in old | new:
        if name not in old or name not in new:
            rule = old.get(name) or new[name]
            yield (
                (rule.kind, name, "added", "", rule.says)
                if name in new
                else (rule.kind, name, "removed", rule.says, "")
            )
            continue
        before, after = _fields(old[name], first), _fields(new[name], second)
        for field in before | after:
            if before.get(field) != after.get(field):
                yield new[name].kind, name, field, before.get(field, ""), after.get(field, "")


def _fields(rule: Rule, workspace: Workspace) -> dict[str, str]:
    """What a rule says, field by field. A parameter counts by the values that the run gave it."""
    fields = rule.model_dump(exclude_defaults=True, mode="json")
    if isinstance(rule, Parameter):
        fields.pop("values", None)
        settings = workspace.settings
        chosen = (
            settings.of(rule) if settings.is_overridden(rule) else stated_values(rule, settings.trade_date)
        )
        fields["value"] = ", ".join(
            f"{member}: " * bool(member) + value_text(each.value) for member, each in chosen.items()
        )
    return dict(_flat(fields, ""))


def _flat(tree: Any, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(tree, list) and not any(isinstance(item, dict) for item in tree):
        yield path, ", ".join(map(str, tree))
    elif isinstance(tree, dict | list):
        for step, inner in tree.items() if isinstance(tree, dict) else enumerate(tree, start=1):
            yield from _flat(inner, f"{path} {step}".strip())
    elif path == "rows":
        yield from (
            (f"row {line.split('|')[0].strip()}", " ".join(line.split())) for line in tree.splitlines()
        )
    else:
        yield path, " ".join(str(tree).split())


def _other_changes(first: Run, second: Run) -> Iterator[tuple[str, str, str, str, str]]:
    old, new = case_of(first), case_of(second)
    for field in ("trade_date", "hours"):
        if (before := getattr(old.header, field)) != (after := getattr(new.header, field)):
            yield "input", HEADER, field, str(before or ""), str(after or "")
    for file in sorted({*old.files, *new.files} - {HEADER}):
        if old.files.get(file) != new.files.get(file):
            yield (
                "input",
                file,
                "changed"
                if file in old.files and file in new.files
                else "added"
                if file in new.files
                else "removed",
                "",
                "",
            )
    for option, before in first.summary["options"].items():
        if before != (after := second.summary["options"].get(option)):
            yield "option", option, "value", str(before), str(after)


def _touched(changed: set[str], programs: list[Program]) -> pd.DataFrame:
    found: dict[str, tuple[str, str]] = {}
    for directly in (True, False):
        for program in programs:
            for name in changed if directly else program.downstream(changed):
                for cited in program.book.rules[name].implements if name in program.book.rules else ():
                    found.setdefault(
                        cited,
                        (program.book.requirements[cited].title, "directly" if directly else "downstream"),
                    )
    rows = sorted(((cited, *rest) for cited, rest in found.items()), key=lambda row: (row[2], row[0]))
    return pd.DataFrame(rows, columns=["id", "title", "touched"])


def _figures(run: Run, shown: list[Headline]) -> dict[tuple[str, str], float]:
    stages = run.summary["stages"].items()
    found = {(COST, name): stage["objective"] for name, stage in stages if stage["objective"] is not None}
    for headline in shown:
        if headline.of in run.tables and {*headline.by, *headline.columns} <= set(run[headline.of].columns):
            measures = (
                {"value": " mean", "low": " lowest", "high": " highest"}
                if headline.take == "range"
                else {"value": ""}
            )
            for row in figures(run, headline).to_dict("records"):
                found |= {
                    (headline.title, row["figure"] + word): row[measure] for measure, word in measures.items()
                }
    counts = (run["findings"]["rule"].fillna("") + " " + run["findings"]["outcome"]).value_counts(sort=False)
    return found | {(FINDINGS, str(name).strip()): count for name, count in counts.items()}


def _notes(first: Run, second: Run) -> Iterator[str]:
    for name in first.summary["stages"] | second.summary["stages"]:
        old, new = (run.summary["stages"].get(name, {"status": "skipped"}) for run in (first, second))
        if old["status"] != new["status"]:
            yield f"The {name} stage ran in only one of the two runs."
        elif old.get("objective") is not None and new.get("objective") is not None:
            low, high = new["bound"] - old["objective"], new["objective"] - old["bound"]
            if high - low > SMALLEST_CHANGE and first.summary["hashes"] != second.summary["hashes"]:
                doubt = (
                    " Its sign is not proved: run both again with a smaller --gap." if low < 0 < high else ""
                )
                span = f"between {low:+,.2f} and {high:+,.2f} $"
                yield f"Within the solver's gaps, the least cost of {name} changes by {span}.{doubt}"
