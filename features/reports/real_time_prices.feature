Feature: Real-time prices on OASIS
  The hub is one part N1 and three parts N2. Only the interval at 00:15 is binding.

  Background:
    Given the interties
      | tie | scheduling_point |
      | T   | N2               |
    And the aggregates
      | aggregate | node | weight |
      | HUB       | N1   | 1      |
      | HUB       | N2   | 3      |
    And the rt prices
      | rt_market | node | interval_start   | binding | lmp | congestion | loss | ghg | frump | frdmp |
      | RTD       | N1   | 2026-06-01 00:15 | yes     | 40  | 4          | 8    | -2  | 8     | 4     |
      | RTD       | N2   | 2026-06-01 00:15 | yes     | 28  | 0          | 4    | -6  | 4     | 0     |
      | RTD       | N1   | 2026-06-01 00:20 | no      | 99  | 0          | 0    | 0   | 99    | 99    |
      | RTD       | N2   | 2026-06-01 00:20 | no      | 99  | 0          | 0    | 0   | 99    | 99    |
      | RTPD      | N1   | 2026-06-01 00:15 | yes     | 35  | 0          | 0    | 0   | 7     | 2     |
    And the rt tie prices
      | rt_market | tie | bid_direction | interval_start   | binding | lmp | congestion | loss | ghg | frump | frdmp |
      | RTD       | T   | import        | 2026-06-01 00:15 | yes     | 25  | -3         | 4    | -6  | 1     | 0     |
      | RTD       | T   | export        | 2026-06-01 00:15 | yes     | 25  | -3         | 4    | -6  | 4     | -3    |
      | RTD       | T   | export        | 2026-06-01 00:20 | no      | 99  | 0          | 0    | 0   | 99    | 99    |
      | RTPD      | T   | import        | 2026-06-01 00:15 | yes     | 33  | 0          | 0    | 0   | 6     | 5     |

  @FRPDY-BRQ098 @FRPDY-BRQ125 @DAME-BRQ-10160AA
  Scenario: Ramp prices are published for nodes, aggregates and each direction of a tie, without a breakdown
    # The hub has (8 + 3 * 4) / 4 = 5 and 4 / 4 = 1.
    Then the public gets flexible_ramp_nodal_prices
      | MARKET_RUN_ID | OPR_INTERVAL | LOCATION_TYPE | NODE | SCHEDULING_POINT | FRUMP | FRDMP |
      | RTD           | 4            | PNODE         | N1   |                  | 8     | 4     |
      | RTD           | 4            | PNODE         | N2   |                  | 4     | 0     |
      | RTD           | 4            | APNODE        | HUB  |                  | 5     | 1     |
      | RTD           | 4            | TIE_IMPORT    | T    | N2               | 1     | 0     |
      | RTD           | 4            | TIE_EXPORT    | T    | N2               | 4     | -3    |
      | RTPD          | 2            | PNODE         | N1   |                  | 7     | 2     |
      | RTPD          | 2            | TIE_IMPORT    | T    | N2               | 6     | 5     |
    And the public gets flexible_ramp_nodal_prices with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, MARKET_RUN_ID, LOCATION_TYPE, NODE, SCHEDULING_POINT, FRUMP, FRDMP, VERSION
    When the public opens flexible_ramp_nodal_prices
    Then the page shows "Flexible Ramping Nodal Prices"

  @DAME-BRQ-11420
  Scenario: FERC gets the same ramp prices
    Then FERC gets flexible_ramp_nodal_prices, including
      | MARKET_RUN_ID | LOCATION_TYPE | NODE | FRUMP | FRDMP |
      | RTPD          | PNODE         | N1   | 7     | 2     |
      | RTD           | PNODE         | N1   | 8     | 4     |
      | RTD           | TIE_IMPORT    | T    | 1     | 0     |
      | RTD           | TIE_EXPORT    | T    | 4     | -3    |

  @FRPDY-BRQ098
  Scenario: The LMPs are public too, with their components
    # The hub has (40 + 3 * 28) / 4 = 31, and energy is 30 everywhere.
    Then the public gets real_time_lmps?MARKET_RUN_ID=RTD&LMP_TYPE=LMP
      | LOCATION_TYPE | NODE | MW |
      | PNODE         | N1   | 40 |
      | PNODE         | N2   | 28 |
      | APNODE        | HUB  | 31 |
      | TIE_IMPORT    | T    | 25 |
      | TIE_EXPORT    | T    | 25 |
    And the public gets real_time_lmps?MARKET_RUN_ID=RTD, including
      | NODE | LMP_TYPE | XML_DATA_ITEM | MW |
      | N1   | MCE      | LMP_ENE_PRC   | 30 |
      | N1   | MCC      | LMP_CONG_PRC  | 4  |
      | N1   | MCL      | LMP_LOSS_PRC  | 8  |
      | N1   | MGHG     | LMP_GHG_PRC   | -2 |
      | HUB  | MCL      | LMP_LOSS_PRC  | 5  |
      | T    | MCC      | LMP_CONG_PRC  | -3 |

  @FRPDY-BRQ098 @FRPDY-BRQ125 @DAME-BRQ-10160AA
  Scenario: A corrected price stands beside the original
    Given a correction changes the rt tie prices to
      | rt_market | bid_direction | lmp | frump |
      | RTPD      | import        | 34  | 9     |
    Then the public gets flexible_ramp_nodal_prices?MARKET_RUN_ID=RTPD&NODE=T
      | FRUMP | VERSION   |
      | 6     | original  |
      | 9     | corrected |
    And the public gets real_time_lmps?MARKET_RUN_ID=RTPD&NODE=T&LMP_TYPE=LMP
      | MW | VERSION   |
      | 33 | original  |
      | 34 | corrected |
