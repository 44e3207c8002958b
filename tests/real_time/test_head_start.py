"""What one run hands to the next saves time, and changes no answer."""

import itertools

import numpy as np
import pytest

from gridlex.language.values import Rows
from gridlex.optimize import wiring
from gridlex.optimize.market import HeadStart
from gridlex.rulebook.loading import load_rulebook
from gridlex.runs import stages
from tiny_market import TWO_HOURS
from tiny_rulebooks import case_files, run

# A triangle with a spur. AC is out in hour 2, the loss of CD would cut off D, and BC's is not studied.
TABLES = {
    "baas": "baa\nWEST",
    "nodes": "node,baa\nA,WEST\nB,WEST\nC,WEST\nD,WEST",
    "resources": "resource,resource_type,node,pmax\nCHEAP,generator,A,200\nDEAR,generator,C,200\n"
    "TOWN,load,D,100",
    "energy_bids": "resource,segment,to_mw,price\nCHEAP,1,200,20\nDEAR,1,200,50",
    "self_schedules": "resource,mw\nTOWN,100",
    "branches": "branch,from_node,to_node,reactance,normal_rating,emergency_rating\n"
    "AB,A,B,1,70,80\nBC,B,C,1,,\nAC,A,C,1,40,50\nCD,C,D,1,150,1",
    "branch_outages": "branch,hour\nAC,2",
    "contingencies": "contingency,enforced\nLOSE_BC,no\nLOSE_CD,yes",
    "contingency_branches": "contingency,branch\nLOSE_BC,BC\nLOSE_CD,CD",
}


@pytest.fixture(scope="module")
def book():
    return load_rulebook()


def cheap(book, monkeypatch, head_start, **tables):
    with monkeypatch.context() as patch:
        clear = stages.clear
        patch.setattr(stages, "clear", lambda view, *given: clear(view, *given, head_start(view)))
        result = run(book, case_files(TABLES | tables, TWO_HOURS), "ifm")
    return list(result["ifm_schedules"].query("resource == 'CHEAP'")["mw"]), result


def test_only_limits_that_are_watched_are_enforced_from_the_start(book, monkeypatch):
    def everything(view):
        pairs = itertools.product(["AB", "BC", "AC", "CD", "GONE"], ["base", "LOSE_BC", "LOSE_CD"])
        branch, contingency = np.array([[view.codec.code(word) for word in pair] for pair in pairs]).T
        return HeadStart(
            limits={"base_flow": Rows({"branch": branch, "contingency": contingency}, len(branch))}
        )

    mw, result = cheap(book, monkeypatch, everything)
    # AC carries two thirds of what A sends, so 60 MW fill it. Without it, AB's 70 MW are the limit.
    assert mw == pytest.approx([60, 70])
    enforced = result["base_flow"]
    assert set(enforced["contingency"]) == {"base"}
    assert enforced.groupby("hour")["branch"].agg(sorted).to_dict() == {
        1: ["AB", "AC", "CD"],
        2: ["AB", "CD"],
    }


def test_a_network_is_factorised_again_only_if_it_differs(book, monkeypatch):
    built, grid, kept = [], wiring.Grid, HeadStart()
    monkeypatch.setattr(wiring, "Grid", lambda *given: built.append(given) or grid(*given))
    for _ in range(2):
        assert cheap(book, monkeypatch, lambda view: kept)[0] == pytest.approx([60, 70])
    assert len(built) == 2
    # With twice the reactance AC carries half, so 80 MW fill it.
    longer = TABLES["branches"].replace("AC,A,C,1", "AC,A,C,2")
    assert cheap(book, monkeypatch, lambda view: kept, branches=longer)[0] == pytest.approx([80, 70])
