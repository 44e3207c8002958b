"""The MATPOWER importer, on edits of a three-bus network."""

import math
import re
from pathlib import Path

import pandas as pd
import pytest

import gridlex
from gridlex import InputError
from power_flow import branch_flows, unreported_overloads

SAMPLE = (Path(__file__).parent / "samples" / "three_buses.m").read_text().replace("\t", " ")
CHEAP_COST, DEAR_COST = "2 0 0 2 10 0", "2 0 0 2 30 0"
UNCONGESTED = {"60 70 130": "0 0 0"}


@pytest.fixture
def imported(tmp_path):
    def convert(edits=None, *, text=SAMPLE, **options):
        for old, new in (edits or {}).items():
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "net.m").write_text(text)
        return gridlex.import_case("matpower", tmp_path / "net.m", **options)

    return convert


def cleared(case):
    run = gridlex.run(case, through="ifm")
    assert run["findings"].empty
    return run.summary["stages"]["ifm"]["objective"], run["ifm_prices"].set_index("node")["lmp"].to_dict()


def test_a_congested_triangle_has_the_textbook_prices(imported):
    # 2/3 of bus 10's output and 1/3 of bus 20's cross the 60 MW line, so each makes 60 MW.
    cost, prices = cleared(imported())
    assert cost == pytest.approx(60 * 10 + 60 * 30)
    assert prices == pytest.approx({"10": 10, "20": 30, "30": 2 * 30 - 10})


def test_areas_are_zones_and_zero_means_no_tap_or_rating(imported):
    tables = imported().tables
    assert tables["nodes"]["zone"].tolist() == ["AREA_1", "AREA_1", "AREA_2"]
    assert tables["branches"]["tap"].tolist() == [1, 1, 1]
    assert tables["branches"]["normal_rating"].tolist() == [math.inf, 150, 60]
    assert tables["branches"]["emergency_rating"].tolist() == [math.inf, 160, 130]


@pytest.mark.parametrize(
    "edits",
    [
        {" 10 20 0 0.1 0": " 10, 20,0 , .1, 0,"},
        {";\n 20 2": "; 20 2"},
        {"0.9;": "0.9"},
        {"0.9;": "0.9 7 8; % two more columns ]"},
        {" 30 1 120 0": " 30 1 ... the load; it's next\n 1.2E+02 0"},
        {" 30 1 120 0": " 30 1...\n 1.2d2 0"},
        {"mpc.gen =": "mpc.bus_name = {\n 'A ]; 50% }';\n 'it''s';\n \"B {\"\n};\nmpc.gen="},
        {"mpc.gen =": "%{\nmpc.bus = [1];\n%}\nmpc.gen ="},
        {"mpc": "grid"},
        {DEAR_COST: f"{DEAR_COST}; 2 0 0 1 5 0; 2 0 0 1 5 0"},
        {"\n": "\r\n"},
    ],
    ids=repr,
)
def test_other_spellings_give_the_same_case(imported, edits):
    expected = imported().tables
    for name, table in imported(edits).tables.items():
        pd.testing.assert_frame_equal(table, expected[name])


def test_a_quadratic_cost_is_overstated_by_no_more_than_the_note_says(imported):
    # Segments are 10 MW wide, so the error is at most 0.04 * 10^2 / 4, reached at 125 MW.
    case = imported(UNCONGESTED | {CHEAP_COST: "2 0 0 3 0.04 10 7", "30 1 120": "30 1 125"})
    assert cleared(case)[0] == pytest.approx(0.04 * 125**2 + 10 * 125 + 7 + 1)
    assert any("20 equal segments" in note and "1.00 $/h" in note for note in case.notes)


def test_a_piecewise_cost_carries_on_beyond_its_points(imported):
    case = imported(UNCONGESTED | {CHEAP_COST: "1 0 0 3 10 100 50 300 100 1300"})
    cost, prices = cleared(case)
    assert (cost, prices["30"]) == pytest.approx((1300 + 20 * 20, 20))
    assert case.tables["resources"]["minimum_load_cost"][0] == 100 - 10 * 5


