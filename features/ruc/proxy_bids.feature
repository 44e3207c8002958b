@DAME-BRQ-05002
Feature: Proxy RCU bids for exports
  GAS serves TOWN's 100 MW and every export in the IFM, and offers only 10 MW of RCU, at 200 $/MWh.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | BUS  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the resources have
      | node |
      | BUS  |
    And unless stated, the energy bids have
      | segment |
      | 1       |
    And the resources
      | resource | resource_type | pmax |
      | TOWN     | load          | 500  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    And the resources
      | resource | pmax |
      | GAS      | 500  |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 500   | 20    |
    And the capacity bids
      | resource | product | mw | price |
      | GAS      | RCU     | 10 | 200   |

  Scenario: Physical capacity goes first, then economic exports by price, then LPT, and PT never
    Given a day of 5 hours
    And the resources
      | resource | resource_type | pmax |
      | CHEAP    | export_hourly | 30   |
      | DEAR     | export_hourly | 30   |
      | LOW      | export_hourly | 30   |
      | FIRM     | export_hourly | 30   |
    And the energy bids
      | resource | to_mw | price |
      | CHEAP    | 30    | 80    |
      | DEAR     | 30    | 425   |
    And the self schedules
      | resource | mw | priority |
      | LOW      | 30 | LPT      |
      | FIRM     | 30 | PT       |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 105   |
      | A   | 2    | 125   |
      | A   | 3    | 155   |
      | A   | 4    | 185   |
      | A   | 5    | 210   |
    When the ruc stage runs
    # Energy bids run from -150 to 1000, so 80 is 0.2 of the way: 250 + 50 * (0.01 + 0.98 * 0.2).
    Then proxy_rcu_bids includes
      | resource | export_block | mw | price |
      | CHEAP    | economic     | 30 | 260.3 |
      | DEAR     | economic     | 30 | 275   |
      | LOW      | LPT          | 30 | 300   |
    And proxy_rcu_bids has no row for
      | resource |
      | FIRM     |
      | TOWN     |
      | GAS      |
    And ruc_proxy_awards includes
      | resource | hour | mw | awarded |
      | CHEAP    | 1    | 0  | no      |
      | CHEAP    | 2    | 15 | yes     |
      | DEAR     | 2    | 0  | no      |
      | DEAR     | 3    | 15 | yes     |
      | LOW      | 3    | 0  | no      |
      | LOW      | 4    | 15 | yes     |
    And ruc_balance is
      | hour | rcu | proxy_rcu | shortfall |
      | 1    | 5   | 0         | 0         |
      | 2    | 10  | 15        | 0         |
      | 3    | 10  | 45        | 0         |
      | 4    | 10  | 75        | 0         |
      | 5    | 10  | 90        | 10        |
    # No proxy's own price is ever the market's, and no proxy award is among those that are paid.
    And ruc_awards is
      | resource | hour | price |
      | GAS      | 1    | 200   |
      | GAS      | 2    | 250   |
      | GAS      | 3    | 250   |
      | GAS      | 4    | 250   |
      | GAS      | 5    | 250   |

  Scenario: A proxy bid extends an export's own RCU bid, and leaves its IRU alone
    Given the resources
      | resource | resource_type | pmax |
      | OUT      | export_15min  | 100  |
    And the self schedules
      | resource | mw | priority |
      | OUT      | 20 | LPT      |
    And the energy bids
      | resource | segment | to_mw | price |
      | OUT      | 1       | 50    | 425   |
      | OUT      | 2       | 80    | 80    |
    And the capacity bids
      | resource | product | mw | price |
      | OUT      | RCU     | 25 | 7     |
      | OUT      | IRU     | 5  | 1     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 5  |
    And the demand forecast
      | baa | value |
      | A   | 200   |
    When the ruc stage runs
    # 80 - 20 - 25 - 5 is left of the economic part, and the highest energy price ranks it.
    Then proxy_rcu_bids is
      | export_block | mw | price |
      | economic     | 30 | 275   |
      | LPT          | 20 | 300   |
    And ruc_proxy_awards is
      | bid_mw | mw |
      | 50     | 50 |
    And ruc_awards includes
      | resource | mw | price |
      | OUT      | 25 | 250   |
    And ruc_schedules includes
      | resource | ifm_mw | mw |
      | OUT      | 80     | 5  |
    # 10 * 200 + 25 * 7 + 30 * 275 + 20 * 300 + 15 * 1600
    And the total cost is 40425

  Scenario: Only a cleared export that is not wheeled, covered or outside RUC's hours has a proxy bid
    Given a day of 2 hours
    And the resources
      | resource | resource_type             | pmax |
      | IN       | import_hourly             | 50   |
      | WHEELED  | export_hourly             | 50   |
      | COVERED  | export_hourly             | 50   |
      | UNSOLD   | export_hourly             | 50   |
      | CUT      | export_hourly             | 50   |
      | MIXED    | export_hourly             | 50   |
      | IMPORT   | import_hourly             | 50   |
      | MILL     | participating_load_hourly | 50   |
    And the wheels
      | wheel  | import_leg | export_leg |
      | ACROSS | IN         | WHEELED    |
    And the self schedules
      | resource | mw | priority |
      | WHEELED  | 30 | LPT      |
      | CUT      | 30 | LPT      |
      | MIXED    | 20 | PT       |
    And the energy bids
      | resource | to_mw | price |
      | COVERED  | 30    | 80    |
      | UNSOLD   | 30    | 10    |
      | MIXED    | 50    | 80    |
      | IMPORT   | 30    | 10    |
      | MILL     | 30    | 80    |
    And the capacity bids
      | resource | product | mw | price |
      | COVERED  | RCU     | 30 | 7     |
    And the ifm schedules
      | resource | resource_type             | mw |
      | WHEELED  | export_hourly             | 30 |
      | COVERED  | export_hourly             | 30 |
      | UNSOLD   | export_hourly             | 0  |
      | CUT      | export_hourly             | 12 |
      | MIXED    | export_hourly             | 50 |
      | IMPORT   | import_hourly             | 30 |
      | MILL     | participating_load_hourly | 30 |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 100   |
    Then proxy_rcu_bids is
      | resource | hour | export_block | mw |
      | CUT      | 1    | LPT          | 12 |
      | MIXED    | 1    | economic     | 30 |

  @DAME-BRQ-05100
  Scenario: An export is flagged only in its own hours, and its curtailment is not held to its ramp rate
    Given a day of 2 hours
    And the resources
      | resource | resource_type | pmax | ramp_rate | initial_mw |
      | OUT      | export_hourly | 50   | 0.5       | 50         |
      | LATE     | export_hourly | 50   | 5         | 0          |
    And the self schedules
      | resource | hour | mw |
      | OUT      | 1    | 50 |
      | OUT      | 2    | 50 |
      | LATE     | 2    | 20 |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 160   |
      | A   | 2    | 100   |
    When the ruc stage runs
    Then ruc_proxy_awards is
      | resource | hour | mw | awarded |
      | OUT      | 1    | 50 | yes     |
      | OUT      | 2    | 0  | no      |
      | LATE     | 2    | 0  | no      |
