Feature: Negotiating a default availability bid
  2028-01-03 is a Monday, and Monday 2028-01-17 is a holiday.

  Background:
    Given the resources
      | resource | pmax |
      | GAS      | 100  |
    And the dab rankings
      | resource | product | calculated | negotiated |
      | GAS      | IRU     | 2          | 1          |
      | GAS      | IRD     | 2          | 1          |
    And the holidays
      | day        |
      | 2028-01-17 |
    And unless stated, the events have
      | resource | product | proposal |
      | GAS      | IRU     | FIRST    |
    And unless stated, the propose_ndab have
      | documents  |
      | cost study |

  @DAME-BRQ-03060
  Scenario: Proposals are suspended for 18 months from go-live on 2026-05-01
    Given the events
      | at               | event        | proposal | price |
      | 2027-10-31 23:59 | propose_ndab | EARLY    | 80    |
      | 2027-11-01 00:00 | propose_ndab | FIRST    | 80    |
    Then negotiation_is_not_suspended finds
      | proposal | message          |
      | EARLY    | until 2027-11-01 |
    And ndab_negotiations is
      | proposal | state    |
      | FIRST    | proposed |

  @DAME-BRQ-03060
  Scenario: A market notice ends the suspension
    Given negotiated_dab_notice_given is true
    And the events
      | at               | event        | price |
      | 2026-06-01 09:00 | propose_ndab | 80    |
    Then ndab_negotiations is
      | state    |
      | proposed |

  @DAME-BRQ-03060 @DAME-BRQ-03070
  Scenario: A proposal is for an upward product, ranked first, at more than the calculated bid
    Given the resources
      | resource | resource_type | pmax |
      | TOWN     | load          | 100  |
    And the events
      | at               | event        | resource | product | price |
      | 2028-01-03 09:00 | propose_ndab | GAS      | IRU     | 55    |
      |                  | propose_ndab | GAS      | IRD     | 80    |
      |                  | propose_ndab | GAS      | RCU     | 80    |
      |                  | propose_ndab | TOWN     | IRU     | 80    |
    Then the findings are
      | rule                                | message                                  |
      | proposal_exceeds_the_calculated_bid | not above the calculated 55              |
      | proposal_is_for_an_upward_product   | Propose it for IRU or RCU                |
      | proposal_is_ranked_first            | GAS does not rank the negotiated option  |
      | proposal_is_ranked_first            | TOWN does not rank the negotiated option |
    And ndab_negotiations is empty

  @DAME-BRQ-03070
  Scenario Outline: The ISO has ten business days to answer, and can still answer late
    Given the events
      | at               | event        | price | effective   |
      | 2028-01-03 09:00 | propose_ndab | 80    |             |
      | 2028-01-20 09:00 | <answer>     |       | <effective> |
    # January 4 to 7 and 10 to 14 are nine days. The 17th is a holiday, so the tenth is the 18th.
    Then workflow_history includes
      | workflow          | at               | after          |
      | ndab_negotiations | 2028-01-19 00:00 | answer_overdue |
      | ndab_negotiations | 2028-01-20 09:00 | <state>        |

    Examples:
      | answer      | effective  | state       |
      | accept_ndab | 2028-01-21 | agreed      |
      | reject_ndab |            | negotiating |

  @DAME-BRQ-03070
  Scenario: An accepted bid takes effect within eleven business days, at the price proposed
    Given the events
      | at               | event        | price | effective  | last_day   |
      | 2028-01-03 09:00 | propose_ndab | 80    |            |            |
      | 2028-01-07 09:00 | accept_ndab  |       | 2028-01-07 |            |
      |                  | accept_ndab  |       | 2028-01-26 |            |
      |                  | accept_ndab  |       | 2028-01-25 | 2028-01-24 |
      |                  | accept_ndab  | 70    | 2028-01-25 |            |
      |                  | accept_ndab  | 80    | 2028-01-25 | 2028-01-25 |
    # January 10 to 14 and 18 to 21 are nine days, so the eleventh is Tuesday the 25th.
    Then the findings are
      | rule                               | message                |
      | ndab_takes_effect_in_time          | tomorrow to 2028-01-25 |
      | ndab_takes_effect_in_time          | tomorrow to 2028-01-25 |
      | ndab_expires_after_it_takes_effect | expire on 2028-01-24   |
      | ndab_negotiations                  | accept_ndab is refused |
    And ndab_negotiations is
      | state  | price | effective  |
      | agreed | 80    | 2028-01-25 |

  @DAME-BRQ-03070
  Scenario: After a rejection the two sides have 60 days to agree, and only then can it go to FERC
    Given the events
      | at               | event               | proposal | price | effective  |
      | 2028-01-03 09:00 | propose_ndab        | FIRST    | 80    |            |
      |                  | propose_ndab        | SECOND   | 90    |            |
      | 2028-01-10 09:00 | reject_ndab         | FIRST    |       |            |
      |                  | reject_ndab         | SECOND   |       |            |
      | 2028-03-10 23:59 | accept_ndab         | FIRST    | 70    | 2028-03-15 |
      |                  | file_ndab_with_ferc | SECOND   |       |            |
      | 2028-03-11 00:00 | accept_ndab         | SECOND   | 75    | 2028-03-15 |
      |                  | file_ndab_with_ferc | SECOND   |       |            |
    # 21 days of January, 29 of February and 10 of March make 60.
    Then the findings are
      | message                                                          |
      | file_ndab_with_ferc is refused: ndab_negotiations is negotiating |
      | accept_ndab is refused: ndab_negotiations is unresolved          |
    And ndab_negotiations is
      | proposal | state   | price | settled_at       |
      | FIRST    | agreed  | 70    | 2028-03-10 23:59 |
      | SECOND   | at_ferc | 90    |                  |

  @DAME-BRQ-03070
  Scenario Outline: The ISO informs FERC within seven days after the month of its approval
    Given the events
      | at               | event               | price | effective  |
      | 2028-01-24 09:00 | propose_ndab        | 80    |            |
      | 2028-01-31 09:00 | accept_ndab         |       | 2028-02-03 |
      | <filed>          | inform_ferc_of_ndab |       |            |
    Then ndab_filings is
      | state | due        |
      | filed | 2028-02-07 |
    And workflow_history includes
      | event               | before   |
      | inform_ferc_of_ndab | <before> |

    Examples:
      | filed            | before  |
      | 2028-02-07 23:59 | owed    |
      | 2028-02-08 00:00 | overdue |

  @DAME-BRQ-03070
  Scenario: No filing is owed for a proposal that is given up
    Given the events
      | at               | event        | price |
      | 2028-01-03 09:00 | propose_ndab | 80    |
      | 2028-01-04 09:00 | end_ndab     |       |
    Then ndab_negotiations is
      | state |
      | ended |
    And ndab_filings is empty
