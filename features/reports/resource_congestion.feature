Feature: Congestion and shift factors by resource
  All load is at CITY, which is therefore the reference. Energy costs 50 $/MWh there, and 20 at HILL.

  Background:
    Given the nodes
      | node | baa | typical_load |
      | CITY | A   | 100          |
      | HILL | A   | 0            |
      | FAR  | B   | 0            |
    And the resources
      | resource | node | pmax | must_run |
      | CHEAP    | HILL | 300  | yes      |
      | DEAR     | CITY | 300  | yes      |
    And unless stated, the rt energy bids have
      | segment |
      | 1       |
    And the rt energy bids
      | resource | to_mw | price |
      | CHEAP    | 300   | 20    |
      | DEAR     | 300   | 50    |
    And the forecasts
      | baa | market | kind   | interval_start   | mw  |
      | A   | RTPD   | demand | 2026-06-01 00:00 | 250 |
      | A   | DAM    | demand | 2026-06-01 00:00 | 250 |
    And unless stated, the branches have
      | from_node | to_node | reactance |
      | HILL      | CITY    | 0.1       |

  @EIM20-BRQ-090 @EIM20-BRQ-100
  Scenario: Every kind of constraint is listed with its part of the congestion LMP
    Given the branches
      | branch | from_node | emergency_rating |
      | ONE    | HILL      | 50               |
      | TWO    | HILL      |                  |
      | THREE  | HILL      |                  |
      | LINK   | FAR       |                  |
    And the contingencies
      | contingency |
      | LOSE_TWO    |
    And the contingency branches
      | contingency | branch |
      | LOSE_TWO    | TWO    |
    And the interties
      | tie   | scheduling_point |
      | NORTH | HILL             |
    And the resources
      | resource | node | resource_type  | pmax | must_run | tie   |
      | IMPORT   | HILL | dynamic_import | 100  | yes      | NORTH |
      | GAS      | CITY | generator      | 100  | yes      |       |
      | REMOTE   | FAR  | generator      | 100  | yes      |       |
      | IDLE     | HILL | generator      | 100  | no       |       |
    And the rt energy bids
      | resource | to_mw | price |
      | IMPORT   | 100   | 12    |
      | GAS      | 100   | 34    |
      | REMOTE   | 100   | 45    |
    And the limited ties
      | tie_limit | tie   |
      | NORTH_ITC | NORTH |
    And the scheduling limits
      | tie_limit | tie_direction | mw |
      | NORTH_ITC | import        | 30 |
    And the gas burn rates
      | gas_nomogram | resource | burn_rate |
      | PIPE         | GAS      | 8         |
    And the gas limits
      | gas_nomogram | limit |
      | PIPE         | 160   |
    And the transfer paths
      | path | from_baa | to_baa | transfer_limit |
      | BA   | B        | A      | 10             |
    And the dc lines
      | dc_line | sending_node | receiving_node | dc_limit |
      | CABLE   | HILL         | CITY           | 15       |
    When RTD runs at 00:55
    And BAA entity A opens congestion_viewer?resource=IMPORT
    # Without TWO, half of what HILL sends takes ONE, which is worth (50 - 20) / 0.5. The tie is worth 20 - 12, the
    # cable 50 - 20, the path 50 - 45 and the gas 50 - 34.
    Then the page's resource_congestion is
      | baa | interval_end     | status | constraint_type | constraint_name | na_case  | shadow_price | coefficient | shift_factor | component | congestion_lmp |
      | A   | 2026-06-01 01:00 | Online | Flowgate        | ONE             | LOSE_TWO | 60           |             | 0.5          | -30       | -38            |
      | A   | 2026-06-01 01:00 | Online | Inter-tie       | NORTH_ITC       | n/a      | 8            |             | 1            | -8        | -38            |
      | A   | 2026-06-01 01:00 | Online | HVDC            | CABLE           | n/a      | 30           |             |              | 0         | -38            |
      | A   | 2026-06-01 01:00 | Online | EIM Transfer    | BA              | n/a      | 5            | -1          |              | 0         | -38            |
    And BAA entity A gets resource_congestion, including
      | resource | status  | constraint_type | constraint_name | scenario | component | congestion_lmp |
      | GAS      | Online  | Nodal Group     | PIPE            | base     | -16       | -16            |
      | IDLE     | Offline | Flowgate        | ONE             | base     | -30       | -30            |
    And BAA entity B gets resource_congestion
      | resource | constraint_name | coefficient | congestion_lmp |
      | REMOTE   | BA              | 1           | 0              |
    When BAA entity A opens shift_factor_viewer?limit_name=ONE
    Then the page's resource_shift_factors are
      | interval_start   | interval_end     | network_element | baa | resource | resource_type  | na_case  | shift_factor |
      | 2026-06-01 00:55 | 2026-06-01 01:00 | ONE             | A   | CHEAP    | generator      | LOSE_TWO | 0.5          |
      | 2026-06-01 00:55 | 2026-06-01 01:00 | ONE             | A   | IDLE     | generator      | LOSE_TWO | 0.5          |
      | 2026-06-01 00:55 | 2026-06-01 01:00 | ONE             | A   | IMPORT   | dynamic_import | LOSE_TWO | 0.5          |
    And BAA entity B gets no rows of resource_shift_factors
    And SC CHEAP is refused congestion_viewer
    And SC CHEAP is refused shift_factor_viewer
    # HILL sends 2 * 50 MW over three like lines.
    And BAA entity A gets one_line_branches
      | branch | flow  |
      | ONE    | 33.33 |
      | TWO    | 33.33 |
      | THREE  | 33.33 |
      | LINK   | 10    |

  @EIM20-BRQ-090
  Scenario: A nomogram shows its coefficient, and the type that is registered for it
    Given the branches
      | branch | from_node |
      | ONE    | HILL      |
      | LINK   | FAR       |
    And the nomograms
      | nomogram | nomogram_limit |
      | GROUP    | 200            |
      | CORRIDOR |                |
      | TOTAL    |                |
      | EXTRA    |                |
      | CHANGE   |                |
    And the nomogram nodes
      | nomogram | node | coefficient |
      | GROUP    | HILL | 2           |
    And the nomogram types
      | nomogram | shown_as       |
      | TOTAL    | ETF            |
      | EXTRA    | EIF            |
      | CHANGE   | Rate-of-Change |
    When RTPD runs at 00:45
    And the ISO operator opens congestion_viewer
    Then the page's resource_congestion is
      | market    | interval_end     | resource | constraint_type | na_case | shadow_price | coefficient | shift_factor | component |
      | RTPD      | 2026-06-01 01:00 | CHEAP    | Nodal Group     | n/a     | 15           | 2           | 2            | -30       |
    And nomogram_type includes
      | nomogram | value          |
      | CORRIDOR | Flowgate       |
      | TOTAL    | ETF            |
      | EXTRA    | EIF            |
      | CHANGE   | Rate-of-Change |

  @EIM20-BRQ-090
  Scenario Outline: A path is listed whatever holds it back, at a price with the sign of its flow
    Given the resources
      | resource | node | pmax | must_run |
      | REMOTE   | FAR  | 100  | yes      |
    And the rt energy bids
      | resource | to_mw | price |
      | REMOTE   | 100   | 8     |
    And the transfer paths
      | path | from_baa | to_baa | transfer_limit | transfer_type |
      | AB   | A        | B      | <limit>        | <type>        |
    And the sufficiency overrides
      | baa | direction | passed   |
      | A   | up        | <passed> |
    And the base transfers
      | path | mw  |
      | AB   | -30 |
    When RTD runs at 00:55
    # B sends 30 MW against the path's direction. One more would replace CHEAP's at 20 with REMOTE's at 8.
    Then BAA entity B gets resource_congestion
      | resource | constraint_type | constraint_name | scenario | shadow_price | coefficient | congestion_lmp |
      | REMOTE   | EIM Transfer    | AB              | base     | -12          | -1          | 0              |

    Examples:
      | held by         | limit | type    | passed |
      | its own limit   | 30    | dynamic | yes    |
      | A's failed test | 500   | dynamic | no     |
      | its base        | 500   | base    | yes    |

  @EIM20-BRQ-090 @EIM20-BRQ-100
  Scenario: A gas supply has one shadow price, and each unit its burn rate
    Given the resources
      | resource | node | pmax | must_run |
      | OLD      | HILL | 100  | yes      |
    And the rt energy bids
      | resource | to_mw | price |
      | OLD      | 100   | 45    |
    And the gas burn rates
      | gas_nomogram | resource | burn_rate |
      | PIPE         | CHEAP    | 6         |
      | PIPE         | OLD      | 11        |
    And the gas limits
      | gas_nomogram | limit |
      | PIPE         | 900   |
    When RTD runs at 00:55
    # One more MMBtu lets CHEAP replace a sixth of a MWh of DEAR's: (50 - 20) / 6.
    Then BAA entity A gets resource_congestion
      | resource | shadow_price | coefficient | shift_factor | component | congestion_lmp |
      | CHEAP    | 5            | 6           | 6            | -30       | -30            |
      | OLD      | 5            | 11          | 11           | -55       | -55            |

  @EIM20-BRQ-090
  Scenario: The congestion LMP counts a shift factor that is too small to list
    Given shift_factor_threshold is 0.05
    And the branches
      | branch | from_node |
      | ONE    | HILL      |
      | LINK   | FAR       |
    And the nomograms
      | nomogram | nomogram_limit |
      | GROUP    | 4              |
    And the nomogram nodes
      | nomogram | node | coefficient |
      | GROUP    | HILL | 0.04        |
    And the transfer paths
      | path | from_baa | to_baa | transfer_limit |
      | BA   | B        | A      | 10             |
    And the resources
      | resource | node | pmax | must_run |
      | REMOTE   | FAR  | 100  | yes      |
    And the rt energy bids
      | resource | to_mw | price |
      | REMOTE   | 100   | 45    |
    When RTD runs at 00:55
    # GROUP holds CHEAP to 4 / 0.04 = 100 MW, so HILL's price is 20 - 50 from the reference.
    Then BAA entity A gets resource_congestion?resource=CHEAP
      | constraint_name | component | congestion_lmp |
      | BA              | 0         | -30            |
