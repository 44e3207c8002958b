"""Who may hold what, and the range that a schedule and its awards must fit (6.4.3, 6.4.7 and 6.4.12)."""

from math import inf

from .limits import at_least, at_most, exactly, resource_rule
from .plan import PRODUCTS, RAMP_PRODUCTS, SERVICES, Slot
from .record import hour_of, quarter_of
from .terms import HOURLY, QUARTER_HOURLY, STARTED

SELF_SCHEDULE_CUT = {"excused_by": ("self_schedule_is_kept", "lesser_schedule_is_kept"), "worth": 150}
SERVICE_CUT = {"excused_by": ("service_award_is_kept",), "worth": 1000}
SLOW_SCHEDULE_MOVED = {"excused_by": ("slow_schedule_is_kept",)}


@resource_rule.of("FRPDY-BRQ087")
def awards_are_not_negative(s: Slot):
    for product in PRODUCTS:
        yield at_least(s.now.held[product], 0, f"its {product} is below zero")


@resource_rule.of("FRPDY-BRQ087")
def ramp_needs_a_five_minute_bid(s: Slot):
    bid_range = s.terms.bid[-1].to_mw - s.terms.bid[0].from_mw if s.terms.bid else 0.0
    for product in RAMP_PRODUCTS.values():
        held = s.now.held[product]
        if s.unit.type in QUARTER_HOURLY | HOURLY:
            yield at_most(held, 0, f"it holds {product} and cannot follow a five-minute dispatch")
        elif not s.terms.bid:
            yield at_most(held, 0, f"it holds {product} without an energy bid")
        elif (product == "FRD") == (s.unit.sign > 0):
            # Even a self-schedule that has been cut is not flexible.
            yield at_most(held, bid_range, f"its {product} is wider than its bid", when=s.now.online)
        if s.unit.type == "rdrr":
            yield at_most(held, 0, f"it holds {product} and is kept for emergencies", judged=False)


@resource_rule.of("FRPDY-BRQ087")
def running_resource_fits_its_operating_limits(s: Slot):
    mw, online = s.now.mw, s.now.online
    yield at_most(mw + s.moving(1), s.terms.uol, "it is scheduled above its upper limit", when=online)
    yield at_least(mw - s.moving(-1), s.unit.pmin * online, "it is scheduled below Pmin", when=online)
    if s.terms.lol > s.unit.pmin:
        rerate = {"when": online, "excused_by": ("rerated_minimum_is_kept",)}
        yield at_least(mw - s.moving(-1), min(s.terms.lol, s.terms.uol), "it is below its rerate", **rerate)


@resource_rule.of("FRPDY-BRQ087")
def running_resource_fits_its_bid(s: Slot):
    """Only regulation needs no energy bid."""
    top, foot = (s.now.mw + way * s.moving(way, RU=0, RD=0) for way in (1, -1))
    owed = s.terms.self_schedule or 0
    above, below = (SELF_SCHEDULE_CUT if cut else {} for cut in (owed < 0, owed > 0))
    if s.unit.name in s.record.published("rt_minimum_charge", "resource"):
        # RAE-BRQ115.1 lets the market charge it beyond its bid.
        below = {**SELF_SCHEDULE_CUT, "judged": False}
    yield at_most(top, s.terms.uel, "it is scheduled above its offer", when=s.now.online, **above)
    yield at_least(foot, s.terms.lel, "it is scheduled below its offer", when=s.now.online, **below)


@resource_rule.of("FRPDY-BRQ087")
def offline_unit_holds_only_what_it_can_start_for(s: Slot):
    if s.unit.type not in STARTED:
        return
    held, off = s.now.held, 1 - s.now.online
    can_run = s.terms.offered and s.terms.lol <= s.terms.uol and not s.now.pumped
    in_time = {"NR": s.unit.start_up_minutes <= 10, "FRU": s.unit.start_up_minutes <= 5}
    yield from exactly(s.now.mw, 0, "its output while offline", "zero", when=off)
    for product in PRODUCTS:
        if not (can_run and in_time.get(product)):
            yield at_most(held[product], 0, f"it holds {product} while offline", when=off)
    top = min(s.terms.uol, s.terms.uel, *(stage.upper for stage in s.unit.configurations if stage.startable))
    yield at_most(held["NR"] + held["FRU"], top, "it holds more than it could start to", when=off)


@resource_rule.of("FRPDY-BRQ087")
def plant_fits_its_configuration(s: Slot):
    stages = {stage.configuration: stage for stage in s.unit.configurations}
    if stages and s.now.online:
        stage = stages.get(s.now.configuration)
        yield at_least(float(stage is not None), 1, "it runs in no configuration")
        if stage:
            yield at_most(s.now.mw + s.moving(1), stage.upper, "it is scheduled above its configuration")
            yield at_least(s.now.mw - s.moving(-1), stage.lower, "it is scheduled below its configuration")


