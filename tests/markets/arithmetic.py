"""The market's limits and costs in plain arithmetic, worked out from a case's tables without the rulebook.

Each limit is yielded as `(label, used, allowed)`. Limits are linear in the MW of an `Outcome`, so the same
functions check a run and state the linear program of the brute-force search.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

UP, DOWN = ("RU", "SR", "NR", "IRU"), ("RD", "IRD")
IR = {"up": "IRU", "down": "IRD"}
RC = {"up": "RCU", "down": "RCD"}
ATTENUATION = 0.85
SIGN = {"up": 1, "down": -1}
MET_BY = {"RU": ["RU"], "SR": ["RU", "SR"], "NR": ["RU", "SR", "NR"], "RD": ["RD"]}
OFFLINE_MINUTES = {"IRU": 15, "NR": 10}


@dataclass
class Outcome:
    on: dict  # by unit and hour
    mw: dict  # by resource and hour
    award: dict  # by resource, product and hour, and zero without a bid
    surplus: dict  # by zone, direction and hour
    transfer: dict  # by path and hour
    held_across: dict  # by path, product and hour

    @staticmethod
    def of(run):
        def column(table, keys, name):
            return run[table].set_index(keys)[name].to_dict()

        return Outcome(
            column("ifm_schedules", ["resource", "hour"], "online"),
            column("ifm_schedules", ["resource", "hour"], "mw"),
            defaultdict(float, column("ifm_awards", ["resource", "product", "hour"], "mw")),
            column("ifm_zone_prices", ["zone", "direction", "hour"], "surplus"),
            column("ifm_transfers", ["path", "hour"], "mw"),
            {
                (path, each, hour): mw
                for each in IR.values()
                for (path, hour), mw in column("ifm_transfers", ["path", "hour"], each.lower()).items()
            },
        )


class Inputs:
    def __init__(self, case):
        self._tables = {name: list(table.itertuples()) for name, table in case.tables.items()}
        self.hours = range(1, case.hours + 1)
        self.deployment_factor = case.parameters["deployment_factor"]
        self.nodes = {row.node: row for row in self.rows("nodes")}
        self.resources = {row.resource: row for row in self.rows("resources")}
        self.units = self.rows("resources", resource_type="generator")
        self.offers = [bid for bid in self.rows("capacity_bids") if bid.product in UP + DOWN]

    def rows(self, table, **keys):
        rows = self._tables.get(table, [])
        return [row for row in rows if all(getattr(row, key) == value for key, value in keys.items())]

    def baa(self, resource):
        return self.nodes[resource.node].baa if resource.node in self.nodes else resource.baa

    def paths_out_of(self, baa):
        """Each path, with 1 if it leaves the BAA and -1 if it reaches it."""
        return [
            (row.path, (row.from_baa == baa) - (row.to_baa == baa)) for row in self.rows("transfer_paths")
        ]

    def load_shares(self, baa):
        loads = np.array([node.typical_load * (node.baa == baa) for node in self.nodes.values()])
        return loads / loads.sum()

    def location(self, resource):
        """The share of a resource at each node."""
        if resource.node in self.nodes:
            return self._only(resource.node)
        return self.load_shares(resource.baa)

    def zone_weights(self, need):
        """For each zone, the share of a requirement that falls on each of its nodes."""
        keys = {"baa": need.baa, "direction": need.direction, "hour": need.hour}
        wind = self.rows("ir_allocation_factors", **keys, kind="wind")[0].factor
        weights = wind * self.location(self.resources["WIND"]) + (1 - wind) * self.load_shares(need.baa)
        zones = np.array([node.zone for node in self.nodes.values()])
        return {row.zone: weights * (zones == row.zone) for row in self.rows("zones", baa=need.baa)}

    def energy_segments(self, resource, hour):
        """Each segment's beginning, end and price."""
        fixed = self.rows("self_schedules", resource=resource.resource, hour=hour)
        begins = fixed[0].mw if fixed else resource.pmin
        for bid in self.rows("energy_bids", resource=resource.resource, hour=hour):
            yield begins, bid.to_mw, bid.price
            begins = bid.to_mw

    def surplus_steps(self, need, share):
        """The MW and price of each step that a zone may go without, cheapest first."""
        curve = self.rows("ir_demand_curves", baa=need.baa, direction=need.direction, hour=need.hour)
        widths = np.diff([0, *(step.to_mw for step in curve)])
        return [(share * width, step.price) for width, step in zip(widths, curve, strict=True)][::-1]

    def shift_factors(self, lost=None):
        """The flow on each branch for each MW sent from each node to the load, with one branch open."""
        branches = self.rows("branches")
        ends = np.array([[(n == b.from_node) - (n == b.to_node) for n in self.nodes] for b in branches])
        flows = ends * np.array([[(branch.branch != lost) / branch.reactance] for branch in branches])
        return self._to_the_load(flows @ np.linalg.pinv(ends.T @ flows, rcond=1e-10))

    def _to_the_load(self, factors):
        loads = [node.typical_load for node in self.nodes.values()]
        return factors - np.average(factors, axis=1, weights=loads, keepdims=True)

    @cached_property
    def network_limits(self):
        """By element and contingency: the MW for each MW injected at each node, and the limit each way."""
        branches, whole = self.rows("branches"), self.shift_factors()
        limits = {
            (branch.branch, "base"): (factors, branch.normal_rating, branch.normal_rating)
            for branch, factors in zip(branches, whole, strict=True)
        }
        for lost in self.rows("contingency_branches"):
            after = self._to_the_load(self.shift_factors(lost.branch) @ self._redispatch(lost.contingency))
            for branch, factors in zip(branches, after, strict=True):
                limits[branch.branch, lost.contingency] = factors, *[branch.emergency_rating] * 2
        for row in self.rows("nomograms"):
            terms = self.rows("nomogram_branches", nomogram=row.nomogram)
            factors = sum(term.coefficient * limits[term.branch, "base"][0] for term in terms)
            for term in self.rows("nomogram_nodes", nomogram=row.nomogram):
                factors = factors + term.coefficient * self._only(term.node)
            limits[row.nomogram, "base"] = factors, row.nomogram_limit, row.nomogram_reverse_limit
        return limits

    def _redispatch(self, contingency):
        """Turns injections into those after a contingency, which units make up for by the Pmax left."""
        change = np.eye(len(self.nodes))
        for lost in self.rows("contingency_nodes", contingency=contingency):
            there = self._only(lost.node)
            response = sum(unit.pmax * self._only(unit.node) for unit in self.units) * (
                1 - lost.lost_share * there
            )
            change += lost.lost_share * np.outer(response / response.sum() - there, there)
        return change

    def _only(self, node):
        return np.array([float(each == node) for each in self.nodes])


