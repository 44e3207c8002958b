@DAME-BRQ-05050
Feature: System resources are always online
  TOWN takes 120 MW. GAS asks 30 $/MWh, and WIRE is a dynamic import.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | BUS  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the energy bids have
      | segment |
      | 1       |
    And the resources
      | resource | resource_type | pmax | must_run |
      | TOWN     | load          | 500  | no       |
      | GAS      | generator     | 400  | yes      |
    And the self schedules
      | resource | mw  |
      | TOWN     | 120 |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 400   | 30    |

  Scenario Outline: A dynamic import that is too dear for energy is online, and sells RCU without a start
    Given the resources
      | resource | resource_type  | pmin   | pmax | initial_mw |
      | WIRE     | dynamic_import | <pmin> | 80   | 20         |
    And the energy bids
      | resource | to_mw | price |
      | WIRE     | 80    | 70    |
    And the capacity bids
      | resource | product | mw | price |
      | WIRE     | RCU     | 60 | 2     |
    And the demand forecast
      | baa | value |
      | A   | 145   |
    When the ruc stage runs
    # The gap is 145 - 120.
    Then ruc_schedules includes
      | resource | online | starts | committed_by_ruc | ifm_mw | mw   |
      | WIRE     | yes    | no     | no               | <pmin> | <mw> |

    Examples:
      | pmin | mw |
      | 0    | 25 |
      | 15   | 40 |

  Scenario: What would keep a generator off does not apply to it, and is reported
    Given a day of 3 hours
    And the resources
      | resource | resource_type  | pmax | minimum_load_cost | min_down_hours | min_up_hours | initial_hours |
      | WIRE     | dynamic_import | 80   | 9000              | 6              | 4            | 1             |
    And the start up costs
      | resource | tier | cost |
      | WIRE     | 1    | 7000 |
    And the use limits
      | resource | most_hours |
      | WIRE     | 1          |
    And the energy bids
      | resource | hour | to_mw | price |
      | WIRE     | 1    | 80    | 10    |
      | WIRE     | 3    | 80    | 10    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | mw | commitment_cost |
      | WIRE     | 1    | 80 | 0               |
      | WIRE     | 2    | 0  | 0               |
      | WIRE     | 3    | 80 | 0               |
    And system_resource_is_not_committed finds
      | resource |
      | WIRE     |
    And system_resource_is_not_started finds
      | resource |
      | WIRE     |
    And system_resource_has_no_use_limit finds
      | resource |
      | WIRE     |

  Scenario Outline: Real time dispatches it although it had no day-ahead bid
    Given the resources
      | resource | resource_type  | pmax |
      | WIRE     | dynamic_import | 80   |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | WIRE     | 1       | 80    | 12    |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 120 |
    When <market> runs at 00:00
    Then rt_schedules includes
      | resource | interval_start   | online | mw |
      | WIRE     | 2026-06-01 00:00 | yes    | 80 |

    Examples:
      | market |
      | RTPD   |
      | RTD    |

  Scenario: An hour without a bid is no stop, so the next has a whole hour of ramp
    Given a day of 2 hours
    And the resources
      | resource | resource_type  | pmax | ramp_rate |
      | WIRE     | dynamic_import | 80   | 1         |
    And the energy bids
      | resource | hour | to_mw | price |
      | WIRE     | 2    | 80    | 10    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | starts | mw |
      | WIRE     | 2    | no     | 60 |

  Scenario: An outage is no stop either, so it has a whole hour of ramp on each side
    Given a day of 3 hours
    And the resources
      | resource | resource_type  | pmax | ramp_rate |
      | WIRE     | dynamic_import | 80   | 1         |
    And the operating limits
      | resource | hour | upper |
      | WIRE     | 2    | 0     |
    And the energy bids
      | resource | to_mw | price |
      | WIRE     | 80    | 10    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | starts | mw |
      | WIRE     | 1    | no     | 60 |
      | WIRE     | 2    | no     | 0  |
      | WIRE     | 3    | no     | 60 |
