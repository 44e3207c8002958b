Feature: Starting and stopping units
  GRID sells energy at 50 $/MWh. UNIT has a Pmin of 50 MW that costs 3000 $/h, which is 500 $ more than GRID asks for
  it. Its next 50 MW gain 2000 $ when it bids them at 10 $/MWh, and stay idle when it bids 90.

  Background:
    Given the nodes
      | node | baa |
      | BUS  | A   |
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

  Scenario Outline: A unit is committed if its energy makes up for its minimum load cost
    Given the resources
      | resource | pmin | pmax | minimum_load_cost |
      | UNIT     | 50   | 100  | 3000              |
    And the energy bids
      | resource | to_mw | price   |
      | UNIT     | 100   | <price> |
    When the ifm stage runs
    # It breaks even at 40 $/MWh, and the cost without it is 200 * 50.
    Then ifm_schedules includes
      | resource | online   | mw   | lmp |
      | UNIT     | <online> | <mw> | 50  |
    And the total cost is <cost>

    Examples:
      | price | online | mw  | cost  |
      | 39    | yes    | 100 | 9950  |
      | 41    | no     | 0   | 10000 |

  Scenario Outline: A started unit runs for its minimum up time, in whole hours
    Given a day of 4 hours
    And the resources
      | resource | pmin | pmax | minimum_load_cost | min_up_hours |
      | UNIT     | 50   | 100  | 3000              | <hours>      |
    And the energy bids
      | resource | hour | to_mw | price |
      | UNIT     | 1    | 100   | 10    |
      | UNIT     | 2    | 100   | 90    |
      | UNIT     | 3    | 100   | 90    |
      | UNIT     | 4    | 100   | 90    |
    When the ifm stage runs
    # The first hour gains 1500 $ and each later one loses 500.
    Then ifm_schedules includes
      | resource | hour | mw      |
      | UNIT     | 1    | 100     |
      | UNIT     | 2    | 50      |
      | UNIT     | 3    | <third> |
      | UNIT     | 4    | 0       |

    Examples:
      | hours | third |
      | 2     | 0     |
      | 2.5   | 50    |
      | 3     | 50    |

  Scenario: A unit stays on through a lull that is shorter than its minimum down time
    Given a day of 3 hours
    And the resources
      | resource | pmin | pmax | minimum_load_cost | min_down_hours |
      | UNIT     | 50   | 100  | 3000              | 2              |
      | NIMBLE   | 50   | 100  | 3000              | 1              |
    And no self schedules
    And the self schedules
      | resource | mw  |
      | TOWN     | 300 |
    And the energy bids
      | resource | hour | to_mw | price |
      | UNIT     | 1    | 100   | 10    |
      | UNIT     | 2    | 100   | 90    |
      | UNIT     | 3    | 100   | 10    |
      | NIMBLE   | 1    | 100   | 10    |
      | NIMBLE   | 2    | 100   | 90    |
      | NIMBLE   | 3    | 100   | 10    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | mw |
      | UNIT     | 2    | 50 |
      | NIMBLE   | 2    | 0  |

  Scenario: Minimum up and down times carry over from the day before
    Given a day of 3 hours
    And the resources
      | resource | pmin | pmax | minimum_load_cost | min_up_hours | min_down_hours | initially_online | initial_hours |
      | DEAR     | 50   | 100  | 3000              | 3            | 0              | yes              | 1             |
      | CHEAP    | 50   | 100  | 3000              | 0            | 3              | no               | 1             |
    And the energy bids
      | resource | to_mw | price |
      | DEAR     | 100   | 90    |
      | CHEAP    | 100   | 10    |
    When the ifm stage runs
    # Each has 3 - 1 hours left to serve.
    Then ifm_schedules includes
      | resource | hour | mw  |
      | DEAR     | 2    | 50  |
      | DEAR     | 3    | 0   |
      | CHEAP    | 2    | 0   |
      | CHEAP    | 3    | 100 |

  Scenario: An outage ends the minimum up time that was left from the day before
    Given a day of 3 hours
    And the resources
      | resource | pmin | pmax | minimum_load_cost | min_up_hours | initially_online | initial_hours |
      | UNIT     | 50   | 100  | 3000              | 8            | yes              | 1             |
    And the operating limits
      | resource | hour | upper |
      | UNIT     | 2    | 0     |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 100   | 90    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | mw |
      | UNIT     | 1    | 50 |
      | UNIT     | 2    | 0  |
      | UNIT     | 3    | 0  |

  Scenario: A must-run unit runs at a loss, except in an outage and the rest that follows it
    Given a day of 4 hours
    And the resources
      | resource | pmin | pmax | minimum_load_cost | min_down_hours | must_run |
      | UNIT     | 50   | 100  | 3000              | 2              | yes      |
    And the operating limits
      | resource | hour | upper |
      | UNIT     | 2    | 40    |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 100   | 90    |
    When the ifm stage runs
    # A derate below Pmin is an outage.
    Then ifm_schedules includes
      | resource | hour | mw |
      | UNIT     | 1    | 50 |
      | UNIT     | 2    | 0  |
      | UNIT     | 3    | 0  |
      | UNIT     | 4    | 50 |

  Scenario: A unit that begins the day high ramps down before it stops
    Given a day of 2 hours
    And the resources
      | resource | pmin | pmax | minimum_load_cost | ramp_rate | initially_online | initial_mw |
      | HIGH     | 50   | 100  | 3000              | 1         | yes              | 90         |
      | LOW      | 50   | 100  | 3000              | 1         | yes              | 80         |
    And the energy bids
      | resource | to_mw | price |
      | HIGH     | 100   | 90    |
      | LOW      | 100   | 90    |
    When the ifm stage runs
    # A unit can stop from 50 + 30 * 1 MW.
    Then ifm_schedules includes
      | resource | hour | mw |
      | HIGH     | 1    | 50 |
      | HIGH     | 2    | 0  |
      | LOW      | 1    | 0  |

  Scenario: A derate or an outage in the first hour takes effect at once, however slow the unit
    Given the resources
      | resource | pmin | pmax | ramp_rate | must_run | initial_mw |
      | DERATED  | 50   | 100  | 0.1       | yes      | 100        |
      | OUT      | 50   | 100  | 0.1       | yes      | 100        |
    And the operating limits
      | resource | upper |
      | DERATED  | 60    |
      | OUT      | 0     |
    And the energy bids
      | resource | to_mw | price |
      | DERATED  | 100   | 10    |
      | OUT      | 100   | 10    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw |
      | DERATED  | 60 |
      | OUT      | 0  |

  Scenario Outline: Upward awards count against a shut-down limit only where that is asked for
    Given a day of 2 hours
    And reserve_fits_shut_down_limit is <asked>
    And the resources
      | resource | pmin | pmax | shut_down_limit | initially_online |
      | UNIT     | 50   | 100  | 80              | yes              |
    And the energy bids
      | resource | hour | to_mw | price |
      | UNIT     | 1    | 100   | 10    |
    And the capacity bids
      | resource | product | hour | mw | price |
      | UNIT     | SR      | 1    | 10 | 1     |
    And the as regions
      | region | node |
      | ALL    | BUS  |
    And the as requirements
      | region | product | hour | mw |
      | ALL    | SR      | 1    | 10 |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | mw   |
      | UNIT     | 1    | <mw> |

    Examples:
      | asked | mw |
      | false | 80 |
      | true  | 70 |
