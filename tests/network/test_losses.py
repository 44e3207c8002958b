"""Losses against a power flow that is solved another way, and loss factors against finite differences."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import fsolve

from gridlex.network import Grid
from gridlex.network.losses import Circuit, losses

NODES = 6


def network(start, end, resistance, reactance, charging=0.0, tap=1.0, shift=0.0, shunt=0.0, nodes=NODES):
    columns = np.broadcast_arrays(*map(np.asarray, (resistance, reactance, charging, tap, shift)), start)[:5]
    circuit = Circuit(100.0, *columns, np.broadcast_to(shunt, nodes))
    return Grid(nodes, start, end, columns[1] * tap / 100, np.radians(columns[4])), circuit


def random_case(seed):
    random = np.random.default_rng(seed)
    start, end = [*range(NODES), 0, 1], [*range(1, NODES), 0, 3, 4]
    ranges = [(0.005, 0.03), (0.05, 0.15), (0, 0.05), (0.97, 1.03), (-2, 2)]
    grid, circuit = network(start, end, *(random.uniform(*r, 8) for r in ranges), random.uniform(0, 5, NODES))
    reference = grid.island_shares(random.uniform(0, 1, (2, NODES)))
    voltage = np.array([[0, 1.03, 0, 0, 1.01, 0], [1.02, 0, 0, 0, 0, 0]])
    return (
        grid,
        circuit,
        random.normal(0, 40, (2, NODES)),
        reference,
        random.normal(0, 5, (2, NODES)),
        voltage,
    )


def exact_losses(grid, circuit, injections, reference, reactive, voltage):
    """Kirchhoff's law line by line, with the distributed slack as one more unknown."""

    def residual(unknown):
        volts = unknown[:NODES] * np.exp(1j * np.append(0, unknown[NODES:-1]))
        power = -1j * circuit.shunt * abs(volts) ** 2
        for n, (start, end) in enumerate(zip(grid.from_node, grid.to_node, strict=True)):
            inner = volts[start] / (circuit.tap[n] * np.exp(1j * np.radians(circuit.shift_degrees[n])))
            current = (inner - volts[end]) / (circuit.resistance[n] + 1j * circuit.reactance[n])
            power[start] += 100 * inner * np.conj(current + 0.5j * circuit.charging[n] * inner)
            power[end] += 100 * volts[end] * np.conj(-current + 0.5j * circuit.charging[n] * volts[end])
        held = np.where(voltage > 0, 100 * (abs(volts) - voltage), power.imag - reactive)
        return np.append(power.real - injections + reference * unknown[-1], held)

    return injections.sum() - fsolve(residual, np.append(np.ones(NODES), np.zeros(NODES)), xtol=1e-11)[-1]


@pytest.mark.parametrize("seed", range(5))
def test_ac_losses_and_their_factors_match_an_independent_power_flow(seed):
    grid, circuit, injections, *rest = random_case(seed)
    found = losses(grid, circuit, injections, *rest)
    assert found.from_ac.all()
    for row, point in enumerate(injections):
        others = [each[row] for each in rest]
        assert found.mw[row].sum() == pytest.approx(exact_losses(grid, circuit, point, *others), abs=1e-4)
        more, less = (
            np.array([exact_losses(grid, circuit, point + way * step, *others) for step in np.eye(NODES)])
            for way in (0.1, -0.1)
        )
        assert_allclose(found.factors[row], (more - less) / 0.2, atol=1e-5)


def test_dc_factors_are_the_slope_of_dc_losses():
    grid, circuit, injections, reference, reactive, voltage = random_case(0)

    def at(point):
        return losses(grid, circuit, point, reference, reactive, 0 * voltage)

    slopes = [(at(injections + step).mw - at(injections - step).mw).sum(axis=1) / 2 for step in np.eye(NODES)]
    assert not at(injections).from_ac.any()
    assert_allclose(at(injections).factors, np.transpose(slopes), atol=1e-9)


def test_only_the_scenario_without_an_ac_solution_falls_back():
    grid, circuit = network([0], [1], 0.01, 0.1, nodes=2)
    sent = np.array([[100.0, -100], [2000, -2000], [50, -50]])
    found = losses(grid, circuit, sent, np.array([[0, 1.0]] * 3), 0 * sent, np.array([[1.0, 0]] * 3))
    assert found.from_ac.tolist() == [True, False, True]
    # With one per unit at the sending end, a current of about 1 loses about 1 MW. By DC, 0.01 * 2000^2 / 100.
    assert_allclose(found.mw.sum(axis=1), [1, 400, 0.25], rtol=0.02)


def test_a_tie_and_a_small_island_lose_nothing():
    grid, circuit = network([0, 1, 3], [1, 2, 4], [0.01, 0, 0.01], [0.1, 0, 0.1], nodes=5)
    sent = np.array([[100.0, 0, -100, 30, -30]])
    found = losses(
        grid, circuit, sent, np.array([[0, 0, 1.0, 0, 1]]), 0 * sent, np.array([[1.0, 0, 0, 1, 0]])
    )
    assert found.from_ac.all()
    assert_allclose(found.mw, [[0.5, 0.5, 0, 0, 0]], atol=0.01)
    assert_allclose(found.factors, [[0.02, 0, 0, 0, 0]], atol=0.001)
