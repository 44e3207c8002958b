"""The requirements stage against the documents' formulas, in numpy with a linear program for each fit."""

from datetime import date
from itertools import product

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import linprog

import gridlex

TRADE_DAY = pd.Timestamp("2026-06-01", tz="America/Los_Angeles")
PAST_DAYS = [TRADE_DAY - pd.Timedelta(days=age) for age in range(1, 22)]
HOLIDAY, GROWTH_DAY = date(2026, 5, 25), date(2026, 5, 20)
HOURS, CURVE_STEPS = 2, 4
LEVELS = np.linspace(0.025, 0.975, 4)
KINDS, SIGNS = ["demand", "solar", "wind"], np.array([1, -1, -1])
BEFORE_GROWTH = {"A": np.array([3000, 600, 300]), "B": np.array([1000, 100, 400])}
PRESENT = {"A": np.array([3000, 900, 300]), "B": np.array([1000, 100, 500])}
MINUTES = {"DAM": 60, "RTPD": 15, "RTD": 5}
OUTCOME = {"DAM": "RTPD", "RTPD": "RTD", "RTD": "RTD"}
COSTS = {"DAM": (247, 150), "RTPD": (1000, 150), "RTD": (1000, 150)}
# The default cap would flatten nearly every step of imbalance reserve, and hide its price.
CAPS = {"DAM": (100, 100), "RTPD": (247, 155), "RTD": (247, 155)}
PARAMETERS = {
    "retention_days": len(PAST_DAYS),
    "percentile_steps": len(LEVELS) - 1,
    "curve_steps": CURVE_STEPS,
    "ir_curve_cap": 100,
}
KEYS = ["area", "interval_start", "direction"]


def starts(begin, minutes, step):
    return [begin + pd.Timedelta(minutes=offset) for offset in range(0, minutes, step)]


def size(baa, day):
    return (PRESENT if day.date() >= GROWTH_DAY else BEFORE_GROWTH)[baa]


def random_history(seed):
    """Binding and advisory forecasts, each as (baa, market, start) -> MW of demand, solar and wind."""
    random, binding, advisory = np.random.default_rng(seed), {}, {}
    for baa, day in product(PRESENT, [*PAST_DAYS, TRADE_DAY]):
        for hour in starts(day, 60 * HOURS, 60):
            level = size(baa, day) * random.uniform(0.3, 0.9, 3)
            for market, minutes in MINUTES.items():
                for start in starts(hour, 60, minutes):
                    binding[baa, market, start] = level * random.normal(1, 0.03, 3)
                    if market != "DAM":
                        advisory[baa, market, start] = level * random.normal(1, 0.03, 3)
    return binding, advisory


def long_table(forecasts):
    rows = [(*key, *each) for key, mw in forecasts.items() for each in zip(KINDS, mw, strict=True)]
    return pd.DataFrame(rows, columns=["baa", "market", "interval_start", "kind", "mw"])


def run(binding, advisory, **more):
    capacities = [
        (baa, KINDS[kind], day, sizes[baa][kind])
        for day, sizes in [(date(2026, 1, 1), BEFORE_GROWTH), (GROWTH_DAY, PRESENT)]
        for baa, kind in product(PRESENT, [1, 2])
    ]
    tables = {
        "baas": pd.DataFrame({"baa": list(PRESENT)}),
        "holidays": pd.DataFrame({"day": [HOLIDAY]}),
        "ver_capacities": pd.DataFrame(capacities, columns=["baa", "kind", "from_day", "mw"]),
        "forecasts": long_table(binding),
        "advisory_forecasts": long_table(advisory),
    }
    case = gridlex.Case(TRADE_DAY.date(), tables | more, hours=HOURS)
    return gridlex.run(case, through="requirements", parameters=PARAMETERS)


def quadratic(x, y, level):
    """The quadratic of least pinball loss, as a function."""
    centre, spread, count = x.mean(), x.std(), len(x)
    terms = np.hstack([np.vander((x - centre) / spread, 3), np.eye(count), -np.eye(count)])
    cost = np.r_[np.zeros(3), np.full(count, level), np.full(count, 1 - level)]
    solved = linprog(cost, A_eq=terms, b_eq=y, bounds=[(None, None)] * 3 + [(0, None)] * 2 * count)
    return lambda at: np.polyval(solved.x[:3], (at - centre) / spread)


