@DAME-BRQ-04300
Feature: Awards on a fast starter that is off
  PEAKER costs far too much to run. Imbalance reserve is worth 55 $/MWh, so it sells what it can from cold.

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
      | resource | resource_type | pmax |
      | TOWN     | load          | 500  |
      | GRID     | import_hourly | 500  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And the energy bids
      | resource | to_mw | price |
      | GRID     | 500   | 50    |
    And unless stated, the resources have
      | ramp_rate |
      | 2         |
    And unless stated, the capacity bids have
      | price |
      | 5     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 200 |
      | A   | down      | 200 |
    And the as regions
      | region | node |
      | ALL    | BUS  |

  Scenario Outline: Offline IRU is Pmin and the ramp left in 15 minutes, within the bids
    Given the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PEAKER   | 20   | 100  | <start>          | 20000             |
    And the energy bids
      | resource | to_mw        | price |
      | PEAKER   | <energy bid> | 90    |
    And the capacity bids
      | resource | product | mw        |
      | PEAKER   | IRU     | <IRU bid> |
    When the ifm stage runs
    # The least of 20 + (15 - start) * 2, the energy bid and the IRU bid.
    Then ifm_awards is
      | product | mw   | offline   |
      | IRU     | <mw> | <offline> |

    Examples:
      | start | energy bid | IRU bid | mw | offline |
      | 5     | 100        | 60      | 40 | yes     |
      | 15    | 100        | 60      | 20 | yes     |
      | 16    | 100        | 60      | 0  | no      |
      | 5     | 100        | 25      | 25 | yes     |

  Scenario: A derate lowers what a start can reach
    Given the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PEAKER   | 20   | 100  | 5                | 20000             |
    And the operating limits
      | resource | upper |
      | PEAKER   | 30    |
    And the energy bids
      | resource | to_mw | price |
      | PEAKER   | 100   | 90    |
    And the capacity bids
      | resource | product | mw |
      | PEAKER   | IRU     | 60 |
    When the ifm stage runs
    Then ifm_awards is
      | product | mw |
      | IRU     | 30 |

  Scenario: Only IRU and non-spinning reserve are sold from cold, by units that are free to start
    Given the resources
      | resource | resource_type | pmin | pmax | start_up_minutes | min_down_hours | initial_hours |
      | PEAKER   | generator     | 20   | 100  | 5                |                |               |
      | RESTING  | generator     | 20   | 100  | 5                | 4              | 1             |
      | OUT      | generator     | 20   | 100  | 5                |                |               |
      | BATTERY  | storage       | 0    | 100  | 5                |                |               |
    And the operating limits
      | resource | upper |
      | OUT      | 0     |
    And the energy bids
      | resource | to_mw | price |
      | PEAKER   | 100   | 90    |
      | RESTING  | 100   | 90    |
      | OUT      | 100   | 90    |
      | BATTERY  | 100   | 90    |
    And unless stated, the capacity bids have
      | mw |
      | 60 |
    And the capacity bids
      | resource | product |
      | PEAKER   | IRU     |
      | PEAKER   | NR      |
      | PEAKER   | SR      |
      | PEAKER   | IRD     |
      | RESTING  | IRU     |
      | OUT      | IRU     |
      | BATTERY  | IRU     |
    # 20 + (15 - 5) * 2, and 20 + (10 - 5) * 2. A store is always online.
    Then offline_reach is
      | resource | product | value |
      | PEAKER   | IRU     | 40    |
      | PEAKER   | NR      | 30    |

  @DAME-BRQ-04290
  Scenario: IRU and non-spinning reserve share one start
    Given the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost |
      | PEAKER   | 20   | 100  | 5                | 20000             |
    And the energy bids
      | resource | to_mw | price |
      | PEAKER   | 100   | 90    |
    And the capacity bids
      | resource | product | mw |
      | PEAKER   | IRU     | 60 |
      | PEAKER   | NR      | 60 |
    And the as requirements
      | region | product | mw |
      | ALL    | NR      | 25 |
    When the ifm stage runs
    # A start reaches 40 MW in 15 minutes, and 25 of them are taken.
    Then ifm_awards is
      | product | mw | offline |
      | NR      | 25 | yes     |
      | IRU     | 15 | yes     |

  Scenario: A running unit adds no offline award to what it holds online
    Given the resources
      | resource | pmin | pmax | start_up_minutes | must_run |
      | PEAKER   | 20   | 50   | 5                | yes      |
    And the energy bids
      | resource | to_mw | price |
      | PEAKER   | 50    | 90    |
    And the capacity bids
      | resource | product | mw |
      | PEAKER   | IRU     | 40 |
    When the ifm stage runs
    # 50 - 20, though it could sell 40 MW from cold.
    Then ifm_awards is
      | product | mw | offline |
      | IRU     | 30 | no      |

  Scenario: A unit that stops sells nothing from cold until its minimum down time is over
    Given a day of 3 hours
    And the resources
      | resource | pmin | pmax | start_up_minutes | minimum_load_cost | min_down_hours | initially_online |
      | PEAKER   | 20   | 100  | 5                | 20000             | 2              | yes              |
    And the energy bids
      | resource | to_mw | price |
      | PEAKER   | 100   | 90    |
    And the capacity bids
      | resource | product | mw |
      | PEAKER   | IRU     | 25 |
    When the ifm stage runs
    Then ifm_awards is
      | hour | mw |
      | 1    | 0  |
      | 2    | 0  |
      | 3    | 25 |
