Feature: A lower imbalance reserve cap for RA resources

  @PLAN-002
  Scenario: Only an RA resource's imbalance reserve bid is lowered, and only from above the cap
    Given the resources
      | resource | baa | pmax |
      | SHOWN    | A   | 100  |
      | FLEXIBLE | A   | 100  |
      | MERCHANT | A   | 100  |
    And the ra showings
      | resource | generic_mw | flex_mw |
      | SHOWN    | 100        | 0       |
      | FLEXIBLE | 0          | 100     |
    And the energy bids
      | resource | segment | to_mw | price |
      | SHOWN    | 1       | 100   | 30    |
      | FLEXIBLE | 1       | 100   | 30    |
      | MERCHANT | 1       | 100   | 30    |
    And the capacity bids
      | resource | product | mw | price |
      | SHOWN    | IRU     | 10 | 9     |
      | SHOWN    | IRD     | 10 | 1     |
      | SHOWN    | SR      | 10 | 9     |
      | FLEXIBLE | IRU     | 10 | 9     |
      | MERCHANT | IRU     | 10 | 9     |
    Then capacity_bids is
      | resource | product | price |
      | SHOWN    | IRU     | 2     |
      | SHOWN    | IRD     | 1     |
      | SHOWN    | SR      | 9     |
      | FLEXIBLE | IRU     | 2     |
      | MERCHANT | IRU     | 9     |
