Feature: The show period, and denial

  Background:
    Given the resources
      | resource | pmax |
      | A        | 100  |
      | B        | 50   |
    And the ra_plans
      | resource | ra_month   | mw |
      | A        | 2021-06-01 | 60 |
      | B        | 2021-06-01 | 20 |
    # The outage leaves 40 MW of the 60 of RA, so it owes 20.
    And unless stated, the submit_outage have
      | resource | outage | start_time       | end_time         | curtailment_mw |
      | A        | O1     | 2021-06-10 00:00 | 2021-06-12 00:00 | 60             |
    And unless stated, the change_outage have
      | resource | outage |
      | A        | O1     |
    And unless stated, the approve_outage have
      | resource | outage |
      | A        | O1     |
    And unless stated, the waive_denial have
      | resource | outage |
      | A        | O1     |
    And unless stated, the cancel_outage have
      | resource | outage |
      | A        | O1     |
    And unless stated, the enter_substitute have
      | resource | outage | substitution | substitute | first_day  | last_day   | mw |
      | A        | O1     | S1           | B          | 2021-06-10 | 2021-06-11 | 20 |

  @RAE-BRQ004 @RAE-BRQ012 @RAE-BRQ013 @RAE-BRQ015 @RAE-BRQ022 @RAE-BRQ023
  Scenario Outline: Without a substitute, an outage is denied when the show period ends
    Given <setting>
    And the events
      | at               | event          |
      | 2021-05-03 07:00 | submit_outage  |
      |                  | approve_outage |
    And the clock advances to 2021-06-20 00:00
    Then outage_denial_requests is
      | outage | requested_at | short_mw |
      | O1     | <end>        | 20       |
    And outage_requests is
      | state  | since | denial_reason                                           |
      | denied | <end> | No RA substitution was provided within the show period. |
    And missed_substitutions is
      | missed_at | short_mw | outage_state | subject_to_raaim |
      | <end>     | 20       | denied       | false            |
    And outage_obligations is empty

    Examples:
      | setting                       | end              |
      | the trade date is 2021-06-01  | 2021-05-04 08:05 |
      | substitution_show_hours is 50 | 2021-05-05 10:05 |

  @RAE-BRQ012 @RAE-BRQ013
  Scenario Outline: A substitute ends the process at the next run, or with the show period
    Given the events
      | at               | event            |
      | 2021-05-03 07:00 | submit_outage    |
      |                  | approve_outage   |
      | <entered>        | enter_substitute |
    And the clock advances to 2021-06-20 00:00
    Then substitution_processes is
      | state       | since   |
      | substituted | <ended> |
    And outage_requests is
      | state |
      | ended |
    And missed_substitutions is empty

    Examples:
      | entered          | ended            |
      | 2021-05-03 12:00 | 2021-05-04 08:00 |
      | 2021-05-04 08:04 | 2021-05-04 08:05 |

  @RAE-BRQ013
  Scenario Outline: In a longer show period, each daily run looks for substitutes
    Given substitution_show_hours is 96
    And the events
      | at               | event            |
      | 2021-05-03 07:00 | submit_outage    |
      | <entered>        | enter_substitute |
    And the clock advances to 2021-05-10 00:00
    Then substitution_processes is
      | state       | since            |
      | substituted | 2021-05-05 08:00 |

    Examples:
      | entered          |
      | 2021-05-04 08:00 |
      | 2021-05-05 07:00 |

  @RAE-BRQ012 @RAE-BRQ013
  Scenario: Every day must be covered in full
    Given the events
      | at               | event            | substitution | last_day   | mw |
      | 2021-05-03 07:00 | submit_outage    |              |            |    |
      |                  | enter_substitute | S1           | 2021-06-11 | 15 |
      |                  | enter_substitute | S2           | 2021-06-10 | 10 |
    And the clock advances to 2021-05-04 08:04
    Then assigned_obligations is
      | day        | substituted_mw | short_mw |
      | 2021-06-10 | 25             | 0        |
      | 2021-06-11 | 15             | 5        |
    And monthly_shortfall is
      | value |
      | 5     |
    And outage_denial_requests is empty

  @RAE-BRQ009 @RAE-BRQ012 @RAE-BRQ013
  Scenario: An outage that is cut back in time is not denied
    Given the events
      | at               | event         | curtailment_mw |
      | 2021-05-03 07:00 | submit_outage | 60             |
      | 2021-05-04 08:02 | change_outage | 40             |
    And the clock advances to 2021-05-04 09:00
    Then outage_requests is
      | state     |
      | submitted |

  @RAE-BRQ012 @RAE-BRQ013
  Scenario: An outage is not denied for more than the last run assigned
    Given the events
      | at               | event            | curtailment_mw |
      | 2021-05-03 07:00 | submit_outage    | 60             |
      | 2021-05-04 08:01 | enter_substitute |                |
      | 2021-05-04 08:02 | change_outage    | 70             |
    And the clock advances to 2021-05-04 09:00
    Then outage_requests is
      | state     | submitted        |
      | submitted | 2021-05-03 07:00 |

  @RAE-BRQ012
  Scenario: A forced outage on RA capacity goes ahead without approval or substitute
    Given the events
      | at               | event         | outage_type |
      | 2021-05-03 07:00 | submit_outage | FORCED      |
    And the clock advances to 2021-06-11 00:00
    Then outage_requests is
      | state   | submitted        | no_denial |
      | started | 2021-05-03 07:00 | false     |

  @RAE-BRQ012 @RAE-BRQ015 @RAE-BRQ022 @RAE-BRQ023
  Scenario Outline: A started outage is in the request, but is not denied
    Given the events
      | at               | event          | start_time | end_time |
      | 2021-06-09 07:00 | submit_outage  | <start>    | <end>    |
      |                  | approve_outage |            |          |
    And the clock advances to 2021-06-10 08:05
    Then outage_denial_requests is
      | requested_at     |
      | 2021-06-10 08:05 |
    And missed_substitutions is
      | outage_state | subject_to_raaim |
      | <state>      | true             |

    Examples:
      | start            | end              | state   |
      | 2021-06-10 08:05 | 2021-06-12 00:00 | started |
      | 2021-06-10 00:00 | 2021-06-10 06:00 | ended   |

  @RAE-BRQ012
  Scenario Outline: An outage waits for its show period before it counts as ended
    Given the events
      | at               | event          | end_time         | curtailment_mw |
      | 2021-06-09 07:00 | submit_outage  | 2021-06-10 06:00 | <mw>           |
      |                  | approve_outage |                  |                |
    And the clock advances to 2021-06-10 07:00
    Then outage_requests is
      | state   |
      | <state> |

    Examples:
      | mw | state |
      | 60 | over  |
      | 10 | ended |

  @RAE-BRQ007 @RAE-BRQ015
  Scenario: An outage that an internal user has marked is published, but not denied
    Given the events
      | at               | event         | user_type |
      | 2021-05-03 07:00 | submit_outage |           |
      | 2021-05-04 08:04 | waive_denial  | internal  |
    And the clock advances to 2021-05-05 00:00
    Then missed_substitutions is
      | missed_at        | short_mw | outage_state | subject_to_raaim |
      | 2021-05-04 08:05 | 20       | submitted    | false            |
    And outage_denial_requests is empty

  @RAE-BRQ007
  Scenario Outline: A mark from outside, or after the show period, is refused
    Given the events
      | at               | event          | user_type |
      | 2021-06-09 07:00 | submit_outage  |           |
      |                  | approve_outage |           |
      | <at>             | waive_denial   | <user>    |
    Then waiver_is_internal_and_in_time finds
      | outage | outcome  |
      | O1     | rejected |
    And outage_requests is
      | no_denial |
      | false     |

    Examples:
      | at               | user     |
      | 2021-06-09 12:00 | external |
      | 2021-06-10 08:05 | internal |

  @RAE-BRQ011 @RAE-BRQ013
  Scenario: A second outage on the resource has an obligation and a show period of its own
    # Appendix 6.2.2.4. O2 takes the RA from 40 MW down to 30.
    Given the events
      | at               | event            | outage | nature_of_work | curtailment_mw |
      | 2021-03-10 09:00 | submit_outage    | O1     | OTHER          | 60             |
      | 2021-04-17 12:00 | enter_substitute | O1     |                |                |
      | 2021-04-25 07:00 | submit_outage    | O2     | UNIT_TESTING   | 10             |
    And the clock advances to 2021-04-25 08:00
    Then assigned_obligations includes
      | outage | assigned_mw | short_mw |
      | O1     | 20          | 0        |
      | O2     | 10          | 10       |
    And substitution_processes is
      | outage | state       | deadline         |
      | O1     | substituted | 2021-04-18 08:05 |
      | O2     | open        | 2021-04-26 08:05 |

  @RAE-BRQ003 @RAE-BRQ004 @RAE-BRQ008 @RAE-BRQ012 @RAE-BRQ022
  Scenario: The evaluation times of the appendix
    # Appendix 6.2.2.8. O1 leaves 35 MW of the 60 of RA, O2 leaves 25 and O3 leaves 5.
    Given unless stated, the submit_outage have
      | resource | start_time       | end_time         |
      | A        | 2021-06-01 00:00 | 2021-06-02 00:00 |
    And the events
      | at               | event            | outage | nature_of_work | curtailment_mw | first_day  |
      | 2021-03-10 09:00 | submit_outage    | O1     | OTHER          | 65             |            |
      | 2021-03-30 09:00 | submit_outage    | O2     | UNIT_TESTING   | 10             |            |
      | 2021-04-18 07:00 | submit_outage    | O3     | RTU_RIG        | 20             |            |
      | 2021-04-18 08:01 | enter_substitute | O3     |                |                | 2021-06-01 |
    And the clock advances to 2021-04-19 07:00
    Then assigned_obligations is
      | outage | assigned_mw |
      | O1     | 25          |
      | O2     | 10          |
      | O3     | 20          |
    And substitution_processes is
      | outage | state  | deadline         |
      | O1     | missed | 2021-04-18 08:05 |
      | O2     | missed | 2021-04-18 08:05 |
      | O3     | open   | 2021-04-19 08:05 |
    And outage_requests is
      | outage | state     |
      | O1     | denied    |
      | O2     | denied    |
      | O3     | submitted |

  @RAE-BRQ012
  Scenario: A cancelled outage is never denied, and one that is not approved lapses
    Given the events
      | at               | event         | outage | nature_of_work | curtailment_mw |
      | 2021-05-03 07:00 | submit_outage | O1     | OTHER          | 60             |
      | 2021-05-03 12:00 | cancel_outage | O1     |                |                |
      |                  | submit_outage | O2     | OTHER          | 10             |
    And the clock advances to 2021-06-11 00:00
    Then outage_requests is
      | outage | state     |
      | O1     | cancelled |
      | O2     | lapsed    |
    And outage_stack is empty
    And outage_denial_requests is empty

  @RAE-BRQ011 @RAE-BRQ012 @RAE-BRQ013 @RAE-BRQ015
  Scenario: An earlier outage that ends within the show period keeps its place in that day's stack
    # TRIP takes the 40 MW above the RA on 10 June, so all 15 MW of O1 are owed.
    Given the events
      | at               | event          | outage | outage_type | nature_of_work | start_time       | end_time         | curtailment_mw |
      | 2021-06-07 15:00 | submit_outage  | TRIP   | FORCED      | PLANT_TROUBLE  | 2021-06-07 15:00 | 2021-06-10 03:00 | 40             |
      | 2021-06-09 07:00 | submit_outage  | O1     | PLANNED     | OTHER          | 2021-06-10 14:00 | 2021-06-10 18:00 | 15             |
      |                  | approve_outage | O1     |             |                |                  |                  |                |
    And the clock advances to 2021-06-10 09:00
    Then missed_substitutions is
      | outage | short_mw |
      | O1     | 15       |
    And outage_requests is
      | outage | state  |
      | TRIP   | ended  |
      | O1     | denied |

  @RAE-BRQ007
  Scenario: An outage that is over can be marked while its show period runs
    Given the events
      | at               | event          | end_time         | user_type |
      | 2021-06-09 07:00 | submit_outage  | 2021-06-10 04:00 |           |
      |                  | approve_outage |                  |           |
      | 2021-06-10 06:00 | waive_denial   |                  | internal  |
    And the clock advances to 2021-06-10 09:00
    Then substitution_processes is
      | state   |
      | excused |

  @RAE-BRQ009 @RAE-BRQ013
  Scenario: An outage that moves to other days has a show period for those
    Given the events
      | at               | event         | start_time       | end_time         |
      | 2021-05-03 07:00 | submit_outage |                  |                  |
      | 2021-05-03 11:00 | change_outage | 2021-06-21 00:00 | 2021-06-22 00:00 |
    And the clock advances to 2021-05-06 00:00
    Then missed_substitutions is
      | missed_at        | short_mw |
      | 2021-05-05 08:05 | 20       |
