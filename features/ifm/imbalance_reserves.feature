Feature: Buying imbalance reserves against a demand curve
  Energy costs the same everywhere and capacity is plentiful, so only the reserve bids and the curve matter.
  The first 60 MW of A's 100 MW are worth 40 $/MWh, and the rest less.

  Background:
    Given the nodes
      | node | baa | zone   | typical_load |
      | CITY | A   | COAST  | 75           |
      | FARM | A   | INLAND | 25           |
    And the zones
      | zone   | baa | zone_apnode |
      | COAST  | A   | COAST_APND  |
      | INLAND | A   | INLAND_APND |
    And the baas
      | baa | demand_hub |
      | A   | A_HUB      |
    And the resources
      | resource | resource_type | node | pmax |
      | TOWN     | load          | CITY | 500  |
      | UNIT     | generator     | CITY | 500  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And the energy bids
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 500   | 20    |

  @DAME-BRQ-04131 @DAME-BRQ-04134 @DAME-BRQ-04135 @DAME-BRQ-04454
  Scenario Outline: Reserve is bought while it is worth its bid, and surplus makes up the requirement
    Given the ir requirements
      | baa | direction   | mw  |
      | A   | <direction> | 100 |
    And the ir demand curves
      | baa | direction   | step | to_mw | price |
      | A   | <direction> | 1    | 60    | 40    |
      | A   | <direction> | 2    | 100   | 10    |
    And the capacity bids
      | resource | product   | mw        | price |
      | UNIT     | <product> | <offered> | <bid> |
    When the ifm stage runs
    Then ifm_hub_prices is
      | apnode | direction   | requirement | awarded   | surplus   | price   |
      | A_HUB  | <direction> | 100         | <awarded> | <surplus> | <price> |
    # Energy costs 4000 $. The first 40 MW of surplus cost 10 $/MWh, and any more 40.
    And the total cost is <cost>

    Examples: The bid sets the price
      | direction | product | offered | bid | awarded | surplus | price | cost |
      | up        | IRU     | 150     | 5   | 100     | 0       | 5     | 4500 |
      | up        | IRU     | 150     | 25  | 60      | 40      | 25    | 5900 |
      | down      | IRD     | 150     | 25  | 60      | 40      | 25    | 5900 |

    Examples: The curve sets the price
      | direction | product | offered | bid | awarded | surplus | price | cost |
      | up        | IRU     | 80      | 5   | 80      | 20      | 10    | 4600 |
      | down      | IRD     | 50      | 5   | 50      | 50      | 40    | 5050 |

  @DAME-BRQ-04134A @DAME-BRQ-04135 @DAME-BRQ-04454
  Scenario: Each zone has its share of every step of the curve
    Given the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
    And the ir demand curves
      | baa | direction | step | to_mw | price |
      | A   | up        | 1    | 60    | 40    |
      | A   | up        | 2    | 80    | 20    |
      | A   | up        | 3    | 100   | 10    |
    And the capacity bids
      | resource | product | mw  | price |
      | UNIT     | IRU     | 150 | 25    |
    When the ifm stage runs
    # Two steps of 20 MW are worth less than the bid, and each is split 75 to 25.
    Then ir_surplus is
      | zone   | step | value |
      | COAST  | 1    | 0     |
      | COAST  | 2    | 15    |
      | COAST  | 3    | 15    |
      | INLAND | 1    | 0     |
      | INLAND | 2    | 5     |
      | INLAND | 3    | 5     |
    And ifm_zone_prices is
      | apnode      | requirement | surplus | price |
      | COAST_APND  | 75          | 30      | 25    |
      | INLAND_APND | 25          | 10      | 25    |

  @DAME-BRQ-04135
  Scenario: With nothing offered, each zone goes without its own requirement and no more
    Given the ir requirements
      | baa | direction | mw  |
      | A   | down      | 100 |
    When the ifm stage runs
    Then ifm_zone_prices is
      | zone   | surplus |
      | COAST  | 75      |
      | INLAND | 25      |

  @DAME-BRQ-04135
  Scenario: A BAA meets its requirement from its own resources, and ancillary services do not count
    Given the nodes
      | node   | baa | zone | typical_load |
      | ABROAD | B   | FAR  | 100          |
    And the zones
      | zone | baa |
      | FAR  | B   |
    And the resources
      | resource | node   | pmax |
      | FOREIGN  | ABROAD | 500  |
    And the energy bids
      | resource | segment | to_mw | price |
      | FOREIGN  | 1       | 500   | 20    |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
      | B   | up        | 30  |
    And the capacity bids
      | resource | product | mw  | price |
      | UNIT     | IRU     | 150 | 25    |
      | UNIT     | SR      | 150 | 1     |
      | FOREIGN  | IRU     | 150 | 5     |
    When the ifm stage runs
    Then ifm_awards includes
      | resource | product | mw  | price |
      | UNIT     | IRU     | 100 | 25    |
      | FOREIGN  | IRU     | 30  | 5     |

  @DAME-BRQ-04135
  Scenario: No more than the requirement is bought, even from a bid that pays to be taken
    Given ir_bid_floor is -10
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
    And the capacity bids
      | resource | product | mw  | price |
      | UNIT     | IRU     | 150 | -2    |
    When the ifm stage runs
    Then ifm_awards is
      | mw  | price |
      | 100 | -2    |

  Scenario: A daily energy limit holds with IRU deployed
    Given the daily energy limits
      | resource | maximum |
      | UNIT     | 230     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
    And the capacity bids
      | resource | product | mw  | price |
      | UNIT     | IRU     | 150 | 5     |
    When the ifm stage runs
    # TOWN takes 200 of the 230 MWh.
    Then ifm_hub_prices is
      | awarded | surplus |
      | 30      | 70      |
