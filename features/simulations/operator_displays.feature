Feature: What EIM operators see of an hour of the market
  The ISO clears its IFM, and PACE and NEVP submit base schedules. Each pair of nodes is joined by two equal lines.

      HILL ==== TOWN ==== CITY ==== DESERT
      PACE      PACE      CISO      NEVP

  @EIM20-MSIM-001
  Scenario: Each operator overrides a contingency, and PACE's follows the hour on the BAAOP displays
    Given the baas
      | baa  | edam_flag |
      | CISO | yes       |
      | PACE | no        |
      | NEVP | no        |
    And the nodes
      | node   | baa  | typical_load |
      | HILL   | PACE | 0            |
      | TOWN   | PACE | 200          |
      | CITY   | CISO | 300          |
      | DESERT | NEVP | 50           |
    And unless stated, the branches have
      | reactance | normal_rating |
      | 0.1       | 500           |
    And the branches
      | branch | from_node | to_node | emergency_rating |
      | HILL_1 | HILL      | TOWN    | 60               |
      | HILL_2 | HILL      | TOWN    | 100              |
      | EAST_1 | TOWN      | CITY    | 500              |
      | EAST_2 | TOWN      | CITY    | 500              |
      | SPUR_1 | DESERT    | CITY    | 500              |
      | SPUR_2 | DESERT    | CITY    | 500              |
    And the contingency branches
      | contingency | branch |
      | LOSE_HILL_1 | HILL_1 |
      | LOSE_HILL_2 | HILL_2 |
      | LOSE_EAST_1 | EAST_1 |
      | LOSE_EAST_2 | EAST_2 |
      | LOSE_SPUR_1 | SPUR_1 |
      | LOSE_SPUR_2 | SPUR_2 |
    And the contingency lists
      | baa  | contingency | ems_active |
      | PACE | LOSE_HILL_1 | yes        |
      | PACE | LOSE_HILL_2 | yes        |
      | CISO | LOSE_EAST_1 | yes        |
      | CISO | LOSE_EAST_2 | yes        |
      | NEVP | LOSE_SPUR_1 | yes        |
      | NEVP | LOSE_SPUR_2 | yes        |
    And the transfer paths
      | path  | from_baa | to_baa | transfer_type | transfer_limit |
      | FIRM  | PACE     | CISO   | base          | 10             |
      | SLOW  | PACE     | CISO   | static        | 15             |
      | FAST  | PACE     | CISO   | dynamic       | 20             |
      | SOUTH | NEVP     | CISO   | dynamic       | 30             |
    And the base transfers
      | path | mw |
      | FIRM | 10 |
    And the transfer locks
      | path  | interval_start   | mw | reason        |
      | SOUTH | 2026-06-01 00:30 | 0  | Relay testing |
      | SOUTH | 2026-06-01 00:35 | 0  | Relay testing |
    And the resources
      | resource | resource_type | sc    | node   | pmin | pmax | ramp_rate | must_run |
      | WIND     | wind          | PACE  | HILL   | 0    | 200  |           | no       |
      | COAL     | generator     | PACE  | TOWN   | 20   | 150  | 2         | yes      |
      | GAS      | generator     | BIRCH | CITY   | 0    | 500  |           | yes      |
      | BREEZE   | wind          | BIRCH | CITY   | 0    | 60   |           | no       |
      | HOMES    | load          | CEDAR | CITY   | 0    | 400  |           | no       |
      | STEAM    | generator     | NEVP  | DESERT | 0    | 100  |           | yes      |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 500   | 50    |
      | BREEZE   | 1       | 60    | 1     |
    And the self schedules
      | resource | mw  |
      | HOMES    | 300 |
    And the base schedules
      | resource | mw  |
      | WIND     | 100 |
      | COAL     | 110 |
      | STEAM    | 50  |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | WIND     | 1       | 200   | 5     |
      | COAL     | 1       | 150   | 30    |
    And the ver forecasts
      | resource | mw  |
      | WIND     | 120 |
      | BREEZE   | 40  |
    And the forecasts
      | baa  | market | kind   | interval_start   | mw  |
      | CISO | DAM    | demand | 2026-06-01 00:00 | 300 |
      | PACE | DAM    | demand | 2026-06-01 00:00 | 200 |
      | NEVP | DAM    | demand | 2026-06-01 00:00 | 50  |
      | CISO | RTPD   | demand | 2026-06-01 00:00 | 300 |
      | PACE | RTPD   | demand | 2026-06-01 00:15 | 204 |
      | CISO | RTPD   | wind   | 2026-06-01 00:45 | 45  |
      | PACE | RTPD   | wind   | 2026-06-01 00:45 | 130 |
      | PACE | RTD    | wind   | 2026-06-01 00:55 | 135 |
    And the additional capacity
      | baa  | direction | mw |
      | PACE | up        | 12 |
      | PACE | down      | 8  |
    And the clock advances to 2026-05-31 22:00
    When BAA entity CISO opens contingency_editor
    And they submit override_contingency
      | contingency | action     |
      | LOSE_EAST_2 | deactivate |
    And BAA entity NEVP opens contingency_editor
    And they submit override_contingency
      | contingency | action     |
      | LOSE_SPUR_2 | deactivate |
    And BAA entity PACE opens contingency_editor
    And they submit override_contingency
      | contingency | action     |
      | LOSE_HILL_2 | deactivate |
    And every stage runs
    Then SC BIRCH gets day_ahead_energy_schedules
      | resource | mw  | lmp |
      | GAS      | 260 | 50  |
      | BREEZE   | 40  | 50  |
    And the ISO operator gets contingency_settings
      | contingency | ems_active | stuc | rtpd | rtd |
      | LOSE_HILL_1 | yes        | yes  | yes  | yes |
      | LOSE_HILL_2 | yes        | no   | no   | no  |
      | LOSE_EAST_1 | yes        | yes  | yes  | yes |
      | LOSE_EAST_2 | yes        | no   | no   | no  |
      | LOSE_SPUR_1 | yes        | yes  | yes  | yes |
      | LOSE_SPUR_2 | yes        | no   | no   | no  |

    # The override lets WIND make 100 MW and not 60. PACE is cheaper than the ISO, so it sends all 45 MW that its paths
    # carry, and COAL makes 200 + 45 - 100. Each display opens on the hour's last interval.
    When BAA entity PACE opens one_line_diagram
    Then on the page, ".drawing .generator:has(.machine) text" reads 100.0 MW; WIND; 145.0 MW; COAL
    And on the page, ".drawing .reading" reads 5.00 $/MWh; 30.00 $/MWh
    And on the page, ".drawing text:not(.bus text, .branch text)" reads nothing
    And the filter interval_start is set to 2026-06-01 00:55

    # COAL is 5 MW below its Pmax, and can fall 2 MW a minute. WIND is 35 MW below RTD's forecast, and 30 below RTPD's.
    When BAA entity PACE opens rtd_dispatch_control
    Then the page's dispatch_instructions is
      | resource | dot | remaining_ramp_up | remaining_ramp_down | supplemental_dot |
      | COAL     | 145 | 5                 | 10                  |                  |
      | WIND     | 100 | 35                | 100                 | -35              |
    When BAA entity PACE opens rtpd_dispatch_control
    Then the page's dispatch_instructions is
      | resource | dot | remaining_ramp_up | remaining_ramp_down | supplemental_dot |
      | COAL     | 145 | 5                 | 30                  |                  |
      | WIND     | 100 | 30                | 100                 | -30              |

    # The plan is balanced, but for 4 MW more demand at 00:15. Up, COAL has 40 MW and WIND 20. Down, 90 and 100.
    When BAA entity PACE opens capacity_test_viewer?test=T-40
    Then the page's capacity_test_review is
      | direction | worst_interval   | requirement | capacity | result |
      | up        | 2026-06-01 00:15 | 16          | 60       | Pass   |
      | down      | 2026-06-01 00:00 | 8           | 190      | Pass   |

    When BAA entity PACE opens rtpd_etsr_details
    Then the page's etsr_details is
      | path | etsr_type | dot |
      | FIRM | base      | 10  |
      | SLOW | static    | 15  |
      | FAST | dynamic   | 20  |
    When BAA entity PACE opens rtd_etsr_details
    Then the page's etsr_deltas is
      | adjacent_baa | base | static | dynamic | dot |
      | CISO         | 10   | 15     | 20      | 45  |
    # The lock is on a path of its neighbour's.
    And the page's etsr_locks is
      | path  | exporter | importer | locked_from      | locked_until     | reason        |
      | SOUTH | NEVP     | CISO     | 2026-06-01 00:30 | 2026-06-01 00:40 | Relay testing |

    # One more MW on HILL_2 would put WIND in COAL's place, and save 30 - 5.
    When BAA entity PACE opens congestion_viewer?rt_market=RTD&limit_name=HILL_2
    Then the page's resource_congestion is
      | resource | na_case     | shadow_price | shift_factor | component | congestion_lmp |
      | WIND     | LOSE_HILL_1 | 25           | 1            | -25       | -25            |
    When BAA entity PACE opens shift_factor_viewer?rt_market=RTPD
    Then the page's resource_shift_factors is
      | resource | network_element | na_case     | shift_factor |
      | WIND     | HILL_2          | LOSE_HILL_1 | 1            |

    And BAA entity NEVP gets no rows of dispatch_instructions?baa=PACE
    And SC BIRCH is refused rtd_dispatch_control
    And the public is refused one_line_diagram
