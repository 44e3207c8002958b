Feature: A toy market

  @TOY-001
  Scenario: A bid over the cap is rejected
    Given the bids
      | resource | mw | price |
      | AT       | 10 | 500   |
      | OVER     | 10 | 501   |
    Then the bids are
      | resource |
      | AT       |

  @TOY-004 @TOY-005 @TOY-MSIM-001
  Scenario: A full line leaves the rest to the dearer seller
    Given the nodes
      | node | baa | load |
      | HILL | A   | 0    |
      | CITY | A   | 100  |
    And the branches
      | branch | from_node | to_node | rating |
      | LINE   | HILL      | CITY    | 60     |
    And the resources
      | resource | node |
      | CHEAP    | HILL |
      | PEAKER   | CITY |
    And the bids
      | resource | mw  | price |
      | CHEAP    | 100 | 20    |
      | PEAKER   | 100 | 50    |
    When every stage runs
    # 60 * 20 + 40 * 50
    Then the total cost is 3200
