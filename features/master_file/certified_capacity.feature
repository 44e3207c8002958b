Feature: Certified capacity

  @DAME-BRQ-01000
  Scenario: A fast starter is certified for what it reaches from cold
    Given the resources
      | resource | pmin | pmax | ramp_rate | start_up_minutes |
      | PEAKER   | 40   | 100  | 1         | 5                |
    # From cold: 40 + (15 - 5) * 1 = 50. Online: 30 * 1 = 30.
    Then certified_capacity includes
      | resource | product | value |
      | PEAKER   | IRU     | 50    |
      | PEAKER   | IRD     | 30    |
