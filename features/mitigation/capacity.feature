Feature: Mitigating IRU and RCU bids
  Every default availability bid is 10 $/MWh. Uncompetitive limits add 30 to the price in CITY.

  Background:
    Given calculated_dab[IRU] is 10
    And calculated_dab[IRD] is 10
    And calculated_dab[RCU] is 10
    And calculated_dab[RCD] is 10
    And unless stated, the resources have
      | pmax | baa |
      | 100  | A   |
    And the resources
      | resource | resource_type            | node | mitigation_exempt |
      | LOCAL    | generator                | CITY | no                |
      | SMALL    | generator                | CITY | yes               |
      | IMPORT   | import_15min             | CITY | no                |
      | PUMP     | participating_load_15min | CITY | no                |
      | DISTANT  | generator                | FAR  | no                |
      | SPREAD   | generator                |      | no                |

  @DAME-BRQ-04250
  Rule: An IRU bid answers to the congestion of the IRU scenario

    Background:
      Given the uncompetitive congestion
        | node | scenario | value |
        | CITY | base     | 500   |
        | CITY | IRU      | 30    |
        | FAR  | IRU      | 0.02  |
      And the ir requirements
        | baa | direction | mw |
        | A   | up        | 20 |
        | A   | down      | 20 |

    Scenario Outline: IRU is lowered to the higher of its default and the competitive price, and never raised
      Given iru_mitigation_enabled is <enabled>
      And the clean capacity bids
        | resource | product | mw | price |
        | LOCAL    | IRU     | 50 | <bid> |
      And the award price
        | resource | product | value   |
        | LOCAL    | IRU     | <irump> |
      Then mitigated_capacity_price is
        | resource | value       |
        | LOCAL    | <mitigated> |

      Examples:
        | enabled | bid | irump | mitigated |
        | true    | 50  | 45    | 15        |
        | true    | 50  | 35    | 10        |
        | true    | 12  | 45    | 12        |
        | true    | 8   | 35    | 8         |
        | false   | 50  | 45    | 50        |

    Scenario: IRD, imports, exempt resources and those that gain nothing keep their bids
      Given the clean capacity bids
        | resource | product | mw | price |
        | LOCAL    | IRU     | 50 | 50    |
        | LOCAL    | IRD     | 50 | 50    |
        | SMALL    | IRU     | 50 | 50    |
        | IMPORT   | IRU     | 50 | 50    |
        | DISTANT  | IRU     | 50 | 50    |
        | SPREAD   | IRU     | 50 | 50    |
      And the award price
        | resource | product | value |
        | LOCAL    | IRU     | 45    |
      Then mitigated_capacity_price includes
        | resource | product | value |
        | LOCAL    | IRD     | 50    |
      And iru_bid_is_not_mitigated finds
        | resource | product | message       |
        | LOCAL    | IRU     | from 50 to 15 |

    Scenario: A bid at its default gives the pass nothing to mitigate
      Given the clean capacity bids
        | resource | product | mw | price |
        | LOCAL    | IRU     | 50 | 10    |
      Then iru_bids_above_default is empty

    Scenario: A bid is mitigated although only another BAA has a requirement
      Given no ir requirements
      And the ir requirements
        | baa | direction | mw |
        | B   | up        | 20 |
      And the energy bids
        | resource | segment | to_mw | price |
        | LOCAL    | 1       | 100   | 25    |
      And the capacity bids
        | resource | product | mw | price |
        | LOCAL    | IRU     | 50 | 50    |
      And the award price
        | resource | product | value |
        | LOCAL    | IRU     | 48    |
      # 48 - 30
      Then mitigated_capacity_price is
        | resource | value |
        | LOCAL    | 18    |

    Scenario: A bid for an hour in which no IRU is bought is left alone
      Given no ir requirements
      And the clean capacity bids
        | resource | product | mw | price |
        | LOCAL    | IRU     | 50 | 50    |
      Then iru_bid_is_not_mitigated finds nothing

  @DAME-BRQ-05025
  Rule: An RCU bid answers to the congestion of RUC

    Background:
      Given the uncompetitive congestion
        | node | scenario | value |
        | CITY | base     | 30    |
        | FAR  | base     | 0.02  |

    Scenario Outline: RCU is lowered to the higher of its default and the competitive price, and never raised
      Given the rc offers
        | resource | product | price |
        | LOCAL    | RCU     | <bid> |
      And the rc award price
        | resource | product | value   |
        | LOCAL    | RCU     | <rcump> |
      Then mitigated_rc_price is
        | resource | value       |
        | LOCAL    | <mitigated> |

      Examples:
        | bid | rcump | mitigated |
        | 50  | 45    | 15        |
        | 50  | 35    | 10        |
        | 12  | 45    | 12        |

    Scenario: The competitive price is the node's, which a gas limit does not lower
      Given the rc offers
        | resource | product | price |
        | LOCAL    | RCU     | 70    |
      And the rc award price
        | resource | product | value |
        | LOCAL    | RCU     | 42    |
      And the gas congestion
        | resource | value |
        | LOCAL    | -18   |
      # 42 + 18 - 30
      Then mitigated_rc_price is
        | resource | value |
        | LOCAL    | 30    |

    Scenario: RCD, imports, demand, exempt resources and those at the threshold keep their bids
      Given the rc offers
        | resource | product | price |
        | LOCAL    | RCU     | 50    |
        | LOCAL    | RCD     | 50    |
        | SMALL    | RCU     | 50    |
        | IMPORT   | RCU     | 50    |
        | PUMP     | RCU     | 50    |
        | DISTANT  | RCU     | 50    |
        | SPREAD   | RCU     | 50    |
      And the rc award price
        | resource | product | value |
        | LOCAL    | RCU     | 45    |
      Then rcu_bid_is_not_mitigated finds
        | resource | product | message       |
        | LOCAL    | RCU     | from 50 to 15 |

    @DAME-BRQ-05030
    Scenario: Hours beyond the trade date keep their submitted bids
      Given a day of 25 hours
      And the rc offers
        | resource | product | price |
        | LOCAL    | RCU     | 50    |
      And the rc award price
        | resource | product | value |
        | LOCAL    | RCU     | 45    |
      Then mitigated_rc_price includes
        | hour | value |
        | 1    | 15    |
        | 24   | 15    |
        | 25   | 50    |
