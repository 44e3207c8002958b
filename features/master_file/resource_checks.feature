Feature: Master File data that cannot be right stops the case

  Scenario: Data at the edge of what is allowed passes
    Given the resources
      | resource | resource_type | node | pmin | pmax | start_up_limit | initially_online | initial_mw |
      | BLOCK    | generator     | BUS  | 50   | 50   | 50             | yes              | 50         |
      | COLD     | generator     | BUS  | 50   | 90   |                | no               | 0          |
      | BATTERY  | ngr           | BUS  | -20  | 0    |                | no               | -20        |
    Then operating_range_in_order finds nothing
    And switching_limits_reach_pmin finds nothing
    And uncommitted_range_includes_zero finds nothing
    And resource_has_a_location finds nothing
    And initial_output_fits_status finds nothing

  Scenario: Pmin cannot be above Pmax
    Given the resources
      | resource | pmin | pmax |
      | GAS      | 101  | 100  |
    When operating_range_in_order is checked
    Then it fails with "GAS has a pmin of 101 MW, above its pmax of 100 MW"

  Scenario Outline: A unit must be able to run at Pmin in its first and last hours
    Given the resources
      | resource | pmin | <limit> |
      | GAS      | 40   | 39      |
    When switching_limits_reach_pmin is checked
    Then it fails with "below its pmin of 40 MW"

    Examples:
      | limit           |
      | start_up_limit  |
      | shut_down_limit |

  Scenario Outline: A resource that is never started must be able to stand at zero
    Given the resources
      | resource | resource_type | pmin   | pmax   |
      | UNIT     | <type>        | <pmin> | <pmax> |
    When uncommitted_range_includes_zero is checked
    Then it fails with "UNIT is of type <type>"

    Examples:
      | type  | pmin | pmax |
      | solar | 10   | 100  |
      | load  | -10  | 100  |
      | ngr   | 10   | 100  |
      | ngr   | -50  | -10  |

  Scenario: A resource without a node needs a BAA with load to be spread over
    Given the nodes
      | node  | baa | typical_load |
      | CITY  | A   | 100          |
      | PLANT | B   | 0            |
    And the resources
      | resource | resource_type | baa |
      | A_LOAD   | load          | A   |
      | B_LOAD   | load          | B   |
    And the forecasts
      | baa | market | kind   | interval_start   | mw |
      | A   | DAM    | demand | 2026-06-01 00:00 | 10 |
    When resource_has_a_location is checked
    Then it fails with "B_LOAD needs a node"

  Scenario: A BAA is enough where no market will run, as in a case that is only settled
    Given the resources
      | resource | resource_type | baa |
      | A_LOAD   | load          | A   |
    Then resource_has_a_location finds nothing

  Scenario: Even then a resource needs a node or a BAA
    Given the resources
      | resource | resource_type |
      | STRAY    | load          |
    When resource_has_a_location is checked
    Then it fails with "STRAY needs a node"

  Scenario Outline: A unit's opening output must fit whether it is running
    Given the resources
      | resource | pmin | pmax | initially_online | initial_mw |
      | GAS      | 40   | 100  | <online>         | <mw>       |
    When initial_output_fits_status is checked
    Then it fails with "GAS begins at <mw> MW"

    Examples:
      | online | mw  |
      | yes    | 39  |
      | yes    | 101 |
      | no     | 40  |
