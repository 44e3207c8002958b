Feature: A tie whose scheduling point lies in another BAA
  WIRE connects in A and balances in B. No path joins the two, and each has a seller of its own.

  @DAME-BRQ-04360 @DAME-BRQ-04390 @DAME-BRQ-05180
  Scenario: The tie has the prices of the BAA that its imports balance in
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | ZW   | 100          |
      | EAST | B   | ZE   | 100          |
    And the zones
      | zone | baa |
      | ZW   | A   |
      | ZE   | B   |
    And the interties
      | tie   | scheduling_point |
      | NORTH | WEST             |
    And the resources
      | resource | resource_type | node | baa | tie   | pmax |
      | CHEAP    | generator     | WEST |     |       | 300  |
      | DEAR     | generator     | EAST |     |       | 300  |
      | WIRE     | import_15min  | WEST | B   | NORTH | 30   |
      | A_LOAD   | load          | WEST |     |       | 100  |
      | B_LOAD   | load          | EAST |     |       | 100  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | DEAR     | 1       | 300   | 60    |
      | WIRE     | 1       | 30    | 35    |
    And the self schedules
      | resource | mw  |
      | A_LOAD   | 100 |
      | B_LOAD   | 100 |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | IRU     | 50 | 2     |
      | DEAR     | IRU     | 50 | 7     |
      | CHEAP    | RCU     | 50 | 3     |
      | DEAR     | RCU     | 50 | 9     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 10 |
      | B   | up        | 10 |
    And the demand forecast
      | baa | value |
      | A   | 110   |
      | B   | 110   |
    When the ruc stage runs
    Then ifm_tie_prices includes
      | bid_direction | lmp | energy | irump | irump_capacity |
      | import        | 60  | 60     | 7     | 7              |
    And ruc_tie_prices includes
      | bid_direction | rcump | rcump_capacity |
      | import        | 9     | 9              |
    And tie_capacity_prices includes
      | bid_direction | product | capacity_prc | congestion_prc |
      | import        | IRU     | 7            | 0              |
      | import        | RCU     | 9            | 0              |
