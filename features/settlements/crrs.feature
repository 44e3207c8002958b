Feature: Congestion revenue rights

  Background:
    Given the nodes
      | node | baa  | typical_load |
      | A    | CISO | 0            |
      | B    | CISO | 100          |
    And the resources
      | resource | resource_type | node | baa  | sc   |
      | UNIT     | generator     | A    | CISO | GEN  |
      | HOMES    | load          |      | CISO | CITY |
    And the da schedules
      | resource | mw  |
      | UNIT     | 100 |
      | HOMES    | 100 |
    And unless stated, the da flows have
      | scenario | flowgate | flow_case | limit |
      | base     | AB       | base      | 100   |
    And unless stated, the da shift factors have
      | scenario | flowgate | flow_case |
      | base     | AB       | base      |
    And unless stated, the crr holdings have
      | source | sink |
      | A      | B    |
    And the da shift factors
      | node | shift_factor |
      | A    | 0.75         |
      | B    | -0.25        |

  Rule: A constraint pays CRRs no more than it collects

    @DAME-BRQ-09520 @DAME-BRQ-07860
    Scenario: A deficit is shared by the prevailing flows, and the account ends at zero
      Given the da flows
        | shadow_price |
        | 10           |
      And the crr holdings
        | sc    | crr | source | sink | mw | hedge      |
        | NORTH | N1  | A      | CISO | 90 | obligation |
        | NORTH | N2  | CISO   | A    | 10 | obligation |
        | SOUTH | S1  | A      | B    | 40 | option     |
        | WEST  | W1  | B      | A    | 5  | obligation |
        | WEST  | W2  | B      | A    | 30 | option     |
        | WEST  | W3  | B      | B    | 30 | obligation |
      And the da congestion revenue
        | baa  | value |
        | CISO | 1060  |
      Then crr_notional is
        | crr | party | quantity | price | amount |
        | N1  | NORTH | -90      | 10    | -900   |
        | N2  | NORTH | -10      | -10   | 100    |
        | S1  | SOUTH | -40      | 10    | -400   |
        | W1  | WEST  | -5       | -10   | 50     |
      And crr_positions is
        | sc    | flow | prevailing |
        | NORTH | 80   | 800        |
        | SOUTH | 40   | 400        |
        | WEST  | -5   | 0          |
      # 115 MW of CRRs on 100 MW of flow lack $150, which is shared 80 to 40.
      And constraint_funding is
        | crr_mw | flow_difference | deficit | surplus | settled_share |
        | 115    | -15             | 150     | 0       | 0.875         |
      And crr_deficit is
        | party | amount |
        | NORTH | 100    |
        | SOUTH | 50     |
      # The holders have 1150 - 150, so 60 is left of the account's 1060.
      And crr_balance is
        | party | amount |
        | CITY  | -60    |
      And crr_account_outlay is
        | party         | amount |
        | CRR_BALANCING | 1060   |

    @DAME-BRQ-09520
    Scenario Outline: A surplus in another hour makes good the same constraint's deficit
      Given a day of 2 hours
      And no da schedules
      And the da schedules
        | resource | hour | mw      |
        | UNIT     | 1    | 100     |
        | HOMES    | 1    | 100     |
        | UNIT     | 2    | <later> |
        | HOMES    | 2    | <later> |
      And the da flows
        | shadow_price |
        | 10           |
      And the crr holdings
        | sc    | crr | mw  |
        | NORTH | N1  | 120 |
      # Hour 1 lacks 20 MW at $10.
      Then crr_account_hours includes
        | hour | paid   |
        | 1    | <paid> |
        | 2    | 1200   |

      Examples:
        | later | paid |
        | 125   | 1050 |
        | 150   | 1200 |

    @DAME-BRQ-09520
    Scenario: A CRR settles only in its own hours, and only on the ISO's limits
      Given first_on_peak_hour is 2
      And a day of 2 hours
      And the da flows
        | flowgate | shadow_price | owned_by |
        | AB       | 10           | CISO     |
        | FAR      | 50           | EAST     |
      And the da shift factors
        | flowgate | node | shift_factor |
        | FAR      | A    | 0.5          |
      And the crr holdings
        | sc    | crr   | mw | time_of_use |
        | NORTH | DAY   | 20 | on_peak     |
        | NORTH | NIGHT | 30 | off_peak    |
      Then crr_values is
        | crr   | hour | value |
        | DAY   | 2    | 200   |
        | NIGHT | 1    | 300   |
      And crr_deficit is empty

    @DAME-BRQ-09520 @DAME-BRQ-07860
    Scenario: An option bears a deficit only where it is exercised and flows with the congestion
      Given the da flows
        | flowgate | shadow_price |
        | AB       | 10           |
        | CD       | -4           |
      And the da shift factors
        | flowgate | node | shift_factor |
        | CD       | A    | 0.5          |
      And the crr holdings
        | sc    | crr | source | sink | mw | hedge  |
        | NORTH | N1  | A      | B    | 20 | option |
        | SOUTH | S1  | B      | A    | 20 | option |
      Then crr_positions is
        | sc    | flowgate | flow | prevailing |
        | NORTH | AB       | 20   | 200        |
        | NORTH | CD       | 10   | 0          |
        | SOUTH | AB       | 0    | 0          |
        | SOUTH | CD       | 0    | 0          |
      # On CD the market's own 50 MW run against the congestion, but no holder has anything there to lose.
      And constraint_funding is
        | flowgate | deficit | surplus | settled_share |
        | AB       | 0       | 800     | 1             |
        | CD       | 0       | 0       | 1             |

    @DAME-BRQ-07860 @DAME-BRQ-04005
    Scenario: Deployed reserve adds to a scenario's flow by its deployment factor
      Given deployment_factor[up] is 0.5
      And deployment_factor[down] is 0.25
      And the zones
        | zone | baa  |
        | Z    | CISO |
      And the da flows
        | scenario | shadow_price |
        | base     | 1            |
        | IRU      | 4            |
        | IRD      | 2            |
      And the da shift factors
        | scenario | node | shift_factor |
        | IRU      | A    | 0.75         |
        | IRU      | B    | -0.25        |
        | IRD      | A    | 0.75         |
        | IRD      | B    | -0.25        |
      And the da awards
        | resource | product | mw |
        | UNIT     | IRU     | 40 |
        | UNIT     | IRD     | 16 |
      And the da ir requirements
        | baa  | direction | mw |
        | CISO | up        | 48 |
        | CISO | down      | 16 |
      And the da ir surplus
        | zone | direction | mw |
        | Z    | up        | 8  |
      And the da hub shift factors
        | baa  | direction | scenario | flowgate | flow_case | shift_factor |
        | CISO | up        | base     | AB       | base      | -0.25        |
        | CISO | up        | IRU      | AB       | base      | -0.25        |
        | CISO | down      | IRD      | AB       | base      | -0.25        |
      And the da zone shift factors
        | zone | direction | scenario | flowgate | flow_case | shift_factor |
        | Z    | up        | IRU      | AB       | base      | -0.25        |
      And the crr holdings
        | sc    | crr | mw  |
        | NORTH | N1  | 125 |
      # IRU: 0.5 * (40 * 0.75 - 8 * 0.25 + 48 * 0.25) = 20. IRD: -0.25 * (16 * 0.75 + 16 * 0.25) = -4.
      Then constraint_funding is
        | scenario | flow_difference | deficit | settled_share |
        | base     | -25             | 25      | 0.8           |
        | IRU      | -5              | 20      | 0.96          |
        | IRD      | -29             | 58      | 0.768         |
      And crr_values is
        | value |
        | 875   |

    Scenario: Without CRRs, all the congestion revenue goes to measured demand
      Given the resources
        | resource | resource_type | node | baa  | sc     |
        | SALE     | export_hourly | B    | CISO | TRADER |
      And the da schedules
        | resource | mw |
        | SALE     | 50 |
      And the da congestion revenue
        | baa  | value |
        | CISO | 100   |
      Then crr_balance is
        | party  | amount |
        | CITY   | -66.67 |
        | TRADER | -33.33 |

    Scenario: A CRR to an unknown place is refused
      Given the crr holdings
        | sc    | crr | sink | mw |
        | NORTH | N1  | BB   | 10 |
      When crr_joins_known_places is checked
      Then it fails with "N1 needs A and BB in nodes or aggregates"
