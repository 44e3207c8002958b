Feature: Submitting and approving outages in the portal
  The clock of an empty log is at the start of 1 June.

  Background:
    Given a day of 3 hours
    And the resources
      | resource | sc    | pmax |
      | A        | ALDER | 100  |

  Scenario: An SC submits an outage, which derates the resource once the ISO approves it
    When SC ALDER opens outage_desk
    And they submit submit_outage
      | resource | outage | start_time       | end_time         | curtailment_mw |
      | A        | O1     | 2026-06-01 02:00 | 2026-06-02 00:00 | 30             |
    Then the page shows "Accepted. It is in the log at 2026-06-01 00:00."
    And on the page, "form#approve_outage, form#waive_denial" reads nothing
    And outage_derates is empty
    When the ISO operator opens outage_desk
    And they submit approve_outage
      | resource | outage |
      | A        | O1     |
    Then the page's submitted_outages is
      | resource | outage | state    | outage_type | curtailment_mw |
      | A        | O1     | approved | PLANNED     | 30             |
    And outage_derates is
      | hour | value |
      | 3    | 30    |
    And SC BIRCH gets no rows of submitted_outages

  Scenario: Another SC cannot take the resource out
    When SC BIRCH opens outage_desk
    And they submit submit_outage
      | resource | outage | start_time       | end_time         | curtailment_mw |
      | A        | O1     | 2026-06-01 02:00 | 2026-06-02 00:00 | 30             |
    Then the page shows "may not submit submit_outage"
    And outage_requests is empty
