Feature: Settlement goes by the market's binding results, limits, prices and schedules

  Background:
    Given the baas
      | baa  | edam_flag |
      | CISO | yes       |
      | WEIM | no        |
    And the nodes
      | node  | baa  | typical_load |
      | GATE  | CISO | 10           |
      | COAST | CISO | 40           |
      | RANGE | WEIM | 10           |
    And the interties
      | tie  | scheduling_point |
      | DUCT | GATE             |
    And unless stated, the resources have
      | pmax | ramp_rate |
      | 200  | 2         |

  @FRPDY-BRQ117 @FRPDY-BRQ122A
  Scenario: No advisory schedule, award or price settles
    Given the resources
      | resource | node  |
      | UNIT     | COAST |
    And the da schedules
      | resource | mw | lmp |
      | UNIT     | 50 | 20  |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  | lmp | ghg_attribution | binding |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 58  |     | 0               | yes     |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 150 | 700 | 90              | no      |
    And the rt prices
      | rt_market | node  | interval_start   | lmp | frump | binding |
      | RTPD      | COAST | 2026-06-01 00:00 | 400 | 80    | no      |
    And the rt frp awards
      | rt_market | resource | direction | interval_start   | mw | price | binding |
      | RTPD      | UNIT     | up        | 2026-06-01 00:15 | 7  | 80    | no      |
    And the rt as awards
      | rt_market | resource | product | interval_start   | mw | price | binding |
      | RTPD      | UNIT     | SR      | 2026-06-01 00:15 | 7  | 80    | no      |
    # Without a binding price, 8 / 4 MWh go at the day-ahead 20.
    Then fmm_instructed_energy is
      | amount |
      | -40    |
    And ramp_deviations is empty
    And rt_service_payment is empty
    And ghg_payment is empty

  @FRPDY-BRQ113 @DAME-BRQ-09260
  Scenario: Ramp and no-pay have the same price: the tie's, the own BAA's for a pseudo-tie, or the nodes' by load
    Given the resources
      | resource | resource_type | baa  | node  | tie  |
      | BOUGHT   | import_15min  | CISO | GATE  | DUCT |
      | REMOTE   | generator     | CISO | RANGE |      |
      | SPREAD   | generator     | WEIM |       |      |
    And the da awards
      | resource | product | mw | price |
      | BOUGHT   | IRU     | 30 | 1     |
      | REMOTE   | IRU     | 30 | 1     |
      | SPREAD   | IRU     | 30 | 1     |
    And the quarter hour limits
      | resource | interval_start   | upper |
      | BOUGHT   | 2026-06-01 00:00 | 0     |
      | REMOTE   | 2026-06-01 00:00 | 0     |
      | SPREAD   | 2026-06-01 00:00 | 0     |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTPD      | BOUGHT   | 2026-06-01 00:00 | 0  |
      | RTPD      | REMOTE   | 2026-06-01 00:00 | 0  |
      | RTPD      | SPREAD   | 2026-06-01 00:00 | 0  |
    And the rt prices
      | rt_market | node  | interval_start   | lmp | frump | frump_congestion |
      | RTPD      | GATE  | 2026-06-01 00:00 | 30  | 16    | 0                |
      | RTPD      | RANGE | 2026-06-01 00:00 | 30  | 7     | 2                |
    And the rt tie prices
      | rt_market | tie  | bid_direction | interval_start   | lmp | frump |
      | RTPD      | DUCT | import        | 2026-06-01 00:00 | 30  | 11    |
      | RTPD      | DUCT | export        | 2026-06-01 00:00 | 30  | 99    |
    And the rt frp results
      | rt_market | baa  | direction | interval_start   | area_price | transfer_price |
      | RTPD      | CISO | up        | 2026-06-01 00:00 | 16         | 0              |
    # REMOTE has 16 + 2.
    Then ramp_deviations is
      | resource | price |
      | BOUGHT   | 11    |
      | REMOTE   | 18    |
      | SPREAD   | 7     |
    And undelivered_capacity is
      | resource | price |
      | BOUGHT   | 11    |
      | REMOTE   | 18    |
      | SPREAD   | 7     |

  @DAME-BRQ-09610
  Scenario: Energy without a price of its own has its tie's, in the HASP reversal too, or a pseudo-tie's
    Given the resources
      | resource | resource_type | baa  | node  | tie  |
      | BOUGHT   | import_15min  | CISO | GATE  | DUCT |
      | REMOTE   | generator     | CISO | RANGE |      |
    And the da schedules
      | resource | mw | lmp |
      | BOUGHT   | 40 | 35  |
      | REMOTE   | 40 | 35  |
    And the intertie tags
      | resource | tagged_before_hasp |
      | BOUGHT   | no                 |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTPD      | BOUGHT   | 2026-06-01 00:00 | 0  |
      | RTPD      | REMOTE   | 2026-06-01 00:00 | 0  |
    And the rt prices
      | rt_market | node  | interval_start   | lmp | congestion |
      | RTPD      | GATE  | 2026-06-01 00:00 | 50  | 0          |
      | RTPD      | RANGE | 2026-06-01 00:00 | 17  | -3         |
    And the rt balances
      | rt_market | baa  | interval_start   | price |
      | RTPD      | CISO | 2026-06-01 00:00 | 50    |
    And the rt tie prices
      | rt_market | tie  | bid_direction | interval_start   | lmp |
      | RTPD      | DUCT | import        | 2026-06-01 00:00 | 22  |
    # Each buys back 10 MWh: at 22, and at 50 - 3. The import gives up 10 * (35 - 22).
    Then fmm_instructed_energy is
      | resource | amount |
      | BOUGHT   | 220    |
      | REMOTE   | 470    |
    And hasp_reversal is
      | amount |
      | 130    |

  @DAME-BRQ-07610
  Scenario: An outage counts in the quarter hours that it touches, and a derate below Pmin leaves nothing
    Given the resources
      | resource | node  | pmin |
      | UNIT     | COAST | 60   |
    And the outages
      | resource | outage | start            | end              | curtailment_mw |
      | UNIT     | PUMP   | 2026-06-01 00:20 | 2026-06-01 00:45 | 70             |
      | UNIT     | FAN    | 2026-06-01 00:35 | 2026-06-01 00:40 | 90             |
    And the real time hours
      | value |
      | true  |
    Then ex_post_capacity is
      | interval_start   | highest |
      | 2026-06-01 00:00 | 200     |
      | 2026-06-01 00:15 | 130     |
      | 2026-06-01 00:30 | 0       |
      | 2026-06-01 00:45 | 200     |

  @DAME-BRQ-07610 @DAME-BRQ-09160
  Scenario: A rerate counts while the FMM runs a unit, although the IFM left it off
    Given the resources
      | resource | node  | pmin |
      | UNIT     | COAST | 30   |
    And the rt derates
      | resource | lower |
      | UNIT     | 85    |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | online |
      | RTPD      | UNIT     | 2026-06-01 00:00 | 0  | no     |
      | RTPD      | UNIT     | 2026-06-01 00:15 | 85 | yes    |
    Then ex_post_capacity includes
      | interval_start   | lowest |
      | 2026-06-01 00:00 | 0      |
      | 2026-06-01 00:15 | 85     |

  @DAME-BRQ-07610
  Scenario: A case that is only settled holds wind to its share of the BAA's forecast
    Given clear_markets is false
    And the resources
      | resource | resource_type | node  | pmax |
      | RIDGE    | wind          | COAST | 150  |
      | PASS     | wind          | COAST | 50   |
    And the forecasts
      | market | baa  | kind | interval_start   | mw |
      | RTPD   | CISO | wind | 2026-06-01 00:00 | 80 |
      | RTD    | CISO | wind | 2026-06-01 00:05 | 48 |
    And the da schedules
      | resource | mw | lmp |
      | RIDGE    | 60 | 30  |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | RIDGE    | 1       | 150   | 0     |
    And the rt schedules
      | rt_market | resource | interval_start   | mw | lmp |
      | RTD       | RIDGE    | 2026-06-01 00:05 | 36 | 500 |
    When every stage runs
    Then ex_post_capacity includes
      | resource | interval_start   | highest |
      | RIDGE    | 2026-06-01 00:00 | 60      |
    And bid_cost_recovery is empty

  @DAME-BRQ-07615 @DAME-BRQ-09280
  Scenario Outline: A range that lies wholly beyond an award does not support it, in either direction
    Given the resources
      | resource | node  |
      | UNIT     | COAST |
    And the da schedules
      | resource | mw |
      | UNIT     | 90 |
    And the da awards
      | resource | product   | mw | price |
      | UNIT     | <product> | 24 | 3     |
    And the rt derates
      | resource | upper   | lower   |
      | UNIT     | <upper> | <lower> |
    And the real time hours
      | value |
      | true  |
    Then ex_post_allocation includes
      | value  |
      | <left> |

    # The range must hold 90 - 24 or 90 + 24 MW.
    Examples:
      | product | lower | upper | left |
      | RCD     | 0     | 66    | 24   |
      | RCD     | 0     | 65    | 0    |
      | RCU     | 114   | 200   | 24   |
      | RCU     | 115   | 200   | 0    |

  @DAME-BRQ-09250
  Scenario: In the WEIM, operations are charged on the imbalance that is settled, from the last base transfer
    Given the resources
      | resource | resource_type | node  |
      | UNIT     | generator     | RANGE |
      | FARMS    | load          | RANGE |
    And the transfer paths
      | path | from_baa | to_baa |
      | LINK | WEIM     | CISO   |
    And the base schedules
      | resource | mw  |
      | UNIT     | 100 |
    And the base transfers
      | path | mw |
      | LINK | 10 |
    And the base transfer revisions
      | path | by_test | mw |
      | LINK | T-55    | 20 |
      | LINK | T-40    | 28 |
    And the real time hours
      | value |
      | true  |
    # Base load is 100 - 28 MW, or 6 MWh in five minutes.
    And the meter data
      | resource | interval_start   | mwh |
      | FARMS    | 2026-06-01 00:00 | 8.5 |
    Then system_operations_volume includes
      | resource | imbalance |
      | FARMS    | 2.5       |

  @FRPDY-BRQ119 @FRPDY-BRQ120
  Scenario: A BAA that failed is its own host although the FMM bought no ramp
    Given the sufficiency overrides
      | baa  | direction | passed |
      | WEIM | down      | no     |
    And the real time hours
      | value |
      | true  |
    Then ramp_hosts includes
      | baa  | direction | interval_start   | area     |
      | WEIM | down      | 2026-06-01 00:20 | WEIM     |
      | WEIM | up        | 2026-06-01 00:20 | EIM_AREA |

  @DAME-BRQ-09160
  Scenario: A load-following subsystem is one portfolio, whoever schedules its resources
    Given the metered subsystems
      | mss  | load_following |
      | CITY | yes            |
    And the resources
      | resource | resource_type | node  | sc    | mss  |
      | UNIT     | generator     | COAST | POWER | CITY |
      | STREETS  | load          | COAST | CITY  | CITY |
    And the da schedules
      | resource | mw |
      | STREETS  | 70 |
    And the uninstructed energy
      | resource | value |
      | UNIT     | 6     |
      | STREETS  | -14   |
    Then tier_1_quantity is
      | sc   | product | value |
      | CITY | IRU     | 8     |

  @DAME-BRQ-09310
  Scenario: RA availability counts the derates that no-pay does
    Given raaim_first_hour is 1
    And the resources
      | resource | node  |
      | UNIT     | COAST |
    And the ra showings
      | resource | generic_mw |
      | UNIT     | 100        |
    And the da energy bids
      | resource | segment | from_mw | to_mw | price |
      | UNIT     | 1       | 0       | 200   | 30    |
    And the quarter hour limits
      | resource | interval_start   | upper |
      | UNIT     | 2026-06-01 00:30 | 45    |
    Then raaim_hours is
      | offered |
      | 45      |