@resource_rule.of("FRPDY-BRQ087")
def plant_in_transition_holds_no_flexible_ramp(s: Slot):
    """The appendix leaves transitions out, so a market may treat them as DAME-BRQ-04260 does."""
    if s.before.configuration and s.now.configuration not in (None, s.before.configuration):
        for product in RAMP_PRODUCTS.values():
            yield at_most(s.now.held[product], 0, f"it holds {product} in transition", judged=False)


@resource_rule.of("FRPDY-BRQ087")
def pump_is_off_or_at_full_load(s: Slot):
    if s.now.pumped > 1e-6:
        yield from exactly(s.now.pumped, s.unit.pump.pump_mw, "its pumping", "the pump's load")
        yield at_most(s.now.online, 0, "it pumps and generates at once")
        key = s.unit.name, hour_of(s.t)
        planned = s.record.given("base_schedules", "resource hour", "mw").get(key, 0) < 0
        asked = planned or key in s.record.given("pumping_bids", "resource hour")
        yield at_least(float(asked), 1, "it pumps without a bid or a base schedule")


@resource_rule.of("RAE-BRQ116")
def instruction_is_followed(s: Slot):
    """Flexible ramp is a dispatch to come, so it too must keep within the instruction."""
    terms = {"excused_by": ("manual_dispatch_is_followed",), "worth": 1000}
    least, most = min(s.terms.least_ordered, s.terms.uol), s.terms.most_ordered
    ramp_only = dict.fromkeys(SERVICES, 0)
    if least >= most:
        held = s.now.held["FRU"] + s.now.held["FRD"]
        yield at_most(held, 0, "it holds flexible ramp while it misses a fixed instruction", judged=False)
    if most < inf:
        yield at_most(s.now.mw + s.moving(1, **ramp_only), most, "it is above its instruction", **terms)
        yield at_most(s.now.mw + s.moving(1), most, "its services pass its instruction", judged=False)
    if least > -inf:
        yield at_least(s.now.mw - s.moving(-1, **ramp_only), least, "it is below its instruction", **terms)
        yield at_least(s.now.mw - s.moving(-1), least, "its services undercut its instruction", judged=False)


@resource_rule.of("FRPDY-BRQ087")
def services_are_bought_in_quarter_hours(s: Slot):
    """STUC and RTPD add to the IFM's awards, within the bids. RTD holds what RTPD bought."""
    for product in SERVICES:
        held, key = s.now.held[product], (s.unit.name, product, hour_of(s.t))
        least = s.record.published("ifm_awards", "resource product hour", "mw").get(key, 0.0)
        most = max(least, s.record.published("rt_service_bids", "resource product hour", "mw").get(key, 0.0))
        if s.run.market == "RTD" and (market := _last_planned_by(s)):
            awards = s.record.published("rt_as_awards", "rt_market resource product interval_start", "mw")
            least = most = awards.get((market, s.unit.name, product, quarter_of(s.t)), 0.0)
        yield at_most(held, most, f"its {product} is more than it offered or was awarded")
        yield at_least(held, least, f"its {product} award is taken back", **SERVICE_CUT)


@resource_rule.of("FRPDY-BRQ087")
def slow_resource_keeps_its_schedule(s: Slot):
    """RTD moves only five-minute resources, and nothing moves an hourly block within its hour."""
    if s.unit.type in QUARTER_HOURLY | HOURLY and s.run.market == "RTD" and (market := _last_planned_by(s)):
        due = s.record.schedule(market, s.unit.name, quarter_of(s.t)).mw
        yield from _kept(s, due, "its quarter hour's")
    elif s.unit.type in HOURLY and s.t % 60:
        earlier = s.record.schedule(s.run.market, s.unit.name, s.t - s.run.minutes)
        yield from _kept(s, earlier.mw if s.t == s.run.start else s.before.mw, "its hourly block")


def _kept(s: Slot, due, due_as: str):
    """An outage or an instruction that comes within the period moves it all the same."""
    top = s.t - s.t % 60
    outages = s.record.given("outages", "resource", many=True).get(s.unit.name, [])
    orders = s.record.given("manual_dispatches", "resource", many=True).get(s.unit.name, [])
    spans = [(row.start, row.end) for row in outages] + [(row.begins, row.ends) for row in orders]
    undisturbed = not any(start < top + 60 and top < end for start, end in spans)
    yield from exactly(s.now.mw, due, "its schedule", due_as, judged=undisturbed, **SLOW_SCHEDULE_MOVED)


def _last_planned_by(s: Slot) -> str | None:
    planned = (each for each in ("RTPD", "STUC") if s.record.schedule(each, s.unit.name, quarter_of(s.t)))
    return next(planned, None)
