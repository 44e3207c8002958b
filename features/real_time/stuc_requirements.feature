Feature: Flexible ramp requirements and allocation factors in STUC
  The forecasts and coefficients of hours 2 and 3 are those of ramp_requirements.feature, which works out C's and the
  pass group's figures. The whole area has 3000 MW of demand, 600 of solar and 300 of wind.

                errors of demand, solar, wind   M                        A * M^2 + B * M + C
    all up      170, -100, -70                  280 - 230 + 340 = 390    121.68 + 312 + 50 = 483.68
    all down    -140, 110, 85                   -100 + 200 - 335 = -235  -110.45 - 352.5 - 30 = -492.95

  Background:
    Given a day of 3 hours
    And retention_days is 1
    And the nodes
      | node | baa | zone | typical_load |
      | A1   | A   | A    | 1            |
      | B1   | B   | B    | 1            |
      | C1   | C   | C    | 1            |
    And the zones
      | zone | baa |
      | A    | A   |
      | B    | B   |
      | C    | C   |
    And the resources
      | resource | node | pmax |
      | GAS      | A1   | 100  |
    And the forecasts
      | baa | market | kind   | interval_start   | mw   |
      | A   | DAM    | demand | 2026-06-01 01:00 | 1500 |
      | A   | DAM    | solar  | 2026-06-01 01:00 | 100  |
      | A   | DAM    | wind   | 2026-06-01 01:00 | 120  |
      | B   | DAM    | demand | 2026-06-01 01:00 | 500  |
      | B   | DAM    | solar  | 2026-06-01 01:00 | 300  |
      | B   | DAM    | wind   | 2026-06-01 01:00 | 80   |
      | C   | DAM    | demand | 2026-06-01 01:00 | 1000 |
      | C   | DAM    | solar  | 2026-06-01 01:00 | 200  |
      | C   | DAM    | wind   | 2026-06-01 01:00 | 100  |
      | A   | DAM    | demand | 2026-06-01 02:00 | 1500 |
      | A   | DAM    | solar  | 2026-06-01 02:00 | 100  |
      | A   | DAM    | wind   | 2026-06-01 02:00 | 120  |
      | B   | DAM    | demand | 2026-06-01 02:00 | 500  |
      | B   | DAM    | solar  | 2026-06-01 02:00 | 300  |
      | B   | DAM    | wind   | 2026-06-01 02:00 | 80   |
      | C   | DAM    | demand | 2026-06-01 02:00 | 1000 |
      | C   | DAM    | solar  | 2026-06-01 02:00 | 200  |
      | C   | DAM    | wind   | 2026-06-01 02:00 | 100  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 100  |
    And the sufficiency overrides
      | baa | direction | passed |
      | A   | up        | yes    |
      | B   | up        | yes    |
      | C   | up        | no     |
      | A   | down      | yes    |
      | B   | down      | yes    |
      | C   | down      | no     |
    And unless stated, the published coefficients have
      | horizon |
      | RTPD    |
    And the published coefficients
      | hour_ending | area     | series     | tail | histogram | a        | b     | c   | threshold |
      | 2           | C        | demand     | high | 100       | 0.00002  | 0.05  | 50  |           |
      | 2           | C        | solar      | low  | -40       | -0.0005  | -0.1  | -10 |           |
      | 2           | C        | wind       | low  | -20       | -0.001   | -0.1  | -10 |           |
      | 2           | C        | net_demand | high | 110       | 0.002    | 0.5   | 60  | 250       |
      | 2           | C        | demand     | low  | -80       | -0.00001 | -0.04 | -20 |           |
      | 2           | C        | solar      | high | 30        | 0.0001   | 0.03  | 10  |           |
      | 2           | C        | wind       | high | 20        | 0.0002   | 0.05  | 3   |           |
      | 2           | C        | net_demand | low  | -80       | -0.004   | 1.2   | -20 | -200      |
      | 2           | EIM_AREA | demand     | high | 150       | 0.00001  | 0.02  | 20  |           |
      | 2           | EIM_AREA | solar      | low  | -50       | -0.0001  | -0.1  | -4  |           |
      | 2           | EIM_AREA | wind       | low  | -30       | -0.0005  | -0.05 | -10 |           |
      | 2           | EIM_AREA | net_demand | high | 280       | 0.0008   | 0.8   | 50  | 500       |
      | 2           | EIM_AREA | demand     | low  | -100      | -0.00001 | -0.01 | -20 |           |
      | 2           | EIM_AREA | solar      | high | 60        | 0.0001   | 0.1   | 14  |           |
      | 2           | EIM_AREA | wind       | high | 40        | 0.0005   | 0.1   | 10  |           |
      | 2           | EIM_AREA | net_demand | low  | -100      | -0.002   | 1.5   | -30 | -500      |
      | 3           | C        | demand     | high | 100       | 0.00002  | 0.05  | 50  |           |
      | 3           | C        | solar      | low  | -40       | -0.0005  | -0.1  | -10 |           |
      | 3           | C        | wind       | low  | -20       | -0.001   | -0.1  | -10 |           |
      | 3           | C        | net_demand | high | 110       | 0.002    | 0.5   | 60  | 250       |
      | 3           | C        | demand     | low  | -80       | -0.00001 | -0.04 | -20 |           |
      | 3           | C        | solar      | high | 30        | 0.0001   | 0.03  | 10  |           |
      | 3           | C        | wind       | high | 20        | 0.0002   | 0.05  | 3   |           |
      | 3           | C        | net_demand | low  | -80       | -0.004   | 1.2   | -20 | -200      |
      | 3           | EIM_AREA | demand     | high | 150       | 0.00001  | 0.02  | 20  |           |
      | 3           | EIM_AREA | solar      | low  | -50       | -0.0001  | -0.1  | -4  |           |
      | 3           | EIM_AREA | wind       | low  | -30       | -0.0005  | -0.05 | -10 |           |
      | 3           | EIM_AREA | net_demand | high | 280       | 0.0008   | 0.8   | 50  | 500       |
      | 3           | EIM_AREA | demand     | low  | -100      | -0.00001 | -0.01 | -20 |           |
      | 3           | EIM_AREA | solar      | high | 60        | 0.0001   | 0.1   | 14  |           |
      | 3           | EIM_AREA | wind       | high | 40        | 0.0005   | 0.1   | 10  |           |
      | 3           | EIM_AREA | net_demand | low  | -100      | -0.002   | 1.5   | -30 | -500      |

  Scenario Outline: The tests count for two hours, and after that the whole area buys together
    When STUC runs at 00:00
    # Intervals 8 and 9 begin at 01:45 and 02:00. C has a third of the whole area's demand.
    Then in that run, run_frp includes
      | baa | direction   | hour | area     |
      | A   | <direction> | 8    | A+B      |
      | C   | <direction> | 8    | C        |
      | A   | <direction> | 9    | EIM_AREA |
      | C   | <direction> | 9    | EIM_AREA |
    And frp_area_requirements includes
      | interval_start   | direction   | area     | mw       |
      | 2026-06-01 01:45 | <direction> | C        | <failed> |
      | 2026-06-01 01:45 | <direction> | A+B      | <group>  |
      | 2026-06-01 02:00 | <direction> | EIM_AREA | <all>    |
    And in that run, run_frp_requirement includes
      | baa | direction   | hour | value    |
      | C   | <direction> | 8    | <failed> |
      | C   | <direction> | 9    | <third>  |

    @FRPDY-BRQ024 @FRPDY-BRQ025 @FRPDY-BRQ026
    Examples: FRU
      | direction | failed | group | all    | third  |
      | up        | 180    | 300   | 483.68 | 161.23 |

    @FRPDY-BRQ027 @FRPDY-BRQ028 @FRPDY-BRQ029
    Examples: FRD
      | direction | failed | group | all    | third  |
      | down      | 90     | 200   | 492.95 | 164.32 |

  Scenario Outline: The pass group has its factors for two hours, and after that each BAA has its own
    When STUC runs at 00:00
    Then frp_estimates includes
      | interval_start   | direction   | area | kind   | factor         |
      | 2026-06-01 01:45 | <direction> | A+B  | demand | <group demand> |
      | 2026-06-01 01:45 | <direction> | A+B  | solar  | <group solar>  |
      | 2026-06-01 01:45 | <direction> | A+B  | wind   | <group wind>   |
    # A has no coefficients of its own, so all of its part is then due to demand.
    And in that run, run_frp_factor includes
      | baa | direction   | hour | kind   | value    |
      | C   | <direction> | 8    | demand | <demand> |
      | C   | <direction> | 8    | solar  | <solar>  |
      | C   | <direction> | 8    | wind   | <wind>   |
      | C   | <direction> | 9    | demand | <demand> |
      | C   | <direction> | 9    | solar  | <solar>  |
      | C   | <direction> | 9    | wind   | <wind>   |
      | A   | <direction> | 9    | demand | 1        |

    @FRPDY-BRQ045 @FRPDY-BRQ046 @FRPDY-BRQ047
    Examples: FRU factors
      | direction | group demand | group solar | group wind | demand | solar | wind |
      | up        | 0.5          | 0.3         | 0.2        | 0.6    | 0.25  | 0.15 |

    @FRPDY-BRQ048 @FRPDY-BRQ049 @FRPDY-BRQ050
    Examples: FRD factors
      | direction | group demand | group solar | group wind | demand | solar | wind |
      | down      | 0.4          | 0.35        | 0.25       | 0.7    | 0.2   | 0.1  |

  @FRPDY-BRQ030
  Scenario: The limits hold through the whole horizon, and the pass group has the whole area's
    Given the requirement limits
      | horizon | area     | direction | minimum | maximum |
      | RTPD    | C        | up        | 190     |         |
      | RTPD    | C        | down      | 0       | 80      |
      | RTPD    | EIM_AREA | up        | 0       | 270     |
      | RTPD    | EIM_AREA | down      | 600     |         |
    When STUC runs at 00:00
    Then frp_area_requirements includes
      | interval_start   | direction | area | mw  |
      | 2026-06-01 01:45 | up        | A+B  | 270 |
      | 2026-06-01 01:45 | down      | A+B  | 600 |
    And in that run, run_frp_requirement includes
      | baa | direction | hour | value |
      | C   | up        | 8    | 190   |
      | C   | down      | 8    | 80    |
      | C   | up        | 9    | 90    |
      | C   | down      | 9    | 200   |
