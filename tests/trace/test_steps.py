"""Every step does what it says, and can fail."""

import re
from pathlib import Path

import pytest

import gridlex
import toy
from gridlex.rulebook.loading import load_rulebook
from gridlex.trace import steps
from gridlex.trace.features import read_scenarios
from gridlex.trace.matching import same
from portals import RULES

pytestmark = pytest.mark.usefixtures("toy_rulebook")

BIDS = "Given the bids; |resource|mw|price|; |FAIR|10|20|; |DEAR|10|900|"
MARKET = (
    f"Given the nodes; |node|baa|load|; |N|A|5|; And unless stated, the resources have; |node|; |N|; {BIDS}"
)
THIRST = "Given the thirsts; |tap|start|spent|; |QUICK|2026-06-01 00:00|3|"
SOLD = f"{MARKET}; And the resources; |resource|sc|; |FAIR|X|; When every stage runs"
PRICED = "Given the prices; |node|price|; |N|7|"
# In each, {right/wrong} marks the words with which it passes and those with which it fails.
CASES = [
    "Given the trade date is {2026-04-30/2026-05-01}; Then bid_cap is 1000",
    "Given a day of {2/3} hours; Then hour_start includes; |hour|; |2|; "
    "And hour_start has no row for; |hour|; |3|",
    "Given {a whole trade day/a day of 24 hours}; And the trade date is 2026-11-01; "
    "Then hour_start includes; |hour|; |25|",
    f"Given unless stated, the resources have; |pmax|; |{{4/5}}|; {BIDS}; Then the bids are; |mw|; |4|",
    f"{BIDS}; And no {{bids/branches}}; Then the bids are empty",
    f"Given bid_cap is {{900/899}}; {BIDS}; Then bid_within_cap finds nothing",
    f"{BIDS}; Then bid_within_cap finds; |resource|outcome|message|; |DEAR|rejected|cap is {{500/400}}|",
    f"{BIDS}; When {{bid_within_cap is checked/bid_cap is worked out}}; "
    "Then the findings are; |rule|; |bid_within_cap|",
    f"{BIDS}; Then the bids have no row for; |resource|; |{{DEAR/FAIR}}|",
    f"Given bid_cap is {{500/900}}; {BIDS}; Then the bids are; |resource|; |FAIR|",
    f"{BIDS}; Then the bids are; |resource|; |FAIR|{{/; |FAIR|}}",
    f"Given a day of 2 hours; {BIDS}; And the bids; |resource|hour|mw|price|; "
    "|ODD|1|1|5|; |ODD|2|1|{5/6}|; "
    "Then the bids include; |resource|price|; |ODD|5|",
    f"{BIDS}; Then the resources include; |resource|{{sc/pmax}}|; |FAIR||",
    f"{MARKET}; When the {{clearing/bidding}} stage runs; Then the total cost is 100",
    f"{MARKET}; When every stage runs; Then the total cost is {{100/101}}",
    f"{MARKET}; When every stage runs; Then the costs include; |rule|cost|; |energy_cost|{{100/0}}|",
    f"{MARKET}; And no {{bids/branches}}; When every stage runs; Then the clearing stage is skipped",
    f'{MARKET}; When {{lmp/offers}} is worked out; Then it fails with "solved"',
    f'{MARKET}; When lmp is worked out; Then it fails with "{{solved/something else}}"',
    f"{MARKET}; When {{offers/lmp}} is worked out; Then bid_cap is 500",
    f"{MARKET}; When every stage runs; Then in the clearing stage, lmp includes; |value|; |{{20/21}}|",
    "Given the events; |at|event|until|; |2026-06-01|press|2026-06-03|; "
    "And the clock advances to {2026-06-03/2026-06-02}; Then lamp is; |state|; |dark|",
    f"{THIRST}; When QUICK runs at {{00:00/00:30}}; Then in that run, poured is; |value|; |3|",
    f"{THIRST}; When QUICK runs at 00:00; Then in that run, poured includes; |value|; |{{3/4}}|",
    f"{THIRST}; When QUICK runs at 00:00; Then in that run, {{bids/poured}} is empty",
    f"{SOLD}; Then seller {{X/Y}} gets own_awards; |resource|mw|; |FAIR|5|",
    f"{SOLD}; Then the regulator gets own_awards?hour=1, including; |mw|; |{{5/6}}|",
    f"{SOLD}; Then the operator gets own_awards, with no row for; |resource|; |{{DEAR/FAIR}}|",
    f"{SOLD}; Then SC {{Y/X}} gets no rows of own_awards",
    f"{SOLD}; Then {{the public/the regulator}} is refused own_awards",
    f"{SOLD}; Then {{area A/seller X}} is refused rest_editor",
    f"{SOLD}; Then seller X gets bought_output with just the columns trade_date, resource, hour{{, mw/}}",
    f"{PRICED}; And a correction changes the prices to; |node|price|; |N|{{8/7}}|; "
    "Then the public gets node_prices; |PRICE|VERSION|; |7|original|; |8|corrected|",
    f"{PRICED}; And a run of 2026-05-01 is served too, with the prices; |node|price|; |{{M/N}}|1|; "
    "When the public opens node_prices; Then the filter NODE offers All, M, N",
    f"{SOLD}; When the operator opens front_page{{?resource=FAIR/}}; Then the filter resource is set to FAIR",
    f"{SOLD}; When seller {{X/Y}} opens front_page; Then the page's own_awards is; |mw|; |5|",
    f"{SOLD}; When seller X opens front_page; Then the page's own_awards includes; |mw|; |{{5/6}}|",
    f"{SOLD}; When seller X opens front_page; Then the page's own_awards totals; |mw|; |{{5/6}}|",
    f"{SOLD}; When seller {{Y/X}} opens front_page; Then the page's own_awards is empty",
    f'{SOLD}; When seller {{Y/X}} opens front_page; Then the page does not show "FAIR"',
    f'{SOLD}; When seller X opens {{front_page/rest_editor}}; Then on the page, "h1" reads Front page',
    f"{SOLD}; When seller {{X/Y}} opens rest_editor; And they submit request_rest; "
    "|resource|days|; |FAIR|2|; Then the rests are; |days|; |2|",
]
LAMP = """
    - {event: press, says: A press., columns: {until: {says: When it goes out., type: time}}}
    - workflow: lamp
      says: A lamp.
      columns: {until: {says: When it goes out., type: time}}
      states: {dark: Not lit., lit: Lit.}
      transitions:
        - {says: It lights., event: press, from: dark, to: lit}
        - {says: It goes out., at: until, from: lit, to: dark}
"""
TAP = """
    - {dimension: tap, says: A tap.}
    - {dimension: start, says: A start., type: time}
    - {table: thirsts, says: Thirst., keys: [tap, start], columns: {spent: {says: How much., unit: $}}}
    - {table: drinks, says: Drinks., keys: [tap, start], columns: {spent: {says: How much., unit: $}}}
    - {derive: pours, says: The runs., for_each: thirsts, columns: {minutes: 60, intervals: 1, rank: 1}}
    - {derive: this_pour, says: A run., for_each: thirsts, columns: {minutes: 60, intervals: 1, rank: 1}}
    - {variable: poured, says: Water., topic: water, for_each: thirsts, lower: spent, unit: $}
    - {cost: water_cost, says: Its cost., topic: water, for_each: poured, value: poured}
    - {derive: drunk, says: A drink., for_each: poured, columns: {spent: poured}}
    - {model: water, says: A model., topics: [water]}
    - stage: pouring
      says: A rolling stage.
      after: clearing
      needs: [thirsts]
      solves: water
      rolls: {through: pours, current: this_pour, fills: {drinks: drunk}}
"""