def test_a_unit_with_a_negative_pmin_buys_when_that_pays(imported):
    cost, _ = cleared(imported(UNCONGESTED | {"200 0;\n]": "0 -50;\n]"}))
    assert cost == pytest.approx(170 * 10 - 50 * 30)


def test_a_unit_with_no_range_still_runs(imported):
    cost, _ = cleared(imported(UNCONGESTED | {"200 0;\n]": "40 40;\n]"}))
    assert cost == pytest.approx(80 * 10 + 40 * 30)


def test_an_infinite_pmax_serves_all_the_load(imported):
    assert cleared(imported(UNCONGESTED | {"1 200 0": "1 Inf 0"}))[0] == pytest.approx(1200)


def test_shunts_add_to_load_and_negative_load_supplies(imported):
    cost, _ = cleared(imported(UNCONGESTED | {"120 0 0": "120 0 5", "20 2 0": "20 2 -25"}))
    assert cost == pytest.approx((120 + 5 - 25) * 10)


def test_prices_beyond_the_cap_and_floor_widen_them(imported):
    case = imported({CHEAP_COST: "2 0 0 2 -200.5 0", DEAR_COST: "2 0 0 2 9000 0"})
    assert (case.parameters["energy_bid_floor"], case.parameters["energy_bid_cap"]) == (-201, 9000)
    assert cleared(case)[0] == pytest.approx(60 * -200.5 + 60 * 9000)


def test_what_is_out_of_service_takes_no_part(imported):
    case = imported({"100 1 200 0;\n 20": "100 0 200 0;\n 20", "130 0 0 1": "130 0 0 0"}, contingencies=True)
    assert case.tables["resources"]["resource"].tolist() == ["GEN_2", "LOAD_30"]
    assert case.tables["branches"]["in_service"].tolist() == [True, True, False]
    assert len(case.tables["contingencies"]) == 2


def test_an_isolated_bus_goes_with_all_that_is_on_it(imported):
    case = imported({" 10 3 0": " 10 4 55"})
    assert cleared(case) == (pytest.approx(120 * 30), pytest.approx({"20": 30, "30": 30}))
    assert "Left out, as isolated or out of service: buses (1), units (1), branches (2)." in case.notes


def test_a_dc_line_holds_its_flow_and_pays_its_losses(imported):
    # 50 MW leave bus 10 and 50 - 1 - 0.02 * 50 = 48 arrive, which leaves 72 MW for the lines.
    line = "mpc.dcline = [10 30 1 50 48 0 0 1 1 0 90 0 0 0 0 1 0.02];"
    assert cleared(imported(text=SAMPLE + line))[0] == pytest.approx((50 + 72) * 10)


def test_hours_repeat_without_an_hour_column(imported):
    case = imported(hours=3, date="2027-01-05")
    assert str(case.trade_date) == "2027-01-05"
    assert not any("hour" in table for table in case.tables.values())
    assert cleared(case)[0] == pytest.approx(3 * 2400)


def test_contingencies_hold_flows_to_the_emergency_rating(imported):
    # With line 20-30 lost, all load crosses line 10-30, so 10 of the 120 MW are cut.
    case = imported({"60 70 130": "100 100 110"}, contingencies=True)
    run = gridlex.run(case, through="ifm")
    flows = branch_flows(case, run).set_index(["contingency", "branch"])["flow"]
    assert flows["LOSS_L2_20_30", "L3_10_30"] == pytest.approx(110)
    assert flows["base", "L3_10_30"] == pytest.approx(110 * 2 / 3)
    assert unreported_overloads(case, run).empty


def test_the_power_flow_notices_a_schedule_that_overloads_a_line(imported):
    overloads = unreported_overloads(imported(), gridlex.run(imported(UNCONGESTED), through="ifm"))
    assert overloads["flow"].tolist() == pytest.approx([120 * 2 / 3])


