@DAME-BRQ-04290
Feature: Energy, ancillary services and imbalance reserves share a resource's capacity
  GRID sells all the energy that TOWN needs at 50 $/MWh, and each MW of imbalance reserve is worth 55 $/MWh up to
  100 MW. So a resource sells all the reserve that it can, and its energy goes as far as the awards let it:
  upward if it costs 40 $/MWh, and downward if it costs 60.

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
    And unless stated, the capacity bids have
      | price |
      | 5     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
      | A   | down      | 100 |
    And the as regions
      | region | node |
      | ALL    | BUS  |

  Scenario: Energy and every upward award fit under Pmax
    Given the resources
      | resource | pmax |
      | UNIT     | 100  |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 100   | 40    |
    And the capacity bids
      | resource | product | mw |
      | UNIT     | RU      | 50 |
      | UNIT     | IRU     | 30 |
    And the as requirements
      | region | product | mw |
      | ALL    | RU      | 10 |
    When the ifm stage runs
    # Energy is 100 - 10 - 30. Regulation costs its bid and the 50 - 40 that the energy would have earned.
    Then ifm_schedules includes
      | resource | mw |
      | UNIT     | 60 |
    And ifm_awards is
      | product | mw | price |
      | RU      | 10 | 15    |
      | IRU     | 30 | 55    |

  Scenario: Energy less every downward award stays above Pmin
    Given the resources
      | resource | pmin | pmax |
      | UNIT     | 20   | 100  |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 100   | 60    |
    And the capacity bids
      | resource | product | mw |
      | UNIT     | RD      | 50 |
      | UNIT     | IRD     | 30 |
    And the as requirements
      | region | product | mw |
      | ALL    | RD      | 10 |
    When the ifm stage runs
    # 20 + 10 + 30.
    Then ifm_schedules includes
      | resource | mw |
      | UNIT     | 60 |

  Scenario: Spinning reserve and IRU lie within the energy bid, while regulation may lie above it
    Given the resources
      | resource | pmax |
      | UNIT     | 100  |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 80    | 40    |
    And the capacity bids
      | resource | product | mw |
      | UNIT     | RU      | 10 |
      | UNIT     | SR      | 15 |
      | UNIT     | IRU     | 30 |
      | UNIT     | IRD     | 5  |
    And the as requirements
      | region | product | mw |
      | ALL    | RU      | 10 |
      | ALL    | SR      | 15 |
    When the ifm stage runs
    # 80 - 15 - 30. Regulation sits between 80 and 100 MW.
    Then ifm_schedules includes
      | resource | mw |
      | UNIT     | 35 |
    And ifm_awards is
      | product | mw |
      | RU      | 10 |
      | SR      | 15 |
      | IRU     | 30 |
      | IRD     | 5  |

  Scenario: IRD lies above a self-schedule, while regulation may come out of it
    Given the resources
      | resource | pmin | pmax |
      | UNIT     | 20   | 100  |
    And the self schedules
      | resource | mw |
      | UNIT     | 50 |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 100   | 60    |
    And the capacity bids
      | resource | product | mw |
      | UNIT     | RD      | 10 |
      | UNIT     | IRD     | 30 |
      | UNIT     | IRU     | 5  |
    And the as requirements
      | region | product | mw |
      | ALL    | RD      | 10 |
    When the ifm stage runs
    # 50 + 30. Regulation sits between 20 and 50 MW.
    Then ifm_schedules includes
      | resource | mw |
      | UNIT     | 80 |
    And ifm_awards is
      | product | mw |
      | RD      | 10 |
      | IRD     | 30 |
      | IRU     | 5  |

  Scenario: A solar plant's energy and IRU fit under its forecast
    Given the resources
      | resource | resource_type | pmax |
      | SUN      | solar         | 100  |
    And the ver forecasts
      | resource | mw |
      | SUN      | 60 |
    And the energy bids
      | resource | to_mw | price |
      | SUN      | 100   | 40    |
    And the capacity bids
      | resource | product | mw |
      | SUN      | IRU     | 20 |
    When the ifm stage runs
    # 60 - 20.
    Then ifm_schedules includes
      | resource | mw |
      | SUN      | 40 |

  Scenario: A buyer needs room to take more for IRD, and something to give up for IRU
    Given the resources
      | resource | resource_type | pmax |
      | KEEN     | export_15min  | 100  |
      | COOL     | export_15min  | 100  |
    And the energy bids
      | resource | to_mw | price |
      | KEEN     | 100   | 60    |
      | COOL     | 100   | 40    |
    And the capacity bids
      | resource | product | mw |
      | KEEN     | IRD     | 30 |
      | COOL     | IRU     | 20 |
    When the ifm stage runs
    # KEEN would take 100 MW at a price of 50, and COOL nothing.
    Then ifm_schedules includes
      | resource | mw |
      | KEEN     | 70 |
      | COOL     | 20 |

  Scenario: A store's awards count from its schedule, so charging makes room for IRU
    Given the resources
      | resource | resource_type | pmin | pmax |
      | BATTERY  | storage       | -50  | 50   |
    And the energy bids
      | resource | to_mw | price |
      | BATTERY  | 20    | 40    |
    And the capacity bids
      | resource | product | mw |
      | BATTERY  | IRU     | 45 |
    When the ifm stage runs
    # 20 - 45.
    Then ifm_schedules includes
      | resource | mw  |
      | BATTERY  | -25 |

  Scenario: An award stops at the certified capacity, even if a clean bid offers more
    Given the resources
      | resource | pmax | ramp_rate | must_run |
      | UNIT     | 100  | 1         | yes      |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 100   | 40    |
    And the clean capacity bids
      | resource | product | mw | price | origin    |
      | UNIT     | IRU     | 50 | 5     | submitted |
      | UNIT     | IRD     | 20 | 5     | submitted |
    When the ifm stage runs
    # Certified for 30 minutes at 1 MW/min, each way.
    Then ifm_awards is
      | product | mw |
      | IRU     | 30 |
      | IRD     | 20 |

  Scenario: A slow starter that is too dear to run holds nothing
    Given the resources
      | resource | pmin | pmax | minimum_load_cost |
      | UNIT     | 20   | 100  | 9000              |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 100   | 40    |
    And the capacity bids
      | resource | product | mw |
      | UNIT     | IRU     | 30 |
    When the ifm stage runs
    Then ifm_awards is
      | resource | mw |
      | UNIT     | 0  |

  Scenario: A running unit holds no more than its bid, nor than its range above Pmin
    Given the resources
      | resource | pmin | pmax | must_run |
      | UNIT     | 20   | 100  | yes      |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 100   | 40    |
    And the capacity bids
      | resource | product | mw  |
      | UNIT     | RU      | 100 |
      | UNIT     | IRU     | 30  |
    When the ifm stage runs
    # No regulation is needed, and 100 - 20 MW could be held. All 30 MW of IRU are.
    Then award_needs_a_running_unit is
      | product | slack |
      | RU      | 80    |
      | IRU     | 0     |

  Scenario: A unit that has to stay off delivers none of its self-schedule
    Given the resources
      | resource | pmax | min_down_hours | initial_hours |
      | UNIT     | 100  | 4              | 1             |
    And the self schedules
      | resource | mw |
      | UNIT     | 50 |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | online | mw |
      | UNIT     | no     | 0  |

  Scenario: A capacity limit is left out where no award could press on it
    Given the resources
      | resource  | pmax |
      | PLAIN     | 100  |
      | UP        | 100  |
      | DOWN      | 100  |
      | REGULATOR | 100  |
    And the self schedules
      | resource  | mw |
      | REGULATOR | 20 |
      | UP        | 20 |
    And the energy bids
      | resource  | to_mw | price |
      | PLAIN     | 80    | 60    |
      | UP        | 100   | 60    |
      | DOWN      | 80    | 60    |
      | REGULATOR | 80    | 60    |
    And the capacity bids
      | resource  | product | mw |
      | UP        | IRU     | 10 |
      | DOWN      | IRD     | 10 |
      | REGULATOR | RU      | 10 |
      | REGULATOR | RD      | 10 |
    When the ifm stage runs
    Then upper_capacity is
      | resource  |
      | UP        |
      | REGULATOR |
    And lower_capacity is
      | resource  |
      | DOWN      |
      | REGULATOR |
    # UP bids up to Pmax and sells nothing downward, DOWN has no self-schedule, and regulation needs no energy bid.
    And upper_economic_limit is empty
    And lower_economic_limit is empty

  Scenario: A store that is too full to charge as it self-scheduled still sells no IRU beyond its bid
    Given the resources
      | resource | resource_type | pmin | pmax |
      | BATTERY  | storage       | -50  | 50   |
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 100        | 95             |
    And the self schedules
      | resource | mw  |
      | BATTERY  | -30 |
    And the energy bids
      | resource | to_mw | price |
      | BATTERY  | -10   | 40    |
    And the capacity bids
      | resource | product | mw |
      | BATTERY  | IRU     | 20 |
    When the ifm stage runs
    # There is room for 5 MWh. The whole bid, from -30 to -10 MW, clears, and 5 MW more of charging is cut.
    Then ifm_schedules includes
      | resource | mw |
      | BATTERY  | -5 |
    And ifm_awards is
      | product | mw |
      | IRU     | 0  |