def sign(resource):
    return -1 if resource.resource_type in ("load", "virtual_demand", "export_15min") else 1


def equal(label, left, right):
    yield label, left, right
    yield label, right, left


def balance_limits(inputs, outcome):
    for baa, hour in product([row.baa for row in inputs.rows("baas")], inputs.hours):
        own = [each for each in inputs.resources.values() if inputs.baa(each) == baa]
        net_supply = sum(sign(each) * outcome.mw[each.resource, hour] for each in own)
        sent = sum(way * outcome.transfer[path, hour] for path, way in inputs.paths_out_of(baa))
        yield from equal(("balance", baa, hour), net_supply, sent)


def transfer_limits(inputs, outcome):
    for path, hour in product(inputs.rows("transfer_paths"), inputs.hours):
        sent = outcome.transfer[path.path, hour]
        up, down = (outcome.held_across[path.path, each, hour] for each in IR.values())
        for scenario, flow in {"base": sent, "IRU": sent + up, "IRD": sent - down}.items():
            yield ("transfer", scenario, hour), flow, path.transfer_limit
            yield ("reverse transfer", scenario, hour), -flow, path.reverse_limit
        if not path.carries_reserves:
            yield from equal(("no IRU across", hour), up, 0)
            yield from equal(("no IRD across", hour), down, 0)


def gas_limits(inputs, outcome):
    for limit in inputs.rows("gas_limits"):
        burn = sum(
            row.burn_rate
            * (outcome.mw[row.resource, limit.hour] + outcome.award[row.resource, "IRU", limit.hour])
            for row in inputs.rows("gas_burn_rates", gas_nomogram=limit.gas_nomogram)
        )
        yield limit, burn, limit.limit


def tie_limits(inputs, outcome):
    """Upward capacity counts against a resource's own direction, and downward against the other."""
    for limit in inputs.rows("scheduling_limits"):
        along, against = ("IMPORT", "EXPORT") if limit.tie_direction == "import" else ("EXPORT", "IMPORT")
        capacity = sum(
            outcome.award[name, each, limit.hour]
            for name, products in {along: ("IRU", "RCU"), against: ("IRD", "RCD")}.items()
            for each in products
        )
        yield limit, capacity, limit.mw
        yield limit, outcome.mw[along, limit.hour] - outcome.mw[against, limit.hour] + capacity, limit.mw


