Feature: Flexible ramp must be deliverable
  The lines from WEST to CITY carry 100 MW: either NORTH alone, or NORTH after the loss of SOUTH.

  Background:
    Given the zones
      | zone | baa |
      | Z    | A   |
    And the aggregates
      | aggregate | node | weight |
      | HUB       | WEST | 3      |
      | HUB       | CITY | 1      |
    And unless stated, the branches have
      | from_node | to_node | reactance |
      | WEST      | CITY    | 0.1       |
    And unless stated, the forecasts have
      | baa | kind   | interval_start   |
      | A   | demand | 2026-06-01 00:00 |

  Rule: FRU flows toward the load

    Background:
      Given the nodes
        | node | baa | zone | typical_load |
        | WEST | A   | Z    | 0            |
        | CITY | A   | Z    | 100          |
      And the resources
        | resource | resource_type | node | pmax | ramp_rate | must_run |
        | CHEAP    | generator     | WEST | 300  | 100       | yes      |
        | LOCAL    | generator     | CITY | 60   | 3         | yes      |
        | IMPORT   | import_15min  | CITY | 300  | 100       | no       |
      And the rt energy bids
        | resource | segment | to_mw | price |
        | CHEAP    | 1       | 300   | 20    |
        | LOCAL    | 1       | 60    | 50    |
        | IMPORT   | 1       | 300   | 58    |
      And the forecasts
        | market | mw  |
        | RTPD   | 170 |
        | DAM    | 170 |
      And the frp requirements
        | horizon | area     | direction | mw |
        | RTPD    | EIM_AREA | up        | 20 |

    @FRPDY-BRQ035
    Scenario: Without the deployment scenario, FRU is awarded behind a full line and seems free
      Given frp_deployment_factor[up] is 0
      And the branches
        | branch | normal_rating |
        | NORTH  | 100           |
      When RTPD runs at 00:45
      Then rt_frp_awards is
        | resource | mw |
        | CHEAP    | 20 |
        | LOCAL    | 0  |
      And rt_prices is
        | node | lmp | frump |
        | WEST | 20  | 0     |
        | CITY | 58  | 0     |
      And rt_flows is
        | rt_scenario | branch | flow | shadow_price |
        | base        | NORTH  | 100  | 38           |

    @FRPDY-BRQ035 @FRPDY-BRQ076 @FRPDY-BRQ089 @FRPDY-BRQ091 @DAME-BRQ-06070
    Scenario Outline: With it, FRU moves to the load, and its prices separate
      Given the branches
        | branch | normal_rating | emergency_rating | in_service  |
        | NORTH  | <rating>      | 100              | yes         |
        | SOUTH  | 500           | 500              | <two lines> |
      And the contingencies
        | contingency | enforced    |
        | LOSE_SOUTH  | <two lines> |
      And the contingency branches
        | contingency | branch |
        | LOSE_SOUTH  | SOUTH  |
      When <market> runs at <time>
      # Room on LOCAL costs 58 - 50, but it can move only 5 * 3 = 15 MW. Room on the line for the other 5 costs 58 - 20.
      Then rt_frp_awards includes
        | resource | mw | price | interval_start    |
        | CHEAP    | 5  | 0     | 2026-06-01 <time> |
        | LOCAL    | 15 | 38    | 2026-06-01 <time> |
      And rt_schedules includes
        | resource | mw | interval_start    |
        | CHEAP    | 95 | 2026-06-01 <time> |
        | LOCAL    | 45 | 2026-06-01 <time> |
      And rt_prices includes
        | node | lmp | congestion | frump | frump_congestion | frdmp | interval_start    |
        | WEST | 20  | -38        | 0     | -38              | 0     | 2026-06-01 <time> |
        | CITY | 58  | 0          | 38    | 0                | 0     | 2026-06-01 <time> |
      And rt_flows includes
        | rt_scenario | branch | contingency | interval_start    | flow | limit | shadow_price | binding   |
        | FRU         | NORTH  | <case>      | 2026-06-01 <time> | 100  | 100   | 38           | <binding> |
      And rt_congestion_by_baa includes
        | node | holder | lmp | frump | frdmp | interval_start    |
        | WEST | A      | -38 | -38   | 0     | 2026-06-01 <time> |
      And rt_aggregate_prices includes
        | aggregate | frump | frump_congestion | frdmp | frdmp_congestion | interval_start    |
        | HUB       | 9.5   | -28.5            | 0     | 0                | 2026-06-01 <time> |
      And rt_aggregate_congestion_by_baa includes
        | aggregate | holder | lmp   | frump | frdmp | interval_start    |
        | HUB       | A      | -28.5 | -28.5 | 0     | 2026-06-01 <time> |

      Examples:
        | market | time  | rating | two lines | case       | binding |
        | RTPD   | 00:45 | 100    | no        | base       | yes     |
        | STUC   | 00:00 | 500    | yes       | LOSE_SOUTH | no      |

  Rule: FRD flows away from the load that falls

    Background:
      Given the nodes
        | node | baa | zone | typical_load |
        | WEST | A   | Z    | 100          |
        | CITY | A   | Z    | 100          |
      And the resources
        | resource | resource_type | node | pmax | ramp_rate | must_run |
        | IMPORT   | import_15min  | WEST | 300  | 100       | no       |
        | REMOTE   | generator     | WEST | 60   | 1.2       | yes      |
        | LOCAL    | generator     | CITY | 300  | 100       | yes      |
      And the rt energy bids
        | resource | segment | to_mw | price |
        | IMPORT   | 1       | 300   | 20    |
        | REMOTE   | 1       | 60    | 28    |
        | LOCAL    | 1       | 300   | 50    |
      And the forecasts
        | market | mw  |
        | RTPD   | 300 |
        | DAM    | 300 |
      And the frp requirements
        | horizon | area     | direction | mw |
        | RTPD    | EIM_AREA | down      | 20 |

    @FRPDY-BRQ036
    Scenario: Without the deployment scenario, FRD is awarded where using it would overload the line
      Given frp_deployment_factor[down] is 0
      And the branches
        | branch | normal_rating |
        | NORTH  | 100           |
      When RTPD runs at 00:45
      Then rt_frp_awards is
        | resource | mw | price |
        | REMOTE   | 0  | 0     |
        | LOCAL    | 20 | 0     |

    @FRPDY-BRQ036 @FRPDY-BRQ077 @FRPDY-BRQ088 @FRPDY-BRQ089 @FRPDY-BRQ093 @DAME-BRQ-06070
    Scenario Outline: With it, FRD moves behind the line, and its prices separate
      Given the branches
        | branch | normal_rating | emergency_rating | in_service  |
        | NORTH  | <rating>      | 100              | yes         |
        | SOUTH  | 500           | 500              | <two lines> |
      And the contingencies
        | contingency | enforced    |
        | LOSE_SOUTH  | <two lines> |
      And the contingency branches
        | contingency | branch |
        | LOSE_SOUTH  | SOUTH  |
      When RTPD runs at 00:45
      # WEST's load falls by 10 MW. REMOTE can follow 5 * 1.2 = 6 at 28 - 20, and the line keeps 4 free at 50 - 20.
      Then rt_frp_awards is
        | resource | mw | price |
        | REMOTE   | 6  | 30    |
        | LOCAL    | 14 | 0     |
      # The shift factors to the load are 0.5 and -0.5.
      And rt_prices is
        | node | lmp | congestion | frump | frdmp | frdmp_congestion |
        | WEST | 20  | -15        | 0     | 30    | 15               |
        | CITY | 50  | 15         | 0     | 0     | -15              |
      And rt_flows includes
        | rt_scenario | branch | contingency | flow | shadow_price |
        | FRD         | NORTH  | <case>      | 100  | 30           |
      And rt_congestion_by_baa is
        | node | holder | lmp | frump | frdmp |
        | WEST | A      | -15 | 0     | 15    |
        | CITY | A      | 15  | 0     | -15   |
      And rt_aggregate_prices includes
        | aggregate | frump | frump_congestion | frdmp | frdmp_congestion |
        | HUB       | 0     | 0                | 22.5  | 7.5              |
      And rt_aggregate_congestion_by_baa includes
        | aggregate | holder | lmp  | frump | frdmp |
        | HUB       | A      | -7.5 | 0     | 7.5   |

      Examples:
        | rating | two lines | case       |
        | 100    | no        | base       |
        | 500    | yes       | LOSE_SOUTH |

  Rule: Surplus goes where the requirement went

    Scenario Outline: A zone's surplus is spread over its load and wind as its requirement is
      Given the zones
        | zone | baa |
        | FAR  | A   |
      And the nodes
        | node | baa | zone | typical_load |
        | CITY | A   | Z    | 75           |
        | HILL | A   | Z    | 0            |
        | WEST | A   | FAR  | 25           |
      And the branches
        | branch | from_node | normal_rating |
        | NORTH  | WEST      | 0             |
        | SPUR   | HILL      | 500           |
      And the resources
        | resource | resource_type | node | pmax | ramp_rate | must_run |
        | LOCAL    | generator     | CITY | 100  | 2.8       | yes      |
        | WIND     | wind          | HILL | 100  | 0         | no       |
        | IMPORT   | import_15min  | WEST | 100  | 100       | no       |
      And the rt energy bids
        | resource | segment | to_mw | price |
        | LOCAL    | 1       | 100   | 30    |
        | WIND     | 1       | 100   | 0     |
        | IMPORT   | 1       | 100   | 30    |
      And the forecasts
        | market | kind   | mw  |
        | RTPD   | demand | 100 |
        | DAM    | demand | 100 |
        | DAM    | wind   | 30  |
      And the frp requirements
        | horizon | area     | direction   | mw |
        | RTD     | EIM_AREA | <direction> | 40 |
      And the frp demand curves
        | horizon | baa | direction   | step | to_mw | price |
        | RTD     | A   | <direction> | 1    | 40    | 10    |
      And the run frp factor
        | baa | direction   | kind   | value |
        | A   | <direction> | demand | 0.5   |
        | A   | <direction> | solar  | 0     |
        | A   | <direction> | wind   | 0.5   |
      When RTD runs at 00:55
      # The requirement is 15 MW at CITY, 20 at HILL and 5 at WEST, which nothing can reach. LOCAL holds 5 * 2.8 = 14 of
      # Z's 35, and the other 21 are shared 15 to 20.
      Then in that run, ir_nodal_surplus is
        | node | value |
        | CITY | 9     |
        | HILL | 12    |
        | WEST | 5     |
      # CITY moves by 14 + 9 - 15, and HILL by 12 - 20.
      And in that run, ir_deployment includes
        | node | direction   | value     |
        | CITY | <direction> | <at CITY> |
        | HILL | <direction> | <at HILL> |
        | WEST | <direction> | 0         |

      @FRPDY-BRQ065
      Examples: Upward
        | direction | at CITY | at HILL |
        | up        | 8       | -8      |

      @FRPDY-BRQ067
      Examples: Downward
        | direction | at CITY | at HILL |
        | down      | -8      | 8       |
