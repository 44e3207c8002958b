"""Quantile fits, judged against a linear programme."""

from collections.abc import Callable

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.polynomial.polynomial import polyval
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.optimize import linprog

from gridlex.language.regression import batches, fit_quantiles, programme, simplex
from gridlex.language.regression.batches import Floats

Sample = tuple[Floats, Floats]
TAUS = np.array([0.01, 0.025, 0.25, 0.5, 0.9, 0.99])
SHAPES: dict[str, Callable[[np.random.Generator, int], Sample]] = {
    "demand": lambda rng, n: (rng.normal(40_000, 200, n), 500 * rng.standard_t(3, n)),
    "night": lambda rng, n: (np.zeros(n), rng.normal(0, 5, n)),
    "dawn": lambda rng, n: (rng.exponential(30, n) * (rng.random(n) < 0.05), rng.poisson(0.3, n) * 1.0),
    "nearly zero": lambda rng, n: (rng.normal(0, 1e-9, n), rng.normal(0, 5, n)),
    "nearly constant": lambda rng, n: (rng.normal(-3, 1e-3, n), rng.normal(0, 5, n)),
    "two values": lambda rng, n: (rng.choice([39_900.1, 40_100.7], n), rng.normal(0, 500, n)),
    "ties": lambda rng, n: (rng.integers(0, 5, n) * 0.1, rng.integers(-2, 3, n) * 0.3),
    "pairs": lambda rng, n: (rng.uniform(0, 9_000, n).repeat(2)[:n], rng.integers(0, 3, n) * 100.0),
    "no error": lambda rng, n: (rng.uniform(0, 9_000, n), np.zeros(n)),
    "mostly on a parabola": lambda rng, n: (x := rng.integers(0, 40, n) * 1.0, x**2 + (rng.random(n) < 0.1)),
    "outliers": lambda rng, n: (rng.lognormal(0, 2, n), rng.standard_cauchy(n) ** 3),
}


def fit(x: ArrayLike, y: ArrayLike, tau: float, degree: int = 2) -> list[float]:
    return list(fit_samples([(np.array(x, float), np.array(y, float))], np.array([tau]), degree)[0])


def fit_samples(samples: list[Sample], tau: Floats, degree: int, seed: int = 0) -> Floats:
    """Fit the samples in one batch, with their rows shuffled."""
    x, y = np.concatenate(samples, axis=1)
    group = np.repeat(np.arange(len(samples)), [len(sample[0]) for sample in samples])
    order = np.random.default_rng(seed).permutation(len(x))
    return fit_quantiles(x[order], y[order], group[order], tau, degree)


def pinball(residual: Floats, tau: float) -> float:
    return float(np.maximum(tau * residual, (tau - 1) * residual).sum())


def least_loss(x: Floats, y: Floats, tau: float, degree: int) -> float:
    """The textbook programme: each y is the fit, plus a part above it, less a part below it."""
    powers = np.vander((x - x.mean()) / (x.std() or 1), min(degree + 1, len(set(x))))
    rows, terms = powers.shape
    result = linprog(  # type: ignore[call-overload]  # The stubs omit sparse matrices.
        np.repeat([0, tau, 1 - tau], [terms, rows, rows]),
        A_eq=sparse.hstack([sparse.csr_array(powers), sparse.eye_array(rows), -sparse.eye_array(rows)]),
        b_eq=y,
        bounds=[(None, None)] * terms + [(0, None)] * 2 * rows,
    )
    return pinball(y - powers @ result.x[:terms], tau)


def assert_optimal(samples: list[Sample], taus: Floats, degree: int) -> None:
    for (x, y), tau, found in zip(samples, taus, fit_samples(samples, taus, degree), strict=True):
        # An exact fit has no loss to be relative to, only the rounding of its terms.
        rounding = min(1e-15 * polyval(np.abs(x), np.abs(found)).sum(), 1e-5 * np.abs(y).sum())
        least = least_loss(x, y, tau, degree)
        assert pinball(y - polyval(x, found), tau) <= least * (1 + 1e-6) + rounding


def mixed_samples() -> tuple[list[Sample], Floats]:
    rng = np.random.default_rng(1)
    samples = [shape(rng, size) for shape in SHAPES.values() for size in (4, 40, 37, 200)]
    return samples, rng.choice(TAUS, len(samples))


@pytest.mark.parametrize("degree", [0, 1, 2])
@pytest.mark.parametrize("shape", SHAPES)
def test_the_loss_matches_the_linear_programme(shape: str, degree: int) -> None:
    rng = np.random.default_rng(degree)
    sizes = [1, 2, 3, 5, 20, 61] + [120] * len(TAUS)
    assert_optimal([SHAPES[shape](rng, size) for size in sizes], np.tile(TAUS, 2), degree)


@settings(derandomize=True, database=None, deadline=None, max_examples=100)
@given(
    points=st.lists(st.tuples(st.integers(-6, 6), st.integers(-4, 4)), min_size=1, max_size=30),
    axis=st.sampled_from([(0, 1), (0, 1e-6), (0.3, 0.1), (40_000, 70)]),
    tau=st.sampled_from(list(TAUS)) | st.floats(0.01, 0.99),
    degree=st.integers(0, 2),
)
def test_any_points_on_a_lattice_are_fitted_optimally(
    points: list[tuple[int, int]], axis: tuple[float, float], tau: float, degree: int
) -> None:
    x, y = np.array(points, float).T
    assert_optimal([(axis[0] + axis[1] * x, y)], np.array([tau]), degree)


