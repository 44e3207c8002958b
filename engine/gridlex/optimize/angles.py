"""Flows in terms of bus angles, which keeps the rows of a large network's limits to a few terms each."""

import numpy as np
from scipy.sparse import csr_array

from gridlex.language.linear import Floats, Ints, Linear
from gridlex.network import Grid
from gridlex.optimize.elements import Elements
from gridlex.optimize.problem import Problem
from gridlex.optimize.scenarios import Scenarios


class Angles:
    def __init__(self, problem: Problem, scenarios: Scenarios, elements: Elements) -> None:
        self._problem, self._scenarios, self._elements = problem, scenarios, elements
        self._flows: dict[int, tuple[int, csr_array]] = {}
        """For each scenario whose power flow is in the problem, its first column and its flows in them."""

    def flows(self, keys: Ints) -> Linear:
        """For keys that follow the flows. A scenario's power flow joins the problem when first needed."""
        rows, columns, coefficients, constant = [], [], [], np.zeros(keys.shape[1])
        for scenario, places, topology, weights in self._elements.flow_weights(keys):
            if scenario not in self._flows:
                self._add_power_flow(scenario, topology.grid)
            first, to_flows = self._flows[scenario]
            terms = Linear.of_matrix(weights @ to_flows)
            rows.append(places[terms.row])
            columns.append(first + terms.column)
            coefficients.append(terms.coefficient)
            constant[places] = weights @ topology.grid.shifter_flows
        row, column = np.concatenate(rows), np.concatenate(columns)
        return Linear(row, column, np.concatenate(coefficients), constant, self._problem.width)

    def _add_power_flow(self, scenario: int, grid: Grid) -> None:
        equations, to_flows = grid.equations(self._scenarios.reference[scenario])
        problem, count = self._problem, equations.shape[0]
        columns = problem.add_columns(np.zeros(count), -np.inf, np.inf)
        self._flows[scenario] = columns.start, to_flows
        injected = self._scenarios.injection[scenario * grid.node_count + np.arange(grid.node_count)]
        known: Floats = np.pad(injected.constant, (0, count - grid.node_count))
        own, zeros = Linear.of_matrix(equations), np.zeros(count)
        leaving = Linear(own.row, columns.start + own.column, own.coefficient, zeros, problem.width)
        entering = Linear(injected.row, injected.column, injected.coefficient, zeros, problem.width)
        problem.definitions += ((columns, problem.add_rows(leaving - entering, known, known)),)
