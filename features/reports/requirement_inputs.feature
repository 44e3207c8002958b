Feature: What goes into imbalance reserve requirements, on OASIS
  These reports are for the trade date alone, and are never corrected.

  Background:
    Given the baas
      | baa | edam_flag |
      | A   | yes       |
      | B   | no        |

  @DAME-BRQ-10280 @DAME-BRQ-10300 @DAME-BRQ-10320
  Scenario: Thresholds, polynomials and histograms are those of each BAA's day-ahead horizon
    Given a day of 25 hours
    And the requirement thresholds
      | horizon | area | direction | minimum | maximum |
      | DAM     | A    | up        | 5       | 900     |
      | DAM     | A    | down      | 6       | 800     |
      | RTD     | B    | up        | 1       | 99      |
    And the uncertainty coefficients
      | horizon | area     | hour_ending | series     | tail | histogram | a            | b    | c   | threshold |
      | DAM     | A        | 1           | net_demand | high | 300       | 0.0000001234 | 1.5  | 20  | 450       |
      | DAM     | A        | 1           | net_demand | low  | -200      | 0.002        | 0.5  | -30 | -350      |
      | DAM     | A        | 2           | wind       | high | 60        | 0            | 0.25 | 4   |           |
      | DAM     | DAM_AREA | 1           | wind       | high | 70        | 0            | 1    | 1   |           |
      | RTD     | A        | 1           | wind       | high | 8         | 0            | 1    | 1   |           |
    And a correction changes the uncertainty coefficients to
      | area | histogram | c | threshold |
      | A    | 1         | 1 | 1         |
    Then the public gets ir_thresholds?OPR_HR=1
      | OPR_DT     | BAA_ID | PRODUCT | MINIMUM_MW | MAXIMUM_MW | PERCENTILE_MW |
      | 2026-06-01 | A      | IRU     | 5          | 900        | 450           |
      | 2026-06-01 | A      | IRD     | 6          | 800        | 350           |
    And the public gets ir_histograms
      | OPR_HR | BAA_ID | SERIES     | TAIL | MW   |
      | 1      | A      | net_demand | high | 300  |
      | 1      | A      | net_demand | low  | -200 |
      | 2      | A      | wind       | high | 60   |
    And the public gets ir_polynomials
      | OPR_HR | SERIES     | TAIL | A            | B    | C   |
      | 1      | net_demand | high | 0.0000001234 | 1.5  | 20  |
      | 1      | net_demand | low  | 0.002        | 0.5  | -30 |
      | 2      | wind       | high | 0            | 0.25 | 4   |

  @DAME-BRQ-10340
  Scenario: The forecasts are the day-ahead ones of the EDAM BAAs
    Given a day of 25 hours
    And the forecasts
      | baa | market | kind   | interval_start   | mw   |
      | A   | DAM    | demand | 2026-06-01 00:00 | 1000 |
      | A   | DAM    | solar  | 2026-06-01 11:00 | 300  |
      | A   | DAM    | wind   | 2026-06-01 00:00 | 200  |
      | A   | DAM    | demand | 2026-05-31 00:00 | 900  |
      | A   | DAM    | demand | 2026-06-02 00:00 | 1100 |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 1010 |
      | B   | DAM    | demand | 2026-06-01 00:00 | 500  |
    And a correction changes the forecasts to
      | kind | mw  |
      | wind | 250 |
    Then the public gets ir_forecasts
      | OPR_HR | BAA_ID | KIND   | MW   |
      | 1      | A      | demand | 1000 |
      | 12     | A      | solar  | 300  |
      | 1      | A      | wind   | 200  |

  @DAME-BRQ-04132 @DAME-BRQ-10360
  Scenario: The market takes a curve for each of its hours, and the trade date's are published
    Given a day of 25 hours
    And the ir requirements
      | baa | direction | hour | mw  |
      | A   | up        | 1    | 100 |
      | A   | down      | 2    | 40  |
      | A   | up        | 25   | 100 |
    And the ir demand curves
      | baa | direction | hour | step | to_mw | price |
      | A   | up        | 1    | 1    | 60    | 70    |
      | A   | up        | 1    | 2    | 100   | 20    |
      | A   | up        | 25   | 1    | 90    | 30    |
      | B   | up        | 1    | 1    | 10    | 10    |
    And a correction changes the ir demand curves to
      | step | price |
      | 2    | 25    |
    # Prices are capped at 55, and a requirement without a curve is one step at the cap.
    Then the public gets ir_demand_curve_steps
      | OPR_HR | BAA_ID | PRODUCT | STEP | MW  | PRC |
      | 1      | A      | IRU     | 1    | 60  | 55  |
      | 1      | A      | IRU     | 2    | 100 | 20  |
      | 2      | A      | IRD     | 1    | -40 | 55  |
    And signed_ir_curves includes
      | hour | product | mw | price |
      | 25   | IRU     | 90 | 30    |

  @DAME-BRQ-04132
  Scenario: Quantities that come out of order are sorted, upward for IRU and downward for IRD
    Given retention_days is 1
    And low_percentile is 0.1
    And high_percentile is 0.9
    And curve_steps is 2
    And ir_curve_cap is 500
    And the studied horizon
      | horizon | value |
      | DAM     | yes   |
    And the modelled hour
      | horizon | area | hour_ending | value  |
      | DAM     | A    | 1           | fitted |
    And unless stated, the mosaic quantile have
      | horizon | area | interval_start   |
      | DAM     | A    | 2026-06-01 00:00 |
    And the mosaic quantile
      | point | value |
      | 0     | -40   |
      | 1     | -60   |
      | 2     | 0     |
      | 3     | 90    |
      | 4     | 70    |
    And the fitted ir
      | baa | direction | value |
      | A   | up        | 90    |
      | A   | down      | 60    |
    # Up, the steps start at 50% and 70%: 0.5 and 0.3 of 247. Down, they start at 50% and 30%: 0.5 and 0.3 of 150.
    Then the public gets ir_demand_curve_steps
      | PRODUCT | STEP | MW  | PRC   |
      | IRU     | 1    | 70  | 123.5 |
      | IRU     | 2    | 90  | 74.1  |
      | IRD     | 1    | -40 | 75    |
      | IRD     | 2    | -60 | 45    |
