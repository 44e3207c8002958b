Feature: When the real-time markets run, and how far they look

  Background:
    Given unless stated, the forecasts have
      | baa | market | kind   | mw  |
      | A   | RTPD   | demand | 100 |

  Scenario: STUC looks five hours ahead, RTPD to the end of an hour, and RTD thirteen intervals
    Given a day of 6 hours
    And the forecasts
      | interval_start   |
      | 2026-06-01 00:00 |
      | 2026-06-01 05:00 |
    # No horizon passes 06:00, when the case ends.
    Then real_time_runs includes
      | rt_market | interval_start   | rank | minutes | intervals |
      | STUC      | 2026-06-01 00:00 | 1    | 15      | 20        |
      | RTPD      | 2026-06-01 00:00 | 2    | 15      | 4         |
      | RTPD      | 2026-06-01 00:15 | 2    | 15      | 7         |
      | RTPD      | 2026-06-01 00:45 | 2    | 15      | 5         |
      | RTD       | 2026-06-01 00:55 | 3    | 5       | 13        |
      | STUC      | 2026-06-01 05:00 | 1    | 15      | 4         |
      | RTPD      | 2026-06-01 05:15 | 2    | 15      | 3         |
      | RTD       | 2026-06-01 05:55 | 3    | 5       | 1         |
    And real_time_runs has no row for
      | rt_market | interval_start   |
      | STUC      | 2026-06-01 00:15 |
      | RTPD      | 2026-06-01 00:05 |
      | RTD       | 2026-06-01 01:00 |

  Scenario: Only the chosen hours are run
    Given a day of 3 hours
    And real_time_first_hour is 2
    And real_time_last_hour is 2
    And the forecasts
      | interval_start   |
      | 2026-06-01 00:00 |
      | 2026-06-01 01:00 |
      | 2026-06-01 02:00 |
    Then real_time_forecast is
      | hour |
      | 2    |

  Scenario: A day-ahead forecast alone starts no run
    Given the forecasts
      | market | interval_start   |
      | DAM    | 2026-06-01 00:00 |
    Then real_time_runs is empty
    And rt_periods is empty

  Scenario: In spring a horizon passes over the hour that is skipped, and the day ends with hour 23
    Given the trade date is 2026-03-08
    And a whole trade day
    And the forecasts
      | interval_start   |
      | 2026-03-08 01:00 |
      | 2026-03-08 23:00 |
    Then real_time_forecast is
      | hour |
      | 2    |
      | 23   |
    And real_time_runs includes
      | rt_market | interval_start   | intervals |
      | STUC      | 2026-03-08 01:00 | 20        |
      | RTPD      | 2026-03-08 01:45 | 5         |
      | STUC      | 2026-03-08 23:00 | 4         |
      | RTD       | 2026-03-08 23:55 | 1         |
    And rt_periods includes
      | horizon | interval_start   | hour | quarter          |
      | RTD     | 2026-03-08 01:55 | 2    | 2026-03-08 01:45 |
      | RTD     | 2026-03-08 03:05 | 3    | 2026-03-08 03:00 |

  Scenario: In autumn the repeated hour has runs of its own, and the day ends with hour 25
    Given the trade date is 2026-11-01
    And a whole trade day
    And the forecasts
      | interval_start         |
      | 2026-11-01 01:00-07:00 |
      | 2026-11-01 01:00-08:00 |
      | 2026-11-01 23:00       |
    Then real_time_forecast is
      | hour |
      | 2    |
      | 3    |
      | 25   |
    And real_time_runs includes
      | rt_market | interval_start         | intervals |
      | RTD       | 2026-11-01 01:55-07:00 | 13        |
      | RTD       | 2026-11-01 01:55-08:00 | 13        |
      | STUC      | 2026-11-01 23:00       | 4         |
      | RTD       | 2026-11-01 23:55       | 1         |
    And rt_periods includes
      | horizon | interval_start         | hour | quarter                |
      | RTD     | 2026-11-01 01:20-07:00 | 2    | 2026-11-01 01:15-07:00 |
      | RTD     | 2026-11-01 01:20-08:00 | 3    | 2026-11-01 01:15-08:00 |

  @FRPDY-BRQ024 @FRPDY-BRQ025
  Scenario Outline: Each hour of a run goes by the latest test that has been run when the market is launched
    Given a day of 2 hours
    And the nodes
      | node | baa | typical_load |
      | CITY | A   | 1            |
    And the forecasts
      | market | interval_start   |
      | RTPD   | 2026-06-01 00:00 |
      | DAM    | 2026-06-01 00:00 |
      | DAM    | 2026-06-01 01:00 |
    And the resources
      | resource | node | pmax |
      | GAS      | CITY | 100  |
    When <market> runs at <start>
    # STUC is launched 52.5 minutes ahead and RTPD 22.5, so the run of 00:30 is launched 52.5 minutes before 01:00.
    Then in that run, run_test includes
      | hour | value       |
      | 1    | <this hour> |
      | 5    | <next hour> |

    Examples:
      | market | start | this hour | next hour |
      | STUC   | 00:00 | T-55      | T-75      |
      | RTPD   | 00:30 | T-40      | T-55      |