@pytest.mark.parametrize(
    ("edits", "message"),
    [
        ({"30 1 120": "30 1 12O"}, 'net.m, line 10: "12O" in mpc.bus is not a number'),
        ({"30 1 120": "30 1 NaN"}, "line 10, Pd: nan is not a finite number"),
        ({"30 1 120": "30 120"}, "line 10: this row of mpc.bus has 12 numbers, others 13"),
        ({"30 1 120": "20 1 120"}, "line 10: bus 20 is in an earlier row too"),
        ({"30 1 120": "30.5 1 120"}, "line 10, bus_i: 30.5 is not a whole number"),
        ({" 20 30 0": " 20 31 0"}, "line 22, tbus: bus 31 is not in mpc.bus"),
        ({"150 160": "-150 160"}, "line 22, rateA: -150 is below zero"),
        ({" 200 0;": ";"}, "line 15: mpc.gen needs 10 columns, and has 8"),
        ({"200 0;\n]": "200 300;\n]"}, "line 16: Pmin, 300, is above Pmax, 200"),
        ({"30 0;\n];": "3"}, 'line 27: the "[" is never closed'),
        ({"mpc.gencost": "mpc.cost"}, "mpc.gencost is missing"),
        ({DEAR_COST: ""}, "mpc.gencost has 1 rows, but mpc.gen has 2"),
        ({DEAR_COST: "3 0 0 2 30 0"}, "line 29: a cost begins with its model"),
        ({DEAR_COST: "2 0 0 3 30 0"}, "line 29: n = 3 calls for 3 more numbers, not 2"),
        ({DEAR_COST: "2 0 0 2 Inf 0"}, "line 29: the cost is not a finite number"),
        ({DEAR_COST: "2 0 0 3 -0.1 30 0"}, "line 29: the cost curve is not convex"),
        ({DEAR_COST: "1 0 0 2 50 0 50 9"}, "line 29: the MW of a cost curve must rise"),
        ({"= 100;": "= 0;"}, "mpc.baseMVA must be one number above zero"),
        ({"= 100;": "= 2 * 50;"}, "line 4: mpc.baseMVA must be a number"),
        ({"mpc.gen =": "mpc.bus(:, 3) = mpc.bus(:, 3) / 1e3;\nmpc.gen ="}, "line 14: this code may change"),
        ({SAMPLE: '{"demand": [1]}'}, "this is not a MATPOWER case"),
        ({SAMPLE: ""}, "this is not a MATPOWER case"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_a_bad_file_is_refused_with_the_place_of_the_fault(imported, edits, message):
    with pytest.raises(InputError, match=re.escape(message)):
        imported(edits)


@pytest.mark.parametrize(
    ("edits", "lines"),
    [
        ({" 120 ": " 12O ", " 150 160 ": " 150 "}, ["10", "22"]),
        ({" 120 ": " NaN ", " 60 70 ": " -60 70 ", " 20 30 0": " 20 31 0"}, ["10", "22", "23"]),
    ],
)
def test_faults_are_reported_together(imported, edits, lines):
    with pytest.raises(InputError) as caught:
        imported(edits)
    assert sorted(re.findall(r"line (\d+)", str(caught.value))) == lines


def test_a_file_cut_short_anywhere_is_refused(imported):
    for length in range(0, SAMPLE.rindex("]"), 7):
        with pytest.raises(InputError, match=r"net\.m"):
            imported(text=SAMPLE[:length])


@pytest.mark.parametrize("options", [{"hours": 0}, {"hours": 1000}, {"hours": "all"}, {"date": "soon"}])
def test_a_bad_option_is_named(imported, options):
    with pytest.raises(InputError, match=f"--{next(iter(options))}: "):
        imported(**options)


def test_resistance_counts_only_when_the_case_is_no_longer_lossless(imported):
    case = imported({" 10 20 0 0.1 0": " 10 20 0.01 0.1 0.02", " 30 1 120 0": " 30 1 120 15"})
    assert case.tables["branches"][["resistance", "line_charging"]].iloc[0].tolist() == [0.01, 0.02]
    assert case.tables["nodes"]["typical_reactive_load"].tolist() == [0, 0, 15]
    assert case.tables["nodes"]["voltage_setpoint"].notna().tolist() == [True, True, False]
    assert cleared(case)[0] == pytest.approx(60 * 10 + 60 * 30)
    case.parameters["lossless"] = False
    assert gridlex.run(case)["ifm_loss_factors"]["from_ac"].all()
