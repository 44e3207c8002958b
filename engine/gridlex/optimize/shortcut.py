"""A short way to the commitment of a run that has little left to commit, as most runs of a day have."""

import time
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gridlex.optimize.diving import Dive, fractional_columns
from gridlex.optimize.flows import FlowScreen, within_flow_limits
from gridlex.optimize.highs import LinearProgram
from gridlex.optimize.matrix import Matrix
from gridlex.optimize.problem import Outcome
from gridlex.optimize.solving import Options, relative_gap

FEW_FAMILIES = 4
"""With more resources in doubt a dive seldom ends within the gap, and the search would repeat it."""


def shortcut(matrix: Matrix, screens: Sequence[FlowScreen], options: Options) -> Outcome | None:
    """The pricing run of a commitment within the gap, if one loaded linear program leads to it."""
    problem, deadline = matrix.problem, time.monotonic() + options.time_limit
    program = LinearProgram(problem)
    relaxed = within_flow_limits(program, problem, screens)
    if (values := relaxed.values) is None:
        return None
    if not problem.commits:
        return relaxed
    if len(doubtful := fractional_columns(problem, values)):
        families, allowance = matrix.families(), options.gap * abs(relaxed.objective)
        if len(np.unique(families[doubtful])) > FEW_FAMILIES:
            return None
        dive = Dive(program, problem, families, allowance)
        *_, values = None, *dive.commitments(lambda: time.monotonic() >= deadline)
        if values is None:
            return None
    columns = np.flatnonzero(problem.integer)
    program.bound(columns, np.rint(values[columns]), np.rint(values[columns]))
    priced = within_flow_limits(program, problem, screens)
    if relative_gap(priced.objective, relaxed.objective) > options.gap:
        return None
    return replace(priced, bound=min(relaxed.objective, priced.objective))
