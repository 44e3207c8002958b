"""The commands that check the rulebook and gather evidence for it."""

import textwrap
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import gridlex
from gridlex.cli.options import Overlays, Wanted

if TYPE_CHECKING:
    from gridlex.trace.evidence import Evidence
    from gridlex.trace.suite import Suite

commands = typer.Typer()


@commands.command()
def check(rules: Overlays = None) -> None:
    """Check every rule, spec and scenario for faults, without running any."""
    listed = gridlex.check(rules=rules or [])
    print(f"{len(listed)} rules in {listed['file'].nunique()} files have no fault.")


@commands.command()
def verify(wanted: Wanted = None, rules: Overlays = None) -> None:
    """Run the scenarios. A feature file's path picks that file's."""
    if not _run_scenarios(_suite(rules), wanted or [])[1]:
        raise typer.Exit(1)


@commands.command()
def trace(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write the report to.")],
    rules: Overlays = None,
) -> None:
    """Run the scenarios, and write the traceability report."""
    from gridlex.tables.folders import check_target
    from gridlex.trace.report import write_report
    from gridlex.trace.status import STATUSES, trace_requirements

    check_target(out)
    suite = _suite(rules)
    evidence, passed = _run_scenarios(suite, [])
    traced = trace_requirements(suite.program.book, evidence)
    write_report(suite.program, traced, out)
    counts = Counter(each.status for each in traced)
    print(
        f"{len(traced)} requirements: "
        + ", ".join(f"{counts[name]} {name}" for name in STATUSES if counts[name])
    )
    if not passed:
        raise typer.Exit(1)


def _suite(rules: list[Path] | None) -> "Suite":
    from gridlex.rulebook.loading import load_rulebook
    from gridlex.trace.suite import Suite

    return Suite.checked(load_rulebook(rules or []))


def _run_scenarios(suite: "Suite", wanted: list[str]) -> tuple[list["Evidence"], bool]:
    from gridlex.cli import screen

    with screen.counting("scenarios", len(suite.select(wanted))) as advance:
        evidence = suite.run(wanted, lambda _: advance())
    for each in evidence:
        if each.outcome != "passed":
            print(f"{each.outcome.upper()}  {each.scenario.name}  {' '.join(each.scenario.ids)}")
            print(textwrap.indent(each.message or each.scenario.where, "    "), end="\n\n")
    counts = Counter(each.outcome for each in evidence)
    print(f"Scenarios: {counts['passed']} passed, {counts['failed']} failed, {counts['skipped']} skipped")
    return evidence, not counts["failed"]
