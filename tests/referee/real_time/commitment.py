"""Starts, stops and transitions, and which market may order them."""

from itertools import pairwise
from math import inf

from ..algebra import Sum
from ..resources import Resource
from .limits import at_least, at_most, exactly, resource_rule
from .plan import Amount, Slot
from .record import Record, hour_of, quarter_of
from .terms import STARTED

CUT_SHORT = {"excused_by": ("minimum_up_time", "minimum_down_time")}
OVERUSED = {"excused_by": ("daily_hours", "daily_starts")}
STAYS_ON = {"excused_by": ("unit_stops_as_planned",)}
STAYS_OFF = {"excused_by": ("self_schedule_commits_the_unit",)}


def within_reach(record: Record, market: str, unit: Resource) -> bool:
    """Whether a market looks far enough ahead to start and stop the unit."""
    minutes = unit.start_up_minutes + 60 * max(unit.min_up_hours, unit.min_down_hours)
    return minutes <= record.parameter("commitment_reach_minutes")[market]


def _can_run(s: Slot) -> bool:
    return s.unit.type in STARTED and not s.terms.out and not s.now.pumped


def _may_stay(s: Slot) -> bool:
    return _can_run(s) and s.terms.offered


@resource_rule.of("FRPDY-BRQ087")
def committed_unit_runs(s: Slot):
    """Must-run status, a self-schedule and the IFM's commitment each keep a unit online."""
    if not _may_stay(s):
        return
    ifm = s.record.published("ifm_schedules", "resource hour", "online").get((s.unit.name, hour_of(s.t)))
    for holds, why in ((s.unit.must_run, "must run"), (ifm, "the IFM committed it")):
        if holds:
            yield at_least(s.now.online, 1, f"it is offline although {why}", **STAYS_OFF)
    if s.terms.self_schedule:
        yield at_least(s.now.online, 1, "it is offline although it is self-scheduled", **STAYS_OFF)


@resource_rule.of("FRPDY-BRQ087")
def unit_runs_only_on_an_offer(s: Slot):
    if s.unit.type in STARTED and not (s.terms.offered or s.terms.ordered):
        yield at_most(s.now.online, 0, "it runs without an offer", judged=False)


@resource_rule.of("FRPDY-BRQ086")
def minimum_times_are_served(s: Slot):
    """An outage, or an hour without an offer, may end a run early."""
    if s.unit.type not in STARTED:
        return
    for complaint, state, hours, binds in (
        ("it stops before its minimum up time", 1, s.unit.min_up_hours, _may_stay(s)),
        ("it starts before its minimum down time", 0, s.unit.min_down_hours, True),
    ):
        for i, entered in enumerate(_entries(s, state, hours, s.t)):
            there = s.now.online if state else 1 - s.now.online
            yield at_least(there, entered, f"{complaint}, by change {i + 1}", judged=binds, **CUT_SHORT)


@resource_rule.of("FRPDY-BRQ086")
def stopped_unit_takes_its_start_up_time(s: Slot):
    hours = min(s.unit.start_up_minutes / 60, 24) if within_reach(s.record, "STUC", s.unit) else 0.0
    start = s.plan.points[s.unit.name, s.run.start - s.run.minutes]
    stopped_in_real_time = s.run.start - 60 * start.hours_in_state >= s.record.runs[0].start
    for i, stopped in enumerate(_entries(s, 0, hours, s.t) if s.unit.type in STARTED else []):
        complaint = f"it restarts within its start-up time, by change {i + 1}"
        yield at_most(s.now.online, 1 - stopped, complaint, judged=i > 0 or stopped_in_real_time, **CUT_SHORT)


@resource_rule.of("FRPDY-BRQ087")
def use_limits_hold_over_the_day(s: Slot):
    """They bind the markets that can start and stop the unit."""
    limited = min(s.unit.most_starts, s.unit.most_hours) < inf
    if not (limited and s.t == s.run.shown[-1] and within_reach(s.record, s.run.market, s.unit)):
        return
    planned = s.record.published("day_ahead_plan", "resource hour", "online")
    past = [(s.record.schedule("RTD", s.unit.name, t), hour_of(t)) for t in range(0, s.run.start, 5)]
    so_far = [float(row.online if row else planned[s.unit.name, hour]) for row, hour in past]
    ahead = [s.plan.points[s.unit.name, t].online for t in s.run.shown]
    states = [float(s.unit.initially_online), *so_far, *ahead]
    starts = sum(s.plan.greatest([0.0, now - before]) for before, now in pairwise(states))
    hours = sum(so_far) / 12 + sum(ahead) * s.run.hours
    yield at_most(starts, s.unit.most_starts, "it starts too often", **OVERUSED)
    yield at_most(hours, max(s.unit.most_hours, sum(so_far) / 12), "it runs too long", **OVERUSED)


