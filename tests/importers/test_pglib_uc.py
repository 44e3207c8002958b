"""The pglib-uc importer, on edits of a two-unit benchmark."""

import json
import re
from pathlib import Path

import pytest

import gridlex
from gridlex import InputError

SAMPLE = (Path(__file__).parent / "samples" / "two_units.json").read_text()


@pytest.fixture
def imported(tmp_path):
    def convert(edits=None, *, name="units.json", **options):
        text = SAMPLE
        for old, new in (edits or {}).items():
            assert old in text
            text = text.replace(old, new)
        (tmp_path / name).write_text(text)
        return gridlex.import_case("pglib-uc", tmp_path / name, **options)

    return convert


@pytest.mark.parametrize("name", ["WIND", "PV_1", "HYDRO_1", "LOAD"])
def test_the_sample_clears_at_the_cost_worked_out_by_hand(imported, name):
    run = gridlex.run(imported({'"WIND"': json.dumps(name)}), through="ifm", gap=0)
    schedules = run["ifm_schedules"].pivot(index="hour", columns="resource", values="mw")
    assert schedules["BASE"].tolist() == pytest.approx([20, 80, 60])
    assert schedules[name].tolist() == pytest.approx([40, 20, 0])
    # BLOCK has been off for two hours when it starts, so it pays for a hot start.
    assert run.summary["stages"]["ifm"]["objective"] == pytest.approx(200 + 1000 + 600 + 2000 + 100)
    assert run["findings"].empty


def test_reserve_is_bid_only_where_it_is_required_and_there_is_room(imported):
    bids = imported().tables["capacity_bids"]
    assert bids.to_dict("records") == [{"resource": "BASE", "product": "SR", "hour": 2, "mw": 80, "price": 0}]
    assert "capacity_bids" not in imported({"[0, 10, 0]": "[0, 0, 0]"}).tables


def test_start_and_stop_limits_keep_within_an_hour_of_ramp(imported):
    base = imported().tables["resources"].set_index("resource").loc["BASE"]
    assert (base["start_up_limit"], base["shut_down_limit"], base["ramp_rate"]) == (20 + 90, 50, 1.5)


def test_demand_that_cannot_be_met_has_no_solution(imported):
    with pytest.raises(gridlex.SolveError):
        gridlex.run(imported({"150": "500"}), through="ifm")


def test_the_date_comes_from_the_option_then_the_name_then_the_default(imported):
    assert str(imported(name="ca_2015-06-01.json", date="2027-02-03").trade_date) == "2027-02-03"
    assert str(imported(name="ca_2015-06-01.json").trade_date) == "2015-06-01"
    assert str(imported().trade_date) == "2026-07-01"


def test_noise_in_a_straight_curve_neither_bends_it_nor_passes_the_cap(imported):
    case = imported({'"cost": 600': '"cost": 40200.00000002', '"cost": 1400': '"cost": 80200.00000000006'})
    bids = case.tables["energy_bids"].query("resource == 'BASE'")
    assert bids[["to_mw", "price"]].to_numpy().tolist() == [[100, 1000]]
    assert "energy_bid_cap" not in case.parameters


@pytest.mark.parametrize(
    ("edits", "message"),
    [
        ({SAMPLE: SAMPLE[: SAMPLE.index("ramp_down")]}, "units.json, line 8, column"),
        ({SAMPLE: "[1, 2]"}, "this is not a pglib-uc file"),
        ({SAMPLE: "[" * 100_000}, "units.json"),
        ({'"reserves"': '"reserve"'}, 'the key "reserves" is missing. Is it misspelled as "reserve"?'),
        ({'"must_run": 0, ': ""}, 'thermal_generators, BLOCK: the key "must_run" is missing'),
        ({'"BLOCK"': '"BASE"'}, 'the key "BASE" is given twice'),
        ({'"WIND"': '"BASE"'}, 'a name of its own, which "BASE" is not'),
        ({"150": '"much"'}, 'demand, item 2: "much" should be a valid number'),
        ({"150": "NaN"}, 'demand, item 2: "nan" should be a finite number'),
        ({"[60, 150, 60]": "[60, 150]"}, "demand has 2 values, but time_periods is 3"),
        ({"[50, 20, 0]": "[50, 2, 0]"}, "WIND: power_output_minimum is above power_output_maximum in hour 2"),
        ({'"cost": 600': '"cost": 900'}, "BASE: the cost curve is not convex at 60 MW"),
        ({'"mw": 100': '"mw": 90'}, "BASE: piecewise_production must run from 20 to 100 MW"),
        ({'"cost": 300': '"cost": 30'}, "BLOCK: each startup entry must have a longer lag"),
        ({'"power_output_t0": 50': '"power_output_t0": 5'}, "BASE: the unit is on, so power_output_t0"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_a_bad_file_is_refused_with_the_place_of_the_fault(imported, edits, message):
    with pytest.raises(InputError, match=re.escape(message)):
        imported(edits)
