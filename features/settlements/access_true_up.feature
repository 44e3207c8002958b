Feature: The access charge's yearly true-up

  # Appendix A.4 prints whole dollars. Three of its PTOs' true-ups are a dollar from the difference of its own totals.

  @EIBPR-BRQ-200 @EIBPR-BRQ-202
  Scenario: Appendix A.4, year 1
    Given the trade date is 2026-12-31
    And dame_go_live is 2026-01-01
    # It shows a Component 2, which a first year cannot have, so its two components are given here as one.
    And the pto revenue
      | pto  | component_1 |
      | PTO1 | 6060828     |
      | PTO2 | 15240724    |
      | PTO3 | 109603734   |
    And the access receipts
      | pto  | day        | received  |
      | PTO1 | 2026-06-30 | 5682026   |
      | PTO2 | 2026-06-30 | 14288179  |
      | PTO3 | 2026-06-30 | 102753501 |
    And the pto wheel through
      | pto  | access_month | revenue |
      | PTO1 | 2026-06-01   | 14993   |
      | PTO2 | 2026-06-01   | 27097   |
      | PTO3 | 2026-06-01   | 39497   |
    # The totals are those that it projects for year 2, within the dollar that its rounded parts lose.
    Then projected_revenue is
      | pto  | true_up    | total        |
      | PTO1 | 378802.00  | 6454623.00   |
      | PTO2 | 952545.00  | 16220366.00  |
      | PTO3 | 6850233.00 | 116493464.00 |
    And iso_projected_revenue is
      | component_3 | true_up    | total        |
      | 81587       | 8181580.00 | 139168453.00 |

  @EIBPR-BRQ-200 @EIBPR-BRQ-202
  Scenario Outline: Appendix A.4, years 2 and 3
    Given the trade date is <year>-12-31
    And the pto revenue
      | pto   | component_1 |
      | <who> | <projected> |
    And the access receipts
      | pto   | day          | received |
      | <who> | <year>-06-30 | <actual> |
    Then iso_projected_revenue is
      | true_up   |
      | <true_up> |

    Examples:
      | who  | year | projected | actual    | true_up     |
      | CISO | 2027 | 139168453 | 145778955 | -6610502.00 |
      | PTO1 | 2027 | 6454622   | 6761217   | -306595.00  |
      | PTO2 | 2027 | 16220366  | 16990834  | -770468.00  |
      | PTO3 | 2027 | 116493465 | 122026904 | -5533439.00 |
      | CISO | 2028 | 124409750 | 129230628 | -4820878.00 |
      | PTO1 | 2028 | 5770917   | 5995705   | -224788.00  |
      | PTO2 | 2028 | 14500412  | 15065229  | -564817.00  |
      | PTO3 | 2028 | 104114253 | 108169694 | -4055441.00 |

  @EIBPR-BRQ-200
  Scenario: The first year is measured from go-live
    Given the trade date is 2026-06-15
    Then access_months is
      | access_month | elapsed | is_current |
      | 2026-05-01   | 1       | false      |
      | 2026-06-01   | 0.5     | true       |

  @EIBPR-BRQ-185 @EIBPR-BRQ-195 @EIBPR-BRQ-202
  Scenario: The first year has only Component 1
    Given the pto revenue
      | pto | component_1 | component_2 | component_3 | true_up |
      | P1  | 100         | 0           | 0           | 0       |
      | P2  | 100         | 5           | 0           | 0       |
      | P3  | 100         | 0           | 5           | 0       |
      | P4  | 100         | 0           | 0           | -5      |
    Then first_year_has_only_component_1 finds
      | pto |
      | P2  |
      | P3  |
      | P4  |
    And pto_requirement includes
      | value |
      | 100   |

  @EIBPR-BRQ-185 @EIBPR-BRQ-195 @EIBPR-BRQ-202
  Scenario: So has a requirement for the whole ISO BAA, while another BAA's stands as it gives it
    Given the baa revenue
      | baa  | requirement | component_2 | component_3 | true_up | gross_load |
      | CISO | 900         | 200         | 60          | 40      | 50         |
      | EAST | 900         | 200         | 60          | 40      | 30         |
    # EAST bears 900 - 200 - 60 - 40 on its 30 MWh, and the ISO 900 on its 50.
    Then access_rate is
      | baa  | value |
      | EAST | 20    |
      | CISO | 18    |
    And iso_first_year_has_only_component_1 finds
      | baa  |
      | CISO |

  @EIBPR-BRQ-185 @EIBPR-BRQ-195 @EIBPR-BRQ-202
  Scenario: What is attested for the first year is held to Component 1 too
    Given the events
      | at               | event  | pto | from_day   | component_1 | component_2 | component_3 | true_up | total | gross_load |
      | 2026-02-01 09:00 | attest | P1  | 2026-05-01 | 80          | 15          | 4           | 1       | 100   | 50         |
    Then pto_requirement is
      | pto | value |
      | P1  | 80    |

  @EIBPR-BRQ-167 @EIBPR-BRQ-200
  Scenario: A change in the course of the year is not owed for the days before it
    Given the trade date is 2027-06-30
    And the pto revenue
      | pto | component_1 | component_2 |
      | P1  | 3600        | 720         |
    And the component 1 steps
      | pto | change  | amount | first_day  |
      | P1  | JOINED  | 1200   | 2027-04-11 |
      | P1  | TO_COME | 240    | 2027-07-01 |
      | P1  | LATER   | 5000   | 2028-01-02 |
    And the component 2 steps
      | pto | change  | amount | first_day  |
      | P1  | BUILT   | 720    | 2027-06-01 |
      | P1  | TO_COME | 36     | 2028-01-01 |
    # A month of 2400, then of 3600 from 11 April, which leaves 10 of its 30 days at the old amount, then of 4320.
    Then monthly_true_up includes
      | access_month | projected |
      | 2027-03-01   | 200       |
      | 2027-04-01   | 266.67    |
      | 2027-05-01   | 300       |
      | 2027-06-01   | 360       |
    # Next year has the changes that are in force on its first day.
    And projected_revenue is
      | component_1 | component_2 |
      | 3840        | 756         |

  @EIBPR-BRQ-195 @EIBPR-BRQ-202
  Scenario: A later year charges for Component 3 and the true-up of the PTOs that have attested
    Given the trade date is 2027-01-01
    And the transmission owners
      | pto | trr  |
      | P1  | 1000 |
      | P2  | 1000 |
    And unless stated, the attest have
      | component_1 | component_2 | component_3 | true_up | total | gross_load |
      | 100         | 20          | 7           | -3      | 124   | 50         |
    And the events
      | at               | event  | pto | from_day   |
      | 2026-10-01 09:00 | attest | P1  | 2027-01-01 |
    Then pto_revenue is
      | pto | component_1 | component_2 | component_3 | true_up | gross_load |
      | P1  | 100         | 20          | 7           | -3      | 50         |
    And first_year_has_only_component_1 finds nothing
