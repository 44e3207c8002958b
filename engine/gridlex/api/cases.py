"""Makes and reads cases, and keeps their event logs."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from gridlex import importers
from gridlex.api.places import Place, Places, overlaid, paths_of
from gridlex.cases import Case, CaseFiles
from gridlex.errors import InputError
from gridlex.importers.example import example_case
from gridlex.language.program import Program
from gridlex.language.soundness import checked_program
from gridlex.runs.events import state_table, submit
from gridlex.tables.cells import parse_cell

__all__ = ["event_state", "example_case", "import_case", "read_case", "submit_events"]


def import_case(format: str, sources: Places, **options: Any) -> Case:
    """A case made from public data. The options are those of `gridlex import`, such as date="2020-07-15"."""
    return importers.import_case(format, paths_of(sources), options)


def read_case(folder: Place, *, rules: Places = ()) -> Case:
    return CaseFiles.read(Path(folder)).as_case(Program(overlaid(rules)))


def submit_events(
    case: Place, events: Place | pd.DataFrame | Sequence[Mapping[str, Any]], *, rules: Places = ()
) -> pd.DataFrame:
    """Adds events to the log in a case's folder, and says which are accepted, repeated or refused."""
    given = Path(events) if isinstance(events, str | PathLike) else pd.DataFrame(events, dtype=object)
    return submit(Path(case), checked_program(overlaid(rules)), given)


def event_state(
    case: Case | Place, name: str | None = None, *, at: datetime | str | None = None, rules: Places = ()
) -> pd.DataFrame:
    """A workflow or any other value as of a time. Without a name, how many instances are in each state."""
    try:
        until = None if at is None else parse_cell(at, "time")
    except ValueError as problem:
        raise InputError(f"--at: {str(problem).rstrip('.')}.") from None
    assert isinstance(until, datetime | None)
    files = files_of(case)
    return state_table(files, checked_program(overlaid(rules)), name, until)


def files_of(case: Case | Place) -> CaseFiles:
    return CaseFiles.of(case) if isinstance(case, Case) else CaseFiles.read(Path(case))
