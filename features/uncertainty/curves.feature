Feature: Demand curves from the quantiles
  The grid here is the percentiles 10, 30, 50, 70 and 90, at points 0 to 4. A step is worth the chance that the error
  goes past its start, times the cost of being caught without.

  Background:
    Given retention_days is 1
    And low_percentile is 0.1
    And high_percentile is 0.9
    And curve_steps is 2
    And the baas
      | baa |
      | A   |
    And unless stated, the mosaic quantile have
      | horizon | area | interval_start   |
      | DAM     | A    | 2026-06-01 00:00 |

  Rule: Imbalance reserves

    Background:
      Given the studied horizon
        | horizon | value |
        | DAM     | yes   |
      And the modelled hour
        | horizon | area     | hour_ending | value  |
        | DAM     | A        | 1           | fitted |
        | DAM     | DAM_AREA | 1           | fitted |

    @DAME-BRQ-02320 @DAME-BRQ-02340
    Scenario: Equal steps of percentile lead from zero error to each end
      Given ir_curve_cap is 500
      And the mosaic quantile
        | point | value |
        | 0     | -100  |
        | 1     | -30   |
        | 2     | 10    |
        | 3     | 50    |
        | 4     | 130   |
      # Zero lies 3/4 of the way from 30% to 50%, at 45%. Up, the steps start at 45% and 67.5%: 0.55 * 247 and
      # 0.325 * 247. Down, they start at 45% and 27.5%: 0.45 * 150 and 0.275 * 150.
      Then uncertainty_demand_curves is
        | baa | direction | step | to_mw | price  |
        | A   | up        | 1    | 45    | 135.85 |
        | A   | up        | 2    | 130   | 80.275 |
        | A   | down      | 1    | 38.75 | 67.5   |
        | A   | down      | 2    | 100   | 41.25  |

    @DAME-BRQ-02320
    Scenario: Quantiles that cross are sorted, so the curve never turns back
      Given the mosaic quantile
        | point | value |
        | 0     | -40   |
        | 1     | -60   |
        | 2     | 0     |
        | 3     | 90    |
        | 4     | 70    |
      Then uncertainty_demand_curves is
        | direction | step | to_mw |
        | up        | 1    | 70    |
        | up        | 2    | 90    |
        | down      | 1    | 40    |
        | down      | 2    | 60    |

    @DAME-BRQ-02320
    Scenario Outline: Errors that all lie on one side leave nothing to buy on the other
      Given the mosaic quantile
        | point | value  |
        | 0     | <low>  |
        | 4     | <high> |
      Then zero_error_place is <place>
      And uncertainty_demand_curves includes
        | direction | step | to_mw  |
        | up        | 2    | <up>   |
        | down      | 2    | <down> |

      Examples:
        | low | high | place | up | down |
        | 20  | 60   | 0     | 60 | 0    |
        | -60 | -20  | 1     | 0  | 60   |

    @DAME-BRQ-02300 @DAME-BRQ-02320
    Scenario Outline: No step is worth more than the cap, which is scaled like a penalty price
      Given <setting>
      And the mosaic quantile
        | point | value |
        | 0     | -100  |
        | 4     | 100   |
      # Uncapped, the steps are worth 0.5 and 0.3 of 247 and of 150: 123.5, 74.1, 75 and 45.
      Then uncertainty_demand_curves is
        | direction | step | price    |
        | up        | 1    | <up 1>   |
        | up        | 2    | <up 2>   |
        | down      | 1    | <down 1> |
        | down      | 2    | 45       |
      And penalty_hours is <penalty>

      Examples:
        | setting                  | up 1 | up 2 | down 1 | penalty |
        | penalty_scale is 1       | 55   | 55   | 55     | 1       |
        | ir_curve_cap[down] is 50 | 55   | 55   | 50     | 1       |
        | penalty_scale is 2       | 110  | 74.1 | 75     | 2       |

    @DAME-BRQ-02320
    Scenario: An hour without a model has no curve
      Given a day of 2 hours
      And the mosaic quantile
        | point | value |
        | 0     | -100  |
        | 4     | 100   |
      Then zero_error_place is
        | interval_start   | value |
        | 2026-06-01 00:00 | 0.5   |

  Rule: Flexible ramp

    Scenario Outline: Flexible ramp has its own costs and caps
      Given curve_steps is 4
      And the zero error place
        | horizon   | baa | interval_start   | value |
        | <horizon> | A   | 2026-06-01 00:00 | 0.5   |
      And the mosaic quantile
        | horizon   | point | value |
        | <horizon> | 0     | -100  |
        | <horizon> | 4     | 100   |
      # The steps start where 50%, 40%, 30% and 20% of errors lie beyond. Up costs 1000 $/MWh, and down 150.
      Then uncertainty_demand_curves includes
        | direction | step | to_mw | price |
        | up        | 3    | 75    | 247   |
        | up        | 4    | 100   | 200   |
        | down      | 1    | 25    | 75    |

      Examples:
        | horizon |
        | RTPD    |
        | RTD     |
