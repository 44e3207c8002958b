@DAME-BRQ-05130
Feature: Reliability capacity on interties
  The IFM clears 200 MW of load. LOCAL sells reliability capacity at 10 $/MWh, and it is offered on the tie at 1.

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
    And the capacity bids
      | resource | product | mw | price |
      | LOCAL    | RCU     | 50 | 10    |
      | LOCAL    | RCD     | 50 | 10    |

  @DAME-BRQ-05180 @DAME-BRQ-05181 @DAME-BRQ-05182
  Scenario: An import's RCU gets what its energy and IRU leave of the import limit
    Given the demand forecast
      | baa | value |
      | A   | 220   |
    And the scheduling limits
      | tie_limit | tie_direction | mw  |
      | ISL       | import        | 115 |
    And the energy bids
      | resource | segment | to_mw | price |
      | IMPORT   | 1       | 100   | 20    |
      | IMPORT   | 2       | 200   | 70    |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 4  |
    And the capacity bids
      | resource | product | mw | price |
      | IMPORT   | IRU     | 50 | 1     |
      | IMPORT   | RCU     | 50 | 1     |
    When the ruc stage runs
    # 115 - 100 - 4.
    Then ruc_awards includes
      | resource | product | mw | price |
      | IMPORT   | RCU     | 11 | 1     |
      | LOCAL    | RCU     | 9  | 10    |
    And ruc_tie_prices is
      | bid_direction | rcump | rcump_tie_congestion | rcdmp | rcdmp_tie_congestion |
      | import        | 1     | -9                   | -10   | 0                    |
      | export        | 10    | 0                    | -19   | -9                   |
    # Only LOCAL bids both products, and EXPORT bids neither.
    And ruc_resource_prices includes
      | resource | rcump | rcdmp |
      | LOCAL    | 10    | -10   |
      | IMPORT   | 1     | -10   |
      | EXPORT   | 10    | -19   |

  @DAME-BRQ-05180 @DAME-BRQ-05182 @DAME-BRQ-05183
  Scenario: An import's RCD counts against the export limit, where imported energy makes no room for it
    Given the demand forecast
      | baa | value |
      | A   | 180   |
    And the scheduling limits
      | tie_limit | tie_direction | mw |
      | ISL       | export        | 15 |
    And the energy bids
      | resource | to_mw | price |
      | IMPORT   | 100   | 20    |
    And the capacity bids
      | resource | product | mw | price |
      | IMPORT   | RCD     | 50 | 1     |
    When the ruc stage runs
    Then ruc_awards includes
      | resource | product | mw | price |
      | IMPORT   | RCD     | 15 | 1     |
    And ruc_tie_prices is
      | bid_direction | rcump | rcdmp |
      | import        | -10   | 1     |
      | export        | -19   | 10    |

  @DAME-BRQ-05181 @DAME-BRQ-05183
  Scenario Outline: An export's RCU counts against the export limit and its RCD against the import limit, or the reverse
    Given export_reserve_loads_own_direction is <as written>
    And the demand forecast
      | baa | value      |
      | A   | <forecast> |
    And the scheduling limits
      | tie_limit | tie_direction | mw |
      | ISL       | import        | 15 |
      | ISL       | export        | 58 |
    And the energy bids
      | resource | segment | to_mw | price |
      | EXPORT   | 1       | 50    | 80    |
      | EXPORT   | 2       | 100   | 30    |
    And the capacity bids
      | resource | product   | mw | price |
      | EXPORT   | <product> | 50 | 1     |
    When the ruc stage runs
    # The 50 MW of energy leave 8 MW of the export limit.
    Then ruc_awards includes
      | resource | product   | mw   | price |
      | EXPORT   | <product> | <mw> | 1     |

    Examples:
      | as written | forecast | product | mw |
      | true       | 220      | RCU     | 8  |
      | true       | 180      | RCD     | 15 |
      | false      | 220      | RCU     | 15 |
      | false      | 180      | RCD     | 8  |

  @DAME-BRQ-05180 @DAME-BRQ-05182
  Scenario: A limit that the IFM filled has no price in RUC if no reliability capacity wants it
    Given the demand forecast
      | baa | value |
      | A   | 220   |
    And the scheduling limits
      | tie_limit | tie_direction | mw  |
      | ISL       | import        | 100 |
    And the energy bids
      | resource | to_mw | price |
      | IMPORT   | 300   | 20    |
    When the ruc stage runs
    Then ruc_tie_prices includes
      | rcump | rcdmp |
      | 10    | -10   |

  @DAME-BRQ-05181
  Scenario: A tie generator's RCU also bears the price of its gas
    Given the demand forecast
      | baa | value |
      | A   | 220   |
    And the resources
      | resource | resource_type  | node | tie   | pmax |
      | TIE_GEN  | dynamic_import | HUB  | NORTH | 200  |
    And the gas burn rates
      | gas_nomogram | resource | burn_rate |
      | PIPE         | TIE_GEN  | 10        |
    And the gas limits
      | gas_nomogram | limit |
      | PIPE         | 1150  |
    And the energy bids
      | resource | segment | to_mw | price |
      | TIE_GEN  | 1       | 100   | 20    |
      | TIE_GEN  | 2       | 200   | 70    |
    And the capacity bids
      | resource | product | mw | price |
      | TIE_GEN  | RCU     | 50 | 1     |
    When the ruc stage runs
    # 1150 / 10 - 100.
    Then ruc_awards includes
      | resource | mw | price |
      | TIE_GEN  | 15 | 1     |

  @DAME-BRQ-05180 @DAME-BRQ-05181
  Scenario: A limit that the IFM filled is worth what the RCU that it shuts out would save
    Given the demand forecast
      | baa | value |
      | A   | 220   |
    And the scheduling limits
      | tie_limit | tie_direction | mw  |
      | ISL       | import        | 100 |
    And the energy bids
      | resource | to_mw | price |
      | IMPORT   | 300   | 20    |
    And the capacity bids
      | resource | product | mw | price |
      | IMPORT   | RCU     | 50 | 1     |
    When the ruc stage runs
    Then ruc_awards includes
      | resource | product | mw | price |
      | IMPORT   | RCU     | 0  | 1     |
