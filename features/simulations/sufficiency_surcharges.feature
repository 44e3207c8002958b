@EIBPR-MSIM-303
Feature: Market simulations of the day-ahead sufficiency evaluation and its surcharges
  Each BAA has 100 MW of load and one generator of 40 to 300 MW. Upward it must offer 100 + 20 of IRU + 10 of spin =
  130 MW, and a derate makes it fail. Downward it must reach 100 - 20 of IRD - 5 of regulation = 75 MW, and a
  self-schedule makes it fail. The day is a Monday, so hours 7 and 8 are on-peak.

  NORTH and SOUTH have metered demand of 60 and 40 MWh, but in hour 7 of 80 and 40.

  Background:
    Given a day of 8 hours
    And surcharge_price[on_peak_upward] is 100
    And surcharge_price[off_peak_upward] is 50
    And surcharge_price[downward] is 25
    And the nodes
      | node | baa  | zone  | typical_load |
      | CITY | CISO | COAST | 100          |
      | FARM | PACE | PLAIN | 100          |
      | PORT | PGE  | RIVER | 100          |
    And the zones
      | zone  | baa  |
      | COAST | CISO |
      | PLAIN | PACE |
      | RIVER | PGE  |
    And the resources
      | resource | resource_type | node | sc    | pmin | pmax | must_run |
      | GAS      | generator     | CITY | ALDER | 40   | 300  | yes      |
      | COAL     | generator     | FARM | PACE  | 40   | 300  | yes      |
      | HYDRO    | generator     | PORT | PGE   | 40   | 300  | yes      |
      | HOMES    | load          | CITY | NORTH | 0    | 100  | no       |
      | MILL     | load          | CITY | SOUTH | 0    | 100  | no       |
      | FARMS    | load          | FARM | PACE  | 0    | 100  | no       |
      | DOCKS    | load          | PORT | PGE   | 0    | 100  | no       |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 300   | 40    |
      | COAL     | 1       | 300   | 30    |
      | HYDRO    | 1       | 300   | 20    |
    And the self schedules
      | resource | mw  |
      | HOMES    | 60  |
      | MILL     | 40  |
      | FARMS    | 100 |
      | DOCKS    | 100 |
    And the capacity bids
      | resource | product | mw | price |
      | GAS      | IRU     | 30 | 4     |
      | GAS      | IRD     | 30 | 3     |
      | GAS      | SR      | 30 | 2     |
      | GAS      | RD      | 30 | 1     |
      | COAL     | IRU     | 30 | 4     |
      | COAL     | IRD     | 30 | 3     |
      | COAL     | SR      | 30 | 2     |
      | COAL     | RD      | 30 | 1     |
      | HYDRO    | IRU     | 30 | 4     |
      | HYDRO    | IRD     | 30 | 3     |
      | HYDRO    | SR      | 30 | 2     |
      | HYDRO    | RD      | 30 | 1     |
    And the ir requirements
      | baa  | direction | mw |
      | CISO | up        | 20 |
      | CISO | down      | 20 |
      | PACE | up        | 20 |
      | PACE | down      | 20 |
      | PGE  | up        | 20 |
      | PGE  | down      | 20 |
    And the as regions
      | region | node |
      | CISO   | CITY |
      | PACE   | FARM |
      | PGE    | PORT |
    And the as requirements
      | region | product | mw |
      | CISO   | SR      | 10 |
      | CISO   | RD      | 5  |
      | PACE   | SR      | 10 |
      | PACE   | RD      | 5  |
      | PGE    | SR      | 10 |
      | PGE    | RD      | 5  |
    And unless stated, the forecasts have
      | market | kind   | mw  |
      | DAM    | demand | 100 |
    And the forecasts
      | baa  | interval_start   |
      | CISO | 2026-06-01 00:00 |
      | CISO | 2026-06-01 01:00 |
      | CISO | 2026-06-01 02:00 |
      | CISO | 2026-06-01 03:00 |
      | CISO | 2026-06-01 04:00 |
      | CISO | 2026-06-01 05:00 |
      | CISO | 2026-06-01 06:00 |
      | CISO | 2026-06-01 07:00 |
      | PACE | 2026-06-01 00:00 |
      | PACE | 2026-06-01 01:00 |
      | PACE | 2026-06-01 02:00 |
      | PACE | 2026-06-01 03:00 |
      | PACE | 2026-06-01 04:00 |
      | PACE | 2026-06-01 05:00 |
      | PACE | 2026-06-01 06:00 |
      | PACE | 2026-06-01 07:00 |
      | PGE  | 2026-06-01 00:00 |
      | PGE  | 2026-06-01 01:00 |
      | PGE  | 2026-06-01 02:00 |
      | PGE  | 2026-06-01 03:00 |
      | PGE  | 2026-06-01 04:00 |
      | PGE  | 2026-06-01 05:00 |
      | PGE  | 2026-06-01 06:00 |
      | PGE  | 2026-06-01 07:00 |
    And the transfer paths
      | path      | from_baa | to_baa | released |
      | CISO_PACE | CISO     | PACE   | no       |
      | CISO_PGE  | CISO     | PGE    | no       |
      | PACE_PGE  | PACE     | PGE    | no       |
    # 20 MWh more than this interval's 5.
    And the meter data
      | resource | interval_start   | mwh |
      | HOMES    | 2026-06-01 06:00 | 25  |

  @EIBPR-MSIM-303A
  Scenario: CISO fails upward, pays on-peak and off-peak, and earns nothing for the hour in which it helps
    Given the operating limits
      | resource | hour | upper |
      | GAS      | 2    | 110   |
      | HYDRO    | 4    | 110   |
      | GAS      | 7    | 100   |
      | GAS      | 8    | 115   |
    And the transfer schedules
      | path      | hour | mw  |
      | CISO_PACE | 2    | -30 |
      | CISO_PGE  | 4    | 24  |
      | PACE_PGE  | 4    | 6   |
      | CISO_PACE | 7    | -30 |
      | CISO_PACE | 8    | -30 |
    When every stage runs
    # Both on-peak deficiencies are of tier 3, being over half of the IRU requirement.
    Then the public gets day_ahead_rse_results?RESULT=FAIL
      | BAA_ID | DIRECTION | OPR_HR | DEFICIENCY_MW |
      | CISO   | up        | 2      | 20            |
      | PGE    | up        | 4      | 20            |
      | CISO   | up        | 7      | 30            |
      | CISO   | up        | 8      | 15            |
    # 20 * 50, 30 * 100 and 15 * 100.
    And SC NORTH gets settlement_statement_lines?charge=rse_surcharge
      | hour | other_keys                                   | amount |
      | 2    | direction=up, surcharge_type=off_peak_upward | 600    |
      | 7    | direction=up, surcharge_type=on_peak_upward  | 2000   |
      | 8    | direction=up, surcharge_type=on_peak_upward  | 900    |
    And SC SOUTH gets settlement_statement_lines?charge=rse_surcharge
      | hour | other_keys                                   | amount |
      | 2    | direction=up, surcharge_type=off_peak_upward | 400    |
      | 7    | direction=up, surcharge_type=on_peak_upward  | 1000   |
      | 8    | direction=up, surcharge_type=on_peak_upward  | 600    |
    And the ISO operator gets settlement_statement?charge=rse_surcharge
      | party | amount |
      | NORTH | 3500   |
      | SOUTH | 2000   |
      | PGE   | 1000   |
    # Only PACE passes all day.
    And the ISO operator gets settlement_statement?charge=rse_surcharge_revenue
      | party | amount |
      | PACE  | -6500  |
    And SC ALDER gets no rows of settlement_statement?charge=rse_surcharge
    And the public is refused settlement_statement

  @EIBPR-MSIM-303B
  Scenario: CISO fails downward, pays, and earns nothing for the hour in which it helps
    Given the self schedules
      | resource | hour | mw |
      | GAS      | 3    | 90 |
      | HYDRO    | 5    | 95 |
      | GAS      | 7    | 99 |
    And the transfer schedules
      | path      | hour | mw  |
      | CISO_PACE | 3    | 30  |
      | CISO_PGE  | 5    | -24 |
      | PACE_PGE  | 5    | -6  |
      | CISO_PACE | 7    | 30  |
    When every stage runs
    Then the public gets day_ahead_rse_results?RESULT=FAIL
      | BAA_ID | DIRECTION | OPR_HR | DEFICIENCY_MW |
      | CISO   | down      | 3      | 15            |
      | PGE    | down      | 5      | 20            |
      | CISO   | down      | 7      | 24            |
    # 15 * 25 and 24 * 25.
    And SC NORTH gets settlement_statement_lines?charge=rse_surcharge
      | hour | other_keys                              | amount |
      | 3    | direction=down, surcharge_type=downward | 225    |
      | 7    | direction=down, surcharge_type=downward | 400    |
    And SC SOUTH gets settlement_statement_lines?charge=rse_surcharge
      | hour | other_keys                              | amount |
      | 3    | direction=down, surcharge_type=downward | 150    |
      | 7    | direction=down, surcharge_type=downward | 200    |
    # Only PACE passes all day, and it has PGE's 20 * 25 too.
    And the ISO operator gets settlement_statement?charge=rse_surcharge_revenue
      | party | amount |
      | PACE  | -1475  |

  @EIBPR-MSIM-303C
  Scenario: Every BAA fails upward at some time, so CISO pays for its failed hours and earns in the others
    Given the operating limits
      | resource | hour | upper |
      | GAS      | 2    | 110   |
      | HYDRO    | 4    | 110   |
      | COAL     | 7    | 100   |
      | GAS      | 8    | 115   |
    And the transfer schedules
      | path      | hour | mw  |
      | CISO_PACE | 2    | -30 |
      | CISO_PGE  | 4    | 24  |
      | PACE_PGE  | 4    | 6   |
      | CISO_PACE | 7    | 30  |
      | CISO_PACE | 8    | -30 |
    When every stage runs
    Then the public gets day_ahead_rse_results?RESULT=FAIL
      | BAA_ID | DIRECTION | OPR_HR | DEFICIENCY_MW |
      | CISO   | up        | 2      | 20            |
      | PGE    | up        | 4      | 20            |
      | PACE   | up        | 7      | 30            |
      | CISO   | up        | 8      | 15            |
    # 20 * 50 and 15 * 100.
    And SC NORTH gets settlement_statement_lines?charge=rse_surcharge
      | hour | other_keys                                   | amount |
      | 2    | direction=up, surcharge_type=off_peak_upward | 600    |
      | 8    | direction=up, surcharge_type=on_peak_upward  | 900    |
    And SC SOUTH gets settlement_statement_lines?charge=rse_surcharge
      | hour | other_keys                                   | amount |
      | 2    | direction=up, surcharge_type=off_peak_upward | 400    |
      | 8    | direction=up, surcharge_type=on_peak_upward  | 600    |
    # CISO sends 24 of the 30 MW for PGE's 20 * 50, and all for PACE's 30 * 100.
    And SC NORTH gets settlement_statement_lines?charge=rse_surcharge_revenue
      | hour | other_keys                                   | amount |
      | 4    | surcharge_type=off_peak_upward, direction=up | -480   |
      | 7    | surcharge_type=on_peak_upward, direction=up  | -2000  |
    And SC SOUTH gets settlement_statement_lines?charge=rse_surcharge_revenue
      | hour | other_keys                                   | amount |
      | 4    | surcharge_type=off_peak_upward, direction=up | -320   |
      | 7    | surcharge_type=on_peak_upward, direction=up  | -1000  |

  @EIBPR-MSIM-303D
  Scenario: Every BAA fails downward at some time, so CISO pays for its failed hour and earns in the others
    Given the self schedules
      | resource | hour | mw |
      | GAS      | 3    | 90 |
      | HYDRO    | 5    | 95 |
      | COAL     | 7    | 99 |
    And the transfer schedules
      | path      | hour | mw  |
      | CISO_PACE | 3    | 30  |
      | CISO_PGE  | 5    | -24 |
      | PACE_PGE  | 5    | -6  |
      | CISO_PACE | 7    | -30 |
    When every stage runs
    Then the public gets day_ahead_rse_results?RESULT=FAIL
      | BAA_ID | DIRECTION | OPR_HR | DEFICIENCY_MW |
      | CISO   | down      | 3      | 15            |
      | PGE    | down      | 5      | 20            |
      | PACE   | down      | 7      | 24            |
    # 15 * 25.
    And SC NORTH gets settlement_statement_lines?charge=rse_surcharge
      | hour | other_keys                              | amount |
      | 3    | direction=down, surcharge_type=downward | 225    |
    And SC SOUTH gets settlement_statement_lines?charge=rse_surcharge
      | hour | other_keys                              | amount |
      | 3    | direction=down, surcharge_type=downward | 150    |
    # CISO takes 24 of the 30 MW for PGE's 20 * 25, and all for PACE's 24 * 25.
    And SC NORTH gets settlement_statement_lines?charge=rse_surcharge_revenue
      | hour | other_keys                              | amount |
      | 5    | surcharge_type=downward, direction=down | -240   |
      | 7    | surcharge_type=downward, direction=down | -400   |
    And SC SOUTH gets settlement_statement_lines?charge=rse_surcharge_revenue
      | hour | other_keys                              | amount |
      | 5    | surcharge_type=downward, direction=down | -160   |
      | 7    | surcharge_type=downward, direction=down | -200   |

  @EIBPR-MSIM-303E
  Scenario: CISO passes all day, and shares with PACE what PGE pays for each kind of failure
    Given the operating limits
      | resource | hour | upper |
      | HYDRO    | 4    | 110   |
      | HYDRO    | 7    | 100   |
    And the self schedules
      | resource | hour | mw |
      | HYDRO    | 5    | 95 |
    And the transfer schedules
      | path     | hour | mw  |
      | CISO_PGE | 4    | 24  |
      | PACE_PGE | 4    | 6   |
      | CISO_PGE | 5    | -24 |
      | PACE_PGE | 5    | -6  |
      | CISO_PGE | 7    | 24  |
      | PACE_PGE | 7    | 6   |
    When every stage runs
    Then the public gets day_ahead_rse_results?RESULT=FAIL
      | BAA_ID | DIRECTION | OPR_HR | DEFICIENCY_MW |
      | PGE    | up        | 4      | 20            |
      | PGE    | down      | 5      | 20            |
      | PGE    | up        | 7      | 30            |
    # 20 * 50 + 20 * 25 + 30 * 100, of which CISO earns 24 parts in 30.
    And the ISO operator gets settlement_statement?charge=rse_surcharge
      | party | amount |
      | PGE   | 4500   |
    And SC NORTH gets settlement_statement_lines?charge=rse_surcharge_revenue
      | hour | other_keys                                   | amount |
      | 4    | surcharge_type=off_peak_upward, direction=up | -480   |
      | 5    | surcharge_type=downward, direction=down      | -240   |
      | 7    | surcharge_type=on_peak_upward, direction=up  | -1600  |
    And SC SOUTH gets settlement_statement_lines?charge=rse_surcharge_revenue
      | hour | other_keys                                   | amount |
      | 4    | surcharge_type=off_peak_upward, direction=up | -320   |
      | 5    | surcharge_type=downward, direction=down      | -160   |
      | 7    | surcharge_type=on_peak_upward, direction=up  | -800   |
    And the ISO operator gets settlement_statement?charge=rse_surcharge_revenue
      | party | amount |
      | NORTH | -2320  |
      | SOUTH | -1280  |
      | PACE  | -900   |

  @EIBPR-MSIM-303F
  Scenario: Every BAA passes, the markets publish their results, and no statement has a surcharge or its revenue
    Given the transfer schedules
      | path      | mw  |
      | CISO_PACE | -30 |
      | CISO_PGE  | 10  |
    When every stage runs
    Then the public gets no rows of day_ahead_rse_results?RESULT=FAIL
    And the public gets day_ahead_rse_results?OPR_HR=7
      | BAA_ID | DIRECTION | RESULT |
      | CISO   | up        | PASS   |
      | CISO   | down      | PASS   |
      | PACE   | up        | PASS   |
      | PACE   | down      | PASS   |
      | PGE    | up        | PASS   |
      | PGE    | down      | PASS   |
    And BAA entity CISO gets day_ahead_rse_details?hour=7
      | baa  | direction | supply | obligation | passed |
      | CISO | up        | 300    | 130        | yes    |
      | CISO | down      | 40     | 75         | yes    |
    And SC PACE gets day_ahead_rse_details?hour=2
      | baa  | direction | supply | obligation | passed |
      | PACE | up        | 300    | 130        | yes    |
      | PACE | down      | 40     | 75         | yes    |
    And SC NORTH gets no rows of day_ahead_rse_details
    And the public is refused day_ahead_rse_details
    # GAS makes 100 - 30 + 10 MW in the IFM and in RUC, and holds all of CISO's reserves.
    And SC ALDER gets day_ahead_energy_schedules?hour=7
      | mw | lmp |
      | 80 | 40  |
    And SC ALDER gets day_ahead_service_awards?hour=7
      | product | mw | price |
      | SR      | 10 | 2     |
      | RD      | 5  | 1     |
    And SC ALDER gets capacity_resource_awards?hour=7, including
      | product | award_mw |
      | IRU     | 20       |
      | IRD     | 20       |
    And SC ALDER gets forecasted_generation?hour=7
      | ren_mw |
      | 80     |
    # The statements are there: 8 hours of 60 and of 40 MWh at 40 $/MWh.
    And SC NORTH gets settlement_statement?charge=da_energy
      | amount |
      | 19200  |
    And SC SOUTH gets settlement_statement?charge=da_energy
      | amount |
      | 12800  |
    And the ISO operator gets settlement_statement, with no row for
      | charge                     |
      | rse_surcharge              |
      | rse_surcharge_revenue      |
      | unearned_surcharge_revenue |