@resource_rule.of("FRPDY-BRQ086")
def resting_unit_holds_nothing(s: Slot):
    if s.unit.type in STARTED:
        held = s.now.held["FRU"] + s.now.held["NR"]
        for i, stopped in enumerate(_entries(s, 0, s.unit.min_down_hours, s.t)):
            complaint = f"it holds awards within its minimum down time, by change {i + 1}"
            yield at_most(held, 0, complaint, when=stopped - s.now.online)


def _entries(s: Slot, state: int, hours: float, t: int) -> list[Amount]:
    """For each moment of the last so many hours up to t, 1 if the unit then came online (or went offline)."""
    run, name, way = s.run, s.unit.name, 1 if state else -1
    start = s.plan.points[name, run.start - run.minutes]
    recent = start.online == state and start.hours_in_state + (t - run.start) / 60 < hours - 1e-6
    moments = [at for at in run.shown if t - 60 * hours < at <= t]
    points = s.plan.points
    return [float(recent)] + [
        way * (points[name, at].online - points[name, at - run.minutes].online) for at in moments
    ]


@resource_rule.of("FRPDY-BRQ086")
def time_in_state_is_counted(s: Slot):
    if s.unit.type in STARTED and not isinstance(s.now.online + s.before.online, Sum):
        so_far = s.before.hours_in_state if s.now.online == s.before.online else 0.0
        told, due = (min(hours, 1000) for hours in (s.now.hours_in_state, so_far + s.run.hours))
        yield from exactly(told, due, "its time on or off", "what its schedules add up to")


@resource_rule.of("FRPDY-BRQ086")
def start_is_ordered_in_time(s: Slot):
    """A start that was not planned a day ahead takes its start-up time from the day's first launch."""
    if s.unit.type not in STARTED:
        return
    planned = s.record.published("day_ahead_plan", "resource hour", "online").get((s.unit.name, hour_of(s.t)))
    own_choice = s.unit.must_run or s.terms.self_schedule or s.terms.ordered
    ready = min(run.launch for run in s.record.runs[:3]) + s.unit.start_up_minutes
    if not (planned or own_choice) and (s.t < ready or not within_reach(s.record, "STUC", s.unit)):
        yield at_most(s.now.online, s.before.online, "it starts sooner than any market could order")


@resource_rule.of("FRPDY-BRQ086")
def commitment_beyond_reach_is_followed(s: Slot):
    """RTD keeps RTPD's commitment, and RTPD keeps STUC's of the units that it cannot start itself."""
    if not _can_run(s) or s.run.market == "STUC" or within_reach(s.record, s.run.market, s.unit):
        return
    higher = s.record.schedule("RTPD" if s.run.market == "RTD" else "STUC", s.unit.name, quarter_of(s.t))
    hour = range(s.t - s.t % 60, s.t - s.t % 60 + 60, 15)
    disturbed = s.unit.name in s.record.given("manual_dispatches", "resource") or any(
        s.plan.terms(s.unit.name, at).uol < max(s.terms.lol, 1e-6) for at in hour
    )
    if higher and not disturbed:
        yield at_most(s.now.online, float(higher.online), "it runs against its commitment", **STAYS_ON)
        yield at_least(s.now.online, float(higher.online), "it is off against its commitment", **STAYS_OFF)


@resource_rule.of("FRPDY-BRQ086")
def plant_makes_registered_moves(s: Slot):
    stages = {stage.configuration: stage for stage in s.unit.configurations}
    old, new = stages.get(s.before.configuration), stages.get(s.now.configuration)
    if old is new:
        return
    if old and new:
        allowed = (old.configuration, new.configuration) in s.unit.transitions
    else:
        allowed = old.stoppable or not _may_stay(s) if old else new.startable or s.before.online
    terms = {"excused_by": ("configuration_is_kept",)}
    yield at_least(float(allowed), 1, "it makes a move that is not registered", **terms)
    if old and s.terms.offered and s.terms.uol >= old.lower:
        stayed = min(s.before.hours_in_configuration, 1000)
        yield at_least(stayed, old.least_hours_in, "it leaves a configuration too soon", **terms)
