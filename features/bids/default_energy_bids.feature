Feature: Default energy bids

  Background:
    Given the resources
      | resource | baa  |
      | GAS      | CISO |
      | REMOTE   | PACE |

  @DAME-BRQ-03090
  Scenario Outline: A cost-based bid carries the grid management rates of its date and BAA
    Given the trade date is <date>
    And the variable costs
      | resource | segment | to_mw | heat_rate | fuel_price | other_cost |
      | GAS      | 1       | 100   | 8         | 4          | 3          |
      | REMOTE   | 1       | 100   | 8         | 4          | 3          |
    # 1.1 * (8 * 4 + 3 + rates). The rates are 0.15 + 0.20 in 2025. Then they are 0.15 + 0.12, with 0.10 more in CISO.
    Then deb_curves is
      | resource | to_mw | price        |
      | GAS      | 100   | <in the ISO> |
      | REMOTE   | 100   | <elsewhere>  |

    Examples:
      | date       | in the ISO | elsewhere |
      | 2025-12-31 | 38.885     | 38.885    |
      | 2026-01-01 | 38.907     | 38.797    |

  @DAME-BRQ-03090
  Scenario: A cost-based bid never falls
    Given deb_multiplier is 1
    And the variable costs
      | resource | segment | to_mw | other_cost |
      | GAS      | 1       | 50    | 30         |
      | GAS      | 2       | 80    | 25         |
      | GAS      | 3       | 100   | 40         |
    Then deb_curves is
      | segment | to_mw | price |
      | 1       | 50    | 30.37 |
      | 2       | 80    | 30.37 |
      | 3       | 100   | 40.37 |

  @DAME-BRQ-03090
  Scenario: A resource's own default bid replaces the whole of its cost-based one
    Given the default energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 100   | 45    |
    And the variable costs
      | resource | segment | to_mw | other_cost |
      | GAS      | 1       | 50    | 30         |
      | GAS      | 2       | 100   | 60         |
    Then deb_curves is
      | segment | to_mw | price |
      | 1       | 100   | 45    |

  Scenario Outline: A default bid that is not one rising curve is refused
    Given the default energy bids
      | resource | segment   | to_mw   | price   |
      | GAS      | 1         | 50      | 30      |
      | GAS      | <segment> | <to_mw> | <price> |
    When default_energy_bid_is_one_curve is checked
    Then it fails with "Segment <segment> of GAS's default energy bid"

    Examples:
      | segment | to_mw | price |
      | 2       | 50    | 40    |
      | 2       | 100   | 29    |
      | 3       | 100   | 40    |

  Scenario: Cost segments that do not rise in MW are refused
    Given the variable costs
      | resource | segment | to_mw |
      | GAS      | 1       | 50    |
      | GAS      | 2       | 40    |
    When variable_costs_are_one_curve is checked
    Then it fails with "Segment 2 of GAS's variable costs"
