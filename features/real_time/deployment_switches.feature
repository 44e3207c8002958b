Feature: Switching a limit off for imbalance reserve leaves it on for flexible ramp
  Either way, 80 MW can flow from HILL to TOWN, which needs 110 MW and 25 MW of FRU, and has 40 MW of its own.

  Background:
    Given the zones
      | zone | baa |
      | Z    | A   |
    And the nodes
      | node | baa | zone | typical_load |
      | HILL | A   | Z    | 0            |
      | TOWN | A   | Z    | 1            |
    And unless stated, the branches have
      | from_node | to_node | reactance |
      | HILL      | TOWN    | 0.1       |
    And the resources
      | resource | node | pmax | must_run |
      | DAM      | HILL | 300  | yes      |
      | GAS      | TOWN | 40   | yes      |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | DAM      | 1       | 300   | 10    |
      | GAS      | 1       | 40    | 45    |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 110 |
      | A   | DAM    | demand | 2026-06-01 00:00 | 110 |
    And the frp requirements
      | horizon | area     | direction | mw |
      | RTPD    | EIM_AREA | up        | 25 |

  @FRPDY-BRQ076
  Scenario: A branch
    Given the branches
      | branch | normal_rating |
      | LINE   | 80            |
    And the deployment branch switches
      | branch | direction | enabled |
      | LINE   | up        | no      |
    When RTPD runs at 00:45
    Then rt_frp_results includes
      | direction | awarded | surplus |
      | up        | 10      | 15      |

  @FRPDY-BRQ076
  Scenario: A contingency
    Given the branches
      | branch | normal_rating | emergency_rating |
      | EAST   | 500           | 80               |
      | WEST   | 500           | 500              |
    And the contingency branches
      | contingency | branch |
      | LOSE_WEST   | WEST   |
    And the deployment contingency switches
      | contingency | direction | enabled |
      | LOSE_WEST   | up        | no      |
    When RTPD runs at 00:45
    Then rt_frp_results includes
      | direction | awarded | surplus |
      | up        | 10      | 15      |

  @FRPDY-BRQ076
  Scenario: A nomogram
    Given the branches
      | branch | normal_rating |
      | LINE   | 500           |
    And the nomograms
      | nomogram | nomogram_limit |
      | PATH     | 80             |
    And the nomogram branches
      | nomogram | branch |
      | PATH     | LINE   |
    And the deployment nomogram switches
      | nomogram | direction | enabled |
      | PATH     | up        | no      |
    When RTPD runs at 00:45
    Then rt_frp_results includes
      | direction | awarded | surplus |
      | up        | 10      | 15      |
