"""Builds the network of a case from its tables, once for each set of branches that some hour has closed."""

import hashlib
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array

from gridlex.errors import InputError
from gridlex.language.linear import Array, Bools, Ints
from gridlex.language.plans import Plan
from gridlex.language.values import VALUE, Rows
from gridlex.language.workspace import Workspace
from gridlex.network import Grid, Trips


@dataclass(frozen=True, eq=False)
class Topology:
    closed: Ints
    """The place of each of the grid's branches among those in service."""
    grid: Grid


@dataclass
class Networks:
    """What the last model factorised, by the data that it came from. The next often has the same."""

    topologies: dict[bytes, Topology] = field(default_factory=dict)
    trips: dict[tuple[Topology, bytes], Trips] = field(default_factory=dict)
    weights: dict[bytes, csr_array] = field(default_factory=dict)


class Wiring:
    def __init__(self, workspace: Workspace, plan: Plan, networks: Networks) -> None:
        self._workspace, evaluator, part = workspace, workspace.evaluator, plan.parts["wiring"]
        frame, branches = evaluator.rows(part.domain)
        self.exists = branches.size > 0
        """False in a case without branches, in which power moves freely."""
        in_service = evaluator.array(part.nodes["in_service"], frame)
        frame, self.branches = frame.filter(in_service), branches.take(np.flatnonzero(in_service))
        self.data = {name: evaluator.array(node, frame) for name, node in part.nodes.items()}
        self.nodes = members(workspace, "node")
        self._ends = [place(self.nodes, self.data[end]) for end in ("from_node", "to_node")]
        for row in np.flatnonzero((self._ends[0] < 0) | (self._ends[1] < 0))[:1]:
            raise InputError(
                f"{workspace.label(self.branches, row)} ends at a node that a check has rejected."
            )
        self._content = _content(self.nodes.keys["node"], self.branches.keys["branch"], *self.data.values())
        self._earlier, self._own = replace(networks), networks
        networks.topologies, networks.trips, networks.weights = {}, {}, {}
        self._trips: dict[Topology, Trips] = {}

    def grouped(self, closed: Bools) -> list[tuple[Ints, Topology]]:
        """The scenarios that share each topology, from the branches closed by [scenario, branch]."""
        groups: dict[bytes, list[int]] = {}
        for scenario, row in enumerate(closed):
            groups.setdefault(self._content + row.tobytes(), []).append(scenario)
        topologies = self._own.topologies
        for key in [key for key in groups if key not in topologies]:
            known = self._earlier.topologies.get(key)
            topologies[key] = known or self._topology(np.flatnonzero(closed[groups[key][0]]))
        return [(np.array(scenarios), topologies[key]) for key, scenarios in groups.items()]

    def trips(self, topology: Topology, plan: Plan) -> Trips:
        """The contingencies on a topology, which every flow limit shares."""
        if topology not in self._trips:
            cases = members(self._workspace, "contingency")
            opens = self.weights(plan, "contingency_branches", cases, self.branches.take(topology.closed))
            lost = self.weights(plan, "contingency_nodes", cases, self.nodes)
            key = topology, _content(opens.indptr, opens.indices, lost.indptr, lost.indices, lost.data)
            if not (trips := self._earlier.trips.get(key)):
                opened = [opens.indices[start:stop].tolist() for start, stop in pairwise(opens.indptr)]
                trips = Trips(topology.grid, opened, lost, len(self._own.topologies))
            self._trips[topology] = self._own.trips[key] = trips
        return self._trips[topology]

    def weights(self, plan: Plan, table: str, rows: Rows, columns: Rows) -> csr_array:
        """A table of pairs as a matrix. It is empty where the rulebook has no such table."""
        if not (part := plan.parts.get(table)):
            return csr_array((rows.size, columns.size))
        frame, listed = self._workspace.evaluator.rows(part.domain)
        data = self._workspace.evaluator.array(part.nodes[VALUE], frame).astype(np.float64)
        sides = [
            (each.keys[name], listed.keys[name]) for each in (rows, columns) for name in list(each.keys)[:1]
        ]
        if (known := self._own.weights.get(key := _content(data, *sides[0], *sides[1]))) is None:
            known = self._earlier.weights.get(key)
        if known is None:
            row, column = place(rows, sides[0][1]), place(columns, sides[1][1])
            kept = (row >= 0) & (column >= 0) & (data != 0)
            known = csr_array((data[kept], (row[kept], column[kept])), shape=(rows.size, columns.size))
        self._own.weights[key] = known
        return known

    def _topology(self, closed: Ints) -> Topology:
        data = {name: column[closed] for name, column in self.data.items()}
        grid = Grid(
            self.nodes.size,
            self._ends[0][closed],
            self._ends[1][closed],
            data["reactance"] * data["tap"] / data["base_mva"],
            np.radians(data["phase_shift"]),
            lambda row: self._workspace.label(self.branches, closed[row]),
        )
        return Topology(closed, grid)


def _content(*arrays: Array) -> bytes:
    digest = hashlib.sha256()
    for each in arrays:
        digest.update(len(each).to_bytes(8) + each.tobytes())
    return digest.digest()


def members(workspace: Workspace, dimension: str) -> Rows:
    listed_in = workspace.program.declared.axes[dimension].listed_in
    assert listed_in
    return workspace.value(listed_in[0]).rows


def place(rows: Rows, codes: Ints) -> Ints:
    return rows.index.find([codes], len(codes))
