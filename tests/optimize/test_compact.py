"""The smaller forms of a problem keep its least cost, or at least never overstate it."""

from datetime import date

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, sparse

import gridlex
from gridlex.optimize import core, highs, solving
from gridlex.optimize.compact import Compact
from gridlex.optimize.dominance import implied_rows
from gridlex.optimize.problem import Problem

HOURS = 3


def fleet(seed, kinds=3, copies=3):
    """Units with a status, output and reserve by hour. Each kind has copies, and the first unit must run."""
    random, problem = np.random.default_rng(seed), Problem()
    sizes = np.repeat(random.integers(20, 60, kinds), copies).astype(float)
    price, no_load = (np.repeat(random.uniform(low, 5 * low, kinds), copies * HOURS) for low in (10, 100))
    size, count = np.repeat(sizes, HOURS), len(sizes) * HOURS
    problem.add_columns(no_load, np.arange(count) < HOURS, 1.0, integer=True)
    problem.add_columns(price, 0.0, size)
    problem.add_columns(np.zeros(count), 0.0, size)
    one, room, none = sparse.eye_array(count), sparse.diags_array(size), sparse.csr_array((count, count))
    by_hour = sparse.hstack([sparse.eye_array(HOURS)] * len(sizes))
    for terms in ([-room, one, one], [-room, one, none], [0.3 * room, -one, none]):
        problem.add_rows(sparse.csr_array(sparse.hstack(terms)), np.full(count, -np.inf), np.zeros(count))
    demand = sizes.sum() * random.uniform(0.3, 0.8, HOURS)
    problem.add_rows(sparse.csr_array(sparse.hstack([0 * by_hour, by_hour, 0 * by_hour])), demand, demand)
    problem.add_rows(
        sparse.csr_array(sparse.hstack([0 * by_hour, 0 * by_hour, by_hour])),
        demand / 10,
        np.full(HOURS, np.inf),
    )
    return problem, np.tile(np.repeat(np.arange(len(sizes)), HOURS), 3)


def least(problem, whole=True):
    rows = optimize.LinearConstraint(problem.matrix, problem.row_lower, problem.row_upper)
    bounds, exact = optimize.Bounds(problem.lower, problem.upper), {"mip_rel_gap": 0}
    found = optimize.milp(
        problem.cost, constraints=rows, bounds=bounds, integrality=problem.integer & whole, options=exact
    )
    return found.fun + problem.offset


def test_a_limit_on_output_and_reserve_implies_the_one_on_output():
    problem, _ = fleet(0)
    assert np.flatnonzero(implied_rows(problem)).tolist() == list(range(27, 54))
    problem.lower[-1] = -1
    assert 53 not in np.flatnonzero(implied_rows(problem))


@pytest.mark.parametrize("seed", range(6))
def test_identical_units_fold_into_one_at_the_same_cost(seed):
    problem, _ = fleet(seed)
    space = Compact.of(problem, np.zeros(problem.width, dtype=bool), may_fold=True)
    # The unit that must run loses its status and stands alone, beside three sets of the others.
    assert (space.is_folded, space.problem.width) == (True, HOURS * (2 + 3 * 3))
    assert least(space.problem) == pytest.approx(least(problem))
    shares = space.shares(highs.LinearProgram(space.problem).solve(space.problem).values)
    assert problem.cost @ shares == pytest.approx(least(problem, whole=False))
    assert (problem.matrix @ shares <= problem.row_upper + 1e-6).all()


def test_units_that_differ_in_one_number_stay_apart():
    problem, _ = fleet(0, kinds=2, copies=5)
    none = np.zeros(problem.width, dtype=bool)
    before = Compact.of(problem, none, may_fold=True).problem.width
    problem.matrix.data[problem.matrix.indptr[29]] -= 0.001
    assert Compact.of(problem, none, may_fold=True).problem.width == before + 3


@pytest.mark.parametrize("guess", [0.0, 25.0, -500.0, 1e4])
def test_any_guess_at_the_prices_leads_to_the_same_least_cost(guess):
    problem, _ = fleet(1)
    program = highs.LinearProgram(problem)
    program.start_from(
        problem, np.arange(problem.height - 2 * HOURS, problem.height), np.full(2 * HOURS, guess)
    )
    found = program.solve(problem)
    assert (found.objective, problem.cost @ found.values) == pytest.approx([least(problem, whole=False)] * 2)


@pytest.mark.parametrize("seed", range(4))
def test_the_core_of_a_large_fleet_is_small_and_its_bound_holds_for_the_whole(seed):
    problem, families = fleet(seed, kinds=300, copies=1)
    whole = Compact.of(problem, np.zeros(problem.width, dtype=bool), may_fold=False)
    found, relaxation = core.core_of(whole, families, gap=0.001), least(problem, whole=False)
    assert found.space.problem.integer.sum() < problem.integer.sum() / 2
    assert relaxation * (1 - 0.0002) <= found.relaxed.bound <= relaxation * (1 + 1e-9)
    values = found.space.shares(found.relaxed.values)
    assert problem.cost @ values == pytest.approx(found.relaxed.objective)
    assert (problem.matrix @ values >= problem.row_lower - 1e-6).all()


def test_a_poor_guess_gives_no_core(monkeypatch):
    problem, families = fleet(0, kinds=300, copies=1)
    whole = Compact.of(problem, np.zeros(problem.width, dtype=bool), may_fold=False)
    rows, prices = core.guessed_prices(whole.problem, whole.labels(families))
    monkeypatch.setattr(core, "guessed_prices", lambda *_: (rows, 1.6 * prices))
    assert core.core_of(whole, families, gap=0.001) is None


@pytest.mark.parametrize("solver", solving.BACK_ENDS)
def test_a_market_of_twins_clears_at_the_same_cost_in_its_compact_form(solver, monkeypatch):
    names, hours = [f"G{n}" for n in range(6)], range(1, 7)
    units = {
        "resource": names,
        "pmin": 40,
        "pmax": 100,
        "min_up_hours": 3,
        "ramp_rate": 0.7,
        "minimum_load_cost": [900] * 3 + [700] * 3,
    }
    tables = {
        "baas": pd.DataFrame({"baa": ["A"], "edam_flag": False}),
        "nodes": pd.DataFrame({"node": ["N"], "baa": "A"}),
        "resources": pd.concat(
            [pd.DataFrame(units), pd.DataFrame({"resource": ["L"], "resource_type": "load", "pmax": 600})]
        ).assign(node="N"),
        "energy_bids": pd.DataFrame(
            {"resource": names, "segment": 1, "to_mw": 100, "price": [10] * 3 + [25] * 3}
        ),
        "self_schedules": pd.DataFrame(
            {"resource": "L", "hour": hours, "mw": [110, 230, 390, 350, 170, 250]}
        ),
    }
    case, said = gridlex.Case(date(2026, 6, 1), tables, hours=6), []

    def cost():
        run = gridlex.run(
            case, through="ifm", gap=0, solver=solver, progress=lambda _, doing: said.append(doing)
        )
        return run.summary["stages"]["ifm"]["objective"]

    plain = cost()
    monkeypatch.setattr(solving, "SMALL_PROBLEM", 0)
    assert cost() == pytest.approx(plain)
    assert any("identical units" in each for each in said)
