Feature: Paying for flexible ramp and forecasted movement

  Background:
    Given the nodes
      | node | baa | typical_load |
      | BUS  | A   | 30           |
      | CITY | A   | 10           |
    And the resources
      | resource | resource_type  | baa | node | sc     | pmax |
      | UNIT     | generator      | A   | BUS  | NORTH  | 500  |
      | SALE     | export_15min   | A   | BUS  | SOUTH  | 500  |
      | BET      | virtual_supply | A   | BUS  | TRADER | 500  |
      | ROOFS    | generator      | A   |      | WEST   | 500  |
      | HOMES    | load           | A   | BUS  | WEST   | 500  |
    And the rt prices
      | rt_market | node | interval_start   | lmp | frump | frdmp | frump_congestion | frdmp_congestion |
      | RTPD      | BUS  | 2026-06-01 00:15 | 30  | 10    | 4     | 4                | -4               |
      | RTD       | BUS  | 2026-06-01 00:20 | 30  | 24    | 6     | 0                | 0                |

  @DAME-BRQ-09320 @FRPDY-BRQ112A @FRPDY-BRQ112D @FRPDY-BRQ113 @FRPDY-BRQ117 @FRPDY-BRQ122A
  Scenario: The FMM's award settles against the five-minute portion, and RTD's against the FMM's
    Given the five minute portion
      | resource | direction | value |
      | UNIT     | up        | 12    |
      | UNIT     | down      | 8     |
      | SALE     | up        | 5     |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 0  |
    And the rt frp awards
      | rt_market | resource | direction | interval_start   | mw | price |
      | RTPD      | UNIT     | up        | 2026-06-01 00:15 | 20 | 15    |
      | RTD       | UNIT     | up        | 2026-06-01 00:20 | 14 |       |
      | RTD       | SALE     | up        | 2026-06-01 00:20 | 8  |       |
    # UNIT: (20 - 12) / 4 at its own 15, (0 - 8) / 4 at its node's 4, and (14 - 20) / 12 at its node's 24.
    # The FMM has no result for SALE, so its portion stands: (8 - 5) / 12 at 24.
    Then uncertainty_settlement is
      | rt_market | resource | direction | party | quantity | amount |
      | RTPD      | UNIT     | up        | NORTH | 2        | -30    |
      | RTPD      | UNIT     | down      | NORTH | -2       | 8      |
      | RTD       | UNIT     | up        | NORTH | -0.5     | 12     |
      | RTD       | SALE     | up        | SOUTH | 0.25     | -6     |
    And movement_settlement is empty

  @DAME-BRQ-09340 @FRPDY-BRQ112 @FRPDY-BRQ112D @FRPDY-BRQ113 @FRPDY-BRQ114 @FRPDY-BRQ115
  Scenario: A deviation in movement is paid the FRU price and charged the FRD price
    Given the da movement
      | resource | value |
      | UNIT     | 24    |
      | BET      | 48    |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 100 |
      | RTPD      | SALE     | 2026-06-01 00:15 | 50  |
      | RTPD      | SALE     | 2026-06-01 00:30 | 56  |
    And the movement awards
      | rt_market | resource | interval_start   | mw |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 30 |
      | RTD       | UNIT     | 2026-06-01 00:20 | 4  |
      | RTPD      | HOMES    | 2026-06-01 00:15 | 30 |
    # In MW per five minutes, UNIT moves 2 day-ahead, 10 in the FMM and 4 in RTD. BET's 4 are undone.
    # SALE has no award, and its schedule takes 2 more, which is downward. Load is not paid for movement.
    Then movement_settlement is
      | rt_market | resource | direction | party  | quantity | amount |
      | RTPD      | UNIT     | up        | NORTH  | 2        | -20    |
      | RTPD      | UNIT     | down      | NORTH  | -2       | 8      |
      | RTD       | UNIT     | up        | NORTH  | -0.5     | 12     |
      | RTD       | UNIT     | down      | NORTH  | 0.5      | -3     |
      | RTPD      | BET      | up        | TRADER | -1       | 10     |
      | RTPD      | BET      | down      | TRADER | 1        | -4     |
      | RTPD      | SALE     | up        | SOUTH  | -0.5     | 5      |
      | RTPD      | SALE     | down      | SOUTH  | 0.5      | -2     |
    And uncertainty_settlement is empty

  @DAME-BRQ-09340
  Scenario: Outside EDAM the FMM's movement deviates from that of the base schedule
    Given the baas
      | baa | edam_flag |
      | A   | no        |
    And the previous day schedules
      | resource | mw |
      | UNIT     | 40 |
    And the base schedules
      | resource | mw  |
      | UNIT     | 100 |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 100 |
      | RTPD      | UNIT     | 2026-06-01 00:30 | 103 |
    # 3 / 3 - 60 / 12 = -4 MW for a quarter hour.
    Then movement_settlement is
      | resource | direction | amount |
      | UNIT     | up        | 10     |
      | UNIT     | down      | -4     |

  @DAME-BRQ-09320 @DAME-BRQ-09340
  Scenario: Ramp that only changes from reserve to movement nets to nothing
    Given the five minute portion
      | resource | direction | value |
      | UNIT     | up        | 12    |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 100 |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 124 |
    And the rt frp awards
      | rt_market | resource | direction | interval_start   | mw | price |
      | RTPD      | UNIT     | up        | 2026-06-01 00:00 | 4  | 10    |
      | RTPD      | UNIT     | up        | 2026-06-01 00:15 | 12 | 10    |
    Then movement_settlement is
      | resource | direction | amount |
      | UNIT     | up        | -20    |
    And uncertainty_settlement is
      | resource | direction | amount |
      | UNIT     | up        | 20     |

  @FRPDY-BRQ121
  Scenario: A resource without a node is paid the shadow prices of the deployment scenario
    Given the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTPD      | ROOFS    | 2026-06-01 00:15 | 0  |
    And the rt frp results
      | rt_market | baa | direction | interval_start   | standing | area_price | transfer_price |
      | RTPD      | A   | up        | 2026-06-01 00:15 | passed   | 5          | 1              |
      | RTPD      | A   | down      | 2026-06-01 00:15 | passed   | 10         | -2             |
    And the rt frp awards
      | rt_market | resource | direction | interval_start   | mw |
      | RTPD      | ROOFS    | up        | 2026-06-01 00:15 | 4  |
      | RTPD      | ROOFS    | down      | 2026-06-01 00:15 | 4  |
      | RTPD      | ROOFS    | up        | 2026-06-01 00:30 | 4  |
    # Three quarters of the load is at BUS: 5 + 1 + 3, and 10 - 2 - 3. The next quarter hour has no price.
    Then uncertainty_settlement is
      | resource | direction | amount |
      | ROOFS    | up        | -9     |
      | ROOFS    | down      | -5     |

  @FRPDY-BRQ112A @FRPDY-BRQ117 @FRPDY-BRQ122A
  Scenario: An uncertainty award is settled though no energy schedule comes with it
    Given the rt frp awards
      | rt_market | resource | direction | interval_start   | mw | price |
      | RTPD      | UNIT     | up        | 2026-06-01 00:15 | 16 | 5     |
    When the settlements stage runs
    # 16 / 4 at 5.
    Then statements includes
      | party | charge                 | amount |
      | NORTH | uncertainty_settlement | -20    |

  @FRPDY-BRQ112 @FRPDY-BRQ114 @FRPDY-BRQ115
  Scenario: So is an award of forecasted movement
    Given the movement awards
      | rt_market | resource | interval_start   | mw |
      | RTD       | UNIT     | 2026-06-01 00:20 | 6  |
    When the settlements stage runs
    # 6 / 12 at 24 - 6.
    Then statements includes
      | party | charge              | amount |
      | NORTH | movement_settlement | -9     |
