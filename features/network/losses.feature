@DAME-BRQ-04350
Feature: Losses
  CHEAP at WEST sells at 20 $/MWh to CITY, which is the reference. A flow of P loses 0.01 * P^2 / 100 on the line.
  So 100 MW lose 1, and of the next MW 0.02 is lost.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | Z    | 0            |
      | CITY | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the branches have
      | from_node | to_node | reactance | resistance |
      | WEST      | CITY    | 0.1       | 0.01       |
    And the resources
      | resource | resource_type | node | pmax |
      | CHEAP    | generator     | WEST | 300  |
      | DEAR     | generator     | CITY | 300  |
      | TOWN     | load          | CITY | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | DEAR     | 1       | 300   | 50    |
    And loss_tolerance is 0

  @DAME-BRQ-04310
  Scenario: Supply covers the losses, and without reactive data the DC flows give the factors
    Given the branches
      | branch |
      | LINE   |
    And the self schedules
      | resource | mw |
      | TOWN     | 99 |
    When the ifm stage runs
    # Energy at the reference costs 20 / 0.98.
    Then ifm_schedules includes
      | resource | mw     | lmp   |
      | CHEAP    | 100.00 | 20.00 |
      | TOWN     | 99     | 20.41 |
    And ifm_prices is
      | node | lmp   | energy | loss  | congestion |
      | WEST | 20.00 | 20.41  | -0.41 | 0          |
      | CITY | 20.41 | 20.41  | 0     | 0          |
    And ifm_loss_factors is
      | node | penalty_factor | losses | from_ac |
      | WEST | 1.0204         | 0.50   | no      |
      | CITY | 1              | 0.50   | no      |
    And operating_point finds
      | message                 |
      | No node holds a voltage |

  Scenario: A case may be run without its losses
    Given lossless is true
    And the branches
      | branch |
      | LINE   |
    And the self schedules
      | resource | mw |
      | TOWN     | 99 |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw | lmp |
      | CHEAP    | 99 | 20  |
      | TOWN     | 99 | 20  |
    And operating_point is empty

  Scenario Outline: The AC power flow counts voltage and reactive power
    Given no nodes
    And the nodes
      | node | baa | typical_load | voltage_setpoint | typical_reactive_load | shunt_susceptance |
      | WEST | A   | 0            | <volts>          | 0                     | 0                 |
      | CITY | A   | <usual>      |                  | <reactive>            | <shunt>           |
    And the branches
      | branch | reactance |
      | LINE   | 0         |
    And the self schedules
      | resource | mw     |
      | TOWN     | <load> |
    When the ifm stage runs
    # A bare resistance loses 0.01 * (P^2 + Q^2) / V^2 / 100. At half the usual load, Q is 50.
    # The price is 20 / (1 - 0.02 / V^2). At 0.99 per unit, the capacitor gives just the 49.005 Mvar that CITY needs.
    Then ifm_schedules includes
      | resource | mw     | lmp   |
      | CHEAP    | 100.00 | 20.00 |
      | TOWN     | <load> | <lmp> |
    And operating_point finds nothing

    Examples:
      | volts | usual | reactive | shunt | load  | lmp   |
      | 1.25  | 100   | 0        | 0     | 99.36 | 20.26 |
      | 1     | 197.5 | 100      | 0     | 98.75 | 20.41 |
      | 1     | 198   | 98.01    | 50    | 99    | 20.41 |

  Scenario: Where the AC power flow has no solution, the DC flows stand in
    Given no nodes
    And the nodes
      | node | baa | typical_load | voltage_setpoint |
      | WEST | A   | 0            | 1                |
      | CITY | A   | 100          |                  |
    # The voltage collapses at 100 / (2 * 1) = 50 MW.
    And the branches
      | branch | reactance |
      | LINE   | 1         |
    And the self schedules
      | resource | mw |
      | TOWN     | 99 |
    When the ifm stage runs
    Then ifm_losses is
      | mw   |
      | 1.00 |
    And operating_point finds
      | message           |
      | does not converge |

  @DAME-BRQ-04310
  Scenario: A limit holds at the middle of the line, and a price has all three components
    Given the branches
      | branch | normal_rating |
      | LINE   | 99.5          |
    And the self schedules
      | resource | mw  |
      | TOWN     | 150 |
    When the ifm stage runs
    # WEST sends 100 and CITY gets 99. Losses take 0.02 * 50 off WEST's price, and congestion the other 29.
    Then ifm_schedules includes
      | resource | mw     |
      | CHEAP    | 100.00 |
      | DEAR     | 51.00  |
    And ifm_prices includes
      | node | lmp   | energy | loss  | congestion |
      | WEST | 20.00 | 50     | -1.00 | -29.00     |

  Scenario: Each BAA covers the losses at its own end
    Given no nodes
    And the nodes
      | node | baa | typical_load |
      | WEST | A   | 0            |
      | CITY | B   | 100          |
    And the transfer paths
      | path | from_baa | to_baa |
      | TIE  | A        | B      |
    And the branches
      | branch |
      | LINE   |
    And the self schedules
      | resource | mw |
      | TOWN     | 99 |
    When the ifm stage runs
    Then ifm_transfers is
      | mw    |
      | 99.50 |
    And ifm_losses is
      | baa | mw   |
      | A   | 0.50 |
      | B   | 0.50 |

  Scenario: What a DC line carries is spared the AC line's losses
    Given the dc lines
      | dc_line | sending_node | receiving_node | dc_limit |
      | LINK    | WEST         | CITY           | 51       |
    And the branches
      | branch |
      | LINE   |
    And the self schedules
      | resource | mw  |
      | TOWN     | 150 |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw     |
      | CHEAP    | 151.00 |
    And ifm_dc_flows is
      | mw | shadow_price |
      | 51 | 0.41         |

  Scenario: Losses that do not settle are reported
    Given loss_iterations is 1
    And the resources
      | resource | node | pmax |
      | RIVAL    | CITY | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | RIVAL    | 1       | 300   | 20.1  |
    And the branches
      | branch |
      | LINE   |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    When the ifm stage runs
    # At a flow of 100, CHEAP costs 20.41 and loses the sale. Halfway back it still costs 20.20.
    # The tangent at 50 MW gives 0.25 - 0.01 * 50 for no flow.
    Then operating_point finds
      | message                                |
      | No node holds a voltage                |
      | miss the power flow's by up to 0.25 MW |

  @DAME-BRQ-05050 @DAME-BRQ-05070 @DAME-BRQ-05110 @DAME-BRQ-05160 @DAME-BRQ-05170
  Scenario Outline: RUC covers the losses at its own operating point, and counts them once
    Given forecast_includes_losses is <included>
    And the capacity bids
      | resource | product | mw  | price |
      | CHEAP    | RCU     | 150 | 4     |
    And the demand forecast
      | baa | value      |
      | A   | <forecast> |
    And the branches
      | branch |
      | LINE   |
    And the self schedules
      | resource | mw |
      | TOWN     | 99 |
    When the ruc stage runs
    # The IFM's 100 MW lose 1. RUC's 200 MW lose 4, and 0.04 of the next. RCU at the reference costs 4 / 0.96.
    Then ruc_balance is
      | load   | losses | rcu_target | rcd_target | rcu    |
      | 196.00 | 4.00   | <target>   | 0          | 100.00 |
    And ruc_prices includes
      | node | rcump | rcump_capacity | rcump_loss | rcdmp | rcdmp_loss |
      | WEST | 4.00  | 4.17           | -0.17      | -4.00 | 0.17       |
    And ruc_loss_factors is
      | node | penalty_factor | losses | from_ac |
      | WEST | 1.0417         | 2.00   | no      |
      | CITY | 1              | 2.00   | no      |

    Examples:
      | included | forecast | target |
      | true     | 197      | 97.00  |
      | false    | 196      | 100.00 |

  @DAME-BRQ-05070
  Scenario: A BAA that RUC leaves alone is not asked for the losses that another's RCU causes there
    Given the nodes
      | node | baa | typical_load |
      | FAR  | B   | 0            |
    And the branches
      | branch | from_node | to_node |
      | LINE   | WEST      | FAR     |
      | ONWARD | FAR       | CITY    |
    And the resources
      | resource | node | pmax |
      | LOCAL    | FAR  | 50   |
    And the energy bids
      | resource | segment | to_mw | price |
      | LOCAL    | 1       | 50    | 30    |
    And the self schedules
      | resource | mw |
      | TOWN     | 60 |
    And the capacity bids
      | resource | product | mw  | price |
      | CHEAP    | RCU     | 150 | 4     |
    And the demand forecast
      | baa | value |
      | A   | 170   |
    When the ruc stage runs
    Then power_balance finds nothing

  @DAME-BRQ-05110 @DAME-BRQ-05160
  Scenario: Load without a node has the loss factors of its BAA's nodes
    Given forecast_includes_losses is false
    And no nodes
    And the nodes
      | node | baa | typical_load |
      | WEST | A   | 0            |
      | CITY | B   | 100          |
      | FARM | A   | 100          |
    And the branches
      | branch | to_node | resistance |
      | LINE   | CITY    | 0.01       |
      | STUB   | FARM    | 0          |
    And the transfer paths
      | path | from_baa | to_baa |
      | TIE  | A        | B      |
    And the resources
      | resource | resource_type | baa | pmax |
      | HOMES    | load          | B   | 200  |
    And the self schedules
      | resource | mw   |
      | HOMES    | 99.5 |
    And the capacity bids
      | resource | product | mw  | price |
      | CHEAP    | RCU     | 150 | 4     |
    And the demand forecast
      | baa | value |
      | A   | 0     |
      | B   | 198   |
    When the ruc stage runs
    # Half of the reference is at each end, and takes half of the losses. So flows of 100 and 200 deliver 99.5 and 198,
    # WEST's loss factor is 0.01 and then 0.02, and CITY's the opposite. HOMES pays 20 * 1.01 / 0.99.
    Then ifm_schedules includes
      | resource | mw     | lmp   |
      | HOMES    | 99.5   | 20.40 |
      | CHEAP    | 100.50 | 20.00 |
    And ruc_awards is
      | mw     | price |
      | 101.50 | 4.00  |
    And ruc_prices includes
      | node | rcump |
      | CITY | 4.16  |
