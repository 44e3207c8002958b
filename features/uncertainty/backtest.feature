Feature: Scoring a replayed day
  A backtest holds each requirement against the error in net demand that then came.

  Background:
    Given the trade date is 2026-06-01
    And is_backtest is true

  Rule: A score compares the period's errors with both requirements

    Background:
      Given the area_periods
        | horizon | area | interval_start   |
        | DAM     | WEST | 2026-06-01 00:00 |
      And the scored_periods
        | horizon | area | interval_start   | value |
        | DAM     | WEST | 2026-06-01 00:00 | true  |
      And the bounded_requirement
        | horizon | area | interval_start   | method    | direction | value |
        | DAM     | WEST | 2026-06-01 00:00 | mosaic    | up        | 100   |
        | DAM     | WEST | 2026-06-01 00:00 | mosaic    | down      | 60    |
        | DAM     | WEST | 2026-06-01 00:00 | histogram | up        | 140   |
        | DAM     | WEST | 2026-06-01 00:00 | histogram | down      | 20    |

    Scenario: An error on the edge of the band is covered, and one beyond it is an exceedance
      Given the uncertainty
        | horizon | area | interval_start   | series     | extreme | value |
        | DAM     | WEST | 2026-06-01 00:00 | net_demand | max     | 140   |
      # Mosaic: 40 above costs 0.975 * 40 = 39, and 200 above the lower edge 0.025 * 200 = 5.
      # Histogram: nothing at the upper edge, and 0.025 * 160 = 4.
      Then requirement_scores is
        | method    | lowest_error | coverage | sample_coverage | up_exceedance | down_exceedance | up_pinball_loss | down_pinball_loss |
        | mosaic    | 140          | false    | 0               | 40            |                 | 39.00           | 5.00              |
        | histogram | 140          | true     | 1               |               |                 | 0.00            | 4.00              |

    Scenario: A period with two samples is covered only if both are
      Given the uncertainty
        | horizon | area | interval_start   | series     | extreme | value |
        | DAM     | WEST | 2026-06-01 00:00 | net_demand | max     | 20    |
        | DAM     | WEST | 2026-06-01 00:00 | net_demand | min     | -60   |
      # Mosaic: up 0.025 * (80 + 160) / 2 = 3, down 0.025 * (80 + 0) / 2 = 1.
      # Histogram: up 0.025 * (120 + 200) / 2 = 4, down (0.025 * 40 + 0.975 * 40) / 2 = 20.
      Then requirement_scores is
        | method    | coverage | sample_coverage | nominal_coverage | up_exceedance | down_exceedance | up_pinball_loss | down_pinball_loss |
        | mosaic    | true     | 1               | 0.95             |               |                 | 3.00            | 1.00              |
        | histogram | false    | 0.5             | 0.95             |               | 40              | 4.00            | 20.00             |

  Rule: Only what was known beforehand is scored

    Background:
      Given minimum_sample_days is 1
      And retention_days is 1
      And weekends_apart is false

    Scenario: An hour without history or without an outcome is named, and not scored
      Given a day of 3 hours
      And the forecasts
        | baa  | market | kind   | interval_start   | mw   |
        | WEST | DAM    | demand | 2026-05-31 00:00 | 1000 |
        | WEST | ACTUAL | demand | 2026-05-31 00:00 | 1050 |
        | WEST | DAM    | demand | 2026-05-31 02:00 | 1000 |
        | WEST | ACTUAL | demand | 2026-05-31 02:00 | 1050 |
        | WEST | DAM    | demand | 2026-06-01 00:00 | 1000 |
        | WEST | ACTUAL | demand | 2026-06-01 00:00 | 1080 |
        | WEST | DAM    | demand | 2026-06-01 01:00 | 1000 |
        | WEST | ACTUAL | demand | 2026-06-01 01:00 | 1080 |
        | WEST | DAM    | demand | 2026-06-01 02:00 | 1000 |
      # Hour 1 has one sample, 50, which the day's 80 passes by 30. Hour 2 has no history, and hour 3 no outcome.
      Then requirement_scores is
        | area     | interval_start   | method    | up    | up_exceedance |
        | WEST     | 2026-06-01 00:00 | mosaic    | 50.00 | 30.00         |
        | WEST     | 2026-06-01 00:00 | histogram | 50.00 | 30.00         |
        | DAM_AREA | 2026-06-01 00:00 | mosaic    | 50.00 | 30.00         |
        | DAM_AREA | 2026-06-01 00:00 | histogram | 50.00 | 30.00         |
      And replayed_day_is_scored finds
        | area     | message                                                                                             |
        | WEST     | 2 of its DAM periods on 2026-06-01, first in hour ending 2: 1 for too little history, and 1 for a |
        | DAM_AREA | 2 of its DAM periods                                                                                |

    Scenario: A binding forecast is not scored against itself
      Given the advisory_forecasts
        | baa  | market | kind   | interval_start   | mw   |
        | WEST | RTD    | demand | 2026-05-31 00:00 | 1000 |
        | WEST | RTD    | demand | 2026-05-31 00:05 | 1000 |
        | WEST | RTD    | demand | 2026-06-01 00:00 | 1000 |
      And the forecasts
        | baa  | market | kind   | interval_start   | mw   |
        | WEST | RTD    | demand | 2026-06-01 00:00 | 1010 |
        | WEST | RTD    | demand | 2026-06-01 00:05 | 1010 |
      And the modelled_hour
        | horizon | area | hour_ending | value  |
        | RTD     | WEST | 1           | fitted |
      And the sampled_series
        | horizon | baa  | kind   | value |
        | RTD     | WEST | demand | true  |
      # 00:05 has no advisory forecast, so its error would be 1010 - 1010.
      Then scored_periods is
        | horizon | area | interval_start   |
        | RTD     | WEST | 2026-06-01 00:00 |
