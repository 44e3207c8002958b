Feature: A local cap

  @PLAN-101
  Scenario: Only a bid above the cap is lowered
    Given the resources
      | resource | baa | pmax |
      | CHEAP    | A   | 100  |
      | DEAR     | A   | 100  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 100   | 39    |
      | DEAR     | 1       | 100   | 41    |
    Then energy_bids is
      | resource | price |
      | CHEAP    | 39    |
      | DEAR     | 40    |
