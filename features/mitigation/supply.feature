Feature: The supply that could relieve a limit

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | HILL | A   | Z    | 10           |
      | CITY | A   | Z    | 90           |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the resources have
      | node |
      | CITY |
    And unless stated, the energy bids have
      | segment |
      | 1       |

  @DAME-BRQ-04240
  Scenario: An offer counts only as far as it could ever be scheduled
    Given a day of 2 hours
    And the interties
      | tie   | scheduling_point |
      | SOUTH | CITY             |
    And the limited ties
      | tie_limit | tie   |
      | ISL       | SOUTH |
    And the scheduling limits
      | tie_limit | tie_direction | mw |
      | ISL       | import        | 35 |
    And the resources
      | resource | resource_type | pmin | pmax | tie   |
      | BATTERY  | storage       | -20  | 80   |       |
      | DAM      | generator     | 0    | 80   |       |
      | SPENT    | generator     | 0    | 80   |       |
      | IMPORT   | import_hourly | 0    | 80   | SOUTH |
      | GAS      | generator     | 0    | 80   |       |
    And the storage limits
      | resource | max_charge | min_charge | initial_charge | efficiency |
      | BATTERY  | 300        | 4          | 10             | 0.9        |
    And the daily energy limits
      | resource | maximum |
      | DAM      | 25      |
    And the use limits
      | resource | most_starts |
      | SPENT    | 0           |
    And the energy bids
      | resource | to_mw | price |
      | BATTERY  | 80    | 40    |
      | DAM      | 80    | 40    |
      | SPENT    | 80    | 40    |
      | IMPORT   | 80    | 40    |
      | GAS      | 80    | 40    |
    # BATTERY has 10 - 4 to give, and 0.9 * 20 more after an hour of charging.
    Then schedulable_supply includes
      | resource | hour | value |
      | BATTERY  | 1    | 6     |
      | BATTERY  | 2    | 24    |
      | DAM      | 1    | 25    |
      | IMPORT   | 1    | 35    |
      | GAS      | 1    | 80    |
    And schedulable_supply has no row for
      | resource |
      | SPENT    |

  Rule: A line of 60 MW feeds CITY, which has nine tenths of the load

    Background:
      Given the branches
        | branch | from_node | to_node | reactance | normal_rating |
        | LINE   | HILL      | CITY    | 0.1       | 60            |
      And the resources
        | resource | resource_type | pmax | must_run |
        | LOCAL    | generator     | 100  | yes      |
        | TOWN     | load          | 300  | no       |
      And the energy bids
        | resource | to_mw | price |
        | LOCAL    | 100   | 300   |
      And the default energy bids
        | resource | segment | to_mw | price |
        | LOCAL    | 1       | 100   | 45    |

    @DAME-BRQ-04240
    Scenario Outline: Without a named reference, the supply outside a pocket is the reference if it is half or more
      Given the resources
        | resource | node | pmax   |
        | FAR      | HILL | <pmax> |
      And the energy bids
        | resource | to_mw | price |
        | FAR      | 80    | 20    |
      And the self schedules
        | resource | mw  |
        | TOWN     | 110 |
      When the ifm stage runs
      Then ifm_schedules includes
        | resource | mw | lmp   |
        | LOCAL    | 50 | <lmp> |

      # Against HILL the competitive price is 20. Against the load it is 0.1 * 20 + 0.9 * 300.
      Examples:
        | pmax | lmp |
        | 150  | 45  |
        | 80   | 272 |

    @DAME-BRQ-05021
    Scenario Outline: In RUC a rival counts for the RCU that it could be awarded
      Given pivotal_suppliers is 1
      And the mitigation references
        | node |
        | HILL |
      And the resources
        | resource | node | pmin | pmax | start_up_minutes | minimum_load_cost |
        | FAR      | HILL | 0    | 200  | 0                | 0                 |
        | RIVAL    | CITY | 10   | 90   | <start>          | 20000             |
      And the energy bids
        | resource | to_mw | price |
        | FAR      | 200   | 20    |
        | RIVAL    | 90    | 300   |
      And the self schedules
        | resource | mw |
        | TOWN     | 50 |
      And the capacity bids
        | resource | product | mw    | price |
        | FAR      | RCU     | 100   | 2     |
        | LOCAL    | RCU     | 100   | 180   |
        | RIVAL    | RCU     | <rcu> | 200   |
      And the demand forecast
        | baa | value |
        | A   | 100   |
      When the ruc stage runs
      # CITY needs 90 - 60 of counter-flow.
      Then ruc_mpm_paths is
        | demand | fringe_supply |
        | 30     | <fringe>      |
      And ruc_awards includes
        | resource | mw | price   |
        | LOCAL    | 30 | <price> |

      Examples:
        | start | rcu | fringe | price |
        | 30    | 70  | 70     | 180   |
        | 30    | 20  | 20     | 55    |
        | 30    | 5   | 0      | 55    |
        | 200   | 70  | 0      | 55    |
