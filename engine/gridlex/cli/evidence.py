"""The commands that check the rulebook and gather evidence for it."""

import os
import sys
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

WORKERS = min(os.cpu_count() or 1, 8)
commands = typer.Typer()


@commands.command()
def check(rules: Overlays = None) -> None:
    """Check every rule, spec and scenario for faults, without running any."""
    from gridlex.trace.checking import check_rulebook

    listed, warnings = check_rulebook(rules or [])
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr)
    print(f"{len(listed)} rules in {len({rule.file for rule in listed})} files have no fault.")


@commands.command()
def verify(wanted: Wanted = None, rules: Overlays = None) -> None:
    """Run the scenarios. A feature file's path picks that file's."""
    if not _run_scenarios(_suite(rules), wanted or [])[1]:
        raise typer.Exit(1)


@commands.command()
def trace(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write the site to.")],
    rules: Overlays = None,
    mutation: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Show the verdicts of gridlex mutate.")
    ] = None,
    fail_under: Annotated[
        float,
        typer.Option(
            metavar="PERCENT",
            min=0,
            max=100,
            help="Exit 1 if fewer are verified, partial, manual or withdrawn.",
        ),
    ] = 0,
) -> None:
    """Run the scenarios, and write the traceability site."""
    from gridlex.tables.folders import check_target
    from gridlex.trace.mutation import read_verdicts
    from gridlex.trace.site import KIND, write_site
    from gridlex.trace.status import MEANINGS, SETTLED, trace_requirements

    check_target(out, KIND)
    suite = _suite(rules)
    verdicts = read_verdicts(mutation, suite.program.book) if mutation else []
    evidence, passed = _run_scenarios(suite, [])
    write_site(suite.program, evidence, verdicts, out)
    traced = trace_requirements(suite.program.book, evidence)
    counts = Counter(each.status for each in traced)
    settled = 100 * sum(counts[status] for status in SETTLED) / len(traced)
    listed = ", ".join(f"{counts[status]} {status}" for status in MEANINGS if counts[status])
    print(f"{len(traced)} requirements, {settled:.1f}% settled: {listed}")
    if suspects := [each.requirement.id for each in traced if each.review == "suspect"]:
        print(f"Suspect, since the statement changed after its rules were reviewed: {', '.join(suspects)}")
    print(f"Open {out / 'index.html'} in a browser.")
    if settled < fail_under:
        print(f"Fewer requirements are settled than the {fail_under:g}% asked for.")
    if not passed or settled < fail_under:
        raise typer.Exit(1)


@commands.command()
def review(
    wanted: Annotated[
        list[str], typer.Argument(metavar="ID...", help="Requirement IDs, areas or documents.")
    ],
    rules: Overlays = None,
) -> None:
    """Record that the rules of these requirements have been read against their statements."""
    from gridlex.rulebook.reviews import record_reviews

    suite = _suite(rules)
    book = suite.program.book
    ids = suite.ids(wanted) & {cited for rule in book.rules.values() for cited in rule.implements}
    if not ids:
        raise gridlex.InputError(f"No rule implements {', '.join(wanted)}, so there is nothing to review.")
    print(f"Recorded {len(ids)} review{'s' * (len(ids) > 1)} in {record_reviews(book, ids)}.")


@commands.command()
def mutate(
    wanted: Wanted = None,
    rules: Overlays = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the verdicts, for trace --mutation.")
    ] = None,
    sample: Annotated[int | None, typer.Option(metavar="N", min=1, help="Try only this many faults.")] = None,
    seed: Annotated[int, typer.Option(help="Picks the sample.")] = 0,
    workers: Annotated[
        int, typer.Option(metavar="N", min=0, help="How many local workers. With 0, this process works.")
    ] = WORKERS,
    fail_under: Annotated[
        float, typer.Option(metavar="PERCENT", min=0, max=100, help="Exit 1 if fewer are killed.")
    ] = 0,
) -> None:
    """Plant small faults in the rules, and list those that no scenario notices."""
    from gridlex.cli import screen
    from gridlex.trace.mutation import Campaign, read_verdicts, score, write_verdicts

    if out and out.exists():
        # Only an earlier score may be written over.
        read_verdicts(out)
    suite = _suite(rules)
    campaign = Campaign(suite, wanted or [], sample, seed)
    with screen.counting("mutants", len(campaign.mutants)) as advance:
        verdicts = campaign.run(workers, advance)
    if out:
        write_verdicts(suite.program.book, verdicts, out)
    survivors = [each for each in verdicts if not each.killed_by]
    for ids in sorted({each.requirements for each in survivors}):
        print(", ".join(ids))
        for each in (each for each in survivors if each.requirements == ids):
            print(screen.printable(f"  {each.where} {each.rule}: {each.change}"))
    if refused := len(campaign.mutants) - len(verdicts):
        print(f"Not counted: {refused} that gridlex check refuses.")
    print(f"{len(verdicts) - len(survivors)} of {len(verdicts)} mutants killed ({score(verdicts):.1f}%)")
    if score(verdicts) < fail_under:
        print(f"Fewer are killed than the {fail_under:g}% asked for.")
        raise typer.Exit(1)


def _suite(rules: list[Path] | None) -> "Suite":
    from gridlex.rulebook.loading import load_rulebook
    from gridlex.trace.suite import Suite

    return Suite.checked(load_rulebook(rules or []))


def _run_scenarios(suite: "Suite", wanted: list[str]) -> tuple[list["Evidence"], bool]:
    from gridlex.cli import screen

    with screen.counting("scenarios", len(suite.select(wanted))) as advance:
        evidence = suite.run(wanted, lambda _: advance(1))
    for each in evidence:
        if each.outcome != "passed":
            heading = f"{each.outcome.upper()}  {each.scenario.name}  {' '.join(each.scenario.ids)}"
            detail = textwrap.indent(each.message or each.scenario.where, "    ")
            print(screen.printable(f"{heading}\n{detail}\n"))
    counts = Counter(each.outcome for each in evidence)
    print(f"Scenarios: {counts['passed']} passed, {counts['failed']} failed, {counts['skipped']} skipped")
    return evidence, not counts["failed"]
