Feature: Transfers between BAAs in real time
  Each BAA has 100 MW of demand. Energy costs 20 $/MWh in A and 50 in B, so A sends B all that it may.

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
    And unless stated, the transfer paths have
      | from_baa | to_baa | transfer_limit |
      | A        | B      | 60             |

  @FRPDY-BRQ082 @FRPDY-BRQ084
  Scenario Outline: Each market moves only its own kinds of path
    Given the transfer paths
      | path    | transfer_type | transfer_limit |
      | DYNAMIC | dynamic       | 11             |
      | STATIC  | static        | 12             |
      | BESIDE  | dynamic       | 13             |
      | BASE    | base          | 14             |
      | DERATED | base          | 3              |
      | BACK    | base          | 4              |
    And the interties
      | tie   | scheduling_point |
      | NORTH | EAST             |
      | SOUTH | EAST             |
    And the transfer ties
      | path    | on_tie |
      | DYNAMIC | NORTH  |
      | STATIC  | SOUTH  |
      | BESIDE  | SOUTH  |
    And the base transfers
      | path    | mw |
      | STATIC  | 2  |
      | BASE    | 5  |
      | DERATED | 9  |
      | BACK    | -9 |
    And the rt transfers
      | rt_market | path   | interval_start   | mw |
      | RTPD      | STATIC | 2026-06-01 00:45 | 7  |
      | RTPD      | BASE   | 2026-06-01 00:45 | 1  |
      | RTD       | STATIC | 2026-06-01 00:50 | 6  |
    When <market> runs at <time>
    Then rt_transfers includes
      | rt_market | interval_start    | path    | mw | base | locked | shadow_price |
      | <market>  | 2026-06-01 <time> | DYNAMIC | 11 | 0    | no     | 30           |
      | <market>  | 2026-06-01 <time> | BASE    | 5  | 5    | yes    | 0            |
    And rt_transfers includes
      | rt_market | path    | mw       |
      | <market>  | STATIC  | <static> |
      | <market>  | BESIDE  | <beside> |
      | <market>  | DERATED | 3        |
      | <market>  | BACK    | -4       |

    Examples:
      | market | time  | static | beside |
      | RTPD   | 00:45 | 12     | 0      |
      | RTD    | 00:50 | 7      | 13     |

  @FRPDY-BRQ082 @FRPDY-BRQ084
  Scenario: A lock holds a path at its order, or once it has begun at the last schedule
    Given the transfer paths
      | path    | transfer_limit |
      | ORDERED | 20             |
      | HELD    | 21             |
      | LATER   | 22             |
    And the transfer locks
      | path    | interval_start   | mw |
      | ORDERED | 2026-06-01 00:50 | -8 |
      | HELD    | 2026-06-01 00:45 |    |
      | HELD    | 2026-06-01 00:50 |    |
      | LATER   | 2026-06-01 00:50 |    |
    And the rt transfers
      | rt_market | path | interval_start   | mw |
      | RTD       | HELD | 2026-06-01 00:45 | 4  |
      | RTPD      | HELD | 2026-06-01 00:45 | 9  |
    When RTD runs at 00:45
    Then rt_transfers includes
      | rt_market | path    | interval_start   | mw |
      | RTD       | ORDERED | 2026-06-01 00:45 | 20 |
      | RTD       | ORDERED | 2026-06-01 00:50 | -8 |
      | RTD       | HELD    | 2026-06-01 00:45 | 4  |
      | RTD       | HELD    | 2026-06-01 00:50 | 9  |
      | RTD       | HELD    | 2026-06-01 00:55 | 21 |
      | RTD       | LATER   | 2026-06-01 00:50 | 22 |

  Scenario Outline: A failed BAA is held to the looser of its base transfer and that of the quarter before
    Given the transfer paths
      | path |
      | AB   |
    And the base transfers
      | path | mw |
      | AB   | 15 |
    And the sufficiency overrides
      | baa   | direction   | passed |
      | <baa> | <direction> | no     |
    And the rt balances
      | rt_market | baa   | interval_start       | net_export |
      | RTPD      | <baa> | 2026-06-01 <earlier> | <before>   |
    When <market> runs at <time>
    Then rt_transfers includes
      | path | mw         |
      | AB   | <transfer> |
    And rt_prices includes
      | node | lmp |
      | WEST | 20  |
      | EAST | 50  |

    @FRPDY-BRQ080
    Examples: Failing upward limits imports
      | market | time  | baa | direction | earlier | before | transfer |
      | RTD    | 00:55 | B   | up        | 00:30   | -25    | 25       |
      | RTPD   | 00:45 | B   | up        | 00:30   | -5     | 15       |
      | RTD    | 00:55 | A   | up        | 00:30   | 25     | 60       |

    @FRPDY-BRQ081
    Examples: Failing downward limits exports
      | market | time  | baa | direction | earlier | before | transfer |
      | RTPD   | 00:45 | A   | down      | 00:30   | 25     | 25       |
      | STUC   | 00:00 | A   | down      | 00:45   | 25     | 15       |

  @FRPDY-BRQ080
  Scenario: The limit gives way to a lock
    Given the transfer paths
      | path |
      | AB   |
    And the sufficiency overrides
      | baa | direction | passed |
      | B   | up        | no     |
    And the transfer locks
      | path | interval_start   | mw |
      | AB   | 2026-06-01 00:45 | 10 |
    When RTPD runs at 00:45
    # The penalty is 1800 $/MWh for a quarter of an hour.
    Then in that run, failed_baa_transfer_limit is
      | baa | relaxed | shadow_price |
      | B   | 10      | 450          |

  @FRPDY-BRQ083
  Scenario: Energy and flexible ramp share a path's limit
    Given the transfer paths
      | path |
      | AB   |
    And the load conformance
      | horizon | baa | interval_start   | mw  |
      | RTD     | B   | 2026-06-01 00:55 | 150 |
    And the frp requirements
      | horizon | area     | direction | mw |
      | RTD     | EIM_AREA | up        | 60 |
    When RTD runs at 00:55
    # B's share is 30 MW. Its own 200 and the path's 60 leave 10 beyond its demand of 250.
    Then rt_frp_results includes
      | baa | surplus |
      | A   | 0       |
      | B   | 20      |
    And rt_transfers is
      | path | fru_scenario |
      | AB   | 60           |

  @FRPDY-BRQ080
  Scenario: A failed BAA owes no more of its base export than a derated path can carry
    Given the transfer paths
      | path | transfer_limit |
      | LINK | 30             |
    And the base transfers
      | path | mw |
      | LINK | 50 |
    And the sufficiency overrides
      | baa | direction | passed |
      | A   | up        | no     |
    When RTPD runs at 00:00
    Then rt_transfers includes
      | path | mw |
      | LINK | 30 |
    And failed_baa_transfer_limit finds nothing
