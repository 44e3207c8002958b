@DAME-BRQ-04235 @DAME-BRQ-04310
Feature: Who picks up what a contingency loses
  LINE and TWIN join WEST to CITY, and PLANT hangs off CITY. After a contingency LINE may carry 80 MW.

  Background:
    Given the nodes
      | node  | baa | zone | typical_load |
      | WEST  | A   | Z    | 0            |
      | PLANT | A   | Z    | 0            |
      | CITY  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the branches have
      | from_node | to_node | reactance |
      | WEST      | CITY    | 0.1       |
    And the branches
      | branch | from_node |
      | TWIN   | WEST      |
      | SPUR   | PLANT     |
    And the resources
      | resource | resource_type | node  | pmax |
      | CHEAP    | generator     | WEST  | 300  |
      | NUCLEAR  | generator     | PLANT | 100  |
      | DEAR     | generator     | CITY  | 100  |
      | TOWN     | load          | CITY  | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | NUCLEAR  | 1       | 100   | 10    |
      | DEAR     | 1       | 100   | 50    |
    And the branches
      | branch | emergency_rating |
      | LINE   | 80               |
    And the self schedules
      | resource | mw  |
      | TOWN     | 250 |

  Scenario Outline: Pickup goes by the capacity that responds in the hour
    Given the contingency nodes
      | contingency | node  |
      | LOSE_PLANT  | PLANT |
    And the resources
      | resource | resource_type | node | pmax |
      | OTHER    | <type>        | CITY | 200  |
    And the frequency response
      | resource | responds |
      | <listed> | <answer> |
    And the operating limits
      | resource | upper   |
      | CHEAP    | <upper> |
    When the ifm stage runs
    # WEST may send 160 MW, less its share of NUCLEAR's 100.
    Then ifm_schedules includes
      | resource | mw   |
      | CHEAP    | <mw> |

    Examples:
      | type      | listed | answer | upper | share     | mw  |
      | generator | CHEAP  | yes    | 400   | 300 / 600 | 110 |
      | generator | CHEAP  | yes    | 200   | 200 / 500 | 120 |
      | generator | DEAR   | no     | 400   | 300 / 500 | 100 |
      | pdr_5min  | CHEAP  | yes    | 400   | 300 / 400 | 85  |
      | pdr_5min  | OTHER  | yes    | 400   | 300 / 600 | 110 |

  Scenario: A scheme that trips the sending unit with the line frees the other line
    Given the contingency branches
      | contingency | branch |
      | LOSE_TWIN   | TWIN   |
    And the contingency nodes
      | contingency | node | lost_share |
      | LOSE_TWIN   | WEST | 0.5        |
    When the ifm stage runs
    # WEST loses half, and with 150 of the 350 MW that are left picks up 3/7 of that. 80 / (1/2 + 3/14) = 112.
    Then ifm_schedules includes
      | resource | mw  |
      | CHEAP    | 112 |

  Scenario: A unit that is lost with its only line is studied
    Given the contingency branches
      | contingency | branch |
      | LOSE_SPUR   | SPUR   |
    And the contingency nodes
      | contingency | node  |
      | LOSE_SPUR   | PLANT |
    When the ifm stage runs
    # 160 - 3/4 * 100.
    Then ifm_schedules includes
      | resource | mw |
      | CHEAP    | 85 |
    And base_flow finds nothing

  Scenario: Load that a scheme sheds pays less for congestion
    Given the branches
      | branch | from_node |
      | FEEDER | MILL      |
    And unless stated, the nodes have
      | baa | zone |
      | A   | Z    |
    And the resources
      | resource | resource_type | node | pmax |
      | SMELTER  | load          | MILL | 20   |
    And the self schedules
      | resource | mw |
      | SMELTER  | 20 |
    And the contingency branches
      | contingency | branch |
      | LOSE_TWIN   | TWIN   |
    And the contingency nodes
      | contingency | node |
      | LOSE_TWIN   | MILL |
    When the ifm stage runs
    # WEST backs down by 300 / 500 of the 20 MW. The mill pays 50 - 0.6 * 30.
    Then ifm_schedules includes
      | resource | mw | lmp |
      | CHEAP    | 92 | 20  |
      | SMELTER  | 20 | 32  |
