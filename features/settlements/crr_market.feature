Feature: CRRs settled on the market's own results

  @DAME-BRQ-09520
  Scenario: The CRR account pays out what the congested line collects, and the books close
    Given the nodes
      | node | baa  | typical_load |
      | A    | CISO | 0            |
      | B    | CISO | 100          |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | AB     | A         | B       | 0.1       | 60            |
    And the resources
      | resource | resource_type | node | sc   | pmax |
      | CHEAP    | import_15min  | A    | GEN  | 200  |
      | DEAR     | import_15min  | B    | GEN  | 200  |
      | HOMES    | load          | B    | CITY | 200  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 200   | 20    |
      | DEAR     | 1       | 200   | 50    |
      | HOMES    | 1       | 100   | 500   |
    And the crr holdings
      | sc    | crr | source | sink | mw |
      | NORTH | N1  | A      | B    | 80 |
    When every stage runs
    # The line collects 60 * (50 - 20) = 1800, against a notional 80 * 30 = 2400.
    Then statements includes
      | party         | charge               | amount |
      | NORTH         | crr_notional         | -2400  |
      | NORTH         | crr_deficit          | 600    |
      | CRR_BALANCING | da_congestion_offset | -1800  |
      | CRR_BALANCING | crr_account_outlay   | 1800   |
    And trial_balance is
      | residue |
      | 0       |
