Feature: Deployment factors at one half

  @DAME-BRQ-04005
  Scenario: A line with room for 20 MW carries 40 MW of reserve
    Given the nodes
      | node | baa | zone | typical_load |
      | HILL | A   | Z    | 0            |
      | CITY | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And the branches
      | branch | from_node | to_node | reactance | normal_rating |
      | LINE   | HILL      | CITY    | 0.1       | 20            |
    And the resources
      | resource | node | pmax |
      | FAR      | HILL | 100  |
      | NEAR     | CITY | 100  |
    And the energy bids
      | resource | segment | to_mw | price |
      | FAR      | 1       | 100   | 30    |
      | NEAR     | 1       | 100   | 30    |
    And the capacity bids
      | resource | product | mw  | price |
      | FAR      | IRU     | 100 | 1     |
      | NEAR     | IRU     | 100 | 5     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 50 |
    When the ifm stage runs
    # Half of FAR's award flows on the line: 0.5 * 40 = 20 MW.
    Then ifm_awards is
      | resource | mw | price |
      | FAR      | 40 | 1     |
      | NEAR     | 10 | 5     |
