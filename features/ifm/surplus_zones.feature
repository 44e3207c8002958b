Feature: Going without reserve where it cannot be delivered
  One 100 MW line joins WEST to CITY. A quarter of the load is at WEST, so against the distributed reference WEST has
  a shift factor of 0.75 and CITY one of -0.25. Only CHEAP offers IRU, at 1 $/MWh. Delivered to CITY it costs 31,
  since DEAR's energy at 50 $/MWh must replace CHEAP's at 20.

  Background:
    Given the nodes
      | node | baa | zone   | typical_load |
      | WEST | A   | INLAND | 25           |
      | CITY | A   | COAST  | 75           |
    And the zones
      | zone   | baa |
      | INLAND | A   |
      | COAST  | A   |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | WEST      | CITY    | 0.1       | 100           |
    And the resources
      | resource | resource_type | node | baa | pmax |
      | CHEAP    | generator     | WEST | A   | 300  |
      | DEAR     | generator     | CITY | A   | 300  |
      | LOAD     | load          |      | A   | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | DEAR     | 1       | 300   | 50    |
    And the self schedules
      | resource | mw  |
      | LOAD     | 200 |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | IRU     | 50 | 1     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 40 |
    And the ir demand curves
      | baa | direction | step | to_mw | price |
      | A   | up        | 1    | 20    | 55    |
      | A   | up        | 2    | 40    | 15    |

  @DAME-BRQ-04134A @DAME-BRQ-04135 @DAME-BRQ-04136 @DAME-BRQ-04200
  Scenario: The zone behind the line gives up its share of the cheap step, which relieves the line
    When the ifm stage runs
    # COAST has 15 MW of each step. It buys those worth 55 $/MWh and not those worth 15.
    Then ifm_zone_prices is
      | zone   | requirement | surplus |
      | INLAND | 10          | 0       |
      | COAST  | 30          | 15      |
    # CHEAP serves WEST's 50 MW, and sends 100 - (30 - 15).
    And ifm_schedules includes
      | resource | mw  |
      | CHEAP    | 135 |
    # 135 * 20 + 65 * 50 + 25 * 1 + 15 * 15.
    And the total cost is 6200

  @DAME-BRQ-04134A @DAME-BRQ-04135
  Scenario: The zone behind the line goes without all of its requirement, while the other buys all of its own
    Given no ir demand curves
    And the ir demand curves
      | baa | direction | step | to_mw | price |
      | A   | up        | 1    | 20    | 20    |
      | A   | up        | 2    | 40    | 15    |
    When the ifm stage runs
    # Neither step is worth the 31 $/MWh that delivery to CITY costs.
    Then ifm_zone_prices is
      | zone   | requirement | surplus |
      | INLAND | 10          | 0       |
      | COAST  | 30          | 30      |

  @DAME-BRQ-04137 @DAME-BRQ-04454
  Scenario: Each zone's APnode has a shift factor and a price, and the hub gathers their surplus
    When the ifm stage runs
    Then ifm_zone_shift_factors is
      | apnode | branch | contingency | shift_factor |
      | INLAND | LINE   | base        | 0.75         |
      | COAST  | LINE   | base        | -0.25        |
    And ifm_zone_prices is
      | apnode | price |
      | INLAND | 1     |
      | COAST  | 31    |
    # The hub is weighted like the reference, so it has no congestion: 0.25 * 1 + 0.75 * 31.
    And ifm_hub_prices is
      | awarded | surplus | price | capacity | congestion |
      | 25      | 15      | 23.5  | 23.5     | 0          |

  @DAME-BRQ-04200 @DAME-BRQ-04220 @DAME-BRQ-04454
  Scenario: A hub that leans toward the cheap side of the line has negative congestion
    Given the resources
      | resource | resource_type | node | pmax |
      | WIND     | wind          | WEST | 50   |
    And the ver forecasts
      | resource | mw |
      | WIND     | 50 |
    And the ir allocation factors
      | baa | direction | kind   | factor |
      | A   | up        | demand | 0.8    |
      | A   | up        | wind   | 0.2    |
    When the ifm stage runs
    # WEST weighs 0.8 * 0.25 + 0.2 = 0.4, so the hub's shift factor is 0.4 * 0.75 - 0.6 * 0.25 = 0.15.
    Then ifm_hub_prices is
      | price | capacity | congestion |
      | 19    | 23.5     | -4.5       |
    And ifm_hub_congestion is
      | owner | congestion |
      | A     | -4.5       |
