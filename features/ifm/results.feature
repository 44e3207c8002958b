Feature: What the IFM publishes

  Scenario: Each party's schedules and awards are valued at IFM prices, with charges positive
    Given a day of 2 hours
    And the nodes
      | node | baa | zone | typical_load |
      | HUB  | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the resources
      | resource | resource_type | node | sc     | pmax | minimum_load_cost |
      | GAS      | generator     | HUB  | SELLER | 300  | 70                |
      | TOWN     | load          | HUB  | BUYER  | 100  | 0                 |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 300   | 20    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 100 |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 10 |
    And the capacity bids
      | resource | product | mw | price |
      | GAS      | IRU     | 50 | 3     |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | hour | online | starts | mw  | energy | lmp | commitment_cost |
      | GAS      | 1    | yes    | yes    | 100 | 100    | 20  | 70              |
      | GAS      | 2    | yes    | no     | 100 | 100    | 20  | 70              |
    # Two hours of 100 MW at 20, and of 10 MW at 3.
    And ifm_market_value is
      | sc     | energy | capacity | amount |
      | SELLER | -4000  | -60      | -4060  |
      | BUYER  | 4000   | 0        | 4000   |
