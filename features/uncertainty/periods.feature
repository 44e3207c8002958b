Feature: The periods of the sample and of the days to come
  A period is one interval of a horizon's market. The trade date is what the documents call D+1.

  Background:
    Given retention_days is 1

  @DAME-BRQ-02020
  Scenario: The periods are every hour of the sampled days, and the case's own hours
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    And a day of 2 hours
    Then periods includes
      | interval_start   | day        | hour_ending | is_past |
      | 2026-05-31 00:00 | 2026-05-31 | 1           | yes     |
      | 2026-05-31 23:00 | 2026-05-31 | 24          | yes     |
      | 2026-06-01 00:00 | 2026-06-01 | 1           | no      |
      | 2026-06-01 01:00 | 2026-06-01 | 2           | no      |
    And periods has no row for
      | interval_start   |
      | 2026-05-30 23:00 |
      | 2026-06-01 02:00 |

  @DAME-BRQ-02020
  Scenario: The autumn day has 25 hours, and the repeated one shares its samples
    Given the trade date is 2026-11-01
    And a whole trade day
    And the studied horizon
      | horizon | value |
      | DAM     | yes   |
      | RTD     | yes   |
    Then periods includes
      | horizon | interval_start         | hour_ending |
      | DAM     | 2026-11-01 01:00-07:00 | 2           |
      | DAM     | 2026-11-01 01:00-08:00 | 2           |
      | DAM     | 2026-11-01 02:00       | 3           |
      | DAM     | 2026-11-01 23:00       | 24          |
      | RTD     | 2026-11-01 23:55       | 24          |

  @DAME-BRQ-02020
  Scenario: The spring day has 23 hours, and no hour ending 3
    Given the trade date is 2026-03-08
    And a whole trade day
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    Then periods includes
      | interval_start   | hour_ending |
      | 2026-03-08 01:00 | 2           |
      | 2026-03-08 03:00 | 4           |
      | 2026-03-08 23:00 | 24          |
    And periods has no row for
      | day        | hour_ending |
      | 2026-03-08 | 3           |
    And periods has no row for
      | interval_start   |
      | 2026-03-09 00:00 |

  @DAME-BRQ-04155
  Scenario: Imbalance reserves look two days further, and flexible ramp does not
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
      | RTPD    | yes   |
      | RTD     | yes   |
    Then coming_days is
      | horizon | day        |
      | DAM     | 2026-06-01 |
      | DAM     | 2026-06-02 |
      | DAM     | 2026-06-03 |
      | RTPD    | 2026-06-01 |
      | RTD     | 2026-06-01 |

  @DAME-BRQ-04155
  Scenario: A case that runs past midnight has requirements to its end
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
      | RTPD    | yes   |
      | RTD     | yes   |
    And a day of 25 hours
    Then periods includes
      | horizon | interval_start   |
      | DAM     | 2026-06-02 00:00 |
      | RTPD    | 2026-06-02 00:45 |
      | RTD     | 2026-06-02 00:55 |

  @DAME-BRQ-04155
  Scenario: D+2 and D+3 have the hours that are forecast
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | DAM    | demand | 2026-06-01 05:00 | 100 |
      | A   | DAM    | demand | 2026-06-02 05:00 | 100 |
      | A   | DAM    | demand | 2026-06-03 17:00 | 100 |
      | A   | DAM    | demand | 2026-06-04 05:00 | 100 |
    Then periods includes
      | interval_start   | is_past |
      | 2026-06-02 05:00 | no      |
      | 2026-06-03 17:00 | no      |
    And periods has no row for
      | interval_start   |
      | 2026-06-01 05:00 |
      | 2026-06-02 06:00 |
      | 2026-06-04 05:00 |

  @FRPDY-BRQ004 @FRPDY-BRQ005
  Scenario: A coming quarter-hour has its advisory forecast, or else the binding one, or else the day-ahead one
    Given a day of 2 hours
    And the studied horizon
      | horizon | value |
      | RTPD    | yes   |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | DAM    | demand | 2026-06-01 01:00 | 100 |
      | A   | RTPD   | demand | 2026-06-01 01:00 | 110 |
      | A   | RTPD   | demand | 2026-06-01 01:15 | 120 |
    And the advisory forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 01:00 | 105 |
    Then period_forecast is
      | interval_start   | value |
      | 2026-06-01 01:00 | 105   |
      | 2026-06-01 01:15 | 120   |
      | 2026-06-01 01:30 | 100   |
      | 2026-06-01 01:45 | 100   |

  @FRPDY-BRQ014 @FRPDY-BRQ016
  Scenario: Five minutes without a forecast of their own have their quarter-hour's, as in the market
    Given the studied horizon
      | horizon | value |
      | RTD     | yes   |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | DAM    | demand | 2026-06-01 00:00 | 100 |
      | A   | RTPD   | demand | 2026-06-01 00:15 | 120 |
      | A   | RTD    | demand | 2026-06-01 00:20 | 125 |
    Then period_forecast includes
      | interval_start   | value |
      | 2026-06-01 00:10 | 100   |
      | 2026-06-01 00:20 | 125   |
      | 2026-06-01 00:25 | 120   |

  @FRPDY-BRQ003
  Scenario: A past quarter-hour has only the forecast that its market planned on
    Given the trade date is 2026-06-02
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 01:00 | 110 |
      | A   | RTPD   | demand | 2026-06-01 01:15 | 120 |
    And the advisory forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 01:00 | 105 |
    Then period_forecast is
      | interval_start   | value |
      | 2026-06-01 01:00 | 105   |
