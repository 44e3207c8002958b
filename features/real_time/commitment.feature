Feature: Which market commits which unit, and where a run begins
  GAS always runs, at 40 $/MWh. Demand is 100 MW.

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
      | resource | pmax | must_run |
      | GAS      | 300  | yes      |
    And the rt energy bids
      | resource | to_mw | price |
      | GAS      | 300   | 40    |

  Scenario Outline: A market starts the units that are quick enough for it, once they have had notice
    Given the resources
      | resource | pmin | pmax | start_up_minutes | min_up_hours |
      | QUICK    | 5    | 20   | 30               | 1            |
      | MEDIUM   | 5    | 20   | 60               | 2            |
      | LONG     | 5    | 20   | 60               | 4            |
    And the rt energy bids
      | resource | to_mw | price |
      | QUICK    | 20    | 10    |
      | MEDIUM   | 20    | 10    |
      | LONG     | 20    | 10    |
    When <market> runs at 00:00
    # STUC is launched 52.5 minutes ahead, and RTPD 22.5.
    Then rt_schedules includes
      | resource | interval_start   | online          |
      | QUICK    | 2026-06-01 00:00 | <quick at once> |
      | QUICK    | 2026-06-01 00:15 | <quick>         |
      | MEDIUM   | 2026-06-01 00:00 | no              |
      | MEDIUM   | 2026-06-01 00:15 | <medium>        |
      | LONG     | 2026-06-01 00:45 | no              |

    Examples:
      | market | quick at once | quick | medium |
      | STUC   | yes           | yes   | yes    |
      | RTPD   | no            | yes   | no     |
      | RTD    | no            | no    | no     |

  Scenario: The IFM's commitment stands, and RUC's may be taken back
    Given the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | OF_IFM   | 5    | 20   | 10               | 900               |
      | OF_RUC   | 5    | 20   | 10               | 900               |
    And the rt energy bids
      | resource | to_mw | price |
      | OF_IFM   | 20    | 90    |
      | OF_RUC   | 20    | 90    |
    And the ifm schedules
      | resource | online | mw | pumped |
      | OF_IFM   | yes    | 5  | 0      |
      | OF_RUC   | no     | 0  | 0      |
    And the ruc schedules
      | resource | online | mw |
      | OF_RUC   | yes    | 5  |
    When RTPD runs at 00:00
    Then rt_schedules includes
      | resource | online |
      | OF_IFM   | yes    |
      | OF_RUC   | no     |

  Scenario: A run begins from RTD's last dispatch, and a unit that is too high to stop comes down first
    Given the resources
      | resource | pmin | pmax | ramp_rate |
      | STEAM    | 10   | 100  | 2         |
    And the rt energy bids
      | resource | to_mw | price |
      | STEAM    | 100   | 10    |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTD       | STEAM    | 2026-06-01 00:25 | 45 |
    When RTD runs at 00:30
    # No plan has it on. It can stop from 10 + 7.5 * 2 MW.
    Then rt_schedules includes
      | resource | interval_start   | mw |
      | STEAM    | 2026-06-01 00:30 | 35 |
      | STEAM    | 2026-06-01 00:35 | 25 |
      | STEAM    | 2026-06-01 00:40 | 0  |

  Scenario: RTD follows RTPD and then STUC, but not to a start within the minimum down time
    Given the resources
      | resource | pmin | pmax | min_down_hours |
      | STEAM    | 10   | 10   | 0.5            |
    And the rt energy bids
      | resource | to_mw | price |
      | STEAM    | 10    | 10    |
    And the rt schedules
      | rt_market | resource | interval_start   | online | mw |
      | RTPD      | STEAM    | 2026-06-01 00:00 | yes    | 10 |
      | RTPD      | STEAM    | 2026-06-01 00:15 | no     | 0  |
      | STUC      | STEAM    | 2026-06-01 00:15 | yes    | 10 |
      | STUC      | STEAM    | 2026-06-01 00:30 | yes    | 10 |
      | STUC      | STEAM    | 2026-06-01 00:45 | yes    | 10 |
    When RTD runs at 00:00
    Then rt_schedules includes
      | rt_market | resource | interval_start   | online |
      | RTD       | STEAM    | 2026-06-01 00:10 | yes    |
      | RTD       | STEAM    | 2026-06-01 00:15 | no     |
      | RTD       | STEAM    | 2026-06-01 00:40 | no     |
      | RTD       | STEAM    | 2026-06-01 00:45 | yes    |

  Scenario: RTD keeps a fifteen-minute import's schedule, and the reserve above it
    Given the resources
      | resource | resource_type | pmax |
      | IMPORT   | import_15min  | 50   |
    And the rt energy bids
      | resource | to_mw | price |
      | IMPORT   | 50    | 10    |
    And the rt service bids
      | resource | product | mw | price |
      | IMPORT   | SR      | 20 | 1     |
    And the ifm awards
      | resource | product | mw |
      | IMPORT   | SR      | 20 |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTPD      | IMPORT   | 2026-06-01 00:00 | 25 |
    When RTD runs at 00:00
    Then rt_schedules includes
      | rt_market | resource | interval_start   | mw |
      | RTD       | IMPORT   | 2026-06-01 00:10 | 25 |
    And rt_as_awards includes
      | resource | mw |
      | IMPORT   | 20 |

  Scenario: An hourly block has one schedule for the hour
    Given the resources
      | resource | resource_type | pmax |
      | BLOCK    | import_hourly | 150  |
    And the rt energy bids
      | resource | to_mw | price |
      | BLOCK    | 150   | 10    |
    And the forecasts
      | interval_start   | mw |
      | 2026-06-01 00:30 | 70 |
    When RTPD runs at 00:00
    Then rt_schedules includes
      | resource | mw |
      | BLOCK    | 70 |

  Scenario: Later runs of the hour keep that schedule
    Given the resources
      | resource | resource_type | pmax |
      | BLOCK    | import_hourly | 150  |
    And the rt energy bids
      | resource | to_mw | price |
      | BLOCK    | 150   | 10    |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTPD      | BLOCK    | 2026-06-01 00:00 | 60 |
    When RTPD runs at 00:15
    Then rt_schedules includes
      | resource | mw |
      | BLOCK    | 60 |

  Scenario: A pump keeps its day-ahead schedule
    Given the resources
      | resource | resource_type  | pmax | start_up_minutes |
      | LAKE     | pumped_storage | 50   | 5                |
    And the pumps
      | resource | pump_mw |
      | LAKE     | 30      |
    And the rt energy bids
      | resource | to_mw | price |
      | LAKE     | 50    | 10    |
    And the ifm schedules
      | resource | online | mw  | pumped |
      | LAKE     | no     | -30 | 30     |
    When RTPD runs at 00:00
    Then rt_schedules includes
      | resource | mw  |
      | LAKE     | -30 |
      | GAS      | 130 |
