@DAME-BRQ-04320 @DAME-BRQ-04360
Feature: Energy on interties
  LOCAL sets the price at 50 $/MWh, for 200 MW of load.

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

  Scenario: An export makes room under the import limit, which lowers the price of both
    Given the scheduling limits
      | tie_limit | tie_direction | mw  |
      | ISL       | import        | 100 |
    And the energy bids
      | resource | to_mw | price |
      | IMPORT   | 300   | 20    |
      | EXPORT   | 30    | 25    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw  | lmp |
      | IMPORT   | 130 | 20  |
      | EXPORT   | 30  | 20  |
      | LOCAL    | 100 | 50  |
    And ifm_tie_prices is
      | bid_direction | node | lmp | tie_congestion |
      | import        | HUB  | 20  | -30            |
      | export        | HUB  | 20  | -30            |

  Scenario: A full export limit raises the price
    Given the scheduling limits
      | tie_limit | tie_direction | mw |
      | ISL       | export        | 40 |
    And the energy bids
      | resource | to_mw | price |
      | EXPORT   | 100   | 80    |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw | lmp |
      | EXPORT   | 40 | 80  |
    And ifm_tie_prices includes
      | lmp | tie_congestion |
      | 80  | 30             |

  Scenario: A tie bears the price of its own limit and of the group that it is in
    Given the interties
      | tie   | scheduling_point |
      | SOUTH | HUB              |
    And the limited ties
      | tie_limit | tie   |
      | ITC       | NORTH |
      | ITC       | SOUTH |
    And the scheduling limits
      | tie_limit | tie_direction | mw  |
      | ISL       | import        | 60  |
      | ITC       | import        | 100 |
    And the resources
      | resource | resource_type | node | tie   | pmax |
      | OTHER    | import_hourly | HUB  | SOUTH | 300  |
    And the energy bids
      | resource | to_mw | price |
      | IMPORT   | 300   | 20    |
      | OTHER    | 300   | 35    |
    When the ifm stage runs
    # The ITC is worth 50 - 35, and the ISL a further 35 - 20.
    Then ifm_schedules includes
      | resource | mw | lmp |
      | IMPORT   | 60 | 20  |
      | OTHER    | 40 | 35  |
