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
