@DAME-BRQ-04260
Feature: Imbalance reserve is bought together with energy and ancillary services
  GRID sells energy at 50 $/MWh, and a MW of imbalance reserve that goes unbought costs 55 $/MWh.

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

  Scenario: One unit's capacity is shared among the three at least cost, and the reserve bids are in that cost
    Given the resources
      | resource | pmax |
      | UNIT     | 100  |
    And the energy bids
      | resource | to_mw | price |
      | UNIT     | 100   | 30    |
    And the capacity bids
      | resource | product | mw | price |
      | UNIT     | IRU     | 50 | 5     |
      | UNIT     | IRD     | 50 | 3     |
      | UNIT     | SR      | 50 | 2     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 20 |
      | A   | down      | 15 |
    And the as regions
      | region | node |
      | ALL    | BUS  |
    And the as requirements
      | region | product | mw |
      | ALL    | SR      | 10 |
    When the ifm stage runs
    # An upward award is paid its bid and the 50 - 30 that the energy would have earned.
    Then ifm_awards is
      | product | mw | price |
      | IRU     | 20 | 25    |
      | IRD     | 15 | 3     |
      | SR      | 10 | 22    |
    # 70 * 30 + 130 * 50 + 20 * 5 + 15 * 3 + 10 * 2.
    And the total cost is 8765

  Scenario: An offline unit sells IRU only if it starts within 15 minutes, and never IRD
    Given the resources
      | resource | pmin | pmax | ramp_rate | start_up_minutes | minimum_load_cost |
      | FAST     | 20   | 100  | 2         | 15               | 9000              |
      | SLOW     | 20   | 100  | 2         | 16               | 9000              |
      | FASTER   | 20   | 100  | 2         | 10               | 9000              |
    And the energy bids
      | resource | to_mw | price |
      | FAST     | 100   | 60    |
      | SLOW     | 100   | 60    |
      | FASTER   | 100   | 60    |
    And the capacity bids
      | resource | product | mw | price |
      | FAST     | IRU     | 40 | 5     |
      | FAST     | IRD     | 40 | 5     |
      | SLOW     | IRU     | 40 | 5     |
      | FASTER   | IRU     | 40 | 5     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
      | A   | down      | 100 |
    When the ifm stage runs
    # FAST just reaches Pmin. FASTER has 5 minutes left: 20 + 5 * 2.
    Then ifm_awards is
      | resource | product | mw |
      | FAST     | IRU     | 20 |
      | FAST     | IRD     | 0  |
      | SLOW     | IRU     | 0  |
      | FASTER   | IRU     | 30 |
