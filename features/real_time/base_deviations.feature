Feature: Base deviations from manual dispatch and outages

  Background:
    Given unless stated, the resources have
      | baa | pmin | pmax |
      | A   | 10   | 200  |
    And unless stated, the base schedules have
      | mw  |
      | 100 |
    And unless stated, the manual dispatches have
      | instruction | begins           | ends             |
      | ONE         | 2026-06-01 00:00 | 2026-06-01 01:00 |

  @EIM20-BRQ-210
  Scenario: The eleven examples of appendix G
    Given the resources
      | resource |
      | G1       |
      | G2       |
      | G3       |
      | G4       |
      | G5       |
      | G6       |
      | G7       |
      | G8       |
      | G9       |
      | G10      |
      | G11      |
    And the base schedules
      | resource |
      | G1       |
      | G2       |
      | G3       |
      | G4       |
      | G5       |
      | G6       |
      | G7       |
      | G8       |
      | G9       |
      | G10      |
      | G11      |
    # The appendix gives only lengths. Instructions follow one another wherever the hour has room for that.
    And the manual dispatches
      | resource | instruction | goto  | mw  | begins           | ends             |
      | G1       | MAX         | max   | 80  | 2026-06-01 00:00 | 2026-06-01 00:10 |
      | G1       | FIXED       | fixed | 85  | 2026-06-01 00:10 | 2026-06-01 01:00 |
      | G2       | MAX         | max   | 80  | 2026-06-01 00:00 | 2026-06-01 00:30 |
      | G2       | FIXED       | fixed | 85  | 2026-06-01 00:30 | 2026-06-01 01:00 |
      | G3       | MAX         | max   | 80  | 2026-06-01 00:00 | 2026-06-01 00:20 |
      | G3       | FIXED       | fixed | 85  | 2026-06-01 00:20 | 2026-06-01 00:40 |
      | G3       | MIN         | min   | 90  | 2026-06-01 00:30 | 2026-06-01 01:00 |
      | G4       | FIXED       | fixed | 115 | 2026-06-01 00:00 | 2026-06-01 00:30 |
      | G4       | MIN         | min   | 120 | 2026-06-01 00:30 | 2026-06-01 01:00 |
      | G5       | FIXED       | fixed | 130 | 2026-06-01 00:00 | 2026-06-01 00:10 |
      | G5       | MIN         | min   | 110 | 2026-06-01 00:10 | 2026-06-01 00:40 |
      | G6       | FIXED       | fixed | 115 | 2026-06-01 00:00 | 2026-06-01 00:25 |
      | G7       | MAX         | max   | 80  | 2026-06-01 00:40 | 2026-06-01 01:00 |
      | G7       | FIXED       | fixed | 85  | 2026-06-01 00:20 | 2026-06-01 00:40 |
      | G7       | MIN         | min   | 90  | 2026-06-01 00:00 | 2026-06-01 00:30 |
      | G8       | MAX         | max   | 140 | 2026-06-01 00:00 | 2026-06-01 00:25 |
      | G8       | MIN         | min   | 70  | 2026-06-01 00:25 | 2026-06-01 00:30 |
      | G9       | MAX         | max   | 140 | 2026-06-01 00:00 | 2026-06-01 01:00 |
      | G9       | FIXED       | fixed | 70  | 2026-06-01 00:00 | 2026-06-01 00:30 |
      | G9       | MIN         | min   | 50  | 2026-06-01 00:00 | 2026-06-01 01:00 |
      | G10      | MAX         | max   | 140 | 2026-06-01 00:00 | 2026-06-01 01:00 |
      | G10      | MIN         | min   | 120 | 2026-06-01 00:00 | 2026-06-01 01:00 |
      | G11      | MAX         | max   | 80  | 2026-06-01 00:00 | 2026-06-01 01:00 |
      | G11      | MIN         | min   | 70  | 2026-06-01 00:00 | 2026-06-01 01:00 |
    Then base_deviations is
      | resource | base | deviation | available_mw |
      | G1       | 100  | -15       | 85           |
      | G2       | 100  | -20       | 80           |
      | G3       | 100  | 0         | 100          |
      | G4       | 100  | 20        | 120          |
      | G5       | 100  | 10        | 110          |
      | G6       | 100  | 0         | 100          |
      | G7       | 100  | 0         | 100          |
      | G8       | 100  | 0         | 100          |
      | G9       | 100  | -30       | 70           |
      | G10      | 100  | 20        | 120          |
      | G11      | 100  | -20       | 80           |

  @EIM20-BRQ-210
  Scenario: A fixed instruction overrides a stricter one that it overlaps, and otherwise the largest deviation wins
    Given the resources
      | resource |
      | OVERLAP  |
      | RISES    |
      | FALLS    |
      | LOOSE    |
    And the base schedules
      | resource |
      | OVERLAP  |
      | RISES    |
      | FALLS    |
      | LOOSE    |
    And the manual dispatches
      | resource | instruction | goto  | mw  |
      | OVERLAP  | ONE         | max   | 60  |
      | OVERLAP  | TWO         | fixed | 90  |
      | OVERLAP  | THREE       | max   | 70  |
      | RISES    | ONE         | fixed | 80  |
      | RISES    | TWO         | fixed | 121 |
      | FALLS    | ONE         | fixed | 80  |
      | FALLS    | TWO         | fixed | 120 |
      | LOOSE    | ONE         | max   | 140 |
      | LOOSE    | TWO         | min   | 50  |
      | LOOSE    | THREE       | min   | 40  |
    # Of two equal deviations, the downward one is taken.
    Then base_deviations is
      | resource | deviation | max_goto | min_goto | fixed_goto |
      | OVERLAP  | -10       | 60       |          | 90         |
      | RISES    | 21        |          |          | 121        |
      | FALLS    | -20       |          |          | 80         |
      | LOOSE    | 0         | 140      | 50       |            |

  @EIM20-BRQ-206 @EIM20-BRQ-210
  Scenario: An instruction counts if it came before T-40 and covers 30 minutes of the hour itself
    Given the resources
      | resource   |
      | IN_TIME    |
      | LATE       |
      | EARLY_END  |
      | LATE_START |
    And the base schedules
      | resource   |
      | IN_TIME    |
      | LATE       |
      | EARLY_END  |
      | LATE_START |
    And the manual dispatches
      | resource   | goto  | mw | begins           | ends             | received         |
      | IN_TIME    | fixed | 70 | 2026-06-01 00:00 | 2026-06-01 00:30 | 2026-05-31 23:19 |
      | LATE       | fixed | 70 | 2026-06-01 00:00 | 2026-06-01 01:00 | 2026-05-31 23:20 |
      | EARLY_END  | fixed | 70 | 2026-05-31 23:00 | 2026-06-01 00:29 |                  |
      | LATE_START | fixed | 70 | 2026-06-01 00:31 | 2026-06-01 02:00 |                  |
    Then base_deviations is
      | resource   | deviation | fixed_goto |
      | IN_TIME    | -30       | 70         |
      | LATE       | 0         |            |
      | EARLY_END  | 0         |            |
      | LATE_START | 0         |            |
    And counted_instructions is
      | resource | test |
      | IN_TIME  | T-40 |

  @EIM20-BRQ-206 @EIM20-BRQ-210
  Scenario: Derates and rerates count too, and a BAA has the sum of its resources
    Given the resources
      | resource | resource_type | pmin |
      | DERATED  | generator     | 10   |
      | RERATED  | generator     | 10   |
      | IDLE     | generator     | 10   |
      | OUT      | generator     | 10   |
      | AT_PMIN  | generator     | 10   |
      | EXPORT   | export_hourly | 0    |
    And the base schedules
      | resource | mw  |
      | DERATED  | 100 |
      | RERATED  | 100 |
      | IDLE     | 0   |
      | OUT      | 100 |
      | AT_PMIN  | 100 |
      | EXPORT   | 50  |
    And the manual dispatches
      | resource | goto | mw  |
      | DERATED  | min  | 150 |
      | RERATED  | max  | 40  |
      | EXPORT   | max  | 30  |
    And the operating limits
      | resource | upper |
      | OUT      | 9     |
    And the rt derates
      | resource | upper | lower |
      | DERATED  | 120   |       |
      | RERATED  |       | 60    |
      | IDLE     |       | 60    |
      | AT_PMIN  | 10    | 60    |
    Then base_deviations is
      | resource | deviation | available_mw |
      | DERATED  | 20        | 120          |
      | RERATED  | -40       | 60           |
      | IDLE     | 0         | 0            |
      | OUT      | -100      | 0            |
      | AT_PMIN  | -90       | 10           |
      | EXPORT   | -20       | 30           |
    # The base is 400 - 50, and 120 + 60 + 10 - 30 is available.
    And baa_base_deviations is
      | baa | base | deviation | available_mw |
      | A   | 350  | -190      | 160          |

  @EIM20-BRQ-206 @EIM20-BRQ-210
  Scenario: A rerate stops a store's charging, and leaves alone a schedule that is above it
    Given the resources
      | resource | resource_type | pmin |
      | BATTERY  | storage       | -50  |
      | GAS      | generator     | 10   |
    And the base schedules
      | resource | mw  |
      | BATTERY  | -40 |
      | GAS      | 100 |
    And the rt derates
      | resource | lower |
      | BATTERY  | -25   |
      | GAS      | 60    |
    Then base_deviations is
      | resource | deviation |
      | BATTERY  | 15        |
      | GAS      | 0         |

  Scenario: An instruction that cannot be followed is rejected
    Given the resources
      | resource |
      | GAS      |
    And the manual dispatches
      | resource | instruction | goto  | mw  | ends             |
      | GAS      | HIGH        | min   | 201 | 2026-06-01 01:00 |
      | GAS      | EMPTY       | min   | 50  | 2026-06-01 00:00 |
      | GAS      | OFF         | fixed | 0   | 2026-06-01 01:00 |
    Then manual_dispatch_is_valid finds
      | instruction | outcome  |
      | HIGH        | rejected |
      | EMPTY       | rejected |
