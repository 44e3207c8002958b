Feature: Imbalance reserve and reliability capacity, from bids to statements
  One hour in the ISO's BAA, in the EDAM BAA PACE and in NEVP, which is only in the WEIM. None trades with another.

      WEST --GRADE, 100 MW--> CITY ------ TOWN <--GORGE, 50 MW-- PLAIN
      |  |
                             DESERT

  The ISO's load is at CITY, where two ties end. In real time GAS and HYDRO lose part of their range.

  Background:
    Given the baas
      | baa  | edam_flag | demand_hub | entity_sc |
      | CISO | yes       | CISO_HUB   | CISO      |
      | PACE | yes       | PACE_HUB   | PACE      |
      | NEVP | no        | NEVP_HUB   | NEVP      |
    And the zones
      | zone   | baa  | zone_apnode |
      | COAST  | CISO | COAST_APND  |
      | INLAND | PACE | INLAND_APND |
      | BASIN  | NEVP | BASIN_APND  |
    And the nodes
      | node   | baa  | zone   | typical_load |
      | WEST   | CISO | COAST  | 0            |
      | CITY   | CISO | COAST  | 200          |
      | PLAIN  | PACE | INLAND | 0            |
      | TOWN   | PACE | INLAND | 80           |
      | DESERT | NEVP | BASIN  | 50           |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | GRADE  | WEST      | CITY    | 0.1       | 100           |
      | GORGE  | PLAIN     | TOWN    | 0.1       | 50            |
      | EAST   | TOWN      | CITY    | 0.1       | 500           |
      | SPUR   | DESERT    | CITY    | 0.1       | 500           |
    And the mitigation references
      | node |
      | WEST |
    And the interties
      | tie       | scheduling_point |
      | NORTH_TIE | CITY             |
      | SOUTH_TIE | CITY             |
    And the limited ties
      | tie_limit | tie       |
      | NORTH_ITC | NORTH_TIE |
      | SOUTH_ITC | SOUTH_TIE |
    And the scheduling limits
      | tie_limit | tie_direction | mw |
      | NORTH_ITC | import        | 30 |
      | SOUTH_ITC | import        | 10 |
    And the resources
      | resource | resource_type  | sc    | node   | tie       | pmax | ramp_rate | must_run | minimum_load_cost | start_up_minutes | initially_online |
      | HYDRO    | generator      | ALDER | WEST   |           | 180  | 3         | yes      |                   |                  |                  |
      | GAS      | generator      | BIRCH | CITY   |           | 200  | 2         |          | 1000              |                  | yes              |
      | PEAKER   | generator      | BIRCH | CITY   |           | 30   |           |          | 100               | 10               |                  |
      | NORTH    | import_15min   | DELTA | CITY   | NORTH_TIE | 50   |           |          |                   |                  |                  |
      | SOUTH    | import_15min   | DELTA | CITY   | SOUTH_TIE | 50   |           |          |                   |                  |                  |
      | HOMES    | load           | CEDAR | CITY   |           | 300  |           |          |                   |                  |                  |
      | WAGER    | virtual_demand | ELM   | WEST   |           | 20   |           |          |                   |                  |                  |
      | COAL     | generator      | PACE  | PLAIN  |           | 100  |           | yes      |                   |                  |                  |
      | OIL      | generator      | PACE  | TOWN   |           | 100  |           | yes      |                   |                  |                  |
      | FARMS    | load           | PACE  | TOWN   |           | 100  |           |          |                   |                  |                  |
      | STEAM    | generator      | NEVP  | DESERT |           | 100  |           | yes      |                   |                  |                  |
      | MINES    | load           | NEVP  | DESERT |           | 100  |           |          |                   |                  |                  |
    And calculated_dab[IRU] is 12
    And the energy bids
      | resource | segment | to_mw | price |
      | HYDRO    | 1       | 100   | 14    |
      | HYDRO    | 2       | 180   | 20    |
      | GAS      | 1       | 200   | 50    |
      | PEAKER   | 1       | 30    | 200   |
      | NORTH    | 1       | 50    | 30    |
      | SOUTH    | 1       | 50    | 90    |
      | WAGER    | 1       | 20    | 100   |
      | COAL     | 1       | 100   | 10    |
      | OIL      | 1       | 100   | 25    |
    And the self schedules
      | resource | mw  |
      | HOMES    | 200 |
      | FARMS    | 80  |
    And the base schedules
      | resource | mw |
      | STEAM    | 50 |
    And the capacity bids
      | resource | product | mw  | price |
      | HYDRO    | IRU     | 30  | 2     |
      | HYDRO    | IRD     | 10  | 1     |
      | HYDRO    | RCU     | 180 | 1     |
      | HYDRO    | RCD     | 40  | 2     |
      | GAS      | IRU     | 20  | 40    |
      | GAS      | IRD     | 50  | 4     |
      | GAS      | RCU     | 3   | 9     |
      | GAS      | RCD     | 20  | 6     |
      | PEAKER   | RCU     | 30  | 80    |
      | SOUTH    | RCU     | 50  | 3     |
      | COAL     | IRU     | 20  | 1     |
      | OIL      | RCU     | 20  | 7     |
    And unless stated, the forecasts have
      | kind   |
      | demand |
    And the forecasts
      | baa  | market | interval_start   | mw  |
      | CISO | DAM    | 2026-06-01 00:00 | 230 |
      | PACE | DAM    | 2026-06-01 00:00 | 85  |
      | NEVP | DAM    | 2026-06-01 00:00 | 50  |
      | CISO | RTPD   | 2026-06-01 00:00 | 210 |
      | CISO | RTPD   | 2026-06-01 00:15 | 210 |
      | CISO | RTPD   | 2026-06-01 00:30 | 210 |
      | CISO | RTPD   | 2026-06-01 00:45 | 210 |
    And unless stated, the published coefficients have
      | horizon | area | hour_ending | a |
      | DAM     | CISO | 1           | 0 |
    # IRU is 35 + (0.1 * 230 + 12 - 30) = 40 MW, and IRD is 40 + (0.1 * 230 + 17 - 35) = 45 MW.
    And the published coefficients
      | series     | tail | histogram | b    | c   | threshold |
      | demand     | high | 30        | 0.1  | 12  |           |
      | demand     | low  | -35       | -0.1 | -17 |           |
      | solar      | high | 0         | 0    | 0   |           |
      | solar      | low  | 0         | 0    | 0   |           |
      | wind       | high | 0         | 0    | 0   |           |
      | wind       | low  | 0         | 0    | 0   |           |
      | net_demand | high | 35        | 1    | 0   | 60        |
      | net_demand | low  | -40       | 1    | 0   | -70       |
    And the requirement limits
      | horizon | area | direction | minimum | maximum |
      | DAM     | CISO | up        | 5       | 100     |
      | DAM     | CISO | down      | 6       | 90      |
    And curve_steps[DAM] is 1
    And the ir demand curves
      | baa  | direction | step | to_mw | price |
      | CISO | up        | 1    | 35    | 55    |
      | CISO | up        | 2    | 40    | 8     |
    And the ir requirements
      | baa  | direction | mw |
      | PACE | up        | 10 |
      | PACE | down      | 0  |
    And the ra showings
      | resource | generic_mw |
      | HYDRO    | 180        |
      | SOUTH    | 50         |
    And the lse ra showings
      | resource | lse   | generic_mw |
      | HYDRO    | CEDAR | 180        |
      | SOUTH    | CEDAR | 50         |
    And the events
      | at               | event           | resource | lse   | flag   |
      | 2026-05-20 09:00 | lse_elects      | HYDRO    | CEDAR | opt_in |
      |                  | resource_elects | HYDRO    | CEDAR | opt_in |
      |                  | lse_elects      | SOUTH    | CEDAR | opt_in |
      |                  | resource_elects | SOUTH    | CEDAR | opt_in |
    And the crr holdings
      | sc  | crr | source | sink | mw |
      | FIR | C1  | WEST   | CITY | 90 |
    And the previous day schedules
      | resource | mw |
      | GAS      | 73 |
      | WAGER    | 8  |
      | STEAM    | 44 |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | HYDRO    | 1       | 180   | 60    |
    And the rt derates
      | resource | lower | upper |
      | HYDRO    | 93    | 180   |
      | GAS      | 75    | 94    |
    # The ISO's share of FRU is 92 * 210 / 345 = 56 MW.
    And the frp requirements
      | horizon | area     | direction | mw |
      | RTPD    | EIM_AREA | up        | 92 |
      | RTD     | EIM_AREA | up        | 92 |
      | RTPD    | EIM_AREA | down      | 0  |
      | RTD     | EIM_AREA | down      | 0  |
    And the frp demand curves
      | horizon | baa  | direction | step | to_mw | price |
      | RTPD    | CISO | up        | 1    | 56    | 6     |
      | RTD     | CISO | up        | 1    | 56    | 6     |

  @DAME-MSIM-15020
  Scenario: Bids of all four products reach OASIS, CMRI, MPP and the statements
    When every stage runs

    # What goes in.
    Then the public gets public_capacity_bids, including
      | MARKETPRODUCTTYPE | RESOURCE_TYPE | SCH_BID_XAXISDATA | SCH_BID_Y1AXISDATA |
      | IRU               | GENERATOR     | 20                | 40                 |
      | IRD               | GENERATOR     | 10                | 1                  |
      | RCU               | INTERTIE      | 50                | 3                  |
      | RCD               | GENERATOR     | 40                | 2                  |
    And the public gets ir_forecasts?BAA_ID=CISO
      | KIND   | MW  |
      | demand | 230 |
    And the public gets ir_histograms?SERIES=net_demand
      | BAA_ID | TAIL | MW  |
      | CISO   | high | 35  |
      | CISO   | low  | -40 |
    And the public gets ir_polynomials?SERIES=demand
      | TAIL | A | B    | C   |
      | high | 0 | 0.1  | 12  |
      | low  | 0 | -0.1 | -17 |
    And the public gets ir_thresholds?BAA_ID=CISO
      | PRODUCT | MINIMUM_MW | MAXIMUM_MW | PERCENTILE_MW |
      | IRU     | 5          | 100        | 60            |
      | IRD     | 6          | 90         | 70            |
    # IRD has the fitted curve, whose one step is at the cap.
    And the public gets ir_demand_curve_steps?BAA_ID=CISO
      | PRODUCT | STEP | MW  | PRC |
      | IRU     | 1    | 35  | 55  |
      | IRU     | 2    | 40  | 8   |
      | IRD     | 1    | -45 | 55  |
    And SC BIRCH gets default_availability_bid_curves?resource=GAS
      | product | mw  | price |
      | IRU     | 200 | 12    |
      | IRD     | 200 | 55    |
      | RCU     | 200 | 55    |
      | RCD     | 200 | 55    |

    # The IFM's mitigation pass. HYDRO holds all its 30 MW of IRU, and GAS sets the price at 40. GRADE then leaves HYDRO
    # 100 + 20 - 30 = 90 MW of energy, and is worth 50 - 14 = 36. GORGE is worth 25 - 10, and NORTH_ITC 50 - 30.
    # RUC's pass. PEAKER sets RCU at 80 and HYDRO RCD at 2, so GRADE is worth 82, and SOUTH_ITC 80 - 3.
    And the public gets mpm_capacity_prices, including
      | MARKET_RUN_ID | NODE | PRODUCT | PRC | CONGESTION_PRC |
      | DAM           | CITY | IRU     | 40  | 0              |
      | DAM           | WEST | IRU     | 4   | -36            |
      | DAM           | WEST | IRD     | 4   | 0              |
      | RUC           | CITY | RCU     | 80  | 0              |
      | RUC           | WEST | RCD     | 2   | 82             |
    And the public gets mpm_branch_shadow_prices
      | MARKET_RUN_ID | NOMOGRAM_ID | DUE_TO  | PRC |
      | DAM           | GRADE       | IRU     | 36  |
      | DAM           | GORGE       | IRU     | 15  |
      | RUC           | GRADE       | RCU+RCD | 82  |
    And the public gets mpm_intertie_shadow_prices
      | MARKET_RUN_ID | TI_ID     | TI_DIRECTION | PRODUCT | PRC |
      | DAM           | NORTH_ITC | import       | IRU     | 20  |
      | DAM           | NORTH_ITC | import       | IRD     | 20  |
      | RUC           | SOUTH_ITC | import       | RCU     | 77  |
      | RUC           | SOUTH_ITC | import       | RCD     | 77  |
    # Three sellers hold all that relieves GRADE. Measured against WEST, nothing relieves GORGE.
    And the public gets competitive_branches
      | MARKET_RUN_ID | NOMOGRAM_ID | COMPETITIVE |
      | DAM           | GRADE       | no          |
      | DAM           | GORGE       | yes         |
      | RUC           | GRADE       | no          |
    And the public gets competitive_interties
      | MARKET_RUN_ID | TI_ID     | COMPETITIVE |
      | DAM           | NORTH_ITC | yes         |
      | RUC           | SOUTH_ITC | yes         |
    # Both default bids are above the competitive prices, 40 - 36 and 80 - 82.
    And SC BIRCH gets mitigated_capacity_bids
      | resource | product | market_pass | clean_price | mitigated_price |
      | GAS      | IRU     | IFM-MPM     | 40          | 12              |
      | PEAKER   | RCU     | RUC-MPM     | 80          | 55              |
    And SC ALDER gets no rows of mitigated_capacity_bids

    # The IFM. GAS now holds its 20 MW of IRU, the 5 MW worth 8 go unbought, and HYDRO holds the other 15. HYDRO makes
    # 120 - 15 = 105 MW and GAS 220 - 30 - 105 = 85. GRADE is worth 50 - 20 = 30, so IRU at CITY costs 2 + 30.
    # RUC. Without WAGER, GRADE takes only 100 MW of HYDRO, which is 5 of RCD. RCU is 230 - 220 + 5 = 15 MW: 10 on
    # SOUTH_ITC, 3 of GAS and 2 of PEAKER, which is started and sets the price at 55. GRADE is worth 55 + 2.
    And the public gets nodal_capacity_prices, including
      | MARKET_RUN_ID | NODE | PRODUCT | PRC | CAPACITY_PRC | CONGESTION_PRC |
      | DAM           | CITY | IRU     | 32  | 32           | 0              |
      | DAM           | WEST | IRU     | 2   | 32           | -30            |
      | DAM           | CITY | IRD     | 4   | 4            | 0              |
      | DAM           | WEST | IRD     | 4   | 4            | 0              |
      | RUC           | CITY | RCU     | 55  | 55           | 0              |
      | RUC           | WEST | RCU     | -2  | 55           | -57            |
      | RUC           | CITY | RCD     | -55 | -55          | 0              |
      | RUC           | WEST | RCD     | 2   | -55          | 57             |
    And the public gets ir_constraint_results, including
      | BAA_GRP_ID | PRODUCT | MW | PRC |
      | CISO       | IRU     | 35 | 32  |
      | CISO       | IRD     | 45 | 4   |
      | PACE       | IRU     | 10 | 16  |
    And the public gets branch_shadow_prices
      | MARKET_RUN_ID | NOMOGRAM_ID | DUE_TO  | PRC |
      | DAM           | GRADE       | IRU     | 30  |
      | DAM           | GORGE       | IRU     | 15  |
      | RUC           | GRADE       | RCU+RCD | 57  |
    And the public gets intertie_shadow_prices
      | MARKET_RUN_ID | TI_ID     | PRODUCT | PRC |
      | DAM           | NORTH_ITC | IRU     | 20  |
      | DAM           | NORTH_ITC | IRD     | 20  |
      | RUC           | SOUTH_ITC | RCU     | 52  |
      | RUC           | SOUTH_ITC | RCD     | 52  |
    And the public gets baa_capacity_awards?BAA_ID=CISO
      | PRODUCT | MW |
      | IRU     | 35 |
      | IRD     | 45 |
      | RCU     | 15 |
      | RCD     | 5  |
    And the public gets ir_requirements_and_surplus?BAA_ID=CISO
      | PRODUCT | APNODE   | REQUIREMENT_MW | SURPLUS_MW |
      | IRU     | CISO_HUB | 40             | 5          |
      | IRD     | CISO_HUB | 45             | 0          |
    And the public gets ir_zone_surplus?ZONE=COAST
      | PRODUCT | APNODE     | SURPLUS_MW |
      | IRU     | COAST_APND | 5          |
      | IRD     | COAST_APND | 0          |
    And the public gets demand_hub_prices?BAA_ID=CISO
      | PRODUCT | APNODE   | PRC |
      | IRU     | CISO_HUB | 32  |
      | IRD     | CISO_HUB | 4   |
    And the public gets surplus_zone_prices?ZONE=COAST
      | PRODUCT | APNODE     | PRC |
      | IRU     | COAST_APND | 32  |
      | IRD     | COAST_APND | 4   |
    And SC ALDER gets capacity_resource_awards
      | resource | product | award_mw |
      | HYDRO    | IRU     | 15       |
      | HYDRO    | IRD     | 10       |
      | HYDRO    | RCU     | 0        |
      | HYDRO    | RCD     | 5        |
    And SC BIRCH gets capacity_resource_awards
      | resource | product | award_mw |
      | GAS      | IRU     | 20       |
      | GAS      | IRD     | 35       |
      | GAS      | RCU     | 3        |
      | GAS      | RCD     | 0        |
      | PEAKER   | RCU     | 2        |
    And SC ALDER gets capacity_resource_prices
      | resource | product | price |
      | HYDRO    | IRU     | 2     |
      | HYDRO    | IRD     | 4     |
      | HYDRO    | RCU     | -2    |
      | HYDRO    | RCD     | 2     |
    And SC DELTA gets capacity_resource_prices
      | resource | product | price | capacity | congestion |
      | SOUTH    | RCU     | 3     | 55       | -52        |
    And LSE CEDAR gets lse_resource_awards
      | resource | product | award_mw | true_up_flag |
      | HYDRO    | IRU     | 15       | opt_in       |
      | HYDRO    | IRD     | 10       | opt_in       |
      | HYDRO    | RCD     | 5        | opt_in       |
      | SOUTH    | RCU     | 10       | opt_in       |
    And SC ALDER gets ir_node_shift_factors, including
      | scenario | branch | node  | shift_factor |
      | IRU      | GRADE  | WEST  | 1            |
      | IRU      | GORGE  | PLAIN | 1            |
    And SC BIRCH gets schedule_forecasted_movement?resource=GAS
      | schedule_type | mw |
      | day_ahead     | 12 |
    And SC NEVP gets schedule_forecasted_movement
      | resource | schedule_type | mw |
      | STEAM    | base          | 6  |
    And SC ELM gets virtual_forecasted_movement
      | node | mw  |
      | WEST | -12 |

    # Payments are award times price. No-pay takes RC before IR, and spares what IR can ramp in five minutes.
    #   GAS up:     94 - 85 = 9 MW are left. It owes 20 - (10 - 12 / 12) = 11 of IRU, so it lacks 2, and all 3 of RCU.
    #   GAS down:   85 - 75 = 10 MW are left. It owes 35 - 10 = 25 of IRD, so it lacks 15.
    #   HYDRO down: 105 - 93 = 12 MW are left, which is all 10 of IRD but only 2 of the 5 of RCD.
    And SC BIRCH gets settlement_statement_lines?charge=da_capacity_payment
      | resource | other_keys  | amount |
      | GAS      | product=IRU | -640   |
      | GAS      | product=IRD | -140   |
      | GAS      | product=RCU | -165   |
      | PEAKER   | product=RCU | -110   |
    And SC BIRCH gets settlement_statement_lines?charge=unavailable_capacity
      | resource | other_keys  | quantity | price | amount |
      | GAS      | product=IRU | 2        | 32    | 64     |
      | GAS      | product=IRD | 15       | 4     | 60     |
      | GAS      | product=RCU | 3        | 55    | 165    |
    And SC ALDER gets settlement_statement_lines?charge=unavailable_capacity
      | resource | other_keys  | quantity | price | amount |
      | HYDRO    | product=RCD | 3        | 2     | 6      |
    And the public gets zonal_capacity_settlements?ZONE=COAST
      | PRODUCT | PAYMENT | NO_PAY |
      | IRU     | -670    | 64     |
      | IRD     | -180    | 60     |
      | RCU     | -305    | 165    |
      | RCD     | -10     | 6      |

    # The costs, less no-pay, are IRU 35 * 32 - 64 = 1056 for 33 MW, IRD 120, RCU 140 for 12 MW, and RCD 4.
    # HOMES took 10 MW beyond its schedule, which is tier 1 of IRU and RCU, and WAGER caused the RCD.
    And SC CEDAR gets settlement_statement_lines?charge=capacity_tier_1
      | other_keys  | quantity | amount |
      | product=IRU | 10       | 320    |
      | product=RCU | 10       | 116.67 |
    And SC CEDAR gets settlement_statement_lines?charge=capacity_tier_2
      | other_keys  | amount |
      | product=IRU | 736    |
      | product=IRD | 120    |
      | product=RCU | 23.33  |
    And SC ELM gets settlement_statement_lines?charge=capacity_tier_1
      | other_keys  | quantity | amount |
      | product=RCD | 20       | 4      |

    # GAS's 18 MW of delivered IRU earn 32 - 12 each toward its minimum load cost: 1000 - 360.
    # PEAKER's RCU earns only its bid, so all that RUC's start costs is recovered.
    And SC BIRCH gets settlement_statement_lines?charge=bid_cost_recovery
      | resource | other_keys        | amount |
      | GAS      | uplift_market=IFM | -640   |
      | PEAKER   | uplift_market=RUC | -100   |

    # In real time HYDRO falls to 93 MW and GAS makes 87, which leaves it 7 of FRU. The demand curve sets FRU at 6.
    # GAS buys back 9 - 7 MW of the five-minute portion of its IRU. It also buys back the 1 MW of day-ahead movement,
    # in the three quarter hours that have a next one to move to.
    And SC BIRCH gets settlement_statement_lines?resource=GAS, including
      | charge                 | other_keys                   | quantity | amount |
      | uncertainty_settlement | rt_market=RTPD, direction=up | -2       | 12     |
      | movement_settlement    | rt_market=RTPD, direction=up | -0.75    | 4.5    |

    # Market services count 85 MW of energy, 60 of IR and RC, and 2 instructed. Five of seven segments are IR and RC.
    And SC BIRCH gets settlement_statement_lines, including
      | charge                 | quantity | price | amount |
      | grid_management_charge | 147      | 0.15  | 22.05  |
      | bid_transaction_fee    |          |       | 0.04   |

    # HYDRO's IRD runs from 105 down to 95 MW, of which 5 were bid at 14: 5 * (20 - 14) / 4 is lost in a quarter hour.
    And LSE CEDAR gets overlapping_ra_capacity?interval_start=2026-06-01 00:15
      | resource | product | mw | lost_opportunity_cost |
      | HYDRO    | IRU     | 15 | 0                     |
      | HYDRO    | IRD     | 10 | 7.5                   |
      | HYDRO    | RCD     | 2  |                       |
      | SOUTH    | RCU     | 10 |                       |
    # HYDRO hands over 15 * 2 + (10 * 4 - 30) + 2 * 2 = 44, and SOUTH 10 * 3.
    And SC ALDER gets settlement_statement, including
      | charge              | amount |
      | da_capacity_payment | -80    |
      | ra_true_up_charge   | 44     |
    And LSE CEDAR gets settlement_statement, including
      | charge             | amount |
      | ra_true_up_payment | -74    |

    # GRADE collects 85 * 30 on energy and 15 * 30 on IRU, and NORTH_ITC 30 * 20. The CRR is paid in full for its 90 MW,
    # which is more than flows as energy alone, and demand gets the rest. GORGE collects (40 + 10) * 15 for PACE.
    And SC FIR gets settlement_statement
      | charge       | amount |
      | crr_notional | -2700  |
    And SC CEDAR gets settlement_statement, including
      | charge      | amount |
      | crr_balance | -900   |
    And SC PACE gets settlement_statement, including
      | charge               | amount |
      | da_congestion_offset | -750   |
    And the da congestion offset is
      | baa  | party         | energy_revenue | reserve_revenue |
      | CISO | CRR_BALANCING | 3150           | 450             |
      | PACE | PACE          | 600            | 150             |
    And books_close finds nothing

    And the public is refused capacity_resource_awards
    And the public is refused ir_node_shift_factors
    And the public is refused settlement_statement
    And LSE BIRCH gets no rows of overlapping_ra_capacity
    And SC ALDER gets no rows of settlement_statement?party=BIRCH

  @DAME-MSIM-15040
  Scenario: With deployment factors of 50%, the same room on a line holds twice the reserve
    Given deployment_factor is 0.5
    When every stage runs
    # Each MW of HYDRO's IRU takes half a MW of GRADE, which is worth 30. So GAS's bid of 40 falls only to 40 - 15.
    Then SC BIRCH gets mitigated_capacity_bids
      | resource | product | mitigated_price |
      | GAS      | IRU     | 25              |
      | PEAKER   | RCU     | 55              |
    # HYDRO's IRU costs 2 + 15 at CITY, so all 30 MW clear. GAS holds 5 and sets the price. Energy and RUC stay.
    And SC ALDER gets capacity_resource_awards
      | product | award_mw |
      | IRU     | 30       |
      | IRD     | 10       |
      | RCU     | 0        |
      | RCD     | 5        |
    And SC ALDER gets day_ahead_energy_schedules
      | resource | mw  | lmp |
      | HYDRO    | 105 | 20  |
    And the public gets nodal_capacity_prices, including
      | NODE | PRODUCT | PRC | CONGESTION_PRC |
      | CITY | IRU     | 25  | 0              |
      | WEST | IRU     | 10  | -15            |
      | TOWN | IRU     | 8.5 | 0              |
      | WEST | IRD     | 4   | 0              |
      | CITY | RCU     | 55  | 0              |
      | WEST | RCD     | 2   | 57             |
    And the public gets branch_shadow_prices
      | NOMOGRAM_ID | DUE_TO  | PRC |
      | GRADE       | IRU     | 30  |
      | GORGE       | IRU     | 15  |
      | GRADE       | RCU+RCD | 57  |
    And SC ALDER gets ir_node_shift_factors, including
      | scenario | branch | node | shift_factor |
      | IRU      | GRADE  | WEST | 1            |
    # IRU is paid 30 * 10 + 5 * 25, and GAS's 5 MW now fit under its derate, with 3 of RCU above them.
    And the public gets zonal_capacity_settlements?ZONE=COAST
      | PRODUCT | PAYMENT | NO_PAY |
      | IRU     | -425    | 0      |
      | IRD     | -180    | 60     |
      | RCU     | -305    | 0      |
      | RCD     | -10     | 6      |
    # Demand bears 35 * 25 + 120 + 305 = 1300, of which tier 1 is 10 * 25 + 10 * 305 / 15. The true-up gains 300 - 30.
    And SC CEDAR gets settlement_statement, including
      | charge             | amount |
      | capacity_tier_1    | 453.33 |
      | capacity_tier_2    | 846.67 |
      | ra_true_up_payment | -344   |
      | crr_balance        | -900   |
    # GAS's IRU now earns only its bid, so it recovers all its minimum load cost, as PEAKER does.
    And SC BIRCH gets settlement_statement, including
      | charge            | amount |
      | bid_cost_recovery | -1100  |
    # Reserve pays congestion on half its MW: 30 * 15 on GRADE, and 10 * 7.5 on GORGE, where COAL now makes 45 MW.
    And the da congestion offset is
      | baa  | energy_revenue | reserve_revenue |
      | CISO | 3150           | 450             |
      | PACE | 675            | 75              |
    And SC FIR gets settlement_statement
      | charge       | amount |
      | crr_notional | -2700  |
    And books_close finds nothing
    And SC BIRCH gets no rows of capacity_resource_awards?resource=HYDRO

  @DAME-MSIM-15060
  Scenario: A line that the operator takes out of the deployment scenarios limits only energy
    When the ISO operator opens constraint_activation
    And they submit switch_deployment_constraint
      | target_kind | target_name | direction | from_day   | action  |
      | branch      | GRADE       | up        | 2026-06-01 | disable |
    And they submit switch_deployment_constraint
      | target_kind | target_name | direction | from_day   | action  |
      | branch      | GRADE       | down      | 2026-06-01 | disable |
    And every stage runs
    Then the ISO operator gets deployment_activation, including
      | target_name | in_base | iru | ird |
      | GRADE       | yes     | no  | no  |
      | GORGE       | yes     | yes | yes |
    And the public gets branch_shadow_prices
      | NOMOGRAM_ID | DUE_TO  | PRC |
      | GRADE       | EN      | 30  |
      | GORGE       | IRU     | 15  |
      | GRADE       | RCU+RCD | 57  |
    And SC ALDER gets ir_node_shift_factors, with no row for
      | branch |
      | GRADE  |
    # HYDRO fills the line with 100 + 20 MW of energy and still holds 30 of IRU. RUC takes those 20 back as RCD.
    And SC ALDER gets day_ahead_energy_schedules
      | resource | mw  | lmp |
      | HYDRO    | 120 | 20  |
    And SC ALDER gets capacity_resource_awards
      | product | award_mw |
      | IRU     | 30       |
      | IRD     | 10       |
      | RCU     | 0        |
      | RCD     | 20       |
    # No congestion raises the price of IRU, so GAS's bid is not mitigated, and its 5 MW set the price at both ends.
    And SC BIRCH gets mitigated_capacity_bids
      | resource | product |
      | PEAKER   | RCU     |
    And the public gets nodal_capacity_prices, including
      | NODE  | PRODUCT | PRC | CONGESTION_PRC |
      | CITY  | IRU     | 40  | 0              |
      | WEST  | IRU     | 40  | 0              |
      | PLAIN | IRU     | 1   | -15            |
      | WEST  | IRD     | 4   | 0              |
      | CITY  | RCU     | 55  | 0              |
      | WEST  | RCD     | 2   | 57             |
    # RCU is 10 * 3 + 20 * 55. GAS's schedule of 70 MW is below its rerate, so it lacks all the IRD that it owes.
    # That is 35 - (10 - 3 / 12) MW, since it fell from 73. HYDRO has 120 - 93 - 10 = 17 MW for its 20 of RCD.
    And the public gets zonal_capacity_settlements?ZONE=COAST
      | PRODUCT | PAYMENT | NO_PAY |
      | IRU     | -1400   | 0      |
      | IRD     | -180    | 101    |
      | RCU     | -1130   | 0      |
      | RCD     | -40     | 6      |
    # HYDRO is paid 1200 + 40 + 40. The true-up takes all of that but the RCD that it lacks.
    And SC ALDER gets settlement_statement, including
      | charge               | amount |
      | da_capacity_payment  | -1280  |
      | unavailable_capacity | 6      |
      | ra_true_up_charge    | 1274   |
    # Energy alone now funds the CRR: 100 * 30 on GRADE, beside the 600 of NORTH_ITC.
    And the da congestion offset is
      | baa  | energy_revenue | reserve_revenue |
      | CISO | 3600           | 0               |
      | PACE | 600            | 150             |
    And SC FIR gets settlement_statement
      | charge       | amount |
      | crr_notional | -2700  |
    And books_close finds nothing
    And SC ALDER is refused constraint_activation
