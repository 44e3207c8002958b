Feature: Reliability capacity between BAAs
  In the IFM, CHEAP in A sends 20 MW to B, where DEAR serves the rest. A's RC costs 4 $/MWh and B's 9.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | ZW   | 100          |
      | EAST | B   | ZE   | 100          |
    And the zones
      | zone | baa |
      | ZW   | A   |
      | ZE   | B   |
    And the resources
      | resource | resource_type | node | pmax |
      | CHEAP    | generator     | WEST | 300  |
      | DEAR     | generator     | EAST | 300  |
      | A_LOAD   | load          | WEST | 100  |
      | B_LOAD   | load          | EAST | 100  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 120   | 20    |
      | CHEAP    | 2       | 300   | 90    |
      | DEAR     | 1       | 300   | 50    |
    And the self schedules
      | resource | mw  |
      | A_LOAD   | 100 |
      | B_LOAD   | 100 |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | RCU     | 40 | 4     |
      | CHEAP    | RCD     | 40 | 4     |
      | DEAR     | RCU     | 40 | 9     |
      | DEAR     | RCD     | 40 | 9     |

  @DAME-BRQ-05050 @DAME-BRQ-05070
  Scenario Outline: RCU and RCD cross a path as far as its limit allows
    Given the transfer paths
      | path | from_baa | to_baa | transfer_limit | carries_reserves |
      | TIE  | A        | B      | <limit>        | <open>           |
    And the demand forecast
      | baa | value      |
      | A   | 100        |
      | B   | <forecast> |
    When the ruc stage runs
    Then ruc_transfers is
      | mw   | rc   | shadow_price |
      | <mw> | <rc> | <price>      |
    And ruc_balance includes
      | baa | ifm_supply | rc_import | rcu       | shortfall |
      | B   | 100        | <rc>      | <own RCU> | 0         |

    Examples:
      | limit | open | forecast | mw  | rc  | own RCU | price |
      | 90    | yes  | 130      | 50  | 30  | 0       | 0     |
      | 30    | yes  | 130      | 30  | 10  | 20      | 5.00  |
      | 90    | yes  | 70       | -10 | -30 | 0       | 0     |
      | 90    | no   | 130      | 20  | 0   | 30      | 0     |

  Scenario Outline: A shortfall stays with the BAA that lacks the capacity
    Given the transfer paths
      | path | from_baa | to_baa |
      | TIE  | A        | B      |
    And the demand forecast
      | baa | value |
      | A   | <A>   |
      | B   | <B>   |
    When the ruc stage runs
    # The BAA that needs 30 MW can spare 10 of its 40.
    Then ruc_balance is
      | baa | rcu | rc_import | shortfall |
      | A   | 40  | <into A>  | <A short> |
      | B   | 40  | <into B>  | <B short> |

    Examples:
      | A   | B   | into A | into B | A short | B short |
      | 130 | 170 | -10    | 10     | 0       | 20      |
      | 170 | 130 | 10     | -10    | 20      | 0       |

  @DAME-BRQ-05070
  Scenario Outline: No reliability capacity crosses to or from a BAA outside EDAM
    Given the baas
      | baa       | edam_flag |
      | <outside> | no        |
      | <inside>  | yes       |
    And the transfer paths
      | path | from_baa | to_baa |
      | TIE  | A        | B      |
    And the transfer schedules
      | path | mw |
      | TIE  | 20 |
    And the demand forecast
      | baa | value |
      | A   | 150   |
      | B   | 150   |
    When the ruc stage runs
    Then ruc_transfers is
      | mw | rc |
      | 20 | 0  |
    And ruc_balance is
      | baa      | rcu | shortfall |
      | <inside> | 40  | 10        |

    Examples:
      | outside | inside |
      | A       | B      |
      | B       | A      |

  @DAME-BRQ-05070
  Scenario Outline: Nor does any cross to or from a BAA without a forecast
    Given the transfer paths
      | path | from_baa | to_baa |
      | TIE  | A        | B      |
    And the demand forecast
      | baa      | value |
      | <inside> | 150   |
    When the ruc stage runs
    Then rc_transfer is empty
    And ruc_balance is
      | baa      | rcu | shortfall |
      | <inside> | 40  | 10        |

    Examples:
      | inside |
      | A      |
      | B      |

  @DAME-BRQ-05001
  Scenario Outline: Imbalance reserve that is held across a path keeps its room there
    Given the transfer paths
      | path | from_baa | to_baa | transfer_limit |
      | TIE  | A        | B      | 40             |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | <IR>    | 15 | 1     |
    And the ir requirements
      | baa | direction   | mw |
      | A   | <direction> | 0  |
      | B   | <direction> | 15 |
    And the demand forecast
      | baa | value |
      | A   | <A>   |
      | B   | <B>   |
    When the ruc stage runs
    # Up, 20 + 15 leaves 5 of the 40. Down, the 15 lie the other way and leave all 20.
    Then ruc_transfers is
      | rc   |
      | <rc> |

    Examples:
      | direction | IR  | A   | B   | rc |
      | up        | IRU | 100 | 130 | 5  |
      | down      | IRD | 100 | 130 | 20 |

  @DAME-BRQ-04137 @DAME-BRQ-04452 @DAME-BRQ-05120
  Scenario: A full line stops RCU too, and RUC keeps its own shift factors for zones and hubs
    Given the transfer paths
      | path | from_baa | to_baa |
      | TIE  | A        | B      |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | WEST      | EAST    | 0.1       | 30            |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 10 |
      | B   | up        | 10 |
    And the demand forecast
      | baa | value |
      | A   | 100   |
      | B   | 130   |
    When the ruc stage runs
    # The line is worth 9 - 4, and each end has half of the reference.
    Then ruc_flows is
      | branch | flow | limit | relaxed | shadow_price |
      | LINE   | 30   | 30    | 0       | 5.00         |
    And ruc_zone_shift_factors is
      | apnode | shift_factor |
      | ZW     | 0.5          |
      | ZE     | -0.5         |
    And ruc_hub_shift_factors is
      | apnode | shift_factor |
      | A      | 0.5          |
      | B      | -0.5         |

  @DAME-BRQ-05001
  Scenario: Imbalance reserve that the IFM happened to send round a loop does not block RCU
    Given the transfer paths
      | path  | from_baa | to_baa | transfer_limit |
      | NORTH | A        | B      | 25             |
      | SOUTH | A        | B      | 25             |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 0  |
      | B   | up        | 0  |
    And the ifm transfers
      | path  | mw | iru | ird |
      | NORTH | 10 | 15  | 0   |
      | SOUTH | 10 | -15 | 0   |
    And the demand forecast
      | baa | value |
      | A   | 100   |
      | B   | 130   |
    When the ruc stage runs
    # The paths have 50 - 20 left, and the reserve on them adds up to nothing.
    Then ruc_transfers is
      | path  | rc | iru |
      | NORTH | 15 | 0   |
      | SOUTH | 15 | 0   |
