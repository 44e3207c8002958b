Feature: Multi-stage generators in real time
  The IFM has PLANT in TWO, and RUC in ONE. GAS asks 21 $/MWh, and PLANT 20.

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
      | resource | pmin | pmax | must_run | minimum_load_cost |
      | PLANT    | 20   | 150  | yes      | 100               |
      | GAS      | 0    | 300  | yes      | 0                 |
    And the configurations
      | resource | configuration | lower | upper | added_cost | initial |
      | PLANT    | ONE           | 20    | 50    | 0          | yes     |
      | PLANT    | TWO           | 50    | 80    | 400        | no      |
      | PLANT    | THREE         | 80    | 150   | 1000       | no      |
    And the transitions
      | resource | from_configuration | configuration |
      | PLANT    | ONE                | TWO           |
      | PLANT    | TWO                | THREE         |
      | PLANT    | TWO                | ONE           |
    And the rt energy bids
      | resource | to_mw | price |
      | PLANT    | 150   | 20    |
      | GAS      | 300   | 21    |
    And the ifm schedules
      | resource | online | mw | pumped | configuration |
      | PLANT    | yes    | 60 | 0      | TWO           |
    And the ruc schedules
      | resource | online | mw | configuration |
      | PLANT    | yes    | 40 | ONE           |

  @DAME-BRQ-06060
  Scenario: The IFM's configuration costs no more than RUC's lower one
    When RTPD runs at 00:00
    # TWO saves 30 $/h, which would not pay for 400 if ONE were the reference. THREE saves 20 more, for 600.
    Then rt_schedules includes
      | resource | configuration | mw |
      | PLANT    | TWO           | 80 |

  Scenario: A plant that runs below the IFM's configuration records the cost of the one that it is in
    Given the rt derates
      | resource | upper |
      | PLANT    | 45    |
    When RTPD runs at 00:00
    # A quarter of ONE's 100 $/h, and not of TWO's 500.
    Then rt_schedules includes
      | resource | configuration | commitment_cost |
      | PLANT    | ONE           | 25              |

  @DAME-BRQ-06060
  Scenario: Minimum load cost is measured from the IFM's configuration
    Given a day of 2 hours
    And no ifm schedules
    And the ifm schedules
      | resource | hour | configuration |
      | PLANT    | 1    | TWO           |
    And the rt schedules
      | rt_market | resource | interval_start   | configuration | binding | mw  |
      | RTPD      | PLANT    | 2026-06-01 00:00 | THREE         | yes     | 100 |
      | RTPD      | PLANT    | 2026-06-01 00:15 | TWO           | yes     | 60  |
      | RTPD      | PLANT    | 2026-06-01 00:30 | ONE           | yes     | 40  |
      | RTPD      | PLANT    | 2026-06-01 00:45 |               | yes     | 0   |
      | RTPD      | PLANT    | 2026-06-01 01:00 | TWO           | yes     | 60  |
      | RTPD      | PLANT    | 2026-06-01 01:15 | TWO           | no      | 60  |
    # A quarter of 1,100, 500, 100 or 0 $/h, less the IFM's 500 in the first hour.
    Then rt_minimum_load_costs is
      | interval_start   | reference_configuration | amount |
      | 2026-06-01 00:00 | TWO                     | 150    |
      | 2026-06-01 00:15 | TWO                     | 0      |
      | 2026-06-01 00:30 | TWO                     | -100   |
      | 2026-06-01 00:45 | TWO                     | -125   |
      | 2026-06-01 01:00 |                         | 125    |

  Scenario: RTD moves to the configuration that RTPD chose, by the registered transitions
    Given the rt schedules
      | rt_market | resource | interval_start   | configuration | mw  |
      | RTPD      | PLANT    | 2026-06-01 00:00 | THREE         | 100 |
    And look_ahead_minutes[RTD] is 15
    When RTD runs at 00:00
    Then rt_schedules includes
      | rt_market | resource | interval_start   | configuration |
      | RTD       | PLANT    | 2026-06-01 00:00 | TWO           |
      | RTD       | PLANT    | 2026-06-01 00:05 | THREE         |
