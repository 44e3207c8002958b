Feature: Day-ahead energy prices on OASIS

  Background:
    Given unless stated, the ifm prices have
      | lmp | energy | congestion | loss |
      | 42  | 35     | 6          | 1    |

  Scenario: A price and its components are four rows, under OASIS's own column names
    Given the ifm prices
      | node | hour |
      | N1   | 1    |
    Then the public gets day_ahead_lmps
      | INTERVALSTARTTIME_GMT     | OPR_DT     | OPR_HR | OPR_INTERVAL | NODE | LMP_TYPE | XML_DATA_ITEM | MW |
      | 2026-06-01T07:00:00-00:00 | 2026-06-01 | 1      | 0            | N1   | LMP      | LMP_PRC       | 42 |
      | 2026-06-01T07:00:00-00:00 | 2026-06-01 | 1      | 0            | N1   | MCE      | LMP_ENE_PRC   | 35 |
      | 2026-06-01T07:00:00-00:00 | 2026-06-01 | 1      | 0            | N1   | MCC      | LMP_CONG_PRC  | 6  |
      | 2026-06-01T07:00:00-00:00 | 2026-06-01 | 1      | 0            | N1   | MCL      | LMP_LOSS_PRC  | 1  |

  Scenario Outline: Hours have OASIS's labels on the days when clocks change
    Given the trade date is <day>
    And a day of 4 hours
    And the ifm prices
      | node | hour | lmp |
      | N1   | 2    | 20  |
      | N1   | 3    | 30  |
      | N1   | 4    | 40  |
    Then the public gets day_ahead_lmps?LMP_TYPE=LMP
      | MW | OPR_HR   |
      | 20 | 2        |
      | 30 | <third>  |
      | 40 | <fourth> |

    Examples:
      | day        | third | fourth |
      | 2026-11-01 | 25    | 3      |
      | 2026-03-08 | 4     | 5      |

  Scenario: A corrected price is published beside the original
    Given the ifm prices
      | node | hour |
      | N1   | 1    |
      | N2   | 1    |
    And a correction changes the ifm prices to
      | node | lmp |
      | N1   | 41  |
    Then the public gets day_ahead_lmps?LMP_TYPE=LMP
      | NODE | MW | VERSION   |
      | N1   | 42 | original  |
      | N1   | 41 | corrected |
      | N2   | 42 | original  |
    When the public opens day_ahead_lmps?NODE=N2
    Then the filter NODE offers All, N1, N2
    And the filter NODE is set to N2
    And the page's day_ahead_lmps includes
      | LMP_TYPE | MW |
      | MCC      | 6  |

  Scenario: A tie's congestion includes that of its own limits
    Given the interties
      | tie   | scheduling_point |
      | NORTH | N1               |
    And the ifm prices
      | node | hour |
      | N1   | 1    |
    And the ifm tie prices
      | tie   | bid_direction | lmp | loss |
      | NORTH | import        | 32  | 1    |
    # 6 at the node, less 10 for the import limit.
    Then the public gets day_ahead_tie_lmps
      | TIE   | BID_DIRECTION | NODE | LMP_TYPE | MW |
      | NORTH | import        | N1   | LMP      | 32 |
      | NORTH | import        | N1   | MCE      | 35 |
      | NORTH | import        | N1   | MCC      | -4 |
      | NORTH | import        | N1   | MCL      | 1  |

  Scenario: Ancillary service prices are public
    Given the ifm as prices
      | node | product | price |
      | N1   | SR      | 4     |
    Then the public gets day_ahead_as_prices
      | NODE | PRODUCT | MARKET_RUN_ID | PRC |
      | N1   | SR      | DAM           | 4   |
