"""The terms on which a resource stands in one interval: its limits, its bid and its instructions."""

from dataclasses import dataclass
from math import inf

from ..resources import DEMAND_RESPONSE, UNITS, VERS, Resource
from ..tables import Row
from .record import MarketRun, Record, hour_of

STARTED = UNITS | DEMAND_RESPONSE
"""The types that the market starts and stops. All others are always online."""
QUARTER_HOURLY = {"import_15min", "export_15min", "participating_load_15min", "pdr_15min"}
HOURLY = {"import_hourly", "export_hourly", "participating_load_hourly", "pdr_60min"}


@dataclass(frozen=True)
class Terms:
    lol: float
    """The lower operating limit: Pmin, or a rerate of it."""
    derated: float
    forecast: float
    bid: list[Row]
    self_schedule: float | None
    least_ordered: float
    most_ordered: float

    @property
    def uol(self) -> float:
        """The upper operating limit: Pmax, or a derate or forecast below it."""
        return min(self.derated, self.forecast)

    @property
    def out(self) -> bool:
        """Whether it is left with less than its lower limit, or with nothing."""
        return self.uol < self.lol or self.uol <= 0

    @property
    def offered(self) -> bool:
        return bool(self.bid) or self.self_schedule is not None

    @property
    def ordered(self) -> bool:
        return self.least_ordered > -inf or self.most_ordered < inf

    @property
    def lel(self) -> float:
        """The lower economic limit, which a derate or an instruction overrides."""
        foot = self.bid[0].from_mw if self.bid else self.self_schedule or 0.0
        return min(foot, self.uol, self.most_ordered)

    @property
    def uel(self) -> float:
        """The upper economic limit, which a rerate or an instruction overrides."""
        top = self.bid[-1].to_mw if self.bid else self.self_schedule or 0.0
        return max(top, self.lol, self.least_ordered)


def notice(unit: Resource) -> int:
    """The shortest interval in which a resource can be moved."""
    return 60 if unit.type in HOURLY else 15 if unit.type in QUARTER_HOURLY else 5


def terms_of(record: Record, run: MarketRun, unit: Resource, t: int) -> Terms:
    key = unit.name, hour_of(t)
    rerate = record.given("rt_derates", "resource hour", "lower", lower=-inf).get(key, -inf)
    bid = record.published("rt_clean_energy_bids", "resource hour", many=True).get(key, [])
    return Terms(
        max(unit.pmin, rerate),
        _derated(record, run, unit, t),
        _forecast(record, run, unit, t),
        sorted(bid, key=lambda segment: segment.from_mw),
        record.published("rt_clean_self_schedules", "resource hour", "mw").get(key),
        *_instructed(record, run, unit, t),
    )


def _forecast(record: Record, run: MarketRun, unit: Resource, t: int) -> float:
    if unit.type not in VERS:
        return inf
    row = record.published("rt_ver_forecasts", "horizon resource interval_start")[run.horizon, unit.name, t]
    return max(0.0, row.binding if t == run.start else row.advisory)


def _derated(record: Record, run: MarketRun, unit: Resource, t: int) -> float:
    """An outage counts in every interval that it touches."""
    key = unit.name, hour_of(t)
    outages = record.given("outages", "resource", many=True).get(unit.name, [])
    moments = [t, *(row.start for row in outages if t < row.start < t + run.minutes)]
    out = max(sum(row.curtailment_mw for row in outages if row.start <= at < row.end) for at in moments)
    return min(
        max(unit.pmax - out, 0.0),
        record.given("operating_limits", "resource hour", "upper", upper=inf).get(key, inf),
        record.given("rt_derates", "resource hour", "upper", upper=inf).get(key, inf),
    )


def _instructed(record: Record, run: MarketRun, unit: Resource, t: int) -> tuple[float, float]:
    """What operators allow as the interval begins. A fixed instruction overrides the others."""
    orders = [
        row
        for row in record.given("manual_dispatches", "resource", many=True, received=None).get(unit.name, [])
        if row.begins <= t < row.ends and (row.received is None or row.received <= run.launch)
    ]
    orders = [row for row in orders if row.goto == "fixed"] or orders
    return (
        max((row.mw for row in orders if row.goto != "max"), default=-inf),
        min((row.mw for row in orders if row.goto != "min"), default=inf),
    )
