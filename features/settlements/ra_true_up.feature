Feature: Capacity that overlaps RA, and its true-up

  Background:
    Given the resources
      | resource | sc    | pmax |
      | UNIT     | OWNER | 200  |
    And the da schedules
      | resource | mw  | lmp |
      | UNIT     | 100 | 32  |
    # IRU lies from 110 to 130 and RCU from there to 170. IRD lies from 80 to 100.
    And the da awards
      | resource | product | mw | price |
      | UNIT     | SR      | 10 | 9     |
      | UNIT     | IRU     | 20 | 6     |
      | UNIT     | RCU     | 40 | 2     |
      | UNIT     | IRD     | 20 | 8     |
    And the da energy bids
      | resource | segment | from_mw | to_mw | price |
      | UNIT     | 1       | 0       | 111   | 28    |
      | UNIT     | 2       | 111     | 200   | 31    |
    # The month's showing is the greater of 150 generic and 50 flexible.
    And the lse ra showings
      | resource | lse  | generic_mw | flex_mw |
      | UNIT     | CITY | 100        | 50      |
      | UNIT     | TOWN | 50         | 0       |

  @DAME-BRQ-07265
  Scenario Outline: RA capacity is the lesser of the month's and the day's
    Given the lse ra showings
      | resource | lse  | generic_mw | flex_mw      |
      | UNIT     | FARM | 0          | <added_flex> |
    And the ra showings
      | resource | generic_mw | flex_mw |
      | UNIT     | <generic>  | <flex>  |
    # RCU starts at 130, and RA ends at min(150, 200), min(50 + 110, 200) and min(150, 140).
    Then ra_overlap includes
      | product | mw    |
      | IRU     | 20    |
      | IRD     | 20    |
      | RCU     | <rcu> |

    Examples:
      | added_flex | generic | flex | rcu |
      | 0          | 200     | 0    | 20  |
      | 110        | 200     | 0    | 30  |
      | 0          | 135     | 140  | 10  |

  @DAME-BRQ-07265 @DAME-BRQ-07270
  Scenario: Substitution moves the day's RA, and leaves the month's showing as it is
    Given the trade date is 2026-06-10
    And the resources
      | resource | pmax |
      | SPARE    | 100  |
      | SMALL    | 100  |
      | LISTED   | 100  |
    And the lse ra showings
      | resource | lse  | generic_mw |
      | SPARE    | CITY | 60         |
      | SMALL    | CITY | 5          |
      | LISTED   | CITY | 60         |
    And the ra showings
      | resource | generic_mw |
      | UNIT     | 150        |
      | SPARE    | 20         |
      | SMALL    | 5          |
    And the ra additions
      | resource | day        | substitute_mw |
      | SPARE    | 2026-06-10 | 25            |
      | LISTED   | 2026-06-10 | 7             |
      | LISTED   | 2026-06-11 | 9             |
    And unless stated, the submit_outage have
      | resource | outage | start_time       | end_time         | curtailment_mw |
      | UNIT     | O1     | 2026-06-10 00:00 | 2026-06-12 00:00 | 85             |
    And unless stated, the enter_substitute have
      | resource | outage |
      | UNIT     | O1     |
    And the events
      | at               | event            | substitution | substitute | first_day  | last_day   | mw |
      | 2026-05-04 07:00 | submit_outage    |              |            |            |            |    |
      |                  | enter_substitute | S1           | SPARE      | 2026-06-10 | 2026-06-10 | 25 |
      |                  | enter_substitute | S2           | SMALL      | 2026-06-10 | 2026-06-10 | 10 |
      |                  | enter_substitute | S3           | SPARE      | 2026-06-11 | 2026-06-11 | 35 |
    # UNIT: 150 - 25 - 10. SPARE: 20 + 25, counted once. SMALL: 5 + 10, but its month's showing is 5.
    Then daily_ra is
      | resource | value |
      | UNIT     | 115   |
      | SPARE    | 45    |
      | SMALL    | 15    |
      | LISTED   | 7     |
    And true_up_ra includes
      | resource | value |
      | UNIT     | 115   |
      | SMALL    | 5     |
    # IRU overlaps from 110 to 115 MW, which forgo (1 * 4 + 4 * 1) / 4.
    And lost_opportunity_cost includes
      | product | value |
      | IRU     | 2     |

  @DAME-BRQ-07265 @DAME-BRQ-07270
  Scenario: A derate and a rerate narrow the overlap, which is sliced by bid segment
    Given the ra showings
      | resource | generic_mw |
      | UNIT     | 150        |
    And the quarter hour limits
      | resource | interval_start   | upper | lower |
      | UNIT     | 2026-06-01 00:15 | 111   | 95    |
      | UNIT     | 2026-06-01 00:30 | 110   | 100   |
      | UNIT     | 2026-06-01 00:45 | 110   | 100   |
    Then ra_overlap_by_segment is
      | product | interval_start   | segment | mw |
      | IRU     | 2026-06-01 00:00 | 1       | 1  |
      | IRU     | 2026-06-01 00:00 | 2       | 19 |
      | RCU     | 2026-06-01 00:00 | 2       | 20 |
      | IRD     | 2026-06-01 00:00 | 1       | 20 |
      | IRU     | 2026-06-01 00:15 | 1       | 1  |
      | IRD     | 2026-06-01 00:15 | 1       | 5  |
    # The segments forgo 4 and 1 $/MWh, so the first row is (1 * 4 + 19 * 1) / 4.
    And lost_opportunity_cost is
      | product | interval_start   | value |
      | IRU     | 2026-06-01 00:00 | 5.75  |
      | IRD     | 2026-06-01 00:00 | 20    |
      | IRU     | 2026-06-01 00:15 | 1     |
      | IRD     | 2026-06-01 00:15 | 5     |

  @DAME-BRQ-07265 @DAME-BRQ-07270
  Scenario: An import's RA counts, a store's reaches below zero, and a resource without RA has no overlap
    Given the resources
      | resource | resource_type | pmin | pmax |
      | TIE      | import_15min  | 0    | 50   |
      | STORE    | storage       | -50  | 50   |
    And the da schedules
      | resource | mw | lmp |
      | TIE      | 10 | 32  |
      | STORE    | 0  | 32  |
    And the da awards
      | resource | product | mw |
      | TIE      | IRD     | 10 |
      | STORE    | RCD     | 40 |
    And the da energy bids
      | resource | segment | from_mw | to_mw | price |
      | TIE      | 1       | 0       | 50    | 30    |
    And the lse ra showings
      | resource | lse  | flex_mw |
      | TIE      | CITY | 8       |
      | STORE    | CITY | 65      |
    And the ra showings
      | resource | flex_mw |
      | TIE      | 8       |
      | STORE    | 65      |
    # TIE's RA ends at 8 MW, which forgo 8 * (32 - 30) / 4. STORE's reaches down to 50 - 65.
    Then ra_overlap includes
      | resource | mw |
      | TIE      | 8  |
      | STORE    | 15 |
    And ra_overlap has no row for
      | resource |
      | UNIT     |
    And lost_opportunity_cost includes
      | resource | value |
      | TIE      | 4     |

  @DAME-BRQ-09380
  Scenario Outline: An LSE that opted in is paid its share by the resource
    Given true_up_shared_over_all_lses is <over_all>
    And the ra showings
      | resource | generic_mw |
      | UNIT     | 131        |
    And the ra true up flags
      | resource | lse  | value   |
      | UNIT     | CITY | opt_in  |
      | UNIT     | TOWN | opt_out |
    # IRU: 20 * 6 - 23 = 97. IRD: 20 * 8 - 80 = 80. RCU: 1 * 2 = 2. CITY showed 150 of 200 MW.
    Then ra_true_up_charge is
      | product | party | quantity | amount |
      | IRU     | OWNER | <ir_mwh> | <iru>  |
      | IRD     | OWNER | <ir_mwh> | <ird>  |
      | RCU     | OWNER | <share>  | <rcu>  |
    And ra_true_up_payment is
      | product | party | amount |
      | IRU     | CITY  | -<iru> |
      | IRD     | CITY  | -<ird> |
      | RCU     | CITY  | -<rcu> |

    Examples:
      | over_all | share | ir_mwh | iru   | ird | rcu |
      | true     | 0.75  | 15     | 72.75 | 60  | 1.5 |
      | false    | 1     | 20     | 97    | 80  | 2   |

  @DAME-BRQ-09380
  Scenario: By default the share of an LSE that opted out stays with the resource
    Given the ra true up flags
      | resource | lse  | value   |
      | UNIT     | CITY | opt_out |
      | UNIT     | TOWN | opt_in  |
    Then true_up_shares is
      | lse  | value |
      | TOWN | 0.25  |

  @DAME-BRQ-09380
  Scenario: Without an election there is no true-up
    Given the ra showings
      | resource | generic_mw |
      | UNIT     | 150        |
    Then ra_true_up_charge is empty
