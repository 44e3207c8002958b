Feature: Imbalance reserve and reliability capacity prices on OASIS

  Rule: The prices of the IFM and RUC are corrected

    Background:
      Given the ir requirements
        | baa | direction | mw |
        | A   | up        | 10 |
      And the ifm prices
        | node | irump | irump_capacity | irump_congestion | irdmp | irdmp_capacity | irdmp_congestion |
        | N1   | 9     | 5              | 4                | 2     | 3              | -1               |
      And the ruc prices
        | node | rcump | rcump_capacity | rcump_congestion | rcump_loss |
        | N1   | 13    | 10             | 2                | 1          |

    @DAME-BRQ-10160
    Scenario: IR has no loss component, and no congestion is split by BAA
      Given a correction changes the ifm prices to
        | node | irump | irump_congestion |
        | N1   | 8     | 3                |
      Then the public gets nodal_capacity_prices
        | NODE | PRODUCT | MARKET_RUN_ID | PRC | CAPACITY_PRC | CONGESTION_PRC | LOSS_PRC | VERSION   |
        | N1   | IRU     | DAM           | 9   | 5            | 4              |          | original  |
        | N1   | IRU     | DAM           | 8   | 5            | 3              |          | corrected |
        | N1   | IRD     | DAM           | 2   | 3            | -1             |          | original  |
        | N1   | RCU     | RUC           | 13  | 10           | 2              | 1        | original  |
        | N1   | RCD     | RUC           | -13 | -10          | -2             | -1       | original  |
      And the public gets nodal_capacity_prices with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, NODE, PRODUCT, MARKET_RUN_ID, PRC, CAPACITY_PRC, CONGESTION_PRC, LOSS_PRC, VERSION

    @DAME-BRQ-10160
    Scenario: A day without an IR requirement has only RC prices
      Given no ir requirements
      Then the public gets nodal_capacity_prices
        | PRODUCT |
        | RCU     |
        | RCD     |

    @DAME-BRQ-10160A
    Scenario: A tie has prices for imports and for exports
      Given the interties
        | tie   | scheduling_point |
        | NORTH | N1               |
      And the ifm tie prices
        | tie   | bid_direction | irump | irdmp |
        | NORTH | import        | 6     | 2     |
        | NORTH | export        | 9     | -1    |
      And the ruc tie prices
        | tie   | bid_direction | rcump | rcdmp |
        | NORTH | import        | 8     | -13   |
        | NORTH | export        | 13    | -18   |
      And a correction changes the ruc tie prices to
        | tie   | bid_direction | rcump |
        | NORTH | import        | 7     |
      # The import limit takes 3 off IR and 5 off RC.
      Then the public gets tie_capacity_prices
        | NODE | BID_DIRECTION | PRODUCT | PRC | CAPACITY_PRC | CONGESTION_PRC | LOSS_PRC | VERSION   |
        | N1   | import        | IRU     | 6   | 5            | 1              |          | original  |
        | N1   | import        | IRD     | 2   | 3            | -1             |          | original  |
        | N1   | export        | IRU     | 9   | 5            | 4              |          | original  |
        | N1   | export        | IRD     | -1  | 3            | -4             |          | original  |
        | N1   | import        | RCU     | 8   | 10           | -3             | 1        | original  |
        | N1   | import        | RCU     | 7   | 10           | -4             | 1        | corrected |
        | N1   | import        | RCD     | -13 | -10          | -2             | -1       | original  |
        | N1   | export        | RCU     | 13  | 10           | 2              | 1        | original  |
        | N1   | export        | RCD     | -18 | -10          | -7             | -1       | original  |
      And the public gets tie_capacity_prices with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, TIE, BID_DIRECTION, PRODUCT, NODE, MARKET_RUN_ID, PRC, CAPACITY_PRC, CONGESTION_PRC, LOSS_PRC, VERSION

  @DAME-BRQ-10160B
  Rule: Those of the mitigation passes are not

    Scenario: A mitigation pass's prices stay as first published
      Given the ifm mpm ir prices
        | node | product | price | capacity | congestion |
        | N1   | IRU     | 9     | 5        | 4          |
      And the ruc mpm rc prices
        | node | product | price | capacity | congestion | loss |
        | N1   | RCU     | 13    | 10       | 2          | 1    |
      And a correction changes the ifm mpm ir prices to
        | node | price |
        | N1   | 8     |
      Then the public gets mpm_capacity_prices
        | PRODUCT | MARKET_RUN_ID | PRC | CAPACITY_PRC | CONGESTION_PRC | LOSS_PRC |
        | IRU     | DAM           | 9   | 5            | 4              |          |
        | RCU     | RUC           | 13  | 10           | 2              | 1        |
      And the public gets mpm_capacity_prices with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, NODE, PRODUCT, MARKET_RUN_ID, PRC, CAPACITY_PRC, CONGESTION_PRC, LOSS_PRC

    @DAME-BRQ-10200B @DAME-BRQ-10220
    Scenario: They come from the submitted bids, and the final prices from the mitigated ones
      Given calculated_dab[IRU] is 10
      And calculated_dab[RCU] is 12
      And the nodes
        | node | baa | zone | typical_load |
        | WEST | A   | Z    | 0            |
        | CITY | A   | Z    | 100          |
      And the zones
        | zone | baa |
        | Z    | A   |
      And the branches
        | branch | from_node | to_node | reactance | normal_rating |
        | LINE   | WEST      | CITY    | 0.1       | 100           |
      And the mitigation references
        | node |
        | WEST |
      And the resources
        | resource | resource_type | node | pmax |
        | CHEAP    | generator     | WEST | 300  |
        | LOCAL    | generator     | CITY | 300  |
        | TOWN     | load          | CITY | 300  |
      And the energy bids
        | resource | segment | to_mw | price |
        | CHEAP    | 1       | 300   | 20    |
        | LOCAL    | 1       | 300   | 200   |
      And the self schedules
        | resource | mw |
        | TOWN     | 90 |
      And the ir requirements
        | baa | direction | mw |
        | A   | up        | 30 |
      And the demand forecast
        | baa | value |
        | A   | 120   |
      And the capacity bids
        | resource | product | mw | price |
        | CHEAP    | IRU     | 50 | 1     |
        | LOCAL    | IRU     | 50 | 41    |
        | CHEAP    | RCU     | 50 | 2     |
        | LOCAL    | RCU     | 50 | 32    |
      When the ruc stage runs
      # The line has room for 10 of the 30 MW of IRU, and of RCU. So each node has its own seller's price, and CITY is
      # the reference.
      Then the public gets mpm_capacity_prices, including
        | NODE | PRODUCT | PRC | CAPACITY_PRC | CONGESTION_PRC | LOSS_PRC |
        | CITY | IRU     | 41  | 41           | 0              |          |
        | WEST | IRU     | 1   | 41           | -40            |          |
        | WEST | RCU     | 2   | 32           | -30            | 0        |
        | WEST | RCD     | -2  | -32          | 30             | 0        |
      And the public gets mpm_demand_hub_prices
        | PRODUCT | PRC | CAPACITY_PRC |
        | IRU     | 41  | 41           |
      And the public gets mpm_surplus_zone_prices
        | PRODUCT | PRC |
        | IRU     | 41  |
      And the public gets mpm_branch_shadow_prices
        | DUE_TO  | PRC |
        | IRU     | 40  |
        | RCU+RCD | 30  |
      And the public gets competitive_branches
        | DUE_TO  | COMPETITIVE |
        | IRU     | no          |
        | RCU+RCD | no          |
      And the public gets nodal_capacity_prices?NODE=CITY, including
        | PRODUCT | PRC |
        | IRU     | 10  |
        | RCU     | 12  |
