@EIM20-BRQ-500
Feature: Real-time transfers and interchange on OASIS
  A sends B 50 MW on one path of the tie T, and B sends 20 back on another. A also sends 5 to C.

  Background:
    Given the nodes
      | node | baa |
      | N1   | A   |
    And the interties
      | tie | scheduling_point |
      | T   | N1               |
    And the transfer paths
      | path | from_baa | to_baa | transfer_limit | reverse_limit |
      | AB   | A        | B      | 60             | 10            |
      | BA   | B        | A      | 30             | 7             |
      | AC   | A        | C      | unlimited      | 4             |
    And the transfer ties
      | path | on_tie |
      | AB   | T      |
      | BA   | T      |
    And the rt transfers
      | rt_market | path | interval_start   | mw |
      | RTD       | AB   | 2026-06-01 00:15 | 50 |
      | RTD       | BA   | 2026-06-01 00:15 | 20 |
      | RTD       | AC   | 2026-06-01 00:15 | 5  |
    And the rt balances
      | rt_market | baa | interval_start   | binding | net_export |
      | RTD       | A   | 2026-06-01 00:15 | yes     | 35         |
      | RTD       | B   | 2026-06-01 00:15 | yes     | -30        |
      | RTD       | C   | 2026-06-01 00:15 | yes     | -5         |
      | RTD       | D   | 2026-06-01 00:15 | yes     | 0          |
      | RTD       | A   | 2026-06-01 00:20 | no      | 99         |

  Scenario: Transfers and limits are netted by BAA and by tie, and the filter offers the BAAs that have them
    Then the public gets eim_transfers
      | BAA_GRP_ID | EIM_XFER_MW | EXPORT_LIMIT | IMPORT_LIMIT |
      | A          | 35          |              | 44           |
      | B          | -30         | 40           | 67           |
      | C          | -5          | 4            |              |
    And the public gets eim_transfers_by_tie?BAA_GRP_ID=A
      | ADJACENT_BAA | TIE_NAME | DIRECTION | MW | LIMIT |
      | B            | T        | export    | 30 | 67    |
      | B            | T        | import    | 0  | 40    |
      | C            | NONE     | export    | 5  |       |
      | C            | NONE     | import    | 0  | 4     |
    And the public gets baa_tie_definitions?BAA_ID=B
      | ADJACENT_BAA | TIE_NAME | PATHS |
      | A            | T        | 2     |
    And the public gets scheduling_point_definitions
      | TIE | SCHEDULING_POINT | BAA_ID |
      | T   | N1               | A      |
    When the public opens eim_transfers
    Then the filter BAA_GRP_ID offers All, A, B, C

  Scenario: Net scheduled interchange is imports less exports
    Given the resources
      | resource | node | resource_type |
      | IN       | N1   | import_15min  |
      | OUT      | N1   | export_15min  |
      | GAS      | N1   | generator     |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  |
      | RTD       | IN       | 2026-06-01 00:15 | 80  |
      | RTD       | OUT      | 2026-06-01 00:15 | 25  |
      | RTD       | GAS      | 2026-06-01 00:15 | 500 |
    And the tested balance
      | test | baa | interchange |
      | T-75 | A   | 12          |
      | T-40 | A   | -18         |
    # 80 - 25 - 35 = 20
    Then the public gets net_scheduled_interchange?BAA_ID=A
      | DYNAMIC_NSI | BASE_NSI |
      | 20          | 18       |
    And the public gets hourly_base_interchange
      | TEST | BAA_ID | BASE_NSI |
      | T-75 | A      | -12      |
      | T-40 | A      | 18       |

  Scenario: A corrected transfer stands beside the original
    Given a correction changes the rt transfers to
      | path | mw |
      | AC   | 8  |
    And a correction changes the rt balances to
      | baa | net_export |
      | C   | -8         |
    Then the public gets eim_transfers?BAA_GRP_ID=C
      | EIM_XFER_MW | VERSION   |
      | -5          | original  |
      | -8          | corrected |
    And the public gets eim_transfers_by_tie?BAA_GRP_ID=C&VERSION=corrected
      | DIRECTION | MW |
      | import    | 8  |
    And the public gets net_scheduled_interchange?VERSION=corrected
      | BAA_ID | DYNAMIC_NSI |
      | C      | 8           |

  Scenario: A contingency is a market event
    Given the baa contingencies
      | baa | interval_start   |
      | B   | 2026-06-01 00:20 |
    Then the public gets baa_market_events
      | OPR_INTERVAL | BAA_ID | MARKET_EVENT |
      | 5            | B      | contingency  |
