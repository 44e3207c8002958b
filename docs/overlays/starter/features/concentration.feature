Feature: One resource's share of imbalance reserve

  @PLAN-001
  Scenario: The cheapest seller stops at its share, and the next one sets the price
    Given the trade date is 2026-07-01
    And largest_ir_share is 0.4
    And the nodes
      | node | baa | zone | typical_load |
      | CITY | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the resources
      | resource | node | pmax |
      | FIRST    | CITY | 100  |
      | SECOND   | CITY | 100  |
      | THIRD    | CITY | 100  |
    And the energy bids
      | resource | segment | to_mw | price |
      | FIRST    | 1       | 100   | 30    |
      | SECOND   | 1       | 100   | 30    |
      | THIRD    | 1       | 100   | 30    |
    And the capacity bids
      | resource | product | mw  | price |
      | FIRST    | IRU     | 100 | 1     |
      | SECOND   | IRU     | 100 | 2     |
      | THIRD    | IRU     | 100 | 3     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 50 |
    When the ifm stage runs
    # Each may hold 0.4 * 50 = 20 MW, which leaves 10 MW for the dearest.
    Then ifm_awards is
      | resource | mw | price |
      | FIRST    | 20 | 3     |
      | SECOND   | 20 | 3     |
      | THIRD    | 10 | 3     |
