"""Limits on stored and daily energy (6.4.14), and the minimum state of charge."""

from math import inf

from .limits import at_least, at_most, exactly, resource_rule
from .plan import Slot
from .record import hour_of

DAILY_LIMIT_PASSED = {"excused_by": ("daily_maximum_energy",), "worth": 1000}
OUT_OF_ENERGY = {"excused_by": ("awards_are_backed_by_charge",), "worth": 1000}


@resource_rule.of("FRPDY-BRQ087")
def charge_follows_the_schedule(s: Slot):
    if s.unit.storage:
        low, high = s.unit.pmin - 1, s.unit.pmax + 1
        drawn = s.plan.along([(low, low * s.unit.storage.efficiency), (0, 0), (high, high)], s.now.mw)
        due = s.before.charge - drawn * s.run.hours
        yield from exactly(s.now.charge, due, "its state of charge", "what its schedule leaves")


@resource_rule.of("FRPDY-BRQ087")
def storage_can_sustain_its_awards(s: Slot):
    storage = s.unit.storage
    if not storage:
        return
    hours = {product: minutes / 60 for product, minutes in s.record.parameter("rt_sustained_minutes").items()}
    hours |= {"FRU": s.run.hours, "FRD": s.run.hours}
    emptiest = s.now.charge - s.moving(1, **hours)
    fullest = s.now.charge + storage.efficiency * s.moving(-1, **hours)
    yield at_least(
        emptiest, storage.min_charge, "it lacks the energy for its schedule and awards", **OUT_OF_ENERGY
    )
    yield at_most(
        fullest, storage.max_charge, "it lacks the room for its schedule and awards", **OUT_OF_ENERGY
    )
    derates = s.record.given("charge_derates", "resource hour", least=0.0, most=inf)
    if derate := derates.get((s.unit.name, hour_of(s.t))):
        # A derate is given for the end of its hour, and a market may keep to it throughout.
        terms = {"excused_by": ("charge_derate_is_kept",), "judged": (s.t + s.run.minutes) % 60 == 0}
        yield at_least(emptiest, derate.least, "it is below its rerated charge", **terms)
        yield at_most(fullest, derate.most, "it is above its derated charge", **terms)


@resource_rule.of("RAE-BRQ113")
def hour_ends_with_the_minimum_charge(s: Slot):
    least = s.record.published("rt_minimum_charge", "resource hour", "value").get((s.unit.name, hour_of(s.t)))
    if least and (s.t + s.run.minutes) % 60 == 0:
        terms = {"excused_by": ("minimum_charge_is_held",), "worth": 1000 / s.run.hours}
        yield at_least(s.now.charge, least, "it ends the hour below its minimum state of charge", **terms)


@resource_rule.of("FRPDY-BRQ087")
def daily_energy_is_not_exceeded(s: Slot):
    """A run may also keep back what the day-ahead schedule needs after its horizon."""
    most = s.record.given("daily_energy_limits", "resource", "maximum", maximum=inf).get(s.unit.name, inf)
    if most == inf or s.t != s.run.shown[-1]:
        return
    points = [s.plan.points[s.unit.name, t] for t in s.run.shown]
    regained = s.unit.pump.pump_efficiency if s.unit.pump else 0.0
    used = s.run.hours * sum(point.mw - regained * point.pumped for point in points)
    left = most - s.plan.points[s.unit.name, s.run.start - s.run.minutes].energy_so_far
    planned = s.record.published("day_ahead_plan", "resource hour")
    end = s.t + s.run.minutes
    later = [(planned.get((s.unit.name, hour)), min(max(hour - end / 60, 0), 1)) for hour in s.record.hours]
    to_come = sum(share * ((row.mw or 0) - regained * row.pumped) for row, share in later if row)
    yield at_most(
        used, max(left - min(to_come, 0), 0), "it passes its daily energy limit", **DAILY_LIMIT_PASSED
    )
    yield at_most(used, left - to_come, "it uses energy that is planned for later", judged=False)
