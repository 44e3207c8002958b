Feature: The competitive path assessment
  A line into CITY binds. Each MW made in CITY takes half a MW off it.

  Background:
    Given unless stated, the binding limits have
      | scenario | branch | contingency |
      | base     | LINE   | base        |
    And unless stated, the shift factor have
      | scenario | branch | contingency |
      | base     | LINE   | base        |
    And unless stated, the resources have
      | node |
      | CITY |

  Scenario: Shift factors are measured against the mean of the reference nodes
    Given the shift factor
      | node  | value |
      | CITY  | 0     |
      | NORTH | 0.4   |
      | WEST  | 0.8   |
    And the mitigation references
      | node  |
      | NORTH |
      | WEST  |
    Then assessed_shift_factor is
      | node  | value |
      | CITY  | -0.6  |
      | NORTH | -0.2  |
      | WEST  | 0.2   |

  Rule: A limit is competitive if it can do without the three largest portfolios

    Background:
      Given the binding limits
        | shadow_price |
        | 40           |
      And the shift factor
        | node | value |
        | CITY | -0.5  |
      And the resources
        | resource | portfolio |
        | BIG_1    | BIG       |
        | BIG_2    | BIG       |
        | SECOND   | SECOND    |
        | THIRD    | THIRD     |
        | SMALL    | SMALL     |
      And the offered range
        | resource | most |
        | BIG_1    | 100  |
        | BIG_2    | 20   |
        | SECOND   | 80   |
        | THIRD    | 60   |
        | SMALL    | 40   |
      And the injection
        | resource | value |
        | BIG_2    | 0     |
        | SECOND   | 0     |
        | THIRD    | 0     |
        | SMALL    | 0     |

    @DAME-BRQ-04240 @DAME-BRQ-04250
    Scenario Outline: Affiliates are withheld together, and the rest must cover the counter-flow in use
      Given the injection
        | resource | value |
        | BIG_1    | <mw>  |
      # Only SMALL is left, with 0.5 * 40.
      Then ifm_mpm_paths is
        | shadow_price | demand   | fringe_supply | residual_supply_index | competitive   |
        | 40           | <demand> | 20            | <index>               | <competitive> |
      And uncompetitive_congestion includes
        | node | scenario | value        |
        | CITY | base     | <congestion> |

      Examples:
        | mw | demand | index | competitive | congestion |
        | 0  | 0      |       | yes         | 0          |
        | 40 | 20     | 1     | yes         | 0          |
        | 50 | 25     | 0.8   | no          | 20         |

    @DAME-BRQ-04240
    Scenario: A net buyer is never pivotal
      Given the injection
        | resource | value |
        | BIG_1    | 50    |
      And the net buyers
        | portfolio |
        | BIG       |
      Then path_assessment is
        | demand | fringe_supply | competitive |
        | 25     | 60            | yes         |

  Rule: Counter-flow comes from supply that relieves the limit

    @DAME-BRQ-04240
    Scenario Outline: A resource must run against the flow, by a shift factor of at least 0.02
      Given the binding limits
        | shadow_price   |
        | <shadow price> |
      And the shift factor
        | node | value        |
        | CITY | <against>    |
        | EDGE | <barely>     |
        | FAR  | <too little> |
        | WEST | <with>       |
      And the resources
        | resource | resource_type | node | baa |
        | LOCAL    | generator     | CITY | A   |
        | TOWN     | load          | CITY | A   |
        | MARGINAL | generator     | EDGE | A   |
        | DISTANT  | generator     | FAR  | A   |
        | CHEAP    | generator     | WEST | A   |
        | SPREAD   | generator     |      | A   |
      Then counter_flow_factor is
        | resource | value |
        | LOCAL    | 0.5   |
        | MARGINAL | 0.02  |

      Examples:
        | shadow price | against | barely | too little | with |
        | 40           | -0.5    | -0.02  | -0.019     | 0.5  |
        | -40          | 0.5     | 0.02   | 0.019      | -0.5 |

    @DAME-BRQ-04240
    Scenario: Virtual supply offers only what cleared, and storage that charges counts below zero
      Given the binding limits
        | shadow_price |
        | 40           |
      And the shift factor
        | node | value |
        | CITY | -0.5  |
      And the resources
        | resource | resource_type  |
        | PAPER    | virtual_supply |
        | BATTERY  | storage        |
        | CHARGER  | storage        |
        | ABSENT   | generator      |
      And the injection
        | resource | value |
        | PAPER    | 30    |
        | BATTERY  | -20   |
        | CHARGER  | -10   |
        | ABSENT   | 0     |
      And the offered range
        | resource | most |
        | BATTERY  | 20   |
        | CHARGER  | -10  |
      Then counter_flow is
        | resource | used | offered |
        | PAPER    | 15   | 15      |
        | BATTERY  | -10  | 10      |
        | CHARGER  | -5   | -5      |
        | ABSENT   | 0    | 0       |

    @DAME-BRQ-04005 @DAME-BRQ-04240 @DAME-BRQ-04250
    Scenario Outline: A deployment scenario adds the IRU or takes off the IRD that it deploys
      Given deployment_factor[up] is <up>
      And deployment_factor[down] is <down>
      And the binding limits
        | scenario | shadow_price |
        | base     | 40           |
        | IRU      | 40           |
        | IRD      | 40           |
      And the shift factor
        | scenario | node | value |
        | base     | CITY | -0.5  |
        | IRU      | CITY | -0.5  |
        | IRD      | CITY | -0.5  |
      And the resources
        | resource |
        | LOCAL    |
      And the injection
        | resource | value |
        | LOCAL    | 60    |
      And the offered range
        | resource | most |
        | LOCAL    | 100  |
      And the ir award
        | resource | direction | value |
        | LOCAL    | up        | 20    |
        | LOCAL    | down      | 40    |
      # 0.5 * (60 + up * 20) and 0.5 * (60 - down * 40).
      Then counter_flow is
        | scenario | used       | offered |
        | base     | 30         | 50      |
        | IRU      | <with IRU> | 50      |
        | IRD      | <with IRD> | 50      |

      Examples:
        | up  | down | with IRU | with IRD |
        | 1   | 1    | 40       | 10       |
        | 0.5 | 0.25 | 35       | 25       |
