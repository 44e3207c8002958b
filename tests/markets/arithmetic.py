"""The market's limits and costs in plain arithmetic, worked out from a case's tables without the rulebook.

Each limit is yielded as `(label, used, allowed)`. Limits are linear in the MW of an `Outcome`, so the same
functions check a run and state the linear program of the brute-force search.
"""

from collections import defaultdict
from dataclasses import dataclass
from itertools import product

import numpy as np

UP, DOWN = ("RU", "SR", "NR", "IRU"), ("RD", "IRD")
IR = {"up": "IRU", "down": "IRD"}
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
        )


class Inputs:
    def __init__(self, case):
        self._tables = {name: list(table.itertuples()) for name, table in case.tables.items()}
        self.hours = range(1, case.hours + 1)
        self.deployment_factor = case.parameters["deployment_factor"]
        self.nodes = {row.node: row for row in self.rows("nodes")}
        self.resources = {row.resource: row for row in self.rows("resources")}
        self.units = self.rows("resources", resource_type="generator")

    def rows(self, table, **keys):
        rows = self._tables.get(table, [])
        return [row for row in rows if all(getattr(row, key) == value for key, value in keys.items())]

    def baa(self, resource):
        return self.nodes[resource.node].baa if resource.node in self.nodes else resource.baa

    def load_shares(self, baa):
        loads = np.array([node.typical_load * (node.baa == baa) for node in self.nodes.values()])
        return loads / loads.sum()

    def location(self, resource):
        """The share of a resource at each node."""
        if resource.node in self.nodes:
            return np.array([float(node == resource.node) for node in self.nodes])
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
        """The flow on each branch for each MW injected at each node, with one branch open."""
        branches = self.rows("branches")
        ends = np.array([[(n == b.from_node) - (n == b.to_node) for n in self.nodes] for b in branches])
        flows = ends * np.array([[(branch.branch != lost) / branch.reactance] for branch in branches])
        return flows @ np.linalg.pinv(ends.T @ flows, rcond=1e-10)


def sign(resource):
    return -1 if resource.resource_type in ("load", "virtual_demand") else 1


def equal(label, left, right):
    yield label, left, right
    yield label, right, left


def balance_limits(inputs, outcome):
    for baa, hour in product([row.baa for row in inputs.rows("baas")], inputs.hours):
        own = [each for each in inputs.resources.values() if inputs.baa(each) == baa]
        net_supply = sum(sign(each) * outcome.mw[each.resource, hour] for each in own)
        sent = sum(
            outcome.transfer[path.path, hour] * ((path.from_baa == baa) - (path.to_baa == baa))
            for path in inputs.rows("transfer_paths")
        )
        yield from equal(("balance", baa, hour), net_supply, sent)
    for path, hour in product(inputs.rows("transfer_paths"), inputs.hours):
        yield ("transfer", hour), outcome.transfer[path.path, hour], path.transfer_limit
        yield ("reverse transfer", hour), -outcome.transfer[path.path, hour], path.reverse_limit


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
        yield from equal(need, awards + surplus, need.mw)


def capacity_limits(inputs, outcome):
    for resource, hour in product(inputs.resources.values(), inputs.hours):
        name, mw = resource.resource, outcome.mw[resource.resource, hour]
        if not outcome.on.get((name, hour), True):
            yield from equal(("off", name, hour), mw, 0)
            continue
        segments = list(inputs.energy_segments(resource, hour))
        forecast = [row.mw for row in inputs.rows("ver_forecasts", resource=name, hour=hour)]
        yield ("top", name, hour), mw + _held(outcome, resource, UP, hour), min([segments[-1][1], *forecast])
        yield ("bottom", name, hour), segments[0][0], mw - _held(outcome, resource, DOWN, hour)


def award_limits(inputs, outcome):
    for bid in inputs.rows("capacity_bids"):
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
            offered = [bid.product for bid in inputs.rows("capacity_bids", resource=unit.resource, hour=hour)]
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
        for hour in inputs.hours:
            mw = outcome.mw[store.resource, hour]
            charge -= mw if mw > 0 else store.efficiency * mw
            absorbed = store.efficiency * _held(outcome, resource, DOWN, hour)
            yield ("empty", hour), store.min_charge, charge - _held(outcome, resource, UP, hour)
            yield ("full", hour), charge + absorbed, store.max_charge
        yield "final charge", store.final_charge, charge


def flow_limits(inputs, outcome):
    outages = [None, *(row.branch for row in inputs.rows("contingency_branches"))]
    factors = {lost: inputs.shift_factors(lost) for lost in outages}
    for hour in inputs.hours:
        base = sum(
            np.multiply.outer(inputs.location(each), sign(each) * outcome.mw[name, hour])
            for name, each in inputs.resources.items()
        )
        scenarios = {"base": base} | {
            IR[way]: base + SIGN[way] * inputs.deployment_factor[way] * _deployed(inputs, outcome, way, hour)
            for way in IR
        }
        for (scenario, injections), lost in product(scenarios.items(), outages):
            for branch, flow in zip(inputs.rows("branches"), factors[lost] @ injections, strict=True):
                rating = branch.emergency_rating if lost else branch.normal_rating
                yield (scenario, hour, branch.branch, lost), flow, rating
                yield (scenario, hour, branch.branch, lost), -flow, rating


def total_cost(inputs, outcome):
    cost = commitment_cost(inputs, outcome.on)
    for resource, hour in product(inputs.resources.values(), inputs.hours):
        mw = outcome.mw[resource.resource, hour]
        for begins, ends, price in inputs.energy_segments(resource, hour):
            # Counting from zero MW makes a battery's charging a benefit.
            cost += sign(resource) * price * (np.clip(mw, begins, ends) - np.clip(0, begins, ends))
    for bid in inputs.rows("capacity_bids"):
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
