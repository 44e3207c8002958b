Feature: Flexible ramp goes by real time's own limits, and by none of the day-ahead market's

  Background:
    Given the zones
      | zone | baa |
      | Z    | A   |
    And the nodes
      | node | baa | zone | typical_load |
      | HUB  | A   | Z    | 1            |
    And unless stated, the resources have
      | node |
      | HUB  |
    And unless stated, the forecasts have
      | baa | kind   | interval_start   |
      | A   | demand | 2026-06-01 00:00 |
    And the forecasts
      | market | mw  |
      | RTPD   | 120 |
      | DAM    | 120 |
    And the frp requirements
      | horizon | area     | direction | mw |
      | RTD     | EIM_AREA | up        | 90 |
      | RTD     | EIM_AREA | down      | 90 |
      | RTPD    | EIM_AREA | up        | 90 |
      | RTPD    | EIM_AREA | down      | 90 |

  @FRPDY-BRQ086
  Scenario Outline: Each direction has its own rate, and the move that a unit makes the other way
    Given the resources
      | resource | pmax | ramp_rate | ramp_down_rate | must_run | initial_mw |
      | HYDRO    | 400  | 3         | 8              | yes      | <from>     |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | HYDRO    | 1       | 400   | 20    |
    When <market> runs at 00:00
    # Steady, or from an unknown output, it has 5 * 3 and 5 * 8. A fall of 12 MW adds 12 to FRU and takes 12 from FRD in
    # RTD, and a third of that in RTPD.
    Then rt_frp_awards includes
      | direction | interval_start   | mw    |
      | up        | 2026-06-01 00:00 | <fru> |
      | down      | 2026-06-01 00:00 | <frd> |

    Examples:
      | market | from | fru | frd |
      | RTD    | 120  | 15  | 40  |
      | RTD    |      | 15  | 40  |
      | RTD    | 132  | 27  | 28  |
      | RTPD   | 132  | 19  | 36  |

  @FRPDY-BRQ086
  Scenario: From an unknown output, a unit with ramp bands has the rates that lie around its schedule
    Given the resources
      | resource | pmax | must_run |
      | STEAM    | 400  | yes      |
    And the ramp segments
      | resource | segment | to_mw | rate |
      | STEAM    | 1       | 122   | 1    |
      | STEAM    | 2       | 400   | 6    |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | STEAM    | 1       | 400   | 20    |
    When RTD runs at 00:00
    # Up: 2 minutes at 1 and 3 at 6. Down: 5 at 1.
    Then rt_frp_awards includes
      | direction | interval_start   | mw |
      | up        | 2026-06-01 00:00 | 20 |
      | down      | 2026-06-01 00:00 | 5  |

  @FRPDY-BRQ086
  Scenario Outline: Flexible ramp has a ramp-sharing coefficient of its own
    Given the resources
      | resource | pmax | ramp_rate | must_run | initial_mw |
      | HYDRO    | 400  | 3         | yes      | 120        |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | HYDRO    | 1       | 400   | 20    |
    And <coefficient> is 0.5
    When RTD runs at 00:00
    Then rt_frp_awards includes
      | direction | interval_start   | mw    |
      | up        | 2026-06-01 00:00 | <fru> |

    Examples:
      | coefficient     | fru |
      | frp_ramp_share  | 30  |
      | ramp_share[IRU] | 15  |

  @FRPDY-BRQ087
  Scenario: A non-generator holds flexible ramp on either side of zero
    Given the resources
      | resource | resource_type | pmin | pmax |
      | FLYWHEEL | ngr           | -20  | 60   |
      | FIXED    | wind          | 0    | 130  |
    And the rt self schedules
      | resource | mw  |
      | FIXED    | 130 |
    And the ver forecasts
      | resource | mw  |
      | FIXED    | 130 |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | FLYWHEEL | 1       | 60    | 20    |
    When RTD runs at 00:00
    # It takes the 10 MW that are over, so it is 70 MW below its top and 10 above its foot.
    Then rt_frp_awards includes
      | resource | direction | interval_start   | mw |
      | FLYWHEEL | up        | 2026-06-01 00:00 | 70 |
      | FLYWHEEL | down      | 2026-06-01 00:00 | 10 |

  Scenario Outline: A unit holds no flexible ramp beyond an instruction
    Given the resources
      | resource | pmax | must_run |
      | GAS      | 200  | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 200   | 20    |
    And the manual dispatches
      | resource | instruction | goto   | mw   | begins           | ends             |
      | GAS      | ORDER       | <goto> | <mw> | 2026-06-01 00:00 | 2026-06-01 01:00 |
    When RTD runs at 00:00
    Then rt_frp_awards includes
      | direction | interval_start   | mw    |
      | up        | 2026-06-01 00:00 | <fru> |
      | down      | 2026-06-01 00:00 | <frd> |

    Examples:
      | goto  | mw  | fru | frd |
      | fixed | 120 | 0   | 0   |
      | max   | 145 | 25  | 90  |
      | min   | 105 | 80  | 15  |

  @FRPDY-BRQ087
  Scenario: A plant that pumps on its base schedule holds nothing on its generator
    Given the resources
      | resource | resource_type  | pmin | pmax | start_up_minutes | must_run |
      | GAS      | generator      | 0    | 190  |                  | yes      |
      | LAKE     | pumped_storage | 20   | 90   | 1                | no       |
    And the pumps
      | resource | pump_mw |
      | LAKE     | 45      |
    And the base schedules
      | resource | mw  |
      | LAKE     | -45 |
      | GAS      | 165 |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 190   | 20    |
      | LAKE     | 1       | 90    | 95    |
    When RTD runs at 00:00
    Then rt_schedules includes
      | resource | interval_start   | mw  |
      | LAKE     | 2026-06-01 00:00 | -45 |
    # All that is left is 190 - 120 - 45 on GAS.
    And rt_frp_results includes
      | direction | interval_start   | awarded |
      | up        | 2026-06-01 00:00 | 25      |

  @FRPDY-BRQ086 @FRPDY-BRQ087
  Scenario Outline: A fast starter that is off holds non-spinning reserve and FRU by the appendix's three limits
    Given the resources
      | resource | pmin | pmax   | ramp_rate | start_up_minutes | minimum_load_cost | must_run |
      | GAS      | 0    | 120    |           |                  | 0                 | yes      |
      | JET      | 10   | <pmax> | 2         | 0                | 900000            | no       |
    And the rt energy bids
      | resource | segment | to_mw  | price |
      | GAS      | 1       | 120    | 20    |
      | JET      | 1       | <pmax> | 95    |
    And the as regions
      | region | node |
      | ALL    | HUB  |
    And the as requirements
      | region | product | mw |
      | ALL    | NR      | 28 |
    And the rt service bids
      | resource | product | mw | price |
      | JET      | NR      | 28 | 1     |
    When RTPD runs at 00:00
    # 28 / 2 + FRU <= 10 + 5 * 2 leaves 6, although 34 MW is more than ten minutes reach. 28 + FRU also fits its bid.
    Then rt_frp_awards includes
      | resource | direction | interval_start   | mw    |
      | JET      | up        | 2026-06-01 00:00 | <fru> |

    Examples:
      | pmax | fru |
      | 100  | 6   |
      | 31   | 3   |

  @FRPDY-BRQ090
  Scenario: FRU bears no part of a gas limit's price
    Given the resources
      | resource | pmax | must_run |
      | GAS      | 300  | yes      |
      | OIL      | 50   | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 300   | 20    |
      | OIL      | 1       | 50    | 65    |
    And the gas burn rates
      | gas_nomogram | resource | burn_rate |
      | PIPE         | GAS      | 10        |
    And the gas limits
      | gas_nomogram | limit |
      | PIPE         | 1000  |
    When RTD runs at 00:00
    # Gas holds GAS to 100 MW, so its energy is worth 45 less than OIL's. FRU is plentiful.
    Then rt_schedules includes
      | resource | mw  | lmp |
      | GAS      | 100 | 20  |
    And rt_frp_awards includes
      | resource | direction | price |
      | GAS      | up        | 0     |

  @FRPDY-BRQ087
  Scenario: A run's awards replace all that an earlier run advised, even where it can award nothing
    Given the resources
      | resource | pmax | must_run |
      | GAS      | 120  | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 120   | 20    |
    And the rt service bids
      | resource | product | mw | price |
      | GAS      | SR      | 10 | 1     |
    And the manual dispatches
      | resource | instruction | goto  | mw  | begins           | ends             |
      | GAS      | ORDER       | fixed | 120 | 2026-06-01 00:00 | 2026-06-01 01:00 |
    And the rt as awards
      | rt_market | resource | product | interval_start   | mw |
      | RTD       | GAS      | SR      | 2026-06-01 00:15 | 10 |
      | RTPD      | GAS      | SR      | 2026-06-01 00:15 | 0  |
    And the rt frp awards
      | rt_market | resource | direction | interval_start   | mw |
      | RTD       | GAS      | down      | 2026-06-01 00:15 | 30 |
    When RTD runs at 00:15
    Then rt_as_awards includes
      | rt_market | interval_start   | mw |
      | RTD       | 2026-06-01 00:15 | 0  |
    And rt_frp_awards includes
      | rt_market | interval_start   | mw |
      | RTD       | 2026-06-01 00:15 | 0  |

  Scenario: A run records each zone's surplus
    Given the resources
      | resource | pmax | must_run |
      | GAS      | 150  | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 150   | 20    |
    When RTD runs at 00:00
    # 90 - (150 - 120) upward, and none downward.
    Then rt_frp_surpluses includes
      | zone | direction | mw |
      | Z    | up        | 60 |
    And rt_frp_surpluses has no row for
      | direction |
      | down      |

  @FRPDY-BRQ086
  Scenario: A fast starter that is off reaches FRU from its rerated Pmin
    Given the resources
      | resource | pmin | pmax | ramp_rate | start_up_minutes | minimum_load_cost | must_run |
      | GAS      | 0    | 120  |           |                  | 0                 | yes      |
      | JET      | 10   | 80   | 2         | 1                | 900000            | no       |
    And the rt derates
      | resource | lower |
      | JET      | 25    |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 120   | 20    |
      | JET      | 1       | 80    | 95    |
    When RTD runs at 00:00
    # 25 + (5 - 1) * 2.
    Then rt_frp_awards includes
      | resource | direction | mw |
      | JET      | up        | 33 |
