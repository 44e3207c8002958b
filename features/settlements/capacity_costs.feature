Feature: What imbalance reserve and reliability capacity are paid, and what they cost a BAA

  Background:
    Given the baas
      | baa  | entity_sc | edam_flag |
      | CISO | ISO       | yes       |
      | EAST | UTILITY   | yes       |
      | WEIM | OUTSIDER  | no        |
    And the zones
      | zone  | baa  |
      | COAST | CISO |
      | HILLS | CISO |
    And unless stated, the resources have
      | pmax |
      | 200  |
    And the resources
      | resource | resource_type | baa  | sc    | mss  |
      | HOMES    | load          | CISO | NORTH |      |
      | SALE     | export_hourly | CISO | SOUTH |      |
      | GAS      | generator     | CISO | POWER | CITY |
      | HYDRO    | generator     | EAST | RIVER |      |
      | COAL     | generator     | WEIM | MINE  |      |
    And the da schedules
      | resource | mw  | lmp |
      | HOMES    | 150 | 0   |
      | SALE     | 50  | 0   |

  @DAME-BRQ-09140
  Scenario: Each award is paid its own price
    Given the da awards
      | resource | product | mw  | price |
      | GAS      | IRU     | 10  | 6     |
      | GAS      | IRD     | 20  | 2     |
      | GAS      | RCU     | 0.5 | 8     |
      | GAS      | SR      | 5   | 9     |
      | HYDRO    | RCD     | 30  | 3     |
      | HYDRO    | IRU     | 0   | 6     |
    Then da_capacity_payment is
      | party | product | quantity | price | amount |
      | POWER | IRU     | -10      | 6     | -60    |
      | POWER | IRD     | -20      | 2     | -40    |
      | POWER | RCU     | -0.5     | 8     | -4     |
      | RIVER | RCD     | -30      | 3     | -90    |

  @DAME-BRQ-09180
  Scenario: Reliability capacity costs its payments less no-pay, and nothing is allocated outside EDAM
    Given the da awards
      | resource | product | mw | price |
      | GAS      | RCU     | 30 | 4     |
      | HYDRO    | RCD     | 10 | 3     |
      | COAL     | RCU     | 10 | 5     |
    And the no pay
      | resource | product | mw | amount |
      | GAS      | RCU     | 5  | 20     |
    Then capacity_allocation_cost includes
      | baa  | product | cost | paid_mw |
      | CISO | RCU     | 100  | 25      |
      | EAST | RCD     | 30   | 10      |
    And capacity_allocation_cost has no row for
      | baa  | product |
      | WEIM | RCU     |
      | CISO | SR      |
    And paid_capacity_is_in_edam finds
      | resource |
      | COAL     |

  Rule: Imbalance reserve costs the requirement less the surplus

    Background:
      Given the da ir requirements
        | baa  | direction | mw  | price | capacity_component |
        | CISO | up        | 100 | 10    | 8                  |
        | EAST | up        | 10  | 5     | 5                  |
      And the da ir surplus
        | zone  | direction | mw | price |
        | COAST | up        | 15 | 12    |
        | HILLS | up        | 5  | 8     |
      And the da awards
        | resource | product | mw | price |
        | GAS      | IRU     | 50 | 7     |
        | HYDRO    | IRU     | 40 | 3     |
      And the da congestion
        | resource | owner | irump |
        | GAS      | CISO  | -1    |
        | HYDRO    | CISO  | -0.5  |
        | HYDRO    | EAST  | -1.5  |
      And the da hub congestion
        | baa  | owner | direction | price |
        | CISO | CISO  | up        | 2     |
      And the da zone congestion
        | zone  | owner | direction | price |
        | COAST | CISO  | up        | 4     |
      And the transfer paths
        | path | from_baa | to_baa |
        | LINK | EAST     | CISO   |
      And the da transfers
        | path | iru | iru_from_price | iru_to_price |
        | LINK | 30  | 5              | 8            |

    @DAME-BRQ-09160
    Scenario: Surplus and no-pay lower the cost
      Given the no pay
        | resource | product | mw | amount |
        | GAS      | IRU     | 10 | 70     |
      # 100 * 10 - (15 * 12 + 5 * 8) - 70 = 710, for 100 - 20 - 10 = 70 MW.
      Then capacity_allocation_cost includes
        | baa  | product | cost | paid_mw |
        | CISO | IRU     | 710  | 70      |
        | CISO | IRD     | 0    | 0       |
      And ir_neutrality is empty

    @DAME-BRQ-09160 @DAME-BRQ-09540
    Scenario: Added as printed, the surplus collects too much, which neutrality returns
      Given ir_surplus_adds_to_cost is true
      # 1000 + 220, which is 440 more than 1000 - 220.
      Then capacity_allocation_cost includes
        | baa  | product | cost |
        | CISO | IRU     | 1220 |
      And ir_neutrality is
        | party | direction | baa_amount | amount |
        | NORTH | up        | -440       | -330   |
        | SOUTH | up        | -440       | -110   |

    @DAME-BRQ-09540 @DAME-BRQ-09580 @DAME-BRQ-09600
    Scenario: Reserve congestion revenue joins that of energy
      Given the da congestion
        | resource | owner | lmp |
        | HOMES    | CISO  | 2   |
      # CISO: 100 * 2 - 15 * 4 + 50 * 1 + 40 * 0.5 = 210, and 150 * 2 on energy. EAST: 40 * 1.5 = 60.
      Then da_congestion_offset is
        | party         | energy_revenue | reserve_revenue | amount |
        | CRR_BALANCING | 300            | 210             | -510   |
        | UTILITY       | 0              | 60              | -60    |

    @EIBPR-BRQ-012A
    Scenario: The reserve books close, and a transfer is paid for once
      # Collected: 780 + 50. Paid: 350 + 120 for awards, 270 of congestion and 30 * (8 - 5) of transfer revenue.
      # The transfer's 30 * 8 and -30 * 5 are also in the requirements' cost, so the offset returns them.
      Then ir_offset is
        | party   | baa_amount | amount |
        | NORTH   | 240        | -240   |
        | UTILITY | -150       | 150    |
      And the trial balance includes
        | residue |
        | 0       |

  @DAME-BRQ-09160 @DAME-BRQ-09540
  Scenario: Neither the cost nor the congestion on the requirement goes below zero, and neutrality bears the gap
    Given the da ir requirements
      | baa  | direction | mw | price |
      | CISO | down      | 10 | 1     |
    And the da ir surplus
      | zone  | direction | mw | price |
      | COAST | down      | 5  | 6     |
    And the da hub congestion
      | baa  | owner | direction | price |
      | CISO | EAST  | down      | 1     |
    And the da zone congestion
      | zone  | owner | direction | price |
      | COAST | EAST  | down      | 6     |
    And the da awards
      | resource | product | mw | price |
      | GAS      | IRD     | 5  | 2     |
    And the da congestion
      | resource | owner | irdmp |
      | GAS      | EAST  | 2     |
    # The cost and EAST's congestion amount are both 10 * 1 - 5 * 6 = -20. The award's congestion is 5 * 2.
    Then capacity_allocation_cost includes
      | baa  | product | cost |
      | CISO | IRD     | 0    |
    And ir_congestion_revenue includes
      | baa  | direction | value |
      | EAST | down      | -10   |
    And ir_neutrality is
      | party   | amount |
      | NORTH   | -15    |
      | SOUTH   | -5     |
      | UTILITY | 20     |
    And the trial balance includes
      | residue |
      | 0       |
