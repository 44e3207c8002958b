Feature: The flexible ramp sufficiency test
  Each BAA plans to meet its 100 MW. SLOW, in A, ramps 1 MW a minute either way, and QUICK, in B, has no limit.

  Background:
    Given the nodes
      | node | baa | typical_load |
      | A    | A   | 100          |
      | B    | B   | 100          |
    And the resources
      | resource | baa | pmax | ramp_rate |
      | SLOW     | A   | 200  | 1         |
      | QUICK    | B   | 200  | 100       |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | SLOW     | 1       | 200   | 20    |
      | QUICK    | 1       | 200   | 30    |
    And the base schedules
      | resource | mw  |
      | SLOW     | 100 |
      | QUICK    | 100 |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 100 |
      | A   | DAM    | demand | 2026-06-01 00:00 | 100 |
      | B   | DAM    | demand | 2026-06-01 00:00 | 100 |
    And unless stated, the frp requirements have
      | horizon |
      | RTPD    |

  @FRPDY-BRQ007
  Scenario Outline: The diversity benefit and the transfer credit count as far as the paths have room
    Given the frp requirements
      | area     | direction   | mw      |
      | A        | <direction> | 40      |
      | B        | <direction> | 60      |
      | EIM_AREA | <direction> | <whole> |
    And the transfer paths
      | path | from_baa | to_baa | transfer_limit | reverse_limit | transfer_type |
      | AB   | A        | B      | <out>          | <in>          | dynamic       |
      | FIRM | A        | B      | 50             | 50            | base          |
    And the base transfers
      | path | mw     |
      | AB   | <sent> |
      | FIRM | 2      |
    When the ruc stage runs
    # A whole area of 75 MW takes a quarter off A's 40. SLOW reaches 15 MW by the end of the first quarter hour.
    # In the last two rows the path carries only 1 and 4 MW of its base transfer.
    Then rt_ramp_tests includes
      | baa | direction   | interval_start   | imbalance   | uncertainty   | requirement   | capability |
      | A   | <direction> | 2026-06-01 00:00 | <imbalance> | <uncertainty> | <requirement> | 15         |

    Examples:
      | direction | whole | out | in | sent | imbalance | uncertainty | requirement |
      | up        | 75    | 50  | 50 | 0    | 2         | 30          | 32          |
      | up        | 120   | 50  | 50 | 0    | 2         | 40          | 42          |
      | up        | 75    | 50  | 50 | 6    | 8         | 24          | 32          |
      | up        | 75    | 50  | 3  | 6    | 8         | 31          | 39          |
      | up        | 75    | 50  | 50 | -6   | -4        | 30          | 26          |
      | down      | 75    | 4   | 50 | -5   | 3         | 31          | 34          |
      | down      | 75    | 3   | 50 | 3    | -5        | 40          | 35          |
      | down      | 75    | 1   | 50 | 3    | -3        | 40          | 37          |
      | up        | 75    | 50  | 4  | -9   | -2        | 40          | 38          |

  @FRPDY-BRQ007
  Scenario: The fitted requirements of each quarter hour serve where none is supplied
    Given the uncertainty requirements
      | horizon | area     | direction | interval_start   | standalone |
      | RTPD    | A        | up        | 2026-06-01 00:15 | 20         |
      | RTPD    | B        | up        | 2026-06-01 00:15 | 30         |
      | RTPD    | EIM_AREA | up        | 2026-06-01 00:15 | 40         |
    And the frp requirements
      | area     | direction | mw |
      | EIM_AREA | down      | 50 |
    # A requirement for the whole area alone is shared by demand.
    Then tested_uncertainty includes
      | baa | direction | interval_start   | standalone | diversified |
      | A   | up        | 2026-06-01 00:15 | 20         | 16          |
      | B   | up        | 2026-06-01 00:15 | 30         | 24          |
      | A   | up        | 2026-06-01 00:30 | 0          | 0           |
      | A   | down      | 2026-06-01 00:15 | 25         | 25          |

  @FRPDY-BRQ007
  Scenario: A fallback gives no diversity benefit, and yields to a share of what is supplied for the whole area
    Given unless stated, the uncertainty requirements have
      | horizon | interval_start   |
      | RTPD    | 2026-06-01 00:00 |
    And the uncertainty requirements
      | area     | direction | standalone | source    |
      | A        | up        | 20         | published |
      | B        | up        | 30         | published |
      | EIM_AREA | up        | 3          | fallback  |
      | A        | down      | 1.5        | fallback  |
      | B        | down      | 1.5        | fallback  |
    And the frp requirements
      | area     | direction | mw |
      | EIM_AREA | down      | 44 |
    Then tested_uncertainty includes
      | baa | direction | interval_start   | standalone | diversified |
      | A   | up        | 2026-06-01 00:00 | 20         | 20          |
      | A   | down      | 2026-06-01 00:00 | 22         | 22          |

  @FRPDY-BRQ007
  Scenario Outline: The diversity benefit stops at a BAA's minimum, and can be turned off
    Given diversity_benefit_shared is <shared>
    And the frp requirements
      | area     | direction | mw |
      | A        | up        | 40 |
      | B        | up        | 60 |
      | EIM_AREA | up        | 50 |
    And the requirement limits
      | horizon | area | direction | minimum |
      | RTPD    | A    | up        | 35      |
    Then tested_uncertainty includes
      | baa | direction | diversified |
      | A   | up        | <A>         |
      | B   | up        | <B>         |

    Examples:
      | shared | A  | B  |
      | true   | 35 | 30 |
      | false  | 40 | 60 |

  @FRPDY-BRQ007
  Scenario: A BAA passes if it falls short by no more than the tolerance
    Given the frp requirements
      | area | direction | mw   |
      | A    | up        | 18   |
      | A    | down      | 14.5 |
    And the base schedule revisions
      | resource | by_test | mw  |
      | SLOW     | T-75    | 102 |
    When the ruc stage runs
    # The plan is 2 MW long, so A needs 16 MW up and 16.5 down, and reaches 15.
    Then rt_ramp_tests includes
      | baa | direction | interval_start   | passed |
      | A   | up        | 2026-06-01 00:00 | yes    |
      | A   | down      | 2026-06-01 00:00 | no     |

  Scenario Outline: Each test broadcasts who passes in each quarter hour, and a revision can cure a failure
    Given the frp requirements
      | area | direction   | mw |
      | A    | <direction> | 25 |
    And the base schedule revisions
      | resource | by_test | mw        |
      | SLOW     | T-40    | <revised> |
    When the ruc stage runs
    # SLOW reaches 15 MW in the first quarter and 30 in the second. Its revision covers 10 of the 25 in advance.
    Then rt_passing_baas includes
      | test | direction   | interval_start   | broadcast_at     | passing |
      | T-75 | <direction> | 2026-06-01 00:00 | 2026-05-31 22:45 | B       |
      | T-55 | <direction> | 2026-06-01 00:00 | 2026-05-31 23:05 | B       |
      | T-40 | <direction> | 2026-06-01 00:00 | 2026-05-31 23:20 | A+B     |
      | T-75 | <direction> | 2026-06-01 00:15 | 2026-05-31 22:45 | A+B     |
      | T-75 | <other>     | 2026-06-01 00:00 | 2026-05-31 22:45 | A+B     |
    And rt_passing_baas has no row for
      | test     | interval_start   |
      | untested | 2026-06-01 00:00 |
      | T-40     | 2026-06-01 00:05 |

    @FRPDY-BRQ008
    Examples: Upward
      | direction | other | revised |
      | up        | down  | 110     |

    @FRPDY-BRQ009
    Examples: Downward
      | direction | other | revised |
      | down      | up    | 90      |

  @FRPDY-BRQ008 @FRPDY-BRQ009
  Scenario: Failing the capacity test fails the BAA, an override decides, and a BAA without a plan is not tested
    Given the additional capacity
      | baa | direction | mw  |
      | A   | up        | 101 |
      | A   | down      | 100 |
      | B   | up        | 101 |
    And the sufficiency overrides
      | baa | direction | passed |
      | B   | up        | yes    |
      | B   | down      | no     |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | C   | DAM    | demand | 2026-06-01 00:00 | 500 |
    When the ruc stage runs
    Then rt_sufficiency includes
      | baa | direction | passed |
      | A   | up        | no     |
      | A   | down      | yes    |
      | B   | up        | yes    |
      | B   | down      | no     |
      | C   | up        | yes    |
    And rt_sufficiency has no row for
      | test     | interval_start   |
      | untested | 2026-06-01 00:00 |
      | T-40     | 2026-06-01 00:05 |

  @FRPDY-BRQ008 @FRPDY-BRQ009
  Scenario: The public sees who passed each test, as the markets will take it
    Given the additional capacity
      | baa | direction | mw  |
      | A   | up        | 130 |
      | A   | down      | 130 |
    And the sufficiency overrides
      | baa | direction | passed |
      | B   | down      | no     |
    When RTPD runs at 00:00
    # A can ramp to its forecast, but has only 100 MW of bid range each way.
    Then the public gets flexible_ramp_passing_baas?OPR_INTERVAL=2
      | TEST | DIRECTION | PASSING |
      | T-75 | up        | B       |
      | T-55 | up        | B       |
      | T-40 | up        | B       |
      | T-75 | down      |         |
      | T-55 | down      |         |
      | T-40 | down      |         |
    And the public gets flexible_ramp_requirement_inputs?OPR_INTERVAL=2&TEST=T-55
      | BAA_ID | DIRECTION | PASSED |
      | A      | up        | no     |
      | B      | up        | yes    |
      | A      | down      | no     |
      | B      | down      | no     |
