"""The uncertainty rules on CAISO's public data, against reference results and plain pandas."""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import gridlex

MANUAL = Path(__file__).resolve().parents[2] / "docs" / "uncertainty.md"
HISTORY = "da_vs_actual_hourly_2021-12_2023-12.csv"
SPRING = "20240316_20240409_SLD_REN_FCST_N_20240408_16_31_19_v1.zip"
PACIFIC = "America/Los_Angeles"


@pytest.fixture
def history(shared_data, tmp_path, monkeypatch):
    """The case that the manual's own lines make."""
    monkeypatch.chdir(tmp_path)
    Path(HISTORY).symlink_to(shared_data / "caiso" / "history" / HISTORY)
    (recipe,) = re.findall(r"```python\n(.*?)```", MANUAL.read_text(), re.DOTALL)
    exec(recipe, {})
    return tmp_path / "history"


def plain_histogram(days):
    """Each hour's error in net demand, and the percentiles of its symmetrical sample."""
    table = pd.read_csv(HISTORY, parse_dates=["trade_date", "interval_start_utc"]).dropna()
    net = {p: table.eval(f"{p}_demand_mw - {p}_solar_mw - {p}_wind_mw") for p in ("da", "actual")}
    table["error"] = net["actual"] - net["da"]
    table["hour"] = table["interval_start_utc"].dt.tz_convert(PACIFIC).dt.hour
    for day in days:
        age = (day - table["trade_date"]).dt.days
        sample = table[age.between(1, 90) | age.between(276, 365)].groupby("hour")["error"]
        yield table[age == 0].join(sample.quantile([0.025, 0.975]).unstack(), on="hour")


@pytest.mark.slow
def test_every_tenth_day_of_2023_agrees_with_the_reference(history):
    result = gridlex.backtest(history, "2023-01-05", "2023-12-31", every=10)
    overall = result["overall"].query("area == 'CISO'").set_index("method")
    for method, coverage, up, down in [("mosaic", 0.921, 3243, 700), ("histogram", 0.931, 3420, 819)]:
        assert overall.loc[method, "periods"] == 887
        assert overall.loc[method, "coverage"] == pytest.approx(coverage, abs=0.01)
        assert overall.loc[method, ["up", "down"]].tolist() == pytest.approx([up, down], rel=0.02)

    plain = pd.concat(plain_histogram(pd.date_range("2023-01-05", "2023-12-31", freq="10D")))
    scores = result["scores"].query("area == 'CISO' and method == 'histogram'").sort_values("interval_start")
    np.testing.assert_allclose(scores["up"], plain[0.975].clip(0, 9999), atol=1e-6)
    np.testing.assert_allclose(scores["down"], (-plain[0.025]).clip(0, 9999), atol=1e-6)
    # The reference's histogram has no bounds, and that is the whole difference.
    assert round(plain["error"].between(plain[0.025], plain[0.975]).mean(), 3) == 0.931
    assert plain[[0.975, 0.025]].mean().round().tolist() == [3420, -819]


@pytest.mark.slow
def test_the_whole_of_2023_is_scored_but_for_the_gaps_in_the_data(history):
    result = gridlex.backtest(history, "2023-01-01", "2023-12-31")
    table = pd.read_csv(HISTORY, parse_dates=["interval_start_utc"]).query("trade_date >= '2023'")
    gaps = table.loc[table.isna().any(axis=1), "interval_start_utc"]
    assert set(result["unscored"]["interval_start"]) == set(gaps)
    overall = result["overall"].query("area == 'CISO'").set_index("method")
    assert overall["periods"].tolist() == [8760 - len(gaps)] * 2
    plain = pd.concat(plain_histogram(pd.date_range("2023-01-01", "2023-12-31")))
    held = plain["error"].between(plain[0.025].clip(-9999, 0), plain[0.975].clip(0, 9999))
    assert overall.loc["histogram", "coverage"] == pytest.approx(held.mean())
    assert overall.loc["mosaic", "coverage"] == pytest.approx(0.95, abs=0.04)
    assert overall.loc["mosaic", "up_pinball_loss"] < overall.loc["histogram", "up_pinball_loss"]


def test_spring_2024_gives_two_samples_an_hour_from_real_rtpd_forecasts(shared_data):
    download = shared_data / "caiso" / "oasis" / SPRING
    result = gridlex.backtest(gridlex.import_case("oasis", download), "2024-04-07", "2024-04-07")
    scores = result["scores"].query("area == 'CISO' and method == 'histogram'").sort_values("interval_start")

    rows = pd.read_csv(download, parse_dates=["INTERVALSTARTTIME_GMT"])
    mw = rows.groupby(["MARKET_RUN_ID", "INTERVALSTARTTIME_GMT"])["MW"].sum()
    hour = mw["RTPD"].index.floor("h")
    # Less solar and wind than was forecast is more net demand.
    error = mw["DAM"][hour].to_numpy() - mw["RTPD"]
    extremes = error.groupby(hour).agg(["max", "min", "size"]).query("size == 4").tz_convert(PACIFIC)
    past = extremes.loc[:"2024-04-06", ["max", "min"]].stack().droplevel(1)
    band = past.groupby(past.index.hour).quantile([0.025, 0.975]).unstack()

    expected = extremes.loc["2024-04-07", ["max", "min"]]
    np.testing.assert_allclose(scores[["highest_error", "lowest_error"]], expected, atol=1e-6)
    np.testing.assert_allclose(scores["up"], band[0.975].clip(0, 9999), atol=1e-6)
    np.testing.assert_allclose(scores["down"], (-band[0.025]).clip(0, 9999), atol=1e-6)
    assert "CISO has no DAM history of demand" in "".join(result["findings"]["message"])
