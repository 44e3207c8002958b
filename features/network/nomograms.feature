@DAME-BRQ-04310
Feature: Branch groups and nomograms
  CHEAP at WEST sells at 20 $/MWh and DEAR at CITY at 50. TOWN takes 150 MW at CITY, which is the reference.

  Background:
    Given the nodes
      | node | baa | zone | typical_load |
      | WEST | A   | Z    | 0            |
      | CITY | A   | Z    | 100          |
    And the zones
      | zone | baa |
      | Z    | A   |
    And unless stated, the branches have
      | from_node | to_node | reactance |
      | WEST      | CITY    | 0.1       |
    And the resources
      | resource | resource_type | node | pmax |
      | CHEAP    | generator     | WEST | 300  |
      | DEAR     | generator     | CITY | 300  |
      | TOWN     | load          | CITY | 300  |
    And the energy bids
      | resource | segment | to_mw | price |
      | CHEAP    | 1       | 300   | 20    |
      | DEAR     | 1       | 300   | 50    |
    And the self schedules
      | resource | mw  |
      | TOWN     | 150 |
    And the branches
      | branch |
      | LINE   |
      | TWIN   |

  Scenario Outline: A group's limit holds in its own direction, and may change by the hour
    Given a day of 2 hours
    And the nomograms
      | nomogram | nomogram_limit | nomogram_reverse_limit |
      | PATH     | 90             | 70                     |
    And the nomogram branches
      | nomogram | branch | coefficient |
      | PATH     | LINE   | <sign>      |
      | PATH     | TWIN   | <sign>      |
    And the nomogram derates
      | nomogram | direction | hour | mw |
      | PATH     | up        | 2    | 40 |
      | PATH     | down      | 2    | 30 |
    When the ifm stage runs
    Then ifm_flows is
      | hour | branch | contingency | flow     | limit   | shadow_price |
      | 1    | PATH   | base        | <first>  | <usual> | <worth>      |
      | 2    | PATH   | base        | <second> | <lower> | <worth>      |

    Examples:
      | sign | first | usual | second | lower | worth |
      | 1    | 90    | 90    | 40     | 40    | 30    |
      | -1   | -70   | 70    | -30    | 30    | -30   |

  Scenario: A nomogram may weigh an injection beside a flow, and its congestion is its owner's
    Given the nomograms
      | nomogram  | nomogram_limit | owner |
      | STABILITY | 60             | B     |
    And the nomogram branches
      | nomogram  | branch |
      | STABILITY | LINE   |
    And the nomogram nodes
      | nomogram  | node | coefficient |
      | STABILITY | WEST | 0.25        |
    When the ifm stage runs
    # 60 / (0.5 + 0.25) = 80.
    Then ifm_schedules includes
      | resource | mw | lmp |
      | CHEAP    | 80 | 20  |
    And ifm_congestion_by_baa is
      | node | owner | lmp |
      | WEST | B     | -30 |

  Scenario Outline: A nomogram holds with reserve deployed, unless it or its group is switched off
    Given the nomograms
      | nomogram | nomogram_limit | nomogram_reverse_limit | constraint_group |
      | PATH     | 50             | 45                     | NORTH            |
    And the nomogram branches
      | nomogram | branch | coefficient |
      | PATH     | LINE   | <sign>      |
    And the deployment group switches
      | constraint_group | direction | enabled |
      | NORTH            | <group>   | no      |
    And the deployment nomogram switches
      | nomogram | direction | enabled   |
      | PATH     | <own>     | <enabled> |
    And the capacity bids
      | resource | product | mw | price |
      | CHEAP    | IRU     | 50 | 1     |
    And the ir requirements
      | baa | direction | mw |
      | A   | up        | 20 |
    When the ifm stage runs
    Then ifm_schedules includes
      | resource | mw   |
      | CHEAP    | <mw> |

    Examples:
      | sign | group | own  | enabled | mw  |
      | 1    | down  | down | no      | 80  |
      | 1    | up    | down | no      | 100 |
      | -1   | up    | up   | yes     | 70  |
      | -1   | down  | up   | no      | 90  |

  Scenario: A nomogram cannot take a branch's name
    Given the nomograms
      | nomogram |
      | LINE     |
    When the ifm stage runs
    Then it fails with "LINE is both a nomogram and a branch"
