Feature: The operator's settings for the minimum state of charge

  Background:
    Given a day of 2 hours
    And the clock advances to 2026-05-30 09:00

  @RAE-BRQ101 @RAE-BRQ103
  Scenario: The critical hours and the calculation after RUC each hold from their own day on
    When the ISO operator opens minimum_charge_setup
    Then the page's critical_hour_schedule is
      | from_day   | start_hour | end_hour | calculated |
      | 2026-06-01 | 16         | 20       | yes        |
    When they submit set_critical_hours
      | from_day   | start_hour | end_hour |
      | 2026-05-31 | 17         | 21       |
    And they submit switch_ruc_minimum
      | from_day   | active |
      | 2026-06-01 | false  |
    And they submit set_critical_hours
      | from_day   | start_hour | end_hour |
      | 2026-06-05 | 18         | 22       |
    Then the page's critical_hour_schedule is
      | from_day   | start_hour | end_hour | calculated |
      | 2026-05-31 | 17         | 21       | yes        |
      | 2026-06-01 | 17         | 21       | no         |
      | 2026-06-05 | 18         | 22       | no         |
    And critical_hours is
      | start_hour | end_hour |
      | 17         | 21       |
    And ruc_minimum_is_calculated is no

  @RAE-BRQ118
  Scenario: The calculation in RTPD6 is switched off from a time
    When the ISO operator opens minimum_charge_setup
    And they submit switch_advisory_minimum
      | from_time        | active |
      | 2026-06-01 01:00 | false  |
    Then the page's advisory_minimum_schedule is
      | from_time        | calculated |
      | 2026-06-01 01:00 | no         |
    And the public is refused advisory_minimum_schedule
    And advisory_minimum_is_calculated is
      | hour | value |
      | 1    | yes   |
      | 2    | no    |

  Scenario: No participant has the display
    Then SC ALDER is refused minimum_charge_setup
    And BAA entity CISO is refused minimum_charge_setup
