@EIM20-BRQ-405
Feature: Load conforming on CMRI

  Background:
    Given the load conformance
      | horizon | baa | interval_start   | mw  | reason                  |
      | RTD     | A   | 2026-06-01 00:05 | -20 | Load Forecast Deviation |
      | RTPD    | A   | 2026-06-01 00:00 | 15  |                         |
    And the rt run demand
      | rt_market | baa  | market_start     | interval_start   | forecast | conformance |
      | RTD       | A    | 2026-06-01 00:00 | 2026-06-01 00:00 | 100      | 0           |
      | RTD       | A    | 2026-06-01 00:00 | 2026-06-01 00:05 | 111      | -20         |
      | RTD       | A    | 2026-06-01 00:05 | 2026-06-01 00:05 | 110      | -20         |
      | RTPD      | A    | 2026-06-01 00:00 | 2026-06-01 00:00 | 105      | 15          |
      | RTD       | B    | 2026-06-01 00:00 | 2026-06-01 00:00 | 300      | 0           |
      | RTD       | CISO | 2026-06-01 00:00 | 2026-06-01 00:00 | 900      | 0           |

  @EIM20-BRQ-410
  Scenario: An entity gets every interval of every run for its own BAA, and the ISO's BAA is left out
    Then BAA entity A gets load_conforming?market_type=RTM
      | execution_type | market_end       | interval_end     | dataset  | forecast | conforming | total_forecast | reason                  |
      | RTD            | 2026-06-01 00:05 | 2026-06-01 00:05 | binding  | 100      | 0          | 100            |                         |
      | RTD            | 2026-06-01 00:05 | 2026-06-01 00:10 | advisory | 111      | -20        | 91             | Load Forecast Deviation |
      | RTD            | 2026-06-01 00:10 | 2026-06-01 00:10 | binding  | 110      | -20        | 90             | Load Forecast Deviation |
      | RTPD           | 2026-06-01 00:15 | 2026-06-01 00:15 | binding  | 105      | 15         | 120            |                         |
    And SC A is refused load_conforming
    And the public is refused load_conforming
    When the ISO operator opens load_conforming
    Then the filter baa offers All, A, B

  Scenario Outline: Advisory intervals are served for seven days, and binding ones for 39 months
    Given the clock advances to <day> 08:00
    Then BAA entity A gets load_conforming<check>
      | forecast   |
      | <forecast> |

    Examples:
      | day        | check             | forecast |
      | 2026-06-08 | , including       | 111      |
      | 2026-06-09 | , with no row for | 111      |
      | 2029-08-31 | , including       | 110      |
      | 2029-09-01 | , with no row for | 110      |

  Scenario: No correction is applied
    Given a correction changes the rt run demand to
      | baa | forecast |
      | B   | 310      |
    Then BAA entity B gets load_conforming
      | forecast |
      | 300      |

  Scenario: The report starts on its activation date
    Given load_conforming_activation is 2026-06-01
    Then BAA entity B gets load_conforming
      | forecast |
      | 300      |

  Scenario: Nothing is published before that
    Given load_conforming_activation is 2026-06-02
    Then the ISO operator gets no rows of load_conforming

  Scenario: A reason must be one of the nine
    Given the load conformance
      | horizon | baa | interval_start   | mw | reason  |
      | RTD     | B   | 2026-06-01 00:05 | 5  | A hunch |
    When load_conforming is worked out
    Then it fails with "A hunch"

  @EIM20-BRQ-500
  Scenario: The public sees advisory forecasts without the conforming
    Then the public gets advisory_demand_forecast
      | OPR_INTERVAL | BAA_ID | MW  |
      | 2            | A      | 111 |
