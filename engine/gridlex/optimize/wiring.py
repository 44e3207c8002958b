"""Builds the network of a case from its tables."""

from dataclasses import dataclass

import numpy as np

from gridlex.errors import InputError
from gridlex.language.findings import Finding
from gridlex.language.linear import Ints
from gridlex.language.plans import Plan
from gridlex.language.values import Rows
from gridlex.language.workspace import Workspace
from gridlex.network import Contingencies, Grid


@dataclass(frozen=True)
class Wiring:
    nodes: Rows
    branches: Rows
    """Those in service."""
    contingencies: Rows
    grid: Grid
    outages: Contingencies


def wire(workspace: Workspace, plan: Plan) -> Wiring | None:
    """The network, or None for a case without branches, in which power moves freely."""
    evaluator, part = workspace.evaluator, plan.parts["wiring"]
    frame, branches = evaluator.rows(part.domain)
    if not branches.size:
        return None
    in_service = evaluator.array(part.nodes["in_service"], frame)
    frame, branches = frame.filter(in_service), branches.take(np.flatnonzero(in_service))
    data = {name: evaluator.array(node, frame) for name, node in part.nodes.items()}
    nodes, contingencies = (members(workspace, dimension) for dimension in ("node", "contingency"))
    ends = [place(nodes, data[end]) for end in ("from_node", "to_node")]
    for row in np.flatnonzero((ends[0] < 0) | (ends[1] < 0))[:1]:
        raise InputError(f"{workspace.label(branches, row)} ends at a node that a check has rejected.")
    grid = Grid(
        nodes.size,
        ends[0],
        ends[1],
        data["reactance"] * data["tap"] / data["base_mva"],
        np.radians(data["phase_shift"]),
        lambda row: workspace.label(branches, row),
    )

    opened: list[list[int]] = [[] for _ in range(contingencies.size)]
    listed = evaluator.rows(plan.parts["outages"].domain)[1].keys
    for case, branch in zip(
        place(contingencies, listed["contingency"]), place(branches, listed["branch"]), strict=True
    ):
        if min(case, branch) >= 0:
            opened[case].append(int(branch))
    outages = Contingencies(grid, opened)
    for keys in workspace.inputs.labels(contingencies.take(np.flatnonzero(outages.splits))):
        message = f"The {keys.replace('=', ' ', 1)} would split the network, so it is not studied."
        workspace.findings.append(Finding(plan.rule, "warning", message, keys))
    return Wiring(nodes, branches, contingencies, grid, outages)


def members(workspace: Workspace, dimension: str) -> Rows:
    listed_in = workspace.program.declared.axes[dimension].listed_in
    assert listed_in
    return workspace.value(listed_in[0]).rows


def place(rows: Rows, codes: Ints) -> Ints:
    return rows.index.find([codes], len(codes))
