Feature: Reserve must be deliverable
  One 100 MW line joins WEST to CITY, where all the load is. CHEAP fills it with energy at 20 $/MWh, and DEAR makes
  the rest at 50, so each MW of the line that is kept free for reserve costs 30 $/MWh.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | Z    | 0            |
      | CITY | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the branches have
      | from_node | to_node | reactance |
      | WEST      | CITY    | 0.1       |
    And the resources
      | resource | resource_type | node | pmax |
      | CHEAP    | generator     | WEST | 300  |
      | DEAR     | generator     | CITY | 300  |
      | TOWN     | load          | CITY | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | DEAR     | 1       | 300   | 50    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 150 |

  Rule: IRU flows toward the load

    Background:
      Given the ir requirements
        | baa | direction | mw |
        | A   | up        | 20 |
      And the capacity bids
        | resource | product | mw | price |
        | CHEAP    | IRU     | 50 | 1     |

    @DAME-BRQ-04004 @DAME-BRQ-04230
    Scenario Outline: Reserve is stranded behind a full line that is switched off, and moves when it is on
      Given the branches
        | branch | normal_rating |
        | LINE   | 100           |
      And the deployment branch switches
        | branch | direction | enabled   |
        | LINE   | up        | <enabled> |
      And the capacity bids
        | resource | product | mw | price |
        | DEAR     | IRU     | 50 | 10    |
      When the ifm stage runs
      # Delivered to CITY, CHEAP's reserve costs 1 + 30, which is more than DEAR's 10.
      Then ifm_awards is
        | resource | mw                |
        | CHEAP    | <behind the line> |
        | DEAR     | <at the load>     |
      And ifm_schedules includes
        | resource | mw  |
        | CHEAP    | 100 |

      Examples:
        | enabled | behind the line | at the load |
        | no      | 20              | 0           |
        | yes     | 0               | 20          |

    @DAME-BRQ-04005 @DAME-BRQ-04136 @DAME-BRQ-04232 @DAME-BRQ-04454
    Scenario: Energy makes way for all of the reserve, and both prices show the congestion
      Given the branches
        | branch | normal_rating |
        | LINE   | 100           |
      When the ifm stage runs
      Then ifm_schedules includes
        | resource | mw |
        | CHEAP    | 80 |
      # The line is critical only once the 20 MW are deployed on top of the 80.
      And ifm_flows includes
        | scenario | branch | flow | limit | relaxed | shadow_price |
        | IRU      | LINE   | 100  | 100   | 0       | 30           |
      And ifm_flows has no row for
        | scenario |
        | IRD      |
      And ifm_prices is
        | node | lmp | base_congestion | iru_scenario_congestion | irump | irump_capacity | irump_congestion |
        | WEST | 20  | 0               | -30                     | 1     | 31             | -30              |
        | CITY | 50  | 0               | 0                       | 31    | 31             | 0                |

    @DAME-BRQ-04005 @DAME-BRQ-04136 @DAME-BRQ-04230
    Scenario: A deployment factor scales the reserve's flow and its congestion, but not those of energy
      Given deployment_factor[up] is 0.5
      And the branches
        | branch | normal_rating |
        | LINE   | 100           |
      When the ifm stage runs
      # 100 - 0.5 * 20. One more MW of reserve at CITY costs 1 + 0.5 * 30.
      Then ifm_schedules includes
        | resource | mw |
        | CHEAP    | 90 |
      And ifm_prices is
        | node | lmp | irump | irump_congestion |
        | WEST | 20  | 1     | -15              |
        | CITY | 50  | 16    | 0                |

    @DAME-BRQ-04005
    Scenario: A deployment factor of zero leaves only the base scenario
      Given deployment_factor[up] is 0
      And the branches
        | branch | normal_rating |
        | LINE   | 100           |
      When the ifm stage runs
      Then ifm_flows is
        | scenario | flow | shadow_price |
        | base     | 100  | 30           |
      And ifm_prices is
        | node | irump |
        | WEST | 1     |
        | CITY | 1     |

    @DAME-BRQ-04005
    Scenario Outline: A deployment factor lies between 0 and 1
      Given deployment_factor[up] is <factor>
      When the ifm stage runs
      Then it fails with "deployment_factor"

      Examples:
        | factor |
        | -0.1   |
        | 1.1    |

    @DAME-BRQ-04136 @DAME-BRQ-04232
    Scenario: The lower flow limit holds as the upper one does
      Given the branches
        | branch | from_node | to_node | normal_rating |
        | LINE   | CITY      | WEST    | 100           |
      When the ifm stage runs
      Then ifm_flows includes
        | scenario | flow | shadow_price |
        | IRU      | -100 | -30          |

    @DAME-BRQ-04004 @DAME-BRQ-04230 @DAME-BRQ-04232
    Scenario Outline: The base scenario's contingencies are studied with reserve deployed, unless switched off
      Given the branches
        | branch | normal_rating | emergency_rating |
        | LINE   | 70            | 100              |
        | TWIN   | 70            | 100              |
      And the contingency branches
        | contingency | branch |
        | LOSE_TWIN   | TWIN   |
      And the deployment contingency switches
        | contingency | direction | enabled   |
        | LOSE_TWIN   | up        | <studied> |
      And the deployment branch switches
        | branch | direction | enabled   |
        | LINE   | up        | <limited> |
      When the ifm stage runs
      # Together the lines carry 140 MW, and LINE alone 100.
      Then ifm_schedules includes
        | resource | mw       |
        | CHEAP    | <energy> |
      And ifm_flows includes
        | scenario   | branch | contingency | flow | shadow_price |
        | <binds in> | LINE   | LOSE_TWIN   | 100  | 30           |

      Examples:
        | studied | limited | energy | binds in |
        | yes     | yes     | 80     | IRU      |
        | no      | yes     | 100    | base     |
        | yes     | no      | 100    | base     |

    @DAME-BRQ-04136
    Scenario: The reserve of a resource without a node is deployed where its own BAA's load is
      Given the nodes
        | node   | baa | typical_load |
        | ABROAD | B   | 100          |
      And the branches
        | branch | to_node | normal_rating |
        | LINE   | CITY    | 100           |
        | SPUR   | ABROAD  |               |
      And the resources
        | resource | resource_type | baa | pmax |
        | HOMES    | pdr_5min      | A   | 50   |
      And the energy bids
        | resource | segment | to_mw | price |
        | HOMES    | 1       | 50    | 500   |
      And the capacity bids
        | resource | product | mw | price |
        | HOMES    | IRU     | 15 | 10    |
      When the ifm stage runs
      # Only CHEAP's 5 MW need the line.
      Then ifm_awards is
        | resource | mw | price |
        | HOMES    | 15 | 31    |
        | CHEAP    | 5  | 1     |
      And ifm_schedules includes
        | resource | mw |
        | CHEAP    | 95 |

  Rule: IRD flows away from a solar plant that makes more than was forecast

    Background:
      Given the resources
        | resource | resource_type | node | pmax |
        | SUN      | solar         | WEST | 100  |
      And the ver forecasts
        | resource | mw |
        | SUN      | 40 |
      And the self schedules
        | resource | mw |
        | SUN      | 40 |
      And the ir requirements
        | baa | direction | mw |
        | A   | down      | 20 |
      And the ir allocation factors
        | baa | direction | kind   | factor |
        | A   | down      | solar  | 0.75   |
        | A   | down      | demand | 0.25   |
      And the capacity bids
        | resource | product | mw | price |
        | DEAR     | IRD     | 50 | 2     |

    @DAME-BRQ-04005 @DAME-BRQ-04136 @DAME-BRQ-04220 @DAME-BRQ-04232
    Scenario: The line keeps room for the extra solar, and IRD is worth more behind it
      Given the branches
        | branch | normal_rating |
        | LINE   | 100           |
      When the ifm stage runs
      # 0.75 * 20 MW appear at WEST, so CHEAP makes 100 - 40 - 15.
      Then ifm_schedules includes
        | resource | mw |
        | CHEAP    | 45 |
      And ifm_flows includes
        | scenario | flow | limit | shadow_price |
        | IRD      | 100  | 100   | 30           |
      And ifm_prices is
        | node | lmp | ird_scenario_congestion | irdmp | irdmp_capacity | irdmp_congestion |
        | WEST | 20  | -30                     | 32    | 2              | 30               |
        | CITY | 50  | 0                       | 2     | 2              | 0                |

    @DAME-BRQ-04136
    Scenario: IRD held behind the line takes its flow off again
      Given the branches
        | branch | normal_rating |
        | LINE   | 100           |
      And the capacity bids
        | resource | product | mw | price |
        | CHEAP    | IRD     | 10 | 12    |
      When the ifm stage runs
      # 100 - 40 - 15 + 10.
      Then ifm_schedules includes
        | resource | mw |
        | CHEAP    | 55 |
      And ifm_awards is
        | resource | mw | price |
        | CHEAP    | 10 | 32    |
        | DEAR     | 10 | 2     |

    @DAME-BRQ-04005 @DAME-BRQ-04137 @DAME-BRQ-04454
    Scenario Outline: The hub and the zone weigh their nodes as the requirement does
      Given deployment_factor[down] is <factor>
      And the baas
        | baa |
        | A   |
        | B   |
      And the branches
        | branch | normal_rating | owner |
        | LINE   | 100           | B     |
      When the ifm stage runs
      # WEST has a shift factor of 1 and a weight of 0.75, so the congestion is factor * 0.75 * 30.
      Then ifm_zone_shift_factors is
        | apnode | direction | branch | shift_factor |
        | Z      | down      | LINE   | 0.75         |
      And ifm_hub_prices is
        | baa | price   | capacity | congestion   |
        | A   | <price> | 2        | <congestion> |
      And ifm_zone_prices is
        | zone | price   |
        | Z    | <price> |
      # All of it comes from a line of B's.
      And ifm_hub_congestion is
        | baa | owner | congestion   |
        | A   | A     | 0            |
        | A   | B     | <congestion> |

      Examples:
        | factor | congestion | price |
        | 1      | 22.5       | 24.5  |
        | 0.4    | 9          | 11    |
