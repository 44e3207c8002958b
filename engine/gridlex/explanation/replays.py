"""Leads from a row of a table that runs have filled into the run that wrote it."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from gridlex.explanation.spots import Spot
from gridlex.language.program import Program
from gridlex.language.window import Window
from gridlex.language.workspace import Workspace
from gridlex.rulebook.stages import Stage
from gridlex.runs.logbook import KEPT_REPLAYS

if TYPE_CHECKING:
    from gridlex.runs.rolling import Roller

MOST_RUNS = KEPT_REPLAYS
"""One tree solves this many runs again at most, since a sum over the day would lead into hundreds."""


class Replays:
    def __init__(self, program: Program, rollers: Mapping[str, "Roller"]) -> None:
        rolled = [stage for stage in program.book.of_kind(Stage) if stage.name in rollers]
        self._program, self._rollers = program, rollers
        self._fillers = {name: stage.name for stage in rolled if stage.rolls for name in stage.rolls.fills}
        self._entered: set[tuple[Roller, int]] = set()
        self._fed = dict.fromkeys(self._fillers, True)

    def begin_tree(self) -> None:
        self._entered.clear()

    def writer(self, spot: Spot) -> str:
        """The keys of the run that wrote the row, or nothing if none did."""
        roller, run = self._run_of(spot)
        return roller.labels[run] if roller and run else ""

    def inside(self, spot: Spot) -> Spot | None:
        """The same row as its run worked it out. A run does not lead on into those before it."""
        roller, run = self._run_of(spot)
        if not (roller and run) or isinstance(spot.view, Window):
            return None
        if (roller, run) not in self._entered and len(self._entered) >= MOST_RUNS:
            return None
        self._entered.add((roller, run))
        view = roller.replay(run)
        return Spot.of(view, roller.rolls.fills[spot.name], spot.column, spot.rows)

    def feeds(self, view: Workspace, name: str) -> bool:
        """Whether a value of the whole day builds on a filled table."""
        return bool(self._fillers) and not isinstance(view, Window) and self._is_fed(name)

    def _is_fed(self, name: str) -> bool:
        if name not in self._fed:
            reads = self._program.actual_reads(name) if name in self._program.book.rules else ()
            self._fed[name] = any(map(self._is_fed, reads))
        return self._fed[name]

    def _run_of(self, spot: Spot) -> tuple["Roller | None", int]:
        if spot.name not in self._fillers or spot.row is None:
            return None, 0
        roller = self._rollers[self._fillers[spot.name]]
        return roller, roller.writer(spot.table, spot.row)


def agree(stored: Spot, again: Spot) -> bool:
    """A search that ended at its time limit need not end in the same place twice."""
    cells = [
        (each.value, replace(again, column=each.column).value)
        for each in ([stored] if stored.column else stored.cells())
    ]
    return all(
        math.isclose(first, second, rel_tol=1e-6, abs_tol=1e-6)
        if isinstance(first, float) and isinstance(second, float)
        else first == second
        for first, second in cells
    )
