Feature: An order of priority holds at any nodal price, or a finding says that it does not
  Three equal lines join WEST, MID and CITY, and DIRECT is full. It carries 2/3 of what WEST sends to CITY and 1/3 of
  what MID does, so one more MW in CITY takes two more from MID and one less from WEST.

  Background:
    Given the zones
      | zone | baa |
      | Z    | A   |
    And the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | Z    | 0            |
      | MID  | A   | Z    | 0            |
      | CITY | A   | Z    | 1            |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | DIRECT | WEST      | CITY    | 0.1       | 80            |
      | UPPER  | WEST      | MID     | 0.1       | 900           |
      | LOWER  | MID       | CITY    | 0.1       | 900           |
    And the resources
      | resource | resource_type | node | pmax | must_run | mitigation_exempt |
      | CHEAP    | generator     | WEST | 600  | yes      | yes               |
      | DEAR     | generator     | MID  | 600  | yes      | yes               |
      | TOWN     | load          | CITY | 400  | no       | yes               |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 600   | 10    |
      | DEAR     | 1       | 600   | 950   |

  Scenario: Self-scheduled demand is served while any bid can serve it, and pays what that costs
    Given the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    When the ifm stage runs
    # CITY's price is 2 * 950 - 10, above the penalty of 1800.
    Then ifm_schedules includes
      | resource | mw  | lmp  |
      | TOWN     | 200 | 1890 |
      | DEAR     | 160 | 950  |
      | CHEAP    | 40  | 10   |
    And self_schedule_is_kept finds nothing

  Scenario: It is cut only by what no bid could serve, and no line is overloaded for its sake
    Given the self schedules
      | resource | mw  |
      | TOWN     | 260 |
    When the ifm stage runs
    # With all from MID, DIRECT lets 3 * 80 MW through.
    Then ifm_schedules includes
      | resource | mw  |
      | TOWN     | 240 |
      | DEAR     | 240 |
    And the findings are
      | rule                  | outcome | message |
      | self_schedule_is_kept | relaxed | 20 MW   |

  Scenario: A price beyond what the market will pay for a priority leaves a warning
    Given the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And priority_multiple is 1.04
    When the ifm stage runs
    # 1.04 * 1800 is less than 1890, so TOWN gets only what WEST can send: 80 * 3 / 2.
    Then ifm_schedules includes
      | resource | mw  |
      | TOWN     | 120 |
    And the findings are
      | rule                  | outcome | message                             |
      | self_schedule_is_kept | warning | The order of priority does not hold |
      | self_schedule_is_kept | relaxed | 80 MW                               |

  Scenario: A lower priority goes first, although it does half as much for the line
    Given no energy bids
    And the resources
      | resource | resource_type | node | pmax |
      | LOW      | export_hourly | MID  | 100  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 600   | 10    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
      | LOW      | 60  |
    When the ifm stage runs
    # DIRECT would carry 2/3 * 100 + 1/3 * 60, which is 20/3 MW too much. Cutting 20 MW of LOW costs 20 * 1150, and
    # cutting 10 MW of TOWN only 10 * 1800.
    Then ifm_schedules includes
      | resource | mw  |
      | TOWN     | 100 |
      | LOW      | 40  |

  Scenario: A self-schedule is kept although that takes a dear transition
    Given the resources
      | resource | node | pmin | pmax | must_run |
      | PLANT    | CITY | 30   | 160  | yes      |
    And the configurations
      | resource | configuration | lower | upper | initial |
      | PLANT    | SMALL         | 30    | 85    | yes     |
      | PLANT    | LARGE         | 90    | 160   | no      |
    And the transitions
      | resource | from_configuration | configuration | cost |
      | PLANT    | SMALL              | LARGE         | 8000 |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
      | PLANT    | 90  |
    When the ifm stage runs
    # Cutting 5 MW would cost only 5 * 400.
    Then ifm_schedules includes
      | resource | mw | configuration |
      | PLANT    | 90 | LARGE         |

  Scenario: A transition that costs more than the market will pay for a priority leaves a warning too
    Given the resources
      | resource | node | pmin | pmax | must_run |
      | PLANT    | CITY | 30   | 160  | yes      |
    And the configurations
      | resource | configuration | lower | upper | initial |
      | PLANT    | SMALL         | 30    | 89    | yes     |
      | PLANT    | LARGE         | 90    | 160   | no      |
    And the transitions
      | resource | from_configuration | configuration | cost  |
      | PLANT    | SMALL              | LARGE         | 21000 |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
      | PLANT    | 90  |
    When the ifm stage runs
    # The last MW is worth 50 * 400.
    Then the findings are
      | rule                  | outcome | message                             |
      | self_schedule_is_kept | warning | The order of priority does not hold |
      | self_schedule_is_kept | relaxed | 1 MW                                |

  @DAME-BRQ-05002
  Scenario: RUC buys all the RCU that it can before it marks an export for curtailment
    Given the resources
      | resource | resource_type | node | pmax |
      | ABROAD   | export_hourly | CITY | 30   |
    And the self schedules
      | resource | mw |
      | TOWN     | 90 |
      | ABROAD   | 30 |
    And the capacity bids
      | resource | product | mw  | price |
      | DEAR     | RCU     | 200 | 200   |
      | CHEAP    | RCD     | 200 | 5     |
    And the demand forecast
      | baa | value |
      | A   | 100   |
    When the ruc stage runs
    # Each of the 10 MW costs 2 * 200 + 5, and the export's proxy bid is 300.
    Then ruc_awards includes
      | resource | product | mw |
      | DEAR     | RCU     | 20 |
      | CHEAP    | RCD     | 10 |
    And ruc_proxy_awards is
      | resource | mw |
      | ABROAD   | 0  |

  Rule: In real time

    Background:
      Given the self schedules
        | resource | mw  |
        | TOWN     | 100 |
      And the forecasts
        | baa | market | kind   | interval_start   | mw  |
        | A   | RTPD   | demand | 2026-06-01 00:00 | 200 |
        | A   | DAM    | demand | 2026-06-01 00:00 | 200 |

    Scenario: Load is served before balancing capacity is used or any is shed
      Given the balancing capacity
        | baa | direction | mw | price |
        | A   | up        | 50 | 300   |
      When RTD runs at 00:00
      Then rt_balances includes
        | infeasibility | balancing_capacity |
        | 0             | 0                  |
      And rt_prices includes
        | node | lmp  |
        | CITY | 1890 |

    @RAE-BRQ116
    Scenario Outline: Storage charges to its minimum whatever the price, but never at the expense of load
      Given the resources
        | resource | resource_type | node | pmin | pmax | mitigation_exempt |
        | CELL     | storage       | CITY | -80  | 80   | yes               |
      And the rt energy bids
        | resource | segment | to_mw | price |
        | CELL     | 1       | 80    | 40    |
      And the storage limits
        | resource | max_charge | initial_charge |
        | CELL     | 200        | 10             |
      And the binding minimum charge
        | resource | mwh       |
        | CELL     | <minimum> |
      When <market> runs at 00:00
      # DIRECT lets 240 - 200 MW through for charging.
      Then rt_schedules includes
        | resource | interval_start    | state_of_charge |
        | CELL     | 2026-06-01 <last> | <reached>       |
      And rt_balances includes
        | infeasibility |
        | 0             |

      Examples:
        | market | last  | minimum | reached |
        | RTPD   | 00:45 | 35      | 35      |
        | RTD    | 00:55 | 35      | 35      |
        | RTPD   | 00:45 | 70      | 50      |
