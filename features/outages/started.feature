Feature: A started outage cannot grow

  Background:
    Given the resources
      | resource | pmax |
      | A        | 100  |
    And unless stated, the submit_outage have
      | resource | outage | start_time       | end_time         | curtailment_mw |
      | A        | O1     | 2021-06-10 06:00 | 2021-06-12 12:00 | 60             |
    And unless stated, the approve_outage have
      | resource | outage |
      | A        | O1     |
    And unless stated, the change_outage have
      | resource | outage |
      | A        | O1     |
    And unless stated, the set_breakpoint have
      | resource | outage |
      | A        | O1     |
    And unless stated, the delete_breakpoint have
      | resource | outage |
      | A        | O1     |

  @RAE-BRQ024 @RAE-BRQ025
  Scenario Outline: The limits hold for a started, planned outage of the ISO's own
    Given the events
      | at               | event             | outage_type | outage_origin | end_time         | start            | curtailment_mw |
      | 2021-06-01 09:00 | submit_outage     | <type>      | <origin>      | 2021-06-12 12:00 |                  | 60             |
      |                  | approve_outage    |             |               |                  |                  |                |
      |                  | set_breakpoint    |             |               |                  | 2021-06-12 00:00 | 10             |
      | <at>             | change_outage     |             |               | 2021-06-13 00:01 |                  |                |
      |                  | delete_breakpoint |             |               |                  | 2021-06-12 00:00 |                |
      |                  | change_outage     |             |               |                  |                  | 61             |
      |                  | set_breakpoint    |             |               |                  | 2021-06-11 00:00 | 62             |
    Then outage_requests is
      | end_time | curtailment_mw |
      | <end>    | <first>        |
    And outage_days includes
      | day        | mw       |
      | 2021-06-11 | <second> |
      | 2021-06-12 | <third>  |

    Examples:
      | at               | type    | origin   | end              | first | second | third |
      | 2021-06-10 06:00 | PLANNED | CAISO    | 2021-06-12 12:00 | 60    | 60     | 10    |
      | 2021-06-10 05:59 | PLANNED | CAISO    | 2021-06-13 00:01 | 61    | 62     | 62    |
      | 2021-06-10 06:00 | FORCED  | CAISO    | 2021-06-13 00:01 | 61    | 62     | 62    |
      | 2021-06-10 06:00 | PLANNED | RC_CAISO | 2021-06-13 00:01 | 61    | 62     | 62    |

  @RAE-BRQ024 @RAE-BRQ025
  Scenario: The limits can be extended to the reliability coordinator's outages
    Given fixed_once_started[RC_CAISO] is true
    And the events
      | at               | event          | outage_origin | end_time         |
      | 2021-06-01 09:00 | submit_outage  | RC_CAISO      | 2021-06-12 12:00 |
      |                  | approve_outage |               |                  |
      | 2021-06-11 09:00 | change_outage  |               | 2021-06-14 12:00 |
    Then started_outage_is_not_extended finds
      | message                    |
      | past the end of 2021-06-12 |

  @RAE-BRQ025
  Scenario: The first curtailment must fit each day on which it holds
    Given the events
      | at               | event          | start            | curtailment_mw |
      | 2021-06-01 09:00 | submit_outage  |                  | 20             |
      |                  | approve_outage |                  |                |
      |                  | set_breakpoint | 2021-06-11 12:00 | 50             |
      | 2021-06-10 09:00 | change_outage  |                  | 21             |
    Then started_outage_is_not_expanded finds
      | message     |
      | above 20 MW |

  @RAE-BRQ025
  Scenario: Only the days on which a curtailment holds can limit it
    Given the events
      | at               | event             | end_time         | start            | curtailment_mw |
      | 2021-06-01 09:00 | submit_outage     | 2021-06-13 12:00 |                  | 10             |
      |                  | approve_outage    |                  |                  |                |
      |                  | set_breakpoint    |                  | 2021-06-11 00:00 | 50             |
      |                  | set_breakpoint    |                  | 2021-06-11 12:00 | 20             |
      |                  | set_breakpoint    |                  | 2021-06-12 00:00 | 5              |
      | 2021-06-10 09:00 | set_breakpoint    |                  | 2021-06-11 06:00 | 45             |
      |                  | delete_breakpoint |                  | 2021-06-11 12:00 |                |
    Then outage_periods includes
      | start            | end              | mw |
      | 2021-06-11 06:00 | 2021-06-12 00:00 | 45 |

  @RAE-BRQ025
  Scenario: A later start drops the breakpoints before it
    Given the events
      | at               | event          | start_time       | start            | curtailment_mw |
      | 2021-06-01 09:00 | submit_outage  | 2021-06-10 06:00 |                  | 60             |
      |                  | set_breakpoint |                  | 2021-06-11 00:00 | 90             |
      |                  | change_outage  | 2021-06-11 06:00 |                  |                |
    Then outage_periods is
      | start            | mw |
      | 2021-06-11 06:00 | 60 |

  Rule: The outage has started with 60 MW, which falls to 40 and 20 on 11 June and is 30 on 12 June

    Background:
      Given the events
        | at               | event          | start            | curtailment_mw |
        | 2021-06-01 09:00 | submit_outage  |                  | 60             |
        |                  | approve_outage |                  |                |
        |                  | set_breakpoint | 2021-06-11 00:00 | 40             |
        |                  | set_breakpoint | 2021-06-11 12:00 | 20             |
        |                  | set_breakpoint | 2021-06-12 00:00 | 30             |

    @RAE-BRQ024 @RAE-BRQ025
    Scenario: An extension stops at midnight, and at the last day's curtailment
      Given the events
        | at               | event          | end_time         | start            | curtailment_mw |
        | 2021-06-10 09:00 | change_outage  | 2021-06-13 00:00 |                  |                |
        |                  | change_outage  | 2021-06-13 00:01 |                  |                |
        |                  | set_breakpoint |                  | 2021-06-12 18:00 | 31             |
        |                  | set_breakpoint |                  | 2021-06-12 20:00 | 30             |
        |                  | set_breakpoint |                  | 2021-06-13 20:00 | 30             |
      Then the findings are
        | rule                           | message                    |
        | started_outage_is_not_extended | past the end of 2021-06-12 |
        | breakpoint_does_not_expand     | above 30 MW                |
        | breakpoint_is_within_outage    | not between                |
      And outage_periods includes
        | start            | end              | mw |
        | 2021-06-12 20:00 | 2021-06-13 00:00 | 30 |

    @RAE-BRQ025
    Scenario: A breakpoint may rise to its own day's greatest curtailment
      Given the events
        | at               | event          | start            | curtailment_mw |
        | 2021-06-10 09:00 | set_breakpoint | 2021-06-11 12:00 | 41             |
        | 2021-06-10 09:01 | set_breakpoint | 2021-06-11 12:00 | 40             |
        |                  | set_breakpoint | 2021-06-10 12:00 | 5              |
        |                  | change_outage  |                  | 55             |
        |                  | change_outage  |                  | 56             |
      Then the findings are
        | rule                           | message     |
        | breakpoint_does_not_expand     | above 40 MW |
        | started_outage_is_not_expanded | above 55 MW |

    @RAE-BRQ025
    Scenario: A deletion may not carry a curtailment into a day that had less
      Given the events
        | at               | event             | start            | curtailment_mw |
        | 2021-06-10 09:00 | delete_breakpoint | 2021-06-11 00:00 |                |
        |                  | delete_breakpoint | 2021-06-11 06:00 |                |
        |                  | delete_breakpoint | 2021-06-12 00:00 |                |
        |                  | delete_breakpoint | 2021-06-11 12:00 |                |
        |                  | set_breakpoint    | 2021-06-11 12:00 | 21             |
      # Without the breakpoint of 12 June, the 20 MW run on into that day, and are all that it allows.
      Then the findings are
        | rule                       | message                                     |
        | deletion_does_not_expand   | 60 MW cannot carry on past 2021-06-11 00:00 |
        | outage_breakpoints         | no transition from there                    |
        | deletion_does_not_expand   | 40 MW cannot carry on past 2021-06-11 12:00 |
        | breakpoint_does_not_expand | above 20 MW                                 |

    @RAE-BRQ025
    Scenario: A breakpoint that a shortening cuts off does not come back
      Given the events
        | at               | event         | end_time         |
        | 2021-06-10 09:00 | change_outage | 2021-06-11 06:00 |
        |                  | change_outage | 2021-06-12 00:00 |
      Then outage_periods is
        | start            | end              | mw |
        | 2021-06-10 06:00 | 2021-06-11 00:00 | 60 |
        | 2021-06-11 00:00 | 2021-06-12 00:00 | 40 |
