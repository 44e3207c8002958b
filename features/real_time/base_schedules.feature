Feature: Base schedules and their revisions

  Background:
    Given the nodes
      | node | baa | typical_load |
      | BUS  | A   | 100          |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the rt energy bids have
      | segment |
      | 1       |
    And unless stated, the forecasts have
      | baa | market | kind   | interval_start   |
      | A   | RTPD   | demand | 2026-06-01 00:00 |
    And the forecasts
      | market | mw  |
      | RTPD   | 100 |
      | DAM    | 100 |
    And the resources
      | resource | pmin | pmax |
      | COAL     | 20   | 200  |

  Scenario: Each test goes by the latest schedule and transfer that were in time for it
    Given the resources
      | resource | pmax |
      | HYDRO    | 50   |
    And the base schedules
      | resource | mw  |
      | COAL     | 100 |
    And the base schedule revisions
      | resource | by_test | mw  |
      | COAL     | T-55    | 110 |
      | HYDRO    | T-55    | 10  |
      | HYDRO    | T-40    | 30  |
    And the transfer paths
      | path | from_baa | to_baa |
      | AB   | A        | B      |
    And the base transfers
      | path | mw |
      | AB   | 5  |
    And the base transfer revisions
      | path | by_test | mw |
      | AB   | T-40    | 25 |
    When the ruc stage runs
    Then tested_base is
      | resource | test | value |
      | COAL     | T-75 | 100   |
      | COAL     | T-55 | 110   |
      | COAL     | T-40 | 110   |
      | HYDRO    | T-75 | 0     |
      | HYDRO    | T-55 | 10    |
      | HYDRO    | T-40 | 30    |
    And tested_transfers includes
      | test | value |
      | T-55 | 5     |
      | T-40 | 25    |
    And planned_transfers is
      | path | value |
      | AB   | 25    |

  Scenario: A unit without a bid runs at its final base schedule
    Given the base schedules
      | resource | mw |
      | COAL     | 60 |
    And the base schedule revisions
      | resource | by_test | mw  |
      | COAL     | T-40    | 100 |
    When RTD runs at 00:00
    Then rt_schedules includes
      | resource | online | mw  |
      | COAL     | yes    | 100 |

  Scenario Outline: A base schedule outside the unit's range is refused
    Given the base schedules
      | resource | mw   |
      | COAL     | <mw> |
    When base_schedule_is_valid is checked
    Then it fails with "0 MW or from 20 to 200 MW"

    Examples:
      | mw  |
      | 19  |
      | 201 |
