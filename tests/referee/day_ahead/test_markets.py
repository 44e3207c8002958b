"""The referee has nothing against drawn markets, the demo day or RTS-GMLC."""

import pytest

import gridlex
from referee.day_ahead.judge import judge
from referee.day_ahead.trials import PAIRS, markets, trial
from referee.draws import for_each_draw
from referee.pairs import Tally

COUNT, SEED = 11, 1
LEAST_SHARE = 0.4


@pytest.fixture(scope="module")
def verdicts():
    found = []
    for_each_draw(markets(), COUNT, SEED, lambda case: found.append(trial(case)))
    return found


def test_drawn_markets_are_deliverable_priced_and_of_least_cost(verdicts):
    assert [str(each) for objections, _ in verdicts for each in objections] == []


@pytest.mark.parametrize("title", PAIRS)
def test_the_few_drawn_markets_reach_two_fifths_of_the_pairs(verdicts, title):
    tally = Tally(PAIRS)
    for _, reached in verdicts:
        tally.add(reached)
    assert tally.share(title) >= LEAST_SHARE, str(tally)


@pytest.mark.slow
def test_the_demo_day():
    case = gridlex.example_case()
    assert [str(each) for each in judge(case, gridlex.run(case, through="ruc"))] == []


@pytest.mark.slow
@pytest.mark.parametrize("day", ["2020-07-15", "2020-05-13"])
def test_a_day_of_rts_gmlc(shared_data, day):
    case = gridlex.import_case("rts-gmlc", shared_data / "rts-gmlc", date=day)
    run = gridlex.run(case, through="ruc", gap=0.01, time_limit=600)
    assert [str(each) for each in judge(case, run)] == []
