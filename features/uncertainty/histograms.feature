Feature: Percentiles of past errors

  Rule: The percentiles

    @DAME-BRQ-02010
    Scenario: The requirements are at 97.5% and 2.5%, and their thresholds at 99% and 1%
      Then high_percentile includes
        | value |
        | 0.975 |
      And low_percentile includes
        | value |
        | 0.025 |
      And high_threshold_percentile includes
        | value |
        | 0.99  |
      And low_threshold_percentile includes
        | value |
        | 0.01  |

    @DAME-BRQ-02010 @DAME-BRQ-02320
    Scenario: Each product has its own grid, from its low percentile to its high one
      Given percentile_steps is 2
      And high_percentile[DAM] is 0.9
      And low_percentile[DAM] is 0.2
      Then grid_percentile includes
        | horizon | point | value |
        | DAM     | 0     | 0.2   |
        | DAM     | 1     | 0.55  |
        | DAM     | 2     | 0.9   |
        | RTPD    | 0     | 0.025 |
        | RTPD    | 1     | 0.5   |
        | RTPD    | 2     | 0.975 |

  Rule: An hour's samples

    Background:
      Given retention_days is 2
      And minimum_sample_days is 2
      And percentile_steps is 2
      And unless stated, the forecasts have
        | baa |
        | A   |
      # Demand erred by -100 and 100 MW, solar by 0 and 40, wind by -20 and 20. So net demand erred by -80 and 40.
      And the forecasts
        | kind   | market | interval_start   | mw   |
        | demand | DAM    | 2026-05-30 00:00 | 1000 |
        | demand | ACTUAL | 2026-05-30 00:00 | 900  |
        | solar  | DAM    | 2026-05-30 00:00 | 100  |
        | solar  | ACTUAL | 2026-05-30 00:00 | 100  |
        | wind   | DAM    | 2026-05-30 00:00 | 100  |
        | wind   | ACTUAL | 2026-05-30 00:00 | 80   |
        | demand | DAM    | 2026-05-31 00:00 | 1000 |
        | demand | ACTUAL | 2026-05-31 00:00 | 1100 |
        | solar  | DAM    | 2026-05-31 00:00 | 100  |
        | solar  | ACTUAL | 2026-05-31 00:00 | 140  |
        | wind   | DAM    | 2026-05-31 00:00 | 100  |
        | wind   | ACTUAL | 2026-05-31 00:00 | 120  |

    @DAME-BRQ-02090
    Scenario: Each series has a low and a high percentile, for the BAA and for the area
      # 2.5% and 97.5% of the way from the lower error to the higher.
      Then error_histogram includes
        | series     | point | value |
        | demand     | 0     | -95   |
        | demand     | 2     | 95    |
        | solar      | 0     | 1     |
        | solar      | 2     | 39    |
        | wind       | 0     | -19   |
        | wind       | 2     | 19    |
        | net_demand | 0     | -77   |
        | net_demand | 2     | 37    |
      And error_histogram includes
        | area     | series     | point | value |
        | A        | net_demand | 1     | -20   |
        | DAM_AREA | net_demand | 1     | -20   |

    @DAME-BRQ-02010 @DAME-BRQ-02130
    Scenario: The thresholds lie further out
      # 1% of the 120 MW between the two errors is 1.2 MW.
      Then net_demand_threshold is
        | area     | hour_ending | tail | value |
        | A        | 1           | low  | -78.8 |
        | A        | 1           | high | 38.8  |
        | DAM_AREA | 1           | low  | -78.8 |
        | DAM_AREA | 1           | high | 38.8  |

    @DAME-BRQ-02090 @DAME-BRQ-02130
    Scenario: Neither another hour nor the trade date itself is in an hour's sample
      Given a day of 2 hours
      And the forecasts
        | kind   | market | interval_start   | mw   |
        | demand | DAM    | 2026-05-31 01:00 | 1000 |
        | demand | ACTUAL | 2026-05-31 01:00 | 5000 |
        | solar  | DAM    | 2026-05-31 01:00 | 100  |
        | solar  | ACTUAL | 2026-05-31 01:00 | 100  |
        | wind   | DAM    | 2026-05-31 01:00 | 100  |
        | wind   | ACTUAL | 2026-05-31 01:00 | 100  |
        | demand | DAM    | 2026-06-01 00:00 | 1000 |
        | demand | ACTUAL | 2026-06-01 00:00 | 5000 |
        | solar  | DAM    | 2026-06-01 00:00 | 100  |
        | solar  | ACTUAL | 2026-06-01 00:00 | 100  |
        | wind   | DAM    | 2026-06-01 00:00 | 100  |
        | wind   | ACTUAL | 2026-06-01 00:00 | 100  |
      Then net_demand_threshold includes
        | hour_ending | tail | value |
        | 1           | high | 38.8  |
      # Hour ending 2 has one day of the two that it needs.
      And samples has no row for
        | hour_ending |
        | 2           |

  Rule: Flexible ramp

    @FRPDY-BRQ002 @FRPDY-BRQ003
    Scenario Outline: The intervals of an hour share one histogram and one regression
      Given the trade date is 2026-06-02
      And retention_days is 1
      And the fitted hour
        | horizon   | area | hour_ending | value |
        | <horizon> | A    | 1           | yes   |
      And the advisory forecasts
        | baa | kind   | market    | interval_start   | mw  |
        | A   | demand | <horizon> | 2026-06-01 00:00 | 100 |
        | A   | demand | <horizon> | 2026-06-01 00:15 | 200 |
      And the forecasts
        | baa | kind   | market | interval_start   | mw  |
        | A   | demand | RTD    | 2026-06-01 00:00 | 90  |
        | A   | demand | RTD    | 2026-06-01 00:05 | 90  |
        | A   | demand | RTD    | 2026-06-01 00:10 | 90  |
        | A   | demand | RTD    | 2026-06-01 00:15 | 210 |
        | A   | demand | RTD    | 2026-06-01 00:20 | 210 |
        | A   | demand | RTD    | 2026-06-01 00:25 | 210 |
      # The errors are -10 and 10 MW, which RTPD samples twice each. The line through them is 0.2 * forecast - 30.
      Then uncertainty_coefficients includes
        | series     | tail | histogram    | a | b   | c   | threshold    |
        | demand     | high | <histogram>  | 0 | 0.2 | -30 |              |
        | net_demand | high | <histogram>  | 0 | 1   | 0   | <threshold>  |
        | net_demand | low  | -<histogram> | 0 | 1   | 0   | -<threshold> |

      Examples:
        | horizon | histogram | threshold |
        | RTPD    | 10        | 10        |
        | RTD     | 9.5       | 9.8       |
