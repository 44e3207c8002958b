Feature: Bid cost recovery on the market's own results

  Scenario: A unit that the IFM starts at the margin is made whole
    Given the nodes
      | node | baa  | typical_load |
      | N    | CISO | 1            |
    And the resources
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
    When every stage runs
    # It earns 50 * 30, and costs 500 + 1000 + 30 * 30.
    Then bid_cost_recovery is
      | party | uplift_market | amount |
      | OWNER | IFM           | -900   |
    And uplift_to_demand is
      | party | amount |
      | NORTH | 900    |

  Scenario: A real-time market that follows the IFM adds no uplift
    Given the nodes
      | node | baa  | typical_load |
      | N    | CISO | 1            |
    And the resources
      | resource | resource_type | baa  | sc    | pmin | pmax | minimum_load_cost | initially_online |
      | UNIT     | generator     | CISO | OWNER | 20   | 200  | 1000              | true             |
      | HOMES    | load          | CISO | NORTH | 0    | 500  | 0                 | false            |
    And the energy bids
      | resource | segment | to_mw | price |
      | UNIT     | 1       | 200   | 30    |
    And the self schedules
      | resource | mw |
      | HOMES    | 50 |
    And the forecasts
      | market | baa  | kind   | interval_start   | mw |
      | RTPD   | CISO | demand | 2026-06-01 00:00 | 50 |
    When RTPD runs at 00:00
    # Day-ahead it earns 50 * 30, and costs 1000 + 30 * 30.
    Then bid_cost_recovery is
      | uplift_market | amount |
      | IFM           | -400   |
    And ex_post_capacity includes
      | resource | lowest | highest |
      | UNIT     | 20     | 200     |