def planned(history, horizon, baas, start):
    return sum(history[horizon != "DAM"][baa, horizon, start] for baa in baas)


def hour_samples(history, horizon, baas, hour):
    """For each sample: its forecasts, its errors with net demand's last, and whether it is a highest."""
    days = [day for day in PAST_DAYS if horizon == "DAM" or (day.weekday() < 5 and day.date() != HOLIDAY)]
    later, rows = OUTCOME[horizon], []
    for day in days:
        scale = sum(PRESENT[baa] for baa in baas) / sum(size(baa, day) for baa in baas)
        for start in starts(day + pd.Timedelta(hours=hour), 60, MINUTES[horizon]):
            forecast = scale * planned(history, horizon, baas, start)
            parts = starts(start, MINUTES[horizon], MINUTES[later])
            errors = scale * [sum(history[0][baa, later, part] for baa in baas) for part in parts] - forecast
            errors = np.c_[errors, errors @ SIGNS]
            rows.append((forecast, errors.max(axis=0), True))
            if len(parts) > 1:
                rows.append((forecast, errors.min(axis=0), False))
    return [np.array(column) for column in zip(*rows, strict=True)]


def mosaic_input(forecasts, errors, level):
    """Two functions of the forecasts: the mosaic input, and the three regressions in it."""
    levels = [level, 1 - level, 1 - level]
    fits = [quadratic(forecasts[:, kind], errors[:, kind], levels[kind]) for kind in range(3)]
    histograms = np.array([np.quantile(errors[:, kind], levels[kind]) for kind in range(3)])

    def regressions(at):
        return np.stack([fit(at[..., kind]) for kind, fit in enumerate(fits)], axis=-1)

    return lambda at: np.quantile(errors[:, 3], level) + (regressions(at) - histograms) @ SIGNS, regressions


def hour_estimates(history, horizon, baas, hour):
    """For each coming period: its start, its quantiles, the regressions at each level, and the thresholds."""
    forecasts, errors, is_highest = hour_samples(history, horizon, baas, hour)
    inputs, regressions = zip(*(mosaic_input(forecasts, errors, level) for level in LEVELS), strict=True)
    fits = []
    for point, level in enumerate(LEVELS):
        low, high = (point, point) if is_highest.all() else sorted([point, len(LEVELS) - 1 - point])
        paired = np.where(is_highest, inputs[high](forecasts), inputs[low](forecasts))
        fits.append(quadratic(paired, errors[:, 3], level))
    for start in starts(TRADE_DAY + pd.Timedelta(hours=hour), 60, MINUTES[horizon]):
        at = planned(history, horizon, baas, start)
        quantiles = np.array([fit(input(at)) for fit, input in zip(fits, inputs, strict=True)])
        yield start, quantiles, [each(at) for each in regressions], np.quantile(errors[:, 3], [0.01, 0.99])


def curve(horizon, quantiles, direction):
    ordered, is_down = np.sort(quantiles), direction == "down"
    levels = np.linspace(np.interp(0, ordered, LEVELS), LEVELS[0 if is_down else -1], CURVE_STEPS + 1)
    mw = np.interp(levels[1:], LEVELS, ordered) * (-1 if is_down else 1)
    chance = levels[:-1] if is_down else 1 - levels[:-1]
    prices = np.minimum(chance * COSTS[horizon][is_down], CAPS[horizon][is_down])
    return zip(range(1, CURVE_STEPS + 1), np.maximum(mw, 0), prices, strict=True)


def reference(history, horizon):
    whole, rows, steps = "DAM_AREA" if horizon == "DAM" else "EIM_AREA", [], []
    for (area, baas), hour in product({"A": ["A"], "B": ["B"], whole: ["A", "B"]}.items(), range(HOURS)):
        for start, quantiles, regressions, (low, high) in hour_estimates(history, horizon, baas, hour):
            up = max(0, low, min(high, quantiles[-1], 9999))
            down = min(0, high, max(low, quantiles[0], -9999))
            for direction, end, sign, bounded in [("up", -1, 1, up), ("down", 0, -1, down)]:
                factors = abs(regressions[end]) / abs(regressions[end]).sum()
                rows.append((area, start, direction, sign * quantiles[end], sign * bounded, *factors))
                if area != whole:
                    steps += [
                        (area, start, direction, *step) for step in curve(horizon, quantiles, direction)
                    ]
    columns = [*KEYS, "unbounded", "standalone", *(f"{kind}_factor" for kind in KINDS)]
    table = pd.DataFrame(rows, columns=columns)
    is_whole, period = table["area"] == whole, [table["interval_start"], table["direction"]]
    together, apart = (
        table["standalone"].where(own).groupby(period).transform("sum") for own in (is_whole, ~is_whole)
    )
    table["mw"] = table["standalone"] * np.where(is_whole | (together >= apart), 1, together / apart)
    return table, pd.DataFrame(steps, columns=[*KEYS, "step", "to_mw", "price"])


