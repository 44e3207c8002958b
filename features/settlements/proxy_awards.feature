Feature: Proxy RCU is not settled

  @DAME-BRQ-09140 @DAME-BRQ-09240
  Scenario: An export that RUC marks for curtailment has no award to be paid or charged for
    Given the nodes
      | node | baa | zone | typical_load |
      | BUS  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the resources
      | resource | resource_type | node | pmax |
      | TOWN     | load          | BUS  | 500  |
      | GAS      | generator     | BUS  | 500  |
      | SALE     | export_hourly | BUS  | 30   |
    And the self schedules
      | resource | mw  | priority |
      | TOWN     | 100 | PT       |
      | SALE     | 30  | LPT      |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 500   | 20    |
    And the capacity bids
      | resource | product | mw | price |
      | GAS      | RCU     | 10 | 200   |
    And the demand forecast
      | baa | value |
      | A   | 125   |
    When every stage runs
    # The forecast is 25 MW above the IFM's load. GAS has 10, and the other 15 are the export's, at the cap of 250.
    Then ruc_proxy_awards is
      | resource | mw |
      | SALE     | 15 |
    And da_awards is
      | resource | product | mw |
      | GAS      | RCU     | 10 |
    And da_capacity_payment is
      | party | amount   |
      | GAS   | -2500.00 |
    # Its 30 MWh of energy, and no capacity.
    And grid_management_charge includes
      | party | gmc_code | quantity |
      | SALE  | MKTSVC   | 30       |
