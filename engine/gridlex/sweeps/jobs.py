"""A worker's job: those variants of one day that may share their market stages."""

import gc
import time
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from typing import Any

from gridlex.cases import CaseFiles
from gridlex.errors import GridlexError
from gridlex.optimize.solving import Options
from gridlex.rulebook.loading import assemble
from gridlex.runs.comparison import COST, FINDINGS, figures_of
from gridlex.runs.engine import digest, engine_hash
from gridlex.runs.headlines import headlines
from gridlex.runs.hours import Hours
from gridlex.runs.run import Run, solution_of
from gridlex.runs.running import run_case
from gridlex.runs.solutions import Solution
from gridlex.sweeps.variants import Variant

LONG_RUN = 3.0
"""The seconds after which a run has left enough garbage to be worth collecting at once."""

Result = dict[str, Any]
"""What is kept of a run: its `stages`, its `figures`, and the `takes` by which each title adds up."""


@dataclass(frozen=True)
class Terms:
    """What all the runs of a sweep have in common."""

    through: str | None
    hours: Hours | None
    options: Options

    def hash(self, case: str, variant: Variant) -> str:
        return digest(engine_hash(), asdict(self), case, variant.hash)


@dataclass(frozen=True)
class Job:
    day: int
    case: CaseFiles
    variants: Mapping[str, Variant]
    """By the hash of their run."""
    terms: Terms


def work(job: Job) -> dict[str, Result | str]:
    """For each run, its result or why it failed."""
    solutions: dict[str, Solution] = {}
    found: dict[str, Result | str] = {}
    for key, variant in job.variants.items():
        started = time.monotonic()
        try:
            found[key] = _run(job, variant, solutions)
        except Exception as error:
            found[key] = failure(error)
        # A workspace refers to itself, so the arrays of many runs would pile up before Python freed them.
        if time.monotonic() - started > LONG_RUN:
            gc.collect()
    return found


def failure(error: Exception) -> str:
    """Even a fault in Gridlex costs only its own day."""
    return str(error) if isinstance(error, GridlexError) else f"{type(error).__name__}: {error}"


def _run(job: Job, variant: Variant, solutions: dict[str, Solution]) -> Result:
    run = run_case(
        job.case,
        assemble(variant.layers),
        variant.parameters,
        job.terms.through,
        job.terms.options,
        hours=job.terms.hours,
        earlier=lambda stage, wanted: solutions.get(wanted),
    )
    if len(job.variants) > 1:
        solutions.update(_new_solutions(run))
    shown = list(headlines(run))
    return {
        "stages": {
            name: {field: each for field, each in stage.items() if field != "headlines"}
            for name, stage in run.summary["stages"].items()
        },
        "figures": [[*key, float(value)] for key, value in figures_of(run, shown).items()],
        "takes": {COST: "cost", **{each.title: each.take for each in shown}, FINDINGS: "sum"},
    }


def _new_solutions(run: Run) -> Iterator[tuple[str, Solution]]:
    for name, stage in run.summary["stages"].items():
        if stage.get("reused") is False and (solution := solution_of(run, name, stage["hash"])):
            yield stage["hash"], solution