def test_groups_of_one_row_and_of_thousands_share_a_call() -> None:
    rng = np.random.default_rng(2)
    assert_optimal([SHAPES["demand"](rng, size) for size in (2_200, 1, 360)], TAUS[:3], 2)


def test_a_cubic_is_fitted_too() -> None:
    rng = np.random.default_rng(3)
    assert_optimal([SHAPES["pairs"](rng, 80) for _ in TAUS], TAUS, 3)


def test_the_median_ignores_an_outlier() -> None:
    assert fit([0, 1, 2, 3, 4, 5, 6], [1, 2, 5, 900, 17, 26, 37], 0.5) == [1, 0, 1]


def test_a_constant_x_gives_the_quantile_and_zeros() -> None:
    assert fit([7] * 5, [50, 10, 40, 20, 30], 0.7) == [40, 0, 0]


def test_two_values_of_x_give_a_line() -> None:
    assert fit([0, 0, 0, 2, 2, 2], [0, 1, 9, 4, 5, 6], 0.5) == [1, 2, 0]


def test_x_that_differs_only_by_rounding_counts_as_constant() -> None:
    rng = np.random.default_rng(4)
    x, y = 40_000 + rng.integers(0, 4, 101) * np.spacing(40_000.0), rng.normal(0, 500, 101)
    assert fit(x, y, 0.5) == [np.median(y), 0, 0]


@pytest.mark.parametrize("speck", [1e-13, 1e-200, 5e-324])
def test_a_speck_in_x_does_not_spoil_the_fit(speck: float) -> None:
    rng = np.random.default_rng(5)
    samples = [(rng.choice([0, speck, 300, 1_000], 30), rng.integers(0, 4, 30) * 1.0) for _ in range(24)]
    assert_optimal(samples, np.tile(TAUS, 4), 2)


def test_tiny_errors_about_a_steep_curve_are_still_fitted_exactly() -> None:
    rng = np.random.default_rng(6)
    x, y = np.arange(100.0), rng.integers(-99, 99, 100) * 2.0**-32
    found = np.array(fit(x, x**2 + y, 0.9)) - [0, 0, 1]
    assert pinball(y - polyval(x, found), 0.9) <= least_loss(x, y * 2**32, 0.9, 2) * 2**-32 * (1 + 1e-4)


def test_the_order_of_the_rows_changes_nothing() -> None:
    samples, tau = mixed_samples()
    assert fit_samples(samples, tau, 2, seed=1).tobytes() == fit_samples(samples, tau, 2, seed=2).tobytes()


def test_the_other_groups_change_nothing() -> None:
    samples, taus = mixed_samples()
    alone = [fit(x, y, tau) for (x, y), tau in zip(samples, taus, strict=True)]
    assert fit_samples(samples, taus, 2).tolist() == alone


def test_the_size_of_a_batch_changes_nothing(monkeypatch: pytest.MonkeyPatch) -> None:
    samples, tau = mixed_samples()
    whole = fit_samples(samples, tau, 2)
    monkeypatch.setattr(batches, "CELLS_PER_BATCH", 100)
    assert fit_samples(samples, tau, 2).tolist() == whole.tolist()


@pytest.mark.parametrize("shape", ["demand", "dawn", "ties", "pairs", "mostly on a parabola"])
def test_ties_need_no_linear_programme(shape: str, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delattr(programme, "solve")
    rng = np.random.default_rng(7)
    assert np.isfinite(fit_samples([SHAPES[shape](rng, 360) for _ in range(60)], np.tile(TAUS, 10), 2)).all()


@pytest.mark.parametrize(("setting", "value"), [("MAX_STEPS", 1), ("JITTER", 0.0), ("JITTER", 0.1)])
def test_a_simplex_that_goes_wrong_is_caught(
    setting: str, value: float, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setattr(simplex, setting, value)
    assert_optimal(*mixed_samples(), 2)


def test_no_groups_give_no_fits() -> None:
    assert fit_quantiles(np.zeros(0), np.zeros(0), np.zeros(0, int), np.zeros(0), 2).shape == (0, 3)


@pytest.mark.parametrize(
    ("y", "group", "tau", "degree", "message"),
    [
        ([1, np.nan], [0, 0], [0.5], 1, "finite"),
        ([1], [0, 0], [0.5], 1, "equally long"),
        ([1, 2], [0, 0], [1.0], 1, "between 0 and 1"),
        ([1, 2], [0, 0], [0.5, 0.5], 1, "must have a row"),
        ([1, 2], [0, 1], [0.5], 1, "group with a tau"),
        ([1, 2], [0, 0], [0.5], -1, "0 or more"),
    ],
)
def test_bad_input_is_refused(
    y: list[float], group: list[int], tau: list[float], degree: int, message: str
) -> None:
    with pytest.raises(ValueError, match=message):
        fit_quantiles(np.zeros(2), np.array(y), np.array(group), np.array(tau), degree)
