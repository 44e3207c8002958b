Feature: Imbalance reserve for wind that connects in another BAA
  WIND balances in A and connects at RIDGE, which is in B and behind WEST. LINE carries 100 MW from WEST to CITY, which
  has all the load, so WEST and RIDGE have a shift factor of 1 on it. CHEAP offers IRU at 2 $/MWh. Delivered to CITY it
  costs 27, since DEAR's energy at 45 $/MWh must replace CHEAP's at 20.

  Background:
    Given the nodes
      | node  | baa | zone  | typical_load |
      | WEST  | A   | COAST | 0            |
      | CITY  | A   | COAST | 100          |
      | RIDGE | B   | HILLS | 0            |
    And the zones
      | zone  | baa |
      | COAST | A   |
      | HILLS | B   |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating | owner |
      | LINE   | WEST      | CITY    | 0.1       | 100           | A     |
      | SPUR   | RIDGE     | WEST    | 0.1       | 500           | B     |
    And the resources
      | resource | resource_type | node  | baa | pmax |
      | CHEAP    | generator     | WEST  | A   | 300  |
      | DEAR     | generator     | CITY  | A   | 300  |
      | WIND     | wind          | RIDGE | A   | 60   |
      | LOAD     | load          | CITY  | A   | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | DEAR     | 1       | 300   | 45    |
    And the self schedules
      | resource | mw  |
      | LOAD     | 200 |
      | WIND     | 30  |
    And the ver forecasts
      | resource | mw |
      | WIND     | 30 |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | IRU     | 80 | 2     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 50 |
    And the ir demand curves
      | baa | direction | step | to_mw | price |
      | A   | up        | 1    | 40    | 55    |
      | A   | up        | 2    | 50    | 1     |

  @DAME-BRQ-04137 @DAME-BRQ-04220 @DAME-BRQ-04451 @DAME-BRQ-04452 @DAME-BRQ-04454
  Scenario: Its node bears its part of the requirement, and counts in its own BAA's hub and zone
    Given the ir allocation factors
      | baa | direction | kind   | factor |
      | A   | up        | demand | 0.6    |
      | A   | up        | wind   | 0.4    |
    And the default energy bids
      | resource | segment | to_mw | price |
      | DEAR     | 1       | 300   | 45    |
    When the ifm stage runs
    Then ir_nodal_load is
      | node  | value |
      | CITY  | 30    |
      | RIDGE | 20    |
    # 0.6 of the 40 MW bought cross the line, which leaves 100 - 24 - 30 for CHEAP.
    And ifm_schedules includes
      | resource | mw |
      | CHEAP    | 46 |
    # 0.6 * 27 + 0.4 * 2.
    And ifm_hub_prices is
      | baa | awarded | surplus | price | capacity | congestion |
      | A   | 40      | 10      | 17    | 27       | -10        |
    And ifm_zone_prices is
      | zone  | requirement | price |
      | COAST | 50          | 17    |
    And ifm_mpm_hub_prices is
      | baa | price |
      | A   | 17    |
    And ifm_mpm_zone_prices is
      | zone  | price |
      | COAST | 17    |
    And ifm_hub_congestion is
      | baa | owner | congestion |
      | A   | A     | -10        |
      | A   | B     | 0          |
    And ifm_zone_congestion is
      | zone  | owner | price |
      | COAST | A     | -10   |
      | COAST | B     | 0     |
    And ifm_hub_shift_factors is
      | baa | branch | shift_factor |
      | A   | LINE   | 0.4          |
    And ifm_zone_shift_factors is
      | zone  | branch | shift_factor |
      | COAST | LINE   | 0.4          |

  @DAME-BRQ-04135 @DAME-BRQ-04220
  Scenario: A requirement that is all due to that wind may still be left unbought
    Given the ir allocation factors
      | baa | direction | kind | factor |
      | A   | up        | wind | 1      |
    When the ifm stage runs
    # Nothing crosses the line, so IRU costs 2 $/MWh, which is more than the last 10 MW are worth.
    Then ifm_zone_prices is
      | zone  | requirement | surplus | price |
      | COAST | 50          | 10      | 2     |
    And ir_nodal_surplus is
      | node  | value |
      | RIDGE | 10    |
