Feature: The forecasts that the real-time market runs on

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | CITY | A   | A    | 1            |
    And the zones
      | zone | baa |
      | A    | A   |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:00 | 105 |

  Scenario: A forecast that is lacking falls back on the quarter's, the hour's, and then the scheduled load
    Given a day of 2 hours
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 110 |
      | A   | DAM    | demand | 2026-06-01 00:00 | 120 |
    And the advisory forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTD    | demand | 2026-06-01 00:00 | 102 |
    And the resources
      | resource | node | resource_type | pmax |
      | HOMES    | CITY | load          | 200  |
      | GAS      | CITY | generator     | 200  |
    And the self schedules
      | resource | mw  |
      | HOMES    | 130 |
      | GAS      | 130 |
    When RTD runs at 00:55
    Then rt_forecasts includes
      | horizon | kind   | interval_start   | binding | advisory |
      | RTD     | demand | 2026-06-01 00:00 | 105     | 102      |
      | RTD     | demand | 2026-06-01 00:10 | 110     | 110      |
      | RTD     | demand | 2026-06-01 00:15 | 120     | 120      |
      | RTD     | demand | 2026-06-01 01:00 | 130     | 130      |
      | RTPD    | demand | 2026-06-01 00:00 | 110     | 110      |
    And interval_has_a_forecast finds nothing

  Scenario: Solar is shared as it was forecast the day before, up to Pmax, and wind that was not forecast by Pmax
    Given the resources
      | resource | node | resource_type | pmax |
      | PV_1     | CITY | solar         | 100  |
      | PV_2     | CITY | solar         | 50   |
      | WIND_1   | CITY | wind          | 30   |
      | WIND_2   | CITY | wind          | 10   |
    And the ver forecasts
      | resource | mw |
      | PV_1     | 10 |
      | PV_2     | 30 |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | DAM    | demand | 2026-06-01 00:00 | 100 |
      | A   | RTD    | solar  | 2026-06-01 00:00 | 80  |
      | A   | RTD    | solar  | 2026-06-01 00:05 | -2  |
      | A   | DAM    | wind   | 2026-06-01 00:00 | 20  |
    Then rt_ver_forecasts includes
      | horizon | interval_start   | resource | binding |
      | RTD     | 2026-06-01 00:00 | PV_1     | 20      |
      | RTD     | 2026-06-01 00:00 | PV_2     | 50      |
      | RTD     | 2026-06-01 00:05 | PV_2     | 0       |
      | RTD     | 2026-06-01 00:10 | PV_2     | 30      |
      | RTD     | 2026-06-01 00:00 | WIND_1   | 15      |
      | RTD     | 2026-06-01 00:00 | WIND_2   | 5       |
    And interval_has_a_forecast finds nothing

  Scenario: Load or wind with no forecast at all is reported
    Given the resources
      | resource | node | resource_type | pmax |
      | WIND     | CITY | wind          | 30   |
    And the cleared_load
      | baa | value |
      | A   | 0     |
    # The hour has 4 quarters and 12 five-minute intervals, and only the first of those has a demand forecast.
    Then interval_has_a_forecast finds
      | kind   | message                    |
      | demand | for 15 real-time intervals |
      | wind   | for 16 real-time intervals |
