Feature: The commitment costs that each market answers for

  Background:
    Given the resources
      | resource | pmin | pmax | minimum_load_cost |
      | PLANT    | 50   | 300  | 400               |
    And the configurations
      | resource | configuration | lower | upper | added_cost |
      | PLANT    | ONE           | 50    | 100   | 0          |
      | PLANT    | TWO           | 100   | 200   | 200        |
      | PLANT    | THREE         | 200   | 300   | 600        |
    And the da schedules
      | resource | mw  | configuration |
      | PLANT    | 150 | TWO           |

  @DAME-BRQ-07620
  Scenario Outline: RUC's cost does not count without RCU, or RCD that moves the plant down
    Given the da awards
      | resource | product   | mw   |
      | PLANT    | <product> | <mw> |
    And the da commitments
      | resource | ruc_cost | ruc_configuration |
      | PLANT    | <cost>   | <after_ruc>       |
    Then ruc_commitment_cost is empty

    Examples:
      | product | mw | after_ruc | cost |
      | RCU     | 0  | THREE     | 0.5  |
      | RCD     | 60 | TWO       | 70   |
      | RCD     | 60 |           | 70   |
      | RCD     | 0  | ONE       | 0    |

  @DAME-BRQ-07620
  Scenario Outline: It counts with either of those, and a saving always does
    Given the da awards
      | resource | product   | mw |
      | PLANT    | <product> | 1  |
    And the da commitments
      | resource | ruc_cost | ruc_configuration |
      | PLANT    | <cost>   | <after_ruc>       |
    Then ruc_commitment_cost is
      | value  |
      | <cost> |

    Examples:
      | product | after_ruc | cost |
      | RCU     | THREE     | 450  |
      | RCD     | ONE       | 70   |
      | IRU     | TWO       | -90  |

  @DAME-BRQ-07630
  Scenario: A unit runs if it is online with output or with a cost
    Given the rt schedules
      | rt_market | resource | interval_start   | mw | online | commitment_cost |
      | RTPD      | PLANT    | 2026-06-01 00:00 | 0  | true   | 100             |
      | RTPD      | PLANT    | 2026-06-01 00:15 | 0  | true   | 0               |
      | RTPD      | PLANT    | 2026-06-01 00:30 | 10 | false  | 0               |
    # Running costs 100 a quarter hour, against the IFM's 150.
    Then fmm_commitment_costs is
      | interval_start   | minimum_load |
      | 2026-06-01 00:00 | -50          |
      | 2026-06-01 00:15 | -150         |
      | 2026-06-01 00:30 | -150         |

  @DAME-BRQ-07630
  Scenario: Advisory results alone settle nothing
    Given the rt schedules
      | rt_market | resource | interval_start   | mw | binding |
      | RTPD      | PLANT    | 2026-06-01 00:00 | 90 | false   |
    Then fmm_commitment_costs is empty

  @DAME-BRQ-07630
  Scenario: Real-time minimum load cost is measured from the IFM's configuration, not RUC's
    Given the da awards
      | resource | product | mw |
      | PLANT    | RCU     | 60 |
    And the da commitments
      | resource | ifm_cost | ruc_cost | ruc_configuration |
      | PLANT    | 680      | 400      | THREE             |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  | online | configuration | commitment_cost |
      | RTPD      | PLANT    | 2026-06-01 00:00 | 210 | true   | THREE         | 330             |
      | RTPD      | PLANT    | 2026-06-01 00:15 | 90  | true   | ONE           | 0               |
      | RTPD      | PLANT    | 2026-06-01 00:30 | 0   | false  |               | 0               |
    # A quarter hour costs 100 in ONE, 150 in TWO and 250 in THREE. The IFM's start of 80 is 20 a quarter.
    Then fmm_commitment_costs is
      | interval_start   | minimum_load | starts_and_moves |
      | 2026-06-01 00:00 | 100          | 60               |
      | 2026-06-01 00:15 | -50          | -20              |
      | 2026-06-01 00:30 | -150         | -20              |
    # RUC's account already has 400, so that comes off the -80.
    And rt_commitment_cost is
      | value |
      | -480  |
