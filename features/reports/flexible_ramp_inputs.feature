Feature: The forecasts and curves behind flexible ramp, on OASIS

  @FRPDY-BRQ127 @FRPDY-BRQ128 @FRPDY-BRQ129 @FRPDY-BRQ130
  Scenario: A run has the forecasts of its first advisory interval, and RTD those of its binding one too
    Given the resources
      | resource | baa | resource_type |
      | SUN_1    | A   | solar         |
      | SUN_2    | A   | solar         |
      | BREEZE   | A   | wind          |
    And the rt run demand
      | rt_market | baa | market_start     | interval_start   | forecast | conformance |
      | RTD       | A   | 2026-06-01 00:00 | 2026-06-01 00:00 | 100      | 9           |
      | RTD       | A   | 2026-06-01 00:00 | 2026-06-01 00:05 | 111      | 9           |
      | RTD       | A   | 2026-06-01 00:00 | 2026-06-01 00:10 | 999      | 9           |
      | RTPD      | A   | 2026-06-01 00:00 | 2026-06-01 00:00 | 999      | 9           |
      | RTPD      | A   | 2026-06-01 00:00 | 2026-06-01 00:15 | 121      | 9           |
    And the rt ver forecasts
      | horizon | interval_start   | resource | binding | advisory |
      | RTD     | 2026-06-01 00:00 | SUN_1    | 10      | 11       |
      | RTD     | 2026-06-01 00:00 | SUN_2    | 20      | 21       |
      | RTD     | 2026-06-01 00:00 | BREEZE   | 5       | 6        |
      | RTD     | 2026-06-01 00:05 | SUN_1    | 12      | 13       |
      | RTD     | 2026-06-01 00:05 | SUN_2    | 22      | 23       |
      | RTD     | 2026-06-01 00:05 | BREEZE   | 7       | 8        |
      | RTPD    | 2026-06-01 00:15 | SUN_1    | 14      | 15       |
      | RTPD    | 2026-06-01 00:15 | SUN_2    | 24      | 25       |
      | RTPD    | 2026-06-01 00:15 | BREEZE   | 3       | 4        |
    Then the public gets flexible_ramp_forecasts
      | MARKET_RUN_ID | FORECAST_TYPE | OPR_INTERVAL | BAA_ID | TECHNOLOGY | MW  |
      | RTD           | binding       | 1            | A      | demand     | 100 |
      | RTD           | binding       | 1            | A      | solar      | 30  |
      | RTD           | binding       | 1            | A      | wind       | 5   |
      | RTD           | advisory      | 2            | A      | demand     | 111 |
      | RTD           | advisory      | 2            | A      | solar      | 36  |
      | RTD           | advisory      | 2            | A      | wind       | 8   |
      | RTPD          | advisory      | 2            | A      | demand     | 121 |
      | RTPD          | advisory      | 2            | A      | solar      | 40  |
      | RTPD          | advisory      | 2            | A      | wind       | 4   |
    And the public gets flexible_ramp_forecasts with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, MARKET_RUN_ID, FORECAST_TYPE, BAA_ID, TECHNOLOGY, MW

  @EIM20-BRQ-500
  Scenario: The sufficiency test's forecast and requirement are public, but not the BAA's capability
    Given the rt ramp tests
      | test | baa | direction | interval_start   | imbalance | uncertainty | requirement | capability | passed |
      | T-40 | A   | up        | 2026-06-01 00:15 | 20        | 30          | 50          | 80         | yes    |
    And the rt forecasts
      | horizon | interval_start   | baa | kind   | binding | advisory |
      | RTPD    | 2026-06-01 00:15 | A   | demand | 120     | 121      |
      | RTPD    | 2026-06-01 00:15 | A   | wind   | 10      | 11       |
      | RTPD    | 2026-06-01 00:30 | A   | demand | 130     | 131      |
      | RTD     | 2026-06-01 00:15 | A   | demand | 140     | 141      |
    Then the public gets sufficiency_demand_forecast
      | OPR_INTERVAL | BAA_ID | MW  |
      | 2            | A      | 121 |
    And the public gets flexible_ramp_requirement_inputs?BAA_ID=A
      | OPR_INTERVAL | IMBALANCE | UNCERTAINTY | REQUIREMENT | PASSED |
      | 2            | 20        | 30          | 50          | yes    |
    And the public gets flexible_ramp_requirement_inputs with just the columns INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_DT, OPR_HR, OPR_INTERVAL, TEST, BAA_ID, DIRECTION, IMBALANCE, UNCERTAINTY, REQUIREMENT, PASSED

  Rule: A run records what these reports need
    Each BAA has 100 MW of demand, and so half of the area's requirement. B's zones have a quarter and three quarters.

    Background:
      Given the nodes
        | node  | baa | zone  | typical_load |
        | WEST  | A   | A     | 100          |
        | EAST  | B   | SMALL | 25           |
        | SOUTH | B   | LARGE | 75           |
      And the zones
        | zone  | baa |
        | A     | A   |
        | SMALL | B   |
        | LARGE | B   |
      And the resources
        | resource | node | pmax | must_run |
        | CHEAP    | WEST | 400  | yes      |
        | DEAR     | EAST | 200  | yes      |
      And the rt energy bids
        | resource | segment | to_mw | price |
        | CHEAP    | 1       | 400   | 20    |
        | DEAR     | 1       | 200   | 50    |
      And the forecasts
        | baa | market | kind   | interval_start   | mw  |
        | A   | RTPD   | demand | 2026-06-01 00:00 | 100 |
        | A   | DAM    | demand | 2026-06-01 00:00 | 100 |
        | B   | DAM    | demand | 2026-06-01 00:00 | 100 |
      And the transfer paths
        | path | from_baa | to_baa | transfer_limit |
        | AB   | A        | B      | 60             |
      And the frp requirements
        | horizon | area     | direction | mw |
        | RTD     | EIM_AREA | up        | 80 |
        | RTD     | EIM_AREA | down      | 40 |
        | RTPD    | EIM_AREA | up        | 24 |
      And the frp demand curves
        | horizon | baa | direction | step | to_mw | price |
        | RTD     | B   | up        | 1    | 12    | 70    |
        | RTD     | B   | up        | 2    | 50    | 10    |
        | RTD     | B   | down      | 1    | 50    | 6     |
        | RTPD    | B   | up        | 1    | 50    | 9     |

    @FRPDY-BRQ100 @FRPDY-BRQ111A @FRPDY-BRQ137 @FRPDY-BRQ138 @EIM20-BRQ-405
    Scenario: RTD publishes the surplus curves of its second interval, its transfer prices and its load conforming
      Given the load conformance
        | horizon | baa | interval_start   | mw  | reason        |
        | RTD     | B   | 2026-06-01 00:45 | 140 | Stranded Load |
      When RTD runs at 00:45
      # B's curve is cut to its 40 MW and read backward: 28 MW at 10, then 12 at 70. Downward it has 20 MW.
      Then the public gets flexible_ramp_surplus_curves?BAA_ID=B
        | OPR_INTERVAL | RAMP_PRODUCT | STEP | FROM_MW | TO_MW | PRICE |
        | 11           | FRU          | 1    | 0       | 28    | 10    |
        | 11           | FRU          | 2    | 28      | 40    | 70    |
        | 11           | FRD          | 1    | 0       | -20   | -6    |
      And the public gets flexible_ramp_zone_curves?ZONE=SMALL
        | OPR_INTERVAL | BAA_ID | RAMP_PRODUCT | STEP | FROM_MW | TO_MW | PRICE |
        | 11           | B      | FRU          | 1    | 0       | 7     | 10    |
        | 11           | B      | FRU          | 2    | 7       | 10    | 70    |
        | 11           | B      | FRD          | 1    | 0       | -5    | -6    |
      # B's 200 MW and the path's 60 leave 20 beyond its 240, so one more MW on the path saves surplus at 10.
      And the public gets flexible_ramp_transfer_shadow_prices?OPR_INTERVAL=10
        | RAMP_PRODUCT | FROM_BAA | TO_BAA | SHADOW_PRICE |
        | FRU          | A        | B      | 10           |
      And BAA entity B gets load_conforming
        | market_start     | interval_start   | dataset  | forecast | conforming | reason        |
        | 2026-06-01 00:45 | 2026-06-01 00:45 | binding  | 100      | 140        | Stranded Load |
        | 2026-06-01 00:45 | 2026-06-01 00:50 | advisory | 100      | 0          |               |
        | 2026-06-01 00:45 | 2026-06-01 00:55 | advisory | 100      | 0          |               |

    @FRPDY-BRQ111A @FRPDY-BRQ137
    Scenario: RTPD publishes the curve of the quarter hour after its binding one
      When RTPD runs at 00:15
      Then the public gets flexible_ramp_surplus_curves?BAA_ID=B&RAMP_PRODUCT=FRU
        | MARKET_RUN_ID | OPR_INTERVAL | TO_MW | PRICE |
        | RTPD          | 3            | 12    | 9     |

    @FRPDY-BRQ111A @EIM20-BRQ-405
    Scenario: STUC publishes nothing
      When STUC runs at 00:00
      Then the public gets no rows of flexible_ramp_zone_curves
      And the ISO operator gets no rows of load_conforming
