Feature: RAAIM looks only at energy and ancillary service bids

  @DAME-BRQ-09310
  Scenario: IR and RC bids neither help nor hurt
    Given a day of 4 hours
    And raaim_first_hour is 2
    And raaim_last_hour is 3
    And unless stated, the resources have
      | pmax |
      | 200  |
    And the resources
      | resource |
      | ENERGY   |
      | RESERVES |
      | DERATED  |
      | FLEX     |
      | FIXED    |
      | NOT_RA   |
    And the ra showings
      | resource | generic_mw | flex_mw |
      | ENERGY   | 100        | 0       |
      | RESERVES | 100        | 0       |
      | DERATED  | 100        | 40      |
      | FLEX     | 0          | 50      |
      | FIXED    | 100        | 20      |
      | NOT_RA   | 0          | 0       |
    And the da energy bids
      | resource | segment | from_mw | to_mw | price |
      | ENERGY   | 1       | 0       | 150   | 30    |
      | RESERVES | 1       | 0       | 50    | 30    |
      | DERATED  | 1       | 0       | 100   | 30    |
      | FLEX     | 1       | 80      | 90    | 30    |
      | FLEX     | 2       | 90      | 100   | 35    |
    And the da commitments
      | resource | self_scheduled_mw |
      | FIXED    | 100               |
    And the da capacity bids
      | resource | product | mw |
      | RESERVES | RU      | 10 |
      | RESERVES | IRU     | 40 |
      | RESERVES | RCU     | 40 |
    And the rt derates
      | resource | hour | upper |
      | DERATED  | 1    | 0     |
      | DERATED  | 3    | 50    |
      | DERATED  | 4    | 0     |
    # RESERVES is (0.945 - 0.6) * 100 MW short, at 4400 each. A self-schedule does not meet flexible RA.
    Then raaim_assessment is
      | resource | availability | monthly_penalty |
      | ENERGY   | 1            | 0               |
      | RESERVES | 0.6          | 151800          |
      | DERATED  | 0.75         | 85800           |
      | FLEX     | 0.4          | 119900          |
      | FIXED    | 0.8          | 63800           |

  @DAME-BRQ-09310
  Scenario: A substitute is assessed in place of the resource on outage
    Given the trade date is 2026-06-10
    And raaim_first_hour is 1
    And the resources
      | resource | pmax |
      | UNIT     | 100  |
      | SPARE    | 100  |
    And the ra showings
      | resource | generic_mw | flex_mw |
      | UNIT     | 100        | 80      |
    And the da energy bids
      | resource | segment | from_mw | to_mw | price |
      | UNIT     | 1       | 0       | 60    | 30    |
      | SPARE    | 1       | 0       | 30    | 30    |
    And unless stated, the submit_outage have
      | resource | outage | start_time       | end_time         | curtailment_mw |
      | UNIT     | O1     | 2026-06-10 00:00 | 2026-06-11 00:00 | 40             |
    And unless stated, the enter_substitute have
      | resource | outage |
      | UNIT     | O1     |
    And the events
      | at               | event            | substitution | substitute | first_day  | last_day   | mw |
      | 2026-05-04 07:00 | submit_outage    |              |            |            |            |    |
      |                  | enter_substitute | S1           | SPARE      | 2026-06-10 | 2026-06-10 | 40 |
    # UNIT offers all of its 100 - 40. SPARE offers 30 of 40, so (0.945 - 0.75) * 40 MW at 4400 each.
    Then raaim_assessment is
      | resource | availability | monthly_penalty |
      | UNIT     | 1            | 0               |
      | SPARE    | 0.75         | 34320           |
