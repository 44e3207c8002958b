Feature: Contingencies, phase shifters, islands and overloads
  CHEAP at WEST sells at 20 $/MWh and DEAR at CITY at 50. TOWN takes 150 MW at CITY, which is the reference.

  Background:
    Given the nodes
      | node | baa | typical_load |
      | WEST | A   | 0            |
      | CITY | A   | 100          |
    And unless stated, the branches have
      | from_node | to_node | reactance |
      | WEST      | CITY    | 0.1       |
    And the resources
      | resource | resource_type | node | pmax |
      | CHEAP    | generator     | WEST | 300  |
      | DEAR     | generator     | CITY | 300  |
      | TOWN     | load          | CITY | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | DEAR     | 1       | 300   | 50    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 150 |

  Scenario Outline: Twin lines carry only what one can in an emergency, if its twin's loss is studied
    Given the branches
      | branch | normal_rating | emergency_rating |
      | LINE   | 60            | 80               |
      | TWIN   | 70            | 80               |
    And the contingencies
      | contingency | enforced  |
      | LOSE_TWIN   | <studied> |
    And the contingency branches
      | contingency | branch |
      | LOSE_TWIN   | TWIN   |
    When the ifm stage runs
    # Otherwise LINE takes half of the flow, so they carry 2 * 60 and each MW of its rating is worth 2 * 30.
    Then ifm_schedules includes
      | resource | mw   | lmp |
      | CHEAP    | <mw> | 20  |
    And ifm_flows includes
      | branch | contingency | flow   | shadow_price |
      | LINE   | <binds>     | <flow> | <worth>      |

    Examples:
      | studied | mw  | binds     | flow | worth |
      | yes     | 80  | LOSE_TWIN | 80   | 30    |
      | no      | 120 | base      | 60   | 60    |

  Scenario: A branch that is open carries nothing, and one that is not monitored has no limit
    Given the branches
      | branch | normal_rating | in_service | monitored |
      | LINE   | 60            | yes        | yes       |
      | OPEN   | 60            | no         | yes       |
      | WEAK   | 10            | yes        | no        |
    When the ifm stage runs
    # LINE and WEAK carry 60 MW each.
    Then ifm_schedules includes
      | resource | mw  |
      | CHEAP    | 120 |

  Scenario: A phase shifter pushes flow onto its neighbour
    Given the branches
      | branch  | normal_rating | phase_shift |
      | LINE    | 60            | 0           |
      | SHIFTER |               | 1.8         |
    When the ifm stage runs
    # 1.8 degrees are pi / 100 radians, and drive 100 * (pi / 100) / (0.1 + 0.1) = 5 pi MW round the loop.
    # So CHEAP can send 2 * (60 - 5 pi).
    Then ifm_schedules includes
      | resource | mw    |
      | CHEAP    | 88.58 |

  Scenario: An island serves itself at its own price
    Given the nodes
      | node | baa |
      | ISLE | A   |
    And the branches
      | branch |
      | LINE   |
    And the resources
      | resource | resource_type | node | pmax |
      | DIESEL   | generator     | ISLE | 50   |
      | VILLAGE  | load          | ISLE | 50   |
    And the energy bids
      | resource | segment | to_mw | price |
      | DIESEL   | 1       | 50    | 200   |
    And the self schedules
      | resource | mw |
      | VILLAGE  | 10 |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw  | lmp |
      | DIESEL   | 10  | 200 |
      | CHEAP    | 150 | 20  |

  @DAME-BRQ-04454
  Scenario: An island holds its own imbalance reserve
    Given no nodes
    And the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | Z    | 0            |
      | CITY | A   | Z    | 90           |
      | ISLE | A   | Z    | 10           |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the branches
      | branch |
      | LINE   |
    And the resources
      | resource | node | pmax |
      | DIESEL   | ISLE | 50   |
    And the energy bids
      | resource | segment | to_mw | price |
      | DIESEL   | 1       | 50    | 200   |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | IRU     | 50 | 1     |
      | DIESEL   | IRU     | 50 | 11    |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 20 |
    When the ifm stage runs
    # A tenth of the requirement is on the island. The hub's price is 0.9 * 1 + 0.1 * 11.
    Then ifm_awards is
      | resource | mw | price |
      | CHEAP    | 18 | 1     |
      | DIESEL   | 2  | 11    |
    And ifm_hub_prices is
      | price | congestion |
      | 2     | 1          |
    And ifm_hub_congestion is
      | owner | congestion |
      | A     | 1          |

  Scenario: A contingency that would split the network is reported once and not studied
    Given the branches
      | branch | normal_rating |
      | LINE   | 100           |
    And the contingency branches
      | contingency | branch |
      | LOSE_LINE   | LINE   |
    And the demand forecast
      | baa | value |
      | A   | 150   |
    When the ruc stage runs
    Then ifm_schedules includes
      | resource | mw  |
      | CHEAP    | 100 |
    And base_flow finds
      | contingency | message                 |
      | LOSE_LINE   | would split the network |

  Scenario: An overload that nothing can relieve is reported, and priced at its penalty
    Given the branches
      | branch | normal_rating |
      | LINE   | 100           |
    And the resources
      | resource | node | pmin | pmax | must_run |
      | NUCLEAR  | WEST | 120  | 150  | yes      |
    And the energy bids
      | resource | segment | to_mw | price |
      | NUCLEAR  | 1       | 150   | 5     |
    When the ifm stage runs
    Then ifm_flows is
      | flow | limit | relaxed | shadow_price |
      | 120  | 100   | 20      | 5000         |
    And ifm_prices is
      | node | lmp   |
      | WEST | -4950 |
      | CITY | 50    |

  @DAME-BRQ-04350
  Scenario: Load without a node is spread by the distribution factors, and pays their average price
    Given no nodes
    And the nodes
      | node | baa | typical_load |
      | WEST | A   | 20           |
      | CITY | A   | 80           |
    And the branches
      | branch | normal_rating |
      | LINE   | 100           |
    And the resources
      | resource | resource_type | baa | pmax |
      | HOMES    | load          | A   | 100  |
    And the self schedules
      | resource | mw  |
      | HOMES    | 100 |
    When the ifm stage runs
    # 20 MW of it are at WEST. It pays 0.2 * 20 + 0.8 * 50.
    Then ifm_schedules includes
      | resource | mw  | lmp |
      | CHEAP    | 120 | 20  |
      | HOMES    | 100 | 44  |
