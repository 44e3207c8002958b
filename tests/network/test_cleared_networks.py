"""Whole markets on random grids, against one linear program that writes every case out in bus angles."""

from datetime import date

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import linprog

import gridlex

NODES, HOURS, LOAD = 6, (1, 2), 60.0
ENDS = [*((n, (n + 1) % NODES) for n in range(NODES)), (0, 3), (1, 4), (2, 5)]
LINES = [f"L{n}" for n in range(len(ENDS))]
NAMES = [f"N{n}" for n in range(NODES)]
CASES = {"LINE": ([1], []), "UNIT": ([], [2]), "SCHEME": ([7], [4])}
"""The lines that each contingency opens, and the nodes that it loses."""


def random_case(seed, **branch_columns):
    """A unit and a load at each node, L0 out in hour 2, a nomogram, and a DC line from N0 to N4."""
    random, table = np.random.default_rng(seed), pd.DataFrame
    units, loads = [f"G{n}" for n in range(NODES)], [f"D{n}" for n in range(NODES)]
    pmax = random.uniform(100, 300, NODES)
    lines = {
        "branch": LINES,
        "from_node": [NAMES[start] for start, _ in ENDS],
        "to_node": [NAMES[end] for _, end in ENDS],
        "reactance": random.uniform(0.05, 0.2, len(ENDS)),
        "normal_rating": random.uniform(30, 70, len(ENDS)),
        "emergency_rating": random.uniform(40, 70, len(ENDS)),
    }
    tables = {
        "baas": table({"baa": ["A"]}),
        "nodes": table({"node": NAMES, "baa": "A", "typical_load": random.uniform(0, 1, NODES)}),
        "branches": table(lines | branch_columns),
        "branch_outages": table({"branch": ["L0"], "hour": 2}),
        "contingencies": table({"contingency": list(CASES)}),
        "contingency_branches": table({"contingency": ["LINE", "SCHEME"], "branch": ["L1", "L7"]}),
        "contingency_nodes": table({"contingency": ["UNIT", "SCHEME"], "node": ["N2", "N4"]}),
        "nomograms": table({"nomogram": ["CUT"], "nomogram_limit": 25, "nomogram_reverse_limit": 10}),
        "nomogram_branches": table({"nomogram": "CUT", "branch": ["L0", "L6"], "coefficient": [1, -0.5]}),
        "nomogram_nodes": table({"nomogram": ["CUT"], "node": "N5", "coefficient": 0.2}),
        "dc_lines": table({"dc_line": ["DC"], "sending_node": "N0", "receiving_node": "N4", "dc_limit": 15}),
        "resources": table(
            {
                "resource": units + loads,
                "resource_type": ["generator"] * NODES + ["load"] * NODES,
                "node": NAMES * 2,
                "pmax": [*pmax, *[LOAD] * NODES],
            }
        ),
        "energy_bids": table(
            {"resource": units, "segment": 1, "to_mw": pmax, "price": random.uniform(10, 90, NODES)}
        ),
        "self_schedules": table({"resource": loads, "mw": LOAD}),
    }
    return gridlex.Case(date(2026, 6, 1), tables, {}, len(HOURS))


def least_cost(case, hour, load):
    """The unknowns are the units' MW and the DC flow."""
    lines, bids = case.tables["branches"], case.tables["energy_bids"]
    eye, pmax = np.eye(NODES), bids["to_mw"].to_numpy()
    incidence = np.array([eye[start] - eye[end] for start, end in ENDS])

    def flows(opened, lost):
        susceptance = 1 / lines["reactance"].to_numpy()
        susceptance[[*opened, *([0] if hour == 2 else [])]] = 0
        moved, left = eye.copy(), np.where(np.isin(np.arange(NODES), lost), 0, pmax)
        moved[:, lost] = (left / left.sum())[:, None]
        by_angle = susceptance[:, None] * incidence
        return by_angle @ np.linalg.pinv(incidence.T @ by_angle) @ moved

    whole = flows([], [])
    cut = whole[0] - 0.5 * whole[6] + 0.2 * eye[5]
    watched = np.vstack([whole, *(flows(*each) for each in CASES.values())])
    limits = np.concatenate([lines["normal_rating"], *[lines["emergency_rating"]] * len(CASES)])
    rows, limits = np.vstack([watched, -watched, cut, -cut]), np.concatenate([limits, limits, [25, 10]])
    injects = np.column_stack([eye, eye[4] - eye[0]])
    bounds = [*((0, most) for most in pmax), (-15, 15)]
    return linprog(
        [*bids["price"], 0], rows @ injects, limits + rows @ load, [injects.sum(axis=0)], [load.sum()], bounds
    ).fun


@pytest.mark.parametrize(("seed", "by_angles"), [(0, False), (1, False), (2, False), (0, True), (1, True)])
def test_cost_and_prices_match_a_model_that_writes_every_case_out(seed, by_angles, monkeypatch):
    if by_angles:
        monkeypatch.setattr("gridlex.optimize.flows.MANY_NODES", NODES)
    case, load = random_case(seed), np.full(NODES, LOAD)
    run = gridlex.run(case)
    costs = {hour: least_cost(case, hour, load) for hour in HOURS}
    assert (run["ifm_flows"]["shadow_price"] != 0).sum() > 2
    assert run["costs"]["cost"].sum() == pytest.approx(sum(costs.values()))
    for row in run["ifm_prices"].itertuples():
        more = load + 1e-3 * np.eye(NODES)[NAMES.index(row.node)]
        assert row.lmp == pytest.approx((least_cost(case, row.hour, more) - costs[row.hour]) / 1e-3, abs=1e-3)


def test_a_price_with_losses_is_explained_in_full(tmp_path):
    run = gridlex.run(random_case(1, resistance=0.02), out=tmp_path / "run")
    prices = run["ifm_prices"].query("node == 'N3' and hour == 2").iloc[0]
    assert prices["loss"] != 0
    (found,) = gridlex.explain(tmp_path / "run", "lmp", {"node": "N3", "hour": 2}, depth=4)
    assert sum(each["amount"] for each in found["contributions"]) == pytest.approx(prices["lmp"])
    # A decision is explained from its model, which has to be built again with the same losses.
    (found,) = gridlex.explain(tmp_path / "run", "dc_flow", {"hour": 2})
    assert any("power_balance" in child["name"] for child in found["children"])
    schedules = run["ifm_schedules"]
    assert schedules["mw"].sum() - 2 * LOAD * NODES * len(HOURS) == pytest.approx(
        run["ifm_losses"]["mw"].sum()
    )
