"""An imported benchmark has the optimum of the pglib-uc problem, stated here apart from the rulebook."""

import json
import random
from itertools import accumulate

import pytest
from pyscipopt import Model, quicksum

import gridlex

HOURS = 8


@pytest.mark.parametrize("seed", range(12))
def test_a_random_benchmark_costs_the_same_in_both_models(seed, tmp_path):
    benchmark = random_benchmark(random.Random(seed))
    (tmp_path / "random.json").write_text(json.dumps(benchmark))
    run = gridlex.run(gridlex.import_case("pglib-uc", tmp_path / "random.json"), through="ifm", gap=0)
    assert run.summary["stages"]["ifm"]["objective"] == pytest.approx(least_cost(benchmark), rel=1e-6)


def test_a_unit_holds_no_reserve_beyond_its_start_up_limit(tmp_path):
    def unit(pmin, pmax, no_load, **fields):
        points = [{"mw": pmin, "cost": no_load}, {"mw": pmax, "cost": no_load + 10 * (pmax - pmin)}]
        plain = {"power_output_minimum": pmin, "power_output_maximum": pmax, "piecewise_production": points}
        limits = dict.fromkeys(["ramp_up_limit", "ramp_down_limit", "ramp_shutdown_limit"], pmax)
        times = {"time_up_minimum": 1, "time_down_minimum": 1, "startup": [{"lag": 1, "cost": 0}]}
        return plain | limits | times | {"must_run": 0, "ramp_startup_limit": pmin} | fields

    units = {
        "BASE": unit(0, 100, 0, unit_on_t0=1, power_output_t0=90, time_up_t0=1, time_down_t0=0),
        "PEAKER": unit(5, 50, 500, unit_on_t0=0, power_output_t0=0, time_up_t0=0, time_down_t0=1),
    }
    day = {"time_periods": 2, "demand": [90, 90], "reserves": [0, 30]}
    (tmp_path / "day.json").write_text(
        json.dumps(day | {"thermal_generators": units, "renewable_generators": {}})
    )
    run = gridlex.run(gridlex.import_case("pglib-uc", tmp_path / "day.json"), through="ifm", gap=0)
    # BASE has 15 MW to spare, so PEAKER must start an hour before the reserve is due: 2 * (500 + 85 * 10).
    assert run.summary["stages"]["ifm"]["objective"] == pytest.approx(2700)


def random_benchmark(draw):
    units = {f"G{n}": random_unit(draw) for n in range(4)}
    # A dear and nimble unit, and a first hour that needs every running one, keep the draws feasible.
    units["BACKSTOP"] = random_unit(draw) | {
        **dict.fromkeys(["power_output_minimum", "power_output_t0", "time_down_t0"], 0),
        **dict.fromkeys(["must_run", "unit_on_t0", "time_up_t0"], 1),
        **dict.fromkeys(["power_output_maximum", "ramp_up_limit", "ramp_down_limit"], 300),
        **dict.fromkeys(["ramp_startup_limit", "ramp_shutdown_limit"], 300),
        "piecewise_production": [{"mw": 0, "cost": 0}, {"mw": 300, "cost": 30_000}],
    }
    demand = [250] + [draw.choice([130, 180, 290]) for _ in range(HOURS - 1)]
    wind = {"power_output_minimum": [2] * HOURS, "power_output_maximum": draw.choices([5, 40, 120], k=HOURS)}
    return {
        "time_periods": HOURS,
        "demand": demand,
        "reserves": [draw.choice([0, 120, 330 - mw]) for mw in demand],
        "thermal_generators": units,
        "renewable_generators": {"WIND": wind},
    }


