"""Unit commitment of pglib-uc cases, against the bounds that Egret 0.6.2 found with HiGHS."""

import pytest

import gridlex

GAP = 0.001
HALF_A_CENT = 0.005


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "lower_bound", "best_cost"),
    [
        ("rts_gmlc_2020-07-06", 3_728_004.40, 3_729_194.92),
        ("ca_2014-09-01_reserves_3", 48_404.55, 48_409.09),
        ("ca_2015-06-01_reserves_0", 41_681.90, 41_696.83),
    ],
)
def test_a_benchmark_clears_within_the_gap_of_its_optimum(shared_data, name, lower_bound, best_cost):
    case = gridlex.import_case("pglib-uc", shared_data / "pglib-uc" / f"{name}.json")
    run = gridlex.run(case, through="ifm", solver="scip", gap=GAP)
    ifm = run.summary["stages"]["ifm"]
    assert lower_bound - HALF_A_CENT <= ifm["objective"] <= best_cost / (1 - GAP)
    assert ifm["objective"] * (1 - GAP) <= ifm["bound"] <= best_cost + HALF_A_CENT
    assert run["findings"].empty
