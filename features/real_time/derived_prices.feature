Feature: Prices that follow from what the real-time runs recorded

  Background:
    Given the nodes
      | node | baa |
      | EDGE | A   |
      | FAR  | B   |
    And the interties
      | tie | scheduling_point |
      | TIE | EDGE             |

  @FRPDY-BRQ095
  Scenario: A tie's own congestion is added to that of its scheduling point's BAA
    Given unless stated, the rt tie prices have
      | rt_market | tie | bid_direction | lmp | tie_congestion | frump_tie_congestion | frdmp_tie_congestion |
      | RTD       | TIE | import        | 30  | -10            | -20                  | -30                  |
    And the rt tie prices
      | interval_start   |
      | 2026-06-01 00:00 |
      | 2026-06-01 00:05 |
    And the rt congestion by baa
      | rt_market | node | holder | interval_start   | lmp | frump | frdmp |
      | RTD       | EDGE | A      | 2026-06-01 00:00 | 1   | 2     | 3     |
      | RTD       | EDGE | B      | 2026-06-01 00:00 | 4   | 5     | 6     |
    Then rt_tie_congestion_by_baa is
      | holder | interval_start   | lmp | frump | frdmp |
      | A      | 2026-06-01 00:00 | -9  | -18   | -27   |
      | B      | 2026-06-01 00:00 | 4   | 5     | 6     |
      | A      | 2026-06-01 00:05 | -10 | -20   | -30   |

  @FRPDY-BRQ088
  Scenario: An aggregate is priced only where all its nodes are, and is advisory where they are
    Given the aggregates
      | aggregate | node |
      | HUB       | EDGE |
      | HUB       | FAR  |
    And the rt prices
      | rt_market | node | interval_start   | binding | lmp |
      | STUC      | EDGE | 2026-06-01 00:00 | no      | 10  |
      | STUC      | FAR  | 2026-06-01 00:00 | no      | 30  |
      | RTD       | EDGE | 2026-06-01 00:05 | yes     | 10  |
    Then rt_aggregate_prices is
      | rt_market | aggregate | binding | lmp |
      | STUC      | HUB       | no      | 20  |

  @FRPDY-BRQ103
  Scenario: A base transfer bears a tie's limits only if they are those of the BAA that it leaves
    Given the transfer paths
      | path | from_baa | to_baa | transfer_type |
      | AB   | A        | B      | base          |
      | BA   | B        | A      | base          |
    And the transfer ties
      | path | on_tie |
      | AB   | TIE    |
      | BA   | TIE    |
    And the rt transfers
      | rt_market | path | interval_start   | mw |
      | RTD       | AB   | 2026-06-01 00:00 | 5  |
      | RTD       | BA   | 2026-06-01 00:00 | 5  |
    And the rt balances
      | rt_market | baa | interval_start   | net_export | price |
      | RTD       | A   | 2026-06-01 00:00 | 0          | 40    |
      | RTD       | B   | 2026-06-01 00:00 | 0          | 25    |
    And the rt tie prices
      | rt_market | tie | bid_direction | interval_start   | lmp | tie_congestion |
      | RTD       | TIE | import        | 2026-06-01 00:00 | 33  | -7             |
    Then rt_base_transfer_prices is
      | path | lmp |
      | AB   | 33  |
      | BA   | 25  |

  @FRPDY-BRQ103
  Scenario: A base transfer is priced only where the BAA that it leaves is
    Given the transfer paths
      | path | from_baa | to_baa | transfer_type |
      | AB   | A        | B      | base          |
      | BA   | B        | A      | base          |
    And the rt transfers
      | rt_market | path | interval_start   | mw |
      | RTD       | AB   | 2026-06-01 00:00 | 5  |
      | RTD       | BA   | 2026-06-01 00:00 | 5  |
    And the rt balances
      | rt_market | baa | interval_start   | net_export | price | ghg |
      | RTD       | A   | 2026-06-01 00:00 | 0          | 40    | -3  |
    Then rt_base_transfer_prices is
      | path | lmp |
      | AB   | 37  |
