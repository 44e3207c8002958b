"""Power balance, transfers, and what is bought of each product (6.4.4 to 6.4.10, and 6.4.11.3)."""

from math import inf

import numpy as np

from ..resources import IMPORTS
from ..tables import Row
from .limits import at_least, at_most, exactly, system_rule
from .plan import RAMP_PRODUCTS, SIGNS, Amount, Plan
from .record import hour_of, quarter_of

SCENARIOS = {"base": "", "up": " with FRU deployed", "down": " with FRD deployed"}
TIE_FINDINGS = ("energy_and_capacity_within_tie_limit", "capacity_within_tie_limit")
CASCADE = {"RD": ["RD"], "RU": ["RU"], "SR": ["RU", "SR"], "NR": ["RU", "SR", "NR"]}


def paths(plan: Plan) -> dict[str, Row]:
    blanks = {"transfer_limit": inf, "reverse_limit": None, "transfer_type": "dynamic"}
    return plan.record.given("transfer_paths", "path", **blanks)


def net_export(plan: Plan, baa: str, by_path) -> Amount:
    return sum(
        ((row.from_baa == baa) - (row.to_baa == baa)) * by_path(path) for path, row in paths(plan).items()
    )


def net_transfer(plan: Plan, baa: str, t: int, scenario: str = "base") -> Amount:
    return net_export(plan, baa, lambda path: plan.transfers[path, t][scenario])


def demand(plan: Plan, baa: str, t: int) -> float:
    """The forecast, which beyond a run's first interval is the advisory one, and what operators add."""
    record, run = plan.record, plan.run
    row = record.published("rt_forecasts", "horizon baa kind interval_start").get(
        (run.horizon, baa, "demand", t)
    )
    forecast = (row.binding if t == run.start else row.advisory) if row else 0.0
    added = record.given("load_conformance", "horizon baa interval_start", "mw", mw=0.0)
    return forecast + added.get((run.horizon, baa, t), 0.0)


def spread(amount: Amount, shares: np.ndarray) -> np.ndarray:
    return shares * np.array([amount])


def injections(plan: Plan, t: int) -> np.ndarray:
    """By node, before losses. What a BAA does not get from the market is spread like its load."""
    network = plan.record.network
    found = sum(spread(slot.injection, network.location(slot.unit)) for slot in plan.slots(t))
    for baa in plan.record.baas:
        area = plan.areas[baa, t]
        served = demand(plan, baa, t) - area.infeasibility - area.balancing
        if plan.record.parameter("forecast_includes_losses"):
            served -= plan.record.published("ifm_losses", "baa hour", "mw").get((baa, hour_of(t)), 0.0)
        found = found - spread(served, network.load_shares(baa))
    return found


def linearised_losses(plan: Plan, t: int) -> np.ndarray:
    """By node, a row with the losses, the loss factor and the injection at which the IFM found them."""
    listed = plan.record.published("ifm_loss_factors", "node hour")
    found = [listed.get((node, hour_of(t))) for node in plan.record.network.nodes]
    return np.array(
        [(row.losses, 1 - 1 / row.penalty_factor, row.injection) if row else (0, 0, 0) for row in found]
    ).T


@system_rule.of("FRPDY-BRQ088")
def each_baa_is_in_balance(plan: Plan, t: int):
    injected = injections(plan, t)
    losses, factors, before = linearised_losses(plan, t)
    delivered = injected - losses - factors * (injected - before)
    for baa in plan.record.baas:
        spare, exported = plan.record.network.within(baa) @ delivered, net_transfer(plan, baa, t)
        terms = {"subject": baa, "excused_by": ("power_balance",)}
        yield from exactly(spare, exported, "its supply less its demand", "its net transfer", **terms)


@system_rule.of("FRPDY-BRQ088")
def bids_come_before_imbalance(plan: Plan, t: int):
    reserved = plan.record.given("balancing_capacity", "baa direction hour", "mw")
    for baa in plan.record.baas:
        area = plan.areas[baa, t]
        for way, sign in SIGNS.items():
            terms = {"subject": baa, "worth": 1000 if sign > 0 else 150}
            excuse = {"excused_by": ("baa_is_balanced_in_real_time",), "judged": plan.run.market != "STUC"}
            most = reserved.get((baa, way, hour_of(t)), 0.0)
            yield at_most(sign * area.infeasibility, 0, f"it needs more supply {way}", **terms, **excuse)
            yield at_most(
                sign * area.balancing, most, f"it overdraws its balancing capacity {way}", subject=baa
            )
            yield at_most(
                sign * area.balancing, 0, f"it uses balancing capacity {way}", judged=False, **terms
            )


