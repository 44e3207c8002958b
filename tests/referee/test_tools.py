"""The referee's own arithmetic, against figures worked by hand."""

from datetime import date

import numpy as np
import pandas as pd
import pytest

from gridlex import Case
from referee.algebra import Program
from referee.day_ahead.costs import transition_cost
from referee.network import Network
from referee.pairs import Tally
from referee.resources import read_resources


def triangle(**more):
    tables = {
        "nodes": {"node": ["A", "B", "C"], "baa": "X", "typical_load": [0, 0, 1]},
        "branches": {
            "branch": ["AB", "BC", "AC"],
            "from_node": ["A", "B", "A"],
            "to_node": ["B", "C", "C"],
            "reactance": 0.1,
            "normal_rating": 50,
        },
        "resources": {"resource": ["G", "H"], "node": ["A", "B"], "pmax": 100},
    }
    case = Case(date(2026, 6, 1), {name: pd.DataFrame(each) for name, each in (tables | more).items()})
    resources = read_resources(case)
    return Network(case, resources, range(1, 2)), resources


def test_flows_divide_by_reactance_and_move_with_a_contingency():
    network, _ = triangle(
        contingencies={"contingency": ["LINE", "UNIT"]},
        contingency_branches={"contingency": ["LINE"], "branch": "AB"},
        contingency_nodes={"contingency": ["UNIT"], "node": "A"},
    )
    limits = network.limits(1, lambda unit: unit.pmax)
    direct = {each.contingency: each.flow(np.array([90, 0, -90])) for each in limits if each.name == "AC"}
    # Two thirds go directly. Without AB all does. With A lost B sends the 90 MW, a third of it through A.
    assert direct == pytest.approx({"base": 60, "LINE": 90, "UNIT": 30})


@pytest.mark.parametrize(("left", "flow"), [(100, 15), (50, 10), (0, 0)])
def test_a_unit_makes_up_a_loss_only_with_the_capacity_that_it_has_left(left, flow):
    network, _ = triangle(
        resources={"resource": ["G", "H", "K"], "node": ["A", "B", "C"], "pmax": 100},
        contingencies={"contingency": ["UNIT"]},
        contingency_nodes={"contingency": ["UNIT"], "node": "A"},
    )
    limits = network.limits(1, lambda unit: left if unit.name == "H" else unit.pmax)
    [direct] = [each for each in limits if (each.name, each.contingency) == ("AC", "UNIT")]
    # H at B makes up left / (left + 100) of the 90 MW, and a third of that goes through A.
    assert direct.flow(np.array([90, 0, -90])) == pytest.approx(flow)


def test_reach_follows_the_bands():
    _, resources = triangle(
        ramp_segments={"resource": "G", "segment": [1, 2], "to_mw": [50, 100], "rate": [1, 4]}
    )
    # Up from 45: 5 minutes to 50, then 5 at 4 MW a minute. Down from 58: 2 minutes to 50, then 8 at 1.
    assert (resources["G"].reach(45, 10, 1), resources["G"].reach(58, 10, -1)) == (25, 16)


def test_a_move_that_is_not_registered_costs_its_chain():
    _, resources = triangle(
        configurations={
            "resource": "G",
            "configuration": [*"XYZ"],
            "lower": [0, 30, 60],
            "upper": [30, 60, 100],
        },
        transitions={
            "resource": "G",
            "from_configuration": [*"YZ"],
            "configuration": [*"XY"],
            "cost": [7, 5],
        },
    )
    assert [transition_cost(resources["G"], *move) for move in ("ZY", "ZX")] == [5, 5 + 7]


def test_a_program_weighs_a_start_against_dear_energy():
    program = Program()
    on, cheap, dear = program.binary(cost=100), program.variable(cost=1), program.variable(cost=20)
    program.require(cheap <= 8 * on)
    program.equate(cheap + dear, 10)
    solution = program.solve()
    assert (solution.cost, solution[cheap]) == pytest.approx((100 + 8 + 40, 8))
    program.require(dear <= 1)
    assert program.solve() is None


def test_a_tally_names_what_was_never_reached():
    tally = Tally({"Sales": [("wind", "IRD"), ("wind", "IRU")]})
    tally.add([("wind", "IRD"), ("wind", "IRD")])
    assert (tally.counts["wind", "IRD"], tally.share("Sales")) == (1, 0.5)
    assert "Never reached: wind with IRU" in str(tally)