def requirement_limits(inputs, outcome):
    for need in inputs.rows("as_requirements"):
        nodes = {row.node for row in inputs.rows("as_regions", region=need.region)}
        within = [each for each in inputs.resources.values() if each.node in nodes]
        asked = inputs.rows("as_requirements", region=need.region, hour=need.hour)
        needed = sum(row.mw for row in asked if row.product in MET_BY[need.product])
        yield need, needed, sum(_held(outcome, each, MET_BY[need.product], need.hour) for each in within)
    for need in inputs.rows("ir_requirements"):
        own = [each for each in inputs.resources.values() if inputs.baa(each) == need.baa]
        awards = sum(_held(outcome, each, [IR[need.direction]], need.hour) for each in own)
        surplus = sum(outcome.surplus[zone, need.direction, need.hour] for zone in inputs.zone_weights(need))
        for_others = sum(
            way * outcome.held_across[path, IR[need.direction], need.hour]
            for path, way in inputs.paths_out_of(need.baa)
        )
        yield from equal(need, awards + surplus, need.mw + for_others)


def capacity_limits(inputs, outcome):
    for resource, hour in product(inputs.resources.values(), inputs.hours):
        name, mw = resource.resource, outcome.mw[resource.resource, hour]
        if not outcome.on.get((name, hour), True):
            yield from equal(("off", name, hour), mw, 0)
            continue
        segments = list(inputs.energy_segments(resource, hour))
        forecast = [row.mw for row in inputs.rows("ver_forecasts", resource=name, hour=hour)]
        raising, lowering = (_held(outcome, resource, each, hour) for each in (UP, DOWN)[:: sign(resource)])
        yield ("top", name, hour), mw + raising, min([segments[-1][1], *forecast])
        yield ("bottom", name, hour), segments[0][0], mw - lowering


def award_limits(inputs, outcome):
    for bid in inputs.offers:
        resource, award = inputs.resources[bid.resource], outcome.award[bid.resource, bid.product, bid.hour]
        yield bid, 0, award
        yield bid, award, bid.mw
        if bid.product in IR.values() and resource.resource_type == "generator":
            running = min(30 * resource.ramp_rate, resource.pmax - resource.pmin)
            yield ("certified", bid), award, max(running, _from_cold(resource, bid.product))
    for unit, hour in product(inputs.units, inputs.hours):
        if not outcome.on[unit.resource, hour]:
            was_on, hours = history(unit, outcome.on, hour)
            rested = not was_on and hours >= unit.min_down_hours
            offered = [
                bid.product for bid in inputs.offers if (bid.resource, bid.hour) == (unit.resource, hour)
            ]
            reach = {each: rested * _from_cold(unit, each) for each in offered}
            for each, most in reach.items():
                yield ("offline", unit.resource, each, hour), _held(outcome, unit, [each], hour), most
            yield ("one start", unit.resource, hour), _held(outcome, unit, offered, hour), max(reach.values())


def ramp_limits(inputs, outcome):
    """Imbalance reserve is due in half an hour, so each MW of it takes two MW of an hour's ramp."""
    for unit, hour in product(inputs.units, inputs.hours):
        name, up, down = unit.resource, unit.ramp_rate, unit.ramp_down_rate
        was_on, mw = history(unit, outcome.on, hour)[0], outcome.mw[name, hour]
        before = outcome.mw.get((name, hour - 1), unit.initial_mw)
        if not outcome.on[name, hour]:
            if was_on:
                yield ("stop", name, hour), before - unit.pmin, 30 * down
            continue
        services_up, services_down = _held(outcome, unit, MET_BY["NR"], hour), outcome.award[name, "RD", hour]
        yield ("ten minutes up", name, hour), services_up, 10 * up
        yield ("ten minutes down", name, hour), services_down, 10 * down
        raising = services_up + 2 * outcome.award[name, "IRU", hour]
        lowering = services_down + 2 * outcome.award[name, "IRD", hour]
        if was_on:
            yield ("ramp up", name, hour), mw - before + raising, 60 * up
            yield ("ramp down", name, hour), before - mw + lowering, 60 * down
        else:
            yield ("first hour", name, hour), mw - unit.pmin + raising, 30 * up
        if not outcome.on.get((name, hour + 1), True):
            yield ("last hour", name, hour), mw - unit.pmin + lowering, 30 * down


