"""A lossless DC power flow of a connected network, and every limit that it must respect in an hour."""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf

import numpy as np
from scipy.sparse.csgraph import connected_components

from gridlex import Case

from .resources import UNITS, Resource
from .tables import Row, grouped, hourly_rows, keyed, rows


@dataclass(frozen=True)
class Limit:
    """A branch or nomogram, with the network whole (contingency "base") or after a contingency."""

    name: str
    contingency: str
    factors: np.ndarray
    """The flow for each MW put in at a node and taken out by the distributed load."""
    offset: float
    """The flow that phase shifters drive by themselves."""
    lower: float
    upper: float
    group: str | None

    def flow(self, injections: np.ndarray) -> float:
        return self.factors @ injections + self.offset


class Network:
    """Vectors have an entry for each of `nodes`, in that order."""

    def __init__(self, case: Case, resources: dict[str, Resource], hours: range):
        self.case, self.hours = case, hours
        listed = rows(case, "nodes", typical_load=0.0, energized=True, zone=None)
        self.nodes = [row.node for row in listed]
        self.baa, self.zone = keyed(listed, "node", "baa"), keyed(listed, "node", "zone")
        self.load = np.array([row.typical_load * bool(row.energized) for row in listed], float)
        self.reference = _shares(self.load if self.load.any() else np.ones(len(listed)))
        self.branches = rows(
            case,
            "branches",
            tap=1.0,
            phase_shift=0.0,
            normal_rating=inf,
            emergency_rating=None,
            in_service=True,
            monitored=True,
            constraint_group=None,
        )
        responds = keyed(rows(case, "frequency_response"), "resource", "responds")
        responsive = [each for each in resources.values() if responds.get(each.name, each.type in UNITS)]
        self._responsive = responsive if rows(case, "contingency_nodes") else []
        self._limits: dict[tuple, list[Limit]] = {}
        self._factors: dict[frozenset, dict | None] = {}

    def at(self, node: str) -> np.ndarray:
        return np.array([each == node for each in self.nodes], float)

    def within(self, baa: str) -> np.ndarray:
        return np.array([self.baa[node] == baa for node in self.nodes], float)

    def load_shares(self, baa: str) -> np.ndarray:
        return _shares(self.load * self.within(baa))

    def location(self, resource: Resource) -> np.ndarray:
        """The share of a resource that is at each node."""
        return self.at(resource.node) if resource.node else self.load_shares(resource.baa)

    def limits(self, hour: int, capacity: Callable[[Resource], float]) -> list[Limit]:
        """`capacity` gives the MW that derates and outages leave to a resource at the time."""
        response = sum((capacity(each) * self.location(each) for each in self._responsive), 0 * self.load)
        key = hour, response.tobytes()
        if key not in self._limits:
            self._limits[key] = [*self._branch_limits(hour, response), *self._nomogram_limits(hour)]
        return self._limits[key]

    def _branch_limits(self, hour: int, response: np.ndarray):
        derates = keyed(self._in_hour("branch_derates", hour, emergency=None), "branch")
        for contingency, flows in self._cases(hour, response):
            for branch in self.branches:
                derate = derates.get(branch.branch)
                normal = derate.normal if derate else branch.normal_rating
                emergency = derate.emergency if derate else branch.emergency_rating
                rating = normal if contingency == "base" or emergency is None else emergency
                if branch.monitored and branch.branch in flows and rating < inf:
                    factors, offset = flows[branch.branch]
                    group = branch.constraint_group
                    yield Limit(branch.branch, contingency, factors, offset, -rating, rating, group)

    def _nomogram_limits(self, hour: int):
        sizes = {"nomogram_limit": inf, "nomogram_reverse_limit": inf, "constraint_group": None}
        branches = grouped(rows(self.case, "nomogram_branches", coefficient=1.0), "nomogram")
        nodes = grouped(rows(self.case, "nomogram_nodes", coefficient=1.0), "nomogram")
        derates = keyed(self._in_hour("nomogram_derates", hour), "nomogram direction", "mw")
        for row in rows(self.case, "nomograms", **sizes):
            name, flows = row.nomogram, self._flows(self._open(hour)) or {}
            closed = [each for each in branches.get(name, []) if each.branch in flows]
            factors = sum((each.coefficient * flows[each.branch][0] for each in closed), 0 * self.load)
            factors = factors + sum(each.coefficient * self.at(each.node) for each in nodes.get(name, []))
            offset = sum(each.coefficient * flows[each.branch][1] for each in closed)
            lower = -derates.get((name, "down"), row.nomogram_reverse_limit)
            upper = derates.get((name, "up"), row.nomogram_limit)
            yield Limit(name, "base", factors, offset, lower, upper, row.constraint_group)

    def _cases(self, hour: int, response: np.ndarray):
        """The whole network, then each contingency that leaves it in one piece."""
        if not self.branches:
            return
        whole = self._flows(self._open(hour))
        if whole is None:
            raise NotImplementedError("the referee judges only a network that is in one piece")
        yield "base", whole
        opened = grouped(rows(self.case, "contingency_branches"), "contingency")
        lost = grouped(rows(self.case, "contingency_nodes", lost_share=1.0), "contingency")
        for row in rows(self.case, "contingencies", enforced=True):
            flows = self._flows(self._open(hour) | {each.branch for each in opened.get(row.contingency, [])})
            if row.enforced and flows is not None:
                yield row.contingency, self._after_losing(lost.get(row.contingency, []), flows, response)

    def _after_losing(self, lost: list[Row], flows: dict, response: np.ndarray) -> dict:
        """What is left makes up for lost injection, each node by its frequency-responsive capacity."""
        if not lost:
            return flows
        share = sum(each.lost_share * self.at(each.node) for each in lost)
        pickup, found = _shares(response * (1 - share)), {}
        for name, (factors, offset) in flows.items():
            adjusted = factors * (1 - share) + share * (factors @ pickup)
            found[name] = adjusted - adjusted @ self.reference, offset
        return found

    def _open(self, hour: int) -> frozenset:
        out = {row.branch for row in self._in_hour("branch_outages", hour)}
        return frozenset(out | {row.branch for row in self.branches if not row.in_service})

    def _flows(self, opened: frozenset) -> dict | None:
        """Each closed branch's shift factors and offset, or None if the network is in pieces."""
        if opened not in self._factors:
            self._factors[opened] = self._solve([row for row in self.branches if row.branch not in opened])
        return self._factors[opened]

    def _solve(self, closed: list[Row]) -> dict | None:
        ends = np.array([self.at(row.from_node) - self.at(row.to_node) for row in closed])
        if not closed or connected_components(abs(ends.T @ ends), directed=False)[0] > 1:
            return None
        base_mva = self.case.parameters.get("base_mva", 100)
        susceptance = np.array([base_mva / (row.reactance * row.tap) for row in closed])
        by_angle = susceptance[:, None] * ends
        factors = np.zeros_like(ends)
        factors[:, 1:] = by_angle[:, 1:] @ np.linalg.inv((ends.T @ by_angle)[1:, 1:])
        factors -= (factors @ self.reference)[:, None]
        driven = susceptance * np.radians([row.phase_shift for row in closed])
        offsets = factors @ (ends.T @ driven) - driven
        return {row.branch: (factors[i], offsets[i]) for i, row in enumerate(closed)}

    def _in_hour(self, table: str, hour: int, **defaults: object) -> list[Row]:
        return [row for row in hourly_rows(self.case, table, [hour], **defaults) if row.hour == hour]


def _shares(weights: np.ndarray) -> np.ndarray:
    return weights / weights.sum() if weights.any() else weights
