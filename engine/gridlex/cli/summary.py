"""The short summary that ends a run."""

import shlex
from pathlib import Path
from typing import Any

import pandas as pd

from gridlex.cli.screen import cited, section
from gridlex.language.findings import parse_keys
from gridlex.runs.headlines import figures, headlines
from gridlex.runs.run import Run

SHOWN = 8
FIGURES = 30


def show(run: Run, folder: Path | None) -> None:
    stages = [_stage(name, stage) for name, stage in run.summary["stages"].items()]
    section(f"Trade date {run.summary['trade_date']}", ["", "", ""], stages, [1])
    for headline in headlines(run):
        if headline.summary and len(found := figures(run, headline)):
            rows = [
                (
                    row["figure"],
                    f"{row['low']:,.2f} to {row['high']:,.2f}"
                    if headline.take == "range"
                    else f"{row['value']:z,.0f}",
                )
                for row in _largest(found).to_dict("records")
            ]
            if left := len(found) - len(rows):
                rows.append((f"and {left:,} smaller, in the table {headline.of}", ""))
            section(headline.title, ["", ""], rows, [1])
    # A stage without headlines, such as a mitigation pass, mostly repeats the limits of the next.
    binding = run["binding_constraints"]
    in_view = binding["stage"].isin([n for n, each in run.summary["stages"].items() if each.get("headlines")])
    _binding(binding[in_view] if in_view.any() else binding)
    _findings(run["findings"])
    if folder:
        path = shlex.quote(str(folder))
        print(f"\nWrote the run {folder}. List its tables with: gridlex show {path}")
        if any("files" in stage for stage in run.summary["stages"].values()):
            print(f"Browse it with: gridlex serve {path}")
    else:
        print("\nNothing was written. Add --out DIR to keep the run.")


def _largest(found: pd.DataFrame) -> pd.DataFrame:
    return found[found["value"].abs().rank(method="first", ascending=False, na_option="bottom") <= FIGURES]


def _stage(name: str, stage: dict[str, Any]) -> tuple[str, str, str]:
    if stage["status"] == "skipped":
        return name, "", f"skipped: {stage['reason']}"
    took = "reused" if stage.get("reused") else f"{stage['seconds']:.1f} s"
    if "runs" in stage:
        share = stage["solver_seconds"] / max(stage["seconds"], 0.001)
        runs = f"{stage['runs']:,} run{'s' * (stage['runs'] != 1)}, {stage['failed_runs'] or 'none'} failed"
        return name, took, runs if stage.get("reused") else f"{runs}, {share:.0%} of the time in the solver"
    if "files" in stage:
        return name, took, f"{stage['reports']} reports have rows"
    if stage["objective"] is None:
        return name, took, "done"
    proof = f"within {stage['gap']:.3%} of the least possible" + (
        ", at the time limit" if stage["timed_out"] else ""
    )
    return name, took, f"cost ${stage['objective']:,.2f}, {proof}"


def _binding(binding: pd.DataFrame) -> None:
    for stage, of_stage in binding.groupby("stage", sort=False):
        groups = [found for _, found in of_stage.groupby("rule", sort=False)]
        # Limits on the network come first, then the rarer: what binds in every hour is no news.
        groups.sort(key=lambda found: ("branch" not in parse_keys(found["keys"].iloc[0]), len(found)))
        headers = ["rule", "rows", "top price", "at"]
        section(f"Binding constraints of {stage}", headers, [_dearest(found) for found in groups], [1, 2])


def _dearest(found: pd.DataFrame) -> tuple[str, ...]:
    row = found.iloc[int(found["shadow_price"].abs().argmax())]
    where = "\n".join(filter(None, (row["keys"], cited(row["requirements"]))))
    return row["rule"], f"{len(found):,}", f"{abs(row['shadow_price']):,.2f}", where


def _findings(findings: pd.DataFrame) -> None:
    groups = list(findings.groupby(["outcome", "rule", "requirements"], sort=False))
    # What the market could not honour matters most.
    groups.sort(key=lambda group: group[0][0] != "relaxed")
    rows = [
        (
            f"{len(found):,} {outcome}",
            f"{rule}  {cited(str(ids))}\n" * bool(rule) + found["message"].iloc[0],
        )
        for (outcome, rule, ids), found in groups
    ]
    more = (
        [("", f"and findings of {len(rows) - SHOWN} more rules, in the table findings")]
        if rows[SHOWN:]
        else []
    )
    section("Findings, with the first of each rule", ["", ""], rows[:SHOWN] + more or [("none", "")])
