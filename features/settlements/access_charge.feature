Feature: The EDAM access charge's rates, collection and distribution

  Background:
    Given the trade date is 2027-02-07
    And the baas
      | baa  | entity_sc | edam_flag |
      | CISO | ISO       | yes       |
      | EAST | E         | yes       |
      | WEST | W         | yes       |
      | IDLE | I         | yes       |
      | OUT  | O         | no        |
    And the pto revenue
      | pto | component_1 | component_2 | component_3 | true_up | gross_load |
      | P1  | 3000        | 1000        | 700         | -200    | 4000       |
      | P2  | 1500        | 0           | 0           | 0       | 2000       |
    And the baa revenue
      | baa  | requirement | gross_load |
      | EAST | 1400        | 3000       |
      | WEST | 2600        | 1000       |
      | OUT  | 9999        | 9999       |
    And the resources
      | resource | resource_type | baa  | sc    |
      | HOMES    | load          | CISO | NORTH |
      | MILL     | load          | CISO | SOUTH |
      | TOWN     | load          | EAST | CITY  |
    And the da schedules
      | resource | mw  |
      | HOMES    | 720 |
      | MILL     | 180 |
      | TOWN     | 180 |

  @EIBPR-BRQ-219
  Scenario: Each BAA's requirement is spread over the others' gross load
    # The ISO's 6000 over 4000 MWh, EAST's 1400 over 7000 and WEST's 2600 over 9000.
    Then access_cost_shares is
      | owner | baa  | value   |
      | CISO  | EAST | 4500    |
      | CISO  | WEST | 1500    |
      | EAST  | CISO | 1200    |
      | EAST  | WEST | 200     |
      | WEST  | CISO | 1733.33 |
      | WEST  | EAST | 866.67  |
    And access_rate is
      | baa  | value  |
      | CISO | 0.4889 |
      | EAST | 1.7889 |
      | WEST | 1.7    |
    And access_requirements is
      | baa  | required | annual_load |
      | CISO | 6000     | 6000        |
      | EAST | 1400     | 3000        |
      | WEST | 2600     | 1000        |

  @EIBPR-BRQ-219
  Scenario: A BAA without load has no rate, and the ISO BAA takes no part until it has a requirement
    Given no pto revenue
    And the baa revenue
      | baa  | requirement | gross_load |
      | IDLE | 400         | 0          |
    # EAST: 2600 / 3000 + 400 / 4000. WEST: 1400 / 1000 + 400 / 4000.
    Then access_rate is
      | baa  | value  |
      | EAST | 0.9667 |
      | WEST | 1.5    |
    And access_requirements has no row for
      | baa  |
      | CISO |

  @EIBPR-BRQ-219
  Scenario: An EDAM BAA that has demand and no gross load is reported
    Given the resources
      | resource | resource_type | baa  | sc   |
      | VILLAGE  | load          | IDLE | CITY |
    And the da schedules
      | resource | mw |
      | VILLAGE  | 10 |
    Then edam_baa_has_a_gross_load finds
      | baa  |
      | IDLE |

  @EIBPR-BRQ-257
  Scenario: What load pays is paid out by requirement, to the cent
    # 900 MWh at 4.4 / 9 and 180 MWh at 16.1 / 9 make 762, shared 60%, 14% and 26%. P1 has 3/4 of the ISO's 457.20.
    Then edam_access_charge is
      | party | quantity | amount |
      | NORTH | 720      | 352    |
      | SOUTH | 180      | 88     |
      | E     | 180      | 322    |
    And pto_access_revenue is
      | party | amount  |
      | P1    | -342.90 |
      | P2    | -114.30 |
    And entity_access_revenue is
      | party | amount  |
      | E     | -106.68 |
      | W     | -198.12 |
    And access_overpayment is empty

  @EIBPR-BRQ-200 @EIBPR-BRQ-257
  Scenario: A PTO whose surplus is more than its components pays the difference back to the others
    Given no pto revenue
    And the pto revenue
      | pto | component_1 | true_up | gross_load |
      | P1  | 5000        | 0       | 3000       |
      | P2  | 2500        | 0       | 2000       |
      | P3  | 500         | -2000   | 1000       |
    # The ISO BAA still requires 6000 and gets 457.20, which is 7.62% of 5000, 2500 and -1500.
    Then pto_access_revenue is
      | party | amount  |
      | P1    | -381    |
      | P2    | -190.50 |
      | P3    | 114.30  |

  @EIBPR-BRQ-257
  Scenario: Shares of the other BAAs' requirements, as printed, pay out more than was collected
    Given access_share_is_of_all_baas is false
    # 762 times 6000 / 4000, 1400 / 8600 and 2600 / 7400.
    Then baa_access_revenue is
      | baa  | value  |
      | CISO | 1143   |
      | EAST | 124.05 |
      | WEST | 267.73 |
    And access_overpayment is
      | party       | amount |
      | UNALLOCATED | 772.78 |

  @EIBPR-BRQ-257
  Scenario: The only BAA with a requirement has everything on either reading
    Given access_share_is_of_all_baas is false
    And no baa revenue
    And the baa revenue
      | baa  | requirement | gross_load |
      | EAST | 0           | 3000       |
    # 180 MWh at 6000 / 3000.
    Then baa_access_revenue is
      | baa  | value |
      | CISO | 360   |

  @EIBPR-BRQ-200 @EIBPR-BRQ-201 @EIBPR-BRQ-257
  Scenario: Each month's receipts, with the trade date's own, are set against a twelfth of the requirement
    Given the access receipts
      | pto | day        | received | requirement_then |
      | P1  | 2026-12-31 | 999      |                  |
      | P1  | 2027-01-10 | 100      |                  |
      | P1  | 2027-01-31 | 200      |                  |
      | P1  | 2027-02-06 | 50       |                  |
      | P1  | 2027-02-07 | 999      |                  |
      | P2  | 2027-01-31 | 130      | 1200             |
    # A quarter of February has gone: 4500 / 12 / 4 = 93.75. The trade date's row gives way to what is settled now.
    Then monthly_true_up is
      | pto | access_month | projected | collected | shortfall |
      | P1  | 2027-01-01   | 375       | 300       | 75        |
      | P1  | 2027-02-01   | 93.75     | 392.90    | -299.15   |
      | P2  | 2027-01-01   | 100       | 130       | -30       |
      | P2  | 2027-02-01   | 31.25     | 114.30    | -83.05    |
    And iso_monthly_true_up is
      | access_month | value   |
      | 2027-01-01   | 45      |
      | 2027-02-01   | -382.20 |
