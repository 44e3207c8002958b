Feature: The bid range capacity test
  GAS has a base schedule of 100 MW, and offers from 60 to 150.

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
    And the resources
      | resource | pmax |
      | GAS      | 200  |
    And the base schedules
      | resource | mw  |
      | GAS      | 100 |
    And the rt self schedules
      | resource | mw |
      | GAS      | 60 |
    And the rt energy bids
      | resource | to_mw | price |
      | GAS      | 150   | 30    |

  @EIM20-BRQ-150
  Scenario: The requirements are the test's own, each from the quarter hour that falls shortest
    Given the resources
      | resource | resource_type | pmax |
      | IMPORT   | import_hourly | 50   |
      | EXPORT   | export_hourly | 50   |
    And the base schedules
      | resource | mw |
      | IMPORT   | 30 |
      | EXPORT   | 10 |
    And the transfer paths
      | path | from_baa | to_baa |
      | AB   | A        | B      |
    And the base transfers
      | path | mw |
      | AB   | 15 |
    And the base schedule revisions
      | resource | by_test | mw |
      | IMPORT   | T-40    | 43 |
    And the additional capacity
      | baa | direction | mw |
      | A   | up        | 8  |
      | A   | down      | 4  |
    And the forecasts
      | interval_start   | mw  |
      | 2026-06-01 00:00 | 120 |
      | 2026-06-01 00:15 | 160 |
      | 2026-06-01 00:30 | 160 |
      | 2026-06-01 00:45 | 60  |
    When the ruc stage runs
    # Net interchange is 15 + 10 - 30 = -5, and -18 at T-40. Up: 160 - 5 + 8 - 100. Down: 100 - 60 + 5 + 4.
    Then rt_capacity_tests is
      | baa | test | direction | worst_interval   | requirement | capacity | insufficiency | passed |
      | A   | T-75 | up        | 2026-06-01 00:15 | 63          | 50       | 13            | no     |
      | A   | T-55 | up        | 2026-06-01 00:15 | 63          | 50       | 13            | no     |
      | A   | T-40 | up        | 2026-06-01 00:15 | 50          | 50       | 0             | yes    |
      | A   | T-75 | down      | 2026-06-01 00:45 | 49          | 40       | 9             | no     |
      | A   | T-55 | down      | 2026-06-01 00:45 | 49          | 40       | 9             | no     |
      | A   | T-40 | down      | 2026-06-01 00:45 | 62          | 40       | 22            | no     |
    And capacity_test_intervals includes
      | test | direction | interval_start   | imbalance | requirement |
      | T-75 | up        | 2026-06-01 00:00 | 15        | 23          |

  Scenario: Room is counted within forecasts, derates and instructions, and on a unit that can start
    Given the forecasts
      | market | mw  |
      | RTPD   | 100 |
      | DAM    | 100 |
    And the forecasts
      | market | kind  | mw |
      | DAM    | solar | 25 |
    And the resources
      | resource | resource_type | pmin | pmax | start_up_minutes | ramp_rate |
      | SUN      | solar         | 0    | 50   | 0                | 50        |
      | PEAKER   | generator     | 10   | 80   | 20               | 1         |
      | STEAM    | generator     | 10   | 80   | 256              | 1         |
      | EXPORT   | export_15min  | 0    | 50   | 0                | 50        |
    And the base schedules
      | resource | mw |
      | SUN      | 40 |
      | EXPORT   | 20 |
    And the rt energy bids
      | resource | to_mw | price |
      | SUN      | 50    | 0     |
      | PEAKER   | 80    | 90    |
      | STEAM    | 80    | 40    |
      | EXPORT   | 50    | 20    |
    And the rt derates
      | resource | upper |
      | GAS      | 130   |
    And the manual dispatches
      | resource | instruction | goto | mw | begins           | ends             |
      | GAS      | ONE         | min  | 90 | 2026-06-01 00:00 | 2026-06-01 01:00 |
    When the ruc stage runs
    # By 00:30 PEAKER has started at 10 MW and ramped for 10 minutes.
    Then tested_room includes
      | interval_start   | resource | direction | bid_mw | ramp_mw |
      | 2026-06-01 00:15 | GAS      | up        | 30     | 30      |
      | 2026-06-01 00:15 | GAS      | down      | 10     | 10      |
      | 2026-06-01 00:15 | SUN      | up        | -15    | -15     |
      | 2026-06-01 00:15 | SUN      | down      | 40     | 40      |
      | 2026-06-01 00:00 | PEAKER   | up        | 80     | 0       |
      | 2026-06-01 00:15 | PEAKER   | up        | 80     | 20      |
      | 2026-06-01 00:15 | PEAKER   | down      | 0      | 0       |
      | 2026-06-01 00:15 | STEAM    | up        | 0      | 0       |
      | 2026-06-01 00:15 | EXPORT   | up        | 20     | 20      |
      | 2026-06-01 00:15 | EXPORT   | down      | 30     | 30      |
