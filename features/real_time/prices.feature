Feature: Real-time energy prices and their components
  GAS sets 57 $/MWh at COAST. COAL sets 20 at UTAH, which is behind a full line and loses a fifth of its next MW, and
  asks 5 more to be attributed to California. With an energy component E and half the line's price C,
  E + C = 57 and 0.8 * (E - 5) - C = 20, so E is 45 and C is 12. At UTAH, an import at 10 fills the tie.

  Background:
    Given the nodes
      | node  | baa  | typical_load |
      | COAST | CISO | 100          |
      | UTAH  | PACE | 100          |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | UTAH      | COAST   | 0.1       | 60            |
    And the ifm loss factors
      | node  | penalty_factor | losses | injection | from_ac |
      | COAST | 1              | 0      | 0         | yes     |
      | UTAH  | 1.25           | 0      | 0         | yes     |
    And the interties
      | tie  | scheduling_point |
      | EAST | UTAH             |
    And the limited ties
      | tie_limit | tie  |
      | ISL       | EAST |
    And the scheduling limits
      | tie_limit | tie_direction | mw |
      | ISL       | import        | 30 |
    And the resources
      | resource | resource_type | node  | tie  | pmax | must_run |
      | GAS      | generator     | COAST |      | 200  | yes      |
      | COAL     | generator     | UTAH  |      | 300  | yes      |
      | IMPORT   | import_15min  | UTAH  | EAST | 100  | no       |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 200   | 57    |
      | COAL     | 1       | 300   | 20    |
      | IMPORT   | 1       | 100   | 10    |
    And the ghg bids
      | resource | mw  | price |
      | COAL     | 300 | 5     |
    And the forecasts
      | baa  | market | kind   | interval_start   | mw  |
      | CISO | RTPD   | demand | 2026-06-01 00:00 | 100 |
      | CISO | DAM    | demand | 2026-06-01 00:00 | 100 |
      | PACE | DAM    | demand | 2026-06-01 00:00 | 100 |
    And the transfer paths
      | path   | from_baa | to_baa | transfer_type |
      | MARKET | PACE     | CISO   | dynamic       |

  @FRPDY-BRQ088 @FRPDY-BRQ089
  Scenario: An LMP is energy, losses, congestion and greenhouse gas, at nodes and at aggregates
    Given the aggregates
      | aggregate | node  | weight |
      | HUB       | COAST | 3      |
      | HUB       | UTAH  | 1      |
    When RTPD runs at 00:30
    Then rt_prices includes
      | node  | lmp | energy | loss | congestion | ghg |
      | COAST | 57  | 45     | 0    | 12         | 0   |
      | UTAH  | 20  | 45     | -8   | -12        | -5  |
    And rt_aggregate_prices includes
      | aggregate | binding | lmp   | energy | loss | congestion | ghg   |
      | HUB       | yes     | 47.75 | 45     | -2   | 6          | -1.25 |
      | PACE      | yes     | 20    | 45     | -8   | -12        | -5    |
    And rt_congestion_by_baa is
      | node  | holder | interval_start   | lmp |
      | COAST | PACE   | 2026-06-01 00:30 | 12  |
      | UTAH  | PACE   | 2026-06-01 00:30 | -12 |
      | COAST | PACE   | 2026-06-01 00:45 | 12  |
      | UTAH  | PACE   | 2026-06-01 00:45 | -12 |
    And rt_aggregate_congestion_by_baa includes
      | aggregate | holder | lmp |
      | HUB       | PACE   | 6   |

  @FRPDY-BRQ089 @FRPDY-BRQ094 @FRPDY-BRQ095
  Scenario: Distribution factors share out a line's congestion, and a tie adds that of its own limit
    Given the congestion distribution factors
      | branch | owner | factor |
      | LINE   | CISO  | 3      |
      | LINE   | PACE  | 1      |
    When RTPD runs at 00:45
    Then rt_congestion_by_baa is
      | node  | holder | lmp |
      | COAST | CISO   | 9   |
      | COAST | PACE   | 3   |
      | UTAH  | CISO   | -9  |
      | UTAH  | PACE   | -3  |
    And rt_tie_prices is
      | tie  | bid_direction | lmp | energy | loss | congestion | ghg | tie_congestion |
      | EAST | import        | 10  | 45     | -8   | -22        | -5  | -10            |
      | EAST | export        | 10  | 45     | -8   | -22        | -5  | -10            |
    And rt_tie_congestion_by_baa includes
      | tie  | holder | lmp |
      | EAST | CISO   | -9  |
      | EAST | PACE   | -13 |

  @FRPDY-BRQ089
  Scenario: Congestion that an earlier run advised of does not outlive it
    Given the rt congestion by baa
      | rt_market | node  | holder | interval_start   | lmp |
      | RTPD      | COAST | CISO   | 2026-06-01 00:45 | 99  |
    When RTPD runs at 00:45
    Then rt_congestion_by_baa includes
      | node  | holder | lmp |
      | COAST | CISO   | 0   |

  @FRPDY-BRQ103
  Scenario: A base transfer is priced in the BAA that it leaves, without losses or the line's congestion
    Given the transfer paths
      | path    | from_baa | to_baa | transfer_type |
      | INWARD  | PACE     | CISO   | base          |
      | OUTWARD | CISO     | PACE   | base          |
      | UNTIED  | CISO     | PACE   | base          |
    And the transfer ties
      | path    | on_tie |
      | INWARD  | EAST   |
      | OUTWARD | EAST   |
    When RTPD runs at 00:45
    Then rt_base_transfer_prices is
      | path    | binding | lmp | energy | congestion | ghg |
      | INWARD  | yes     | 30  | 45     | -10        | -5  |
      | OUTWARD | yes     | 35  | 45     | -10        | 0   |
      | UNTIED  | yes     | 45  | 45     | 0          | 0   |

  @FRPDY-BRQ089
  Scenario: The congestion of a limit that nobody owns goes to each node's own BAA
    Given the nomograms
      | nomogram | nomogram_limit |
      | CORRIDOR | 50             |
    And the nomogram branches
      | nomogram | branch | coefficient |
      | CORRIDOR | LINE   | 1           |
    When RTPD runs at 00:45
    Then rt_congestion_by_baa is
      | node  | holder | lmp |
      | COAST | CISO   | 12  |
      | UTAH  | PACE   | -12 |

  @FRPDY-BRQ089
  Scenario: Distribution factors share out a nomogram's congestion too, whoever owns it
    Given the nomograms
      | nomogram | nomogram_limit | owner |
      | CORRIDOR | 50             | PACE  |
    And the nomogram branches
      | nomogram | branch | coefficient |
      | CORRIDOR | LINE   | 1           |
    And the nomogram distribution factors
      | nomogram | owner | factor |
      | CORRIDOR | CISO  | 2      |
      | CORRIDOR | PACE  | 1      |
    When RTPD runs at 00:45
    Then rt_congestion_by_baa is
      | node  | holder | lmp |
      | COAST | CISO   | 8   |
      | COAST | PACE   | 4   |
      | UTAH  | CISO   | -8  |
      | UTAH  | PACE   | -4  |

  @FRPDY-BRQ094
  Scenario: A tie has the energy and greenhouse gas prices of its own BAA, wherever its scheduling point lies
    Given the interties
      | tie    | scheduling_point |
      | REMOTE | UTAH             |
    And the resources
      | resource | resource_type | node | baa  | tie    | pmax |
      | FAR      | import_15min  | UTAH | CISO | REMOTE | 10   |
    And the rt energy bids
      | resource | segment | to_mw | price |
      | FAR      | 1       | 10    | 22    |
    When RTPD runs at 00:45
    # CISO's 45, less a fifth for losses and 12 for the line, with nothing off for attribution.
    Then rt_tie_prices includes
      | tie    | lmp | energy | loss | congestion | ghg |
      | REMOTE | 24  | 45     | -9   | -12        | 0   |
    And rt_schedules includes
      | resource | mw | lmp |
      | FAR      | 10 | 24  |
