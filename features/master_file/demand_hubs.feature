@DAME-BRQ-01150
Feature: Imbalance demand hubs

  Scenario: A BAA's hub weighs load nodes by their load, and solar and wind nodes by Pmax
    Given the baas
      | baa | demand_hub |
      | A   | A_HUB      |
      | B   |            |
    And the nodes
      | node   | baa | typical_load |
      | CITY   | A   | 500          |
      | DESERT | A   | 0            |
      | PASS   | A   | 100          |
      | PLANT  | A   | 0            |
      | TOWN   | B   | 70           |
    And the resources
      | resource | resource_type | node   | pmax |
      | SUN      | solar         | DESERT | 300  |
      | BREEZE   | wind          | PASS   | 100  |
      | GAS      | generator     | PLANT  | 900  |
    # A weighs 500 + 300 + (100 + 100) = 1000. The gas plant is no part of it.
    Then demand_hub_factors is
      | baa | node   | apnode | apnode_type | factor |
      | A   | CITY   | A_HUB  | LAP         | 0.5    |
      | A   | DESERT | A_HUB  | LAP         | 0.3    |
      | A   | PASS   | A_HUB  | LAP         | 0.2    |
      | B   | TOWN   | B      | LAP         | 1      |

  Scenario: Load that is cut off from the grid leaves the hub
    Given the nodes
      | node   | baa | typical_load | energized |
      | CITY   | A   | 60           | yes       |
      | TOWN   | A   | 20           | yes       |
      | ISLAND | A   | 20           | no        |
    # 60 / 80 and 20 / 80.
    Then demand_hub_factors is
      | node | factor |
      | CITY | 0.75   |
      | TOWN | 0.25   |

  Scenario: Solar that connects in another BAA is in its own BAA's hub, and wind without a node is spread like load
    Given the nodes
      | node | baa | typical_load |
      | CITY | A   | 90           |
      | FARM | A   | 30           |
      | TOWN | B   | 150          |
    And the resources
      | resource | resource_type | node | baa | pmax |
      | LENT     | solar         | FARM | B   | 50   |
      | OWN      | solar         | FARM | A   | 40   |
      | GUST     | wind          |      | A   | 40   |
    # A weighs 200: CITY has 90 + 30, and FARM 30 + 40 + 10. B weighs 150 + 50.
    Then demand_hub_factors is
      | baa | node | apnode | factor |
      | A   | CITY | A      | 0.6    |
      | A   | FARM | A      | 0.4    |
      | B   | TOWN | B      | 0.75   |
      | B   | FARM | B      | 0.25   |
