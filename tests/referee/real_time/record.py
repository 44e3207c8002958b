"""A case and what its run published, indexed for the rules. Times are minutes since midnight."""

from dataclasses import dataclass, replace
from functools import cache, cached_property
from math import inf

import pandas as pd

from gridlex import Case, Run

from ..network import Network
from ..objections import findings
from ..resources import VIRTUALS, read_resources
from ..tables import Row, grouped, hourly_rows, keyed, parameter, rows

TIMES = ("interval_start", "from_run", "begins", "ends", "received", "start", "end")


@dataclass(frozen=True)
class MarketRun:
    """One run of STUC, RTPD or RTD."""

    market: str
    start: int
    minutes: int
    launch: float
    shown: range
    """The intervals of which no later run has replaced the results."""
    whole: bool
    """Whether those are all of its horizon."""

    @property
    def horizon(self) -> str:
        return "RTD" if self.market == "RTD" else "RTPD"

    @property
    def hours(self) -> float:
        return self.minutes / 60


class Record:
    def __init__(self, case: Case, run: Run):
        case = replace(case, tables={name: _with_nodes_as_text(table) for name, table in case.tables.items()})
        self.case, self.run = case, run
        self.midnight = pd.Timestamp(case.trade_date, tz="America/Los_Angeles")
        self.hours = range(1, int(run.tables["rt_periods"]["hour"].max()) + 1)
        everything = read_resources(case)
        self.network = Network(case, everything, self.hours)
        self.baas = [row.baa for row in rows(case, "baas")]
        self.resources = [each for each in everything.values() if each.type not in VIRTUALS | {"load"}]
        self.given, self.published = cache(self._given), cache(self._published)
        self.parameter = cache(lambda name: parameter(run, name))

    def _given(self, table: str, keys: str, value: str | None = None, many: bool = False, **defaults) -> dict:
        """An input table by its keys. With `many`, each key has a list of rows."""
        if "hour" in keys.split():
            found = hourly_rows(self.case, table, self.hours, **defaults)
        else:
            found = rows(self.case, table, **defaults)
        return self._indexed(found, keys, value, many)

    def _published(self, table: str, keys: str, value: str | None = None, many: bool = False) -> dict:
        return self._indexed(rows(self.run, table), keys, value, many)

    def _indexed(self, found: list[Row], keys: str, value: str | None, many: bool) -> dict:
        minute = cache(self.minute)
        for row in found:
            vars(row).update({key: minute(vars(row)[key]) for key in TIMES if vars(row).get(key) is not None})
        return grouped(found, keys) if many else keyed(found, keys, value)

    def minute(self, time: object) -> float:
        time = pd.Timestamp(time)
        return (
            (time if time.tz else time.tz_localize(self.midnight.tz)) - self.midnight
        ).total_seconds() / 60

    def clock(self, minute: float) -> str:
        return f"{self.midnight + pd.Timedelta(minutes=minute):%H:%M}"

    @cached_property
    def runs(self) -> list[MarketRun]:
        found = []
        for market, listed in self.published("real_time_runs", "rt_market", many=True).items():
            starts = sorted(row.interval_start for row in listed)
            for row in listed:
                start, step = int(row.interval_start), int(row.minutes)
                end = start + step * int(row.intervals)
                replaced = min((each for each in starts if each > start), default=inf)
                launch = start - self.parameter("lead_minutes")[market]
                shown = range(start, int(min(end, replaced)), step)
                found.append(MarketRun(market, start, step, launch, shown, end <= replaced))
        return sorted(found, key=lambda run: run.start)

    def schedule(self, market: str, resource: str, t: float) -> Row | None:
        return self.published("rt_schedules", "rt_market resource interval_start").get((market, resource, t))

    def reported(self, run: MarketRun, rules: tuple[str, ...], subject: str) -> bool:
        """Whether the run left a finding of one of those rules about the subject."""
        return any(
            rule in rules and subject in names
            for rule, names in self._findings.get((run.market, run.start), [])
        )

    @cached_property
    def _findings(self) -> dict[tuple, list]:
        found: dict[tuple, list] = {}
        for row in findings(self.run, "real_time"):
            keys = dict(pair.split("=", 1) for pair in (row.keys or "").split(", ") if "=" in pair)
            if "rt_market" in keys and "interval_start" in keys:
                run = keys["rt_market"], self.minute(keys["interval_start"])
                found.setdefault(run, []).append((row.rule, set(keys.values())))
        return found


def _with_nodes_as_text(table: pd.DataFrame) -> pd.DataFrame:
    """A case may number its nodes, and a run publishes the numbers as names."""
    return table.astype(
        {column: "string" for column in table if column.endswith(("node", "scheduling_point"))}
    )


def hour_of(t: float) -> int:
    return int(t // 60) + 1


def quarter_of(t: float) -> int:
    return int(t // 15) * 15
