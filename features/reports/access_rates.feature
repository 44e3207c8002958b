Feature: Access charge rates and their monthly bill determinants

  Background:
    Given the trade date is 2027-06-15
    And the baas
      | baa  |
      | CISO |
    And the pto revenue
      | pto   | component_1 | component_2 | component_3 | true_up | gross_load |
      | NORTH | 600         | 240         | 120         | -60     | 360        |
      | SOUTH | 300         | 0           | 0           | 0       | 240        |
    And the baa revenue
      | baa  | requirement | gross_load |
      | PACE | 400         | 100        |
      | PGE  | 0           | 200        |

  @EIBPR-BRQ-221 @EIBPR-BRQ-218B
  Scenario: Every pair of BAAs has a public rate, the ISO's like any other
    When the public opens edam_access_rates
    # The ISO's 1200 fall on 100 + 200 MWh, and PACE's 400 on 600 + 200.
    Then the page's edam_access_rates is
      | recovers_for | applied_to | rate | total_rate |
      | CISO         | PACE       | 4    | 4          |
      | CISO         | PGE        | 4    | 4.5        |
      | PACE         | CISO       | 0.5  | 0.5        |
      | PACE         | PGE        | 0.5  | 4.5        |
      | PGE          | CISO       | 0    | 0.5        |
      | PGE          | PACE       | 0    | 4          |
    And the page shows "Website: EDAM"
    And the public gets edam_revenue_requirements
      | baa  | requirement | gross_load |
      | CISO | 1200        | 600        |
      | PACE | 400         | 100        |
      | PGE  | 0           | 200        |
    And the public gets iso_access_rates
      | recovers_for | applied_to | rate |
      | CISO         | PACE       | 4    |
      | CISO         | PGE        | 4    |
      | PACE         | CISO       | 0.5  |
      | PGE          | CISO       | 0    |

  @EIBPR-BRQ-265
  Scenario: A PTO gets a twelfth of its own year, and the rates that recover it
    Then PTO NORTH gets monthly_recoverable_revenue
      | month      | component_1 | component_2 | component_3 | true_up | total | projected_gross_load |
      | 2027-06-01 | 50          | 20          | 10          | -5      | 75    | 30                   |
    And PTO NORTH gets monthly_access_rates
      | pto   | month      | applied_to | recovers_for | rate |
      | NORTH | 2027-06-01 | PACE       | CISO         | 4    |
      | NORTH | 2027-06-01 | PGE        | CISO         | 4    |
    And SC NORTH is refused monthly_recoverable_revenue
    And the public is refused monthly_access_rates

  @EIBPR-BRQ-265 @EIBPR-BRQ-221
  Scenario: A correction reaches a PTO's bill determinants, and leaves the posted rates as they were
    Given a correction changes the pto revenue to
      | pto   | component_1 |
      | SOUTH | 600         |
    Then PTO SOUTH gets monthly_recoverable_revenue
      | total | version   |
      | 25    | original  |
      | 50    | corrected |
    # (900 + 600) / 300.
    And PTO SOUTH gets monthly_access_rates?applied_to=PACE
      | rate | version   |
      | 4    | original  |
      | 5    | corrected |
    And the public gets edam_access_rates?applied_to=PACE&recovers_for=CISO
      | rate |
      | 4    |

  @EIBPR-BRQ-194 @EIBPR-BRQ-201
  Scenario: A PTO gets its own wheel-through and shortfall of each month
    Given the pto wheel through
      | pto   | access_month | volume | revenue |
      | NORTH | 2027-06-01   | 3      | 34.8912 |
      | SOUTH | 2027-06-01   | 1      | 11.6304 |
    And the monthly true up
      | pto   | access_month | projected | collected | shortfall |
      | NORTH | 2027-06-01   | 37.5      | 40        | -2.5      |
      | SOUTH | 2027-06-01   | 12.5      | 10        | 2.5       |
    And a correction changes the pto wheel through to
      | pto   | volume | revenue |
      | NORTH | 6      | 69.7824 |
    And a correction changes the monthly true up to
      | pto   | collected | shortfall |
      | NORTH | 41        | -3.5      |
    Then PTO NORTH gets monthly_wheel_through_revenue
      | month      | volume | revenue | version   |
      | 2027-06-01 | 3      | 34.8900 | original  |
      | 2027-06-01 | 6      | 69.7800 | corrected |
    And PTO NORTH gets monthly_access_shortfall
      | month      | projected | collected | shortfall | version   |
      | 2027-06-01 | 37.5      | 40        | -2.5      | original  |
      | 2027-06-01 | 37.5      | 41        | -3.5      | corrected |

  Scenario: The parts of a PTO's payment add up to the cent
    Given the pto access revenue
      | baa  | pto   | party | amount |
      | CISO | NORTH | NORTH | -0.07  |
    # 240, 120 and -60 of 900 are rounded, and Component 1 has the rest, which alone would round to -0.05.
    Then PTO NORTH gets access_revenue_by_component
      | component_1 | component_2 | component_3 | true_up |
      | -0.0400     | -0.0200     | -0.0100     | 0       |

  Scenario: A BAA's requirement includes its other parts
    Given the baa revenue
      | baa  | requirement | component_2 | component_3 | true_up | gross_load |
      | IDLE | 100         | 60          | 30          | 20      | 50         |
    When baa_revenue_covers_its_parts is checked
    Then it fails with "IDLE has $110"
