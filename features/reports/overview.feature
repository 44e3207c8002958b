Feature: The overview of a run

  Scenario: A BAA's price is that of its nodes, weighted by their load
    Given the nodes
      | node | baa  | typical_load |
      | N1   | CISO | 300          |
      | N2   | CISO | 100          |
    And the ifm energy prices
      | baa  | price |
      | CISO | 30    |
    And the ifm prices
      | node | lmp | irump | irdmp |
      | N1   | 30  | 4     | 0     |
      | N2   | 50  | 8     | 2     |
    # 0.75 * 30 + 0.25 * 50 = 35, 0.75 * 4 + 0.25 * 8 = 5 and 0.25 * 2 = 0.5
    Then the public gets area_prices
      | baa  | lmp | irump | irdmp |
      | CISO | 35  | 5     | 0.5   |

  Scenario: A branch's congestion adds up its scenarios, whichever way it flows
    Given the ifm flows
      | scenario | branch | contingency | shadow_price |
      | base     | L1     | base        | -5           |
      | IRU      | L1     | base        | -2           |
      | base     | L2     | base        | 0            |
    Then the public gets congested_branches
      | branch | shadow_price |
      | L1     | 7            |

  Scenario: A participant's overview has its own money, and not the market's
    Given the statements
      | party | charge      | amount |
      | ALDER | da_energy   | -900   |
      | ALDER | da_capacity | 100    |
      | BIRCH | da_energy   | 900    |
    When every stage runs
    Then SC ALDER gets party_totals
      | party | amount |
      | ALDER | -800   |
    When SC ALDER opens overview
    Then the page shows "Money by party"
    And the page does not show "Money by charge"
    And the public is refused overview
