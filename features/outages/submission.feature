Feature: Submitting an outage

  Background:
    Given the resources
      | resource | pmax |
      | A        | 100  |
    And unless stated, the submit_outage have
      | resource | outage | start_time       | end_time         | curtailment_mw |
      | A        | O1     | 2021-06-10 06:00 | 2021-06-12 12:00 | 60             |
    And unless stated, the change_outage have
      | resource | outage |
      | A        | O1     |
    And unless stated, the set_breakpoint have
      | resource | outage |
      | A        | O1     |

  @RAE-BRQ027
  Scenario: The two ambient natures are for forced outages only
    Given the events
      | at               | event         | outage | outage_type | nature_of_work                    |
      | 2021-06-01 09:00 | submit_outage | O1     | PLANNED     | AMBIENT_DUE_TO_TEMP               |
      |                  | submit_outage | O2     | PLANNED     | AMBIENT_NOT_DUE_TO_TEMP           |
      |                  | submit_outage | O3     | FORCED      | AMBIENT_DUE_TO_TEMP               |
      |                  | submit_outage | O4     | FORCED      | AMBIENT_NOT_DUE_TO_TEMP           |
      |                  | submit_outage | O5     | PLANNED     | AMBIENT_DUE_TO_FUEL_INSUFFICIENCY |
    Then ambient_outage_is_forced finds
      | outage |
      | O1     |
      | O2     |
    And outage_requests is
      | outage | state     | submitted        | no_denial |
      | O3     | approved  | 2021-06-01 09:00 | false     |
      | O4     | approved  | 2021-06-01 09:00 | false     |
      | O5     | submitted | 2021-06-01 09:00 | false     |

  @RAE-BRQ026
  Scenario Outline: Four natures of work may overlap their own kind
    Given the events
      | at               | event         | outage | outage_type | nature_of_work | end_time         |
      | 2021-06-01 09:00 | submit_outage | O1     | FORCED      | <nature>       | 2021-06-12 12:00 |
      |                  | submit_outage | O2     | FORCED      | <nature>       | 2021-06-12 12:00 |
      |                  | change_outage | O2     |             |                | 2021-06-11 12:00 |
    Then findings is empty
    And outage_requests includes
      | outage | end_time         |
      | O2     | 2021-06-11 12:00 |

    Examples:
      | nature                            |
      | AMBIENT_DUE_TO_TEMP               |
      | AMBIENT_NOT_DUE_TO_TEMP           |
      | RIMS_TESTING                      |
      | AMBIENT_DUE_TO_FUEL_INSUFFICIENCY |

  @RAE-BRQ026
  Scenario: Any other nature may only adjoin its own kind
    Given the events
      | at               | event         | outage  | nature_of_work | start_time       | end_time         |
      | 2021-06-01 09:00 | submit_outage | O1      | PLANT_TROUBLE  | 2021-06-10 06:00 | 2021-06-12 12:00 |
      |                  | submit_outage | UNLIKE  | UNIT_TESTING   | 2021-06-08 06:00 | 2021-06-14 12:00 |
      |                  | submit_outage | BEFORE  | PLANT_TROUBLE  | 2021-06-09 06:00 | 2021-06-10 06:00 |
      |                  | submit_outage | AFTER   | PLANT_TROUBLE  | 2021-06-12 12:00 | 2021-06-13 12:00 |
      |                  | submit_outage | WITHIN  | PLANT_TROUBLE  | 2021-06-11 06:00 | 2021-06-11 12:00 |
      |                  | change_outage | BEFORE  |                | 2021-06-08 06:00 |                  |
      |                  | change_outage | AFTER   |                |                  | 2021-06-14 12:00 |
      |                  | change_outage | O1      |                |                  | 2021-06-12 12:01 |
      |                  | change_outage | UNKNOWN |                |                  | 2021-06-12 12:01 |
    Then the findings are
      | rule                       | outcome  | message                  |
      | outage_overlap_is_allowed  | rejected | WITHIN overlaps          |
      | changed_overlap_is_allowed | rejected | O1 would overlap         |
      | outage_requests            | rejected | no transition from there |

  Scenario: Only a forced outage can be submitted after its start
    Given the events
      | at               | event         | outage | outage_type | end_time         |
      | 2021-06-10 06:00 | submit_outage | LATE   | PLANNED     | 2021-06-12 12:00 |
      |                  | submit_outage | EMPTY  | FORCED      | 2021-06-10 06:00 |
      |                  | submit_outage | TRIP   | FORCED      | 2021-06-12 12:00 |
    Then outage_times_in_order finds
      | outage |
      | LATE   |
      | EMPTY  |
    And outage_requests is
      | outage | state   |
      | TRIP   | started |

  Scenario: An outage of the table cannot be submitted again
    Given the outages
      | resource | outage | start            | end              | curtailment_mw |
      | A        | O1     | 2021-07-01 00:00 | 2021-07-02 00:00 | 5              |
    And the events
      | at               | event         |
      | 2021-06-01 09:00 | submit_outage |
    Then outage_is_not_listed finds
      | outage |
      | O1     |

  Scenario Outline: Changed times stay in order, and a start stays out of the past
    Given the events
      | at               | event         | outage_type | start_time       |
      | 2021-06-01 09:00 | submit_outage | FORCED      | 2021-06-10 06:00 |
      | <at>             | change_outage |             | <start>          |
    Then changed_times_in_order finds
      | outage |
      | O1     |

    Examples:
      | at               | start            |
      | 2021-06-02 09:00 | 2021-06-02 09:00 |
      | 2021-06-02 09:00 | 2021-06-12 12:00 |
      | 2021-06-10 09:00 | 2021-06-11 09:00 |

  Scenario: A breakpoint lies within its outage
    Given the events
      | at               | event          | start            | curtailment_mw |
      | 2021-06-01 09:00 | submit_outage  |                  | 60             |
      |                  | set_breakpoint | 2021-06-10 06:00 | 10             |
      |                  | set_breakpoint | 2021-06-11 06:00 | 20             |
      |                  | set_breakpoint | 2021-06-12 12:00 | 30             |
    Then outage_periods is
      | start            | end              | mw |
      | 2021-06-10 06:00 | 2021-06-11 06:00 | 60 |
      | 2021-06-11 06:00 | 2021-06-12 12:00 | 20 |
    And breakpoint_is_within_outage finds
      | message          |
      | 2021-06-10 06:00 |
      | 2021-06-12 12:00 |
