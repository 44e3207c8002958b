Feature: Storage
  BATTERY can charge or discharge 50 MW and bids nothing for either, so only GRID's prices move it.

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
      | resource | resource_type | pmin | pmax |
      | TOWN     | load          | 0    | 500  |
      | GRID     | import_hourly | 0    | 500  |
      | BATTERY  | storage       | -50  | 50   |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And the energy bids
      | resource | to_mw | price |
      | BATTERY  | 50    | 0     |

  Scenario Outline: A store buys cheap and sells dear, if the spread pays for its losses
    Given a day of 2 hours
    And the storage limits
      | resource | max_charge | initial_charge | efficiency |
      | BATTERY  | 100        | 0              | 0.8        |
    And the energy bids
      | resource | hour | to_mw | price   |
      | GRID     | 1    | 500   | 20      |
      | GRID     | 2    | 500   | <later> |
    When the ifm stage runs
    # It breaks even at 20 / 0.8 = 25 $/MWh.
    Then ifm_schedules includes
      | resource | hour | mw       | state_of_charge |
      | BATTERY  | 1    | <first>  | <held>          |
      | BATTERY  | 2    | <second> | 0               |

    Examples:
      | later | first | held | second |
      | 26    | -50   | 40   | 40     |
      | 24    | 0     | 0    | 0      |

  Scenario: A store stays within its energy limits, and ends the day with what it must
    Given a day of 3 hours
    And the storage limits
      | resource | min_charge | max_charge | initial_charge | final_charge |
      | BATTERY  | 10         | 45         | 30             | 25           |
    And the energy bids
      | resource | hour | to_mw | price |
      | GRID     | 1    | 500   | 60    |
      | GRID     | 2    | 500   | 20    |
      | GRID     | 3    | 500   | 60    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | mw  | state_of_charge |
      | BATTERY  | 1    | 20  | 10              |
      | BATTERY  | 2    | -35 | 45              |
      | BATTERY  | 3    | 20  | 25              |
    # GRID sells 180 * 60 + 235 * 20 + 180 * 60.
    And the total cost is 26300

  Scenario: A full store cannot burn energy at a negative price by charging and discharging at once
    Given the storage limits
      | resource | max_charge | initial_charge | efficiency |
      | BATTERY  | 100        | 100            | 0.5        |
    And the energy bids
      | resource | to_mw | price |
      | GRID     | 500   | -20   |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw |
      | BATTERY  | 0  |

  Scenario: A store charges and discharges to keep within a derate
    Given a day of 2 hours
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 100        | 50             |
    And the charge derates
      | resource | hour | least | most |
      | BATTERY  | 1    | 0     | 60   |
      | BATTERY  | 2    | 25    | 100  |
    And the energy bids
      | resource | hour | to_mw | price |
      | GRID     | 1    | 500   | 20    |
      | GRID     | 2    | 500   | 60    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | state_of_charge |
      | BATTERY  | 1    | 60              |
      | BATTERY  | 2    | 25              |

  Scenario: A derate or a final charge that is out of reach gives way, and the store gets as near as it can
    Given a day of 2 hours
    And the storage limits
      | resource | max_charge | initial_charge | final_charge |
      | BATTERY  | 200        | 10             | 150          |
    And the charge derates
      | resource | hour | least |
      | BATTERY  | 1    | 80    |
    And the energy bids
      | resource | to_mw | price |
      | GRID     | 500   | 50    |
    When the ifm stage runs
    # It gets to 10 + 50, and then to 110.
    Then charge_derate_is_kept finds
      | hour | outcome | message   |
      | 1    | relaxed | by 20 MWh |
    And final_charge_is_reached finds
      | hour | outcome | message   |
      | 2    | relaxed | by 40 MWh |

  Scenario: A charge derate needs energy limits to narrow
    Given the charge derates
      | resource | most |
      | BATTERY  | 20   |
    When charge_derate_is_consistent is checked
    Then it fails with "needs a row in storage_limits"

  Scenario: A store cannot begin the day fuller than it can be
    Given the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 100        | 120            |
    When the ifm stage runs
    Then it fails with "begin and end between 0 and 100 MWh"
