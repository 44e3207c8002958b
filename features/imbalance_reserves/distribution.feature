Feature: Where a requirement appears in the network
  In a deployment scenario the uncertainty comes true: the requirement appears as load at the nodes of demand, solar
  and wind.

  Background:
    Given the nodes
      | node   | baa | zone   | typical_load |
      | CITY   | A   | COAST  | 300          |
      | FARM   | A   | INLAND | 100          |
      | DESERT | A   | INLAND | 0            |
      | RIDGE  | A   | INLAND | 0            |
    And the resources
      | resource  | resource_type | node   |
      | BIG_SUN   | solar         | DESERT |
      | SMALL_SUN | solar         | FARM   |
      | WIND      | wind          | RIDGE  |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 200 |
      | A   | down      | 100 |
    And unless stated, the ir allocation factors have
      | baa |
      | A   |

  Rule: With solar and wind producing

    Background:
      Given the ver forecasts
        | resource  | mw |
        | BIG_SUN   | 80 |
        | SMALL_SUN | 20 |
        | WIND      | 50 |

    @DAME-BRQ-04200
    Scenario: Demand's part follows the load distribution factors, as more load for IRU and less for IRD
      # CITY has 300 / 400 of the load. Without allocation factors, the whole requirement is demand's.
      Then ir_nodal_load is
        | node | direction | value |
        | CITY | up        | 150   |
        | FARM | up        | 50    |
        | CITY | down      | -75   |
        | FARM | down      | -25   |

    @DAME-BRQ-04200
    Scenario: The factors are worked out again without a node that is switched out, and without other BAAs
      Given the nodes
        | node   | baa | typical_load | energized |
        | SUBURB | A   | 100          | no        |
        | ABROAD | B   | 900          | yes       |
      Then load_distribution_factor is
        | node   | value |
        | CITY   | 0.75  |
        | FARM   | 0.25  |
        | ABROAD | 1     |
      And ir_nodal_load has no row for
        | node   |
        | SUBURB |
        | ABROAD |

    @DAME-BRQ-04210
    Scenario: A VER's factor is its share of the forecast of its own kind in its own BAA
      Given the nodes
        | node   | baa |
        | ABROAD | B   |
      And the resources
        | resource | resource_type | node   |
        | FAR_SUN  | solar         | ABROAD |
        | GAS      | generator     | CITY   |
      And the ver forecasts
        | resource | mw  |
        | FAR_SUN  | 400 |
      Then ver_distribution_factor is
        | resource  | value |
        | BIG_SUN   | 0.8   |
        | SMALL_SUN | 0.2   |
        | WIND      | 1     |
        | FAR_SUN   | 1     |

    @DAME-BRQ-04451
    Scenario: A weight is a distribution factor times an allocation factor, for each kind and direction
      Given the ir allocation factors
        | direction | kind   | factor |
        | up        | demand | 0.4    |
        | up        | solar  | 0.5    |
        | up        | wind   | 0.1    |
        | down      | demand | 0.6    |
        | down      | solar  | 0.1    |
        | down      | wind   | 0.3    |
      # Load is split 0.75 to 0.25, and solar 0.8 to 0.2.
      Then ir_node_weight is
        | direction | kind   | node   | value |
        | up        | demand | CITY   | 0.3   |
        | up        | demand | FARM   | 0.1   |
        | up        | solar  | DESERT | 0.4   |
        | up        | solar  | FARM   | 0.1   |
        | up        | wind   | RIDGE  | 0.1   |
        | down      | demand | CITY   | 0.45  |
        | down      | demand | FARM   | 0.15  |
        | down      | solar  | DESERT | 0.08  |
        | down      | solar  | FARM   | 0.02  |
        | down      | wind   | RIDGE  | 0.3   |
      # FARM has both load and solar.
      And ir_hub_weight includes
        | direction | node | value |
        | up        | FARM | 0.2   |
        | down      | FARM | 0.17  |

    @DAME-BRQ-04200 @DAME-BRQ-04220
    Scenario: Solar's and wind's parts appear at their plants, as load for IRU and as negative load for IRD
      Given the ir allocation factors
        | direction | kind   | factor |
        | up        | demand | 0.4    |
        | up        | solar  | 0.5    |
        | up        | wind   | 0.1    |
        | down      | solar  | 0.5    |
        | down      | wind   | 0.5    |
      # Up: demand has 80 MW, solar 100 and wind 20, so FARM has 80 * 0.25 + 100 * 0.2. Down: 50 MW each.
      Then ir_nodal_load is
        | direction | node   | value |
        | up        | CITY   | 60    |
        | up        | FARM   | 40    |
        | up        | DESERT | 80    |
        | up        | RIDGE  | 20    |
        | down      | FARM   | -10   |
        | down      | DESERT | -40   |
        | down      | RIDGE  | -50   |

    @DAME-BRQ-04220
    Scenario: A plant without a node has its part spread like the load
      Given the resources
        | resource | resource_type | baa |
        | ROOFTOPS | solar         | A   |
      And the ver forecasts
        | resource | mw  |
        | ROOFTOPS | 100 |
      And the ir allocation factors
        | direction | kind  | factor |
        | up        | solar | 1      |
      # ROOFTOPS has half of the 200 MW: 75 at CITY and 25 at FARM, where SMALL_SUN adds 20.
      Then ir_nodal_load includes
        | direction | node   | value |
        | up        | CITY   | 75    |
        | up        | FARM   | 45    |
        | up        | DESERT | 80    |

    @DAME-BRQ-04220
    Scenario: Factors that were rounded up still distribute the requirement and no more
      Given the ir allocation factors
        | direction | kind  | factor |
        | up        | solar | 0.5004 |
        | up        | wind  | 0.5004 |
      Then allocation_factors_make_a_whole finds nothing
      And ir_allocation includes
        | direction | kind   | value |
        | up        | solar  | 0.5   |
        | up        | wind   | 0.5   |
        | up        | demand | 0     |

    Scenario: Allocation factors that do not add up to one are refused
      Given the ir allocation factors
        | direction | kind   | factor |
        | up        | demand | 0.5    |
        | up        | solar  | 0.4    |
      When allocation_factors_make_a_whole is checked
      Then it fails with "add up to 0.9, not 1"

    @DAME-BRQ-04134A @DAME-BRQ-04135
    Scenario: A surplus zone has the requirement of its nodes, and spreads its surplus in the same proportions
      Given the ir allocation factors
        | direction | kind   | factor |
        | up        | demand | 0.8    |
        | up        | wind   | 0.2    |
        | down      | wind   | 1      |
      And the ir surplus
        | zone   | direction | step | value |
        | INLAND | up        | 1    | 10    |
        | INLAND | up        | 2    | 20    |
      # Up: CITY has 0.6, FARM 0.2 and RIDGE 0.2.
      Then ir_zone_share is
        | direction | zone   | value |
        | up        | COAST  | 0.6   |
        | up        | INLAND | 0.4   |
        | down      | INLAND | 1     |
      And ir_nodal_surplus includes
        | direction | node  | value |
        | up        | CITY  | 0     |
        | up        | FARM  | 15    |
        | up        | RIDGE | 15    |

    @DAME-BRQ-04135
    Scenario: A requirement that falls partly outside the surplus zones is refused
      Given the nodes
        | node   | baa | typical_load |
        | SUBURB | A   | 100          |
      And the zones
        | zone   | baa |
        | COAST  | A   |
        | INLAND | A   |
      When requirement_lies_in_zones is checked
      Then it fails with "Not all of A's imbalance reserve requirement lies in a surplus zone"

  Rule: At night

    @DAME-BRQ-04200 @DAME-BRQ-04210 @DAME-BRQ-04220
    Scenario: Solar without a positive forecast has no factor, and demand bears its part
      Given the ver forecasts
        | resource  | mw |
        | BIG_SUN   | -1 |
        | SMALL_SUN | 0  |
        | WIND      | 50 |
      And the ir allocation factors
        | direction | kind   | factor |
        | up        | demand | 0.4    |
        | up        | solar  | 0.4    |
        | up        | wind   | 0.2    |
      Then ver_forecast includes
        | resource | value |
        | BIG_SUN  | 0     |
      And ver_distribution_factor is
        | resource | value |
        | WIND     | 1     |
      # Demand has 0.8 * 200 MW.
      And ir_nodal_load includes
        | direction | node  | value |
        | up        | CITY  | 120   |
        | up        | FARM  | 40    |
        | up        | RIDGE | 40    |