def assert_agree(found, expected, keys):
    found, expected = (each.sort_values(keys)[expected.columns] for each in (found, expected))
    assert found[keys].to_numpy().tolist() == expected[keys].to_numpy().tolist()
    for column in expected.columns.drop(keys):
        np.testing.assert_allclose(found[column], expected[column], atol=1e-4, err_msg=column)


@pytest.fixture(scope="module")
def history():
    return random_history(seed=1)


@pytest.fixture(scope="module")
def fitted(history):
    return run(*history)


@pytest.mark.parametrize("horizon", MINUTES)
def test_requirements_and_curves_follow_the_documents(history, fitted, horizon):
    requirements, curves = reference(history, horizon)
    # The history must reach the bounds and the diversity benefit, or agreement would say nothing of them.
    assert (requirements["standalone"] != requirements["unbounded"]).any()
    assert (requirements["mw"] < requirements["standalone"]).any()
    assert_agree(fitted["uncertainty_requirements"].query("horizon == @horizon"), requirements, KEYS)
    found = fitted["uncertainty_demand_curves"].query("horizon == @horizon").rename(columns={"baa": "area"})
    assert_agree(found, curves, [*KEYS, "step"])


def test_no_outcome_of_the_trade_date_or_later_changes_a_requirement(history, fitted):
    binding, advisory = history
    changed = dict(binding)
    for (baa, market, start), mw in binding.items():
        if start >= TRADE_DAY and market != "DAM":
            changed[baa, market, start] = 3 * mw
            changed[baa, market, start + pd.Timedelta(days=1)] = 5 * mw
        elif start >= TRADE_DAY:
            changed[baa, "ACTUAL", start] = 7 * mw
    after = run(changed, advisory)
    assert not after["uncertainty"].equals(fitted["uncertainty"])
    for name in ["uncertainty_requirements", "uncertainty_demand_curves", "uncertainty_coefficients"]:
        pd.testing.assert_frame_equal(after[name], fitted[name])


def test_a_runs_coefficients_give_its_requirements_without_the_history(history, fitted):
    coming = [{key: mw for key, mw in each.items() if key[2] >= TRADE_DAY} for each in history]
    found = run(*coming, published_coefficients=fitted["uncertainty_coefficients"])[
        "uncertainty_requirements"
    ]
    assert set(found["source"]) == {"published"}
    expected = fitted["uncertainty_requirements"].drop(columns=["product", "day", "source"])
    assert_agree(found, expected, ["horizon", *KEYS])


def test_a_pass_group_is_fitted_on_the_history_of_its_own_baas(history):
    with_third = [
        own | {("C", *key[1:]): mw for key, mw in other.items() if key[0] == "B"}
        for own, other in zip(history, random_history(seed=2), strict=True)
    ]
    results = [(baa, *rest, baa != "C") for baa, *rest in product("ABC", ["up", "down"], range(1, HOURS + 1))]
    found = run(
        *with_third,
        baas=pd.DataFrame({"baa": list("ABC")}),
        sufficiency_overrides=pd.DataFrame(results, columns=["baa", "direction", "hour", "passed"]),
    )["frp_estimates"].query("area == 'A+B'")
    for horizon in ["RTPD", "RTD"]:
        together = reference(history, horizon)[0].query("area == 'EIM_AREA'").assign(area="A+B")
        for kind in KINDS:
            expected = together.assign(factor=together[f"{kind}_factor"])[[*KEYS, "mw", "factor"]]
            assert_agree(found.query("horizon == @horizon and kind == @kind"), expected, KEYS)
