Feature: Transfers of energy, imbalance reserve and reliability capacity
  CHEAP sells energy in A at 20 $/MWh and capacity at 1. DEAR sells them in B at 50 and 10. Each BAA has 100 MW of load.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | W    | 100          |
      | EAST | B   | E    | 100          |
    And the zones
      | zone | baa |
      | W    | A   |
      | E    | B   |
    And the resources
      | resource  | resource_type | node | pmax |
      | CHEAP     | generator     | WEST | 300  |
      | DEAR      | generator     | EAST | 300  |
      | WEST_LOAD | load          | WEST | 100  |
      | EAST_LOAD | load          | EAST | 100  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | DEAR     | 1       | 300   | 50    |
    And the self schedules
      | resource  | mw  |
      | WEST_LOAD | 100 |
      | EAST_LOAD | 100 |
    And the capacity bids
      | resource | product | mw  | price |
      | CHEAP    | IRU     | 100 | 1     |
      | CHEAP    | IRD     | 100 | 1     |
      | CHEAP    | RCU     | 100 | 1     |
      | DEAR     | IRU     | 100 | 10    |
      | DEAR     | IRD     | 100 | 10    |
      | DEAR     | RCU     | 100 | 10    |
    And unless stated, the transfer paths have
      | from_baa | to_baa |
      | A        | B      |

  Scenario: Reliability capacity takes what energy leaves of a path
    Given the transfer paths
      | path | transfer_limit |
      | TIE  | 112            |
    And the demand forecast
      | baa | value |
      | A   | 100   |
      | B   | 130   |
    When the ruc stage runs
    Then ruc_transfers is
      | mw  | rc | shadow_price | from_price | to_price | revenue |
      | 112 | 12 | 9.00         | 1          | 10       | 108     |

  Scenario: A derate replaces a path's limit for its hour
    Given a day of 2 hours
    And the transfer paths
      | path | transfer_limit |
      | TIE  | 40             |
    And the transfer derates
      | path | direction | hour | mw |
      | TIE  | up        | 2    | 10 |
    When the ifm stage runs
    Then ifm_transfers is
      | hour | mw | revenue |
      | 1    | 40 | 1200    |
      | 2    | 10 | 300     |

  Scenario: A path that is not released carries its schedule within its limits, even at a loss
    Given the transfer paths
      | path | transfer_limit | released |
      | TIE  | 25             | no       |
    And the transfer schedules
      | path | mw  |
      | TIE  | -30 |
    When the ifm stage runs
    Then ifm_transfers is
      | mw  | shadow_price | revenue |
      | -25 | 0            | -750    |

  Scenario: The market sends nothing to a BAA outside EDAM
    Given the baas
      | baa | edam_flag |
      | A   | yes       |
      | B   | no        |
    And the transfer paths
      | path |
      | TIE  |
    When the ifm stage runs
    Then ifm_transfers is
      | mw | from_price | to_price |
      | 0  | 20         | 50       |

  Scenario: A schedule on a path that the market schedules is dropped
    Given the transfer paths
      | path |
      | TIE  |
    And the transfer schedules
      | path | mw |
      | TIE  | 30 |
    Then scheduled_path_is_closed finds
      | path | outcome  |
      | TIE  | rejected |

  Scenario: A path within one BAA is refused
    Given the transfer paths
      | path | to_baa |
      | LOOP | A      |
    When path_joins_two_baas is checked
    Then it fails with "has A at both ends"

  @DAME-BRQ-04280
  Rule: Each BAA's requirement is met at home or across a path

    Scenario: With room on the path, the whole area buys its IRU from the cheapest seller
      Given the transfer paths
        | path |
        | TIE  |
      And the ir requirements
        | baa | direction | mw |
        | A   | up        | 10 |
        | B   | up        | 20 |
      When the ifm stage runs
      Then ifm_awards is
        | resource | mw | price |
        | CHEAP    | 30 | 1     |
        | DEAR     | 0  | 1     |
      And ifm_transfers is
        | mw  | iru | revenue | iru_revenue |
        | 100 | 20  | 0       | 0           |

    Scenario: IRU shares a full path with energy, and each earns the gap between its prices
      Given the transfer paths
        | path | transfer_limit |
        | TIE  | 112            |
      And the ir requirements
        | baa | direction | mw |
        | A   | up        | 10 |
        | B   | up        | 20 |
      When the ifm stage runs
      # One more MW of load in B takes a MW of the path from IRU, so it costs 20 + (10 - 1).
      Then ifm_transfers is
        | mw  | shadow_price | from_price | to_price | revenue |
        | 100 | 9            | 20         | 29       | 900     |
      And ifm_transfers is
        | iru | iru_shadow_price | iru_from_price | iru_to_price | iru_revenue |
        | 12  | 9                | 1              | 10           | 108         |

    Scenario: IRD that A holds for B can undo the energy transfer, and then use the reverse limit
      Given the transfer paths
        | path | transfer_limit | reverse_limit |
        | TIE  | 40             | 5             |
      And the ir requirements
        | baa | direction | mw |
        | A   | down      | 10 |
        | B   | down      | 50 |
      When the ifm stage runs
      Then ifm_transfers is
        | ird | ird_shadow_price | ird_from_price | ird_to_price | ird_revenue |
        | 45  | 9                | 1              | 10           | 405         |
      And ifm_transfers is
        | mw | shadow_price | revenue |
        | 40 | 30           | 1200    |

    Scenario: Reserve crosses only an open path that carries it, by way of a BAA that needs none too
      Given the transfer paths
        | path        | from_baa | to_baa | carries_reserves | released |
        | TIE         | A        | B      | yes              | yes      |
        | ENERGY_ONLY | A        | B      | no               | yes      |
        | KEPT        | A        | B      | yes              | no       |
        | OUT         | A        | C      | yes              | yes      |
        | BACK        | C        | B      | yes              | yes      |
      And the ir requirements
        | baa | direction | mw |
        | A   | up        | 10 |
        | B   | up        | 20 |
      Then reserve_paths is
        | path | direction |
        | TIE  | up        |
        | OUT  | up        |
        | BACK | up        |
      And ir_requirement includes
        | baa | direction | value |
        | C   | up        | 0     |
