"""The ramp that energy, ancillary services and flexible ramp share (6.4.13)."""

from math import inf

from .limits import Limit, at_most, resource_rule
from .plan import SERVICES, Amount, Slot
from .terms import STARTED, notice

TOO_FAST = {
    "excused_by": ("ramp_up", "ramp_down", "dynamic_ramp", "start_up_ramp", "shut_down_ramp"),
    "worth": 1000,
}
WORDS = {1: "up", -1: "down"}
FAR_MW = 300


@resource_rule.of("FRPDY-BRQ086")
def running_resource_shares_its_ramp(s: Slot):
    """A slow resource moves in steps as long as its notice. One of unknown output may be taken as steady."""
    known, running = s.before.mw is not None, s.before.online + s.now.online - 1
    start, minutes = s.before.mw if known else s.now.mw, max(s.run.minutes, notice(s.unit))
    if known and s.t == s.run.start:
        # A derate or a fall in the forecast takes its MW away by itself.
        start = min(start, s.terms.uol)
    for way in WORDS:
        end = s.now.mw + way * (_claimed(s, way) - _gap_crossed(s, way))
        complaint = f"its move and its awards need more ramp {WORDS[way]} than it has"
        yield _reached(s, start, end, minutes, way, complaint, when=running, judged=known, **TOO_FAST)


@resource_rule.of("FRPDY-BRQ086")
def unit_starts_with_half_an_interval_of_ramp(s: Slot):
    if s.unit.type in STARTED:
        floor = _floor(s, s.now.configuration, s.terms.lol)
        most = floor + s.unit.reach(floor, max(s.run.minutes, notice(s.unit)) / 2, 1)
        starts = s.now.online - s.before.online
        yield at_most(s.now.mw + _claimed(s, 1), most, "it starts too high", when=starts, **TOO_FAST)


@resource_rule.of("FRPDY-BRQ086")
def unit_stops_from_half_a_quarter_hour_of_ramp(s: Slot):
    """A unit that an outage takes away trips from wherever it is."""
    if s.unit.type not in STARTED or s.before.mw is None:
        return
    first = s.t == s.run.start
    last = s if first else s.plan.slot(s.unit.name, s.t - s.run.minutes)
    rerated = s.plan.terms(s.unit.name, s.t - s.run.minutes).lol if s.t else s.unit.pmin
    floor = _floor(s, s.before.configuration, rerated)
    most = floor + s.unit.reach(floor, 7.5, 1) if s.unit.bands else floor + s.unit.reach(floor, 7.5, -1)
    stops = s.before.online - s.now.online
    terms = {"when": stops, "judged": not s.terms.out, **TOO_FAST}
    yield at_most(s.before.mw + (0 if first else _claimed(last, -1)), most, "it stops from too high", **terms)


@resource_rule.of("FRPDY-BRQ086")
def services_are_delivered_in_ten_minutes(s: Slot):
    """A market may count on the slowest band alone."""
    if s.run.market == "RTD":
        return
    for way in WORDS:
        held, online = s.moving(way, FRU=0, FRD=0), s.now.online
        complaint = f"its services need over ten minutes of ramp {WORDS[way]}"
        yield _reached(s, s.now.mw, s.now.mw + way * held, 10, way, complaint, when=online)
        if s.unit.bands:
            slowest = min(rate for _, rate in s.unit.bands)
            yield at_most(held, 10 * slowest, f"{complaint} in its slowest band", when=online, judged=False)


@resource_rule.of("FRPDY-BRQ086")
def offline_awards_are_reached_from_cold(s: Slot):
    if s.unit.type not in STARTED:
        return
    held, off, lol = s.now.held, 1 - s.now.online, s.terms.lol
    for minutes, needed in ((10, held["NR"]), (5, held["NR"] / 2 + held["FRU"])):
        if s.unit.start_up_minutes <= minutes:
            most = lol + s.unit.reach(lol, minutes - s.unit.start_up_minutes, 1)
            yield at_most(
                needed, most, f"it holds more than it reaches {minutes} minutes from cold", when=off
            )


def _claimed(s: Slot, way: int) -> Amount:
    """The ramp that awards keep from the schedule: ASF for services, and GAF for flexible ramp."""
    asf, gaf = (0.5, 1) if s.run.market == "RTD" else (1, 3)
    shares = {product: asf * s.record.parameter("ramp_share")[product] for product in SERVICES}
    delta = s.record.parameter("frp_ramp_share")
    return s.moving(way, FRU=gaf * delta, FRD=gaf * delta, **shares)


def _reached(s: Slot, start: Amount, end: Amount, minutes: float, way: int, complaint: str, **terms) -> Limit:
    if not s.unit.bands:
        return at_most(way * (end - start), s.unit.reach(0, minutes, way), complaint, **terms)
    # Each level of output is so many minutes of ramp above the lowest.
    corners = [(s.unit.pmin - FAR_MW, 0.0)]
    for _, top, rate in s.unit.ranges():
        top = s.unit.pmax + FAR_MW if top == inf else top
        corners.append((top, corners[-1][1] + (top - corners[-1][0]) / rate))
    taken = way * (s.plan.along(corners, end) - s.plan.along(corners, start))
    slowest = min(rate for _, rate in s.unit.bands)
    return at_most(taken * slowest, minutes * slowest, complaint, **terms)


def _gap_crossed(s: Slot, way: int) -> float:
    """A transition takes no ramp for the MW that lie between its two configurations."""
    stages = {stage.configuration: stage for stage in s.unit.configurations}
    old, new = stages.get(s.before.configuration), stages.get(s.now.configuration)
    if not old or not new:
        return 0.0
    return max(0.0, new.lower - old.upper if way > 0 else old.lower - new.upper)


def _floor(s: Slot, configuration: str | None, lol: float) -> float:
    return max([lol, *(each.lower for each in s.unit.configurations if each.configuration == configuration)])
