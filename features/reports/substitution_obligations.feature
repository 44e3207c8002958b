@RAE-BRQ019
Feature: Substitution obligations and their statuses
  An outage of 60 MW leaves 40 of A's 60 MW of RA, so it owes 20 on each of 10 and 11 June.

  Background:
    Given the resources
      | resource | sc    | pmax |
      | A        | ALDER | 100  |
      | SPARE    | ALDER | 50   |
      | OTHER    | BIRCH | 50   |
    And the ra_plans
      | resource | ra_month   | mw |
      | A        | 2026-06-01 | 60 |
    And unless stated, the events have
      | resource | outage |
      | A        | O1     |
    And unless stated, the submit_outage have
      | start_time       | end_time         | curtailment_mw |
      | 2026-06-10 00:00 | 2026-06-12 00:00 | 60             |

  Scenario: An SC covers a day with a substitute, and uncovers it again
    Given the events
      | at               | event         |
      | 2026-05-04 07:00 | submit_outage |
    And the clock advances to 2026-05-04 09:00
    When SC ALDER opens substitution_desk
    Then on the page, "#enter_substitute-substitute option[value=OTHER]" reads nothing
    When they submit enter_substitute
      | resource | outage | substitution | substitute | first_day  | last_day   | mw |
      | A        | O1     | S1           | SPARE      | 2026-06-10 | 2026-06-10 | 20 |
    And they submit enter_substitute
      | resource | outage | substitution | substitute | first_day  | last_day   | mw |
      | A        | O1     | S2           | SPARE      | 2026-06-11 | 2026-06-11 | 5  |
    Then the page's substitution_obligations is
      | day        | status         | owed_mw | assigned_mw | substituted_mw | uncovered_mw | run_at           | deadline         |
      | 2026-06-10 | Covered        | 20      | 20          | 20             | 0            | 2026-05-04 08:00 | 2026-05-05 08:05 |
      | 2026-06-11 | Substitute due | 20      | 20          | 5              | 15           | 2026-05-04 08:00 | 2026-05-05 08:05 |
    And remaining_ra includes
      | day        | value |
      | 2026-06-10 | 40    |
    When they submit withdraw_substitute
      | resource | outage | substitution |
      | A        | O1     | S1           |
    Then the page's entered_substitutes is
      | substitution | state     |
      | S1           | withdrawn |
      | S2           | entered   |
    And the ISO operator gets substitution_obligations
      | day        | status         | uncovered_mw |
      | 2026-06-10 | Substitute due | 20           |
      | 2026-06-11 | Substitute due | 15           |

  Scenario Outline: The status follows the process, for internal and external users alike
    Given the events
      | at               | event         | user_type   | curtailment_mw |
      | 2026-05-04 07:00 | submit_outage |             |                |
      | <at>             | <event>       | <user type> | <mw>           |
    And the clock advances to <clock>
    When the ISO operator opens substitution_desk
    Then the page's substitution_obligations includes
      | day        | status   |
      | 2026-06-10 | <status> |
    And SC ALDER gets substitution_obligations, including
      | day        | status   |
      | 2026-06-10 | <status> |

    Examples:
      | at               | event          | user type | mw | clock            | status                 |
      | 2026-05-04 07:10 | approve_outage |           |    | 2026-05-04 07:30 | Awaiting the daily run |
      | 2026-05-04 09:00 | approve_outage |           |    | 2026-05-05 09:00 | Outage denied          |
      | 2026-05-04 09:00 | waive_denial   | internal  |    | 2026-05-05 09:00 | Missed, denial waived  |
      | 2026-05-04 09:00 | cancel_outage  |           |    | 2026-05-05 09:00 | Outage not taken       |
      | 2026-05-04 09:00 | change_outage  |           | 40 | 2026-05-04 10:00 | No longer owed         |

  Scenario Outline: What a change adds awaits the daily run, whether or not the show period is over
    Given the events
      | at               | event            | substitution | substitute | first_day  | last_day   | mw | end_time | curtailment_mw |
      | 2026-05-04 07:00 | submit_outage    |              |            |            |            |    |          |                |
      | 2026-05-04 09:00 | enter_substitute | S1           | SPARE      | 2026-06-10 | 2026-06-11 | 25 |          |                |
      | <at>             | change_outage    |              |            |            |            |    | <end>    | <curtailment>  |
    Then SC ALDER gets substitution_obligations, including
      | day   | status   | uncovered_mw |
      | <day> | <status> | <uncovered>  |

    # A curtailment of 70 owes 30, which is 5 more than the substitute.
    Examples:
      | at               | end              | curtailment | day        | status                 | uncovered |
      | 2026-05-04 10:00 | 2026-06-13 00:00 |             | 2026-06-11 | Covered                | 0         |
      | 2026-05-04 10:00 | 2026-06-13 00:00 |             | 2026-06-12 | Awaiting the daily run | 20        |
      | 2026-05-06 10:00 |                  | 70          | 2026-06-11 | Awaiting the daily run | 5         |

  Scenario: An outage that starts within its show period misses it, and its first day came too soon for a run
    Given the events
      | at               | event          |
      | 2026-06-09 09:00 | submit_outage  |
      |                  | approve_outage |
    And the clock advances to 2026-06-11 09:00
    Then SC ALDER gets substitution_obligations
      | day        | status       | assigned_mw |
      | 2026-06-10 | Not assessed |             |
      | 2026-06-11 | Missed       | 20          |

  Scenario: Another SC neither sees an obligation nor covers it
    Given the events
      | at               | event         |
      | 2026-05-04 07:00 | submit_outage |
    When SC BIRCH opens substitution_desk
    And they submit enter_substitute
      | resource | outage | substitution | substitute | first_day  | last_day   | mw |
      | A        | O1     | S1           | OTHER      | 2026-06-10 | 2026-06-11 | 20 |
    Then the page shows "Scheduling coordinator BIRCH may not submit enter_substitute"
    And the page's substitution_obligations is empty
    And outage_substitutes is empty
    And LSE ALDER is refused substitution_desk
    And the public is refused substitution_obligations

  Scenario Outline: Only the ISO enters another SC's resource, so that no SC can pledge it or learn what it has to spare
    Given the events
      | at               | event         |
      | 2026-05-04 07:00 | submit_outage |
    When <who> opens substitution_desk
    And they submit enter_substitute
      | resource | outage | substitution | substitute | first_day  | last_day   | mw   |
      | A        | O1     | S1           | <name>     | 2026-06-10 | 2026-06-11 | <mw> |
    Then the page shows "<words>"

    Examples:
      | who              | name    | mw | words                              |
      | SC ALDER         | OTHER   | 50 | may not name OTHER as substitute   |
      | SC ALDER         | OTHER   | 51 | may not name OTHER as substitute   |
      | SC ALDER         | NOTHING | 50 | may not name NOTHING as substitute |
      | the ISO operator | OTHER   | 50 | Accepted.                          |