def random_unit(draw):
    pmin, width, on = draw.randint(10, 30), draw.randint(10, 30), draw.randint(0, 1)
    ramp_down, rest = draw.randint(15, 70), draw.randint(1, 3)
    slopes = sorted(draw.sample(range(10, 60), 2))
    costs = accumulate([draw.randint(200, 1500), *(slope * width for slope in slopes)])
    return {
        "must_run": 0,
        "power_output_minimum": pmin,
        "power_output_maximum": pmin + 2 * width,
        "ramp_up_limit": draw.randint(10, 70),
        "ramp_down_limit": ramp_down,
        "ramp_startup_limit": pmin + draw.randint(0, 70),
        "ramp_shutdown_limit": pmin + draw.randint(0, ramp_down),
        "time_up_minimum": draw.randint(1, 3),
        "time_down_minimum": rest,
        "unit_on_t0": on,
        "power_output_t0": on * (pmin + draw.randint(0, width)),
        "time_up_t0": on * draw.randint(1, 3),
        "time_down_t0": (1 - on) * draw.randint(1, 5),
        "startup": [{"lag": rest, "cost": draw.randint(0, 100)}, {"lag": rest + 2, "cost": 400}],
        "piecewise_production": [{"mw": pmin + n * width, "cost": cost} for n, cost in enumerate(costs)],
    }


def least_cost(benchmark):
    model = Model()
    model.hideOutput()
    units = [add_unit(model, unit) for unit in benchmark["thermal_generators"].values()]
    wind = benchmark["renewable_generators"]["WIND"]
    for t in range(HOURS):
        blown = model.addVar(lb=wind["power_output_minimum"][t], ub=wind["power_output_maximum"][t])
        model.addCons(blown + quicksum(output[t] for output, _ in units) == benchmark["demand"][t])
        model.addCons(quicksum(reserve[t] for _, reserve in units) >= benchmark["reserves"][t])
    model.optimize()
    assert model.getStatus() == "optimal"
    return model.getObjVal()


def add_unit(model, unit):
    """Adds its limits and costs, and gives its output and reserve by hour. Hours below 0 are its past."""
    pmin, pmax, was_on = unit["power_output_minimum"], unit["power_output_maximum"], unit["unit_on_t0"]
    since = unit["time_up_t0"] + unit["time_down_t0"]
    on = {t: was_on if t >= -since else 1 - was_on for t in range(-9, 0)}
    above, reserve = {-1: was_on * (unit["power_output_t0"] - pmin)}, {-1: 0}
    for t in range(HOURS):
        on[t], reserve[t] = model.addVar(vtype="B", lb=unit["must_run"]), model.addVar()
        weights = [(model.addVar(obj=point["cost"]), point["mw"]) for point in unit["piecewise_production"]]
        model.addCons(quicksum(weight for weight, _ in weights) == on[t])
        above[t] = quicksum(weight * (mw - pmin) for weight, mw in weights)
        starts, stops = on[t] - on[t - 1], on[t - 1] - on[t]

        model.addCons(above[t] + reserve[t] <= (pmax - pmin) * on[t])
        model.addCons(above[t] + reserve[t] - above[t - 1] <= unit["ramp_up_limit"])
        model.addCons(above[t - 1] - above[t] <= unit["ramp_down_limit"])
        model.addCons(pmin + above[t] + reserve[t] <= unit["ramp_startup_limit"] + pmax * (1 - starts))
        model.addCons(
            pmin + above[t - 1] + reserve[t - 1] <= unit["ramp_shutdown_limit"] + pmax * (1 - stops)
        )
        for ago in range(1, unit["time_up_minimum"]):
            model.addCons(on[t] >= on[t - ago] - on[t - ago - 1])
        for ago in range(1, unit["time_down_minimum"]):
            model.addCons(1 - on[t] >= on[t - ago - 1] - on[t - ago])
        start_cost = model.addVar(obj=1)
        for tier in unit["startup"]:
            recently_on = quicksum(on[t - ago] for ago in range(1, tier["lag"] + 1))
            model.addCons(start_cost >= tier["cost"] * (on[t] - recently_on))
    return [pmin * on[t] + above[t] for t in range(HOURS)], reserve
