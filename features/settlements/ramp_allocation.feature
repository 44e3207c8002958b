Feature: Allocating the costs of flexible ramp

  Background:
    Given the resources
      | resource | resource_type  | baa | sc     | pmax |
      | GAS      | generator      | A   | NORTH  | 500  |
      | DIESEL   | generator      | A   | WEST   | 500  |
      | SUN      | solar          | A   | NORTH  | 500  |
      | HOMES    | load           | A   | URBAN  | 500  |
      | PUMP     | load           | A   | WATER  | 500  |
      | SALE     | export_15min   | A   | TRADER | 500  |
      | BET      | virtual_supply | A   | TRADER | 500  |
      | GUST     | wind           | B   | EAST   | 500  |
      | FARM     | load           | B   | RURAL  | 500  |
      | WELL     | load           | B   | RURAL  | 500  |
      | COAL     | generator      | C   | SOUTH  | 500  |
    And the da schedules
      | resource | mw  | lmp |
      | HOMES    | 48  | 30  |
      | PUMP     | 12  | 30  |
      | SALE     | 120 | 30  |
      | FARM     | 60  | 30  |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTD       | GAS      | 2026-06-01 00:05 | 0  |

  @FRPDY-BRQ115 @FRPDY-BRQ116 @FRPDY-BRQ119 @FRPDY-BRQ120 @DAME-BRQ-09350
  Scenario: Movement goes to the metered demand of the pass group, or of the BAA that failed
    Given the rt frp results
      | rt_market | baa | direction | interval_start   | standing | area_price | transfer_price |
      | RTPD      | A   | up        | 2026-06-01 00:00 | passed   | 60         | 0              |
      | RTPD      | C   | up        | 2026-06-01 00:00 | failed   | 0          | 0              |
      | RTPD      | A   | down      | 2026-06-01 00:00 | failed   | 30         | 0              |
      | RTD       | A   | up        | 2026-06-01 00:05 | passed   | 120        | 0              |
      | RTD       | C   | up        | 2026-06-01 00:05 | failed   | 12         | 0              |
    And the da movement
      | resource | value |
      | BET      | 24    |
    And the movement awards
      | rt_market | resource | interval_start   | mw |
      | RTPD      | GAS      | 2026-06-01 00:00 | 18 |
      | RTD       | GAS      | 2026-06-01 00:05 | 9  |
      | RTD       | COAL     | 2026-06-01 00:05 | 7  |
    And the meter data
      | resource | interval_start   | mwh |
      | PUMP     | 2026-06-01 00:10 | -1  |
      | FARM     | 2026-06-01 00:10 | 1   |
      | GAS      | 2026-06-01 00:10 | 3   |
      | WELL     | 2026-06-01 00:10 | -1  |
    # The FMM moves GAS by 6 and BET by -2 MW: 4 / 12 * 60 = 20 upward and -10 downward in each five minutes.
    # At 00:05 RTD adds 3 / 12 * 120 = 30. C has no demand to bear its 7. The lines add up to 90 - 30 + 7.
    Then movement_allocation is
      | area     | direction | interval_start   | party       | quantity | amount |
      | EIM_AREA | up        | 2026-06-01 00:00 | URBAN       | 4        | 8      |
      | EIM_AREA | up        | 2026-06-01 00:00 | WATER       | 1        | 2      |
      | EIM_AREA | up        | 2026-06-01 00:00 | RURAL       | 5        | 10     |
      | EIM_AREA | up        | 2026-06-01 00:05 | URBAN       | 4        | 20     |
      | EIM_AREA | up        | 2026-06-01 00:05 | WATER       | 1        | 5      |
      | EIM_AREA | up        | 2026-06-01 00:05 | RURAL       | 5        | 25     |
      | EIM_AREA | up        | 2026-06-01 00:10 | URBAN       | 4        | 16     |
      | EIM_AREA | up        | 2026-06-01 00:10 | RURAL       | 1        | 4      |
      | A        | down      | 2026-06-01 00:00 | URBAN       | 4        | -8     |
      | A        | down      | 2026-06-01 00:00 | WATER       | 1        | -2     |
      | A        | down      | 2026-06-01 00:05 | URBAN       | 4        | -8     |
      | A        | down      | 2026-06-01 00:05 | WATER       | 1        | -2     |
      | A        | down      | 2026-06-01 00:10 | URBAN       | 4        | -10    |
      | C        | up        | 2026-06-01 00:05 | UNALLOCATED | 1        | 7      |
    And movement_settlement is
      | rt_market | resource | direction | amount |
      | RTPD      | GAS      | up        | -90    |
      | RTPD      | BET      | up        | 30     |
      | RTD       | GAS      | up        | -30    |
      | RTPD      | GAS      | down      | 45     |
      | RTPD      | BET      | down      | -15    |
      | RTD       | COAL     | up        | -7     |

  @FRPDY-BRQ112B @FRPDY-BRQ114 @FRPDY-BRQ117 @FRPDY-BRQ117A @FRPDY-BRQ118
  Scenario: The pass group's uncertainty cost goes to its categories, and within each to those who caused the need
    Given the rt frp awards
      | rt_market | resource | direction | interval_start   | mw | price |
      | RTD       | GAS      | up        | 2026-06-01 00:05 | 12 | 120   |
      | RTD       | GAS      | down      | 2026-06-01 00:05 | 12 | 10    |
    And the uncertainty movement
      | resource | interval_start   | mw  |
      | SUN      | 2026-06-01 00:05 | -48 |
      | GUST     | 2026-06-01 00:05 | -12 |
      | GAS      | 2026-06-01 00:05 | 24  |
      | HOMES    | 2026-06-01 00:05 | 12  |
      | BET      | 2026-06-01 00:05 | 12  |
      | SALE     | 2026-06-01 00:05 | 6   |
    And the meter data
      | resource | interval_start   | mwh  |
      | GUST     | 2026-06-01 00:05 | -1   |
      | HOMES    | 2026-06-01 00:05 | 4.5  |
      | FARM     | 2026-06-01 00:05 | 6.5  |
      | PUMP     | 2026-06-01 00:05 | 0    |
      | SALE     | 2026-06-01 00:05 | 11.5 |
    # Upward needs in MWh: supply 4 + 1 - 2 = 3, intertie 0.5 + 1.5 = 2 and load 1, so 120 splits 60, 40 and 20.
    Then uncertainty_allocation is
      | direction | ramp_category | party  | quantity | amount |
      | up        | supply        | NORTH  | 4        | 40     |
      | up        | supply        | EAST   | 2        | 20     |
      | up        | intertie      | TRADER | 2        | 40     |
      | up        | load          | URBAN  | 0.5      | 5      |
      | up        | load          | RURAL  | 1.5      | 15     |
    # No category has a downward need, so the 10 go by metered demand: 4.5 and 6.5 of 11 MWh.
    And uncertainty_residual is
      | direction | party | quantity | amount |
      | down      | URBAN | 4.5      | 4.0900 |
      | down      | RURAL | 6.5      | 5.9100 |

  @FRPDY-BRQ112B @FRPDY-BRQ117 @FRPDY-BRQ117A @FRPDY-BRQ118 @FRPDY-BRQ119 @FRPDY-BRQ120
  Scenario: A BAA that failed keeps its cost, and its metered demand bears a category in which nobody deviated
    Given the rt frp results
      | rt_market | baa | direction | interval_start   | standing | area_price | transfer_price |
      | RTPD      | A   | down      | 2026-06-01 00:00 | failed   | 0          | 0              |
    And the rt frp awards
      | rt_market | resource | direction | interval_start   | mw | price |
      | RTPD      | GAS      | down      | 2026-06-01 00:00 | 12 | 30    |
      | RTD       | GAS      | down      | 2026-06-01 00:05 | 24 | 10    |
    And the uncertainty movement
      | resource | interval_start   | mw |
      | SUN      | 2026-06-01 00:05 | 6  |
      | GUST     | 2026-06-01 00:05 | 60 |
      | HOMES    | 2026-06-01 00:05 | -3 |
      | SALE     | 2026-06-01 00:05 | 6  |
      | DIESEL   | 2026-06-01 00:05 | 3  |
    # The FMM costs 30 in each five minutes, and RTD 10 more at 00:05, when supply has three quarters of the need.
    # SALE's need is upward, so interties have no part.
    Then uncertainty_allocation is
      | area | ramp_category | party | amount |
      | A    | supply        | NORTH | 20     |
      | A    | supply        | WEST  | 10     |
    And uncertainty_residual is
      | interval_start   | party | amount |
      | 2026-06-01 00:00 | URBAN | 24     |
      | 2026-06-01 00:00 | WATER | 6      |
      | 2026-06-01 00:05 | URBAN | 8      |
      | 2026-06-01 00:05 | WATER | 2      |
      | 2026-06-01 00:10 | URBAN | 24     |
      | 2026-06-01 00:10 | WATER | 6      |

  Scenario: Where none is supplied, uncertainty movement is the change from the advisory forecast to the binding one
    Given the rt periods
      | horizon | interval_start   | hour |
      | RTD     | 2026-06-01 00:00 | 1    |
    And the rt forecasts
      | horizon | baa | kind   | interval_start   | binding | advisory |
      | RTD     | A   | demand | 2026-06-01 00:00 | 110     | 100      |
      | RTD     | B   | demand | 2026-06-01 00:00 | 60      | 60       |
    And the rt ver forecasts
      | horizon | resource | interval_start   | binding | advisory |
      | RTD     | SUN      | 2026-06-01 00:00 | 30      | 45       |
      | RTD     | GUST     | 2026-06-01 00:00 | 0       | 0        |
    # HOMES has four fifths of A's day-ahead load.
    Then forecast_movement includes
      | resource | interval_start   | mw  |
      | SUN      | 2026-06-01 00:00 | -15 |
      | HOMES    | 2026-06-01 00:00 | 8   |
