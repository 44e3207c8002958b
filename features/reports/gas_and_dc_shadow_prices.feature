@DAME-BRQ-10180A @DAME-BRQ-10200 @DAME-BRQ-10200B @DAME-BRQ-11420
Feature: Shadow prices of gas nomograms and DC lines on OASIS

  Background:
    Given calculated_dab[IRU] is 0.5
    And the nodes
      | node | baa | zone | typical_load |
      | CITY | A   | Z    | 100          |
      | WEST | A   | Z    | 0            |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the resources
      | resource | resource_type | node | pmax |
      | LOCAL    | generator     | CITY | 500  |
      | CHEAP    | generator     | WEST | 500  |
      | TOWN     | load          | CITY | 200  |
    And the self schedules
      | resource | mw  |
      | TOWN     | 200 |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 30 |
    And the demand forecast
      | baa | value |
      | A   | 240   |

  Scenario: A gas nomogram binds for IRU, and then for RCU
    Given the branches
      | branch | from_node | to_node | reactance |
      | LINE   | WEST      | CITY    | 0.1       |
    And the energy bids
      | resource | segment | to_mw | price |
      | LOCAL    | 1       | 500   | 50    |
      | CHEAP    | 1       | 500   | 20    |
    And the gas burn rates
      | gas_nomogram | resource | burn_rate |
      | PIPE         | CHEAP    | 10        |
      | SLACK        | LOCAL    | 10        |
    And the gas limits
      | gas_nomogram | limit |
      | PIPE         | 2100  |
      | SLACK        | 9000  |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | IRU     | 50 | 1     |
      | LOCAL    | IRU     | 50 | 9     |
      | CHEAP    | RCU     | 50 | 2     |
      | LOCAL    | RCU     | 50 | 7     |
    When the ruc stage runs
    # Energy leaves gas for 10 MW of IRU. One more MMBtu would save (9 - 1) / 10, and in RUC (7 - 2) / 10.
    Then the public gets gas_and_dc_shadow_prices
      | MARKET_RUN_ID | NOMOGRAM_ID | DUE_TO  | GAS_PRC |
      | DAM           | PIPE        | EN+IRU  | 0.8     |
      | RUC           | PIPE        | RCU+RCD | 0.5     |
    And FERC gets mpm_gas_and_dc_shadow_prices
      | MARKET_RUN_ID | NOMOGRAM_ID | DUE_TO  | GAS_PRC |
      | DAM           | PIPE        | EN+IRU  | 0.8     |
      | RUC           | PIPE        | RCU+RCD | 0.5     |

  Scenario: A DC line that RCU fills in reverse has a negative price
    Given the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | WEST      | CITY    | 0.1       | 10            |
    And the dc lines
      | dc_line | sending_node | receiving_node | dc_limit |
      | LINK    | CITY         | WEST           | 15       |
    And the energy bids
      | resource | segment | to_mw | price |
      | LOCAL    | 1       | 500   | 20    |
      | CHEAP    | 1       | 500   | 50    |
    And the capacity bids
      | resource | product | mw | price |
      | LOCAL    | IRU     | 50 | 1     |
      | CHEAP    | RCU     | 50 | 2     |
      | LOCAL    | RCU     | 50 | 7     |
    When the ruc stage runs
    # Only 10 + 15 of the missing 40 MW can come from WEST. One more would save 7 - 2.
    Then the public gets gas_and_dc_shadow_prices
      | MARKET_RUN_ID | NOMOGRAM_ID | DUE_TO  | DC_PRC |
      | RUC           | LINK        | RCU+RCD | -5     |
    And the public gets mpm_gas_and_dc_shadow_prices
      | MARKET_RUN_ID | NOMOGRAM_ID | DC_PRC |
      | RUC           | LINK        | -5     |
