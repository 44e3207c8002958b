Feature: Flexible ramp requirements and allocation factors in RTD and RTPD
  C fails, and has coefficients of its own. A and B pass, and take the whole area's at their summed forecasts: 2000 MW
  of demand, 400 of solar and 200 of wind. The mosaic input M is the histogram of net demand, less the other three
  netted, plus the three errors netted.

                errors of demand, solar, wind   M                        A * M^2 + B * M + C
    C up        120, -50, -30                   110 - 160 + 200 = 150    45 + 75 + 60 = 180
    C down      -70, 20, 10                     -80 + 130 - 100 = -50    -10 - 60 - 20 = -90
    A+B up      100, -60, -40                   280 - 230 + 200 = 250    50 + 200 + 50 = 300
    A+B down    -80, 70, 50                     -100 + 200 - 200 = -100  -20 - 150 - 30 = -200

  Background:
    Given retention_days is 1
    And the forecasts
      | baa | market | kind   | interval_start   | mw   |
      | A   | DAM    | demand | 2026-06-01 00:00 | 1500 |
      | A   | DAM    | solar  | 2026-06-01 00:00 | 100  |
      | A   | DAM    | wind   | 2026-06-01 00:00 | 120  |
      | B   | DAM    | demand | 2026-06-01 00:00 | 500  |
      | B   | DAM    | solar  | 2026-06-01 00:00 | 300  |
      | B   | DAM    | wind   | 2026-06-01 00:00 | 80   |
      | C   | DAM    | demand | 2026-06-01 00:00 | 1000 |
      | C   | DAM    | solar  | 2026-06-01 00:00 | 200  |
      | C   | DAM    | wind   | 2026-06-01 00:00 | 100  |
      | C   | RTD    | demand | 2026-06-01 00:00 | 1000 |
    And the sufficiency overrides
      | baa | direction | passed |
      | A   | up        | yes    |
      | B   | up        | yes    |
      | C   | up        | no     |
      | A   | down      | yes    |
      | B   | down      | yes    |
      | C   | down      | no     |
    And the published coefficients
      | area     | series     | tail | histogram | a        | b     | c   | threshold |
      | C        | demand     | high | 100       | 0.00002  | 0.05  | 50  |           |
      | C        | solar      | low  | -40       | -0.0005  | -0.1  | -10 |           |
      | C        | wind       | low  | -20       | -0.001   | -0.1  | -10 |           |
      | C        | net_demand | high | 110       | 0.002    | 0.5   | 60  | 250       |
      | C        | demand     | low  | -80       | -0.00001 | -0.04 | -20 |           |
      | C        | solar      | high | 30        | 0.0001   | 0.03  | 10  |           |
      | C        | wind       | high | 20        | 0.0002   | 0.05  | 3   |           |
      | C        | net_demand | low  | -80       | -0.004   | 1.2   | -20 | -200      |
      | EIM_AREA | demand     | high | 150       | 0.00001  | 0.02  | 20  |           |
      | EIM_AREA | solar      | low  | -50       | -0.0001  | -0.1  | -4  |           |
      | EIM_AREA | wind       | low  | -30       | -0.0005  | -0.05 | -10 |           |
      | EIM_AREA | net_demand | high | 280       | 0.0008   | 0.8   | 50  | 500       |
      | EIM_AREA | demand     | low  | -100      | -0.00001 | -0.01 | -20 |           |
      | EIM_AREA | solar      | high | 60        | 0.0001   | 0.1   | 14  |           |
      | EIM_AREA | wind       | high | 40        | 0.0005   | 0.1   | 10  |           |
      | EIM_AREA | net_demand | low  | -100      | -0.002   | 1.5   | -30 | -500      |

  Scenario Outline: An area's requirement in each interval is its mosaic regression at that interval's forecasts
    Given unless stated, the published coefficients have
      | horizon   | hour_ending |
      | <horizon> | 1           |
    # With 1000 MW more demand, the errors of demand are 230 and -140 in C, and 170 and -140 in A+B.
    # So M is 260 and -120 in C, whose results pass its thresholds of 250 and -200, and 320 and -160 in A+B.
    And the advisory forecasts
      | baa | market    | kind   | interval_start   | mw   |
      | B   | <horizon> | demand | 2026-06-01 00:45 | 1500 |
      | C   | <horizon> | demand | 2026-06-01 00:45 | 2000 |
    Then frp_area_requirements includes
      | horizon   | area   | direction   | interval_start   | mw      |
      | <horizon> | <area> | <direction> | 2026-06-01 00:30 | <mw>    |
      | <horizon> | <area> | <direction> | 2026-06-01 00:45 | <later> |

    @FRPDY-BRQ014
    Examples: FRU of a failed BAA in RTD
      | horizon | area | direction | mw  | later |
      | RTD     | C    | up        | 180 | 250   |

    @FRPDY-BRQ015
    Examples: FRU of the pass group in RTD
      | horizon | area | direction | mw  | later  |
      | RTD     | A+B  | up        | 300 | 387.92 |

    @FRPDY-BRQ016
    Examples: FRD of a failed BAA in RTD
      | horizon | area | direction | mw | later |
      | RTD     | C    | down      | 90 | 200   |

    @FRPDY-BRQ017
    Examples: FRD of the pass group in RTD
      | horizon | area | direction | mw  | later  |
      | RTD     | A+B  | down      | 200 | 321.20 |

    @FRPDY-BRQ019
    Examples: FRU of a failed BAA in RTPD
      | horizon | area | direction | mw  | later |
      | RTPD    | C    | up        | 180 | 250   |

    @FRPDY-BRQ020
    Examples: FRU of the pass group in RTPD
      | horizon | area | direction | mw  | later  |
      | RTPD    | A+B  | up        | 300 | 387.92 |

    @FRPDY-BRQ021
    Examples: FRD of a failed BAA in RTPD
      | horizon | area | direction | mw | later |
      | RTPD    | C    | down      | 90 | 200   |

    @FRPDY-BRQ022
    Examples: FRD of the pass group in RTPD
      | horizon | area | direction | mw  | later  |
      | RTPD    | A+B  | down      | 200 | 321.20 |

  @FRPDY-BRQ014 @FRPDY-BRQ015
  Scenario: A requirement that is supplied for the whole area leaves the other areas with their regressions
    Given unless stated, the published coefficients have
      | horizon | hour_ending |
      | RTD     | 1           |
    And the frp requirements
      | horizon | area     | direction | mw  |
      | RTD     | EIM_AREA | up        | 600 |
    Then frp_area_requirements includes
      | direction | area     | mw  | source     |
      | up        | EIM_AREA | 600 | supplied   |
      | up        | A+B      | 300 | regression |
      | up        | C        | 180 | regression |

  Scenario Outline: A requirement keeps within its thresholds and limits, and the pass group within the whole area's
    Given unless stated, the published coefficients have
      | horizon   | hour_ending |
      | <horizon> | 1           |
    And the requirement limits
      | horizon   | area     | direction | minimum | maximum |
      | <horizon> | C        | up        | 190     |         |
      | <horizon> | C        | down      | 0       | 80      |
      | <horizon> | EIM_AREA | up        | 0       | 280     |
      | <horizon> | EIM_AREA | down      | 220     |         |
    # With this much demand, the regressions pass the thresholds.
    And the advisory forecasts
      | baa | market    | kind   | interval_start   | mw   |
      | B   | <horizon> | demand | 2026-06-01 00:45 | 5000 |
      | C   | <horizon> | demand | 2026-06-01 00:45 | 2000 |
    Then frp_area_requirements includes
      | horizon   | area | direction | interval_start   | mw  |
      | <horizon> | C    | up        | 2026-06-01 00:30 | 190 |
      | <horizon> | C    | down      | 2026-06-01 00:30 | 80  |
      | <horizon> | A+B  | up        | 2026-06-01 00:30 | 280 |
      | <horizon> | A+B  | down      | 2026-06-01 00:30 | 220 |
      | <horizon> | C    | up        | 2026-06-01 00:45 | 250 |
      | <horizon> | A+B  | down      | 2026-06-01 00:45 | 500 |

    @FRPDY-BRQ018 @FRPDY-BRQ111B
    Examples: RTD
      | horizon |
      | RTD     |

    @FRPDY-BRQ023 @FRPDY-BRQ111B
    Examples: RTPD
      | horizon |
      | RTPD    |

  Scenario Outline: Demand, solar and wind share it by the size of their own errors
    Given unless stated, the published coefficients have
      | horizon   | hour_ending |
      | <horizon> | 1           |
    Then frp_estimates includes
      | horizon   | area   | direction   | kind   | factor   |
      | <horizon> | <area> | <direction> | demand | <demand> |
      | <horizon> | <area> | <direction> | solar  | <solar>  |
      | <horizon> | <area> | <direction> | wind   | <wind>   |

    @FRPDY-BRQ037
    Examples: FRU factors of a failed BAA in RTD
      | horizon | area | direction | demand | solar | wind |
      | RTD     | C    | up        | 0.6    | 0.25  | 0.15 |

    @FRPDY-BRQ038
    Examples: FRU factors of the pass group in RTD
      | horizon | area | direction | demand | solar | wind |
      | RTD     | A+B  | up        | 0.5    | 0.3   | 0.2  |

    @FRPDY-BRQ039
    Examples: FRD factors of a failed BAA in RTD
      | horizon | area | direction | demand | solar | wind |
      | RTD     | C    | down      | 0.7    | 0.2   | 0.1  |

    @FRPDY-BRQ040
    Examples: FRD factors of the pass group in RTD
      | horizon | area | direction | demand | solar | wind |
      | RTD     | A+B  | down      | 0.4    | 0.35  | 0.25 |

    @FRPDY-BRQ041
    Examples: FRU factors of a failed BAA in RTPD
      | horizon | area | direction | demand | solar | wind |
      | RTPD    | C    | up        | 0.6    | 0.25  | 0.15 |

    @FRPDY-BRQ042
    Examples: FRU factors of the pass group in RTPD
      | horizon | area | direction | demand | solar | wind |
      | RTPD    | A+B  | up        | 0.5    | 0.3   | 0.2  |

    @FRPDY-BRQ043
    Examples: FRD factors of a failed BAA in RTPD
      | horizon | area | direction | demand | solar | wind |
      | RTPD    | C    | down      | 0.7    | 0.2   | 0.1  |

    @FRPDY-BRQ044
    Examples: FRD factors of the pass group in RTPD
      | horizon | area | direction | demand | solar | wind |
      | RTPD    | A+B  | down      | 0.4    | 0.35  | 0.25 |
