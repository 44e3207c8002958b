"""A summer day of RTS-GMLC through the IFM, checked by an independent power flow."""

import pytest

import gridlex
from power_flow import KEYS, TOLERANCE_MW, branch_flows, nodal_injections, unreported_overloads

pytestmark = pytest.mark.slow

GAP = 0.005


@pytest.fixture(scope="module")
def case(shared_data):
    return gridlex.import_case("rts-gmlc", shared_data / "rts-gmlc", date="2020-07-15")


@pytest.fixture(scope="module")
def run(case):
    return gridlex.run(case, through="ifm", solver="scip", gap=GAP)


def test_the_day_clears_within_the_gap(run):
    ifm = run.summary["stages"]["ifm"]
    assert ifm["bound"] >= ifm["objective"] * (1 - GAP)


def test_supply_meets_demand_in_every_scenario(case, run):
    assert nodal_injections(case, run).sum().abs().max() < TOLERANCE_MW


def test_no_branch_is_overloaded_beyond_what_is_reported(case, run):
    overloads = unreported_overloads(case, run)
    assert overloads.empty, overloads


def test_the_published_flows_are_those_of_the_power_flow(case, run):
    flows = branch_flows(case, run)
    # Buses 207 and 307 hang on one line each, so 118 of the 120 losses leave the network whole.
    assert len(flows) == 3 * 24 * (120 + 118 * 119)
    both = run["ifm_flows"].merge(flows, on=KEYS, suffixes=("_published", ""))
    assert len(both) == len(run["ifm_flows"]) > 0
    assert (both["flow_published"] - both["flow"]).abs().max() < TOLERANCE_MW
