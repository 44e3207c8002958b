Feature: The switches for calculating the minimum state of charge

  @RAE-BRQ101
  Rule: The calculation after RUC is on until an operator turns it off

    Background:
      Given the resources
        | resource | resource_type | pmin | pmax |
        | BATTERY  | storage       | -50  | 50   |
      And the storage limits
        | resource | min_charge | max_charge | initial_charge |
        | BATTERY  | 10         | 200        | 100            |
      And the ruc schedules
        | resource | mw |
        | BATTERY  | 0  |
      And the events
        | at               | event              | from_day   | active |
        | 2026-06-01 11:59 | switch_ruc_minimum | 2026-06-02 | no     |
        | 2026-06-01 12:00 | switch_ruc_minimum | 2026-06-02 | yes    |
        |                  | switch_ruc_minimum | 2026-06-03 | yes    |
        |                  | switch_ruc_minimum | 2026-06-03 | no     |
        |                  | switch_ruc_minimum | 2026-06-05 | no     |
        | 2026-06-02 09:00 | switch_ruc_minimum | 2026-06-05 | yes    |

    Scenario Outline: While it is on, each store has a minimum
      Given the trade date is <date>
      Then minimum_state_of_charge is
        | resource | mwh |
        | BATTERY  | 10  |

      Examples:
        | date       |
        | 2026-06-01 |
        | 2026-06-05 |
        | 2026-07-01 |

    Scenario Outline: While it is off, none has
      Given the trade date is <date>
      Then minimum_state_of_charge is empty

      Examples:
        | date       |
        | 2026-06-02 |
        | 2026-06-04 |

    Scenario: It cannot be switched for tomorrow once RUC has run
      Then the findings are
        | rule                               | message                        |
        | ruc_minimum_is_switched_before_ruc | can still change is 2026-06-03 |

  @RAE-BRQ118
  Rule: The calculation in RTPD6 is on until an operator turns it off

    Scenario: Each hour has the setting with which it begins
      Given a day of 5 hours
      And the events
        | at               | event                   | from_time        | active |
        | 2026-06-01 00:30 | switch_advisory_minimum | 2026-06-01 00:30 | no     |
        |                  | switch_advisory_minimum | 2026-06-01 03:00 | no     |
        |                  | switch_advisory_minimum | 2026-06-01 04:00 | yes    |
        | 2026-06-01 02:00 | switch_advisory_minimum | 2026-06-01 03:00 | yes    |
        |                  | switch_advisory_minimum | 2026-06-01 04:00 | no     |
      Then advisory_minimum_is_calculated is
        | hour | value |
        | 1    | yes   |
        | 2    | no    |
        | 3    | no    |
        | 4    | yes   |
        | 5    | no    |
      And ruc_minimum_is_calculated is true

    Scenario: It cannot be switched for runs that are past
      Given the events
        | at               | event                   | from_time        | active |
        | 2026-06-01 00:01 | switch_advisory_minimum | 2026-06-01 00:00 | no     |
      Then advisory_minimum_is_switched_ahead finds
        | outcome  |
        | rejected |
      And advisory_minimum_is_calculated is
        | hour | value |
        | 1    | yes   |
