@EIBPR-BRQ-004 @EIBPR-BRQ-006
Feature: The net export constraint in the markets
  CHEAP offers 300 MW in CISO, with energy at 20 $/MWh and capacity at 1. DEAR sells them in B at 50 and 10. Each BAA
  has 100 MW of load, and the path between them has no limit.

  Background:
    Given the nodes
      | node | baa  | zone | typical_load |
      | WEST | CISO | W    | 100          |
      | EAST | B    | E    | 100          |
    And the zones
      | zone | baa  |
      | W    | CISO |
      | E    | B    |
    And the resources
      | resource  | resource_type | node | pmax |
      | CHEAP     | generator     | WEST | 300  |
      | DEAR      | generator     | EAST | 300  |
      | WEST_LOAD | load          | WEST | 100  |
      | EAST_LOAD | load          | EAST | 100  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | DEAR     | 1       | 300   | 50    |
    And the self schedules
      | resource  | mw  |
      | WEST_LOAD | 100 |
      | EAST_LOAD | 100 |
    And the capacity bids
      | resource | product | mw  | price |
      | CHEAP    | IRU     | 100 | 1     |
      | CHEAP    | IRD     | 100 | 1     |
      | CHEAP    | RCU     | 100 | 1     |
      | DEAR     | IRU     | 100 | 10    |
      | DEAR     | IRD     | 100 | 10    |
      | DEAR     | RCU     | 100 | 10    |
    And unless stated, the transfer paths have
      | from_baa | to_baa |
      | CISO     | B      |
    And the demand forecast
      | baa  | value |
      | CISO | 100   |
      | B    | 130   |

  Scenario: Energy and IRU together stay within what the BAA can spare
    Given iso_reliability_margin[normal] is 78
    And the transfer paths
      | path |
      | TIE  |
    And the ir requirements
      | baa  | direction | mw |
      | CISO | up        | 10 |
      | B    | up        | 20 |
    When the ifm stage runs
    # 300 - (100 + 10) - 78. One more MW would replace IRU at 10 with IRU at 1.
    Then ifm_net_exports is
      | baa  | mw   | iru | limit | shadow_price |
      | CISO | 100  | 12  | 112   | 9            |
      | B    | -100 | -12 |       | 0            |
    # The path itself is not full, yet the prices at its ends differ.
    And ifm_transfers is
      | shadow_price | revenue | iru_revenue |
      | 0            | 900     | 108         |

  Scenario: RUC exports only what the IFM left of the limit
    Given iso_reliability_margin[normal] is 88
    And the transfer paths
      | path |
      | TIE  |
    When the ruc stage runs
    # 300 - 100 - 88 = 112 MW, of which energy took 100.
    Then ruc_transfers is
      | mw  | rc | revenue |
      | 112 | 12 | 108     |
    And ruc_awards includes
      | resource | mw |
      | DEAR     | 18 |

  Scenario: A schedule made outside the market is kept, and leaves the market nothing to export
    Given iso_reliability_margin[normal] is 188
    And the transfer paths
      | path | released |
      | TIE  | yes      |
      | KEPT | no       |
    And the transfer schedules
      | path | mw |
      | KEPT | 30 |
    When the ifm stage runs
    Then ifm_transfers is
      | path | mw |
      | TIE  | 0  |
      | KEPT | 30 |
