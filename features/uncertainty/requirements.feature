Feature: Sharing a requirement among BAAs, and among demand, solar and wind

  Background:
    Given the studied horizon
      | horizon | value |
      | DAM     | yes   |
    And retention_days is 1
    And percentile_steps is 1

  Rule: The diversity benefit

    Background:
      Given the baas
        | baa |
        | A   |
        | B   |
      And the baa groups
        | area | baa |
        | BOTH | A   |
        | BOTH | B   |
      And unless stated, the area requirement have
        | horizon | interval_start   |
        | DAM     | 2026-06-01 00:00 |
      And the area requirement
        | area     | direction | value |
        | A        | up        | 300   |
        | B        | up        | 100   |
        | BOTH     | up        | 320   |
        | DAM_AREA | up        | 320   |
        | A        | down      | 100   |
        | B        | down      | 100   |
        | DAM_AREA | down      | 250   |
      And the modelled hour
        | horizon | area     | hour_ending | value  |
        | DAM     | DAM_AREA | 1           | fitted |
      And no series_quantiles
      And the unbounded requirement
        | horizon | interval_start   | method | area     | direction | value |
        | DAM     | 2026-06-01 00:00 | mosaic | A        | up        | 300   |
        | DAM     | 2026-06-01 00:00 | mosaic | B        | up        | 100   |
        | DAM     | 2026-06-01 00:00 | mosaic | BOTH     | up        | 320   |
        | DAM     | 2026-06-01 00:00 | mosaic | DAM_AREA | up        | 320   |
        | DAM     | 2026-06-01 00:00 | mosaic | A        | down      | 100   |
        | DAM     | 2026-06-01 00:00 | mosaic | B        | down      | 100   |
        | DAM     | 2026-06-01 00:00 | mosaic | DAM_AREA | down      | 250   |

    Scenario: The BAAs' requirements shrink pro rata to the area's, and never grow
      # Up: 320 / (300 + 100) = 0.8. Down: the area needs more than 100 + 100.
      Then uncertainty_requirements is
        | area     | direction | standalone | mw  |
        | A        | up        | 300        | 240 |
        | B        | up        | 100        | 80  |
        | BOTH     | up        | 320        | 320 |
        | DAM_AREA | up        | 320        | 320 |
        | A        | down      | 100        | 100 |
        | B        | down      | 100        | 100 |
        | DAM_AREA | down      | 250        | 250 |

    @DAME-BRQ-02150 @DAME-BRQ-04160
    Scenario: The benefit takes no BAA below its minimum
      Given the requirement limits
        | horizon | area | direction | minimum |
        | DAM     | A    | up        | 270     |
        | DAM     | B    | up        | 70      |
      Then uncertainty_requirements includes
        | area | direction | mw  |
        | A    | up        | 270 |
        | B    | up        | 80  |

    Scenario: The benefit can be switched off
      Given diversity_benefit_shared[DAM] is false
      Then uncertainty_requirements includes
        | area | direction | mw  |
        | A    | up        | 300 |
        | B    | up        | 100 |

    Scenario: An area that fell back to a share of demand gives no benefit
      Given no modelled hour
      Then uncertainty_requirements includes
        | area | direction | mw  |
        | A    | up        | 300 |
        | B    | up        | 100 |

  Rule: Allocation factors

    Background:
      Given the baas
        | baa |
        | A   |
      And unless stated, the series quantiles have
        | horizon | interval_start   | area | histogram |
        | DAM     | 2026-06-01 00:00 | A    | 0         |

    @DAME-BRQ-04180 @DAME-BRQ-04190
    Scenario: Each kind's factor is the size of its own error over the sum of the three
      Given the series quantiles
        | point | kind   | regression |
        | 1     | demand | 120        |
        | 1     | solar  | -50        |
        | 1     | wind   | -30        |
        | 0     | demand | -70        |
        | 0     | solar  | 20         |
        | 0     | wind   | -10        |
      # The sums are 200 MW up and 100 MW down, whatever the signs.
      Then uncertainty_requirements includes
        | area | direction | demand_factor | solar_factor | wind_factor |
        | A    | up        | 0.6           | 0.25         | 0.15        |
        | A    | down      | 0.7           | 0.2          | 0.1         |

    @DAME-BRQ-04180 @DAME-BRQ-04190
    Scenario: With no error at all, demand takes the whole requirement
      Given the series quantiles
        | point | kind   | regression |
        | 1     | demand | 0          |
        | 1     | solar  | 0          |
        | 1     | wind   | 0          |
      Then allocation_factor includes
        | kind   | value |
        | demand | 1     |
        | solar  | 0     |
        | wind   | 0     |

  Rule: Groups

    Scenario: A group's requirement comes from the errors of its own BAAs
      Given minimum_sample_days is 1
      And the baa groups
        | area  | baa |
        | NORTH | A   |
        | NORTH | B   |
      And the forecasts
        | baa | kind   | market | interval_start   | mw  |
        | A   | demand | DAM    | 2026-05-31 00:00 | 100 |
        | A   | demand | ACTUAL | 2026-05-31 00:00 | 130 |
        | B   | demand | DAM    | 2026-05-31 00:00 | 100 |
        | B   | demand | ACTUAL | 2026-05-31 00:00 | 90  |
        | C   | demand | DAM    | 2026-05-31 00:00 | 100 |
        | C   | demand | ACTUAL | 2026-05-31 00:00 | 105 |
      # One day makes every percentile that day's error: 30 - 10 for the group, and 5 more for the area.
      Then area_requirement includes
        | area     | direction | value |
        | A        | up        | 30    |
        | B        | up        | 0     |
        | B        | down      | 10    |
        | NORTH    | up        | 20    |
        | DAM_AREA | up        | 25    |
