Feature: The access charge's yearly true-up

  # Appendix A.4 prints whole dollars. Three of its PTOs' true-ups are a dollar from the difference of its own totals.

  @EIBPR-BRQ-200 @EIBPR-BRQ-202
  Scenario: Appendix A.4, year 1
    Given the trade date is 2026-12-31
    And dame_go_live is 2026-01-01
    And the pto revenue
      | pto  | component_1 | component_2 |
      | PTO1 | 2242448     | 3818380     |
      | PTO2 | 906430      | 14334294    |
      | PTO3 | 1172397     | 108431337   |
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
