"""The DC power flow of an intact grid, from one sparse factorisation."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import block_array, csr_array, diags_array, hstack, vstack
from scipy.sparse.linalg import splu

from gridlex.errors import InputError
from gridlex.network.arrays import Bools, Floats, Ints, blocks
from gridlex.network.topology import all_but_first, islands

# With positive reactances no branch carries more than was injected. Negative ones can amplify a
# flow, but only ones that cancel to within rounding can amplify it this much.
SINGULAR_GAIN = 1e8
_MISMATCH_PER_MW = 1e-6
_ANGLE_TOLERANCE = 1e-8
# A wider solve is no quicker, and wakes BLAS threads that stall it on a busy machine.
_COLUMNS_PER_SOLVE = 16
_MOST_NAMED = 5


class Grid:
    """In-service branches between nodes 0..node_count-1, with flow = (from - to - shift) / reactance.

    Reactance is in radians per MW and shift in radians. The lowest node of each island is its slack.
    `label` gives the words for a branch in a message.

    A branch of zero reactance, a tie, fixes the angle across it, and the angles say nothing of its flow.
    So tied nodes have a second unknown, a potential whose differences drive the flows on ties. Ties in a
    loop thereby share their flow as branches of equal reactance would.
    """

    def __init__(
        self,
        node_count: int,
        from_node: ArrayLike,
        to_node: ArrayLike,
        reactance: ArrayLike,
        shift: ArrayLike,
        label: Callable[[int], str] = lambda branch: f"number {branch + 1} of those in service",
    ) -> None:
        self._label = label
        self.node_count = node_count
        self.from_node: Ints = np.array(from_node, dtype=np.int64)
        self.to_node: Ints = np.array(to_node, dtype=np.int64)
        self.branch_count = len(self.from_node)
        reactance, shift = np.asarray(reactance, dtype=float), np.asarray(shift, dtype=float)
        self._check_branches(reactance, shift)

        self.island = islands(node_count, self.from_node, self.to_node)
        self.incidence = _incidence(node_count, self.from_node, self.to_node)
        self._membership = csr_array((np.ones(node_count), (np.arange(node_count), self.island)))
        self.is_tie = reactance == 0
        self._susceptance = np.divide(1, reactance, out=np.zeros(self.branch_count), where=~self.is_tie)
        # Any value gives the same flows; one like the lines' keeps the equations well scaled.
        self.typical_susceptance = 1.0 if self.is_tie.all() else 1 / np.median(abs(reactance[~self.is_tie]))
        self._angle_nodes = all_but_first(self.island)
        self._factorise()
        self._check_solvable()
        self._check_tie_shifts(shift)
        self.shifter_flows = self.shift_flows(shift[:, None])[:, 0]

    def flows(self, injections: Floats) -> Floats:
        """MW by [branch, scenario] from MW by [node, scenario]. Each island's slack takes its imbalance."""
        return self.injection_flows(injections) + self.shifter_flows[:, None]

    def injection_flows(self, injections: Floats) -> Floats:
        """The part of `flows` that is not due to phase shifters."""
        if injections.ndim != 2 or len(injections) != self.node_count:
            raise ValueError(f"injections must be {self.node_count} nodes by scenarios: {injections.shape}")
        known = np.zeros((self._to_flows.shape[1], injections.shape[1]), order="F")
        known[: len(self._angle_nodes)] = injections[self._angle_nodes]
        return self._to_flows @ self._solve(known)

    def shift_flows(self, shifts: Floats) -> Floats:
        """The flows that phase shifts by [branch, scenario] drive when nothing is injected."""
        flows: Floats = self._to_flows @ self._solve(self._to_flows.T @ shifts)
        flows -= self._susceptance[:, None] * shifts
        return flows

    def shift_factors(self, weights: csr_array) -> Floats:
        """By [row, node], what one MW from the node to its slack adds to each row of `weights @ flows`."""
        factors = np.zeros((weights.shape[0], self.node_count))
        known = weights @ self._to_flows
        for rows in blocks(len(factors), self.node_count):
            # The equations are symmetric, so they are their own adjoint.
            factors[rows, self._angle_nodes] = self._solve(known[rows].toarray().T)[
                : len(self._angle_nodes)
            ].T
        return factors

    def equations(self, reference: Floats) -> tuple[csr_array, csr_array]:
        """The power flow as sparse equations, and the flows, less the shifters', as sums of their unknowns.

        The first equations give each node's injection, and the rest come to zero. The last unknowns are
        the islands' imbalances, which `reference` shares among their nodes.
        """
        imbalances = diags_array(reference) @ self._membership
        to_flows, fixed_angles = (each / self.typical_susceptance for each in (self._to_flows, self._tied))
        equations = block_array([[self.incidence.T @ to_flows, imbalances], [fixed_angles, None]])
        return csr_array(equations), csr_array(to_flows)

    def island_totals(self, by_node: Floats) -> Floats:
        """By [row, node], the total of the node's island."""
        is_whole = self._membership.shape[1] == 1
        totals = by_node.sum(axis=1, keepdims=True) if is_whole else by_node @ self._membership
        return np.asarray(totals, dtype=np.float64)[:, self.island]

    def island_shares(self, weights: Floats) -> Floats:
        """Weights by [row, node] that sum to 1 in each island. In one without any, all are alike."""
        weights = np.where(self.island_totals(weights) > 0, weights, 1.0)
        return weights / self.island_totals(weights)

    def _factorise(self) -> None:
        """The unknowns are angles, then potentials; the equations balance nodes, then fix tied angles."""
        tied = all_but_first(islands(self.node_count, self.from_node[self.is_tie], self.to_node[self.is_tie]))
        across = self.incidence[:, self._angle_nodes]
        line_flows = diags_array(self._susceptance) @ across
        tie_flows = diags_array(self.typical_susceptance * self.is_tie) @ self.incidence[:, tied]
        self._to_flows = csr_array(hstack([line_flows, tie_flows]))
        self._tied = hstack([tie_flows.T @ across, csr_array((len(tied), len(tied)))])
        equations = vstack([across.T @ self._to_flows, self._tied]).tocsc()
        try:
            self._lu = splu(equations) if equations.shape[0] else None
        except RuntimeError:
            raise self._singular() from None

    def _solve(self, known: Floats) -> Floats:
        unknown = np.empty(known.shape)
        if self._lu is not None:
            for start in range(0, known.shape[1], _COLUMNS_PER_SOLVE):
                columns = slice(start, start + _COLUMNS_PER_SOLVE)
                unknown[:, columns] = self._lu.solve(known[:, columns])
        return unknown

    def _check_branches(self, reactance: Floats, shift: Floats) -> None:
        if any(column.shape != (self.branch_count,) for column in (self.to_node, reactance, shift)):
            raise ValueError("from_node, to_node, reactance and shift must have one value per branch")
        ends = np.concatenate([self.from_node, self.to_node])
        if ((ends < 0) | (ends >= self.node_count)).any():
            raise ValueError(f"branches must join nodes 0 to {self.node_count - 1}")
        if (endless := ~(np.isfinite(reactance) & np.isfinite(shift))).any():
            raise self._fault(endless, "a branch in service needs a finite reactance, tap and phase shift.")

    def _check_solvable(self) -> None:
        """Rounding can hide a zero pivot from the factorisation, so try it on injections of no pattern."""
        injections = np.random.default_rng(0).uniform(1, 2, (self.node_count, 1))
        injections /= injections.sum()
        flows = self.injection_flows(injections)
        mismatch = (self.incidence.T @ flows - injections)[self._angle_nodes]
        if not ((abs(flows) < SINGULAR_GAIN).all() and (abs(mismatch) < _MISMATCH_PER_MW).all()):
            raise self._singular()

    def _check_tie_shifts(self, shift: Floats) -> None:
        if not shift[self.is_tie].any():
            return
        angles = np.zeros(self.node_count)
        angles[self._angle_nodes] = self._solve(self._to_flows.T @ shift[:, None])[
            : len(self._angle_nodes), 0
        ]
        in_loop = self.is_tie & (abs(self.incidence @ angles - shift) > _ANGLE_TOLERANCE)
        if in_loop.any():
            raise self._fault(
                in_loop & (shift != 0),
                "a phase shift in a loop of zero-reactance branches would drive an infinite flow. "
                "Give the phase shifter a reactance.",
            )

    def _singular(self) -> InputError:
        """Names the branches that can be to blame: negative reactances, and negligible ones."""
        size = abs(self._susceptance)
        negligible = size > SINGULAR_GAIN * size[~self.is_tie].min(initial=np.inf)
        return self._fault(
            (self._susceptance < 0) | negligible,
            "the network has no unique power flow. The reactances around a loop cancel, or one is too small "
            "beside the others. Check the negative reactances, and write a negligible one as 0.",
        )

    def _fault(self, faulty: Bools, problem: str) -> InputError:
        found = np.flatnonzero(faulty).tolist()
        more = [f"and {len(found) - _MOST_NAMED} more"] if found[_MOST_NAMED:] else []
        return InputError(
            f"{', '.join(['branches', *map(self._label, found[:_MOST_NAMED]), *more])}: {problem}"
        )


def _incidence(node_count: int, from_node: Ints, to_node: Ints) -> csr_array:
    """By [branch, node]: 1 where the branch starts and -1 where it ends; at one node the two cancel."""
    count = len(from_node)
    cells = np.tile(np.arange(count), 2), np.concatenate([from_node, to_node])
    return csr_array((np.repeat([1.0, -1.0], count), cells), shape=(count, node_count))
