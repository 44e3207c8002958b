"""Bid cost recovery takes a service that an overlay leaves without a duration as the market does."""

import gridlex

FEATURE = """\
Feature: An overlay gives regulation up no time to be sustained for

  Scenario: Storage answers for the charge that sustains it for one quarter hour
    Given the resources
      | resource | baa  | resource_type | pmin | pmax |
      | CELL     | CISO | storage       | -60  | 60   |
    And the storage limits
      | resource | max_charge | initial_charge |
      | CELL     | 100        | 2              |
    And the da awards
      | resource | product | mw | price |
      | CELL     | RU      | 32 | 0     |
    And the rt energy bids
      | resource | segment | from_mw | to_mw | price |
      | CELL     | 1       | -60     | 60    | -20   |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  | lmp | state_of_charge |
      | RTPD      | CELL     | 2026-06-01 00:00 | -44 | 80  | 13              |
    # A quarter hour of 32 MW takes 8 MWh. The other 5 were chosen, and each loses 80 + 20.
    Then bid_cost_recovery is
      | amount |
      | -500   |
"""


def test_such_a_service_holds_charge_for_one_interval(tmp_path):
    (tmp_path / "minutes.yaml").write_text("- {parameter: rt_sustained_minutes, value: {SR: 30}}\n")
    (tmp_path / "storage.feature").write_text(FEATURE)
    outcomes = gridlex.verify(str(tmp_path / "storage.feature"), rules=tmp_path)
    assert outcomes[["outcome", "message"]].to_numpy().tolist() == [["passed", ""]]
