Feature: What an imbalance reserve award needs of the energy schedule
  GRID sets the price of energy at 30 $/MWh, and offers no reserve.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | BUS  | A   | ZONE | 100          |
    And the zones
      | zone | baa |
      | ZONE | A   |
    And unless stated, the resources have
      | node |
      | BUS  |
    And the resources
      | resource | resource_type | pmax |
      | GRID     | generator     | 500  |
      | TOWN     | load          | 500  |
    And the energy bids
      | resource | segment | to_mw | price |
      | GRID     | 1       | 500   | 30    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |

  @DAME-BRQ-04008
  Scenario Outline: An award moves the schedule as far as the eligibility table requires
    Given the resources
      | resource | resource_type | pmin   | pmax |
      | UNIT     | <type>        | <pmin> | 100  |
    And the energy bids
      | resource | segment | to_mw | price   |
      | UNIT     | 1       | 100   | <price> |
    And the capacity bids
      | resource | product   | mw | price |
      | UNIT     | <product> | 20 | 1     |
    And the ir requirements
      | baa | direction   | mw |
      | A   | <direction> | 20 |
    When the ifm stage runs
    Then ifm_awards includes
      | resource | product   | mw |
      | UNIT     | <product> | 20 |
    And energy includes
      | resource | value    |
      | UNIT     | <energy> |

    # Without the award, a seller at 31 or a buyer at 29 would clear nothing, and a seller at 29 all 100 MW.
    Examples:
      | type                     | pmin | price | product | direction | energy | because                   |
      | import_15min             | 0    | 31    | IRU     | up        | 0      | none is needed            |
      | import_15min             | 0    | 31    | IRD     | down      | 20     | energy >= IRD             |
      | export_15min             | 0    | 29    | IRU     | up        | 20     | energy >= IRU             |
      | export_15min             | 0    | 29    | IRD     | down      | 0      | none is needed            |
      | generator                | 10   | 31    | IRU     | up        | 10     | energy >= Pmin            |
      | generator                | 10   | 29    | IRU     | up        | 80     | energy <= Pmax - IRU      |
      | generator                | 10   | 31    | IRD     | down      | 30     | energy >= Pmin + IRD      |
      | dynamic_import           | 10   | 31    | IRU     | up        | 10     | energy >= Pmin            |
      | pdr_5min                 | 10   | 31    | IRD     | down      | 30     | energy >= Pmin + IRD      |
      | pdr_15min                | 10   | 29    | IRU     | up        | 80     | energy <= Pmax - IRU      |
      | participating_load_15min | 0    | 29    | IRU     | up        | 20     | it must have load to drop |

  @DAME-BRQ-04010
  Scenario Outline: The IFM awards as many minutes of ramp as are configured
    Given ir_ramp_minutes is <minutes>
    And the resources
      | resource | resource_type | pmax | ramp_rate |
      | TIE      | import_15min  | 100  | 1         |
    And the energy bids
      | resource | segment | to_mw | price |
      | TIE      | 1       | 100   | 31    |
    And the capacity bids
      | resource | product | mw  | price |
      | TIE      | IRU     | 100 | 1     |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
    When the ifm stage runs
    # At 1 MW a minute, the award in MW is the number of minutes.
    Then ifm_awards includes
      | resource | product | mw        |
      | TIE      | IRU     | <minutes> |

    Examples:
      | minutes |
      | 15      |
      | 45      |
