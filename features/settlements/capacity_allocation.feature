@DAME-BRQ-09160 @DAME-BRQ-09180
Feature: The two tiers of the cost of imbalance reserve and reliability capacity

  Background:
    Given the baas
      | baa  | entity_sc |
      | CISO | ISO       |
      | EAST | UTILITY   |
    And the metered subsystems
      | mss  | load_following |
      | CITY | yes            |
    And the resources
      | resource | resource_type | baa  | sc    | mss  |
      | HOMES    | load          | CISO | NORTH |      |
      | MILL     | load          | CISO | SOUTH |      |
      | SALE     | export_hourly | CISO | TRADE |      |
      | STREETS  | load          | CISO | CITY  | CITY |
      | GAS      | generator     | CISO | POWER |      |
      | HYDRO    | generator     | EAST | RIVER |      |
    And the da schedules
      | resource | mw | lmp |
      | HOMES    | 50 | 0   |
      | MILL     | 70 | 0   |
      | SALE     | 40 | 0   |
      | STREETS  | 80 | 0   |
    And the hourly metered energy
      | resource | value |
      | HOMES    | 60    |
      | MILL     | 70    |
      | SALE     | 40    |
      | STREETS  | 90    |
    And the balanced rights
      | resource | mw |
      | MILL     | 40 |
    And the uninstructed energy
      | resource | value |
      | HOMES    | -10   |
      | STREETS  | -10   |

  Scenario: Tier 1 pays the average price, and metered demand the rest
    Given the da ir requirements
      | baa  | direction | mw  | price |
      | CISO | up        | 100 | 5     |
    And the da awards
      | resource | product | mw  | price |
      | GAS      | IRU     | 100 | 5     |
      | GAS      | RCU     | 40  | 3     |
    Then capacity_tier_1 is
      | party | product | quantity | price | amount |
      | NORTH | IRU     | 10       | 5     | 50     |
      | CITY  | IRU     | 10       | 5     | 50     |
      | NORTH | RCU     | 10       | 3     | 30     |
    # IRU: 500 - 100 by 60 to 30 to 10, where CITY counts only its deviation. RCU: 120 - 30 by 60 to 30.
    And capacity_tier_2 is
      | party | product | quantity | baa_amount | amount |
      | NORTH | IRU     | 60       | 400        | 240    |
      | SOUTH | IRU     | 30       | 400        | 120    |
      | CITY  | IRU     | 10       | 400        | 40     |
      | NORTH | RCU     | 60       | 90         | 60     |
      | SOUTH | RCU     | 30       | 90         | 30     |

  Scenario: Tier 1 bears it all where it exceeds what was paid for, or nothing was
    Given the da ir requirements
      | baa  | direction | mw | price |
      | CISO | up        | 10 | 5     |
    And the da awards
      | resource | product | mw | price |
      | GAS      | RCU     | 4  | 3     |
    And the no pay
      | resource | product | mw | amount |
      | GAS      | IRU     | 10 | 20     |
    # IRU: (50 - 20) / 20 MW. RCU: 12 / 10 MW.
    Then capacity_tier_1 is
      | party | product | price | amount |
      | NORTH | IRU     | 1.5   | 15     |
      | CITY  | IRU     | 1.5   | 15     |
      | NORTH | RCU     | 1.2   | 12     |
    And capacity_tier_2 is empty

  Scenario Outline: Where no-pay exceeds the cost, the tiers share the refund as they would a cost
    Given the da ir requirements
      | baa  | direction | mw         | price |
      | CISO | up        | <required> | 5     |
    And the no pay
      | resource | product | mw | amount   |
      | GAS      | IRU     | 10 | <no_pay> |
    # The cost is 11 * 5 - 155 or 60 * 5 - 400. Tier 1's 20 MW exceed the 1 MW paid for, but not the 50.
    Then tier_1_rates is
      | product | price   | total   |
      | IRU     | <price> | <total> |

    Examples:
      | required | no_pay | price | total |
      | 11       | 155    | -5    | -100  |
      | 60       | 400    | -2    | -40   |

  Scenario: Each SC pays tier 1 on its own quantity
    Given the uninstructed energy
      | resource | value |
      | MILL     | -5    |
    And the da awards
      | resource | product | mw | price |
      | GAS      | RCU     | 40 | 3     |
    Then capacity_tier_1 is
      | party | quantity | amount |
      | NORTH | 10       | 30     |
      | SOUTH | 5        | 15     |

  Scenario: The entity of a generation-only BAA bears tier 2
    Given the da ir requirements
      | baa  | direction | mw | price |
      | EAST | down      | 10 | 2     |
    And the da awards
      | resource | product | mw | price |
      | HYDRO    | RCD     | 10 | 3     |
    Then capacity_tier_1 is empty
    And capacity_tier_2 is
      | party   | product | quantity | amount |
      | UTILITY | IRD     | 0        | 20     |
      | UTILITY | RCD     | 0        | 30     |

  Scenario: Where all demand is exempt, tier 2 has no bearer
    Given the balanced rights
      | resource | mw |
      | HOMES    | 60 |
    And no hourly metered energy
    And the hourly metered energy
      | resource | value |
      | HOMES    | 60    |
    And the da awards
      | resource | product | mw | price |
      | GAS      | RCD     | 10 | 3     |
    Then capacity_tier_2 is
      | party       | product | amount |
      | UNALLOCATED | RCD     | 30     |
