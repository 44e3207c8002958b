Feature: Flexible ramp groups, requirements and shadow prices on OASIS

  Rule: Groups and their constraints
    Upward, C fails. B is in contingency at 00:20.

    Background:
      Given unless stated, the rt frp results have
        | direction | awarded | surplus | transfer_price |
        | up        | 7       | 2       | 0              |
      And the rt frp results
        | rt_market | baa | interval_start   | standing    | requirement | area_price | transfer_price |
        | RTD       | A   | 2026-06-01 00:15 | passed      | 10          | 4          | 0              |
        | RTD       | B   | 2026-06-01 00:15 | passed      | 20          | 4          | 3              |
        | RTD       | C   | 2026-06-01 00:15 | failed      | 40          | 9          | 0              |
        | RTD       | A   | 2026-06-01 00:20 | passed      | 11          | 5          | 0              |
        | RTD       | B   | 2026-06-01 00:20 | contingency | 0           | 0          | 0              |
      And the rt frp results
        | rt_market | baa | direction | interval_start   | binding | standing | requirement | area_price |
        | RTPD      | A   | down      | 2026-06-01 00:15 | yes     | failed   | 15          | 6          |
        | RTPD      | B   | down      | 2026-06-01 00:15 | yes     | passed   | 25          | 1          |
        | RTPD      | C   | down      | 2026-06-01 00:15 | yes     | passed   | 35          | 1          |
        | RTPD      | C   | down      | 2026-06-01 00:30 | no      | passed   | 99          | 99         |

    @FRPDY-BRQ109 @FRPDY-BRQ124 @FRPDY-BRQ124A
    Scenario: Each run has its pass group, which a BAA in contingency leaves
      Then the public gets flexible_ramp_test_result_groups
        | MARKET_RUN_ID | OPR_INTERVAL | BAA_ID | RAMP_PRODUCT | STANDING    | GROUP_ID     | GROUP_MEMBERS |
        | RTD           | 4            | A      | FRU          | passed      | FRU_PASS_GRP | A+B           |
        | RTD           | 4            | B      | FRU          | passed      | FRU_PASS_GRP | A+B           |
        | RTD           | 4            | C      | FRU          | failed      | C            | C             |
        | RTD           | 5            | A      | FRU          | passed      | FRU_PASS_GRP | A             |
        | RTD           | 5            | B      | FRU          | contingency |              |               |
        | RTPD          | 2            | A      | FRD          | failed      | A            | A             |
        | RTPD          | 2            | B      | FRD          | passed      | FRD_PASS_GRP | B+C           |
        | RTPD          | 2            | C      | FRD          | passed      | FRD_PASS_GRP | B+C           |

    @FRPDY-BRQ101A @FRPDY-BRQ101B @FRPDY-BRQ104 @FRPDY-BRQ131
    Scenario: The group and each of its BAAs have a requirement and a shadow price
      Then the public gets flexible_ramp_constraint_results
        | MARKET_RUN_ID | BAA_ID | GROUP_ID     | GROUP_MEMBERS | GROUP_REQUIREMENT | GROUP_SHADOW_PRICE | BAA_REQUIREMENT | BAA_SHADOW_PRICE |
        | RTD           | A      | FRU_PASS_GRP | A+B           | 30                | 4                  | 10              | 4                |
        | RTD           | B      | FRU_PASS_GRP | A+B           | 30                | 4                  | 20              | 7                |
        | RTD           | C      | C            | C             | 40                | 9                  | 40              | 9                |
        | RTD           | A      | FRU_PASS_GRP | A             | 11                | 5                  | 11              | 5                |
        | RTPD          | A      | A            | A             | 15                | 6                  | 15              | 6                |
        | RTPD          | B      | FRD_PASS_GRP | B+C           | 60                | 1                  | 25              | 1                |
        | RTPD          | C      | FRD_PASS_GRP | B+C           | 60                | 1                  | 35              | 1                |

    @FRPDY-BRQ124A @FRPDY-BRQ131
    Scenario: A corrected shadow price or standing stands beside the original
      Given a correction changes the rt frp results to
        | rt_market | baa | area_price |
        | RTD       | C   | 8          |
      And a correction changes the rt frp results to
        | rt_market | baa | standing |
        | RTPD      | B   | failed   |
      Then the public gets flexible_ramp_constraint_results?MARKET_RUN_ID=RTD&BAA_ID=C
        | GROUP_SHADOW_PRICE | VERSION   |
        | 9                  | original  |
        | 8                  | corrected |
      And the public gets flexible_ramp_test_result_groups?VERSION=corrected
        | BAA_ID | GROUP_ID     | GROUP_MEMBERS |
        | B      | B            | B             |
        | C      | FRD_PASS_GRP | C             |

    @EIM20-BRQ-500
    Scenario Outline: The filter offers a BAA that only an earlier or a later day has
      Given a run of <day> is served too, with the rt frp results
        | rt_market | baa | interval_start | standing | requirement | area_price |
        | RTD       | NEW | <day> 00:15    | passed   | 10          | 4          |
      Then the public gets flexible_ramp_aggregate_awards?MARKET_RUN_ID=RTPD&BAA_ID=C
        | RAMP_PRODUCT | AWARDED | SURPLUS |
        | FRD          | 7       | 2       |
      When the public opens flexible_ramp_aggregate_awards
      Then the filter BAA_ID offers All, A, B, C, NEW
      When the public opens flexible_ramp_constraint_results
      Then the filter BAA_ID offers All, A, B, C, NEW

      Examples:
        | day        |
        | 2026-05-20 |
        | 2026-06-09 |

  Rule: A run that buys no flexible ramp still has its groups

    Background:
      Given the nodes
        | node | baa | typical_load |
        | WEST | A   | 100          |
        | EAST | B   | 100          |
      And the resources
        | resource | node | pmax | must_run |
        | ONE      | WEST | 200  | yes      |
        | TWO      | EAST | 200  | yes      |
      And the rt energy bids
        | resource | segment | to_mw | price |
        | ONE      | 1       | 200   | 20    |
        | TWO      | 1       | 200   | 30    |
      And the forecasts
        | baa | market | kind   | interval_start   | mw |
        | A   | RTPD   | demand | 2026-06-01 00:00 | 80 |
        | A   | DAM    | demand | 2026-06-01 00:00 | 80 |
        | B   | DAM    | demand | 2026-06-01 00:00 | 60 |
      And the sufficiency overrides
        | baa | direction | passed |
        | B   | down      | no     |

    @FRPDY-BRQ124
    Scenario: No requirement is given
      When RTPD runs at 00:45
      Then the public gets flexible_ramp_test_result_groups
        | BAA_ID | RAMP_PRODUCT | STANDING | GROUP_ID     | GROUP_MEMBERS |
        | A      | FRU          | passed   | FRU_PASS_GRP | A+B           |
        | B      | FRU          | passed   | FRU_PASS_GRP | A+B           |
        | A      | FRD          | passed   | FRD_PASS_GRP | A             |
        | B      | FRD          | failed   | B            | B             |

    @FRPDY-BRQ109 @FRPDY-BRQ124A
    Scenario: Every BAA is in contingency
      Given the baa contingencies
        | baa | interval_start   |
        | A   | 2026-06-01 00:55 |
        | B   | 2026-06-01 00:55 |
      When RTD runs at 00:55
      Then the public gets flexible_ramp_test_result_groups?RAMP_PRODUCT=FRU
        | BAA_ID | STANDING    | GROUP_ID |
        | A      | contingency |          |
        | B      | contingency |          |

  Rule: Limits that bind in a deployment scenario

    @FRPDY-BRQ100 @FRPDY-BRQ101 @FRPDY-BRQ126
    Scenario: Only the transmission limits that bind with ramp deployed are listed
      Given unless stated, the rt flows have
        | interval_start   | flow | limit |
        | 2026-06-01 00:15 | 100  | 100   |
      And the rt flows
        | rt_market | rt_scenario | branch | contingency | binding | shadow_price |
        | RTD       | FRU         | L1     | base        | yes     | 12           |
        | RTPD      | FRD         | L2     | LOSE_L1     | yes     | -5           |
        | RTD       | FRD         | L1     | base        | yes     | 0            |
        | RTD       | base        | L1     | base        | yes     | 30           |
        | STUC      | FRU         | L1     | base        | no      | 99           |
      And a correction changes the rt flows to
        | rt_market | rt_scenario | shadow_price |
        | RTD       | FRU         | 11           |
      Then the public gets flexible_ramp_flow_shadow_prices?VERSION=corrected
        | BRANCH | SHADOW_PRICE |
        | L1     | 11           |
      And the public gets flexible_ramp_flow_shadow_prices?VERSION=original
        | MARKET_RUN_ID | RAMP_PRODUCT | BRANCH | CONSTRAINT_CAUSE | SHADOW_PRICE |
        | RTD           | FRU          | L1     | base             | 12           |
        | RTPD          | FRD          | L2     | LOSE_L1          | -5           |

    @FRPDY-BRQ100 @FRPDY-BRQ101 @FRPDY-BRQ126
    Scenario: A transfer limit is listed in the direction in which it binds
      Given the transfer paths
        | path | from_baa | to_baa |
        | AB   | A        | B      |
      And the rt transfers
        | rt_market | path | interval_start   | binding | mw | fru_price | frd_price |
        | RTD       | AB   | 2026-06-01 00:15 | yes     | 50 | 0.5       | 0         |
        | RTPD      | AB   | 2026-06-01 00:15 | yes     | 50 | 0         | -3        |
        | RTPD      | AB   | 2026-06-01 00:30 | no      | 50 | 99        | 99        |
      And a correction changes the rt transfers to
        | rt_market | fru_price |
        | RTD       | 2         |
      Then the public gets flexible_ramp_transfer_shadow_prices?VERSION=corrected
        | PATH | SHADOW_PRICE |
        | AB   | 2            |
      And the public gets flexible_ramp_transfer_shadow_prices?VERSION=original
        | MARKET_RUN_ID | RAMP_PRODUCT | FROM_BAA | TO_BAA | SHADOW_PRICE |
        | RTD           | FRU          | A        | B      | 0.5          |
        | RTPD          | FRD          | B        | A      | 3            |
