"""Time quantile_fit beside statsmodels' QuantReg on one BAA's full grid. Needs the `bench` extra."""

import argparse
import os
import time
import warnings
from pathlib import Path

# BLAS reads these when numpy is first imported.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")

import numpy as np
import pandas as pd
from numpy.polynomial.polynomial import polyval
from scipy import sparse
from scipy.optimize import linprog
from statsmodels.regression.quantile_regression import QuantReg  # type: ignore[import-untyped]

from gridlex.language.regression import fit_quantiles
from gridlex.language.regression.batches import Floats

DAYS = 180
TAUS = np.linspace(0.025, 0.975, 21)
HISTORY = Path(__file__).resolve().parents[3] / "shared/data/caiso/history"
SERIES = ["demand", "solar", "wind"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--history", type=Path, default=HISTORY, help="folder of hourly forecasts and actuals"
    )
    parser.add_argument("--sample", type=int, default=100, help="fits to check against the LP")
    parser.add_argument("--every", type=int, default=1, help="give QuantReg only every nth fit")
    options = parser.parse_args()
    compare("Seeded data", *grid(*seeded()), options.sample, options.every)
    if options.history.is_dir():
        compare("CAISO history", *grid(*history(options.history)), options.sample, options.every)


def seeded() -> tuple[Floats, Floats]:
    """Forecasts by series, hour and day, and errors by series, hour, day and quarter hour."""
    rng = np.random.default_rng(0)
    hour = np.arange(24)[:, None]
    demand = (30_000 + 8_000 * np.sin((hour - 12) * np.pi / 12)) * rng.normal(1, 0.06, DAYS)
    solar = 15_000 * np.maximum(np.sin((hour - 6.5) * np.pi / 13), 0) * rng.beta(8, 2, DAYS)
    forecast = np.stack([demand, solar, 6_000 * rng.beta(2, 3, (24, DAYS))])
    spread = forecast * np.array([0.02, 0.07, 0.15])[:, None, None]
    noise = rng.standard_t(4, (*forecast.shape, 1)) + rng.normal(0, 0.4, (*forecast.shape, 4))
    return forecast.round(2), (spread[..., None] * noise).round(2)


def history(folder: Path) -> tuple[Floats, Floats]:
    """The same from the last days on file. Actuals are hourly, so an hour borrows the next one's error."""
    table = pd.concat(pd.read_csv(path) for path in sorted(folder.glob("*.csv"))).dropna()
    forecast = table[[f"da_{name}_mw" for name in SERIES]].to_numpy()
    error = table[[f"actual_{name}_mw" for name in SERIES]].to_numpy() - forecast
    rows = np.array([np.flatnonzero(table["opr_hr"].iloc[:-1] == hour)[-DAYS:] for hour in range(1, 25)])
    return forecast.T[:, rows], np.stack([error.T[:, rows], error.T[:, rows + 1]], axis=-1)


def grid(forecast: Floats, error: Floats) -> tuple[Floats, Floats, Floats]:
    """One fit a line. Net load is the fourth series, and each hour gives its highest and lowest error."""
    forecast, error = (np.stack([*each, each[0] - each[1] - each[2]]) for each in (forecast, error))
    x = forecast.repeat(2, axis=-1).reshape(-1, 2 * DAYS)
    y = np.stack([error.max(axis=-1), error.min(axis=-1)], axis=-1).reshape(-1, 2 * DAYS)
    return x.repeat(len(TAUS), axis=0), y.repeat(len(TAUS), axis=0), np.tile(TAUS, len(x))


def compare(title: str, x: Floats, y: Floats, tau: Floats, sample: int, every: int) -> None:
    group = np.arange(len(tau)).repeat(x.shape[1])
    started = time.process_time()
    ours = fit_quantiles(x.ravel(), y.ravel(), group, tau, 2)
    our_ms = 1e3 * (time.process_time() - started) / len(ours)

    started = time.process_time()
    theirs = {line: quantreg(x[line], y[line], tau[line]) for line in range(0, len(tau), every)}
    their_ms = 1e3 * (time.process_time() - started) / len(theirs)

    checked = np.random.default_rng(0).permutation(list(theirs))[:sample]
    least = np.array([least_loss(x[line], y[line], tau[line]) for line in checked])
    print(f"{title}: {len(tau):,} fits of {x.shape[1]} rows, {len(checked)} checked against the LP")
    for name, ms, fits in [("quantile_fit", our_ms, dict(enumerate(ours))), ("QuantReg", their_ms, theirs)]:
        loss = np.array([pinball(y[line] - polyval(x[line], fits[line]), tau[line]) for line in checked])
        excess = ((loss - least) / np.where(least > 0, least, 1)).max()
        print(f"  {name:<12} {ms:7.3f} ms a fit over {len(fits):,}, worst relative loss excess {excess:.1e}")
    print(f"  {their_ms / our_ms:.0f} times faster")


def quantreg(x: Floats, y: Floats, tau: float) -> Floats:
    # It warns of every constant x and of every fit that reaches its iteration limit.
    with warnings.catch_warnings(action="ignore"):
        return np.asarray(QuantReg(y, np.vander(x, 3, increasing=True)).fit(q=tau).params)


def least_loss(x: Floats, y: Floats, tau: float) -> float:
    powers = np.vander((x - x.mean()) / (x.std() or 1), 3)
    identity = sparse.eye_array(len(x))
    result = linprog(  # type: ignore[call-overload]  # The stubs omit sparse matrices.
        np.repeat([0, tau, 1 - tau], [3, len(x), len(x)]),
        A_eq=sparse.hstack([sparse.csr_array(powers), identity, -identity]),
        b_eq=y,
        bounds=[(None, None)] * 3 + [(0, None)] * 2 * len(x),
    )
    return pinball(y - powers @ result.x[:3], tau)


def pinball(residual: Floats, tau: float) -> float:
    return float(np.maximum(tau * residual, (tau - 1) * residual).sum())


if __name__ == "__main__":
    main()
