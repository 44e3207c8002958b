Feature: Real time keeps to what is left of a day's starts, hours and energy

  Background:
    Given the zones
      | zone | baa |
      | Z    | A   |
    And the nodes
      | node | baa | zone | typical_load |
      | HUB  | A   | Z    | 1            |
    And unless stated, the resources have
      | node |
      | HUB  |
    And unless stated, the forecasts have
      | baa | kind   | interval_start   |
      | A   | demand | 2026-06-01 00:00 |
    And the resources
      | resource | pmax | must_run |
      | GAS      | 500  | yes      |
    And the forecasts
      | market | mw  |
      | RTPD   | 200 |
      | DAM    | 200 |

  Scenario: Storage begins a later hour with what its base schedules have left it
    Given a day of 2 hours
    And the resources
      | resource | resource_type | pmin | pmax |
      | CELL     | storage       | -40  | 40   |
    And the storage limits
      | resource | max_charge | initial_charge |
      | CELL     | 160        | 100            |
    And the base schedules
      | resource | mw |
      | CELL     | 24 |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 500   | 60    |
    And the forecasts
      | market | interval_start   | mw  |
      | RTPD   | 2026-06-01 01:00 | 200 |
      | DAM    | 2026-06-01 01:00 | 200 |
    When RTD runs at 01:00
    # 100 - 24, and a twelfth of 24 more.
    Then rt_schedules includes
      | resource | interval_start   | state_of_charge |
      | CELL     | 2026-06-01 01:00 | 74              |

  @FRPDY-BRQ087
  Scenario: Pumped storage generates its daily minimum although its real-time bid is out of the money
    Given the resources
      | resource | resource_type  | pmax |
      | TOWN     | load           | 200  |
      | LAKE     | pumped_storage | 100  |
    And the pumps
      | resource | pump_mw |
      | LAKE     | 50      |
    And the daily energy limits
      | resource | minimum |
      | LAKE     | 40      |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 500   | 30    |
      | LAKE     | 1       | 100   | 80    |
    When RTPD runs at 00:00
    Then rt_schedules includes
      | resource | interval_start   | energy_so_far |
      | LAKE     | 2026-06-01 00:45 | 40            |

  Rule: Use limits

    Background:
      Given the resources
        | resource | resource_type | pmin | pmax | start_up_minutes |
        | DR       | pdr_5min      | 20   | 20   | 0                |
      And the rt energy bids
        | resource | segment | to_mw | price |
        | GAS      | 1       | 500   | 60    |
        | DR       | 1       | 20    | 0     |

    Scenario: A unit runs no longer than it may, from run to run
      Given the use limits
        | resource | most_hours |
        | DR       | 0.5        |
      And the rt schedules
        | rt_market | resource | interval_start   | mw | hours_in_state |
        | RTD       | DR       | 2026-06-01 00:15 | 20 | 0.083          |
        | RTD       | DR       | 2026-06-01 00:20 | 20 | 0.167          |
        | RTD       | DR       | 2026-06-01 00:25 | 20 | 0.25           |
      When RTPD runs at 00:30
      Then in that run, run_use_limits is
        | resource | most_hours |
        | DR       | 0.25       |
      # One of the two quarter hours that are left.
      And in that run, daily_hours is
        | resource | slack | relaxed |
        | DR       | 0     | 0       |

    Scenario Outline: A unit that has had its starts stays off, and holds no FRU
      Given the use limits
        | resource | most_starts |
        | DR       | <starts>    |
      And the frp requirements
        | horizon | area     | direction | mw  |
        | RTD     | EIM_AREA | up        | 400 |
      And the rt schedules
        | rt_market | resource | interval_start   | online | mw | hours_in_state |
        | RTD       | DR       | 2026-06-01 00:20 | yes    | 20 | 0.083          |
        | RTD       | DR       | 2026-06-01 00:25 | no     | 0  | 0.083          |
      When <market> runs at 00:30
      Then <table> includes
        | rt_market | resource | interval_start   | mw   |
        | <market>  | DR       | 2026-06-01 00:30 | <mw> |

      Examples:
        | starts | market | table         | mw |
        | 1      | RTPD   | rt_schedules  | 0  |
        | 2      | RTPD   | rt_schedules  | 20 |
        | 1      | RTD    | rt_frp_awards | 0  |
        | 2      | RTD    | rt_frp_awards | 20 |

    Scenario: The start that the IFM needs later is kept for it
      Given a day of 3 hours
      And the resources
        | resource | resource_type | pmax |
        | TOWN     | load          | 200  |
      And the self schedules
        | resource | mw  |
        | TOWN     | 200 |
      And the energy bids
        | resource | hour | segment | to_mw | price |
        | GAS      | 1    | 1       | 500   | 60    |
        | GAS      | 2    | 1       | 500   | 60    |
        | GAS      | 3    | 1       | 500   | 60    |
        | DR       | 3    | 1       | 20    | 0     |
      And the use limits
        | resource | most_starts |
        | DR       | 1           |
      When RTPD runs at 00:00
      Then rt_schedules includes
        | resource | online |
        | DR       | no     |
