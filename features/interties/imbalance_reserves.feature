@DAME-BRQ-04320
Feature: Imbalance reserves on interties
  LOCAL sells energy at 50 $/MWh and reserve at 10. Reserve on the tie is offered at 1, and 20 MW are needed each way.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | HUB  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the interties
      | tie   | scheduling_point |
      | NORTH | HUB              |
    And the limited ties
      | tie_limit | tie   |
      | ISL       | NORTH |
    And the resources
      | resource | resource_type | node | tie   | pmax |
      | LOCAL    | generator     | HUB  |       | 500  |
      | TOWN     | load          | HUB  |       | 200  |
      | IMPORT   | import_15min  | HUB  | NORTH | 300  |
      | EXPORT   | export_15min  | HUB  | NORTH | 100  |
    And unless stated, the energy bids have
      | segment |
      | 1       |
    And the energy bids
      | resource | to_mw | price |
      | LOCAL    | 500   | 50    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 20 |
      | A   | down      | 20 |
    And the capacity bids
      | resource | product | mw | price |
      | LOCAL    | IRU     | 50 | 10    |
      | LOCAL    | IRD     | 50 | 10    |

  @DAME-BRQ-04390 @DAME-BRQ-04395 @DAME-BRQ-04400
  Scenario: An import's IRU competes with its energy for the import limit
    Given the scheduling limits
      | tie_limit | tie_direction | mw  |
      | ISL       | import        | 100 |
    And the energy bids
      | resource | to_mw | price |
      | IMPORT   | 300   | 46    |
    And the capacity bids
      | resource | product | mw | price |
      | IMPORT   | IRU     | 15 | 1     |
    When the ifm stage runs
    # A MW of the limit saves 4 as energy and 9 as IRU, so all 15 MW of IRU come first.
    Then ifm_schedules includes
      | resource | mw |
      | IMPORT   | 85 |
    And ifm_awards includes
      | resource | product | mw | price |
      | IMPORT   | IRU     | 15 | 6     |
      | LOCAL    | IRU     | 5  | 10    |
    And ifm_tie_prices is
      | bid_direction | lmp | irump | irump_tie_congestion | irdmp | irdmp_tie_congestion |
      | import        | 46  | 6     | -4                   | 10    | 0                    |
      | export        | 46  | 10    | 0                    | 6     | -4                   |
    And ifm_resource_prices includes
      | resource | irump | irdmp |
      | IMPORT   | 6     | 10    |
      | EXPORT   | 10    | 6     |

  @DAME-BRQ-04390 @DAME-BRQ-04400 @DAME-BRQ-04405
  Scenario: An import's IRD counts against the export limit, where imported energy makes no room for it
    Given the scheduling limits
      | tie_limit | tie_direction | mw |
      | ISL       | export        | 15 |
    And the energy bids
      | resource | to_mw | price |
      | IMPORT   | 100   | 20    |
    And the capacity bids
      | resource | product | mw | price |
      | IMPORT   | IRD     | 50 | 1     |
    When the ifm stage runs
    Then ifm_awards includes
      | resource | product | mw | price |
      | IMPORT   | IRD     | 15 | 1     |
    And ifm_tie_prices is
      | bid_direction | lmp | irump | irdmp |
      | import        | 50  | 10    | 1     |
      | export        | 50  | 1     | 10    |

  Scenario: Spinning reserve shares the import limit with IRU, and exported energy makes no room for either
    Given the scheduling limits
      | tie_limit | tie_direction | mw |
      | ISL       | import        | 15 |
    And the energy bids
      | resource | to_mw | price |
      | IMPORT   | 100   | 70    |
      | EXPORT   | 50    | 80    |
    And the as regions
      | region | node |
      | ALL    | HUB  |
    And the as requirements
      | region | product | mw |
      | ALL    | SR      | 6  |
    And the capacity bids
      | resource | product | mw | price |
      | IMPORT   | IRU     | 50 | 1     |
      | IMPORT   | SR      | 50 | 2     |
    When the ifm stage runs
    Then ifm_awards includes
      | resource | product | mw | price |
      | IMPORT   | SR      | 6  | 2     |
      | IMPORT   | IRU     | 9  | 1     |

  @DAME-BRQ-04395 @DAME-BRQ-04405
  Scenario Outline: An export's IRU counts against the export limit and its IRD against the import limit, or the reverse
    Given export_reserve_loads_own_direction is <as written>
    And the scheduling limits
      | tie_limit | tie_direction | mw |
      | ISL       | import        | 15 |
      | ISL       | export        | 58 |
    And the energy bids
      | resource | segment | to_mw | price |
      | EXPORT   | 1       | 50    | 80    |
      | EXPORT   | 2       | 100   | 30    |
    And the capacity bids
      | resource | product | mw | price |
      | EXPORT   | IRU     | 50 | 1     |
      | EXPORT   | IRD     | 50 | 2     |
    When the ifm stage runs
    # The 50 MW of energy leave 8 MW of the export limit.
    Then ifm_awards includes
      | resource | product | mw    | price |
      | EXPORT   | IRU     | <IRU> | 1     |
      | EXPORT   | IRD     | <IRD> | 2     |

    Examples:
      | as written | IRU | IRD |
      | true       | 8   | 15  |
      | false      | 15  | 8   |

  @DAME-BRQ-04360 @DAME-BRQ-04390 @DAME-BRQ-04395
  Scenario: A scheduling point's prices carry the congestion of the deployment scenarios
    Given the nodes
      | node   | baa | zone |
      | BORDER | A   | Z    |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | BORDER    | HUB     | 0.1       | 100           |
    And the interties
      | tie  | scheduling_point |
      | EAST | BORDER           |
    And the resources
      | resource | resource_type | node   | tie  | pmax |
      | FAR      | import_15min  | BORDER | EAST | 300  |
    And the energy bids
      | resource | to_mw | price |
      | FAR      | 300   | 46    |
    And the capacity bids
      | resource | product | mw | price |
      | FAR      | IRU     | 15 | 1     |
    When the ifm stage runs
    # The line is full only with IRU deployed, and a MW of it is worth 50 - 46.
    Then ifm_tie_prices includes
      | tie  | lmp | irump | irdmp |
      | EAST | 46  | 6     | 10    |
    And ifm_awards includes
      | resource | mw | price |
      | FAR      | 15 | 6     |

  @DAME-BRQ-04360 @DAME-BRQ-04395 @DAME-BRQ-04405
  Scenario: A tie generator's energy and IRU also bear the price of its gas
    Given the resources
      | resource | resource_type  | node | tie   | pmax |
      | TIE_GEN  | dynamic_import | HUB  | NORTH | 200  |
    And the gas burn rates
      | gas_nomogram | resource | burn_rate |
      | PIPE         | TIE_GEN  | 10        |
    And the gas limits
      | gas_nomogram | limit |
      | PIPE         | 1000  |
    And the energy bids
      | resource | to_mw | price |
      | TIE_GEN  | 200   | 46    |
    And the capacity bids
      | resource | product | mw | price |
      | TIE_GEN  | IRU     | 15 | 1     |
      | TIE_GEN  | IRD     | 15 | 1     |
    When the ifm stage runs
    # The gas for one MWh is worth 50 - 46.
    Then ifm_schedules includes
      | resource | mw | lmp |
      | TIE_GEN  | 85 | 46  |
    And ifm_awards includes
      | resource | product | price |
      | TIE_GEN  | IRU     | 6     |
      | TIE_GEN  | IRD     | 10    |
