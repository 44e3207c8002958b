"""Price formation (6.4.15), and whether each resource is content with its dispatch at those prices."""

from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from itertools import product as combinations

import numpy as np

from ..objections import TOLERANCE_MW, TOLERANCE_PRICE, Objection
from .balance import fixed_transfer, linearised_losses, path_limit, paths, ramp_result
from .flows import scenario_injections, studied_limits
from .limits import limits_on
from .plan import RAMP_PRODUCTS, SIGNS, Plan, Point, Slot
from .program import resource_cost
from .terms import STARTED, notice

SCENARIO_OF = {"base": "base", "FRU": "up", "FRD": "down"}
PRICE_OF = {"up": "frump", "down": "frdmp"}
NUDGE_MW = 0.05


def mispriced(plan: Plan) -> Iterator[Objection]:
    for t in filter(plan.is_of_one_run, plan.run.shown):
        for rule, requirement in RULES:
            for subject, complaint in rule(plan, t):
                yield plan.objection(rule.__name__, requirement, subject, t, complaint)


def _differs(subject: str, what: str, told: float | None, due: float):
    if told is None or abs(told - due) > TOLERANCE_PRICE:
        yield subject, f"its {what} is {told if told is None else round(told, 3)} and should be {due:.6g}"


def _priced_limits(plan: Plan, t: int):
    """Each flow limit that has a shadow price, with its published row."""
    limits = {(each.name, each.contingency): each for each in studied_limits(plan, t)}
    listed = plan.record.published("rt_flows", "rt_market interval_start", many=True)
    for row in listed.get((plan.run.market, t), []):
        if abs(row.shadow_price) > 1e-6:
            yield row, limits.get((row.branch, row.contingency))


def lmp_is_the_sum_of_its_components(plan: Plan, t: int):
    network, loss_factors = plan.record.network, linearised_losses(plan, t)[1]
    for node, factor in zip(network.nodes, loss_factors, strict=True):
        price, baa = (
            plan.row("rt_prices", "node", node, t),
            plan.row("rt_balances", "baa", network.baa[node], t),
        )
        yield from _differs(node, "LMP", price.lmp, price.energy + price.loss + price.congestion + price.ghg)
        yield from _differs(node, "energy component", price.energy, baa.price)
        yield from _differs(node, "loss component", price.loss, -factor * (baa.price + baa.ghg))


def ramp_price_is_the_sum_of_its_components(plan: Plan, t: int):
    for (node, baa), (way, column) in combinations(plan.record.network.baa.items(), PRICE_OF.items()):
        price, result = vars(plan.row("rt_prices", "node", node, t)), ramp_result(plan, baa, way, t)
        due = result.area_price + result.transfer_price + price[f"{column}_congestion"]
        yield from _differs(node, f"{RAMP_PRODUCTS[way]} price", price[column], due)
        if result.standing == "failed":
            yield from _differs(baa, f"{RAMP_PRODUCTS[way]} transfer price", result.transfer_price, 0)


def congestion_follows_the_shift_factors(plan: Plan, t: int):
    """Shadow prices are published for a run's first interval."""
    if t != plan.run.start:
        return
    nodes, deployed = plan.record.network.nodes, plan.record.parameter("frp_deployment_factor")
    felt = {scenario: np.zeros(len(nodes)) for scenario in SCENARIO_OF.values()}
    for row, limit in _priced_limits(plan, t):
        if limit:
            felt[SCENARIO_OF[row.rt_scenario]] -= row.shadow_price * limit.factors
    for i, node in enumerate(nodes):
        price = vars(plan.row("rt_prices", "node", node, t))
        yield from _differs(node, "congestion", price["congestion"], sum(each[i] for each in felt.values()))
        for way, column in PRICE_OF.items():
            due = SIGNS[way] * deployed[way] * felt[way][i]
            yield from _differs(node, f"{RAMP_PRODUCTS[way]} congestion", price[f"{column}_congestion"], due)


def only_a_full_limit_has_a_price(plan: Plan, t: int):
    priced = list(_priced_limits(plan, t))
    injected = scenario_injections(plan, t) if priced else {}
    for row, limit in priced:
        if limit is None:
            yield row.branch, f"it has a price after {row.contingency}, which is not studied"
            continue
        scenario = SCENARIO_OF[row.rt_scenario]
        flow = limit.flow(injected[scenario])
        room = limit.upper - flow if row.shadow_price > 0 else flow - limit.lower
        if room > 10 * TOLERANCE_MW:
            yield row.branch, f"it has a price in the {row.rt_scenario} scenario with {room:.4g} MW to spare"


def open_path_levels_prices(plan: Plan, t: int):
    """Between two BAAs that passed, and that both are in balance."""
    for path, row in paths(plan).items():
        ends = [plan.row("rt_balances", "baa", baa, t) for baa in (row.from_baa, row.to_baa)]
        passed = all(ramp_result(plan, end.baa, way, t).standing == "passed" for end in ends for way in SIGNS)
        balanced = not any(end.infeasibility or end.balancing_capacity for end in ends)
        flows = combinations(plan.transfers[path, t].values(), SIGNS.items())
        roomy = all(sign * mw < path_limit(plan, path, way, t) - NUDGE_MW for mw, (way, sign) in flows)
        if passed and balanced and roomy and fixed_transfer(plan, path, t) is None:
            yield from _differs(path, "price gap with room to spare", ends[0].price - ends[1].price, 0)


