@DAME-BRQ-05140
Feature: Reliability capacity under limits on energy and gas
  GAS bids energy at 20 $/MWh, and TOWN buys 100 MW.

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
      | GAS      | 200  |
    And the energy bids
      | resource | to_mw | price |
      | GAS      | 200   | 20    |

  Scenario: Energy, IRU and RCU share a daily limit, and RCD gives none of it back
    Given a day of 2 hours
    And the daily energy limits
      | resource | maximum |
      | GAS      | 250     |
    And the capacity bids
      | resource | product | mw  | price |
      | GAS      | IRU     | 10  | 1     |
      | GAS      | RCU     | 100 | 4     |
      | GAS      | RCD     | 100 | 2     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 10 |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 150   |
      | A   | 2    | 80    |
    When the ruc stage runs
    # 250 - 2 * 100 - 2 * 10
    Then ruc_balance is
      | hour | rcu | rcd | shortfall |
      | 1    | 30  | 0   | 20        |
      | 2    | 0   | 20  | 0         |

  Scenario: Energy, IRU and RCU share a gas limit
    Given the gas burn rates
      | gas_nomogram | resource | burn_rate |
      | PIPE         | GAS      | 10        |
    And the gas limits
      | gas_nomogram | limit |
      | PIPE         | 1300  |
    And the capacity bids
      | resource | product | mw  | price |
      | GAS      | IRU     | 10  | 1     |
      | GAS      | RCU     | 100 | 4     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 10 |
    And the demand forecast
      | baa | value |
      | A   | 150   |
    When the ruc stage runs
    # 1300 / 10 - 100 - 10
    Then ruc_balance is
      | rcu | shortfall |
      | 20  | 30        |

  Scenario: RCD frees gas for a unit that burns less
    Given the resources
      | resource | pmax |
      | LEAN     | 100  |
    And the energy bids
      | resource | to_mw | price |
      | LEAN     | 100   | 30    |
    And the gas burn rates
      | gas_nomogram | resource | burn_rate |
      | PIPE         | GAS      | 10        |
      | PIPE         | LEAN     | 5         |
    And the gas limits
      | gas_nomogram | limit |
      | PIPE         | 1000  |
    And the capacity bids
      | resource | product | mw  | price |
      | GAS      | RCD     | 100 | 2     |
      | LEAN     | RCU     | 100 | 4     |
    And the demand forecast
      | baa | value |
      | A   | 120   |
    When the ruc stage runs
    # 80 * 10 + 40 * 5 = 1000
    Then ruc_schedules is
      | resource | ifm_mw | mw |
      | GAS      | 100    | 80 |
      | LEAN     | 0      | 40 |

  @DAME-BRQ-05001 @DAME-BRQ-05090 @DAME-BRQ-05100
  Scenario: Pumped storage keeps pumping, and sells as RCU what that leaves under its upper limit
    Given a day of 2 hours
    And the resources
      | resource | resource_type  | pmax |
      | LAKE     | pumped_storage | 100  |
    And the pumps
      | resource | pump_mw | pump_efficiency |
      | LAKE     | 50      | 0.8             |
    And the pumping bids
      | resource | hour | price |
      | LAKE     | 1    | 60    |
    And the daily energy limits
      | resource | maximum |
      | LAKE     | 20      |
    And the energy bids
      | resource | to_mw | price |
      | LAKE     | 100   | 90    |
    And the capacity bids
      | resource | product | mw  | price |
      | LAKE     | RCU     | 100 | 4     |
    And the demand forecast
      | baa | hour | value |
      | A   | 1    | 110   |
      | A   | 2    | 200   |
    When the ruc stage runs
    # 20 + 0.8 * 50
    Then ruc_schedules includes
      | resource | hour | ifm_mw | mw  |
      | LAKE     | 1    | -50    | -50 |
      | LAKE     | 2    | 0      | 60  |
    And ruc_balance is
      | hour | ifm_supply | shortfall |
      | 1    | 100        | 10        |
      | 2    | 100        | 40        |
    And rc_room includes
      | direction | value |
      | up        | 100   |
    And reliability_output includes
      | resource | hour | value |
      | LAKE     | 1    | 0     |
      | LAKE     | 2    | 60    |

  Scenario: Pumped storage meets its lower limit with its IRD and RCD deployed
    Given the resources
      | resource | resource_type  | pmax |
      | LAKE     | pumped_storage | 100  |
    And the pumps
      | resource | pump_mw |
      | LAKE     | 50      |
    And the daily energy limits
      | resource | minimum |
      | LAKE     | 70      |
    And the energy bids
      | resource | to_mw | price |
      | LAKE     | 100   | 10    |
    And the capacity bids
      | resource | product | mw  | price |
      | LAKE     | IRD     | 10  | 1     |
      | LAKE     | RCD     | 100 | 2     |
    And the ir requirements
      | baa | direction | mw |
      | A   | down      | 10 |
    And the demand forecast
      | baa | value |
      | A   | 50    |
    When the ruc stage runs
    # 100 - 10 - 70
    Then ruc_balance is
      | rcd | oversupply |
      | 20  | 30         |
