"""`gridlex backtest`, on histories small enough to score by hand."""

import json
import sys
from datetime import date

import numpy as np
import pandas as pd
import pytest

import gridlex
from gridlex.cli import main

PACIFIC = "America/Los_Angeles"
# With these, an hour's requirement is its error of the day before.
YESTERDAY = {"retention_days": 1, "minimum_sample_days": 1}


def hours(first, last):
    return pd.date_range(first, f"{last} 23:00", freq="h", tz=PACIFIC)


def series(kind, starts, forecast, error):
    rows = {"baa": "WEST", "kind": kind, "interval_start": starts}
    values = {"DAM": forecast, "ACTUAL": forecast + error}
    return pd.concat(pd.DataFrame(rows | {"market": market, "mw": mw}) for market, mw in values.items())


def case_of(forecasts, parameters=YESTERDAY, **tables):
    tables = {name: pd.DataFrame(each) for name, each in (tables | {"baas": {"baa": ["WEST"]}}).items()}
    return gridlex.Case(date(2026, 6, 1), tables | {"forecasts": forecasts}, dict(parameters))


def stepped():
    """Demand is off by 100 MW all through 30 January, then by 140, 60 and 80."""
    starts = hours("2026-01-30", "2026-02-02")
    return series("demand", starts, 1000.0, np.repeat([100, 140, 60, 80], 24))


def noisy():
    rng, starts = np.random.default_rng(0), hours("2026-01-01", "2026-01-20")
    return pd.concat(
        series(kind, starts, rng.uniform(500, 900, len(starts)), rng.normal(0, 50, len(starts)))
        for kind in ("demand", "wind")
    )


def mosaic(table):
    return table.query("area == 'WEST' and method == 'mosaic'")


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    case_of(stepped()).write("case")

    def run(options):
        monkeypatch.setattr(sys, "argv", ["gridlex", "backtest", "case", "--out", "out", *options.split()])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, *capsys.readouterr()

    return run


def test_means_are_taken_overall_by_hour_and_by_month():
    result = gridlex.backtest(case_of(stepped()), "2026-01-31", date(2026, 2, 2))
    # Required 100, 140, 60 against errors of 140, 60, 80: passed by 40, held, passed by 20.
    # Pinball loss: (0.975 * 40 + 0.025 * 80 + 0.975 * 20) / 3.
    columns = ["periods", "coverage", "up", "up_exceedance", "up_pinball_loss"]
    assert mosaic(result["overall"])[columns].to_numpy() == pytest.approx(
        np.array([[72, 1 / 3, 100, 30, 60.5 / 3]])
    )
    assert mosaic(result["overall"])["down_exceedance"].isna().all()
    by_month = mosaic(result["by_month"]).set_index("month")[columns[:4]].round(6)
    assert by_month.T.to_dict("list") == {"2026-01": [24, 0, 100, 40], "2026-02": [48, 0.5, 100, 20]}
    assert mosaic(result["by_hour"])[["hour_ending", "periods"]].to_numpy().tolist() == [
        [hour, 3] for hour in range(1, 25)
    ]
    assert result["unscored"].empty


def test_a_replayed_day_has_the_requirement_of_an_ordinary_run():
    case = case_of(noisy(), {})
    case.trade_date = date(2026, 1, 15)
    scores = mosaic(gridlex.backtest(case, case.trade_date, case.trade_date)["scores"])
    ordinary = gridlex.run(case, through="requirements")["uncertainty_requirements"]
    upward = ordinary.query("area == 'WEST' and product == 'IRU'")["standalone"]
    assert scores["up"].tolist() == pytest.approx(upward.tolist()[:24])


def test_nothing_from_a_day_or_after_it_changes_its_requirement():
    rng, forecasts = np.random.default_rng(1), noisy()
    day = forecasts["interval_start"].dt.day
    later = (day > 15) | ((day == 15) & (forecasts["market"] == "ACTUAL"))
    changed = forecasts.assign(mw=forecasts["mw"] + later * rng.normal(0, 500, len(later)))
    first, second = (
        mosaic(gridlex.backtest(case_of(each, {}), "2026-01-15", "2026-01-16")["scores"])[["up", "down"]]
        for each in (forecasts, changed)
    )
    assert len(first) == 48
    assert first[:24].equals(second[:24])
    assert not np.allclose(first[24:], second[24:])


def test_a_replayed_day_is_scaled_to_the_capacity_that_it_had():
    case = case_of(
        series("wind", hours("2026-01-30", "2026-02-01"), 50.0, -10),
        nodes={"node": ["HUB"], "baa": "WEST"},
        resources={"resource": ["FARM"], "resource_type": "wind", "node": "HUB", "pmax": 900},
        ver_capacities={
            "baa": "WEST",
            "kind": "wind",
            "from_day": ["2026-01-01", "2026-02-01", "2026-03-01"],
            "mw": [100, 200, 500],
        },
    )
    scores = mosaic(gridlex.backtest(case, "2026-01-31", "2026-02-01")["scores"])
    # 10 MW * 100 / 100, then 10 MW * 200 / 100.
    assert scores["up"].tolist() == pytest.approx([10] * 24 + [20] * 24)
    # An ordinary run goes by the Master File: 10 MW * 900 / 100.
    case.trade_date = date(2026, 1, 31)
    ordinary = gridlex.run(case, through="requirements")
    assert ordinary["uncertainty_requirements"].query("product == 'IRU'")["mw"].max() == pytest.approx(90)
    assert "replayed_day_is_scored" not in set(ordinary["findings"]["rule"])


