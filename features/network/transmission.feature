Feature: Transmission limits and congestion prices
  A triangle of equal lines. Two thirds of what WEST sends to CITY takes the direct line, and one third of
  what NORTH sends goes round by WEST. All load is at CITY, which is therefore the reference.

  Background:
    Given the nodes
      | node  | baa | typical_load |
      | WEST  | A   | 0            |
      | NORTH | A   | 0            |
      | CITY  | A   | 100          |
    And unless stated, the branches have
      | reactance |
      | 0.1       |
    And the resources
      | resource | resource_type | node | pmax |
      | CHEAP    | generator     | WEST | 200  |
      | DEAR     | generator     | CITY | 200  |
      | TOWN     | load          | CITY | 200  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 200   | 20    |
      | DEAR     | 1       | 200   | 50    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 120 |

  @DAME-BRQ-04235 @DAME-BRQ-04310 @DAME-BRQ-04350
  Scenario: A full line separates prices by each node's shift factor
    Given the branches
      | branch     | from_node | to_node | normal_rating |
      | WEST-CITY  | WEST      | CITY    | 60            |
      | WEST-NORTH | WEST      | NORTH   |               |
      | NORTH-CITY | NORTH     | CITY    |               |
    When the ifm stage runs
    # CHEAP can send 60 / (2/3) = 90 MW. The line is worth (50 - 20) / (2/3) = 45 $/MWh.
    Then ifm_schedules includes
      | resource | mw |
      | CHEAP    | 90 |
      | DEAR     | 30 |
    And ifm_flows is
      | scenario | branch    | contingency | flow | shadow_price |
      | base     | WEST-CITY | base        | 60   | 45           |
    And ifm_prices is
      | node  | lmp | energy | congestion |
      | WEST  | 20  | 50     | -30        |
      | NORTH | 35  | 50     | -15        |
      | CITY  | 50  | 50     | 0          |
    And the total cost is 3300
