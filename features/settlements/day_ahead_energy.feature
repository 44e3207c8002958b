Feature: Day-ahead energy, losses and congestion

  Background:
    Given the baas
      | baa  | entity_sc |
      | CISO | ISO       |
      | EAST | UTILITY   |
    And unless stated, the resources have
      | pmax |
      | 200  |
    And the resources
      | resource | resource_type | baa  | sc    |
      | HOMES    | load          | CISO | NORTH |
      | SALE     | export_hourly | CISO | SOUTH |
      | GAS      | generator     | CISO | POWER |
      | HYDRO    | generator     | EAST | RIVER |
    # The energy component is 40 in CISO and 30 in EAST.
    And the da schedules
      | resource | mw  | lmp | loss_component |
      | HOMES    | 150 | 46  | 1              |
      | SALE     | 50  | 40  | 0              |
      | GAS      | 104 | 36  | -2             |
      | HYDRO    | 100 | 26  | 0              |
    And the da congestion
      | resource | owner | lmp |
      | HOMES    | CISO  | 5   |
      | GAS      | CISO  | -3  |
      | GAS      | EAST  | 1   |
      | HYDRO    | CISO  | -1  |
      | HYDRO    | EAST  | -3  |
    And the transfer paths
      | path | from_baa | to_baa |
      | LINK | EAST     | CISO   |
    And the da transfers
      | path | mw  | from_price | to_price |
      | LINK | 100 | 30         | 40       |

  @DAME-BRQ-09560 @DAME-BRQ-09580 @DAME-BRQ-09600 @EIBPR-BRQ-125
  Scenario: Congestion revenue belongs to the BAA whose limits bind, wherever the resource is
    # CISO: 150 * 5 + 104 * 3 + 100 * 1 = 1162. EAST: -104 * 1 + 100 * 3 = 196.
    Then da_congestion_offset is
      | baa  | party         | energy_revenue | amount |
      | CISO | CRR_BALANCING | 1162           | -1162  |
      | EAST | UTILITY       | 196            | -196   |

  @EIBPR-BRQ-125
  Scenario: A shortfall of congestion revenue is charged to the same account
    Given no da congestion
    And the da congestion
      | resource | owner | lmp |
      | HYDRO    | CISO  | 2   |
    Then da_congestion_offset is
      | baa  | party         | amount |
      | CISO | CRR_BALANCING | 200    |

  Scenario: The energy books close, with nothing left for the offset
    Given the da balances
      | baa  | price | losses |
      | CISO | 40    | 4      |
      | EAST | 30    | 0      |
    # Collected: 6900 + 2000 - 3744 - 2600 = 2556. Paid out: 1358 of congestion, 100 * (40 - 30) = 1000 of transfer
    # revenue, and a loss surplus of 150 * 1 + 104 * 2 - 4 * 40 = 198, shared 150 to 50.
    Then da_loss_surplus_credit is
      | party | amount  |
      | NORTH | -148.50 |
      | SOUTH | -49.50  |
    And da_energy_offset is empty
    And the trial balance includes
      | residue |
      | 0       |

  @EIBPR-BRQ-012B
  Scenario: Balanced rights in the ISO get their congestion back, out of the congestion revenue
    Given the da balances
      | baa  | price | losses |
      | CISO | 40    | 4      |
      | EAST | 30    | 0      |
    # HOMES has 30 MW from GAS and 10 MW over the transfer, whose price has no congestion in it.
    And the balanced rights
      | resource | mw |
      | HOMES    | 40 |
      | GAS      | 30 |
      | SALE     | 5  |
      | HYDRO    | 10 |
    # HOMES paid 5 more than the energy price, and GAS got 3 - 1 less. EAST's own tariff deals with HYDRO.
    Then rights_congestion_credit is
      | party | quantity | price | amount |
      | NORTH | -40      | 5     | -200   |
      | POWER | 30       | -2    | -60    |
    # 1162 - 260 is left for measured demand, 150 to 50.
    And crr_balance is
      | party | amount  |
      | NORTH | -676.50 |
      | SOUTH | -225.50 |
    And the trial balance includes
      | residue |
      | 0       |

  @EIBPR-BRQ-012B
  Scenario: Storage that charges on a right is hedged as a load is
    Given the resources
      | resource | resource_type | baa  | sc    | pmin |
      | BATTERY  | storage       | CISO | POWER | -50  |
    And the da schedules
      | resource | mw  | lmp |
      | BATTERY  | -45 | 44  |
    And the da congestion
      | resource | owner | lmp |
      | BATTERY  | CISO  | 4   |
    And the balanced rights
      | resource | mw |
      | BATTERY  | 30 |
      | GAS      | 30 |
    # The right's 30 MW paid 4 + 2 between its two ends.
    Then rights_congestion_credit is
      | resource | quantity | price | amount |
      | BATTERY  | -30      | 4     | -120   |
      | GAS      | 30       | -2    | -60    |

  @EIBPR-BRQ-012B
  Scenario: The hedge covers only what is scheduled, and takes back a gain from congestion too
    Given no da congestion
    And the da congestion
      | resource | owner | lmp |
      | GAS      | CISO  | 1   |
      | HOMES    | CISO  | 5   |
    And the balanced rights
      | resource | mw  |
      | GAS      | 120 |
      | HOMES    | 0   |
    Then rights_congestion_credit is
      | party | quantity | amount |
      | POWER | 104      | 104    |

  @EIBPR-BRQ-012A
  Scenario: What a BAA's schedules, losses and transfers leave unbalanced goes to its energy offset
    Given the da balances
      | baa  | price | losses |
      | CISO | 40    | 6      |
      | EAST | 30    | 0      |
    # CISO takes 200 + 6 MW and gets 104 + 100, so 2 * 40 = 80 is collected and not paid.
    Then da_energy_offset is
      | party | baa_amount | amount |
      | NORTH | 80         | -60    |
      | SOUTH | 80         | -20    |

  Scenario: Ancillary services are paid their price, and recovered from the BAA that holds them
    Given the da awards
      | resource | product | mw | price |
      | GAS      | SR      | 10 | 6     |
      | GAS      | RU      | 0  | 9     |
      | GAS      | IRU     | 10 | 2     |
      | HYDRO    | RD      | 5  | 4     |
    Then da_ancillary_payment is
      | party | product | amount |
      | POWER | SR      | -60    |
      | RIVER | RD      | -20    |
    And da_ancillary_allocation is
      | party   | product | amount |
      | NORTH   | SR      | 60     |
      | UTILITY | RD      | 20     |
