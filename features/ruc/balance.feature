Feature: RUC brings physical supply to the forecast
  TOWN buys 100 MW from GAS in the IFM. GAS offers 60 MW of RCU at 4 $/MWh and 50 MW of RCD at 2.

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
      | resource | pmin | pmax |
      | GAS      | 40   | 200  |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 200   | 20    |
    And the capacity bids
      | resource | product | mw | price |
      | GAS      | RCU     | 60 | 4     |
      | GAS      | RCD     | 50 | 2     |

  @DAME-BRQ-05001 @DAME-BRQ-05010 @DAME-BRQ-05050 @DAME-BRQ-05070
  Scenario: RCU fills a gap below the forecast, and RCD takes up an excess
    Given a day of 3 hours
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 130   |
      | A   | 2    | 80    |
      | A   | 3    | 100   |
    When the ruc stage runs
    Then ruc_balance is
      | hour | forecast | ifm_supply | rcu_target | rcd_target | rcu | rcd | shortfall | oversupply |
      | 1    | 130      | 100        | 30         | 0          | 30  | 0   | 0         | 0          |
      | 2    | 80       | 100        | 0          | 20         | 0   | 20  | 0         | 0          |
      | 3    | 100      | 100        | 0          | 0          | 0   | 0   | 0         | 0          |
    And ruc_schedules is
      | resource | hour | ifm_mw | mw  |
      | GAS      | 1    | 100    | 130 |
      | GAS      | 2    | 100    | 80  |
      | GAS      | 3    | 100    | 100 |
    And ruc_awards includes
      | product | hour | mw | price |
      | RCU     | 1    | 30 | 4     |
      | RCD     | 2    | 20 | 2     |
    # 30 * 4 + 20 * 2. Energy bids play no part.
    And the total cost is 160
    And ruc_meets_the_forecast finds nothing

  @DAME-BRQ-05001 @DAME-BRQ-05050
  Scenario: The cheapest capacity is taken first, whatever its energy costs
    Given the resources
      | resource | resource_type | pmax |
      | IMPORT   | import_hourly | 50   |
    And the energy bids
      | resource | to_mw | price |
      | IMPORT   | 50    | 900   |
    And the capacity bids
      | resource | product | mw | price |
      | IMPORT   | RCU     | 20 | 1     |
    And the demand forecast
      | baa | value |
      | A   | 130   |
    When the ruc stage runs
    Then ruc_schedules is
      | resource | online | ifm_mw | mw  |
      | GAS      | yes    | 100    | 110 |
      | IMPORT   | yes    | 0      | 20  |
    # 20 * 1 + 10 * 4
    And the total cost is 60

  @DAME-BRQ-05050 @DAME-BRQ-05070
  Scenario Outline: Virtual bids give way to the forecast
    Given the resources
      | resource | resource_type | pmax |
      | TRADER   | <type>        | 30   |
    And the energy bids
      | resource | to_mw | price   |
      | TRADER   | 30    | <price> |
    And the demand forecast
      | baa | value |
      | A   | 100   |
    When the ruc stage runs
    Then ruc_balance is
      | ifm_supply | rcu   | rcd   |
      | <supply>   | <rcu> | <rcd> |
    And ruc_schedules is
      | resource | ifm_mw   | mw  |
      | GAS      | <supply> | 100 |

    Examples:
      | type           | price | supply | rcu | rcd |
      | virtual_supply | 10    | 70     | 30  | 0   |
      | virtual_demand | 90    | 130    | 0   | 30  |

  @DAME-BRQ-05010 @DAME-BRQ-05050 @DAME-BRQ-05070
  Scenario: A participating load is served beside the forecast, and its RCU is less consumption
    Given the resources
      | resource | resource_type             | pmax |
      | MILL     | participating_load_hourly | 30   |
    And the energy bids
      | resource | to_mw | price |
      | MILL     | 30    | 90    |
    And the capacity bids
      | resource | product | mw | price |
      | MILL     | RCU     | 30 | 1     |
    And the demand forecast
      | baa | value |
      | A   | 110   |
    When the ruc stage runs
    Then ruc_balance is
      | ifm_supply | rcu_target | rcu |
      | 100        | 10         | 10  |
    And ruc_schedules is
      | resource | ifm_mw | mw  |
      | GAS      | 130    | 130 |
      | MILL     | 30     | 20  |

  @DAME-BRQ-05002 @DAME-BRQ-05050 @DAME-BRQ-05070
  Scenario: What the bids cannot cover is reported by hour, and priced at the bid cap
    Given a day of 3 hours
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 175   |
      | A   | 2    | 30    |
      | A   | 3    | 110   |
    When the ruc stage runs
    Then ruc_balance is
      | hour | rcu | rcd | shortfall | oversupply |
      | 1    | 60  | 0   | 15        | 0          |
      | 2    | 0   | 50  | 0         | 20         |
      | 3    | 10  | 0   | 0         | 0          |
    And ruc_meets_the_forecast finds
      | hour | outcome | message                     |
      | 1    | warning | 15 MW short of its forecast |
      | 2    | warning | 20 MW above its forecast    |
    And ruc_awards includes
      | product | hour | price |
      | RCU     | 1    | 250   |
      | RCD     | 2    | 250   |
      | RCU     | 3    | 4     |
    # 70 * 4 + 50 * 2 + 35 * 1600
    And the total cost is 56380

  @DAME-BRQ-05050
  Scenario: Bids of zero still give RCU or RCD, never both
    Given a day of 2 hours
    And no capacity bids
    And the capacity bids
      | resource | product | mw | price |
      | GAS      | RCU     | 60 | 0     |
      | GAS      | RCD     | 50 | 0     |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 110   |
      | A   | 2    | 80    |
    When the ruc stage runs
    Then ruc_awards is
      | product | hour | mw |
      | RCU     | 1    | 10 |
      | RCD     | 1    | 0  |
      | RCU     | 2    | 0  |
      | RCD     | 2    | 20 |

  @DAME-BRQ-05070
  Scenario: An hour without a forecast keeps its IFM schedules
    Given a day of 2 hours
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 130   |
    When the ruc stage runs
    Then ruc_schedules is
      | hour | mw  |
      | 1    | 130 |
      | 2    | 100 |
    And ruc_balance is
      | hour | rcu |
      | 1    | 30  |
    And edam_baa_has_a_forecast finds
      | baa | hour | outcome |
      | A   | 2    | warning |
    And the total cost is 120

  @DAME-BRQ-05070
  Scenario: A BAA outside EDAM keeps its IFM schedules, whatever its forecast
    Given the baas
      | baa | edam_flag |
      | A   | no        |
    And the demand forecast
      | baa | value |
      | A   | 130   |
    When the ruc stage runs
    Then ruc_schedules is
      | resource | mw  |
      | GAS      | 100 |
    And ruc_balance is empty
    And the total cost is 0

  Scenario: Without any forecast there is no RUC
    When the ruc stage runs
    Then the ruc stage is skipped
