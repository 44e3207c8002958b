"""Builds the network of a case from its tables, once for each set of branches that some hour has closed."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array

from gridlex.errors import InputError
from gridlex.language.linear import Bools, Ints
from gridlex.language.plans import Plan
from gridlex.language.values import VALUE, Rows
from gridlex.language.workspace import Workspace
from gridlex.network import Grid, Trips


@dataclass(frozen=True)
class Topology:
    closed: Ints
    """The place of each of the grid's branches among those in service."""
    grid: Grid


class Wiring:
    def __init__(self, workspace: Workspace, plan: Plan) -> None:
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
        self._topologies: dict[bytes, Topology] = {}
        self._trips: dict[bytes, Trips] = {}

    def grouped(self, closed: Bools) -> list[tuple[Ints, Topology]]:
        """The scenarios that share each topology, from the branches closed by [scenario, branch]."""
        groups: dict[bytes, list[int]] = {}
        for scenario, row in enumerate(closed):
            groups.setdefault(row.tobytes(), []).append(scenario)
            if row.tobytes() not in self._topologies:
                self._topologies[row.tobytes()] = self._topology(np.flatnonzero(row))
        return [(np.array(scenarios), self._topologies[key]) for key, scenarios in groups.items()]

    def trips(self, topology: Topology, plan: Plan) -> Trips:
        """The contingencies on a topology, which every flow limit shares."""
        if (key := topology.closed.tobytes()) not in self._trips:
            cases = members(self._workspace, "contingency")
            opens = self.weights(plan, "contingency_branches", cases, self.branches.take(topology.closed))
            opened = [
                opens.indices[opens.indptr[n] : opens.indptr[n + 1]].tolist() for n in range(cases.size)
            ]
            lost = self.weights(plan, "contingency_nodes", cases, self.nodes)
            self._trips[key] = Trips(topology.grid, opened, lost, len(self._topologies))
        return self._trips[key]

    def weights(self, plan: Plan, table: str, rows: Rows, columns: Rows) -> csr_array:
        """A table of pairs as a matrix. It is empty where the rulebook has no such table."""
        if not (part := plan.parts.get(table)):
            return csr_array((rows.size, columns.size))
        frame, listed = self._workspace.evaluator.rows(part.domain)
        data = self._workspace.evaluator.array(part.nodes[VALUE], frame).astype(np.float64)
        row, column = (place(each, listed.keys[next(iter(each.keys))]) for each in (rows, columns))
        kept = (row >= 0) & (column >= 0) & (data != 0)
        return csr_array((data[kept], (row[kept], column[kept])), shape=(rows.size, columns.size))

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


def members(workspace: Workspace, dimension: str) -> Rows:
    listed_in = workspace.program.declared.axes[dimension].listed_in
    assert listed_in
    return workspace.value(listed_in[0]).rows


def place(rows: Rows, codes: Ints) -> Ints:
    return rows.index.find([codes], len(codes))
