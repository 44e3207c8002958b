Feature: Shadow prices of interties and scheduling constraints on OASIS

  @DAME-BRQ-10180B @DAME-BRQ-10200A
  Scenario: An import limit is borne by imports' upward capacity and by exports' downward capacity
    Given the ifm tie limits
      | tie_limit | tie_direction | shadow_price |
      | ITC       | import        | 4            |
    And the ruc tie limits
      | tie_limit | tie_direction | shadow_price |
      | ISL       | export        | 9            |
    And a correction changes the ifm tie limits to
      | tie_limit | shadow_price |
      | ITC       | 5            |
    Then the public gets intertie_shadow_prices
      | TI_ID | TI_DIRECTION | MARKET_RUN_ID | PRODUCT | BORNE_BY | PRC | VERSION   |
      | ITC   | import       | DAM           | IRU     | import   | 4   | original  |
      | ITC   | import       | DAM           | IRU     | import   | 5   | corrected |
      | ITC   | import       | DAM           | IRD     | export   | 4   | original  |
      | ITC   | import       | DAM           | IRD     | export   | 5   | corrected |
      | ISL   | export       | RUC           | RCU     | export   | 9   | original  |
      | ISL   | export       | RUC           | RCD     | import   | 9   | original  |

  @DAME-BRQ-10200C @DAME-BRQ-10220A
  Scenario: The mitigation passes' limits stay as first published, and are deemed competitive
    Given export_reserve_loads_own_direction is false
    And the ifm mpm tie limits
      | tie_limit | tie_direction | shadow_price |
      | ITC       | import        | 4            |
    And the ruc mpm tie limits
      | tie_limit | tie_direction | shadow_price |
      | ISL       | export        | 9            |
    And a correction changes the ifm mpm tie limits to
      | tie_limit | shadow_price |
      | ITC       | 5            |
    Then the public gets mpm_intertie_shadow_prices
      | TI_ID | MARKET_RUN_ID | PRODUCT | BORNE_BY      | PRC |
      | ITC   | DAM           | IRU     | export+import | 4   |
      | ISL   | RUC           | RCD     | export+import | 9   |
    And the public gets competitive_interties
      | MARKET_RUN_ID | TI_ID | TI_DIRECTION | COMPETITIVE |
      | DAM           | ITC   | import       | yes         |
      | RUC           | ISL   | export       | yes         |
    And the public gets competitive_interties with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, MARKET_RUN_ID, TI_ID, TI_DIRECTION, COMPETITIVE

  @DAME-BRQ-10200A @DAME-BRQ-10200C @DAME-BRQ-10220A
  Scenario: Each pass gives the price of a tie that has no room for cheap capacity
    Given calculated_dab[IRU] is 2
    And the nodes
      | node | baa | zone | typical_load |
      | HUB  | A   | Z    | 100          |
      | FAR  | A   | Z    | 0            |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the branches
      | branch | from_node | to_node | reactance |
      | LINE   | FAR       | HUB     | 0.1       |
    And the interties
      | tie   | scheduling_point |
      | NORTH | FAR              |
    And the limited ties
      | tie_limit | tie   |
      | ISL       | NORTH |
    And the scheduling limits
      | tie_limit | tie_direction | mw  |
      | ISL       | import        | 15  |
      | ISL       | export        | 500 |
    And the resources
      | resource | resource_type | node | tie   | pmax |
      | LOCAL    | generator     | HUB  |       | 500  |
      | TOWN     | load          | HUB  |       | 200  |
      | IMPORT   | import_15min  | FAR  | NORTH | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | LOCAL    | 1       | 500   | 50    |
      | IMPORT   | 1       | 300   | 46    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 20 |
    And the demand forecast
      | baa | value |
      | A   | 220   |
    And the capacity bids
      | resource | product | mw | price |
      | LOCAL    | IRU     | 50 | 10    |
      | IMPORT   | IRU     | 50 | 1     |
      | LOCAL    | RCU     | 50 | 8     |
      | IMPORT   | RCU     | 50 | 2     |
    When the ruc stage runs
    # IRU fills the tie. One more MW would save 10 - 1 as IRU, and in RUC 8 - 2 as RCU.
    Then the public gets intertie_shadow_prices?BORNE_BY=import
      | TI_DIRECTION | PRODUCT | PRC |
      | import       | IRU     | 9   |
      | import       | RCU     | 6   |
    And the public gets mpm_intertie_shadow_prices?BORNE_BY=import
      | TI_DIRECTION | PRODUCT | PRC |
      | import       | IRU     | 9   |
      | import       | RCU     | 6   |
    And the public gets competitive_interties
      | MARKET_RUN_ID | TI_DIRECTION | COMPETITIVE |
      | DAM           | import       | yes         |
      | RUC           | import       | yes         |

  @DAME-BRQ-10180B
  Scenario: Transfer and net export limits are published for each product that bears their price
    Given the transfer paths
      | path | from_baa | to_baa |
      | AB   | A        | B      |
      | BC   | B        | C      |
    And the ifm transfers
      | path | shadow_price | iru_shadow_price | ird_shadow_price |
      | AB   | 8            | 3                | 0                |
      | BC   | 0            | 0                | 2                |
    And the ruc transfers
      | path | shadow_price |
      | BC   | 5            |
    And the ifm net exports
      | baa | shadow_price |
      | A   | 6            |
      | B   | 0            |
    And a correction changes the ifm transfers to
      | path | iru_shadow_price |
      | AB   | 4                |
    And a correction changes the ifm net exports to
      | baa | shadow_price |
      | A   | 7            |
    Then the public gets transfer_limit_shadow_prices
      | PATH | FROM_BAA | TO_BAA | PRODUCT | PRC | VERSION   |
      | AB   | A        | B      | IRU     | 3   | original  |
      | AB   | A        | B      | IRU     | 4   | corrected |
      | AB   | A        | B      | EN      | 8   | original  |
      | BC   | B        | C      | IRD     | 2   | original  |
      | BC   | B        | C      | RCU     | 5   | original  |
      | BC   | B        | C      | RCD     | 5   | original  |
    And the public gets net_export_shadow_prices
      | BAA_ID | PRC | VERSION   |
      | A      | 6   | original  |
      | A      | 7   | corrected |
