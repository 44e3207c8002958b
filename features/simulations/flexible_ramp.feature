Feature: Flexible ramp prices that differ by location
  Three equal lines join WEST, MID and CITY, which has the load. DIRECT carries 72 MW at most. It takes two thirds of
  what goes between WEST and CITY, and one third of what goes between MID and CITY. Ramp is scarce, so its demand curve
  sets the price at CITY: 12 in RTPD and 18 in RTD.

  Background:
    Given the nodes
      | node | baa  | zone  | typical_load |
      | WEST | CISO | COAST | 0            |
      | MID  | CISO | COAST | 0            |
      | CITY | CISO | COAST | 100          |
    And the zones
      | zone  | baa  |
      | COAST | CISO |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | DIRECT | WEST      | CITY    | 0.1       | 72            |
      | UPPER  | WEST      | MID     | 0.1       | 500           |
      | LOWER  | MID       | CITY    | 0.1       | 500           |
    And the resources
      | resource | resource_type | sc    | node | pmax |
      | HOMES    | load          | CEDAR | CITY | 300  |
    And the forecasts
      | baa  | market | kind   | interval_start   | mw  |
      | CISO | DAM    | demand | 2026-06-01 00:00 | 200 |
      | CISO | RTPD   | demand | 2026-06-01 00:00 | 200 |

  @FRPDY-MKT001
  Scenario: FRU is worth less the more of a full line it needs to reach the load
    Given the resources
      | resource | sc    | node | pmax | must_run |
      | HYDRO    | ALDER | WEST | 90   | yes      |
      | COAL     | ALDER | WEST | 100  | yes      |
      | DIESEL   | BIRCH | MID  | 6    | yes      |
      | GAS      | BIRCH | CITY | 120  | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | HYDRO    | 1       | 90    | 20    |
      | COAL     | 1       | 100   | 70    |
      | DIESEL   | 1       | 6     | 90    |
      | GAS      | 1       | 120   | 50    |
    And the frp requirements
      | horizon | area     | direction | mw |
      | RTPD    | EIM_AREA | up        | 40 |
      | RTD     | EIM_AREA | up        | 40 |
      | RTPD    | EIM_AREA | down      | 0  |
      | RTD     | EIM_AREA | down      | 0  |
    And the frp demand curves
      | horizon | baa  | direction | step | to_mw | price |
      | RTPD    | CISO | up        | 1    | 40    | 12    |
      | RTD     | CISO | up        | 1    | 40    | 18    |
    When every stage runs
    # HYDRO's 90 MW put 60 on DIRECT, and GAS makes the other 110, with 10 to spare. DIESEL's FRU adds 6 / 3, which
    # leaves room for 10 * 3 / 2 = 15 of COAL's. COAL has more, so FRU is free at WEST, and DIRECT is worth 12 * 3 / 2.
    Then the public gets flexible_ramp_nodal_prices?LOCATION_TYPE=PNODE&INTERVALSTARTTIME_GMT=2026-06-01T07:30Z
      | MARKET_RUN_ID | NODE | FRUMP |
      | RTPD          | WEST | 0     |
      | RTPD          | MID  | 6     |
      | RTPD          | CITY | 12    |
      | RTD           | WEST | 0     |
      | RTD           | MID  | 9     |
      | RTD           | CITY | 18    |
    And the public gets flexible_ramp_flow_shadow_prices?INTERVALSTARTTIME_GMT=2026-06-01T07:30Z
      | MARKET_RUN_ID | RAMP_PRODUCT | BRANCH | SHADOW_PRICE |
      | RTPD          | FRU          | DIRECT | 18           |
      | RTD           | FRU          | DIRECT | 27           |
    And the public gets flexible_ramp_aggregate_awards?RAMP_PRODUCT=FRU&INTERVALSTARTTIME_GMT=2026-06-01T07:30Z
      | MARKET_RUN_ID | AWARDED | SURPLUS |
      | RTPD          | 31      | 9       |
      | RTD           | 31      | 9       |
    And SC ALDER gets flexible_ramp_awards?interval_start=2026-06-01 00:30
      | rt_market | resource | ramp_product | mw | price |
      | RTPD      | COAL     | FRU          | 15 | 0     |
      | RTD       | COAL     | FRU          | 15 | 0     |
    And SC BIRCH gets flexible_ramp_resource_prices?interval_start=2026-06-01 00:30
      | rt_market | resource | priced_at | frump |
      | RTPD      | DIESEL   | MID       | 6     |
      | RTPD      | GAS      | CITY      | 12    |
      | RTD       | DIESEL   | MID       | 9     |
      | RTD       | GAS      | CITY      | 18    |
    # RTD keeps the FMM's awards, so each is paid its own node's FMM price for the hour.
    And SC BIRCH gets settlement_statement_lines?charge=uncertainty_settlement
      | resource | quantity | amount |
      | DIESEL   | 6        | -36    |
      | GAS      | 10       | -120   |
    And SC ALDER gets no rows of settlement_statement_lines?charge=uncertainty_settlement
    And SC CEDAR gets settlement_statement, including
      | charge               | amount |
      | uncertainty_residual | 156    |
    And the public is refused flexible_ramp_awards

  @FRPDY-MKT002
  Scenario: FRD is worth less the more it draws over a full line
    Given the resources
      | resource | resource_type | sc    | node | pmin | pmax | must_run |
      | SALE     | export_hourly | DELTA | WEST | 0    | 150  | no       |
      | COAL     | generator     | ALDER | WEST | 0    | 60   | yes      |
      | HYDRO    | generator     | BIRCH | MID  | 0    | 6    | yes      |
      | GAS      | generator     | BIRCH | CITY | 270  | 400  | yes      |
    And the rt self schedules
      | resource | mw  |
      | SALE     | 150 |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | COAL     | 1       | 60    | 10    |
      | HYDRO    | 1       | 6     | 5     |
      | GAS      | 1       | 400   | 50    |
    And the frp requirements
      | horizon | area     | direction | mw |
      | RTPD    | EIM_AREA | down      | 50 |
      | RTD     | EIM_AREA | down      | 50 |
      | RTPD    | EIM_AREA | up        | 0  |
      | RTD     | EIM_AREA | up        | 0  |
    And the frp demand curves
      | horizon | baa  | direction | step | to_mw | price |
      | RTPD    | CISO | down      | 1    | 50    | 12    |
      | RTD     | CISO | down      | 1    | 50    | 18    |
    When every stage runs
    # GAS makes 350 - 66 = 284 MW, which is 14 above its Pmin. With HYDRO backed down, the 90 MW that WEST draws put
    # 60 on DIRECT. That leaves room for 12 * 3 / 2 = 18 of COAL's FRD. COAL has more, so FRD is free at WEST.
    Then the public gets flexible_ramp_nodal_prices?LOCATION_TYPE=PNODE&INTERVALSTARTTIME_GMT=2026-06-01T07:30Z
      | MARKET_RUN_ID | NODE | FRDMP |
      | RTPD          | WEST | 0     |
      | RTPD          | MID  | 6     |
      | RTPD          | CITY | 12    |
      | RTD           | WEST | 0     |
      | RTD           | MID  | 9     |
      | RTD           | CITY | 18    |
    And the public gets flexible_ramp_flow_shadow_prices?INTERVALSTARTTIME_GMT=2026-06-01T07:30Z
      | MARKET_RUN_ID | RAMP_PRODUCT | BRANCH | SHADOW_PRICE |
      | RTPD          | FRD          | DIRECT | -18          |
      | RTD           | FRD          | DIRECT | -27          |
    And SC ALDER gets flexible_ramp_awards?interval_start=2026-06-01 00:30
      | rt_market | resource | ramp_product | mw | price |
      | RTPD      | COAL     | FRD          | 18 | 0     |
      | RTD       | COAL     | FRD          | 18 | 0     |
    And SC BIRCH gets flexible_ramp_resource_prices?interval_start=2026-06-01 00:30
      | rt_market | resource | priced_at | frdmp |
      | RTPD      | HYDRO    | MID       | 6     |
      | RTPD      | GAS      | CITY      | 12    |
      | RTD       | HYDRO    | MID       | 9     |
      | RTD       | GAS      | CITY      | 18    |
    And SC BIRCH gets settlement_statement_lines?charge=uncertainty_settlement
      | resource | quantity | amount |
      | HYDRO    | 6        | -36    |
      | GAS      | 14       | -168   |
    And SC ALDER gets no rows of settlement_statement_lines?charge=uncertainty_settlement
    And SC CEDAR gets settlement_statement, including
      | charge               | amount |
      | uncertainty_residual | 204    |
    And the public is refused flexible_ramp_resource_prices