def resource_faces_the_prices_of_its_location(plan: Plan, t: int):
    for slot in plan.slots(t):
        unit, told = slot.unit, _prices_faced(slot)
        if unit.tie:
            direction = "import" if unit.sign > 0 else "export"
            place = vars(plan.row("rt_tie_prices", "tie bid_direction", unit.tie, direction, t))
            node = plan.record.given("interties", "tie", "scheduling_point")[unit.tie]
            at_node = vars(plan.row("rt_prices", "node", node, t))
            for column, part in (("lmp", ""), ("frump", "frump_"), ("frdmp", "frdmp_")):
                due = at_node[column] + place[f"{part}tie_congestion"]
                yield from _differs(unit.tie, f"{direction} {column}", place[column], due)
        else:
            shares = zip(plan.record.network.nodes, plan.record.network.location(unit), strict=True)
            rows = [(vars(plan.row("rt_prices", "node", node, t)), share) for node, share in shares if share]
            place = {
                each: sum(row[each] * share for row, share in rows) for each in ("lmp", "frump", "frdmp")
            }
        for what, column in (("energy", "lmp"), ("FRU", "frump"), ("FRD", "frdmp")):
            if what in told:
                yield from _differs(unit.name, f"{what} price", told[what], place[column])


def _prices_faced(s: Slot) -> dict[str, float]:
    awards = {
        each: s.plan.row("rt_frp_awards", "resource ramp_product", s.unit.name, each, s.t)
        for each in ("FRU", "FRD")
    }
    energy = s.record.schedule(s.run.market, s.unit.name, s.t).lmp
    return {"energy": energy} | {product: row.price for product, row in awards.items() if row}


def resource_is_not_dispatched_against_its_bid(plan: Plan, t: int):
    """No small change that its own limits allow may earn a resource more at the published prices."""
    for slot in (slot for slot in plan.slots(t) if slot.now.online and slot.terms.bid):
        for moves, gain in _gainful_moves(slot):
            if _is_allowed(slot, _moved(slot, moves)):
                words = (f"{'more' if way > 0 else 'less'} {what}" for what, way in moves.items() if way)
                yield slot.unit.name, f"{' and '.join(words)} would earn it {gain:.4g} $/MWh"
                break


def _gainful_moves(s: Slot) -> Iterator[tuple[dict[str, int], float]]:
    prices = {"FRU": 0.0, "FRD": 0.0} | _prices_faced(s)
    for energy in _energy_ways(s):
        spent = resource_cost(replace(s, now=_moved(s, {"energy": energy}))) - resource_cost(s)
        margin = s.unit.sign * energy * prices["energy"] - spent / s.run.hours / NUDGE_MW
        for up, down in combinations(_ramp_ways(s, "FRU"), _ramp_ways(s, "FRD")):
            if (gain := margin + up * prices["FRU"] + down * prices["FRD"]) > 5 * TOLERANCE_PRICE:
                yield {"energy": energy, "FRU": up, "FRD": down}, gain


def _moved(s: Slot, moves: dict[str, int]) -> Point:
    held = {product: mw + NUDGE_MW * moves.get(product, 0) for product, mw in s.now.held.items()}
    return replace(s.now, mw=s.now.mw + NUDGE_MW * moves["energy"], held=held)


def _ramp_ways(s: Slot, product: str) -> list[int]:
    """A stop in the next interval would limit FRD."""
    may_stop = s.unit.type in STARTED and not s.unit.must_run and not _is_free_of_hidden_advice(s)
    allowed = {0: True, 1: not (may_stop and product == "FRD"), -1: s.now.held[product] > NUDGE_MW}
    return [way for way in allowed if allowed[way]]


def _energy_ways(s: Slot) -> tuple[int, ...]:
    """No change where energy is tied to what is not shown, and none down where a bid may be mitigated."""
    unit, record = s.unit, s.record
    tables = ("daily_energy_limits", "gas_burn_rates", "ghg_bids")
    wheels = record.given("wheels", "wheel").values()
    linked = unit.storage or any(unit.name in record.given(table, "resource") for table in tables)
    wheeled = any(unit.name in (row.import_leg, row.export_leg) for row in wheels)
    if linked or wheeled or notice(unit) > s.run.minutes or not _is_free_of_hidden_advice(s):
        return (0,)
    mitigable = record.network.branches and unit.name in record.published("deb_curves", "resource")
    return (0, 1) if mitigable else (0, 1, -1)


def _is_free_of_hidden_advice(s: Slot) -> bool:
    """Either the next interval is shown, or no ramp into it could bind."""
    span = 4 * (s.unit.pmax - s.unit.pmin)
    quick = all(s.unit.reach(s.now.mw, s.run.minutes / 2, way) >= span for way in (1, -1))
    return s.run.whole or s.t != s.run.shown[-1] or (quick and s.unit.shut_down_limit is None)


def _is_allowed(s: Slot, now: Point) -> bool:
    changed = copy(s.plan)
    changed.points = s.plan.points | {(s.unit.name, s.t): now}
    for t in (at for at in (s.t, s.t + s.run.minutes) if at in s.run.shown):
        pairs = zip(*(limits_on(plan.slot(s.unit.name, t)) for plan in (s.plan, changed)), strict=True)
        if any(new.breach > old.breach + 1e-6 for old, new in pairs):
            return False
    return True


RULES = (
    (lmp_is_the_sum_of_its_components, "FRPDY-BRQ089"),
    (ramp_price_is_the_sum_of_its_components, "FRPDY-BRQ091"),
    (congestion_follows_the_shift_factors, "FRPDY-BRQ088"),
    (only_a_full_limit_has_a_price, "FRPDY-BRQ100"),
    (open_path_levels_prices, "FRPDY-BRQ088"),
    (resource_faces_the_prices_of_its_location, "FRPDY-BRQ099"),
    (resource_is_not_dispatched_against_its_bid, "FRPDY-BRQ088"),
)
