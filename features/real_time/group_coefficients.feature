Feature: The coefficients of a pass group

  Background:
    Given retention_days is 3
    And unless stated, the forecasts have
      | market | kind   |
      | RTD    | demand |
    And the forecasts
      | baa | market | interval_start   | mw  |
      | A   | RTD    | 2026-06-01 00:00 | 100 |
      | A   | DAM    | 2026-06-01 00:00 | 100 |
      | B   | DAM    | 2026-06-01 00:00 | 100 |
      | C   | DAM    | 2026-06-01 00:00 | 100 |
    And the sufficiency overrides
      | baa | direction | passed |
      | A   | up        | yes    |
      | B   | up        | yes    |
      | A   | down      | yes    |
      | B   | down      | yes    |

  Scenario: A failed BAA's own coefficients serve it, although its neighbours' group has none
    Given the sufficiency overrides
      | baa | direction | passed |
      | C   | up        | no     |
    And unless stated, the published coefficients have
      | horizon | area | hour_ending | histogram | a | b |
      | RTD     | C    | 1           | 0         | 0 | 0 |
    And the published coefficients
      | series     | tail | c  | threshold |
      | demand     | high | 12 |           |
      | solar      | low  | 0  |           |
      | wind       | low  | 0  |           |
      | net_demand | high | 45 | 200       |
      | demand     | low  | -9 |           |
      | solar      | high | 0  |           |
      | wind       | high | 0  |           |
      | net_demand | low  | -9 | -200      |
    Then frp_area_requirements includes
      | test | horizon | area | direction | mw |
      | T-40 | RTD     | C    | up        | 45 |
    And frp_area_requirements has no row for
      | area |
      | A+B  |

  Rule: Coefficients are published for the group, or borrowed from the whole area

    Background:
      Given the published coefficients
        | area     | series     | tail | histogram | a        | b     | c   | threshold |
        | EIM_AREA | demand     | high | 150       | 0.00001  | 0.02  | 20  |           |
        | EIM_AREA | solar      | low  | -50       | -0.0001  | -0.1  | -4  |           |
        | EIM_AREA | wind       | low  | -30       | -0.0005  | -0.05 | -10 |           |
        | EIM_AREA | net_demand | high | 280       | 0.0008   | 0.8   | 50  | 500       |
        | EIM_AREA | demand     | low  | -100      | -0.00001 | -0.01 | -20 |           |
        | EIM_AREA | solar      | high | 60        | 0.0001   | 0.1   | 14  |           |
        | EIM_AREA | wind       | high | 40        | 0.0005   | 0.1   | 10  |           |
        | EIM_AREA | net_demand | low  | -100      | -0.002   | 1.5   | -30 | -500      |

    Scenario Outline: The group that passes in a direction has its own histograms, quadratics and thresholds
      Given the sufficiency overrides
        | baa | direction   | passed |
        | C   | <direction> | no     |
        | C   | <other>     | yes    |
      And unless stated, the published coefficients have
        | horizon   | hour_ending |
        | <horizon> | 1           |
      And the published coefficients
        | area | series     | tail | histogram | a        | b     | c   | threshold |
        | A+B  | demand     | high | 100       | 0.00002  | 0.05  | 50  |           |
        | A+B  | solar      | low  | -40       | -0.0005  | -0.1  | -10 |           |
        | A+B  | wind       | low  | -20       | -0.001   | -0.1  | -10 |           |
        | A+B  | net_demand | high | 110       | 0.002    | 0.5   | 60  | 250       |
        | A+B  | demand     | low  | -80       | -0.00001 | -0.04 | -20 |           |
        | A+B  | solar      | high | 30        | 0.0001   | 0.03  | 10  |           |
        | A+B  | wind       | high | 20        | 0.0002   | 0.05  | 3   |           |
        | A+B  | net_demand | low  | -80       | -0.004   | 1.2   | -20 | -200      |
      Then pass_group_coefficients is
        | area | series     | tail | histogram | a        | b     | c   | threshold |
        | A+B  | demand     | high | 100       | 0.00002  | 0.05  | 50  |           |
        | A+B  | solar      | low  | -40       | -0.0005  | -0.1  | -10 |           |
        | A+B  | wind       | low  | -20       | -0.001   | -0.1  | -10 |           |
        | A+B  | net_demand | high | 110       | 0.002    | 0.5   | 60  | 250       |
        | A+B  | demand     | low  | -80       | -0.00001 | -0.04 | -20 |           |
        | A+B  | solar      | high | 30        | 0.0001   | 0.03  | 10  |           |
        | A+B  | wind       | high | 20        | 0.0002   | 0.05  | 3   |           |
        | A+B  | net_demand | low  | -80       | -0.004   | 1.2   | -20 | -200      |

      @FRPDY-BRQ010
      Examples: FRU in RTD
        | horizon | direction | other |
        | RTD     | up        | down  |

      @FRPDY-BRQ011
      Examples: FRD in RTD
        | horizon | direction | other |
        | RTD     | down      | up    |

      @FRPDY-BRQ012
      Examples: FRU in RTPD and STUC
        | horizon | direction | other |
        | RTPD    | up        | down  |

      @FRPDY-BRQ013
      Examples: FRD in RTPD and STUC
        | horizon | direction | other |
        | RTPD    | down      | up    |

    @FRPDY-BRQ111D
    Scenario: A group with neither coefficients nor history takes the whole area's, in each hour of the day
      Given a whole trade day
      And the sufficiency overrides
        | baa | direction | passed |
        | C   | up        | no     |
        | C   | down      | no     |
      And unless stated, the published coefficients have
        | horizon | hour_ending |
        | RTPD    | 24          |
      Then pass_group_coefficients is
        | hour_ending | area | series     | tail | histogram | a        | b     | c   | threshold |
        | 24          | A+B  | demand     | high | 150       | 0.00001  | 0.02  | 20  |           |
        | 24          | A+B  | solar      | low  | -50       | -0.0001  | -0.1  | -4  |           |
        | 24          | A+B  | wind       | low  | -30       | -0.0005  | -0.05 | -10 |           |
        | 24          | A+B  | net_demand | high | 280       | 0.0008   | 0.8   | 50  | 500       |
        | 24          | A+B  | demand     | low  | -100      | -0.00001 | -0.01 | -20 |           |
        | 24          | A+B  | solar      | high | 60        | 0.0001   | 0.1   | 14  |           |
        | 24          | A+B  | wind       | high | 40        | 0.0005   | 0.1   | 10  |           |
        | 24          | A+B  | net_demand | low  | -100      | -0.002   | 1.5   | -30 | -500      |

    @FRPDY-BRQ010 @FRPDY-BRQ011 @FRPDY-BRQ111D
    Scenario: A group that is sent one direction's data has the whole area's in the other
      Given the sufficiency overrides
        | baa | direction | passed |
        | C   | up        | no     |
        | C   | down      | no     |
      And unless stated, the published coefficients have
        | horizon | hour_ending |
        | RTD     | 1           |
      And the published coefficients
        | area | series     | tail | histogram | a | b | c  | threshold |
        | A+B  | demand     | high | 0         | 0 | 0 | 0  |           |
        | A+B  | solar      | low  | 0         | 0 | 0 | 0  |           |
        | A+B  | wind       | low  | 0         | 0 | 0 | 0  |           |
        | A+B  | net_demand | high | 0         | 0 | 0 | 33 | 90        |
        | A+B  | net_demand | low  | 0         | 0 | 0 | 0  | -70       |
      Then published_hour_is_complete finds nothing
      # The last row gives only its threshold.
      And pass_group_coefficients includes
        | area | series     | tail | c   | threshold |
        | A+B  | net_demand | high | 33  | 90        |
        | A+B  | net_demand | low  | -30 | -70       |
        | A+B  | solar      | high | 14  |           |

    @FRPDY-BRQ010
    Scenario: A direction that is sent must be whole
      Given unless stated, the published coefficients have
        | horizon | hour_ending |
        | RTD     | 1           |
      And the published coefficients
        | area | series     | tail | histogram | a | b | c  | threshold |
        | A+B  | demand     | high | 0         | 0 | 0 | 0  |           |
        | A+B  | solar      | low  | 0         | 0 | 0 | 0  |           |
        | A+B  | net_demand | high | 0         | 0 | 0 | 33 | 90        |
      When published_hour_is_complete is checked
      Then it fails with "low tail of wind in A+B"

    @FRPDY-BRQ018 @FRPDY-BRQ111D
    Scenario: A BAA that alone passes is the pass group, with the whole area's limits and if need be its coefficients
      Given no sufficiency overrides
      And the sufficiency overrides
        | baa | direction | passed |
        | A   | down      | yes    |
        | B   | down      | no     |
        | C   | down      | no     |
        | A   | up        | no     |
        | B   | up        | yes    |
        | C   | up        | no     |
      And unless stated, the published coefficients have
        | horizon | hour_ending |
        | RTD     | 1           |
      And the published coefficients
        | area | series     | tail | histogram | a | b | c   | threshold |
        | A    | demand     | high | 0         | 0 | 0 | 0   |           |
        | A    | solar      | low  | 0         | 0 | 0 | 0   |           |
        | A    | wind       | low  | 0         | 0 | 0 | 0   |           |
        | A    | net_demand | high | 0         | 0 | 0 | 60  | 90        |
        | A    | demand     | low  | 0         | 0 | 0 | 0   |           |
        | A    | solar      | high | 0         | 0 | 0 | 0   |           |
        | A    | wind       | high | 0         | 0 | 0 | 0   |           |
        | A    | net_demand | low  | 0         | 0 | 0 | -60 | -90       |
      And the requirement limits
        | horizon | area     | direction | maximum |
        | RTD     | A        | up        | 8       |
        | RTD     | A        | down      | 8       |
        | RTD     | EIM_AREA | down      | 45      |
      # A fails upward, and has its own limit there. At B's 100 MW the errors are 22.1, -4 and -10, so its mosaic
      # input is 280 - 230 + 36.1 = 86.1, and the requirement 0.0008 * 86.1^2 + 0.8 * 86.1 + 50.
      Then frp_area_requirements includes
        | test | horizon | direction | area | mw     | source     |
        | T-40 | RTD     | down      | A    | 45     | regression |
        | T-40 | RTD     | up        | A    | 8      | regression |
        | T-40 | RTD     | up        | B    | 124.81 | regression |

    @FRPDY-BRQ106
    Scenario: A contingency leaves a new group, which has coefficients without that BAA
      Given the sufficiency overrides
        | baa | direction | passed |
        | C   | up        | yes    |
        | C   | down      | yes    |
      And the baa contingencies
        | baa | interval_start   |
        | B   | 2026-06-01 00:05 |
      And unless stated, the published coefficients have
        | horizon | hour_ending |
        | RTD     | 1           |
      And the published coefficients
        | area | series     | tail | histogram | a        | b     | c   | threshold |
        | A+C  | demand     | high | 100       | 0.00002  | 0.05  | 50  |           |
        | A+C  | solar      | low  | -40       | -0.0005  | -0.1  | -10 |           |
        | A+C  | wind       | low  | -20       | -0.001   | -0.1  | -10 |           |
        | A+C  | net_demand | high | 110       | 0.002    | 0.5   | 60  | 250       |
        | A+C  | demand     | low  | -80       | -0.00001 | -0.04 | -20 |           |
        | A+C  | solar      | high | 30        | 0.0001   | 0.03  | 10  |           |
        | A+C  | wind       | high | 20        | 0.0002   | 0.05  | 3   |           |
        | A+C  | net_demand | low  | -80       | -0.004   | 1.2   | -20 | -200      |
      Then pass_group_coefficients is
        | area | series     | tail | histogram | a        | b     | c   | threshold |
        | A+C  | demand     | high | 100       | 0.00002  | 0.05  | 50  |           |
        | A+C  | solar      | low  | -40       | -0.0005  | -0.1  | -10 |           |
        | A+C  | wind       | low  | -20       | -0.001   | -0.1  | -10 |           |
        | A+C  | net_demand | high | 110       | 0.002    | 0.5   | 60  | 250       |
        | A+C  | demand     | low  | -80       | -0.00001 | -0.04 | -20 |           |
        | A+C  | solar      | high | 30        | 0.0001   | 0.03  | 10  |           |
        | A+C  | wind       | high | 20        | 0.0002   | 0.05  | 3   |           |
        | A+C  | net_demand | low  | -80       | -0.004   | 1.2   | -20 | -200      |
      # At 200 MW of demand the errors are 60.8, -10 and -10, so the mosaic input is 110 - 160 + 80.8 = 30.8.
      # The requirement is 0.002 * 30.8^2 + 0.5 * 30.8 + 60.
      And frp_area_requirements includes
        | horizon | interval_start   | direction | area | mw    |
        | RTD     | 2026-06-01 00:05 | up        | A+C  | 77.30 |
      And frp_area_requirements has no row for
        | interval_start   | area |
        | 2026-06-01 00:00 | A+C  |
        | 2026-06-01 00:10 | A+C  |

  Rule: A group is fitted on its BAAs' history
    Last Friday's forecasts never varied, so each quadratic is a constant. Each quarter hour gives two equal samples, so
    the outer percentiles are the extremes. A and B together erred by 20 and -30 MW, and with C by 45 and -35.

    Background:
      Given minimum_sample_days is 1
      And percentile_steps is 2
      And the sufficiency overrides
        | baa | direction | passed |
        | C   | up        | no     |
        | C   | down      | no     |
      And unless stated, the advisory forecasts have
        | market | kind   | mw  |
        | RTPD   | demand | 100 |
      And the advisory forecasts
        | baa | interval_start   |
        | A   | 2026-05-29 00:00 |
        | A   | 2026-05-29 00:15 |
        | A   | 2026-05-29 00:30 |
        | A   | 2026-05-29 00:45 |
        | B   | 2026-05-29 00:00 |
        | B   | 2026-05-29 00:15 |
        | B   | 2026-05-29 00:30 |
        | B   | 2026-05-29 00:45 |
        | C   | 2026-05-29 00:00 |
        | C   | 2026-05-29 00:15 |
        | C   | 2026-05-29 00:30 |
        | C   | 2026-05-29 00:45 |
      And the forecasts
        | baa | interval_start   | mw  |
        | A   | 2026-05-29 00:00 | 130 |
        | A   | 2026-05-29 00:05 | 130 |
        | A   | 2026-05-29 00:10 | 130 |
        | A   | 2026-05-29 00:15 | 90  |
        | A   | 2026-05-29 00:20 | 90  |
        | A   | 2026-05-29 00:25 | 90  |
        | A   | 2026-05-29 00:30 | 100 |
        | A   | 2026-05-29 00:35 | 100 |
        | A   | 2026-05-29 00:40 | 100 |
        | A   | 2026-05-29 00:45 | 100 |
        | A   | 2026-05-29 00:50 | 100 |
        | A   | 2026-05-29 00:55 | 100 |
        | B   | 2026-05-29 00:00 | 90  |
        | B   | 2026-05-29 00:05 | 90  |
        | B   | 2026-05-29 00:10 | 90  |
        | B   | 2026-05-29 00:15 | 80  |
        | B   | 2026-05-29 00:20 | 80  |
        | B   | 2026-05-29 00:25 | 80  |
        | B   | 2026-05-29 00:30 | 100 |
        | B   | 2026-05-29 00:35 | 100 |
        | B   | 2026-05-29 00:40 | 100 |
        | B   | 2026-05-29 00:45 | 100 |
        | B   | 2026-05-29 00:50 | 100 |
        | B   | 2026-05-29 00:55 | 100 |
        | C   | 2026-05-29 00:00 | 125 |
        | C   | 2026-05-29 00:05 | 125 |
        | C   | 2026-05-29 00:10 | 125 |
        | C   | 2026-05-29 00:15 | 95  |
        | C   | 2026-05-29 00:20 | 95  |
        | C   | 2026-05-29 00:25 | 95  |
        | C   | 2026-05-29 00:30 | 100 |
        | C   | 2026-05-29 00:35 | 100 |
        | C   | 2026-05-29 00:40 | 100 |
        | C   | 2026-05-29 00:45 | 100 |
        | C   | 2026-05-29 00:50 | 100 |
        | C   | 2026-05-29 00:55 | 100 |

    @FRPDY-BRQ012 @FRPDY-BRQ013 @FRPDY-BRQ111D
    Scenario: The group's errors are those of its BAAs together
      Then pass_group_coefficients includes
        | horizon | area | hour_ending | series     | tail | histogram | a | b | c   | threshold |
        | RTPD    | A+B  | 1           | demand     | high | 20        | 0 | 0 | 20  |           |
        | RTPD    | A+B  | 1           | net_demand | high | 20        | 0 | 0 | 20  | 20        |
        | RTPD    | A+B  | 1           | net_demand | low  | -30       | 0 | 0 | -30 | -30       |
      And frp_area_requirements includes
        | horizon | area | direction | mw | source     |
        | RTPD    | A+B  | up        | 20 | regression |
        | RTPD    | A+B  | down      | 30 | regression |

    @FRPDY-BRQ111D
    Scenario: Another BAA's lack of history does not keep the group from being fitted
      Given the sufficiency overrides
        | baa | direction | passed |
        | NEW | up        | no     |
        | NEW | down      | no     |
      Then pass_group_coefficients includes
        | horizon | area | series     | tail | c  |
        | RTPD    | A+B  | net_demand | high | 20 |
      And uncertainty_coefficients has no row for
        | area     |
        | EIM_AREA |

    @FRPDY-BRQ111D
    Scenario: Published coefficients need neither a fit nor the whole area's
      Given pass_groups_are_fitted is false
      And unless stated, the published coefficients have
        | horizon | hour_ending |
        | RTD     | 1           |
      And the published coefficients
        | area | series     | tail | histogram | a        | b     | c   | threshold |
        | A+B  | demand     | high | 100       | 0.00002  | 0.05  | 50  |           |
        | A+B  | solar      | low  | -40       | -0.0005  | -0.1  | -10 |           |
        | A+B  | wind       | low  | -20       | -0.001   | -0.1  | -10 |           |
        | A+B  | net_demand | high | 110       | 0.002    | 0.5   | 60  | 250       |
        | A+B  | demand     | low  | -80       | -0.00001 | -0.04 | -20 |           |
        | A+B  | solar      | high | 30        | 0.0001   | 0.03  | 10  |           |
        | A+B  | wind       | high | 20        | 0.0002   | 0.05  | 3   |           |
        | A+B  | net_demand | low  | -80       | -0.004   | 1.2   | -20 | -200      |
      Then pass_group_coefficients includes
        | horizon | area | series     | tail | c  |
        | RTD     | A+B  | net_demand | high | 60 |

    @FRPDY-BRQ111D
    Scenario: With the fit turned off, the group takes the whole area's coefficients
      Given pass_groups_are_fitted is false
      Then frp_area_requirements includes
        | horizon | area | direction | mw |
        | RTPD    | A+B  | up        | 45 |
        | RTPD    | A+B  | down      | 35 |
