Feature: What an EIM entity reviews in BSAP, CMRI and the Master File

  Background:
    Given the baas
      | baa  | edam_flag | entity_sc |
      | PACE | no        | ALDER     |
    And the nodes
      | node | baa  | typical_load |
      | TOWN | PACE | 100          |
    And unless stated, the resources have
      | sc    | node | must_run |
      | ALDER | TOWN | yes      |
    And unless stated, the forecasts have
      | baa  | kind   | interval_start   |
      | PACE | demand | 2026-06-01 00:00 |

  @EIM20-MSIM-002
  Scenario: Manual dispatches show as base schedule deviations, by resource and for the BAA
    Given the resources
      | resource  | pmax |
      | RAISED    | 100  |
      | CAPPED    | 100  |
      | HELD_UP   | 100  |
      | HELD_DOWN | 100  |
      | SWING     | 200  |
    And the base schedules
      | resource  | mw  |
      | RAISED    | 50  |
      | CAPPED    | 80  |
      | HELD_UP   | 40  |
      | HELD_DOWN | 60  |
      | SWING     | 100 |
    And the rt energy bids
      | resource  | segment | to_mw | price |
      | RAISED    | 1       | 100   | 60    |
      | CAPPED    | 1       | 100   | 10    |
      | HELD_UP   | 1       | 100   | 70    |
      | HELD_DOWN | 1       | 100   | 20    |
      | SWING     | 1       | 200   | 30    |
    And unless stated, the manual dispatches have
      | instruction | received         | begins           | ends             |
      | M1          | 2026-05-31 22:00 | 2026-06-01 00:00 | 2026-06-01 01:00 |
    And the manual dispatches
      | resource  | goto  | mw |
      | RAISED    | min   | 70 |
      | CAPPED    | max   | 50 |
      | HELD_UP   | fixed | 55 |
      | HELD_DOWN | fixed | 48 |
    And the forecasts
      | market | mw  |
      | DAM    | 330 |
      | RTPD   | 330 |
    When every stage runs
    And BAA entity PACE opens resource_balance_viewer
    Then the page's resource_balances is
      | resource  | base_schedule | min_goto | max_goto | fixed_goto | base_deviation | available_base_schedule |
      | RAISED    | 50            | 70       |          |            | 20             | 70                      |
      | CAPPED    | 80            |          | 50       |            | -30            | 50                      |
      | HELD_UP   | 40            |          |          | 55         | 15             | 55                      |
      | HELD_DOWN | 60            |          |          | 48         | -12            | 48                      |
      | SWING     | 100           |          |          |            | 0              | 100                     |
    When SC ALDER opens baa_balance_viewer
    # 20 - 30 + 15 - 12 = -7.
    Then the page's baa_balances is
      | baa  | base_schedule | min_goto | max_goto | fixed_goto | base_deviation | available_base_schedule |
      | PACE | 330           | 70       | 50       | 103        | -7             | 323                     |
    # RTD obeys each instruction against the resource's bid, and SWING makes up the 7 MW.
    And BAA entity PACE gets dispatch_instructions?rt_market=RTD&interval_start=2026-06-01 00:30
      | resource  | dot |
      | RAISED    | 70  |
      | CAPPED    | 50  |
      | HELD_UP   | 55  |
      | HELD_DOWN | 48  |
      | SWING     | 107 |
    And BAA entity NEVP gets no rows of resource_balances
    And the public is refused baa_balance_viewer

  @EIM20-MSIM-003 @EIM20-MSIM-004 @EIM20-MSIM-005
  Scenario: Load that is conformed beyond the bids takes balancing capacity, and then is infeasible
    Given the resources
      | resource | pmin | pmax |
      | COAL     | 30   | 100  |
      | HYDRO    | 20   | 50   |
    And the base schedules
      | resource | mw |
      | COAL     | 80 |
      | HYDRO    | 20 |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | COAL     | 1       | 100   | 30    |
    And the balancing capacity
      | baa  | direction | mw | price |
      | PACE | up        | 15 | 90    |
      | PACE | down      | 10 | 5     |
    And the resource balancing capacity
      | resource | direction | mw |
      | HYDRO    | up        | 15 |
      | COAL     | down      | 10 |
    And the forecasts
      | market | mw  |
      | DAM    | 100 |
      | RTPD   | 100 |
    And the load conformance
      | horizon | baa  | interval_start   | mw  | reason                  |
      | RTPD    | PACE | 2026-06-01 00:00 | 30  | Load Forecast Deviation |
      | RTPD    | PACE | 2026-06-01 00:15 | 45  | Generation Deviation    |
      | RTPD    | PACE | 2026-06-01 00:30 | -55 |                         |
      | RTPD    | PACE | 2026-06-01 00:45 | -68 | Stranded Load           |
      | RTD     | PACE | 2026-06-01 00:20 | 40  | Disturbance Response    |
      | RTD     | PACE | 2026-06-01 00:50 | -64 |                         |
    When every stage runs
    And BAA entity PACE opens load_conforming?dataset=binding
    Then the page's load_conforming includes
      | execution_type | interval_start   | forecast | conforming | total_forecast | reason                  |
      | RTPD           | 2026-06-01 00:00 | 100      | 30         | 130            | Load Forecast Deviation |
      | RTPD           | 2026-06-01 00:30 | 100      | -55        | 45             |                         |
      | RTD            | 2026-06-01 00:20 | 100      | 40         | 140            | Disturbance Response    |
      | RTD            | 2026-06-01 00:50 | 100      | -64        | 36             |                         |
    And BAA entity PACE gets load_conforming, including
      | execution_type | market_start     | interval_start   | dataset  | conforming | reason               |
      | RTPD           | 2026-06-01 00:00 | 2026-06-01 00:15 | advisory | 45         | Generation Deviation |
      | RTPD           | 2026-06-01 00:45 | 2026-06-01 00:45 | binding  | -68        | Stranded Load        |
      | RTD            | 2026-06-01 00:20 | 2026-06-01 00:20 | binding  | 40         | Disturbance Response |
      | RTD            | 2026-06-01 00:50 | 2026-06-01 00:50 | binding  | -64        |                      |

    # HYDRO does not bid and stays at its Pmin, so the market can serve from 50 to 120 MW. Balancing capacity widens
    # that to 40 and 135.
    And BAA entity PACE gets abc_dispatch
      | rt_market | interval_start   | resource | schedule_type | mw |
      | RTPD      | 2026-06-01 00:00 | HYDRO    | ABC Up        | 10 |
      | RTPD      | 2026-06-01 00:15 | HYDRO    | ABC Up        | 15 |
      | RTPD      | 2026-06-01 00:30 | COAL     | ABC Down      | 5  |
      | RTPD      | 2026-06-01 00:45 | COAL     | ABC Down      | 10 |
      | RTD       | 2026-06-01 00:20 | HYDRO    | ABC Up        | 15 |
      | RTD       | 2026-06-01 00:50 | COAL     | ABC Down      | 10 |
    When BAA entity PACE opens abc_dispatch?rt_market=RTD
    Then the page's abc_dispatch is
      | interval_start   | resource | schedule_type | mw |
      | 2026-06-01 00:20 | HYDRO    | ABC Up        | 15 |
      | 2026-06-01 00:50 | COAL     | ABC Down      | 10 |

    # 145 - 135, 32 - 40, 140 - 135 and 36 - 40.
    And BAA entity PACE gets baa_infeasibility
      | rt_market | interval_start   | mw |
      | RTPD      | 2026-06-01 00:15 | 10 |
      | RTPD      | 2026-06-01 00:45 | -8 |
      | RTD       | 2026-06-01 00:20 | 5  |
      | RTD       | 2026-06-01 00:50 | -4 |
    When BAA entity PACE opens baa_infeasibility?rt_market=RTPD
    Then the page's baa_infeasibility is
      | interval_start   | mw |
      | 2026-06-01 00:15 | 10 |
      | 2026-06-01 00:45 | -8 |

    And BAA entity NEVP gets no rows of load_conforming
    And BAA entity NEVP gets no rows of abc_dispatch
    And BAA entity NEVP gets no rows of baa_infeasibility
    And the public is refused abc_dispatch

  @EIM20-MSIM-006
  Scenario: Participants in the EIM and in the ISO see how their own resources are metered
    Given the nodes
      | node | baa  | typical_load |
      | CITY | CISO | 100          |
    And the resources
      | resource | sc    | node | pmax | meter_minutes |
      | COAL     | ALDER | TOWN | 100  | 15            |
      | HYDRO    | ELM   | TOWN | 50   | 60            |
      | GAS      | BIRCH | CITY | 200  | 5             |
    When every stage runs
    And BAA entity PACE opens generator_template
    Then the page's generator_resource_data is
      | resource | meter_interval_length |
      | COAL     | 15                    |
      | HYDRO    | 60                    |
    And SC ALDER gets generator_resource_data
      | resource | baa  | meter_interval_length |
      | COAL     | PACE | 15                    |
    When SC BIRCH opens generator_template
    Then the page's generator_resource_data is
      | resource | meter_interval_length |
      | GAS      | 5                     |
    And SC BIRCH gets generator_resource_data
      | resource | baa  | meter_interval_length |
      | GAS      | CISO | 5                     |
    And the public is refused generator_resource_data
