Feature: The mitigation passes
  One 100 MW line joins WEST to CITY, where all the load is. CHEAP sells in WEST at 20 $/MWh. LOCAL is the only seller
  in CITY, and bids 200 against a default bid of 60.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | Z    | 0            |
      | CITY | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | WEST      | CITY    | 0.1       | 100           |
    And the mitigation references
      | node |
      | WEST |
    And the resources
      | resource | resource_type | node | pmax |
      | CHEAP    | generator     | WEST | 300  |
      | LOCAL    | generator     | CITY | 300  |
      | TOWN     | load          | CITY | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | LOCAL    | 1       | 300   | 200   |
    And the default energy bids
      | resource | segment | to_mw | price |
      | LOCAL    | 1       | 300   | 60    |

  Rule: The IFM clears on mitigated energy bids

    Background:
      Given the self schedules
        | resource | mw  |
        | TOWN     | 150 |

    @DAME-BRQ-04240
    Scenario: The only seller behind a full line is paid its default bid
      When the ifm stage runs
      Then ifm_mpm_prices is
        | node | lmp | uncompetitive_congestion | competitive_congestion | competitive_lmp |
        | WEST | 20  | 0                        | -180                   | 20              |
        | CITY | 200 | 180                      | -180                   | 20              |
      And ifm_schedules includes
        | resource | mw | lmp |
        | LOCAL    | 50 | 60  |
      # 100 * 20 + 50 * 60.
      And the total cost is 5000

    Scenario: A virtual bid keeps its price, and loses its award to the mitigated bid
      Given the resources
        | resource | resource_type  | node | pmax |
        | PAPER    | virtual_supply | CITY | 30   |
      And the energy bids
        | resource | segment | to_mw | price |
        | PAPER    | 1       | 30    | 150   |
      And the default energy bids
        | resource | segment | to_mw | price |
        | PAPER    | 1       | 30    | 0     |
      When the ifm stage runs
      Then in the ifm_mpm stage, energy includes
        | resource | value |
        | PAPER    | 30    |
      And ifm_schedules includes
        | resource | mw | lmp |
        | PAPER    | 0  | 60  |
        | LOCAL    | 50 | 60  |

    Scenario: With nothing to mitigate to, the pass is skipped and the submitted bids stand
      Given no default energy bids
      When the ifm stage runs
      Then the ifm_mpm stage is skipped
      And ifm_schedules includes
        | resource | mw | lmp |
        | LOCAL    | 50 | 200 |

  Rule: The pass has the IFM's deployment scenarios
    The line carries all 90 MW of load, and has 10 MW left for the 30 MW of IRU.

    Background:
      Given calculated_dab[IRU] is 10
      And the self schedules
        | resource | mw |
        | TOWN     | 90 |
      And the ir requirements
        | baa | direction | mw |
        | A   | up        | 30 |
      And the capacity bids
        | resource | product | mw | price |
        | CHEAP    | IRU     | 50 | 1     |
        | LOCAL    | IRU     | 50 | 41    |

    @DAME-BRQ-04137 @DAME-BRQ-04240 @DAME-BRQ-04250 @DAME-BRQ-04452
    Scenario: A line that binds only with IRU deployed mitigates both IRU and energy
      When the ifm stage runs
      Then ifm_mpm_paths is
        | scenario | shadow_price | demand | fringe_supply | competitive |
        | IRU      | 40           | 20     | 0             | no          |
      And ifm_mpm_prices includes
        | node | lmp | competitive_lmp | irump | irump_uncompetitive_congestion | competitive_irump |
        | CITY | 60  | 20              | 41    | 40                             | 1                 |
      And mitigated_energy_bids includes
        | resource | price |
        | LOCAL    | 60    |
      And ifm_awards is
        | resource | mw | price |
        | CHEAP    | 10 | 1     |
        | LOCAL    | 20 | 10    |
      # The requirement lies in CITY, which is also the reference of the published shift factors.
      And ifm_mpm_zone_shift_factors is
        | zone | scenario | shift_factor |
        | Z    | IRU      | 0            |
      And ifm_mpm_hub_shift_factors is
        | baa | scenario | shift_factor |
        | A   | IRU      | 0            |

    @DAME-BRQ-04005
    Scenario: The deployment factor scales the congestion that is taken out of the IRU price
      Given deployment_factor[up] is 0.5
      When the ifm_mpm stage runs
      # 20 MW of CHEAP's IRU now fit. Each MW of line lets in two, and saves 2 * 40. LOCAL deploys half of 10 MW.
      Then ifm_mpm_paths is
        | scenario | shadow_price | demand |
        | IRU      | 80           | 5      |
      And ifm_mpm_prices includes
        | node | uncompetitive_congestion | irump | irump_uncompetitive_congestion | competitive_irump |
        | CITY | 80                       | 41    | 40                             | 1                 |

    @DAME-BRQ-04004
    Scenario: A limit that is switched off in a deployment scenario is off in the mitigation pass too
      Given the deployment branch switches
        | branch | direction | enabled |
        | LINE   | up        | no      |
      When the ifm_mpm stage runs
      Then ifm_mpm_paths is empty
      And iru_bid_is_not_mitigated finds nothing

  Rule: RUC clears on mitigated RCU bids
    The IFM clears 90 MW of load, and the line has 10 MW left for a forecast that is 30 MW higher.

    Background:
      Given calculated_dab[RCU] is 10
      And the self schedules
        | resource | mw |
        | TOWN     | 90 |
      And the demand forecast
        | baa | value |
        | A   | 120   |
      And the capacity bids
        | resource | product | mw | price |
        | CHEAP    | RCU     | 50 | 1     |
        | LOCAL    | RCU     | 50 | 41    |

    @DAME-BRQ-05020 @DAME-BRQ-05021 @DAME-BRQ-05025 @DAME-BRQ-05030
    Scenario: Counter-flow is measured on the RUC schedule, and the pivotal seller is paid its default bid
      When the ruc stage runs
      # LOCAL has no energy schedule, so its 20 MW of counter-flow are all RCU.
      Then ruc_mpm_paths is
        | scenario | shadow_price | demand | fringe_supply | residual_supply_index | competitive |
        | base     | 40           | 20     | 0             | 0                     | no          |
      And ruc_mpm_prices is
        | node | rcump | uncompetitive_congestion | competitive_congestion | competitive_rcump |
        | WEST | 1     | 0                        | -40                    | 1                 |
        | CITY | 41    | 40                       | -40                    | 1                 |
      And ruc_awards is
        | resource | mw | price |
        | CHEAP    | 10 | 1     |
        | LOCAL    | 20 | 10    |

    @DAME-BRQ-05020
    Scenario: With the pass switched off, RUC clears on the submitted bids
      Given ruc_mpm_enabled is false
      When the ruc stage runs
      Then the ruc_mpm stage is skipped
      And ruc_awards includes
        | resource | mw | price |
        | LOCAL    | 20 | 41    |

    @DAME-BRQ-04137 @DAME-BRQ-04452
    Scenario: The pass keeps the shift factors of the surplus zones and demand hubs
      Given the ir requirements
        | baa | direction | mw |
        | A   | up        | 5  |
      And the capacity bids
        | resource | product | mw | price |
        | CHEAP    | IRU     | 50 | 1     |
      When the ruc_mpm stage runs
      Then ruc_mpm_zone_shift_factors is
        | zone | scenario | branch | shift_factor |
        | Z    | base     | LINE   | 0            |
      And ruc_mpm_hub_shift_factors is
        | baa | scenario | branch | shift_factor |
        | A   | base     | LINE   | 0            |
