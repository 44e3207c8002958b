Feature: Quantile regressions and the mosaic
  With three different forecasts in the sample, a quadratic can pass through any error at each. The high percentile
  then takes the highest errors and the low one the lowest. Point 0 is the low percentile, and point 1 the high one.

  Background:
    Given retention_days is 3
    And minimum_sample_days is 3
    And percentile_steps is 1

  Rule: Two samples an hour

    Background:
      Given the trade date is 2026-06-01
      And unless stated, the forecasts have
        | baa | kind   |
        | A   | demand |
      # The highest errors of the three days are 10, 20 and 50 MW, and the lowest -10, -20 and -30.
      And the forecasts
        | market | interval_start   | mw  |
        | DAM    | 2026-05-29 00:00 | 100 |
        | RTPD   | 2026-05-29 00:00 | 90  |
        | RTPD   | 2026-05-29 00:15 | 100 |
        | RTPD   | 2026-05-29 00:30 | 100 |
        | RTPD   | 2026-05-29 00:45 | 110 |
        | DAM    | 2026-05-30 00:00 | 200 |
        | RTPD   | 2026-05-30 00:00 | 180 |
        | RTPD   | 2026-05-30 00:15 | 200 |
        | RTPD   | 2026-05-30 00:30 | 200 |
        | RTPD   | 2026-05-30 00:45 | 220 |
        | DAM    | 2026-05-31 00:00 | 300 |
        | RTPD   | 2026-05-31 00:00 | 270 |
        | RTPD   | 2026-05-31 00:15 | 300 |
        | RTPD   | 2026-05-31 00:30 | 300 |
        | RTPD   | 2026-05-31 00:45 | 350 |
        | DAM    | 2026-06-01 00:00 | 250 |

    @DAME-BRQ-02000 @DAME-BRQ-02100
    Scenario: Both percentiles of demand's error are fitted on the same six samples
      # At 100, 200 and 300 MW, 0.001 d^2 - 0.2 d + 20 is 10, 20 and 50.
      Then series_models includes
        | series | point | a     | b    | c  |
        | demand | 1     | 0.001 | -0.2 | 20 |
        | demand | 0     | 0     | -0.1 | 0  |
      And series_fit has no row for
        | series     |
        | net_demand |

    @DAME-BRQ-02100
    Scenario: Solar that is always zero, as at night, has no error
      Then series_models includes
        | series | a | b | c |
        | solar  | 0 | 0 | 0 |

    @DAME-BRQ-02110
    Scenario: Each sampled hour has a high and a low mosaic input
      # With demand alone the histograms cancel, which leaves its regression.
      Then mosaic_input includes
        | interval_start   | point | value |
        | 2026-05-29 00:00 | 1     | 10    |
        | 2026-05-29 00:00 | 0     | -10   |
        | 2026-05-31 00:00 | 1     | 50    |
        | 2026-05-31 00:00 | 0     | -30   |

    @DAME-BRQ-02110
    Scenario: A past hour without an outcome has no mosaic input
      Given retention_days is 4
      Then mosaic_input has no row for
        | interval_start   |
        | 2026-05-28 00:00 |
      And series_quantiles has no row for
        | interval_start   |
        | 2026-05-28 00:00 |

    @DAME-BRQ-02120
    Scenario Outline: The switch decides which input goes with which error
      Given mosaic_pairs_extremes is <switch>
      And unless stated, the mosaic input have
        | horizon | area |
        | DAM     | A    |
      And the fitted hour
        | horizon | area | hour_ending | value |
        | DAM     | A    | 1           | yes   |
      And the mosaic input
        | interval_start   | point | value |
        | 2026-05-29 00:00 | 1     | 30    |
        | 2026-05-30 00:00 | 1     | 30    |
        | 2026-05-31 00:00 | 1     | 30    |
        | 2026-05-29 00:00 | 0     | -20   |
        | 2026-05-30 00:00 | 0     | -20   |
        | 2026-05-31 00:00 | 0     | -20   |
      Then mosaic_models is
        | point | a | b        | c        |
        | 1     | 0 | <high b> | <high c> |
        | 0     | 0 | <low b>  | <low c>  |

      Examples: Paired, the high line joins (-20, -10) to (30, 50), and the low one (-20, -30) to (30, 10)
        | switch | high b | high c | low b | low c |
        | true   | 1.2    | 14     | 0.8   | -14   |

      Examples: Unpaired, all six errors have one input, and the fits are the highest and the lowest
        | switch | high b | high c | low b | low c |
        | false  | 0      | 50     | 0     | -30   |

    @DAME-BRQ-02120
    Scenario: The extremes are paired by default
      Then mosaic_pairs_extremes includes
        | horizon | value |
        | DAM     | yes   |

    @DAME-BRQ-02140
    Scenario: Each hour's histograms, coefficients and thresholds are published
      When the requirements stage runs
      # The samples are -30, -20, -10, 10, 20 and 50. 97.5% lies 7/8 of the way from 20 to 50, and 99% 19/20.
      Then uncertainty_coefficients includes
        | series     | tail | histogram | a     | b    | c  | threshold |
        | demand     | high | 46.25     | 0.001 | -0.2 | 20 |           |
        | demand     | low  | -28.75    | 0     | -0.1 | 0  |           |
        | solar      | high | 0         | 0     | 0    | 0  |           |
        | wind       | low  | 0         | 0     | 0    | 0  |           |
        | net_demand | high | 46.25     | 0     | 1    | 0  | 48.5      |
        | net_demand | low  | -28.75    | 0     | 1    | 0  | -29.5     |
      And uncertainty_coefficients includes
        | area     | hour_ending |
        | A        | 1           |
        | DAM_AREA | 1           |

    @DAME-BRQ-02000 @DAME-BRQ-04150
    Scenario: The trade date's forecast goes through both regressions
      When the requirements stage runs
      # At 250 MW, 62.5 - 50 + 20 up and 0.1 * 250 down.
      Then uncertainty_requirements is
        | area     | product | source | mw   |
        | A        | IRU     | fitted | 32.5 |
        | A        | IRD     | fitted | 25   |
        | DAM_AREA | IRU     | fitted | 32.5 |
        | DAM_AREA | IRD     | fitted | 25   |
      And uncertainty_demand_curves includes
        | baa | direction | step | to_mw |
        | A   | up        | 10   | 32.5  |
        | A   | down      | 10   | 25    |

  Rule: One sample an hour

    Background:
      Given unless stated, the forecasts have
        | baa |
        | A   |
      # Solar erred by 1, 4 and 9 MW, and wind by -11, -24 and -39. So net demand erred by 10, 20 and 30.
      And the forecasts
        | kind  | market | interval_start   | mw  |
        | solar | DAM    | 2026-05-29 00:00 | 10  |
        | solar | ACTUAL | 2026-05-29 00:00 | 11  |
        | solar | DAM    | 2026-05-30 00:00 | 20  |
        | solar | ACTUAL | 2026-05-30 00:00 | 24  |
        | solar | DAM    | 2026-05-31 00:00 | 30  |
        | solar | ACTUAL | 2026-05-31 00:00 | 39  |
        | wind  | DAM    | 2026-05-29 00:00 | 100 |
        | wind  | ACTUAL | 2026-05-29 00:00 | 89  |
        | wind  | DAM    | 2026-05-30 00:00 | 200 |
        | wind  | ACTUAL | 2026-05-30 00:00 | 176 |
        | wind  | DAM    | 2026-05-31 00:00 | 300 |
        | wind  | ACTUAL | 2026-05-31 00:00 | 261 |

    @DAME-BRQ-02100
    Scenario: Solar and wind are each regressed on their own forecast
      Then series_models includes
        | series | a       | b    | c |
        | solar  | 0.01    | 0    | 0 |
        | wind   | -0.0001 | -0.1 | 0 |

    @DAME-BRQ-02120
    Scenario: A single error goes with the input of the percentile being fitted
      Given unless stated, the mosaic input have
        | horizon | area |
        | DAM     | A    |
      And the fitted hour
        | horizon | area | hour_ending | value |
        | DAM     | A    | 1           | yes   |
      And the mosaic input
        | interval_start   | point | value |
        | 2026-05-29 00:00 | 1     | 0     |
        | 2026-05-30 00:00 | 1     | 4     |
        | 2026-05-31 00:00 | 1     | 5     |
        | 2026-05-29 00:00 | 0     | 1     |
        | 2026-05-30 00:00 | 0     | 2     |
        | 2026-05-31 00:00 | 0     | 3     |
      # At 0, 4 and 5 MW, 1.5 m^2 - 3.5 m + 10 is 10, 20 and 30.
      Then mosaic_models is
        | point | a   | b    | c  |
        | 1     | 1.5 | -3.5 | 10 |
        | 0     | 0   | 10   | 0  |
