Feature: Bid cost recovery on the market's own results

  Scenario: A unit that the IFM starts at the margin is made whole
    Given the resources
      | resource | resource_type | baa  | sc    | pmin | pmax | minimum_load_cost |
      | UNIT     | generator     | CISO | OWNER | 20   | 200  | 1000              |
      | HOMES    | load          | CISO | NORTH | 0    | 500  | 0                 |
    And the start up costs
      | resource | tier | cost |
      | UNIT     | 1    | 500  |
    And the energy bids
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 200   | 30    |
    And the self schedules
      | resource | mw |
      | HOMES    | 50 |
    When the ifm stage runs
    # It earns 50 * 30, and costs 500 + 1000 + 30 * 30.
    Then bid_cost_recovery is
      | party | uplift_market | amount |
      | OWNER | IFM           | -900   |
    And uplift_to_demand is
      | party | amount |
      | NORTH | 900    |
