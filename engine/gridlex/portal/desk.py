"""The event log that the portal's forms write to, and the state that it has led to."""

from collections.abc import Callable, Mapping
from datetime import date, datetime
from pathlib import Path
from typing import Protocol

import pandas as pd

from gridlex.language.workspace import Workspace
from gridlex.reports.publishing import publish
from gridlex.runs.events import Decision, judge
from gridlex.runs.run import Run, live_run
from gridlex.tables import event_log
from gridlex.tables.calendar import day_start
from gridlex.tables.event_log import Entry
from gridlex.workflows.state import apply_events


class Log(Protocol):
    def entries(self) -> list[Entry]: ...

    def append(self, decide: Decision) -> pd.DataFrame: ...


class LogFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._read: tuple[bytes, list[Entry]] = (b"", [])

    def entries(self) -> list[Entry]:
        """Other programs write to it too."""
        if (data := event_log.snapshot(self.path) if self.path.exists() else b"") != self._read[0]:
            self._read = (data, event_log.entries_of(data))
        return self._read[1]

    def append(self, decide: Decision) -> pd.DataFrame:
        return event_log.append(self.path, decide)


class Desk:
    def __init__(self, blank: Callable[[], Workspace], log: Log, trade_date: date, secret: str) -> None:
        """`blank` makes a workspace that has seen no events."""
        self._blank, self._log, self._secret, self.trade_date = blank, log, secret, trade_date
        self._state: tuple[int, Run] | None = None

    @property
    def clock(self) -> datetime:
        """That of the log, or for an empty log the start of the trade date."""
        entries = self._log.entries()
        return entries[-1].at if entries else day_start(self.trade_date)

    def state(self) -> Run:
        entries = self._log.entries()
        if self._state is None or self._state[0] != len(entries):
            apply_events(workspace := self._blank(), entries)
            self._state = (len(entries), live_run(workspace, publish(workspace, self._secret)))
        return self._state[1]

    def submit(self, event: Mapping[str, str]) -> pd.DataFrame:
        given = pd.DataFrame([event], dtype=object)
        return self._log.append(judge(self._blank(), given, day_start(self.trade_date)))
