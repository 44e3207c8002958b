Feature: The requirements, curves and factors that the day-ahead market takes
  The market takes what the requirements stage works out, except where the case gives its own.

  Rule: From history to awards

    Background:
      Given retention_days is 3
      And minimum_sample_days is 3
      And percentile_steps is 1
      And curve_steps is 2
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
      And the nodes
        | node | baa | zone  | typical_load |
        | CITY | A   | COAST | 100          |
      And the zones
        | zone  | baa |
        | COAST | A   |
      And the resources
        | resource | resource_type | node | pmax |
        | TOWN     | load          | CITY | 500  |
        | UNIT     | generator     | CITY | 500  |
      And the self schedules
        | resource | mw  |
        | TOWN     | 250 |
      And the energy bids
        | resource | segment | to_mw | price |
        | UNIT     | 1       | 500   | 20    |
      And the capacity bids
        | resource | product | mw  | price |
        | UNIT     | IRU     | 100 | 5     |
        | UNIT     | IRD     | 100 | 40    |

    @DAME-BRQ-02000 @DAME-BRQ-02340 @DAME-BRQ-04131 @DAME-BRQ-04150
    Scenario: The market buys the fitted requirement as far as the fitted curve is worth the bid
      When the ifm stage runs
      # At 250 MW the regressions give 32.5 MW up and 25 down, so zero error is at 2.5 + 95 * 25 / 57.5 = 43.8%.
      # IRD's second step starts at 23.15%, and is worth 0.2315 * 150 = 34.73 $/MWh, less than the bid.
      Then ir_curves includes
        | direction | step | to_mw | price |
        | down      | 1    | 12.5  | 55    |
        | down      | 2    | 25    | 34.73 |
      And ifm_hub_prices is
        | direction | requirement | awarded | price |
        | up        | 32.5        | 32.5    | 5     |
        | down      | 25          | 12.5    | 40    |

    @DAME-BRQ-04131
    Scenario: The case's own requirement replaces the fitted one of its direction
      Given the ir requirements
        | baa | direction | mw |
        | A   | up        | 80 |
      When the ifm stage runs
      Then ifm_hub_prices is
        | direction | requirement | awarded |
        | up        | 80          | 80      |
        | down      | 25          | 12.5    |

    @DAME-BRQ-02340 @DAME-BRQ-04131
    Scenario: The case's own curve replaces the whole fitted curve of its direction
      Given the ir demand curves
        | baa | direction | step | to_mw | price |
        | A   | down      | 1    | 25    | 45    |
      When the ifm stage runs
      Then ir_curves is
        | direction | step | to_mw |
        | up        | 1    | 16.25 |
        | up        | 2    | 32.5  |
        | down      | 1    | 25    |
      And ifm_hub_prices includes
        | direction | awarded |
        | down      | 25      |

    @DAME-BRQ-04131
    Scenario: A fallback requirement has no curve, and is worth the cap throughout
      Given minimum_sample_days is 4
      When the ifm stage runs
      # 5% of 250 MW.
      Then ir_curves is empty
      And ifm_hub_prices is
        | direction | requirement | awarded |
        | up        | 12.5        | 12.5    |
        | down      | 12.5        | 12.5    |

  Rule: From published coefficients

    Background:
      Given retention_days is 1
      And the forecasts
        | baa | market | kind   | interval_start   | mw   |
        | A   | DAM    | demand | 2026-06-01 00:00 | 1000 |
        | A   | DAM    | solar  | 2026-06-01 00:00 | 200  |
        | A   | DAM    | wind   | 2026-06-01 00:00 | 100  |
      And unless stated, the published coefficients have
        | horizon | area | hour_ending |
        | DAM     | A    | 1           |
      # Demand, solar and wind err by 120, -50 and -30 MW for IRU, and by -70, 20 and 10 for IRD. The requirements are
      # 180 and 90 MW, as features/uncertainty/published.feature works out.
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

    @DAME-BRQ-04150
    Scenario: Only BAAs in EDAM have a requirement
      Given the baas
        | baa | edam_flag |
        | B   | no        |
      Then ir_requirement is
        | baa | direction | value |
        | A   | up        | 180   |
        | A   | down      | 90    |

    @DAME-BRQ-02320 @DAME-BRQ-02340
    Scenario: A curve has ten steps, on a straight line between the two published percentiles
      Then ir_curves includes
        | direction | step | to_mw |
        | up        | 1    | 18    |
        | up        | 10   | 180   |
        | down      | 1    | 9     |
        | down      | 10   | 90    |

    @DAME-BRQ-04180 @DAME-BRQ-04190
    Scenario: The case's own allocation factors replace all three of their direction
      Given the ir allocation factors
        | baa | direction | kind | factor |
        | A   | down      | wind | 1      |
      Then ir_factor is
        | direction | kind   | value |
        | up        | demand | 0.6   |
        | up        | solar  | 0.25  |
        | up        | wind   | 0.15  |
        | down      | demand | 0     |
        | down      | solar  | 0     |
        | down      | wind   | 1     |

  Rule: When the clocks change

    @DAME-BRQ-04150
    Scenario Outline: The market's hours are in time order, and the coefficients go by the clock
      Given the trade date is <day>
      And a whole trade day
      And retention_days is 1
      And the baas
        | baa |
        | A   |
      And unless stated, the published coefficients have
        | horizon | area | hour_ending   | histogram | a | b | c |
        | DAM     | A    | <hour ending> | 0         | 0 | 0 | 0 |
      # This hour's IRU is 70 MW whatever the forecast. The others have no model and no demand.
      And the published coefficients
        | series | tail |
        | demand | high |
        | demand | low  |
        | solar  | high |
        | solar  | low  |
        | wind   | high |
        | wind   | low  |
      And the published coefficients
        | series     | tail | c   | threshold |
        | net_demand | high | 70  | 100       |
        | net_demand | low  | -70 | -100      |
      Then ir_requirement includes
        | direction | hour    | value    |
        | up        | 1       | 0        |
        | up        | 2       | <second> |
        | up        | 3       | 70       |
        | up        | 4       | 0        |
        | up        | <hours> | 0        |

      Examples:
        | day        | hours | hour ending | second |
        | 2026-03-08 | 23    | 4           | 0      |
        | 2026-11-01 | 25    | 2           | 70     |

  Rule: The case's own requirement is not bounded

    Scenario Outline: One outside its limits is bought as it stands, and reported
      Given the ir requirements
        | baa | direction | mw   |
        | A   | up        | <mw> |
        | A   | down      | 100  |
      And the requirement limits
        | horizon | area | direction | minimum | maximum |
        | DAM     | A    | up        | 50      | 100     |
        | DAM     | A    | down      | 100     | 100     |
      Then own_requirement_is_within_limits finds
        | direction | outcome | message                                                 |
        | up        | warning | A's own IRU requirement of <mw> MW in hour 1 is outside |
      And ir_requirement includes
        | direction | value |
        | up        | <mw>  |

      Examples:
        | mw  |
        | 49  |
        | 101 |