def outcomes(folder: Path, *scenarios: str) -> list[tuple[str, str]]:
    text = "".join(f"Scenario: S{n}\n{each}\n".replace("; ", "\n") for n, each in enumerate(scenarios))
    own = toy.overlay(folder, {"own.feature": f"Feature: Own\n{text}", "lamp.yaml": LAMP, "tap.yaml": TAP})
    found = gridlex.verify("own.feature", rules=[RULES, own])
    return list(zip(found["outcome"], found["message"], strict=True))


def variant(case: str, which: int) -> str:
    return re.sub(r"\{(.*?)/(.*?)\}", lambda found: found[which], case)


@pytest.mark.parametrize("case", CASES, ids=range(len(CASES)))
def test_a_step_passes_with_the_right_words_and_fails_with_the_wrong(tmp_path: Path, case: str) -> None:
    right, wrong = outcomes(tmp_path, variant(case, 1), variant(case, 2))
    assert right == ("passed", "")
    assert wrong[0] == "failed"
    assert "Error(" not in wrong[1]


def test_the_cases_above_use_every_step(tmp_path: Path) -> None:
    text = "".join(f"Scenario: S{n}\n{variant(each, 1)}\n" for n, each in enumerate(CASES))
    own = toy.overlay(tmp_path, {"own.feature": "Feature: Own\n" + text.replace("; ", "\n")})
    used = {steps.find(step)[0] for each in read_scenarios(load_rulebook([own])) for step in each.steps}
    assert used == set(steps.DEFINITIONS)


@pytest.mark.parametrize(
    ("scenario", "problem"),
    [
        ("Then bid_within_cap finds nothing", "was not evaluated on any row"),
        ("Then bid_cpa is 500", 'Did you mean "bid_cap"'),
        (f"{BIDS}; Then the bids are; |prize|; |20|", 'Did you mean "price"'),
        ("Then bid_cap is 500; Given no bids", "a Given step must come before"),
        ("Given the bids; |resource|mw|; Then bid_cap is 500", "at least one row"),
        ("Given the bids; |resource|mw|; |A|5O|; Then the bids are empty", '"5O" is not a number'),
        ("Given unless stated, the bids have; |mw|; |1|; |2|; Then bid_cap is 500", "takes one row"),
        ("Given the trade date is soon; Then bid_cap is 500", "soon"),
        ("Then bid_within_cap is empty", "is a check"),
    ],
)
def test_a_mistake_in_a_scenario_fails_it_with_advice(tmp_path: Path, scenario: str, problem: str) -> None:
    [(outcome, message)] = outcomes(tmp_path, scenario)
    assert outcome == "failed"
    assert problem in message


@pytest.mark.parametrize(
    ("found", "written", "agrees"),
    [
        (1 / 3, "0.33", True),
        (1 / 3, "0.34", False),
        (1 / 3, "0.3", False),
        (30.4, "30", False),
        (0.0, "", False),
        (None, "", True),
        (None, "0", False),
        (True, "true", True),
        (1.0, "true", False),
    ],
)
def test_a_number_is_exact_unless_written_with_two_decimals(
    found: object, written: str, agrees: bool
) -> None:
    assert same(found, written) is agrees


def test_a_time_among_the_keys_of_a_finding_may_be_written_in_any_form() -> None:
    assert same("2021-06-10 06:00-0700", "2021-06-10 06:00")
    assert not same("2021-06-10 06:00-0700", "2021-06-10 07:00")
