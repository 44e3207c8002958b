Feature: The HASP reversal

  @DAME-BRQ-09610
  Scenario: An untagged schedule in the ISO's BAA gives up its gain, and demand receives it
    Given the resources
      | resource | resource_type | baa  | sc     |
      | UP       | import_hourly | CISO | TRADER |
      | DOWN     | import_hourly | CISO | TRADER |
      | SALE     | export_hourly | CISO | SOUTH  |
      | LOSER    | import_hourly | CISO | TRADER |
      | RAISED   | import_hourly | CISO | TRADER |
      | TAGGED   | import_hourly | CISO | TRADER |
      | ABROAD   | import_hourly | EDAM | TRADER |
      | HOMES    | load          | CISO | NORTH  |
    And the da schedules
      | resource | mw  | lmp |
      | UP       | 100 | 40  |
      | DOWN     | 100 | 40  |
      | SALE     | 100 | 20  |
      | LOSER    | 100 | 20  |
      | RAISED   | 50  | 40  |
      | TAGGED   | 100 | 40  |
      | ABROAD   | 100 | 40  |
      | HOMES    | 270 | 40  |
    And the da awards
      | resource | product | mw |
      | UP       | RCU     | 20 |
      | DOWN     | RCD     | 39 |
      | SALE     | RCU     | 20 |
    And the intertie tags
      | resource | tagged_before_hasp |
      | UP       | false              |
      | DOWN     | false              |
      | SALE     | false              |
      | LOSER    | false              |
      | RAISED   | false              |
      | TAGGED   | true               |
      | ABROAD   | false              |
    And unless stated, the rt schedules have
      | rt_market | interval_start   | mw | lmp |
      | RTPD      | 2026-06-01 00:00 | 60 | 30  |
    And the rt schedules
      | resource |
      | UP       |
      | DOWN     |
      | SALE     |
      | LOSER    |
      | RAISED   |
      | TAGGED   |
      | ABROAD   |
    And the rt schedules
      | resource | interval_start   | lmp |
      | UP       | 2026-06-01 00:15 | 45  |
    And the hourly metered energy
      | resource | value |
      | SALE     | 90    |
      | HOMES    | 360   |
    # For a quarter hour at a gain of 10, they fall to 60 MW from 120, from 61, and for the export from 80.
    # UP's second quarter is a loss, which offsets nothing.
    Then hasp_reversal is
      | resource | party  | quantity | amount |
      | UP       | TRADER | 30       | 150    |
      | DOWN     | TRADER | 0.25     | 2.5    |
      | SALE     | SOUTH  | 5        | 50     |
    And hasp_reversal_return is
      | party | amount |
      | NORTH | -162   |
      | SOUTH | -40.5  |
