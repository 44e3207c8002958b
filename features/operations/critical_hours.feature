@RAE-BRQ103
Feature: Operators set the critical hours

  Scenario Outline: A setting holds from its day on, until the next one
    Given the trade date is <date>
    And the events
      | at               | event              | from_day   | start_hour | end_hour |
      | 2026-06-01 09:00 | set_critical_hours | 2026-06-02 | 17         | 21       |
      | 2026-06-05 09:00 | set_critical_hours | 2026-06-10 | 15         | 19       |
      | 2026-06-05 10:00 | set_critical_hours | 2026-06-10 | 18         | 23       |
    Then critical_hours is
      | start_hour | end_hour |
      | <start>    | <end>    |

    Examples:
      | date       | start | end |
      | 2026-06-01 | 16    | 20  |
      | 2026-06-02 | 17    | 21  |
      | 2026-06-09 | 17    | 21  |
      | 2026-06-10 | 18    | 23  |
      | 2027-01-15 | 18    | 23  |

  Scenario: The minimum state of charge is worked out for the hours that were set
    Given a day of 3 hours
    And the events
      | at               | event              | from_day   | start_hour | end_hour |
      | 2026-05-20 09:00 | set_critical_hours | 2026-05-21 | 1          | 2        |
    And the resources
      | resource | resource_type | pmin | pmax |
      | BATTERY  | storage       | -50  | 50   |
    And the storage limits
      | resource | max_charge | initial_charge |
      | BATTERY  | 200        | 100            |
    And the ruc schedules
      | resource | mw |
      | BATTERY  | 30 |
    # Only hour 2 is critical, so hour 1 must end with its 30 MWh.
    Then minimum_state_of_charge is
      | hour | mwh | critical |
      | 1    | 30  | no       |
      | 2    | 0   | yes      |
      | 3    | 0   | no       |
    And minimum_charge_terms is
      | critical_start | critical_end |
      | 1              | 2            |

  Scenario: Tomorrow's hours can be set until RUC runs at noon
    Given the events
      | at               | event              | from_day   | start_hour | end_hour |
      | 2026-06-01 11:59 | set_critical_hours | 2026-06-01 | 15         | 19       |
      |                  | set_critical_hours | 2026-06-02 | 17         | 21       |
      | 2026-06-01 12:00 | set_critical_hours | 2026-06-02 | 18         | 22       |
      |                  | set_critical_hours | 2026-06-03 | 19         | 23       |
    Then critical_hours_are_set_before_ruc finds
      | from_day   | message                        |
      | 2026-06-01 | can still change is 2026-06-02 |
      | 2026-06-02 | can still change is 2026-06-03 |
    And critical_hour_settings is
      | from_day   | start_hour |
      | 2026-06-02 | 17         |
      | 2026-06-03 | 19         |

  Scenario: The hours must end after they begin
    Given the events
      | at               | event              | from_day   | start_hour | end_hour |
      | 2026-06-01 09:00 | set_critical_hours | 2026-06-02 | 20         | 20       |
    Then critical_hours_are_set_in_order finds
      | from_day   | outcome  |
      | 2026-06-02 | rejected |
    And critical_hour_settings is empty
