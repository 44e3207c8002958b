Feature: Flexible ramp is bought for the pass group together, and for each failed BAA alone
  Paths lead from A through B to C. Each BAA's own supply meets its 100 MW, and to move any of that costs 50 $/MWh.
  In five minutes GEN_A can move 50 MW, GEN_B 5 MW, and GEN_C not at all.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | A    | A   | A    | 200          |
      | B    | B   | B    | 100          |
      | C    | C   | C    | 150          |
    And the zones
      | zone | baa |
      | A    | A   |
      | B    | B   |
      | C    | C   |
    And the resources
      | resource | node | pmax | ramp_rate | must_run |
      | GEN_A    | A    | 200  | 10        | yes      |
      | GEN_B    | B    | 200  | 1         | yes      |
      | GEN_C    | C    | 200  | 0         | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | GEN_A    | 1       | 100   | 10    |
      | GEN_A    | 2       | 200   | 60    |
      | GEN_B    | 1       | 100   | 10    |
      | GEN_B    | 2       | 200   | 60    |
      | GEN_C    | 1       | 100   | 10    |
      | GEN_C    | 2       | 200   | 60    |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 100 |
      | A   | DAM    | demand | 2026-06-01 00:00 | 100 |
      | B   | DAM    | demand | 2026-06-01 00:00 | 100 |
      | C   | DAM    | demand | 2026-06-01 00:00 | 100 |

  Scenario Outline: A failed BAA gets no ramp from the group, whose own ramp may still pass through it
    Given the transfer paths
      | path | from_baa | to_baa | transfer_limit |
      | AB   | A        | B      | 6              |
      | BC   | B        | C      | 100            |
    And the sufficiency overrides
      | baa | direction   | passed |
      | A   | <direction> | yes    |
      | B   | <direction> | no     |
      | C   | <direction> | yes    |
    And the frp requirements
      | horizon   | area | direction   | mw |
      | <horizon> | B    | <direction> | 20 |
      | <horizon> | A+C  | <direction> | 20 |
    And the frp demand curves
      | horizon   | baa | direction   | step | to_mw | price |
      | <horizon> | B   | <direction> | 1    | 10    | 30    |
      | <horizon> | B   | <direction> | 2    | 20    | 8     |
      | <horizon> | C   | <direction> | 1    | 10    | 20    |
    When <market> runs at <time>
    # B buys the 5 MW that it has, which leaves it on the step worth 30. The group's 20 MW are 10 each for A and C.
    # GEN_A holds A's 10 and the 6 that AB can carry, and C goes without the other 4, which are worth 20.
    Then rt_frp_results includes
      | baa | ramp_product | standing | area | requirement | awarded | surplus | area_price | transfer_price |
      | A   | <name>       | passed   | A+C  | 10          | 16      | 0       | 0          | 0              |
      | B   | <name>       | failed   | B    | 20          | 5       | 15      | 30         | 0              |
      | C   | <name>       | passed   | A+C  | 10          | 0       | 4       | 0          | 20             |
    And rt_frp_awards includes
      | resource | ramp_product | mw | price |
      | GEN_A    | <name>       | 16 | 0     |
      | GEN_B    | <name>       | 5  | 30    |
    And rt_prices includes
      | node | <price> |
      | A    | 0       |
      | B    | 30      |
      | C    | 20      |
    And rt_transfers includes
      | path | mw | fru_scenario | frd_scenario |
      | AB   | 0  | <fru>        | <frd>        |
      | BC   | 0  | <fru>        | <frd>        |
    # Awards and surplus less the requirement: A 16 - 10, B 5 + 15 - 20, and C 4 - 10.
    And in that run, ir_deployment includes
      | node | direction   | value  |
      | A    | <direction> | <at A> |
      | B    | <direction> | 0      |
      | C    | <direction> | <at C> |

    @FRPDY-BRQ031 @FRPDY-BRQ035 @FRPDY-BRQ082 @FRPDY-BRQ090
    Examples: Upward
      | market | time  | horizon | direction | name | price | fru | frd | at A | at C |
      | RTD    | 00:50 | RTD     | up        | FRU  | frump | 6   | 0   | 6    | -6   |
      | STUC   | 00:00 | RTPD    | up        | FRU  | frump | 6   | 0   | 6    | -6   |

    @FRPDY-BRQ033 @FRPDY-BRQ036 @FRPDY-BRQ084 @FRPDY-BRQ092
    Examples: Downward
      | market | time  | horizon | direction | name | price | fru | frd | at A | at C |
      | RTPD   | 00:30 | RTPD    | down      | FRD  | frdmp | 0   | -6  | -6   | 6    |

  Scenario Outline: The group goes without where ramp is worth least, but no BAA by more than its own share
    Given the transfer paths
      | path | from_baa | to_baa | transfer_limit |
      | AB   | A        | B      | 100            |
      | BC   | B        | C      | 27             |
    And the sufficiency overrides
      | baa | direction   | passed |
      | A   | <direction> | yes    |
      | B   | <direction> | yes    |
      | C   | <direction> | yes    |
    And the frp requirements
      | horizon   | area     | direction   | mw |
      | <horizon> | EIM_AREA | <direction> | 90 |
    And the frp demand curves
      | horizon   | baa | direction   | step | to_mw | price |
      | <horizon> | A   | <direction> | 1    | 90    | 5     |
      | <horizon> | B   | <direction> | 1    | 90    | 10    |
      | <horizon> | C   | <direction> | 1    | 90    | 25    |
    When <market> runs at <time>
    # 55 of the 90 MW can be had. BC leaves C 3 short of its 30, A gives up all its 30, and B the last 2, at 10 $/MWh.
    Then rt_frp_results includes
      | baa | area     | requirement | awarded | surplus | area_price | transfer_price |
      | A   | EIM_AREA | 30          | 50      | 30      | 10         | 0              |
      | B   | EIM_AREA | 30          | 5       | 2       | 10         | 0              |
      | C   | EIM_AREA | 30          | 0       | 3       | 10         | 15             |
    And rt_frp_awards includes
      | resource | direction   | mw | price |
      | GEN_A    | <direction> | 50 | 10    |
    And rt_prices includes
      | node | <price> |
      | A    | 10      |
      | C    | 25      |
    # With the ramp deployed, A's net transfer moves by 50 + 30 - 30, and C's by 3 - 30.
    And rt_transfers includes
      | path | mw | <scenario> |
      | AB   | 0  | <on AB>    |
      | BC   | 0  | <on BC>    |

    @FRPDY-BRQ032 @FRPDY-BRQ066 @FRPDY-BRQ083 @FRPDY-BRQ091
    Examples: Upward
      | market | time  | horizon | direction | price | scenario     | on AB | on BC |
      | RTPD   | 00:30 | RTPD    | up        | frump | fru_scenario | 50    | 27    |

    @FRPDY-BRQ034 @FRPDY-BRQ068 @FRPDY-BRQ085 @FRPDY-BRQ093
    Examples: Downward
      | market | time  | horizon | direction | price | scenario     | on AB | on BC |
      | RTD    | 00:50 | RTD     | down      | frdmp | frd_scenario | -50   | -27   |
      | STUC   | 00:00 | RTPD    | down      | frdmp | frd_scenario | -50   | -27   |

  Scenario Outline: Ramp crosses only a path that the market can move
    Given the transfer paths
      | path | from_baa | to_baa | transfer_type | transfer_limit |
      | AB   | A        | B      | <type>        | 7              |
    And the frp requirements
      | horizon  | area     | direction   | mw |
      | <market> | EIM_AREA | <direction> | 60 |
    And the frp demand curves
      | horizon  | baa | direction   | step | to_mw | price |
      | <market> | B   | <direction> | 1    | 20    | 10    |
    When <market> runs at 00:45
    # A's share is 20 MW. B lacks 15 of its own 20, of which the path can carry 7, and C has no path.
    Then rt_frp_results includes
      | baa | awarded     |
      | A   | <held in A> |

    @FRPDY-BRQ083
    Examples: Upward
      | market | direction | type   | held in A |
      | RTD    | up        | static | 20        |
      | RTPD   | up        | base   | 20        |

    @FRPDY-BRQ085
    Examples: Downward
      | market | direction | type   | held in A |
      | RTPD   | down      | static | 27        |

  @FRPDY-BRQ031 @FRPDY-BRQ082
  Scenario: A failed BAA holds no ramp for the group either, however much it has
    Given the transfer paths
      | path | from_baa | to_baa | transfer_type |
      | AB   | A        | B      | dynamic       |
      | AC   | A        | C      | base          |
    And the sufficiency overrides
      | baa | direction | passed |
      | A   | up        | no     |
      | B   | up        | yes    |
      | C   | up        | yes    |
    And the frp requirements
      | horizon | area | direction | mw |
      | RTD     | A    | up        | 10 |
      | RTD     | B+C  | up        | 40 |
    When RTD runs at 00:55
    Then rt_frp_results is
      | baa | awarded | surplus |
      | A   | 10      | 0       |
      | B   | 5       | 15      |
      | C   | 0       | 20      |
