"""A skipped stage names the input tables that would let it run."""

import pytest

from gridlex.language.program import Program
from gridlex.rulebook.loading import load_rulebook
from gridlex.runs.run import open_workspace
from gridlex.runs.skipping import unmet_need
from tiny_market import TABLES, TWO_HOURS
from tiny_rulebooks import case_files

NO_BIDS = {"energy_bids": None, "self_schedules": None}
TOO_DEAR = {"energy_bids": "resource,segment,to_mw,price\nCHEAP,1,80,99999", "self_schedules": None}
LINE = {
    "nodes": "node,baa\nHUB,WEST\nFAR,WEST",
    "branches": "branch,from_node,to_node,reactance\nLINE,HUB,FAR,0.1",
}


@pytest.fixture(scope="module")
def program():
    return Program(load_rulebook())


@pytest.mark.parametrize(
    ("stage", "changes", "lack"),
    [
        ("requirements", {}, "no forecasts or published_coefficients"),
        ("ifm_mpm", NO_BIDS, "no energy_bids"),
        ("ifm_mpm", LINE, "no default_energy_bids or capacity_bids"),
        ("ifm", NO_BIDS, "no energy_bids or self_schedules"),
        ("ifm", TOO_DEAR, "no self_schedules, and nothing in energy_bids that the stage can use"),
        ("ruc", {}, "no forecasts"),
        ("real_time", {}, "no forecasts"),
    ],
)
def test_a_lack_is_put_in_terms_of_input_tables(program, stage, changes, lack):
    tables = {name: text for name, text in (TABLES | changes).items() if text}
    workspace = open_workspace(case_files(tables, TWO_HOURS), program, {})
    assert unmet_need(workspace, program.book.rules[stage]) == f"the case has {lack}"
