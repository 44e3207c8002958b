Feature: The forecasts that a case holds

  Background:
    Given retention_days is 1

  @DAME-BRQ-02020
  Scenario: Day-ahead forecasts are kept for the retention period, by BAA and for the whole area
    Given unless stated, the forecasts have
      | market | interval_start   |
      | DAM    | 2026-05-31 12:00 |
    And the forecasts
      | baa | kind   | mw   |
      | A   | demand | 1000 |
      | A   | solar  | 200  |
      | A   | wind   | 100  |
      | B   | demand | 500  |
      | B   | wind   | 30   |
    And the forecasts
      | baa | kind   | interval_start   | mw  |
      | A   | demand | 2026-05-30 12:00 | 900 |
    Then area_forecast includes
      | area     | interval_start   | kind   | value |
      | A        | 2026-05-31 12:00 | demand | 1000  |
      | B        | 2026-05-31 12:00 | solar  | 0     |
      | DAM_AREA | 2026-05-31 12:00 | demand | 1500  |
      | DAM_AREA | 2026-05-31 12:00 | solar  | 200   |
      | DAM_AREA | 2026-05-31 12:00 | wind   | 130   |
    And area_forecast has no row for
      | interval_start   |
      | 2026-05-30 12:00 |

  @DAME-BRQ-02030
  Scenario Outline: An hour keeps its four binding fifteen-minute forecasts
    Given unless stated, the forecasts have
      | baa | kind   |
      | A   | <kind> |
    And the forecasts
      | market | interval_start   | mw  |
      | DAM    | 2026-05-31 12:00 | 100 |
      | RTPD   | 2026-05-31 11:45 | 99  |
      | RTPD   | 2026-05-31 12:00 | 101 |
      | RTPD   | 2026-05-31 12:15 | 102 |
      | RTPD   | 2026-05-31 12:30 | 103 |
      | RTPD   | 2026-05-31 12:45 | 104 |
      | RTPD   | 2026-05-31 13:00 | 105 |
      | RTD    | 2026-05-31 12:00 | 106 |
    Then binding_forecast is
      | interval_start   | kind   | part | value |
      | 2026-05-31 12:00 | <kind> | 1    | 101   |
      | 2026-05-31 12:00 | <kind> | 2    | 102   |
      | 2026-05-31 12:00 | <kind> | 3    | 103   |
      | 2026-05-31 12:00 | <kind> | 4    | 104   |

    Examples:
      | kind   |
      | demand |
      | solar  |
      | wind   |

  @DAME-BRQ-02310
  Scenario: Each hour of the trade date has its BAA's day-ahead forecasts
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    And a day of 2 hours
    And the forecasts
      | baa | market | kind   | interval_start   | mw   |
      | A   | DAM    | demand | 2026-06-01 00:00 | 1000 |
      | A   | DAM    | demand | 2026-06-01 01:00 | 900  |
      | A   | RTPD   | demand | 2026-06-01 01:00 | 950  |
      | A   | DAM    | solar  | 2026-06-01 01:00 | 0    |
      | B   | DAM    | wind   | 2026-06-01 01:00 | 70   |
    Then period_forecast is
      | baa | kind   | interval_start   | value |
      | A   | demand | 2026-06-01 00:00 | 1000  |
      | A   | demand | 2026-06-01 01:00 | 900   |
      | A   | solar  | 2026-06-01 01:00 | 0     |
      | B   | wind   | 2026-06-01 01:00 | 70    |

  @DAME-BRQ-02310
  Scenario: A BAA without a solar or wind forecast of its own has that of its resources together
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    And a day of 3 hours
    And the resources
      | resource | resource_type | baa | pmax |
      | EAST     | solar         | A   | 90   |
      | WEST     | solar         | A   | 90   |
      | GUST     | wind          | B   | 90   |
    And the ver forecasts
      | resource | hour | mw |
      | EAST     | 1    | 40 |
      | WEST     | 1    | 25 |
      | EAST     | 2    | 50 |
      | WEST     | 2    | 50 |
      | EAST     | 3    | 60 |
      | GUST     | 3    | 15 |
    And the forecasts
      | baa | market | kind  | interval_start   | mw  |
      | A   | DAM    | solar | 2026-06-01 01:00 | 110 |
    # Hour 1 is 40 + 25. In hour 2 the BAA's own forecast comes first, and in hour 3 WEST has none.
    Then period_forecast is
      | baa | kind  | interval_start   | value |
      | A   | solar | 2026-06-01 00:00 | 65    |
      | A   | solar | 2026-06-01 01:00 | 110   |
      | B   | wind  | 2026-06-01 02:00 | 15    |

  @DAME-BRQ-02020
  Scenario: An area has no forecast for an hour in which one of its BAAs lacks it
    Given the forecasts
      | baa | market | kind   | interval_start   | mw   |
      | A   | DAM    | demand | 2026-05-31 12:00 | 1000 |
      | B   | DAM    | demand | 2026-05-31 13:00 | 500  |
    Then area_forecast has no row for
      | area     | kind   |
      | DAM_AREA | demand |