@system_rule.of("FRPDY-BRQ088")
def imbalance_serves_no_neighbour(plan: Plan, t: int):
    """To that end a run that leaves a BAA out of balance may hold net transfers where they are."""
    told = [plan.row("rt_balances", "baa", baa, t) for baa in plan.record.baas]
    for row in told if any(each.infeasibility or each.balancing_capacity for each in told) else []:
        held = net_transfer(plan, row.baa, t)
        yield from exactly(
            held, row.net_export, "its net transfer", "the run's", subject=row.baa, judged=False
        )


@system_rule.of("FRPDY-BRQ108")
def baa_in_contingency_keeps_its_transfer(plan: Plan, t: int):
    """The advice that it is held to is no longer published."""
    for baa in plan.record.baas if plan.run.market == "RTD" else []:
        if (baa, t) in plan.record.given("baa_contingencies", "baa interval_start"):
            held, told = net_transfer(plan, baa, t), plan.row("rt_balances", "baa", baa, t).net_export
            yield from exactly(held, told, "its net transfer", "the advice", subject=baa, judged=False)


@system_rule.of("FRPDY-BRQ083")
def transfers_keep_within_their_limits(plan: Plan, t: int):
    for path in paths(plan):
        for scenario, words in SCENARIOS.items():
            for way, sign in SIGNS.items():
                carried, most = sign * plan.transfers[path, t][scenario], path_limit(plan, path, way, t)
                yield at_most(carried, most, f"it is over its limit {way}{words}", subject=path)


def path_limit(plan: Plan, path: str, way: str, t: int) -> float:
    row = paths(plan)[path]
    own = row.transfer_limit if way == "up" or row.reverse_limit is None else row.reverse_limit
    return plan.record.given("transfer_derates", "path direction hour", "mw").get(
        (path, way, hour_of(t)), own
    )


@system_rule.of("FRPDY-BRQ083")
def fixed_transfers_do_not_move(plan: Plan, t: int):
    for path in paths(plan):
        if (due := fixed_transfer(plan, path, t)) is not None:
            due = min(max(due, -path_limit(plan, path, "down", t)), path_limit(plan, path, "up", t))
            for scenario, words in SCENARIOS.items():
                carried = plan.transfers[path, t][scenario]
                yield from exactly(carried, due, f"its transfer{words}", "what it is fixed at", subject=path)


def fixed_transfer(plan: Plan, path: str, t: int) -> float | None:
    """A locked or base transfer is fixed in every market, and a static one in RTD."""
    record, kind = plan.record, paths(plan)[path].transfer_type
    if lock := record.given("transfer_locks", "path interval_start", mw=None).get((path, t)):
        return plan.row("rt_transfers", "path", path, t).mw if lock.mw is None else lock.mw
    if kind == "base":
        return base_transfer(plan, path, t)
    if kind == "static" and plan.run.market == "RTD":
        planned = record.published("rt_transfers", "rt_market path interval_start", "mw")
        return planned.get(("RTPD", path, quarter_of(t)), planned.get(("STUC", path, quarter_of(t))))
    return None


def base_transfer(plan: Plan, path: str, t: int) -> float:
    key = path, hour_of(t)
    day_ahead = plan.record.published("planned_transfers", "path hour", "value").get(key, 0.0)
    planned = plan.record.given("base_transfers", "path hour", "mw").get(key, day_ahead)
    return min(max(planned, -path_limit(plan, path, "down", t)), path_limit(plan, path, "up", t))


