Feature: Statements on MRI-S

  Scenario: A party gets its own statement and no other
    Given the statements
      | party | charge    | lines | amount | advisory_amount |
      | ALDER | da_energy | 2     | -900   | 0               |
      | BIRCH | da_energy | 1     | 900    | 0               |
    Then SC ALDER gets settlement_statement
      | party | amount |
      | ALDER | -900   |
    And SC ALD gets no rows of settlement_statement
    And the ISO operator gets settlement_statement
      | party |
      | ALDER |
      | BIRCH |
    And the public is refused settlement_statement
    And BAA entity ALDER is refused settlement_statement

  Scenario: A party gets the lines of its own statement, with a correction beside the original
    Given the statement lines
      | party | charge             | line | baa  | resource | hour | quantity | price | amount | advisory |
      | ALDER | da_energy          | 1    | CISO | GAS      | 1    | -30      | 30    | -900   | no       |
      | CEDAR | pto_access_revenue | 1    | CISO |          | 1    |          |       | -50    | no       |
    And a correction changes the statement lines to
      | party | price | amount |
      | ALDER | 31    | -930   |
    Then SC ALDER gets settlement_statement_lines
      | charge    | baa  | resource | hour | quantity | price | amount | advisory | version   |
      | da_energy | CISO | GAS      | 1    | -30      | 30    | -900   | no       | original  |
      | da_energy | CISO | GAS      | 1    | -30      | 31    | -930   | no       | corrected |
    And PTO CEDAR gets settlement_statement_lines
      | resource | price | amount |
      |          |       | -50    |
    And FERC is refused settlement_statement_lines

  @DAME-BRQ-11440
  Scenario: FERC gets every party's IR and RC settlements in six groups, and no other charge
    Given unless stated, the statement lines have
      | party | line | hour |
      | ALDER | 1    | 1    |
    And the statement lines
      | party | charge              | baa  | resource | other_keys  | quantity | price | amount |
      | BIRCH | da_capacity_payment | CISO | GAS      | product=IRU | -20      | 4     | -80    |
    And the statement lines
      | charge                       | amount |
      | ra_true_up_charge            | 1      |
      | ra_true_up_payment           | -1     |
      | unavailable_capacity         | 2      |
      | capacity_tier_1              | 3      |
      | capacity_tier_2              | 4      |
      | capacity_transfer_allocation | 5      |
      | ir_neutrality                | 6      |
      | ir_offset                    | 7      |
      | bid_cost_recovery            | -8     |
      | ruc_uplift_tier_1            | 9      |
      | uplift_to_demand             | 10     |
      | bid_transaction_fee          | 11     |
      | grid_management_charge       | 12     |
      | uncertainty_settlement       | 13     |
      | movement_settlement          | 14     |
      | da_energy                    | 15     |
    And a correction changes the statement lines to
      | party | price | amount |
      | BIRCH | 5     | -100   |
    Then FERC gets ferc_capacity_settlements?party=BIRCH
      | charge_group | baa  | resource | hour | other_keys  | quantity | price | amount | version   |
      | payment      | CISO | GAS      | 1    | product=IRU | -20      | 4     | -80    | original  |
      | payment      | CISO | GAS      | 1    | product=IRU | -20      | 5     | -100   | corrected |
    And FERC gets ferc_capacity_settlements?party=ALDER
      | charge_group      | amount |
      | payment           | 1      |
      | payment           | -1     |
      | no_pay            | 2      |
      | cost_allocation   | 3      |
      | cost_allocation   | 4      |
      | cost_allocation   | 5      |
      | cost_allocation   | 6      |
      | cost_allocation   | 7      |
      | bid_cost_recovery | -8     |
      | bid_cost_recovery | 9      |
      | bid_cost_recovery | 10     |
      | grid_management   | 11     |
      | grid_management   | 12     |
      | ramp_deviation    | 13     |
      | ramp_deviation    | 14     |
    And SC ALDER is refused ferc_capacity_settlements

  @DAME-BRQ-11440
  Scenario: FERC gets the interval of each ramp deviation
    Given the statement lines
      | party | charge                 | line | hour | interval_start   | amount |
      | ALDER | uncertainty_settlement | 1    | 1    | 2026-06-01 00:15 | 6      |
      | ALDER | uncertainty_settlement | 2    | 1    | 2026-06-01 00:30 | -4     |
    Then FERC gets ferc_capacity_settlements
      | interval_start   | amount |
      | 2026-06-01 00:15 | 6      |
      | 2026-06-01 00:30 | -4     |
