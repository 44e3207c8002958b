Feature: Planned outages of RA resources, from the request to the market

  @RAE-MKT001
  Scenario: The outage that has a substitute is taken, and the one that has none is denied
    Given the trade date is 2026-06-10
    And the resources
      | resource | resource_type | sc    | baa  | pmax |
      | COVERED  | generator     | ALDER | CISO | 100  |
      | BARE     | generator     | ALDER | CISO | 100  |
      | SPARE    | generator     | ALDER | CISO | 80   |
      | HOMES    | load          | CEDAR | CISO | 200  |
    And the nodes
      | node | baa  | typical_load |
      | CITY | CISO | 100          |
    And the ra plans
      | resource | ra_month   | mw |
      | COVERED  | 2026-06-01 | 60 |
      | BARE     | 2026-06-01 | 60 |
    And the energy bids
      | resource | segment | to_mw | price |
      | COVERED  | 1       | 100   | 20    |
      | BARE     | 1       | 100   | 30    |
      | SPARE    | 1       | 80    | 40    |
    And the self schedules
      | resource | mw  |
      | HOMES    | 150 |
    And the clock advances to 2026-05-04 07:00
    When SC ALDER opens outage_desk
    And they submit submit_outage
      | resource | outage | start_time       | end_time         | curtailment_mw |
      | COVERED  | O1     | 2026-06-10 00:00 | 2026-06-11 00:00 | 70             |
    And they submit submit_outage
      | resource | outage | start_time       | end_time         | curtailment_mw |
      | BARE     | O2     | 2026-06-10 00:00 | 2026-06-11 00:00 | 70             |
    And the ISO operator opens outage_desk
    And they submit approve_outage
      | resource | outage | at               |
      | BARE     | O2     | 2026-05-04 09:00 |
    And SC ALDER opens substitution_desk
    # Each leaves 30 of its 60 MW of RA. The daily run at 08:00 gave them 24 hours and 5 minutes.
    Then the page's substitution_obligations is
      | resource | day        | status         | assigned_mw | deadline         |
      | COVERED  | 2026-06-10 | Substitute due | 30          | 2026-05-05 08:05 |
      | BARE     | 2026-06-10 | Substitute due | 30          | 2026-05-05 08:05 |
    When they submit enter_substitute
      | resource | outage | substitution | substitute | first_day  | last_day   | mw |
      | COVERED  | O1     | S1           | SPARE      | 2026-06-10 | 2026-06-10 | 30 |
    And the ISO operator opens outage_desk
    And they submit approve_outage
      | resource | outage | at               |
      | COVERED  | O1     | 2026-05-05 09:00 |
    And every stage runs
    Then SC ALDER gets submitted_outages
      | resource | state    |
      | COVERED  | approved |
      | BARE     | denied   |
    And SC ALDER gets substitution_obligations
      | resource | status        | substituted_mw |
      | COVERED  | Covered       | 30             |
      | BARE     | Outage denied | 0              |
    # Only COVERED is derated, so SPARE makes the last 150 - 30 - 100 MW.
    And SC ALDER gets day_ahead_energy_schedules
      | resource | mw  | lmp |
      | COVERED  | 30  | 40  |
      | BARE     | 100 | 40  |
      | SPARE    | 20  | 40  |
    And SC CEDAR gets no rows of submitted_outages
    And the public is refused substitution_obligations
