"""Checks the rulebook, and gathers evidence for it."""

import warnings
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from gridlex.api.places import Place, Places, overlaid, paths_of
from gridlex.tables.folders import check_target


def check(*, rules: Places = ()) -> pd.DataFrame:
    """Lists the rules, or raises RuleError at the first fault in a rule, spec or scenario."""
    from gridlex.trace.checking import Listed, check_rulebook

    listed, warned = check_rulebook(paths_of(rules))
    for warning in warned:
        warnings.warn(warning, stacklevel=2)
    return pd.DataFrame(listed, columns=list(Listed._fields))


def verify(ids: str | Sequence[str] = (), *, rules: Places = ()) -> pd.DataFrame:
    """Runs the scenarios tagged with any of the IDs, or all of them, and gives each one's outcome."""
    from gridlex.trace.suite import Suite

    evidence = Suite.checked(overlaid(rules)).run([ids] if isinstance(ids, str) else ids)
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
    from gridlex.trace.exports import matrix
    from gridlex.trace.site import KIND, write_site
    from gridlex.trace.status import trace_requirements
    from gridlex.trace.suite import Suite

    if out is not None:
        check_target(Path(out), KIND)
    suite = Suite.checked(overlaid(rules))
    evidence = suite.run()
    if out is not None:
        write_site(suite.program, evidence, [], Path(out))
    return matrix(suite.program.book, trace_requirements(suite.program.book, evidence))
