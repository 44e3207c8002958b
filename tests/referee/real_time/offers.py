"""The bids and forecasts that the other rules read from published tables must be the ones the case gave."""

from ..resources import VERS
from .limits import at_least, at_most, exactly, resource_rule, system_rule
from .plan import Plan, Slot
from .record import hour_of


@resource_rule.of("DAME-BRQ-06010")
def submitted_bid_is_the_one_used(s: Slot):
    """Bids are hourly, so one interval of each run is enough. A rejected bid is not used."""
    submitted = s.record.given("rt_energy_bids", "resource hour", many=True).get(
        (s.unit.name, hour_of(s.t)), []
    )
    for segment in s.terms.bid if s.t == s.run.start else []:
        if segment.origin == "submitted":
            covering = sorted((row.to_mw, row.price) for row in submitted if row.to_mw > segment.from_mw)
            what = f"the price of its segment {segment.segment}"
            yield from exactly(segment.price, covering[0][1] if covering else 0, what, "the one submitted")


@resource_rule.of("DAME-BRQ-06010")
def day_ahead_capacity_is_offered(s: Slot):
    """An economic bid must be as wide as the imbalance reserve and reliability capacity that were awarded."""
    if s.t != s.run.start:
        return
    awarded = 0.0
    for table, products in (("ifm_awards", ("IRU", "IRD")), ("ruc_awards", ("RCU", "RCD"))):
        awards = s.record.published(table, "resource product hour", "mw")
        awarded += sum(awards.get((s.unit.name, product, hour_of(s.t)), 0.0) for product in products)
    # A unit that the IFM left off is awarded its Pmin too.
    online = s.record.published("ifm_schedules", "resource hour", "online").get((s.unit.name, hour_of(s.t)))
    width = sum(segment.to_mw - segment.from_mw for segment in s.terms.bid) + (
        0 if online else max(s.unit.pmin, 0)
    )
    yield at_least(width, awarded, "its bid does not cover its day-ahead capacity awards")


@system_rule.of("FRPDY-BRQ087")
def variable_energy_shares_its_baas_forecast(plan: Plan, t: int):
    forecasts = plan.record.given("forecasts", "market baa kind interval_start", "mw")
    for baa, kind in ((baa, kind) for baa in plan.record.baas for kind in sorted(VERS)):
        if t == plan.run.start and (whole := forecasts.get((plan.run.horizon, baa, kind, t))) is not None:
            shared = sum(s.terms.forecast for s in plan.slots(t) if (s.unit.baa, s.unit.type) == (baa, kind))
            yield at_most(
                shared, max(whole, 0), f"its {kind} plants share more than its forecast", subject=baa
            )