@system_rule.of("FRPDY-BRQ080")
def failed_baa_leans_on_no_other(plan: Plan, t: int):
    """Its limit is the looser of its base transfer and RTPD's for the quarter hour before."""
    earlier, run = (
        plan.record.published("rt_balances", "rt_market baa interval_start", "net_export"),
        plan.run,
    )
    # Only RTD's last run shows the very advice that a later interval was held to.
    known = t == run.start or run.market == "RTD"
    for baa in plan.record.baas:
        base = net_export(plan, baa, lambda path: base_transfer(plan, path, t))
        before = earlier.get(("RTPD", baa, quarter_of(t) - 15), base) if known else base
        for way, sign in SIGNS.items():
            if ramp_result(plan, baa, way, t).standing == "failed":
                least = min(sign * base, sign * before)
                terms = {"subject": baa, "judged": known, "excused_by": ("failed_baa_transfer_limit",)}
                complaint = f"it failed the test {way} and leans on others"
                yield at_least(sign * net_transfer(plan, baa, t), least, complaint, **terms)


def ramp_result(plan: Plan, baa: str, way: str, t: int) -> Row:
    nothing = Row(
        standing="passed", area=baa, requirement=0.0, awarded=0.0, area_price=0.0, transfer_price=0.0
    )
    return plan.row("rt_frp_results", "baa direction", baa, way, t) or nothing


@system_rule.of("FRPDY-BRQ031")
def flexible_ramp_meets_its_requirement(plan: Plan, t: int):
    """Only a BAA that passed may send or receive any, which its net transfer in the scenario shows."""
    for baa in plan.record.baas:
        for way, product in RAMP_PRODUCTS.items():
            result, surplus = ramp_result(plan, baa, way, t), plan.areas[baa, t].surplus[way]
            held = sum(slot.now.held[product] for slot in plan.slots(t) if slot.unit.baa == baa)
            sent = SIGNS[way] * (net_transfer(plan, baa, t, way) - net_transfer(plan, baa, t))
            due, own = result.requirement + sent, {"subject": baa}
            yield from exactly(
                held + surplus, due, f"its {product} and surplus", "what it needs and sends", **own
            )
            yield at_least(surplus, 0, f"its {product} surplus is below zero", **own)
            yield at_most(
                surplus, result.requirement, f"its {product} surplus is above its requirement", **own
            )
            if result.standing != "passed":
                yield from exactly(
                    sent, 0, f"the {product} that it sends without having passed", "zero", **own
                )


@system_rule.of("FRPDY-BRQ087")
def regions_hold_their_services(plan: Plan, t: int):
    """A better service stands in for a lesser one. RTD buys none."""
    if plan.run.market == "RTD":
        return
    needs = plan.record.given("as_requirements", "region product hour", "mw")
    for region, members in plan.record.given("as_regions", "region", many=True).items():
        inside = [slot for slot in plan.slots(t) if slot.unit.node in {row.node for row in members}]
        for product, counted in CASCADE.items():
            held = sum(slot.now.held[each] for slot in inside for each in counted)
            due = sum(needs.get((region, each, hour_of(t)), 0.0) for each in counted)
            terms = {"subject": region, "excused_by": ("as_procurement",), "worth": 250}
            if (region, product, hour_of(t)) in needs:
                yield at_least(held, due, f"it is short of {product}", **terms)


@system_rule.of("FRPDY-BRQ094")
def interties_net_energy_but_not_capacity(plan: Plan, t: int):
    limits = plan.record.given("scheduling_limits", "tie_limit tie_direction hour", "mw")
    for name, ties in plan.record.given("limited_ties", "tie_limit", many=True).items():
        on_ties = [slot for slot in plan.slots(t) if slot.unit.tie in {row.tie for row in ties}]
        for direction, sign in (("import", 1), ("export", -1)):
            most = limits.get((name, direction, hour_of(t)), inf)
            energy = sign * sum(slot.injection for slot in on_ties)
            capacity = sum(slot.moving(sign) for slot in on_ties if slot.unit.type in IMPORTS)
            terms = {"subject": name, "excused_by": TIE_FINDINGS, "worth": 1000}
            yield at_most(energy + capacity, most, f"its {direction} limit is passed", **terms)
            yield at_most(capacity, most, f"awards alone pass its {direction} limit", **terms)


@system_rule.of("FRPDY-BRQ094")
def wheel_legs_go_together(plan: Plan, t: int):
    for wheel, row in plan.record.given("wheels", "wheel").items():
        legs = (plan.points[leg, t].mw for leg in (row.import_leg, row.export_leg))
        yield from exactly(*legs, "its import", "its export", subject=wheel)
