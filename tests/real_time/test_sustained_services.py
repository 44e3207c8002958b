"""The sufficiency tests take a service that an overlay leaves without a duration as RTPD does."""

import gridlex

FEATURE = """\
Feature: An overlay gives spinning reserve no time to be sustained for

  Background:
    Given the nodes
      | node | baa | typical_load |
      | BUS  | A   | 100          |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the rt energy bids have
      | segment | price |
      | 1       | 30    |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 100 |

  Scenario: Storage sustains a service that has no time of its own for one quarter hour, as in RTPD
    Given the resources
      | resource | resource_type | pmin | pmax |
      | BATTERY  | storage       | -80  | 80   |
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 40         | 30             |
    And the base schedules
      | resource | mw |
      | BATTERY  | 0  |
    And the rt energy bids
      | resource | to_mw |
      | BATTERY  | 80    |
    And the ifm awards
      | resource | product | mw |
      | BATTERY  | SR      | 28 |
    When the ruc stage runs
    # It keeps 28 MW * 15 minutes = 7 MWh of its 30.
    Then tested_room includes
      | direction | interval_start   | bid_mw |
      | up        | 2026-06-01 00:45 | 23     |
"""


def test_such_a_service_is_sustained_for_a_quarter_hour(tmp_path):
    (tmp_path / "minutes.yaml").write_text("- {parameter: rt_sustained_minutes, value: {RU: 30}}\n")
    (tmp_path / "storage.feature").write_text(FEATURE)
    outcomes = gridlex.verify(str(tmp_path / "storage.feature"), rules=tmp_path)
    assert outcomes[["outcome", "message"]].to_numpy().tolist() == [["passed", ""]]
