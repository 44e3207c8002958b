Feature: Published coefficients in place of a fit
  At 1000 MW of demand, 200 of solar and 100 of wind, the quadratics below give these errors.

    high: demand 20 + 50 + 50 = 120, solar 4 + 6 + 10 = 20, wind 2 + 5 + 3 = 10
    low: demand -10 - 40 - 20 = -70, solar -20 - 20 - 10 = -50, wind -10 - 10 - 10 = -30

  Background:
    Given retention_days is 1
    And percentile_steps is 4
    And the forecasts
      | baa | market | kind   | interval_start   | mw   |
      | A   | DAM    | demand | 2026-06-01 00:00 | 1000 |
      | A   | DAM    | solar  | 2026-06-01 00:00 | 200  |
      | A   | DAM    | wind   | 2026-06-01 00:00 | 100  |
    And unless stated, the published coefficients have
      | horizon | area | hour_ending |
      | DAM     | A    | 1           |
    And the published coefficients
      | series     | tail | histogram | a        | b     | c   | threshold |
      | demand     | high | 100       | 0.00002  | 0.05  | 50  |           |
      | demand     | low  | -80       | -0.00001 | -0.04 | -20 |           |
      | solar      | high | 30        | 0.0001   | 0.03  | 10  |           |
      | solar      | low  | -40       | -0.0005  | -0.1  | -10 |           |
      | wind       | high | 20        | 0.0002   | 0.05  | 3   |           |
      | wind       | low  | -20       | -0.001   | -0.1  | -10 |           |
      | net_demand | high | 110       | 0.002    | 0.5   | 60  | 250       |
      | net_demand | low  | -80       | -0.004   | 1.2   | -20 | -200      |

  @DAME-BRQ-02110 @DAME-BRQ-04140 @DAME-BRQ-04150
  Scenario: IRU takes high demand with low solar and wind, and IRD the opposite
    Then series_quantiles is
      | point | kind   | histogram | regression |
      | 4     | demand | 100       | 120        |
      | 4     | solar  | -40       | -50        |
      | 4     | wind   | -20       | -30        |
      | 0     | demand | -80       | -70        |
      | 0     | solar  | 30        | 20         |
      | 0     | wind   | 20        | 10         |
    # Up: 110 - (100 + 40 + 20) + (120 + 50 + 30). Down: -80 - (-80 - 30 - 20) + (-70 - 20 - 10).
    And mosaic_input is
      | point | value |
      | 4     | 150   |
      | 0     | -50   |
    # Up: 45 + 75 + 60. Down: -10 - 60 - 20.
    And mosaic_quantile is
      | point | value |
      | 4     | 180   |
      | 0     | -90   |

  Scenario Outline: The same formulas serve each market, for a BAA or for the whole area
    Given unless stated, the published coefficients have
      | horizon   | area   |
      | <horizon> | <area> |
    When the requirements stage runs
    Then uncertainty_requirements includes
      | area   | interval_start    | direction | product | source    | mw  |
      | <area> | 2026-06-01 <time> | up        | <up>    | published | 180 |
      | <area> | 2026-06-01 <time> | down      | <down>  | published | 90  |
    And net_demand_threshold is
      | tail | value |
      | high | 250   |
      | low  | -200  |
    And published_hour_is_complete finds nothing
    And published_hour_is_in_the_case finds nothing

    @DAME-BRQ-04140 @DAME-BRQ-04150
    Examples: Imbalance reserves
      | horizon | area     | time  | up  | down |
      | DAM     | A        | 00:00 | IRU | IRD  |
      | DAM     | DAM_AREA | 00:00 | IRU | IRD  |

    @FRPDY-BRQ003 @FRPDY-BRQ004 @FRPDY-BRQ005
    Examples: Fifteen-minute flexible ramp
      | horizon | area     | time  | up  | down |
      | RTPD    | A        | 00:00 | FRU | FRD  |
      | RTPD    | EIM_AREA | 00:45 | FRU | FRD  |

    @FRPDY-BRQ002
    Examples: Five-minute flexible ramp
      | horizon | area     | time  | up  | down |
      | RTD     | A        | 00:05 | FRU | FRD  |
      | RTD     | EIM_AREA | 00:55 | FRU | FRD  |

  @FRPDY-BRQ004 @FRPDY-BRQ005
  Scenario: Each quarter-hour has the hour's coefficients and its own forecast
    Given unless stated, the published coefficients have
      | horizon |
      | RTPD    |
    And the advisory forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:15 | 500 |
    # Demand's errors become 80 and -42.5, so the inputs are 110 and -22.5: 24.2 + 55 + 60 and -2.025 - 27 - 20.
    Then uncertainty_requirements includes
      | area | interval_start   | direction | mw     |
      | A    | 2026-06-01 00:00 | up        | 180    |
      | A    | 2026-06-01 00:15 | up        | 139.2  |
      | A    | 2026-06-01 00:15 | down      | 49.025 |
      | A    | 2026-06-01 00:30 | down      | 90     |

  @DAME-BRQ-04155
  Scenario Outline: D+2 and D+3 have the trade date's coefficients and their own forecasts
    Given the forecasts
      | baa | market | kind   | interval_start | mw  |
      | A   | DAM    | demand | <day> 00:00    | 500 |
      | A   | DAM    | solar  | <day> 00:00    | 200 |
      | A   | DAM    | wind   | <day> 00:00    | 100 |
    And unless stated, the published coefficients have
      | area   |
      | <area> |
    # Demand's errors become 80 and -42.5, so the inputs are 110 and -22.5: 24.2 + 55 + 60 and -2.025 - 27 - 20.
    Then uncertainty_requirements includes
      | area   | day        | hour | product | mw     |
      | <area> | 2026-06-01 | 1    | IRU     | 180    |
      | <area> | <day>      | 1    | IRU     | 139.2  |
      | <area> | <day>      | 1    | IRD     | 49.025 |

    Examples:
      | day        | area     |
      | 2026-06-02 | A        |
      | 2026-06-03 | DAM_AREA |

  @DAME-BRQ-04150
  Scenario: A series with no forecast goes by its histogram
    Given no forecasts
    And the forecasts
      | baa | market | kind  | interval_start   | mw  |
      | A   | DAM    | solar | 2026-06-01 00:00 | 200 |
    Then series_quantiles includes
      | point | kind   | regression |
      | 4     | demand | 100        |
      | 4     | solar  | -50        |
    And coming_hours_are_forecast finds
      | baa | message                                                                             |
      | A   | no DAM forecast of demand for hour ending 1 of 2026-06-01, so its histogram is used |

  @DAME-BRQ-04140 @DAME-BRQ-04150
  Scenario: Published coefficients replace the fit of their own hour and area only
    Given minimum_sample_days is 1
    And the forecasts
      | baa | market | kind   | interval_start   | mw   |
      | A   | DAM    | demand | 2026-05-31 00:00 | 1000 |
      | A   | ACTUAL | demand | 2026-05-31 00:00 | 1010 |
    Then modelled_hour is
      | area     | value     |
      | A        | published |
      | DAM_AREA | fitted    |
    # Solar and wind have no history here, but the published quadratics still go by their forecasts.
    And uncertainty_requirements includes
      | area | direction | standalone |
      | A    | up        | 180        |
      | A    | down      | 90         |
    And area_forecast includes
      | area     | interval_start   | kind  | value |
      | DAM_AREA | 2026-06-01 00:00 | solar | 0     |
    And mosaic_input has no row for
      | area | interval_start   |
      | A    | 2026-05-31 00:00 |
    And series_quantiles has no row for
      | area | interval_start   |
      | A    | 2026-05-31 00:00 |

  @DAME-BRQ-04140
  Scenario: An area need be complete only in the hours that are published for it
    Given the published coefficients
      | area     | hour_ending | series | tail | histogram | a | b | c | threshold |
      | DAM_AREA | 2           | demand | high | 1         | 0 | 1 | 0 |           |
    When published_hour_is_complete is checked
    Then it fails with "the low tail of demand in DAM_AREA, DAM, hour ending 2."

  @DAME-BRQ-04140 @FRPDY-BRQ002 @FRPDY-BRQ003
  Scenario: A published hour needs every series
    Given the published coefficients
      | hour_ending | series     | tail | histogram | a | b | c | threshold |
      | 2           | net_demand | high | 1         | 0 | 1 | 0 | 5         |
      | 2           | net_demand | low  | -1        | 0 | 1 | 0 | -5        |
    When published_hour_is_complete is checked
    Then it fails with "needs a row for the high tail of demand in A, DAM, hour ending 2."

  @DAME-BRQ-04140 @FRPDY-BRQ002 @FRPDY-BRQ003
  Scenario: Net demand needs its thresholds
    Given the published coefficients
      | hour_ending | series     | tail | histogram | a | b | c | threshold |
      | 2           | demand     | high | 1         | 0 | 1 | 0 |           |
      | 2           | demand     | low  | -1        | 0 | 1 | 0 |           |
      | 2           | solar      | high | 1         | 0 | 1 | 0 |           |
      | 2           | solar      | low  | -1        | 0 | 1 | 0 |           |
      | 2           | wind       | high | 1         | 0 | 1 | 0 |           |
      | 2           | wind       | low  | -1        | 0 | 1 | 0 |           |
      | 2           | net_demand | high | 1         | 0 | 1 | 0 | 5         |
      | 2           | net_demand | low  | -1        | 0 | 1 | 0 |           |
    When published_hour_is_complete is checked
    Then it fails with "the low tail of net_demand in A, DAM, hour ending 2, with a threshold."

  Scenario Outline: Coefficients that match nothing in the case are reported
    Given unless stated, the published coefficients have
      | area   | hour_ending |
      | <area> | <hour>      |
    Then published_hour_is_in_the_case finds
      | outcome | message                                         |
      | warning | DAM has no area <area> or no hour ending <hour> |

    Examples:
      | area     | hour |
      | EIM_AREA | 1    |
      | A        | 25   |
