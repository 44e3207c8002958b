"""A summer, a winter and a spring day of RTS-GMLC through RUC, checked by an independent power flow."""

import pytest

import gridlex
from power_flow import (
    KEYS,
    TOLERANCE_MW,
    branch_flows,
    nodal_injections,
    published_flows,
    unreported_overloads,
)

pytestmark = pytest.mark.slow

GAP = 0.005
TIME_LIMIT = 900


@pytest.fixture(scope="module", params=["2020-07-15", "2020-01-22", "2020-04-15"])
def case(shared_data, request):
    return gridlex.import_case("rts-gmlc", shared_data / "rts-gmlc", date=request.param)


@pytest.fixture(scope="module")
def run(case):
    return gridlex.run(case, through="ruc", solver="scip", gap=GAP, time_limit=TIME_LIMIT)


@pytest.mark.parametrize("stage", ["ifm_mpm", "ifm", "ruc_mpm", "ruc"])
def test_each_pass_clears_within_the_gap(run, stage):
    result = run.summary["stages"][stage]
    assert result["objective"] - result["bound"] <= GAP * abs(result["objective"])


def test_bids_at_cost_are_not_mitigated(run):
    assert not run["ifm_mpm_paths"]["competitive"].all()
    assert run["mitigated_energy_bids"].eval("price == submitted_price").all()


def test_ruc_closes_the_gap_to_the_forecast_with_capacity_up_and_down(run):
    total = run["ruc_balance"][["rcu", "rcd", "shortfall", "oversupply"]].sum()
    assert min(total["rcu"], total["rcd"]) > 100
    # A few MW in one hour can cost less than a start.
    assert total["shortfall"] + total["oversupply"] < 0.05 * (total["rcu"] + total["rcd"])


def test_supply_meets_demand_in_every_scenario(case, run):
    assert nodal_injections(case, run).sum().abs().max() < TOLERANCE_MW


def test_no_branch_is_overloaded_beyond_what_is_reported(case, run):
    overloads = unreported_overloads(case, run)
    assert overloads.empty, overloads


def test_the_published_flows_are_those_of_the_power_flow(case, run):
    flows, published = branch_flows(case, run), published_flows(run)
    # Buses 207 and 307 hang on one line each, so 118 of the 120 losses leave the network whole.
    assert len(flows) == 4 * 24 * (120 + 118 * 119)
    both = published.merge(flows, on=KEYS, suffixes=("_published", ""))
    assert len(both) == len(published)
    assert {"base", "RUC"} <= set(both["scenario"])
    assert (both["flow_published"] - both["flow"]).abs().max() < TOLERANCE_MW
