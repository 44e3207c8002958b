"""The operations of the command line, for programs. Tables go in and come out as DataFrames."""

from collections.abc import Callable, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from gridlex import importers
from gridlex.cases import Case, CaseFiles
from gridlex.importers.example import example_case
from gridlex.language.program import Program
from gridlex.optimize.solving import Options
from gridlex.rulebook.loading import Rulebook, load_rulebook
from gridlex.runs import run as stored
from gridlex.runs.run import Run
from gridlex.runs.running import run_case
from gridlex.tables.folders import check_target

__all__ = ["Case", "Run", "example_case"]

Place = str | PathLike[str]
Places = Place | Sequence[Place]


def import_case(format: str, sources: Places, **options: Any) -> Case:
    """A case made from public data. The options are those of `gridlex import`, such as date="2020-07-15"."""
    return importers.import_case(format, _paths(sources), options)


def read_case(folder: Place, *, rules: Places = ()) -> Case:
    return CaseFiles.read(Path(folder)).as_case(Program(_rulebook(rules)))


def run(
    case: Case | Place,
    *,
    out: Place | None = None,
    through: str | None = None,
    rules: Places = (),
    parameters: Mapping[str, Any] | None = None,
    gap: float = Options.gap,
    solver: str = Options.solver,
    time_limit: float = Options.time_limit,
    progress: Callable[[str, str], None] | None = None,
) -> Run:
    """Runs a case or a case's folder, with overlays and parameter values, and writes it to `out` if given."""
    options = Options(solver, gap, time_limit)
    if out is not None:
        check_target(Path(out))
    files = CaseFiles.of(case) if isinstance(case, Case) else CaseFiles.read(Path(case))
    result = run_case(files, _rulebook(rules), parameters or {}, through, options, progress)
    if out is not None:
        result.write(out)
    return result


def read_run(folder: Place) -> Run:
    return stored.read_run(Path(folder))


def check(*, rules: Places = ()) -> pd.DataFrame:
    """Lists the rules, or raises RuleError at the first fault in a rule, spec or scenario."""
    from gridlex.trace.suite import Suite

    listed = Suite.checked(_rulebook(rules), steps=True).program.book.rules.values()
    rows = [
        (rule.name, rule.kind, rule.citation, rule.says, rule.source.file, rule.source.line())
        for rule in listed
    ]
    return pd.DataFrame(rows, columns=["rule", "kind", "requirements", "says", "file", "line"])


def verify(ids: str | Sequence[str] = (), *, rules: Places = ()) -> pd.DataFrame:
    """Runs the scenarios tagged with any of the IDs, or all of them, and gives each one's outcome."""
    from gridlex.trace.suite import Suite

    evidence = Suite.checked(_rulebook(rules)).run([ids] if isinstance(ids, str) else ids)
    rows = [
        (
            each.scenario.name,
            ", ".join(each.scenario.ids),
            each.outcome,
            each.message,
            each.scenario.file,
            each.scenario.line,
        )
        for each in evidence
    ]
    return pd.DataFrame(rows, columns=["scenario", "requirements", "outcome", "message", "file", "line"])


def traceability(*, out: Place | None = None, rules: Places = ()) -> pd.DataFrame:
    """Runs every scenario and gives each requirement's status. With `out`, also writes the report there."""
    from gridlex.trace.report import matrix, write_report
    from gridlex.trace.status import trace_requirements
    from gridlex.trace.suite import Suite

    suite = Suite.checked(_rulebook(rules))
    traced = trace_requirements(suite.program.book, suite.run())
    if out is not None:
        write_report(suite.program, traced, Path(out))
    return matrix(suite.program.book, traced)


def _paths(places: Places) -> list[Path]:
    return [Path(places)] if isinstance(places, str | PathLike) else [Path(place) for place in places]


def _rulebook(overlays: Places) -> Rulebook:
    return load_rulebook(_paths(overlays))
