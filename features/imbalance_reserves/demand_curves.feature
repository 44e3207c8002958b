Feature: From a demand curve to the cost of surplus
  Surplus is the part of a requirement that the market goes without. The last MW of the demand curve is the first
  to go, so the cost of surplus rises as the demand curve falls.

  Background:
    Given unless stated, the ir demand curves have
      | baa | direction |
      | A   | up        |

  @DAME-BRQ-04131 @DAME-BRQ-04134
  Scenario Outline: The curve is read backward from the requirement, for IRU and IRD alike
    Given the ir requirements
      | baa | direction   | mw  |
      | A   | <direction> | 100 |
    And the ir demand curves
      | direction   | step | to_mw | price |
      | <direction> | 1    | 50    | 40    |
      | <direction> | 2    | 80    | 20    |
      | <direction> | 3    | 100   | 5     |
    Then ir_surplus_curve is
      | step | from_surplus | to_surplus | price |
      | 3    | 0            | 20         | 5     |
      | 2    | 20           | 50         | 20    |
      | 1    | 50           | 100        | 40    |

    Examples:
      | direction |
      | up        |
      | down      |

  @DAME-BRQ-04134
  Scenario: A curve that ends short of the requirement has its last step stretched
    Given the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
    And the ir demand curves
      | step | to_mw | price |
      | 1    | 50    | 40    |
      | 2    | 70    | 20    |
    Then ir_surplus_curve is
      | step | from_surplus | to_surplus | price |
      | 2    | 0            | 50         | 20    |
      | 1    | 50           | 100        | 40    |

  @DAME-BRQ-04134
  Scenario: A curve that runs past the requirement is cut there
    Given the ir requirements
      | baa | direction | mw |
      | A   | up        | 60 |
    And the ir demand curves
      | step | to_mw | price |
      | 1    | 50    | 40    |
      | 2    | 80    | 20    |
      | 3    | 100   | 5     |
    Then ir_surplus_curve is
      | step | from_surplus | to_surplus | price |
      | 2    | 0            | 10         | 20    |
      | 1    | 10           | 60         | 40    |

  @DAME-BRQ-04134
  Scenario: No step is worth more than 55 $/MWh
    Given the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
    And the ir demand curves
      | step | to_mw | price |
      | 1    | 50    | 300   |
      | 2    | 80    | 56    |
      | 3    | 100   | 54    |
    Then ir_surplus_curve is
      | step | price |
      | 1    | 55    |
      | 2    | 55    |
      | 3    | 54    |

  @DAME-BRQ-04134
  Scenario: The cap can be set for each direction
    Given ir_curve_cap[down] is 30
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
      | A   | down      | 100 |
    And the ir demand curves
      | direction | step | to_mw | price |
      | up        | 1    | 100   | 40    |
      | down      | 1    | 100   | 40    |
    Then ir_surplus_curve is
      | direction | price |
      | up        | 40    |
      | down      | 30    |

  @DAME-BRQ-04131 @DAME-BRQ-04134
  Scenario: Each BAA and hour has its own curve, which needs a requirement
    Given a day of 2 hours
    And the ir requirements
      | baa | direction | hour | mw  |
      | A   | up        | 1    | 100 |
      | A   | up        | 2    | 40  |
      | B   | up        | 1    | 70  |
    And the ir demand curves
      | baa | step | to_mw | price |
      | A   | 1    | 50    | 40    |
      | B   | 1    | 50    | 25    |
    Then ir_surplus_curve is
      | baa | hour | to_surplus | price |
      | A   | 1    | 100        | 40    |
      | A   | 2    | 40         | 40    |
      | B   | 1    | 70         | 25    |

  Scenario: A requirement without a curve is worth the cap throughout
    Given the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
    Then ir_surplus_curve is
      | from_surplus | to_surplus | price |
      | 0            | 100        | 55    |

  @DAME-BRQ-04134
  Scenario Outline: A curve that could not give a rising cost of surplus is refused
    Given the ir demand curves
      | step   | to_mw | price   |
      | 1      | 50    | 40      |
      | <step> | <mw>  | <price> |
    When ir_demand_curve_falls is checked
    Then it fails with "Step <step> of A's IRU curve in hour 1 must follow step <before>"

    Examples:
      | step | mw | price | before |
      | 2    | 80 | 41    | 1      |
      | 3    | 80 | 20    | 2      |

  @DAME-BRQ-04132
  Scenario Outline: Quantities that come out of order are sorted, whether or not their prices came with them
    Given the ir demand curves
      | direction   | step | to_mw | price    |
      | <direction> | 1    | 90    | <first>  |
      | <direction> | 2    | 25    | <second> |
      | <direction> | 3    | 70    | <third>  |
    Then ir_demand_curve_falls finds nothing
    And ir_curves is
      | step | to_mw | price |
      | 1    | 25    | 45    |
      | 2    | 70    | 18    |
      | 3    | 90    | 6     |

    Examples:
      | direction | first | second | third |
      | up        | 45    | 18     | 6     |
      | down      | 45    | 18     | 6     |
      | up        | 6     | 45     | 18    |

  @DAME-BRQ-04134
  Scenario: A curve may stay level
    Given the ir demand curves
      | step | to_mw | price |
      | 1    | 50    | 40    |
      | 2    | 80    | 40    |
      | 3    | 80    | 20    |
    Then ir_demand_curve_falls finds nothing

  @DAME-BRQ-01200
  Scenario: A requirement is bought only for a BAA in EDAM
    Given the baas
      | baa | edam_flag |
      | A   | yes       |
      | B   | no        |
    And the ir requirements
      | baa | direction | mw  |
      | A   | up        | 100 |
      | B   | up        | 70  |
    Then ir_requirement is
      | baa | value |
      | A   | 100   |
    And ir_is_bought_for_edam finds
      | baa | message          |
      | B   | B is not in EDAM |