def commitment_limits(inputs, outcome):
    for unit, hour in product(inputs.units, inputs.hours):
        was_on, hours = history(unit, outcome.on, hour)
        if outcome.on[unit.resource, hour] != was_on:
            yield ("switch", unit.resource, hour), unit.min_up_hours if was_on else unit.min_down_hours, hours


def storage_limits(inputs, outcome):
    """Losses make these limits nonlinear, so they can only check a run."""
    for store in inputs.rows("storage_limits"):
        charge, resource = store.initial_charge, inputs.resources[store.resource]
        drift = dict.fromkeys(IR, 0)
        for hour in inputs.hours:
            mw = outcome.mw[store.resource, hour]
            charge -= mw if mw > 0 else store.efficiency * mw
            room = {"up": charge - store.min_charge, "down": (store.max_charge - charge) / store.efficiency}
            for way, services in {"up": MET_BY["NR"], "down": ["RD"]}.items():
                # A store answers for the mean of this hour's reserve and the next hour's.
                reserve = (
                    sum(_held(outcome, resource, [IR[way], RC[way]], each) for each in (hour, hour + 1)) / 2
                )
                drift[way] += ATTENUATION * reserve
                yield ("charge", way, hour), _held(outcome, resource, services, hour) + reserve, room[way]
                yield ("envelope", way, hour), drift[way], room[way]
        yield "final charge", store.final_charge, charge


def flow_limits(inputs, outcome):
    for hour in inputs.hours:
        base = sum(
            np.multiply.outer(inputs.location(each), sign(each) * outcome.mw[name, hour])
            for name, each in inputs.resources.items()
        )
        scenarios = {"base": base} | {
            IR[way]: base + SIGN[way] * inputs.deployment_factor[way] * _deployed(inputs, outcome, way, hour)
            for way in IR
        }
        for scenario, injections in scenarios.items():
            for key, (factors, most, most_back) in inputs.network_limits.items():
                yield (scenario, hour, *key), factors @ injections, most
                yield (scenario, hour, *key), -factors @ injections, most_back


def total_cost(inputs, outcome):
    cost = commitment_cost(inputs, outcome.on)
    for resource, hour in product(inputs.resources.values(), inputs.hours):
        mw = outcome.mw[resource.resource, hour]
        for begins, ends, price in inputs.energy_segments(resource, hour):
            # Counting from zero MW makes a battery's charging a benefit.
            cost += sign(resource) * price * (np.clip(mw, begins, ends) - np.clip(0, begins, ends))
    for bid in inputs.offers:
        cost += bid.price * outcome.award[bid.resource, bid.product, bid.hour]
    for need in inputs.rows("ir_requirements"):
        for zone, weights in inputs.zone_weights(need).items():
            left = outcome.surplus[zone, need.direction, need.hour]
            for width, price in inputs.surplus_steps(need, weights.sum()):
                cost += price * np.clip(left, 0, width)
                left -= width
    return cost


def commitment_cost(inputs, on):
    cost = 0
    for unit, hour in product(inputs.units, inputs.hours):
        was_on, hours = history(unit, on, hour)
        if on[unit.resource, hour]:
            tiers = inputs.rows("start_up_costs", resource=unit.resource)
            start = 0 if was_on else max(tier.cost for tier in tiers if tier.hours_offline <= hours)
            cost += unit.minimum_load_cost + start
    return cost


def history(unit, on, hour):
    """Whether a unit was running just before an hour, and for how many hours it had been that way."""
    state, hours = unit.initially_online, unit.initial_hours
    for earlier in range(1, hour):
        hours = hours + 1 if on[unit.resource, earlier] == state else 1
        state = on[unit.resource, earlier]
    return state, hours


def _held(outcome, resource, products, hour):
    return sum(outcome.award[resource.resource, each, hour] for each in products)


def _from_cold(unit, each):
    minutes_left = OFFLINE_MINUTES.get(each, -1) - unit.start_up_minutes
    return min(unit.pmin + minutes_left * unit.ramp_rate, unit.pmax) if minutes_left >= 0 else 0


def _deployed(inputs, outcome, direction, hour):
    """Each node's awards, less the part of the requirement there that is bought."""
    moved = sum(
        np.multiply.outer(inputs.location(each), outcome.award[name, IR[direction], hour])
        for name, each in inputs.resources.items()
    )
    for need in inputs.rows("ir_requirements", direction=direction, hour=hour):
        for zone, weights in inputs.zone_weights(need).items():
            bought = need.mw - outcome.surplus[zone, direction, hour] / weights.sum()
            moved = moved - np.multiply.outer(weights, bought)
    return moved
