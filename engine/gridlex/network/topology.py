"""What the graph alone decides: islands, and which sets of branches hold one together."""

from collections.abc import Iterable, Sequence

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from gridlex.network.arrays import Bools, Ints


def islands(node_count: int, from_node: Ints, to_node: Ints) -> Ints:
    """Each node's island, numbered from the largest; of two equals, the one with the lower node is first."""
    graph = coo_array((np.ones(len(from_node)), (from_node, to_node)), shape=(node_count, node_count))
    _, label = connected_components(graph, directed=False)
    _, first_node, size = np.unique(label, return_index=True, return_counts=True)
    return np.argsort(np.lexsort((first_node, -size)))[label]


def all_but_first(island: Ints) -> Ints:
    """Every node except the lowest of each island."""
    return np.delete(np.arange(len(island)), np.unique(island, return_index=True)[1])


def splitting(node_count: int, from_node: Ints, to_node: Ints, outages: Sequence[Sequence[int]]) -> Bools:
    """Whether opening each set of branches splits an island.

    It does exactly when some of them form a cut, and a cut is a set that every loop crosses an even
    number of times. So one walk of the graph answers for all the sets.
    """
    loops = _loops_through(node_count, list(zip(from_node.tolist(), to_node.tolist(), strict=True)))
    return np.array([_some_cancel(loops[branch] for branch in opened) for opened in outages], dtype=bool)


def _loops_through(node_count: int, ends: Sequence[tuple[int, int]]) -> list[int]:
    """For each branch, a bit for every loop it lies on. Each branch outside a spanning forest closes one."""
    forest = _spanning_forest(node_count, ends)
    loops = [0] * len(ends)
    leaving = [0] * node_count
    for bit, branch in enumerate(set(range(len(ends))) - {branch for _, _, branch in forest}):
        loops[branch] = 1 << bit
        for node in ends[branch]:
            leaving[node] ^= loops[branch]
    for parent, child, branch in reversed(forest):
        loops[branch] = leaving[child]
        leaving[parent] ^= leaving[child]
    return loops


def _spanning_forest(node_count: int, ends: Sequence[tuple[int, int]]) -> list[tuple[int, int, int]]:
    """(parent, child, branch), with every parent listed before its children."""
    neighbours: list[list[tuple[int, int]]] = [[] for _ in range(node_count)]
    for branch, (start, end) in enumerate(ends):
        neighbours[start].append((end, branch))
        neighbours[end].append((start, branch))
    forest = []
    reached = [False] * node_count
    for root in range(node_count):
        pending = [] if reached[root] else [root]
        reached[root] = True
        while pending:
            parent = pending.pop()
            for child, branch in neighbours[parent]:
                if not reached[child]:
                    reached[child] = True
                    forest.append((parent, child, branch))
                    pending.append(child)
    return forest


def _some_cancel(bit_sets: Iterable[int]) -> bool:
    """Whether the exclusive or of some of the sets is empty, by Gaussian elimination."""
    basis: list[int] = []
    for bits in bit_sets:
        for known in basis:
            bits = min(bits, bits ^ known)
        if not bits:
            return True
        basis.append(bits)
    return False
