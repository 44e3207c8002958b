Feature: What a resource forces in the IFM is not made whole

  Background:
    Given a day of 4 hours
    And unless stated, the resources have
      | baa  | pmin | pmax | minimum_load_cost |
      | CISO | 20   | 200  | 900               |
    And unless stated, the da schedules have
      | lmp |
      | 25  |
    And the da energy bids
      | resource | segment | from_mw | to_mw | price |
      | UNIT     | 1       | 20      | 200   | 70    |

  # An hour at Pmin loses 900 - 20 * 25 = 400, and each MW above it 70 - 25 = 45.

  @DAME-BRQ-09200
  Scenario: The ramps to and from a self-schedule are its own, and what lies above them is the market's
    Given the resources
      | resource | ramp_rate | ramp_down_rate | initially_online |
      | UNIT     | 1.5       | 1              | yes              |
    And the da schedules
      | resource | hour | mw  |
      | UNIT     | 1    | 90  |
      | UNIT     | 2    | 180 |
      | UNIT     | 3    | 120 |
      | UNIT     | 4    | 70  |
    And the da commitments
      | resource | hour | self_scheduled_mw |
      | UNIT     | 2    | 180               |
    # It climbs 90 MW an hour and falls 60. Only 70 - 60 = 10 MW of hour 4 were chosen: 10 * 45.
    Then market_range includes
      | horizon | interval_start   | least | held_on |
      | DAM     | 2026-06-01 00:00 | 90    | yes     |
      | DAM     | 2026-06-01 02:00 | 120   | yes     |
      | DAM     | 2026-06-01 03:00 | 60    | yes     |
    And bid_cost_recovery is
      | hour | amount |
      | 4    | -450   |

  @DAME-BRQ-09200
  Scenario Outline: A unit answers for the state in which it begins the day, and for being must-run
    Given the resources
      | resource | initially_online | initial_hours | min_up_hours | initial_mw | ramp_rate | shut_down_limit | must_run |
      | UNIT     | yes              | 1             | <up>         | <mw>       | <ramp>    | <limit>         | <must>   |
    And the da schedules
      | resource | mw |
      | UNIT     | 20 |
    Then daily_uplift includes
      | uplift_market | value    |
      | IFM           | <uplift> |

    # 400 for each hour that it could have been off. From 80 MW it needs an hour to be within 20 + 30 MW, or under 60.
    Examples:
      | up | mw | ramp | limit | must | uplift |
      | 1  | 20 | 1    |       | no   | 1600   |
      | 4  | 20 | 1    |       | no   | 400    |
      | 1  | 80 | 1    |       | no   | 1200   |
      | 1  | 80 | 1    | 80    | no   | 1600   |
      | 1  | 80 | 9    | 60    | no   | 1200   |
      | 1  | 20 | 1    |       | yes  | 0      |

  @DAME-BRQ-09200
  Scenario Outline: A self-schedule answers for its start and its minimum up time
    Given the resources
      | resource | min_up_hours |
      | UNIT     | <up>         |
    And the da schedules
      | resource | hour | mw |
      | UNIT     | 1    | 20 |
      | UNIT     | 2    | 20 |
      | UNIT     | 3    | 20 |
    And the da commitments
      | resource | hour  | ifm_cost | self_scheduled_mw |
      | UNIT     | 1     | 3900     | <first>           |
      | UNIT     | 3     | 900      | <third>           |
    Then daily_uplift includes
      | uplift_market | value    |
      | IFM           | <uplift> |

    # The start costs 3000, and each of the three hours 400.
    Examples:
      | first | third | up | uplift |
      | 0     | 0     | 2  | 4200   |
      | 20    | 0     | 1  | 800    |
      | 20    | 0     | 2  | 400    |
      | 0     | 20    | 1  | 800    |
      | 0     | 20    | 2  | 400    |
      | 0     | 20    | 3  | 0      |

  @DAME-BRQ-09200
  Scenario Outline: Between two self-schedules a unit is paid only what it loses beyond the start that it is spared
    Given the resources
      | resource | min_down_hours |
      | UNIT     | <down>         |
    And the start up costs
      | resource | tier | cost |
      | UNIT     | 1    | 650  |
    And the da schedules
      | resource | mw |
      | UNIT     | 20 |
    And the da commitments
      | resource | hour | self_scheduled_mw |
      | UNIT     | 1    | 20                |
      | UNIT     | 4    | 20                |
    Then daily_uplift includes
      | uplift_market | value    |
      | IFM           | <uplift> |

    # 2 * 400 - 650, unless it could not have rested for long enough.
    Examples:
      | down | uplift |
      | 2    | 150    |
      | 3    | 0      |

  @DAME-BRQ-09200
  Scenario Outline: Self-scheduling the hour that pays does not take its gain out of the day
    Given the resources
      | resource | initially_online |
      | UNIT     | yes              |
    And the da schedules
      | resource | hour | mw | lmp |
      | UNIT     | 1    | 30 | 75  |
      | UNIT     | 2    | 20 | 25  |
      | UNIT     | 3    | 20 | 25  |
    And the da commitments
      | resource | hour | self_scheduled_mw |
      | UNIT     | 1    | <mw>              |
    # Hour 1 gains 20 * 75 - 900 + 10 * 5 = 650, against 2 * 400.
    Then daily_uplift includes
      | uplift_market | value |
      | IFM           | 150   |

    Examples:
      | mw |
      | 0  |
      | 30 |

  @DAME-BRQ-09200
  Scenario: Energy that a daily minimum asks for is its own, with the start
    Given the resources
      | resource |
      | UNIT     |
    And the daily energy limits
      | resource | minimum |
      | UNIT     | 130     |
    And the da schedules
      | resource | hour | mw  |
      | UNIT     | 2    | 100 |
      | UNIT     | 3    | 40  |
    And the da commitments
      | resource | hour | ifm_cost |
      | UNIT     | 2    | 3900     |
    # Of 140 MWh, 10 were chosen: 10 * 45.
    Then bid_cost_recovery is
      | hour | amount |
      | 3    | -450   |

  @DAME-BRQ-09200
  Scenario: Charging that a final charge asks for is its own
    Given the resources
      | resource | resource_type | pmin | minimum_load_cost |
      | CELL     | storage       | -50  | 0                 |
    And the storage limits
      | resource | max_charge | initial_charge | final_charge | efficiency |
      | CELL     | 100        | 10             | 42           | 0.8        |
    And the da energy bids
      | resource | segment | from_mw | to_mw | price |
      | CELL     | 1       | -50     | 0     | -100  |
    And the da schedules
      | resource | hour | mw  |
      | CELL     | 1    | -30 |
      | CELL     | 3    | -12 |
    # It needs 32 / 0.8 = 40 MWh. The other 2 lose 25 + 100 each.
    Then bid_cost_recovery is
      | hour | amount |
      | 3    | -250   |

  @DAME-BRQ-09200
  Scenario: The IFM's bids are settled although no mitigation pass runs
    Given no da energy bids
    And the nodes
      | node | baa  | typical_load |
      | N    | CISO | 1            |
    And the resources
      | resource | resource_type | pmin | minimum_load_cost |
      | UNIT     | generator     | 20   | 900               |
      | HOMES    | load          | 0    | 0                 |
    And the energy bids
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 60    | 15    |
      | UNIT     | 2       | 200   | 25    |
    And the self schedules
      | resource | mw |
      | HOMES    | 80 |
    When every stage runs
    # 80 * 25, against 900 + 40 * 15 + 20 * 25.
    Then the ifm_mpm stage is skipped
    And ifm_bid_costs includes
      | resource | revenue | bid_cost |
      | UNIT     | 2000    | 2000     |

  @DAME-BRQ-09200
  Scenario: A plant answers for the configurations that it must pass through, and stay in, to stop
    Given the resources
      | resource | initially_online | initial_hours |
      | UNIT     | yes              | 1             |
    And the configurations
      | resource | configuration | lower | upper | least_hours_in | initial |
      | UNIT     | ONE           | 20    | 90    | 0              | no      |
      | UNIT     | TWO           | 120   | 200   | 3              | yes     |
    And the da schedules
      | resource | hour | mw  | configuration |
      | UNIT     | 1    | 120 | TWO           |
      | UNIT     | 2    | 122 | TWO           |
      | UNIT     | 3    | 20  | ONE           |
      | UNIT     | 4    | 20  | ONE           |
    # It owes TWO two more hours, and then ONE an hour. That leaves 2 * 45 and 400.
    Then bid_cost_recovery is
      | hour | amount |
      | 2    | -90    |
      | 4    | -400   |
