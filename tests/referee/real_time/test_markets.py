"""The referee has no objection to drawn markets, the demo day or a day of RTS-GMLC."""

from pathlib import Path

import pytest

import gridlex

from ..draws import for_each_draw
from ..pairs import Tally
from .judge import judge
from .trials import PAIRS, markets, trial

SEED, MARKETS = 9, 3
FLOORS = {"Type and product": 0.2, "Type and condition": 0.15, "Product and condition": 0.3}


def test_drawn_markets_can_be_delivered_and_cost_the_least() -> None:
    tally, objections = Tally(PAIRS), []

    def judge_one(case: gridlex.Case) -> None:
        found, reached = trial(case)
        objections.extend(map(str, found))
        tally.add(reached)

    for_each_draw(markets(), MARKETS, SEED, judge_one)
    assert objections == []
    for title, floor in FLOORS.items():
        assert tally.share(title) >= floor, str(tally)


@pytest.mark.slow
def test_the_evening_of_the_demo_day() -> None:
    case = gridlex.example_case()
    run = gridlex.run(case, through="real_time", hours="18-20")
    assert list(map(str, judge(case, run))) == []


@pytest.mark.slow
def test_two_evening_hours_of_rts_gmlc(shared_data: Path) -> None:
    case = gridlex.import_case("rts-gmlc", shared_data / "rts-gmlc", date="2020-07-15")
    run = gridlex.run(case, through="real_time", hours="18-19", gap=0.01)
    assert list(map(str, judge(case, run))) == []
