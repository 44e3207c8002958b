Feature: Bounds on a requirement
  Requirements and limits are positive MW in both directions. The thresholds are errors, and keep their sign.

  Background:
    Given retention_days is 1
    And the baas
      | baa |
      | A   |

  Scenario Outline: A requirement is capped and then floored
    Given the studied horizon
      | horizon   | value |
      | <horizon> | yes   |
    And unless stated, the unbounded requirement have
      | horizon   | interval_start   | method |
      | <horizon> | 2026-06-01 00:00 | mosaic |
    And the unbounded requirement
      | area   | direction   | value       |
      | <area> | <direction> | <unbounded> |
    And the net demand threshold
      | horizon   | area   | hour_ending | tail | value  |
      | <horizon> | <area> | 1           | low  | <low>  |
      | <horizon> | <area> | 1           | high | <high> |
    And the requirement limits
      | horizon   | area   | direction   | minimum   | maximum   |
      | <horizon> | <area> | <direction> | <minimum> | <maximum> |
    Then bounded_requirement is
      | value     |
      | <bounded> |

    @DAME-BRQ-04160
    Examples: IRU is max(minimum, low, min(high, unbounded, maximum))
      | horizon | area     | direction | unbounded | low  | high | minimum | maximum | bounded |
      | DAM     | A        | up        | 100       | -200 | 150  |         |         | 100     |
      | DAM     | A        | up        | 180       | -200 | 150  |         |         | 150     |
      | DAM     | A        | up        | 180       | -200 | 150  |         | 120     | 120     |
      | DAM     | A        | up        | -10       | -200 | 150  |         |         | 0       |
      | DAM     | A        | up        | 10        | 30   | 150  |         |         | 30      |
      | DAM     | DAM_AREA | up        | 180       | -200 | 150  | 160     |         | 160     |

    @DAME-BRQ-04160
    Examples: IRD is the same with the signs turned
      | horizon | area     | direction | unbounded | low  | high | minimum | maximum | bounded |
      | DAM     | A        | down      | 180       | -200 | 150  |         |         | 180     |
      | DAM     | A        | down      | 250       | -200 | 150  |         |         | 200     |
      | DAM     | A        | down      | 10        | -200 | -40  |         |         | 40      |
      | DAM     | A        | down      | 10        | -200 | 150  | 25      |         | 25      |
      | DAM     | DAM_AREA | down      | 180       | -200 | 150  |         | 120     | 120     |

    @FRPDY-BRQ006
    Examples: FRU and FRD
      | horizon | area     | direction | unbounded | low  | high | minimum | maximum | bounded |
      | RTPD    | A        | up        | 180       | -200 | 150  |         |         | 150     |
      | RTPD    | A        | up        | 10        | 30   | 150  |         |         | 30      |
      | RTPD    | EIM_AREA | up        | 180       | -200 | 150  |         | 120     | 120     |
      | RTPD    | A        | down      | 250       | -200 | 150  |         |         | 200     |
      | RTPD    | A        | down      | 10        | -200 | -40  |         |         | 40      |
      | RTPD    | EIM_AREA | down      | 10        | -200 | 150  | 25      |         | 25      |

  @DAME-BRQ-02150 @DAME-BRQ-04140
  Scenario: Limits that are not given are 0 and 9999 MW
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    And the requirement limits
      | horizon | area     | direction | minimum | maximum |
      | DAM     | A        | up        | 50      |         |
      | DAM     | DAM_AREA | down      |         | 800     |
    Then requirement_thresholds is
      | area     | direction | minimum | maximum |
      | A        | up        | 50      | 9999    |
      | A        | down      | 0       | 9999    |
      | DAM_AREA | up        | 0       | 9999    |
      | DAM_AREA | down      | 0       | 800     |
    And requirement_limit_is_usable finds nothing

  @FRPDY-BRQ006
  Scenario: A group has the limits of the EIM area
    Given the studied horizon
      | horizon | value |
      | RTPD    | yes   |
    And the baa groups
      | area    | baa |
      | PASSING | A   |
    And the requirement limits
      | horizon | area     | direction | minimum | maximum |
      | RTPD    | A        | up        | 5       | 100     |
      | RTPD    | EIM_AREA | up        | 20      | 700     |
    Then requirement_thresholds includes
      | area    | direction | minimum | maximum |
      | A       | up        | 5       | 100     |
      | PASSING | up        | 20      | 700     |

  @DAME-BRQ-02150
  Scenario Outline: A limit that could not be applied is refused
    Given the requirement limits
      | horizon | area   | direction | minimum   | maximum   |
      | DAM     | <area> | up        | <minimum> | <maximum> |
    When requirement_limit_is_usable is checked
    Then it fails with "The DAM limit of <area> must be for a BAA or DAM_AREA"

    Examples:
      | area     | minimum | maximum |
      | A        | 101     | 100     |
      | A        | 10000   |         |
      | EIM_AREA | 0       | 100     |

  @DAME-BRQ-02150
  Scenario: A limit cannot be negative
    Given the requirement limits
      | horizon | area | direction | minimum |
      | DAM     | A    | down      | -50     |
    When requirement_limit_is_usable is checked
    Then it fails with "-50"

  @DAME-BRQ-04160
  Scenario: With too little history the requirement is a share of demand, and has limits but no thresholds
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
      | RTPD    | yes   |
      | RTD     | yes   |
    And the forecasts
      | baa | market | kind   | interval_start   | mw   |
      | A   | DAM    | demand | 2026-06-01 00:00 | 1000 |
    And the requirement limits
      | horizon | area | direction | maximum |
      | DAM     | A    | down      | 40      |
    # 5%, 1.5% and 0.5% of 1000 MW.
    Then uncertainty_requirements includes
      | horizon | area | direction | source   | mw |
      | DAM     | A    | up        | fallback | 50 |
      | DAM     | A    | down      | fallback | 40 |
      | RTPD    | A    | up        | fallback | 15 |
      | RTD     | A    | down      | fallback | 5  |
    And unbounded_requirement has no row for
      | interval_start   |
      | 2026-05-31 00:00 |

  @DAME-BRQ-04150
  Scenario: The plain histogram is worked out beside the mosaic, for comparison
    Given the forecasts
      | baa | market | kind   | interval_start   | mw   |
      | A   | DAM    | demand | 2026-06-01 00:00 | 1000 |
    And percentile_steps is 1
    And the modelled hour
      | horizon | area | hour_ending | value  |
      | DAM     | A    | 1           | fitted |
    And the error histogram
      | horizon | area | hour_ending | series     | point | value |
      | DAM     | A    | 1           | net_demand | 1     | 110   |
      | DAM     | A    | 1           | net_demand | 0     | -80   |
    And the mosaic quantile
      | horizon | area | interval_start   | point | value |
      | DAM     | A    | 2026-06-01 00:00 | 1     | 180   |
      | DAM     | A    | 2026-06-01 00:00 | 0     | -90   |
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    Then unbounded_requirement includes
      | area | method    | direction | value |
      | A    | mosaic    | up        | 180   |
      | A    | mosaic    | down      | 90    |
      | A    | histogram | up        | 110   |
      | A    | histogram | down      | 80    |

  Scenario: Regressions that come out below zero and leave no requirement are reported together
    Given a day of 5 hours
    And the studied horizon
      | horizon | value |
      | DAM     | yes   |
    And unless stated, the unbounded requirement have
      | horizon | method |
      | DAM     | mosaic |
    And the unbounded requirement
      | area | direction | interval_start   | value |
      | A    | up        | 2026-06-01 00:00 | 0     |
      | A    | up        | 2026-06-01 01:00 | -0.5  |
      | A    | up        | 2026-06-01 02:00 | 20    |
      | A    | up        | 2026-06-01 03:00 | -30   |
      | A    | down      | 2026-06-01 03:00 | -30   |
    And the area requirement
      | horizon | area | direction | interval_start   | value |
      | DAM     | A    | up        | 2026-06-01 00:00 | 0     |
      | DAM     | A    | up        | 2026-06-01 01:00 | 0     |
      | DAM     | A    | up        | 2026-06-01 02:00 | 20    |
      | DAM     | A    | up        | 2026-06-01 03:00 | 0     |
      | DAM     | A    | down      | 2026-06-01 03:00 | 5     |
    # Downward, a minimum has left a requirement of 5 MW.
    Then regression_is_above_zero finds
      | area | direction | outcome | message                                                               |
      | A    | up        | warning | in 2 of the periods of 2026-06-01, first in hour 2 and last in hour 4 |
