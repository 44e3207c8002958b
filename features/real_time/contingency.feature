Feature: A BAA in contingency
  Each BAA has 100 MW of demand. Energy costs 20 $/MWh in A and 50 in B, so A would send B the path's 60 MW.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | A    | 100          |
      | EAST | B   | B    | 100          |
    And the zones
      | zone | baa |
      | A    | A   |
      | B    | B   |
    And the resources
      | resource | node | pmax | must_run |
      | CHEAP    | WEST | 200  | yes      |
      | DEAR     | EAST | 200  | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 200   | 20    |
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
      | RTD     | EIM_AREA | up        | 30 |
      | RTD     | EIM_AREA | down      | 30 |
      | RTD     | A        | up        | 12 |
      | RTD     | A        | down      | 11 |

  Scenario Outline: It has no flexible ramp requirement, and holds none for the others
    Given iso_baa is <ISO>
    And the baa contingencies
      | baa | interval_start   |
      | B   | 2026-06-01 00:55 |
    When RTD runs at 00:55
    Then rt_frp_results is
      | baa | direction | standing    | requirement | awarded |
      | A   | up        | passed      | 12          | 12      |
      | A   | down      | passed      | 11          | 11      |
      | B   | up        | contingency | 0           | 0       |
      | B   | down      | contingency | 0           | 0       |

    @FRPDY-BRQ107
    Examples: An EIM BAA
      | ISO |
      | A   |

    @FRPDY-BRQ110
    Examples: The ISO's own
      | ISO |
      | B   |

  @FRPDY-BRQ108
  Scenario: It keeps the net transfer that RTD advised, or else RTPD's, until it has recovered
    Given the baa contingencies
      | baa | interval_start   |
      | B   | 2026-06-01 00:45 |
      | B   | 2026-06-01 00:50 |
    And the rt balances
      | rt_market | baa | interval_start   | net_export |
      | RTD       | B   | 2026-06-01 00:45 | -25        |
      | RTD       | B   | 2026-06-01 00:55 | -25        |
      | RTD       | A   | 2026-06-01 00:45 | 0          |
      | RTPD      | B   | 2026-06-01 00:45 | -35        |
    When RTD runs at 00:45
    Then rt_balances includes
      | rt_market | baa | interval_start   | net_export | price |
      | RTD       | B   | 2026-06-01 00:45 | -25        | 50    |
      | RTD       | A   | 2026-06-01 00:45 | 25         | 20    |
      | RTD       | B   | 2026-06-01 00:50 | -35        | 50    |
      | RTD       | B   | 2026-06-01 00:55 | -60        | 50    |

  @FRPDY-BRQ108
  Scenario: The run before it still advises freely
    Given the baa contingencies
      | baa | interval_start   |
      | B   | 2026-06-01 00:55 |
    And the rt balances
      | rt_market | baa | interval_start   | net_export |
      | RTD       | B   | 2026-06-01 00:55 | -25        |
    When RTD runs at 00:50
    Then rt_transfers includes
      | path | mw |
      | AB   | 60 |

  @FRPDY-BRQ111
  Scenario: While the ISO is in contingency, the other BAAs keep what the run before advised
    Given iso_baa is B
    And the baa contingencies
      | baa | interval_start   |
      | B   | 2026-06-01 00:50 |
    And unless stated, the rt balances have
      | rt_market | from_run         |
      | RTD       | 2026-06-01 00:45 |
    And the rt balances
      | baa | interval_start   | net_export |
      | A   | 2026-06-01 00:50 | 25         |
      | B   | 2026-06-01 00:50 | -25        |
      | A   | 2026-06-01 00:55 | 25         |
    And the rt transfers
      | rt_market | path | interval_start   | mw | shadow_price |
      | RTD       | AB   | 2026-06-01 00:50 | 25 | 7            |
    And the rt schedules
      | rt_market | resource | interval_start   | mw  | lmp |
      | RTD       | CHEAP    | 2026-06-01 00:50 | 122 | 19  |
      | RTD       | DEAR     | 2026-06-01 00:50 | 70  | 49  |
    And the rt prices
      | rt_market | node | interval_start   | lmp |
      | RTD       | WEST | 2026-06-01 00:50 | 19  |
      | RTD       | EAST | 2026-06-01 00:50 | 49  |
    And the rt frp awards
      | rt_market | resource | direction | interval_start   | mw |
      | RTD       | CHEAP    | up        | 2026-06-01 00:50 | 3  |
    And the interties
      | tie   | scheduling_point |
      | NORTH | WEST             |
      | SOUTH | EAST             |
    And the rt tie prices
      | rt_market | tie   | bid_direction | interval_start   | lmp |
      | RTD       | NORTH | import        | 2026-06-01 00:50 | 18  |
    And the rt congestion by baa
      | rt_market | node | holder | interval_start   | lmp |
      | RTD       | WEST | A      | 2026-06-01 00:50 | -1  |
    When RTD runs at 00:50
    # Only B is dispatched anew at 00:50, to 100 - 25 MW. At 00:55 the market is whole again.
    Then rt_schedules is
      | resource | interval_start   | mw  | lmp |
      | CHEAP    | 2026-06-01 00:50 | 122 | 19  |
      | DEAR     | 2026-06-01 00:50 | 75  | 50  |
      | CHEAP    | 2026-06-01 00:55 | 160 | 20  |
      | DEAR     | 2026-06-01 00:55 | 40  | 50  |
    And rt_prices includes
      | node | interval_start   | lmp |
      | WEST | 2026-06-01 00:50 | 19  |
      | EAST | 2026-06-01 00:50 | 50  |
    And rt_balances includes
      | baa | interval_start   | from_run         |
      | A   | 2026-06-01 00:50 | 2026-06-01 00:45 |
      | B   | 2026-06-01 00:50 | 2026-06-01 00:50 |
    And rt_transfers includes
      | interval_start   | mw | shadow_price |
      | 2026-06-01 00:50 | 25 | 7            |
    And rt_frp_awards includes
      | resource | direction | interval_start   | mw |
      | CHEAP    | up        | 2026-06-01 00:50 | 3  |
    And rt_tie_prices includes
      | tie   | bid_direction | interval_start   | lmp |
      | NORTH | import        | 2026-06-01 00:50 | 18  |
      | SOUTH | import        | 2026-06-01 00:50 | 50  |
    And rt_congestion_by_baa is
      | node | lmp |
      | WEST | -1  |
    And rt_frp_results has no row for
      | baa | interval_start   |
      | A   | 2026-06-01 00:50 |
    And in that run, energy includes
      | resource | hour | value |
      | CHEAP    | 1    | 122   |
    And in that run, run_fixed_transfer is
      | path | hour | value |
      | AB   | 1    | 25    |

  @FRPDY-BRQ111
  Scenario: Their zones keep the surplus that was advised
    Given iso_baa is B
    And the baa contingencies
      | baa | interval_start   |
      | B   | 2026-06-01 00:55 |
    And the rt derates
      | resource | upper |
      | CHEAP    | 165   |
    And the rt balances
      | rt_market | baa | interval_start   | net_export |
      | RTD       | A   | 2026-06-01 00:55 | 60         |
    And the rt transfers
      | rt_market | path | interval_start   | mw |
      | RTD       | AB   | 2026-06-01 00:55 | 60 |
    And the rt frp surpluses
      | rt_market | zone | direction | interval_start   | mw |
      | RTD       | A    | up        | 2026-06-01 00:55 | 2  |
    When RTD runs at 00:55
    # Dispatched anew, A would go without 12 - (165 - 160).
    Then rt_frp_surpluses is
      | zone | direction | mw |
      | A    | up        | 2  |

  @FRPDY-BRQ108 @FRPDY-BRQ111
  Scenario: Another BAA's contingency holds its export, and freezes nobody's results
    Given the baa contingencies
      | baa | interval_start   |
      | A   | 2026-06-01 00:55 |
    And the rt balances
      | rt_market | baa | interval_start   | net_export | price |
      | RTD       | A   | 2026-06-01 00:55 | 25         | 1     |
      | RTD       | B   | 2026-06-01 00:55 | -25        | 1     |
    When RTD runs at 00:55
    Then rt_balances is
      | baa | net_export | price |
      | A   | 25         | 20    |
      | B   | -25        | 50    |

  @FRPDY-BRQ111
  Scenario: What was never advised is dispatched anew, even while the ISO is in contingency
    Given iso_baa is B
    And the resources
      | resource | node | pmax | must_run |
      | NEW      | WEST | 50   | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | NEW      | 1       | 50    | 10    |
    And the baa contingencies
      | baa | interval_start   |
      | B   | 2026-06-01 00:50 |
      | B   | 2026-06-01 00:55 |
    And the rt balances
      | rt_market | baa | interval_start   | net_export |
      | RTD       | A   | 2026-06-01 00:50 | 0          |
    And the rt schedules
      | rt_market | resource | interval_start   | mw |
      | RTD       | CHEAP    | 2026-06-01 00:50 | 90 |
    When RTD runs at 00:50
    Then in that run, energy includes
      | resource | hour | value |
      | CHEAP    | 1    | 90    |
      | NEW      | 1    | 10    |
    And rt_balances includes
      | baa | interval_start   | net_export |
      | A   | 2026-06-01 00:55 | 60         |
