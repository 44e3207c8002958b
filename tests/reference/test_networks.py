"""DC dispatch of pglib-opf networks, against the results of PYPOWER's rundcopf."""

import pytest

import gridlex
from power_flow import unreported_overloads


@pytest.mark.parametrize(
    ("network", "cost", "lowest", "highest"),
    [
        ("case5_pjm", 17_479.90, 10.000, 39.943),
        ("case118_ieee", 93_132.68, 25.758, 28.649),
        ("case240_pserc", 3_270_857.34, 11.816, 143.272),
        ("case1354_pegase", 1_218_096.86, 4.602, 38.970),
    ],
)
def test_a_network_clears_at_its_known_cost_and_prices(shared_data, network, cost, lowest, highest):
    case = gridlex.import_case("matpower", shared_data / "pglib-opf" / f"pglib_opf_{network}.m")
    run = gridlex.run(case, through="ifm")
    prices = run["ifm_prices"]["lmp"]
    assert run.summary["stages"]["ifm"]["objective"] == pytest.approx(cost, abs=0.005)
    assert (prices.min(), prices.max()) == pytest.approx((lowest, highest), abs=0.0005)
    assert run["findings"].empty
    assert unreported_overloads(case, run).empty


def test_a_network_withstands_the_loss_of_each_branch_or_says_where_not(shared_data):
    source = shared_data / "pglib-opf" / "pglib_opf_case30_ieee.m"
    case = gridlex.import_case("matpower", source, contingencies=True)
    run = gridlex.run(case, through="ifm")
    assert (run["ifm_flows"]["contingency"] != "base").any()
    assert unreported_overloads(case, run).empty