def test_coefficients_published_for_the_case_s_own_day_are_set_aside():
    keys = {"series": ["demand", "solar", "wind", "net_demand"] * 2, "tail": ["high"] * 4 + ["low"] * 4}
    numbers = dict.fromkeys(["histogram", "a", "b", "c", "threshold"], 0)
    published = {"horizon": "DAM", "area": "WEST", "hour_ending": 1} | keys | numbers
    result = gridlex.backtest(
        case_of(stepped(), published_coefficients=published), "2026-01-31", "2026-01-31"
    )
    assert mosaic(result["scores"])["up"].tolist() == pytest.approx([100] * 24)
    assert "published_coefficients.csv holds for the case's own" in result["findings"]["message"][0]


def test_each_day_has_its_own_parameters_and_set_overrides_them(tmp_path):
    (tmp_path / "cap.yaml").write_text(
        "- parameter: default_requirement_maximum\n  values: {2026-01-01: 9999, 2026-02-02: 30}\n"
    )
    # The second day's errors lie below zero, so that the lower threshold sets no floor.
    starts = hours("2026-01-30", "2026-02-02")
    case = case_of(series("demand", starts, 1000.0, np.repeat([100, -100, 100, 0], 24)), {})
    settings = {"minimum_sample_days": 2, "retention_days": 2}

    def upward(**more):
        result = gridlex.backtest(
            case, "2026-02-01", "2026-02-02", rules=tmp_path, parameters=settings | more
        )
        return result["scores"].query("method == 'histogram'").groupby("trade_date")["up"].mean().tolist()

    # The 97.5th percentile of -100 and 100 is 95.
    assert upward() == pytest.approx([95, 30])
    assert upward(default_requirement_maximum=50) == pytest.approx([50, 50])


@pytest.mark.parametrize(("day", "periods", "second_hours"), [("2026-03-08", 23, 1), ("2026-11-01", 25, 2)])
def test_the_days_on_which_the_clocks_change_are_scored_whole(day, periods, second_hours):
    starts = hours(pd.Timestamp(day) - pd.Timedelta(days=1), day)
    result = gridlex.backtest(case_of(series("demand", starts, 1000.0, 10)), day, day)
    by_hour = mosaic(result["by_hour"]).set_index("hour_ending")["periods"]
    assert (by_hour.sum(), by_hour[2], len(result["unscored"])) == (periods, second_hours, 0)


def test_days_and_hours_without_a_score_are_listed():
    forecasts = stepped()
    gap = (forecasts["market"] == "ACTUAL") & (forecasts["interval_start"] == "2026-02-01 06:00-08:00")
    heard = []
    result = gridlex.backtest(
        case_of(forecasts[~gap]),
        "2026-01-30",
        "2026-02-03",
        every=2,
        progress=lambda *told: heard.append(told),
    )
    assert heard == [(1, 3), (2, 3), (3, 3)]
    missed = mosaic(result["unscored"]).groupby("trade_date")["hour_ending"].agg(list)
    assert missed.tolist() == [list(range(1, 25)), [7], list(range(1, 25))]
    assert (result.summary["days"], result.summary["scored_days"]) == (3, 1)
    messages = "\n".join(result["findings"]["message"])
    assert "On 2026-01-30 the case has no published_coefficients, and nothing in forecasts that" in messages
    assert "WEST has no score in 1 of its DAM periods on 2026-02-01, first in hour ending 7" in messages
    assert "WEST has no score in 24 of its DAM periods on 2026-02-03" in messages


def test_the_command_writes_tables_and_charts(command, tmp_path):
    status, output, _ = command("--from 2026-01-30 --to 2026-02-02 --set low_percentile=0.075")
    assert status == 0
    assert "Days scored: 3 of 4" in output
    assert "Hours that lack a score: 24" in output
    assert ["nominal", "coverage", "90.0%", "90.0%"] in [line.split() for line in output.splitlines()]
    assert mosaic(pd.read_csv("out/overall.csv"))["up"].tolist() == pytest.approx([100])
    assert json.loads((tmp_path / "out/backtest.json").read_text())["set"] == {"low_percentile": "0.075"}
    page = (tmp_path / "out/index.html").read_text()
    # The time series, and four charts both by hour and by month.
    assert page.count("data-figure") == 9
    assert "Hours that lack a score: 24" in page


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--from 2026-02-30 --to 2026-03-01", '--from: "2026-02-30"'),
        ("--from 2026-02-01 --to 9999-12-31", "--to: the year must be"),
        ("--from 2026-02-02 --to 2026-02-01", "--to 2026-02-01 is before --from 2026-02-02"),
        ("--from 2026-02-01 --to 2026-02-02 --every 0", "--every is 0"),
        ("--from 2025-02-01 --to 2025-02-02", "Nothing could be scored from 2025-02-01 to 2025-02-02"),
        ("--from 2026-02-03 --to 2026-02-03", "24 for a missing forecast or outcome"),
        ("--from 2026-02-01 --to 2026-02-02 --set rolling_day=9", 'Did you mean "rolling_days"'),
    ],
)
def test_bad_options_are_refused_and_nothing_is_written(command, tmp_path, options, message):
    status, _, errors = command(options)
    assert status == 2
    assert message in errors
    assert not (tmp_path / "out").exists()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("null", 'Exactly one stage must have a "backtest"'),
        ("{of: baas, compare: baa}", "baas must have exactly one key that is a time"),
        ("{of: requirement_scores, compare: methods}", 'no key of requirement_scores. Did you mean "method"'),
    ],
)
def test_a_faulty_declaration_is_named(tmp_path, entry, message):
    (tmp_path / "stage.yaml").write_text(f"- stage: requirements\n  after: bids\n  backtest: {entry}\n")
    with pytest.raises(gridlex.GridlexError, match=message):
        gridlex.backtest(case_of(stepped()), "2026-02-01", "2026-02-01", rules=tmp_path)
